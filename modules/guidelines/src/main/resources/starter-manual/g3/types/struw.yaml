rules:
  - event-type:
      code: STRUW
      name: Working structure fire
      parent: STRUC
      upgradeOnly: true
      prompts: ["Which unit is asking?"]
  - criterion:
      type: STRUW
      weight: 94
      all: [an upgrade asked for]
      any: [a building on fire, a whole building]
      unless: [burning vegetation, hazmat named]
      reason: Responders ask for the balance of a structure assignment
