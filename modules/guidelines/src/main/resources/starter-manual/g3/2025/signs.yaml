# Written by SignsFit from the labelled calls. Do not edit it by hand.
rules:
  - signs: {type: ACTSHTR, points: 4}
  - signs: {type: ACTSHTR, points: 8, facts: [a shooting, gunfire]}
  - signs: {type: ACTSHTR, points: 7, facts: [an active shooter, still going on]}
  - signs: {type: ACTSHTR, points: 4, facts: [a gun, a person, firing], words: [active shooter]}
  - signs: {type: ACTSHTR, points: 3, facts: [a business, a whole building, an injury, several patients],
      words: [firing at, food court, gunman, shooter, shots, still firing]}
  - signs: {type: ACTSHTR, points: 2, facts: [a building, a stand, an arranged event, inside a building,
      inside a structure, many callers], words: [banging, college, crowd, employee, fair, going, gun, guy, hiding, hit,
      locked in, mall, man, ongoing, shooting, so advised, twisted]}
  - signs: {type: ACTSHTR, points: 1, facts: [a blow, a fire alarm, a large object hit, a perch, a room, an agency,
      an impact, damage, hauling, in an appliance, more than enough patients for an MCI, still going, still inside,
      trapped, vegetation], words: [actv shooter, ankle, balloon, bleachers, campus, cant talk, casino, coming from,
      continued, county, customer, fired, firing, fridge, hallway, high school, into crowd, keeps shooting,
      little league, lobby, mult down, on roof, or more, parents, picking, pinned, plant, plaza, pulled, rifle, running,
      several, shooting people, shot, spraying, still going, still hearing, student, thought, treeline, upright,
      walking, warehouse]}
  - signs: {type: ALERT 1, points: 4}
  - signs: {type: ALERT 1, points: 8, facts: [an aircraft, minor aircraft trouble]}
  - signs: {type: ALERT 1, points: 4, facts: [at the county airport], words: [cessna]}
  - signs: {type: ALERT 1, points: 3, words: [door, field, light, precautionary, sob, tower, unsafe gear]}
  - signs: {type: ALERT 1, points: 2, facts: [Alert 1 named, a fire crew, a hint of illness, the county airport],
      words: [airport, bonanza, engine, fuel, landing, returning, rough engine, rough running, souls]}
  - signs: {type: ALERT 1, points: 1, facts: [a liquid, an appliance, down, house wiring, inside a structure, stuck,
      trapped], words: [aircraft, alternator, cirrus, county airport, crash, down, fine, flyby, green, handle, hrs,
      inbound, king air, little, minor, mooney, pilot, piper, skaters, small, stuck, student, twr, wheels]}
  - signs: {type: ALERT 2, points: 4}
  - signs: {type: ALERT 2, points: 8, facts: [an aircraft]}
  - signs: {type: ALERT 2, points: 7, facts: [major aircraft trouble]}
  - signs: {type: ALERT 2, points: 6, facts: [Alert 2 named]}
  - signs: {type: ALERT 2, points: 4, facts: [at the county airport, the county airport], words: [belly landing,
      gliding]}
  - signs: {type: ALERT 2, points: 3, facts: [a fire crew, spreading], words: [gear will not, on fire, pob]}
  - signs: {type: ALERT 2, points: 2, facts: [a liquid, a vehicle alight, a vessel], words: [aircraft, bonanza, engine,
      eta, field, fuel, hyd, left, losing, plans, private, total, trying to, wife]}
  - signs: {type: ALERT 2, points: 1, facts: [a boat on fire, a difficulty, a fire in something named,
      a medical complaint, a vehicle breakdown, an active fire, an aircraft alight, an elevator, fire, flames,
      heavy smoke, vegetation], words: [aboard, altered, barely, burn, down, elevator, engine quit, extend, failure,
      gal, jammed, landing, lost, passed out, piper, plane, rwy, single eng, souls, talking, tower]}
  - signs: {type: ALERT 3, points: 4}
  - signs: {type: ALERT 3, points: 11, facts: [an airliner]}
  - signs: {type: ALERT 3, points: 7, facts: [an aircraft]}
  - signs: {type: ALERT 3, points: 4, facts: [the county airport]}
  - signs: {type: ALERT 3, points: 3, facts: [at the county airport]}
  - signs: {type: ALERT 3, points: 2, facts: [an aircraft alight, an aircraft crash, major aircraft trouble],
      words: [airliner, commercial flt, engine, flap, hydraulic failure, regional, returning, shut, smoke, souls]}
  - signs: {type: ALERT 3, points: 1, facts: [a fire crew, a load or tires, a vehicle alight, an animal,
      caught in machinery, down, minor aircraft trouble, smoke, smoke in a building, stuck], words: [airport, alaska,
      bird strike, blew, cabin, county airport, equipment, eta, failure, inbound, on board, passenger, prob, rwy, slide,
      stuck, tower]}
  - signs: {type: BOATACC, points: 5}
  - signs: {type: BOATACC, points: 7, facts: [a vessel]}
  - signs: {type: BOATACC, points: 5, facts: [a boat crash]}
  - signs: {type: BOATACC, points: 4, facts: [a rollover, capsized, the ocean, water], words: [rider]}
  - signs: {type: BOATACC, points: 3, facts: [a crash, a fast flow, in difficulty, moving water], words: [current,
      jet ski, ramp, ran, together]}
  - signs: {type: BOATACC, points: 2, facts: [a blow, a body part, a mishap, a perch, a person, a stump, an impact,
      an injury, coming to ground, damage, down, ill or hurt, in the water, on the rocks, trapped], words: [aboard, arm,
      boat, canoe, deck, dock, floating, hanging on, head, head lac, hit, hurt, injured, lake, launch, leg, on rocks,
      operator, pontoon, rowers, stern, stump, uncon]}
  - signs: {type: BOATACC, points: 1, facts: [a driver, a leak, a likely complaint, a roadside object hit, a tree,
      everyone out, far off, major aircraft trouble, nobody hurt, open country, pain, running water, someone beneath,
      someone spoken of, something came down, still water, the shore, the water is moving, too few patients for an MCI,
      upended], words: [all out, bank, behind, bell, big, bumped, carried, child, coach, crab boat, dam, drift, driver,
      drove, fell, flipped, girl, gusts, hand, hard, houseboat, inj, jenner, jon boat, kayak, knocked out, landed in,
      levee, log, made, man, marina, mayday, men, ocean, on board, passenger, pile, pob, point, property, ran aground,
      ran into, relayed, reservoir, sailboat, sandbar, sea, sinking, skiff, slammed into, small, snag, sore, swell,
      town, turned, under, underneath, uscg, versus, wade, wake, woman]}
  - signs: {type: BOATFIRE, points: 4}
  - signs: {type: BOATFIRE, points: 7, facts: [a vessel]}
  - signs: {type: BOATFIRE, points: 6, facts: [a boat on fire]}
  - signs: {type: BOATFIRE, points: 4, facts: [an active fire, flames, still water, the ocean], words: [mooring]}
  - signs: {type: BOATFIRE, points: 3, facts: [a fall, a fire in something named, fire, water], words: [dock, flames,
      jumping off, river, slipped]}
  - signs: {type: BOATFIRE, points: 2, facts: [heavy smoke, in difficulty, taking fire], words: [bodega, cabin cruiser,
      crab boat, crew, engine, floating, in flames, melted, sailboat, water]}
  - signs: {type: BOATFIRE, points: 1, facts: [a building on fire, a fire indoors, a hint of illness, a large vehicle,
      a liquid, in the water, inside a structure, lived in, running water, setting alight, smoke, smoke in a building,
      spreading, taking hold, the shore, the water is moving, too few patients for an MCI], words: [aboard, ashore,
      beach, black smoke, boat, burning, cabin, catching, closed, coach, empty, fire, fuel, harbor, jet ski, jetty, key,
      launch, marina, mid, middle, next, on fire, outboard, pontoon, room, row, shore, smoking, team, turned, under,
      went up, wheels]}
  - signs: {type: C1000, points: 5}
  - signs: {type: C1000, points: 8, facts: [an aircraft]}
  - signs: {type: C1000, points: 7, facts: [an aircraft crash]}
  - signs: {type: C1000, points: 5, words: [crashed, tail]}
  - signs: {type: C1000, points: 4, facts: [a trail, another airfield, coming to ground, upended, vegetation],
      words: [apart, hot air balloon, ultralight]}
  - signs: {type: C1000, points: 3, facts: [a perch, an impact, damage, far off, not moving], words: [air, airplane,
      plane, small, sputtering, wing]}
  - signs: {type: C1000, points: 2, facts: [a crash, a height or hollow, a rollover, a tree, a vehicle on fire,
      a whole building on fire, wild land, wires], words: [basket, behind, broke, burning, chute, crash, flying, hit,
      island, jet, marsh, noise, not moving, passenger, seat, straight, strip, tractor, went down]}
  - signs: {type: C1000, points: 1, facts: [a building on fire, a confined space, a fall, a fire in something named,
      a home, a large vehicle, a life threat, a likely complaint, a medical complaint, a patient ashore, a person,
      a structural part reached, a vehicle alight, an active fire, an electrical source, an injury, burning vegetation,
      capsized, down, fire, flames, ill or hurt, machinery, only things down, open country, pain, still inside,
      the ocean], words: [aboard, all over, balloon, beach, black smoke, both out, branch, cartwheeled, clipped,
      cracking, crop duster, crunch, down, dropped, dry grass, end of, fireball, flipped, fog, fresh, groaning, ground,
      guy, hard, helicopter, house, hurt, in the trees, inside, into field, jenner, lake, landed on, landing, leg, mtn,
      nosed into, old, orchard, out of, pasture, pieces, put, redwood, roof, short, snag, sticking, thru, touching,
      tour, tree, uncon, walking, wreckage]}
  - signs: {type: C11, points: 4}
  - signs: {type: C11, points: 11, facts: [an explosion]}
  - signs: {type: C11, points: 6, words: [shook windows]}
  - signs: {type: C11, points: 5, words: [blew up]}
  - signs: {type: C11, points: 4, facts: [many callers, no fire or smoke], words: [explosion]}
  - signs: {type: C11, points: 3, facts: [blown], words: [car alarms, flash, loud explosion, shook, toward]}
  - signs: {type: C11, points: 2, facts: [a home, a landmark, an injury, an unknown source, arcing, down, going off,
      lived in, more than enough patients for an MCI, outdoors, setting alight], words: [apart, behind, big bang, blew,
      device, felt, going, left, loud boom, nothing seen, quarry, worker]}
  - signs: {type: C11, points: 1, facts: [a building, a building on fire, a business, a fire in something named,
      a great deal, a height or hollow, a hint of illness, a likely complaint, a road hazard, a small object,
      a structural part, a whole building, a whole building on fire, burning debris, far off, fire, flames, rubbish,
      rubbish on fire, running water, some way off, water], words: [big, blast, blown, boiler, burning, burst,
      concussion, corner, door, down, exploded, family of, few, house, laundry, like a bomb, lives there, mailbox, next,
      no idea what, peeling, pieces, plant, scalded, screaming, shopping center, skin, tracks, unk origin]}
  - signs: {type: CHAPLAIN, points: 4}
  - signs: {type: CHAPLAIN, points: 11, facts: [a chaplain]}
  - signs: {type: CHAPLAIN, points: 8, words: [chaplain]}
  - signs: {type: CHAPLAIN, points: 6, words: [chaplin]}
  - signs: {type: CHAPLAIN, points: 4, facts: [earlier], words: [residents, widow]}
  - signs: {type: CHAPLAIN, points: 3, facts: [a law agency], words: [callout, crew, family, family of]}
  - signs: {type: CHAPLAIN, points: 2, facts: [a medical complaint, a person, an agency], words: [capt, care, case,
      death notification, deceased, department, earlier, page, pastor, spouse, station]}
  - signs: {type: CHAPLAIN, points: 1, facts: [a likely complaint, a patient, a responder asking, a swimmer, an age],
      words: [boat, death, deputy, firefighters, side, so on scene, student, wreck]}
  - signs: {type: CONTROL, points: 4}
  - signs: {type: CONTROL, points: 5, facts: [a burn in hand, a tended burn], words: [permit, today]}
  - signs: {type: CONTROL, points: 4, facts: [a burn to record, a notice, a permit, a planned burn, vegetation]}
  - signs: {type: CONTROL, points: 3, facts: [a trail, open burning, setting alight], words: [burn, ditch bank, done,
      expect, prunings, rx burn, started]}
  - signs: {type: CONTROL, points: 2, facts: [a plan, an agency, an area in acres, flames, vegetation on fire],
      words: [air, burning, calls, field, lighting, log, okay, on site, pile, prescribed burn, rancher, stubble, til,
      torch, water truck]}
  - signs: {type: CONTROL, points: 1, facts: [a fire in something named, a landmark, a large vehicle, a person,
      an active fire, burning vegetation, fire, outdoors, rubbish, set for a time, water], words: [afternoon, ag burn,
      all week, attended, burning off, calling in, dark, dozer, expect smoke, farmer, forestry, ignition, info only,
      landowner, no response needed, orchard, permitted pile, preserve, this morning]}
  - signs: {type: DEBF, points: 6}
  - signs: {type: DEBF, points: 5, facts: [furniture outdoors, landscaping], words: [plaza, warming fire]}
  - signs: {type: DEBF, points: 4, facts: [rubbish, rubbish on fire], words: [bus stop, decorative, dumpster, mulch,
      rubbish, trash can]}
  - signs: {type: DEBF, points: 3, facts: [a fire in something named, a landmark, a tended burn, an active fire,
      an encampment, burning debris, contents alight, flames, gas from a vehicle, open burning, outdoors,
      smoke from something else], words: [away from, box, cardboard, clump, concrete, empty lot, ft from, garbage truck,
      island, itself, lot, middle, on fire, pile, shrub, smoking, smoldering, truck]}
  - signs: {type: DEBF, points: 2, facts: [a road, a spill, against the rules, an electrical fault, caught alight,
      debris on the road, fire, furniture outside an appliance, hot ashes, loose matter, nobody hurt, smoke],
      words: [ball field, basketball court, burning, center, cigarette, city, couch, curb, downtown, drive thru, end of,
      entrance sign, far, fell, full, garbage, grill, gutter, heap, hot, hot coals, in median, in street, junk,
      landscape, lighting, lit, load, overpass, pile burning, planter, rake, received, recycle bin, roll off,
      roundabout, set on fire, shingles, shopping cart, sidewalk, small, transient, trash, under, xmas tree, yard]}
  - signs: {type: DEBF, points: 1, facts: [a building on fire, a business, a fight to put it out, a fire crew,
      a fire indoors, a fire that is over, a law agency, a liquid spill, a perch, a responder asking, a road hazard,
      a small object, a spill over the limit, a tree alight, a vehicle alight, an agency asking, an appliance alight,
      contained, down, electrical, furniture, gas, in an appliance, law and fire named, running water, setting alight,
      smoke in a building, smoke outdoors, smoke seen, someone burning things, taking hold, water], words: [alone, bag,
      ball, ballfield, bare, bark, bark dust, bin, black smoke, blacktop, bldg, bottle, bucket, bus shelter, bushes,
      campus, car wash, chute, cig, clear, construction, convenience, cts, cul de sac, curbside, days ago, depot,
      dirt lot, donation, encampment, entrance, extinguished, firefighters, flames, flames out, fraternity, garbage can,
      going in, gravel, grease, ground, hedge, kiosk, leaves, lid, litter, melted, middle of the street, occs out, old,
      on asphalt, ornamental, outdoor, pad, park, parking lot island, paved, pavement, police, poured, pump, recycle,
      rolloff, sand, site, slot, still burning, subdivision, threatened, threw, trash barrel, walkway, wet, wood chips]}
  - signs: {type: EMS-DEMO, points: 4}
  - signs: {type: EMS-DEMO, points: 10, facts: [outreach]}
  - signs: {type: EMS-DEMO, points: 6, facts: [an ambulance]}
  - signs: {type: EMS-DEMO, points: 5, words: [show and tell]}
  - signs: {type: EMS-DEMO, points: 3, facts: [a business], words: [ambulance, booth, cub scouts, demo, display,
      health fair, til]}
  - signs: {type: EMS-DEMO, points: 2, facts: [a child, a whole building, a wound, an arranged event, set for a time],
      words: [camp, fair, first aid, hands only cpr, kids, kindergarten, knife, medic, preschool, rig, touch a truck]}
  - signs: {type: EMS-DEMO, points: 1, facts: [a blade, a building, a landmark, a person, machinery, smoke,
      the water is moving, water], words: [ambulance tour, attended, bleeding, blood pressure, cut, farmer, fri, friday,
      library, park, pub ed, public, scout troop, stopped, student, talking, unit]}
  - signs: {type: FA, points: 5}
  - signs: {type: FA, points: 7, facts: [a fire alarm, an alarm]}
  - signs: {type: FA, points: 5, words: [alarm sounding, fire alarm, kind, type]}
  - signs: {type: FA, points: 4, facts: [a signal from an alarm company], words: [address, bldg, recording, somewhere]}
  - signs: {type: FA, points: 3, words: [acct, afa, alarm, audible, audible fire, block, central station, fire,
      operator, passerby]}
  - signs: {type: FA, points: 2, facts: [an alarm company, down, far off, on foot or bicycle], words: [alarm co,
      audible alarm, auto dialer, automatic fire alarm, driving, fire activation, fire alarm activation,
      fire alarm sounding, fire signal, general fire alarm, going on, horns, hung up, if its, jogger, loud, place,
      received, repeating, smoke detector activation]}
  - signs: {type: FA, points: 1, facts: [a driver, a fire crew, a hint of illness, an active fire, an agency,
      an alarm gone off, an alarm signal, an unknown source, not lived in, outdoors, the water is moving],
      words: [across, activation, background, calling in, came in, campus, cant pinpoint, central, could not,
      disconnected, file, fire alarm signal, going off, horns and strobes, house, hrs, location, nfd,
      no answer at premise, no source, premise, press, smoke alarm sounding, sounding, stopped, strobes, zone]}
  - signs: {type: FA-CO, points: 5}
  - signs: {type: FA-CO, points: 8, facts: [carbon monoxide]}
  - signs: {type: FA-CO, points: 6, words: [carbon monoxide]}
  - signs: {type: FA-CO, points: 5, facts: [an alarm], words: [carbon monoxide detector]}
  - signs: {type: FA-CO, points: 4, facts: [a signal from an alarm company, beeping, nobody hurt, the letters CO],
      words: [feels fine]}
  - signs: {type: FA-CO, points: 3, facts: [a hint of illness, a home, a home alarm maker, going off],
      words: [boiler rm, carbon monoxide alarm, co activation, co detector, furnace, normal, warning]}
  - signs: {type: FA-CO, points: 2, facts: [a building, a fireplace, a notice, a whole building, an alarm company,
      an alarm gone off, gas, gas building up, inside a structure], words: [co alarm, daycare, family, gas, monoxide,
      monoxide alarm, nest, okay, outside, red, repeating, residence]}
  - signs: {type: FA-CO, points: 1, facts: [a business, a garage, a gas leak, a landmark, a person, a room,
      an appliance, an engine running, chirping, house wiring, pain, too few patients for an MCI], words: [activated,
      activation, alarm co, apt, basement, bedroom, beeps, box, changed batteries, combo, couple, elderly male, empty,
      family of, fan, fine, hard, kitchen, knocked, leaking, master bedroom, means, nobody home, occupants, plug,
      reading, restaurant, signal, sounding, staff, talking, tenant, thats, thing, told, twice, vacant, vivint,
      waiting outside, went off, window, worried, would like]}
  - signs: {type: FA-COM, points: 6}
  - signs: {type: FA-COM, points: 6, facts: [a fire alarm]}
  - signs: {type: FA-COM, points: 5, facts: [a business, an alarm]}
  - signs: {type: FA-COM, points: 4, words: [closed, fire alarm, front desk, movie theater, point]}
  - signs: {type: FA-COM, points: 3, facts: [a commercial system, a reset, a signal from an alarm company,
      a smoke detector, a whole building], words: [alarm, detector, duct detector, heat detector, officer, stockroom,
      west]}
  - signs: {type: FA-COM, points: 2, facts: [a building, a fence, a landmark, a room, an alarm company,
      an alarm gone off, an elevator, inside a structure, something tripped], words: [after hrs, airport,
      alarm sounding, autozone, bank, barrel room, business, center, closed for night, commercial, county, daycare,
      director, event, fellowship, fire, fire signal, fog machine, general fire, general fire alarm, guest, horns,
      investigating, johnson controls, keyholder, master box, mgr, mini storage, mult, plant, psap, smoke det, strobes,
      strobes flashing, winery, zone]}
  - signs: {type: FA-COM, points: 1, facts: [a care facility, a law agency, a smoky building, an alarm signal,
      an unknown source, digging, earlier, no fire or smoke, smoke], words: [activation, afa, alarm co, archive, area,
      auto dialer, bbq, beam detector, bldg, brewery, busy, church, clerk, contractor, dance, dental, dental office,
      donation, door, dust, elem school, elev, engineer, engineering, evacuating, field, fitness, gas station, gate,
      general alarm, going, gym, hall, hampton inn, hangar, high school, hood, hospital, hotel, in alarm, industrial,
      kennel, kitchenette, left, library, listed, lobby, location, locker, lounge, marina, microwave, middle school,
      min, model, monitoring center, motel, multipurpose rm, no answer on premise, no fire needed, not clear, nursery,
      nursing home, office, office bldg, oper, ops, passerby, per monitoring, playground, popcorn, post office,
      pull station, recalled, received, reset, resp, restaurant, room, rtu, sauna, security, service bay, set off,
      short, signal, smoke, smoke detection, smoke head, sort, stay, steam, struck, suite, supermarket, system,
      system reset, taproom, tasting room, teacher, tire shop, tractor supply, tripped, unk cause, vacation rental,
      vet clinic, went off]}
  - signs: {type: FA-RES, points: 6}
  - signs: {type: FA-RES, points: 6, facts: [a home]}
  - signs: {type: FA-RES, points: 5, facts: [a fire alarm, an alarm]}
  - signs: {type: FA-RES, points: 4, facts: [a home alarm maker, a signal from an alarm company, a smoke detector],
      words: [fire alarm, residential, senior apts]}
  - signs: {type: FA-RES, points: 3, facts: [a reset, a smoky building, an alarm gone off], words: [apt complex,
      assisted living, audible, board and care, care, condo, detector, mobile home, residence, set off]}
  - signs: {type: FA-RES, points: 2, facts: [a building, a care facility, a person, a room, a welfare check,
      a whole building, an alarm company, an animal, burnt food, in an appliance, no fire or smoke, set off by mistake],
      words: [alarm, apt bldg, blue, brinks, cause, conv hosp, duplex, fire, frat, group home, hardware, heat detector,
      heat sensor, house, keypad fire, left, min, neighbors, nobody home, outside, passcode, pull station, reset,
      shower steam, single family home, smoke alarm, smoke det, subscriber, townhouse, upstairs, why]}
  - signs: {type: FA-RES, points: 1, facts: [a building on fire, a building threatened, a child, a commercial system,
      a fence, a garage, a law agency, a numbered lot, a small object, a whole building on fire, an agency,
      an animal alone, cooking, going off, inside a structure, nobody hurt, smoke, smoke from something else,
      someone spoken of, something tripped], words: [acct, aerosol, air, already, apt, audible fire, away, babysitter,
      bed, bedroom, blaring, burnt toast, campus, cant get, caretaker, charred, code, combo, coming out, community,
      corner, creekside, dining rm, dog, driveway, elderly fem, evacuating, farmhouse, feels fine, file,
      fire department, fire signal, fire zone, first, floor, florida, fourplex, gate, general alarm, general fire alarm,
      going off, grabbed, guest cottage, hall, home, horns and strobes, key, keypad, knox box, lives, monitored, msg,
      next, night, no voice contact, nothing showing, number, occupants, offline, once, out of, picked up, point,
      pressed, private, private home, private residence, psap, reached, residence hall, sanding, sent to, sfd, sfr,
      side, silence, smoke, smoke alarm sounding, smokes, sounding, staff, station, stone, suite, tenant, took, twenty,
      vacation, vivint, voice, walker, work, year, yelling, zone]}
  - signs: {type: FA-RST, points: 5}
  - signs: {type: FA-RST, points: 5, facts: [an alarm], words: [reset]}
  - signs: {type: FA-RST, points: 4, facts: [a fire alarm, a reset, an alarm gone off, no fire or smoke,
      set off by mistake], words: [detector, walking]}
  - signs: {type: FA-RST, points: 3, facts: [a fire crew, a smoke detector, cooking], words: [alarm, cause, false,
      fire alarm, mgr, panel reset, whole]}
  - signs: {type: FA-RST, points: 2, facts: [a building, a drug, a home, a signal from an alarm company,
      an alarm company, chirping], words: [activated, alarm co, beam detector, camera, cant get, cart, child pulled,
      crew, earlier, false alarm, homeowner, house, kid pulled, maint, microwave, nothing showing, officers, residence,
      restored, ringing, school, set off, shower steam, silence, smoke, smoke alarm, student, technician, turned, work]}
  - signs: {type: FA-RST, points: 1, facts: [a blow, a business, a commercial system, a fire that is over,
      a hint of illness, a landmark, a responder asking, a road, a room, a structural part, a technician,
      a whole building, an electrical fault, an impact, an odor, burnt food, digging, electrical, furniture,
      gas outdoors only, inside a building, inside a structure, only an odor, smoke from something else, still going,
      taking hold], words: [accidental, air, alert, app, attic, beneath, bldg, bldg alarm, cam, chirping, clear, club,
      contractor, cook, custodian, dorm, dripping, drywall, dust, employee, entry, evacuated, faculty, firefighters,
      fourth floor, frying, gave, going, guest, gymnasium, head, home, hospital, incense, keeps going, key, kitchen,
      kitchenette, knocked, latch, library, lit, living rm, long, motel, neighbors, no emergency, normal, nothing seen,
      out now, outside, owner, panel, passcode, person, place, power, pull box, reach, received, reset the panel,
      returning, sage, searing, self, service bay, set off system, skating rink, smoke alarm sounding, smoke det,
      sounding, steak, still going, system reset, tripped, vacant, venue, went off, window, wrong]}
  - signs: {type: FA-WF, points: 5}
  - signs: {type: FA-WF, points: 9, facts: [water flow]}
  - signs: {type: FA-WF, points: 6, facts: [an alarm]}
  - signs: {type: FA-WF, points: 5, facts: [sprinklers], words: [waterflow]}
  - signs: {type: FA-WF, points: 4, facts: [a commercial system], words: [flow alarm, flow switch, parking garage,
      sprinkler flow, water flow]}
  - signs: {type: FA-WF, points: 3, facts: [a building, a building threatened, a home, a signal from an alarm company],
      words: [alarm, level, riser, tamper, water flow alarm]}
  - signs: {type: FA-WF, points: 2, facts: [a business, a landmark, a water problem, a whole building, an alarm company,
      an alarm signal, the county airport, water], words: [bell ringing, drain pipe, enroute, flow, forklift, hotel,
      parking, received, responder, signal, sprinkler bell]}
  - signs: {type: FA-WF, points: 1, facts: [a blow, a confined space, a garage, a room, an alarm gone off, machinery,
      no fire or smoke], words: [alarm company, apt, behind, bldg, central station, cold storage, coming out of, condo,
      distribution ctr, drain, dry system, eta, frozen, frozen pipe, garage, home depot, listed, loft, mall, on side of,
      page, parking structure, residence, residential, ringing, side of, sprinkler head, temp, warehouse, water,
      waterflow alarm, wet system, wf alarm, zone]}
  - signs: {type: GAS-IN, points: 5}
  - signs: {type: GAS-IN, points: 5, facts: [a gas leak, a gas odor, fuel gas], words: [gas]}
  - signs: {type: GAS-IN, points: 4, facts: [an odor, gas, gas equipment], words: [burners, pipe]}
  - signs: {type: GAS-IN, points: 3, facts: [a leak, a room, an appliance, broken gas equipment, filled,
      gas building up, inside a building, inside a structure], words: [gas line, gas pipe, hissing, inside, knob,
      leaking, left, natural gas, propane, range, stove, strong]}
  - signs: {type: GAS-IN, points: 2, facts: [a building filled, a fireplace, a home, a water problem, a whole building,
      blowing, cooking, indoors], words: [apt, basement, behind, boiler rm, boiling, broke, deli, dizzy, dryer, furnace,
      headache, heater, home, jammed, kitchen, line, living rm, oven, reeks, science, shop, under house, wall heater]}
  - signs: {type: GAS-IN, points: 1, facts: [a blow, a building, a business, a child, a confined space, a garage,
      a likely complaint, a person, a structural part reached, a technician, an impact, damage, earlier,
      inside a camper, machinery, not lived in, only an odor], words: [across, apart, apt bldg, bedbound, blowing,
      brought, closet, co alarm, co detector, coming from, confused, cracked, crawlspace, drill, duplex, dwelling,
      evacuating, everything, feels, field, filling, fitting, flames, flex line, floor vents, forklift, gas blowing,
      gas main, gas valve, going, grocery, hooked, house, in the wall, jet, key broke, kids, killed, leaving, left on,
      light switch, lightheaded, mgr, morning, nearly, night, of them, parking lot, pge, pilot, pot, pouring,
      propane cylinder, pts, quake, reading, restaurant, roaring, roommate, running, school, shut, snapped, storeroom,
      strongest, tech, tenant, thick, this morning, thru, toddler, told, trailer, unlit, vacant, valve, walking, wall,
      warehouse, water heater, water heater leaking, wing, wrong]}
  - signs: {type: GAS-OUT, points: 5}
  - signs: {type: GAS-OUT, points: 5, facts: [a gas leak, fuel gas, gas equipment]}
  - signs: {type: GAS-OUT, points: 4, facts: [a gas odor, a leak, an odor, an odor outdoors, broken gas equipment, gas,
      gas outdoors only], words: [hissing, leaking, pool heater]}
  - signs: {type: GAS-OUT, points: 3, facts: [a meter, a small object, a spill over the limit, only an odor, outdoors],
      words: [cage, gal, gas, outside, patio, propane]}
  - signs: {type: GAS-OUT, points: 2, facts: [a blow, a home, a yard, an appliance, an electrical source, blowing,
      damage, only things down], words: [bubbling, crew, dog, gas line, hose, in street, lp tank, meter, natural gas,
      outdoor, picnic table, pipe, regulator, side yard, spewing, tank, valve, vapor, venting, yard]}
  - signs: {type: GAS-OUT, points: 1, facts: [a barbecue, a landmark, a large vehicle, a reset, a road, a utility pole,
      a vapor, a vehicle, a vehicle impact, an animal, an impact, an unknown source, digging, down, far off,
      gas from a vehicle, heavy plant, knocked over, machinery, no fire or smoke], words: [area, backyard, barn, bbq,
      bbq cylinder, blowing, blowing gas, bottle, cabin, cant pinpoint, chapel, church, clipped, closed, construction,
      curb, deck, dirt, driveway, dropped, eta, excavator, exchange, faint, fell, fence, fence post, field, fine,
      front of, frost, gardener, gas meter, gas service, goes, grill, heat, inside, knocked over, lawn, line, lpg tank,
      master, middle, neighborhood, nicked, not home, open air, out back, puddle, roaring, roofer, rotten egg, seeping,
      shut, skunk, split, station, stinks, strong, stuck, thru, torch, trailer park, unk where, vineyard, white,
      yellow]}
  - signs: {type: GUNSHOT, points: 5}
  - signs: {type: GUNSHOT, points: 10, facts: [a shooting]}
  - signs: {type: GUNSHOT, points: 7, facts: [a gun]}
  - signs: {type: GUNSHOT, points: 5, words: [gsw, hit in, shot]}
  - signs: {type: GUNSHOT, points: 4, facts: [going off], words: [bullet, round]}
  - signs: {type: GUNSHOT, points: 3, facts: [a body part, a life threat, a person, a wound, gunfire], words: [bleeding,
      calf, empty, fired, guy, handgun, hit, hole, lit up, rage, ranch, shirt, shoulder, to er]}
  - signs: {type: GUNSHOT, points: 2, facts: [a blow, a building on fire, a driver, a fall, a large object hit,
      a patient, a patient ashore, a small object, a whole building on fire, an age, an animal, an explosion, arcing,
      ill or hurt, in difficulty, lying down, on foot or bicycle, self inflicted, someone spoken of, taking hold],
      words: [about to, alley, bad, blood, breathing, buckshot, bullet hole, bullet wound, by phone, car, chest, cousin,
      down, drive by, flash, grandma, gunfire, gunshot wound, head wound, hip, holding, husband, in chest, leg, load,
      noise, on floor, partner, pistol, popped, porch, pulled over, rps, shared, shooting vict, stomach, stopped, thru,
      took, victim, went off, yelling]}
  - signs: {type: GUNSHOT, points: 1, facts: [a bodily feeling, a building, a collision, a fuel source, a home,
      a landmark, a law agency, a leak, a load or tires, a medical complaint, a mishap, a motorcycle, a road,
      a rollover, a room, a spill, a structural part, a structural part reached, a vehicle, a vehicle impact, an agency,
      an agency asking, an ambulance, an impact, an injury, an unshared event, down, fire, inside a building,
      inside a structure, outdoors, set off by mistake, struck by, stuck, the attacker gone, the county airport,
      too few patients for an MCI, violence], words: [abd, accident, ago, ambulance, and then, answered, apt bldg, arm,
      at trailhead, away, barely breathing, blast, bloody, boy, bro, brother, bus shelter, bus stop, bystanders,
      car wash, case, caught in, chair, choking, chp, city, cleaning, clerk, clinic, coworkers, crib, crossing,
      customer, cyclist, dad, doing, draw, driver, driveway, driving, dropped, edge, engine, enroute, event, face, felt,
      first, fled, friend, front door, gas station, girl, gone, groin, held, hiker, hit by, home, hunter, in front of,
      in stomach, laying, leaking, left, line, lot, lying in, male, market, master, medic, missing, mistook, motorist,
      mult, neck, nephew, not talking, officer, own, pale, park, parking, part, party, passed out, pig, pool, pregnant,
      put, ran, range, ride, rolled, scene secure, self inflicted gunshot, shell, shooter, shot himself, shotgun,
      shots fired, son, sprinkler, squirrel, stray, struck, susp, suv, talking, tenant, thigh, tourniquet, transient,
      tripped, truck, twice, unloading, vacuum, vests, walking, whispering, wound, yof, yom]}
  - signs: {type: HAZFULL, points: 1}
  - signs: {type: HAZFULL, points: 5, facts: [hazmat named]}
  - signs: {type: HAZFULL, points: 4, facts: [an upgrade asked for]}
  - signs: {type: HAZFULL, points: 3, facts: [a leak, a responder asking]}
  - signs: {type: HAZFULL, points: 2, facts: [a chemical, a great deal, a tanker, a vapor], words: [cloud, upgrade]}
  - signs: {type: HAZFULL, points: 1, words: [acid, capt, county, leaking, on scene, pesticide, railcar, release,
      tanker, team, verified]}
  - signs: {type: HAZMAT, points: 5}
  - signs: {type: HAZMAT, points: 7, facts: [a spill over the limit]}
  - signs: {type: HAZMAT, points: 6, facts: [a chemical, a dangerous chemical], words: [poison]}
  - signs: {type: HAZMAT, points: 5, facts: [a confined space, a vapor], words: [acid, cylinder, gal]}
  - signs: {type: HAZMAT, points: 4, facts: [a great deal, a leak, a liquid, more than enough patients for an MCI],
      words: [chemical, gallons, manure pit, rolling, sick, tank, truck, wine tank, worker]}
  - signs: {type: HAZMAT, points: 3, facts: [a burning feeling, a drum, a large vehicle, a liquid spill,
      a swimming pool, a train, carbon monoxide, damage, some way off, too few patients for an MCI], words: [across,
      ammonia, anhydrous, burns, co alarm, creek, drum, eyes, fog, gas, gasoline, headache, hundreds of, leaking,
      pipeline, plant, rip, split, vomiting]}
  - signs: {type: HAZMAT, points: 2, facts: [a business, a crowd in a collision, a fuel source, a gas leak,
      a life threat, a medical complaint, a road, a tanker, a vehicle, down, gas, inside a building,
      minor aircraft trouble, someone spoken of], words: [barrel, block, boiling, bottom, cant breathe,
      carbon monoxide alarm, choking, city, cleaner, corrosive, coughing, crew, crushed, derailed, dizzy, dock,
      drifting, drooling, dumped, employee, evacuated, forklift, freight, fuming, green, green cloud, hatch, hazards,
      ice, inner, jar, label, load, lost, mixed, nurse tank, passed out, pepper sprayed, pouring out of, pump, rash,
      released, room, ruptured, saddle tank, tank car, throat, tote, train, twitching, unk chemical, upwind, valve,
      vapor, venting, weeds, wet, white cloud, window, winery]}
  - signs: {type: HAZMAT, points: 1, facts: [a building, a collapse, a collision, a crash, a fall, a fire seen,
      a landmark, a likely complaint, a load or tires, a patient ashore, a person, a road crash, a room,
      a severe collision, a spill at the limit, a vehicle breakdown, a water problem, a welfare check, a whole building,
      an appliance, an assault, an electrical fault, an engine running, an impact, an injury, blowing, coming to ground,
      digging, floodwater, gas building up, gas equipment, gas outdoors only, heavy plant, ill or hurt, indoors,
      inside a structure, machinery, no threat of fire, nobody hurt, off the road, on foot or bicycle, only things down,
      out of service, outdoors, pain, running water, several patients, something fallen, spreading, struck by, violence,
      water, water below the door], words: [another, asphalt, away, backhoe, basement, big rig, bldg, blistering,
      blowing out, breathing, brewery, broke, bug, busted, cafeteria, canister, cant get to him, cattle, cellar,
      charcoal, chlorine, clear, cloud, cold storage, collapsed, control, cover, crate, cul de sac, daycare, dead,
      diesel, diesel tank, dorm, draining, drift, driver, dropped, drowsy, empty, engineer, evacuating, family of, farm,
      fell, filled, flatbed, floor, flow, foaming, fumes, generator, generator was running, going down, green liquid,
      grill, gushing, gutter, guy, hall, heating oil, hose, hospital, houses, in the air, indoors, janitor, jug,
      kerosene, lanes, lifeguards, liquid, lot, lying, made, mail, making, man, manhole, men, minor, nausea, neighbors,
      next, not responding, nozzle, oil, oozing, parcel, partner, pasture, pesticide, placard, plane, pool,
      pool chemicals, pouring out, ppm, puffing, punctured, reach, rink, running, running into, school, science, semi,
      septic, shooting, silo, skin, slipped, slumped, smokes, sort, sounding, split open, sprayer, spraying, staff,
      stay, stings, streaming, student, substation, teacher, tent, trailer, transformer, trash truck, unleaded,
      went down, whole, yellow]}
  - signs: {type: HC, points: 7}
  - signs: {type: HC, points: 7, facts: [a spill under the limit]}
  - signs: {type: HC, points: 5, facts: [no threat of fire, only things down]}
  - signs: {type: HC, points: 4, facts: [a liquid, a liquid spill, a road hazard, a tree, a water problem], words: [gal,
      jug, leaning, mud, pine]}
  - signs: {type: HC, points: 3, facts: [a road, a tree down, an electrical source, blown, down, knocked over,
      loose matter, outdoors, something fallen, wires], words: [blind curve, blocking, cracked, gallons, gasoline,
      large, leaking, met, off cliff, over the road, parked car, pipe burst, pump, school, sidewalk, sinkhole, small,
      spilled, sump pump, walnut]}
  - signs: {type: HC, points: 2, facts: [a confined space, a large vehicle, a leak, a small object, a storm,
      a structural part, a vehicle, a yard, damage, gas, gas from a vehicle, hard to reach, hauling, inside a building,
      lying down, no fire or smoke, nobody hurt, outreach, something came down], words: [across, alley, bead, bike,
      burned, cable, dinner, dropped, fell, fender, flew, fumes, gas, gas can, gutter, hanging, in road, lanes, limb,
      line down, lines, low, mercury, old, paint, part, plate, rocks, sagging, service drop, shut, snapped, storm,
      storm drain, stuff, teaching, tire, type, uhaul, water, wires, xwalk]}
  - signs: {type: HC, points: 1, facts: [a battery, a blade, a building, a business, a camper, a chemical,
      a dangerous chemical, a driver, a drug, a fall, a fire reported out, a fire seen, a fire that is out,
      a high mechanism, a hint of illness, a landmark, a manhole, a perch, a room, a spill, a tool, a utility pole,
      a vessel, a whole building, earlier, furniture outside an appliance, inside a structure, not lived in,
      only an odor, rubbish, something feared, stuck, water, water below the door], words: [about to fall, all over,
      alone, already, antifreeze, area, backed, basement, big, bin, blew, bottle, boulder, broke, broken, bucket,
      cable line, car, ceiling, cellar, cleanup, crosswalk, culvert, cup, curb, dead, down, drain, driveway, ehs,
      eucalyptus, everyone, failed, find, fine, flashers, flat tire, flooding, foot, fort ross, fuel, garage, generator,
      gone, guy wire, half, high, homeowner, in roadway, inch, involved, kayak, kind, lab, laying in, little, lying in,
      mattress, motorcycle, mower, oak, off the road, old fire, on curb, on shoulder, outboard, overfilled, owner, pad,
      partly, passable, pge, phone line, phone wire, playing, plugged, pole, pump out, qts, quiet, quit, racks,
      residents, rip, road flooded, roof, run over, several, sewage, shed, shutoff, size, slick, sounding, splashed,
      split in half, stuck, swerving, taped, threat, tipped, took out, top of, trailer, tree, truck, unoccupied,
      uprooted, water heater burst, water in basement, water leaking, wide, wind, wound, yard]}
  - signs: {type: HC-LIVE WIRES, points: 6}
  - signs: {type: HC-LIVE WIRES, points: 6, facts: [arcing]}
  - signs: {type: HC-LIVE WIRES, points: 4, facts: [a manhole, a transformer, an electrical source,
      an electrical source alight, only things down, wires], words: [arcing, crossarm, jumping]}
  - signs: {type: HC-LIVE WIRES, points: 3, facts: [a roadside object hit, a tree, a utility pole, smoke,
      smoke from something else], words: [blue flashes, buzzing, manhole, on fire, popping, primary, smoke, smoking,
      sparks, transformer, underground]}
  - signs: {type: HC-LIVE WIRES, points: 2, facts: [a blow, a child, a fence, a road, a severe collision, a tree down,
      an active fire, an assault, an explosion, blowing, caught alight, coming to ground, down, electrical, flames,
      outdoors], words: [arching, asphalt, burning, came down, dry grass, elec vault, exploded, flashing, grass,
      in the trees, kept, laying on, lid, line, line down, mylar balloons, on pavement, pole, power, sidewalk, sizzling,
      slapping, span, together, top of, versus, wires, zapping]}
  - signs: {type: HC-LIVE WIRES, points: 1, facts: [a collision, a confined space, a fire in something named,
      a large object hit, a leak, a road hazard, a significant fire, a small object, a storm, a vehicle impact,
      an injury, blown, burning vegetation, digging, fire, indoors, lying down, setting alight, something came down,
      spreading, vegetation on fire, vegetation reached, vegetation threatened, violence, water below the door],
      words: [alight, along, ankle deep, banging, block, blowing, blue, branch, calls, car, coming out, coming out of,
      crackling, dance, down, electrical, embers, every, front yard, green, half, hole, in street, inside, insulation,
      light, lights flickering, limb, lines, link, loud, lying across, not caught, notified, occupants, on roof,
      pavement, pig, power line, power pole, powerline, primaries, primary down, puddle, quarter acre, rain, rattled,
      ringing, school, showering sparks, size of, smoke out, smoldering, snag, snapped, spitting, started, store,
      subdivision, throwing sparks, touching, trailer park, tree, underground vault, utility, weeds, wet]}
  - signs: {type: INV-E, points: 6}
  - signs: {type: INV-E, points: 7, facts: [arcing]}
  - signs: {type: INV-E, points: 6, facts: [house wiring]}
  - signs: {type: INV-E, points: 5, facts: [no fire or smoke], words: [little, sparks]}
  - signs: {type: INV-E, points: 4, facts: [an appliance, smoke], words: [breaker panel, buzzing, power strip,
      unplugged]}
  - signs: {type: INV-E, points: 3, facts: [a transformer, an electrical source, an odor, electrical,
      inside a structure, only an odor, smoke from something else], words: [ballast, breaker, ceiling fan, hot, popping,
      puff of smoke, sizzling, smoking, transformer, turned, wall, washer, wisp of smoke]}
  - signs: {type: INV-E, points: 2, facts: [a smell of burning, a utility pole, an appliance alight, an unknown source,
      inside a building, only things down], words: [arcing, bit, blue flashes, cover, crackling, electrical, even,
      fishy, fixture, humming, melted, outlet, panel, phone charger, pole, receptacle, slight, small, smoke, spare room,
      sparkler, spitting sparks, weatherhead, wires]}
  - signs: {type: INV-E, points: 1, facts: [a blade, a blade in, a building, a fire that is out, a fire that is over,
      a hint of illness, a meter outdoors, a room, a scorch, a stabbing, an appliance on fire, an impact, embers,
      furniture, no threat of fire, put out, setting alight, smoke outdoors, smoke seen, upended], words: [acrid,
      amount, arts, back of, base, bedroom, behind, belt, board, breaker box, bus stop, cant find it, cant locate,
      carpet, control, cool, desk, disconnected, exposed, facilities, flipped, fridge, fuse box, gfci, glow, hallway,
      heat, hit, keeps, knife, left, light switch, loud, made, mark, microwave, next to, no power, office, on side of,
      performing, plastic, plate, plug, plugged, power, quit, rubber, scorch mark, sounding, spinning, staff,
      stomped out, switch, tag, throwing sparks, top of, twice, under, upstairs, vacuum, warm to touch, washer motor,
      water]}
  - signs: {type: INV-F, points: 6}
  - signs: {type: INV-F, points: 5, facts: [a fire that is over, a tended burn, against the rules, an illegal burn]}
  - signs: {type: INV-F, points: 4, facts: [a burn in hand, a fire that is out, a scorch, contents catching, escaped,
      open burning, put out, spread to vegetation], words: [cold, no burn day, out cold, pile]}
  - signs: {type: INV-F, points: 3, facts: [a fire seen, a spill over the limit, an appliance alight, burning debris,
      no fire or smoke, someone burning things], words: [beach, burning leaves, campers, cold now, crept into,
      custodian, dark, fire put out, flared up, glow, ignited, in a pit, landlord, ringing, scrap, small, smoldering,
      stove, stubble]}
  - signs: {type: INV-F, points: 2, facts: [a fire and inside, a fire crew, a fire earlier, a fire in something named,
      a fire reported out, a person, a planned burn, a stump, a yard, an active fire, an appliance,
      an appliance on fire, contained, earlier, electrical, embers, far off, fire, flames, inside a camper, landscaping,
      loose matter, open country, rubbish, rubbish on fire, setting alight, smoke, smoke from something else,
      still burning, still going on, tended, vegetation on fire], words: [all out, allowed, anon, backyard, baking,
      barrel, bbq, behind, bottle rocket, burning, campfire, candle, car, caught fire, chimney, clear, completely out,
      curtains, drizzling, earlier, extinguisher, flare, found burned, grass, hollow, household, junk, killed, making,
      mattress, melted, neighbors, next, not allowed, orange, owner, party, people, restroom, sand, school, scorch mark,
      slow, smoke, soaked, spots, standing, stump, tires, toaster, too big, trash can, under hood, wants checked, wires,
      yard]}
  - signs: {type: INV-F, points: 1, facts: [a barbecue, a battery, a boat on fire, a building, a burn to record,
      a business, a camper, a chimney, a chimney alight, a chimney on fire, a confined space, a day past, a difficulty,
      a fence, a fence alight, a fire beyond its source, a fire indoors, a landmark, a law agency, a permit, a room,
      a smoky building, a stand, a structural part, a structure catching, a tree, a tree alight, a vehicle,
      a vehicle alight, a whole building on fire, an electrical fault, an unknown source, burning vegetation,
      contents alight, cooking, everyone out, furniture outdoors, gas, gunfire, in an appliance, in the water,
      inside a structure, nobody hurt, off the road, outdoors, smoke seen, spreading, taking hold, the water is moving,
      upended, vegetation, vegetation reached, vegetation threatened, wires], words: [after hrs, ago, alcohol, along,
      appliance, arson, asthma, away from, back yard, ban, bench, black, black smoke, board, boat, bonfire, bother,
      broiler, brush pile, bucket, burn barrel, burn pile, burned out, burnt spot, cabinets, callers, charred,
      checked out, cold to the touch, contractor, control, cooler, corn, creek, creeping, dirt lot, ditch bank, door,
      doused, drove off, dumped, escaped, faculty, fence, fence line, fire, fire extinguished, fire going, fire is out,
      fire pit, fireworks, fourth floor, gravel lot, ground, grounds, guy, high, hose, hour ago, inside, insulation,
      insurance, jug, juvs, lab, landing, large, last, last week, lawn, leaf litter, leaves, lid, lighter, lint, mower,
      nite, noticed, old, on pavement, on roof, ongoing, opened fire, oven, overnight, own, pallets, pan, park,
      passerby, pasture, patch, permit burn, playground, power strip, pruning, put it out, ranger, roman candle, sat,
      shingles, siding, singed, sink, site, slab, slide, smoking, soda, spent, spot, staff, staying in,
      still smoldering, tank, to the west, tossed, towel, trail, trailer, trash, use, watch, went out, wet,
      what is burning, workbench, would like, yesterday]}
  - signs: {type: INV-O, points: 6}
  - signs: {type: INV-O, points: 6, facts: [an odor, only an odor]}
  - signs: {type: INV-O, points: 5, facts: [a chemical]}
  - signs: {type: INV-O, points: 4, facts: [a liquid, an odor outdoors, an unknown source], words: [sweet]}
  - signs: {type: INV-O, points: 3, facts: [a gas odor, arcing, gas, inside a building, no fire or smoke, nobody hurt],
      words: [propane, skunk, strange, weird]}
  - signs: {type: INV-O, points: 2, facts: [a home, a room, an animal, electrical, fuel gas, house wiring,
      inside a structure, outdoors], words: [burnt, buzzing, chemical, faint, foul, goes, heat, hot, hot wire, nail,
      no complaints, origin unk, outside, rotten egg, stairwell, student, type, year]}
  - signs: {type: INV-O, points: 1, facts: [a building, a business, a confined space, a difficulty, a fire crew,
      a gas leak, a great deal, a hint of illness, a leak, a road, a small object, a spill, an animal alone,
      an electrical fault, gas outdoors only, in difficulty, the water is moving, wires], words: [air, ammonia, amount,
      archive, ballast, bldg, booking, cant locate, cargo, cat, classroom, co detector, creek, drain, drifting,
      electrical, elevator, fire department, ft from, fuel, funny, hallway, heater, house, ill, illness, in back of,
      industrial, levee, light, light fixture, located, made, mailbox, marker, metered, music, natural gas, next,
      no sirens, no source, not going off, nothing visible, noticed, odor of, or so, paint, paint thinner, park, past,
      people, pipeline, polish, quiet, resident, rubber, season, several, sewer, smell of, smoke, solvent, somewhere,
      spraying, steady, suite, sulfur, unk source, vents, wants checked, whiff of, wks, worried]}
  - signs: {type: INV-S, points: 6}
  - signs: {type: INV-S, points: 6, facts: [a smell of smoke, smoke], words: [thin]}
  - signs: {type: INV-S, points: 5, words: [puff]}
  - signs: {type: INV-S, points: 4, facts: [a smoke check named, an odor, an odor outdoors, far off, no fire or smoke,
      only an odor, smoke from the land, smoke seen], words: [black smoke, dairy, light smoke, past, single, smoke,
      smokey, wisp of smoke]}
  - signs: {type: INV-S, points: 3, facts: [a road, an unknown source, open burning, set off by mistake,
      smoke outdoors], words: [canyon, gray smoke, light, pilot, puff of smoke, ranger, steam, white column, woodsmoke]}
  - signs: {type: INV-S, points: 2, facts: [a barbecue, a distant view, a landmark, a perch, a smell of burning,
      a tended burn, a tree, inside a building, smoke from something else, vegetation threatened, water], words: [above,
      bbq, behind, burn pile, burning, clear, drift smoke, dust, faint, far, fire, hanging, holler, in the area of,
      in the trees, inside, mile, motorist, out of county, outside, quarry, river, roof, smoke check, stairwell, strong,
      toward, valley, well, what is burning, white smoke]}
  - signs: {type: INV-S, points: 1, facts: [a building threatened, a burn in hand, a burn to record, a business,
      a driver, a fire in something named, a fire reported out, a fire seen, a fire that is out, a fire that is over,
      a height or hollow, a planned burn, a room, a structural part reached, a trail, a tree alight,
      a vehicle off the road, an active fire, an agency, an aircraft, an aircraft alight, an appliance,
      an arranged event, at the county airport, fire, indoors, inside a structure, mutual aid, not lived in, outdoors,
      setting alight, smoke in the structure, some way off, still water, the attacker gone, the county airport,
      the water is moving, vegetation, wild land], words: [across, area, ash, back yard, black, blue, boiler, brush,
      cant find source, cant tell where, column of smoke, coming from, cool, couple, deck, drift, driving, east of,
      engine, firefighters, freeway, goes, golf course, gone, hallway, haze, hill, house, industrial, keeps, lake, lone,
      low, needs to, neighbors, nervous, north, north of, nothing seen, odor of, old, over the road, park, passerby,
      petaluma, rekindle, rising, rising from, rubber, search, shore, smell of, smells like, smoke investigation, smoky,
      source unk, stony point, stove, stump, tower, treeline, trucker, vents, victim, vineyard, walking around,
      water tower, wht, wires, woke up, woods]}
  - signs: {type: LAF, points: 5}
  - signs: {type: LAF, points: 4, facts: [a pedestrian struck, violence], words: [event, next to, parked car]}
  - signs: {type: LAF, points: 3, facts: [a body part, a drug, a life threat, a patient ashore, a person,
      a room on fire, a swimming pool, a transfer, an assault, ill or hurt, "law, ambulance and fire named", struck by],
      words: [awake, bar, bloody nose, cpr, dog, eyes, fire and amb, in front of, lighter, mother, narcan, needle,
      not breathing, overpass, poured, psych, pursuit, roommate, thrown, took, window]}
  - signs: {type: LAF, points: 2, facts: [a building on fire, a crash, a difficulty, a law agency, a likely complaint,
      a medical complaint, a patient, a road crash, a severe collision, a spill, a vehicle, a wound, an age, an agency,
      an ambulance, an injury, gas, in the water, inside a building, on foot or bicycle, pain, still inside,
      struck by a vehicle, the shore], words: [ambulance, area, bed, beside, bicycle, body, bus stop, combative,
      cut wrists, cuts to, dad, declined, dog bit, domestic, dozen, drinking, end, everybody, fairgrounds, female,
      force door, front yard, gas, gas station, gave, girl, given, guest room, hanging, hospital, intoxicated, kept,
      laf, law fire, male down, min, mouth, moving, off meds, out front, pain, past, ped, put, security, sgt, sheriff,
      sore, stage for law, struck, susp, swollen, three, tied, took whole bottle, transported, tylenol, veh,
      wants to go to hosp]}
  - signs: {type: LAF, points: 1, facts: [a blow, a boat crash, a business, a chemical, a collision, a driver, a fall,
      a fire in something named, a great deal, a hint of illness, a home, a landmark, a law operation, a leak,
      a liquid spill, a load or tires, a meter, a numbered lot, a road, a roadside object hit, a rollover, a swimmer,
      a vapor, a vehicle impact, a vehicle off the road, a welfare check, a whole building, a yard, an active fire,
      an agency asking, an animal, an impact, down, fire, flames, law and fire named, someone in the fire,
      someone inside, trapped, vegetation, water below the door], words: [alcohol, ankle, assault vict, barely,
      barely breathing, basement, bathtub, bench, bicyclist, bit, bit by, bleeding, blew up, block wall, bookstore,
      bottle, break, breathing, bruised, bubbling, bumped by, burning, callback, calm, car, child pulled, chin, code,
      cold and stiff, cold to the touch, collarbone, combined, compressions, controlled, cove, crash, crosswalk, crying,
      customer, cut, cutover, daughter, days, detectives, dispatch, down, driveway, drove, dui, elderly fem, enroute,
      evaluated, exit, foaming, food, front door, front room, fumes, gasoline, girlfriend, grass, gray, head,
      hearing voices, hit and run, hyperventilating, in law, in street, inj, inside, invasion, jumping, knee, landed in,
      landlord, lap, laying in, leg, lit, lit it, living rm, loc, male, man, man down, meter, mom, mugged, night,
      no pulse, not talking, notified, occupied, ods, on floor, overturned, own, passed, patient, pills, pit, plus,
      police, pool, powder, prob, purple, rescue, rinsing, roadway, rollover, scratches, screaming, seat, snoring,
      stage, started, store, struck by, subj, sunday, team, teeth, thing, threatened, threw, thru, tipped, together,
      told, transient, treated, turning blue, uncon, unit, unk problem, walking, welfare check, wrist, yof, yom]}
  - signs: {type: LAW-SB, points: 4}
  - signs: {type: LAW-SB, points: 7, facts: [a law operation, a standby]}
  - signs: {type: LAW-SB, points: 6, words: [old]}
  - signs: {type: LAW-SB, points: 4, facts: [a fire crew, an ambulance], words: [medic, standby, standing by]}
  - signs: {type: LAW-SB, points: 3, facts: [an agency asking], words: [bomb squad, engine, swat, waiting, warrant]}
  - signs: {type: LAW-SB, points: 2, facts: [a law agency, an agency], words: [barricaded subj, church, command,
      in case, on standby, parking, protest, serving, stage, subj, wants fire]}
  - signs: {type: LAW-SB, points: 1, facts: [a hint of illness, a person, a plan, down, gas, nobody hurt, outdoors,
      running water, someone spoken of], words: [block, clear, courthouse, creek, down, dynamite, eod, gas, grenade,
      high, lab, left, lighter, lot, post, req fire, seizure, so req, susp, suspicious, team, to stand by]}
  - signs: {type: LF, points: 3}
  - signs: {type: LF, points: 5, facts: [a law agency, an agency assist]}
  - signs: {type: LF, points: 4, facts: [a burn in hand, a fire crew, a person, a water problem, an agency asking],
      words: [bike path]}
  - signs: {type: LF, points: 3, facts: [a fire that is out, a fire that is over, a lockout, a scorch, arson,
      caught alight, fire, flames, rubbish], words: [burning, ladder, light, lighting, molotov, stolen, torch]}
  - signs: {type: LF, points: 2, facts: [a building on fire, a business, a fire alarm, a fire in something named,
      a fire reported out, a fuel source, a leak, a room, a room on fire, a small object, a tended burn, a vehicle,
      against the rules, an active fire, an agency, burning debris, fuel gas, indoors, law and fire named, loose matter,
      nobody hurt, not lived in, open burning, setting alight, taking hold], words: [abandoned, bldg, bonfire, bottle,
      cold, combined, dormitory, fire, fire is out, flooding, force door, going, grass, gravel, law and fire, overnight,
      police, restroom, scorch mark, sedan, threw, washdown]}
  - signs: {type: LF, points: 1, facts: [a building, a building in flames, a camper, a child, a fence, a fire earlier,
      a gas odor, a home, a liquid spill, a perch, a road, a spill, a structural part, a vehicle alight,
      a vehicle on fire, a welfare check, a whole building, a whole building on fire, an alarm, an alarm gone off,
      an electrical fault, blown, burning vegetation, contents alight, earlier, embers, furniture outside an appliance,
      gas, gas equipment, hauling, inside a structure, outdoors, put out, someone burning things, spreading,
      still water, the attacker gone, the ocean, vegetation, vegetation on fire, vegetation reached, water, wires],
      words: [alarm, alarm fire, along, apart, apt, beach, blown, bulletin, burn ban, car, car wash, clear, copper,
      custodian, detectives, device, discharged, discovered, dog, embankment, event, fire road, fireworks, forced entry,
      found burned, front door, front of, gas, gas can, gas line, glass breaking, goa, going in, gravel bar, growing,
      gry, hillside, house, interior, kids, law, law fire, left, lit, lit it, living rm, lot, mailbox, male, market,
      mazda, melted, no amb, no response, non emerg, notified, old, on fire, overflowed, page, pants, park, pd fire,
      pulled, ran, reservoir, resident, roof, running, scene, set off, sheet, sink, site, smoke zone, spot,
      still burning, stone, student, subj, susp, suspicious, taking off, threatening, tossed, towel, tower,
      traffic control, transient, tripped, unit, window, wrecker]}
  - signs: {type: MCI, points: 5}
  - signs: {type: MCI, points: 10, facts: [more than enough patients for an MCI]}
  - signs: {type: MCI, points: 8, facts: [enough patients for an MCI]}
  - signs: {type: MCI, points: 6, facts: [many casualties named]}
  - signs: {type: MCI, points: 5, facts: [several patients], words: [pts]}
  - signs: {type: MCI, points: 4, words: [banquet, people, vomiting]}
  - signs: {type: MCI, points: 3, facts: [a chemical, a child, a collision, a crash, a life threat, an aircraft,
      an airliner, an injury, several vehicles], words: [airliner, altered, ate, chlorine, collapsed, crew, crowd,
      derailed, eight, fainted, family of, graduation, heat, hurt, least, mass casualty, mva, passing out, riders down,
      seven, sick, six]}
  - signs: {type: MCI, points: 2, facts: [a collapse, a collapse of a structure, a crowd in a collision,
      a crowded vehicle, a drug, a fire that is out, a fire that is over, a patient ashore, a road, a road crash,
      a rollover, a stand, a storm, a vehicle, a vehicle impact, an aircraft crash, an animal, an arranged event,
      an encampment, an impact, ill or hurt, in difficulty, still going on, still inside], words: [balcony, bee, bike,
      brawl, burned, camp, club, coughing, crashed, crushing, down, drowsy, dump truck, farmer, farmworker, fell,
      fireworks, five, four, hit, injured, kids, labor, lanes, lightning, lodge, minivan, mkt, mostly, not moving,
      on board, on pavement, on road, on side, or so, overdose, party, passed out, passenger, people down, pickup,
      player, plunge, pole, principal, ran, residents, seizure, several, shelter, supper, sweating, teen, thru, tipped,
      trampled, triage, unresp, victims, whole, wreck]}
  - signs: {type: MCI, points: 1, facts: [a blow, a building, a business, a care facility, a crowd,
      a dangerous chemical, a driver, a fall, a fire reported out, a high mechanism, a home, a large vehicle,
      a law operation, a likely complaint, a load or tires, a medical complaint, a patient, a pedestrian struck,
      a perch, a person, a severe collision, a shooting, a vehicle off the road, a vessel, a whole building, a wound,
      an ambulance, an explosion, at the county airport, carbon monoxide, coming to ground, damage, down, embers,
      everyone out, filled, furniture, gunfire, head on, inside a building, inside a structure, loose matter,
      lying down, on foot or bicycle, outdoors, rubbish, someone spoken of, the attacker gone, the county airport,
      too few patients for an MCI, trapped, upended, violence], words: [all out, ambs, ambulance, audience, basement,
      beach, blast, bloody, blue, boiler, bonfire, booth, bowling alley, box truck, broke, buick, burning, burst,
      cant breathe, cant wake, car, care home, casino, church, climbing, co alarm, commuter, concert, concrete, cooler,
      counts, county airport, crash, crushed, dance, debris, declaring, delayed, deputy, diff, down w heat, dozen,
      dozens, dropped, drove, drug, duty, ejected, eleven, entire, everyone, far, fentanyl, ferry, field, fire is out,
      fire out now, flagger, flash, floating, fog, frat, fuel, gate, generator, going down, gone, gummies, gym, half,
      head on, hit by, hit in, homecoming, hot to touch, house, hypothermic, ice, ill, immediate, incl, inj, inmate,
      jumped curb, knife, knocked out, laying in, man, mci, men, minor, mushrooms, narcan, nausea, nine,
      off end of runway, office, onramp, or more, parade, pew, pile, pileup, pill, pinned, plane, platform, propane,
      pulled, ramp, ran over, rear ended, regional jet, ride, road crew, rolled, security, service, shot, shotgun,
      shuttle, sideshow, spectator, speedboat, standing, stings, student, swelling, team, ten, theater, threw,
      throwing up, thrown, to stand, too weak, took, total, tour bus, transported, trapped, trouble breathing, uncon,
      unit, van, veh, versus, wagon, wake, wheezing, winery, worker, wrong]}
  - signs: {type: MED, points: 9}
  - signs: {type: MED, points: 6, facts: [a pedestrian struck], words: [fingertip]}
  - signs: {type: MED, points: 5, words: [bleach and ammonia, feels like]}
  - signs: {type: MED, points: 4, words: [baby, blistering, fever, finger, gardener, in eye, jaw, nail, oysters, palm,
      rider up, seizure, shoulder, sm cut, sugar, toes]}
  - signs: {type: MED, points: 3, facts: [a body part, a drug, a fall, a medical alarm, a medical complaint,
      a patient ashore, a tool, an age, freed, ill or hurt, on foot or bicycle, out of the water, pain], words: [aed,
      back went out, barb removal, bicyclist, bus bench, calf, cant walk, chainsaw, clipped by, cold, collarbone,
      coming around, coughing, cramping, cut him, days, days ago, diabetic, dislocated his shoulder, dog bite, driveway,
      dying, emergent, escort, funny, gma, granny, having, inhaler, kidney stone, laid his bike down, lockbox,
      missed dialysis, mixed, no pulse, no voice contact, now out, own, pain, panic attack, pill, postictal, pressure,
      pulled over, radiator, road rash, rolled ankle, shin, slurring, steps, stitches, strained, vertigo, vomiting,
      walked out, words, year old, yof]}
  - signs: {type: MED, points: 2, facts: [a burning feeling, a life threat, a likely complaint, a medical device,
      a patient, a person, a player, a stabbing pain, an injury, struck by a vehicle], words: [acting, afib, agonal,
      alert, ankle, arena, asa, assault vict, assessed, awake, baby coming, back pain, backed over, bagel, baggage,
      ball, barbs, barking, bearing, bgl, bicycle, bite, bleach, blocked, blood pressure, blue, breathing, butter,
      camper, cant catch breath, cant get off couch, cant stand, cart, catching, checkout, chest tightness, chevron,
      chills, clammy, code, code three, color, confused, conscious, contractions, controlled, costco, cpr, crooked,
      curtains, cva, dad, dangerous, defib, deformed, dislocated, doing, drinking, drown, drunk, elbow, elev, eliquis,
      every, eyebrow, eyelid, eyes, face, father, fell, female, firewood, fish hook, flag, flu, flushing, foot,
      football, forced entry, forehead, found hanging, freed, full code, given, glf, go to er, going to, grandma,
      grandpa, gray, gushing, gym, hand, harbor, heart racing, heat exhaustion, heavy, heel, heimlich, helmet, hives,
      home, hospital, husband, infant, infected, kicked, kicked by, kiosk, knocked out, lac, landed on, last week,
      leave, lower, marching, marshal, mashed, mat, medic, migraine, min, minutes, mom, mother, mouth, nitro, normal,
      nose bleed, nosebleed, not acting right, not breathing, not eating, not making sense, off ladder, officers,
      oozing, overheated, pale, palpitations, panic, parking lot, patient, peanut, ped, pelvic, pendant activation,
      pink, place, player, playground, popped out, practice, probes, prog, quarter, ran over, rattlesnake bite, reached,
      reading, red, repeating, retracting, rolled into, room spinning, route, sats, scalp, security, shallow, shivering,
      shocked, shoulder pain, sick person, siren, sitting, slipped, sorority, spanish, stung, sudden, sweaty, swelling,
      syncope, table saw, tea, temp, temple, thrown from, thumb, tingling, tip, today, treadmill, tripped on, trucker,
      tues, unk medical, up nose, use, uti, versus, warm, watch, water broke, weight, welts, wks, wrong,
      year old female, yom]}
  - signs: {type: MED, points: 1, facts: [a blow, a bodily feeling, a building, a business, a care facility, a child,
      a fire earlier, a fire that is out, a fire that is over, a hint of illness, a home, a landmark, a law agency,
      a medical aid named, a motorcycle, a person hit, a plan, a rescue named, a spill under the limit, a swimmer,
      a transfer, a vehicle impact, a welfare check, a whole building, a wound, an alarm test, an ambulance, an animal,
      an animal alone, an arranged event, an assault, caught in machinery, drowning, earlier, everyone out,
      furniture outside an appliance, getting up, "law, ambulance and fire named", loose matter, set off by mistake,
      someone spoken of, struck by, taking fire, violence, water below the door], words: [abnormal labs, aches, alcohol,
      all over, already, amb only, ambulance, and half, and weak, animal control, antibiotic, anxiety, apart,
      apple watch, applied, apt, arm, arrest, arrived, assault, assistant, asthma, attended, aunt, avocado, back blows,
      backed into, backyard, bandaged, bar, barn, bathroom, bay, bead, began, belt, benadryl, bent, bit, bit by, bitten,
      black, blanket, bleeding, blood, bloody nose, bls, blurry vision, body aches, boiling water, bone, bounce, branch,
      breathing normally, brick, brief, bro, btwn, bumped, bumped by, bumped head, burning up, bus shelter, by accident,
      came down, canoe, cant feel, cant get out of bed, cant wake, caregiver, cath, catheter, caution, center, chair,
      changing, check on, cheek, chemo, chest pain, chf, chip, choking, clamped, class, cleaning, clear of, cliff,
      coach, coals, coat, code blue, coffee ground, collapsed, combative, compressions, conveyor, copd, cord, could not,
      counter, couple, covid, crisis, crosswalk, croup, crying, ctx, cup, curb, cut, dazed, delivered, diaphoretic,
      diarrhea, diner, dining, dining rm, dinner, dizziness, dog, dollar tree, doorway, doubled over, dressed, droop,
      drove, dtr, ear, elderly, electrician, elevator, emphysema, employee, engine, enter, epi pen, escooter, etoh,
      eval, evaluated, facial droop, faint, fall, fast, febrile, feels faint, finish, fire and amb, fire department,
      fistula, fit, fixing, flashlight, flight, flu shot, fluids, foil, following, for so, forearm, forklift, four,
      free, frog, fryer oil, gash, gate, gave, gen weakness, generator, glanced, got into, gpa, grandson, grape, grill,
      grinder, grocery, groin, gutter, half, handful, hbd, headache, headed, health, hearing voices, heart pounding,
      heavily, helmet to helmet, hernia, herself, high, himself, hip, hit head, hoarder, holding, home depot,
      home health, hot grease, housekeeper, hurts, hysterical, ice, ifo, incision, ingestion, insulin, jack, jellyfish,
      job, jogger, juice, jumping off, keeps, key, kneecap, lady, last, last month, laundromat, laundry, leg, lethargic,
      life, lifting, lightheaded, lips, loc, lost, lot, low flow, lunch, mailbox, making, male, marina, match, mc down,
      mcdonalds, medical alarm, medical pendant, member, metal, milk, mo old, monday, monkey, mowing, name, nauseous,
      neb, nephew, newborn, no air, no breathing, no engine, no fire needed, no lights or sirens, no sirens, normally,
      north, nose, not answering, numb, nurse, odd, ods, officer, old fire, on ground, onion, onset, oper, out of,
      overlook, pacemaker, pain meds, paint, painter, paramedics, parents, parking deck, passenger car, pasta, pd fire,
      pendant, petaluma, pistol whipped, playing, pneumonia, pod, polst, pool, porch, post op, pounding, professor, pty,
      puffy, pulled from, pulled out, pulse, punched, pupils, quad, questions, r shoulder, rate, referred, refusal,
      refused, removed, resident, restroom, ribs, riders down, right, river, roofer, room, run over by, runner, rxn,
      s fem, scared, scene secure, scooter, seal, seasick, secured, severe, shade, shaky, shared, shock, shoe, shop,
      short of breath, shots of, shower, shrimp, sickle cell, silv, sink, sister, site, skate park, skateboarder,
      skaters, skilled nursing, skin, sleepy, slicing, slid out of, slider, slowly, smiling, snoring, soccer, softball,
      son, spare, speaking, spectator, speech, speed, spell, spider bite, spilled, splashed, splashed in eye, sprained,
      springs, stable, staff, stall, station, stay, steak, stemi, stepped on nail, stomach, stool, stopped, stroke,
      struck in, student, stumbling, stung by, substation, suction, sunburn, superficial, supervisor, surfer, susp,
      swallowed, swimmer, swollen, symptoms, syncopal, table, tacoma, tailbone, tailgate, talking, tased, team, tee,
      thick, thigh, thinners, threw, throat closing, throwing up, toddler, toilet, took, torn, towel, trainer,
      trampoline, transit, transported, trauma, treated, tremors, tried to, tripped over, turkey, twin, twisted,
      unable to, uncle, union, unk problem, unlocked, unwell, upon, urgent care, veh, vespa, vista, wake, walking,
      wants transport, weak and, welfare check, wheelchair, wheels, wheezing, wind, window, wine, withdrawal, witnessed,
      wks ago, woke, work, working code, working on, worst, wrapped, year old male, yesterday]}
  - signs: {type: MED-SHOOT, points: 4}
  - signs: {type: MED-SHOOT, points: 10, facts: [a shooting]}
  - signs: {type: MED-SHOOT, points: 7, facts: [a gun]}
  - signs: {type: MED-SHOOT, points: 5, words: [gsw, hit in, shot]}
  - signs: {type: MED-SHOOT, points: 4, facts: [an unshared event]}
  - signs: {type: MED-SHOOT, points: 3, facts: [a body part, a person, a wound, going off, gunfire], words: [bleeding,
      hit, round]}
  - signs: {type: MED-SHOOT, points: 2, facts: [a blow, a bodily feeling, a driver, a fall, a large object hit,
      a life threat, a patient, a patient ashore, a structural part, a structural part reached, an agency,
      an agency asking, an ambulance, an animal alone, down, ill or hurt, outdoors, self inflicted, someone spoken of,
      violence], words: [bad, bullet, cant share, cleaning, dispatch, drive by, event, hip, hunter, leg, neck, popped,
      shooting vict, shoulder, stomach, thigh, went off]}
  - signs: {type: MED-SHOOT, points: 1, facts: [a building, a child, a collision, a fence, a fuel source, a home,
      a law agency, a medical complaint, a road, a small object, a stand, a whole building, an age, an animal,
      an appliance, an injury, arcing, blown, damage, inside a building, lying down, the attacker gone], words: [abd,
      alley, ambulance, arm, below, blew, breathing, buckshot, bullet wound, by phone, cad, called for, car, chest, chp,
      clear, clerk, diff, disp, down, driver, driving, field, fired, foot, friend, gas station, grandma, gunfire,
      gunshot wound, hit by, hurt, husband, in chest, line, lot, lying in, male, medic, not a combined event,
      not waking up, okay, on ground, party, people, phoned, porch, rage, range, relayed, robbery, sedan,
      self inflicted, shooter, shot himself, shotgun, shots fired, sidewalk, stage, stage for pd, stray, susp, teen,
      thru, took, tourniquet, twice, under, victim, weapon]}
  - signs: {type: MED-STAB, points: 4}
  - signs: {type: MED-STAB, points: 10, facts: [a stabbing]}
  - signs: {type: MED-STAB, points: 7, words: [stabbed]}
  - signs: {type: MED-STAB, points: 5, facts: [a blade, an unshared event]}
  - signs: {type: MED-STAB, points: 4, words: [neck]}
  - signs: {type: MED-STAB, points: 3, facts: [a body part, a person, a wound, an ambulance, an assault], words: [chest,
      knife, knifed, stab wounds, stabbing, stuck]}
  - signs: {type: MED-STAB, points: 2, facts: [a blade in, a hint of illness, a medical complaint, a patient,
      a patient ashore, an agency, an injury, ill or hurt], words: [arm, bar, box cutter, cut, dispatch, female,
      in stomach, inmate, law, machete, medical, mult, patient, punctured, ribs, screwdriver, side, slashed,
      stabbing vict, throat]}
  - signs: {type: MED-STAB, points: 1, facts: [a building, a business, a driver, a law agency, a medical aid named,
      a room, a swimming pool, a whole building, an agency asking, an arranged event, damage, on foot or bicycle,
      outdoors, someone inside, someone spoken of, taking fire, violence], words: [abd, assault, bad, blood, bouncer,
      brother, camp, control, dorm, fled, front, hall, himself, holding, jail, joint, jumping, knife wound, lac,
      landline, locked, moaning, nearby, neighbors, not a shared, office, on floor, on foot, outside, pale, paramedics,
      passing out, phone req, psap, ran, rest area, robbed, roommate, scissors, shanked, sheriff, stage, steak, susp,
      thought, towel, under]}
  - signs: {type: MEDF, points: 4}
  - signs: {type: MEDF, points: 5, facts: [a care facility, an ambulance alone]}
  - signs: {type: MEDF, points: 4, words: [amb only]}
  - signs: {type: MEDF, points: 3, facts: [a medical complaint, a medical device, a patient, a transfer,
      a whole building, ill or hurt], words: [assisted living, baseline, care, code two, nurse, order, to er, yom]}
  - signs: {type: MEDF, points: 2, facts: [a business, a fall, a likely complaint, a patient ashore, an ambulance,
      an injury, lying down], words: [alert, ankle, apt, better, blood pressure, booking, charging, chest pain,
      conv hosp, cooperative, dehydrated, dialysis, dr office, etoh, foley, inmate, lying on, needs to, officer,
      patient, rehab, skin tear, stable, staff, table, tremors, urgent care, uti, wound]}
  - signs: {type: MEDF, points: 1, facts: [a body part, a building, a day past, a difficulty, a hint of illness,
      a responder asking, a vessel, an age, gas], words: [abnormal, abnormal labs, ambulance, awake, bls, broken,
      bump on, cellulitis, client, clot, counselor, dehydration, dentist, doctor, door, ekg, fall, feeding tube, feels,
      fever, first, forehead, g tube, go to er, laughing, lethargic, low, low bp, man, memory care, needs er,
      no distress, outboard, paperwork, pneumonia, policy, port, post acute, pulled, pulled out, rehab facility,
      replacement, ride, sally, sats, send out, shaking, snf, splinted, ste, suicidal, surgery ctr, taken, taking,
      thought, vitals, vss, wake, wing, withdrawal, wrist, xray, yof]}
  - signs: {type: OCMED, points: 4}
  - signs: {type: OCMED, points: 9, facts: [another county]}
  - signs: {type: OCMED, points: 7, facts: [mutual aid]}
  - signs: {type: OCMED, points: 5, facts: [an ambulance], words: [unit]}
  - signs: {type: OCMED, points: 4, facts: [the letters CO], words: [ambulance, mutual aid]}
  - signs: {type: OCMED, points: 3, facts: [an age, an agency asking, an impact, pain], words: [fall, fall victim,
      medic, medical, out of county]}
  - signs: {type: OCMED, points: 2, facts: [a fall, a medical complaint, a patient ashore, escaped, ill or hurt],
      words: [als, auto aid, line, middletown, napa, neighbors, over county line, over the line]}
  - signs: {type: OCMED, points: 1, facts: [a crash, a life threat, a patient, a transfer, past a fire line],
      words: [abd pain, adjoining, borrow, chest pain, closest, committed, diabetic, hopland, hurt, lake co,
      lake county, level, marin, mendo, mendocino county, seizure, side of, solano, taking, tomales, transported, wreck,
      yom]}
  - signs: {type: RES-OC, points: 6}
  - signs: {type: RES-OC, points: 8, facts: [the ocean]}
  - signs: {type: RES-OC, points: 6, facts: [in difficulty]}
  - signs: {type: RES-OC, points: 5, words: [surf]}
  - signs: {type: RES-OC, points: 4, facts: [a swimmer, a vessel, in the water, the shore], words: [diver, waving]}
  - signs: {type: RES-OC, points: 3, facts: [loose matter], words: [boogie, cant get back, ocean, rip, swell, tangled]}
  - signs: {type: RES-OC, points: 2, facts: [a body part, a perch, a person, an aircraft, an impact, hauling,
      swept away], words: [beach, blown out, board, channel, cut, down, drifting, friend, head, lost, offshore, picker,
      salmon creek, sneaker wave, surfer, swimmer, toward, uscg, wash, yds]}
  - signs: {type: RES-OC, points: 1, facts: [a child, a fall, a fire seen, a height or hollow, a high mechanism,
      a hint of illness, a likely complaint, a rollover, a room on fire, a wound, an aircraft crash, cooking, down,
      firing, hot ashes, major aircraft trouble, not moving, only things down, some way off, someone spoken of,
      still going, wires], words: [abalone, ashes, atlantic, bell, buoy, caught in, child, clammer, crab boat, crew,
      engine, firing, flare, floating, foaming, foot, grandpa, half, heavy, jetty, kayaker, keeps going, mile, min, mom,
      moving, off coast, orange, out of, outside, overdue, overturned, paddleboarder, past the breakers, person, point,
      pot, pulled out, pulled out to sea, rip current, rocks, sailboat, scattered, sea, shoreline, slammed, son,
      still in, sucked, surge, swept, taking, too weak, took, uncle, washed off, water, waving for help, woman,
      yelling]}
  - signs: {type: RES-SW, points: 5}
  - signs: {type: RES-SW, points: 6, facts: [moving water]}
  - signs: {type: RES-SW, points: 5, facts: [in difficulty, trapped]}
  - signs: {type: RES-SW, points: 4, facts: [a fast flow, floodwater, running water, the water is moving, water,
      water at the door], words: [current, on roof]}
  - signs: {type: RES-SW, points: 3, facts: [a fall, a person, a swimmer, a vehicle in the water, stuck, swept away],
      words: [boiling, dam, fast, quick, swept, tuber]}
  - signs: {type: RES-SW, points: 2, facts: [a body part, a child, a driver, a hint of illness, a perch, a rollover,
      a structural part, a tree, a vehicle, hauling, off the road, sprinklers], words: [against, barely, barricade,
      bridge, cant get out, carried, chase, clinging, cooler, crossing, downstream, drain, face, floating, flooded,
      floodwater, flow, foot, hanging on, head, holding, knocked, lost, male, mid, on top of, pinned, porch, pushed,
      rapids, rocks, rope, stranded, strong current, swimmer, tree, tried to, truck, up to, waders, yelling]}
  - signs: {type: RES-SW, points: 1, facts: [a boat crash, a building threatened, a difficulty, a law operation, a road,
      a road crash, a road hazard, a severe collision, a vehicle off the road, an impact, caught by a limb, damage,
      in the water, indoors, loose matter, minor aircraft trouble, open country, upended], words: [across, after dog,
      arm, ballfield, bank, branch, broke, camp, carrier, caught in, chute, clear, couple, delivery, ditch, down,
      driver, driveway, drove, family, fast current, feet, female, filled, filling, flood channel, ford,
      going downstream, got away, grabbed, green, hard, heading, healdsburg, horse, husband, in chest, inside,
      irrigation, jeep, kayak, keeps, kids, lady, levee, low crossing, mail, minor, mva, now in, part, past, pier, pipe,
      pulled into, racing, release, rip, rising, river, rock, sideways, slid into, slipped, stalled, steps, stop sign,
      stuck, sucked, swiftwater, taking, tearing, teen, to windows, tractor, tube, under, valley, vineyard, wade,
      washed off, water, water moving fast, wedged, wife, woman, xing]}
  - signs: {type: RESCUE, points: 7}
  - signs: {type: RESCUE, points: 6, facts: [a collapse of a structure, a confined space, a height or hollow, trapped]}
  - signs: {type: RESCUE, points: 5, facts: [aloft, hard to reach, machinery, more than enough patients for an MCI],
      words: [old well]}
  - signs: {type: RESCUE, points: 4, facts: [a severe collision, a technical rescue, buried, gas outdoors only,
      in difficulty, sinking, stuck], words: [buried, edge, fell, fell down, ft up, leg, pinned under, under, wound]}
  - signs: {type: RESCUE, points: 3, facts: [a boat crash, a high mechanism, a perch, a road hazard, a structural part,
      a trail, an elevator, burning vegetation, down, lived in, several patients, someone beneath, someone spoken of,
      still water, through the ice, wild land], words: [bedroom, beneath, bluff, boots, bottom, bottom of ravine,
      caved in, collapsed, crumbling, crushed, digging, dropped, employee, engulfed, flattened, going down, grain bin,
      hunter, hurt, injured, jammed, lake, man down, mechanic, men, mudslide, over embankment, passed out, ped, rope,
      septic, sewer, shaft, slid off, stalled elevator, still in, tank, threatening to jump, trapped, window washer,
      worker]}
  - signs: {type: RESCUE, points: 2, facts: [a body part, a collapse, a fall, a large vehicle, a person, a rollover,
      a stand, a technician, a train, a vehicle off the road, a vessel, caught in machinery, coming to ground, digging,
      getting up, in the water, indoors, on foot or bicycle, someone buried, still going on, still inside, the ocean,
      the shore, vegetation on fire], words: [against, arm, asthma attack, atv, balcony, bales, bass boat, beams, bed,
      below, boom, boy, break, bridge, brush, btwn, cage, cant go up or down, capsized, car, chain, chest pain,
      climbing, collided, compost, conveyor, cracking, down, driveway, dry, duct, dump truck, elevator shaft, failed,
      femur, fisherman, floor, folded, forearm, frame, game, gave way, halfway, hand, harness, hiker, hill, hip,
      homeless, hopper, house, inside, jack slipped, lead, ledge, lift, lives there, log, log truck, logger, lying on,
      man, mill, missing, mtn biker, nail salon, nowhere, old, on top of, one still, operator, overpass, pile,
      pinned in, plumber, ranch, redwood, release, reservoir, ride, right, rolled, roof collapsed, roots, side by side,
      sinking, site, slipped, soiled, son, squeezed, storm, stranded, swing, tech, through, thru, thru the ice, tide,
      told, took, top, top of, tree trimmer, trench, tunnel, underneath, upside down, vests, wall, wedged, woman, woods,
      yelling]}
  - signs: {type: RESCUE, points: 1, facts: [a building, a business, a camper, a child, a chimney, a collision,
      a crowd in a collision, a dangerous chemical, a driver, a fence, a fight to put it out, a fire seen, a garage,
      a hint of illness, a home, a large object hit, a law agency, a likely complaint, a liquid spill, a load or tires,
      a lockout, a manhole, a medical complaint, a mishap, a patient, a patient ashore, a pedestrian struck,
      a road crash, a storm, a structural part reached, a transformer, a tree, a tree down, a vehicle, a vehicle impact,
      a water problem, a whole building, an active fire, an age, an arranged event, an impact, an injury,
      caught by a limb, contents alight, damage, far off, fire, furniture, heavy plant, ill or hurt, inside a building,
      inside a structure, loose matter, lying down, major aircraft trouble, open country, rubbish, something came down,
      upended, violence, water], words: [aboard, above, ahead, alarm, ankle, answered, arcing, at practice, attendant,
      audience, baler, ball, basket, behind, berm, big, bin, bleachers, blew over, block, block wall, board, branch,
      brewery, broke, broken, bucket, cab, cabin, came down, camper, cant breathe, cant climb, cant get out, cant move,
      car wash, catching, caught in, ceiling, cellar, chest, child, chimney, cistern, clear of, climber, clinging,
      clothes, corn, counselor, cove, cover, coworkers, creekbed, critical, crying, cut off, cylinder, dark, daughter,
      deck, dirt, ditch, dizzy, down embankment, dozens, draw, driver, drove into, dry creek, evacuate, everywhere,
      face, face down, far, farmer, fell off jack, fir, first, five, flipped, force door, foundation, freight, friend,
      front of, garbage truck, gate, girlfriend, going, granite, gravel, guardrail, guy, hanging, hanging by,
      hanging in harness, hanging onto, harvester, having, haystack, headlights, held, high voltage, hillside, holler,
      horse, hrs, hull, hung, ice, in mud, in the air, inj, jack, janitor, knee, laundry, law, lbs, level, load, loader,
      locked out, lost load, mad, maint, mall, manhole, mile, mile in, mine, moved, movers, mushrooms, no veh access,
      numb, offshore, on rocks, over the side, painter, pallets, party, people, pinned, pipe, pit, planks, plant, plus,
      pob, pressed, pulled into, quake, rail, raised, rebar, rescue, rolling, roof, safety, scaffold, scraped,
      sea stack, set, shift, shoulder, sidewalk, sinkhole, ski boat, slab, slid, slide, snag, sonoma, speedboat,
      spillway, stack, stage, standing, steel, steep, still in it, still in veh, still inside, stopped, store, strapped,
      stuck, surfaced, suv, swallowed, swamped, taken, taking on water, tap, teeth, thrown, tight, together, tongue,
      tracks, trail, trailer park, transported, tree, trouble breathing, truss, uninjured, unresp, up to, utv, vault,
      vets, water, water leaking, water tower, waving, welder, well, wine tank]}
  - signs: {type: SER-AA, points: 5}
  - signs: {type: SER-AA, points: 7, facts: [an agency assist]}
  - signs: {type: SER-AA, points: 5, facts: [a lift assist, a spill under the limit, an agency]}
  - signs: {type: SER-AA, points: 4, facts: [a fire crew, a lockout, an agency asking, manpower]}
  - signs: {type: SER-AA, points: 3, facts: [a responder asking, an animal alone, earlier, hauling, mutual aid],
      words: [crew, gate, manpower, medevac, set up lz, site, taser, water dept]}
  - signs: {type: SER-AA, points: 2, facts: [a building, a fire seen, a flooded building, a law agency, a liquid,
      a past collision, a plan, a road hazard, a small object, a stand, a structural part, a tree down,
      a whole building on fire, an ambulance alone, fuel gas, loose matter, stuck], words: [air, antifreeze, bolt, calm,
      deer, fire, key broke, ladder, light, main, next county, patient, pt down, public works, pump out, removal,
      scene lighting, skunk, station, tangled, work]}
  - signs: {type: SER-AA, points: 1, facts: [a building on fire, a driver, a fence, a fire in something named, a garage,
      a great deal, a landmark, a large vehicle, a liquid spill, a patient ashore, a perch, a road, a room, a spill,
      a tree, a vehicle, a whole building, an ambulance, an animal, an appliance, an assault, an encampment, an injury,
      an odor, down, far off, filled, fire, floodwater, furniture, gas building up, gas equipment, hazmat named,
      ill or hurt, nobody hurt, only things down, outdoors, rubbish, set for a time, the attacker gone,
      the water is moving], words: [absorbent, aco, acres, animal control, answered, auto aid, bariatric, blocking,
      blood, body, borrow, bottom, brush, burned out, carried, carry out, cat, cliff, code, cold, coroner, couch, creek,
      cut off, cutters, fan, fatal, female, few, flooded, forced entry, fully involved, garage, gas meter, gear, grate,
      gym, high school, hospice, hour ago, in custody, inch, intersection, iron, last week, lot, moved, mutual aid,
      needs hand, neighbors, no sirens, no transport, oil, operator, park, park ranger, police, public, pump, quarts,
      reading, req fire, roof, room, routine, scene, scene secure, set, slick, stage, state parks, stolen, storm drain,
      subj, tender, tent, thermal, tools, town, trailer, tree, unoccupied, use, vacant lot, wants fire, washdown,
      wildland fire, wks]}
  - signs: {type: SER-PA, points: 7}
  - signs: {type: SER-PA, points: 8, facts: [a small service]}
  - signs: {type: SER-PA, points: 7, facts: [a lift assist, a lockout, a water problem, nobody hurt]}
  - signs: {type: SER-PA, points: 5, facts: [an elevator, water that is not moving], words: [ducklings, fine,
      locked out, pipe burst, switching]}
  - signs: {type: SER-PA, points: 4, facts: [an animal, getting up, trapped], words: [battery, cant get, finger,
      keys locked, lift assist, locked, locked in, okay, owner, swap]}
  - signs: {type: SER-PA, points: 3, facts: [a confined space, a garage, a medical device, a patient,
      a public assist named, a smoke detector, a vehicle in the water, an animal alone, chirping, lived in,
      someone inside, stuck, water below the door], words: [assist, broke, changing, died, disabled, elderly, elevator,
      garage, garage door, home, hubcap, jammed, key, lockout, power, quit, reach, req fire, ring stuck, scooter,
      smoke det, stalled, steps, storm drain, stuck, up a tree, walker, water heater, yom]}
  - signs: {type: SER-PA, points: 2, facts: [a battery, a child, a fall, a hint of illness, a home, a leak,
      a medical alarm, a responder asking, a room, aloft, an age, caught by a limb, floodwater,
      furniture outside an appliance, in the water, manpower, not moving, on foot or bicycle, out of service,
      something fallen], words: [adults, asleep, balcony, bariatric, basement, bathroom, cant get out of bathtub,
      cant get up, car, cat, chirping, client, dead, deep, dock, doesnt know where, door, from car into, ft up, grocery,
      halfway, heavy, house, husband, in the trees, knee, ladder, lift only, low, meds, mother, on ground, on roof,
      on scene, painful, pilot, pt down, pump, purse, ramp, rattlesnake, recliner, resident, running, sat, shut,
      sitting, smoke alarm, snake, stairs, three, toy, trailer, uninjured, veh, wheelchair, widow, wks, year old, yof]}
  - signs: {type: SER-PA, points: 1, facts: [a building, a chimney, a fence, a fire alarm, a fire crew,
      a flooded building, a large object hit, a liquid spill, a person, a reset, a smoky building, a spill,
      a structural part, a swimming pool, a tree, a tree down, a vehicle, a whole building, an agency asking, an alarm,
      an ambulance alone, an appliance, down, furniture, in difficulty, inside a building, inside a structure,
      no fire or smoke, outdoors, rubbish, set for a time, set off by mistake, sinking, sprinklers, water, wild land],
      words: [all over, ambulance crew, at window, avail, baby, ball field, batt, bed, below doors, bench, bike, blind,
      blocked, bottle, bubbling, buckled, busted, calm, cant get out, caregiver, carried, ceiling, child, cliff, clinic,
      closed, color, cool, couple, couple of, creek, crew, days, delivery, detector, dialysis, doors jammed, dormitory,
      down, driveway, drove into, duck, engine, engine compartment, entrapment, feed, feed store, fell, flooding,
      flow alarm, gallons, garden, gas station, gate, grn, gushing, hardware, head, help getting, help up, hurt, hurts,
      in culvert, inside, invalid assist, laundry rm, lbs, lifeline, lift, lives in, lockbox, locked himself,
      locked keys, lost, low battery, manpower, mom, needs lift, needs up, night, no complaints, no distress,
      no emergency, no lights or sirens, no med prob, no medical issues, no transport, not flowing, not sick,
      nothing hurts, otis, paper, park, people, plastic, plugged, porch, power chair, pushed, rattler, removed, rising,
      rising from, road flooded, robe, rp outside, seat, set, sewage, side yard, sidewalk, sinkhole, slid, slid from,
      slid off, slider, slipped, smiling, soap, spilled, sprinkler head, stair lift, standing, standing by,
      standing water, strong, swing, swollen, taking water, tangled, tank, to bed, to wheelchair, toddler, trapped,
      treated, tree, tried, tub, tuesday, under, under the trailer, underpass, unhurt, upside down in harness, waist,
      water, water still, water was not moving, wedged, wife, wildfire, wing, wound, xfer]}
  - signs: {type: SER-SB, points: 4}
  - signs: {type: SER-SB, points: 7, facts: [a standby]}
  - signs: {type: SER-SB, points: 6, facts: [an arranged event], words: [standby]}
  - signs: {type: SER-SB, points: 5, facts: [a plan, an ambulance]}
  - signs: {type: SER-SB, points: 4, facts: [set for a time], words: [fireworks show, football, rodeo]}
  - signs: {type: SER-SB, points: 3, facts: [a fire crew, an agency assist], words: [half marathon, medevac,
      to stand by]}
  - signs: {type: SER-SB, points: 2, facts: [an agency], words: [coverage, demo, engine, high school, homecoming, line,
      raceway, sat, truck, varsity]}
  - signs: {type: SER-SB, points: 1, facts: [a chemical, a crash, a large vehicle, a likely complaint, a permit,
      a small object, a technical rescue, a tended burn, a transformer, hauling, on foot or bicycle, outdoors,
      outreach], words: [ambulance, bike, bls, bonfire, booked, brush, cal fire, crash, crew, days, ems, finish,
      first aid, game, gas meter, hand, in case, medic, no emergency, on site, permit, pit, police, practice,
      prearranged, rest stop, ride, running, stadium, tractor, training, unit, vault, vets, wound]}
  - signs: {type: STAB, points: 5}
  - signs: {type: STAB, points: 10, facts: [a stabbing]}
  - signs: {type: STAB, points: 6, facts: [a blade], words: [stabbed]}
  - signs: {type: STAB, points: 4, words: [knifed, neck]}
  - signs: {type: STAB, points: 3, facts: [a body part, a person, a wound], words: [another, blade, chest, clerk, knife,
      mult, off meds, punctured, ran, ribs, shanked, stab wounds, stabbing, stuck]}
  - signs: {type: STAB, points: 2, facts: [a blade in, a hint of illness, a medical complaint, a patient,
      a patient ashore, an ambulance, an assault, at the county airport, someone spoken of, violence], words: [abd, arm,
      armpits, back pain, bad, carving, cut, dizzy, elbow, heavy, hole, jabbed, machete, male, out of, outside, patient,
      poked, put, rps, sale, sank, screwdriver, side, slashed, sliced, speared, stabbing vict, teen, under, wound]}
  - signs: {type: STAB, points: 1, facts: [a bodily feeling, a building, a building threatened, a business, a driver,
      a garage, a home, a landmark, a law agency, a life threat, a player, a road, a room, a small object,
      a swimming pool, a vehicle impact, an agency, an arranged event, an impact, an injury, damage, down, furniture,
      ill or hurt, lived in, on foot or bicycle, outdoors, set for a time, the attacker gone, the county airport,
      too few patients for an MCI], words: [across, alley, argument, atm, attacked, attacker, banging, bar, bathroom,
      bbq, behind, belly, blood, box cutter, brother, bus, by phone, carport, code, combined, conscious, cover, dad,
      driver, enter, face, female, fight, fled, fork, friend, garage, gasping, given, got in, grabbed, group home, gut,
      guy, hard, heart, held, hiding, holding, in eye, in stomach, inmate, investigating, jail, knife fight,
      knife wound, laid, left, line, located, locked in bathroom, lot, medic, nurse, on ground, park, party, pool,
      porch, pump, purse, rage, scissors, security guard, shoulder, sister, soaked, staggered, steak, sticking, store,
      sucked, table, thigh, throat, thru, victim, walker, walking, wide, woman, wrist]}
  - signs: {type: STRU-APPLIANCE, points: 5}
  - signs: {type: STRU-APPLIANCE, points: 4, facts: [a fire held, an appliance, an appliance on fire, contained],
      words: [basket, flames, machine, small]}
  - signs: {type: STRU-APPLIANCE, points: 3, facts: [a drum, a fire and inside, a fire in something named,
      an active fire, an appliance alight, fire], words: [counter, door, drum, glass, inside, on fire, oven, shut, stay,
      toaster oven, unplugged]}
  - signs: {type: STRU-APPLIANCE, points: 2, facts: [a fire indoors, a fire that is out, a home, a room on fire,
      contents alight, flames, in an appliance, indoors, inside a structure, major aircraft trouble, setting alight,
      smoke from something else], words: [attendant, back of, burner, caught fire, closed, coming from, dormitory,
      drawer, dryer, extinguisher, fridge, hopper, ignited, kitchen, laundromat, microwave, motor, not extend,
      pellet stove, smells like, toaster, wall]}
  - signs: {type: STRU-APPLIANCE, points: 1, facts: [a building on fire, a fire that is over, a fireplace, a great deal,
      a large vehicle, a law agency, a leak, a room, a smoky building, a vehicle on fire, a whole building,
      an electrical fault, electrical, furniture, hauling, house wiring, inside a building, lived in, loose matter,
      machinery, smoke in a building, still burning], words: [air fryer, appliance, apt, basement, beer, behind, bottom,
      break room, cabinets, carried, chest freezer, clothes, coiled, concrete, confined to, contained, cycle, doused,
      front, garage, grease, in there, kept, kitchenette, landlord, left, lit, loader, locked, meat, moved, outside,
      patio, pizza, pulled, rolled, rubber, self, sink, slot, smoke, sorority, staying in, still burning, stone,
      student, to bed, touching, towel, unit, washer, washer motor]}
  - signs: {type: STRU-CHIMNEY, points: 3}
  - signs: {type: STRU-CHIMNEY, points: 6, facts: [a chimney on fire]}
  - signs: {type: STRU-CHIMNEY, points: 5, facts: [a chimney, contained], words: [chimney]}
  - signs: {type: STRU-CHIMNEY, points: 4, facts: [a chimney alight, arcing], words: [creosote, flue, roaring, sparks]}
  - signs: {type: STRU-CHIMNEY, points: 3, facts: [a fire held, a fire in something named, a fireplace, a home, fire],
      words: [stack]}
  - signs: {type: STRU-CHIMNEY, points: 2, facts: [a tended burn, a train, an active fire, flames, indoors, lived in,
      no fire or smoke], words: [bird, burned, burning up, cap, embers, fire, flames, glow, jet, light, loud, neighbors,
      nest, okay, paper, pellet stove, red, shooting, shut, sounding, stove]}
  - signs: {type: STRU-CHIMNEY, points: 1, facts: [a fire seen, a scorch, a whole building, an animal alone, embers,
      inside a building, loose matter, rubbish, setting alight, smoke from something else, taking hold], words: [above,
      bottom, camera, chunks, farmhouse, fire out now, firebox, hill, house, light smoke, passerby, pipe, plow, soot,
      staying in, stone, thermal, vents, wood stove pipe, wrapped]}
  - signs: {type: STRUC, points: 8}
  - signs: {type: STRUC, points: 6, facts: [a building threatened]}
  - signs: {type: STRUC, points: 5, facts: [heavy smoke]}
  - signs: {type: STRUC, points: 4, facts: [a room on fire, lived in], words: [barn, floor, full of smoke, level,
      lives in, mobile, place, structure]}
  - signs: {type: STRUC, points: 3, facts: [a building in flames, a building on fire, a camper,
      a fire beyond its source, a fire in something named, a fire indoors, a garage, a smoky building,
      a structural part, a structure catching, a structure reached, a whole building on fire, an active fire,
      contents alight, fire, flames, smoke, smoke from something else, smoke seen, smoke through the vents],
      words: [against, carpet, ceiling, ceiling tiles, door, door hot, eaves, frame, getting thicker, going, going up,
      hazy, homes, on fire, out front, recliner, screaming, shaking, shed, stairs, subdivision, upgrade, went up,
      wheelchair, window, workshop]}
  - signs: {type: STRUC, points: 2, facts: [a building, a chimney, a chimney on fire, a fire seen, a home,
      a medical device, a room, a smell of smoke, a smoke detector, a structural part reached, a vehicle alight,
      a vehicle on fire, a whole building, an appliance on fire, burning debris, caught alight, indoors,
      inside a structure, joined on, rubbish on fire, smoke in a building, smoke in the structure, spreading,
      taking fire, the county airport, water flow], words: [ablaze, across, ammo, attic, balcony, baptist, bay, bedroom,
      bigger than, blew up, boarded, brush, burning, burning up, burns, callback, carport, caught, chicken coop, closet,
      declined, deputy, desk, driveway, elec blanket, equipment, evacuating, fence, filling w smoke, fire, flames,
      flames up, flash, fryer, garage, garage door, getting worse, going up the wall, hair, half, hallway, hand, heat,
      horse, hot, hot tub, houses, in flames, in the wall, inside, kitchen, lift, lit up, mattress, mobile home, mom,
      motorhome, neighbors, no answer at premise, now burning, paint, pallets, paneling, parking structure,
      poultry house, propane tank, quema, service drop, shop, side of, single wide, smoke, smoke pouring, smoke showing,
      spread to, stain, steps, thick, thick smoke, thruout, torch, trailer park, up against, upstairs, use, user,
      vacant, venting, warehouse, well involved, woke, woke up, woodpile]}
  - signs: {type: STRUC, points: 1, facts: [a blow, a building filled, a business, a commercial system, a cooking hood,
      a fence, a fence alight, a fight to put it out, a fire alarm, a fire and inside, a hot wall, a landmark,
      a large object hit, a large vehicle, a liquid, a numbered lot, a smell of burning, a storm, a tanker,
      a tended burn, an alarm, an alarm company, an animal, an appliance alight, an electrical fault, an explosion,
      an illegal burn, an odor check named, an unknown source, arcing, at the county airport, burning vegetation,
      cooking, electrical, everyone out, filled, fuel gas, furniture, furniture outside an appliance, gas equipment,
      getting up, hot ashes, house wiring, machinery, many callers, not put out, on foot or bicycle, open burning,
      rubbish, setting alight, someone in the fire, still burning, stuck, taking hold, the shore, upended,
      water at the door, wild land, wires], words: [above, acres, aisle, alarm co, all out, alley, almost to, already,
      ansul, apt, arcing, attached, audience, awning, back of, backed into, backfired, barking, barrel, bathroom, bed,
      behind, below, between floors, between two houses, black, black smoke, bldg, boiling, booth, boyfriend, buckled,
      burned, burner, burning down, cabinet shop, cam, camp, camper, campfire, cant get out, cant get out of bed,
      cant see across, canyon, casa, cat, caved, chase, child, choking, clerk, co alarm, collector, coming from,
      coming out, coming out of, commercial, corral, coughing, counts, crackling, cupboards, daughter, dbl wide,
      dental office, detached, diff, dog, doorknob, downstairs, drapes, dresser, dry, dumpster, duplex, ebike,
      elderly male, embers, employee, end, escaped, evacing, everybody, exhaust fan, exposure, extended into, face,
      fast, feet from, fell, female, file, fire jumped, fire sprinklers, fireplace, flames out, flames showing,
      flickering, floor vents, flue, front door, frontage, ft from, full, full time, fully involved, fumes, furnace,
      furniture store, gable, garden, gas can, get to, going off, gone, granny unit, grass, guard, hall, hay barn, haze,
      heavy fire, heavy smoke, hit, homeowner, hood, hose, house, hydrant, ignited, illegal burn, in back of,
      in front of, in the hood, in there, interpreter, involved, jumped from, keyholder, kids, lamp, landed on,
      last month, laundry, laundry rm, lawn, leaving, left on, lighter, lint, loading dock, locker, loft, main, man,
      mechanic, medical, melted, mhp, moving, mult, nail salon, next to, night, nite, noise, not home, not waking up,
      noticed, now going, odor invest, oil, oily, on floor, on oxygen, on roof, on side, out back, outlet, outside,
      overhang, owner, packing, pan, pantry, parked, patio, pharmacy, planter, playing, post, prairie, property,
      put it out, put out, rafters, register, researcher, residents, responder, restaurant, rolling, roof, roofer, room,
      row home, rv park, sees fire, shattered, side, singed, sleeping, slope, smoke activation, smoke det,
      smoke pushing, space, space heater, speaker, spreading, sprinkler, squatters, stairwell, started, steeple,
      still going, still in there, still inside, storage units, stove top, taped, tenant, tesla, threatened, tight,
      tile, tire shop, told, top of, transformer, turned, under, under door, under the trailer, unit, unk source,
      up into, up the wall, using, vacant bldg, victorian, wall, wall behind, wall is hot, went out, whole, wind,
      winery, wiring, wood, wood pile, woods fire, working fire]}
  - signs: {type: STRUW, points: 1}
  - signs: {type: STRUW, points: 6, facts: [a responder asking]}
  - signs: {type: STRUW, points: 5, facts: [an upgrade asked for]}
  - signs: {type: STRUW, points: 4, facts: [a working fire]}
  - signs: {type: STRUW, points: 3, facts: [a building on fire]}
  - signs: {type: STRUW, points: 2, facts: [a whole building, a whole building on fire, fire], words: [arrived,
      single story, upgrade, working fire]}
  - signs: {type: STRUW, points: 1, facts: [a building, a fire in something named, a fire indoors, a home,
      a room on fire, an active fire, flames, inside a building], words: [dwelling, on scene]}
  - signs: {type: TC, points: 7}
  - signs: {type: TC, points: 6, facts: [everyone out, several vehicles]}
  - signs: {type: TC, points: 5, facts: [a crash, a road crash]}
  - signs: {type: TC, points: 4, facts: [a collision, nobody hurt, off the road], words: [bump, lips, sideswipe,
      stop sign, tapped]}
  - signs: {type: TC, points: 3, facts: [a driver, landscaping, pain], words: [accident, back pain, collision, cow,
      driver out, eval, fender bender, glass, hedge, landscape, minor, motorcycle, pain, prius, rider, rider thrown,
      roundabout, shaken, skin tear, standing outside, stopped, upright, xfer]}
  - signs: {type: TC, points: 2, facts: [a blow, a landmark, a law agency, a mishap, a motorcycle, a patient ashore,
      a road, a small object, a vehicle, a vehicle impact, an impact, injuries unknown, minor aircraft trouble,
      struck by], words: [airbags, all occs out, all out, arguing, arm, backed into, blew, blocking, bollard, brake,
      bumped head, cable barrier, car, child, climbed out, clipped, construction, crash, crying, cycle, daughter, dazed,
      deer, detection, dizzy, drive thru, driver, each, entrance, exit, feed store, fluids, forehead, gas station,
      golf cart, guardrail, hurts, hyperventilating, ifo, impact, in ditch, in front of, inj, iphone crash, jeep, knee,
      lexus, light, limp, mailbox, mva, neck, occupants, offramp, okay, open line, parked car, parking lot, passenger,
      pickup, preg, radiator, rear ended, rearended, retirement, rolled, scraped, screech, seatbelt, sedan, shift,
      shook, slow, somewhere, sore, standing by, teen, trailer, uhaul, unk inj, van, vineyard, walking around,
      wants checked, wet, whiplash, wreck, wrist]}
  - signs: {type: TC, points: 1, facts: [a bodily feeling, a body part, a business, a camper, a crowd in a collision,
      a crowded vehicle, a difficulty, a fence, a fuel source, a hydrant hit, a large vehicle, a likely complaint,
      a liquid, a liquid spill, a patient, a person, a road hazard, a roadside object hit, a rollover, a transfer,
      a vehicle off the road, a welfare check, a wound, an ambulance alone, an animal alone, an injury, blown, damage,
      ill or hurt, out of service, out of the water, outdoors, someone inside, the water is moving, upended, wires],
      words: [accord, ago, airbag deployment, airbags deployed, all over, along, ambulatory, ankle, another, at scene,
      bag, bent, blood pressure, boat, bookstore, bridge, bumped, bumper, busted, campground, center divide,
      checked out, city bus, civic, clear of, clearance, clubhouse, confused, contact, coolant, corner, crash detection,
      crash notification, curve, cut, cuts to, dam, dance, doors open, downtown, dry, elderly, elderly fem, end, engine,
      enroute, equinox, evaluated, everyone, everyone out, exchanging info, facing wrong way, failed, farm, feels,
      female, fence, fender, fusion, glanced, got out, hand, hill, hit, hit head on, holding, honda, hood, horn stuck,
      house, hydrant, in car seat, in roadway, injuries unknown, intox, jackknifed, jso, kids, lac, leaking, line, low,
      made, marina, maroon, merge, minivan, mirror, mission, mod, mom, months pregnant, moped, mos, mph, mud, next to,
      nfd, occs out, of us, off the road, on board, on curb, on its wheels, on road, on shoulder, on side,
      on the highway, onstar, operator, out front, out of, out of veh, outback, panic attack, passerby, passing, plots,
      pulled into, pulling out of, ran into, ran off, rattled, red, released, rt shoulder, rxn, school, scooter,
      self extricated, shaky, sideswiped by, sidewalk, sitting, slid off, slid on ice, sm cut, smashed, snowbank, solo,
      speed, spun out, squad, standing, stay, steam, stony point, suv, swerving, tapped by, taxi, teenager, thought,
      tire, took out, tools, tow truck, tracks, truck, two vehicles, uber, versus, waiting, walking, wht, window,
      windshield, wires, yof, yom]}
  - signs: {type: TC-EX, points: 7}
  - signs: {type: TC-EX, points: 7, facts: [trapped]}
  - signs: {type: TC-EX, points: 5, facts: [extrication named]}
  - signs: {type: TC-EX, points: 4, facts: [a collision, a road crash, a severe collision,
      more than enough patients for an MCI], words: [dash, jaws]}
  - signs: {type: TC-EX, points: 3, facts: [a crash, a high mechanism, a large object hit, a large vehicle, a road,
      a rollover, a vehicle, a vehicle off the road, buried, someone beneath, still inside, stuck, upended],
      words: [broadsided, bystanders, cab, car, concrete, crossing, driver not, first, front, guardrail, impaled,
      inside, mva, on top of, pedals, pileup, rollover, roof, semi, smashed, steering wheel, through, tumbled, under,
      wreck]}
  - signs: {type: TC-EX, points: 2, facts: [a collapse of a structure, a crowd in a collision, a driver, a fall,
      a life threat, a person, a structural part, a utility pole, an electrical source, an impact, an unknown source,
      caught by a limb, head on, only things down, several vehicles, someone inside, still going on, water at the door],
      words: [accident, against, awake, back of, belt, bent, blaring, bottom, cant climb out, cant get,
      cant get door open, cant move, convertible, crash, critical, doesnt know where, door, doors jammed, driver,
      drivers side, ejection, entraped, flipped, folded, fracture, front of, fwy, gin, guy wire, head on, hit, hurt,
      in culvert, kids, landed on, leg, log, moaning, mtn, nose, officer, on its top, out of car, overpass, overturned,
      pain, part, passenger, pickup, pinned by dash, pushed, roll over, rolled, rolled once, scattered, screaming,
      seatbelt, sedan, side, side of, slid, slid off, slumped, spinning, squashed, t bone, tbone, third, tipped, tire,
      to the seats, traffic, trapped, turned, under semi, upside down, wall, waving, went under, wheels, whole,
      windshield, woods]}
  - signs: {type: TC-EX, points: 1, facts: [a blow, a body part, a collapse, a fire seen, a likely complaint, a mishap,
      a patient, a patient ashore, a responder asking, a road hazard, a roadside object hit, a tree, a vehicle impact,
      an animal, an injury, capsized, coming to ground, damage, down, far off, hauling, heavy plant, ill or hurt,
      in difficulty, indoors, injuries unknown, knocked over, many callers, minor aircraft trouble, not moving,
      off the road, open country, smoke after a crash, someone in the fire, something came down], words: [abd pain,
      abutment, across, airbags, asleep, axle, bad, banging, bank, bar, belly, big rig, blocked, body, boulder, box,
      brakes, bridge, buckled, cabinets, camry, canal, cant feel, cant get out, casino, catching fire, caved in, center,
      check on, chest, chp, church van, coolant, counts, crashed, crew, crushed, crv, curve, cut, cut on, dairy, dam,
      dark, dashboard, dead, divider, doors wont open, down, dump, dump truck, east, end over end, engine, everywhere,
      feet, fender bender, fire and ems, flatbed, flew, floorboard, forester, freightliner, full speed, fuse, girl,
      grain, half, hand, hanging by, hatch, headlights, headon, held, hit by, hood, hurting, hwy speed, icy, in ditch,
      in road, in the trees, injured, into vineyard, intrusion, iphone crash, jammed, jeep, kick, kind, lady, landed,
      lap, last night, least, ledge, left turn, lines, log truck, long, loose, major damage, male, metal, mom, moving,
      oak, occupants, on its roof, on its side, on ramp, operator, orchard, out back, out of, parents, pen, people,
      pinned, pinned under, pole, power pole, prying, pts, pulled, ran, ran over, rear of, redwood, rider, rolled into,
      rolled mult times, rolled several times, rolling, roof peeled, ropes, seat, several, sky, sonoma, soul, star,
      staying in, still hearing, still in, still in it, still inside, stopped, storefront, straight, suv, swerved,
      tacoma, teen, tesla, thrown, thru, tipped over, tires, together, top, top of, tore, truck, trunk, trying to,
      turned over, uncon, underneath, unresp, van, versus, victim, voice, w pin, water tender, wedged, wheels up,
      window, wine, woman, wrapped around, wreckage, wrong way driver, xing, zone]}
  - signs: {type: TESTFIRE, points: 5}
  - signs: {type: TESTFIRE, points: 9, facts: [out of service]}
  - signs: {type: TESTFIRE, points: 8, facts: [an alarm test]}
  - signs: {type: TESTFIRE, points: 5, facts: [an alarm], words: [taking, til]}
  - signs: {type: TESTFIRE, points: 4, facts: [sprinklers], words: [alarm, doing, fire drill, system on test, test,
      until]}
  - signs: {type: TESTFIRE, points: 3, facts: [a business, a fire alarm], words: [done, fire alarm, hrs, inspection,
      offline, panel, repair, tried]}
  - signs: {type: TESTFIRE, points: 2, facts: [a building, a notice], words: [acct, flow test, hall, horns strobes,
      hospital, out of service, put, quarterly, replacing, smoke det, tech, three]}
  - signs: {type: TESTFIRE, points: 1, facts: [a care facility, a hint of illness, a home, a landmark, a plan,
      a smoke detector, a technician, digging, hauling, set for a time, set off by mistake, water flow], words: [annual,
      apt, care home, city hall, detector, dispatch, disregard, disregard signals, do not respond, engineering,
      exercise, fire watch, fyi, holding, hotel, ignore, in case, life, mall, min, monitored, no response needed,
      notified, oos, place, practice, pulled, pulled the alarm, purpose, residence, ringing, service, set off, sounding,
      sprinkler, swap, tech on site, today, welding]}
  - signs: {type: VEG, points: 5}
  - signs: {type: VEG, points: 4, season: fire}
  - signs: {type: VEG, points: 6, facts: [many callers]}
  - signs: {type: VEG, points: 5, facts: [unusual weather]}
  - signs: {type: VEG, points: 4, facts: [spreading, vegetation], words: [crowning, manzanita, meadow, median, uphill]}
  - signs: {type: VEG, points: 3, facts: [a tended burn, a tree, an active fire, an area in acres, burning vegetation,
      escaped, far off, fire, flames, smoke, vegetation on fire, vegetation reached, wild land], words: [above, across,
      brush, climbing, dragging, draw, dry, eucalyptus, going up, grass, large, moving, new start, range, running,
      sparks, started, timber, veg, wind]}
  - signs: {type: VEG, points: 2, facts: [a building in flames, a burn out of control, a column, a distant view,
      a fast flow, a fire in something named, a height or hollow, a large vehicle, a perch, a roadside object hit,
      a storm, a trail, a train, a tree alight, an impact, arcing, burning debris, caught alight, easy to reach,
      heavy smoke, machinery, not lived in, open country, still burning, taking fire, vegetation threatened],
      words: [acres, ash, bank, base, battery, behind, brown column, burning, caught, chain, chp, cig, crew, cut,
      down canyon, dry grass, east, fire, flames, going, going now, gone, got away, ground fire, guy wire, hard,
      high wind, hill, lantern, mower, mtn, north, now burning, over the hill, pine straw, pole, powerline, ranch,
      reached, shoreline, sky, slash, slope, spot fires, spreading, steep, stomped, straight, tall grass, thru, weeds,
      wheat, wide, woods, xmas tree farm, yard]}
  - signs: {type: VEG, points: 1, facts: [a battery, a building on fire, a burn in hand, a day past, a fence,
      a fire earlier, a fire seen, a fire that is over, a notice, a past fire, a road, a significant fire,
      a small object, a smell of smoke, a spill, a transformer, a vehicle alight, a vehicle on fire, a vessel,
      a whole building on fire, an animal, an animal alone, an electrical source, an electrical source alight,
      an encampment, at the county airport, blown, embers, everyone out, filled, going off, hard to reach, heavy plant,
      landscaping, loose matter, off the road, on the rocks, only things down, open burning, outdoors, past a fire line,
      rubbish, rubbish on fire, running water, setting alight, smoke from the land, some way off, something fallen,
      still water, taking hold, the county airport, water, wires], words: [access, across valley, alert camera,
      all week, along, along tracks, annadel, asthma, baler, bar ditch, beating, below, beyond, big, bldg, boat, bone,
      bother, bottle rocket, bottom, bounce, break, brown smoke, burned, cabinets, camp fire, campfire, campground,
      capt, car, carried, cattle, chaparral, cheatgrass, chipper, community, cotton, creek, cutover, deck, director,
      dirt, disabled, disking, down hill, dozer line, dry brush, dumped, dune grass, duty, electrical, embers, escape,
      escaped, exhaust, fall, fence line, fence post, fighting, fir, fire is out, fire jumped, flank, forest,
      forest fire, forestry, fuse, getting bigger, glow, growing, hay truck, hayfield, header, heading, heavy smoke,
      hills, hives, holding, hot, illegal burn, in open, in the trees, involved, jumped the road, jumping, knob,
      landed in, landing, lanes, leave, left, lightning, line, lit, lit up, log, long, lookout, losing, lost, mile,
      model, mos, mowing, mph, neighbors, next to, now out, oats, on fire, on side, outside the line, pasture, pile,
      pine, pump house, quick, rapid, refusing, rekindle, reservoir, rest area, rising from, season, sees fire, set off,
      several rps, shovel, side, siding, size, smoke, smoke check, smoker, smoking, snag, south, spots, spotting,
      spread to, spreading into, started fire, still going, stuff, substation, taking off, tank, target shooters,
      thick smoke, threatened, threw, tipped, toward, tracks, tractor, trailer, train, trash, tree, treeline, treetops,
      trucker, under, walked out, walker, well, whole, wider, wildland, willows, windy, wks, yesterday]}
  - signs: {type: VEG-WINTER, points: 8, season: off}
  - signs: {type: VEG-WINTER, points: 4, facts: [burning vegetation, vegetation, vegetation on fire]}
  - signs: {type: VEG-WINTER, points: 3, facts: [a burn out of control, a fire in something named, a tended burn,
      an active fire, an area in acres, escaped, fire, flames, open country], words: [burning, control burn, grass, low,
      pond, small, weeds]}
  - signs: {type: VEG-WINTER, points: 2, facts: [a difficulty, a height or hollow, a planned burn, a trail,
      a tree alight, off the road, open burning, taking hold, vegetation reached, vegetation threatened, wild land],
      words: [bank, bigger than, brush, creeping, damp, dead, edge, green, ground, leaves, meadow, neighbors, on fire,
      patch, quarter acre, size of, smoldering, spreading, still going, underbrush, veg]}
  - signs: {type: VEG-WINTER, points: 1, facts: [a building in flames, a burn to record, a liquid spill,
      a significant fire, a spill, a train, a tree, caught alight, down, far off, hot ashes, in difficulty, not moving,
      outdoors, spread to vegetation, spreading, still water, the building is clear of it, water], words: [acres,
      across, along, anywhere, area, ashes, bales, barely, behind, berry, beside, bike path, blackberries, bluff, calm,
      caught, crept into, ditch, duff, dumped, feet, field, fire, flames, flare, hay, hillside, hose, in ditch, leaf,
      levee, lit, mailbox, moved, moving, oak, rain, side, size, slow, slowly, smoking, strip, woods]}
  - signs: {type: VEGW, points: 1}
  - signs: {type: VEGW, points: 6, facts: [a responder asking]}
  - signs: {type: VEGW, points: 4, facts: [an upgrade asked for]}
  - signs: {type: VEGW, points: 3, facts: [a working fire, burning vegetation, vegetation]}
  - signs: {type: VEGW, points: 2, facts: [a fire in something named, vegetation on fire], words: [engine, fire]}
  - signs: {type: VEGW, points: 1, facts: [a fire crew, a likely complaint, an active fire, fire, running water,
      the water is moving, water], words: [at scene, bump, city, creek, grass, vacant lot]}
  - signs: {type: VEHF, points: 6}
  - signs: {type: VEHF, points: 5, facts: [a motorcycle, a vehicle on fire]}
  - signs: {type: VEHF, points: 4, facts: [a vehicle, a vehicle alight, a vehicle smoking], words: [golf cart, hood,
      pulled over]}
  - signs: {type: VEHF, points: 3, facts: [a fire in something named, an active fire, flames, smoke, smoke seen],
      words: [auto, bed, black, bmw, dash, harley, in street, jumping, minivan, on fire, onstar, pickup, plastic, plaza,
      popping, rider, underneath]}
  - signs: {type: VEHF, points: 2, facts: [a battery, a driver, a fire crew, a small object, an appliance alight,
      everyone out, fire, heavy smoke, nobody hurt, not lived in, on foot or bicycle, outdoors, spread to vegetation],
      words: [and then, away from, bug, burning, car, clear of, column, coming from, cul de sac, curb,
      engine compartment, far, flames, grill, honda, kick, light, locked, lot, offramp, okay, on shoulder, owner, paved,
      pushed, ranger, ride, riding mower, seat, sedan, smoking, started, steer, suv, under hood, unoccupied, veh,
      went up, wheel well]}
  - signs: {type: VEHF, points: 1, facts: [a business, a column, a fuel source, a hint of illness, a landmark, a liquid,
      a load or tires, a road, a road crash, a tree alight, an agency, an arranged event, arcing, filled, hauling,
      indoors, no fire or smoke, rubbish, smoke from something else, smoke in a building, smoke outdoors, still burning,
      stuck, taking hold, the county airport, vegetation reached], words: [atv, backfired, banging, bare, belongings,
      boat ramp, bridge, buick, bus, bus stop, cab, caravan, caught, caught fire, cig, clear, coming out of, corolla,
      crowd, department, dirt bike, dog, driver, empty, end, end of, eng comp, everyone out, exit, extinguisher, field,
      fire, front, ft from, fully engulfed, fully inv, going, going up, gravel lot, grounds, house, hung up,
      intersection, jeep, jetta, jno, job, kia, kids, middle, moped, motorcycle, occupants, old, open lot, overheated,
      park, path, people, prius, pulled, racks, rear end collision, red, rhs, rt shoulder, side by side, sidewalk,
      sitting, small, smoke, smoke pouring, smoking heavily, smoldering, soul, standing, started fire, stop sign,
      stopped, stuff, subaru, tesla, throwing, tire, toll, trapped, trays, trooper, trunk, type, vents, waiting, warm,
      wet, wheels, whole, window, work van]}
  - signs: {type: VEHFUL, points: 5}
  - signs: {type: VEHFUL, points: 6, facts: [a large vehicle]}
  - signs: {type: VEHFUL, points: 4, facts: [a crowded vehicle, a vehicle on fire], words: [rear]}
  - signs: {type: VEHFUL, points: 3, facts: [a fire in something named, a vehicle alight, a vehicle smoking,
      an active fire, flames], words: [box truck, cab, cement mixer, combine, deck, dump truck, garbage truck, on top,
      passenger, scales, semi, tractor trailer]}
  - signs: {type: VEHFUL, points: 2, facts: [a fuel source, a load or tires, a road, a vehicle, everyone out, fire,
      hauling, heavy smoke, not lived in, rubbish on fire, smoke, smoke seen, taking hold], words: [big rig, brakes,
      caught, driving, engine, hay truck, hopper, load, log truck, motorhome, on board, on fire, paper, quarry, reefer,
      row, school bus, smoking, unhooking]}
  - signs: {type: VEHFUL, points: 1, facts: [a camper, a confined space, a dangerous chemical, a driver, a fire crew,
      a liquid, a rollover, a severe collision, a vehicle going, caught alight, digging, fuel gas, nobody hurt,
      outdoors, several vehicles], words: [ablaze, axle, blocking, both out, burning, cargo, catching, caught fire,
      city bus, clear, cotton, dealer, deer, driven, driver, driver out, engine compartment, field, fire, flames, floor,
      freightliner, fridge, fwy, going, going into, halfway, hauling, hay, heavy, hydraulic, line, lit, mail,
      on the highway, paved, peterbilt, picker, placard, pulled over, pullout, quarter, rent, rental, rest stop,
      roadside, safe, smoke, student, tires, tour bus, tow, travelers, traveling, truck, truck stop, turnout, unit,
      unoccupied, use, weigh, whole, winnebago, yard]}
