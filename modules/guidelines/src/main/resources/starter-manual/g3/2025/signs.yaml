# Written by SignsFit from the labelled calls. Do not edit it by hand.
rules:
  - signs: {type: ACTSHTR, points: 4}
  - signs: {type: ACTSHTR, points: 7, facts: [a shooting, an active shooter, gunfire]}
  - signs: {type: ACTSHTR, points: 6, facts: [several patients], words: [active shooter]}
  - signs: {type: ACTSHTR, points: 5, facts: [a gun, still going on]}
  - signs: {type: ACTSHTR, points: 4, facts: [a person]}
  - signs: {type: ACTSHTR, points: 3, facts: [a business, an arranged event, firing], words: [firing at, guy, man,
      ongoing, running, shooter, shooting people, shots]}
  - signs: {type: ACTSHTR, points: 2, facts: [a building, a room, a whole building, inside a building,
      inside a structure], words: [fair, firing, food court, going, hiding, inside, male, mall, office to office,
      picking, plant, shooting, walking, warehouse]}
  - signs: {type: ACTSHTR, points: 1, facts: [a blow, a crowd, a landmark, a stand, an impact, damage, down, hauling,
      indoors, more than enough patients for an MCI, still going, trapped, upended, violence], words: [actv shooter,
      ankle, baggage, banging, barricade, bleachers, campus, cant talk, center, church, claim, closet, college,
      coming from, crowd, customer, dorm, employee, everyone, exit, fire alarm, fired, gunman, high school, hit,
      in there, into crowd, kids, little league, locked in, mult callers, mult down, offices, on roof, out front,
      overpass, parents, people down, person, pulled, rifle, room, round, screaming, several, shopper, shot,
      shots still, sro, still firing, student, teacher, thru, treeline, twisted, upright]}
  - signs: {type: ALERT 1, points: 4}
  - signs: {type: ALERT 1, points: 8, facts: [an aircraft, minor aircraft trouble]}
  - signs: {type: ALERT 1, points: 6, words: [light]}
  - signs: {type: ALERT 1, points: 4, facts: [the county airport], words: [cessna]}
  - signs: {type: ALERT 1, points: 3, words: [bonanza, piper, rough engine]}
  - signs: {type: ALERT 1, points: 2, facts: [Alert 1 named, a liquid, an appliance, at the county airport],
      words: [alternator, cirrus, door, engine, field, flyby, fuel, green, handle, landing, precautionary, pvt,
      rough running, small, sob, souls]}
  - signs: {type: ALERT 1, points: 1, facts: [a hint of illness, an aircraft crash, house wiring, stuck, trapped],
      words: [aboard, aircraft, airport, crash, down, fine, high, holding, hrs, inbound, king air, minor, normal,
      nose gear, pilot, plane, private, returning, single eng, stuck, tower, unsafe gear]}
  - signs: {type: ALERT 2, points: 3}
  - signs: {type: ALERT 2, points: 8, facts: [an aircraft]}
  - signs: {type: ALERT 2, points: 7, facts: [major aircraft trouble]}
  - signs: {type: ALERT 2, points: 5, facts: [Alert 2 named], words: [gear will not]}
  - signs: {type: ALERT 2, points: 4, facts: [the county airport], words: [gliding]}
  - signs: {type: ALERT 2, points: 3, facts: [a vehicle alight, at the county airport], words: [engine, left, private]}
  - signs: {type: ALERT 2, points: 2, facts: [a boat on fire, a vessel, burning now, heavy smoke, spreading],
      words: [aircraft, belly landing, engine quit, eta, hyd, on fire, piper, plans, pob, souls, total, trying to]}
  - signs: {type: ALERT 2, points: 1, facts: [a fire crew, a fire in something named, a liquid, a medical complaint,
      a vehicle breakdown, an active fire, an elevator], words: [aboard, altered, barely, burn, cirrus, cockpit,
      county airport, down, elevator, engine out, extend, failure, final, fuel, gal, inbound, jammed, landing, losing,
      lost, passed out, pilot, pvt, single eng, sob, soul, talking, wife]}
  - signs: {type: ALERT 3, points: 4}
  - signs: {type: ALERT 3, points: 10, facts: [an airliner]}
  - signs: {type: ALERT 3, points: 7, facts: [an aircraft]}
  - signs: {type: ALERT 3, points: 5, facts: [the county airport]}
  - signs: {type: ALERT 3, points: 4, words: [hydraulic failure]}
  - signs: {type: ALERT 3, points: 3, facts: [an aircraft alight, at the county airport]}
  - signs: {type: ALERT 3, points: 2, facts: [coming to ground, inside a building, minor aircraft trouble],
      words: [inbound, returning, souls]}
  - signs: {type: ALERT 3, points: 1, facts: [a crash, a fire crew, a hint of illness, a load or tires, a person,
      a plan, a whole building, an aircraft crash, blown, down, flames, major aircraft trouble, smoke, some way off],
      words: [alaska, approach, diverting, eta, failure, gear, min, on board, passenger, prob, regional jet, rwy, shut,
      smoke, stuck, tower, wing]}
  - signs: {type: BOATACC, points: 5}
  - signs: {type: BOATACC, points: 7, facts: [a vessel]}
  - signs: {type: BOATACC, points: 6, words: [jet ski]}
  - signs: {type: BOATACC, points: 5, facts: [a boat crash]}
  - signs: {type: BOATACC, points: 4, facts: [capsized, in difficulty, water]}
  - signs: {type: BOATACC, points: 3, facts: [a blow, a fast flow, a person, a rollover, an impact, moving water,
      the ocean], words: [current, ramp, ran, together]}
  - signs: {type: BOATACC, points: 2, facts: [a body part, a crash, a large object hit, a perch, a tree, an injury,
      ill or hurt, in the water, something came down, the water is moving, too few patients for an MCI, trapped,
      upended], words: [big, boat, dock, driver, floating, head, head lac, hit, hurt, jon boat, launch, leg, mayday,
      on rocks, pontoon, property, ran aground, relayed, rider, rowers, snag, stern, woman]}
  - signs: {type: BOATACC, points: 1, facts: [a driver, a fall, a mishap, a stump, coming to ground, damage, down,
      everyone out, major aircraft trouble, nobody hurt, on the rocks, pain, running water, someone beneath,
      someone not moving, still water, taking hold, the shore], words: [aboard, against, bank, bass boat, behind,
      bumped, canoe, cant feel, cell, column, crushed, cut, deck, drove, engine quit, fell, flipped, hand, hanging on,
      hard, holding, houseboat, inj, kayak, knocked out, lake, leaning, levee, log, marina, marker, men, ocean,
      operator, patient, people, pob, ran into, ran over, sailboat, sandbar, sea, shore, sinking, sitting, slammed into,
      small, stump, swell, tipped, tow, trapped, turned, uncon, under, uscg, versus, wake, wrapped, yelling]}
  - signs: {type: BOATFIRE, points: 4}
  - signs: {type: BOATFIRE, points: 7, facts: [a boat on fire, a vessel]}
  - signs: {type: BOATFIRE, points: 4, facts: [flames]}
  - signs: {type: BOATFIRE, points: 3, facts: [a fall, a fire in something named, burning now, fire, smoke, still water,
      water], words: [crew, dock, mooring]}
  - signs: {type: BOATFIRE, points: 2, facts: [a building on fire, a room on fire, a water problem, an active fire,
      taking hold, the ocean, the shore], words: [aboard, burning, cabin, cabin cruiser, canopy, crab boat, drifting,
      engine, jumping off, mid, middle, on fire, people, rider, vessel, water]}
  - signs: {type: BOATFIRE, points: 1, facts: [a fire indoors, a home, a large vehicle, a likely complaint, a liquid,
      a whole building on fire, heavy smoke, in difficulty, inside a structure, lived in, setting alight, taking fire,
      the water is moving], words: [black smoke, caught fire, coach, cove, empty, family, fire, flames, fuel, harbor,
      hull, in flames, jetty, key, launch, master, melted, notified, put, river, row, sailboat, slipped, team, under,
      went up, yacht]}
  - signs: {type: C1000, points: 5}
  - signs: {type: C1000, points: 8, facts: [an aircraft]}
  - signs: {type: C1000, points: 7, facts: [an aircraft crash]}
  - signs: {type: C1000, points: 5, facts: [another airfield, coming to ground], words: [plane]}
  - signs: {type: C1000, points: 4, facts: [a crash, a trail, vegetation], words: [tail]}
  - signs: {type: C1000, points: 3, facts: [a perch, a tree, an impact, open country, upended, wild land], words: [air,
      airplane, basket, crashed, sticking, ultralight, vineyard]}
  - signs: {type: C1000, points: 2, facts: [a landmark, a life threat, a structural part reached, an electrical source,
      damage, far off, flames, wires], words: [behind, broke, chute, clipped, crop duster, dairy, field, flipped, guy,
      helicopter, hit, hot air balloon, in the trees, not moving, orchard, passenger, pasture, pilot, put, sputtering,
      tractor, went down, wing]}
  - signs: {type: C1000, points: 1, facts: [a blow, a building on fire, a confined space, a difficulty, a fall,
      a fire crew, a fire in something named, a height or hollow, a home, a large object hit, a large vehicle,
      a patient ashore, a person, a rollover, a structural part, a vehicle alight, a vehicle on fire,
      a whole building on fire, an active fire, burning vegetation, capsized, fire, ill or hurt, indoors, machinery,
      more than enough patients for an MCI, nobody hurt, not moving, off the road, only things down, pain, still inside,
      the ocean], words: [aboard, along, apart, balloon, beach, belly, both out, branch, burning, cessna, chopper,
      cracking, crash, driving, dust, end of, engine, fell, flying, fog, fresh, groaning, ground, hard, healdsburg,
      hiker, house, hurt, island, jenner, jet, landed on, marsh, mtn, nosed into, old, piper, plane down, ranch,
      redwood, roof, seat, short, side, small, snag, straight, strip, tree, twin, walking, wreckage]}
  - signs: {type: C11, points: 4}
  - signs: {type: C11, points: 10, facts: [an explosion]}
  - signs: {type: C11, points: 6, words: [blew up]}
  - signs: {type: C11, points: 5, words: [explosion]}
  - signs: {type: C11, points: 4, facts: [an unknown source, no fire or smoke], words: [flash, loud explosion,
      shook windows, toward]}
  - signs: {type: C11, points: 3, facts: [blown, more than enough patients for an MCI, outdoors], words: [felt, going,
      loud boom]}
  - signs: {type: C11, points: 2, facts: [a building, a landmark, an injury, far off, lived in, many callers,
      setting alight, some way off], words: [apart, behind, big, big bang, blast, burning, car alarms, down, ground,
      house, huge, left, like a bomb, window, worker]}
  - signs: {type: C11, points: 1, facts: [a building on fire, a business, a great deal, a height or hollow, a road,
      a small object, a whole building, a whole building on fire, arcing, burning debris, down, fire, flames, going off,
      rubbish on fire, running water, still going on, the water is moving, water], words: [area, blew, blown, boiler,
      burst, concussion, debris in street, device, door, exploded, flew, laundry, mailbox, next, no idea what, on fire,
      park, peeling, plant, quarry, scalded, shook, skin, tracks, wall, yard]}
  - signs: {type: CHAPLAIN, points: 4}
  - signs: {type: CHAPLAIN, points: 10, facts: [a chaplain]}
  - signs: {type: CHAPLAIN, points: 9, words: [chaplain]}
  - signs: {type: CHAPLAIN, points: 5, words: [death notification, family]}
  - signs: {type: CHAPLAIN, points: 4, words: [chaplin, department, page, station]}
  - signs: {type: CHAPLAIN, points: 3, facts: [earlier], words: [callout, care, deceased, family of, residents, widow]}
  - signs: {type: CHAPLAIN, points: 2, facts: [a law agency, a medical complaint, a notice, a person,
      a responder asking, an agency, an agency asking], words: [pastor, spouse, to er]}
  - signs: {type: CHAPLAIN, points: 1, facts: [a likely complaint, a patient ashore, an age, ill or hurt],
      words: [alone, arrived, capt, case, code, coroner, crew, deputy, earlier, fatal, fire department, firefighters,
      parents, side, so on scene]}
  - signs: {type: CONTROL, points: 4}
  - signs: {type: CONTROL, points: 6, facts: [a burn in hand]}
  - signs: {type: CONTROL, points: 5, facts: [a notice, a planned burn], words: [permit]}
  - signs: {type: CONTROL, points: 4, facts: [a permit, a tended burn, an area in acres, setting alight, vegetation],
      words: [done, til, today]}
  - signs: {type: CONTROL, points: 3, facts: [a burn to record, flames, open burning], words: [air, attended, calls,
      okay, on site, started]}
  - signs: {type: CONTROL, points: 2, facts: [a fire in something named, a trail, burning vegetation, out of service,
      set for a time], words: [burn, burning, burning off, calling in, farmer, field, info only, lighting, pile,
      prunings, rancher, state parks, twp, unit, water, yard waste]}
  - signs: {type: CONTROL, points: 1, facts: [a large vehicle, a person, a plan, a tree, a tree alight, an active fire,
      an agency, fire, off the road, open country, vegetation on fire], words: [afternoon, ag burn, boat launch, boss,
      crew, dark, ditch, ditch bank, drill, having, irrigation, limb, log, log only, monitored, notification, orchard,
      park, prairie, rx burn, site, smoke will be visible, storm, stubble, this morning, torch, tower, vine]}
  - signs: {type: DEBF, points: 6}
  - signs: {type: DEBF, points: 5, words: [dumpster, plaza]}
  - signs: {type: DEBF, points: 4, facts: [burning debris, furniture outdoors, landscaping, rubbish, rubbish on fire],
      words: [away from, bus stop, cardboard, clump, drive thru, ft from, mulch, warming fire]}
  - signs: {type: DEBF, points: 3, facts: [a fire in something named, a tended burn, an active fire, flames,
      gas from a vehicle, open burning, outdoors, smoke from something else, smoke outdoors], words: [box, concrete,
      couch, decorative, downtown, entrance sign, far, garbage, garbage truck, in street, junk, lighting, lit, lot,
      middle, rubbish, set on fire, shingles, shopping cart, smoking, trash can, truck]}
  - signs: {type: DEBF, points: 2, facts: [a fire crew, a landmark, an encampment, burning now, contents alight,
      electrical, fire, furniture outside an appliance, hot ashes, loose matter, nobody hurt, setting alight, smoke],
      words: [ball field, barrel, basketball court, burning, center, cig, cigarette, clothes, cul de sac, curb,
      dirt lot, empty lot, fell, full, grease, grill, gutter, heap, hot, hot coals, itself, kiosk, melted, on fire,
      ornamental, overpass, parking lot, pile, rake, recycle bin, shrub, sidewalk, small, smoldering, still burning,
      subdivision, toter, transient, trash barrel, wet]}
  - signs: {type: DEBF, points: 1, facts: [a business, a fire indoors, a fire that is over, a law agency, a perch,
      a responder asking, a road, a road hazard, a small object, a spill, a spill over the limit, a tree alight,
      a vehicle alight, against the rules, an agency asking, an alarm gone off, an arranged event, cooking,
      debris on the road, down, filled, furniture, gas, in an appliance, law and fire named, off the road,
      smoke in a building, smoke seen, someone burning things, taking hold, water], words: [alight, along, area, ashes,
      bank, bare, bark dust, bin, black smoke, bldg, bottle, city, clear, clear of, closed, coffee, coming out,
      contained, convenience, days ago, depot, donation, dragging, dumped, encampment, end of, firefighters, flames,
      flames out, gas, gas station, going in, grass, gravel, gravel lot, houses, in median, inside, island, juvs,
      landscape, leaves, lid, litter, load, mattress, metal, park, passerby, paved, pile burning, planter, planter box,
      put it out, received, riding mower, rolloff, roof, roundabout, site, sitting, smoke, soccer, standing,
      still smoldering, tent, tire, tires, trash, under, under bridge, well, wood chips, xmas tree, yard]}
  - signs: {type: EMS-DEMO, points: 4}
  - signs: {type: EMS-DEMO, points: 10, facts: [outreach]}
  - signs: {type: EMS-DEMO, points: 7, facts: [an ambulance]}
  - signs: {type: EMS-DEMO, points: 4, words: [booth, demo, health fair, til]}
  - signs: {type: EMS-DEMO, points: 3, facts: [a business], words: [amb, ambulance tour, medic, rig]}
  - signs: {type: EMS-DEMO, points: 2, facts: [a whole building, a wound], words: [cub scouts, display, hands only cpr,
      kids, kindergarten, mkt, preschool, scout troop, show and tell, unit]}
  - signs: {type: EMS-DEMO, points: 1, facts: [a blade, a building, a child, a fire seen, a landmark, a person, a plan,
      an arranged event, extrication named, set for a time, someone inside, the water is moving, water],
      words: [attended, bleeding, blood pressure, bringing, camp, cut, ems, farmer, first aid, knife,
      national night out, park, stopped, student, talking, touch a truck, tour]}
  - signs: {type: FA, points: 5}
  - signs: {type: FA, points: 7, facts: [a fire alarm, an alarm]}
  - signs: {type: FA, points: 6, words: [type]}
  - signs: {type: FA, points: 5, words: [address, alarm sounding, fire alarm, recording]}
  - signs: {type: FA, points: 4, facts: [a signal from an alarm company], words: [bldg, fire, kind]}
  - signs: {type: FA, points: 3, facts: [far off], words: [alarm, audible, audible alarm, block, fire alarm activation,
      location, operator, passerby, somewhere]}
  - signs: {type: FA, points: 2, facts: [a tree, an alarm company, an alarm gone off, an unknown source,
      on foot or bicycle], words: [acct, afa, alarm co, audible fire, auto dialer, automated, automatic fire alarm,
      came in, central station, disconnected, fire alarm signal, fire signal, going off, going on, horns, hung up,
      if its, nfd]}
  - signs: {type: FA, points: 1, facts: [a hint of illness, an alarm signal, down, fire, going off, not lived in,
      running water, the water is moving, water], words: [activation, beeps, calling in, cant pinpoint, could not, dog,
      driving, dutton, engine, fire activation, fire alarm sounding, general fire, general fire alarm, identified,
      in the area of, jogger, listed, loud, no answer at premise, officers, pulled, received, repeating,
      smoke detector activation, strobes, walnut, white, zone]}
  - signs: {type: FA-CO, points: 5}
  - signs: {type: FA-CO, points: 8, facts: [carbon monoxide]}
  - signs: {type: FA-CO, points: 7, words: [carbon monoxide]}
  - signs: {type: FA-CO, points: 5, facts: [an alarm, nobody hurt], words: [carbon monoxide alarm]}
  - signs: {type: FA-CO, points: 4, facts: [a home alarm maker, the letters CO], words: [beeps, co detector]}
  - signs: {type: FA-CO, points: 3, facts: [a hint of illness, a signal from an alarm company, beeping,
      everyone has left, going off], words: [boiler rm, carbon monoxide detector, co alarm, gas, outside, warning]}
  - signs: {type: FA-CO, points: 2, facts: [a building, a home, a room, a whole building, an alarm company,
      an alarm gone off, chirping, gas building up, house wiring, inside a structure], words: [combo, everyone, feels,
      feels fine, fine, furnace, level, monoxide alarm, no complaints, normal, okay, ppm, reads, red, residence,
      sounding, tenant, thats, vivint, waiting outside, went off, worried]}
  - signs: {type: FA-CO, points: 1, facts: [a bodily feeling, a child, a difficulty, a fire crew, a fireplace,
      a landmark, a notice, a person, an alarm signal, an appliance, an engine running, gas, not lived in, still going],
      words: [activated, activation, adt, alarm, apt, bakery, car, changed batteries, co activation, daycare, detector,
      doing, doors open, empty, ems, family, hall, in alarm, keeps going, kidde, kitchen, knocked, loud, lower level,
      meter, metered, monitored, monoxide, nest, not responding, nursery, plug, rental, running, shop, signal, thing,
      told, upstairs, vacation rental, zone]}
  - signs: {type: FA-COM, points: 6}
  - signs: {type: FA-COM, points: 5, facts: [a business, a fire alarm, an alarm], words: [fire alarm, heat det]}
  - signs: {type: FA-COM, points: 4, facts: [a commercial system], words: [comm, duct detector, officer]}
  - signs: {type: FA-COM, points: 3, facts: [a signal from an alarm company, a smoke detector], words: [alarm, bank,
      closed, county, detector, event, fire signal, front desk, general fire alarm, hampton inn, horns, mgr,
      movie theater, point, smoke det, stockroom, west]}
  - signs: {type: FA-COM, points: 2, facts: [a building, a landmark, a reset, a room, a whole building,
      an alarm company, an alarm gone off], words: [afa, after hrs, area, barrel room, bldg, business, cause unk,
      center, dental office, director, dust, elem school, engineering, fellowship, fire, fog machine, gate,
      general alarm, hospital, hotel, in alarm, keyholder, kitchen, lobby, middle school, motel, office, ops, panel,
      psap, recalled, room, sauna, security, signal, smoke head, teacher, unk cause, vault, zone]}
  - signs: {type: FA-COM, points: 1, facts: [a care facility, a fence, a fire seen, a liquid, a plan, a smoky building,
      a whole building on fire, an alarm signal, an elevator, burnt food, digging, earlier, everyone has left, far off,
      inside a structure, no fire or smoke, smoke, smoke from the land, something tripped], words: [activation, airport,
      alarm ringing, animals, archive, athletic, audible fire, autozone, bay alarm, beam detector, boiler rm, boy,
      brewery, church, clerk, closed for night, code red, college, contractor, credit union, dance, daycare, dental,
      desk, dollar general, donation, door, east, elevator, evacuating, exhaust, field, fitness, funeral home,
      garden ctr, general fire, going, hall, hood, jci, johnson controls, kids, kitchenette, knox box, left, library,
      light, listed, location, lot, marina, master box, microwave, mini storage, mult, museum, no fire needed,
      not clear, notified, nursing home, office bldg, oper, owner, passerby, pastor, patrol, per monitoring, pizza,
      plant, playground, popcorn, post office, projection, pull station, rear door, received, rehab, rental, reset,
      resp, sanctuary, set off, sewer, short, showroom, skilled nursing, smoke, smoke alarm, smoke detection,
      smoke detector activation, smokes, stay, steam, storage, strobes, strobes flashing, suite, summer, system reset,
      tasting room, tire shop, tractor supply, tripped, trying, turn it off, type, vet clinic, walgreens, went into,
      went off, why, winery, wing]}
  - signs: {type: FA-RES, points: 6}
  - signs: {type: FA-RES, points: 5, facts: [a fire alarm, a home, an alarm]}
  - signs: {type: FA-RES, points: 4, facts: [a smoke detector, a smoky building], words: [apt complex, detector,
      fire alarm, residential, senior apts]}
  - signs: {type: FA-RES, points: 3, facts: [a care facility, a signal from an alarm company, an alarm gone off],
      words: [alarm, apt bldg, board and care, condo, general alarm, general fire alarm, master bedroom, mobile home,
      residence, residence hall]}
  - signs: {type: FA-RES, points: 2, facts: [a building, a commercial system, a home alarm maker, a medical alarm,
      a person, a reset, a room, a whole building, a whole building on fire, an alarm company, burnt food, cooking,
      no fire or smoke], words: [assisted living, audible, babysitter, bedroom, brinks, burnt toast, care, combo,
      conv hosp, dog, duplex, elderly fem, fire, frat, gate, grabbed, group home, hall, heat det, house, keypad fire,
      monitored, neighbor, next, no voice contact, nobody home, out of, passcode, pressed, pull station, reset, senior,
      set off, sfr, smoke, smoke alarm, smoke det, tenant, townhouse, upstairs, why, work]}
  - signs: {type: FA-RES, points: 1, facts: [a building on fire, a fire indoors, a garage, a law agency, a road,
      a scorch, a welfare check, an animal alone, going off, inside a structure, not lived in, set off by mistake,
      smoke, smoke from something else, someone spoken of, still water], words: [air, alert, all fine, already,
      answered, apt, away, basement, bldg, bldg alarm, blue, board, broiler, campus, car, care home, caretaker, cause,
      child, client, code, coming out, common, comp, corner, creekside, dormitory, doubled, driveway, engine, estate,
      evacuating, farmhouse, feels fine, fire department, fire zone, first, floor, florida, fourplex, garage, given,
      going off, granny unit, guest cottage, half of, hallway, hardware, heat, heat sensor, home, horns and strobes,
      knox box, left, location, min, minutes, msg, nest, nothing showing, number, nurse, officers, once, outside, owner,
      parsonage, people, point, pool house, private, private home, private residence, psap, reach, reached, residents,
      sale, sanding, scared, sfd, shower steam, side, silence, son, sounding, staff, standing, suite, tower, town,
      trailer park, triggered, tripped, twenty, unable to, unit, unk cause, vacation, via, vivint, voice, walker, wrong,
      yelling, zone]}
  - signs: {type: FA-RST, points: 5}
  - signs: {type: FA-RST, points: 5, facts: [an alarm], words: [reset]}
  - signs: {type: FA-RST, points: 4, facts: [a fire alarm, a reset, an alarm gone off, no fire or smoke,
      set off by mistake], words: [alarm, detector, kid pulled, walking]}
  - signs: {type: FA-RST, points: 3, facts: [a home, a smoke detector, cooking], words: [dust, fire alarm, mgr, panel,
      panel reset, smoke alarm]}
  - signs: {type: FA-RST, points: 2, facts: [a business, a fire crew, a signal from an alarm company, a whole building,
      an alarm company, an impact, burnt food, chirping, still going], words: [activated, alarm co, bldg, cart, cause,
      chirping, false, gave, homeowner, house, maint, microwave, normal, nothing seen, nothing showing, officers,
      restored, returning, ringing, school, set off, silence, smoke, student, turned, whole]}
  - signs: {type: FA-RST, points: 1, facts: [a blow, a building, a commercial system, a drug, a fire seen,
      a hint of illness, a home alarm maker, a landmark, a patient, a person, a road, a room, a scorch,
      a structural part, a technician, an age, an electrical fault, an odor, earlier, going off, inside a building,
      inside a structure, outreach, smoke from something else, someone beneath, something tripped, taking hold],
      words: [alert, app, attic, ball, batt, beam detector, bell, bumped by, cam, camera, candle, cant get,
      car dealership, changing, chicken, child pulled, clear, club, cook, crew, crowd, custodian, device, dorm, drywall,
      earlier, employee, entry, evacuated, false alarm, firefighters, five, fourth floor, frying, going, going off,
      gymnasium, handle, head, home, horns, hospital, kitchen, kitchenette, knocked, library, living rm, locker, long,
      master bedroom, motel, moved, neighbor, no emergency, on scene, order, out now, owner, passcode, place, pressure,
      principal, pull station, reach, received, residence, room, searing, second floor, security, set off system,
      skating rink, smoke det, sounding, sprinkler, staff, steak, still going, technician, tripped, use, went off,
      window, work, wrong]}
  - signs: {type: FA-WF, points: 5}
  - signs: {type: FA-WF, points: 9, facts: [water flow]}
  - signs: {type: FA-WF, points: 6, facts: [an alarm]}
  - signs: {type: FA-WF, points: 5, facts: [sprinklers], words: [water flow, waterflow]}
  - signs: {type: FA-WF, points: 4, words: [level, sprinkler flow]}
  - signs: {type: FA-WF, points: 3, facts: [a home, a signal from an alarm company, an alarm gone off],
      words: [flow switch, residential, riser, sprinkler, sprinkler head, switch, water flow alarm, waterflow alarm]}
  - signs: {type: FA-WF, points: 2, facts: [a building, a business, a commercial system, a garage, a whole building,
      an alarm company, machinery, water], words: [alarm, drain, dry system, flow, flow alarm, forklift, home depot,
      on side of, residence, ringing, side of, signal, sprinkler bell, sprinkler waterflow, tamper, warehouse, water]}
  - signs: {type: FA-WF, points: 1, facts: [a blow, a building threatened, a landmark, a room, a small object,
      a technician, a vehicle impact, a water problem, an alarm signal, at the county airport, no fire or smoke,
      outdoors], words: [apt, apt bldg, assisted living, bell, bell ringing, bldg, central station, coming out of, crew,
      degrees, distribution ctr, drain pipe, enroute, eta, fire bell, fire pump running, fitting, gym, home, hotel,
      jail, office, old, parking garage, performing, plant, plumber, responder, somewhere, sprinkler system, station,
      store, strip mall, student, townhome, tripped, wet system, wf alarm, wing, zone]}
  - signs: {type: GAS-IN, points: 5}
  - signs: {type: GAS-IN, points: 6, facts: [fuel gas]}
  - signs: {type: GAS-IN, points: 5, facts: [a gas leak, a gas odor], words: [gas]}
  - signs: {type: GAS-IN, points: 4, facts: [an appliance, an odor, broken gas equipment, gas, gas building up],
      words: [furnace, natural gas, reeks]}
  - signs: {type: GAS-IN, points: 3, facts: [a building filled, a home, a leak, filled, gas equipment, indoors,
      inside a building, inside a structure], words: [burners, gas line, gas pipe, knob, leaking, pipe, propane, stove,
      strong, thruout]}
  - signs: {type: GAS-IN, points: 2, facts: [a fireplace, a room, a whole building, damage, only an odor],
      words: [basement, confused, customer, dizzy, dryer, forklift, full, headache, heater, hissing, inside, jammed,
      killed, kitchen, left, line, living rm, night, pot, pouring, range, roommate, snapped, stinks, strongest, tech,
      under house, unlit, wall]}
  - signs: {type: GAS-IN, points: 1, facts: [a bodily feeling, a building, a business, a confined space, a fast flow,
      a likely complaint, a meter, a person, an impact, everyone has left, everyone out, inside a camper, not lived in,
      out of service, pain], words: [apart, apt, bad, bbq tank, behind, blowing, boiler rm, boiling, broke, closet,
      contractor, cook, crawlspace, crazy, cut, daycare, deli, drill, duplex, evacuated, evacuating, feels, filling,
      floor vents, gas blowing, gas co, gas main, gas valve, grandma, grocery, guest, heavy, home, hooked, in the wall,
      key broke, kids, laundromat, laundry, left on, mgr, movers, nearly, nite, nonstop, of them, oven, pilot out,
      pizza, plumber, pulled off, quake, realtor, rps, school, science, scraped, shut, sorority, spewing, store,
      storeroom, stronger, thru, trailer, water, water heater, whole, wing]}
  - signs: {type: GAS-OUT, points: 5}
  - signs: {type: GAS-OUT, points: 6, facts: [fuel gas]}
  - signs: {type: GAS-OUT, points: 5, facts: [a gas leak, a leak]}
  - signs: {type: GAS-OUT, points: 4, facts: [a gas odor, an odor, broken gas equipment, gas, gas equipment, outdoors],
      words: [gas, hissing, leaking, pool heater]}
  - signs: {type: GAS-OUT, points: 3, facts: [an odor outdoors, only an odor], words: [bbq cylinder, cage, in street,
      meter, natural gas, patio, propane, yellow]}
  - signs: {type: GAS-OUT, points: 2, facts: [a blow, a landmark, a meter, a meter outdoors, a road,
      a spill over the limit, a vapor, a yard, an appliance, an impact, an unknown source, damage, digging,
      gas outdoors only, heavy plant], words: [backyard, crew, curb, dog, driveway, fence, front, frost, gal, gas line,
      goes, grill, lawn, lp tank, master, nicked, outside, pipe, propane line, roaring, side yard, spewing, strong,
      tank, thru, valve]}
  - signs: {type: GAS-OUT, points: 1, facts: [a barbecue, a building, a home, a large vehicle, a plan, a small object,
      a tree, a water problem, blowing, down, indoors, knocked over, landscaping, lived in, machinery, only things down,
      the water is moving, vegetation threatened], words: [area, back yard, backhoe, bbq, blowing, blowing gas,
      bubbling, camp, closed, cylinder, deck, digging, dirt, dropped, exchange, ext, faint, fell, fence post,
      front yard, gas riser, gas service, grill cylinder, guy, hardware store, heat, hose, line, machine, main, mower,
      neighborhood, not home, out back, outdoor, picnic table, propane bottle, propane tank, regulator, restaurant,
      roof, roofer, service line, sewer, shut, skunk, square, stinks, stuck, sulfur, tap, unk source, unk where,
      venting, walking, yard]}
  - signs: {type: GUNSHOT, points: 5}
  - signs: {type: GUNSHOT, points: 10, facts: [a shooting]}
  - signs: {type: GUNSHOT, points: 7, facts: [a gun]}
  - signs: {type: GUNSHOT, points: 6, words: [shot]}
  - signs: {type: GUNSHOT, points: 5, words: [bullet, gsw, hit in]}
  - signs: {type: GUNSHOT, points: 4, facts: [a body part, going off, gunfire], words: [round, shirt]}
  - signs: {type: GUNSHOT, points: 3, facts: [a life threat, a person, an explosion, arcing, the attacker gone],
      words: [bleeding, buckshot, calf, cousin, fired, gunshot wound, handgun, hole, lit up, partner, rage, rps,
      shoulder, to er]}
  - signs: {type: GUNSHOT, points: 2, facts: [a driver, a fall, a landmark, a large object hit, a patient,
      a patient ashore, a structural part, a whole building on fire, a wound, an age, an agency asking, an ambulance,
      ill or hurt, someone spoken of, struck by], words: [abd, about to, at trailhead, bullet wound, car, chest, down,
      empty, event, friend, guy, head wound, hip, hit, holding, home, in chest, leg, load, mistook, noise, not talking,
      on floor, pistol, porch, put, ranch, shared, shooting vict, stray, struck, thru, took, vests, victim, wound,
      yelling]}
  - signs: {type: GUNSHOT, points: 1, facts: [a blow, a bodily feeling, a building, a building on fire, a fence,
      a fire in something named, a fuel source, a hint of illness, a home, a law agency, a leak, a medical complaint,
      a mishap, a road, a room, a small object, a spill, a structure catching, a trail, a vehicle, a vehicle alight,
      a vehicle impact, an agency, an animal, an impact, an injury, an unshared event, at the county airport, damage,
      down, furniture, in difficulty, inside a structure, lying down, no vehicle in it, on foot or bicycle, outdoors,
      self inflicted, set off by mistake, someone beneath, taking hold, violence], words: [accidental, alley, and then,
      answered, arm, blast, blood, bloody, bouncer, breathing, bro, brother, bullet hole, by phone, bystanders,
      car wash, case, caught, caught in, chair, chp, city, cleaning, clerk, coworkers, crossing, customer, cyclist, dad,
      discharged, door, draw, drive by, driveby, driver, driveway, driving, dropped, drunk, duck, ear, entry, female,
      fire, first, flash, gas station, girl, glock, grandma, gun, gunfire, gut, husband, in stomach, leaking, left,
      lying in, male, man down, market, master, medic, missing, mult, neck, nephew, no pulse, on scene, once, own, pale,
      park, parking, part, party, pig, pizza, popped, pulled over, range, scene secure, self inflicted gunshot, shell,
      shooter, shot himself, shotgun, shots fired, son, squirrel, stage, stopped, struck by, susp, suv, talking, teen,
      tenant, thigh, thought, tourniquet, truck, twice, upstairs, walking, wall, whispering, wife, yom]}
  - signs: {type: HAZFULL, points: 1}
  - signs: {type: HAZFULL, points: 6, facts: [hazmat named]}
  - signs: {type: HAZFULL, points: 4, facts: [an upgrade asked for]}
  - signs: {type: HAZFULL, points: 3, facts: [a chemical]}
  - signs: {type: HAZFULL, points: 2, facts: [a great deal, a responder asking, a tanker], words: [county, tanker]}
  - signs: {type: HAZFULL, points: 1, facts: [a leak, a vapor], words: [acid, capt, cloud, leaking, pesticide, railcar,
      team, upgrade, verified]}
  - signs: {type: HAZMAT, points: 6}
  - signs: {type: HAZMAT, points: 7, facts: [a spill over the limit], words: [poison]}
  - signs: {type: HAZMAT, points: 6, facts: [a chemical]}
  - signs: {type: HAZMAT, points: 5, facts: [a confined space, a dangerous chemical, a vapor], words: [gal]}
  - signs: {type: HAZMAT, points: 4, facts: [a drum, a leak, a liquid, a liquid spill, a tanker, an unknown substance,
      more than enough patients for an MCI], words: [acid, ammonia, cylinder, fuming, nozzle, tank, wine tank, worker]}
  - signs: {type: HAZMAT, points: 3, facts: [a fuel source, a great deal, carbon monoxide, everyone has left,
      heavy plant], words: [chemical, chlorine, city, coughing, crushed, dock, fog, gallons, headache, hose,
      hundreds of, leaking, manure pit, mixed, pepper sprayed, pipeline, plant, ruptured, sick, train, truck, valve,
      vomiting]}
  - signs: {type: HAZMAT, points: 2, facts: [a burning feeling, a business, a crowded vehicle, a large vehicle,
      a medical complaint, a road crash, a severe collision, a train, a vehicle, an engine running, damage, down, gas,
      in the water, spreading, too few patients for an MCI, water], words: [across, asphalt, auger, barrel, block,
      bottle, bottom, burst, canister, cant breathe, choking, co alarm, container, corrosive, crew, dead, derailed,
      diesel, dizzy, drowsy, employee, empty, envelope, evacuating, fell, floor, foreman, forklift, freight, gas,
      gasoline, generator running, janitor, jug, liquid, lost, making, neighbor, next, nurse tank, on ground, on side,
      pool, punctured, rink, rip, rolling, sprayer, spraying, staff, stay, substation, tank car, venting, white cloud]}
  - signs: {type: HAZMAT, points: 1, facts: [a body part, a building, a camper, a collision, a crash,
      a crowd in a collision, a driver, a fall, a fire seen, a high mechanism, a hint of illness, a life threat,
      a likely complaint, a patient ashore, a person, a road, a room, a spill at the limit, a swimming pool,
      a water problem, a welfare check, a whole building, an alarm, an assault, an encampment, an injury, blowing,
      coming to ground, digging, fuel gas, gas equipment, gas from a vehicle, ill or hurt, in an appliance, indoors,
      inside a building, inside a structure, machinery, not lived in, on foot or bicycle, only things down,
      out of service, outdoors, pain, rubbish, smoke, some way off, someone spoken of, something fallen, struck by,
      the water is moving, vegetation, water below the door], words: [anhydrous, ankle deep, another, backhoe, barn,
      basement, bathroom, blew, blowing out, boiling, breathing, broke, burned, burning, burns, busted, cafeteria,
      cant get to him, carbon monoxide alarm, cattle, center, charcoal, church, cleaner, cleaning, clothes, cloud,
      cold storage, collapsed, cow, creek, cul de sac, dairy, delivery, diesel tank, diff, dorm, down, draining,
      drifting, dripping, drooling, drum, dumped, ems, engineer, evacuated, everywhere, eyes, farmer, filling, flatbed,
      fumes, generator, going down, green, gushing, guy, hatch, hazards, houses, ice, indoors, inner, jar, label, lake,
      landed on, lanes, lifeguards, load, loading dock, lying, made, man, manhole, men, mva, nausea, nitric,
      not answering, not wake, occupants, oil, operator, orange, passed out, pasture, pesticide, picker, pool chemicals,
      pouring, pouring out of, ppm, products, pump, purple, rash, reach, released, removed, room, running, saddle tank,
      scrap, septic, shelf, shooting, shop, slumped, smashed, smokes, soiled, sounding, split, storeroom, storm drain,
      student, throat, throwing up, ton, trailer, trash truck, twitching, unk chemical, vapor, water leaking, went down,
      whole, wing, yellow]}
  - signs: {type: HC, points: 7}
  - signs: {type: HC, points: 7, facts: [a spill under the limit]}
  - signs: {type: HC, points: 6, facts: [no threat of fire]}
  - signs: {type: HC, points: 5, facts: [a tree]}
  - signs: {type: HC, points: 4, facts: [a liquid, a road, a road hazard, a water problem, down, gas from a vehicle,
      only things down, wires], words: [cable, gal, gallons, leaning, mud, pump, spilled]}
  - signs: {type: HC, points: 3, facts: [a liquid spill, a manhole, a tree down, an electrical source, blown,
      loose matter, lying down, nobody hurt, outdoors, something fallen], words: [cleanup, cracked, flew, gas can, jug,
      low, over the road, parked car, small, sump pump]}
  - signs: {type: HC, points: 2, facts: [a camper, a confined space, a garage, a leak, a spill, a storm, a utility pole,
      damage, gas, no fire or smoke, outreach], words: [across, bead, bike, blind curve, blocking, burned, creek,
      crosswalk, dead, dinner, down, driveway, dropped, fell, gas, gasoline, gone, gutter, hanging, in road, large,
      leaking, limb, line down, lines, mercury, motorcycle, paint, pine, pipe burst, playground, quarts, rocks, roof,
      run over, sagging, school, shut, sidewalk, sinkhole, size, split in half, storm drain, swerving, tin, tire, tree,
      type, walnut, water heater burst, water leaking, wind, wires]}
  - signs: {type: HC, points: 1, facts: [a battery, a blade, a building, a business, a chemical, a crowded vehicle,
      a dangerous chemical, a distant view, a driver, a drug, a fall, a fence, a fire that is over, a fuel source,
      a perch, a room, a small object, a structural part, a tree alight, a vehicle, a vessel, a whole building, a yard,
      an odor, earlier, furniture, hard to reach, hauling, inside a building, knocked over, minor aircraft trouble,
      not lived in, rubbish, the water is moving, water], words: [acid, all over, alley, back yard, backed, battery,
      began, bench, bottle, boulder, box, broke, broken, bucket, bumper, cable line, came down, ceiling, cellar, closed,
      county, couple, cover, crossarm, culvert, curb, diesel, drain, dripping, droop, ehs, elderly, eucalyptus, fence,
      fender, find, flat tire, foot, fuel, generator, guy wire, half, hay bales, holler, horse, hose, hydraulic oil,
      in roadway, involved, kayak, kitchen, lab, lanes, laying in, little, load of, low hanging, lying in, mattress,
      met, mower, nothing visible, notified, oak, off cliff, okay, old, old fire, on curb, on shoulder, outboard,
      overfilled, owner, pad, panel, parked, part, partly, past, pavement, pge, phone line, phone pole, phone wire,
      pieces, plate, playing, plugged, power, puddle, pump out, qts, quiet, quit, racks, ran into, road closed,
      road flooded, service drop, several, shutoff, size of, snapped, sounding, splashed, split open, spot, storm,
      stuck, stuff, taped, teaching, tipped, top of, tractor, trailer, trampoline, trash truck, truck, uhaul, uprooted,
      water, water in basement, wound]}
  - signs: {type: HC-LIVE WIRES, points: 6}
  - signs: {type: HC-LIVE WIRES, points: 6, facts: [arcing]}
  - signs: {type: HC-LIVE WIRES, points: 5, facts: [a manhole, a transformer]}
  - signs: {type: HC-LIVE WIRES, points: 4, facts: [an electrical source, only things down, wires], words: [arcing,
      crossarm, line, smoking]}
  - signs: {type: HC-LIVE WIRES, points: 3, facts: [a tree, a utility pole, an electrical source alight, smoke],
      words: [blue flashes, electrocuted, jumping, lid, lines, mylar balloons, not caught, on fire, pipe, pole, popping,
      primary, slapping, together, wires]}
  - signs: {type: HC-LIVE WIRES, points: 2, facts: [a large object hit, a road hazard, a roadside object hit,
      a severe collision, an active fire, an assault, an explosion, an injury, caught alight, down, electrical, flames,
      outdoors, setting alight, smoke from something else, smoke seen, something came down, vegetation reached],
      words: [burning, buzzing, dance, dry grass, elec vault, embers, exploded, hole, in the trees, inside, laying on,
      line down, manhole, on primary, rain, raised, sizzling, smoke, snapped, sparks, started, top of, tree, versus,
      wet]}
  - signs: {type: HC-LIVE WIRES, points: 1, facts: [a blow, a child, a collision, a fence, a fire in something named,
      a life threat, a perch, a road, a road crash, a spill, a storm, a tree down, a vehicle impact, blowing, blown,
      burning now, embers, fire, gas outdoors only, indoors, inside a building, smoke outdoors, vegetation threatened,
      water below the door], words: [alight, along, ankle deep, arching, balloon, banging, blew, block, blowing, boom,
      cable, came down, car, chain, chainlink, conductor, crackling, dairy, down, electrical, eta, every, fence, few,
      fireball, flashing, grass, humming, in street, inj, insulation, insulator, kept, kids, lights flickering, limb,
      link, little, live wire, loud, loud boom, lying across, next to, not breathing, notified, on pavement, on roof,
      pavement, popped, power, power line, powerline, puddle, quarter acre, road blocked, security, shooting, sidewalk,
      size of, smoke out, smoldering, snag, snapping, span, squirrel, stay, store, subdivision, throwing sparks, took,
      touching, traffic, transformer, turned, underground, weeds, yard]}
  - signs: {type: INV-E, points: 6}
  - signs: {type: INV-E, points: 6, facts: [arcing, house wiring]}
  - signs: {type: INV-E, points: 5, facts: [no fire or smoke], words: [little, sparks]}
  - signs: {type: INV-E, points: 4, facts: [an appliance, smoke, smoke from something else], words: [arcing, buzzing,
      popped, power strip, sizzling, unplugged]}
  - signs: {type: INV-E, points: 3, facts: [a transformer, a utility pole, an odor, inside a structure, only an odor],
      words: [crackling, electrical, hot, phone charger, popping]}
  - signs: {type: INV-E, points: 2, facts: [a smell of burning, a water problem, an appliance alight,
      an appliance on fire, an electrical fault, an electrical source, an unknown source, electrical, embers,
      inside a building, no threat of fire, only things down], words: [ballast, breaker box, breaker panel, cant locate,
      ceiling fan, control, even, fishy, fixture, flipped, humming, light, mark, office, pool pump, power,
      puff of smoke, slight, small, smoking, space heater, spare room, sparkler, switch, throwing sparks, toaster,
      transformer, turned, wall, washer, weatherhead, wisp of smoke]}
  - signs: {type: INV-E, points: 1, facts: [a blade in, a building, a fire that is out, a fire that is over,
      a hint of illness, a meter outdoors, a room, a scorch, a stabbing, an electrical source alight, loose matter,
      setting alight, smoke outdoors, smoke seen, someone in the fire, something tripped, still inside], words: [acrid,
      amount, arts, banging, bathroom, bedroom, behind, belt, bit, black, blue flashes, breaker, burning, burnt,
      bus stop, cant find it, carpet, ceiling light, center, cord, desk, disconnected, dishwasher, dock, dripping,
      drizzling, exposed, family, glow, green electric box, half, hallway, heat, hit, kenmore, knife, left, loud, motor,
      nothing seen, officer, outlet, performing, plastic, pole, puffing, receptacle, slightly, smoke, snapping,
      spitting sparks, squirrel, started, still in there, stomped out, stopped, store, tag, top of, under, warm, water,
      wires]}
  - signs: {type: INV-F, points: 5}
  - signs: {type: INV-F, points: 5, facts: [a fire that is over, a scorch, a tended burn, an illegal burn,
      open burning]}
  - signs: {type: INV-F, points: 4, facts: [a burn in hand, against the rules, put out, spread to vegetation],
      words: [barrel, landlord, out cold, stump]}
  - signs: {type: INV-F, points: 3, facts: [a barbecue, a fire reported out, a fire that is out, a spill over the limit,
      an active fire, burning debris, contained, contents catching, earlier, escaped, no fire or smoke, rubbish, smoke,
      smoke from something else, someone burning things], words: [all out, burning leaves, cold, cold to the touch,
      crept into, fire put out, flared up, glow, household, next, pile, ringing, small, smoldering, spot, under hood]}
  - signs: {type: INV-F, points: 2, facts: [a burn to record, a confined space, a fire and inside,
      a fire beyond its source, a fire crew, a fire in something named, a fire seen, a person, a yard, an appliance,
      an appliance alight, an appliance on fire, an electrical fault, cooking, embers, far off, fire, flames,
      landscaping, loose matter, open country, rubbish on fire, setting alight, still going on, taking hold,
      vegetation on fire], words: [back yard, baking, bbq, beach, behind, bottle rocket, brush pile, burn barrel,
      burned out, campers, candle, car, caught fire, chimney, clear, completely out, curtains, custodian, dark,
      fire pit, fourth floor, grass, guy, hollow, hose, ignited, in a pit, insulation, junk, last, leaf pile, lid,
      neighbor, no burn day, orange, owner, pan, party, pasture, people, rake, sand, school, scrap, sink, slide, soaked,
      standing, stubble, to the west, toaster, too big, trash can, wants checked]}
  - signs: {type: INV-F, points: 1, facts: [a boat on fire, a building, a building on fire, a business, a camper,
      a child, a chimney, a difficulty, a fence, a fence alight, a fire earlier, a great deal, a landmark,
      a planned burn, a room, a small object, a structural part, a stump, a tree, a tree alight, a vehicle on fire,
      a vehicle smoking, a whole building, a whole building on fire, an agency, an unknown source, arson,
      burning vegetation, electrical, furniture, furniture outdoors, gas, gunfire, in an appliance, inside a camper,
      inside a structure, lived in, off the road, outdoors, smoke in a building, smoke seen, someone spoken of,
      spreading, still burning, taking fire, tended, the water is moving, upended, vegetation, vegetation reached,
      vegetation threatened], words: [across valley, ago, alcohol, anon, arcing, arson, asthma, backyard, battery,
      black, black smoke, boat, bother, broiler, brush, burn pile, burning, burnt, burnt spot, campfire, cant pinpoint,
      caught, charred, check for extension, coals, cold now, comp, concrete, construction, contractor, control, corn,
      creek, dairy, door, drizzling, drove off, earlier, escaped, extinguished, extinguisher, field, fire, fire going,
      fireworks, flames, flare, found burned, gas, gravel lot, green, grounds, hot, hour ago, illegal, it out, jeep,
      juvs, killed, lab, last week, leaf burning, leaves, lighter, lint, man, mattress, melted, mower, nite,
      not allowed, noticed, old, on roof, ongoing, opened fire, oven, park, patch, permit burn, pit, plastic,
      power strip, puff, put it out, put out, quiet, refusing, req fire, restroom, scorch mark, scorched, set, siding,
      singed, site, slow, smells like, smoke, smoke check, smoking, spots, staff, standing by, still smoldering, stove,
      thin, tires, tossed, towel, tractor, trail, trailer, unattended, unattended burn, use, warming fire, wastebasket,
      went out, wet, what is burning, white smoke, wires, yard, yesterday]}
  - signs: {type: INV-O, points: 6}
  - signs: {type: INV-O, points: 7, facts: [an odor]}
  - signs: {type: INV-O, points: 6, facts: [only an odor]}
  - signs: {type: INV-O, points: 5, facts: [a chemical]}
  - signs: {type: INV-O, points: 4, facts: [an odor outdoors, an unknown source]}
  - signs: {type: INV-O, points: 3, facts: [a gas odor, a liquid, house wiring, no fire or smoke, nobody hurt],
      words: [faint, paint thinner, sewer, solvent, strange, sweet]}
  - signs: {type: INV-O, points: 2, facts: [a building, a difficulty, a road, an animal, an odor check named, arcing,
      fuel gas, gas, inside a building, inside a structure, outdoors], words: [burnt, buzzing, creek, describe, foul,
      goes, natural gas, no complaints, no source, nothing visible, odor of, skunk, stairwell, student, weird]}
  - signs: {type: INV-O, points: 1, facts: [a fire crew, a gas leak, a great deal, a hint of illness, a home,
      a landmark, a leak, a room, a smell of smoke, a spill, an animal alone, an electrical fault, digging, electrical,
      far off, gas outdoors only, running water, set off by mistake, vegetation], words: [acrid, aisle, ammonia, amount,
      apt, ballast, bedroom, bldg, block, bubbles, cant locate, cat, chemical, classroom, corner, days, door, drain,
      dry, electrical, employee, engine, exhaust, fuel, funny, gas, heat, heater, hot, hot wire, hrs, ill, illness,
      jogger, levee, library, light, lights flickering, made, marker, nail, neighborhood, no sirens, not going off,
      noticed, odd, office, outside, parked, pee, pipeline, plastic, polish, popped, propane, puddle, quiet, resident,
      several, sidewalk, smell of, source unk, stinks, sulfur, surfer, test, type, unk cause, vents, waiting,
      wants checked, whiff of, yard, year, yellow]}
  - signs: {type: INV-S, points: 6}
  - signs: {type: INV-S, points: 6, facts: [a smell of smoke, smoke]}
  - signs: {type: INV-S, points: 5, facts: [an odor, smoke from the land], words: [past]}
  - signs: {type: INV-S, points: 4, facts: [far off, no fire or smoke, only an odor, set off by mistake, smoke seen],
      words: [light smoke, puff, single, smoke, smoke check, thin, woodsmoke]}
  - signs: {type: INV-S, points: 3, facts: [a barbecue, a perch, a road, a smoke check named, a tended burn,
      an odor outdoors, an unknown source, smoke outdoors, some way off, the water is moving, vegetation threatened],
      words: [behind, black smoke, drift smoke, dust, gray smoke, holler, in the area of, nervous, pilot, smokey, steam,
      white column, white smoke, wisp of smoke]}
  - signs: {type: INV-S, points: 2, facts: [a distant view, a fire seen, a height or hollow, a smell of burning,
      a tree alight, at the county airport, inside a building, mutual aid, outdoors, smoke from something else,
      smoke in the structure, still burning, still water], words: [area, bbq, black, burning, canyon, deck, drift,
      drifting, engine, faint, far, golf course, haze, lake, laundromat, low, motorist, north of, outside,
      puff of smoke, quarry, roof, source, valley, water tower]}
  - signs: {type: INV-S, points: 1, facts: [a burn in hand, a driver, a fire crew, a fire earlier,
      a fire in something named, a fire reported out, a fire that is out, a fire that is over, a landmark, a law agency,
      a past fire, a planned burn, a stump, a tree, a utility pole, an active fire, an aircraft, an aircraft alight,
      an arranged event, an electrical source alight, cooking, fire, heavy smoke, indoors, inside a structure,
      running water, setting alight, the attacker gone, the county airport, vegetation, wild land], words: [above,
      across, ash, back yard, bearing, blks, blue, boiler, brush, cal fire, cant find source, cant tell where, clear,
      column of smoke, coming from, cook, cool, couple, creek trail, dairy, driving, exit, fire, fireplace, goes, gone,
      gray, hanging, hill, house, in the trees, industrial, inside, laying across, lazy, left, light, lone,
      neighborhood, nothing seen, odor of, officers, oil, old, operator, out of county, park, petaluma, ranger, relayed,
      ridge, river, seven, smell of, smells like, smoke investigation, smoker, smoky, stack, stairwell,
      still smoldering, stove, streetlight, strong, stump, toward, tower, treeline, trucker, vapor, well, west of,
      what is burning, whiff of, wht, woke up, yesterday]}
  - signs: {type: LAF, points: 5}
  - signs: {type: LAF, points: 5, facts: [a pedestrian struck]}
  - signs: {type: LAF, points: 4, facts: ["law, ambulance and fire named"], words: [next to, poured, window]}
  - signs: {type: LAF, points: 3, facts: [a drug, a law agency, a life threat, a patient ashore, a room on fire,
      a swimming pool, an assault, violence], words: [domestic, event, eyes, hanging, mother, moving, narcan, needle,
      not breathing, off meds, overpass, parked car, ped, put, roommate, security, sheriff, struck, took, transported,
      wants to go to hosp]}
  - signs: {type: LAF, points: 2, facts: [a body part, a building on fire, a crash, a day past, a likely complaint,
      a medical complaint, a numbered lot, a patient, a person, a road crash, a roadside object hit, a severe collision,
      a spill, a stand, a transfer, a vehicle impact, an age, an ambulance, an injury, ill or hurt, in the water,
      inside a building, on foot or bicycle, pain, still inside, struck by, struck by a vehicle, the shore],
      words: [awake, bar, basement, block wall, bloody nose, breathing, cant stand, cold to the touch, combative,
      coming around, cpr, cut wrists, cuts to, days, declined, dog, dog bit, end, fire and amb, gas station, gasoline,
      head, hit and run, in front of, intoxicated, kept, law fire, lighter, lit it, male, male down, min, moaning, mom,
      mouth, not talking, ods, out front, pain, past, plus, police, psych, pursuit, rinsing, roadway, screaming, sgt,
      sore, stage for law, stage for pd, suicidal, susp, swollen, teeth, three, threw, thrown, took whole bottle,
      treated, tylenol, veh, voluntary, walking, wheels]}
  - signs: {type: LAF, points: 1, facts: [a boat crash, a business, a chemical, a collision, a crowded vehicle,
      a difficulty, a driver, a fall, a fire in something named, a great deal, a hint of illness, a large object hit,
      a law operation, a leak, a liquid spill, a lockout, a meter, a rollover, a swimmer, a vapor, a vehicle,
      a welfare check, a whole building, a wound, an active fire, an agency, an agency asking, an animal,
      an animal alone, an explosion, an impact, arson, contents alight, damage, down, fire, flames, furniture,
      furniture outside an appliance, gas, law and fire named, lived in, lying down, outdoors, setting alight,
      someone in the fire, someone inside, someone spoken of], words: [amb, area, backing, barely, barely breathing,
      bathroom, bathtub, bed, beer, beside, bicycle, bit, bit by, bleeding, blew up, body, bookstore, bottle, brawl,
      brother, bumped by, burning, bus shelter, bus stop, calf, calling for help, calm, car, chair, cheek, child pulled,
      code, cold and stiff, combined, compressions, controlled, county, cove, crash, crying, customer, cut, cutover,
      dad, deputy, detectives, dispatch, dog bite, dozen, dragging, dressed, drinking, driveway, drove, dui,
      elderly fem, enroute, envelope, eval, evaluated, everybody, everyone, exit, face, fairgrounds, father, feet,
      female, fight, foaming, foil, force door, front door, front room, fumes, fwy, gas, gave, girl, girlfriend, given,
      guest room, hallucinating, handle, hbd, hearing voices, holding, hospital, hotel, house, hung up,
      hyperventilating, impala, in custody, in law, in progress, in street, inj, intentional, intox, invasion, jar,
      jumping, knee, lac, laf, landed in, lap, last, laying on, leg, lit, living rm, man, man down, minor, molotov,
      monday, night, no pulse, notified, occupants, occupied, on curb, on scene, own, passed, patient, pia, pills, pit,
      poison gas, pool, prob, pulled out, punctured, purpose, rags, razor, resps, ribs, scene, scratches, sedan, set,
      shallow, shoulder inj, slow, slumped, snoring, so req, split lip, started, still in, struck by, talking, thought,
      threatened, thru, tied, together, tooth, transient, tried to, unit, unk problem, wrist, year old, yom]}
  - signs: {type: LAW-SB, points: 4}
  - signs: {type: LAW-SB, points: 7, facts: [a law operation, a standby]}
  - signs: {type: LAW-SB, points: 6, words: [bomb squad]}
  - signs: {type: LAW-SB, points: 5, words: [barricaded subj, standing by]}
  - signs: {type: LAW-SB, points: 4, facts: [a law agency, an ambulance], words: [eod, swat]}
  - signs: {type: LAW-SB, points: 3, facts: [a fire crew], words: [block, engine, medic, standby, waiting, wants fire]}
  - signs: {type: LAW-SB, points: 2, facts: [an agency, an agency asking], words: [grenade, old, on standby, parking,
      protest, subj, susp, to stand by, warrant]}
  - signs: {type: LAW-SB, points: 1, facts: [a business, a medical complaint, a person, gas, inside a building,
      nobody hurt, outdoors, someone spoken of], words: [church, corner, downtown, dynamite, ems, estate, in case,
      lighter, officers, poured, rail, serving, so req, stage, tac, threatening]}
  - signs: {type: LF, points: 3}
  - signs: {type: LF, points: 6, facts: [an agency assist]}
  - signs: {type: LF, points: 5, facts: [a law agency]}
  - signs: {type: LF, points: 4, facts: [a burn in hand, a fire that is out, a person, a water problem, arson],
      words: [bike path, lighting]}
  - signs: {type: LF, points: 3, facts: [a fire alarm, a fire crew, a fire in something named, a fire that is over,
      a lockout, a scorch, an agency, an agency asking, fire, loose matter], words: [burning, ladder, law and fire,
      police, sedan, stolen, torch]}
  - signs: {type: LF, points: 2, facts: [a building on fire, a business, a fire reported out, a room, a small object,
      a spill, a tended burn, a vehicle, against the rules, an active fire, an alarm, caught alight, flames, indoors,
      law and fire named, nobody hurt, not lived in, open burning, rubbish, rubbish on fire, setting alight,
      someone burning things, spreading, taking hold, vegetation on fire], words: [abandoned, bldg, bonfire, burg,
      combined, dormitory, fire, fire is out, fireworks, flooding, going, kids, light, lit, molotov, ran, running,
      scene, threw]}
  - signs: {type: LF, points: 1, facts: [a building, a building in flames, a fire earlier, a fuel source, a gas odor,
      a home, a leak, a liquid, a liquid spill, a perch, a road, a room on fire, a structural part, a vehicle alight,
      a vehicle on fire, a whole building, an alarm gone off, an electrical source, an illegal burn, burning debris,
      burning now, burning vegetation, contents alight, earlier, electrical, fuel gas, furniture outside an appliance,
      gas, inside a building, inside a structure, outdoors, still burning, still water, vegetation, vegetation reached,
      water, wires], words: [alarm fire, along, apart, apt, assist, ballfield, blown, borrow, bottle, car, car wash,
      clear, comp, custodian, device, discovered, dispensary, door, embankment, engine, enroute, family, fire road,
      flyer, force door, forced entry, front of, gas, gas can, gas line, goa, going in, grass, gravel, gravel bar,
      growing, gry, hillside, hydrant, inside, interior, investigation, juvs, law fire, left, lit it, living rm,
      locked in, lot, mail piling up, mailbox, male, market, mazda, no amb, no response, old, on fire, overflowed,
      overnight, owner, page, pants, park, parked, pd fire, poured, reservoir, residence, resident, restroom, roof,
      room, scene lighting, scorch mark, set off, shed, sheet, sink, smoke zone, so req, spot, still burning, stone,
      student, subj, susp, suspicious, taking off, tamper, threatening, thru, tossed, towel, tower, traffic control,
      transient, turnout, unit, van, washdown, welfare check, window]}
  - signs: {type: MCI, points: 5}
  - signs: {type: MCI, points: 10, facts: [more than enough patients for an MCI]}
  - signs: {type: MCI, points: 9, facts: [enough patients for an MCI]}
  - signs: {type: MCI, points: 6, facts: [many casualties named], words: [pts]}
  - signs: {type: MCI, points: 5, facts: [several patients]}
  - signs: {type: MCI, points: 4, words: [banquet, eight, graduation, riders down, six, vomiting]}
  - signs: {type: MCI, points: 3, facts: [a crash, a crowd in a collision, a drug, a life threat, an airliner,
      an arranged event, an injury, several vehicles, still going on], words: [altered, ate, chlorine, collapsed,
      fainted, hurt, injured, kids, party, passing out, people, seven, sick]}
  - signs: {type: MCI, points: 2, facts: [a blow, a business, a chemical, a child, a collapse,
      a collapse of a structure, a collision, a fire that is out, a fire that is over, a load or tires,
      a patient ashore, a perch, a person, a road crash, a rollover, a stand, a vehicle, a vehicle impact,
      a vehicle off the road, an aircraft, an aircraft crash, an encampment, an impact, damage, down, ill or hurt,
      in difficulty, rubbish, trapped], words: [airliner, amb, bee, bike, booth, brawl, burned, camp, coughing, crew,
      crowd, crushing, debris, derailed, down, dozen, drove, drowsy, drug, dump truck, ejected, family of, farmworker,
      fell, five, flash, gummies, heat, hypothermic, ill, immediate, knife, least, lightning, marathon, market,
      mass casualty, mkt, mostly, mva, on board, on pavement, on side, overdose, parade, passed out, people down, pill,
      principal, ran, residents, rolled, seizure, several, shelter, standing, stings, supper, threw, thru, trampled,
      unresp, van, versus, victims, whole, wrong]}
  - signs: {type: MCI, points: 1, facts: [a building, a crowded vehicle, a dangerous chemical, a driver, a fall,
      a fire reported out, a height or hollow, a high mechanism, a home, a large vehicle, a law agency, a leak,
      a likely complaint, a medical complaint, a patient, a pedestrian struck, a pileup, a road, a severe collision,
      a shooting, a storm, a tended burn, a trail, a whole building, an animal, an explosion, at the county airport,
      carbon monoxide, coming to ground, embers, everyone out, filled, furniture, gunfire, head on, indoors,
      inside a building, inside a structure, minor aircraft trouble, not moving, someone spoken of, something fallen,
      still inside, struck by, the attacker gone, the county airport, the letters CO, upended, vegetation, violence],
      words: [accident, all out, apart, audience, badly, balcony, barely responsive, basement, bat, beach, bed, blast,
      bleachers, blew over, blue, boiler, bonfire, bounce, bowling alley, broke, buick, burning, cant breathe,
      cant wake, car, chair, children, church, club, co alarm, coach, commuter, concert, concrete, cooler, country,
      counts, county airport, cpr, crash, crashed, crushed, cut on, dance, days, declaring, deputy, dock, down w heat,
      driver, edibles, eleven, encampment, entire, escalator, everybody, everyone, farmer, fentanyl, ferry, field,
      fire is out, fire out now, fireworks, floating, fog, full, gas, gate, going, gone, got into, guest, half, head on,
      hit, homecoming, hot to touch, in progress, incl, inj, into crowd, jumped curb, killed, knocked out, landing,
      lanes, lodge, lunch, man, many, minivan, minor, most, mult, narcan, nausea, nine, off end of runway, on ground,
      on road, onramp, or more, or so, out of, panic, passenger, pesticide, pickup, pile, pinned, player, plunge, pole,
      pontoon, propane, protest, puking, rail, ramp, rear ended, regional jet, ride, rodeo, rwy, scalded, school bus,
      service, shooter, shot, shotgun, shuttle, sideshow, spectator, speedboat, spun into, still in veh, street fair,
      string, student, surge, sweating, tarps, team, teen, ten, throwing up, thrown, tipped, took, tour, tractor, trail,
      trapped, triage, trouble breathing, uncon, unit, veh, weapon, whiteout, wine, worse, wreck]}
  - signs: {type: MED, points: 9}
  - signs: {type: MED, points: 6, facts: [a pedestrian struck], words: [feels like, fingertip]}
  - signs: {type: MED, points: 5, words: [bicyclist, bleach and ammonia, blistering, finger, sm cut]}
  - signs: {type: MED, points: 4, facts: [on foot or bicycle], words: [aed, fever, in eye, nail, palm, panic attack,
      pressure, rider up, road rash, seizure, shoulder, slurred, sugar, toes, tripped on]}
  - signs: {type: MED, points: 3, facts: [a body part, a drug, a life threat, a medical alarm, a medical complaint,
      a medical device, a patient, a patient ashore, a player, a stabbing pain, a tool, an age, freed, ill or hurt,
      out of the water, pain], words: [acting, agonal, alert, ankle, baby, baby coming, back went out, bicycle,
      cant walk, carry down, checkout, collarbone, cramping, cut him, days, deformed, dislocated his shoulder, eliquis,
      emergent, escort, father, fish hook, flu shot, free, glanced, gma, granny, having, heat exhaustion, jaw, juice,
      kidney stone, last week, medical pendant, migraine, mirror, mixed, no voice contact, normal, oysters, pain, ped,
      postictal, pulled over, ran over, reached, severe, shin, shivering, slipped, splash in eyes, steps, strained,
      stung by, thinners, tingling, varicose, vespa, weight, wks, words, year old, yof]}
  - signs: {type: MED, points: 2, facts: [a burning feeling, a fall, a likely complaint, a medical aid named, a person,
      an ambulance, an injury, earlier, getting up, struck by a vehicle], words: [abd pain, aco, afib, already,
      anxiety attack, apart, arena, arm, ate, avocado, awake, back pain, backed over, backing, ball, barb removal,
      barbs, barking, bbq, bead, bgl, bite, blood pressure, both feet, breakfast, breathing, bug, calf, cant feel,
      cant get off couch, chainsaw, chest tight, chest tightness, chevron, chipped, clammy, cold, coming around,
      confused, controlled, costco, coughing, cpr, defib, dehydrated, delivered, diabetic, dialysis shunt, dislocated,
      doing, doubled over, drank, drinking, driveway, droop, drunk, elbow, electrician, elev, etoh, evaluated, eyebrow,
      eyes, face, fall, febrile, fell, female, firewood, flu, fluids, flushing, foot, forehead, four, funny, gardener,
      given, glf, going to, golfer, grape, gray, groin, hand, heart racing, heavy, helmet, hip, hit head, hives, home,
      housekeeper, hurts, husband, ice, incision, infant, infected, inhaler, kicked by, kiosk, knocked out, lac,
      laid his bike down, laying, leave, leg, lifeline, lightheaded, lkw, lockbox, mashed, mat, mcdonalds, meals,
      med alarm, medic, min, mom, mos, mother, mouth, nail gun, nephew, no breathing, no pulse, normally, nose bleed,
      nosebleed, not breathing, not eating, now out, numb, odd, officers, oozing, overheated, own, pacemaker, pale,
      palpitations, parking lot, pasta, patient, peanut, pelvis, pendant activation, pill, player, popped out, practice,
      probes, pulled from, pupils, quad, questions, radiator, rate, rattlesnake bite, reads, rectal, red, removed,
      repeating, rolled ankle, rolled over, room spinning, shaky, shallow, sitting, skateboarder, skilled nursing,
      split, spraying, spreading, springs, stable, stairs, stall, staring, stitches, stung, suction, sudden, suicidal,
      swelling, swollen, symptoms, syncope, tailgate, tee, thrown from, thumb, tip, today, transit, transported,
      tried to, unk medical, unk problem, use, uti, versus, vertigo, vista, vomiting, walked out, warm, water broke,
      weak, wheels, wrong, yom]}
  - signs: {type: MED, points: 1, facts: [a barbecue, a blow, a building, a business, a care facility, a child,
      a collapse, a fire crew, a fire earlier, a hint of illness, a home, a landmark, a law agency, a lift assist,
      a motorcycle, a numbered lot, a person hit, a swimmer, a transfer, a tree down, a vehicle impact, a welfare check,
      a whole building, a wound, a yard, an animal alone, an arranged event, an assault, an engine running, drowning,
      easy to reach, everyone out, furniture, furniture outside an appliance, gas equipment, gas outdoors only,
      inside a building, landscaping, "law, ambulance and fire named", loose matter, no vehicle in it, put out,
      someone spoken of, something came down, spreading, struck by, taking fire, too few patients for an MCI, violence,
      water below the door], words: [access, accidental, aches, activation, allergic, aloc, amb, amb only, anxiety, apt,
      arrest, arrived, asa, assault, assault vict, assistant, asthma, at door, at practice, at trailhead, attached,
      attack, attended, aunt, baby is out, bad, bag, baggage, bagging, bar, barn, basketball, bathroom, bay, bearing,
      belt, bent, bit, bitten, blacked out, blanket, bleeding, blocked, blood, bloody nose, blue, boots, branch,
      breaker, breathing normally, brief, briefly, broke, btwn, bumped, bumped head, burning up, burnt, bus bench,
      bus shelter, bus stop, butter, by accident, by mistake, bystanders, cabinets, calm, came down, camper, cancer,
      cant catch breath, cant get out of bed, cant keep anything down, cant move, cant stand, cardiac, cashews,
      catching, cath, catheter, chair, changing, chemo, chest pressure, chf, chills, church, claim, class, cleaning,
      cliff, clipped by, code, code blue, code three, cold and stiff, collided, color, comp, compressions, concussion,
      conditions, conscious, conscious and breathing, contractions, cook, cooperative, copd, copperhead, cottage,
      could not, counter, crisis, crooked, crying, cspine, ctx, cup, curb, curtains, cut off, cva, dad, damage,
      daughter, days ago, defibrillator, deformity, desk, diaphoretic, diarrhea, diff breather, diner, dinner,
      dizziness, dizzy, dog, dog bite, dollar tree, door, drowsy, dry, due, dying, elementary, employee, enroute, enter,
      epi, epileptic, escooter, eval, every, exam, exhaust, expired, eyelid, face drooping, facial, fainted, fast,
      feels faint, feet, feet from, finish, fire and amb, fire department, fistula, fit, fixing, flagger, flat, for so,
      forced entry, forearm, forklift, fracture, freed, frog, fryer oil, full code, fumes, g tube, gas meter, gas pains,
      gash, gasping, gate, gave, gen weakness, generator running, go to er, going on, golf cart, golf course, gone,
      gout, gpa, grandma, grandpa, grandson, grange, grill, grocery, gry, guest, gushing, gutter, gym, hay, hazards,
      headache, headed, heart, heart pounding, heel, heimlich, herself, high bp, hit head on, home health, homeless,
      horse, hospice, hospital, hot, hyperventilating, ifo, in back seat, in progress, insulin, interpreter,
      intoxicated, jack, jumping off, kayaker, keeps, keppra, key, knee, knee gave out, knife, laboratory, lady, laf,
      landed, last, last month, lawn, lead, lethargic, library, life alert, lifeguards, limp, lips, load, loading dock,
      located, lot, low, lower, lunch, lung, lying, male, marina, marshal, masks, maze, mc down, meds, member,
      memory care, met, metal, milk, missed dialysis, mo old, monkey, narrow, nitro, no air, no engine,
      no lights or sirens, no sirens, non emergent, north, nose, not making sense, not wake, numbness, obv, ods,
      off ladder, officer, old fire, old man, on ground, on scene, on side, oncologist, organizer, outage, outreach,
      overlook, pacing, paint, painter, paramedics, parking deck, passed out, paved, pee, pelvic, pickleball, pink,
      pistol whipped, pizza, place, playground, playing, pnb, pneumonia, poison control, polst, post acute, post office,
      post op, pounding, preg, prog, pruning, pulse, punched, quarter, r shoulder, radiating, rash, referred, refusal,
      rendering, restaurant, resting, restroom, retired, ribs, riders down, right, rinsing, river, rlq, rolled into,
      roller, roofer, room, route, run over by, runner, sallyport, scaffold, scene secure, screaming, seal, seasick,
      security, shade, shaking, she is out, shift, shock, shocked, shoe, shop, short of breath, shoulder pain, shovel,
      shower, sick person, sickle cell, side door, sink, siren, site, skin, sleeping, slicing, slightly, snf,
      so enroute, sob, soccer, softball, son, speaking, speech, spell, spider bite, spilled, splashed, staff, stalled,
      station, stay, steak, steam, stemi, stents, stiff neck, still in there, stomach, stool, stopped, straw, streaks,
      struck in, student, stump, superficial, surgery, susp, swallowed, sweating, sweaty, swim, table, table saw,
      tacoma, tailbone, talking, tapped by, tased, taser, tea, thigh, threw, throat, throat closing, throwing up, tight,
      to door, toddler, toilet, tongue, took out, torn, touching, towel, trach, trailhead, trainer, trampoline, trauma,
      treated, tremors, trip, trucker, tubing, tues, turned, turning purple, twice, twin, type, unable to, unlocked,
      up nose, urgent care, veh, vendor, vents, wake, walking, walmart, wants transport, watch, weakness, wedding,
      weeping, welts, went up, wet, wheelchair, wheezing, white, wife, wind, window, wine, winery, witnessed, wks ago,
      wks pregnant, woke up, woozy, work, working code, worse, worst, wound vac, wrapped, wrestling, wrist, year,
      yellowjackets, yesterday, yrs ago]}
  - signs: {type: MED-SHOOT, points: 4}
  - signs: {type: MED-SHOOT, points: 10, facts: [a shooting]}
  - signs: {type: MED-SHOOT, points: 6, facts: [a gun], words: [shot]}
  - signs: {type: MED-SHOOT, points: 5, facts: [an unshared event], words: [gsw]}
  - signs: {type: MED-SHOOT, points: 4, words: [hit in]}
  - signs: {type: MED-SHOOT, points: 3, facts: [a body part, a person, an agency, going off, gunfire], words: [bleeding,
      bullet, cant share, hip, hit, hunter, round, shoulder]}
  - signs: {type: MED-SHOOT, points: 2, facts: [a blow, a bodily feeling, a driver, a fall, a large object hit,
      a life threat, a patient, a patient ashore, a structural part reached, a wound, an agency asking, an ambulance,
      down, ill or hurt, someone spoken of, the attacker gone, violence], words: [abd, arm, buckshot, chest, cleaning,
      dispatch, driver, foot, gunshot wound, neck, on ground, popped, rage, range, shooting vict, shots fired, stray,
      teen, victim]}
  - signs: {type: MED-SHOOT, points: 1, facts: [a child, a collision, a fuel source, a garage, a hint of illness,
      a home, a landmark, a medical complaint, a small object, a stand, a structural part, a whole building, an age,
      an animal, an animal alone, an appliance, an impact, an injury, arcing, damage, inside a structure, lying down,
      not lived in, outdoors, self inflicted], words: [amb, bad, behind, breathing, cad, car, clear, copperhead, disp,
      down, drive by, dropped, event, female, fired, friend, gas station, goa, hand, hit by, hole, hunting, in chest,
      inj, landline, left, leg, lot, male, medic, medical, not a combined event, own, party, porch, ram, rifle,
      rolled into, self inflicted, shot himself, shotgun, sidewalk, so req, stage, stage for pd, stomach, thigh,
      thought, thru, toddler, took, turned, twice, unit, vests, weapon, went off, wife, wound, yom]}
  - signs: {type: MED-STAB, points: 4}
  - signs: {type: MED-STAB, points: 11, facts: [a stabbing]}
  - signs: {type: MED-STAB, points: 6, facts: [a blade], words: [stabbed]}
  - signs: {type: MED-STAB, points: 4, words: [neck, stabbing]}
  - signs: {type: MED-STAB, points: 3, facts: [a body part, a person, a wound, an agency asking, an assault,
      an unshared event], words: [knifed, stab wound]}
  - signs: {type: MED-STAB, points: 2, facts: [a blade in, a business, a hint of illness, a law agency,
      a medical complaint, a patient, an agency, an ambulance, an injury, damage, someone spoken of, someone stuck],
      words: [abd, amb, arm, bar, chest, control, dispatch, event, in stomach, inmate, knife, machete, mult, neighbor,
      ribs, roommate, shoulder, slashed]}
  - signs: {type: MED-STAB, points: 1, facts: [a bodily feeling, a building, a driver, a landmark, a likely complaint,
      a patient ashore, a room, a swimming pool, a trail, an arranged event, ill or hurt, inside a structure,
      on foot or bicycle, outdoors, someone inside, stuck, taking fire, violence], words: [bad, blade, bleeding, blood,
      bouncer, box cutter, boyfriend, city, clear, cut, everywhere, fight, front, guy, hall, himself, holding, ice pick,
      jail, killed, knife fight, medical, moaning, on floor, on foot, pale, passing out, patient, pool, prison, psap,
      punctured, scissors, several, shanked, stuck, susp, thought, throat, took off, trucker, under]}
  - signs: {type: MEDF, points: 5}
  - signs: {type: MEDF, points: 5, facts: [a care facility, an ambulance alone]}
  - signs: {type: MEDF, points: 3, facts: [a fall, a medical complaint, a medical device, a patient], words: [alert,
      amb only, code two, conv hosp, to er, vss]}
  - signs: {type: MEDF, points: 2, facts: [a body part, a building, a business, a likely complaint, a patient ashore,
      a responder asking, a transfer, an age, an ambulance, an injury, ill or hurt], words: [amb, ankle, baseline,
      better, blood pressure, care, cellulitis, dehydrated, dementia, dentist, door, ekg, low, low bp, lying on,
      needs to, no distress, no lights, order, outboard, patient, port, rehab facility, ride, send out, snf, stable,
      ste, suicidal, table, thought, tremors, urgent care, uti, xray, yom]}
  - signs: {type: MEDF, points: 1, facts: [a difficulty, a hint of illness, a home, a vessel, a whole building, earlier,
      gas, lying down, nobody hurt], words: [abnormal labs, apt, assisted living, awake, back door, booking, broken,
      bump on, changing, charging, chest pain, client, clot, cooperative, counselor, dehydration, dialysis, doc,
      dr office, etoh, facility, fall, feeding tube, feels, fell, fever, first, foot, fracture, gas, go to er,
      hypotensive, inmate, jail, laughing, lethargic, memory care, needs hand, nurse, officer, on scene, policy, pulled,
      ready, rehab, replacement, resident, room, rotated, sats, sent out, shaking, sheet, skin tear, slow, splinted,
      staff, swollen, taken, transported, unwitnessed, use, wake, wing, wound]}
  - signs: {type: OCMED, points: 4}
  - signs: {type: OCMED, points: 8, facts: [another county]}
  - signs: {type: OCMED, points: 7, facts: [mutual aid]}
  - signs: {type: OCMED, points: 6, facts: [an ambulance, the letters CO]}
  - signs: {type: OCMED, points: 5, words: [unit]}
  - signs: {type: OCMED, points: 4, facts: [an agency asking], words: [amb, marin, mutual aid, out of county]}
  - signs: {type: OCMED, points: 3, facts: [past a fire line], words: [als, auto aid, diabetic, medic, medical]}
  - signs: {type: OCMED, points: 2, facts: [a fall, a medical complaint, a patient ashore, an age, an impact,
      ill or hurt, pain], words: [hopland, neighboring county, over the line, seizure, tomales, yom]}
  - signs: {type: OCMED, points: 1, facts: [a collision, a crash, a hint of illness, a life threat, a medical aid named,
      a patient, a transfer, an injury, escaped, set for a time, the shore], words: [abd pain, broken, cardiac arrest,
      closest, committed, county, cover, diff, fall, fall victim, forest, hurt, lake co, lake county, line,
      mendocino county, napa, neighbor, out of, sick person, side, solano, stroke, taking, xfer]}
  - signs: {type: RES-OC, points: 6}
  - signs: {type: RES-OC, points: 7, facts: [the ocean]}
  - signs: {type: RES-OC, points: 6, facts: [in difficulty]}
  - signs: {type: RES-OC, points: 5, facts: [a swimmer], words: [surf]}
  - signs: {type: RES-OC, points: 4, facts: [in the water, swept away, the shore], words: [diver, ocean, took]}
  - signs: {type: RES-OC, points: 3, facts: [a perch, a vessel], words: [blown out, offshore, past the breakers, rip,
      tangled, uscg, waving]}
  - signs: {type: RES-OC, points: 2, facts: [a body part, a fire seen, a height or hollow, a hint of illness, a person,
      an aircraft, an impact, loose matter, some way off, taking fire], words: [ashes, beach, boogie, cant get back,
      channel, child, down, foot, friend, grandpa, head, jetty, kitesurfer, lost, lost power, min, not surfaced,
      off coast, pier, pot, rocks, sea, shoreline, slammed, surfer, swimmer, uncle, yds]}
  - signs: {type: RES-OC, points: 1, facts: [a drug, a fire crew, a likely complaint, a rollover, a room on fire,
      a wound, an agency, an aircraft crash, cooking, firing, hauling, hot ashes, major aircraft trouble,
      someone spoken of, stuck, the water is moving], words: [atlantic, board, bodega, carried, caught in, climbed,
      crab boat, crew, cut, dog, drifting, engine, father, firing, flipped, floating, girl, going in, going out, half,
      keeps going, ledge, mom, moving, mussel, not moving, orange, over the side, paddleboarder, paddler, past, picker,
      pilot, point, pulled, reef, rip current, room, sailboat, salmon creek, salt point, sandbar, scattered, screaming,
      sister, sneaker wave, son, still in, sucked, surge, swell, taking on water, tide, toddler, too weak, toward,
      under, victims, wash, washed off, water, waving arms, waving for help, wrapped, yelling]}
  - signs: {type: RES-SW, points: 5}
  - signs: {type: RES-SW, points: 5, facts: [a fast flow, a swimmer, in difficulty, moving water], words: [tuber]}
  - signs: {type: RES-SW, points: 4, facts: [floodwater, running water, swept away, trapped, water], words: [boiling,
      current, up to]}
  - signs: {type: RES-SW, points: 3, facts: [a perch, a person, a vehicle in the water, stuck, the water is moving,
      water at the door], words: [flooded, flow, hanging on, holding, pinned, quick, swept]}
  - signs: {type: RES-SW, points: 2, facts: [a body part, a fall, a hint of illness, a law operation, a road,
      a rollover, a structural part, a vehicle, hauling, in the water, indoors, upended], words: [against, bank, below,
      bridge, cant get out, carried, caught in, chute, crossing, dam, downstream, drain, driver, fast, flood channel,
      floodwater, foot, ford, going downstream, head, kayak, knocked, lady, male, mid, now in, on roof, part, past,
      porch, pushed, rising, river, rock, sideways, slid into, stalled, stranded, strong, tree, tube, under, yelling]}
  - signs: {type: RES-SW, points: 1, facts: [a boat crash, a child, a collapse of a structure, a collision,
      a confined space, a driver, a large vehicle, a road crash, a road hazard, a severe collision, a tree,
      a vehicle off the road, an impact, caught by a limb, down, loose matter, minor aircraft trouble, off the road,
      someone spoken of, spreading, sprinklers, wires], words: [above, after dog, along, arm, barely, boy, branch,
      broke, carried downstream, carrier, chase, child, clear, clinging, cooler, couple, cousin, down, downriver, drove,
      dry creek, face, family, fast current, female, fence, floating, flushed, got away, hanging onto, heading, horse,
      husband, in chest, inside, irrigation, kayaker, kids, last, levee, lost, mail, man, minor, moving, moving water,
      mva, on top of, pickup, pier, pulled into, racing, rail, rancher, red, rider, rip, rope, santa rosa, slab,
      slipped, snag, standing, started, stop sign, strainer, strong current, to windows, trapped, truck, trying to, van,
      wade, waders, water, water moving fast, willows, woman, worker, wrapped]}
  - signs: {type: RESCUE, points: 7}
  - signs: {type: RESCUE, points: 6, facts: [a collapse of a structure, a confined space, hard to reach, trapped]}
  - signs: {type: RESCUE, points: 5, facts: [a height or hollow, aloft, buried, machinery], words: [old well]}
  - signs: {type: RESCUE, points: 4, facts: [a perch, a severe collision, a trail, more than enough patients for an MCI,
      sinking, stuck], words: [collapsed, crumbling, edge, flattened, going down, mudslide, worker]}
  - signs: {type: RESCUE, points: 3, facts: [a fall, a high mechanism, a person, a stand, a technical rescue, a vessel,
      an elevator, caught in machinery, digging, gas outdoors only, in difficulty, several patients, someone beneath,
      someone buried, someone spoken of, still water, through the ice, wild land], words: [beams, bedroom, bluff,
      bottom, bottom of ravine, bridge, buried, cant go up or down, chest, crushed, down, dropped, engulfed, fell,
      fell off jack, fisherman, frame, grain bin, harness, hunter, hurt, injured, jack slipped, jammed, lake, ledge,
      leg, logger, mechanic, operator, over embankment, ped, pinned under, rolled, rope, sewer, stalled elevator,
      still in, swing, tank, thru the ice, told, tree trimmer, under, window washer, wound]}
  - signs: {type: RESCUE, points: 2, facts: [a boat crash, a body part, a collapse, a collision, a large vehicle,
      a road hazard, a rollover, a structural part, a technician, a train, a tree down, a vehicle off the road,
      a whole building, burning vegetation, caught by a limb, coming to ground, down, getting up, in the water, indoors,
      lived in, loose matter, on foot or bicycle, open country, something came down, the ocean, the shore,
      vegetation on fire], words: [against, arm, asthma attack, attendant, balcony, basket, bass boat, bed, below,
      beneath, boom, boots, boy, break, broke, broken, brush, bucket, capsized, carport, caved in, cellar, chain,
      chest pain, child, cistern, climber, climbing, clinging, clothes, compost, conveyor, cut off, dangling, digging,
      dizzy, driver, dry, duct, elevator shaft, employee, fell down, femur, floor, foundation, front of, ft up,
      gave way, hand, hanging from, hanging in harness, harvester, hiker, homeless, house, inside, job, landscaper,
      lift, log, log truck, lying on, man, manhole, men, mill, missing, mtn biker, nail salon, not answering, old,
      on foot, on top of, on top of him, overpass, passed out, pile, pinned, pinned in, plumber, pulled into, rail,
      ranch, reach, redwood, release, reservoir, roof, scaffold, shaft, shift, side by side, slab, slid, slid off,
      slide, slipped, son, stack, steep, still in it, still inside, storm, taking on water, tech, teeth,
      threatening to jump, thrown, thru, tide, top of, tracks, trapped, tree, trench, truss, underneath, up to,
      upside down, vests, wall, waving, woman, yelling]}
  - signs: {type: RESCUE, points: 1, facts: [a business, a camper, a chemical, a child, a chimney,
      a crowd in a collision, a dangerous chemical, a fence, a fight to put it out, a garage, a hint of illness, a home,
      a landmark, a large object hit, a law agency, a likely complaint, a liquid, a liquid spill, a load or tires,
      a lockout, a manhole, a medical complaint, a mishap, a patient, a patient ashore, a pedestrian struck,
      a structural part reached, a tree, a vehicle, a vehicle impact, a water problem, an active fire,
      an arranged event, an encampment, an explosion, an impact, an injury, capsized, contents alight, far off,
      furniture, gas from a vehicle, heavy plant, ill or hurt, inside a building, inside a structure, nobody hurt,
      rubbish, sheltering, someone stuck, still burning, still going on, still inside, upended, vegetation, water,
      water that is not moving], words: [above, access, acct, adds, ahead, ankle, answered, atv, audience, auger,
      back of, bales, beach, bedbound, behind, blew over, block, block wall, branch, brewery, cab, cage, camper,
      cant breathe, cant climb, cant get, cant get out, cant get to shore, cant move, car, case, caught in, ceiling,
      chicken house, chimney, collided, contractor, counselor, cove, coworkers, cracking, crew, crying, cylinder, deck,
      ditch, down embankment, dozen, dozens, driveway, drove into, dry creek, dump truck, elbow, elderly man, evacuate,
      everywhere, face down, failed, fair, far, farmer, feet, feet up, fight, fir, fire department,
      fire jumped the road, firefighters, first, five, folded, food, force door, forearm, fracture, freight, friend,
      game, garbage truck, goats, going, grain, gravel, guardrail, guy, gym, hair, halfway, hanging, haystack,
      headlights, high voltage, hill, hip, holding on, holding onto, hooked, horns, horse, hrs, hull, ice, in mud, jack,
      janitor, jogger, jumping, landing, laundry, law, lbs, lead, level, lid, limb, load, loader, locked out, loft,
      lost load, lower, machine, maint, mall, man down, mile, moved, movers, mushrooms, no veh access, nowhere, numb,
      oak, offshore, on rocks, one still, or more, over the side, party, people, person, pinned by, pit, planks, plant,
      plus, pob, pto, quake, quarry, raised, ravine, rebar, remodel, ride, rider, riding mower, right, rolling,
      roof collapsed, roots, ropes, ruptured, safe, sandwiched, seasick, septic, set, sheltering, side, sidewalk,
      sinkhole, sinking, ski boat, snag, soiled, speedboat, squeezed, standing, steel, sticking, still in veh, stopped,
      store, strapped, stuck, student, surfaced, suv, talking, tanker, through, tight, timber, together, tongue, took,
      tools, top, trail, trailer park, transported, trouble breathing, tunnel, twisted, unaccounted, unloading, unresp,
      utv, vets, victims, voice, walkway, warehouse, water leaking, wedged, welder, went off, wine tank, woods]}
  - signs: {type: SER-AA, points: 5}
  - signs: {type: SER-AA, points: 8, facts: [an agency assist]}
  - signs: {type: SER-AA, points: 5, facts: [a spill under the limit, an agency, manpower]}
  - signs: {type: SER-AA, points: 4, facts: [a lockout, an agency asking]}
  - signs: {type: SER-AA, points: 3, facts: [a fence, a fire crew, a lift assist, an animal alone, earlier, mutual aid],
      words: [bariatric, bolt, crew, cutters, deer, manpower, set up lz, water dept]}
  - signs: {type: SER-AA, points: 2, facts: [a building, a driver, a great deal, a law agency, a past collision, a plan,
      a responder asking, a road hazard, a tree down, a whole building on fire, an ambulance alone, an animal,
      an assault, an encampment, filled, fuel gas, hauling, hazmat named, loose matter, nobody hurt, water],
      words: [air, blocking, coroner, earlier, engine, fire, forced entry, gas meter, iron, ladder, main, medevac,
      medic, public works, req fire, roof, routine, scene, set, site, stage, stolen, stuck, tased, taser, tent, tree,
      work]}
  - signs: {type: SER-AA, points: 1, facts: [a building on fire, a fire in something named, a fire seen,
      a flooded building, a liquid, a liquid spill, a patient ashore, a perch, a road, a small object, a spill, a stand,
      a structural part, a tree, a whole building, an active fire, an injury, another county, down, far off, fire,
      floodwater, gas building up, gas equipment, ill or hurt, in the water, inside a structure, only things down,
      outdoors, put out, set for a time, stuck, violence], words: [aco, acres, animal control, answered, antifreeze,
      auto aid, barn, blood, boat, borrow, bottom, brush, burned out, calm, camera, carried, carry out, cat, city,
      cliff, cold, couch, cover, cut off, down, ems, fan, fatal, few, filled, flooded, gal, gas co, gate, gear, hauling,
      high school, hospice, hydrant, in custody, intersection, investigation, key broke, knox, last week, light, lot,
      mutual aid, needs hand, neighbor, no transport, oil, out of, park, park ranger, patient, pharmacy, police,
      pt down, public, pump, pump out, reads, removal, room, scene lighting, scene secure, secured, skunk, slick, small,
      so req, state parks, station, storm drain, subj, tanker, tender, tower, town, transported, upstairs, use,
      vacant lot, washdown, wildland fire, wks]}
  - signs: {type: SER-PA, points: 7}
  - signs: {type: SER-PA, points: 8, facts: [a small service]}
  - signs: {type: SER-PA, points: 7, facts: [a lift assist, a water problem, nobody hurt]}
  - signs: {type: SER-PA, points: 6, facts: [a lockout], words: [fine]}
  - signs: {type: SER-PA, points: 5, facts: [an animal, an elevator, water that is not moving], words: [ducklings,
      keys locked, locked, locked out]}
  - signs: {type: SER-PA, points: 4, facts: [a medical device, chirping, getting up, stuck, trapped,
      water below the door], words: [cant get, finger, key, lift assist, locked in, lockout, okay, pipe burst,
      ring stuck]}
  - signs: {type: SER-PA, points: 3, facts: [a battery, a fall, a garage, a hint of illness, a smoke detector,
      a vehicle in the water, floodwater, out of service], words: [assist, bench, broke, days, disabled, elderly,
      elevator, ft up, garage, knee, locked self, owner, power, pt down, recliner, req fire, snake, standing water,
      steps, swap, switching, to bed, toy, uninjured, widow]}
  - signs: {type: SER-PA, points: 2, facts: [a confined space, a fire crew, a great deal, a home, a large object hit,
      a medical alarm, a patient, a responder asking, a spill, a swimming pool, an age, an animal alone, furniture,
      in the water, manpower, no fire or smoke, someone inside], words: [ambulance crew, asleep, at window, baby,
      balcony, basement, bathroom, battery, bed, bike, calm, cant get out of bathtub, cant get up, car, carried, cat,
      changing, child, chirping, concentrator, deep, died, discharged, dock, driveway, from car into, garage door, gate,
      halfway, hardware, home, house, husband, jammed, lift, lift only, locked keys, low, low battery, meds, mom,
      needs up, night, no amb, on ground, on scene, painful, power chair, purse, quit, ramp, rattlesnake, reach,
      running, sat, scooter, shut, sink, sitting, smoke alarm, smoke det, stairs, stalled, storm drain, stuck, toilet,
      under the trailer, unhurt, unlocked, up a tree, usual, walker, water heater, water heater burst, water main,
      wheelchair, wildfire, wks, yom]}
  - signs: {type: SER-PA, points: 1, facts: [a building, a business, a camper, a child, a fence, a fire alarm,
      a flooded building, a leak, a liquid spill, a perch, a person, a plan, a public assist named, a reset,
      a road hazard, a room, a smoky building, a standby, a structural part, a tree down, a vehicle, a whole building,
      aloft, an agency asking, an alarm, an ambulance alone, an appliance, caught by a limb, damage, down,
      easy to reach, everyone has left, freed, furniture outside an appliance, in difficulty, inside a building,
      inside a structure, lived in, major aircraft trouble, not moving, on foot or bicycle, outdoors, rubbish,
      set for a time, set off by mistake, someone stuck, something fallen, sprinklers, the letters CO, water,
      wild land], words: [alone, anywhere, audi, avail, bad, ball field, bariatric, batt, bird, bolt, bottle, breathing,
      cant get back, cant get out, caregiver, carpet, ceiling, chair, client, closed, co detector, couch, couple,
      couple of, creek, crew, crowd, dead, detector, dialysis, doesnt know where, door, doors jammed, doors wont open,
      dormitory, down, drain, drove into, dry, engine, family, feels fine, fire department, flashing, flooding, floor,
      garden, gas station, generator, gushing, head, heavy, help getting, help getting up, hotel, hubcap, hurt, hurts,
      ifo, in culvert, inside, it out, knife, knob, ladder, lbs, lives in, locked himself, loose, lost, main, manpower,
      memorial, moved, no distress, no emergency, no medical issues, no transport, not sick, nothing hurts, occupants,
      officer, on roof, paper, pecan, people, pharmacy, pilot, plugged, porch, pump, pushed, rattler, refusing,
      resident, returning, rising, rising from, road flooded, robe, rolled out of bed, rp outside, senior, sewage,
      shower steam, side yard, sidewalk, silver, sinkhole, slid from, slid off, slider, smiling, soap, standing, strong,
      stuck inside, student, swing, taking water, tarps, taxi, toddler, too weak, trailer, trapped, tree, tree trimmer,
      tried, turn it off, unloading, user, valve, veh, waist, waiting, water, water heater leaking, water still, wedged,
      wife, wound, xfer, yard, yof]}
  - signs: {type: SER-SB, points: 4}
  - signs: {type: SER-SB, points: 7, facts: [a standby, an arranged event]}
  - signs: {type: SER-SB, points: 6, words: [standby]}
  - signs: {type: SER-SB, points: 5, facts: [an ambulance], words: [fireworks show]}
  - signs: {type: SER-SB, points: 4, facts: [a plan, an agency assist]}
  - signs: {type: SER-SB, points: 3, facts: [set for a time], words: [bls, days, engine, finish, medevac, to stand by,
      varsity]}
  - signs: {type: SER-SB, points: 2, facts: [a fire crew, a large vehicle, an agency], words: [crew, demo, fairgrounds,
      football, game, hand, high school, medic, on site, prearranged, rest stop, ride, rodeo, wound]}
  - signs: {type: SER-SB, points: 1, facts: [a business, a technical rescue, a tended burn, a transformer, a vessel,
      an agency asking, an electrical source, hauling, on foot or bicycle, outreach, the water is moving], words: [als,
      amb, ambs, bike, bonfire, booking, cal fire, cover, crash, derby, ems, emts, filming, fri, gas meter, homecoming,
      in case, music, no emergency, park, permit, practice, races, range, rig, sat, school, set up lz, smoke, sun,
      tonight, training, vault, vets, wedding]}
  - signs: {type: STAB, points: 5}
  - signs: {type: STAB, points: 10, facts: [a stabbing]}
  - signs: {type: STAB, points: 6, facts: [a blade], words: [stabbed]}
  - signs: {type: STAB, points: 4, words: [knifed, neck, sliced]}
  - signs: {type: STAB, points: 3, facts: [a body part, a person], words: [abd, blade, chest, clerk, machete, shanked,
      stab wound, stabbing]}
  - signs: {type: STAB, points: 2, facts: [a blade in, a bodily feeling, a building threatened, a driver,
      a hint of illness, a patient, a patient ashore, a wound, an injury, on foot or bicycle, someone spoken of,
      someone stuck, violence], words: [alley, another, arm, bad, banging, blood, bus, carving, combined, dad, elbow,
      guy, hole, knife, mall, mult, neighbor, nurse, off meds, on ground, patient, poked, pump, punctured, put, ran,
      ribs, roommate, shoulder, slashed, store, stuck, sucked, under, wound, wrist]}
  - signs: {type: STAB, points: 1, facts: [a barbecue, a building, a business, a landmark, a law agency,
      a medical complaint, a road, a room, a swimming pool, a whole building, an agency, an agency asking, an ambulance,
      an arranged event, an assault, at the county airport, damage, down, ill or hurt, inside a building,
      inside a structure, lived in, outdoors, rubbish, the attacker gone, the county airport,
      too few patients for an MCI, trapped], words: [across, amb, argument, armpits, attacker, awake, back pain, bar,
      barely, bbq, behind, belly, bike path, box cutter, brother, buddy, by phone, camp, code, collarbone, control, cut,
      dance, deep, dishwasher, dizzy, driver, ear, encampment, face, fare, fight, fork, friend, game, garage, gasping,
      given, goa, grabbed, guard, gurgling, gut, handle, heavy, hiding, holding, honda, ice pick, in chest, in eye,
      in law, in stomach, inmate, jabbed, jammed, knife fight, knife wound, left, left on, located, lot, male, mom,
      mugged, out of, outside, pants, party, pinned, player, pool, rage, rebar, rps, sale, sank, scene secure,
      scratches, side, sister, slumped, speared, stabbing vict, staggered, stairs, sticking, table, teen, thigh, throat,
      thru, transient, victim, wheezing, year old, yom]}
  - signs: {type: STRU-APPLIANCE, points: 5}
  - signs: {type: STRU-APPLIANCE, points: 5, facts: [contained], words: [machine]}
  - signs: {type: STRU-APPLIANCE, points: 4, facts: [a fire and inside, an appliance, an appliance on fire],
      words: [unit]}
  - signs: {type: STRU-APPLIANCE, points: 3, facts: [a fire held, an appliance alight, burning now, inside a structure],
      words: [air fryer, back of, basket, contained, drum, flames, glass, laundromat, microwave, motor, shut]}
  - signs: {type: STRU-APPLIANCE, points: 2, facts: [a drum, a fire in something named, a fire that is out, a fireplace,
      a great deal, a home, an active fire, contents alight, fire, flames, in an appliance, indoors, machinery],
      words: [break room, caught fire, cleaning, closed, clothes, coming from, compressor, contained to, door, fire,
      fridge, ignited, inside, kept, left, on fire, open flame, oven, patio, pellet stove, small, student,
      toaster oven]}
  - signs: {type: STRU-APPLIANCE, points: 1, facts: [a building, a building on fire, a fire indoors,
      a fire that is over, a garage, a load or tires, a room, a room on fire, a smoky building, an electrical fault,
      electrical, going off, hauling, house wiring, inside a building, lived in, loose matter, major aircraft trouble,
      no fire or smoke, put out, setting alight, smoke, smoke from something else, still burning], words: [apt,
      attendant, away from, basement, behind, box, burner, chest freezer, clothes dryer, concrete, confined to, counter,
      cycle, dishwasher, dormitory, doused, drawer, dripping, dryer, electrical, element, forgot, front, graduate,
      grease, hopper, in flames, in there, kitchen, kitchenette, lit, loader, locked, member, not extend, pulled,
      refrigerator, resident, slab, slot, smells like, smoke, smothered, sorority, stay, staying in, stone, to bed,
      toaster, touching, towel, unplugged, use, wall, washer, washer motor, well]}
  - signs: {type: STRU-CHIMNEY, points: 3}
  - signs: {type: STRU-CHIMNEY, points: 6, facts: [a chimney, contained]}
  - signs: {type: STRU-CHIMNEY, points: 5, facts: [a chimney on fire], words: [chimney, flue]}
  - signs: {type: STRU-CHIMNEY, points: 4, facts: [a chimney alight, arcing], words: [roaring]}
  - signs: {type: STRU-CHIMNEY, points: 3, facts: [a fire in something named, a fireplace, a home, an active fire],
      words: [creosote, glow, neighbor, shooting, stack]}
  - signs: {type: STRU-CHIMNEY, points: 2, facts: [a fire held, fire, flames, indoors, no fire or smoke, open burning],
      words: [burned, cap, damper, embers, fire, flames, inside, jet, okay, pipe, sparks, stove pipe, stovepipe, vents,
      wrapped]}
  - signs: {type: STRU-CHIMNEY, points: 1, facts: [a driver, a fire seen, a home alarm maker, a road, a train,
      burning now, embers, everyone has left, in difficulty, inside a structure, rubbish, setting alight,
      smoke from something else, taking hold], words: [above, blue, burning, burning up, camera, caught, caught in,
      chunks, clear, cool, engine, farmhouse, fire out now, firebox, fireplace, flames out, heavy, house, light,
      light smoke, little, nest, out of it, owner, paper, passerby, pellet stove, plow, red, shower, staying in, stone,
      turned, year]}
  - signs: {type: STRUC, points: 8}
  - signs: {type: STRUC, points: 6, facts: [a building threatened]}
  - signs: {type: STRUC, points: 5, facts: [heavy smoke]}
  - signs: {type: STRUC, points: 4, facts: [a room on fire, lived in, smoke seen], words: [barn, door hot,
      full of smoke, getting thicker, going up, homes, lives in, mobile, place, structure, subdivision, woke]}
  - signs: {type: STRUC, points: 3, facts: [a building in flames, a building on fire, a camper,
      a fire beyond its source, a fire in something named, a fire indoors, a garage, a smoky building,
      a structural part, a structure catching, a structure reached, a whole building on fire, an active fire,
      burning now, contents alight, fire, smoke, smoke from something else, smoke in a building, smoke in the structure,
      smoke through the vents, spreading], words: [across, against, burning, casa, ceiling tiles, door, floor, going,
      lamp, level, parking structure, shaking, shop, smoke pouring, stairs, upgrade, warehouse, wheelchair]}
  - signs: {type: STRUC, points: 2, facts: [a building, a chimney, a cooking hood, a fight to put it out, a fire seen,
      a home, a large vehicle, a medical device, a numbered lot, a room, a smell of smoke, a smoke detector,
      a structural part reached, a vehicle alight, a vehicle indoors, a vehicle on fire, a whole building,
      an alarm company, an appliance alight, arcing, caught alight, flames, house wiring, indoors, inside a structure,
      joined on, rubbish on fire, taking hold, windows giving way], words: [ablaze, acetylene, ammo, apt, back of,
      balcony, bay, bedroom, brush, burning up, burns, callback, canyon, carpet, carport, caught, ceiling, chicken coop,
      climbing wall, collector, declined, deputy, detached, dumpster, eaves, elec blanket, embers, employee, evacing,
      female, fence, filling w smoke, fire, flames out, flames up, frame, front door, ft from, garage, garage door,
      garden, getting worse, going up the wall, hair, half, hallway, hay barn, hazy, hot, hot tub, house, houses,
      illegal burn, in flames, in there, interpreter, kitchen, laundry rm, lift, lit up, mattress, medical, mom, motel,
      moving, neighbor, next to, now burning, odor invest, on fire, on roof, out front, paint, paneling, propane tank,
      property, recliner, roof, screaming, shattered, shed, side of, silo, smoke, smoke banking down, solar panels,
      space heater, spread to, sprinklers going off, steps, thruout, tire shop, torch, trailer park, under door, unit,
      unk source, upstairs, user, vacant, venting, went up, whole, window, woke up, wood, woodpile, workshop]}
  - signs: {type: STRUC, points: 1, facts: [a blow, a building filled, a burn out of control, a business, a child,
      a chimney on fire, a commercial system, a fence alight, a fire alarm, a fireplace, a landmark, a large object hit,
      a liquid, a past fire, a reset, a smell of burning, a storm, a tended burn, a yard, an alarm, an appliance,
      an appliance on fire, an area in acres, an elevator, an explosion, an odor check named, an unknown source,
      at the county airport, burning debris, electrical, escaped, everyone has left, filled, fires being set, fuel gas,
      furniture, furniture outside an appliance, gas equipment, getting up, many callers, on foot or bicycle,
      open burning, rubbish, setting alight, someone in the fire, someone inside, still burning, still inside, stuck,
      taking fire, the attacker gone, the county airport, water at the door, water below the door, water flow,
      wild land, wires], words: [above, ac unit, acct, acres, addr, address, alarm co, alarm sounding, all over, alley,
      already, apt bldg, ash, attached, attached to, attic, awning, backed into, barking, bathroom, bed, below,
      between floors, bigger than, bird, black, blazing, bldg, blew up, block, body shop, burg, burner, business,
      cabinet shop, camera, camp, camper, candle, cant get, cant get down, cant get out of bed, cant see across, cat,
      caved, charger, chevy, chimney, choking, cleaner, client, closet, co alarm, coming from, coming out,
      coming out of, cooking off, corner, corral, counts, crackling, curtains, customer, dbl wide, deck, dental office,
      diff, diner, doesnt know where, dog, doorknob, doorway, downstairs, dresser, driveway, dryer, duct, duplex, duty,
      e bike, ebike, end, engulfed, equipment, evacuating, everyone out, everywhere, exhaust fan, extended to, face,
      fell, filling, first, flag, flames, flames showing, flash, flickering, floor vents, frontage, fryer, full time,
      furniture store, gable, gate, generator, going good, going off, gone, grain, granny unit, gray, hall, hand, hard,
      hardware store, haze, head, heat, heavy, heavy smoke, hit, home, hood, horse, hose, hydrant, in back of,
      in front of, in the hood, in the wall, incense, inside, involved, keyholder, laboratory, landed on, lawn, leaving,
      lighter, loading dock, locker, loft, main, man, market, mechanic, melted, mhp, mobile home, motorcycle, motorhome,
      moving toward, nite, no answer at premise, not waking up, number, office, oil, oily, on floor, on oxygen, orange,
      outlet, overhang, owner, packing, pallets, pan, pantry, patio, pipe, planter, post, poultry house, pouring from,
      put it out, put out, quema, reach, rear of, register, regulator, residence, right, rolling, rollup, roofer, rug,
      service drop, service line, several, sfd, shelves, side, side yard, singed, single wide, sleeping, slider, slope,
      smoke activation, smoke det, smoke detector activation, smoke filling, smoke rolling, smoke showing, source unk,
      space, sparks, spreading, sprinkler, squatters, stable, stain, stairwell, started, still flaming, still inside,
      stored, storefront, stove top, strip mall, suv, taped, tasting room, tesla, thawing, thick, thick smoke, thought,
      tipped, told, top, touching, townhouse, travel trailer, trim, trying to, under, under house, under the trailer,
      underneath, up against, up into, use, utility room, vet clinic, victorian, walking, wall, wall behind,
      wall is hot, wastebasket, well involved, wind, winery, wing, wood pile, working fire]}
  - signs: {type: STRUW, points: 1}
  - signs: {type: STRUW, points: 6, facts: [an upgrade asked for]}
  - signs: {type: STRUW, points: 5, facts: [a responder asking]}
  - signs: {type: STRUW, points: 3, facts: [a whole building on fire, a working fire]}
  - signs: {type: STRUW, points: 2, facts: [a building on fire, a fire indoors, a whole building], words: [arrived,
      dwelling]}
  - signs: {type: STRUW, points: 1, facts: [a building, a fire in something named, a home, a room on fire,
      an active fire, fire, flames, inside a building], words: [on scene, single story, upgrade, working fire]}
  - signs: {type: TC, points: 7}
  - signs: {type: TC, points: 6, facts: [several vehicles]}
  - signs: {type: TC, points: 5, facts: [a crash, everyone out]}
  - signs: {type: TC, points: 4, facts: [a collision, a road crash, nobody hurt, off the road, pain], words: [collision,
      driver out, fender bender]}
  - signs: {type: TC, points: 3, facts: [a blow, a driver, a mishap, a vehicle, injuries unknown, landscaping,
      minor aircraft trouble], words: [airbags, atv, blocking, climbed out, clipped, entrance, eval, exit, glass, hedge,
      iphone crash, jeep, lexus, lips, motorcycle, occupants, open line, pain, passenger, prius, rain, rider,
      rider thrown, roundabout, scooter, screech, sedan, shaken, sideswipe, sore, standing outside, stop sign, stopped,
      tapped, teen, unk inj, wants checked, wreck]}
  - signs: {type: TC, points: 2, facts: [a body part, a hydrant hit, a landmark, a responder asking, a road,
      a roadside object hit, a small object, a vehicle impact, an impact, an injury, struck by], words: [abrasions,
      accident, all out, arguing, back hurts, back pain, backed into, bag, belt, brake, bridge, bump, campground, car,
      city bus, clearance, confused, contact, cow, crash, crawled out, cycle, dazed, deer, detection, dizzy, drive thru,
      driver, each, everyone, exchanging info, feed store, fence, fine, gas station, golf cart, guardrail, hill, hurts,
      ifo, impact, in front of, inj, light, low, merge, minor, mph, mva, occs out, offramp, opened door, out of veh,
      passerby, radiator, rear ended, rearended, red, retirement, rolled, school bus, scraped, self extricated, sitting,
      skin tear, snowbank, spun out, suv, thought, tire, uhaul, upright, van, whiplash, windshield, wires, xfer, xwalk]}
  - signs: {type: TC, points: 1, facts: [a business, a camper, a child, a crowd in a collision, a difficulty,
      a fuel source, a large vehicle, a law agency, a likely complaint, a liquid, a liquid spill, a motorcycle,
      a motorcycle called a bike, a patient, a patient ashore, a person, a vehicle off the road, a water problem,
      a wound, an age, an agency, an ambulance alone, an animal, an animal alone, an electrical source, blown, damage,
      everyone has left, gas, ill or hurt, out of the water, outdoors, set off by mistake, someone inside,
      too few patients for an MCI, upended], words: [ago, airbag deployment, all occs out, along, altima, amazon,
      ambulatory, another, antifreeze, arm, at scene, auto, banged up, behind, blew, blu, bollard, bookstore, both cars,
      both out, buick, bump on, bumped, bumped head, bumper, burn, cable barrier, callback, camry, center divide,
      chain reaction, chemical, chp, civic, clear of, clipped by, clubhouse, collided, conscious, construction, coolant,
      corner, cornfield, crash detection, crash notification, crying, curve, cut, dairy queen, damage, daughter, deputy,
      dodge, dribbled, elderly, end, equinox, everyone out, facing wrong way, failed, feels, fender, flashers, fluids,
      forehead, forester, fusion, glanced, got out, grape truck, green, grounds, hand, high school, hit, honda,
      horn stuck, house, hydroplaned, hyperventilating, ice, in car seat, in roadway, insurance, involved, jackknifed,
      jso, kia, knee, lac, landscape, lanes, leaking, left, left turn, level, limp, line, lot, mailbox, marker, mc down,
      minivan, mirror, mom, next to, nfd, no response, noise, notification, off line, officers, okay, on board,
      on its wheels, on ramp, on shoulder, on the highway, operator, out of, out of car, outside, parked car,
      parking lot, passing, pickup, plots, preg, pregnant, pulled into, pulled out, pulling out of, pump, ram, ran,
      ran into, rear end collision, released, rollover, seat, seatbelt, shaky, shook, sidewalk, silverado, slid on ice,
      slow, somewhere, speed, squad, standing, standing by, stay, steam, stiff, stony point, struck by, tahoe,
      tailgaters, talking, tangled, tapped by, taxi, thats, tipped, tools, tow truck, tractor, traffic accident,
      trailer, truck, two cars, uber, unhitched, versus, vineyard, wagon, walking, walking around, water everywhere,
      wet, wrist, yof]}
  - signs: {type: TC-EX, points: 7}
  - signs: {type: TC-EX, points: 7, facts: [trapped]}
  - signs: {type: TC-EX, points: 4, facts: [a collision, a high mechanism, a severe collision, buried,
      extrication named, head on, more than enough patients for an MCI], words: [cab, pedals, semi]}
  - signs: {type: TC-EX, points: 3, facts: [a crash, a large object hit, a road crash, a rollover, a vehicle,
      a vehicle off the road, several vehicles, someone beneath, still inside, stuck], words: [against, broadsided,
      bystanders, cant move, concrete, dash, driver not, fwy, guardrail, hanging by, impaled, inside, jaws, leg, mva,
      on its roof, on its top, passenger, pinned by dash, rollover, roof, seatbelt, steering wheel, tbone, tumbled,
      under, upside down, victim, wreck, wrong way driver]}
  - signs: {type: TC-EX, points: 2, facts: [a body part, a crowd in a collision, a driver, a fall, a large vehicle,
      a life threat, a mishap, a person, a pileup, a road, a roadside object hit, a structural part, a utility pole,
      a vehicle impact, an electrical source, an impact, an unknown source, many callers, only things down,
      someone stuck, upended, water at the door], words: [abutment, axle, belt, bent, big rig, blocked, bottom, bridge,
      cant get, car, caught under, crash, crossing, doesnt know where, door, doors jammed, driver, drivers side, dump,
      dump truck, ejected, entraped, first, folded, forester, fracture, front, gin, guy wire, headlights, hit, hurt,
      in culvert, in there, injured, interstate, kids, kind, lap, ledge, log, metal, mtn, nose, on top of, out back,
      pain, part, pickup, pileup, pinned, power pole, pulled, pushed, roll over, rolled, rolled once, rolling,
      screaming, side, slid, slumped, smashed, still inside, straight, t bone, through, tipped, tipped over, tire,
      to the seats, traffic, turned, unresp, van, waving, went under, wheels, window, wine, woman]}
  - signs: {type: TC-EX, points: 1, facts: [a blow, a child, a collapse, a collapse of a structure, a crowded vehicle,
      a fire crew, a fire seen, a likely complaint, a patient, a patient ashore, a perch, a road hazard, a tree,
      a vehicle on fire, a welfare check, an animal, an animal alone, an injury, an underride, at the county airport,
      caught by a limb, coming to ground, damage, digging, down, going off, heavy plant, in difficulty, indoors,
      knocked over, off the road, smoke after a crash, someone inside, still going on, trapped by fire, vegetation,
      wild land], words: [accident, across, airbags, all over, arcing, arm, awake, back of, backhoe, bad, banging, bank,
      belly, below, blaring, body, buckled, bus, cabinets, camry, canal, cant feel, cant get door open, cant get out,
      carrier, cart, casino, catching fire, cement mixer, check on, chest, collision, console, convertible, corolla,
      counts, crashed, critical, crushed, curve, cut on, dam, dashboard, divider, doors wont open, down, dozen, drug,
      embankment, end over end, entrapment, everybody out, feet, fender bender, fire and ems, firefighters, flew,
      flipped, floorboard, free, freightliner, front of, fuse, girl, gone, grandma, grape, hand, hatch, held,
      high speed, hood, hurting, hwy speed, icy, in road, in the trees, into vineyard, intrusion, jammed, jeep, kick,
      lady, landed, landed on, last night, least, leave, left, left turn, log truck, lost, male, man, median, moaning,
      moving, mph, next county, nosebleed, not moving, nurse, oak, occupants, odyssey, on its side, on ramp, on scene,
      oncoming, operator, overdue, overpass, overturned, peeling, people, pillar, pinned by, plots, pouring from, pts,
      rail, ran, ran over, rear, rear of, redwood, rider, rolled into, rolled several times, roof peeled, scattered,
      seat, sedan, sensor, several, side of, sky, slid off, slide, slumped over, solo, soul, sparks, spinning, split,
      spud, spun, star, staying in, steer, still hearing, still in, still in it, stone, stopped, stuck, stuck under,
      suv, teen, third, thrown, thru, top, top of, tossed, tractor, trailer, trapped, tree, truck, trunk, trying to,
      turned over, unable to get out, under semi, underneath, unk inj, upgrade, versus, visitor, voice, w pin, wall,
      water tender, wedged, wheels up, whole, windshield, woods, wrapped around, wreckage, zone]}
  - signs: {type: TESTFIRE, points: 5}
  - signs: {type: TESTFIRE, points: 8, facts: [an alarm test, out of service]}
  - signs: {type: TESTFIRE, points: 5, facts: [an alarm], words: [fire drill, offline, taking]}
  - signs: {type: TESTFIRE, points: 4, facts: [a business], words: [alarm, doing, test, til]}
  - signs: {type: TESTFIRE, points: 3, facts: [a plan, sprinklers], words: [city hall, fire alarm, hrs, inspection,
      on test, repair, system on test, tech, until]}
  - signs: {type: TESTFIRE, points: 2, facts: [a fire alarm, a home, a landmark, a notice, a technician,
      a whole building, digging], words: [acct, annual, apt, disregard, disregard signals, engineering, hall,
      horns strobes, hospital, out of service, panel, practice, put, sounding, sprinkler, swap, system offline,
      tech on site, tried]}
  - signs: {type: TESTFIRE, points: 1, facts: [a building, a care facility, a hint of illness, a smoke detector,
      hauling, set off by mistake, water flow], words: [afternoon, care home, dispatch, disregard all, do not dispatch,
      done, exercise, fire system, holding, ignore, in case, life, mall, mgr, monitored, no response needed, notified,
      oos, pulled, pulled the alarm, purpose, ringing, school, service, set off, smoke det, system, ten, tenant, three,
      today, warehouse, waterflow, welding, working on]}
  - signs: {type: VEG, points: 5}
  - signs: {type: VEG, points: 4, season: fire}
  - signs: {type: VEG, points: 6, facts: [many callers]}
  - signs: {type: VEG, points: 4, facts: [spreading, vegetation, vegetation on fire, wild land], words: [chain, draw,
      dry, veg]}
  - signs: {type: VEG, points: 3, facts: [a height or hollow, a tended burn, a tree, an active fire, an area in acres,
      burning vegetation, heavy smoke, smoke from the land, unusual weather], words: [brush, dry grass, fire, flames,
      going up, got away, grass, hill, meadow, median, moving, range, running, sparks, timber, uphill, wind]}
  - signs: {type: VEG, points: 2, facts: [a battery, a building in flames, a burn out of control, a distant view,
      a fast flow, a fence, a fire in something named, a large vehicle, a past fire, a significant fire, a storm,
      a trail, an impact, arcing, burning debris, burning now, caught alight, escaped, far off, fire, flames, machinery,
      open burning, open country, setting alight, smoke, still burning, taking hold, vegetation reached,
      vegetation threatened, wires], words: [above, acres, across, ahead, all week, behind, bounce, brown column,
      building fast, burning, caught, chaparral, cheatgrass, chp, climbing, crowning, cut, darker, disking, down canyon,
      dragging, duty, escaped, eucalyptus, fire jumped, forest fire, getting bigger, going, going now, gone, growing,
      gusts, hard, header, heading, high wind, hills, in the trees, jumping, large, lit, losing, manzanita, mile,
      mowing, mylar balloons, neighbor, new start, north, now out, pasture, pole, reached, running hard, sees fire, set,
      shoreline, size, sky, spotting, spreading, started, started fire, stomping, straight, stuff, taking off, thick,
      threw, thru, toward, train, weeds, wide, wider, wildland, woods, yard]}
  - signs: {type: VEG, points: 1, facts: [a building on fire, a burn in hand, a burn to record, a camper, a column,
      a difficulty, a fire seen, a fire that is out, a perch, a planned burn, a roadside object hit, a small object,
      a smell of smoke, a smoke check named, a spill, a tool, a train, a tree alight, a vehicle alight,
      a vehicle breakdown, a vehicle on fire, a whole building on fire, an animal alone, an assault,
      an electrical source, an electrical source alight, arson, at the county airport, blown, easy to reach, embers,
      everyone out, hard to reach, heavy plant, landscaping, loose matter, not lived in, off the road, on the rocks,
      only things down, outdoors, past a fire line, put out, rubbish, rubbish on fire, some way off, still water, stuck,
      taking fire, the attacker gone, the water is moving, water], words: [abandoned, across valley, aircraft, along,
      annadel, another, anymore, ash, asthma, away, baler, bank, base, battery, bbq, beating, below, better, big,
      blackberries, blade, blew, boat, bone, bottom, brown smoke, brush pile, bunch, burn barrel, burn pile, burned,
      cabinets, called to, campfire, campground, cancel, cant stop it, capt, car, carried, cattle, chipper, cigarette,
      column, community, compost, cotton, cow, crew, crossing, dark, deck, directions, dirt, disc, down hill, drone,
      dry brush, dry field, dune grass, east, electrical, embers, evacuating, everywhere, extinguisher, fall, fast,
      field, fir, fire is out, flank, flare, forestry, full, fuse, geysers, guy wire, half, hay bales, hayfield, headed,
      holding, in flames, in open, involved, knob, landed in, landfill, landing, lantern, leaf pile, left, life,
      lightning, lit up, live wire, log, log truck, long, lookout, marsh, match, metal, mos, moving fast, mower, mph,
      mtn, next to, now burning, oak, oak woodland, on fire, orange, outside the line, over the bank, over the hill,
      over the line, parked, past, pastor, pilot, pine, pine straw, preserve, prob, pullout, pump house, quick, racing,
      ravine, rekindle, relayed, rest area, ridge, rim, rising from, roadside, rock, rocket, ros, running into,
      running up bank, season, shovel, side, siding, size of, skirting, slash, slash piles, slope, smoke, smoke check,
      smoke column, smoker, smoking, spot, spot fires, spots, spreading into, stay, steep, stroke, struck, substation,
      tall, tall grass, tank, target shooters, target shooting, thick smoke, threatened, tipped, took off, tracks, tree,
      tried, trucker, under, warning, weedeater, well, west, whole, willows, xmas tree farm, yds, yesterday]}
  - signs: {type: VEG-WINTER, points: 8, season: off}
  - signs: {type: VEG-WINTER, points: 4, facts: [burning vegetation, vegetation, vegetation on fire], words: [patch]}
  - signs: {type: VEG-WINTER, points: 3, facts: [a burn out of control, a fire in something named, a tended burn,
      an active fire, an area in acres, escaped, fire, flames], words: [burning, dead, grass, low, slow, small, veg,
      weeds]}
  - signs: {type: VEG-WINTER, points: 2, facts: [a height or hollow, off the road, open burning, open country,
      taking hold, vegetation reached, vegetation threatened, water, wild land], words: [across, behind, bigger than,
      blackberries, brush, cattails, caught, control burn, creeping, crept into, damp, duff, edge, fire, flames, green,
      leaves, neighbor, on fire, on road, pond, quarter acre, size, size of, spreading, woods]}
  - signs: {type: VEG-WINTER, points: 1, facts: [a burn to record, a difficulty, a planned burn, a significant fire,
      a trail, a tree, a tree alight, burning now, caught alight, contained, far off, hot ashes, not lived in, outdoors,
      rubbish, setting alight, smoke from the land, spreading, still water], words: [acres, along, area, ashes, bales,
      barely, berry, beside, bluff, broom sedge, calm, dumped, few, field, flare, ground, half acre, hay, hollow, hose,
      in ditch, leaf, levee, levee bank, lit, mailbox, meadow, model, mostly, moved, moving, mtn, oak, off the trail,
      over the bank, owner, rain, slough, slowly, smoldering, table, tracks, tree, underbrush, wet, wood]}
  - signs: {type: VEGW, points: 1}
  - signs: {type: VEGW, points: 5, facts: [an upgrade asked for]}
  - signs: {type: VEGW, points: 4, facts: [a responder asking]}
  - signs: {type: VEGW, points: 3, facts: [burning vegetation, vegetation], words: [fire]}
  - signs: {type: VEGW, points: 2, facts: [a fire crew, a working fire, vegetation on fire], words: [city, creek,
      engine]}
  - signs: {type: VEGW, points: 1, facts: [a fire in something named, an active fire, fire, running water,
      the water is moving, water], words: [at scene, bump, grass]}
  - signs: {type: VEHF, points: 6}
  - signs: {type: VEHF, points: 5, facts: [a vehicle on fire]}
  - signs: {type: VEHF, points: 4, facts: [a motorcycle, a vehicle, a vehicle alight], words: [in street, pulled over]}
  - signs: {type: VEHF, points: 3, facts: [a driver, a fire in something named, a vehicle smoking, fire, smoke],
      words: [auto, bed, dash, far, hood, jumping, minivan, on shoulder, pickup, riding mower, sedan, smoking, started,
      steer, went up, wheel well]}
  - signs: {type: VEHF, points: 2, facts: [a landmark, a road crash, an active fire, an agency, arcing, burning now,
      everyone out, flames, heavy smoke, nobody hurt, outdoors, smoke seen, the building is clear of it],
      words: [abandoned, all out, and then, backfired, banging, black, bmw, car, cart, clear of, coming out of,
      cul de sac, curb, end, end of, engine compartment, exit, fire, flames, front, golf cart, grill, grounds, harley,
      honda, intersection, jeep, jetta, middle, occupants, okay, on fire, overheated, owner, path, plastic, popping,
      ride, seat, side by side, sitting, suv, trapped, trooper, under hood, underneath, veh]}
  - signs: {type: VEHF, points: 1, facts: [a battery, a column, a crash, a fire and inside, a fire crew, a leak,
      a load or tires, a road, a small object, an appliance on fire, an arranged event, an odor, caught by a limb,
      contents alight, fires being set, furniture, hauling, no fire or smoke, on foot or bicycle, only an odor,
      setting alight, smoke in a building, smoke outdoors, spread to vegetation, still burning, stuck, taking fire,
      taking hold, wiring outdoors], words: [atv, away from, bare, battery, before it, belongings, boat ramp, boxes,
      bug, buick, burning, bus stop, car wash, caravan, caught, caught fire, center divide, civic, clear, closed,
      column, crowd, department, dirt, dirt bike, dog, dripping, driver, driver out, eng comp, engine, everyone out,
      filming, full, fully engulfed, fully inv, fully involved, going, house, in open, jno, job, kia, kick, light,
      locked, lot, mail, malibu, moped, motorcycle, motorist, muddy, nissan, occs out, offramp, old, on pavement,
      on ramp, onstar, out now, out of, overpass, park, paved, pit, plaza, plowed, prius, pulled, pushed, ranger, red,
      relayed, rest area, rhs, rider, rode, scooter, side of hwy, small, smoke, smoke pouring, smoking heavily, sonata,
      standing, starting to go, stopped, subaru, subscriber, tesla, throwing, tire, tires, toll, trunk, turnout,
      unoccupied, waiting, warm, well, wheels, window]}
  - signs: {type: VEHFUL, points: 5}
  - signs: {type: VEHFUL, points: 6, facts: [a large vehicle]}
  - signs: {type: VEHFUL, points: 4, facts: [a vehicle alight], words: [cab, rear, tractor trailer]}
  - signs: {type: VEHFUL, points: 3, facts: [a confined space, a crowded vehicle, a vehicle, a vehicle on fire,
      a vehicle smoking, burning now, everyone out, fire, flames, smoke], words: [box truck, deck, dump truck,
      motorhome, passenger, travelers]}
  - signs: {type: VEHFUL, points: 2, facts: [a fire crew, a fire in something named, a fuel source, a road,
      an active fire, burning debris, hauling, nobody hurt, not lived in, smoke seen, taking hold], words: [big rig,
      both out, brakes, burning, caught, caught fire, cement mixer, city bus, combine, cotton, driver, driver out,
      driving, engine, evacuated, fridge, garbage truck, hauling, load, log truck, on fire, on top, paper, peterbilt,
      quarry, reefer, rental, safe, scales, school bus, semi, tires, truck stop, winnebago]}
  - signs: {type: VEHFUL, points: 1, facts: [a camper, a driver, a load or tires, a rollover, a vehicle off the road,
      a whole building on fire, an animal alone, blown, caught alight, digging, everyone has left, fuel gas,
      gas outdoors only, heavy smoke, loose matter, outdoors, rubbish, rubbish on fire, setting alight,
      several vehicles, upended, vegetation reached], words: [axle, behind, bottom, carrier, catching, class, clear,
      doubled, driven, engine compartment, fire, flames, floor, fully involved, fwy, going, going into, hay truck,
      hopper, in flames, line, lit, on board, operator, paved, picker, propane, quarter, row, semi trailer, shoulder,
      side, sleeper, smoking, split, tow, transit bus, traveling, truck, unhooking, use, yard]}
