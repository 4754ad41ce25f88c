rules:
  - event-type:
      code: RES-SW
      name: Swift water rescue
      prompts: ["Is the water moving, and how fast?", "How high is it on the vehicle?", "Can the person get out?"]
  - inference:
      fact: a vehicle in the water
      all: [a vehicle]
      any: [floodwater, moving water, water that is not moving, swept away]
      unless: [a water problem]
  - inference:
      fact: the water is moving
      any: [moving water, swept away]
      unless: [water that is not moving, not moving]
  - inference:
      fact: the water is moving
      all: [running water]
      unless: [water that is not moving, not moving, floodwater]
  - inference: {fact: water, all: [running water]}
  - criterion:
      type: RES-SW
      weight: 86
      all: [a vehicle in the water, the water is moving]
      any: [water at the door, swept away]
      unless: [water below the door]
      reason: A vehicle is in moving water that has reached the door
  - criterion:
      type: RES-SW
      weight: 84
      all: [a vehicle in the water, the water is moving]
      unless: [water below the door, everyone out]
      reason: "A vehicle is in moving water, which may have reached the door"
  - criterion:
      type: RES-SW
      weight: 78
      all: [water, the water is moving]
      any: [in difficulty, trapped, stuck, drowning, a water rescue]
      unless: [a vehicle in the water, out of the water, still water, a swimming pool, a patient ashore,
        a confined space, an animal alone]
      reason: Someone is caught in moving water
  - criterion:
      type: RES-SW
      weight: 76
      all: [the water is moving, in the water]
      any: [a person, a swimmer, a child]
      unless: [a vehicle in the water, out of the water, still water, an active fire, a liquid spill, a confined space,
        rubbish]
      reason: Someone is in moving water
  - criterion:
      type: RES-SW
      weight: 67
      all: [a water rescue]
      unless: [the ocean, still water, a vehicle in the water]
      reason: "A water rescue, in water that may be moving"
  - criterion:
      type: RES-SW
      weight: 58
      all: [floodwater]
      any: [trapped, stuck]
      unless: [a vehicle in the water]
      reason: Someone is cut off by floodwater
  - criterion:
      type: RES-SW
      weight: 56
      all: [swept away, a person]
      unless: [the ocean, still water, a swimming pool, out of the water, a patient ashore]
      reason: Someone is being swept away
  - criterion:
      type: SER-PA
      weight: 68
      all: [a vehicle in the water]
      unless: [a crash, swept away, trapped, sinking]
      reason: A vehicle is stuck in water that is not both moving and up to the door
  - question:
      id: water-moving
      text: "Is the water moving?"
      all: [a vehicle in the water]
      unless: [not moving, water below the door]
      choices:
        - {id: "yes", label: "Yes, it is really moving", facts: [the water is moving]}
        - {id: "no", label: "No, it is standing", facts: [water that is not moving]}
  - question:
      id: water-height
      text: "How high is the water on the vehicle?"
      all: [a vehicle in the water, the water is moving]
      unless: [swept away]
      choices:
        - {id: door, label: At the bottom of the door or higher, facts: [water at the door]}
        - {id: below, label: Below the door, facts: [water below the door]}
  - criterion:
      type: RES-SW
      weight: 78
      all: [swept away, a swimmer]
      unless: [the ocean, still water, a swimming pool, out of the water]
      reason: A swimmer is swept away
