# Fire, smoke, odors, and the things that burn.
rules:
  - call-words: {fact: fire, phrases: [fire, fires, incendio, fuego, lumbre, conflagration]}
  - call-words:
      fact: flames
      also: [fire]
      phrases: [on fire, flame, flaming, burning, ablaze, blaze, aflame, alight, engulfed, fully engulfed,
        fully involved, well involved, caught fire, caught on fire, catching fire, catch fire, in flames,
        up in flames, ignited, lit on fire, set on fire, set fire to, smoldering, smouldering, smolder, fire showing,
        visible fire, sees fire, working fire, active fire, glow, torched, burning down, llamas, quemando, ardiendo,
        prendio, lit, alit, going good, going up in smoke, fully inv, in flame, roaring, torching, fire thru roof,
        fire through roof, caught alight, flames out, flames out window, flames out of, combustion, flash fire,
        sparked fire, started fire]
  - call-words: {fact: setting alight, also: [flames, fire], phrases: [burning, quemando]}
  - call-words:
      fact: smoke
      phrases: [smoke, smoky, smokey, smoking, haze, hazy, humo, smoke check, smoke investigation, smoke showing,
        smoke condition, light smoke, header, gray column, grey column, white column, black column, dark column,
        column of smoke, smoke column, plume, drift smoke, smoke sighting]
  - call-words:
      fact: heavy smoke
      also: [smoke]
      phrases: [heavy smoke, thick smoke, black smoke, dark smoke, lots of smoke, lot of smoke, alot of smoke,
        full of smoke, filled with smoke, filling with smoke, filling up with smoke, smoke filled, smoke filling,
        smoke pouring, smoke billowing, billowing smoke, significant smoke, charged with smoke, large amount of smoke,
        smoking heavily, smoking badly, mucho humo]
  - call-words:
      fact: an odor
      phrases: [smell, smelled, smelt, smell of, smell like, odor, odor of, odor like, stench, stink, fumes, aroma,
        scent, olor, huele, odor investigation, whiff, whiffs of, sniff, smelly, stinky, foul air, strange smell]
  - call-words: {fact: an odor, also: [gas], phrases: [rotten egg, rotten eggs, sulfur, sulphur, mercaptan]}
  - call-words:
      fact: put out
      phrases: [extinguished, extinguish, put out, put it out, putting it out, out now, now out, already out, it out,
        went out, gone out, burned out, burnt out, burned itself out, knocked down fire, doused, believed out,
        believed to out, reported out, appears out, appears to out, thinks out, no longer burning, apagado]
  - call-words:
      fact: a fire reported out
      also: [fire]
      phrases: [fire out, fire now out, fire already out, fire went out, cold fire, old fire, extinguished fire,
        post fire, after fire check, flames now out, flames went out, flames out now, burn scar, burned area,
        burnt area, burned patch, burnt patch, scorched patch, scorch marks, burn marks, burned spot, burnt spot,
        evidence of fire, fire last night, fire yesterday, fire earlier, fire overnight, late report of fire,
        after fact fire, check for extension, hot spots, hot spot check]
  - call-words:
      fact: still burning
      also: [flames, fire]
      phrases: [still burning, still on fire, still smoldering, rekindle, rekindled, reignited, flare up, flared up,
        started again, fire not out, not go out, fire out of control, fire out back, fire out front, fire out of,
        fire out in, fire out by, fire out near, fire out on]
  - call-words:
      fact: trying
      phrases: [trying, trying to, tried to, attempting, attempting to, attempted to, cannot, cannot get, unable to,
        could not, going to, partially, mostly, almost, needs to, need]
  - call-words:
      fact: spreading
      phrases: [spreading, extending, extension, growing, getting bigger, out of control, uncontrolled, moving fast,
        fast moving fire, running uphill, rapid rate, rapid spread, moderate rate, critical rate]
  - call-words: {fact: contained, phrases: [contained, confined, only, isolated to, limited to]}
  - denial: {fact: contained, denied: [spreading]}
  - denial: {fact: no fire or smoke, denied: [fire, smoke]}
  - call-words:
      fact: no fire or smoke
      phrases: [nothing showing, nothing seen, nothing visible, all clear, no emergency, everything ok, everything fine]
  - call-words:
      fact: vegetation
      phrases: [vegetation, grass, grassland, brush, weeds, field, pasture, meadow, timber, forest, woods, woodland,
        wooded, chaparral, scrub, manzanita, blackberry, stubble, crop, vineyard, orchard, open space, hillside, hill,
        embankment grass, dry leaves, duff, pasto, zacate, hierba, monte, campo, bosque, cattails, reeds, tules, tule,
        thistle, berry bushes, pampas, dry field, pine needles, straw, grassy, understory, underbrush, foliage,
        greenbelt, green belt, natural cover, ground cover, groundcover, wetland, marsh, gorse, sagebrush, grove,
        rangeland, roadside grass, river bank, creek bank, riverbank]
  - call-words:
      fact: vegetation
      also: [wild land]
      phrases: [acre, acres, acreage, wildland, wild land, forest, timber, hillside, ridge, canyon, mountain,
        ridgetop, wilderness]
  - call-words:
      fact: vegetation on fire
      also: [wild land, fire]
      phrases: [wildfire, wild fire, brushfire, grassfire, spot fire, lightning fire]
  - call-words:
      fact: a tree
      phrases: [tree, trees, limb, branch, oak, redwood, eucalyptus, pine, fir, firs, cypress, willow, maple, cedar,
        madrone, bay tree, laurel, walnut tree, poplar, palm tree, stump, snag, arbol]
  - call-words:
      fact: unusual weather
      phrases: [red flag, high wind, strong wind, gusty, gusts, windy, wind driven, diablo wind, offshore wind,
        heat wave, unusual weather, unseasonably, drought, low humidity]
  - call-words:
      fact: landscaping
      phrases: [bark, tanbark, tan bark, mulch, wood chips, woodchips, planter, planters, planter box, flower bed,
        flowerbed, flower pot, landscaping, landscape, shrub, shrubbery, bush, hedge, juniper, ivy, lawn, median,
        decorative, ornamental]
  - call-words:
      fact: rubbish
      phrases: [dumpster, trash, trash can, trashcan, garbage, garbage can, rubbish, refuse bin, debris, litter, bin,
        recycling, recycle bin, waste, junk, cardboard, paper, pallet, leaves pile, pile of leaves, leaf pile,
        yard waste, compost, manure pile, tires, tire pile, wood pile, woodpile, firewood, lumber, hay, haystack,
        hay bale, shopping cart, porta potty, portable toilet, port a potty, mailbox, ashtray, bench, play structure,
        basura, rubbish bin, waste basket, wastebasket, trash pile, garbage pile, refuse, rolloff, compactor,
        trash bag, clothing pile, scrap, newspapers, boxes, railroad tie]
  - call-words:
      fact: rubbish
      also: [an encampment]
      phrases: [encampment, homeless camp, transient camp, homeless encampment, tent, campamento]
  - call-words:
      fact: furniture
      phrases: [mattress, couch, sofa, bed, chair, furniture, carpet, rug, blanket, clothes, towel, candle,
        christmas tree]
  - call-words: {fact: a fence, also: [a small object], phrases: [fence, fencing, gate, fence line, cerca de madera]}
  - call-words: {fact: a chimney, phrases: [chimney, flue, stovepipe, stove pipe, creosote, chimenea]}
  - call-words:
      fact: a fireplace
      phrases: [fireplace, fire place, wood stove, woodstove, wood burning stove, pellet stove, hearth, damper]
  - call-words:
      fact: an appliance
      phrases: [appliance, dryer, drier, washer, washing machine, dishwasher, oven, stove, stovetop, stove top,
        cooktop, range, burner, microwave, toaster, toaster oven, air fryer, fryer, deep fryer, refrigerator, fridge,
        freezer, furnace, heater, wall heater, space heater, water heater, hot water heater, boiler, air conditioner,
        ac unit, a/c, hvac, fan, ceiling fan, vacuum, tv, television, computer, printer, laptop, charger,
        coffee maker, crock pot, dehumidifier, garbage disposal, bbq, barbecue, barbeque, grill, pilot light, estufa,
        horno, secadora]
  - call-words: {fact: cooking, phrases: [grease, pan, pot, skillet, cooking]}
  - call-words:
      fact: burnt food
      also: [cooking]
      phrases: [burnt food, burned food, food burning, burning food, food burned, food burnt, food on stove,
        pot on stove, burnt toast, burned toast, burnt popcorn, burned popcorn, popcorn, toast, burnt dinner,
        burned dinner, cooking smoke, from cooking, due to cooking, bad cooking, overcooked, scorched pot, burnt pot]
  - call-words:
      fact: a planned burn
      phrases: [control burn, controlled burn, controlled fire, ctrl burn, cntrl burn, prescribed burn,
        prescribed fire, rx burn, agricultural burn, ag burn, ag burning, agricultural burning, permitted burn,
        permit burn, legal burn, broadcast burn, training burn, training fire, live fire training, planned burn,
        scheduled burn, cultural burn, monitored fire, vmp, burn notification, quema controlada]
  - call-words:
      fact: a permit
      phrases: [permit, permitted, burn permit, burn day, will burning, going to burning, plans to burn,
        planning to burn]
  - call-words:
      fact: open burning
      phrases: [burn pile, pile burn, pile burning, burning pile, burn barrel, open burn, open burning, backyard burn,
        yard burn, debris burn, outdoor burning, bonfire, bon fire, campfire, camp fire, warming fire,
        cooking fire outside, fire pit, firepit, recreational fire, beach fire, burn complaint, burning complaint,
        smoke complaint, fire investigation, fire check, prunings, hot coals, ashes, coals, fire ring, burning leaves,
        burning yard waste, burning wood, slash pile, burn piles, outside burning, neighbor fire, ceremonial fire,
        backyard fire pit, backyard burning, yard burning, outdoor burn, unauthorised burn, open fire pit,
        outdoor fireplace, chiminea]
  - call-words: {fact: a yard, phrases: [backyard, back yard, front yard, neighbors yard]}
  - call-words:
      fact: tended
      phrases: [fire going, having fire, tending, built fire, started campfire, keep warm, staying warm]
  - call-words: {fact: embers, phrases: [ember, fireworks, firework, sparkler]}
  - call-words:
      fact: an illegal burn
      phrases: [illegal burn, illegal burning, illegal fire, unauthorized burn, unauthorized burning,
        unpermitted burn, unattended burn, unattended fire, no burn day, non burn day, spare air, burn ban]
  - call-words:
      fact: against the rules
      phrases: [illegal, illegally, unauthorized, unpermitted, unlawful, unattended, not allowed]
  - denial: {fact: against the rules, denied: [a permit]}
  - call-words:
      fact: escaped
      phrases: [escaped, got away, getting away, out of hand, lost control of, jumped line, crept, creeping,
        slop over, slopover, past line, outside line, beyond line, over line, spotted over, escape, too big,
        bigger than]
  - call-words:
      fact: many callers
      phrases: [multiple callers, multiple calls, multiple reports, multiple rps, multiple 911, several callers,
        several calls, several reports, several rps, numerous callers, numerous calls, numerous reports, many callers,
        many calls, many reports, lots of calls, second caller, "2nd caller", third caller, "3rd caller",
        another caller, additional callers, additional calls, two callers, three callers, four callers, "2 callers",
        "3 callers", "4 callers", "5 callers", "2 calls", "3 calls", "2 reports", "3 reports", second report,
        "2nd report", multiple people reporting, more callers, more calls, multiple parties reporting,
        multiple reporting parties, several people calling, flooded with calls, duplicate calls, "6 callers",
        "5 calls", "4 calls", "4 reports", two calls, three calls, two reports, three reports, "2 rps", "3 rps",
        "4 rps", "5 rps", "6 rps", few callers, few calls, other callers]
  - call-words:
      fact: an explosion
      phrases: [explosion, exploded, explode, blast, blew up, blown up, boom, loud bang, detonation, detonated,
        kaboom, c11, exploto, exploding, explosions, loud boom, sonic boom]
  - call-words:
      fact: arson
      phrases: [arson, arsonist, setting fires, starting fires, lighting fires, molotov, suspicious fire]
  - call-words:
      fact: talk of fire and smoke
      phrases: [fire extinguisher, extinguisher, firearm, fire ant, fire ants, fire season, fire danger, fire marshal,
        fire escape, fire door, fire hose, smoke shop, smoker, smoking cigarette, smoking cigarettes, smoke break,
        fire up, fire captain, fire chief, fire prevention, fire inspector, fire camp, fire sale, smoke free, fire road]
