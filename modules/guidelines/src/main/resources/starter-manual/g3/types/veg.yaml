rules:
  - event-type:
      code: VEG
      name: Vegetation fire
      prompts: ["How large is the area?", "How fast is it spreading?", "What is burning: grass, brush or timber?",
        "Are people, wildlife or structures threatened?"]
  - notification:
      types: [VEG]
      sraOnly: true
      task: Notify CAL FIRE of this vegetation fire in the State Responsibility Area.
  - criterion:
      type: VEG
      weight: 87
      all: [cut off by fire]
      unless: [a building on fire, inside a structure]
      season: fire
      reason: "People are cut off by fire, in fire season"
  - criterion:
      type: VEG
      weight: 86
      all: [burning vegetation, trapped]
      unless: [a building on fire]
      reason: "People are trapped by a vegetation fire, in any season"
  - criterion:
      type: VEG
      weight: 86
      all: [an active fire, trapped, outdoors]
      unless: [a fire in something named, inside a structure, a collision, a vehicle on fire]
      season: fire
      reason: "People are cut off outdoors by fire, in fire season"
  - criterion:
      type: VEG
      weight: 84
      all: [burning vegetation]
      any: [wild land, some way off, unusual weather]
      unless: [a whole building on fire, a fire that is over, a burn in hand]
      season: fire
      reason: Wild land is burning in fire season
  - criterion:
      type: VEG
      weight: 76
      all: [burning vegetation]
      unless: [a fire that is over, a burn in hand]
      season: fire
      reason: Vegetation is burning in fire season
  - criterion:
      type: VEG
      weight: 77
      all: [burning vegetation, unusual weather]
      unless: [a fire that is over]
      season: "off"
      reason: "Brush or timber is burning in unusual weather, out of season"
  - criterion:
      type: VEG
      weight: 72
      all: [many callers, smoke]
      unless: [smoke in a building, a smoky building, a vehicle on fire, an alarm, an electrical source,
        smoke in the structure, a building on fire]
      season: fire
      reason: Several callers report smoke in fire season
  - criterion:
      type: VEG
      weight: 60
      all: [flames]
      any: [a distant view, a column]
      unless: [a fire in something named, a whole building, a tended burn, a fire that is over]
      season: fire
      reason: "Flames are seen far off, in fire season"
  - criterion:
      type: VEG
      weight: 33
      all: [an active fire]
      any: [vegetation, far off, landscaping, open burning, a planned burn]
      season: fire
      reason: Vegetation may be burning
  - criterion:
      type: VEG
      weight: 21
      any: [vegetation]
      unless: [ill or hurt, a person, a vehicle, a fall]
      season: fire
      reason: Vegetation is all that is named
  - question:
      id: veg-threat
      text: "Is it right beside a building and threatening it?"
      all: [burning vegetation]
      unless: [wild land, a fire that is out]
      choices:
        - {id: "no", label: "No", facts: [the building is clear of it]}
        - {id: "yes", label: "Yes", facts: [a building threatened]}
