# Facts that several clauses draw on.
rules:
  - inference:
      fact: an active fire
      any: [flames, a whole building on fire, a room on fire, vegetation on fire, still burning]
  - inference: {fact: an active fire, all: [fire], unless: [an alarm, a medical alarm]}
  - inference: {fact: burning debris, all: [an active fire, furniture, outdoors], unless: [a building]}
  - inference:
      fact: a fire that is out
      all: [put out]
      any: [fire, smoke, rubbish, an appliance, vegetation, cooking, an electrical fault, a planned burn, open burning,
        landscaping, furniture]
      unless: [still burning, spreading]
  - inference: {fact: a fire that is out, all: [a fire reported out], unless: [still burning, spreading]}
  - inference: {fact: a building on fire, any: [a whole building on fire, a room on fire]}
  - inference: {fact: a vehicle on fire, all: [a vehicle alight], unless: [smoke after a crash]}
  - inference:
      fact: a vehicle on fire
      all: [a vehicle, an active fire]
      unless: [a vehicle nearby, vegetation on fire, rubbish on fire, a whole building on fire]
  - inference:
      fact: a vehicle on fire
      all: [a vehicle, smoke]
      unless: [a vehicle nearby, far off, a crash, vegetation, an alarm, a building]
  - inference: {fact: burning vegetation, all: [vegetation on fire]}
  - inference:
      fact: burning vegetation
      all: [vegetation, an active fire]
      unless: [a vehicle alight, landscaping, a building on fire, an aircraft, rubbish on fire]
  - inference:
      fact: burning vegetation
      all: [a tree, an active fire]
      unless: [wires, a transformer, a utility pole, rubbish on fire, a vehicle, landscaping, a building on fire]
  - inference: {fact: burning debris, all: [rubbish on fire]}
  - inference: {fact: burning debris, all: [an active fire], any: [rubbish, landscaping]}
  - inference:
      fact: an appliance on fire
      all: [an active fire]
      any: [an appliance, cooking]
      unless: [a vehicle on fire, a chimney, burning vegetation, an encampment, furniture outside an appliance]
  - inference: {fact: a chimney on fire, all: [a chimney], any: [an active fire, arcing, embers]}
  - inference: {fact: an electrical source, any: [wires, a transformer, a utility pole]}
  - inference: {fact: a collision, all: [a road crash], unless: [a vessel, an aircraft]}
  - inference:
      fact: a collision
      any: [a crash, a vehicle impact, a vehicle off the road]
      unless: [a vessel, an aircraft, no vehicle in it, a lift assist, a public assist named]
  - inference: {fact: a collision, all: [a high mechanism, a vehicle], unless: [a vessel, an aircraft, machinery]}
  - inference:
      fact: a collision
      all: [several vehicles]
      unless: [an active fire, smoke, a lockout, water, a leak, a tree, a fall, a lift assist, wires]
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
  - inference: {fact: a gas leak, all: [fuel gas], any: [a leak, broken gas equipment]}
  - inference: {fact: a gas leak, all: [gas], any: [a leak, broken gas equipment], unless: [a liquid spill]}
  - inference: {fact: a gas leak, all: [gas equipment, an odor]}
  - inference: {fact: a gas leak, all: [digging, a leak], unless: [a water problem, water, a liquid]}
  - inference:
      fact: an active fire
      all: [a building threatened, spreading]
      unless: [water, a leak, a tree, ill or hurt, a crash, a vehicle, a fall, an animal, an alarm, a person, gas,
        fuel gas, smoke, an odor]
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
      any: [a vehicle, a fuel source, a spill under the limit, a spill at the limit, a spill over the limit]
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
      any: [a medical complaint, a body part, a fall, machinery, an age, pain, a swimming pool, a chemical, a gun,
        an animal, a confined space, buried]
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
      unless: [running water, still water, a swimming pool, a water problem, a vehicle, floodwater, water flow]
  - inference:
      fact: a patient ashore
      any: [a medical complaint, pain, an injury]
      unless: [drowning, swept away, in the water, a water rescue, capsized, sinking, a swimmer, a vessel]
  - inference:
      fact: a liquid spill
      all: [a liquid]
      any: [a spill under the limit, a spill at the limit, a spill over the limit]
      unless: [fuel gas, an active fire, an aircraft, ill or hurt]
  - inference: {fact: a liquid spill, all: [a fuel source, a liquid, damage], unless: [fuel gas, an active fire]}
  - inference:
      fact: a liquid spill
      all: [a liquid, down]
      unless: [fuel gas, an active fire, a tree, wires, ill or hurt, an aircraft]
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
  - inference: {fact: an animal alone, all: [an animal], unless: [a person, a child, a swimmer, swept away]}
  - inference:
      fact: moving water
      all: [a fast flow]
      any: [water, a swimmer]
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
      all: [fire, earlier]
      unless: [flames, smoke, an alarm, still burning, spreading, a fire crew, a planned burn, a permit]
  - inference: {fact: capsized, all: [a vessel, on the rocks]}
  - inference: {fact: in difficulty, all: [on the rocks], any: [a vessel, stuck, trapped, a swimmer]}
  - inference: {fact: smoke after a crash, all: [a crash, smoke], unless: [an active fire]}
  - inference:
      fact: a collision
      all: [a vehicle, a height or hollow]
      unless: [a fall, a vessel, an aircraft, an active fire, smoke, a trail, hard to reach, ill or hurt, stuck]
