# Facts that several clauses draw on.
rules:
  - inference: {fact: an active fire, any: [flames, still burning, a burn out of control]}
  - inference: {fact: an active fire, all: [fire], unless: [an alarm, a medical alarm]}
  - inference:
      fact: burning debris
      all: [contents alight, furniture outdoors]
      unless: [a fire indoors, inside a structure, a vehicle]
  - inference:
      fact: a fire that is out
      all: [put out]
      any: [fire, smoke, rubbish, an appliance, vegetation, cooking, an electrical fault, a planned burn, open burning,
        landscaping, furniture, an active fire]
      unless: [still burning, spreading]
  - inference: {fact: a fire that is out, all: [a fire reported out], unless: [still burning, spreading]}
  - inference: {fact: a building on fire, any: [a whole building on fire, a room on fire], unless: [only a fire signal]}
  - inference:
      fact: a vehicle on fire
      any: [a vehicle alight, a vehicle smoking]
      unless: [smoke after a crash, a boat on fire, an aircraft alight]
  - inference:
      fact: a vehicle on fire
      all: [a vehicle, an active fire]
      unless: [a fire in something named, a burn out of control, open burning]
  - inference: {fact: burning vegetation, all: [vegetation on fire]}
  - inference:
      fact: burning vegetation
      all: [vegetation, an active fire]
      unless: [a fire in something named, landscaping]
  - inference:
      fact: burning vegetation
      all: [a tree alight]
      unless: [wires, a transformer, a utility pole, landscaping, a fire reported out, a stump]
  - inference: {fact: burning debris, all: [rubbish on fire]}
  - inference:
      fact: burning debris
      all: [an active fire]
      any: [rubbish, landscaping]
      unless: [a fire in something named]
  - inference:
      fact: an appliance on fire
      all: [an active fire]
      any: [an appliance, cooking]
      unless: [a fire in something named, a vehicle on fire, a chimney, an encampment, furniture outside an appliance,
        vegetation]
  - inference: {fact: a chimney on fire, all: [a chimney], any: [an active fire, arcing, embers]}
  - inference: {fact: an electrical source, any: [wires, a transformer, a utility pole]}
  - inference: {fact: a collision, all: [a road crash], unless: [a vessel, an aircraft crash]}
  - inference:
      fact: a collision
      any: [a crash, a vehicle impact, a vehicle off the road]
      unless: [a vessel, an aircraft, no vehicle in it, a lift assist, a public assist named, a fitting struck,
        set off by a knock]
  - inference: {fact: a collision, all: [a high mechanism, a vehicle], unless: [a vessel, an aircraft, machinery]}
  - inference:
      fact: a collision
      all: [several vehicles]
      unless: [an active fire, smoke, a lockout, water, a leak, a tree, a fall, a lift assist, wires, a garage]
  - inference: {fact: a collision, all: [a rider thrown], any: [down, a fall, ill or hurt]}
  - inference:
      fact: a collision
      all: [a vehicle]
      any: [injuries unknown, entrapment unknown]
      unless: [an active fire, smoke, water, a tree down, wires, a fall]
  - inference:
      fact: a collision
      all: [a rollover]
      unless: [a vessel, an aircraft, a fall, furniture, a body part, a building, a lift assist, a patient]
  - inference:
      fact: a collision
      all: [a rollover]
      any: [a vehicle, trapped, everyone out]
      unless: [a vessel, an aircraft, furniture]
  - inference: {fact: a gas leak, all: [fuel gas], any: [a leak, broken gas equipment, blowing]}
  - inference: {fact: a gas leak, all: [gas], any: [a leak, broken gas equipment], unless: [a liquid spill]}
  - inference: {fact: a gas leak, all: [gas equipment, an odor]}
  - inference: {fact: a gas leak, all: [digging, a leak], unless: [a water problem, water, a liquid]}
  - inference:
      fact: an active fire
      all: [a building threatened, spreading]
      unless: [water, a leak, a tree, a crash, a vehicle, a fall, an animal, an alarm, a person, gas, fuel gas, smoke,
        an odor, a medical complaint, an injury, pain]
  - inference:
      fact: vegetation on fire
      all: [vegetation, arcing]
      any: [spreading, unusual weather]
      unless: [an electrical source]
  - inference:
      fact: vegetation on fire
      all: [vegetation, arcing]
      any: [a vehicle, machinery]
      unless: [an electrical source]
  - inference: {fact: a gas odor, all: [an odor], any: [gas, fuel gas]}
  - inference: {fact: a liquid spill, all: [a liquid, a leak], unless: [fuel gas, a medical device]}
  - inference:
      fact: a liquid spill
      all: [a spill]
      unless: [fuel gas, a dangerous chemical, an injury, a fall, a medical complaint, a water problem, gas]
  - inference:
      fact: a liquid spill
      all: [gas, a leak]
      any: [a fuel source, a spill under the limit, a spill at the limit, a spill over the limit, gas from a vehicle]
      unless: [fuel gas, digging]
  - inference: {fact: inside a structure, any: [indoors, inside a building, a room]}
  - inference: {fact: inside a structure, all: [an appliance], unless: [outdoors]}
  - inference: {fact: inside a structure, all: [inside a camper]}
  - inference: {fact: a burn to record, all: [a planned burn]}
  - inference: {fact: a burn to record, all: [a permit], any: [open burning, setting alight]}
  - inference: {fact: ill or hurt, any: [a medical complaint, an injury, pain]}
  - denial: {fact: nobody hurt, denied: [the word injury, the word medical]}
  - no-fit: {text: "No event type fits these words. Answer the question, add detail, or choose the type yourself."}
  - denial: {fact: a hint of illness, denied: [a medical complaint, pain, an injury, breathing, a fall]}
  # An accident is a collision unless the call is plainly about something else.
  - inference:
      fact: no vehicle in it
      all: [a mishap]
      any: [a fall, machinery, a swimming pool, a chemical, a gun, an animal, a confined space, buried, a room, a tool]
      unless: [a vehicle, a driver, a road crash, outdoors, everyone out, entrapment unknown, injuries unknown,
        a rollover]
  - inference:
      fact: a collision
      all: [an impact]
      any: [a driver, everyone out, entrapment unknown]
      unless: [a vessel, an aircraft, a body part, a fall, an active fire, smoke, a tree down, violence, a lift assist,
        a gas leak]
  - inference:
      fact: a collision
      all: [a driver]
      any: [off the road, upended, a high mechanism, trapped, injuries unknown]
      unless: [a vessel, an aircraft, a tree down, an active fire, a lockout, water]
  - inference:
      fact: a collision
      all: [off the road, an impact]
      unless: [a vessel, an aircraft, a body part, a patient, an active fire, a liquid, water]
  - inference:
      fact: ill or hurt
      all: [a likely complaint]
      any: [an age, a body part, a drug, a medical device]
      unless: [nobody hurt, a lift assist, a lockout, an alarm, an active fire, smoke, a vehicle]
  - inference:
      fact: the ocean
      all: [the shore]
      any: [a vessel, a swimmer, a water rescue, swept away, water, drowning]
      unless: [still water, a swimming pool, a water problem, a vehicle, floodwater, water flow, running water]
  - inference:
      fact: a patient ashore
      any: [a medical complaint, pain, an injury]
      unless: [drowning, swept away, in the water, a water rescue, capsized, sinking, a swimmer, a vessel]
  - inference:
      fact: a liquid spill
      all: [a liquid]
      any: [a spill under the limit, a spill at the limit, a spill over the limit]
      unless: [fuel gas, an active fire, an aircraft, ill or hurt]
  - inference:
      fact: a liquid spill
      all: [a fuel source, a liquid]
      any: [damage, knocked over]
      unless: [fuel gas, an active fire]
  - inference:
      fact: a liquid spill
      all: [a liquid, down]
      unless: [fuel gas, an active fire, a tree, wires, ill or hurt, an aircraft, an odor]
  - inference:
      fact: an aircraft
      all: [the county airport]
      any: [coming to ground, major aircraft trouble]
      unless: [ill or hurt, a vehicle, an alarm]
  - inference:
      fact: a collision
      all: [a high mechanism]
      any: [trapped, a driver, outdoors, injuries unknown, everyone out]
      unless: [a vessel, an aircraft, a fall, a body part, machinery, a tree down, an active fire]
  - inference: {fact: a collision, all: [a hydrant hit], any: [a vehicle, a driver, everyone out]}
  - inference:
      fact: a fire reported out
      all: [a scorch]
      unless: [house wiring, an appliance, ill or hurt, smoke, an active fire]
  - inference: {fact: an electrical fault, all: [a scorch], any: [house wiring, an appliance]}
  - inference:
      fact: an animal alone
      all: [an animal]
      unless: [a person, a child, a swimmer, swept away, the words after it]
  - inference:
      fact: moving water
      all: [a fast flow]
      any: [water, a swimmer, a vessel, floodwater]
      unless: [water that is not moving, an active fire, a water problem]
  - inference: {fact: furniture outside an appliance, all: [furniture], unless: [in an appliance]}
  - inference: {fact: vegetation on fire, all: [embers, vegetation], any: [the word caught, spreading, smoke]}
  - inference:
      fact: a liquid spill
      all: [a chemical]
      any: [a spill over the limit, a spill at the limit]
      unless: [ill or hurt]
  - inference:
      fact: a collision
      all: [a blow, a driver]
      unless: [a vessel, an aircraft, a fall, an active fire, smoke, a tree down, violence, a gas leak]
  - inference: {fact: a liquid spill, all: [gas, a spill], unless: [fuel gas, digging]}
  - inference:
      fact: wires pulled down
      all: [wires, down, a vehicle impact]
      unless: [a crash, a utility pole, a road crash, ill or hurt, trapped]
  - inference:
      fact: a fire that is out
      all: [a fire earlier]
      unless: [flames, smoke, an alarm, still burning, spreading, a fire crew, a planned burn, a permit,
        vegetation on fire]
  - inference: {fact: capsized, all: [a vessel, on the rocks]}
  - inference: {fact: in difficulty, all: [on the rocks], any: [a vessel, stuck, trapped, a swimmer]}
  - inference: {fact: smoke after a crash, all: [a crash, smoke], unless: [an active fire]}
  - inference:
      fact: a collision
      all: [a vehicle, a height or hollow]
      unless: [a fall, a vessel, an aircraft, an active fire, smoke, a trail, hard to reach, ill or hurt, stuck,
        a lockout, a water problem]
  - denial: {fact: a life threat, denied: [breathing]}
  - inference:
      fact: an active fire
      any: [a whole building on fire, a room on fire, vegetation on fire, a vehicle alight, an appliance alight,
        a chimney alight, rubbish on fire]
      unless: [only a fire signal]
  - inference:
      fact: a signal from an alarm company
      any: [an alarm signal, an alarm company]
      unless: [flames, heavy smoke, smoke in a building, a fire seen]
  - inference:
      fact: a building on fire
      all: [a fire indoors]
      unless: [only a fire signal, an appliance alight, a chimney alight]
  - inference: {fact: a fire alarm, all: [a signal from an alarm company, fire]}
  - inference:
      fact: a burn out of control
      all: [a tended burn]
      any: [spreading, vegetation reached, a fight to put it out]
  - inference: {fact: a tended burn, any: [a planned burn, open burning, an illegal burn]}
  - inference: {fact: vegetation reached, all: [escaped, vegetation]}
  - inference: {fact: vegetation reached, all: [caught alight, vegetation on fire]}
  - inference: {fact: burning vegetation, all: [a burn out of control], unless: [a building on fire]}
  - inference: {fact: an appliance on fire, all: [an appliance alight, an active fire], unless: [an encampment]}
  - inference: {fact: an appliance on fire, all: [contents alight, in an appliance]}
  - inference: {fact: an appliance on fire, all: [rubbish on fire, in an appliance]}
  - inference:
      fact: a fire held
      all: [contained]
      any: [an appliance on fire, a chimney on fire]
      unless: [spreading, smoke in the structure, a building in flames]
  - inference:
      fact: a fire that is over
      all: [a fire that is out]
      unless: [heavy smoke, smoke in a building, smoke in the structure, trapped, a building in flames,
        a structural part reached, burning again, an area in acres]
  - inference:
      fact: a burn in hand
      any: [a burn to record, an illegal burn, someone burning things, against the rules]
      unless: [spreading, escaped, a burn out of control, caught alight]
  - inference: {fact: gas outdoors only, all: [outdoors], any: [digging], unless: [indoors, inside a building, a room]}
  - inference:
      fact: a liquid spill
      all: [gas]
      any: [a spill under the limit, a spill at the limit, a spill over the limit]
      unless: [fuel gas, an active fire, digging]
  - inference:
      fact: burning vegetation
      all: [an active fire, spreading]
      any: [vegetation, a tree]
      unless: [a building on fire, an appliance on fire, a chimney on fire, a vehicle alight, landscaping]
  - inference: {fact: burning vegetation, all: [an active fire, vegetation reached], unless: [a building on fire]}
  - inference: {fact: smoke, all: [a column], any: [many callers, far off], unless: [a vehicle, a body part]}
  - inference:
      fact: a vehicle on fire
      all: [a vehicle, an active fire, a load or tires]
      unless: [a building on fire, vegetation on fire, a whole building, a room, landscaping]
  - inference: {fact: open burning, all: [hot ashes], unless: [a fire in something named, a medical complaint]}
  - inference: {fact: a fire alarm, all: [an alarm company], any: [smoke, fire], unless: [flames, heavy smoke]}
  - inference: {fact: an active fire, all: [a structure reached, heavy smoke], unless: [an alarm]}
  - inference:
      fact: a fire beyond its source
      all: [a structural part]
      any: [an appliance on fire, a chimney on fire]
      unless: [contained]
  - inference:
      fact: a fire beyond its source
      all: [an appliance on fire]
      any: [contents catching, contents alight]
      unless: [contained, outdoors, in an appliance]
  - inference:
      fact: vegetation on fire
      all: [spread to vegetation]
      unless: [a leak, a medical complaint, a crash, an animal, water]
  - inference: {fact: vegetation reached, all: [spread to vegetation]}
  - inference:
      fact: a collision
      all: [a roadside object hit]
      unless: [a vessel, an aircraft, an active fire, smoke, a tree down, wires, an animal, on foot or bicycle, a fall,
        a storm, water, a leak, a person]
  - inference:
      fact: a collision
      all: [a roadside object hit]
      any: [a vehicle, trapped, a driver, a high mechanism]
      unless: [a vessel, an aircraft, an active fire, a tree down, an animal]
  - inference:
      fact: a collision
      all: [trapped, an impact]
      unless: [a vessel, an aircraft, machinery, a tree down, an active fire, an elevator, a confined space,
        a collapse of a structure, an animal, a fall, a tree, a height or hollow, a whole building]
  - inference: {fact: a collision, all: [an underride]}
  - inference: {fact: a gas leak, all: [gas, inside a building], any: [gas building up], unless: [a liquid spill]}
  - inference: {fact: a vehicle in the water, all: [a vehicle, sinking], unless: [a vessel]}
  - inference: {fact: only a fire signal, all: [a signal from an alarm company, a premises fire named]}
  - inference:
      fact: an appliance on fire
      all: [an appliance, contained, an active fire]
      unless: [a vehicle alight, vegetation on fire, rubbish on fire, held to a room]
  - inference:
      fact: a collision
      all: [a vehicle, the word injury]
      unless: [a vessel, an aircraft, an active fire, smoke, a fall, a tree down, wires, an assault, a lockout,
        a shooting, a stabbing, an animal, machinery, a past collision, a lift assist, a body part]
  - inference:
      fact: a collision
      all: [involved in traffic]
      unless: [an active fire, smoke, a tree down, wires, an explosion]
  - inference:
      fact: a collision
      all: [a vehicle, nobody hurt, down]
      unless: [a vessel, an aircraft, an active fire, smoke, a tree, wires, water, a lockout, a fall, a lift assist]
  - inference:
      fact: an active fire
      all: [a garage]
      any: [the word involved, a vehicle going]
      unless: [a crash, an impact, a medical complaint, an injury, pain]
  - inference:
      fact: burning vegetation
      all: [vegetation, spreading]
      unless: [a leak, water, ill or hurt, a collision, an animal, a building on fire, an odor, a vehicle alight,
        a fire in something named, smoke, a tree down, a fall]
  - denial: {fact: not put out, denied: [put out]}
  - inference: {fact: burning debris, all: [a tree alight, landscaping]}
  - inference:
      fact: trapped
      all: [someone beneath]
      any: [a collapse, a collapse of a structure, something came down]
      unless: [a vehicle]
  - inference: {fact: an active fire, all: [a building in flames]}
  - inference:
      fact: a liquid spill
      all: [a liquid, a spill over the limit]
      unless: [fuel gas, an active fire, an aircraft]
  - inference: {fact: wiring outdoors, all: [house wiring, outdoors], unless: [furniture, inside a structure]}
  - inference: {fact: still burning, all: [fire], any: [still going, not put out]}
  - inference:
      fact: a collision
      all: [a blow, a small object]
      unless: [a vessel, an aircraft, a fall, a body part, an active fire, a tree down, a storm, an animal,
        on foot or bicycle, an assault, digging, a gas leak]
  - inference: {fact: a large vehicle, all: [heavy plant, a vehicle alight]}
  - inference: {fact: water, all: [a vessel, a fast flow]}
  - inference: {fact: vegetation on fire, all: [spots counted, vegetation]}
  - inference:
      fact: a vehicle in the water
      all: [water that is not moving]
      any: [a driver, stuck]
      unless: [a water problem, a swimmer, a building]
  - inference:
      fact: a person collapsed
      all: [a collapse of a structure]
      any: [a life threat, an age, a patient]
      unless: [trapped, buried, a structural part, a stand, a perch, a confined space, someone beneath,
        several patients]
  - inference:
      fact: an active fire
      all: [spreading]
      any: [arcing, embers]
      unless: [an electrical source, house wiring]
  - inference: {fact: a significant fire, all: [burning vegetation, wild land], any: [spreading, escaped, a storm]}
  - inference: {fact: a gas leak, all: [a water problem], unless: [a vehicle], any: [gas, fuel gas]}
  - inference: {fact: a liquid spill, all: [gas, a leak, a crash], unless: [fuel gas, digging, inside a building]}
  - inference: {fact: a fire beyond its source, all: [an appliance on fire, a cooking hood], unless: [contained]}
  - inference: {fact: heavy smoke, all: [smoke, a building filled]}
  - inference: {fact: smoke in a building, all: [smoke, a building filled]}
  - inference: {fact: a collision, all: [off the road, upended], unless: [a vessel, an aircraft]}
  - inference:
      fact: set off by a knock
      all: [an alarm, a vehicle impact]
      any: [a reset, set off by mistake]
      unless: [a crash, ill or hurt]
  - inference: {fact: a collision, all: [a crash, trapped], unless: [a vessel, an aircraft crash, no vehicle in it]}
  - inference:
      fact: someone in the fire
      all: [an active fire]
      any: [someone inside, still inside]
      unless: [everyone out, an animal, a fire that is out, a tended burn]
  - inference: {fact: trapped by fire, all: [someone in the fire], any: [a vehicle on fire, an encampment]}
  - inference: {fact: cut off by fire, all: [sheltering, an active fire], unless: [a gun, gunfire]}
  - inference: {fact: trapped by fire, all: [cut off by fire]}
  - inference: {fact: a life threat, all: [someone not moving], unless: [water, an elevator]}
  - inference: {fact: a medical complaint, all: [someone not moving], unless: [water, an elevator]}
  - inference: {fact: a whole building on fire, all: [burning again, fire], any: [a hot wall]}
  - inference:
      fact: an active fire
      all: [fire, a structural part reached]
      unless: [a signal from an alarm company, a smoke detector]
  - inference: {fact: a collision, all: [a rollover, upended], unless: [a vessel, an aircraft, a patient, a fall]}
  - inference:
      fact: vegetation on fire
      all: [vegetation, escaped]
      any: [open country, wild land, a tree]
      unless: [a person, an animal, a vehicle, a child, a medical complaint, a leak]
  - inference:
      fact: a boat on fire
      all: [a vessel]
      any: [a room on fire, an appliance alight]
      unless: [a whole building, a garage, a home]
  - inference:
      fact: a high mechanism
      all: [the words hit head on]
      any: [a vehicle, a crash, a driver]
      unless: [a fall, a lift assist]
  - inference: {fact: an injury, all: [the words hit head on]}
  - inference: {fact: outdoors, all: [a meter], any: [gas, fuel gas], unless: [indoors, inside a building, a room]}
  - inference: {fact: a meter outdoors, all: [a meter, outdoors], unless: [indoors, inside a building, a room]}
  - inference:
      fact: still burning
      all: [a fight to put it out]
      unless: [an animal, a lockout, stuck, caught by a limb]
  - inference: {fact: a gas leak, all: [fuel gas, filled], unless: [a vehicle, a fuel source]}
  - inference:
      fact: burning vegetation
      all: [an active fire, an area in acres]
      unless: [a building on fire, an appliance on fire, a chimney on fire, a tended burn, a vehicle alight]
  - inference: {fact: a gas leak, all: [a meter, a leak], unless: [water, a water problem, a liquid]}
  - inference: {fact: a collision, all: [upended, a high mechanism], unless: [a vessel, an aircraft, a fall]}
  - inference:
      fact: burning vegetation
      all: [an active fire, past a fire line]
      unless: [a building on fire, wires, a vehicle]
  - inference:
      fact: a whole building on fire
      all: [still going, a whole building, the word burn]
      unless: [a body part]
  - inference: {fact: lived in, all: [a camper, a numbered lot], unless: [not lived in]}
  # Exhaust in a garage poisons.
  - inference:
      fact: a medical complaint
      all: [an engine running, a garage]
      any: [a person, someone spoken of]
      unless: [smoke, an alarm, a lockout, fire]
  - inference: {fact: an active fire, all: [a structure catching], any: [taking fire], unless: [a leak, water]}
  - inference:
      fact: a burn to record
      all: [a notice, open burning]
      unless: [against the rules, an illegal burn, someone burning things]
  - inference: {fact: only an odor, all: [an odor], unless: [a leak, damage, something fallen, ill or hurt]}
  # Near a fire, to be stuck is to be trapped.
  - inference: {fact: trapped, all: [someone stuck, fire], unless: [an elevator, an alarm]}
  - inference:
      fact: burning vegetation
      all: [fires being set]
      any: [a vehicle, open country]
      unless: [rubbish, a whole building]
  - inference: {fact: smoke in a building, all: [smoke, windows giving way]}
