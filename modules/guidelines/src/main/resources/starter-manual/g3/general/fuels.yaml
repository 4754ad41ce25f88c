# The things that burn.
rules:
  - call-words:
      fact: vegetation
      phrases: [vegetation, grass, grassland, brush, weeds, field, pasture, meadow, timber, forest, woods, woodland,
        wooded, chaparral, scrub, manzanita, blackberry, stubble, crop, vineyard, orchard, open space, hillside, hill,
        embankment grass, dry leaves, duff, pasto, zacate, hierba, monte, campo, bosque, cattails, reeds, tules, tule,
        thistle, berry bushes, pampas, dry field, pine needles, straw, grassy, understory, underbrush, foliage,
        greenbelt, green belt, natural cover, ground cover, groundcover, wetland, marsh, gorse, sagebrush, grove,
        rangeland, roadside grass, river bank, creek bank, riverbank, oats, wheat, barley, alfalfa, corn field,
        cornfield, hay field, hayfield, grass field, ferns, bracken, leaf litter, broom, scotch broom, coyote brush,
        chamise, sage, toyon, tumbleweed, bamboo, arundo, vines, grapevines, brambles, briars, thicket, undergrowth,
        weed, weedy, dry brush, dry grass, dead grass, tall grass, wild grass, dune grass, prairie, savanna, range land,
        grazing land, deadfall, tree line, treeline, woodlot, peat, swamp, bog, levee, ditch bank, roadside vegetation,
        light fuels, flashy fuels, heavy fuels, natural vegetation, oak woodland, forestry, outdoor vegetation, maleza,
        matorral, cesped, bar ditch, corn, standing corn, corn stalks, soybeans, cotton field, cutover, clearcut, crp,
        pines, palmetto, blackberry bushes, briar, broom sedge, sod field, dead leaves, leaves and grass, vacant field,
        wildland, back forty, back 40, levee bank, canal bank, windrows, cheatgrass, foxtails, standing grain,
        golf course rough, orchard floor, forest floor, wild oats, christmas tree farm, tree farm, shelterbelt, kudzu,
        phragmites, ryegrass, milo, stalks, longleaf, sugarbush, beetle kill, coulee]
  - call-words:
      fact: vegetation
      also: [wild land]
      phrases: [acre, acres, acreage, wildland, wild land, forest, timber, hillside, ridge, canyon, mountain, ridgetop,
        wilderness, wui, urban interface, rate of spread, ros, forward progress, air attack, half acre, quarter acre,
        slope]
  - call-words:
      fact: vegetation on fire
      also: [wild land, fire]
      phrases: [wildfire, wild fire, spot fire, lightning fire, wildland fire, forest fire, woods fire, ground fire,
        crown fire, wildfires, wildland response, vegetation response, wildland dispatch, rate of spread, ros,
        spotting across, spot fires, separate starts, multiple starts, several starts, roadside starts,
        flames both sides, fire both sides, fire on both sides, flames on both sides, dozer line, fire jumped road,
        fire jumped highway, fire crossed road, new start]
  - call-words:
      fact: a tree
      phrases: [tree, trees, limb, branch, oak, redwood, eucalyptus, pine, fir, firs, cypress, willow, maple, cedar,
        madrone, bay tree, laurel, walnut tree, poplar, palm tree, stump, snag, arbol, euc, eucs, palm, palm fronds,
        frond, sycamore, elm, birch, alder, ash tree, acacia, cottonwood, spruce, sequoia, tanoak, tan oak, buckeye,
        magnolia, liquidambar, aspen, conifer, evergreen, fruit tree, bough, tree trunk, tree top, treetop, widowmaker,
        widow maker, rama]
  - call-words:
      fact: landscaping
      phrases: [bark, tanbark, tan bark, mulch, wood chips, woodchips, planter, planters, planter box, flower bed,
        flowerbed, flower pot, landscaping, landscape, shrub, shrubbery, bush, hedge, juniper, ivy, lawn, median,
        decorative, ornamental, beauty bark, bark dust, redwood bark, wood chip, bushes, hedges, oleander, rosemary,
        lavender, agapanthus, potted plant, garden bed, parking strip, planting strip, planter strip, center island,
        parking lot island, traffic island, pine straw, turf, sod, flower box, flowers]
  - call-words:
      fact: rubbish
      phrases: [dumpster, trash, trash can, trashcan, garbage, garbage can, rubbish, refuse bin, debris, litter, bin,
        recycling, recycle bin, waste, junk, cardboard, paper, pallet, leaves pile, pile of leaves, leaf pile,
        yard waste, compost, manure pile, tires, tire pile, wood pile, woodpile, firewood, lumber, hay, haystack,
        hay bale, shopping cart, porta potty, portable toilet, port a potty, mailbox, ashtray, bench, play structure,
        basura, rubbish bin, waste basket, wastebasket, trash pile, garbage pile, refuse, rolloff, compactor, trash bag,
        clothing pile, scrap, newspapers, boxes, railroad tie, trash bin, garbage bin, trash container,
        trash receptacle, garbage receptacle, waste container, waste bin, green bin, green waste, toter, recycling bin,
        recyclables, roll off, roll off bin, debris box, debris pile, rubbish pile, junk pile, brush pile, mulch pile,
        chip pile, skip bin, dumpsters, trash enclosure, landfill, transfer station, construction waste,
        construction debris, scrap wood, scrap pile, crate, plywood, rags, styrofoam, tarp, sleeping bag, belongings,
        backpack, suitcase, cart, donation bin, clothing bin, newspaper rack, bus shelter, picnic table, outhouse,
        portapotty, porta john, cigarette receptacle, butt can, straw bale, bale, manure, sawdust, bote de basura,
        contenedor, trash barrel, cigarette urn, butt receptacle, ash urn, smoking receptacle, open top, bags of trash,
        flyer, poster, handbill]
  - call-words:
      fact: rubbish
      also: [an encampment]
      phrases: [encampment, homeless camp, transient camp, homeless encampment, tent, campamento, homeless tent,
        transient encampment, unhoused camp, unhoused encampment, makeshift shelter]
  - call-words:
      fact: furniture
      phrases: [mattress, couch, sofa, bed, chair, furniture, carpet, rug, blanket, clothes, towel, candle,
        christmas tree, recliner, loveseat, futon, cushion, pillow, bedding, box spring, dresser, desk, table,
        lampshade, bookshelf, clothing, laundry pile]
  - call-words: {fact: a fence, also: [a small object], phrases: [fence, fencing, gate, fence line, cerca de madera]}
  - call-words:
      fact: a chimney
      phrases: [chimney, flue, stovepipe, stove pipe, creosote, chimenea, chimney cap, chimney pipe, flue pipe,
        smokestack, smoke stack, spark arrestor, chimney flue, wood stove pipe, woodstove pipe, stove flue, from cap,
        out cap, out of cap]
  - call-words:
      fact: a fireplace
      phrases: [fireplace, fire place, wood stove, woodstove, wood burning stove, pellet stove, hearth, damper,
        fireplace insert, woodburner, wood burner, firebox, gas fireplace, gas log]
  - call-words:
      fact: an appliance
      phrases: [appliance, dryer, drier, washer, washing machine, dishwasher, oven, stove, stovetop, stove top, cooktop,
        range, burner, microwave, toaster, toaster oven, air fryer, fryer, deep fryer, refrigerator, fridge, freezer,
        furnace, heater, wall heater, space heater, water heater, hot water heater, boiler, air conditioner, ac unit,
        a/c, hvac, fan, ceiling fan, vacuum, tv, television, computer, printer, laptop, charger, coffee maker,
        crock pot, dehumidifier, garbage disposal, bbq, barbecue, barbeque, grill, pilot light, estufa, horno, secadora,
        clothes dryer, lint, lint trap, dish washer, kitchen stove, gas stove, electric stove, range hood, stove hood,
        broiler, griddle, hot plate, hotplate, rice cooker, slow cooker, pressure cooker, instant pot, kettle, blender,
        waffle iron, coffee pot, coffee machine, espresso machine, ice maker, ice machine, wine cooler, walk in cooler,
        mini fridge, chest freezer, deep fat fryer, pizza oven, floor heater, floor furnace, baseboard heater,
        portable heater, heating unit, heat pump, heating pad, electric blanket, air handler, air conditioning,
        swamp cooler, evaporative cooler, condenser, compressor, blower, exhaust fan, attic fan, box fan, humidifier,
        air purifier, hair dryer, curling iron, clothes iron, copier, copy machine, stereo, game console, xbox,
        playstation, modem, router, phone charger, battery charger, vending machine, pool pump, pool heater, well pump,
        generator, treadmill, sewing machine, kiln, lavadora, microondas, refrigerador, calentador, smoker grill,
        pellet smoker, pellet grill, bake element, heating element, oven element, heater pilot, furnace pilot,
        stove pilot, oven pilot, relight pilot, pilot lit, pilot will not stay lit, washer motor, dryer motor,
        fan motor, blower motor, furnace motor, fridge motor, freezer motor, pump motor, window unit, deep freeze,
        ceiling fan motor, generator running]
  - call-words:
      fact: cooking
      phrases: [grease, pan, pot, skillet, cooking, food, frying, frying pan, saucepan, wok, cooking oil,
        kitchen grease, bacon, baking, comida]
  - call-words:
      fact: burnt food
      also: [cooking]
      phrases: [burnt food, burned food, food burning, burning food, food burned, food burnt, food on stove,
        pot on stove, burnt toast, burned toast, burnt popcorn, burned popcorn, popcorn, toast, burnt dinner,
        burned dinner, cooking smoke, from cooking, due to cooking, bad cooking, overcooked, scorched pot, burnt pot,
        burnt bagel, burnt pizza, burnt bacon, burnt rice, burnt pan, burned pan, burned pot, burnt meal, burnt eggs,
        burned eggs, burnt breakfast, burnt lunch, scorched food, food left on, pot left on, pan left on,
        unattended cooking, cooking mishap, meat on stove, boiled dry, cooking related, caused by cooking]
  - call-words:
      fact: open country
      phrases: [gully, ravine, ditch, creek bed, embankment, roadside, ridge, ridgeline, hills, hilltop, foothills,
        right of way, along shoulder, along road, along roadway, along highway, along freeway, along interstate,
        along tracks, fence row, fencerow, leaves, running up bank, up bank, bank above, bank below, whole bank]
  - call-words: {fact: the letters AC, phrases: [ac]}
  - call-words: {fact: stored goods, phrases: [pallet, cardboard, boxes, rags, paper, storage, stock]}
  - call-words: {fact: building materials, phrases: [shingles, insulation, siding, drywall, sheetrock]}
  - call-words: {fact: an area in acres, phrases: [acre, acres, acreage, half acre, quarter acre]}
  - call-words: {fact: a barbecue, phrases: [bbq, barbecue, barbeque]}
  - call-words: {fact: a stump, phrases: [stump, stumps]}
  - call-words: {fact: the word spotting, phrases: [spotting]}
