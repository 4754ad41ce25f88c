# Words that mean more together. Order matters: later pairings build on earlier ones.
rules:
  - word-pairing:
      fact: flames
      first: [vegetation, rubbish, landscaping, a building, an appliance, furniture]
      then: [the word caught]
      within: 0
      hides: [stuck]
  # Fire and smoke that are not there to be seen.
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
      then: [flames]
      within: 3
      hides: [fire, flames, setting alight]
  - word-pairing:
      fact: a smell of burning
      first: [setting alight]
      then: [an odor]
      within: 1
      hides: [fire, flames, setting alight]
  - word-pairing: {fact: still burning, first: [trying], then: [put out], within: 1, hides: [put out]}
  - word-pairing: {fact: someone burning things, first: [a person], then: [setting alight], within: 1}
  - word-pairing: {fact: a fire alarm, first: [fire], then: [an alarm], within: 0, eitherOrder: true, hides: [fire]}
  # A building that only says where something is.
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
  - word-pairing: {fact: a landmark, first: [near], then: [a building], within: 1, hides: [a whole building, a garage]}
  - word-pairing:
      fact: the grounds of a building
      first: [a building]
      then: [open ground, vegetation, rubbish, landscaping]
      within: 0
      hides: [a building, a whole building, a garage]
  - word-pairing: {fact: vegetation on fire, first: [spreading to], then: [vegetation], within: 2}
  - word-pairing:
      fact: vegetation threatened
      first: [right beside, near]
      then: [vegetation]
      within: 2
      hides: [vegetation]
  - word-pairing: {fact: vegetation threatened, first: [vegetation], then: [threatened], within: 1, hides: [vegetation]}
  - word-pairing: {fact: a vehicle nearby, first: [right beside, near], then: [a vehicle], within: 1}
  - word-pairing: {fact: inside a building, first: [inside], then: [a building], within: 2}
  - word-pairing: {fact: inside a camper, first: [inside], then: [a camper], within: 1}
  - word-pairing: {fact: out of a building, first: [out of], then: [a building], within: 2}
  # What is burning.
  - word-pairing: {fact: a whole building on fire, first: [a whole building], then: [fire], within: 1}
  - word-pairing: {fact: a whole building on fire, first: [fire], then: [the fabric of a building], within: 1}
  - word-pairing: {fact: a whole building on fire, first: [the fabric of a building], then: [fire], within: 3}
  - word-pairing: {fact: a room on fire, first: [a room], then: [fire], within: 1}
  - word-pairing: {fact: a room on fire, first: [fire], then: [inside a building, out of a building], within: 2}
  - word-pairing: {fact: a room on fire, first: [fire], then: [the fabric of a building], within: 2}
  - word-pairing: {fact: smoke in a building, first: [smoke], then: [inside a building, out of a building], within: 2}
  - word-pairing: {fact: a smoky building, first: [a building], then: [smoke], within: 1}
  - word-pairing: {fact: a vehicle alight, first: [a vehicle], then: [fire, smoke], within: 2}
  - word-pairing: {fact: vegetation on fire, first: [vegetation], then: [fire], within: 1}
  - word-pairing: {fact: rubbish on fire, first: [rubbish, landscaping], then: [fire], within: 2}
  # Things that fall, break and collide.
  - word-pairing: {fact: a tree down, first: [a tree], then: [down, a fall, damage], within: 3, hides: [a fall]}
  - word-pairing: {fact: a tree down, first: [down], then: [a tree], within: 0}
  - word-pairing:
      fact: something fallen
      first: [wires, a utility pole, a chemical, a liquid, a great deal, an appliance]
      then: [a fall]
      within: 1
      hides: [a fall]
  - word-pairing:
      fact: a collapse of a structure
      first: [a building, a confined space, a large object, a height or hollow]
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
  - word-pairing: {fact: a vehicle impact, first: [a vehicle, a driver], then: [an impact], within: 1}
  - word-pairing: {fact: a vehicle impact, first: [a blow], then: [a vehicle], within: 2}
  - word-pairing:
      fact: a vehicle off the road
      first: [a vehicle, a driver]
      then: [off the road, a rollover, a high mechanism]
      within: 3
  - word-pairing: {fact: a vehicle off the road, first: [a rollover], then: [a vehicle], within: 0}
  - word-pairing: {fact: a large object hit, first: [an impact], then: [a large object, a tree, a building], within: 1}
  - word-pairing: {fact: a large object hit, first: [a crash], then: [a large object, a tree], within: 0}
  - word-pairing: {fact: struck by a vehicle, first: [struck by], then: [a vehicle], within: 2}
  - word-pairing:
      fact: a vehicle impact
      first: [a vehicle]
      then: [struck by a vehicle]
      within: 1
      hides: [struck by a vehicle]
  - word-pairing: {fact: a pedestrian struck, first: [a vehicle impact], then: [a person, a child], within: 0}
  - word-pairing: {fact: in the water, first: [inside, an impact], then: [water, the ocean], within: 2}
  - word-pairing: {fact: a vehicle in the water, first: [a vehicle], then: [in the water], within: 3}
  - word-pairing: {fact: a flooded building, first: [a building], then: [floodwater], within: 2, eitherOrder: true}
  - word-pairing: {fact: an agency asking, first: [an agency, another county], then: [a request], within: 3}
  - word-pairing: {fact: a responder asking, first: [a responder, a unit named], then: [a request], within: 12}
  - word-pairing: {fact: an upgrade asked for, first: [a responder, a unit named], then: [an upgrade], within: 12}
  - word-pairing: {fact: an upgrade asked for, first: [a responder asking], then: [a working fire], within: 2}
  - word-pairing: {fact: caught in machinery, first: [stuck, trapped], then: [machinery], within: 3}
  - word-pairing: {fact: a chaplain, first: [a request], then: [clergy], within: 1}
  - word-pairing: {fact: a boat on fire, first: [a vessel], then: [fire, smoke], within: 2, eitherOrder: true}
  - word-pairing: {fact: water flow, first: [water], then: [an alarm], within: 1}
  - word-pairing: {fact: in an appliance, first: [inside], then: [an appliance], within: 1}
  - word-pairing: {fact: a tree down, first: [a tree], then: [stuck], within: 1}
  - word-pairing: {fact: a stabbing, first: [violence, stuck], then: [a blade], within: 1}
