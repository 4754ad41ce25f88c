# Gas, spills, chemicals, electricity and things that have come down.
rules:
  - call-words: {fact: gas, phrases: [gas, gas left on]}
  - call-words:
      fact: fuel gas
      phrases: [natural gas, propane, lpg, lp gas, lp, butane, methane, cng, gas natural, nat gas, lng, liquid propane,
        propane gas, acetylene, gas company, gas co, propano, unlit, pilot out, pilot light out]
  - call-words:
      fact: fuel gas
      also: [gas equipment, outdoors]
      phrases: [gas main, gas meter, gas service, propane tank, lpg tank, lp tank, propane cylinder, propane bottle,
        pipeline, blowing gas, gas riser, gas lateral, service lateral, gas transmission, high pressure gas, bbq tank,
        barbecue tank, propane canister, gas well, gas blowing, grill cylinder, grill tank, lb cylinder, lb tank,
        pound tank, pound cylinder, bbq cylinder, well head]
  - call-words:
      fact: fuel gas
      also: [gas equipment]
      phrases: [gas line, gas pipe, gas valve, propane line, gas regulator, gas piping, gas hose, gas connector,
        flex line, gas fitting, gas connection, gas shutoff, gas supply, propane hose, propane valve, propane regulator,
        gas tubing]
  - call-words:
      fact: digging
      also: [outdoors]
      phrases: [backhoe, back hoe, excavator, digging, dug, dig in, trencher, auger, jackhammer, construction crew,
        road crew, contractor, underground, dig, dig up, dug up, digger, excavating, trenching, boring,
        directional drill, post hole, shovel, rototiller, landscaper, gardener, road work, roadwork, street work,
        paving, construction site, utility crew, work crew]
  - call-words:
      fact: a leak
      phrases: [leak, leaking, leakage, escaping, hissing, venting, release, seeping, dripping, spewing, spraying,
        gushing, pouring out, overflow, overflowing, left on, fuga, leaky, leaks, hiss, seep, seepage, drip, dribble,
        dribbling, trickling, spilling out, draining out, discharging, off gassing, offgassing, bubbling, blowing out,
        losing fuel, losing oil, losing fluid, fuel lost, escape of gas, goteando, gas blowing, pouring from,
        gas left on, blowing gas]
  - call-words:
      fact: damage
      phrases: [cut, broke, broken, break, rupture, ruptured, severed, sheared, sheered, punctured, damaged, cracked,
        burst, busted, nicked, hit, struck, snapped, split open, cut open]
  - call-words:
      fact: a spill
      also: [a leak]
      phrases: [spill, spilled, spilt, spillage, dumped, puddle, slick, sheen, derrame, overfilled, overfill, spilling,
        sloshed, poured, pool of, trail of, dumping, puddling]
  - call-words:
      fact: a liquid
      phrases: [gasoline, diesel, fuel, petrol, oil, motor oil, hydraulic fluid, hydraulic oil, transmission fluid,
        brake fluid, antifreeze, anti freeze, coolant, fluids, paint, sewage, sewer, septic, kerosene, jet fuel, liquid,
        tar, gasolina, aceite, unleaded, premium gas, biodiesel, diesel fuel, fuel oil, heating oil, home heating oil,
        crude, avgas, ethanol, engine oil, gear oil, used oil, waste oil, mineral oil, vegetable oil, fryer oil,
        lubricant, power steering fluid, radiator fluid, vehicle fluids, auto fluids, automotive fluid, petroleum,
        flammable liquid, combustible liquid, lighter fluid, white gas, varnish, lacquer, primer, sealant,
        asphalt emulsion, wastewater, waste water, black water, gray water, raw sewage, effluent, pintura, diesel oil,
        fluid]
  - call-words:
      fact: a liquid
      also: [a fuel source]
      phrases: [gas tank, fuel tank, gas can, gas pump, fuel pump, fuel line, saddle tank, jerry can, fuel can,
        gas nozzle, fuel nozzle, fuel hose, oil pan, oil tank, diesel tank, fuel island, gas cap, fuel dispenser,
        jet fuel pipeline, gasoline pipeline, oil pipeline, fuel pipeline, diesel pipeline]
  - call-words:
      fact: a great deal
      phrases: [large spill, major spill, big spill, huge, massive, large amount, large quantity, tanker, tank truck,
        rail car, railcar, drum, storm drain, waterway, large fuel, large diesel, large oil, drums, tote, ibc,
        large leak, major leak, significant spill, whole tank, entire tank, entire load, full tank, hundreds of feet,
        large area, big leak]
  - call-words:
      fact: a chemical
      phrases: [chemical, acid, bleach, solvent, pesticide, herbicide, insecticide, fertilizer, caustic, corrosive,
        toxic, lye, acetone, thinner, refrigerant, freon, unknown substance, unknown liquid, suspicious substance,
        suspicious powder, white powder, unknown powder, pool chemicals, quimico, chemicals, cleaning product,
        cleaning solution, cleaning chemicals, drain cleaner, drano, oven cleaner, degreaser, disinfectant, detergent,
        peroxide, hydrogen peroxide, caustic soda, sodium hydroxide, alkali, oxidizer, toluene, xylene, benzene,
        methanol, isopropyl, turpentine, mineral spirits, paint thinner, resin, epoxy, fungicide, fumigant, roundup,
        malathion, battery acid, unknown chemical, strange liquid, green liquid, powder, substance, irritant,
        unmarked drum, abandoned drum, unknown drum, unknown container, unknown material, suspicious liquid, tear gas,
        bear spray, formalin, reagent, ether, chloroform, phenol, pool shock]
  - call-words:
      fact: a dangerous chemical
      also: [a chemical]
      phrases: [chlorine, chlorine gas, ammonia, anhydrous, cyanide, mercury, sulfuric, hydrochloric, muriatic, nitric,
        sulfur dioxide, so 2, hydrogen sulfide, h 2 s, phosphine, formaldehyde, asbestos, radioactive, radiation leak,
        liquid nitrogen, liquid oxygen, co 2 leak, toxic gas, poison gas, gas cloud, vapor cloud, chemical cloud,
        chemical reaction, mixed chemicals, meth lab, drug lab, biohazard, anthrax, placard, cloro, cl 2, nh 3, hcl,
        hydrofluoric, phosphoric, peracetic, chloramine, hypochlorite, bromine, phosgene, methyl bromide, chloropicrin,
        organophosphate, nerve agent, sarin, ricin, arsenic, pcb, radiological, nuclear, isotope, cbrn, biological,
        infectious waste, medical waste, nitrogen leak, argon, helium leak, carbon dioxide leak, cryogenic,
        sulphur dioxide, sulphuric, toxic fumes, toxic cloud, chemical fumes, chemical release, chemical exposure,
        chemical suicide, bleach and ammonia, hash lab, honey oil lab, clandestine lab, placarded]
  - call-words:
      fact: hazmat named
      phrases: [hazmat, haz mat, haz, hazardous material, hazardous waste, hazardous substance, hazfull,
        hazardous materials, hazmat incident, haz material, hazardous spill, hazardous chemical, hazardous release,
        hazmat spill, hazmat investigation, hasmat, hazmet, hazardous mat, decon]
  - call-words:
      fact: wires
      phrases: [wire, power line, powerline, lines, electrical line, utility line, phone line, telephone line, cable,
        cable line, high voltage, high tension, service drop, service line, overhead line, conductor, pge line,
        guy wire, cables luz, primaries, secondaries, primary line, live cable, feeder, transmission line,
        distribution line, power drop, electrical service, weatherhead, weather head, comcast line, fiber line,
        power wire, electrical wire, utility wire, overhead wire, telephone wire, phone wire, cable wire, tv cable,
        power cable, communication line, communications line, comm line, data line, internet line, fiber optic,
        att line, at and t line, hydro line, pg and e line, high line, power lead, drop line, house drop, service wire,
        neutral wire, triplex wire, primary wire, alambre, alambres, line live, wire live, tv line, cable tv line,
        on primary, in primary]
  - call-words:
      fact: wires
      also: [down]
      phrases: [line down, downed line, line hanging, hanging line, low line, line across, lines down, low wire,
        low hanging line, line in road, line on ground, line on car, line on house, line in tree, tree in line,
        tree on line, tree into line, branch on line, limb on line, line sagging, line low, line dangling, primary down,
        secondary down]
  - call-words:
      fact: wires
      also: [arcing]
      phrases: [line arcing, line sparking, arcing line, live wire, live line, hot wire, hot line, energized]
  - call-words:
      fact: a transformer
      phrases: [transformer, vault, electrical vault, substation, transformador, pad mount, padmount, pole top,
        pole transformer, underground vault, pge vault, utility box, pge box, green box, capacitor, switchgear,
        switch gear, recloser, insulator, power box, green electrical box, green power box, ground transformer]
  - call-words:
      fact: a utility pole
      also: [a large object]
      phrases: [pole, power pole, utility pole, telephone pole, phone pole, light pole, pge pole, lamp post,
        street light, streetlight, traffic signal, signal pole, poste, crossarm, cross arm, electrical pole, hydro pole,
        light standard, lamppost, signal light, traffic light, stoplight, stop light]
  - call-words:
      fact: arcing
      phrases: [arc, arcing, arching, arced, arcs, spark, sparking, sparked, popping, popped, pop, buzzing, sizzling,
        crackling, humming, shorting, shorted, short circuit, flashing, flashes, chispas, arking, arcked, sparkling,
        sparkin, zapping, arc flash, blue flash, blue flashes, shorted out, shorting out, short out, spitting sparks,
        throwing sparks, fizzing, sizzle, snapping, showering sparks, still live, line live, wire live]
  - call-words: {fact: blown, phrases: [blown, blew, blowing up]}
  - call-words:
      fact: house wiring
      phrases: [outlet, socket, receptacle, plug, power strip, surge protector, extension cord, breaker,
        circuit breaker, breaker box, breaker panel, fuse, fuse box, electrical panel, electrical box, sub panel,
        junction box, electrical meter, light switch, switch, dimmer, light fixture, fixture, light bulb, lamp, ballast,
        ceiling light, thermostat, solar panel, inverter, gfci, enchufe, power cord, electrical cord, lamp cord, wiring,
        panel box, service panel, main panel, can light, recessed light, bathroom fan, battery pack, wall outlet,
        electrical outlet, wall socket, light socket, wall switch, power outlet, power bar, adapter, cord, fuse panel,
        circuit, circuit panel, load center, meter box, meter panel, meter base, smart meter, electric meter, conduit,
        romex, wire nut, chandelier, fluorescent, fluorescent light, led light, track lighting, exit sign, neon sign,
        sconce, night light, string lights, christmas lights, doorbell, garage door opener, ev charger,
        charging station, powerwall, battery backup, ups battery, lithium battery, lithium ion, control panel,
        electrical equipment, disconnect, bulb]
  - call-words: {fact: electrical, phrases: [electrical, electricity]}
  - call-words:
      fact: an electrical fault
      also: [electrical]
      phrases: [electrical problem, electrical issue, electrical investigation, electrical short, electrical hazard,
        lights flickering, flickering lights, power surge, hot to touch, melting, melted, overheating, scorched,
        charred, electrical malfunction, electrical fault, electrical check, electrical emergency, electrical trouble,
        electrical condition, flickering, dimming, lights dimming, breaker tripping, keeps tripping, warm to touch,
        hot wall, wall hot, blackened, burnt out motor, overheated motor, partial power outage, short in]
  - call-words:
      fact: down
      phrases: [down, downed, fallen, hanging, low hanging, sagging, dangling, leaning, blocking, across, on ground,
        in road, in roadway, in street, toppled, uprooted, came down, about to fall, split, caido, blown over,
        blew over, blown down, blew down, tipped, snapped off, hung up, lying across, laying across, obstructing,
        blocked, over road, over roadway, onto, unstable, ready to fall, may fall, threatening to fall, drooping,
        on roof, lying on ground, laying on ground, lying in, laying in, lying on, laying on]
  - call-words:
      fact: a road hazard
      phrases: [hazardous condition, hazard, road hazard, traffic hazard, mudslide, mud slide, landslide, land slide,
        rockslide, rock slide, rocks in road, boulder in road, sinkhole, sink hole, washout, washed out, debris in road,
        debris in roadway, debris on road, road flooded, flooded road, flooded roadway, roadway flooded,
        roadway flooding, road flooding, street flooding, street flooded, open manhole, manhole cover, storm damage,
        wind damage, unsafe structure, black ice, fluid cleanup, fluid clean up, road obstruction, obstruction,
        hazardous road, rocks on road, mud on road, debris on highway, storm drain clogged, clogged storm drain,
        clogged drain, oil on road, glass in road, roof blew off, sign down, fence down, building damage, icy road,
        spilled load, lost load, hazardous conditions, hazardous situation, dangerous condition, unsafe condition,
        haz condition, haz cond, hazcon, hazard condition, public hazard, safety hazard, hazard investigation,
        utility hazard, utility emergency, roadway hazard, roadway obstruction, road blocked, road closed,
        road collapse, road damage, road washed out, debris flow, mud flow, mudflow, rock fall, rockfall, falling rocks,
        fallen rocks, boulders on road, erosion, slip out, slipout, pothole, object in road, ladder in road,
        mattress in road, nails in road, gravel on road, gravel spill, debris in lanes, debris in street, debris across,
        debris blocking, debris removal, debris cleanup, water over road, water across road, water on road,
        water over roadway, water across roadway, flooded street, flooded intersection, localized flooding, flooding on,
        storm drain blocked, blocked storm drain, blocked drain, plugged culvert, blocked culvert, missing manhole,
        open hole, loose sign, sign hanging, hanging sign, loose roofing, awning hanging, scaffolding loose,
        damage assessment, weather damage, storm related, earthquake damage, structural damage, unstable structure,
        accident cleanup, fluids on road, fluids in road, dead animal in road, utility problem, utility issue]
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
        leaking pipe, ceiling leaking, hydrant sheared, hydrant knocked over, water main break, main break, broken main,
        water issue, water trouble, water removal call, water intrusion, water coming through,
        water coming from ceiling, water dripping, water spraying, water shooting, water everywhere, water in house,
        water in home, water in garage, water in apartment, water in building, flooded basement, basement flooding,
        basement flooded, flooded condition, flooding condition, pipe leak, pipe break, broken water, ruptured pipe,
        pipes burst, leaking faucet, faucet, toilet leaking, sink overflowing, tub overflowing, washer overflowing,
        water heater burst, water heater leak, water valve, water meter, backflow, irrigation, lawn sprinkler,
        sprinkler broken, sprinkler leak, sprinkler leaking, damaged hydrant, hydrant damaged, hydrant problem,
        hydrant leak, water vac, salvage, water salvage, plumbing problem, ceiling leak, fuga agua, water evac]
  - call-words: {fact: a manhole, phrases: [manhole, manhole cover]}
  - call-words: {fact: a meter, phrases: [meter]}
  - call-words:
      fact: a tanker
      phrases: [tanker, tank truck, tanker truck, fuel tanker, fuel truck, rail car, railcar, tank car]
  - call-words: {fact: a vapor, phrases: [fumes, fuming, vapor, vapors, cloud, white cloud, yellow cloud, green cloud]}
  - call-words: {fact: knocked over, phrases: [knocked over, tipped over]}
  - call-words: {fact: a storm, phrases: [lightning, storm, wind]}
  - call-words:
      fact: a toy balloon
      phrases: [mylar balloon, foil balloon, party balloon, mylar balloons, party balloons, birthday balloons]
  - call-words: {fact: gas building up, phrases: [filling, readings, reading, lel]}
  - call-words: {fact: found clear, phrases: [nothing there, inside clear, inside fine]}
  - call-words: {fact: blowing, phrases: [blowing]}
  - call-words: {fact: a drum, phrases: [drum, drums]}
  - call-words:
      fact: fuel gas
      also: [a leak, indoors]
      phrases: [gas fireplace leaking, gas fireplace leak, gas stove leaking, gas heater leaking]
  - call-words:
      fact: an engine running
      phrases: [car running, engine running, truck running, motor running, vehicle running, generator running]
  - call-words:
      fact: an unknown substance
      phrases: [white powder, unknown powder, suspicious powder, unknown substance, suspicious substance,
        unknown liquid, unknown chemical]
  - call-words: {fact: jumping about, phrases: [dancing, jumping, spitting, whipping]}
