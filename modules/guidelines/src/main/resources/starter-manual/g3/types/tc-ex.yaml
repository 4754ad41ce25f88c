rules:
  - event-type:
      code: TC-EX
      name: Traffic collision with extrication
      prompts: ["Is everyone out of the vehicle?", "What did it hit, and did it roll over?"]
  - inference:
      fact: a severe collision
      all: [a collision]
      any: [a rollover, a high mechanism, a large object hit, a height or hollow, a train, upended, an underride,
        a collapse of a structure]
  - criterion: {type: TC-EX, weight: 86, all: [a collision, trapped], reason: Someone is trapped after a collision}
  - criterion:
      type: TC-EX
      weight: 86
      all: [a collision, stuck]
      unless: [everyone out, a vehicle in the water, off the road]
      reason: Someone may be trapped after a collision
  - criterion:
      type: TC-EX
      weight: 80
      all: [a collision, still inside]
      any: [an active fire, a life threat, not moving]
      reason: "Someone is still in a crashed vehicle, and may not get out alone"
  - criterion:
      type: TC-EX
      weight: 78
      all: [a severe collision]
      unless: [everyone out, a pedestrian struck]
      reason: "A rollover, a high mechanism or a large fixed object"
  - criterion:
      type: TC-EX
      weight: 61
      all: [a vehicle, trapped]
      unless: [a lockout, a vehicle in the water, an animal, machinery, an elevator, a tree down, a room]
      reason: Someone is trapped in or under a vehicle
  - criterion:
      type: TC-EX
      weight: 61
      all: [extrication named]
      unless: [machinery, outreach, an elevator, a confined space, buried, a collapse of a structure, a tree down,
        a lockout, an active fire, water, a room]
      reason: Extrication is asked for
  - criterion: {type: TC-EX, weight: 32, all: [a collision], reason: "A collision, if anyone proves to be trapped"}
  - criterion:
      type: TC
      weight: 79
      all: [a severe collision, everyone out]
      unless: [a pedestrian struck]
      reason: "Everyone is reported out, so no extrication is needed"
  - criterion:
      type: TC
      weight: 66
      all: [a collision, a small object]
      unless: [a severe collision]
      reason: A small fixed object normally needs no extrication
  - criterion:
      type: TC-EX
      weight: 80
      all: [a vehicle on fire]
      any: [trapped, trapped by fire]
      unless: [a camper, cut off by fire]
      reason: Someone is trapped in a burning vehicle
  - criterion:
      type: TC-EX
      weight: 80
      all: [a vehicle on fire, a collision]
      any: [an injury, a life threat]
      reason: Someone is hurt in a collision with fire
  - question:
      id: trapped
      text: "Is anyone trapped?"
      all: [a collision]
      unless: [a pedestrian struck]
      choices:
        - {id: unknown, label: Not known, facts: [entrapment unknown]}
        - {id: "yes", label: "Yes", facts: [trapped]}
        - {id: "no", label: "No, everyone is out", facts: [everyone out]}
  - criterion:
      type: TC-EX
      weight: 80
      all: [a collision, caught by a limb]
      unless: [a pedestrian struck]
      reason: Someone is held in a wreck
  - criterion:
      type: TC-EX
      weight: 35
      any: [upended, a high mechanism]
      unless: [a vessel, an aircraft, a fall, ill or hurt, a patient, furniture, a building, an animal, a tree down,
        an active fire, a lift assist]
      reason: "Something has rolled, or hit hard"
