rules:
  - event-type:
      code: HAZFULL
      name: Full hazmat assignment
      parent: HAZMAT
      upgradeOnly: true
      prompts: ["Which unit is asking, and is the hazmat team wanted?"]
  - criterion:
      type: HAZFULL
      weight: 94
      all: [an upgrade asked for]
      any: [hazmat named, a chemical, a liquid spill, a leak]
      reason: Responders ask to upgrade a hazmat incident
