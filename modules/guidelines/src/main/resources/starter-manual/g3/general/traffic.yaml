# Vehicles, collisions and aircraft.
rules:
  - call-words:
      fact: a vehicle
      phrases: [vehicle, car, auto, automobile, sedan, coupe, hatchback, convertible, suv, van, minivan, pickup,
        pick up truck, truck, jeep, motorcycle, motorcyclist, moped, dirt bike, atv, utv, quad, golf cart, taxi, uber,
        ev, tesla, prius, honda, toyota, ford, chevy, chevrolet, nissan, subaru, bmw, mercedes, audi, lexus, dodge,
        hyundai, kia, mazda, volkswagen, vw, volvo, gmc, camry, civic, corolla, mustang, tacoma, engine compartment,
        under hood, dashboard, forklift, lawn mower, mower, carro, coche, camioneta, vehiculo, troca, vehicle engine,
        car engine, f 150, f 250, f 350, silverado, tundra, accord, altima, explorer, suburban, tahoe, buick,
        cadillac, chrysler, acura, infiniti, porsche, corvette, harley, hybrid, passenger vehicle, two door,
        four door, limo, side by side]
  - call-words:
      fact: a large vehicle
      also: [a vehicle]
      phrases: [semi, semi truck, semi trailer, semitruck, big rig, bigrig, tractor trailer, "18 wheeler",
        eighteen wheeler, bus, school bus, transit bus, tour bus, coach, box truck, box van, dump truck,
        garbage truck, trash truck, refuse truck, recycling truck, cement truck, cement mixer, delivery truck,
        ups truck, fedex truck, u haul, uhaul, tow truck, log truck, logging truck, hay truck, gravel truck,
        food truck, fuel truck, propane truck, tank truck, tanker, flatbed, commercial vehicle, commercial truck,
        large vehicle, large truck, heavy equipment, tractor, bulldozer, harvester, train, locomotive, autobus,
        camion, moving truck, moving van]
  - call-words:
      fact: a camper
      also: [a large vehicle, a vehicle]
      phrases: [rv, motorhome, motor home, recreational vehicle, camper, camper van, trailer, travel trailer,
        camp trailer, fifth wheel, "5th wheel", winnebago, airstream, toy hauler, traila]
  - call-words:
      fact: lived in
      phrases: [lives in, live in, living in, lived in, lives there, living there, lives inside, living inside,
        resides in, residing in, sleeps in, sleeping in, staying in, occupied, inhabited, used as residence,
        used as home, trailer park, rv park, mobile home park, full time]
  - denial: {fact: not lived in, denied: [lived in]}
  - call-words:
      fact: not lived in
      phrases: [unoccupied, vacant, abandoned, in storage, driving, on freeway, on highway, on shoulder]
  - call-words:
      fact: a crash
      phrases: [collision, collided, collide, crash, accident, wreck, smashed into, slammed into, plowed into, choque,
        chocaron, choco, accidente]
  - call-words:
      fact: a road crash
      also: [a crash]
      phrases: [traffic collision, traffic accident, motor vehicle accident, fender bender, rear ended, rear end,
        rearended, rearend, t bone, t boned, tbone, tboned, broadside, broadsided, sideswipe, side swipe, side swiped,
        hit and run, hit run, spun out, spin out, spinout, pileup, pile up, jackknife, jack knifed, airbag, air bag,
        motorcycle down, down motorcycle, downed motorcycle, motorcyclist down, rider down, solo vehicle,
        single vehicle, solo motorcycle, "1179", "11 79", "1180", "11 80", "1181", "11 81", "1182", "11 82", "1183",
        "11 83", rear ender, "10 50", mvcs, pi accident, vehicle incident, motor vehicle incident]
  - call-words:
      fact: several vehicles
      also: [a vehicle]
      phrases: [multiple vehicle, multiple car, "2 vehicle", two vehicle, "3 vehicle", three vehicle, "4 vehicle",
        "2 car", two car, "3 car", three car, both vehicles, both cars]
  - call-words: {fact: a rider thrown, also: [a vehicle], phrases: [motorcycle rider, dirt bike rider, atv rider]}
  - call-words:
      fact: an impact
      phrases: [versus, hit, struck, strike, into, ran into, drove into, backed into, went into, clipped, rammed,
        ran over, backed over, through, thru, x]
  - call-words:
      fact: off the road
      phrases: [off road, off roadway, off highway, off freeway, ran off, drove off, left roadway, left road,
        in ditch, into ditch, ditch, lost control, laid down, laid it down, went off road, went off roadway,
        into field, into vineyard, over curb, in bushes, into bushes]
  - call-words:
      fact: struck by
      phrases: [hit by, struck by, run over, ran over by, run over by, clipped by, backed over by, knocked down by,
        dragged by]
  - call-words: {fact: a rollover, phrases: [rollover, rolled over, overturn, overturned, volcado, volteo, volcadura]}
  - call-words: {fact: upended, phrases: [rolled, roll over, flipped, upside down, on roof, on side, on top, r/o]}
  - call-words: {fact: a building, also: [a whole building], phrases: [on roof]}
  - call-words:
      fact: outdoors
      phrases: [on side of, side of road, side of highway, side of hwy, side of freeway, on top of]
  - call-words:
      fact: a high mechanism
      phrases: [head on, headon, high speed, high rate of speed, high mechanism, major damage, heavy damage,
        severe damage, intrusion, ejected, ejection, wrong way, mangled, underride, wrapped around, over embankment,
        down embankment, off embankment, over side, over bank, over edge, off bridge, freeway speed]
  - call-words:
      fact: a large object
      phrases: [concrete, barrier, k rail, center divide, center divider, retaining wall, bridge, abutment, overpass,
        pillar, boulder, embankment]
  - call-words:
      fact: a small object
      phrases: [hydrant, fire hydrant, bollard, sign, sign pole, signpost, sign post, stop sign, street sign, mailbox,
        mail box, curb, parking meter, cone, guardrail, guard rail, deer]
  - call-words:
      fact: trapped
      phrases: [trapped, entrapped, entrapment, pinned, pin in, pinned in, extrication, extricate, extricated needed,
        jaws, jaws of life, cannot get out, unable to get out, unable to exit, cannot exit, stuck inside, door jammed,
        doors not open, doors will not open, wedged, entangled, crushed under, atrapado, atrapada, tc ex, extricating]
  - denial: {fact: everyone out, denied: [trapped]}
  - call-words:
      fact: everyone out
      phrases: [everyone out, everybody out, all out, both out, all occupants out, occupants out, occupant out,
        all parties out, parties out, driver out, patient out, people out, out of vehicle, out of car, out of truck,
        self extricated, self extricate, got out, climbed out, crawled out, out and walking, walking around,
        up and walking, ambulatory, exited]
  - call-words:
      fact: entrapment unknown
      phrases: [unknown extrication, unknown entrapment, unknown trapped, extrication unknown, entrapment unknown,
        unknown pin]
  - call-words:
      fact: on foot or bicycle
      phrases: [pedestrian, bicycle, bicyclist, bike, cyclist, bike rider, ebike, e bike, mountain bike,
        mountain biker, scooter, skateboard, skateboarder, jogger, crosswalk, peaton, bicicleta]
  - call-words: {fact: a pedestrian struck, phrases: [auto pedestrian, atropellado, atropellada, atropellaron]}
  - call-words:
      fact: earlier
      phrases: [yesterday, last night, last week, days ago, day ago, week ago, weeks ago, hours ago, earlier,
        previous, prior, recent, old accident]
  - call-words:
      fact: an aircraft
      phrases: [aircraft, plane, airplane, aeroplane, helicopter, helo, chopper, glider, ultralight, biplane,
        seaplane, balloon, hot air balloon, cessna, piper, beechcraft, bonanza, cirrus, mooney, king air, learjet,
        gulfstream, private jet, business jet, corporate jet, small jet, citation jet, souls, soul on board, flaps,
        landing gear, nose gear, cockpit, taxiway, inbound flight, crop duster, gyrocopter, single engine,
        twin engine, general aviation, pilot, souls on board, avion, avioneta]
  - call-words:
      fact: an airliner
      also: [an aircraft]
      phrases: [airliner, airline, air carrier, commercial carrier, commercial aircraft, commercial flight,
        commercial plane, commercial jet, passenger jet, passenger plane, regional jet, large aircraft, large plane,
        boeing, airbus, embraer, crj, alaska air, horizon air, avelo, skywest, american eagle, united express, "737",
        "757", "767", "747", e 175, erj, q 400, dash 8, alaska flight, horizon flight, southwest flight,
        united flight, american flight, delta flight]
  - call-words:
      fact: an aircraft crash
      also: [an aircraft]
      phrases: [c 1000, aircraft down, plane down, airplane down, helicopter down, balloon down, downed aircraft,
        downed plane]
  - call-words:
      fact: coming to ground
      phrases: [went down, going down, gone down, came down, crash landed, crash landing, hard landing, ditched,
        off runway, belly landing, ground loop, nose dive, wreckage, off end of runway, overran, overrun,
        runway excursion, skidded off, nosed over, forced landing, emergency landing in, landed in, fell from sky,
        fell out of sky, spiraling]
  - call-words:
      fact: the county airport
      phrases: [county airport, sonoma county airport, santa rosa airport, schulz, sts, ksts, tower, airport, runway,
        arff, sonoma co airport, co airport, atc]
  - call-words:
      fact: another airfield
      phrases: [petaluma airport, petaluma municipal, healdsburg airport, healdsburg municipal, cloverdale airport,
        cloverdale municipal, sonoma valley airport, skypark, sky park, airstrip, air strip, private strip]
  - call-words:
      fact: minor aircraft trouble
      phrases: [rough running, running rough, rough engine, engine rough, sputtering, indicator, warning light,
        gear light, unsafe gear, gear indication, oil pressure, low fuel, door open, open door, alternator,
        radio failure, bird strike, flat tire, precautionary, minor, vibration]
  - call-words:
      fact: major aircraft trouble
      phrases: [engine failure, engine out, engine quit, engine failed, engine stopped, engine not running,
        engine died, lost engine, dead engine, no engine, lost power, loss of power, no power, dead stick, gear up,
        no gear, gear not, gear will not, gear does not, gear did not, gear stuck, gear failure, gear collapse,
        not deploy, not extend, not come down, no landing gear, cannot lower, unable to lower, out of fuel, mayday,
        flight controls, major]
  - call-words: {fact: Alert 1 named, phrases: [alert 1, alert one, alert i]}
  - call-words: {fact: Alert 2 named, phrases: [alert 2, alert two, alert ii]}
  - call-words: {fact: Alert 3 named, phrases: [alert 3, alert three, alert iii]}
  - call-words: {fact: Alert 4 named, phrases: [alert 4, alert four, alert iv]}
