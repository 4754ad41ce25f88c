rules:
  - event-type:
      code: GAS-OUT
      name: Gas leak outside a structure
      prompts: ["Is it natural gas or propane, not gasoline?", "Is a line, a meter or a tank damaged?"]
  - criterion:
      type: GAS-OUT
      weight: 72
      all: [a gas leak, digging]
      unless: [indoors, inside a building]
      reason: A gas line or meter is damaged outdoors
  - criterion:
      type: GAS-OUT
      weight: 70
      all: [a gas leak, outdoors]
      reason: Natural gas or propane is leaking outdoors
  - criterion: {type: GAS-OUT, weight: 57, all: [broken gas equipment, a gas leak], reason: A gas line is broken}
  - criterion:
      type: GAS-OUT
      weight: 57
      all: [a gas odor]
      any: [digging, a meter outdoors]
      reason: Gas is smelled at a meter or an excavation
  - criterion:
      type: GAS-OUT
      weight: 57
      all: [gas equipment, digging]
      any: [struck by, an impact]
      reason: A gas line has been hit by digging
  - criterion:
      type: GAS-OUT
      weight: 37
      any: [a gas odor, fuel gas, a gas leak]
      unless: [inside a structure]
      reason: Gas may be leaking outdoors
