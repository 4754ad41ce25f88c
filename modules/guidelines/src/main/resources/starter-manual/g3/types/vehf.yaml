rules:
  - event-type:
      code: VEHF
      name: Vehicle fire
      prompts: ["What kind of vehicle?", "Is it in a garage or carport, or next to a building?",
        "Is vegetation threatened?"]
  - criterion:
      type: VEHF
      weight: 71
      all: [a vehicle on fire]
      unless: [a large vehicle, a fire that is over]
      reason: A vehicle no larger than a pickup is burning or smoking
  - criterion: {type: VEHF, weight: 35, all: [a vehicle on fire], reason: A vehicle is burning or smoking}
  - criterion:
      type: STRUC
      weight: 84
      all: [a vehicle on fire, a garage]
      unless: [a fire that is over, the building is clear of it]
      reason: "A vehicle burning in a carport, garage or parking structure is a structure fire"
  - criterion:
      type: STRUC
      weight: 84
      all: [a vehicle on fire, a whole building]
      unless: [a fire that is over]
      any: [a vehicle indoors, a fire and inside]
      reason: A vehicle is burning inside a building
  - caution:
      all: [a vehicle on fire]
      any: [an injury, a life threat]
      unless: [trapped, a collision, a garage]
      text: Someone may be hurt. Check that an ambulance is among the units, and add one if it is not.
  - caution:
      all: [a vehicle on fire]
      any: [vegetation threatened, vegetation, spreading]
      unless: [a garage, vegetation on fire]
      season: fire
      text: The fire may reach vegetation. Be ready to upgrade to VEG.
  - question:
      id: vehicle-fire
      text: "What is the vehicle, and where?"
      all: [a vehicle on fire]
      unless: [a camper, a building threatened, outdoors, a collision]
      choices:
        - {id: small, label: "Up to a pickup, in the open", facts: [in the open]}
        - {id: large, label: "A semi, bus or other large vehicle, in the open", facts: [a large vehicle]}
        - {id: camper, label: "An RV, motor home or trailer", facts: [a camper, a large vehicle]}
        - {id: garage, label: "In a carport, garage or parking structure", facts: [a garage]}
        - {id: beside, label: Next to a building, facts: [a building threatened]}
  - criterion:
      type: STRUC
      weight: 84
      all: [a fire indoors, a garage, a vehicle]
      unless: [a fire that is over, the building is clear of it]
      reason: A fire beside a vehicle in a garage
