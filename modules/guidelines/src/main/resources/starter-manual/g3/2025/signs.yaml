# Written by SignsFit from the labelled calls. Do not edit it by hand.
rules:
  - signs: {type: ACTSHTR, points: 4}
  - signs: {type: ACTSHTR, points: 8, facts: [a shooting]}
  - signs: {type: ACTSHTR, points: 7, facts: [still going on]}
  - signs: {type: ACTSHTR, points: 6, facts: [gunfire], words: [active shooter]}
  - signs: {type: ACTSHTR, points: 5, facts: [a gun, several patients]}
  - signs: {type: ACTSHTR, points: 4, facts: [an active shooter], words: [firing at]}
  - signs: {type: ACTSHTR, points: 3, facts: [a business, a person, an arranged event, firing], words: [employee,
      gunman, man, shooting, walking]}
  - signs: {type: ACTSHTR, points: 2, facts: [a building, a perch, a room, a stand, a whole building, indoors,
      inside a building, trapped], words: [crowd, everybody, guy, hiding, keeps shooting, mall, pulled, rifle, round,
      running, shot, shots, treeline]}
  - signs: {type: ACTSHTR, points: 1, facts: [a blow, a fall, a landmark, a law agency, a law operation,
      a likely complaint, an injury, damage, down, inside a structure, many callers,
      more than enough patients for an MCI, upended, violence], words: [ankle, balloon, banging, barricade, bleachers,
      cant talk, closet, college, coming from, concert, county, customer, few, fire alarm, firing, food court, fridge,
      headed toward, high school, hit, hospital, kick, library, line, little league, loading dock, locked in, male,
      multiple callers, offices, on roof, ongoing, open line, or more, parents, person, picking, rapid, room, screaming,
      shooter, shooting people, shopper, so advised, still going, student, thought, thru, twisted, upright]}
  - signs: {type: ALERT 1, points: 3}
  - signs: {type: ALERT 1, points: 8, facts: [minor aircraft trouble]}
  - signs: {type: ALERT 1, points: 7, facts: [an aircraft]}
  - signs: {type: ALERT 1, points: 5, words: [light]}
  - signs: {type: ALERT 1, points: 4, words: [sob]}
  - signs: {type: ALERT 1, points: 3, facts: [at the county airport, the county airport], words: [cirrus, hrs, landing,
      unsafe gear]}
  - signs: {type: ALERT 1, points: 2, facts: [a liquid, an aircraft crash], words: [aircraft, alternator, cessna, door,
      down, fine, fuel, minor, piper, precautionary, rough running, souls, tower]}
  - signs: {type: ALERT 1, points: 1, facts: [Alert 1 named, a difficulty, a fire crew, a hint of illness, an appliance,
      house wiring, stuck, trapped], words: [bonanza, county airport, crash, engine, expect, field, flyby, green,
      handle, min, mooney, normal, nose gear, pilot, precaution, returning, small, stuck]}
  - signs: {type: ALERT 2, points: 4}
  - signs: {type: ALERT 2, points: 9, facts: [an aircraft]}
  - signs: {type: ALERT 2, points: 7, facts: [major aircraft trouble]}
  - signs: {type: ALERT 2, points: 4, facts: [Alert 2 named, the county airport], words: [gliding]}
  - signs: {type: ALERT 2, points: 3, facts: [a boat on fire, at the county airport, spreading], words: [engine,
      gear will not, left]}
  - signs: {type: ALERT 2, points: 2, facts: [a fire crew, a spill over the limit, a vehicle alight, a vessel],
      words: [aircraft, eta, failure, landing, on fire, pob, private, total, trying to]}
  - signs: {type: ALERT 2, points: 1, facts: [a difficulty, a fire in something named, an aircraft alight, an elevator,
      fire, flames, heavy smoke], words: [barely, belly landing, cockpit, down, elevator, engine quit, fuel, hyd,
      inbound, losing, lost, mayday, piper, plane, plans, rwy, souls, talking, wheels, wife, will belly land]}
  - signs: {type: ALERT 3, points: 4}
  - signs: {type: ALERT 3, points: 10, facts: [an airliner]}
  - signs: {type: ALERT 3, points: 7, facts: [an aircraft]}
  - signs: {type: ALERT 3, points: 5, facts: [the county airport]}
  - signs: {type: ALERT 3, points: 4, facts: [at the county airport]}
  - signs: {type: ALERT 3, points: 3, words: [airliner, commercial flt, eta, hydraulic failure, shut]}
  - signs: {type: ALERT 3, points: 2, facts: [an aircraft alight, major aircraft trouble], words: [cabin, prob, runway,
      smoke]}
  - signs: {type: ALERT 3, points: 1, facts: [an animal alone, minor aircraft trouble, smoke, smoke in a building],
      words: [airline, alaska, engine, gear, inbound, nose gear, returning, sonoma county airport, stuck]}
  - signs: {type: BOATACC, points: 5}
  - signs: {type: BOATACC, points: 7, facts: [a vessel]}
  - signs: {type: BOATACC, points: 6, facts: [a boat crash]}
  - signs: {type: BOATACC, points: 4, facts: [the ocean, water]}
  - signs: {type: BOATACC, points: 3, facts: [a fast flow, a mishap, a person, a rollover, ill or hurt, in difficulty,
      moving water, on the rocks], words: [boat, knocked out, ramp, ran, ran aground, rider, stern]}
  - signs: {type: BOATACC, points: 2, facts: [a blow, a body part, a perch, a tree, an impact, capsized, damage],
      words: [cant feel, current, dock, floating, hit, hurt, jet ski, leg, made, ocean, on rocks, pile, pontoon,
      property, rowers, sea]}
  - signs: {type: BOATACC, points: 1, facts: [a crash, a driver, a large object hit, a leak, a life threat, an injury,
      coming to ground, down, everyone out, in the water, major aircraft trouble, not moving, pain, running water,
      someone beneath, something came down, still water, the shore, the water is moving, too few patients for an MCI,
      trapped, upended, vegetation], words: [aboard, all out, arm, banging, bank, bass boat, behind, big, canoe, cold,
      crab boat, dead, deck, dismasted, driver, flat, flipped, girl, going to, grandpa, hand, hanging on, hard, head,
      head lac, held, holding, houseboat, hull, jon boat, kayak, lake, launch, levee, man, mayday, pieces, point,
      ran into, relayed, river, sailboat, sandbar, slammed into, snagged, speed, stump, swell, together, tow, trapped,
      under, underneath, up the bank, uscg, versus, wake, woman, yacht, yelling]}
  - signs: {type: BOATFIRE, points: 3}
  - signs: {type: BOATFIRE, points: 6, facts: [a boat on fire, a vessel]}
  - signs: {type: BOATFIRE, points: 5, words: [slipped]}
  - signs: {type: BOATFIRE, points: 4, facts: [an active fire, flames, the ocean]}
  - signs: {type: BOATFIRE, points: 3, facts: [a fire in something named, fire, still water], words: [aboard, crab boat,
      moored]}
  - signs: {type: BOATFIRE, points: 2, facts: [a fall, a large vehicle, a liquid, smoke, water], words: [burning, dock,
      drifting, empty, flames, harbor, launch, on fire, people, sailboat, shore]}
  - signs: {type: BOATFIRE, points: 1, facts: [a building on fire, a fire indoors, a hint of illness, a home, a person,
      a water problem, an appliance on fire, an electrical fault, in difficulty, in the water, lived in, setting alight,
      the shore, the water is moving], words: [bay, cabin cruiser, canopy, caught, closed, coach, cove, engine, family,
      fell, flare, fuel, hatch, house, houseboat, in flames, jetty, marina, melted, middle, pontoon, river, row, team,
      trawler, went up, wheels]}
  - signs: {type: C1000, points: 5}
  - signs: {type: C1000, points: 8, facts: [an aircraft, an aircraft crash]}
  - signs: {type: C1000, points: 6, words: [tail]}
  - signs: {type: C1000, points: 5, facts: [another airfield]}
  - signs: {type: C1000, points: 4, facts: [a crash, a trail, coming to ground, vegetation, wild land]}
  - signs: {type: C1000, points: 3, facts: [a perch, a tree, an impact, damage], words: [basket, crashed,
      hot air balloon, plane, ultralight]}
  - signs: {type: C1000, points: 2, facts: [a large object hit, a life threat, everyone out, far off, ill or hurt,
      not moving, upended, wires], words: [airplane, broke, cessna, cloverdale, dragging, ground, guy, hard, hit,
      in the trees, sputtering, sticking, straight, strip, went down, wing, wreckage]}
  - signs: {type: C1000, points: 1, facts: [a building on fire, a confined space, a difficulty, a fall,
      a fire in something named, a fire seen, a height or hollow, a hint of illness, a likely complaint,
      a patient ashore, a person, a structural part reached, a whole building on fire, an electrical source,
      burning vegetation, capsized, down, fire, flames, indoors, off the road, open country, pain, setting alight,
      someone not moving, still inside, stuck, too few patients for an MCI, vegetation on fire], words: [aboard,
      all over, apart, behind, both out, burning, chopper, chute, cracking, crop duster, dropped, dry grass, end of,
      engine, fell, field, flipped, fresh, groaning, helicopter, house, hurt, inside, island, jet, lake, landed on,
      landing, low, mountain, not moving, number, orchard, out of, passenger, pasture, pilot, power, put, ran off,
      redwood, ridge, roof, rwy, sheep, short, small, sonoma, strapped, touching, tour, training, tree, upside down,
      vineyard, walking]}
  - signs: {type: C11, points: 4}
  - signs: {type: C11, points: 11, facts: [an explosion]}
  - signs: {type: C11, points: 5, words: [blew up, explosion]}
  - signs: {type: C11, points: 4, facts: [no fire or smoke], words: [loud boom]}
  - signs: {type: C11, points: 3, facts: [an unknown source, far off, some way off], words: [apart, flash, left,
      loud explosion, shook windows, toward]}
  - signs: {type: C11, points: 2, facts: [a building, a height or hollow, arcing, blown, down, lived in, many callers,
      outdoors, setting alight], words: [big, boom, burning, felt, house, like a bomb, shook, shook the house, window,
      worker]}
  - signs: {type: C11, points: 1, facts: [a hint of illness, a home, a landmark, a likely complaint, a whole building,
      an injury, more than enough patients for an MCI, rubbish, running water], words: [alley, blast, blew, blown,
      boiler, burst, complex, concussion, device, door, down, everywhere, family of, going, ground, huge, industrial,
      laundry, lives there, mailbox, nothing seen, peeling, plant, scalded, skin, tracks, unk origin, unk source,
      went off, yard]}
  - signs: {type: CHAPLAIN, points: 4}
  - signs: {type: CHAPLAIN, points: 10, facts: [a chaplain]}
  - signs: {type: CHAPLAIN, points: 6, words: [chaplain]}
  - signs: {type: CHAPLAIN, points: 4, facts: [earlier], words: [family, page]}
  - signs: {type: CHAPLAIN, points: 3, words: [callout, chaplin, death notification, deceased, earlier, family of,
      spouse, widow]}
  - signs: {type: CHAPLAIN, points: 2, facts: [a medical complaint, a person, an agency, an agency asking],
      words: [care, case, code, death, department, harbor, residents, scene, so on scene, station]}
  - signs: {type: CHAPLAIN, points: 1, facts: [a fire crew, a law agency, a patient ashore, a swimmer, a vessel, an age,
      ill or hurt], words: [capt, coroner, crew, firefighters, parents, passed, pastor, side, sitting, weekend]}
  - signs: {type: CONTROL, points: 4}
  - signs: {type: CONTROL, points: 5, facts: [a burn in hand, a burn to record, a tended burn], words: [prunings,
      today]}
  - signs: {type: CONTROL, points: 4, facts: [a planned burn, vegetation], words: [calls, permit, state parks]}
  - signs: {type: CONTROL, points: 3, facts: [a permit, open burning], words: [doing, ignition, lighting, okay, site]}
  - signs: {type: CONTROL, points: 2, facts: [a trail, an agency, an area in acres, flames, wild land], words: [air,
      brush pile, burn, crew, done, farmer, field, forestry, monitored, slash piles, started, stubble, water]}
  - signs: {type: CONTROL, points: 1, facts: [a fire in something named, a landmark, a large vehicle, an active fire,
      an unshared event, burning vegetation, contained, fire, outdoors, setting alight, vegetation on fire, water],
      words: [above, ag burn, attended, boat launch, boss, burning, burning off, eight, expect smoke, landowner, log,
      no response needed, orchard, pile, prescribed burn, preserve, ranch, rancher, rx burn, staff, told, torch, unit,
      until, wks]}
  - signs: {type: DEBF, points: 6}
  - signs: {type: DEBF, points: 5, facts: [landscaping]}
  - signs: {type: DEBF, points: 4, facts: [burning debris, rubbish, rubbish on fire], words: [away from, bus stop,
      concrete, garbage truck, plaza, warming fire]}
  - signs: {type: DEBF, points: 3, facts: [a landmark, an active fire, fire, furniture outdoors, open burning,
      smoke from something else], words: [basketball court, box, cig, clump, decorative, dumpster, ft from, garbage,
      in street, itself, lighting, lit, lot, mulch, pile, rubbish, set on fire, smoking, trash can, truck]}
  - signs: {type: DEBF, points: 2, facts: [a fire in something named, a law agency, a road, a tended burn,
      an encampment, contents alight, debris on the road, electrical, filled, flames, furniture outside an appliance,
      gas from a vehicle, loose matter, nobody hurt, outdoors, setting alight, smoke], words: [burning, cardboard,
      center, cigarette, couch, curb, drive thru, far, grill, gutter, in median, island, kiosk, mattress, middle,
      on fire, pile burning, planter, raked, recycle bin, roll off, roundabout, shingles, sidewalk, small, toter,
      transient, trash barrel, wet, xmas tree]}
  - signs: {type: DEBF, points: 1, facts: [a building on fire, a business, a fire crew, a fire indoors,
      a fire that is over, a leak, a perch, a road hazard, a small object, a spill, a tree alight, against the rules,
      an agency asking, an arranged event, burning vegetation, cooking, down, furniture, gas, heavy smoke, hot ashes,
      in an appliance, law and fire named, smoke in a building, smoke outdoors, smoke seen, water], words: [along, bag,
      ball field, ballfield, bare, barrel, bin, black smoke, blacktop, bottle, bus shelter, campus, city, clear of,
      closed, clothes, coming out, cts, cul de sac, days ago, depot, dirt lot, donation, down, downtown, dragging,
      empty lot, end of, entrance, entrance sign, fell, fireworks, flames, gas, grease, heap, hot, hot coals, in open,
      in road, job, junk, landscape, leaves, lid, litter, load, melted, metal, occs out, officer, old, on asphalt,
      ornamental, outdoor, overpass, park, parking lot, parking lot island, paved, police, recycle, rolloff, sand,
      security, shopping center, shrub, site, slot, smoldering, starbucks, still burning, subdivision, target, tire,
      turnout, under, water, well, wood chips, yard]}
  - signs: {type: EMS-DEMO, points: 4}
  - signs: {type: EMS-DEMO, points: 10, facts: [outreach]}
  - signs: {type: EMS-DEMO, points: 5, facts: [an ambulance], words: [ambulance, show and tell]}
  - signs: {type: EMS-DEMO, points: 4, words: [ambulance tour, cub scouts, preschool]}
  - signs: {type: EMS-DEMO, points: 3, facts: [a wound], words: [booth, demo, hands only cpr, medic]}
  - signs: {type: EMS-DEMO, points: 2, facts: [a building, a business], words: [attended, bleeding, display,
      health fair, kids, knife, til]}
  - signs: {type: EMS-DEMO, points: 1, facts: [a blade, a child, a fire seen, a landmark, a person, an age,
      an arranged event, extrication named, trapped], words: [camp, cut, first aid, middle school, national night out,
      pub ed, rig, stopped, student, talking, touch a truck, unit]}
  - signs: {type: FA, points: 5}
  - signs: {type: FA, points: 7, facts: [a fire alarm, an alarm]}
  - signs: {type: FA, points: 6, words: [type]}
  - signs: {type: FA, points: 5, words: [fire alarm]}
  - signs: {type: FA, points: 4, words: [address, alarm sounding, block, business, kind, recording, somewhere]}
  - signs: {type: FA, points: 3, facts: [a signal from an alarm company, an alarm company], words: [acct, alarm,
      auto dialer, bldg, central station, fire, fire signal, nfd, passerby, residence]}
  - signs: {type: FA, points: 2, facts: [an alarm signal, down, far off, on foot or bicycle], words: [alarm co,
      audible fire, automatic fire alarm, creek, disconnected, fire activation, fire alarm activation, going on,
      hung up, location, operator, past, repeating, strobes]}
  - signs: {type: FA, points: 1, facts: [a driver, a hint of illness, a smoke detector, a tree, an agency,
      an alarm gone off, an unknown source, hauling, outdoors, the letters CO, the water is moving], words: [afa,
      alarm fire, audible, audible alarm, automated, called to, came in, campus, cant pinpoint, driving, engine,
      fire alarm signal, fire alarm sounding, going off, horns and strobes, hrs, identified, if its, jogger, listed,
      msg, place, pulled, responder, smoke detector activation, store, third, tree, walnut, zone]}
  - signs: {type: FA-CO, points: 5}
  - signs: {type: FA-CO, points: 9, facts: [carbon monoxide]}
  - signs: {type: FA-CO, points: 7, words: [carbon monoxide]}
  - signs: {type: FA-CO, points: 5, facts: [an alarm, the letters CO]}
  - signs: {type: FA-CO, points: 4, facts: [beeping, nobody hurt], words: [carbon monoxide alarm,
      carbon monoxide detector]}
  - signs: {type: FA-CO, points: 3, facts: [a hint of illness, a home, a home alarm maker,
      a signal from an alarm company], words: [co activation, co alarm, hallway, okay, went off]}
  - signs: {type: FA-CO, points: 2, facts: [a room, a whole building, an alarm gone off, chirping, gas,
      inside a structure, not lived in], words: [alarm co, beeps, boiler rm, co detector, combo, doing, family, feels,
      feels fine, gas, going off, monoxide, normal, plug, reading, restaurant, staff, thats, waiting outside, warning,
      worried]}
  - signs: {type: FA-CO, points: 1, facts: [a bodily feeling, a building, a business, a child, a gas leak, a person,
      an alarm company, an alarm signal, an appliance, far off, gas building up, inside a building, still going,
      too few patients for an MCI], words: [activated, adt, apt, car, couple, crew, ems, everyone, family of,
      family outside, fine, flashing, furnace, hall, hard, host, in alarm, keeps, leaking, level, lit, low, monitored,
      monoxide alarm, nest, not sick, outside, ppm, pts, red, residence, running, shop, shut, sounding, space, truck,
      unit, vivint, well, window]}
  - signs: {type: FA-COM, points: 6}
  - signs: {type: FA-COM, points: 5, facts: [a fire alarm, an alarm]}
  - signs: {type: FA-COM, points: 4, facts: [a business], words: [closed, duct detector, fire alarm, mini storage]}
  - signs: {type: FA-COM, points: 3, facts: [a commercial system, a signal from an alarm company, a smoke detector,
      a whole building], words: [alarm, fellowship, front desk, heat detector, movie theater, signal, smoke head,
      stockroom, west, zone]}
  - signs: {type: FA-COM, points: 2, facts: [a building, a landmark, a reset, a room, an alarm gone off, digging],
      words: [after hrs, area, bank, barrel room, beam detector, bldg, brewery, burg, business, commercial, county,
      detector, elem school, event, fire, fire signal, fog machine, gate, general fire alarm, hampton inn, horns,
      in alarm, johnson controls, keyholder, lobby, office, officer, point, psap, room, security, smoke det, storage,
      taproom, teacher, tire shop]}
  - signs: {type: FA-COM, points: 1, facts: [a child, a fence, a smoky building, a transformer,
      a whole building on fire, an agency, an alarm company, burnt food, far off, inside a structure, machinery,
      no fire or smoke, smoke, smoke from something else, something tripped], words: [activation, afa, animals,
      autozone, burned, center, central station, church, clerk, closed for night, code red, contractor, dance, daycare,
      dental office, department, dollar store, elev, elevator, engineering, evacuated, evacuating, everything, field,
      fitness, front door, general, general alarm, general fire, going, gym, hall, hangar, hardware store, home depot,
      hood, hospital, hotel, industrial, inn, kids, kitchen, kitchenette, knox box, leaving, left, library, location,
      lower level, manual pull, marina, master box, mgr, motel, mult, no answer on premise, no fire needed, not clear,
      notified, nursing home, oper, panel, passerby, per monitoring, pharmacy, plant, playground, popcorn, post office,
      present, pull station, recalled, reset, resp, rtu, sauna, service bay, set off, sewer, showroom, site, smoke,
      smoke signal, stay, steam, strobes flashing, tripped, unk cause, vet clinic, winery, wing]}
  - signs: {type: FA-RES, points: 6}
  - signs: {type: FA-RES, points: 5, facts: [a fire alarm, a home]}
  - signs: {type: FA-RES, points: 4, facts: [a signal from an alarm company, an alarm], words: [condo, detector,
      residence, residential]}
  - signs: {type: FA-RES, points: 3, facts: [a home alarm maker, a reset, a smoke detector, no fire or smoke],
      words: [apt complex, fire alarm, heat sensor, pull station, senior apts, set off]}
  - signs: {type: FA-RES, points: 2, facts: [a building, a care facility, a person, a room, a smoky building,
      a whole building, an alarm company, an alarm gone off, an animal alone, burnt food, smoke from something else],
      words: [alarm, apt bldg, assisted living, attic, audible, babysitter, board and care, brinks, care, caretaker,
      combo, conv hosp, corner, downstairs, duplex, fire, frat, general fire alarm, going off, hardware, heat detector,
      in house, keypad fire, knox box, mobile home, neighbors, nobody home, passcode, pressed, psap, residence hall,
      sfd, signal, smoke, smoke alarm, smoke det, staff, subscriber, townhouse, via, work]}
  - signs: {type: FA-RES, points: 1, facts: [a building on fire, a commercial system, a garage, a law agency,
      a medical alarm, a patient, a small object, a swimming pool, a welfare check, a whole building on fire, an animal,
      beeping, cooking, in an appliance, inside a structure, set off by mistake, smoke, something tripped],
      words: [acct, air, alert, all fine, answered, apt, audible fire, away, bedroom, blaring, blue, burnt toast,
      campus, cause, charred, code, coming out, common, community, comp, director, dog, driveway, elderly fem, engine,
      entry, evacuating, farmhouse, feels fine, fire department, fire zone, first, floor, florida, front desk, garage,
      gate, going, grabbed, group home, guest cottage, hall, heat, home, horns and strobes, house, kids, kitchen,
      laundry rm, left, location, master bedroom, min, monitored, moving, msg, next, not answering, number, occupants,
      officers, oven, owner, panic, people, pool house, private home, pvt, reset, residents, sale, searing, sheep,
      sheltering, shower steam, side, silence, simplisafe, single family home, sleeping, smoke alarm sounding,
      smoke head, smoke zone, sounding, standing, suite, tenant, trailer park, triggered, type, unit, unk cause,
      upstairs, walked out, walker, went off, why, yelling, zone]}
  - signs: {type: FA-RST, points: 5}
  - signs: {type: FA-RST, points: 6, facts: [an alarm]}
  - signs: {type: FA-RST, points: 5, facts: [a reset, no fire or smoke]}
  - signs: {type: FA-RST, points: 4, facts: [a fire alarm, an alarm gone off, set off by mistake], words: [detector,
      kid pulled, walking]}
  - signs: {type: FA-RST, points: 3, facts: [a smoke detector, cooking], words: [alarm, cause, false, fire alarm,
      officers, reset, smoke alarm, whole]}
  - signs: {type: FA-RST, points: 2, facts: [a business, a drug, a fire crew, a home, a room,
      a signal from an alarm company, a structural part, a technician, a whole building, an alarm company, chirping],
      words: [app, attic, bldg, camera, child pulled, evacuated, false alarm, mgr, microwave, nothing showing, panel,
      panel reset, pull box, residence, restored, school, searing, smoke, student, turned]}
  - signs: {type: FA-RST, points: 1, facts: [a blow, a building, a commercial system, a hint of illness, a landmark,
      a permit, a person, a road, an ambulance alone, an appliance, an electrical fault, an odor, burnt food, digging,
      earlier, furniture outside an appliance, inside a building, inside a structure, outreach,
      smoke from something else, someone beneath, something tripped, still going], words: [accidental, activated, air,
      alarm co, all clear, animals, beam detector, bell, bumped by, cant get, cart, chicken, chirping, common,
      continued, contractor, crew, custodian, device, dorm, dripping, dust, earlier, employee, entry, faculty, five,
      fourth floor, gave, going, going off, gymnasium, head, homeowner, horns, house, incense, key, keyholder, kitchen,
      latch, library, lit, living rm, long, maint, neighbors, no emergency, non emerg, normal, nothing seen, on scene,
      owner, permit, place, precaution, principal, pull station, reach, residence hall, returning, ringing,
      second floor, security, server, set off, set off system, shower, shower steam, skating rink, smoke det,
      smoke head, sounding, sprinkler, staff, steak, storm, super, technician, theater, tripped, verified, went off,
      work, wrong]}
  - signs: {type: FA-WF, points: 5}
  - signs: {type: FA-WF, points: 9, facts: [water flow]}
  - signs: {type: FA-WF, points: 5, facts: [an alarm, sprinklers], words: [sprinkler flow]}
  - signs: {type: FA-WF, points: 4, words: [water flow]}
  - signs: {type: FA-WF, points: 3, facts: [a business, a commercial system, a home, a signal from an alarm company],
      words: [alarm, flow switch, level, residential, signal, sprinkler bell, water, water flow alarm, waterflow,
      waterflow alarm]}
  - signs: {type: FA-WF, points: 2, facts: [a blow, a building, a fitting struck, a landmark, a room, a water problem,
      a whole building, an alarm company, an alarm gone off, an alarm signal, damage], words: [bldg, central station,
      condo, drain pipe, enroute, flow, forklift, ringing, riser]}
  - signs: {type: FA-WF, points: 1, facts: [a building threatened, a confined space, a garage, machinery,
      no fire or smoke, water], words: [alarm co, bell ringing, city, corridor, crew, drain, dry system, flow alarm,
      furniture, furniture store, gym, hung, lowes, nobody home, not home, page, parking garage, received, residence,
      responder, side of, sprinkler, sprinkler head, stairs, station, tamper, temp, tower, transmitted, tripped,
      wet system, zone]}
  - signs: {type: GAS-IN, points: 6}
  - signs: {type: GAS-IN, points: 5, facts: [a gas leak, fuel gas], words: [gas]}
  - signs: {type: GAS-IN, points: 4, facts: [a gas odor, an appliance, an odor, broken gas equipment, gas,
      gas equipment], words: [furnace, gas pipe, hissing, natural gas, strong]}
  - signs: {type: GAS-IN, points: 3, facts: [a leak, indoors, inside a building, inside a structure], words: [burners,
      kitchen, knob, leaking, left, pipe, propane, reeks, wall heater]}
  - signs: {type: GAS-IN, points: 2, facts: [a building, a building filled, a fireplace, a room,
      a structural part reached, a technician, a whole building, damage, filled, gas building up, pain], words: [apt,
      basement, crawlspace, dizzy, drill, dryer, fireplace, forklift, full, gas co, gas line, heater, hooked, house,
      inside, jammed, kids, line, plumber, pot, quake, reading, roommate, stove, stronger]}
  - signs: {type: GAS-IN, points: 1, facts: [a blow, a bodily feeling, a business, a camper, a child, a confined space,
      a home, a likely complaint, a meter, a person, an impact, blowing, cooking, everyone out, inside a camper,
      not lived in], words: [air, apart, behind, blowing, boiler rm, boiling, broke, burner, coming from, connector,
      cracked, customer, cut, deli, duplex, evacuate, everyone, feels, filling, flow, gas blowing, gas main, gas valve,
      going, grocery, hanging, headache, home, in house, in the wall, kept, key, killed, leave, left on, living rm, mgr,
      nauseous, nearly, night, of them, oven, pge, range, restaurant, room, rotten egg, school, science, scraped, shop,
      shut, smell of, sorority, spewing, storeroom, strongest, teaching, tech, tenant, thieves, throughout, turned,
      under house, unit, unlit, vacant, water heater, wing, wrong]}
  - signs: {type: GAS-OUT, points: 5}
  - signs: {type: GAS-OUT, points: 5, facts: [a gas leak, a gas odor, fuel gas]}
  - signs: {type: GAS-OUT, points: 4, facts: [a leak, an odor, an odor outdoors, broken gas equipment, gas,
      gas equipment, outdoors], words: [cage, gas, hissing, leaking, patio, pool heater]}
  - signs: {type: GAS-OUT, points: 3, facts: [gas outdoors only], words: [backyard, fence, meter, natural gas, outside]}
  - signs: {type: GAS-OUT, points: 2, facts: [a meter, a spill over the limit, an appliance, an impact, damage,
      digging], words: [curb, driveway, excavator, exchange, fell, fence post, gas service, hose, mower, nicked,
      not home, propane, regulator, roaring, side yard, spewing, tank, thru, valve, venting, yard, yellow]}
  - signs: {type: GAS-OUT, points: 1, facts: [a blow, a home, a landmark, a meter outdoors, a reset, a road,
      a small object, a storm, a vehicle impact, a yard, an animal, an unknown source, blowing, down, far off,
      heavy plant, knocked over, landscaping, lived in, no fire or smoke, on foot or bicycle, running water,
      the water is moving, vegetation], words: [barn, bbq cylinder, bubbling, camp, carried, chapel, creek, crew, deck,
      digging, dirt, dog, elm, faint, far, field, fine, food truck, frost, gal, gas co, gas line, gas pipe, grill,
      grill cylinder, hit, hole, ice, in street, inch, inside, knocked over, lawn, line, lp tank, lpg tank, machine,
      master, mercaptan, outdoor, picnic table, pipe, propane bottle, put, roofer, shut, stinks, strong, torch,
      trailer park, unk source, unk where, vapor, walking, white]}
  - signs: {type: GUNSHOT, points: 5}
  - signs: {type: GUNSHOT, points: 10, facts: [a shooting]}
  - signs: {type: GUNSHOT, points: 7, facts: [a gun]}
  - signs: {type: GUNSHOT, points: 5, words: [fired, hit in, shot]}
  - signs: {type: GUNSHOT, points: 4, facts: [gunfire], words: [round]}
  - signs: {type: GUNSHOT, points: 3, facts: [a body part, a person, a wound, arcing], words: [bleeding, bullet, calf,
      chest, cousin, empty, gsw, handgun, hole, partner, rage, rps, shirt, stray, to er]}
  - signs: {type: GUNSHOT, points: 2, facts: [a blow, a fall, a large object hit, a law agency, a life threat,
      a patient, a patient ashore, a road, a small object, a structural part, a whole building on fire, an age,
      an animal, an explosion, ill or hurt, the attacker gone], words: [about to, and then, bloody, breathing, brother,
      bullet hole, bullet wound, car, car wash, cleaning, coworkers, cyclist, driver, fled, girl, gunshot wound, guy,
      hip, hit, holding, leg, lit up, load, on floor, part, porch, pulled over, put, ranch, self inflicted gunshot,
      shared, shell, shooting vict, shoulder, sting, thru, took, walking, went off]}
  - signs: {type: GUNSHOT, points: 1, facts: [a bodily feeling, a building, a building on fire, a collision, a driver,
      a fire in something named, a fuel source, a home, a landmark, a leak, a likely complaint, a load or tires,
      a medical complaint, a mishap, a stand, a structural part reached, a structure catching, a vehicle,
      a welfare check, an agency, an agency asking, an ambulance, an appliance, an encampment, an impact, an injury,
      an unshared event, at the county airport, down, flames, furniture, furniture outside an appliance, in difficulty,
      inside a building, inside a structure, lying down, not lived in, on foot or bicycle, outdoors, self inflicted,
      struck by, stuck, too few patients for an MCI, violence], words: [accident, alley, ambulance, apt bldg, arm,
      at trailhead, bad, barely breathing, behind, beside, blast, blood, boy, buckshot, bus shelter, by phone,
      bystanders, cap, case, caught, caught in, charger, choking, clerk, crossing, customer, dad, discharged, door,
      down, draw, drive by, driveway, driving, dropped, ear, edge, elderly male, entry, first, flash, foot, friend,
      gas station, gasping, going off, gone, grandma, guard, gunfire, gut, head wound, hit by, home, hunting, husband,
      in chest, in front of, leaking, left, line, lying in, male, market, master, missing, mistook, mom, mult, neck,
      noise, officer, on landline, own, pale, palm, park, parking, party, passed out, pig, popped, pouring, pulse,
      questions, ran off, range, scene secure, secured, several, shooter, shot himself, shotgun, shots, shots fired,
      son, spot, stage, stomach, stopped, susp, suv, tenant, thought, tourniquet, towel, transient, twice, veh, vests,
      wound, yelling, yof, yom]}
  - signs: {type: HAZFULL, points: 1}
  - signs: {type: HAZFULL, points: 6, facts: [an upgrade asked for]}
  - signs: {type: HAZFULL, points: 4, facts: [hazmat named]}
  - signs: {type: HAZFULL, points: 3, facts: [a chemical, a leak]}
  - signs: {type: HAZFULL, points: 2, facts: [a great deal, a tanker], words: [capt, tanker]}
  - signs: {type: HAZFULL, points: 1, facts: [a fire seen, a vapor], words: [acid, cloud, pesticide, railcar, team,
      upgrade, verified]}
  - signs: {type: HAZMAT, points: 6}
  - signs: {type: HAZMAT, points: 7, facts: [a chemical, a spill over the limit]}
  - signs: {type: HAZMAT, points: 6, words: [poison]}
  - signs: {type: HAZMAT, points: 5, facts: [a confined space, a dangerous chemical, a vapor]}
  - signs: {type: HAZMAT, points: 4, facts: [a leak, a liquid spill, carbon monoxide,
      more than enough patients for an MCI], words: [gal, gallons, saddle tank, tank, truck, worker]}
  - signs: {type: HAZMAT, points: 3, facts: [a drum, a great deal, a large vehicle, a liquid, a tanker, off the road],
      words: [ammonia, anhydrous, barrel, block, chemical, cleaner, cylinder, dock, eyes, fog, gas, gasoline, headache,
      label, leaking, pepper spray, plant, pouring out of, sprayer, vapor, vomiting, wine tank]}
  - signs: {type: HAZMAT, points: 2, facts: [a business, a fuel source, a life threat, a likely complaint,
      a medical complaint, a patient ashore, a road, a swimming pool, a train, an assault, an encampment, damage, down,
      gas, machinery, running water, some way off, water], words: [acid, across, bottom, broke, canister, chlorine,
      choking, city, co alarm, cold storage, crew, delivery, diesel, dizzy, drifting, drum, fuming, hatch, hose,
      hundreds of, in the air, lost, mixed, nausea, next, not responding, passed out, pool, rip, running, ruptured,
      sick, slumped, split, spraying, tank car, throat, tote, trailer, whole, wing]}
  - signs: {type: HAZMAT, points: 1, facts: [a body part, a building, a collapse, a collision, a crash,
      a crowd in a collision, a crowded vehicle, a driver, a fire seen, a patient, a person, a room, a severe collision,
      a shooting, a spill at the limit, a vehicle, a vehicle breakdown, a water problem, a whole building, an impact,
      an injury, blown, coming to ground, digging, far off, gas building up, gas from a vehicle, gas outdoors only,
      heavy plant, ill or hurt, in an appliance, indoors, inside a building, inside a structure, minor aircraft trouble,
      no threat of fire, nobody hurt, not lived in, out of service, outdoors, pain, several patients, smoke, spreading,
      struck by, the water is moving, too few patients for an MCI, violence], words: [ankle deep, auger, backhoe,
      bathroom, box, breathing, brown, bug, burning, burns, cant breathe, carbon monoxide alarm, center, church, clear,
      clerk, climbed, clothes, cloud, collapsed, combined, coughing, creek, crowd, crushed, cul de sac, dairy, derailed,
      drooling, dumped, dumping, eating, employee, empty, ems, evacuated, evacuating, exposed, family, filled, flatbed,
      forklift, freight, fumes, gauge, generator, gopher, green, green cloud, gushing, guy, hall, hazards, heating oil,
      hospital, ice, in home, indoors, jar, jug, kerosene, lanes, lying, made, making, man, manhole, men, minor, mva,
      neighbors, not waking up, nozzle, nurse tank, oozing, parcel, picker, pipeline, placard, plane, pool pump,
      pouring from, ppm, produce, pts, puffing, rash, reach, released, removed, rolling, room, sheet, shooting,
      sounding, speared, staff, stay, storeroom, student, tent, threat, toward, train, transformer, trash truck,
      twitching, valve, venting, weeds, went down, white cloud, wife, window, yellow]}
  - signs: {type: HC, points: 7}
  - signs: {type: HC, points: 7, facts: [a spill under the limit]}
  - signs: {type: HC, points: 6, facts: [no threat of fire]}
  - signs: {type: HC, points: 4, facts: [a liquid spill, a tree, a tree down, a water problem, an electrical source,
      down, wires], words: [cracked, gal, leaning, small]}
  - signs: {type: HC, points: 3, facts: [a liquid, a road, a road hazard, gas from a vehicle, loose matter, lying down,
      nobody hurt, outdoors, something fallen], words: [blocking, cable, cleanup, gallons, gas can, hanging, jug, mud,
      old, over the road, parked car, school, spilled, sump pump, wires]}
  - signs: {type: HC, points: 2, facts: [a leak, a manhole, a perch, a small object, a spill, a utility pole, a vehicle,
      gas, no fire or smoke, something feared], words: [across, bead, big, bike, blew, broken, bucket, cellar, couple,
      dinner, driveway, dropped, fell, foot, gasoline, half, in road, intersection, involved, lab, leaking, limb,
      line down, mattress, mercury, motorcycle, oak, overfilled, paint, part, pine, pipe burst, pole, puddle, pump,
      racks, rocks, roof, service drop, shut, sidewalk, sinkhole, snapped, storm drain, teaching, tire, trailer,
      trampoline, tree, type, water, water leaking, wind, xwalk]}
  - signs: {type: HC, points: 1, facts: [a blade, a blow, a camper, a chemical, a confined space, a dangerous chemical,
      a driver, a fall, a fence, a fire reported out, a fire seen, a fire that is out, a garage, a great deal,
      a height or hollow, a landmark, a large vehicle, a motorcycle, a room, a storm, a tree alight, a vessel,
      a whole building, an odor, blown, capsized, cooking, damage, far off, hard to reach, hauling, inside a building,
      knocked over, not lived in, on foot or bicycle, outreach, something came down, water], words: [acres, all over,
      alone, and half, antifreeze, basement, battery, bleach, blind curve, bottle, boulder, box, branch, broke, bumper,
      burned, cable line, came down, ceiling, chainsaw, creek, crosswalk, culvert, cup, curb, dangling, down, drain,
      dripping, droop, earlier, ehs, eta, eucalyptus, failed, fender, flat tire, flew, garage, gas, generator, gone,
      grape, grounds, gutter, guy wire, hall, hay bales, hit, holler, homeowner, homes, ifo, in roadway, kind, kitchen,
      knocked over, lanes, large, laying in, levee, lines, little, lives, low, lying in, madrone, met, mower, off cliff,
      off the road, old fire, on shoulder, or so, owner, parked, passable, phone line, phone pole, phone wire, plate,
      playing, pulled off, pump out, put, quiet, run over, sagging, size, slough, snagged, sounding, stopped, store,
      storm, stuff, thin, threat, top of, toppled, uhaul, unoccupied, walkway, walnut, water in basement,
      water shooting, wide, willows]}
  - signs: {type: HC-LIVE WIRES, points: 6}
  - signs: {type: HC-LIVE WIRES, points: 7, facts: [arcing]}
  - signs: {type: HC-LIVE WIRES, points: 5, facts: [a transformer, an electrical source]}
  - signs: {type: HC-LIVE WIRES, points: 4, facts: [a utility pole, an electrical source alight, wires], words: [arcing,
      jumping]}
  - signs: {type: HC-LIVE WIRES, points: 3, facts: [a manhole, a roadside object hit, a severe collision, a tree,
      a tree down, flames, smoke], words: [blue flashes, buzzing, crossarm, laying on, lines, manhole, mylar balloons,
      on fire, popping, sidewalk, sizzling, smoke, smoking, transformer, wind, wires]}
  - signs: {type: HC-LIVE WIRES, points: 2, facts: [a fence, a large object hit, an active fire, an assault,
      an explosion, blowing, caught alight, down], words: [asphalt, burning, came down, chain, dry grass, exploded,
      flash, lid, lights flickering, line, line down, link, pge vault, pole, power line, primary, puddle, slapping,
      span, sparks, started, throwing sparks, top of, underground, underground vault, versus]}
  - signs: {type: HC-LIVE WIRES, points: 1, facts: [a blow, a business, a collision, a confined space, a crash,
      a fire in something named, a hint of illness, a perch, a road, a road hazard, a significant fire, a small object,
      a spill, an impact, an injury, coming to ground, digging, electrical, embers, fire, gas outdoors only,
      heavy smoke, nobody hurt, outdoors, setting alight, smoke from something else, smoke outdoors, smoke seen,
      something came down, spreading, vegetation reached, vegetation threatened], words: [along, arching, behind, blew,
      blocked, blowing, branch, car, caution, crackling, dairy, down, downed line, dropped, elec vault, electrical,
      embers, every, fence, field, flashing, frontage, glow, grass, green, gusts, hole, in road, in street,
      in the trees, insulation, limb, lost power, notified, on pavement, palm frond, pig, plus, power pole, primaries,
      primary down, rain, ref, rip, road blocked, service drop, shooting, single veh, size of, snagged, snapped, snow,
      spitting, squirrel, staying inside, together, top, touching, traffic, trailer park, tree, weeds, wet, whole, wht,
      yard]}
  - signs: {type: INV-E, points: 6}
  - signs: {type: INV-E, points: 7, facts: [arcing]}
  - signs: {type: INV-E, points: 6, facts: [house wiring]}
  - signs: {type: INV-E, points: 5, words: [sparks]}
  - signs: {type: INV-E, points: 4, facts: [a transformer, an appliance, an odor, no fire or smoke,
      smoke from something else], words: [little, sizzling, unplugged, wisp of smoke]}
  - signs: {type: INV-E, points: 3, facts: [a utility pole, electrical, inside a structure, smoke], words: [ballast,
      buzzing, electrical, hot, humming, plug, small, transformer, turned, wall]}
  - signs: {type: INV-E, points: 2, facts: [a smell of burning, an appliance on fire, an electrical source,
      an unknown source, embers, inside a building], words: [arcing, black, breaker box, crackling, even, gfci, motor,
      phone charger, plate, popping, smoke, sparkler, spitting sparks, switch, throwing sparks, washer, water leaking,
      weatherhead]}
  - signs: {type: INV-E, points: 1, facts: [a blade in, a blow, a building, a fire that is out, a fire that is over,
      a hint of illness, a room, a scorch, a stabbing, a water problem, an appliance alight, an electrical fault,
      furniture, furniture outside an appliance, no threat of fire, put out, smoke outdoors], words: [arching, base,
      behind, blue flashes, board, breaker panel, burning, burnt, bus stop, cant find it, cant locate, carpet,
      ceiling fan, control, cool, cover, disconnected, dripping, exposed, few, fishy, flames, flipped, funny, hot tub,
      knife, left, light switch, lights flickering, making, mark, melted, microwave, next to, noise, noticed, office,
      out front, outlet, panel, plastic, plugged, pole, popped, power, power strip, puff of smoke, quit, rubber,
      scorch mark, shorted, slight, slightly, smoking, spare room, squirrel, staff, still in there, stuck, tag, toaster,
      top of, traveling, twice, use, washer motor, wires]}
  - signs: {type: INV-F, points: 6}
  - signs: {type: INV-F, points: 5, facts: [a tended burn, against the rules, put out]}
  - signs: {type: INV-F, points: 4, facts: [a burn in hand, a fire that is out, a scorch, contents catching, earlier,
      open burning], words: [glow, pile, ringing, stump]}
  - signs: {type: INV-F, points: 3, facts: [a fire reported out, a fire seen, a fire that is over, a yard,
      an active fire, an appliance alight, an illegal burn, burning debris, contained, escaped, no fire or smoke,
      rubbish, smoke, someone burning things, spread to vegetation], words: [barrel, candle, cold, crept into,
      flared up, nite, people, sand, slow, too big]}
  - signs: {type: INV-F, points: 2, facts: [a fire and inside, a fire beyond its source, a fire crew,
      a fire in something named, a great deal, a person, an appliance, an electrical fault, burning vegetation, cooking,
      electrical, embers, fire, flames, loose matter, open country, rubbish on fire, setting alight, still burning,
      still going on, tended, vegetation reached], words: [all out, anon, assistant, bbq, bottle rocket, brush pile,
      burned out, burning leaves, campers, car, check for extension, checked out, chimney, clear, cold to the touch,
      completely out, creek, curtains, custodian, dark, drizzling, fire pit, grass, guy, hollow, in a pit, insulation,
      last night, lint, neighbors, next, no burn day, orange, owner, party, pasture, playground, put it out, school,
      scrap, sink, small, smoldering, soaked, still smoldering, toaster, towel, trash can, under hood, use, yard]}
  - signs: {type: INV-F, points: 1, facts: [a building, a burn to record, a chimney, a chimney on fire,
      a confined space, a fence, a fence alight, a fire indoors, a landmark, a medical complaint, a planned burn,
      a room, a small object, a structural part, a structure catching, a tree, a tree alight, a vehicle on fire,
      a whole building, a whole building on fire, an appliance on fire, an unknown source, arson, contents alight,
      drowning, far off, furniture outdoors, gas, house wiring, in an appliance, indoors, inside a camper,
      inside a structure, landscaping, nobody hurt, off the road, outdoors, smoke from something else, smoke seen,
      spreading, the ocean, unusual weather, vegetation, vegetation on fire, vegetation threatened], words: [after hrs,
      ag burn, allowed, appliance, area, arson, asthma, away from, baking, baseball, battery, beach, behind, black,
      boat, broiler, brush, bulletin, burn barrel, burning, burnt, callers, cant pinpoint, caught fire, charred,
      cold now, completely, construction, contractor, control, cook, cooler, copper, corn, creeping, crept,
      curling iron, door, drone, dumped, earlier, extinguished, extinguisher, fence row, fire, fire department,
      fire going, fire is out, fire put out, fireworks, fourth floor, gas, gravel lot, ground, grounds, happened, hose,
      host, household, ignited, job, juvs, kids, killed, lab, landing, landlord, large, last, leaf litter, leaf pile,
      leaves, lid, lighter, little, making, man, mower, no heat, noticed, old, ongoing, opened fire, overnight, pan,
      passerby, patch, permit, permit burn, power strip, prob, quad, ranger, restroom, roadside, roman candle,
      scorch mark, scorched, set, shingles, siding, singed, site, sitting, slide, smells like, smoke, smoking, soda,
      spent, staff, standing, staying in, stove, stubble, teenager, thats, tires, to the west, tossed, trailer, under,
      wants checked, warm, watch, went out, wet, wires, worker, yellow]}
  - signs: {type: INV-O, points: 6}
  - signs: {type: INV-O, points: 8, facts: [an odor]}
  - signs: {type: INV-O, points: 5, facts: [a chemical]}
  - signs: {type: INV-O, points: 4, facts: [a gas odor, a liquid, an odor outdoors, an unknown source],
      words: [chemical, sweet]}
  - signs: {type: INV-O, points: 3, facts: [arcing, gas, no fire or smoke, nobody hurt], words: [foul, in house, odd,
      polish, solvent, strange, weird]}
  - signs: {type: INV-O, points: 2, facts: [a building, a difficulty, a great deal, an animal alone,
      an odor check named, electrical, fuel gas, house wiring, inside a building, inside a structure, loose matter,
      outdoors], words: [creek, describe, electrical, faint, goes, hot, located, natural gas, noticed, plastic, quiet,
      skunk, smell of, smells like, smoke, stairwell, storm drain, type, vents, yard, year]}
  - signs: {type: INV-O, points: 1, facts: [a business, a confined space, a fire crew, a gas leak, a hint of illness,
      a landmark, a road, a room, a smell of burning, a smell of smoke, a spill, an animal, an appliance,
      an electrical fault, an elevator, far off, open country, the water is moving, vegetation], words: [air, along,
      amount, apt, ballast, bldg, burnt, buzzing, cargo, classroom, corner, determined, door, down, drain, drifting,
      dry, everywhere, exhaust, find, fire department, first, fridge, fuel, funny, gas, heat, heater, hot wire, hrs,
      illness, industrial, jogger, levee, library, light, light fixture, lobby, mailbox, marker, metered, model, nail,
      no sirens, no source, normal, nothing visible, notified, odor invest, odor of, office, outside, paint thinner,
      park, parked, pipeline, popped, propane, receptacle, refrigerator, resident, rotten egg, rubber, several, sewer,
      student, suite, sulfur, tar, test, unk origin, unusual, wants checked, whiff of]}
  - signs: {type: INV-S, points: 6}
  - signs: {type: INV-S, points: 6, facts: [a smell of smoke, smoke]}
  - signs: {type: INV-S, points: 5, facts: [an odor, smoke from the land], words: [light smoke, smoke, thin]}
  - signs: {type: INV-S, points: 4, facts: [a smoke check named, an odor outdoors, far off, no fire or smoke,
      smoke seen], words: [past, puff, single]}
  - signs: {type: INV-S, points: 3, facts: [a road, a smell of burning, a tended burn, an unknown source,
      set off by mistake], words: [bbq, black smoke, canyon, dairy, deck, drift smoke, gray smoke, haze, puff of smoke,
      quarry, roof, smokey, steam, valley, white column, white smoke, wisp of smoke, woodsmoke]}
  - signs: {type: INV-S, points: 2, facts: [a fire reported out, a fire seen, a landmark, an active fire, indoors,
      open burning, outdoors, smoke outdoors, some way off, still water, vegetation, vegetation threatened],
      words: [air, behind, black, burning, cant find source, drift, far, in the area of, lake, low, motorist,
      nothing seen, outside, pilot, relayed, smell of, smoke check, stairwell, strong, toward, tower, well, woke up]}
  - signs: {type: INV-S, points: 1, facts: [a boat on fire, a building on fire, a burn in hand, a burn to record,
      a business, a column, a distant view, a driver, a fire in something named, a fire indoors, a fire that is out,
      a fire that is over, a height or hollow, a perch, a room, a trail, a tree, a tree alight, a vehicle off the road,
      a whole building on fire, an agency, an aircraft, an aircraft alight, an appliance, an arranged event,
      at the county airport, contained, inside a building, inside a structure, running water, the attacker gone,
      the county airport, the water is moving, water, wild land], words: [across, area, ash, beyond, blue, burn pile,
      callers, campfire, cant tell where, church, couple, drifting, driving, dust, engine, faint, fire, fireplace, fwy,
      goes, gone, gray, grey, holler, in the distance, industrial, inside, interstate, keeps, landfill, laundromat,
      laying, lazy, light, listed, located, lone, lookout, neighborhood, nervous, north, north of, old, out of county,
      over the road, plastic, ranger, rekindle, ridge, rising, river, room, smells like, smoker, smoky, source,
      source unk, stony point, stove, tree, tree line, treeline, trucker, whiff of]}
  - signs: {type: LAF, points: 4}
  - signs: {type: LAF, points: 5, facts: [violence]}
  - signs: {type: LAF, points: 4, facts: [a law agency], words: [event, needle, parked car, thrown]}
  - signs: {type: LAF, points: 3, facts: [a body part, a drug, a life threat, a pedestrian struck, a person,
      a room on fire, ill or hurt, "law, ambulance and fire named", on foot or bicycle, struck by], words: [bed,
      cuts to, fire and amb, given, next to, off meds, ped, poured, psych, sore, stage, struck, took, transported,
      window]}
  - signs: {type: LAF, points: 2, facts: [a difficulty, a leak, a likely complaint, a medical complaint, a patient,
      a patient ashore, a roadside object hit, a severe collision, a spill, a swimming pool, a welfare check, a wound,
      a yard, an age, an agency, an ambulance, an injury, in the water, inside a building, pain, still inside,
      struck by a vehicle, the shore], words: [ambulance, bar, child pulled, cold to the touch, cut wrists, cutover,
      dog, dog bit, domestic, drove, end, exit, eyes, fighting, front door, gas station, guest room, hit and run,
      in front of, in progress, law fire, lighter, male, man, mother, mouth, narcan, not breathing, notified, out front,
      overpass, pain, past, pit, pool, pursuit, put, rescue, roommate, screaming, sheriff, snoring, stage for law,
      started, struck by, susp, swollen, tylenol, unk problem, yom]}
  - signs: {type: LAF, points: 1, facts: [a blow, a boat crash, a building, a building on fire, a business, a chemical,
      a crash, a crowded vehicle, a driver, a fall, a fire crew, a garage, a great deal, a hint of illness, a home,
      a landmark, a large object hit, a law operation, a room, a swimmer, a transfer, a vehicle, a vehicle impact,
      a vehicle off the road, an active fire, an agency asking, an ambulance alone, an animal, an arranged event,
      an assault, an impact, down, fire, flames, furniture outside an appliance, gas, indoors, setting alight,
      someone in the fire, someone inside, trapped, vegetation], words: [ago, along, area, awake, barely, basement, bit,
      bit by, bleeding, block wall, bloody nose, boat, body, bottle, brawl, break, breathing, bruised, bubbling,
      burning, bus stop, callback, car, car wash, chin, city bus, code, cold and stiff, collarbone, combative, combined,
      conscious, cooperative, cove, crash, creek, crying, customer, daughter, days, declined, detectives, down, dozen,
      dragging, drinking, driveway, elderly fem, enroute, everyone, face, fairgrounds, female, fight, foil, forearm,
      front room, gasoline, girl, going, hanging, head, hospital, hotel, hung up, hyperventilating, in custody,
      in house, inside, intoxicated, jar, kept, knee, laid, landed in, lap, last, law, laying in, line, lit, lit it,
      living rm, loc, loud, male down, man down, medic, min, minor, moaning, moving, mugged, neighbors, night,
      not talking, number, occupants, occupied, okay, onramp, overturned, own, paramedics, passed, patient,
      pepper spray, plus, police, prob, purple, purpose, resps, rinsing, roadway, scene, security, sgt, shared, shed,
      shoulder injury, slumped, store, sunday, talking, teeth, threatened, three, threw, thru, tied, together,
      took whole bottle, treated, tried to, trying to, unit, veh, walking, wants to go to hosp, welfare check, wrist,
      yof]}
  - signs: {type: LAW-SB, points: 4}
  - signs: {type: LAW-SB, points: 8, facts: [a standby]}
  - signs: {type: LAW-SB, points: 6, facts: [a law operation]}
  - signs: {type: LAW-SB, points: 5, words: [old]}
  - signs: {type: LAW-SB, points: 4, facts: [a fire crew, a law agency, an ambulance], words: [bomb squad, medic,
      wants fire]}
  - signs: {type: LAW-SB, points: 3, words: [engine, grenade, serving]}
  - signs: {type: LAW-SB, points: 2, facts: [a small object, an agency asking, nobody hurt], words: [barricaded subj,
      block, eod, parking, standby, standing by, subj, suspicious, swat, to stand by, waiting, warrant,
      warrant service]}
  - signs: {type: LAW-SB, points: 1, facts: [a business, a medical complaint, a person, an agency, down, gas, outdoors,
      running water], words: [case, closed, creek, down, dynamite, ems, gas, high, lot, man, nearby, paramedics, rail,
      rendering, sheriff, so req, susp, suspicious package, team]}
  - signs: {type: LF, points: 3}
  - signs: {type: LF, points: 5, facts: [a law agency, an agency assist]}
  - signs: {type: LF, points: 4, facts: [a burn in hand, a fire that is over, a person], words: [bike path]}
  - signs: {type: LF, points: 3, facts: [a fire crew, a fire that is out, a water problem, an active fire,
      an agency asking, arson, fire, flames, law and fire named, nobody hurt], words: [burning, ladder, lighting,
      police, stolen, threw, torch]}
  - signs: {type: LF, points: 2, facts: [a business, a fire in something named, a fire reported out, a lockout, a perch,
      a room, a room on fire, a scorch, a small object, a structural part, a tended burn, a vehicle, against the rules,
      an agency, caught alight, earlier, fuel gas, indoors, loose matter, not lived in, open burning, rubbish,
      setting alight], words: [bldg, bonfire, combined, dormitory, fire, fire is out, flooding, force, forced entry,
      front door, gas can, going, gravel, gravel bar, law and fire, light, lit, mailbox, park, sedan, sink, towel]}
  - signs: {type: LF, points: 1, facts: [a building, a building on fire, a child, a fence, a fire alarm, a fuel source,
      a gas odor, a home, a landmark, a leak, a liquid, a spill, a structure catching, a vehicle alight,
      a vehicle on fire, a welfare check, a whole building, a whole building on fire, an alarm, an alarm gone off,
      an electrical fault, at the county airport, burning debris, burning vegetation, contents alight, electrical,
      furniture, gas, inside a building, inside a structure, no fire or smoke, outdoors, rubbish on fire,
      someone burning things, spreading, still water, the attacker gone, the ocean, vegetation, vegetation on fire,
      vegetation reached], words: [abandoned, alarm fire, along, apart, apt, ballfield, ban, blown, borrow, bottle,
      bulletin, burn ban, campers, campfire, clear, cold, cold now, crowd, custodian, device, discharged, discovered,
      dog, door, dry grass, event, fire road, fireworks, flyer, front of, gas, gas line, goa, going in, grass, growing,
      gry, hillside, inside, interior, juvs, law fire, left, lit it, living rm, locked in, lot, male, market, middle,
      molotov, no amb, no response, notified, on fire, overnight, owner, packing plant, page, pants, pd fire, ran,
      reservoir, resident, restroom, roof, room, scene, several, sheet, spot, spreading, still burning, stone, student,
      subj, taking off, tossed, tower, transient, tripped, unit, vacant, washdown, welfare check, window]}
  - signs: {type: MCI, points: 5}
  - signs: {type: MCI, points: 10, facts: [more than enough patients for an MCI]}
  - signs: {type: MCI, points: 7, facts: [enough patients for an MCI]}
  - signs: {type: MCI, points: 6, facts: [many casualties named], words: [pts]}
  - signs: {type: MCI, points: 5, facts: [several patients]}
  - signs: {type: MCI, points: 4, words: [graduation, sick, vomiting]}
  - signs: {type: MCI, points: 3, facts: [a chemical, a collision, a crash, a crowd in a collision, a drug,
      a life threat, a pedestrian struck, a stand, an airliner, an arranged event, an injury, several vehicles],
      words: [burned, camp, down w heat, eight, fainted, hurt, ill, lightning, mva, party, people, people down,
      riders down, seven, six, triage, unresponsive]}
  - signs: {type: MCI, points: 2, facts: [a child, a collapse, a collapse of a structure, a fire that is over,
      a large vehicle, a load or tires, a patient ashore, a person, a road crash, a vehicle, an aircraft,
      an aircraft crash, an impact, damage, ill or hurt, in difficulty, not moving, still going on, trapped],
      words: [all out, altered, balcony, banquet, bee, brawl, chlorine, club, collapsed, coughing, crash, crew, crowd,
      derailed, down, drowsy, dump truck, everyone, family of, farmer, farmworker, fentanyl, five, fog, four, frat,
      fuel, gate, half, heat, injured, kids, least, lying in, mass casualty, minivan, mostly, nausea, on pavement,
      on side, overdose, passed out, pickup, plunge, principal, ran, rear ended, residents, seizure, several, shelter,
      spun into, teen, thru, uncon, van, whole]}
  - signs: {type: MCI, points: 1, facts: [a blade, a blow, a building, a business, a crowded vehicle,
      a dangerous chemical, a driver, a fall, a fire that is out, a high mechanism, a home, a likely complaint,
      a medical complaint, a patient, a perch, a player, a road, a rollover, a severe collision, a shooting, a storm,
      a tended burn, a utility pole, a vehicle impact, a vehicle off the road, a vessel, a whole building, an ambulance,
      an animal, an encampment, an explosion, digging, down, filled, furniture outside an appliance, gunfire, head on,
      indoors, inside a building, loose matter, open burning, rubbish, something fallen, still inside, swept away,
      the attacker gone, the county airport, violence], words: [accident, airliner, ambulance, ate, barely responsive,
      basement, beach, bike, blue, booth, bowling alley, box truck, bringing, broke, campers, cant breathe, casino,
      church, climbing, cloverdale, concrete, cooler, crashed, critical, crushed, dance, days, debris, delayed, diff,
      dropped, ejected, eleven, escaping, everybody, fell, field, fire out now, flash, going, going down, golf, gone,
      group, guest, gummies, gunman, gym, hard to wake, having, head on, hit, hit in, house, in progress, inj, inmate,
      killed, knife, knocked out, labor, laid, lanes, lodge, man, many, marina, market, mci, medical, minor, most,
      motel, narcan, nine, not breathing, not waking up, nurse, ods, on board, on ground, on road, onramp, or more,
      or so, passenger, pill, pinned, plane, plowed, pod, pole, puking, rail, ran over, red, regional jet, road crew,
      row, security, service, shot, sideshow, slammed, souls, spectator, standing, stings, student, surge, sweating,
      takeoff, tearing, ten, tent, threw, thrown, tipped, took, trampled, trapped, vaping, veh, versus, victims, wine,
      worker, wrong]}
  - signs: {type: MED, points: 9}
  - signs: {type: MED, points: 6, facts: [a pedestrian struck], words: [fingertip]}
  - signs: {type: MED, points: 5, words: [feels like]}
  - signs: {type: MED, points: 4, facts: [a medical alarm], words: [baby, bicyclist, bleach and ammonia, blistering,
      finger, in eye, nail, no voice contact, palm, panic attack, rider up, road rash, shoulder, sm cut]}
  - signs: {type: MED, points: 3, facts: [a body part, a drug, a medical complaint, a medical device, a patient,
      a patient ashore, a tool, an age, freed, ill or hurt, on foot or bicycle, pain], words: [aed, afib, back pain,
      back went out, baggage, barb removal, breather, calf, collarbone, cramping, days, emergent, fever, gardener, gave,
      groin, having, heimlich, helmet, kidney stone, own, oysters, pain, ped, radiator, ran over, reached, red,
      room spinning, seizure, shaking, shin, shivering, slipped, slurred, spanish, stemi, steps, strained, sudden,
      sugar, thigh, thrown from, toes, unable to stand, vomiting, wks, words, worst, year old]}
  - signs: {type: MED, points: 2, facts: [a burning feeling, a care facility, a fall, a life threat, a likely complaint,
      a player, a stabbing pain, a yard, an ambulance, an injury, earlier, easy to reach, "law,
      ambulance and fire named", out of the water, struck by a vehicle], words: [aches, alert, already, arrived,
      assault vict, awake, baby coming, ball, bead, bgl, blanket, blood pressure, blurry vision, bone, both feet,
      breathing, bus bench, cant feel, cant get, cant walk, catheter, changing, check on, chest tightness, chevron, chf,
      chipped, church, cold, combative, coming around, contractions, controlled, coughing, counter, cpr, curtains,
      days ago, diabetic, dislocated his shoulder, dizziness, dog bite, drank, drinking, driveway, drunk, edibles,
      elbow, eliquis, emts, escort, etoh, evaluated, eyebrow, eyes, face, feels faint, fell, female, fish hook, foot,
      football, for so, forced entry, forehead, four, fryer oil, funny, gen weakness, given, glanced, go to er, grandma,
      gravel, gushing, gym, heel, herself, hip, hospice, hot grease, hurts, infected, jaw, kicked by, knee gave out,
      knocked out, lac, laid his bike down, last week, laundromat, leg, lightheaded, lockbox, lower, marching, marshal,
      medic, min, mixed, mom, mos, nitro, no pulse, normal, nose bleed, nosebleed, not breathing, not eating,
      not making sense, not wake, ods, officer, overheated, paint, palpitations, patient, pharmacy, pill, player,
      playing, popped out, postictal, practice, pulled from, pulled over, pupils, questions, rattlesnake bite, removed,
      restroom, riders down, rolled ankle, seasick, shallow, shocked, shoe, shop, shoulder pain, shower, sick, sitting,
      skipped, spare, spilled, stable, stitches, stung by, sweaty, swelling, symptoms, syncopal, syncope, tailgate,
      thinners, throwing up, thumb, tip, trach, tried to, tripped on, unk medical, uti, versus, vertigo, wasps,
      water broke, weight, wheels, withdrawal, witnessed, wrong, yof, yom]}
  - signs: {type: MED, points: 1, facts: [a blade, a bodily feeling, a building, a business, a child, a collapse,
      a fire that is out, a fire that is over, a garage, a hint of illness, a home, a landmark, a law agency,
      a medical aid named, a person, a person hit, a swimmer, a swimming pool, a transfer, a vehicle impact,
      a welfare check, a whole building, a wound, an agency, an ambulance alone, an animal, an animal alone,
      an arranged event, an assault, drowning, everyone out, furniture, furniture outside an appliance, getting up,
      joined on, landscaping, loose matter, no vehicle in it, out of service, put out, struck by, violence],
      words: [abscess, accidental, aco, acting, activation, actively, agonal, alcohol, allergic reaction, alot, amt,
      ankle, anxiety attack, apart, arena, arm, asa, assistant, ate, attached, attack, aunt, avocado, backed into,
      backed over, bagging, band, bandaged, bar, barn, bay, bearing, belt, bent, bit by, bite, bleach, bleeding,
      bloating, blocked, blood, bloody nose, blue, briefly, brought, bumped, bumped head, buried, burn, by accident,
      camper, cancer, canoe, cant catch breath, cant get off couch, cant get out of bed, cant stand, cant wake, cardiac,
      cart, caught, cell, central, chainsaw, cheek, chemo, chills, chin, choking, clammy, class, cleaning, clear of,
      clearance, cliff, clipped by, code, code blue, code three, coffee, compressions, conditions, confused, conscious,
      conscious and breathing, convulsions, cook, cool, cooperative, copd, corn, costco, couple, cow, crisis, croup,
      crying, cspine, cup, curb, cut him, cva, cvs, dad, dangerous, daughter, dealer, deformed, dennys, diff, dining,
      dining rm, dinner, dislocated, dizzy, dmv, dog, driver, droop, duck, dying, ear, electrician, elev, emphysema,
      engine, eval, every, expired, eyelid, face plant, fall, fast, father, febrile, feed, fell down, fell over,
      feverish, finish, fire and amb, fire department, firewood, first aid, flag, flagger, flare, flight, floor, flu,
      flu shot, fluids, flushing, foil, following, forearm, foreman, forgot, fork, forklift, foul, free, fridge, frog,
      full code, gas meter, gate, gi bleed, glf, glucometer, golf cart, golf course, golfer, graduate, grape, gray,
      grocery, guest, hall, hand, handful, hanging, harbor, harley, headache, headed, health, heart, heart racing,
      heat exhaustion, helmet to helmet, hemorrhage, high bp, hit head, hives, holding, home, home health, horse,
      hospital, hot tub, house, housekeeper, hunting, hyperventilating, hypotensive, ice, in progress, in throat,
      incision, ingestion, inhaler, inn, insulin, jack, jellyfish, jogger, juice, jumped off, keeps, kiosk, knee, lady,
      landed, landed on, language, last, last night, laundry, lead, leave, library, lifeguards, lifeline, limp, link,
      lives, lkw, load, lobby, locked, lost, lot, lunch, lying, main, male, mall, man down, marina, masks, mat, match,
      mcdonalds, meals, medical alarm, member, memory care, mhp, migraine, minutes, mirror, missed dialysis, monkey,
      mouth, nail gun, nauseous, nicked, nite, no breaths, no engine, normally, north, nose, not alert, not answering,
      not conscious, now in, numb, nurse, off ladder, officers, on ground, onset, oper, organizer, out of, overlook,
      painter, pale, parents, parked, parking deck, parking lot, passed out, path, pd fire, pee, pelvic, pelvis,
      pendant, phoned, picnic, pink, pit, pizza, place, platform, pool, post op, pressure, pro shop, prog, propane tank,
      pulled, pulled out, punched, quarter, racing, ran into, rash, rate, reading, rear door, rehearsal, repeating,
      replacing, resident, retired, ribs, right, rink, river, rolled into, rolled off, rolled over, roofer, rose,
      routine, runner, sallyport, sat, saturday, scene secure, scooter, screaming, sentences, severe, shade, she is out,
      shock, shrimp, sick person, sickle cell, side door, sink, siren, sister, skate park, skateboarder, skin, sleeping,
      slicing, slowly, smiling, snapped, soccer, softball, solo, son, sonoma, speaking, spectator, speech, spider bite,
      spitting, splashed, splashed in eye, sprained, spraying, spreading, springs, spurting, stall, stay, steak, steam,
      still in there, stomach, stool, stopped, student, stung, subj, sunburn, superficial, surfer, susp, sustained,
      swallowed, sweating, swollen, tacoma, tahoe, tailbone, talking, tasting room, tavern, teaching, tee, temp, temple,
      thirsty, three, threw, throat, throat swelling, through, tingling, tipped over, today, toddler, took out,
      tour bus, trampoline, transit, transported, trauma, treadmill, treated, tremors, trip, tues, tuesday, turf,
      turning blue, twice, twisted, unable to, unk problem, unlocked, unresponsive, up to, upon, urgent care, use,
      varicose, veh, vespa, view, vineyard, wake, walked out, walking, warm, watch, weak, weak and, wedding,
      welfare check, went up, white, wide, wine, wooden, woozy, wound vac, wrist, year old female, yellowjackets]}
  - signs: {type: MED-SHOOT, points: 4}
  - signs: {type: MED-SHOOT, points: 11, facts: [a shooting]}
  - signs: {type: MED-SHOOT, points: 6, facts: [a gun]}
  - signs: {type: MED-SHOOT, points: 5, facts: [an unshared event], words: [shot]}
  - signs: {type: MED-SHOOT, points: 3, facts: [a body part, a person, a wound, an agency, gunfire], words: [gsw,
      hit in, round]}
  - signs: {type: MED-SHOOT, points: 2, facts: [a blow, a driver, a fall, a life threat, a patient, a patient ashore,
      a stand, an agency asking, down, ill or hurt, outdoors, self inflicted], words: [ambulance, bleeding, cad,
      cleaning, dispatch, drive by, driver, foot, gas station, hip, hunter, on ground, popped, shoulder, sidewalk,
      went off]}
  - signs: {type: MED-SHOOT, points: 1, facts: [a bodily feeling, a building, a child, a collision, a crash,
      a fuel source, a garage, a home, a landmark, a large object hit, a law agency, a medical complaint, a road,
      a small object, a structural part, a whole building, an age, an ambulance, an appliance, an impact, an injury,
      arcing, damage, embers, furniture, inside a building, not lived in, the attacker gone, violence], words: [abd,
      another, bad, barely breathing, behind, below, black, bldg, breathing, brother, bullet, bullet wound, cant share,
      car, charger, chest, clerk, dark, diff, disconnected, driving, drove, enter, event, expedite, fall, fired, friend,
      gate, goa, hand, hit, hit by, in chest, left, leg, line, lying in, neck, okay, onramp, partner, party, porch,
      ranch, range, rifle, secured, sedan, self inflicted, shooter, shooting vict, shot himself, shots fired,
      stage for pd, stomach, susp, thigh, through, took, twice, unit, vests, wall, weapon, yom]}
  - signs: {type: MED-STAB, points: 4}
  - signs: {type: MED-STAB, points: 11, facts: [a stabbing]}
  - signs: {type: MED-STAB, points: 7, words: [stabbed]}
  - signs: {type: MED-STAB, points: 6, facts: [a blade]}
  - signs: {type: MED-STAB, points: 4, words: [neck]}
  - signs: {type: MED-STAB, points: 3, facts: [a body part, a person, a wound, an assault, an injury,
      an unshared event], words: [arm, in the stomach, inmate, stabbing, stuck]}
  - signs: {type: MED-STAB, points: 2, facts: [a business, a hint of illness, a medical complaint, an agency,
      an ambulance, damage, on foot or bicycle], words: [bar, chest, knife, knifed, neighbors, patient, roommate,
      screwdriver, stab wounds]}
  - signs: {type: MED-STAB, points: 1, facts: [a blade in, a building, a crowded vehicle, a driver, a law agency,
      a patient, a patient ashore, a trail, a whole building, an agency asking, down, ill or hurt, inside a structure,
      outdoors, someone inside, violence], words: [abd, ambulance, bad, bleeding, bottle, bouncer, box cutter,
      cant share, control, deep, dispatch, driver, event, female, fight, fled, holding, kitchen, lac, law, machete,
      medical, mult, not a combined event, on floor, pale, paramedics, phoned, police, psap, pulled over, punctured,
      ribs, sheriff, side, slashed, sob, stabbing vict, susp, taxi, thought, throat, towel, unresponsive, via]}
  - signs: {type: MEDF, points: 4}
  - signs: {type: MEDF, points: 6, facts: [a care facility]}
  - signs: {type: MEDF, points: 5, facts: [an ambulance alone]}
  - signs: {type: MEDF, points: 3, facts: [a medical complaint, a medical device, a patient, a patient ashore],
      words: [amb only, assisted living, booking, fall, feeding tube, low bp, skin tear, yom]}
  - signs: {type: MEDF, points: 2, facts: [a body part, a building, a business, a likely complaint, a transfer, an age,
      an ambulance, an injury], words: [ankle, awake, baseline, blood pressure, care, control, conv hosp, counselor,
      dentist, dialysis, door, dr office, ekg, feels, low, need to, replacement, resident, send out, stable, ste,
      swollen, table, to er, uti]}
  - signs: {type: MEDF, points: 1, facts: [a bodily feeling, a difficulty, a fall, a person, a vessel, a whole building,
      a wound, damage, gas, ill or hurt, lying down, violence], words: [alert, aloc, bls, broken, cellulitis,
      chest pain, client, code two, cooperative, dialysis ctr, eval, face, facility, fell, fever, file, first, fracture,
      g tube, gas, inmate, laughing, lying on, man, nurse, nursing home, on scene, order, outboard, paperwork, patient,
      policy, port, post acute, pulled, rehab, rehab facility, residence, ride, sally, sheet, side door, slow, snf,
      splinted, staff, suicidal, surgery ctr, taken, thought, tremors, urgent care, use, vitals, vss, waiting, wing,
      wound, xray, yof]}
  - signs: {type: OCMED, points: 4}
  - signs: {type: OCMED, points: 8, facts: [mutual aid]}
  - signs: {type: OCMED, points: 7, facts: [another county]}
  - signs: {type: OCMED, points: 5, facts: [an ambulance], words: [ambulance, unit]}
  - signs: {type: OCMED, points: 4, facts: [an agency asking, the letters CO]}
  - signs: {type: OCMED, points: 3, facts: [a patient ashore, an impact], words: [als, marin, medic, mutual aid,
      out of county]}
  - signs: {type: OCMED, points: 2, facts: [a fall, a medical complaint, a patient, an age, pain], words: [abd pain,
      auto aid, chest pain, lake county, medical, mendo, seizure, solano, yom]}
  - signs: {type: OCMED, points: 1, facts: [a difficulty, a life threat, a transfer, an injury, ill or hurt],
      words: [adjoining, borrow, breathing, committed, diabetic, diff, fall, hurt, lady, lake co, line, mendocino, napa,
      napa county, neighbors, sick person, taking, transported, wreck]}
  - signs: {type: RES-OC, points: 6}
  - signs: {type: RES-OC, points: 8, facts: [the ocean]}
  - signs: {type: RES-OC, points: 5, facts: [in difficulty], words: [diver]}
  - signs: {type: RES-OC, points: 4, facts: [a swimmer, in the water, the shore], words: [rip, waving]}
  - signs: {type: RES-OC, points: 3, facts: [a vessel, some way off], words: [board, cant get back, ocean, rocks, sea,
      surf, uscg]}
  - signs: {type: RES-OC, points: 2, facts: [a body part, a fire seen, a likely complaint, a perch, a person, a storm,
      hauling, major aircraft trouble, swept away], words: [ashes, blown out, drifting, friend, head, jetty, mussel,
      off coast, offshore, paddleboarder, past, slammed, sneaker wave, still in, surfer, swell, swept, tangled, took,
      toward, washed off]}
  - signs: {type: RES-OC, points: 1, facts: [a child, a height or hollow, a hint of illness, a rollover, a wound,
      an aircraft, an aircraft crash, an impact, down, hot ashes, loose matter, sinking, the water is moving, wires],
      words: [abalone, aboard, beach, bodega, buddy, crab boat, crawled, cut, doran, down, engine, far off, foaming,
      foot, goat rock, grandpa, half, kayaker, lines, lost, lost power, min, mom, over the side, picker, pilot, point,
      pot, pulled out to sea, reached, red, rock, room, salmon creek, scattered, shore, shoreline, sister, sometime,
      surge, swimmer, too weak, touching, uncle, under, wash, water, waving for help, woman, wrapped, yds]}
  - signs: {type: RES-SW, points: 5}
  - signs: {type: RES-SW, points: 6, facts: [a fast flow]}
  - signs: {type: RES-SW, points: 5, facts: [in difficulty, moving water]}
  - signs: {type: RES-SW, points: 4, facts: [a vehicle in the water, trapped, water], words: [dam]}
  - signs: {type: RES-SW, points: 3, facts: [a person, a swimmer, floodwater, hauling, running water, sprinklers,
      swept away, the water is moving, upended, water at the door], words: [bank, bridge, current, downstream,
      hanging on, kayak, pushed, yelling]}
  - signs: {type: RES-SW, points: 2, facts: [a body part, a fall, a rollover, a tree, a vehicle, a vehicle off the road,
      in the water, loose matter, stuck], words: [below, bend, boiling, boy, branch, cant get out, carried, chase,
      clear, cooler, driver, drove, fast current, flooded, floodwater, flow, ford, head, holding, irrigation, kids,
      male, mva, now in, on roof, part, past, river, rock, standing, stranded, strong current, tree]}
  - signs: {type: RES-SW, points: 1, facts: [a bodily feeling, a building threatened, a child, a collision, a driver,
      a hint of illness, a perch, a road, a road crash, a severe collision, a structural part, caught by a limb, down,
      indoors, minor aircraft trouble, spreading, the shore], words: [against, along, ashore, at door, barricade,
      boulder, breakers, canal, carrier, caught in, chute, clinging, crossing, dog, down, drain, fast, floating, foot,
      going downstream, got away, gravel bar, green, hanging onto, heading, husband, inside, jacket, lady, last, losing,
      lost, mail, mid, minor, mouth, passing, pickup, pinned, pulled into, rancher, rapids, release, rider, rising,
      rocks, rope, shoved, side, sideways, slid into, slipped, snagged, stalled, started, stop sign, strainer, stuck,
      swept, swimmer, taking, tangled, tried to, truck, tube, tuber, up to, valley, waders, water, water moving fast,
      water rushing, window, xing]}
  - signs: {type: RESCUE, points: 7}
  - signs: {type: RESCUE, points: 6, facts: [a collapse of a structure, a confined space, hard to reach, trapped]}
  - signs: {type: RESCUE, points: 5, facts: [a height or hollow, buried, machinery], words: [old well]}
  - signs: {type: RESCUE, points: 4, facts: [a perch, a technical rescue, aloft, digging,
      more than enough patients for an MCI, stuck, through the ice, wild land], words: [edge, hurt, ledge, worker]}
  - signs: {type: RESCUE, points: 3, facts: [a boat crash, a fall, a high mechanism, a road hazard, a severe collision,
      a trail, a tree down, a vessel, an elevator, burning vegetation, gas outdoors only, in difficulty,
      on foot or bicycle, several patients, sinking, the ocean], words: [beams, bedroom, beneath, bluff, bottom,
      bottom of ravine, collapsed, crumbling, digging, down, dropped, employee, fell, fell down, flattened, floor,
      ft up, going down, injured, jammed, leg, man, mechanic, over embankment, rope, son, stalled elevator, steep,
      still in, tank, tech, threatening to jump, tree trimmer, under, window washer]}
  - signs: {type: RESCUE, points: 2, facts: [a body part, a collapse, a dangerous chemical, a large vehicle,
      a patient ashore, a person, a stand, a structural part, a technician, a train, a vehicle off the road,
      a welfare check, an impact, caught in machinery, coming to ground, down, getting up, in the water, indoors,
      lived in, someone beneath, someone buried, still inside, still water, the shore, vegetation on fire],
      words: [against, arm, asthma attack, balcony, bass boat, bed, bleachers, block, boy, bridge, brush, bucket,
      came down, cant go up or down, cant move, car, carport, caved in, ceiling, chest pain, child, climbing, collided,
      conveyor, coworkers, cracking, crushed, crying, dirt, dry, frame, front of, hair, haystack, headlights, hiker,
      homeless, house, hunter, in a pit, inside, it out, jack slipped, lake, lead, lift, man down, men, mtn biker,
      mudslide, nail salon, on top of, one still, overpass, pallets, passed out, ped, pinned under, plant, quarry,
      ranch, rebar, redwood, reservoir, rolled, roof collapsed, sewer, shaft, squeezed, stack, stopped, stranded, swing,
      teen, thru, thru the ice, tide, top of, trailer park, trapped, trouble breathing, truss, underneath, vests, waist,
      wall, waving, woman, wound, wrapped around, yelling]}
  - signs: {type: RESCUE, points: 1, facts: [a business, a camper, a child, a collision, a crowd in a collision,
      a driver, a garage, a hint of illness, a home, a large object hit, a law agency, a likely complaint, a liquid,
      a liquid spill, a load or tires, a manhole, a medical complaint, a mishap, a patient, a pedestrian struck,
      a rollover, a room, a structural part reached, a transfer, a tree, a vehicle, a whole building, an explosion,
      an injury, caught by a limb, damage, far off, furniture, heavy plant, ill or hurt, inside a building,
      inside a structure, loose matter, lying down, major aircraft trouble, nobody hurt, on the rocks, open country,
      rubbish, sheltering, still burning, still going on, upended, violence, water], words: [above, access, adds,
      airbags, answered, apart, attendant, atv, audience, auger, back of, back room, backed, bales, barn, basket,
      bedbound, behind, bin, blew over, board, boat, boom, boots, break, brewery, brick, broke, buried, cab, cabin,
      cage, came in, camper, campers, cant breathe, cant climb, cant get, cant get out, capsized, car wash, cardboard,
      cellar, chest, chimney, clear of, climber, clinging, compost, concrete, construction site, could not, couple,
      cove, cover, crane, crew, cut off, cylinder, dance, dark, dead, deck, ditch, dizzy, down embankment, dozens,
      driver, driveway, drove into, duct, dump truck, engulfed, evacuate, every, everywhere, face down, failed, fair,
      farmer, feed, fell off jack, femur, fir, fisherman, five, flipped, folded, force, forearm, forty, foundation,
      freight, friend, garbage truck, gate, gave way, goats, going, grain bin, guardrail, gun, guy, halfway, hand,
      hanging, hanging from, hanging in harness, happened, harness, hauling, held, helicopter, high voltage, hill, hip,
      holding, holding onto, hooked, hopper, hrs, hull, in harness, job, lab, laundry, law, law fire, lbs, level,
      lives there, loader, locked out, log, log truck, lost load, lumber, lying on, machine, mad, male, mall, mid,
      mile in, missing, moaning, moved, movers, mushrooms, no veh access, nowhere, numb, off cliff, old, on foot,
      on its side, oncoming, operator, overlook, painter, partner, patient, people, person, photo, picker, pile,
      pinned by, pipe, plumber, plus, pond, primary, pto, quake, rail, raised, reach, release, renters, retaining wall,
      ride, road blocked, roots, safety, sandwiched, sank, scaffold, scraped, seized, septic, set, shelf, shift,
      side by side, sidewalk, silo, single, sinkhole, sinking, site, ski boat, slab, sleepy, slid off, slide, slipped,
      slumped over, snagged, snow, soiled, standing, steel, still in it, still in veh, still inside, store, storm,
      strapped, stuck, student, surfaced, suv, swallowed, taking on water, talking, tap, teeth, through, thrown,
      toddler, told, tongue, took, top, tracks, trail, tree, trench, unaccounted, uninjured, up to, upside down, utv,
      voice, water, water leaking, wedged, welder, wine tank, woods]}
  - signs: {type: SER-AA, points: 5}
  - signs: {type: SER-AA, points: 8, facts: [an agency assist]}
  - signs: {type: SER-AA, points: 5, facts: [a lift assist, a spill under the limit, an agency asking],
      words: [manpower]}
  - signs: {type: SER-AA, points: 4, facts: [an agency]}
  - signs: {type: SER-AA, points: 3, facts: [a fence, a fire crew, a lockout, an animal, earlier, mutual aid],
      words: [crew, ladder, pt down, site]}
  - signs: {type: SER-AA, points: 2, facts: [a building, a law agency, a liquid, a past collision, a road,
      a structural part, a tanker, a tree down, an ambulance, an ambulance alone, an animal alone, floodwater, fuel gas,
      hauling, loose matter, nobody hurt], words: [air, bariatric, bolt, borrow, carried, code, coroner, cover, deer,
      gate, iron, medevac, mutual aid, neighbors, park, patient, public works, pump, routine, scene lighting,
      scene secure, station, taser, work]}
  - signs: {type: SER-AA, points: 1, facts: [a building on fire, a fire in something named, a fire seen,
      a flooded building, a great deal, a large vehicle, a liquid spill, a patient ashore, a perch, a road hazard,
      a room, a small object, a spill, a stand, a technical rescue, a tree, a vehicle, a water problem,
      a whole building, a whole building on fire, an active fire, an assault, an injury, another county, down, far off,
      filled, fire, gas building up, gas equipment, ill or hurt, in difficulty, inside a structure, outdoors, smoke,
      stuck, water, wild land], words: [absorbent, aco, acres, animal control, answered, antifreeze, auto aid, barn,
      blocking, bottom, calm, camera, cant get up, carry out, church, cliff, couch, creek, cut off, cutters, engine,
      fan, fatal, few, fire, flooded, force, forced entry, gas meter, gym, hand, hauling, help getting, hospice,
      in custody, key broke, ladder truck, last week, laundry, light, main, medic, need fire, needs hand, no sirens,
      no transport, oil, police, pump out, pvt, quarts, reading, removal, req fire, room, scene, skunk, slick, small,
      stage, stairs, tangled, tender, thermal, town, transported, tree, upstairs, use, utv, vacant lot, water dept,
      wildland fire, working fire, would like]}
  - signs: {type: SER-PA, points: 7}
  - signs: {type: SER-PA, points: 8, facts: [a small service]}
  - signs: {type: SER-PA, points: 7, facts: [a lockout, a water problem, nobody hurt]}
  - signs: {type: SER-PA, points: 6, facts: [a lift assist]}
  - signs: {type: SER-PA, points: 5, facts: [an elevator, water that is not moving], words: [fine, lift assist,
      locked out, pipe burst, switching]}
  - signs: {type: SER-PA, points: 4, facts: [a garage, an animal, getting up, trapped], words: [cant get, chirping,
      disabled, ducklings, key, locked, ring stuck]}
  - signs: {type: SER-PA, points: 3, facts: [a battery, a confined space, a fall, a patient, a vehicle in the water,
      an animal alone, stuck, water below the door], words: [asleep, cat, elderly, finger, halfway, home, keys locked,
      locked in, low battery, okay, owner, reach, req fire, uninjured, water heater, wheelchair, yom]}
  - signs: {type: SER-PA, points: 2, facts: [a child, a fence, a hint of illness, a home, a medical device, a person,
      a smoke detector, a vehicle, aloft, chirping, furniture, in the water, inside a building, not moving,
      out of service, someone inside, something fallen], words: [ambulance crew, assist, avail, baby, balcony,
      bariatric, bathroom, battery, bench, broke, cant get back, cant get out of bathtub, cant get up, car, carried,
      changing, days, dead, deep, dialysis, died, down, elevator, ft up, garage, gate, house, jammed, ladder, lift only,
      locked keys, low, meds, mother, needs up, not sick, nothing hurts, painful, power, power chair, pt down,
      public assist, purse, rattler, rattlesnake, recliner, rising, rising from, rolled out of bed, running, sat, shut,
      slid out of, snake, stairs, standing water, steps, storm drain, stuck, today, toy, tree, underpass, walker, water,
      widow, yof]}
  - signs: {type: SER-PA, points: 1, facts: [a building, a camper, a fire alarm, a fire crew, a great deal, a leak,
      a likely complaint, a liquid spill, a medical alarm, a perch, a room, a spill, a standby, a structural part,
      a swimming pool, a technician, a transformer, a vehicle breakdown, a whole building, an age, an agency asking,
      an alarm, an ambulance, an ambulance alone, caught by a limb, contained, down, floodwater,
      furniture outside an appliance, in difficulty, indoors, inside a structure, lived in, major aircraft trouble,
      no fire or smoke, on foot or bicycle, rubbish, sprinklers, vegetation on fire, water, wild land],
      words: [accidentally, across, afraid, aide, animal control, apt, ball field, basement, batt, bed, bike, bottle,
      breathing, calm, campus, cant get him out, cant get out, caregiver, ceiling, chair, child, client, coiled, cool,
      couple of, courthouse, crew, cutters, dad, detector, development, discharged, dock, doesnt know where, door,
      doors jammed, doors wont open, driveway, drove into, dry, elderly fem, empty, engine, engine compartment,
      evacuating, everyone out, feels fine, fell, flow alarm, force, forklift, from car into, garage door, gas station,
      grocery, guest, gushing, hand, happy, hardware, head, heavy, help back, help getting, hospital, hotel, hurt,
      hurts, husband, ifo, in culvert, in the trees, infant, inside, knee, last, lbs, lift, limb, lives in,
      locked himself, lockout, lost, lot, main, manpower, missed, needs hand, night, no distress, no emergency,
      no med complaint, no medical issues, no medical need, no power, not ill, not moving, not moving water, occupants,
      officer, on ground, on roof, on scene, otis, paper, pendant activation, people, pilot, plumber, porch, puddle,
      pump, quit, ramp, rehab, removed, resting, robe, routine, rp outside, school, scooter, sewage, shade, side yard,
      sidewalk, sink, sitting, slider, slipped, smiling, smoke alarm, smoke det, soap, stalled, standing, standing by,
      station, stay, steady, stove, strong, sump pump, swap, swing, swollen, tipped over, to bed, to chair, toddler,
      toilet, toward, trailer, treated, tree trimmer, tub, under the trailer, unhurt, up a tree, upstairs, using, valve,
      van, veh, waded, waist, water dept, water heater leaking, weak, wedged, wife, wildfire, witnessed, would like,
      xfer]}
  - signs: {type: SER-SB, points: 4}
  - signs: {type: SER-SB, points: 8, facts: [an arranged event]}
  - signs: {type: SER-SB, points: 7, facts: [a standby], words: [standby]}
  - signs: {type: SER-SB, points: 6, facts: [an ambulance]}
  - signs: {type: SER-SB, points: 4, words: [to stand by]}
  - signs: {type: SER-SB, points: 3, words: [engine, fireworks show, high school, prearranged, rodeo]}
  - signs: {type: SER-SB, points: 2, facts: [a fire crew, an agency assist, outreach], words: [ambulance, athletic,
      crew, demo, detailed, ems, game, half marathon, medevac, present, ride, sat, site, unit, varsity]}
  - signs: {type: SER-SB, points: 1, facts: [a business, a chemical, a permit, a transformer, a vehicle,
      an electrical source, hauling, on foot or bicycle], words: [bike, bls, brush, cal fire, case, cover, coverage,
      filming, finish, firefighters, football, fri, gas meter, hand, hrs, medic, music, no emergency, pulled, range,
      rest stop, saturday, set, sunday, tomorrow, tonight, truck, vault, wound]}
  - signs: {type: STAB, points: 5}
  - signs: {type: STAB, points: 10, facts: [a stabbing]}
  - signs: {type: STAB, points: 7, words: [stabbed]}
  - signs: {type: STAB, points: 6, facts: [a blade]}
  - signs: {type: STAB, points: 4, words: [another, carving, chest, neck]}
  - signs: {type: STAB, points: 3, facts: [a body part, a person, a wound, violence], words: [blade, fare, knife,
      knifed, mult, ran, shanked, sliced, stabbing, stuck]}
  - signs: {type: STAB, points: 2, facts: [a bodily feeling, a business, a driver, a hint of illness,
      a medical complaint, a patient, an assault, an injury, at the county airport, on foot or bicycle,
      the attacker gone], words: [abd, argument, bad, bar, belly, bottle, clerk, cover, dizzy, elbow, grabbed, grandson,
      guy, hard, hole, line, machete, male, on ground, opener, out of, patient, patron, poked, pool, porch, pump,
      punctured, purpose, put, sale, screwdriver, stab wounds, teen, uncle, wrist]}
  - signs: {type: STAB, points: 1, facts: [a blade in, a building, a building threatened, a crowded vehicle,
      a difficulty, a home, a large vehicle, a leak, a patient ashore, a road, a whole building, an agency,
      an ambulance, down, ill or hurt, inside a structure, lived in, machinery, outdoors, sinking, the county airport],
      words: [across, aisle, alley, ambulance, arm, armpits, attacker, back pain, banging, bbq, blood, bus, by phone,
      code, combined, dad, dance, deep, dishwasher, dispute, driver, fairgrounds, farm, female, fight, fork, friend,
      game, gasping, given, group home, heavy, holding, in the stomach, in throat, inmate, instructions, jabbed, jammed,
      jogger, knife wound, laid, leaking, left, lot, mall, neighbors, occupied, off meds, one not, outside, park, party,
      pinned, pregnant, rage, razor, ribs, roommate, rps, sank, scissors, short of breath, shoulder, side, soaked, sob,
      spurting, stabbing vict, stage for law, steak, sticking, store, sucking, table, taxi, thigh, throat, thru, under,
      why, wide, wife, wound]}
  - signs: {type: STRU-APPLIANCE, points: 5}
  - signs: {type: STRU-APPLIANCE, points: 4, facts: [a fire held, an appliance alight, an appliance on fire, contained],
      words: [glass, kept, machine]}
  - signs: {type: STRU-APPLIANCE, points: 3, facts: [a drum, a fire in something named, a great deal, an appliance,
      contents alight, fire, flames], words: [door, flames, laundromat, microwave, pellet stove, small]}
  - signs: {type: STRU-APPLIANCE, points: 2, facts: [a fire and inside, a fire indoors, a room on fire, an active fire,
      in an appliance, indoors, inside a structure, machinery, smoke from something else, still burning],
      words: [air fryer, apt, attendant, back of, basket, caught fire, coming from, compressor, contained, counter,
      cycle, dishwasher, dryer, fridge, ignited, inside, loader, locked, motor, on fire, oven, shut, stone,
      toaster oven, unit, unplugged]}
  - signs: {type: STRU-APPLIANCE, points: 1, facts: [a building, a fire that is out, a fire that is over, a fireplace,
      a garage, a home, a law agency, a room, a smoky building, electrical, getting up, heavy smoke, inside a building,
      loose matter, major aircraft trouble, setting alight], words: [away from, behind, board, box, breaker, briefly,
      burning, chest freezer, closed, clothes, coiled, concrete, confined to, contained to, control panel, dormitory,
      dripping, drum, electrical, element, extinguisher, fire, full, garage, grease, hopper, in there, itself,
      kitchenette, landlord, left, lit, meat, not extend, officers, okay, outside, patio, pipe, refrigerator, resident,
      rolled, roommate, rubber, sink, slot, smells like, staying inside, student, taking, to bed, towel, use, wall,
      washer motor]}
  - signs: {type: STRU-CHIMNEY, points: 3}
  - signs: {type: STRU-CHIMNEY, points: 6, facts: [a chimney]}
  - signs: {type: STRU-CHIMNEY, points: 5, facts: [a chimney alight, a chimney on fire, contained], words: [flue]}
  - signs: {type: STRU-CHIMNEY, points: 4, facts: [a fireplace], words: [chimney]}
  - signs: {type: STRU-CHIMNEY, points: 3, facts: [a fire held, a home, an active fire, arcing], words: [creosote, fire,
      paper, sparks, stack]}
  - signs: {type: STRU-CHIMNEY, points: 2, facts: [a fire in something named, a home alarm maker, a large vehicle,
      embers, far off, fire, flames, no fire or smoke], words: [chunks, comp, flames, in house, neighbors, pellet stove,
      roaring, shooting, vents]}
  - signs: {type: STRU-CHIMNEY, points: 1, facts: [a building, a crowded vehicle, a difficulty, a train,
      an animal alone, down, in difficulty, indoors, inside a structure, open burning, rubbish, setting alight],
      words: [above, blue, burned, burning, burning up, camera, cap, clear, cool, damper, den, down, embers, farmhouse,
      first, flames out, glow, heavy smoke, husband, jet, light smoke, lot, metal, nest, okay, out of, pipe, plow, red,
      roman candle, shower, soot, sounding, staying in, stove, thru, touching, turned, waiting, woodstove pipe, wrapped,
      year]}
  - signs: {type: STRUC, points: 8}
  - signs: {type: STRUC, points: 6, facts: [a building threatened]}
  - signs: {type: STRUC, points: 5, facts: [heavy smoke, lived in], words: [barn]}
  - signs: {type: STRUC, points: 4, words: [ceiling, door hot, going up, lives in, mobile, place]}
  - signs: {type: STRUC, points: 3, facts: [a building in flames, a building on fire, a camper,
      a fire beyond its source, a fire in something named, a fire indoors, a garage, a room on fire, a smoky building,
      a structural part, a structure catching, a whole building on fire, an active fire, caught alight, contents alight,
      fire, flames, setting alight, smoke, smoke from something else, smoke in a building, smoke seen], words: [across,
      against, boarded, ceiling tiles, door, eaves, floor, floor vents, full of smoke, garage, getting thicker,
      getting worse, going, homes, in flames, level, now burning, on fire, parking structure, propane tank, screaming,
      smoke pouring, space heater, spread to, structure, subdivision, warehouse, went up, wheelchair, woke, woke up,
      workshop]}
  - signs: {type: STRUC, points: 2, facts: [a building, a chimney, a fire seen, a home, a medical device, a room,
      a structure reached, a vehicle alight, a vehicle on fire, a whole building, an alarm company,
      an appliance on fire, an unknown source, arcing, furniture, indoors, inside a structure, joined on,
      rubbish on fire, smoke through the vents, spreading, water below the door], words: [above, apt, attached, back of,
      bathroom, bay, bedroom, black, burning, burning now, burns, cabinet shop, camper, carpet, carport, casa, caught,
      closet, corn, declined, desk, detached, doorknob, downstairs, embers, employee, end, evacing, fence, fire, fish,
      flames, flames showing, flames up, fryer, full time, fully involved, garage door, half, hay barn, hazy, kids,
      kitchen, lamp, landed on, leaving, lift, lit up, mattress, moving, neighbors, nite, no answer at premise,
      odor invest, oily, on roof, out front, outlet, overhang, pallets, paneling, poultry house, recliner, residents,
      roof, shaking, shed, side of, singed, single wide, smoke showing, sprinklers going off, stairs, steps, tile,
      tire shop, trailer park, under door, unk source, up against, upgrade, upstairs, venting, victorian, wall behind,
      window]}
  - signs: {type: STRUC, points: 1, facts: [a blow, a building filled, a business, a commercial system, a cooking hood,
      a fence, a fence alight, a fight to put it out, a fire alarm, a fireplace, a landmark, a large vehicle, a liquid,
      a person, a smell of smoke, a smoke detector, a storm, a structural part reached, a tended burn, a trouble signal,
      an alarm, an animal, an appliance alight, an electrical fault, an explosion, an illegal burn, an odor check named,
      at the county airport, blown, burning again, burning debris, cooking, earlier, electrical, embers, escaped,
      everyone out, filled, fuel gas, furniture outside an appliance, gas equipment, getting up, hot ashes,
      house wiring, inside a building, machinery, many callers, not put out, rubbish, smoke in the structure,
      sprinklers, still burning, still going, still inside, stuck, the county airport, water at the door, water flow],
      words: [ablaze, about to, acres, aide, aisle, alarm, alarm co, all over, alley, ammo, ansul, asthma attack,
      attached to, attic, away, awning, balcony, banging, beeps, behind, below, bench, between floors, bird, bldg,
      blew up, block, booth, brother, brush, bunk, burned, burning down, burning up, callback, camera, cant find source,
      cant get, cant get out of bed, cat, caught fire, caved, charged w smoke, chicken coop, chicken house, child,
      chimney, choking, church, client, collector, coming from, coming out, coughing, counts, cow, crib, curtains,
      dbl wide, dental office, deputy, diff, diner, dining, disregard, dock, doorbell, doorway, dryer, dumped, dumpster,
      duplex, ebike, edge, elec blanket, equipment, evacuating, everybody, everyone out, exposure, extended to,
      farmworker, feed store, fell, female, file, filling w smoke, fire sprinklers, flames visible, flash, front door,
      frontage, ft from, fumes, furnace, furniture store, get to, going good, going off, going up the wall, gone,
      got into, granny unit, guest, gutter, hair, hall, hallway, hand, hay, haze, heat, heavy fire, heavy smoke,
      hillside, hit, horse, hose, hot, hot tub, house, houses, hydrant, illegal burn, in back of, in house, in the hood,
      in the wall, inside, interpreter, involved, keyholder, knee, last, laundry, laundry rm, left on, lightning,
      loading dock, loc, lumber, main, market, mechanic, medical, medical pendant, melted, mhp, mill, mom, motel,
      motorhome, not home, now going, on floor, on oxygen, orange, outside, owner, paint, pan, pantry, parked,
      parking garage, planter, pole barn, post, power, premise, property, pts, purse, put it out, put out, quema, ramp,
      rear of, residence, rolling, row, row home, running uphill, sale, seizure, service drop, shattered, shelves, shop,
      side, siding, sleeping, slider, slope, smoke, smoke banking down, smoke det, smoke rolling, smoking, solar panels,
      spreading, squatters, stain, stairwell, started, steeple, still in, still inside, stored, stove top, stovepipe,
      tack, tenant, tesla, thick, thick smoke, thrift store, throughout, tight, to windows, told, torch, trash,
      trying to, turkey, under, under house, underneath, unit, up into, use, user, vacant, vacant bldg, vents, wall,
      water heater, well involved, whole, wind, winery, wing, wires, wiring, wood, wood pile, woodstove, working fire]}
  - signs: {type: STRUW, points: 1}
  - signs: {type: STRUW, points: 7, facts: [an upgrade asked for]}
  - signs: {type: STRUW, points: 4, facts: [a working fire]}
  - signs: {type: STRUW, points: 3, facts: [a building on fire, a whole building, a whole building on fire],
      words: [upgrade]}
  - signs: {type: STRUW, points: 2, facts: [a room on fire, flames]}
  - signs: {type: STRUW, points: 1, facts: [a building, a fire in something named, a fire indoors, a home,
      an active fire, fire, inside a building], words: [arrived, dwelling, on scene, single story, working fire]}
  - signs: {type: TC, points: 7}
  - signs: {type: TC, points: 6, facts: [several vehicles]}
  - signs: {type: TC, points: 5, facts: [a crash, everyone out]}
  - signs: {type: TC, points: 4, facts: [a collision, a road crash], words: [blocking, bump, driver out, fender bender,
      lips, motorcycle, standing outside, stopped]}
  - signs: {type: TC, points: 3, facts: [a blow, a driver, a vehicle impact, injuries unknown, landscaping,
      minor aircraft trouble, nobody hurt, off the road, pain], words: [accident, bumper, city bus, collision, cow,
      cycle, open line, pain, prius, rear ended, rearended, roundabout, school bus, sedan, sideswipe, tapped, teen,
      wants checked, whiplash, wreck, wrist]}
  - signs: {type: TC, points: 2, facts: [a camper, a hydrant hit, a mishap, a patient ashore, a road, a small object,
      a vehicle, a vehicle breakdown, an impact], words: [airbags, all occs out, ambulatory, arguing, arm, backed into,
      blew, brake, bridge, buick, bumped head, car, civic, clearance, climbed out, clipped, corner, crash, crying,
      curve, daughter, dazed, deer, detection, dizzy, doors open, drive thru, driver, each, enroute, entrance, equinox,
      eval, everyone out, exchanging info, exit, facing, glass, golf cart, hedge, hurts, in car seat, in front of,
      in roadway, inj, into ditch, iphone crash, jeep, knee, lac, lexus, light, merge, mph, mva, occupants, offramp,
      okay, on its wheels, passenger, pickup, retirement, rider, scratches, shaken, sitting, skin tear, slow, sore,
      standing by, steam, stop sign, tire, unk inj, upright, van, wires, yof]}
  - signs: {type: TC, points: 1, facts: [a body part, a business, a crowded vehicle, a fuel source, a landmark,
      a large vehicle, a law agency, a liquid, a motorcycle, a person, a roadside object hit, a rollover, a transfer,
      a vehicle off the road, a welfare check, an agency, an ambulance alone, an animal alone, an injury, blown, damage,
      debris on the road, ill or hurt, out of service, out of the water, outdoors, set off by mistake, struck by,
      too few patients for an MCI, upended, water below the door], words: [across from, ago, aide, alert, all over,
      along, ankle, antifreeze, asleep, at scene, back pain, bag, behind, bent, black, bloody nose, blu, boat ramp,
      bollard, bookstore, both cars, both out, bumped, bumped by, cable barrier, callback, campground, center divide,
      changing, chp, clear of, cliff, comp, confused, construction, contact, continued, coolant, cut on, downtown,
      dribbled, dry, elderly, elderly male, end, engine, evaluated, failed, feels, fence, fender, fine, fire station,
      fluids, forehead, gas station, going to, got out, grape truck, gray, gry, guardrail, hand, hill, hit,
      hit gas instead, hit in, honda, hood, horn stuck, house, hydrant, hydroplaned, hyperventilating, ice, ifo, impact,
      in ditch, intersection, jackknifed, jso, kept, landscape, line, lone, low, mailbox, malibu, marina, mc down,
      minor, mirror, mod, mom, months pregnant, moped, neck, nfd, no response, of us, off the road, on board, on ramp,
      on road, on scene, on shoulder, on side, onstar, open door, operator, out front, out of veh, parked car,
      parking lot, passerby, people, plaza, plots, preg, pregnant, pulled into, pulling out of, pursuit, rail, rain,
      ram, ran, ran into, rear ender, rider thrown, right, river, rolled, route, says hes fine, school, scraped,
      screech, seatbelt, self extricated, sentra, shaky, shook, sideswiped by, sidewalk, silv, silver, silverado,
      single veh, slid off, slid on ice, sm cut, snowbank, somewhere, soul, speed, spun out, squad, standing, still in,
      struck by, stumbling, subaru, suv, talking, tapped by, taxi, teenager, tesla, thats, thought, tires, todd, total,
      touching, tow truck, tractor, trailer, transportation incident, truck, uhaul, veh, versus, vineyard,
      walking around, water shooting, wet, wht, windshield, wrecker, xfer]}
  - signs: {type: TC-EX, points: 7}
  - signs: {type: TC-EX, points: 7, facts: [trapped]}
  - signs: {type: TC-EX, points: 5, words: [rolled once]}
  - signs: {type: TC-EX, points: 4, facts: [a collision, a crash, a large object hit, a severe collision,
      a utility pole, extrication named, more than enough patients for an MCI], words: [cab, semi, steering wheel]}
  - signs: {type: TC-EX, points: 3, facts: [a driver, a high mechanism, a road crash, a rollover, a vehicle,
      a vehicle off the road, buried, several vehicles, someone beneath, someone inside, still inside, stuck, upended],
      words: [abutment, bystanders, car, crossing, doesnt know where, doors jammed, driver not, hurt, inside, jaws, mva,
      nose, pedals, pushed, t bone, tumbled, wheels, wreck]}
  - signs: {type: TC-EX, points: 2, facts: [a fire seen, a large vehicle, a life threat, a person, a road, head on,
      smoke after a crash], words: [accident, against, awake, axle, belt, bent, blocked, bottom, broadsided, cant get,
      cant get out, cant move, concrete, crash, crushed, curve, dash, divider, ejected, entraped, extrication, first,
      folded, fracture, fwy, guardrail, headlights, held, hit, in culvert, landed on, leg, lines, on top of, overturned,
      passenger, pen, pickup, pileup, pin in, pinned by dash, rollover, roof, seat, sedan, sky, smashed, still in it,
      still inside, straight, suv, tbone, to the seat, trapped, under, versus, went under, windshield, wine,
      wrong way driver]}
  - signs: {type: TC-EX, points: 1, facts: [a blow, a body part, a collapse of a structure, a column,
      a crowd in a collision, a crowded vehicle, a fall, a fire crew, a hint of illness, a likely complaint,
      a load or tires, a patient, a perch, a roadside object hit, a structural part, a structural part reached, a tree,
      a vehicle impact, an agency asking, an animal, an electrical source, an impact, an injury, an unknown source,
      capsized, caught by a limb, coming to ground, damage, down, heavy plant, ill or hurt, in difficulty, indoors,
      lived in, major aircraft trouble, many callers, off the road, pain, someone not moving, still going on,
      trapped by fire, water at the door], words: [aboard, across, airbags, arcing, arm, asleep, back of, backed over,
      bad, banging, bank, big rig, blaring, body, bridge, buckled, cabinets, canal, cant get door open, carrier,
      catching fire, caught under, caved in, cement mixer, check on, chest pain, collision, convertible, crashed,
      cut on, dairy, dashboard, diner, doing, door, doors wont open, down, driver, drivers side, dump truck, elderly,
      entrapment, everybody out, feet, female, fender bender, flatbed, flew, flipped, front, front of, frontage, fuse,
      girl, glass, going under, gone, grandma, guy wire, half, hand, hanging by, head on, high speed, hit each other,
      hood, husband, in median, in mud, in road, in the trees, in there, injured, into vineyard, intrusion, jammed,
      jeep, kick, kids, landed, last night, least, leave, left, light, light pole, log, lost, major damage, man, metal,
      middle, minivan, minor, moaning, moving, not moving, oak, occupants, on its roof, on its side, on scene, orchard,
      out back, out of car, overpass, pain, parents, part, people, pinned, pole, power pole, pts, pulled, rail,
      roof caved in, roof peeled, scattered, school bus, screaming, seatbelt, several, shoved, side, slid, slid off,
      slid on ice, slumped, sound wall, sparks, staying in, still hearing, still in, stopped, stuck, stuck under, teen,
      third, through, thrown, thru, tipped, tire, together, top, tossed, tractor, traffic, trauma, tree, truck, trunk,
      trying to, turned, unable to get out, uncon, under semi, unk inj, unresponsive, upside down, utility, van, victim,
      voice, walking around, wall, water tender, waving, window, woman, woods, wrapped around, wreckage, zone]}
  - signs: {type: TESTFIRE, points: 5}
  - signs: {type: TESTFIRE, points: 8, facts: [out of service]}
  - signs: {type: TESTFIRE, points: 7, facts: [an alarm test]}
  - signs: {type: TESTFIRE, points: 5, facts: [an alarm], words: [fire drill, taking]}
  - signs: {type: TESTFIRE, points: 4, words: [alarm, doing, put, til]}
  - signs: {type: TESTFIRE, points: 3, facts: [a business, a fire alarm], words: [annual, dispatch, ignore, inspection,
      offline, sprinkler, system on test, test, until]}
  - signs: {type: TESTFIRE, points: 2, facts: [a building, a landmark, a technician, set off by mistake, sprinklers],
      words: [acct, do not dispatch, done, fire alarm, fire system, flow test, hall, hospital, hrs, monitored, notified,
      on test, out of service, panel, practice, quarterly, repair, tech on site, three, tried]}
  - signs: {type: TESTFIRE, points: 1, facts: [a care facility, a hint of illness, a home, a small object,
      a smoke detector, a whole building, water flow], words: [afternoon, apt, case, city hall, detector, disregard,
      disregard signals, drill, due, elementary, engineering, exercise, having, holding, horns, horns strobes, life,
      log, mgr, min, monday, post, pulled, purpose, replaced, ringing, service, set off, smoke det, sounding,
      sprinkler system, swap, tech, ten, tenant, today, welding, working on]}
  - signs: {type: VEG, points: 5}
  - signs: {type: VEG, points: 4, season: fire}
  - signs: {type: VEG, points: 5, facts: [many callers]}
  - signs: {type: VEG, points: 4, facts: [spreading, vegetation], words: [running]}
  - signs: {type: VEG, points: 3, facts: [a height or hollow, a storm, a tree, an active fire, an area in acres, arcing,
      burning vegetation, far off, open burning, open country, smoke from the land, unusual weather, vegetation on fire,
      vegetation reached, wild land], words: [brush, chipper, crowning, dragging, dry, dry grass, eucalyptus, flames,
      going up, grass, median, mountain, side, slash, sparks, started, taking off, timber, uphill, veg, wind]}
  - signs: {type: VEG, points: 2, facts: [a building in flames, a burn out of control, a burn to record, a column,
      a distant view, a fire in something named, a fire seen, a large vehicle, a tended burn, a trail, a train,
      a vehicle on fire, an impact, burning debris, caught alight, escaped, fire, flames, heavy plant, heavy smoke,
      setting alight, smoke, still burning, vegetation threatened, water], words: [abandoned, above, acres, across,
      alert camera, ash, baler, base, behind, bldg, boat, burning, chain, chaparral, climbing, cut, dirt, draw,
      dry brush, dumped, embers, fire, going, gone, got away, guy wire, hard, hill, hills, illegal burn, in the trees,
      landed in, lantern, large, lightning, manzanita, meadow, moving, mower, new start, north, pasture, pole, reached,
      reservoir, sees fire, several, shovel, slope, smoker, spots, spotting, spreading, stomped, tall grass, thru,
      toward, weeds, wildland, wks]}
  - signs: {type: VEG, points: 1, facts: [a battery, a boat on fire, a building on fire, a burn in hand, a camper,
      a crowded vehicle, a driver, a fast flow, a fire that is out, a perch, a planned burn, a significant fire,
      a smell of smoke, a spill, a transformer, a tree alight, a utility pole, a vehicle alight, a vehicle breakdown,
      a whole building on fire, an animal, an animal alone, an electrical source alight, an illegal burn, arson, blown,
      embers, everyone out, hot ashes, loose matter, machinery, past a fire line, rubbish, rubbish on fire,
      running water, smoke from something else, some way off, the attacker gone, the county airport, wires],
      words: [access, across valley, ahead, along, already, annadel, another, anymore, asthma, battery, bbq, below,
      bone, bounce, brown column, brown smoke, burn, burn pile, burned, burning up, cabinets, called to, campground,
      cancel, cant stop it, capt, caught, chp, cig, cigarette, column, community, controlled burn, coughing, crackling,
      creek, creek bed, creek trail, down canyon, dozer line, dry field, duty, east, euc, extinguisher, fence,
      fence line, field, fire jumped, fireworks, flare, flared back up, forest, forest fire, freight train, full,
      fully involved, getting bigger, geysers, going now, grove, growing, guest, gusts, half, hay bales, hayfield,
      header, heading, high school, hot, house, involved, jumped the road, jumping, lake, leaning, listed, lit, lit up,
      little, long, lookout, losing, lot, match, model, mos, moving fast, mowing, mylar balloons, neighbors, next to,
      oak, oak woodland, offshore, on fire, orange, outside, packing, palmettos, past, picked up, pile, pilot, pine,
      preserve, prob, pullout, quick, ranch, range, rapid rate, red flag, rest area, rising from, roadside, rock,
      rolled into, ros, season, separate, set, shoreline, size of, sky, smoke, smoke check, smoke column, smoking,
      spot fires, stay, steep, straight, stroke, stuff, substation, tank, thick, thick smoke, threw, tracks, tractor,
      train, tree, trucker, under, vacant lot, wall of flame, warning, wedding, welding, west, whole, wider, woods,
      xmas tree farm, yard, yds]}
  - signs: {type: VEG-WINTER, points: 8, season: off}
  - signs: {type: VEG-WINTER, points: 4, facts: [burning vegetation, vegetation, vegetation on fire]}
  - signs: {type: VEG-WINTER, points: 3, facts: [a fire in something named, a tended burn, an active fire, escaped,
      fire, vegetation reached], words: [burning, dead, low, patch, quarter acre, small, weeds]}
  - signs: {type: VEG-WINTER, points: 2, facts: [a burn out of control, a height or hollow, an area in acres, flames,
      off the road, open burning, open country, rubbish, setting alight, still water, vegetation threatened, wild land],
      words: [barely, bigger than, bluff, brush, control burn, creeping, damp, dead grass, flames, grass, green, leaves,
      levee, size of, slow, smoldering, spreading, underbrush]}
  - signs: {type: VEG-WINTER, points: 1, facts: [a burn to record, a difficulty, a liquid spill, a load or tires,
      a planned burn, a significant fire, a spill, a storm, a train, a tree, a tree alight, an electrical source alight,
      caught alight, contained, down, hot ashes, not lived in, not moving, outdoors, smoke, spreading, water],
      words: [along, area, ashes, bales, bank, behind, bottle rocket, calm, cattails, caught, creek, crept into, duff,
      dumped, edge, embankment, feed store, feet, field, fire, ground, half acre, hay, in ditch, leaf, lit, meadow,
      moved, moving, neighbors, next to, not moving, oak, on fire, onramp, owner, plant, pond, rain, slowly, smoking,
      straw, strip, top, tracks, trail, veg, woods]}
  - signs: {type: VEGW, points: 1}
  - signs: {type: VEGW, points: 4, facts: [an upgrade asked for]}
  - signs: {type: VEGW, points: 3, facts: [a fire crew, a working fire, burning vegetation, vegetation,
      vegetation on fire]}
  - signs: {type: VEGW, points: 2, facts: [a fire in something named, the water is moving, water], words: [bump, city,
      engine, fire, grass]}
  - signs: {type: VEGW, points: 1, facts: [a likely complaint, an active fire, fire, outdoors, running water],
      words: [creek, vacant lot]}
  - signs: {type: VEHF, points: 6}
  - signs: {type: VEHF, points: 5, facts: [a vehicle on fire]}
  - signs: {type: VEHF, points: 4, facts: [a motorcycle, a vehicle, a vehicle alight], words: [pickup, underneath]}
  - signs: {type: VEHF, points: 3, facts: [a fire in something named, a vehicle smoking, arcing, flames, heavy smoke,
      smoke, smoke seen], words: [bed, black, curb, flames, golf cart, hood, in street, jumping, on fire, pulled over,
      rider, sedan]}
  - signs: {type: VEHF, points: 2, facts: [a crash, a driver, a road, an active fire, everyone out, fire, nobody hurt,
      not lived in, outdoors, setting alight, smoke outdoors], words: [banging, bare, car, caught fire, crowd,
      cul de sac, dash, end, end of, engine compartment, exit, fire, front, ft from, harley, honda, intersection, jeep,
      lot, middle, minivan, moped, motorcycle, occupants, on shoulder, owner, park, paved, pit, plastic, popping,
      pulled, ranger, rhs, seat, sitting, smoking, started, steering, suv, trapped, under hood, veh, well, went up]}
  - signs: {type: VEHF, points: 1, facts: [a column, a fire and inside, a fire crew, a fuel source, a hint of illness,
      a landmark, a law agency, a load or tires, a road crash, a small object, an appliance alight, an odor, furniture,
      hauling, no fire or smoke, on foot or bicycle, rubbish, smoke from something else, smoke in a building,
      smoke through the vents, spread to vegetation, still burning, stuck, the building is clear of it,
      vegetation reached], words: [all out, ammo, and then, auto, away from, backfired, battery, belongings,
      black smoke, boxes, brake, brakes, bug, buick, burning, bus stop, car wash, cart, civic, clear of, closed, column,
      coming out of, commuter, concrete, cook, corolla, curbside, department, dirt bike, dodge, dripping, equinox,
      everyone out, excavator, extinguisher, far, fully engulfed, getting into, going, gravel lot, grill, grounds,
      hyundai, jetta, kia, kick, kids, light, locked, occs out, offramp, old, on pavement, on ramp, onstar, out now,
      out of it, outdoor, overheated, parking lot, path, plaza, plowed, prius, pushed, rain, ride, riding mower,
      rt shoulder, scooter, side by side, side of hwy, sidewalk, smoke, smoking heavily, standing, started fire,
      still flaming, stop sign, stopped, subaru, subscriber, throwing, toll, tow, trunk, trying to, turnout,
      up his truck, vents, waiting, walmart, warm, wheel well, wheels, whole, window, work van]}
  - signs: {type: VEHFUL, points: 5}
  - signs: {type: VEHFUL, points: 6, facts: [a large vehicle]}
  - signs: {type: VEHFUL, points: 4, facts: [a crowded vehicle, a vehicle alight, a vehicle on fire], words: [big rig,
      cab, combine, passenger]}
  - signs: {type: VEHFUL, points: 3, facts: [a fire in something named, a vehicle smoking, fire, flames, hauling,
      not lived in, smoke], words: [cement mixer, on top, paper, unit, winnebago]}
  - signs: {type: VEHFUL, points: 2, facts: [a confined space, a road, a rollover, a vehicle, an active fire,
      everyone out, rubbish, setting alight, smoke seen], words: [box truck, brakes, caught, caught fire, driver out,
      dump truck, engine, engine compartment, flames, lit, load, log truck, on fire, quarry, rear, scales, school bus,
      shoulder, travelers, truck stop, unhooking]}
  - signs: {type: VEHFUL, points: 1, facts: [a camper, a driver, a fuel source, a height or hollow, a load or tires,
      blown, burning debris, caught alight, fuel gas, heavy plant, heavy smoke, loose matter, nobody hurt, outdoors,
      rubbish on fire, several vehicles, smoke outdoors, upended, vegetation reached], words: [alone, axle, back of,
      both out, bottom, burning, burst, carrier, catching, church, city bus, class, coming out, deck, doubled, driven,
      driver, driving, dump, empty lot, evacuated, excavator, fire extinguisher, flames out of, floor, fridge,
      fully involved, garbage truck, going, going into, halfway, hauling, heavy, hopper, in flames, mid, motorhome,
      on asphalt, on board, paved, peterbilt, picker, place, power, produce, pulled into, reefer, row, safe, semi,
      semi trailer, side, sleeper, smoke, smoking, top, tow, tractor trailer, transit bus, traveling, truck, whole]}
