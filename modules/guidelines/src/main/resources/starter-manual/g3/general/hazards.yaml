# Gas, spills, chemicals, electricity and things that have come down.
rules:
  - call-words: {fact: gas, phrases: [gas]}
  - call-words: {fact: fuel gas, phrases: [natural gas, propane, lpg, lp gas, lp, butane, methane, cng, gas natural]}
  - call-words:
      fact: fuel gas
      also: [gas equipment, outdoors]
      phrases: [gas main, gas meter, gas service, propane tank, lpg tank, lp tank, propane cylinder, propane bottle,
        pipeline, blowing gas]
  - call-words:
      fact: fuel gas
      also: [gas equipment]
      phrases: [gas line, gas pipe, gas valve, propane line, gas regulator]
  - call-words:
      fact: digging
      also: [outdoors]
      phrases: [backhoe, back hoe, excavator, digging, dug, dig in, trencher, auger, jackhammer, construction crew,
        road crew, contractor, underground, meter]
  - call-words:
      fact: a leak
      phrases: [leak, leaking, leakage, escaping, hissing, venting, release, seeping, dripping, spewing, spraying,
        gushing, pouring out, overflow, overflowing, left on, fuga]
  - call-words:
      fact: damage
      phrases: [cut, broke, broken, break, rupture, ruptured, severed, sheared, sheered, punctured, damaged, cracked,
        burst, busted, nicked, hit, struck, snapped]
  - call-words:
      fact: a spill
      also: [a leak]
      phrases: [spill, spilled, spilt, spillage, dumped, puddle, slick, sheen, derrame]
  - call-words:
      fact: a liquid
      phrases: [gasoline, diesel, fuel, petrol, oil, motor oil, hydraulic fluid, hydraulic oil, transmission fluid,
        brake fluid, antifreeze, anti freeze, coolant, fluids, paint, sewage, sewer, septic, kerosene, jet fuel,
        liquid, tar, gasolina, aceite]
  - call-words:
      fact: a liquid
      also: [a fuel source]
      phrases: [gas tank, fuel tank, gas can, gas pump, fuel pump, fuel line, saddle tank]
  - call-words:
      fact: a great deal
      phrases: [large spill, major spill, big spill, huge, massive, large amount, large quantity, tanker, tank truck,
        rail car, railcar, drum, storm drain, waterway, large fuel, large diesel, large oil]
  - call-words:
      fact: a chemical
      phrases: [chemical, acid, bleach, solvent, pesticide, herbicide, insecticide, fertilizer, caustic, corrosive,
        toxic, lye, acetone, thinner, refrigerant, freon, unknown substance, unknown liquid, suspicious substance,
        suspicious powder, white powder, unknown powder, pool chemicals, quimico]
  - call-words:
      fact: a dangerous chemical
      also: [a chemical]
      phrases: [chlorine, chlorine gas, ammonia, anhydrous, cyanide, mercury, sulfuric, hydrochloric, muriatic,
        nitric, sulfur dioxide, so 2, hydrogen sulfide, h 2 s, phosphine, formaldehyde, asbestos, radioactive,
        radiation leak, liquid nitrogen, liquid oxygen, co 2 leak, toxic gas, poison gas, gas cloud, vapor cloud,
        chemical cloud, chemical reaction, mixed chemicals, meth lab, drug lab, biohazard, anthrax, placard, cloro]
  - call-words:
      fact: hazmat named
      phrases: [hazmat, haz mat, haz, hazardous material, hazardous waste, hazardous substance, hazfull]
  - call-words:
      fact: wires
      phrases: [wire, power line, powerline, lines, electrical line, utility line, phone line, telephone line, cable,
        cable line, high voltage, high tension, service drop, service line, overhead line, conductor, pge line,
        guy wire, cables luz, primaries, secondaries, primary line, live cable, feeder, transmission line,
        distribution line, power drop, electrical service, weatherhead, weather head, comcast line, fiber line]
  - call-words:
      fact: wires
      also: [down]
      phrases: [line down, downed line, line hanging, hanging line, low line, line across]
  - call-words:
      fact: wires
      also: [arcing]
      phrases: [line arcing, line sparking, arcing line, live wire, live line, hot wire, hot line, energized]
  - call-words: {fact: a transformer, phrases: [transformer, vault, electrical vault, substation, transformador]}
  - call-words:
      fact: a utility pole
      also: [a large object]
      phrases: [pole, power pole, utility pole, telephone pole, phone pole, light pole, pge pole, lamp post,
        street light, streetlight, traffic signal, signal pole, poste]
  - call-words:
      fact: arcing
      phrases: [arc, arcing, arching, arced, arcs, spark, sparking, sparked, popping, popped, pop, buzzing, sizzling,
        crackling, humming, shorting, shorted, short circuit, flashing, flashes, chispas]
  - call-words: {fact: blown, phrases: [blown, blew, blowing up]}
  - call-words:
      fact: house wiring
      phrases: [outlet, socket, receptacle, plug, power strip, surge protector, extension cord, breaker,
        circuit breaker, breaker box, breaker panel, fuse, fuse box, electrical panel, electrical box, sub panel,
        junction box, electrical meter, light switch, switch, dimmer, light fixture, fixture, light bulb, lamp,
        ballast, ceiling light, thermostat, solar panel, inverter, gfci, enchufe, power cord, electrical cord,
        lamp cord, wiring, panel box, service panel, main panel, can light, recessed light, bathroom fan, battery pack]
  - call-words: {fact: electrical, phrases: [electrical, electricity]}
  - call-words:
      fact: an electrical fault
      also: [electrical]
      phrases: [electrical problem, electrical issue, electrical investigation, electrical short, electrical hazard,
        lights flickering, flickering lights, power surge, hot to touch, melting, melted, overheating, scorched,
        charred]
  - call-words:
      fact: down
      phrases: [down, downed, fallen, hanging, low hanging, sagging, dangling, leaning, blocking, across, on ground,
        in road, in roadway, in street, toppled, uprooted, came down, about to fall, split, caido]
  - call-words:
      fact: a road hazard
      phrases: [hazardous condition, hazard, road hazard, traffic hazard, mudslide, mud slide, landslide, land slide,
        rockslide, rock slide, rocks in road, boulder in road, sinkhole, sink hole, washout, washed out,
        debris in road, debris in roadway, debris on road, road flooded, flooded road, flooded roadway,
        roadway flooded, roadway flooding, road flooding, street flooding, street flooded, open manhole,
        manhole cover, storm damage, wind damage, unsafe structure, black ice, fluid cleanup, fluid clean up,
        road obstruction, obstruction, hazardous road, rocks on road, mud on road, debris on highway,
        storm drain clogged, clogged storm drain, clogged drain, oil on road, glass in road, roof blew off, sign down,
        fence down, building damage, icy road, spilled load, lost load]
  - call-words:
      fact: a water problem
      phrases: [water leak, leaking water, water leaking, water problem, water main, water line, water pipe,
        broken pipe, burst pipe, pipe burst, pipe broke, busted pipe, pipe leaking, frozen pipe, water heater leaking,
        leaking water heater, water shut off, water shutoff, shut off water, turn off water, water evacuation,
        water removal, water damage, water coming in, water through ceiling, water from ceiling, roof leak,
        roof leaking, toilet overflowing, sump pump, sandbag, leaking hydrant, hydrant leaking, open hydrant,
        broken hydrant, sheared hydrant, broken sprinkler, water job, water emergency, water condition,
        water in basement, water pouring, water running, water gushing, hydrant open, hydrant broken, hydrant running,
        hydrant flowing, pump out, pump detail, dewatering, irrigation leak, plumbing, pipe broken, pipes leaking,
        leaking pipe, ceiling leaking, hydrant sheared, hydrant knocked over]
