rules:
  - event-type:
      code: GAS-IN
      name: Gas leak in a structure
      prompts: ["Is it natural gas or propane, not gasoline?", "Is everyone out of the building?"]
  - criterion:
      type: GAS-IN
      weight: 71
      all: [a gas leak, inside a structure]
      unless: [gas outdoors only, found clear]
      reason: Natural gas or propane is leaking indoors
  - criterion:
      type: GAS-IN
      weight: 62
      all: [a gas leak, a building]
      unless: [outdoors, digging]
      reason: Natural gas or propane is leaking at a building
  - criterion:
      type: GAS-IN
      weight: 61
      all: [a gas odor]
      any: [inside a structure, a whole building]
      unless: [an unknown source, a liquid, a fuel source, digging, an odor outdoors, a collision, a meter outdoors]
      reason: Gas is smelled indoors
  - criterion:
      type: GAS-IN
      weight: 55
      all: [a gas leak]
      unless: [outdoors, digging, broken gas equipment, a collision]
      reason: "Natural gas or propane is leaking, perhaps indoors"
  - criterion:
      type: GAS-IN
      weight: 49
      all: [a gas leak]
      unless: [outdoors]
      reason: "Natural gas or propane is leaking, perhaps indoors"
  - criterion: {type: GAS-IN, weight: 36, any: [a gas odor, fuel gas, a gas leak], reason: Gas may be leaking indoors}
  - question:
      id: gas-place
      text: "Where is the gas?"
      any: [a gas leak, a gas odor]
      choices:
        - {id: inside, label: Leaking inside a building, facts: [a gas leak, inside a structure]}
        - {id: outside, label: Leaking outdoors, facts: [a gas leak, outdoors]}
        - {id: odor, label: "Only an odor, of unknown origin", facts: [an odor, an unknown source]}
