# Aircraft, airfields and trouble in the air.
rules:
  - call-words:
      fact: an aircraft
      phrases: [aircraft, plane, airplane, aeroplane, helicopter, helo, chopper, glider, ultralight, biplane, seaplane,
        balloon, hot air balloon, cessna, piper, beechcraft, bonanza, cirrus, mooney, king air, learjet, gulfstream,
        private jet, business jet, corporate jet, small jet, citation jet, souls, soul on board, flaps, landing gear,
        nose gear, cockpit, taxiway, inbound flight, crop duster, gyrocopter, single engine, twin engine,
        general aviation, pilot, souls on board, avion, avioneta, skyhawk, skylane, stearman, pilatus, turboprop,
        private twin, experimental aircraft, warbird, sailplane, floatplane, blimp, aviation, inflight, in flight,
        tail number, on final, final approach, fuel on board, magneto, cropduster, cargo jet, homebuilt, air tanker]
  - call-words:
      fact: an airliner
      also: [an aircraft]
      phrases: [airliner, airline, air carrier, commercial carrier, commercial aircraft, commercial flight,
        commercial plane, commercial jet, passenger jet, passenger plane, regional jet, large aircraft, large plane,
        boeing, airbus, embraer, crj, alaska air, horizon air, avelo, skywest, american eagle, united express, 737, 757,
        767, 747, e 175, erj, q 400, dash 8, alaska flight, horizon flight, southwest flight, united flight,
        american flight, delta flight, alaska airlines, american airlines, united airlines, southwest airlines,
        delta airlines, commercial airliner, commuter flight, commuter plane, scheduled flight, passenger flight,
        passenger aircraft, dc 10, jumbo jet, scheduled carrier, carrier flight, cargo jet, regional carrier]
  - call-words:
      fact: an aircraft crash
      also: [an aircraft]
      phrases: [c 1000, aircraft down, plane down, airplane down, helicopter down, balloon down, downed aircraft,
        downed plane]
  - call-words:
      fact: coming to ground
      phrases: [went down, going down, gone down, came down, crash landed, crash landing, hard landing, ditched,
        off runway, ground loop, nose dive, wreckage, off end of runway, overran, overrun, runway excursion,
        skidded off, nosed over, forced landing, emergency landing in, landed in, fell from sky, fell out of sky,
        spiraling, nosed into, nosedived, stalled and fell, plummeted, went into trees, came down hard,
        off field landing, landed short, landed on highway, landed on road, impact with terrain, dropped out of sky,
        go down, went behind trees, heard impact, dropped behind]
  - call-words:
      fact: the county airport
      phrases: [county airport, sonoma county airport, santa rosa airport, schulz, sts, ksts, tower, airport, runway,
        arff, sonoma co airport, co airport, atc, off runway, off end of runway, runway excursion]
  - call-words:
      fact: another airfield
      phrases: [petaluma airport, petaluma municipal, healdsburg airport, healdsburg municipal, cloverdale airport,
        cloverdale municipal, sonoma valley airport, skypark, sky park, airstrip, air strip, private strip,
        from any airport, not at airport, not at county airport, away from airport]
  - call-words:
      fact: minor aircraft trouble
      phrases: [rough running, running rough, rough engine, engine rough, sputtering, indicator, warning light,
        gear light, unsafe gear, gear indication, oil pressure, low fuel, door open, open door, alternator,
        radio failure, bird strike, flat tire, precautionary, minor, vibration, oil temp, high oil, low oil, gauge,
        caution light, annunciator light, cracked windshield, electrical failure, comm out, lost radio, normal landing,
        partial power, running hot, low voltage, sick engine]
  - call-words:
      fact: major aircraft trouble
      phrases: [engine failure, engine out, engine quit, engine failed, engine stopped, engine not running, engine died,
        lost engine, dead engine, no engine, lost power, loss of power, no power, dead stick, gear up, no gear,
        gear not, gear will not, gear does not, gear did not, gear stuck, gear failure, gear collapse, not deploy,
        not extend, not come down, no landing gear, cannot lower, unable to lower, out of fuel, mayday, flight controls,
        major, belly land, will belly land, wheels up landing, gear up landing, gear jammed, gear malfunction,
        total power loss, engine seized, gliding, both engines, control problem, lost hydraulics, hydraulic failure,
        belly landing, gear stuck up]
  - call-words: {fact: Alert 1 named, phrases: [alert 1, alert one, alert i]}
  - call-words: {fact: Alert 2 named, phrases: [alert 2, alert two, alert ii]}
  - call-words: {fact: Alert 3 named, phrases: [alert 3, alert three, alert iii]}
  - call-words: {fact: Alert 4 named, phrases: [alert 4, alert four, alert iv]}
  - call-words:
      fact: aircraft trouble named
      also: [an aircraft, the county airport]
      phrases: [aircraft emergency, aircraft standby, aircraft alert, airport alert, air alert, inflight emergency,
        in flight emergency, aircraft in distress, aircraft incident, aviation standby, emergency landing,
        airport standby]
  - call-words: {fact: a distance from, phrases: [mi from, mile from, miles from, north of, south of, east of, west of]}
  - word-pairing: {fact: another airfield, first: [a distance from], then: [the county airport], within: 0}
  - call-words:
      fact: major aircraft trouble
      also: [an aircraft]
      phrases: [landing gear stuck, nose gear stuck, landing gear failure, landing gear will not]
