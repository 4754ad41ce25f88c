rules:
  - event-type:
      code: VEHFUL
      name: Large vehicle fire
      prompts: ["What is it carrying?",
        "If it is an RV or trailer, does anyone live in it, or is it in a trailer park?"]
  - criterion:
      type: VEHFUL
      weight: 72
      all: [a vehicle on fire, a large vehicle]
      unless: [a fire that is over]
      reason: A large vehicle is burning or smoking
  - criterion:
      type: STRUC
      weight: 84
      all: [a vehicle on fire, a camper, lived in]
      unless: [a fire that is over]
      reason: "A burning RV or trailer that is lived in, or in a trailer park, is a structure fire"
  - criterion:
      type: STRUC
      weight: 84
      all: [a vehicle on fire, a camper]
      any: [trapped, someone in the fire]
      reason: Someone is inside a burning RV or trailer
  - criterion:
      type: STRUC
      weight: 73
      all: [a vehicle on fire, the word trailer]
      any: [a person, a patient, a room]
      unless: [a driver, a road, hauling, not lived in, a load or tires, a collision, a fire that is over]
      reason: A burning trailer with people at it may be their home
  - question:
      id: lived-in
      text: "Does anyone live in it, or is it in a trailer park?"
      all: [a vehicle on fire, a camper]
      unless: [a garage]
      choices:
        - {id: "no", label: "No", facts: [not lived in]}
        - {id: "yes", label: "Yes", facts: [lived in]}
