# Words that mean more together. Order matters: later pairings build on earlier ones.
rules:
  - word-pairing:
      fact: something set
      first: [the words set off]
      then: [vegetation, open country, a structural part, a whole building]
      within: 0
  - word-pairing: {fact: caught alight, first: [something set], then: [the word off, the word going], within: 0}
  # A fire told without the word for it.
  - word-pairing:
      fact: caught alight
      first: [vegetation, open country, a structural part, furniture, rubbish]
      then: [taking fire]
      within: 0
      hides: [the attacker gone]
  - word-pairing:
      fact: caught alight
      first: [a whole building, a room, furniture, vegetation, rubbish]
      then: [the word going]
      within: 0
  - word-pairing:
      fact: caught alight
      first: [vegetation, rubbish, landscaping, a building, an appliance, furniture, cooking, a room,
        the fabric of a building, a chimney, open country]
      then: [the word caught]
      within: 0
      hides: [stuck, in difficulty, caught in]
  # Fire and smoke that are not there to be seen.
  - word-pairing:
      fact: caught alight
      first: [the word caught]
      then: [vegetation, a whole building, a fence, rubbish, furniture, a room, a tree]
      within: 0
      hides: [stuck]
  - word-pairing:
      fact: everyone out
      first: [the caller, a person, a child, an animal, an appliance]
      then: [the word out]
      within: 0
      silences: [the word out]
  - word-pairing:
      fact: caught alight
      first: [a whole building, a vehicle]
      then: [the words burning up]
      within: 0
      hides: [a likely complaint, the word burn]
  - word-pairing:
      fact: still burning
      first: [the words fire out]
      then: [a way out, a building, a chimney]
      within: 0
      hides: [a fire reported out]
  - word-pairing:
      fact: caught alight
      first: [a whole building, a room, vegetation]
      then: [the word involved]
      within: 0
  - word-pairing: {fact: caught alight, first: [the word started], then: [vegetation], within: 0}
  - word-pairing:
      fact: caught alight
      first: [vegetation]
      then: [the words burning up now]
      within: 2
      hides: [a likely complaint]
  - word-pairing:
      fact: a smell of smoke
      first: [an odor]
      then: [smoke, open burning, a fireplace]
      within: 1
      eitherOrder: true
      hides: [smoke, heavy smoke, open burning]
  - word-pairing:
      fact: a smell of burning
      first: [an odor]
      then: [setting alight]
      within: 3
      hides: [fire, flames, setting alight]
  - word-pairing:
      fact: a smell of burning
      first: [setting alight]
      then: [an odor]
      within: 1
      hides: [fire, flames, setting alight]
  - word-pairing: {fact: a smell of burning, first: [an odor], then: [flames], within: 1, hides: [fire, flames]}
  - word-pairing: {fact: someone out, first: [put out], then: [somewhere out], within: 0, silences: [put out]}
  - word-pairing:
      fact: a fight to put it out
      first: [trying, a fear, a request]
      then: [put out]
      within: 2
      hides: [put out]
  - word-pairing:
      fact: still burning
      first: [put out, a fire reported out]
      then: [burning now, setting alight]
      within: 30
  - word-pairing:
      fact: still burning
      first: [unable to]
      then: [a fire reported out]
      within: 0
      hides: [a fire reported out]
  - word-pairing: {fact: a thing burning, first: [a room], then: [setting alight], within: 0, hides: [setting alight]}
  - word-pairing:
      fact: spreading
      first: [a planned burn, open burning, an illegal burn]
      then: [taking fire]
      within: 0
      hides: [the attacker gone]
  - word-pairing: {fact: someone burning things, first: [a person], then: [setting alight], within: 1, hides: [fire]}
  - word-pairing: {fact: a fire alarm, first: [fire], then: [an alarm], within: 0, eitherOrder: true, hides: [fire]}
  # A building that only says where something is.
  - word-pairing:
      fact: a structure reached
      first: [now in]
      then: [a structural part, a whole building, a garage, a room]
      within: 1
  - word-pairing:
      fact: a structure catching
      first: [a part of a room]
      then: [setting alight, the words on fire, taking hold]
      within: 0
  - word-pairing: {fact: vegetation reached, first: [now in], then: [vegetation, a tree], within: 1}
  - word-pairing:
      fact: a building threatened
      first: [right beside, spreading to]
      then: [a building]
      within: 2
      hides: [a building, a whole building, a garage, a room]
  - word-pairing:
      fact: a building threatened
      first: [a building]
      then: [threatened]
      within: 1
      hides: [a building, a whole building]
  - word-pairing: {fact: outdoors, first: [out of], then: [near], within: 0, hides: [out of]}
  - word-pairing: {fact: part of a building, first: [a side of], then: [a whole building], within: 0}
  - word-pairing: {fact: a whole building on fire, first: [part of a building], then: [flames], within: 0}
  - word-pairing:
      fact: a landmark
      first: [near]
      then: [a building]
      within: 1
      hides: [a whole building, a garage, a structural part]
  - word-pairing: {fact: a landmark, first: [near], then: [a confined space], within: 0, hides: [a confined space]}
  - word-pairing: {fact: indoors, first: [a whole building], then: [stored goods], within: 0}
  - word-pairing:
      fact: the grounds of a building
      first: [a building]
      then: [open ground, vegetation, rubbish, landscaping]
      within: 0
      hides: [a building, a whole building, a garage]
  - word-pairing: {fact: spread to vegetation, first: [spreading to], then: [vegetation, a tree], within: 2}
  - word-pairing:
      fact: vegetation threatened
      first: [right beside, near]
      then: [vegetation]
      within: 2
      hides: [vegetation]
  - word-pairing: {fact: vegetation threatened, first: [vegetation], then: [threatened], within: 1, hides: [vegetation]}
  - word-pairing:
      fact: a vehicle nearby
      first: [right beside, near]
      then: [a vehicle]
      within: 1
      hides: [a vehicle, a large vehicle, a camper]
  - word-pairing:
      fact: contained
      first: [a structural part]
      then: [untouched]
      within: 1
      silences: [a structural part]
  - word-pairing:
      fact: rubbish
      first: [rubbish]
      then: [building materials]
      within: 3
      silences: [building materials]
  - word-pairing:
      fact: a structural part reached
      first: [inside, out of, spreading to]
      then: [a structural part]
      within: 1
  - word-pairing: {fact: among vegetation, first: [inside], then: [vegetation, open country], within: 0}
  - word-pairing:
      fact: in something outdoors
      first: [inside]
      then: [rubbish, landscaping, vegetation, far off]
      within: 0
      hides: [inside]
  - word-pairing: {fact: inside a building, first: [inside], then: [a building], within: 2}
  - word-pairing: {fact: inside a building, first: [inside], then: [a structural part], within: 0}
  - word-pairing: {fact: inside a camper, first: [inside], then: [a camper], within: 1}
  - word-pairing: {fact: out of a building, first: [out of], then: [a building], within: 2}
  # Fire and smoke in a building. What is burning is settled afterwards, by nearness.
  - word-pairing: {fact: an appliance, first: [a room], then: [an appliance, cooking], within: 0, hides: [a room]}
  - word-pairing: {fact: an appliance, first: [an appliance, cooking], then: [inside a building], within: 0}
  - word-pairing: {fact: a vehicle hauling, first: [a vehicle], then: [hauling], within: 0}
  - word-pairing:
      fact: a vehicle
      first: [a vehicle hauling]
      then: [rubbish, vegetation, a liquid, a vessel, landscaping, furniture]
      within: 1
      hides: [rubbish, vegetation, a vessel, landscaping, furniture]
  - word-pairing: {fact: a vehicle, first: [a vehicle], then: [furniture], within: 0, hides: [furniture]}
  - word-pairing: {fact: the structure beside, first: [a structural part], then: [near, right beside], within: 0}
  - word-pairing:
      fact: a whole building
      first: [the structure beside]
      then: [an appliance, a chimney, a fireplace]
      within: 0
  - word-pairing: {fact: a whole building, first: [a whole building], then: [among vegetation], within: 0}
  - word-pairing: {fact: a vehicle, first: [a vehicle], then: [among vegetation], within: 0}
  - word-pairing:
      fact: contained
      first: [the word only]
      then: [an appliance, a chimney, cooking]
      within: 2
      eitherOrder: true
  - word-pairing: {fact: held to a room, first: [contained to], then: [a room, a garage], within: 0, hides: [contained]}
  - word-pairing: {fact: a building in flames, first: [a whole building], then: [burning now], within: 0}
  - word-pairing: {fact: a building in flames, first: [burning now], then: [a structural part reached], within: 2}
  - word-pairing: {fact: furniture outdoors, first: [furniture], then: [the open air], within: 6, eitherOrder: true}
  - word-pairing: {fact: smoke outdoors, first: [smoke], then: [outdoors], within: 3, eitherOrder: true}
  - word-pairing: {fact: smoke through the vents, first: [smoke], then: [an air vent], within: 4}
  - word-pairing: {fact: a vehicle indoors, first: [a vehicle], then: [indoors], within: 0}
  - word-pairing: {fact: vegetation on fire, first: [the word spots], then: [fire], within: 0}
  - word-pairing: {fact: a building filled, first: [a building], then: [filled], within: 0}
  - word-pairing:
      fact: a building that was in flames
      first: [a building in flames]
      then: [put out]
      within: 3
      hides: [a building in flames]
  - word-pairing: {fact: a vehicle going, first: [a vehicle], then: [the word going], within: 0}
  - word-pairing: {fact: a building and, first: [a whole building, a room], then: [the word and], within: 0}
  - word-pairing:
      fact: a whole building
      first: [a building and]
      then: [a vehicle, vegetation, a tree, rubbish, a fence, landscaping]
      within: 1
  - word-pairing: {fact: vegetation and, first: [vegetation], then: [the word and], within: 0}
  - word-pairing: {fact: vegetation under, first: [vegetation], then: [beneath, near], within: 0}
  - word-pairing: {fact: a building under, first: [a whole building], then: [beneath], within: 0}
  - word-pairing:
      fact: a whole building
      first: [a building under]
      then: [wires, a transformer, a utility pole]
      within: 0
  - word-pairing: {fact: vegetation, first: [vegetation under], then: [wires, a transformer, a utility pole], within: 0}
  - word-pairing: {fact: vegetation, first: [vegetation and], then: [a vehicle, rubbish, a fence], within: 1}
  - word-pairing: {fact: a vehicle alight, first: [an engine], then: [fire, smoke], within: 0}
  - word-pairing: {fact: a fire indoors, first: [fire], then: [inside a building, out of a building], within: 2}
  - word-pairing: {fact: a fire and inside, first: [flames], then: [the word inside], within: 0}
  - word-pairing: {fact: a whole building on fire, first: [fire], then: [a structural part reached], within: 2}
  - word-pairing: {fact: smoke in the structure, first: [smoke], then: [a structural part reached], within: 2}
  - word-pairing: {fact: smoke seen, first: [smoke], then: [in sight, out of], within: 0}
  - word-pairing: {fact: smoke seen, first: [seeing], then: [smoke], within: 0}
  - word-pairing: {fact: smoke in a building, first: [smoke], then: [inside a building, out of a building], within: 2}
  - word-pairing: {fact: a smoky building, first: [a building], then: [smoke], within: 1}
  # Things that fall, break and collide.
  - word-pairing:
      fact: a tree down
      first: [a tree]
      then: [down, a fall, damage, the word through]
      within: 3
      hides: [a fall]
  - word-pairing: {fact: a tree down, first: [down], then: [a tree], within: 0}
  - word-pairing:
      fact: a fire department call
      first: [the word fire]
      then: [a tree down]
      within: 0
      silences: [the word fire]
  - word-pairing:
      fact: something fallen
      first: [wires, a utility pole, a chemical, a liquid, a great deal, an appliance]
      then: [a fall]
      within: 1
      hides: [a fall]
  - word-pairing:
      fact: a collapse of a structure
      first: [a building, a confined space, a large object, a height or hollow, a perch, a stand]
      then: [a collapse]
      within: 0
      eitherOrder: true
      hides: [a collapse, a medical complaint]
  - word-pairing:
      fact: broken gas equipment
      first: [gas equipment, gas]
      then: [damage]
      within: 3
      eitherOrder: true
  - word-pairing: {fact: broken gas equipment, first: [a blow, an impact], then: [gas equipment, a meter], within: 1}
  - word-pairing:
      fact: an odor outdoors
      first: [gas, fuel gas, an odor]
      then: [outdoors]
      within: 1
      eitherOrder: true
  - word-pairing:
      fact: a rollover
      first: [a vehicle, a crash, a vessel, an aircraft, a driver]
      then: [upended]
      within: 3
      eitherOrder: true
      hides: [a building, a whole building, a perch]
  - word-pairing:
      fact: a lift assist
      first: [a lift assist, getting up]
      then: [a vehicle]
      within: 2
      hides: [a vehicle]
  - word-pairing:
      fact: an impact
      first: [the word through]
      then: [a small object, a large object, a whole building, a tree]
      within: 2
  - word-pairing: {fact: a vehicle against, first: [a vehicle], then: [the letter X], within: 0}
  - word-pairing:
      fact: a vehicle impact
      first: [a vehicle against]
      then: [a vehicle, on foot or bicycle, a tree, a large object, a small object, a large animal]
      within: 0
  - word-pairing: {fact: a vehicle impact, first: [a vehicle, a driver], then: [an impact], within: 1}
  - word-pairing: {fact: a person hit, first: [a vehicle impact], then: [a person, a child], within: 0}
  - word-pairing: {fact: a vehicle impact, first: [a blow], then: [a vehicle], within: 2}
  - word-pairing:
      fact: a vehicle off the road
      first: [a vehicle, a driver]
      then: [off the road, a rollover, a high mechanism]
      within: 3
  - word-pairing: {fact: a vehicle off the road, first: [a rollover], then: [a vehicle], within: 0}
  - word-pairing: {fact: a vehicle impact, first: [a blow], then: [a large animal], within: 0}
  - word-pairing:
      fact: a large object hit
      first: [an impact]
      then: [a large object, a tree, a whole building]
      within: 1
  - word-pairing: {fact: a large object hit, first: [an impact], then: [part of a building], within: 0}
  - word-pairing: {fact: a fitting struck, first: [a vehicle impact], then: [a sprinkler head], within: 0}
  - word-pairing: {fact: a roadside object hit, first: [an impact], then: [a roadside object], within: 1}
  - word-pairing: {fact: a large object hit, first: [a crash], then: [a large object, a tree], within: 0}
  - word-pairing: {fact: a large object hit, first: [the word through], then: [a whole building], within: 0}
  - word-pairing: {fact: struck by a vehicle, first: [struck by], then: [a vehicle], within: 2}
  - word-pairing:
      fact: a vehicle impact
      first: [a vehicle]
      then: [struck by a vehicle]
      within: 1
      hides: [struck by a vehicle]
  - word-pairing: {fact: in the water, first: [inside, an impact], then: [water, the ocean], within: 2}
  - word-pairing: {fact: a vehicle in the water, first: [a vehicle], then: [in the water], within: 3}
  - word-pairing: {fact: a flooded building, first: [a building], then: [floodwater], within: 2, eitherOrder: true}
  - word-pairing: {fact: an agency asking, first: [an agency, another county], then: [a request], within: 3}
  - word-pairing: {fact: a responder asking, first: [a responder, a unit named], then: [a request], within: 12}
  - word-pairing: {fact: an upgrade asked for, first: [a responder, a unit named], then: [an upgrade], within: 12}
  - word-pairing: {fact: an upgrade asked for, first: [a responder asking], then: [a working fire], within: 2}
  - word-pairing: {fact: trapped, first: [failing to get], then: [everyone out], within: 0, silences: [everyone out]}
  - word-pairing:
      fact: someone beneath
      first: [a person, on foot or bicycle, a patient, a driver, someone spoken of]
      then: [beneath]
      within: 2
  - word-pairing:
      fact: trapped
      first: [someone beneath]
      then: [a vehicle, machinery, a tree, the word it]
      within: 0
  - word-pairing: {fact: a limb in, first: [a body part], then: [inside], within: 1}
  - word-pairing: {fact: caught in machinery, first: [a limb in], then: [machinery], within: 0}
  - word-pairing: {fact: caught in machinery, first: [stuck, trapped, caught in], then: [machinery], within: 3}
  - word-pairing: {fact: an aircraft crash, first: [an aircraft], then: [down, a blow, a fall, a crash], within: 1}
  - word-pairing: {fact: still inside, first: [a person, a child, a driver], then: [indoors], within: 0}
  - word-pairing: {fact: a vehicle beneath, first: [a vehicle], then: [beneath], within: 0}
  - word-pairing: {fact: an underride, first: [a vehicle beneath], then: [a large vehicle], within: 3}
  - word-pairing: {fact: a vehicle on top, first: [a vehicle, a crash], then: [on top of], within: 0}
  - word-pairing: {fact: an underride, first: [a vehicle on top], then: [a vehicle], within: 0}
  - word-pairing: {fact: something buried, first: [buried], then: [the word it], within: 0, silences: [buried]}
  - word-pairing: {fact: someone buried, first: [a person], then: [buried], within: 0}
  - word-pairing: {fact: a high mechanism, first: [a vehicle], then: [crushed], within: 1}
  - word-pairing: {fact: gas from a vehicle, first: [a vehicle], then: [gas, a leak], within: 4, eitherOrder: true}
  - word-pairing: {fact: a boat crash, first: [a vessel], then: [a crash, an impact], within: 1, eitherOrder: true}
  - word-pairing:
      fact: someone inside
      first: [a person, a child, a patient]
      then: [still inside, indoors, a place inside]
      within: 2
  - word-pairing: {fact: a chaplain, first: [a request], then: [clergy], within: 1}
  - word-pairing: {fact: water flow, first: [the word water], then: [an alarm], within: 1}
  - word-pairing: {fact: in an appliance, first: [inside], then: [an appliance], within: 1}
  - word-pairing: {fact: a tree down, first: [a tree], then: [stuck], within: 1}
  - word-pairing: {fact: arcing, first: [wires], then: [jumping about], within: 2}
  - word-pairing: {fact: a stabbing, first: [an assault, stuck], then: [a blade], within: 3}
  # One person out is not everyone.
  - word-pairing:
      fact: still inside
      first: [everyone out]
      then: [someone left behind]
      within: 6
      hides: [everyone out]
  - word-pairing:
      fact: an injury
      first: [the words hit head on]
      then: [furniture, a building, a vehicle, an appliance, a vessel, a fence, open ground]
      within: 1
      silences: [the words hit head on]
  - word-pairing: {fact: aloft, first: [a figure], then: [a figure up], within: 0}
  - word-pairing: {fact: a numbered lot, first: [the word lot], then: [a figure], within: 0}
  - word-pairing: {fact: someone stuck, first: [a person, a child, a driver, a patient], then: [stuck], within: 1}
