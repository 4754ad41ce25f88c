# Written by SignsFit from the labelled calls. Do not edit it by hand.
rules:
  - signs: {type: ACTSHTR, points: 4}
  - signs: {type: ACTSHTR, points: 7, facts: [a shooting, an active shooter, gunfire]}
  - signs: {type: ACTSHTR, points: 6, facts: [still going on]}
  - signs: {type: ACTSHTR, points: 5, facts: [a gun], words: [active shooter]}
  - signs: {type: ACTSHTR, points: 4, facts: [firing, several patients], words: [firing at]}
  - signs: {type: ACTSHTR, points: 3, facts: [a business, a person, an arranged event], words: [man, rifle, shooting]}
  - signs: {type: ACTSHTR, points: 2, facts: [a building, a perch, a stand, a whole building, an impact, indoors,
      inside a building, inside a structure], words: [actv shooter, center, college, firing, food court, going, gunman,
      guy, hiding, high school, inside, keeps shooting, library, little league, mall, ongoing, picking, pulled, room,
      running, shooter, shots, walking]}
  - signs: {type: ACTSHTR, points: 1, facts: [a blow, a fall, a garage, a law agency, a room, an injury, down,
      in an appliance, more than enough patients for an MCI, still going, trapped, upended, violence], words: [ankle,
      body, campus, casino, church, closed, closet, concert, crowd, employee, fair, field, gun, hit, into crowd, lobby,
      or more, out front, out of, parking deck, people down, person, ppl running, ran, round, several, shooting people,
      shot, so advised, stage, still firing, still inside, thru, twisted, upright, warehouse]}
  - signs: {type: ALERT 1, points: 4}
  - signs: {type: ALERT 1, points: 8, facts: [an aircraft]}
  - signs: {type: ALERT 1, points: 7, facts: [minor aircraft trouble]}
  - signs: {type: ALERT 1, points: 4, facts: [at the county airport, the county airport]}
  - signs: {type: ALERT 1, points: 3, facts: [a fire crew], words: [cessna, landing, light, rough running, sob]}
  - signs: {type: ALERT 1, points: 2, facts: [Alert 1 named, an appliance], words: [bonanza, door, down, field, fine,
      flyby, hrs, king air, piper, private, returning]}
  - signs: {type: ALERT 1, points: 1, facts: [a crash, a hint of illness, a liquid, an aircraft crash, house wiring,
      stuck, trapped], words: [aboard, alternator, cirrus, crash, expect, fuel, green, handle, inbound, left, little,
      min, mooney, pilot, precautionary, pvt, rough engine, rwy, skaters, small, souls, stuck, student, tower, twr,
      unsafe gear]}
  - signs: {type: ALERT 2, points: 4}
  - signs: {type: ALERT 2, points: 8, facts: [an aircraft, major aircraft trouble]}
  - signs: {type: ALERT 2, points: 6, facts: [Alert 2 named, the county airport]}
  - signs: {type: ALERT 2, points: 4, words: [gliding]}
  - signs: {type: ALERT 2, points: 3, facts: [at the county airport, spreading], words: [engine, gear will not, left,
      piper, plans, total]}
  - signs: {type: ALERT 2, points: 2, facts: [a boat on fire, a vehicle alight, a vessel, an aircraft alight],
      words: [aboard, belly landing, engine quit, extend, failure, fuel, inbound, jammed, landing, losing, lost,
      on fire, pob, private]}
  - signs: {type: ALERT 2, points: 1, facts: [a fire crew, a fire in something named, a liquid, a tended burn,
      a vehicle breakdown, an elevator, down, flames, heavy smoke, ill or hurt], words: [aircraft, barely, bonanza,
      engine out, eta, filling w smoke, gal, going to, hyd, king air, may, mayday, passed out, pilot, plane, single eng,
      souls, talking, trying to, wife]}
  - signs: {type: ALERT 3, points: 4}
  - signs: {type: ALERT 3, points: 10, facts: [an airliner]}
  - signs: {type: ALERT 3, points: 7, facts: [an aircraft]}
  - signs: {type: ALERT 3, points: 5, facts: [at the county airport]}
  - signs: {type: ALERT 3, points: 3, facts: [major aircraft trouble, the county airport], words: [hydraulic failure]}
  - signs: {type: ALERT 3, points: 2, facts: [an aircraft alight, an aircraft crash, coming to ground,
      smoke in a building], words: [alaska, cabin, down, engine, eta, passenger, returning, shut, smoke, souls, tower]}
  - signs: {type: ALERT 3, points: 1, facts: [a difficulty, a hint of illness, a patient, an animal,
      minor aircraft trouble, smoke], words: [commercial flt, crashed, failure, flap, gear, inbound, min, nose gear,
      off end of runway, property, regional, regional jet, rwy]}
  - signs: {type: BOATACC, points: 5}
  - signs: {type: BOATACC, points: 7, facts: [a vessel]}
  - signs: {type: BOATACC, points: 6, facts: [a boat crash]}
  - signs: {type: BOATACC, points: 4, facts: [a fast flow, the ocean, water], words: [ran aground]}
  - signs: {type: BOATACC, points: 3, facts: [a blow, a perch, a person, capsized, in difficulty, moving water],
      words: [jet ski, ramp, ran, shore]}
  - signs: {type: BOATACC, points: 2, facts: [a body part, a crash, a rollover, a tree, an impact, an injury,
      coming to ground, damage, ill or hurt, major aircraft trouble, on the rocks, someone beneath, something came down,
      the shore, the water is moving, too few patients for an MCI, trapped, upended], words: [boat, current, dock,
      floating, hanging on, jon boat, lake, launch, levee, pontoon, relayed, stern, together, versus]}
  - signs: {type: BOATACC, points: 1, facts: [a driver, a large object hit, a leak, a likely complaint, down,
      everyone out, far off, hauling, in the water, someone spoken of, still water, taking hold], words: [all out, arm,
      bad, banging, bank, bass boat, behind, big, calling for help, came down, canoe, child, clipped by, collided,
      crab boat, deck, dismasted, engine quit, fell, flipped, girl, hand, hard, head, head lac, hit, holding, houseboat,
      inj, jetski, kayak, knocked out, leaking, leg, log, made, marina, mayday, men, ocean, on rocks, passenger, pieces,
      pile, pob, property, put, rail, ran into, remained, rider, rowers, sailboat, sandbar, sea, sinking, snag,
      still in, stump, swell, tipped, town, trapped, tuber, turned, uncon, under, underneath, upside down, uscg, water,
      woman]}
  - signs: {type: BOATFIRE, points: 3}
  - signs: {type: BOATFIRE, points: 6, facts: [a boat on fire, a vessel]}
  - signs: {type: BOATFIRE, points: 5, facts: [a fall]}
  - signs: {type: BOATFIRE, points: 4, facts: [flames, the ocean], words: [people, slipped]}
  - signs: {type: BOATFIRE, points: 3, facts: [a fire in something named, an active fire, fire, running water, water],
      words: [dock, fuel, mooring]}
  - signs: {type: BOATFIRE, points: 2, facts: [a liquid, in the water, setting alight, still water, taking hold,
      the shore], words: [aboard, anchored, cabin, cove, crab boat, drifting, empty, harbor, jetty, middle, sailboat,
      ski boat]}
  - signs: {type: BOATFIRE, points: 1, facts: [a building on fire, a fire crew, a hint of illness, a large vehicle,
      a room, a whole building on fire, heavy smoke, house wiring, in difficulty, inside a structure, smoke,
      taking fire], words: [black smoke, bodega, cabin cruiser, caught, coach, crew, engine, fire, flames, floating,
      grill, hull, jumping off, launch, marina, mast, mid, on fire, outboard, pontoon, row, shore, team, water, went up,
      wheels]}
  - signs: {type: C1000, points: 5}
  - signs: {type: C1000, points: 8, facts: [an aircraft]}
  - signs: {type: C1000, points: 6, facts: [an aircraft crash, another airfield]}
  - signs: {type: C1000, points: 5, words: [plane, tail]}
  - signs: {type: C1000, points: 4, facts: [a crash, a trail, coming to ground, far off, vegetation], words: [basket,
      crashed, went down]}
  - signs: {type: C1000, points: 3, facts: [a perch, an impact, open country, wild land], words: [air, not moving,
      strip, tractor, ultralight, wing]}
  - signs: {type: C1000, points: 2, facts: [a blow, a fire in something named, a life threat, a rollover, a tree,
      an electrical source, damage, down, setting alight], words: [airplane, apart, behind, broke, burning, chute,
      clipped, hit, hot air balloon, hurt, in the trees, island, jet, landing, pasture, plane down, seat, short,
      sticking, straight, vineyard, wires]}
  - signs: {type: C1000, points: 1, facts: [a building on fire, a confined space, a fire seen, a height or hollow,
      a large object hit, a likely complaint, a patient ashore, a person, a road, a structural part reached,
      a vehicle alight, a vehicle on fire, a whole building on fire, an active fire, capsized, fire, flames,
      ill or hurt, inside a building, machinery, minor aircraft trouble, not moving, off the road, outdoors,
      someone not moving, still water, the ocean, upended, vegetation on fire, wires], words: [aboard, balloon,
      both out, broken, came down hard, cessna, cracking, crunch, dairy, damage, dragging, dropped, engine, fell,
      fell out of the sky, field, fireball, flipped, flying, fog, fresh, glider, groaning, ground, guy, hard,
      helicopter, helo, hills, house, into field, landed on, leg, low, marsh, medevac, mtn, nosed into, number, orchard,
      pilot, put, quiet, ran off, ranch, redwood, ridge, roof, slipped, sputtering, tour, tree, uncon, walking, winery,
      wreckage]}
  - signs: {type: C11, points: 4}
  - signs: {type: C11, points: 11, facts: [an explosion]}
  - signs: {type: C11, points: 5, facts: [many callers], words: [blew up, explosion]}
  - signs: {type: C11, points: 4, facts: [some way off], words: [loud boom, loud explosion]}
  - signs: {type: C11, points: 3, facts: [an unknown source, arcing, blown, no fire or smoke], words: [apart, behind,
      car alarms, going, left, shook windows, window, worker]}
  - signs: {type: C11, points: 2, facts: [a building, a building on fire, a building threatened, a height or hollow,
      an injury, far off, more than enough patients for an MCI, outdoors, running water, setting alight], words: [area,
      down, felt, flash, like a bomb, quarry, rattled, shook, shopping center, somewhere]}
  - signs: {type: C11, points: 1, facts: [a hint of illness, a home, a landmark, a law agency, a patient ashore,
      a small object, a whole building, an active fire, burning debris, down, flames, going off, lived in, rubbish,
      rubbish on fire, smoke seen, the water is moving], words: [big, big bang, blast, blew, blown, boiler, boom,
      burning, burst, concussion, device, door, exploded, family of, flew, house, huge, industrial, laundry, line,
      mailbox, next, nothing seen, park, peeling, plant, scalded, several calls, skin, sounding, toward, tracks,
      unk origin, wall]}
  - signs: {type: CHAPLAIN, points: 4}
  - signs: {type: CHAPLAIN, points: 11, facts: [a chaplain]}
  - signs: {type: CHAPLAIN, points: 7, words: [chaplain]}
  - signs: {type: CHAPLAIN, points: 6, words: [family]}
  - signs: {type: CHAPLAIN, points: 4, words: [death notification, earlier, page, widow]}
  - signs: {type: CHAPLAIN, points: 3, facts: [a law agency, a person, an agency], words: [callout, chaplin, crew,
      deceased, family of, residents, support]}
  - signs: {type: CHAPLAIN, points: 2, facts: [a medical complaint], words: [care, department, pastor, spouse]}
  - signs: {type: CHAPLAIN, points: 1, facts: [a fire crew, a likely complaint, a patient ashore, an age, earlier],
      words: [capt, case, firefighters, fisherman, harbor, memorial, nurse, side, so on scene, station, to er]}
  - signs: {type: CONTROL, points: 3}
  - signs: {type: CONTROL, points: 6, facts: [a burn in hand]}
  - signs: {type: CONTROL, points: 5, facts: [open burning, vegetation], words: [today]}
  - signs: {type: CONTROL, points: 4, facts: [a burn to record, a planned burn, a tended burn], words: [done, lighting,
      log, permit, prunings, started, state parks]}
  - signs: {type: CONTROL, points: 3, facts: [a permit, a trail, vegetation on fire], words: [air, ditch bank, site,
      stubble]}
  - signs: {type: CONTROL, points: 2, facts: [an area in acres, setting alight], words: [above, attended, burn, burning,
      calls, crew, expect, farmer, okay, rx burn, til, vine, wks]}
  - signs: {type: CONTROL, points: 1, facts: [a fire in something named, an active fire, an agency, burning vegetation,
      fire, flames, many callers, rubbish, water], words: [ag burn, behind, brush pile, burning off, dark, field,
      forestry, landowner, last yr, monitored, no response needed, permit burn, pile, pile burn, ranch, rancher,
      slash piles, smoke will be visible, tender, this morning, torch, water]}
  - signs: {type: DEBF, points: 6}
  - signs: {type: DEBF, points: 5, facts: [landscaping], words: [plaza, warming fire]}
  - signs: {type: DEBF, points: 4, facts: [burning debris, rubbish], words: [decorative, dumpster, rubbish, truck]}
  - signs: {type: DEBF, points: 3, facts: [a fire in something named, a landmark, an active fire, flames,
      furniture outside an appliance, gas from a vehicle, open burning, outdoors, rubbish on fire,
      smoke from something else], words: [away from, box, bus stop, cardboard, concrete, cul de sac, downtown,
      drive thru, ft from, garbage truck, gutter, heap, in street, itself, lighting, lit, lot, mulch, pile, set on fire,
      sidewalk, trash can]}
  - signs: {type: DEBF, points: 2, facts: [a law agency, a spill, a tended burn, an electrical fault, an encampment,
      debris on the road, electrical, fire, furniture, furniture outdoors, hot ashes, loose matter, nobody hurt, smoke,
      smoke in a building, smoke outdoors, smoke seen], words: [alight, ball field, basketball court, burning, cig,
      cigarette, clump, curb, dirt lot, empty lot, end of, entrance sign, far, full, garbage, grill, hot, hot coals,
      litter, load, middle, on fire, planter, recycle bin, shingles, shopping cart, shopping center, shrub, small,
      smoking, smoldering, subdivision, tent, transient, trash, well, xmas tree]}
  - signs: {type: DEBF, points: 1, facts: [a building on fire, a burn in hand, a fire crew, a fire indoors,
      a fire that is out, a fire that is over, a load or tires, a perch, a road, a road hazard, a small object,
      a spill over the limit, a tree alight, a vehicle on fire, against the rules, an agency asking, an alarm gone off,
      an arranged event, contents alight, down, filled, gas, in an appliance, law and fire named, off the road,
      open country, setting alight, taking hold, water], words: [alley, bag, ball, ballfield, bank, bare, bark,
      bark dust, barrel, bin, bldg, bottle, bridge, bushes, campus, car wash, center, city, clear, closed, clothes,
      coming out, couch, creek, cts, days ago, depot, dragging, engine, entrance, everything, extinguished, fell, fine,
      fire, firefighters, flames, garbage can, grass, gravel, grease, homeless camp, in flames, in median, island, job,
      kiosk, leaves, lid, melted, old, on asphalt, on rocks, ornamental, overpass, pad, park, parking lot,
      parking lot island, passerby, pavement, pile burning, police, poured, rake, received, roll off, rolloff,
      roundabout, sand, site, standing, still burning, still smoldering, stump, subj, tire, trash barrel, turnout,
      under, wet, wood chips, yard]}
  - signs: {type: EMS-DEMO, points: 4}
  - signs: {type: EMS-DEMO, points: 11, facts: [outreach]}
  - signs: {type: EMS-DEMO, points: 6, facts: [an ambulance]}
  - signs: {type: EMS-DEMO, points: 4, words: [ambulance, health fair, show and tell]}
  - signs: {type: EMS-DEMO, points: 3, facts: [a business, a child, a wound], words: [ambulance tour, camp, demo,
      hands only cpr]}
  - signs: {type: EMS-DEMO, points: 2, facts: [a whole building], words: [booth, cub scouts, display, medic, unit]}
  - signs: {type: EMS-DEMO, points: 1, facts: [a blade, a fire seen, a landmark, an arranged event, extrication named,
      indoors, running water, someone inside, the water is moving, violence], words: [attended, blood pressure, crash,
      creek, cut, ems, first aid, kids, kindergarten, knife, preschool, rig, scout troop, stopped, talking, til,
      touch a truck, tour, wound]}
  - signs: {type: FA, points: 5}
  - signs: {type: FA, points: 7, facts: [a fire alarm, an alarm]}
  - signs: {type: FA, points: 5, words: [address, kind, type]}
  - signs: {type: FA, points: 4, words: [alarm sounding, business, fire alarm, passerby, recording, somewhere]}
  - signs: {type: FA, points: 3, facts: [a signal from an alarm company, an alarm company, down, far off],
      words: [alarm, audible fire, auto dialer, automatic fire alarm, bldg, block, central station, fire, fire signal,
      operator]}
  - signs: {type: FA, points: 2, facts: [an alarm gone off, going off, not lived in, running water], words: [acct,
      alarm co, audible, campus, fire activation, fire alarm activation, general fire alarm, if its, loud, nfd, place,
      residence]}
  - signs: {type: FA, points: 1, facts: [a fire crew, an agency, an alarm signal, an animal alone, an unknown source,
      on foot or bicycle, outdoors, the water is moving], words: [activation, afa, audible alarm, automated, came in,
      creek, disconnected, driving, fire alarm signal, fire alarm sounding, fire bells, going on, horns, hung up,
      jogger, location, no answer at premise, past, premise, repeating, smoke detector activation, strobes, white,
      zone]}
  - signs: {type: FA-CO, points: 5}
  - signs: {type: FA-CO, points: 9, facts: [carbon monoxide]}
  - signs: {type: FA-CO, points: 6, words: [carbon monoxide]}
  - signs: {type: FA-CO, points: 5, facts: [a signal from an alarm company, an alarm, nobody hurt, the letters CO]}
  - signs: {type: FA-CO, points: 4, words: [carbon monoxide alarm, co detector, feels fine, furnace]}
  - signs: {type: FA-CO, points: 3, facts: [a hint of illness, a home alarm maker, beeping, chirping, going off],
      words: [boiler rm, co alarm, outside, plug, warning]}
  - signs: {type: FA-CO, points: 2, facts: [a bodily feeling, a building, a business, a home, a room, an alarm company,
      an alarm gone off, gas, gas building up, inside a structure], words: [apt, beeps, carbon monoxide detector, combo,
      daycare, everyone, family, gas, going off, monoxide alarm, occupants, ppm, residence, sounding, thats, went off]}
  - signs: {type: FA-CO, points: 1, facts: [a fire crew, a fireplace, a garage, a gas leak, a meter, a person,
      a vehicle, a whole building, an alarm signal, an ambulance, not lived in, still going], words: [activation,
      adults, alarm, bedroom, co activation, detector, doing, ems, family of, fine, flashing, forklift, garage, guest,
      host, knocked, lodge, low, lower level, mail, meter, mom, nest, normal, not responding, okay, parking structure,
      porch, reading, red, room, running, super, talking, tenant, vacant, waiting outside, water heater, window,
      worried]}
  - signs: {type: FA-COM, points: 6}
  - signs: {type: FA-COM, points: 5, facts: [a business, a fire alarm, an alarm]}
  - signs: {type: FA-COM, points: 4, facts: [a commercial system], words: [duct detector, fire alarm, heat detector,
      stockroom]}
  - signs: {type: FA-COM, points: 3, facts: [a fence, a signal from an alarm company, a smoke detector,
      a whole building, an alarm gone off], words: [alarm, bank, closed, commercial, dental office, detector,
      general fire alarm, movie theater, officer, point, signal, west]}
  - signs: {type: FA-COM, points: 2, facts: [a building, a landmark, a reset, a room, a smoky building,
      an alarm company, no fire or smoke], words: [after hrs, airport, area, burg, cause unk, contractor, county, elev,
      event, fire, fire signal, fog machine, front desk, general alarm, general fire, hampton inn, horns, hotel,
      investigating, johnson controls, lobby, mgr, oper, ops, pharmacy, playground, popcorn, psap, pull station, reset,
      room, rtu, security, set off, smoke det, smoke head, strobes, strobes flashing, tire shop, tripped, vet clinic,
      winery, zone]}
  - signs: {type: FA-COM, points: 1, facts: [a care facility, a fire seen, a law agency, a liquid, a small object,
      a transformer, an appliance, an elevator, burnt food, digging, going off, inside a structure, smoke],
      words: [activation, afa, alarm sounding, auto dialer, autozone, bldg, booked, brewery, business, busy, cabin,
      center, church, classroom, clerk, closed for night, club, code red, dance, daycare, dental, dentist, door, dust,
      elem school, elevator, engineer, engineering, enroute, exhaust, feed store, fellowship, field, fire panel,
      funeral home, going, guard, gym, hall, hangar, hardware store, home depot, horns strobes, hospital, in alarm,
      keyholder, kitchen, kitchenette, knox, lab, library, loft, manual pull, marina, master box, microwave,
      middle school, min, mini storage, msg, mult, no fire needed, not clear, notified, nursing home, office,
      office bldg, out front, panel, passerby, per monitoring, plant, post office, preschool, prog, rear, recalled,
      resp, restaurant, right, roundabout, second, smoke, smoke detection, stay, steam, storage, taproom, teacher,
      tractor supply, treatment plant, trip, type, unk cause, vacation rental, vaping, via, wing]}
  - signs: {type: FA-RES, points: 6}
  - signs: {type: FA-RES, points: 5, facts: [a fire alarm, a home], words: [condo]}
  - signs: {type: FA-RES, points: 4, facts: [a smoke detector, a smoky building, an alarm], words: [board and care,
      detector, residential, senior apts]}
  - signs: {type: FA-RES, points: 3, facts: [a home alarm maker, a reset, a signal from an alarm company,
      no fire or smoke], words: [alarm, apt bldg, apt complex, care, duplex, fire alarm, group home, heat detector,
      keypad fire, neighbors, residence, set off, smoke, smoke alarm, townhouse, why, work]}
  - signs: {type: FA-RES, points: 2, facts: [a building, a care facility, a commercial system, a law agency, a room,
      a whole building, a whole building on fire, an alarm company, an alarm gone off, burnt food, going off,
      set off by mistake], words: [assisted living, audible, babysitter, burnt toast, combo, conv hosp, dog, fire,
      garage, gate, general fire alarm, hardware, heat, heat sensor, horns and strobes, house, mobile home,
      not answering, pressed, psap, pull station, reset, sfd, smoke det]}
  - signs: {type: FA-RES, points: 1, facts: [a building on fire, a garage, a medical alarm, a patient, a person, a tree,
      a welfare check, an agency, an animal alone, cooking, in an appliance, inside a structure, nobody hurt,
      sheltering, smoke from something else], words: [activated, activation, air, alert, answered, apt, bed, bedroom,
      blue, bridge, broiler, campus, caretaker, cause, charred, client, code, coming out, community, comp, corner,
      creekside, director, driveway, elderly fem, evacuating, farmhouse, fire department, fire zone, first, florida,
      frat, general alarm, given, going off, grabbed, hall, hung up, key, kids, knox box, laundry rm, left, lost, made,
      master bedroom, min, minutes, monitored, next, nobody home, outside, oven, owner, panic, passcode, people, plus,
      point, pool house, private home, reached, residence hall, residents, sanding, scared, sfr, sheltering,
      shower steam, simplisafe, single, single family home, smoke activation, smoke alarm sounding, smoke signal,
      sounding, standing, station, steak, suite, tenant, town, tried, type, unable to, unit, unk cause, upstairs, via,
      voice, walker, wrong, yelling, zone]}
  - signs: {type: FA-RST, points: 5}
  - signs: {type: FA-RST, points: 6, facts: [an alarm]}
  - signs: {type: FA-RST, points: 5, facts: [a reset, no fire or smoke, set off by mistake]}
  - signs: {type: FA-RST, points: 4, facts: [a fire alarm], words: [detector, false, reset, walking]}
  - signs: {type: FA-RST, points: 3, facts: [a home, a smoke detector, an alarm gone off, cooking], words: [alarm,
      kid pulled, panel reset, school, set off, smoke alarm]}
  - signs: {type: FA-RST, points: 2, facts: [a business, a fire crew, a landmark, a room,
      a signal from an alarm company, a structural part, a technician, a whole building, an alarm company, burnt food,
      chirping], words: [activated, alarm co, alert, camera, cart, cause, chirping, clear, crew, dust, fire alarm, gave,
      mgr, normal, nothing showing, officers, panel, residence, restored, ringing, shower steam, smoke, turned, whole,
      work]}
  - signs: {type: FA-RST, points: 1, facts: [a blow, a building, a commercial system, a drug, a fire seen, a patient,
      a person, a road, an agency, an appliance, an electrical fault, an impact, an odor, gas outdoors only, going off,
      in an appliance, inside a structure, smoke from something else, someone beneath, something tripped, still going,
      taking hold], words: [air, app, attic, ball, beam detector, bell, bldg, bumped, burnt toast, cam, chicken,
      child pulled, cigarette, club, custodian, device, dorm, earlier, entry, evacuated, exhaust, false alarm, five,
      floor, fourth floor, gymnasium, handle, head, homeowner, horns, hospital, house, incense, kitchen, knocked,
      library, lit, living rm, long, maint, microwave, neighbors, nothing seen, order, owner, person, place, power,
      pull box, pull station, reach, received, residents, returning, room, searing, second floor, security, self,
      set off system, silence, skating rink, smoke det, sounding, steak, still going, student, technician, vaping,
      went off, window, wrong]}
  - signs: {type: FA-WF, points: 5}
  - signs: {type: FA-WF, points: 9, facts: [water flow]}
  - signs: {type: FA-WF, points: 6, facts: [an alarm]}
  - signs: {type: FA-WF, points: 5, facts: [sprinklers], words: [waterflow]}
  - signs: {type: FA-WF, points: 4, facts: [a home], words: [flow switch, level, sprinkler flow, water flow]}
  - signs: {type: FA-WF, points: 3, facts: [a business, a commercial system, a confined space], words: [drain, flow,
      zone]}
  - signs: {type: FA-WF, points: 2, facts: [a building, a garage, a landmark, a signal from an alarm company,
      a water problem, a whole building, an alarm company, an alarm gone off], words: [alarm, bell ringing,
      central station, dry system, flow alarm, forklift, going, on side of, parking garage, sprinkler bell, tower,
      water, water flow alarm, waterflow alarm, wet system]}
  - signs: {type: FA-WF, points: 1, facts: [a building threatened, a fitting struck, a room, damage, no fire or smoke,
      something tripped, water], words: [alarm company, bell, big, bldg, center, clipped, cold storage, drain pipe,
      enroute, fitting, frozen pipe, garage, hit, home, hotel, old, parking, plumber, public, received, residence,
      responder, ringing, riser, school, signal, sprinkler, sprinkler head, sprinkler system, stairwell, temp,
      transmitted, warehouse, water gong]}
  - signs: {type: GAS-IN, points: 6}
  - signs: {type: GAS-IN, points: 5, facts: [a gas leak, a gas odor, fuel gas, gas, gas equipment], words: [gas]}
  - signs: {type: GAS-IN, points: 4, facts: [an odor, broken gas equipment], words: [burners, knob, natural gas,
      strong]}
  - signs: {type: GAS-IN, points: 3, facts: [a fireplace, a leak, a room, an appliance, filled, indoors,
      inside a building, inside a structure], words: [dizzy, gas pipe, hissing, leaking, pipe, propane, reeks]}
  - signs: {type: GAS-IN, points: 2, facts: [a building filled, a home, a whole building, everyone out, gas building up,
      machinery], words: [apart, apt, basement, blowing, broke, bumped, customer, drill, dryer, furnace, gas line,
      headache, heater, hooked, inside, left, line, oven, pot, range, stove, stronger, tech, wing]}
  - signs: {type: GAS-IN, points: 1, facts: [a blow, a building, a business, a camper, a child, a confined space,
      a fast flow, a fire crew, a likely complaint, a structural part reached, a technician, a vehicle impact,
      a water problem, an impact, blowing, inside a camper, out of service, pain], words: [across, bad, behind, boiler,
      boiler rm, boiling, chewed, closet, confused, connector, copper, crawlspace, cut, demo, den, evacuated,
      evacuating, explosive, feels, filled, filling, flex, flex line, floor vents, football, forklift, full, gagging,
      garage, gas co, gas main, grandma, grocery, guest, house, in the wall, jammed, kids, killed, kitchen, knocked,
      laundromat, laundry rm, lightheaded, living rm, nearly, night, nite, of them, opened door, passed out, pilot out,
      plumber, pouring, reading, restaurant, roommate, rps, school, science, shop, shut, smells like, snapped,
      snapped off, stinks, store, storeroom, student, tasting room, thru, thruout, told, touching, under house, union,
      unit, unlit, vacant, wall, wall heater, warehouse, water, water heater, wife, wrong]}
  - signs: {type: GAS-OUT, points: 6}
  - signs: {type: GAS-OUT, points: 5, facts: [a gas leak, a leak, an odor, fuel gas, gas, gas equipment]}
  - signs: {type: GAS-OUT, points: 4, facts: [a gas odor, an odor outdoors], words: [hissing, leaking, mower, patio,
      pool heater]}
  - signs: {type: GAS-OUT, points: 3, facts: [a spill over the limit, a yard, broken gas equipment, digging,
      gas outdoors only, outdoors], words: [blowing, gas, natural gas, nicked, outside, tank]}
  - signs: {type: GAS-OUT, points: 2, facts: [a blow, a landmark, a meter, a meter outdoors, a vehicle impact,
      an impact, damage], words: [backed over, bubbling, cage, driveway, fence, gas line, gas service, grill, in street,
      lawn, master, meter, propane, regulator, side yard, spewing, stuck, valve, yard]}
  - signs: {type: GAS-OUT, points: 1, facts: [a building, a collision, a fence, a large vehicle, a road, a small object,
      a vapor, a vehicle, a water problem, an appliance, an electrical source, an unknown source, blowing, down,
      heavy plant, indoors, knocked over, landscaping, lived in, only things down, the water is moving],
      words: [adjoining, area, backhoe, backyard, bbq, bottle, cliff, closed, crew, curb, deck, digging, dirt, dog,
      dropped, elm, excavator, exchange, faint, frost, gal, gardener, gas meter, goes, hit, hose, house, inside,
      kitchen, knocked over, lp tank, neighborhood, not home, notified, outdoor, picnic table, pipe, plastic,
      propane tank, puddle, roaring, service line, sewer, shut, skunk, smell of, strong, thru, unk where, utility,
      vapor, venting, walking, whiff of, white]}
  - signs: {type: GUNSHOT, points: 5}
  - signs: {type: GUNSHOT, points: 10, facts: [a shooting]}
  - signs: {type: GUNSHOT, points: 8, facts: [a gun]}
  - signs: {type: GUNSHOT, points: 6, words: [shot]}
  - signs: {type: GUNSHOT, points: 5, words: [hit in]}
  - signs: {type: GUNSHOT, points: 4, facts: [going off, gunfire], words: [bullet, gsw, round]}
  - signs: {type: GUNSHOT, points: 3, facts: [a body part, a driver, a life threat, a person, a wound, an explosion,
      arcing], words: [calf, chest, cleaning, cousin, drive by, fired, handgun, leg, lit up, noise, rps, shirt,
      shoulder, to er, victim]}
  - signs: {type: GUNSHOT, points: 2, facts: [a fall, a leak, a medical complaint, a patient, a patient ashore,
      a small object, a structural part, a structure catching, an age, an injury, ill or hurt, in difficulty,
      on foot or bicycle, someone spoken of, the attacker gone], words: [bad, bleeding, breathing, brother, buckshot,
      bullet hole, bullet wound, by phone, car, coworkers, crossing, dad, down, empty, flash, friend, grandma,
      gunshot wound, guy, hip, hit, hole, home, in chest, left, male, master, mistook, neck, nephew, park, partner,
      popped, pulled over, rage, ranch, self inflicted gunshot, shared, shell, shooting vict, son, stray, susp, thru,
      took, tourniquet, walking]}
  - signs: {type: GUNSHOT, points: 1, facts: [a blow, a bodily feeling, a building, a building on fire, a collision,
      a fuel source, a great deal, a hint of illness, a home, a landmark, a large object hit, a law agency,
      a load or tires, a motorcycle, a road, a room, a stand, a vehicle, a vehicle alight, a vehicle on fire,
      a whole building on fire, an agency, an agency asking, an ambulance, an animal, an impact, easy to reach, fire,
      furniture, inside a building, inside a structure, lying down, not lived in, off the road, outdoors,
      self inflicted, set off by mistake, someone beneath, something came down, stuck, taking hold, the county airport,
      too few patients for an MCI, upended, violence], words: [abd, about to, accident, alley, and then, at trailhead,
      basketball court, behind, blast, blood, boy, bro, bus shelter, bystanders, car wash, case, caught, caught in,
      chair, choking, chp, city, cyclist, door, driver, driveway, dropped, edge, ems, enroute, entry, event, eyes, face,
      female, fender bender, first, fled, foot, front door, gas station, gasping, girl, going off, groin, guard,
      gunfire, gut, head wound, holding, hunter, hunting, husband, in front of, in stomach, key, lawn, laying, leaking,
      load, lying in, man down, market, mini mart, missing, mult, next, not talking, officer, on floor, own, parking,
      part, party, passed out, pig, pistol, pizza, porch, put, range, s male, scene secure, secured, shooter,
      shot himself, shotgun, shots fired, squirrel, stomach, stopped, struck, struck by, suv, table, talking, tenant,
      txt, veh, vests, went off, wound, yof]}
  - signs: {type: HAZFULL, points: 1}
  - signs: {type: HAZFULL, points: 5, facts: [a tanker]}
  - signs: {type: HAZFULL, points: 4, facts: [an upgrade asked for, hazmat named]}
  - signs: {type: HAZFULL, points: 3, facts: [a great deal, a leak]}
  - signs: {type: HAZFULL, points: 2, facts: [a chemical, a fire seen], words: [cloud, team]}
  - signs: {type: HAZFULL, points: 1, facts: [a vapor], words: [acid, capt, pesticide, railcar, release, upgrade,
      verified]}
  - signs: {type: HAZMAT, points: 5}
  - signs: {type: HAZMAT, points: 7, facts: [a chemical, a spill over the limit]}
  - signs: {type: HAZMAT, points: 6, facts: [a dangerous chemical]}
  - signs: {type: HAZMAT, points: 5, facts: [a confined space, a vapor], words: [cylinder, gal, poison]}
  - signs: {type: HAZMAT, points: 4, facts: [a leak, a liquid, a liquid spill, carbon monoxide,
      more than enough patients for an MCI], words: [across, drum, gallons, plant, sick, tank, tank car, worker]}
  - signs: {type: HAZMAT, points: 3, facts: [a drum, a great deal, a tanker, too few patients for an MCI], words: [acid,
      chemical, co alarm, evacuating, gasoline, headache, hundreds of, leaking, manure pit, nurse tank, pepper sprayed,
      pool, pouring out of, sprayer, spraying, truck, vapor, vomiting, wet, wine tank]}
  - signs: {type: HAZMAT, points: 2, facts: [a burning feeling, a business, a large vehicle, a life threat,
      a medical complaint, a patient ashore, a road, a train, a vehicle, an assault, damage, down, filled, gas,
      gas from a vehicle, the water is moving, water], words: [ammonia, block, bottom, broke, burns, canister,
      cant breathe, carbon monoxide alarm, center, choking, cold storage, coughing, crew, crushed, diesel, dizzy,
      drifting, evacuated, eyes, filling, floor, foaming, fog, freight, fuming, gas, hatch, label, lifeguards,
      loading dock, lost, lying, made, making, mixed, nozzle, on ground, passed out, pipeline, rip, rolling, room,
      running, ruptured, saddle tank, throat, tote, train, trash truck, twitching, upwind, valve, venting, white cloud,
      whole, wing]}
  - signs: {type: HAZMAT, points: 1, facts: [a body part, a building, a collapse, a collision, a crash,
      a crowd in a collision, a fall, a fuel source, a landmark, a likely complaint, a manhole, a person, a road crash,
      a room, a severe collision, a swimming pool, a vehicle breakdown, a water problem, a welfare check,
      a whole building, an encampment, an engine running, an impact, broken gas equipment, coming to ground, digging,
      floodwater, gas equipment, gas outdoors only, heavy plant, hot ashes, ill or hurt, in difficulty, in the water,
      indoors, inside a building, inside a structure, machinery, no threat of fire, nobody hurt, off the road,
      on foot or bicycle, only things down, out of service, outdoors, pain, several patients, someone spoken of,
      something fallen, spreading, struck by, the letters CO, vegetation, violence, water below the door],
      words: [amount, anhydrous, another, asphalt, auger, backhoe, barrel, bathroom, big, big rig, bin, blowing out,
      bottle, breathing, brewery, brown, bug, busted, cant get to him, cattle, church, city, cleaner, clear, clerk,
      coat, collapsed, container, corrosive, cul de sac, dead, delivery, derailed, diesel tank, dock, down, draining,
      drooling, dropped, drove off, dumped, either, employee, empty, everyone, fell, fertilizer, filled, flatbed,
      foreman, forklift, four, fuel tank, generator was running, going in, gutter, guy, hall, hose, hospital, hundred,
      ice, indoors, inner, janitor, jar, jug, landed on, lecture, liquid, lot, mail, main, man, marked, men, nausea,
      neighbors, next, nine, not answering, not responding, oil, oozing, operator, orange, overflowed, partner, picker,
      placard, pool chemicals, pool pump, pouring from, pts, puffing, pump, punctured, rash, raw sewage, reach,
      released, rink, rps, shed, shooting, size of, sounding, split, spreading, staff, stay, student, stuff, substation,
      teacher, tennis courts, toward, trailer, transformer, turned, unk chemical, unleaded, vat, went down, west,
      window, yellow]}
  - signs: {type: HC, points: 7}
  - signs: {type: HC, points: 7, facts: [a spill under the limit]}
  - signs: {type: HC, points: 6, facts: [no threat of fire]}
  - signs: {type: HC, points: 5, words: [leaning]}
  - signs: {type: HC, points: 4, facts: [a road, a road hazard, a tree, a tree down, a water problem, down,
      only things down], words: [gal, over the road, rocks]}
  - signs: {type: HC, points: 3, facts: [a liquid, a liquid spill, a spill, an electrical source, blown,
      gas from a vehicle, nobody hurt, outdoors, something fallen, wires], words: [across, bead, big, bike, blind curve,
      blocking, cracked, fell, flew, gallons, gasoline, in road, jug, large, leaking, mud, owner, part, phone line,
      pipe burst, school, small, spilled, storm drain, wires]}
  - signs: {type: HC, points: 2, facts: [a garage, a leak, a storm, a utility pole, damage, gas, loose matter,
      lying down, outreach, taking hold], words: [battery, boulder, cable, cable line, came down, cellar, cleanup,
      couple, dinner, driveway, dropped, foot, gas, gas can, gutter, guy wire, hanging, hay bales, lab, laying in, limb,
      lines, low, mercury, met, old, on road, parked, parked car, pine, plate, power, puddle, pump, quarts,
      service drop, shut, sidewalk, sinkhole, stopped, street light, sump pump, taped, teaching, tire, trampoline,
      truck, type, unoccupied, walnut, water, water leaking, wide, wind]}
  - signs: {type: HC, points: 1, facts: [a battery, a building, a business, a camper, a chemical, a confined space,
      a dangerous chemical, a driver, a fall, a fence, a fire reported out, a fire seen, a home, a large vehicle,
      a manhole, a perch, a room, a small object, a structural part, a vehicle, a vessel, a whole building, an odor,
      an odor outdoors, capsized, cooking, earlier, hard to reach, no fire or smoke, not lived in, running water,
      struck by, stuck, vegetation, water], words: [acid, all over, alley, already, antifreeze, assist, back yard,
      basement, bin, bit, blew, boat ramp, box, broke, broken, bucket, bumper, burned, burped, car, ceiling, county,
      crashed, creek, crosswalk, culvert, cup, curb, dead, down, drain, edge, ehs, failed, fall, fence, fender, find,
      firefighters, flat tire, fumes, garage, gone, half, hit, homeowner, hose, in roadway, inch, kitchen, lanes,
      less than, line down, little, lot, lying in, mattress, motor oil, motorcycle, mower, off cliff, off the road,
      old fire, on shoulder, outboard, overfilled, paint, panel, partly, passable, pavement, playground, playing,
      plugged, pole, pulled, pump out, qts, quiet, quit, racks, roof, run over, sagging, several, size, snapped,
      snapping, sounding, split in half, stop sign, store, summit, swerving, threat, trailer, tree, uhaul, wound,
      xwalk]}
  - signs: {type: HC-LIVE WIRES, points: 6}
  - signs: {type: HC-LIVE WIRES, points: 6, facts: [arcing]}
  - signs: {type: HC-LIVE WIRES, points: 4, facts: [a transformer, a utility pole, an electrical source,
      an electrical source alight, smoke, wires], words: [arcing]}
  - signs: {type: HC-LIVE WIRES, points: 3, facts: [a manhole, a roadside object hit, a tree, an explosion, flames,
      only things down], words: [came down, crossarm, hole, jumping, lines, manhole, popping, primary, smoking, sparks,
      transformer, underground]}
  - signs: {type: HC-LIVE WIRES, points: 2, facts: [a blow, a fence, a fire in something named, a large object hit,
      a leak, a road hazard, a severe collision, an assault, digging, down, electrical, outdoors,
      smoke from something else, something came down, vegetation reached, violence, water below the door],
      words: [asphalt, blue, blue flashes, buzzing, dance, dry grass, elec vault, fence, flashing, grass, in the trees,
      inside, laying on, lid, lights flickering, line, line down, link, mylar balloons, on fire, on pavement, pavement,
      pole, power, primaries, sidewalk, sizzling, snapped, started, throwing sparks, together, traffic, tree, versus,
      wet, wind, wires]}
  - signs: {type: HC-LIVE WIRES, points: 1, facts: [a child, a collision, a confined space, a perch, a road,
      a significant fire, a spill, a tree down, a vehicle impact, an active fire, an electrical fault, an injury,
      blowing, blown, caught alight, coming to ground, fire, indoors, inside a building, lying down, nobody hurt,
      setting alight, smoke outdoors, smoke seen, someone inside, spreading, vegetation threatened], words: [alight,
      along, ankle deep, arching, away from, blowing, branch, burning, calls, car, catching fire, chainlink, chief,
      company, conductor, coop, crackling, dairy, down, dropped, electrical, embers, end, every, exploded, green,
      green electric box, house, in road, in street, insulation, intersection, kept, kids, light, limb, lost power,
      marked, notified, occupants, on primary, on roof, popped, power pole, powerline, primary down, puddle,
      quarter acre, rain, shop, size of, slapping, smoke, snag, span, top of, touching, trailer park, turned,
      underground vault, walking, weeds]}
  - signs: {type: INV-E, points: 6}
  - signs: {type: INV-E, points: 7, facts: [arcing]}
  - signs: {type: INV-E, points: 6, facts: [house wiring, no fire or smoke]}
  - signs: {type: INV-E, points: 4, facts: [an odor, smoke, smoke from something else], words: [buzzing, little, sparks,
      unplugged, warm, wisp of smoke]}
  - signs: {type: INV-E, points: 3, facts: [a transformer, a utility pole, an appliance, an electrical fault,
      an electrical source, inside a structure], words: [ballast, breaker box, ceiling fan, electrical, hot,
      light switch, phone charger, popping, transformer, turned, wall]}
  - signs: {type: INV-E, points: 2, facts: [a smell of burning, an appliance alight, an appliance on fire,
      an unknown source, electrical, embers, inside a building, only things down], words: [breaker, breaker panel,
      ceiling light, control, disconnected, dripping, even, fishy, flipped, humming, lights flickering, mark, melted,
      microwave, office, outlet, sizzling, smoke, smoking, spare room, sparkler, throwing sparks, washer, weatherhead]}
  - signs: {type: INV-E, points: 1, facts: [a blade, a fire that is out, a fire that is over, a hint of illness,
      a structural part reached, an impact, furniture, in an appliance, no threat of fire, put out, setting alight,
      someone in the fire], words: [amount, arcing, behind, bit, bldg, blue flashes, board, burning, bus stop,
      cant find it, cant locate, carpet, ceiling fan motor, corner, cover, crackling, cycle, desk, employee, exposed,
      facilities, family, fixture, fuse box, hallway, keeps, loud, out front, panel, plastic, plate, plug, plugged,
      pole, popped, power, power strip, quit, rubber, scorch mark, secured, slight, smell of, snapping, spitting sparks,
      stomped out, stopped, stuck, switch, tag, thru, toaster, top of, warm to touch, washer motor, wires]}
  - signs: {type: INV-F, points: 6}
  - signs: {type: INV-F, points: 6, facts: [put out]}
  - signs: {type: INV-F, points: 5, facts: [a scorch, a tended burn, against the rules, open burning], words: [stump]}
  - signs: {type: INV-F, points: 4, facts: [a burn in hand, a fire that is out, a fire that is over, a yard,
      an illegal burn, earlier, spread to vegetation], words: [glow, landlord, out cold, pile]}
  - signs: {type: INV-F, points: 3, facts: [a fire reported out, a spill over the limit, an active fire, burning debris,
      contents catching, escaped, no fire or smoke, rubbish, someone burning things, tended], words: [anon,
      burning leaves, campers, cold, fire put out, grass, in a pit, orange, people, playground, ringing, sand, sink,
      small, smoldering, toaster, yard]}
  - signs: {type: INV-F, points: 2, facts: [a burn to record, a fire and inside, a fire crew, a fire in something named,
      a fire seen, an appliance, an appliance alight, an appliance on fire, burning vegetation, contained, embers, fire,
      flames, inside a camper, landscaping, loose matter, open country, rubbish on fire, setting alight, smoke,
      smoke from something else, spreading, still burning], words: [all out, arson, barrel, bbq, behind, broiler,
      brush pile, burning, clear, cold to the touch, construction, control, crept into, custodian, dark, drizzling,
      fire is out, flared up, fourth floor, hollow, household, ignited, insulation, kids, last, next, no burn day, old,
      opened fire, owner, party, pasture, ranger, school, scrap, singed, slow, smoke, soaked, soda, standing, stubble,
      too big, trash can, under hood]}
  - signs: {type: INV-F, points: 1, facts: [a battery, a boat on fire, a building, a business, a camper, a chimney,
      a chimney on fire, a confined space, a difficulty, a fence alight, a fire beyond its source, a fire earlier,
      a great deal, a landmark, a medical complaint, a person, a room, a small object, a small service,
      a smoky building, a structural part, a structure catching, a tree alight, a vehicle, a welfare check,
      a whole building on fire, an agency, an electrical fault, an unknown source, arson, contents alight, cooking,
      drowning, electrical, far off, furniture outdoors, gas, gunfire, in an appliance, in the water,
      inside a structure, nobody hurt, outdoors, past a fire line, running water, smoke in a building, smoke seen,
      someone spoken of, still going on, taking fire, taking hold, the letters CO, the ocean, vegetation on fire,
      vegetation reached, vegetation threatened], words: [across valley, after hrs, ag burn, allowed, area, assistant,
      away from, back yard, baking, battery, bother, bottle rocket, brush, bulletin, burn, burn barrel, burn pile,
      burned out, burnt spot, bystanders, cabinets, callers, campfire, candle, car, caught fire, charred, chimney,
      cold now, completely out, cook, copper, corn, cover, creek, creeping, curtains, ditch bank, drone, drove off,
      drown, escaped, extinguished, extinguisher, fence line, few, field, fire, fire extinguisher, fire going, fire pit,
      fireworks, flare, garbage, gas, gravel lot, ground, grounds, high, hood, hose, hour ago, inside, insurance,
      it out, junk, juvs, killed, lab, landing, large, last night, lid, lint, lit, male, mattress, melted, mower,
      neighbors, nite, no heat, on roof, ongoing, oven, over the hill, pallets, park, patch, pruning, put it out,
      restroom, roman candle, roof, scorched, security, shingles, side of the road, siding, smells like, smoking, spent,
      spot, spots, standing by, staying in, still smoldering, stove, tearing, tires, to the west, tossed, total, towel,
      trail, trailer, trash, unattended, under, use, wants checked, warm, wastebasket, weekend, went out,
      what is burning, window, wires, would like]}
  - signs: {type: INV-O, points: 6}
  - signs: {type: INV-O, points: 9, facts: [an odor]}
  - signs: {type: INV-O, points: 5, facts: [a chemical]}
  - signs: {type: INV-O, points: 4, facts: [a gas odor, a liquid, an odor outdoors, an unknown source],
      words: [chemical, strange]}
  - signs: {type: INV-O, points: 3, facts: [arcing, electrical, gas, house wiring, inside a building, no fire or smoke,
      nobody hurt], words: [burnt, foul, paint thinner, sweet, weird]}
  - signs: {type: INV-O, points: 2, facts: [a building, a confined space, a room, an animal alone, fuel gas,
      inside a structure, loose matter, outdoors], words: [ballast, buzzing, describe, faint, fuel, funny, goes, hot,
      hot wire, no complaints, nothing visible, odd, outside, rotten egg, sewer, skunk, smell of, solvent, storm drain,
      unusual, vents, year]}
  - signs: {type: INV-O, points: 1, facts: [a business, a difficulty, a fire crew, a height or hollow,
      a hint of illness, a home, a load or tires, a smell of smoke, a whole building, an animal, an appliance,
      an electrical fault, an odor check named, carbon monoxide, digging, running water, set off by mistake, vegetation,
      wires], words: [air, along, ammonia, amount, bldg, block, cant locate, cargo, cat, classroom, co detector,
      could not, county, creek, determined, drain, drifting, dust, electrical, elevator, employee, everywhere, gas,
      heat, house, illness, in street, industrial, jogger, kind, later, levee, library, light, lights flickering, lobby,
      made, nail, natural gas, neighborhood, next, no sirens, not going off, noticed, notified, odor invest, odor like,
      odor of, office, parked, pee, plastic, propane, quiet, receptacle, several, sidewalk, small, smells like, smoke,
      somewhere, stairwell, stinks, suite, sulfur, through, type, unk chemical, unk origin, waiting, wants checked,
      whiff of, wks, worried]}
  - signs: {type: INV-S, points: 6}
  - signs: {type: INV-S, points: 6, facts: [a smell of smoke, a smoke check named, smoke]}
  - signs: {type: INV-S, points: 5, facts: [an odor, smoke from the land], words: [smoke, thin]}
  - signs: {type: INV-S, points: 4, facts: [an odor outdoors, far off, no fire or smoke, smoke seen], words: [dairy,
      light smoke, past, puff, white smoke, wisp of smoke, woodsmoke]}
  - signs: {type: INV-S, points: 3, facts: [a perch, a road, a smell of burning, an unknown source, set off by mistake],
      words: [behind, black smoke, deck, drift smoke, in the area of, nothing seen, outside, smell of, smokey, steam,
      toward]}
  - signs: {type: INV-S, points: 2, facts: [a distant view, a height or hollow, a tended burn, an aircraft alight,
      indoors, inside a building, inside a structure, open burning, smoke outdoors, some way off, the attacker gone,
      water, wild land], words: [air, bbq, blue, burn pile, burning, cant find source, canyon, drift, dust, east of,
      faint, far, fire, gray smoke, haze, holler, light, low, motorist, neighbors, pilot, puff of smoke, quarry, ranger,
      roof, single, smoke check, treeline, vineyard]}
  - signs: {type: INV-S, points: 1, facts: [a building, a burn in hand, a burn to record, a business, a driver,
      a fire crew, a fire in something named, a fire indoors, a fire reported out, a fire seen, a fire that is out,
      a fire that is over, a landmark, a planned burn, a trail, a tree, a tree alight, a vehicle off the road,
      a whole building on fire, an active fire, an aircraft, an arranged event, at the county airport, contained, fire,
      mutual aid, outdoors, running water, setting alight, smoke from something else, smoke in the structure,
      still burning, the county airport, the water is moving, vegetation, vegetation threatened], words: [above, along,
      area, black, cal fire, campfire, clear, coming from, engine, exit, far off, firefighters, fwy, gas station,
      golf course, gone, gray, hallway, house, in the distance, in the trees, inside, lake, laundromat, lone, lookout,
      mile, narrow, neighborhood, nervous, north, north of, odor of, old, on the highway, out of county, over the road,
      park, prob, relayed, ridge, rising, shore, side of, smells like, smoke investigation, smoker, source, stairwell,
      stove, stump, tower, valley, vents, water tower, well, whiff of, white column, wht, woke up, yesterday]}
  - signs: {type: LAF, points: 5}
  - signs: {type: LAF, points: 5, facts: [violence]}
  - signs: {type: LAF, points: 4, facts: [a pedestrian struck, struck by a vehicle], words: [next to, off meds,
      parked car, ped, window]}
  - signs: {type: LAF, points: 3, facts: [a body part, a drug, a law agency, a life threat, a medical complaint,
      a patient ashore, a person, a road crash, a room on fire, ill or hurt, "law, ambulance and fire named",
      on foot or bicycle], words: [bloody nose, cut wrists, end, event, eyes, mother, moving, narcan, needle, out front,
      overpass, pain, poured, pursuit, roommate, sheriff, thrown, transported, tylenol]}
  - signs: {type: LAF, points: 2, facts: [a building on fire, a difficulty, a leak, a likely complaint, a liquid spill,
      a meter, a patient, a severe collision, a swimming pool, a transfer, a wound, an age, an agency, an ambulance,
      an injury, inside a building, pain, struck by, the shore], words: [awake, bar, bed, beside, bit by, bleeding,
      bottle, calm, child pulled, cpr, crash, crying, cuts to, declined, dog, dog bit, domestic, drinking, evaluated,
      everybody, fairgrounds, female, fire and amb, gas station, gasoline, girl, girlfriend, hanging, in front of,
      intoxicated, kept, law fire, lighter, lit it, male, min, mouth, not breathing, not talking, own, pit, police,
      purple, put, roadway, screaming, security, sgt, sore, stage for law, struck, susp, swollen, three, took,
      transient, veh, walking, wants to go to hosp, yom]}
  - signs: {type: LAF, points: 1, facts: [a blow, a business, a chemical, a collision, a crash, a crowded vehicle,
      a driver, a fire crew, a fire in something named, a hint of illness, a home, a landmark, a large object hit,
      a law operation, a load or tires, a numbered lot, a road, a roadside object hit, a rollover, a spill, a swimmer,
      a vehicle, a vehicle impact, a welfare check, a whole building, a yard, an active fire, an arranged event,
      an assault, an impact, damage, down, fire, flames, furniture, gas, in the water, indoors, lived in,
      setting alight, someone inside, still inside, taking hold, trapped, water below the door], words: [alcohol,
      ambulance, area, backing, basement, bathtub, bicycle, bicyclist, bit, block wall, body, brawl, breathing,
      bubbling, bumped by, burning, bus stop, calf, car, car wash, chin, code, cold to the touch, collarbone, combative,
      combined, compressions, controlled, cooperative, cove, crisis, customer, cut, cutover, dad, daughter, days,
      deputy, detectives, dispatch, down, dozen, driver, driveway, drove, dui, elderly fem, enroute, everyone, exit,
      face, feet, fell, fight, foaming, food, force, forearm, front door, front room, front yard, gas, gave, given,
      grass, gray, guest room, guy, head, head lac, hit and run, hospital, hotel, house, hung up, hyperventilating, inj,
      inside, invasion, knee, laf, laid, lake, lap, large, law, laying in, leg, lit, living rm, lost, loud, male down,
      man, meter, moaning, mom, mugged, night, not answering, notified, number, occupied, on curb, on floor, overturned,
      paramedics, passed, past, pepper sprayed, pills, plus, pool, powder, prob, psych, puffing, rags, resps, rinsing,
      scene, school, shallow, shed, shoulder injury, slumped, snoring, so advised, stage, started, store, struck by,
      subj, sunday, swimmer, talking, teeth, thing, threatened, threw, thru, tied, together, took whole bottle, treated,
      tried to, trying to, unit, unk problem, wedding, wedged, welfare check, wheels, wrist, year old]}
  - signs: {type: LAW-SB, points: 4}
  - signs: {type: LAW-SB, points: 8, facts: [a law operation]}
  - signs: {type: LAW-SB, points: 6, facts: [a standby]}
  - signs: {type: LAW-SB, points: 5, facts: [a fire crew, an ambulance]}
  - signs: {type: LAW-SB, points: 4, words: [medic, standby, standing by]}
  - signs: {type: LAW-SB, points: 3, facts: [an agency], words: [bomb squad, engine, on standby, serving]}
  - signs: {type: LAW-SB, points: 2, facts: [a law agency, an agency asking, gas, nobody hurt], words: [barricaded subj,
      block, eod, old, package, parking, waiting, wants fire, warrant]}
  - signs: {type: LAW-SB, points: 1, facts: [a business, a medical complaint, a small object, rubbish, running water],
      words: [about to, boat, command, dock, down, dynamite, ems, grenade, left, lot, man, nearby, precautionary, rail,
      rig, subj, susp, suspicious, swat, team, to stand by, warrant service]}
  - signs: {type: LF, points: 3}
  - signs: {type: LF, points: 6, facts: [an agency assist]}
  - signs: {type: LF, points: 4, facts: [a burn in hand, a fire crew, a law agency, a person, a water problem,
      an agency asking, arson], words: [bike path, lighting]}
  - signs: {type: LF, points: 3, facts: [a fire in something named, a fire that is out, a fire that is over, a scorch,
      fire, loose matter, nobody hurt], words: [burning, dormitory, flooding, ladder, sedan, stolen, torch]}
  - signs: {type: LF, points: 2, facts: [a building on fire, a business, a fire alarm, a fire reported out, a leak,
      a lockout, a room, a small object, a tended burn, a vehicle, against the rules, an active fire, an agency,
      caught alight, earlier, embers, flames, indoors, law and fire named, not lived in, open burning, rubbish,
      rubbish on fire, spreading, taking hold], words: [bldg, bonfire, borrow, bottle, depot, fire, fire is out, force,
      gravel, growing, light, lit, lit it, molotov, no amb, old, police, restroom, set off, sink, still burning, subj,
      threw, towel, washdown, window]}
  - signs: {type: LF, points: 1, facts: [a building, a building in flames, a child, a fire earlier, a fuel source,
      a home, a liquid, a liquid spill, a perch, a road, a room on fire, a structural part, a vehicle alight,
      a vehicle on fire, a welfare check, a whole building, an alarm, an arranged event, an electrical source,
      an illegal burn, at the county airport, blown, burning debris, burning vegetation, contained, electrical,
      fuel gas, furniture outside an appliance, gas, inside a structure, outdoors, put out, setting alight,
      someone burning things, still water, the attacker gone, the county airport, vegetation, vegetation on fire,
      vegetation reached, water, wires], words: [abandoned, alarm fire, along, apart, apt, ballfield, ban, beach, blown,
      bulletin, burg, burn ban, campers, car, car wash, chp, clear, climbed, cold now, combined, crowd, custodian,
      device, discovered, door, event, fire alarm, fire road, flyer, forced entry, front door, front of, gas, gas can,
      gas line, glass breaking, going, going in, grass, inside, interior, jeep, juvs, kids, law and fire, left,
      living rm, locked in, lot, mailbox, male, market, mazda, no response, notified, on fire, overflowed, overnight,
      page, pants, paper, park, person, powder, pulled, ran, reservoir, resident, roof, running, scene, several, shed,
      sheet, smoke zone, spot, student, susp, suspicious, tamper, this morning, tossed, traffic control, trailer,
      tripped, unit, unlit, welfare check, wrecker]}
  - signs: {type: MCI, points: 6}
  - signs: {type: MCI, points: 10, facts: [more than enough patients for an MCI]}
  - signs: {type: MCI, points: 8, facts: [enough patients for an MCI]}
  - signs: {type: MCI, points: 6, words: [pts]}
  - signs: {type: MCI, points: 5, facts: [many casualties named, several patients]}
  - signs: {type: MCI, points: 4, facts: [an airliner], words: [banquet, passing out, people, sick, vomiting]}
  - signs: {type: MCI, points: 3, facts: [a crash, a drug, a life threat, an injury, several vehicles], words: [burned,
      camp, collapsed, crew, crowd, delayed, drove, eight, graduation, hurt, injured, kids, lightning, mva, overdose,
      party, residents, riders down, seizure, seven, six]}
  - signs: {type: MCI, points: 2, facts: [a business, a chemical, a child, a collapse of a structure, a collision,
      a crowd in a collision, a dangerous chemical, a fire that is out, a fire that is over, a high mechanism,
      a large vehicle, a medical complaint, a patient ashore, a road crash, a stand, a vehicle, a vehicle impact,
      a vehicle off the road, an aircraft, an aircraft crash, an arranged event, an impact, ill or hurt, in difficulty,
      rubbish, something fallen, still going on], words: [airliner, altered, ate, balcony, bed, brawl, chlorine, club,
      crash, crushing, derailed, down, ejected, eleven, everyone, fainted, family of, far, farmer, farmworker,
      fire out now, heat, house, immediate, inj, lanes, least, mass casualty, minivan, mostly, office, on pavement,
      on side, parade, passed out, passenger, people down, pickup, pill, plunge, service, several, shelter, shot,
      spectator, stings, ten, thru, uncon, unresp, whole, wreck]}
  - signs: {type: MCI, points: 1, facts: [a blow, a collapse, a crowd, a crowded vehicle, a driver, a fall,
      a fire reported out, a law operation, a likely complaint, a patient, a pedestrian struck, a perch, a person,
      a road, a rollover, a severe collision, a shooting, a stabbing, a storm, a utility pole, a whole building,
      an appliance on fire, an encampment, an explosion, at the county airport, carbon monoxide, coming to ground,
      damage, down, filled, furniture, getting up, head on, inside a building, inside a structure, lying down,
      minor aircraft trouble, not moving, off the road, on foot or bicycle, outdoors, put out, still inside, struck by,
      swept away, the attacker gone, the county airport, trapped, upended, violence], words: [accident, all out, ambs,
      ambulance, barely responsive, basement, beach, bee, bike, blue, boiler, bonfire, booth, bowling alley, box truck,
      broke, broken, burning, cant breathe, cant wake, car, children, church, climbing, co alarm, commuter, concert,
      concrete, coughing, counts, crashed, crop duster, crushed, dance, days, debris, declaring, diff, down w heat,
      dozen, dozens, dropped, drowsy, drug, dump truck, duty, edibles, entire, escaping, every, everybody, fell, ferry,
      field, fireworks, five, flash, fog, four, frat, fuel, full, going, gone, grocery, gummies, half, hay, head on,
      hit, homecoming, hypothermic, ill, in progress, incl, jumped curb, killed, knife, knocked out, laid, laying in,
      lodge, lying in, man, many, market, minor, mkt, narcan, nausea, nine, not moving, off end of runway, on board,
      onramp, or more, or so, out of, panic, pew, pile, pileup, plane, player, principal, propane, puking, rail, ramp,
      ran, ran into, rear ended, regional jet, right, rolled, row, scalded, shotgun, sideshow, spun into, standing,
      still in veh, student, sun, supper, sweating, team, tearing, teen, threw, thrown, tipped, too weak, took, total,
      tour bus, tractor, trampled, trapped, triage, unit, van, veh, versus, wagon, weapon, worker, wrong]}
  - signs: {type: MED, points: 9}
  - signs: {type: MED, points: 6, facts: [a pedestrian struck], words: [fingertip]}
  - signs: {type: MED, points: 5, words: [feels like, in eye, rider up]}
  - signs: {type: MED, points: 4, words: [aed, bicyclist, bleach and ammonia, blistering, finger, nail,
      no voice contact, oysters, panic attack, reached, seizure, shoulder, sm cut, syncope, toes]}
  - signs: {type: MED, points: 3, facts: [a body part, a drug, a life threat, a medical alarm, a medical complaint,
      a medical device, a patient, a patient ashore, a tool, an age, freed, ill or hurt, on foot or bicycle,
      out of the water, pain, struck by a vehicle], words: [afib, baby, back went out, barb removal, bgl, calf,
      checkout, code three, cold, days, dislocated, drunk, emergent, eyebrow, eyes, fever, gardener, gma, granny,
      gushing, having, heart racing, heimlich, jaw, laid his bike down, lockbox, mom, not breathing, pain, palm, ped,
      postictal, pressure, pulled from, pulled over, radiator, road rash, rolled ankle, shin, shivering, slipped,
      strained, stung, sugar, symptoms, thumb, trainer, versus, vomiting, weight, words, yof]}
  - signs: {type: MED, points: 2, facts: [a burning feeling, a fall, a likely complaint, a medical aid named, a person,
      a player, a stabbing pain, an ambulance, an injury, earlier, easy to reach, gas building up, no vehicle in it],
      words: [abd pain, agonal, alert, already, ankle, annex, arena, arrest, arrived, assault vict, avocado, awake,
      baby coming, back pain, backed over, barbs, barking, bearing, bicycle, bite, blood pressure, bloody nose,
      blurry vision, body aches, breathing, brought, bus bench, cant walk, catching, chainsaw, changing, chemo, chevron,
      chills, chip, class, cliff, clipped by, collarbone, coming around, confused, cook, cord, coughing, cpr, cramping,
      curb, curtains, dad, defibrillator, deformed, delivered, diarrhea, dinner, dislocated his shoulder, dog bite,
      doored, dorm, drinking, driveway, drown, dtr, elbow, elev, escooter, escort, evaluated, face, fall, father,
      feels faint, feet from, fell, female, firewood, fish hook, flu shot, flushing, foot, forehead, forklift, four,
      free, freed, full code, funny, gave, gen weakness, glanced, glf, golfer, grandpa, gray, hand, harbor, head lac,
      headache, headed, heat exhaustion, heavy, heel, helmet, hip, hit head, hit head on, hives, home, husband, ice,
      in back seat, infant, infected, ingestion, inhaler, jumping off, keeps, kicked by, kidney stone, kiosk, kneecap,
      knocked out, lac, last week, leg, lifeguards, lkw, low flow, lunch, male, marching, medic, member, min, mixed,
      monkey, mother, mouth, neb, nephew, no breathing, no pulse, no sirens, normal, north, nose bleed, nosebleed,
      officers, overheated, own, paint, palpitations, passed out, pasta, patient, peanut, pew, pickleball, pill, pink,
      place, player, pneumonia, practice, puking, ran over, rattlesnake bite, red, removed, repeating, resps,
      riders down, rolled into, room spinning, seasick, secured, severe, shallow, shaving, shocked, shoe,
      short of breath, shoulder pain, shower, sick person, sitting, skateboarder, slicing, slurring, soccer,
      splashed in eye, springs, stable, steps, stung by, sudden, sunburn, sweating, sweaty, swelling, swollen, syncopal,
      table saw, talking, thinners, throwing up, thrown from, tingling, tip, toddler, transit, transported, treatment,
      tried to, turning purple, unable to, unk medical, up nose, use, uti, varicose, vertigo, vespa, wants transport,
      water broke, weak, welts, wind, wine, withdrawal, wks, working code, wrong, year old, yom]}
  - signs: {type: MED, points: 1, facts: [a blow, a bodily feeling, a building, a business, a camper, a care facility,
      a child, a collapse, a difficulty, a fast flow, a fire earlier, a fire that is over, a hint of illness, a home,
      a landmark, a law agency, a motorcycle, a person hit, a rescue named, a swimmer, a transfer, a vehicle impact,
      a welfare check, a whole building, a wound, an animal, an animal alone, an arranged event, caught in machinery,
      drowning, everyone out, furniture outside an appliance, getting up, head on, knocked over, landscaping, "law,
      ambulance and fire named", loose matter, put out, spreading, struck by, violence, water below the door],
      words: [abscess, access, accidental, aches, across from, acting, activation, actively, age, ago, aicd, alcohol,
      all over, allergic, amb only, ambulance, amputated, ams, apart, applied, apt, arm, assault, assessed, assistant,
      ate, aunt, baby is out, backed into, backyard, bad, baggage, ball, barn, basketball, bathroom, bay, began, belly,
      belt, blacked out, blanket, bleach, bleeding, blocked, blood, blue, boathouse, branch, breathing normally,
      briefly, broken, broken bottle, btwn, bucked off, bumped, bumped head, buried, burn, burning up, bus shelter,
      bus stop, by accident, cabinets, came down, camry, cancer, cant catch breath, cant feel, cant get,
      cant get off couch, cant stand, cant wake, car wash, cardiac, cart, catheter, chair, chest pain, chest tightness,
      chf, chin, choking, church, clammy, clear of, clinic, clot, code, color, combative, commencement, compressions,
      concussion, conscious, contained, contractions, controlled, conveyor, cooperative, copd, costco, could not,
      counter, covid, cow, cracked, crisis, croup, ctx, cup, cut him, cut off, cut wrists, cva, cyclist, dangerous,
      days ago, dazed, deep cut, defib, diabetic, dining, dizziness, dog, doubled, droop, dry, dying, edibles,
      electrician, elementary, eliquis, engine, enter, etoh, eval, every, exam, exposure, eyelid, face drooping,
      face plant, facial droop, fainted, fast, fell down, fellowship, fentanyl, finish, fire and amb, fire and ems,
      fire department, first aid, fit, flag, flare, flight, flu, fluids, foil, football, for so, forced entry, forearm,
      foreman, found hanging, fracture, fryer oil, gas meter, gas pains, gate, generator, given, glucometer, go to er,
      gold, got into, gpa, grandma, grandson, grape, gravel, grill, grocery, groin, guest, gurgling, gym, half, handful,
      hay, hbd, hearing voices, heart, heart pounding, helmet to helmet, hernia, herself, high, high bp, himself,
      hip replacement, holding, home health, hood, hospice, hospital, hour ago, housekeeper, hurting, hurts,
      hyperventilating, incision, insulin, intoxicated, jack, job, kayaker, keppra, key, kicked, knee, knee gave out,
      lady, laf, landed on, lang, last, last month, laundromat, laying, lbs, lead, leave, lethargic, life, lightheaded,
      link, lips, load, located, locked, machine shop, main, mall, many, marshal, mashed, mat, mc down, mcdonalds,
      meals, med alert, medical alarm, memory care, metal, meth, migraine, mirror, missed dialysis, monday, mos,
      nail gun, newborn, nite, nitro, no lights or sirens, normally, nose, not acting right, not answering,
      not conscious, not eating, not making sense, now out, numb, numbness, nurse, obv, odd, off ladder, officer,
      old fire, on floor, on side, onset, orchard, organizer, out of, out of water, overlook, painter, pale, panic,
      parade, paramedics, parked, parking deck, parking lot, passenger car, path, pd fire, pelvic, pendant activation,
      pharmacy, picnic, planet fitness, playground, police, popped out, post op, pot, pounding, pro shop, probes, prog,
      puffy, pulled, pulled out, pulse, punched, quad, quarter, questions, rash, rate, ready, referred, refusal,
      refused, restroom, ribs, right, river, rlq, rolled over, roofer, room, rose, routine, run over by, rxn, s fem,
      sallyport, sats, saturday, scalp, scooter, seal, seat, security, shade, shaking, shaky, shared, she is out, shock,
      shooting, shop, shopper, shortened, shovel, sickle cell, silver, siren, sister, site, skin, slid out of, slowly,
      smiling, soaked, sob, softball, son, spanish, spare, speaking, spider bite, spilled, spitting, splashed, split,
      spotting, sprained, spreading, stalled, staring, station, stay, steak, steam, stemi, stents, stepped on nail,
      stitches, stockroom, stomach, stool, stroke, struck, struck in, student, subaru, suicidal, suite, surfer, susp,
      swallowed, table, tailbone, tailgate, tar, tased, tee, ten, test, thigh, threw, throat, throat swelling, today,
      toilet, too weak, took out, tooth, torn, trach, training, trampoline, transit bus, treadmill, tremors, trip,
      tripped on, truck stop, trucker, tubing, tues, turned, twice, twin, twisted, unk problem, unlocked, unresp,
      unwell, urgent care, urinates, veh, vents, vista, wake, walked out, walking, warm, wasps, watch, weak and,
      weakness, welfare check, wet, wheels, wife, woke, woozy, worse, wrapped, wrist, xwalk, year, yellowjackets,
      yesterday]}
  - signs: {type: MED-SHOOT, points: 4}
  - signs: {type: MED-SHOOT, points: 10, facts: [a shooting]}
  - signs: {type: MED-SHOOT, points: 7, facts: [a gun]}
  - signs: {type: MED-SHOOT, points: 6, words: [shot]}
  - signs: {type: MED-SHOOT, points: 5, words: [gsw, hit in]}
  - signs: {type: MED-SHOOT, points: 4, facts: [an unshared event]}
  - signs: {type: MED-SHOOT, points: 3, facts: [a body part, a driver, a person, an agency, an agency asking, going off,
      gunfire], words: [bleeding, cleaning, dispatch, drive by, hunter, round, shoulder, went off]}
  - signs: {type: MED-SHOOT, points: 2, facts: [a blow, a bodily feeling, a fall, a life threat, a patient,
      a structural part reached, a wound, down, ill or hurt, someone spoken of], words: [bad, bullet, chest, event,
      foot, hip, hit, in chest, leg, male, neck, popped, range, shots fired, stage]}
  - signs: {type: MED-SHOOT, points: 1, facts: [a building, a collision, a fence, a fuel source, a garage,
      a hint of illness, a home, a landmark, a large object hit, a law agency, a medical complaint, a patient ashore,
      a road, a small object, a stand, a structural part, a whole building, an age, an ambulance, an animal alone,
      an impact, an injury, arcing, damage, inside a building, lying down, outdoors, self inflicted, the attacker gone,
      violence], words: [abd, accident, ambulance, arm, behind, below, beside, breathing, brother, buckshot,
      bullet wound, by phone, cad, cant share, car, clear, disp, driver, dropped, fender bender, fired, friend,
      gas station, goa, gunfire, gunshot wound, hand, left, lot, okay, on ground, party, phone req, relayed, rifle,
      rolled into, s male, secured, self inflicted, self inflicted gunshot, shooting, shooting vict, shot himself,
      shotgun, sidewalk, stage for pd, stomach, stray, susp, teen, thigh, thru, took, tourniquet, twice, victim, wall,
      weapon]}
  - signs: {type: MED-STAB, points: 4}
  - signs: {type: MED-STAB, points: 11, facts: [a stabbing]}
  - signs: {type: MED-STAB, points: 6, words: [stabbed]}
  - signs: {type: MED-STAB, points: 5, facts: [a blade, an unshared event]}
  - signs: {type: MED-STAB, points: 4, words: [stabbing]}
  - signs: {type: MED-STAB, points: 3, facts: [a body part, a person], words: [chest, knifed, mult, neck, slashed,
      stab wounds, stuck]}
  - signs: {type: MED-STAB, points: 2, facts: [a blade in, a hint of illness, a law agency, a patient, a patient ashore,
      a wound, an agency, an ambulance, an assault, an injury, ill or hurt, someone spoken of, violence], words: [abd,
      arm, bar, cut, knife, machete, psap, roommate, side]}
  - signs: {type: MED-STAB, points: 1, facts: [a bodily feeling, a building, a business, a driver, a landmark,
      a medical complaint, a room, a swimming pool, a whole building, an agency asking, damage, inside a structure,
      on foot or bicycle, outdoors, someone inside, taking fire], words: [ambulance, attacked, bad, blade, bleeding,
      blood, bouncer, box cutter, boyfriend, bump, camp, control, cousin, disp, dispatch, driver, female, hall, himself,
      holding, ice pick, in chest, in stomach, inmate, jail, joint, jumping, medical, moaning, neighbors, not a shared,
      on floor, outside, pale, paramedics, passing out, patient, phoned, poked, police, punctured, ran, rest area, ribs,
      scissors, screwdriver, stabbing vict, thought, throat, trucker, unable to share]}
  - signs: {type: MEDF, points: 5}
  - signs: {type: MEDF, points: 6, facts: [a care facility]}
  - signs: {type: MEDF, points: 5, facts: [an ambulance alone]}
  - signs: {type: MEDF, points: 4, facts: [a medical device, a patient]}
  - signs: {type: MEDF, points: 3, facts: [a business, an ambulance, ill or hurt], words: [amb only, ankle, better,
      care, code two, inmate, med fac scene call, skin tear, to er, xray]}
  - signs: {type: MEDF, points: 2, facts: [a body part, a likely complaint, a medical complaint, a patient ashore,
      a transfer, a whole building, an age, lying down], words: [alert, assisted living, baseline, blood pressure,
      booking, chest pain, client, dehydrated, dentist, ekg, low bp, lying on, no lights, nurse, outboard, paperwork,
      pulled out, rehab facility, send out, stable, swollen, tremors, urgent care, uti, yom]}
  - signs: {type: MEDF, points: 1, facts: [a bodily feeling, a building, a fall, a vessel, an injury, gas, hauling],
      words: [abnormal, abnormal labs, apt, awake, bls, breathing ok, broken, bump on, cellulitis, charging, conv hosp,
      cooperative, counselor, dehydration, dialysis, dnr, doc, door, east, etoh, facility, fall, feels, first, fistula,
      foley, fracture, go to er, good, goose egg, jail, laughing, lethargic, low, needs to, no fire needed,
      nursing home, officer, on scene, patient, policy, port, rehab, replacement, ride, sats, shaking, splinted, staff,
      ste, suicidal, table, taken, thought, transported, unwitnessed, use, vitals, wake, wing, woozy, wound]}
  - signs: {type: OCMED, points: 4}
  - signs: {type: OCMED, points: 8, facts: [another county, mutual aid]}
  - signs: {type: OCMED, points: 5, facts: [an agency asking, an ambulance]}
  - signs: {type: OCMED, points: 4, facts: [the letters CO], words: [ambulance, mendo, unit]}
  - signs: {type: OCMED, points: 3, facts: [a fall, a patient ashore], words: [committed, marin, medic, medical,
      mutual aid, napa county, out of county]}
  - signs: {type: OCMED, points: 2, facts: [an age, escaped, ill or hurt, pain, past a fire line], words: [adjoining,
      als, auto aid, fall, lake county, napa, over the line, solano, yom]}
  - signs: {type: OCMED, points: 1, facts: [a hint of illness, a life threat, a medical aid named, a medical complaint,
      a patient, a person, a transfer, an impact, running water], words: [abd pain, address, area, calistoga, channel,
      diabetic, diff, into their county, line, mendocino, neighboring county, neighbors, over county line, patient,
      seizure, taking, transported, wreck, xfer]}
  - signs: {type: RES-OC, points: 6}
  - signs: {type: RES-OC, points: 7, facts: [the ocean]}
  - signs: {type: RES-OC, points: 6, facts: [in difficulty]}
  - signs: {type: RES-OC, points: 5, facts: [the shore]}
  - signs: {type: RES-OC, points: 4, facts: [a swimmer], words: [diver, took]}
  - signs: {type: RES-OC, points: 3, facts: [a vessel, in the water, swept away], words: [cant get back, jetty, ocean,
      rocks, surf, waving, waving for help, yds]}
  - signs: {type: RES-OC, points: 2, facts: [a body part, a height or hollow, a hint of illness, a person, an impact,
      loose matter, major aircraft trouble, the water is moving], words: [atlantic, blown out, boogie, caught in,
      crab boat, foot, friend, head, knocked down, lost, off coast, offshore, paddleboarder, past, past the breakers,
      razor, rip, rip current, sea, slammed, sneaker wave, sucked, surfer, swimmer, tangled, too weak, uscg, water]}
  - signs: {type: RES-OC, points: 1, facts: [a child, a fire seen, a likely complaint, a perch, a rollover, a storm,
      a wound, an aircraft, an aircraft crash, cooking, firing, hauling, hot ashes, some way off, someone spoken of,
      still going, taking fire, wires], words: [aboard, arm, ashes, beach, board, bodega, buddy, carried, channel,
      child, clammer, cut, deck, dot, down, dragging, drifting, engine, firing, foaming, goat rock, grandpa, half,
      heavy, island, kayak, ledge, lift, mayday, mile, min, mom, mussel, not surfaced, paddler, picker, pilot, point,
      pot, pulled, pulled out, pushed, red, rock, salmon creek, scattered, shoreline, sister, son, standing, stuck,
      surge, swell, swept, tide, toddler, touching, toward, uncle, wash, washed off, waving arms, wing, woman, yelling]}
  - signs: {type: RES-SW, points: 5}
  - signs: {type: RES-SW, points: 5, facts: [in difficulty, moving water, trapped]}
  - signs: {type: RES-SW, points: 4, facts: [a fast flow, a swimmer, a vehicle in the water, floodwater, swept away,
      the water is moving, water], words: [boiling, current]}
  - signs: {type: RES-SW, points: 3, facts: [a fall, a law operation, a perch, a person, running water, stuck,
      water at the door], words: [dam, ford, mid, on roof, pushed, rock, stranded, tuber]}
  - signs: {type: RES-SW, points: 2, facts: [a body part, a driver, a structural part, a tree, a vehicle, hauling,
      upended], words: [along, arm, bank, below, branch, bridge, carried, carrier, chute, clinging, cooler, downstream,
      face, family, fast, flood channel, flooded, floodwater, flow, foot, hanging on, hanging onto, head, holding,
      inside, irrigation, male, now in, past, pinned, rapids, river, shoved, stop sign, strong current, swept, truck,
      under, wade, yelling]}
  - signs: {type: RES-SW, points: 1, facts: [a boat crash, a building threatened, a child, a collision,
      a confined space, a difficulty, a fence, a hint of illness, a road, a road hazard, a rollover, a severe collision,
      a small object, a vehicle off the road, a water problem, an electrical source, an impact, caught by a limb, down,
      filled, in the water, loose matter, minor aircraft trouble, off the road, someone beneath, someone spoken of,
      sprinklers, the shore, wires], words: [above door, across, after dog, against, barely, bend, boy, broke, canal,
      cant get out, carried downstream, caught in, chase, child, clear, couple, dad, drain, driver, drove, fast current,
      fell, fence, filling, fisherman, flipped, floating, gave way, going downstream, got away, gravel bar,
      hanging from, heading, hiker, horse, husband, kayak, keeps, kids, knocked down, lady, leg, levee, losing, lost,
      mail, man, minor, moving, mva, neck, part, pickup, pier, pipe, porch, pulled, pulled into, quick, racing, rail,
      rancher, rip, rising, rolled, rope, running hard, rushing, rushing water, screaming, sideways, slid into, slipped,
      snag, stalled, steps, strainer, stuck, swimmer, to windows, took, tree, tried, valley, van, waders, watch, water,
      window, woman, xing]}
  - signs: {type: RESCUE, points: 7}
  - signs: {type: RESCUE, points: 7, facts: [trapped]}
  - signs: {type: RESCUE, points: 6, facts: [a collapse of a structure, a confined space, buried, hard to reach]}
  - signs: {type: RESCUE, points: 5, facts: [a height or hollow, aloft, machinery]}
  - signs: {type: RESCUE, points: 4, facts: [a perch, a severe collision, more than enough patients for an MCI, sinking,
      stuck], words: [bluff, crumbling, edge, engulfed, frame, logger, old well, under]}
  - signs: {type: RESCUE, points: 3, facts: [a fall, a high mechanism, a person, a technical rescue, a technician,
      a trail, an elevator, coming to ground, digging, gas outdoors only, in difficulty, several patients, still water,
      through the ice, wild land], words: [beams, bedroom, beneath, boots, bottom, bottom of ravine, cant go up or down,
      climbing, collapsed, crushed, ditch, down, dropped, dry, elevator shaft, fell, fell down, flattened, floor,
      going down, house, hunter, jammed, ledge, leg, man, mechanic, men, mtn biker, nail salon, over embankment, pile,
      pinned in, pinned under, plant, sewer, shaft, stalled elevator, still in, tank, threatening to jump, thru the ice,
      tide, top of, tree trimmer, window washer, worker, wound]}
  - signs: {type: RESCUE, points: 2, facts: [a boat crash, a body part, a large vehicle, a manhole, a road hazard,
      a rollover, a stand, a structural part, a tree down, a vehicle off the road, a vessel, burning vegetation,
      caught by a limb, caught in machinery, down, in the water, indoors, lived in, loose matter, on foot or bicycle,
      someone beneath, someone buried, someone spoken of, the ocean, the shore, vegetation on fire], words: [arm,
      asthma attack, atv, balcony, bass boat, below, block, boom, break, brewery, bridge, bucket, cab, cage, cant climb,
      cant move, capsized, car, caught in, caved in, chest, child, climber, collided, conveyor, coworkers, cracking,
      cut off, cylinder, digging, driver, dump truck, employee, femur, fisherman, foundation, ft up, gave way,
      grain bin, halfway, hand, hanging in harness, harness, harvester, headlights, hiker, hip, hopper, hurt, injured,
      inside, lake, lift, lives there, log, log truck, lying on, man down, mill, mudslide, old, on foot, on top of,
      operator, overpass, passed out, ped, picker, plumber, pulled into, quake, ranch, redwood, release, reservoir,
      ride, rolled, roots, rope, slab, slid off, slide, slumped over, squeezed, steel, steep, still inside, storm,
      stranded, taking on water, tech, thru, told, tracks, trail, trailer park, trapped, trench, trouble breathing,
      truss, underneath, up to, upside down, vault, vests, voice, wall, waving, woman, yelling]}
  - signs: {type: RESCUE, points: 1, facts: [a building, a business, a camper, a child, a collapse, a collision,
      a crash, a crowd in a collision, a dangerous chemical, a fence, a fight to put it out, a garage,
      a hint of illness, a large object hit, a law agency, a life threat, a likely complaint, a liquid, a liquid spill,
      a load or tires, a medical complaint, a mishap, a patient, a patient ashore, a pedestrian struck, a road, a room,
      a storm, a structural part reached, a structure catching, a train, a tree, a vehicle, a welfare check,
      a whole building, an age, an arranged event, an explosion, an impact, an injury, contents alight, damage, far off,
      furniture outside an appliance, getting up, heavy plant, ill or hurt, inside a building, inside a structure,
      joined on, major aircraft trouble, off the road, open country, rubbish, something came down, still burning,
      still going on, still inside, the letters CO, upended, vegetation, water, wires], words: [above, access, against,
      answered, at practice, attendant, back of, back room, backed, baler, bales, beach, bean, bed, behind, bin,
      blew over, board, boat, boy, branch, broke, brush, buried, camper, cant breathe, cant get, cant get out,
      cant get to him, cant get to shore, carry out, case, catching, ceiling, cellar, chain, chest pain, chicken house,
      chimney, cistern, clear of, cliff, clinging, clothes, compost, contractor, corn, could not, counselor, cove,
      crying, dance, dangling, deck, dirt, dizzy, down embankment, dozens, dozer, driveway, drove into, dry creek, duct,
      either, elbow, eleven, end of, escalator, evacuate, everywhere, failed, far, farmer, feed, fell off jack, first,
      folded, force, forearm, fort ross, freight, friend, front of, game, garbage truck, gate, girlfriend, goats, goes,
      going, granite, grate, gravel, gravel truck, guardrail, gully, gun, guy, hair, hanging, hanging by, hanging from,
      having, haystack, held, high voltage, hill, homeless, horse, hrs, huge, hull, hung, in harness, inj, it out,
      jack slipped, jacket, janitor, jon boat, jumping, lab, landscaper, law, law fire, lbs, lead, level, limb,
      lost load, mad, maint, mall, mid, mine, missing, mixer, moved, movers, muddy, no veh access, nowhere, numb,
      offshore, on rocks, oncoming, over the side, painter, party, patient, people, pier, pinned, planks, platform,
      plus, pob, pump, racks, rail, ravine, rebar, rescue, retaining wall, right, roof, roof collapsed, safe, safety,
      sand, sawmill, scaffold, septic, set, shelf, sheltering, shirt, shoulder, side by side, sidewalk, single,
      sinkhole, sinking, site, ski boat, slid into, slipped, snag, soiled, solar, son, sonoma, span, speed, speedboat,
      stack, stage, standing, still in it, still in veh, stopped, strapped, stuck, surfaced, suv, swallowed, swing,
      teen, teeth, thigh, through, thrown, tied, tight, timber, tipped, toddler, tongue, took, tools, top, tour,
      transported, tree, trunk, tunnel, twisted, upside down in harness, utv, warehouse, water, wedged, welder, whole,
      woods]}
  - signs: {type: SER-AA, points: 5}
  - signs: {type: SER-AA, points: 8, facts: [an agency assist]}
  - signs: {type: SER-AA, points: 5, facts: [a lift assist, a spill under the limit, an agency]}
  - signs: {type: SER-AA, points: 4, facts: [a fire crew, a lockout, an agency asking, earlier], words: [manpower]}
  - signs: {type: SER-AA, points: 3, facts: [an animal alone, hauling, loose matter], words: [borrow, crew, ladder,
      removal]}
  - signs: {type: SER-AA, points: 2, facts: [a building, a flooded building, a great deal, a law agency,
      a past collision, a road, a small object, a tree down, a whole building on fire, an ambulance alone, fuel gas,
      hazmat named, mutual aid, nobody hurt], words: [animal control, bariatric, blocking, bolt, coroner, cut off,
      cutters, deer, engine, fire, flooded, force, gas meter, gate, iron, medevac, neighbors, park, pt down,
      public works, reading, roof, routine, scene lighting, set up lz, site, stage, stuck, taser, underpass, vacant lot,
      work]}
  - signs: {type: SER-AA, points: 1, facts: [a building on fire, a fence, a fire in something named, a fire seen,
      a large vehicle, a liquid, a liquid spill, a patient, a patient ashore, a perch, a road hazard, a room, a spill,
      a stand, a structural part, a tree, a whole building, an active fire, an ambulance, an animal, an assault,
      an encampment, an injury, an odor, another county, down, filled, fire, floodwater, gas building up, ill or hurt,
      inside a structure, not lived in, only things down, outdoors, put out, smoke from something else, stuck, water],
      words: [aco, acres, air, answered, antifreeze, barn, brush, burned out, calm, camera, carried, cat, chp, city,
      cliff, code, couch, cover, door, down, ems, fan, fatal, forced entry, garage, gas co, gym, hand, high school,
      hospice, hydrant, in custody, inspection, intersection, involved, key, key broke, last week, light, lot, main,
      medic, mutual aid, needs hand, next county, no transport, oil, on scene, out of, patient, patrol, pharmacy, photo,
      police, public, pump out, pvt, quarts, req fire, scene, scene secure, secured, set, skunk, slick, smoke, standby,
      station, stolen, storm drain, tangled, tender, tent, thermal, town, transported, tree, truck, unoccupied, use,
      wants fire, washdown, water dept, wildland fire, wks]}
  - signs: {type: SER-PA, points: 7}
  - signs: {type: SER-PA, points: 7, facts: [a lift assist, a lockout, a small service, a water problem, nobody hurt]}
  - signs: {type: SER-PA, points: 5, facts: [an elevator], words: [fine, locked out]}
  - signs: {type: SER-PA, points: 4, facts: [a public assist named, a vehicle in the water, an animal, getting up,
      stuck, trapped, water that is not moving], words: [chirping, died, ducklings, finger, keys locked, locked,
      pipe burst, storm drain, switching]}
  - signs: {type: SER-PA, points: 3, facts: [a battery, a fall, a garage, a hint of illness, a medical device,
      a patient, a smoke detector, aloft, an animal alone, chirping, water below the door], words: [assist, bariatric,
      bathroom, cant get, cant get out of bathtub, car, cat, dead, disabled, elderly, elevator, home, jammed, key,
      lift assist, locked in, okay, owner, power, reach, req fire, ring stuck, rising, snake, swap, water heater,
      wheelchair, yom]}
  - signs: {type: SER-PA, points: 2, facts: [a confined space, a fence, a fire crew, a flooded building, a home,
      a medical alarm, a spill, an age, caught by a limb, floodwater, furniture, in difficulty, in the water, lived in,
      not moving, on foot or bicycle, out of service, someone inside, water], words: [ambulance crew, asleep, baby,
      basement, battery, bench, bottle, broke, cant get up, carried, chair, changing, client, days, door, from car into,
      ft up, garage, halfway, help up, house, knee, ladder, latched behind, lift, lockout, manpower, meds, memorial,
      mom, mother, night, no medical issues, not ill, on scene, painful, power chair, pt down, pump, purse, quit, ramp,
      rattler, rattlesnake, recliner, rising from, robe, rp outside, sat, shut, sitting, smoke det, stair lift, stalled,
      standing water, steps, strong, stuck, taking water, toy, under the trailer, underpass, uninjured, up a tree,
      waist, walker, widow, wife, wildfire]}
  - signs: {type: SER-PA, points: 1, facts: [a building, a camper, a care facility, a child, a fire alarm,
      a fuel source, a great deal, a large object hit, a leak, a liquid spill, a load or tires, a perch, a person,
      a room, a smoky building, a structural part, a swimming pool, a tree down, a vehicle, a whole building, an alarm,
      an ambulance, an ambulance alone, an appliance, damage, down, furniture outside an appliance, inside a building,
      inside a structure, major aircraft trouble, no fire or smoke, outdoors, set off by mistake, something fallen,
      sprinklers, wild land], words: [accidentally, all fine, animal control, apt, at window, avail, balcony,
      ball field, batt, bed, below doors, bike, bird, blind, breathing, burnt popcorn, busted, calm, cant free,
      cant get down, cant get out, center, child, chimney, cliff, co detector, coiled, cool, couple of, creek, deep,
      deputy, detector, dialysis, discharged, dock, doesnt know where, doors jammed, dormitory, down, driveway,
      elderly male, empty, engine, engine compartment, feed, floor, flow alarm, force, garage door, garden, gas station,
      gate, grn, gushing, hand, heavy, help back, help getting, hubcap, hurts, husband, ifo, in car seat, in culvert,
      in the trees, inside, invalid assist, knob, last, laundry rm, lbs, lift only, limb, lives in, lockbox,
      locked keys, lost, low, low battery, main, min, missed, needs lift, no amb, no distress, no emergency,
      no medical need, no power, non emerg, not moving water, not sick, nothing hurts, number, off toilet, otis, out of,
      paper, pilot, playing, plugged, porch, pushed, pvt, removed, resident, returning, road flooded, routine, running,
      same as, school, scooter, sewage, shade, shed, side door, side yard, silver, sink, slid off, slider, soap, spouse,
      stairs, stalled elevator, standing, stay, stuck inside, swing, swollen, target, to bed, to wheelchair, toddler,
      toilet, traffic, trailer, trapped, treated, tree, tree trimmer, trunk, tub, tuesday, under, unloading, unlocked,
      usual, valve, vault, veh, watch, water heater leaking, water in basement, water still, wedged, wks, xfer, yof]}
  - signs: {type: SER-SB, points: 4}
  - signs: {type: SER-SB, points: 8, facts: [an arranged event]}
  - signs: {type: SER-SB, points: 7, facts: [a standby]}
  - signs: {type: SER-SB, points: 6, words: [standby]}
  - signs: {type: SER-SB, points: 5, facts: [an ambulance]}
  - signs: {type: SER-SB, points: 4, words: [engine]}
  - signs: {type: SER-SB, points: 3, facts: [an agency assist], words: [bls, days, finish, fireworks show, hand,
      high school, site]}
  - signs: {type: SER-SB, points: 2, facts: [a fire crew], words: [ambulance, crew, demo, ems, football, game,
      homecoming, medevac, medic, music, prearranged, rest stop, rodeo, sat, stadium, to stand by, varsity]}
  - signs: {type: SER-SB, points: 1, facts: [a business, a crash, a likely complaint, a technical rescue, a transformer,
      a vehicle, an agency, an agency asking, an electrical source, gas equipment, only things down, outdoors, outreach,
      vegetation], words: [athletic, bike, bonfire, booking, brush, cal fire, case, cover, coverage, crash, detailed,
      filming, gas meter, line, no emergency, park, practice, present, principal, pulled, ride, rig, saturday,
      standing by, tractor, truck, vault, vets, wedding]}
  - signs: {type: STAB, points: 5}
  - signs: {type: STAB, points: 10, facts: [a stabbing]}
  - signs: {type: STAB, points: 6, facts: [a blade]}
  - signs: {type: STAB, points: 5, words: [stabbed]}
  - signs: {type: STAB, points: 4, words: [another, blade, chest, knifed, neck, stabbing]}
  - signs: {type: STAB, points: 3, facts: [a body part, a person, violence], words: [carving, mult, slashed, sliced,
      stab wounds]}
  - signs: {type: STAB, points: 2, facts: [a blade in, a hint of illness, a medical complaint, a patient,
      a patient ashore, a swimming pool, a wound, at the county airport, ill or hurt, someone spoken of], words: [abd,
      armpits, bad, bar, bus, clerk, cut, driver, elbow, guy, hard, hole, knife, left, machete, male, out of, outside,
      patient, poked, punctured, put, rage, ran, rps, shanked, stuck, wound, wrist]}
  - signs: {type: STAB, points: 1, facts: [a bodily feeling, a building, a building threatened, a child, a collapse,
      a difficulty, a driver, a landmark, a law agency, a lockout, a road, a vehicle impact, an agency, an ambulance,
      an assault, an injury, damage, inside a structure, lived in, on foot or bicycle, outdoors, the attacker gone,
      the county airport, too few patients for an MCI, trapped], words: [alley, ambulance, and then, argument, arm, atm,
      attacked, attacker, bandaged, banging, belly, birthday, blood, box cutter, by phone, camp, code, combined, cousin,
      cover, cut him, dad, dance, dishwasher, dizzy, drove, enter, face, female, fight, flank, fork, friend, game,
      gas station, gasping, given, goa, grabbed, guard, hall, heavy, holding, ice pick, in chest, in law, inmate,
      interpreter, jabbed, jogger, kids, knife fight, knife wound, lang, lung, mommy, mugged, noise, off meds,
      on ground, party, passing out, pinned, player, pool, porch, port, pump, rebar, rent, resident, restroom, ribs,
      room, roommate, sale, scene secure, scissors, screwdriver, sharp, shoulder, side, soaked, sob, speared,
      stabbing vict, stage for law, staggered, steak, sticking, still in, store, table, teen, thigh, thru, transit, txt,
      under, urgent care, victim, walker, wheezing, why, woke, woman]}
  - signs: {type: STRU-APPLIANCE, points: 5}
  - signs: {type: STRU-APPLIANCE, points: 4, facts: [an appliance alight, an appliance on fire, contained, indoors,
      machinery], words: [small]}
  - signs: {type: STRU-APPLIANCE, points: 3, facts: [a drum, a fire held, a fire in something named, an active fire,
      an appliance, fire, in an appliance], words: [air fryer, basket, door, dryer, flames, glass, laundromat, locked,
      machine, on fire, toaster oven, unit, unplugged]}
  - signs: {type: STRU-APPLIANCE, points: 2, facts: [a fire and inside, a fire indoors, a great deal, a home,
      a room on fire, a smoky building, contents alight, flames, inside a building, inside a structure, still burning],
      words: [back of, break room, cleaning, closed, counter, drawer, drum, electrical, fridge, ignited, kept,
      microwave, motor, not extend, oven, pellet stove, rubber, shut, slot, staying in, stone, student, towel, wall]}
  - signs: {type: STRU-APPLIANCE, points: 1, facts: [a building on fire, a fire that is out, a fire that is over,
      a fireplace, a leak, a room, an agency, an electrical fault, electrical, hauling, house wiring, loose matter,
      major aircraft trouble, no fire or smoke, put out, setting alight, smoke from something else, smoke in a building,
      smoke seen], words: [apple, apt, attendant, away from, basement, beer, behind, box, breaker, burner, caught fire,
      cedar, coming from, compressor, concrete, confined to, contained, contained to, control panel, cycle, deer,
      dishwasher, dormitory, front, garage, grease, hopper, in there, inside, kettle, kitchenette, landlord, left, lit,
      loader, meat, patio, pipe, pizza, refrigerator, rolling, sink, smells like, smokey, smothered, sorority, stay,
      to bed, washer motor]}
  - signs: {type: STRU-CHIMNEY, points: 3}
  - signs: {type: STRU-CHIMNEY, points: 6, facts: [a chimney]}
  - signs: {type: STRU-CHIMNEY, points: 5, facts: [a chimney alight, contained], words: [chimney]}
  - signs: {type: STRU-CHIMNEY, points: 4, facts: [a chimney on fire, a fire held, arcing], words: [flue]}
  - signs: {type: STRU-CHIMNEY, points: 3, facts: [a fireplace, fire, flames], words: [burned, flames, red, roaring,
      sounding, sparks, stack]}
  - signs: {type: STRU-CHIMNEY, points: 2, facts: [a fire in something named, a home, a large vehicle, a tended burn,
      an active fire, indoors, lived in, no fire or smoke, rubbish], words: [above, burning up, embers, glow, house,
      metal, paper, passerby, pellet stove, stove, vents, year]}
  - signs: {type: STRU-CHIMNEY, points: 1, facts: [a building, a crowded vehicle, a home alarm maker, a landmark,
      a person, a train, a whole building, down, embers, far off, in difficulty, inside a building, inside a structure,
      setting alight, smoke from something else], words: [across from, bird, bottom, burning, camera, cap, chunks, cool,
      creosote, damper, den, dropped, everyone out, fire, fireplace, frame, heavy, inside, jet, light smoke, nest,
      nowhere, okay, on fire, roman candle, room, shooting, top, touching, turned, wrapped]}
  - signs: {type: STRUC, points: 8}
  - signs: {type: STRUC, points: 6, facts: [a building threatened]}
  - signs: {type: STRUC, points: 5, facts: [heavy smoke, lived in], words: [barn]}
  - signs: {type: STRUC, points: 4, facts: [a fire beyond its source], words: [door hot, full of smoke, lives in,
      mobile, place, woodpile]}
  - signs: {type: STRUC, points: 3, facts: [a building in flames, a building on fire, a camper, a fire indoors,
      a garage, a medical device, a room on fire, a smoky building, a structural part, a structure catching,
      a structure reached, a whole building on fire, an active fire, contents alight, fire, flames, joined on, smoke,
      smoke from something else, smoke in a building, smoke seen, smoke through the vents], words: [bay, black, burning,
      burns, carpet, caught, ceiling, ceiling tiles, door, flames showing, floor, fryer, getting thicker, getting worse,
      going, going up, homes, in flames, lamp, level, on fire, pantry, parking structure, propane tank, screaming,
      shaking, shop, smoke pouring, structure, upstairs, wheelchair, window, woke, workshop]}
  - signs: {type: STRUC, points: 2, facts: [a building, a chimney, a chimney on fire, a cooking hood,
      a fire in something named, a fire seen, a home, a room, a structural part reached, a vehicle alight,
      a vehicle on fire, a whole building, an alarm company, an explosion, caught alight,
      furniture outside an appliance, house wiring, inside a structure, rubbish on fire, smoke in the structure,
      spreading, taking fire], words: [ablaze, across, against, alarm co, apt, apt bldg, attic, back of, basement,
      bathroom, bedroom, below, between floors, boarded, brush, burning down, camper, cant see across, canyon, carport,
      chicken coop, church, closet, crackling, dbl wide, deputy, doorknob, duplex, eaves, embers, employee, evacing,
      evacuating, fire, flames, garage, garage door, hair, half, hall, hallway, hazy, hot, houses, in there, inside,
      kitchen, laundry rm, lift, lit up, melted, mobile home, mom, neighbors, oily, on roof, out front, overhang,
      pallets, paneling, poultry house, property, put out, recliner, roof, side of, single wide, smoke, smoke showing,
      spread to, stairs, steps, stored, subdivision, thick, torch, trailer park, unk source, up into, upgrade, user,
      victorian, warehouse, well involved, went up, woke up]}
  - signs: {type: STRUC, points: 1, facts: [a building filled, a business, a child, a commercial system, a drug smoked,
      a fence, a fence alight, a fight to put it out, a fire alarm, a gas leak, a hot wall, a landmark,
      a large object hit, a large vehicle, a liquid, a numbered lot, a smell of smoke, a smoke detector, a storm,
      a tended burn, an alarm, an appliance, an appliance alight, an appliance on fire, an illegal burn,
      an odor check named, an unknown source, arcing, at the county airport, burning again, burning debris, down,
      escaped, filled, furniture, gas equipment, getting up, indoors, inside a building, on foot or bicycle,
      open burning, rubbish, setting alight, someone in the fire, someone inside, sprinklers, still burning,
      still inside, stuck, taking hold, the county airport, vegetation on fire, water at the door, water below the door,
      water flow, wild land, wires], words: [above, acct, acetylene, acres, address, all out, almost to, ammo, ansul,
      arcing, ashes, asleep, attached, attached to, backed into, backyard, balcony, barking, barrel, bath, bed, behind,
      bigger than, bldg, block, bunk, burned, burner, burning now, burning up, callback, cam, camp, cant get,
      cant get down, cant get out of bed, care home, casa, cat, charged w smoke, charger, chicken house, clerk,
      climbing wall, coming from, coming out, coming out of, commercial, cooking off, corner, corral, cottage, coughing,
      daughter, declined, dental office, desk, diff, dining, dollar general, downstairs, dresser, driveway, dropped,
      dryer, dumpster, earlier, ebike, elec blanket, end, engulfed, equipment, everybody, everyone out, everywhere,
      extended into, face, feed, feed store, fell, female, fence, filling w smoke, fire sprinklers, flames out,
      flames up, flash, flickering, floor vents, flue, frame, front door, frontage, ft from, full time, fully involved,
      fumes, furniture store, gable, garden, get to, going good, going off, gone, granny unit, guest, hand, hash,
      hay barn, haze, heat, heavy, heavy smoke, hit, hood, horse, hose, house, husband, hydrant, illegal burn,
      in back of, in front of, in the hood, in the wall, incense, interpreter, involved, keyholder, landed on, laundry,
      leaving, left on, lightning, lint, loft, loud boom, main, medical, mill, motel, motorcycle, motorhome, moving,
      mult calls, next to, nite, no answer at premise, noise, noticed, now burning, nursing home, odor invest, on floor,
      on oxygen, ours, out back, outlet, owner, paint, pan, parking garage, patio, pole barn, post, prairie, put it out,
      quema, racks, rear of, register, responder, rolling, row home, running, running up, second, self, service drop,
      several, shattered, shed, shelves, side, siding, singed, sleeping, slider, slope, smoke det, smoke filling,
      smoke rolling, smoking, solar panels, space, space heater, spreading, sprinkler, sprinklers going off, squatters,
      stable, stairwell, started, starting to go, still going, still in there, stove top, taped, tenant, tesla,
      thick smoke, thruout, tile, tipped, tipped over, tire shop, tobacco, told, top, trying to, under, under door,
      under house, unit, up against, update, use, vacant, venting, view, wall, wall behind, wall is hot, weatherhead,
      whole, wind, wing, wood, wood frame, woods fire, woodstove, yds, yelling, yesterday]}
  - signs: {type: STRUW, points: 1}
  - signs: {type: STRUW, points: 7, facts: [an upgrade asked for]}
  - signs: {type: STRUW, points: 5, facts: [a working fire]}
  - signs: {type: STRUW, points: 4, facts: [a whole building on fire]}
  - signs: {type: STRUW, points: 3, facts: [a building on fire, a room on fire]}
  - signs: {type: STRUW, points: 2, facts: [a whole building, an active fire, flames], words: [dwelling, upgrade]}
  - signs: {type: STRUW, points: 1, facts: [a building, a fire in something named, a fire indoors, a home, fire,
      inside a building], words: [arrived, on scene, single story, working fire]}
  - signs: {type: TC, points: 7}
  - signs: {type: TC, points: 5, facts: [a crash, everyone out, several vehicles]}
  - signs: {type: TC, points: 4, facts: [a collision, a road crash, nobody hurt, pain], words: [driver out, lips,
      motorcycle, shaken, tapped]}
  - signs: {type: TC, points: 3, facts: [a blow, a driver, a vehicle, injuries unknown, off the road], words: [accident,
      blocking, bollard, bumped head, climbed out, collision, detection, drive thru, entrance, eval, everyone,
      fender bender, impact, jeep, open line, pain, passenger, rear ended, rider, sedan, sitting, spun out,
      standing outside, stopped, unk inj, upright, whiplash, wreck]}
  - signs: {type: TC, points: 2, facts: [a fuel source, a hydrant hit, a landmark, a mishap, a road, a small object,
      a vehicle impact, an impact, ill or hurt, landscaping, minor aircraft trouble], words: [airbags, all occs out,
      arguing, back pain, backed into, brake, bridge, bump, bumper, car, city bus, civic, clipped, corner, cow, crash,
      crying, cycle, dazed, deer, driver, enroute, everyone out, fluids, forehead, gas station, glass, hedge,
      horn stuck, hurts, ice, ifo, in front of, in roadway, inj, insurance, iphone crash, knee, landscape, lexus, light,
      limp, mailbox, merge, minor, mom, mph, mva, occupants, okay, on its wheels, opened door, panic attack, parked car,
      parking lot, passerby, plots, pregnant, prius, rearended, retirement, rider thrown, roundabout, school bus,
      scraped, screech, sideswipe, skin tear, snowbank, sore, stop sign, teen, uber, versus, wants checked, wet, wrist,
      yof]}
  - signs: {type: TC, points: 1, facts: [a bodily feeling, a body part, a camper, a crowd in a collision,
      a large vehicle, a law agency, a likely complaint, a load or tires, a medical alarm, a motorcycle, a patient,
      a patient ashore, a perch, a person, a roadside object hit, a rollover, a transfer, a vehicle breakdown,
      a vehicle off the road, a water problem, a welfare check, a wound, an ambulance alone, an animal, an animal alone,
      an injury, damage, gas from a vehicle, no fire or smoke, not lived in, outdoors, set off by mistake, struck by,
      too few patients for an MCI, upended, wiring outdoors], words: [accord, ago, airbags deployed, all out, all over,
      alone, along, ambulatory, another, antifreeze, arm, at scene, bag, black, bleeding, blew, blood pressure, boat,
      boat ramp, both out, buick, bumped, cable barrier, campground, center divide, claim, clear of, clearance,
      clubhouse, collided, comp, confused, construction, contact, coolant, crash notification, creek, dam, daughter,
      delivery, dizzy, doors open, each, elderly, elderly male, engine, equinox, evaluated, exit, facing, failed, farm,
      feed store, feels, fence, fine, ford, glanced, going to, golf cart, got out, grn, grounds, gry, guardrail, hand,
      headache, high school, hill, hit, hit gas instead, honda, hood, house, hung up, hydrant, hydroplaned,
      hyperventilating, in car seat, injuries unknown, intox, jackknifed, kept, lac, lady, leaving, left, left turn,
      low, marina, mc down, mirror, mod, moped, neck, next to, nfd, notification, occs out, off line, off the road,
      offramp, on board, on road, on scene, on shoulder, on side, operator, outlet, outside, paint, parking garage, pia,
      pickup, preg, radiator, rail, rain, ram, ran into, rear ender, released, req fire, roadway, rolled, school,
      scooter, scratches, seatbelt, self extricated, shaky, shop, sideswiped by, slid on ice, slow, sm cut, solo veh,
      somewhere, speed, squad, standing by, steam, stiff, still in, stony point, stumbling, suv, tacoma, tahoe, tangled,
      tap, tapped by, taxi, tesla, thats, thru, tire, todd, tools, total, tow truck, tractor, trailer, two vehicles,
      uhaul, van, vineyard, waiting, walking around, windshield, wires, wrecker, wrong, xfer, yom]}
  - signs: {type: TC-EX, points: 7}
  - signs: {type: TC-EX, points: 7, facts: [trapped]}
  - signs: {type: TC-EX, points: 5, facts: [extrication named]}
  - signs: {type: TC-EX, points: 4, facts: [a crash, a severe collision, a vehicle off the road,
      more than enough patients for an MCI], words: [driver not, pedals]}
  - signs: {type: TC-EX, points: 3, facts: [a collision, a high mechanism, a large object hit, a large vehicle, a road,
      a road crash, a rollover, a utility pole, a vehicle, buried, several vehicles, someone beneath, still inside,
      stuck], words: [broadsided, cab, cant get, cant move, crossing, dash, doesnt know where, doors jammed, entraped,
      fwy, guardrail, impaled, mva, on its top, passenger, pileup, pinned by dash, pushed, rollover, semi, side of,
      smashed, spinning, steering wheel, tbone, tumbled, wreck]}
  - signs: {type: TC-EX, points: 2, facts: [a driver, a fall, a fire seen, a life threat, a person,
      an electrical source, an impact, head on, indoors, only things down, someone inside, upended, water at the door],
      words: [abutment, accident, against, airbags, all over, axle, bent, blocked, bottom, bridge, bystanders, car,
      concrete, door, driver, drivers side, first, flew, flipped, fracture, guy wire, head on, headlights, held,
      high speed, hit, hurt, in culvert, injured, inside, intrusion, jaws, landed on, leg, log, metal, mtn, nose,
      on top of, overpass, part, pickup, pin in, pulled, roll over, rolled once, roof, seatbelt, sedan, slid, slid off,
      speed, still in, still in it, suv, t bone, teen, through, thrown, to the seats, trapped, under, unresp,
      upside down, water tender, went under, woods]}
  - signs: {type: TC-EX, points: 1, facts: [a blow, a body part, a collapse of a structure, a crowd in a collision,
      a crowded vehicle, a hint of illness, a likely complaint, a load or tires, a mishap, a patient, a perch,
      a road hazard, a structural part, a tree, a vehicle alight, a vehicle impact, a vehicle on fire, an agency asking,
      an animal, an animal alone, an injury, an unknown source, another county, blown, capsized, caught by a limb,
      coming to ground, damage, digging, down, ill or hurt, in difficulty, in the water, injuries unknown, knocked over,
      many callers, off the road, open country, someone not moving, still going on, wild land], words: [access, amtrak,
      arcing, arm, awake, back of, backhoe, bad, bank, bar, barrel, belly, belt, big rig, blaring, bleeding, blew, body,
      brakes, buckled, bus, came down, camry, canal, cant climb out, cant get door open, cant get out, carrier, casino,
      caught under, center, check on, chest pain, convertible, counts, crash, crashed, critical, crushed, crushed in,
      crv, curve, cut on, dam, dashboard, divider, doors wont open, down, drug, dump, dump truck, duty, ejected,
      entrapment, everybody out, everywhere, extrication, feet, female, fender bender, flatbed, floorboard, fog, folded,
      forester, freightliner, front, front of, full speed, fuse, fusion, gin, girl, gone, half, hanging by, hatchback,
      head, headon, hit by, hood, horse, hurting, hwy speed, icy, in road, in the trees, interstate, into vineyard,
      iphone crash, jammed, jeep, kia, kick, kids, kind, lady, landed, lap, large, last night, laying in, least, leave,
      ledge, left, left turn, light pole, lines, log truck, loose, male, man, middle, moaning, moving, mph,
      not responding, oak, occupants, officer, on its side, on scene, oncoming, operator, orchard, out back, out of,
      out of car, overturned, pain, passed, patient, pen, people, pinned, point, prying, pts, ran, ran over, rear,
      rear of, rolled, rolled into, roof caved in, roof peeled, scattered, screaming, seat, sensor, several, shoved,
      side, sky, slide, slumped, so req, sparks, squashed, star, staying in, still hearing, still inside, stopped,
      straight, stuck, stuck inside, tacoma, third, thru, tipped, tipped over, tire, together, top, top of, tore,
      tossed, tour bus, traffic, tree, truck, trunk, trying to, turned, turned over, under semi, underneath, unk inj,
      van, versus, victim, voice, w pin, walking around, waving, wedged, went off, wheels, wheels up, whole, window,
      windshield, wine, woman, wrapped around, wreckage, xing, zone]}
  - signs: {type: TESTFIRE, points: 5}
  - signs: {type: TESTFIRE, points: 8, facts: [an alarm test, out of service]}
  - signs: {type: TESTFIRE, points: 6, words: [offline]}
  - signs: {type: TESTFIRE, points: 5, facts: [an alarm], words: [fire drill, until]}
  - signs: {type: TESTFIRE, points: 4, words: [alarm, annual, doing, panel, taking, test, til]}
  - signs: {type: TESTFIRE, points: 3, facts: [a business, a fire alarm, sprinklers], words: [acct, disregard signals,
      fire alarm, hrs, on test, put, repair]}
  - signs: {type: TESTFIRE, points: 2, facts: [a building, a care facility, a hint of illness, a landmark,
      a technician], words: [apt, do not dispatch, engineering, having, hospital, inspection, notified, oos,
      out of service, place, quarterly, sprinkler, three, today, tried]}
  - signs: {type: TESTFIRE, points: 1, facts: [a home, a whole building, hauling], words: [afternoon, case, city hall,
      detector, dispatch, done, draining, drill, exercise, fire watch, hall, horns, horns strobes, life, log, mgr,
      monitored, north, nursing home, out of, practice, pulled, purpose, replacing, residence, ringing, service,
      set off, signal, smoke alarm, smoke head, sounding, swap, system on test, tech, tenant, warehouse]}
  - signs: {type: VEG, points: 5}
  - signs: {type: VEG, points: 4, season: fire}
  - signs: {type: VEG, points: 7, facts: [many callers]}
  - signs: {type: VEG, points: 5, facts: [unusual weather]}
  - signs: {type: VEG, points: 4, facts: [vegetation], words: [got away, new start]}
  - signs: {type: VEG, points: 3, facts: [a burn out of control, a height or hollow, a storm, a trail, a tree,
      an area in acres, arcing, burning vegetation, fire, flames, open burning, smoke, spreading, vegetation on fire,
      vegetation reached, wild land], words: [above, brown column, brush, chain, climbing, crowning, dragging, dry,
      dry grass, eucalyptus, going up, grass, hill, meadow, median, moving, mower, quick, running, sky, sparks,
      spreading, started, timber, uphill, veg, weeds]}
  - signs: {type: VEG, points: 2, facts: [a building in flames, a distant view, a fire in something named, a fire seen,
      a large vehicle, a significant fire, a tended burn, a transformer, an active fire, an impact, burning debris,
      caught alight, escaped, far off, heavy plant, heavy smoke, open country, rubbish on fire, smoke from the land,
      still burning, still water, taking fire, taking hold, vegetation threatened], words: [acres, across, ash, base,
      behind, burned, burning, cheatgrass, chipper, cig, disking, down canyon, draw, east, fire, fire jumped, flames,
      forest fire, going now, gone, grove, growing, gusts, hard, header, hills, landed in, landfill, lantern, large,
      losing, manzanita, mile, moving fast, north, on fire, over the hill, pine, pole, pullout, range, reached, rock,
      season, sees fire, shoreline, size, slope, spot fires, spots, started fire, steep, stomped, straight, taking off,
      tall grass, thru, treetops, wide, wind, wks, yard]}
  - signs: {type: VEG, points: 1, facts: [a battery, a boat on fire, a building on fire, a camper, a column,
      a crowded vehicle, a fast flow, a fence, a fire reported out, a past fire, a perch, a planned burn, a road,
      a roadside object hit, a smell of smoke, a smoke check named, a train, a tree alight, a vehicle alight,
      a vehicle on fire, a whole building on fire, an animal, an animal alone, an electrical source,
      an electrical source alight, an encampment, at the county airport, embers, going off, landscaping, machinery,
      not lived in, on foot or bicycle, on the rocks, only things down, out of the water, past a fire line, rubbish,
      setting alight, some way off, spread to vegetation, the attacker gone, water, wires], words: [abandoned,
      across valley, alert camera, annadel, another, asthma, baler, bank, battery, beating, blackberries, blade,
      blazing, blew, boat, bounce, brown smoke, building fast, burn, burn barrel, burning now, cabinets, called to,
      campfire, campground, candle, cant stop it, capt, car, carried, cattle, caught, chaparral, chp, cigarette, column,
      community, control burn, corner, cow, creek, crew, cut, cutover, dark smoke, darker, deck, declaring, dirt,
      downstream, driving, drone, dry brush, dry field, dumped, east of, eng on scene, escape, escaped, est,
      extinguisher, fast, fence, fence line, fir, fire is out, flank, flare, full, fully involved, fuse, generator,
      getting away, getting bigger, geysers, going, got out, ground fire, guy wire, hay bales, hayfield, heading,
      hillside, holding, in the trees, it out, jumping, knob, landing, lanes, leaf pile, leaning, leave, levee,
      lightning, line, listed, lit, little, log truck, long, lookout, lost, lot, model, mos, mowing, mph, mtn,
      mylar balloons, neighbors, nest, next to, now burning, now in, now out, oak, oak woodland, oats, offshore,
      outside, palmettos, past, pasture, peak, pile, pine straw, place, plow, powerline, pump house, ranch, rancher,
      rapid, rekindle, reservoir, rest area, ridge, ridgeline, right, rip, river, roadside, running up the bank, semi,
      set, several, shore, shovel, side, siding, smoke, smoke check, smoker, smoking, snag, spotting, spotting across,
      standing, stay, string, strong, stuff, substation, summer, tank, target shooters, thistle, thought, threw, tipped,
      took off, toward, tracks, tractor, train, tree, trucker, walker, warning, wheat, whole, wider, wildland, wires,
      woods, xmas tree farm, yesterday]}
  - signs: {type: VEG-WINTER, points: 8, season: off}
  - signs: {type: VEG-WINTER, points: 4, facts: [burning vegetation, vegetation, vegetation on fire], words: [weeds]}
  - signs: {type: VEG-WINTER, points: 3, facts: [a burn out of control, a fire in something named, a tended burn,
      an active fire, escaped], words: [brush, burning, control burn, edge, grass, patch, small]}
  - signs: {type: VEG-WINTER, points: 2, facts: [a difficulty, a height or hollow, an area in acres, caught alight,
      fire, flames, open country, spreading, still water, vegetation reached, vegetation threatened, water, wild land],
      words: [calm, damp, dead grass, flames, green, leaves, little, low, mostly, on fire, quarter acre, size, size of,
      slow, smoldering, spreading, veg]}
  - signs: {type: VEG-WINTER, points: 1, facts: [a liquid spill, a load or tires, a planned burn, a significant fire,
      a spill, a trail, a train, a tree, digging, far off, in difficulty, landscaping, not lived in, not moving,
      off the road, open burning, outdoors, rubbish, setting alight, smoke from the land, taking fire, taking hold,
      the water is moving], words: [acres, across, along, area, bank, barely, behind, berry, beside, bigger than, bluff,
      burn, cattails, caught, creeping, dead, duff, dumped, embankment, feet, field, fire, ground, half acre, hay, hose,
      in ditch, leaf, leaf pile, length, levee, lit, meadow, moved, neighbors, not moving, oak, out back, pasture, pond,
      rain, slowly, smoking, standing by, strip, trail, underbrush, wood, woods]}
  - signs: {type: VEGW, points: 1}
  - signs: {type: VEGW, points: 5, facts: [an upgrade asked for]}
  - signs: {type: VEGW, points: 3, facts: [burning vegetation, vegetation], words: [fire]}
  - signs: {type: VEGW, points: 2, facts: [a fire crew, a fire in something named, a working fire, the water is moving,
      vegetation on fire], words: [city, engine, grass]}
  - signs: {type: VEGW, points: 1, facts: [a likely complaint, an active fire, an area in acres, fire, running water,
      water], words: [at scene, bump, creek, vacant lot]}
  - signs: {type: VEHF, points: 6}
  - signs: {type: VEHF, points: 5, facts: [a vehicle smoking]}
  - signs: {type: VEHF, points: 4, facts: [a vehicle alight, a vehicle on fire], words: [in street, minivan]}
  - signs: {type: VEHF, points: 3, facts: [a driver, a fire in something named, a motorcycle, a vehicle, everyone out,
      fire, flames, smoke], words: [auto, black, dash, far, golf cart, honda, hood, jumping, motorcycle, pickup,
      pulled over, ranger, started, underneath, went up]}
  - signs: {type: VEHF, points: 2, facts: [a column, a load or tires, a road, a small object, an active fire, an odor,
      arcing, hauling, heavy smoke, nobody hurt, not lived in, on foot or bicycle, outdoors, smoke outdoors,
      smoke seen], words: [banging, battery, bed, car, coming out of, curb, department, end, end of, exit, fire, flames,
      front, jeep, jetta, kia, locked, lot, moped, offramp, okay, old, on fire, on shoulder, onstar, owner, path, paved,
      plastic, plaza, ride, riding mower, sedan, smoking, suv, throwing, trapped, under hood, waiting]}
  - signs: {type: VEHF, points: 1, facts: [a battery, a crash, a fire and inside, a fire crew, a hint of illness,
      a landmark, a law agency, a road crash, an agency, an appliance on fire, no fire or smoke, rubbish,
      setting alight, smoke from something else, smoke in a building, spread to vegetation, stuck, taking hold,
      vegetation reached], words: [abandoned, and then, away from, backfired, bare, belongings, bldg, blew up, bmw,
      boat ramp, brake, burning, bus stop, cab, car wash, caravan, caught, caught fire, center divide, clear of, closed,
      column, concrete, corolla, cul de sac, dirt, dirt bike, dodge, dog, engine compartment, ft from, full,
      fully engulfed, fully involved, gas station, getting into, going, gravel, gravel lot, grill, grounds, guardrail,
      harley, house, intersection, jno, kohls, light, middle, motorist, muddy, occupants, older, open lot, out now,
      out of, outdoor, overheated, overpass, park, parking, pit, plowed, popping, prius, racks, rain, red, rt shoulder,
      seat, side by side, side of hwy, small, smoke, smoke pouring, smoking heavily, started fire, starting to go,
      steer, still burning, still flaming, stopped, stuff, subaru, subscriber, tacoma, toll, top of, trunk, trying to,
      unoccupied, up his truck, up the bank, veh, walmart, warm, well, wheel well, wheels, window]}
  - signs: {type: VEHFUL, points: 5}
  - signs: {type: VEHFUL, points: 6, facts: [a large vehicle]}
  - signs: {type: VEHFUL, points: 4, facts: [a crowded vehicle, a vehicle alight, a vehicle smoking], words: [cab,
      passenger, tractor trailer]}
  - signs: {type: VEHFUL, points: 3, facts: [a vehicle on fire, an active fire, flames, not lived in],
      words: [box truck, brakes, cement mixer, combine, driver out, hopper, rear, scales, tires]}
  - signs: {type: VEHFUL, points: 2, facts: [a confined space, a driver, a fire crew, a fire in something named,
      a fuel source, a road, a rollover, a vehicle, everyone out, fire, fuel gas, heavy smoke, loose matter,
      rubbish on fire, smoke, taking hold], words: [big rig, burning, cotton, deck, driving, engine compartment, flames,
      fwy, hauling, log truck, motorhome, on fire, on top, propane, rental, semi, travelers, truck stop, unit]}
  - signs: {type: VEHFUL, points: 1, facts: [a camper, a difficulty, a landmark, a load or tires, a severe collision,
      a vehicle off the road, an animal alone, caught alight, gas outdoors only, hauling, nobody hurt, outdoors,
      rubbish, setting alight, several vehicles, smoke seen, upended, vegetation reached], words: [catching, caught,
      caught fire, charter bus, city bus, dealership, driven, driver, dump truck, engine, fridge, fully involved,
      garbage truck, going, going into, hay truck, hydraulic, in flames, jumping off, kind, line, lit, load, on board,
      on the highway, operator, paper, paved, peterbilt, picker, pulled into, quarry, quarter, rest stop, safe,
      school bus, shoulder, smoking, stopped, student, traveling, trip, truck, unhooking, weigh, whole, winnebago,
      yard]}
