# Names of streets, places and units, and the talk of dispatching. None of them says what has happened.
rules:
  - call-words:
      fact: a street word
      phrases: [road, rd, street, st, avenue, ave, av, lane, ln, drive, dr, court, ct, boulevard, blvd, way, wy,
        parkway, pkwy, pl, circle, cir, terrace, ter, grade, loop, expressway, pike, turnpike, ci]
  - cue-words:
      role: street
      words: [road, rd, street, st, avenue, ave, av, lane, ln, drive, dr, court, ct, boulevard, blvd, way, wy, highway,
        hwy, parkway, pkwy, pl, circle, cir, terrace, loop, expressway, expy, pike, turnpike, ter, ci, grade, "101"]
  - call-words:
      fact: a place name
      phrases: [santa rosa, petaluma, rohnert park, cotati, sebastopol, healdsburg, windsor, cloverdale, sonoma,
        guerneville, forestville, geyserville, graton, occidental, monte rio, rio nido, cazadero, jenner, penngrove,
        kenwood, oakmont, glen ellen, larkfield, wikiup, fulton, roseland, annapolis, lakeville, bloomfield, freestone,
        valley ford, two rock, sea ranch, timber cove, camp meeker, duncans mills, boyes hot springs, agua caliente,
        fountaingrove, rincon valley, bennett valley, mark west, mill creek, dry creek, brush creek, forest hills,
        cherry creek, fire road, fire lane, fire trail, fire station, firehouse, burnside, gravenstein, stony point,
        redwood highway, chalk hill, sonoma county, sonoma valley, russian river valley, rancho cotate, coddingtown,
        montgomery village, railroad square, coffey park, fetters hot springs, eldridge, schellville, temelec, korbel,
        hacienda, villa grande, forest knolls, asti, knights valley, alexander valley, hessel, twin hills, gold ridge,
        wilmar, sears point, bodega, spring lake village, spring lake park, lake park, howarth park, mountain view,
        valley of moon, oak park, river rock, mill valley, palm springs, long beach, huntington beach, newport beach,
        virginia beach, daytona beach, palm beach, myrtle beach, ocean city, oceanside, salt lake, grand rapids,
        cedar rapids, sioux falls, niagara falls, great falls, idaho falls, klamath falls, twin falls, wichita falls,
        fall river, fall creek, little rock, walnut creek, battle creek, green bay, grass valley, forest grove,
        elk grove, garden grove, lake forest, san francisco, oakland, sacramento, riverside, burney, firebaugh,
        creekside, lakeside, hillview, bayside, seaside, woodside, brookside, riverfront, waterfront, lakeview, bayview,
        oceanview, riverview, stony pt, sears pt, salt pt, pt reyes, pt arena, stewarts pt, at fire house,
        to fire house, from fire house, by fire house, near fire house, behind fire house, of fire house,
        past fire house, local fire house]
  # A street is not the thing that it is named for.
  - word-pairing:
      fact: a street name
      first: [running water, still water, the ocean, far off, a tree, vegetation, vegetation on fire, a chimney,
        a vessel, the county airport, a height or hollow, an animal, a business, a trail, the shore, landscaping,
        an aircraft, a fireplace, an arranged event, another county, a swimming pool, floodwater, a confined space,
        machinery, a perch, an appliance, a fence, embers, a gun, a blade]
      then: [a street word]
      within: 0
      hides: [vegetation on fire, fire, a chimney, a vessel, running water, still water, water, the ocean, far off,
        vegetation, wild land, the county airport, a height or hollow, an animal, a business, a building,
        a whole building, a trail, the shore, landscaping, an aircraft, a fireplace, an arranged event, another county,
        a swimming pool, a care facility, floodwater, a confined space, machinery, a perch, an appliance, a fence,
        embers, a gun, a blade]
  - cue-words:
      role: locates
      words: [at, "on", near, "off", off of, block of, cross of, cross street, cross streets, corner of, area of,
        intersection of, between, xst]
  - cue-words:
      role: unit
      words: [engine, medic, ambulance, truck, ladder, tower, quint, rescue, squad, battalion, chief, brush, tanker,
        tender, water tender, patrol, utility, boat, hazmat, dozer, copter, helicopter, air, car, unit, medical,
        station, control, command, tac, als, bls, route, interstate, freeway]
  # "Truck 1", "Rescue 4433" and "Brush 12" are units, unless the number counts something.
  - call-words:
      fact: a unit word
      phrases: [engine, medic, ambulance, truck, ladder, tower, quint, rescue, squad, battalion, chief, brush, tanker,
        tender, water tender, patrol, utility, boat, dozer, copter, helicopter, air, car, unit, station, control,
        command, tac, als, bls]
  - call-words:
      fact: something counted
      phrases: [people, persons, patients, victims, occupants, aboard, on board, pob, souls, injured, trapped, vehicles,
        cars, acre, acres, feet, ft, foot, yards, mile, miles, gallon, gal, gals, liter, quart, minutes, hours, days, x,
        by, yo, y/o, yom, yof, year old, year, male, female, m, f, month old, mph, story, kids, children, adults, lanes,
        nb, sb, northbound, southbound, ac, victim]
  - call-words: {fact: a figure, also: [a bare number], endings: ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"]}
  - word-pairing: {fact: a count, first: [a bare number], then: [something counted], within: 0, hides: [a bare number]}
  - word-pairing:
      fact: a house number
      first: [a bare number]
      then: [a street word]
      within: 2
      hides: [a bare number]
  - word-pairing:
      fact: a unit named
      first: [a unit word]
      then: [a bare number]
      within: 0
      hides: [a vehicle, a large vehicle, a great deal, a rescue named, vegetation, a vessel, an aircraft,
        the county airport, a bare number, a figure, a law agency]
  - call-words:
      fact: dispatch talk
      phrases: [dispatched, dispatch, respond, responding, responded, en route, enroute, toned, toned out, paged,
        assigned, sent to, called to, code 3, priority, no response needed, no response required, kicked on, kicked off,
        cannot loc, unable to loc, at loc, this loc, above loc, same loc, exact loc, unknown loc, sick of,
        medical research, nurse tank, 10 45, 10 46, 10 47, 10 48, 10 49, 10 51, 10 52, 10 53, 10 57, eyes on,
        eyes on him, general alert, weather alert, knox box]
  - call-words: {fact: the word fire, phrases: [fire]}
  # "Windsor Fire" is an agency; "Windsor fire in the attic" is a fire.
  - word-pairing:
      fact: a fire somewhere
      first: [the word fire]
      then: [inside, near, right beside, out of, a building, vegetation, spreading]
      within: 0
      hides: [the word fire]
  - word-pairing:
      fact: a fire crew
      first: [a place name, another county]
      then: [the word fire]
      within: 0
      hides: [fire, the word fire]
  - call-words:
      fact: a fire crew
      phrases: [fire responding, fire responded, fire responds to, fire en route, fire enroute, fire on scene,
        fire dispatched to, fire requested, fire notified, fire service, fire rescue, fire and rescue, fire company,
        fire resources, fire apparatus, fire units, fire crews, fire captain, fire chief, fire staging, fire assist,
        assist fire, valley fire district, rancho adobe, schell vista, fire to check, fire to force, fire to come,
        fire to help, fire to scene, fire to location, fire to investigate, fire to cancel, fire to continue,
        fire to slow, fire to gain, fire to clean, fire to set, fire to meet]
  # In "grass fire engine 5" the fire belongs to the word before it.
  - call-words:
      fact: fire in a name
      phrases: [fire engine, fire truck, fire department, fire crew, fire unit, fire response, fire station, fire road,
        fire lane, fire trail, fire responding, fire responded, fire en route, fire enroute, fire on scene,
        fire dispatched to, fire requested, fire rescue, fire company, fire ems, fire and ems, fire medical,
        fire police, fire and police, fire and law, fire standby, fire district, fire dispatch, fire escape, fire door,
        fire camp, fire hydrant, fire chief, fire captain, fire personnel, fire service, fire assist, fire extinguisher,
        fire hall, fire marshal, fire case, fire case entry, fire incident number, fire priority, fire protocol,
        fire proqa, fire grid, fire number, fire sign, fire blanket, fire protection, fire suppression, fire to respond,
        fire to assist, fire to stage, fire zone]
  - call-words: {fact: the word structure, phrases: [structure, structural, house, barn, dwelling, shed]}
  - word-pairing:
      fact: flames
      first: [vegetation, a vehicle, rubbish, a chimney, an appliance, the word structure]
      then: [fire in a name]
      within: 0
  - word-pairing: {fact: vegetation on fire, first: [vegetation], then: [fire in a name], within: 0}
  - word-pairing: {fact: a vehicle alight, first: [a vehicle], then: [fire in a name], within: 0}
  - word-pairing: {fact: a whole building on fire, first: [the word structure], then: [fire in a name], within: 0}
  - call-words:
      fact: a name word
      phrases: [apartment, inn, lodge, estates, village, manor, plaza, mall, shopping center, elementary, middle school,
        high school, school, winery, cellars, golf, golf course, mobile home park, regional park, state park,
        campground, resort, cafe, restaurant, market, senior, assisted living, care center, terrace, view, vista,
        heights, club, church, hotel, motel]
  # Nor is a business or an estate the thing that it is named for.
  - word-pairing:
      fact: a place name
      first: [running water, still water, the ocean, the shore, far off, a tree, vegetation, an animal,
        a height or hollow, a vessel]
      then: [a name word]
      within: 0
      hides: [running water, still water, water, the ocean, the shore, far off, a tree, vegetation, wild land,
        an animal, a height or hollow, a vessel]
  - call-words: {fact: on fire in a name, phrases: [on fire alarm, on fire sprinkler, on fire detector]}
  - word-pairing:
      fact: caught alight
      first: [a building, a vehicle, furniture, an appliance, rubbish, vegetation, house wiring]
      then: [on fire in a name]
      within: 0
