# Water, boats, and places that are hard to reach.
rules:
  - call-words:
      fact: a vessel
      phrases: [boat, boating, boater, vessel, watercraft, houseboat, house boat, sailboat, speedboat, motorboat,
        powerboat, ski boat, fishing boat, crab boat, pontoon, yacht, trawler, skiff, dinghy, barge, ferry, ship,
        jet ski, jetski, pwc, waverunner, wave runner, sea doo, seadoo, kayak, kayaker, canoe, canoeist, raft, rafter,
        paddleboard, paddle board, paddleboarder, lancha, barco, bote, cabin cruiser, cruiser boat, catamaran, outboard,
        rowboat, bass boat, wakeboard, water skier, waterskier, tugboat, sailing, zodiac, paddler, marine vessel, f/v,
        jon boat, john boat, bass tracker, party boat, charter boat, patio boat, deck boat, wake boat, jet boat,
        sail boat, row boat, paddle boat, pedal boat, schooner, sloop, trimaran, outrigger, tug, dredge, seiner,
        crabber, personal watercraft, jet skier, stand up paddle, pleasure craft, panga, cuddy, runabout, pob,
        rowing shell, airboat, bayliner, sea ray, shrimper, shrimp boat, whaler, boston whaler, mastercraft,
        chris craft, cabin boat, at anchor]
  - call-words:
      fact: the ocean
      phrases: [ocean, sea, surf, surfer, surfing, surfboard, offshore, off shore, off coast, bodega head, jetty,
        breakers, surf line, rip current, riptide, rip tide, sneaker wave, tide, beach, abalone, kite surfer,
        kitesurfer, windsurfer, boogie board, goat rock, salt point, doran, playa, open ocean, heavy seas, rough seas,
        undertow, rogue wave, sleeper wave, surf zone, past breakers, tide pool, tidepool, high tide, sea cave,
        sea stack, bodyboard, body board, bodyboarder, kiteboarder, spearfisherman, spear fishing, oceano, atlantic,
        in gulf]
  - call-words:
      fact: running water
      also: [water]
      phrases: [river, russian river, creek, stream, canal, channel, culvert, spillway, rapids, rio, arroyo, laguna,
        eel river, gualala river, petaluma river, aqueduct, flood channel, drainage channel, flood control channel,
        brook, weir, low head dam, fish ladder, downstream, downriver, upstream, midstream, torrent, crick,
        low water crossing, low water bridge]
  - call-words: {fact: still water, also: [water], phrases: [lake, pond, reservoir, lagoon, slough, marina, lago]}
  - call-words: {fact: water, phrases: [water, agua]}
  - call-words:
      fact: a swimming pool
      phrases: [pool, swimming pool, hot tub, jacuzzi, bathtub, bath tub, tub, alberca, piscina]
  - call-words:
      fact: floodwater
      also: [water]
      phrases: [flood, flooded, flooding, floodwater, flood water, high water, deep water, rising water, water rising,
        water crossing, inundado, low water crossing, low crossing]
  - call-words:
      fact: moving water
      also: [water]
      phrases: [moving water, water moving, fast water, swift water, swiftwater, rushing water, water rushing,
        flowing water, water flowing fast, fast flowing, rapid water, strong current, rapids, corriente, fast current,
        swift current, flowing fast, flowing hard, fast floodwater, fast flood water, whitewater, white water,
        flash flood, water rushing over, water moving fast, water pushing, current pushing]
  - call-words:
      fact: water that is not moving
      also: [water]
      phrases: [standing water, still water, stagnant, water not moving, water still, calm water, ponding,
        not moving water]
  - call-words: {fact: not moving, phrases: [not moving, not flowing]}
  - denial: {fact: water that is not moving, denied: [moving water, a fast flow]}
  - call-words:
      fact: water at the door
      phrases: [to door, at door, above door, over door, past door, reaches door, reaching door, reached door,
        door level, door handle, bottom of door, to windows, to window, at windows, to hood, over hood, to roof,
        to seats, coming inside, coming into car, filling with water, waist deep, chest deep]
  - call-words:
      fact: water below the door
      phrases: [below door, under door, below bottom of door, ankle deep, few inches, couple inches, hubcap, to tires,
        shallow]
  - denial: {fact: water below the door, denied: [water at the door]}
  - call-words:
      fact: swept away
      also: [in difficulty]
      phrases: [swept, swept away, swept out, washed away, washed off, washed downstream, carried away,
        carried downstream, pulled out to sea, dragged out, floating away, floating down, going downstream, submerged,
        underwater, under water, swept downstream, swept down river, washed off road, carried out to sea,
        pushed downstream, sneaker wave, rogue wave, sleeper wave]
  - call-words:
      fact: in difficulty
      phrases: [distress, in trouble, struggling, yelling for help, calling for help, screaming for help,
        waving for help, waving arms, cannot get back, unable to get back, cannot make it back, cannot swim, clinging,
        hanging on, holding on, holding onto, went under, going under, not surfaced, not resurface, not come up,
        missing, overdue, overboard, adrift, drifting, dead in water, disabled, mayday, caught in, cut off, face down,
        floating, flare, cannot get to shore, cannot reach shore, cannot make it to shore, cannot get out of water,
        treading water, flailing, thrashing, bobbing, fell overboard, went overboard, man overboard, not come back up,
        never surfaced, disappeared, lost sight of, pulled out by, blown out, blown offshore, signaling, sos, pan pan,
        hanging onto, grabbing onto, clung, unaccounted, cannot paddle]
  - call-words:
      fact: a swimmer
      phrases: [swimmer, swimming, diver, diving, snorkeler, surfer, tuber, inner tube, wader, fisherman, kayaker,
        person in water, body in water, swam, swim, tubing, wading, scuba, snorkeling, free diver, bather, angler,
        in life jacket, life jacket, tubers]
  - call-words:
      fact: a water rescue
      phrases: [water rescue, river rescue, water incident, marine rescue, boat rescue, lake rescue, ice rescue,
        dive rescue, flood rescue, rescue water]
  - call-words:
      fact: a water rescue
      also: [the ocean]
      phrases: [ocean rescue, surf rescue, coastal rescue, res oc, sea rescue, beach rescue]
  - call-words:
      fact: a water rescue
      also: [moving water, water]
      phrases: [swift water rescue, swiftwater rescue, res sw]
  - call-words:
      fact: out of the water
      phrases: [pulled from, pulled out of, out of water, on shore now, back on shore, on bank now, near drowning,
        out and dry, back on land, on dry land]
  - call-words:
      fact: capsized
      also: [in difficulty]
      phrases: [capsize, capsized, aground, ran aground, swamped, propeller, tipped over]
  - call-words:
      fact: sinking
      also: [in difficulty]
      phrases: [sinking, sank, sunk, taking on water, taking water, hundiendo]
  - call-words:
      fact: stuck
      phrases: [stuck, stranded, stalled, marooned, caught, cannot get down, unable to get down, cannot get back up,
        cannot climb, dangling, suspended, atorado, bogged, bogged down, mired, lodged in, hung up on, stopped between,
        immobilized, cliffed out, rimrocked, unable to climb, cannot go up or down, cannot back out, hanging from,
        hanging by, hung up in]
  - call-words:
      fact: a height or hollow
      phrases: [cliff, cliffside, bluff, ledge, ravine, gorge, gully, crevice, cave, quarry, down hillside, down hill,
        rock face, barranco, down embankment, steep embankment, steep terrain, steep hillside, steep slope, headland,
        precipice, down canyon, into canyon, down bank, cliffs, sea cliff, cliff face, cliff edge, bluffs, canyon floor,
        chasm, crevasse, cavern, steep bank, steep ravine, steep drop, steep trail, down slope, waterfall, outcrop,
        outcropping, acantilado, over cliff, off cliff, in ravine, into ravine]
  - call-words:
      fact: a perch
      phrases: [rocks, crane, scaffold, scaffolding, water tower, cell tower, zip line, zipline, on roof, in tree,
        up tree, ferris wheel, bucket truck, boom lift, in mud, sandbar, island, window washer, radio tower,
        antenna tower, transmission tower, billboard, harness, catwalk, cherry picker, scissor lift, man lift, manlift,
        aerial lift, roller coaster, carnival ride, amusement ride, gondola, chairlift, ski lift, ropes course,
        tree trimmer, tree climber, arborist, up pole, quicksand, mudflat, mud flat, wind turbine, parachute,
        gravel bar, sand bar, rock climbing wall]
  - call-words:
      fact: a confined space
      phrases: [confined space, trench, manhole, shaft, mine shaft, silo, grain bin, vat, wine tank, septic tank,
        cistern, down well, in well, into well, in hole, into hole, in pit, into pit, in tank, into tank, inside tank,
        tunnel, storm drain, drain pipe, excavation, old well, dry well, abandoned well, well shaft, fermentation tank,
        sewer pipe, utility vault, sewer line, in culvert, in drain, under house, culvert pipe, dry culvert,
        inside culvert, storm sewer, catch basin, wet well, lift station, digester, hopper, grain elevator, wine vat,
        mineshaft, old mine, elevator shaft, chute, garbage chute, down hole, in sinkhole, into sinkhole, pozo,
        in water tank, inside water tank, manure pit, bottom of pit, bottom of well, bottom of tank, bottom of shaft,
        bottom of hole, sewer vault, child down well]
  - call-words:
      fact: buried
      phrases: [buried, cave in, caved in, cavein, under rubble, under debris, rubble, engulfed in grain, enterrado,
        engulfment, engulfed to, buried alive, covered in dirt, under dirt, under gravel, under sand, dirt collapsed,
        avalanche, fell in on, pancaked, collapsed on him, collapsed on top of, collapsed on them, collapsed on worker,
        collapsed on man, collapsed on person, collapsed onto worker, collapsed onto him]
  - call-words:
      fact: machinery
      phrases: [machine, machinery, conveyor, auger, press, crusher, roller, baler, grinder, equipment, chipper, pto,
        lathe, mixer, tractor, forklift, lawnmower blade, mower blade, meat grinder, dough mixer, printing press,
        punch press, hydraulic press, wine press, destemmer, bottling line, conveyor belt, gears, pulley, winch,
        shredder, log splitter, wood chipper, tiller, drill press, rollers, turnstile, garage door, car lift, jack,
        corn picker, debarker, harvester, post hole digger]
  - call-words:
      fact: a technical rescue
      phrases: [technical rescue, rope rescue, high angle, low angle, cliff rescue, trench rescue,
        confined space rescue, structural collapse, search and rescue, sar, hoist, long line, short haul, stokes,
        carry out, litter carry, rescue needed, needs rescue, remote rescue, trail rescue, rescate, ropes, rope team,
        rappel, heavy rescue, usar, rescue technical, machinery entrapment, extrication from machine, steep angle,
        high angle rescue, low angle rescue, backcountry rescue, wilderness rescue, mountain rescue, cave rescue,
        tower rescue, collapse rescue, building collapse, structure collapse, trench collapse, industrial entrapment,
        industrial rescue, inaccessible incident, inaccessible terrain, over side rescue, vertical rescue, hoist rescue,
        helicopter rescue, longline, litter team, rope system, tech rescue, trt, urban search, land rescue,
        hiker rescue, off road rescue, entrapment rescue, rescue assignment, rescue response]
  - call-words: {fact: a rescue named, phrases: [rescue]}
  - call-words:
      fact: hard to reach
      phrases: [inaccessible, not accessible, no access, no vehicle access, no road access, backcountry, back country,
        miles in, mile in, miles up, mile up, miles from trailhead, mile from trailhead, cannot walk out,
        unable to walk out, cannot hike out, unable to hike out, lost hiker, hiker lost, missing hiker,
        bottom of ravine, remote area, remote trail, remote location, remote part, remote section, remote terrain,
        rugged, rough terrain, difficult access, limited access, poor access, hard to access, hard to reach, off trail,
        hike in, hike out, deep in woods, miles down trail, mile down trail, miles out on, lost person, lost on trail,
        lost in woods, missing person, bottom of cliff, base of cliff, bottom of canyon, cannot get to him,
        cannot get to patient, cannot reach patient, unable to reach patient, unable to get to, cannot reached,
        could not reached, too steep to carry]
  - call-words:
      fact: a trail
      phrases: [trail, trailhead, hiker, hiking, climber, rock climber, paraglider, hang glider, state park, hike,
        backpacker, trail runner, regional park, open space preserve, annadel, sugarloaf, hood mountain,
        armstrong woods, taylor mountain, horseback, equestrian, mountain biking, skydiver, parachutist,
        paraglider pilot, hang glider pilot]
  - call-words:
      fact: an elevator
      phrases: [elevator, elev, lift car, escalator, elevador, elevators, elevator car, elevator rescue,
        elevator entrapment, elevator emergency, elevator incident, stalled elevator, between floors, lift stopped,
        lift stuck, stuck in lift, freight lift, wheelchair lift, stairlift, stair lift, chair lift, ascensor]
  # Words for the sea that are as often in the name of a place.
  - call-words:
      fact: the shore
      phrases: [bodega bay, bay, harbor, cove, wave, waves, pacific, coast, coastline, coastal, shoreline, pier, wharf,
        breakwater, reef, mar, tomales bay, salmon creek, fort ross, sea ranch, stillwater cove, ocean cove,
        timber cove, portuguese beach, wrights beach, jenner, gualala, stewarts point, spud point, estero, nautical]
  - call-words:
      fact: a fast flow
      phrases: [current, rushing, swift, swiftly, raging, fast moving, moving fast, moving quickly, running fast, fast]
  - call-words: {fact: on the rocks, also: [a perch], phrases: [on rocks]}
  - call-words:
      fact: through the ice
      also: [in the water]
      phrases: [through ice, thru ice, under ice, ice broke, ice gave way, broke through ice, in icy water, out on ice]
  - call-words: {fact: a collapse, phrases: [gave way, caved]}
  - call-words:
      fact: a collapse of a structure
      phrases: [roof came in, roof fell in, roof came down, ceiling came down, wall came down, wall fell on,
        roof collapse, roof caved in]
  - call-words: {fact: a stand, phrases: [bleachers, grandstand, stage, platform]}
  - call-words: {fact: caught in, phrases: [caught in]}
  - call-words: {fact: freed, phrases: [freed, already freed, now free, got free, been freed]}
  - call-words:
      fact: aloft
      phrases: [ft up, in harness, hanging in harness, up in tree, up on tower, up in bucket, upside down in harness]
  - call-words: {fact: easy to reach, phrases: [walked out, at trailhead]}
  - call-words: {fact: something came down, phrases: [came down]}
  - call-words: {fact: a figure up, phrases: [feet up]}
  - call-words: {fact: machinery, also: [trapped], phrases: [fell off jack, jack slipped, jack gave way]}
  - call-words: {fact: the words after it, also: [a person], phrases: [after dog, after horse, after pet]}
