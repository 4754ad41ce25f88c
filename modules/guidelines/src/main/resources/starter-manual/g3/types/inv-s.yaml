rules:
  - event-type:
      code: INV-S
      name: Smoke investigation
      prompts: ["Is the smoke seen, or only smelled?", "Is it one column or a thick cloud, and what color?",
        "Is there a control burn nearby?"]
  - criterion:
      type: INV-S
      weight: 76
      all: [a smoke check named]
      unless: [heavy smoke, smoke in a building, an active fire, many callers]
      reason: A smoke check is named
  - criterion: {type: INV-S, weight: 50, all: [a smell of smoke], reason: Smoke is smelled but not seen}
  - criterion:
      type: INV-S
      weight: 48
      all: [a smell of burning]
      reason: "Something smells of burning, and no smoke is seen"
  - criterion:
      type: INV-S
      weight: 45
      any: [burnt food, a fireplace]
      unless: [an active fire, an alarm, a gas odor, a gas leak]
      reason: "Smoke from a known, harmless source"
  - criterion: {type: INV-S, weight: 42, all: [smoke], reason: Smoke is reported with no fire seen}
  - caution:
      all: [smoke]
      unless: [smoke in a building, a smoky building, a vehicle on fire, an appliance, house wiring,
        an electrical source, an active fire, an alarm]
      text: "Check for control burns in the area. One column points to a local fire; thick clouds may mean a large one."
  - caution:
      all: [smoke]
      any: [far off, outdoors]
      unless: [smoke in a building, a vehicle on fire, an active fire, many callers]
      season: fire
      text: "It is fire season: notify CAL FIRE if this smoke check is in the State Responsibility Area."
  - question:
      id: smoke-place
      text: "Where is the smoke?"
      all: [smoke]
      unless: [an active fire, a vehicle on fire, an appliance, house wiring, an electrical source, a vessel,
        an aircraft, burnt food, a smoky building, outdoors, rubbish, many callers]
      choices:
        - {id: outdoors, label: Outdoors or in the distance, facts: [far off]}
        - {id: building, label: In or coming from a building, facts: [smoke in a building]}
        - {id: vehicle, label: Coming from a vehicle, facts: [a vehicle on fire]}
  - question:
      id: smoke-callers
      text: "Have others reported smoke at the same place?"
      all: [smoke]
      any: [far off, outdoors]
      unless: [an active fire, smoke in a building, a vehicle on fire]
      choices:
        - {id: "no", label: "No, this is the only caller", facts: [one caller]}
        - {id: "yes", label: "Yes, there are several callers", facts: [many callers]}
  - notification:
      types: [INV-S]
      season: fire
      sraOnly: true
      task: Notify CAL FIRE of this smoke check in the State Responsibility Area.
  - repeated-reports: {calls: [INV-S], reports: 2, miles: 2, minutes: 30, season: fire, becomes: VEG}
  - criterion:
      type: INV-S
      weight: 66
      all: [smoke, open burning]
      any: [far off, a column]
      unless: [an active fire, against the rules]
      reason: "Distant smoke, which may be a burn"
