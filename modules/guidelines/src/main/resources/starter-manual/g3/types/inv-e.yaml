rules:
  - event-type:
      code: INV-E
      name: Electrical investigation
      prompts: ["Are there flames, or is the wall hot?", "Can the power be shut off safely?"]
  - criterion:
      type: INV-E
      weight: 75
      all: [an electrical check named]
      unless: [an active fire]
      reason: An electrical investigation is named
  - criterion:
      type: INV-E
      weight: 68
      all: [arcing]
      any: [house wiring, an appliance]
      unless: [an active fire, a chimney]
      reason: "An outlet or appliance is popping or arcing, with no active fire"
  - criterion:
      type: INV-E
      weight: 68
      all: [arcing]
      any: [inside a structure, electrical]
      unless: [an active fire, a chimney]
      reason: "Something electrical is arcing, with no active fire"
  - criterion:
      type: INV-E
      weight: 61
      all: [a transformer, arcing]
      unless: [an active fire]
      reason: "A transformer is popping or arcing, with no active fire"
  - criterion:
      type: INV-E
      weight: 53
      all: [house wiring]
      any: [an odor, an electrical fault, blown, an explosion]
      unless: [an active fire]
      reason: "An electrical fitting is overheating, with no active fire"
  - criterion:
      type: INV-E
      weight: 53
      all: [an appliance]
      any: [a smell of burning, a smell of smoke, an electrical fault]
      unless: [an active fire, burnt food]
      reason: "An appliance is overheating, with no active fire"
  - criterion:
      type: INV-E
      weight: 43
      any: [an electrical fault, arcing]
      unless: [an active fire, a vehicle, a chimney]
      reason: "An electrical fault, with no active fire"
  - criterion: {type: INV-E, weight: 32, any: [house wiring, electrical], reason: Something electrical is involved}
