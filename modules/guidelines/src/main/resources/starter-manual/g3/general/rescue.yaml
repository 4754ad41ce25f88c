# Water, boats, and places that are hard to reach.
rules:
  - call-words:
      fact: a vessel
      phrases: [boat, boating, boater, vessel, watercraft, houseboat, house boat, sailboat, speedboat, motorboat,
        powerboat, ski boat, fishing boat, crab boat, pontoon, yacht, trawler, skiff, dinghy, barge, ferry, ship,
        jet ski, jetski, pwc, waverunner, wave runner, sea doo, seadoo, kayak, kayaker, canoe, canoeist, raft, rafter,
        paddleboard, paddle board, paddleboarder, lancha, barco, bote, cabin cruiser, cruiser boat, catamaran,
        outboard, rowboat, bass boat, wakeboard, water skier, waterskier, tugboat, sailing, zodiac, paddler,
        marine vessel, f/v]
  - call-words:
      fact: the ocean
      phrases: [ocean, sea, surf, surfer, surfing, surfboard, offshore, off shore, off coast, coast, bay, bodega bay,
        bodega head, harbor, cove, jetty, breakers, surf line, rip current, riptide, rip tide, sneaker wave, wave,
        tide, beach, abalone, kite surfer, kitesurfer, windsurfer, boogie board, goat rock, salt point, doran,
        pacific, mar, playa]
  - call-words:
      fact: running water
      also: [water]
      phrases: [river, russian river, creek, stream, canal, channel, culvert, spillway, rapids, rio, arroyo]
  - call-words: {fact: still water, also: [water], phrases: [lake, pond, reservoir, lagoon, slough, marina, lago]}
  - call-words: {fact: water, phrases: [water, agua]}
  - call-words:
      fact: a swimming pool
      phrases: [pool, swimming pool, hot tub, jacuzzi, bathtub, bath tub, tub, alberca, piscina]
  - call-words:
      fact: floodwater
      also: [water]
      phrases: [flood, flooded, flooding, floodwater, flood water, high water, deep water, rising water, water rising,
        water crossing, inundado]
  - call-words:
      fact: moving water
      also: [water]
      phrases: [moving water, water moving, fast water, swift water, swiftwater, rushing water, water rushing,
        flowing water, water flowing fast, fast moving, moving fast, fast flowing, moving quickly, rapid water,
        raging, current, strong current, rapids, corriente]
  - call-words:
      fact: water that is not moving
      also: [water]
      phrases: [standing water, still water, stagnant, water not moving, water still, calm water, ponding]
  - call-words: {fact: not moving, phrases: [not moving, not flowing]}
  - denial: {fact: water that is not moving, denied: [moving water]}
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
        underwater, under water, swept downstream, swept down river]
  - call-words:
      fact: in difficulty
      phrases: [distress, in trouble, struggling, yelling for help, calling for help, screaming for help,
        waving for help, waving arms, cannot get back, unable to get back, cannot make it back, cannot swim, clinging,
        hanging on, holding on, holding onto, went under, going under, not surfaced, not resurface, not come up,
        missing, overdue, overboard, adrift, drifting, dead in water, disabled, mayday, caught in, cut off, face down,
        floating, flare]
  - call-words:
      fact: a swimmer
      phrases: [swimmer, swimming, diver, diving, snorkeler, surfer, tuber, inner tube, wader, fisherman, kayaker,
        person in water, body in water]
  - call-words: {fact: a water rescue, phrases: [water rescue, river rescue]}
  - call-words: {fact: a water rescue, also: [the ocean], phrases: [ocean rescue, surf rescue, coastal rescue]}
  - call-words: {fact: a water rescue, also: [moving water, water], phrases: [swift water rescue, swiftwater rescue]}
  - call-words:
      fact: out of the water
      phrases: [pulled from, pulled out of, out of water, on shore now, back on shore, on bank now, near drowning]
  - call-words:
      fact: capsized
      also: [in difficulty]
      phrases: [capsize, capsized, aground, ran aground, swamped, on rocks, propeller, tipped over]
  - call-words:
      fact: sinking
      also: [in difficulty]
      phrases: [sinking, sank, sunk, taking on water, taking water, hundiendo]
  - call-words:
      fact: stuck
      phrases: [stuck, stranded, stalled, marooned, caught, cannot get down, unable to get down, cannot get back up,
        cannot climb, dangling, suspended, atorado]
  - call-words:
      fact: a height or hollow
      phrases: [cliff, cliffside, bluff, ledge, ravine, gorge, gully, crevice, cave, quarry, down hillside, down hill,
        rock face, barranco, down embankment, steep embankment, steep terrain, steep hillside, steep slope, headland,
        precipice, drop off, down canyon, into canyon, down bank]
  - call-words:
      fact: a perch
      phrases: [rocks, crane, scaffold, scaffolding, water tower, cell tower, zip line, zipline, on roof, in tree,
        up tree, ferris wheel, bucket truck, boom lift, in mud, sandbar, island, window washer]
  - call-words:
      fact: a confined space
      phrases: [confined space, trench, manhole, shaft, mine shaft, silo, grain bin, vat, wine tank, septic tank,
        cistern, down well, in well, into well, in hole, into hole, in pit, into pit, in tank, into tank, inside tank,
        tunnel, storm drain, drain pipe, excavation, old well, dry well, abandoned well, well shaft,
        fermentation tank, sewer pipe, utility vault, sewer line, in culvert, in drain, under house]
  - call-words:
      fact: buried
      phrases: [buried, cave in, caved in, cavein, under rubble, under debris, rubble, engulfed in grain, enterrado]
  - call-words:
      fact: machinery
      phrases: [machine, machinery, conveyor, auger, press, crusher, roller, baler, grinder, equipment, chipper, pto,
        lathe, mixer, tractor, forklift]
  - call-words:
      fact: a technical rescue
      phrases: [technical rescue, rope rescue, high angle, low angle, cliff rescue, trench rescue,
        confined space rescue, structural collapse, search and rescue, sar, hoist, long line, short haul, stokes,
        carry out, litter carry, rescue needed, needs rescue, remote rescue, trail rescue, rescate, ropes, rope team,
        rappel, heavy rescue, usar, rescue technical, machinery entrapment, extrication from machine]
  - call-words: {fact: a rescue named, phrases: [rescue]}
  - call-words:
      fact: hard to reach
      phrases: [remote, inaccessible, not accessible, no access, no vehicle access, no road access, cannot reach,
        unable to reach, backcountry, back country, miles in, mile in, miles up, mile up, miles from trailhead,
        mile from trailhead, cannot walk out, unable to walk out, cannot hike out, unable to hike out, lost hiker,
        hiker lost, missing hiker, bottom of ravine]
  - call-words:
      fact: a trail
      phrases: [trail, trailhead, hiker, hiking, climber, rock climber, paraglider, hang glider, state park]
  - call-words: {fact: an elevator, phrases: [elevator, elev, lift car, escalator, elevador]}
