rules:
  - event-type:
      code: STRUC
      name: Structure fire
      prompts: ["Is everyone out of the building?", "Where is the fire or smoke?", "What kind of building is it?"]
  - criterion:
      type: STRUC
      weight: 83
      all: [an active fire, a building threatened]
      reason: A fire directly threatens a building
  - criterion: {type: STRUC, weight: 82, all: [a whole building on fire], reason: A building is on fire}
  - criterion: {type: STRUC, weight: 80, all: [a building on fire], reason: There is a fire in a building}
  - criterion:
      type: STRUC
      weight: 80
      all: [heavy smoke]
      any: [smoke in a building, a smoky building, inside a structure]
      unless: [burnt food, a vehicle on fire]
      reason: Significant smoke in a building
  - criterion:
      type: STRUC
      weight: 75
      all: [smoke in a building]
      unless: [burnt food, cooking, an appliance, house wiring, a fireplace, a chimney]
      reason: "Smoke is seen in a building, and its source is not known"
  - criterion:
      type: STRUC
      weight: 75
      all: [a smoky building]
      unless: [an alarm, burnt food, cooking, an appliance, house wiring, a fireplace, a chimney, far off]
      reason: "Smoke is seen in a building, and its source is not known"
  - criterion:
      type: STRUC
      weight: 70
      all: [an active fire]
      any: [house wiring, indoors]
      unless: [a vehicle on fire, burning debris]
      reason: There is a fire in a building
  - criterion:
      type: STRUC
      weight: 60
      all: [an active fire, a building]
      unless: [a burning feeling]
      reason: A fire is reported at a building
  - criterion:
      type: STRUC
      weight: 60
      all: [a working fire]
      unless: [vegetation, a vehicle, rubbish]
      reason: A working fire is named
  - criterion:
      type: STRUC
      weight: 60
      all: [an alarm level]
      unless: [vegetation, an alarm, a collision, ill or hurt]
      reason: An alarm level is named
  - criterion:
      type: STRUC
      weight: 49
      all: [an active fire]
      any: [furniture, electrical, a fireplace]
      unless: [outdoors]
      reason: Something that is usually indoors is burning
  - criterion:
      type: STRUC
      weight: 44
      all: [smoke]
      any: [a whole building, indoors]
      unless: [an alarm, far off, burnt food, cooking, a fireplace, a chimney]
      reason: Smoke is reported at a building
  - criterion:
      type: STRUC
      weight: 20
      any: [an active fire, smoke, a smell of smoke, a smell of burning, an explosion, a fire that is out]
      reason: A building may be involved
