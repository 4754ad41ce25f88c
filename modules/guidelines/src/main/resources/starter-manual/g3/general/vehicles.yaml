# Vehicles by kind and by make.
rules:
  - call-words:
      fact: a vehicle
      phrases: [vehicle, car, auto, automobile, sedan, coupe, hatchback, convertible, suv, van, minivan, pickup,
        pick up truck, truck, jeep, motorcycle, motorcyclist, moped, dirt bike, atv, utv, golf cart, taxi, uber, ev,
        tesla, prius, honda, toyota, ford, chevy, chevrolet, nissan, subaru, bmw, mercedes, audi, lexus, dodge, hyundai,
        kia, mazda, volkswagen, vw, volvo, gmc, camry, civic, corolla, mustang, tacoma, engine compartment, under hood,
        dashboard, forklift, lawn mower, mower, carro, coche, camioneta, vehiculo, troca, vehicle engine, car engine,
        f 150, f 250, f 350, silverado, tundra, accord, altima, explorer, suburban, tahoe, buick, cadillac, chrysler,
        acura, infiniti, porsche, corvette, harley, hybrid, passenger vehicle, two door, four door, limo, side by side,
        passenger car, compact car, sports car, station wagon, wagon, crossover, cargo van, work van, work truck,
        utility truck, patrol car, police car, squad car, lyft, rideshare, electric vehicle, smart car, race car,
        racecar, hot rod, go kart, gokart, dune buggy, buggy, snowmobile, four wheeler, 4 wheeler, trike, motor scooter,
        motor cycle, vespa, ducati, kawasaki, yamaha, suzuki, mitsubishi, pontiac, oldsmobile, saturn, scion, fiat,
        jaguar, land rover, range rover, mini cooper, rivian, hummer, isuzu, saab, maserati, ferrari, lamborghini, benz,
        ram truck, dodge ram, ford ranger, ford escape, ford focus, dodge charger, chevy bolt, nissan leaf, camaro,
        impala, malibu, equinox, escalade, yukon, durango, wrangler, cherokee, bronco, expedition, taurus, rav 4,
        4 runner, highlander, sienna, crv, cr v, odyssey, sentra, maxima, pathfinder, outback, forester, impreza, jetta,
        passat, beetle, elantra, sonata, miata, sprinter, pov, hood of car, engine bay, catalytic converter, radiator,
        brakes, wheel well, tailpipe, muffler, windshield, bumper, steering wheel, cruze, fusion, envoy, trailblazer,
        caravan, cobalt, stratus, avenger, hhr, rav, pt cruiser, crown vic, grand prix, grand am, grand cherokee,
        town car, rogue, murano, versa, sorento, optima, sportage, acadia, blazer, s 10, f 450, econoline, transit van,
        promaster, challenger, sebring, lesabre, crosstrek, yaris, venza, hrv, model 3, model y, cybertruck, polaris,
        rzr, zero turn, lawnmower, riding mower, engine block, cab of truck, utility cart, engine comp, dash, glove box,
        carburetor, chevelle, firebird, under trailer, under semi, underneath semi, underneath trailer,
        thrown from motorcycle, thrown off motorcycle, truck bed, bed of truck, shuttle van, parked car, quad rider,
        honda pilot, pc, p u, grille, pacifica, xterra, avalon, cutlass, dakota, tucson, f 550, powerstroke, duramax,
        dually, goldwing, monte carlo, sierra, frontier, armada, traverse, car running, truck running, vehicle running]
  - call-words:
      fact: a large vehicle
      also: [a vehicle]
      phrases: [semi, semi truck, semi trailer, semitruck, big rig, bigrig, tractor trailer, 18 wheeler,
        eighteen wheeler, bus, school bus, transit bus, tour bus, coach, box truck, box van, dump truck, garbage truck,
        trash truck, refuse truck, recycling truck, cement truck, cement mixer, delivery truck, ups truck, fedex truck,
        u haul, uhaul, tow truck, log truck, logging truck, hay truck, gravel truck, food truck, fuel truck,
        propane truck, tank truck, tanker, flatbed, commercial vehicle, commercial truck, large vehicle, large truck,
        heavy equipment, tractor, bulldozer, harvester, train, locomotive, autobus, camion, moving truck, moving van,
        semi tractor, tractor truck, truck and trailer, truck trailer, transfer truck, freightliner, peterbilt,
        kenworth, mack truck, lorry, motor coach, motorcoach, charter bus, city bus, shuttle bus, shuttle, party bus,
        greyhound, fuel tanker, tanker truck, milk truck, water truck, grape truck, lumber truck, concrete truck,
        concrete mixer, mixer truck, car carrier, car hauler, auto hauler, reefer, refrigerated truck, freight truck,
        cargo truck, rental truck, amazon truck, bobtail, stake bed, crane truck, street sweeper, sweeper, wrecker,
        dozer, grader, loader, skid steer, bobcat, combine, farm equipment, farm machinery, construction equipment,
        freight train, smart train, boxcar, box car, trolley, streetcar, light rail, heavy truck, big truck,
        oversized vehicle, full size vehicle, skidder, baler, hay baler, log skidder, feed truck, plow truck,
        ice cream truck, grain truck, cattle truck, tri axle, triaxle, straight truck, tandem, sleeper cab, john deere,
        mack, cmv, skid loader, salt truck]
  - call-words:
      fact: a camper
      also: [a large vehicle, a vehicle]
      phrases: [rv, motorhome, motor home, recreational vehicle, camper, camper van, trailer, travel trailer,
        camp trailer, fifth wheel, "5th wheel", winnebago, airstream, toy hauler, traila, camping trailer,
        pop up trailer, tent trailer, house trailer, skoolie, converted bus, cab over, jayco, coachmen, fleetwood,
        pop up camper]
  - call-words:
      fact: on foot or bicycle
      phrases: [pedestrian, bicycle, bicyclist, bike, cyclist, bike rider, ebike, e bike, mountain bike, mountain biker,
        scooter, skateboard, skateboarder, jogger, crosswalk, peaton, bicicleta, bicycler, biker, bicycle rider,
        cycling, bmx, tricycle, e scooter, electric scooter, electric bike, hoverboard, longboard, skater, rollerblader,
        on foot, jaywalker, stroller, person walking, ciclista, walking along, crossing street, crossing road]
  # Signs that a call is about traffic though it names no vehicle.
  - call-words:
      fact: a driver
      phrases: [driver, drivers, dui, deuce, drunk driver, airbags, seatbelt, lanes, fast lane, slow lane, traffic, tow,
        mph, intersection, on ramp, off ramp, onramp, offramp, roundabout, chp, seat belt, drove, driving, driven,
        steering, swerving, speeding, merge, merging, u turn, uturn, left turn, red light, drivers side, pi, ta,
        wrong way driver, backed into, wrapped around, upright, blowout, blow out, ran red, rear quarter, motorist,
        trucker, highway speed, hwy speed, freeway speed]
  - call-words:
      fact: a train
      also: [a large object, a large vehicle, a vehicle]
      phrases: [train, freight train, smart train, locomotive, light rail, amtrak, commuter train, passenger train]
  - call-words: {fact: an engine, phrases: [engine, motor]}
  - call-words: {fact: hauling, phrases: [hauling, carrying, loaded with, load of, towing, pulling, with load of]}
  - call-words: {fact: a load or tires, phrases: [tires, tire, hay, hay bale, bale, load, cargo, hopper, bed]}
  - call-words:
      fact: a motorcycle
      phrases: [motorcycle, motorcyclist, harley, motorcycle down, down motorcycle, downed motorcycle,
        motorcyclist down]
  - call-words: {fact: the word bike, phrases: [bike, biker]}
  - call-words:
      fact: heavy plant
      phrases: [excavator, backhoe, back hoe, trencher, crane, paver, feller buncher, chipper]
  - call-words: {fact: the word trailer, phrases: [trailer]}
