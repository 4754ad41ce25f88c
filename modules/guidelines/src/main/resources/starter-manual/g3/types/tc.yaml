rules:
  - event-type:
      code: TC
      name: Traffic collision
      aliases: ["1179"]
      prompts: ["Is anyone trapped or hurt?", "How many vehicles, and is the road blocked?"]
  - inference:
      fact: a pedestrian struck
      all: [on foot or bicycle]
      any: [a collision, struck by, an impact]
      unless: [a motorcycle called a bike]
  - inference:
      fact: a pedestrian struck
      all: [struck by a vehicle]
      unless: [a road crash, an alarm, a gas leak, wires, a small object, a vehicle impact]
  - criterion: {type: TC, weight: 65, all: [a collision], reason: "A vehicle accident, with no extrication reported"}
  - criterion:
      type: TC
      weight: 30
      all: [a pedestrian struck]
      reason: "A vehicle is involved, though a pedestrian or cyclist makes it a medical aid"
  - criterion: {type: TC, weight: 30, all: [a crowd in a collision], reason: A bus or a train is in a collision}
  - criterion:
      type: MED
      weight: 85
      all: [a pedestrian struck]
      unless: [trapped]
      reason: "A vehicle against a pedestrian or bicycle is a medical aid, not a collision"
  - criterion:
      type: MED
      weight: 67
      all: [a collision, earlier]
      any: [ill or hurt, a likely complaint]
      reason: "The collision is past, and the call is about the patient"
  - criterion: {type: TC, weight: 28, all: [a crash], reason: "An accident, if it proves to involve a vehicle"}
  - criterion: {type: TC, weight: 18, all: [a vehicle], reason: A vehicle is involved}
  - inference: {fact: a motorcycle called a bike, all: [a motorcycle, the word bike]}
  - inference: {fact: a pedestrian struck, all: [a person hit], unless: [head on]}
