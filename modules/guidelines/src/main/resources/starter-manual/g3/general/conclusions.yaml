# Facts that several clauses draw on.
rules:
  - inference:
      fact: an active fire
      any: [flames, a whole building on fire, a room on fire, vegetation on fire, still burning]
  - inference: {fact: an active fire, all: [fire], unless: [an alarm]}
  - inference: {fact: burning debris, all: [an active fire, furniture, outdoors], unless: [a building]}
  - inference:
      fact: a fire that is out
      all: [put out]
      any: [fire, smoke, rubbish, an appliance, vegetation, cooking, an electrical fault]
      unless: [still burning, spreading]
  - inference: {fact: a fire that is out, all: [a fire reported out], unless: [still burning, spreading]}
  - inference: {fact: a building on fire, any: [a whole building on fire, a room on fire]}
  - inference: {fact: a vehicle on fire, all: [a vehicle alight]}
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
      unless: [rubbish on fire, a vehicle alight, landscaping, a building on fire, an aircraft]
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
      unless: [a vehicle on fire, a chimney, burning vegetation, an encampment, furniture]
  - inference: {fact: a chimney on fire, all: [a chimney], any: [an active fire, arcing, embers]}
  - inference: {fact: an electrical source, any: [wires, a transformer, a utility pole]}
  - inference: {fact: a collision, all: [a road crash], unless: [a vessel, an aircraft]}
  - inference:
      fact: a collision
      any: [a crash, a vehicle impact, a vehicle off the road]
      unless: [a vessel, an aircraft]
  - inference: {fact: a collision, all: [a high mechanism, a vehicle], unless: [a vessel, an aircraft, machinery]}
  - inference:
      fact: a collision
      all: [several vehicles]
      unless: [an active fire, smoke, a lockout, water, a leak, a tree]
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
  - inference: {fact: an active fire, all: [a building threatened, spreading], unless: [water, a leak, a tree]}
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
  - inference: {fact: a liquid spill, all: [a spill], unless: [fuel gas, a dangerous chemical, an injury, a fall]}
  - inference:
      fact: a liquid spill
      all: [gas, a leak]
      any: [a vehicle, a fuel source, a spill under the limit, a spill at the limit, a spill over the limit]
      unless: [fuel gas]
  - inference: {fact: inside a structure, any: [indoors, inside a building, a room]}
  - inference: {fact: inside a structure, all: [an appliance], unless: [outdoors]}
  - inference: {fact: inside a structure, all: [inside a camper]}
  - inference: {fact: a burn to record, all: [a planned burn]}
  - inference: {fact: a burn to record, all: [a permit], any: [open burning, setting alight]}
  - inference: {fact: ill or hurt, any: [a medical complaint, an injury, pain]}
  - denial: {fact: nobody hurt, denied: [the word injury, the word medical]}
  - no-fit: {text: "No event type fits these words. Answer the question, add detail, or choose the type yourself."}
