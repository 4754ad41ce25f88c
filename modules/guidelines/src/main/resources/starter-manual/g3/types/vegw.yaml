rules:
  - event-type:
      code: VEGW
      name: Working vegetation fire
      parent: VEG
      upgradeOnly: true
      prompts: ["Which unit is asking?"]
  - notification:
      types: [VEGW]
      sraOnly: true
      task: Notify CAL FIRE of this vegetation fire in the State Responsibility Area.
  - criterion:
      type: VEGW
      weight: 94
      all: [an upgrade asked for]
      any: [burning vegetation, vegetation]
      reason: Responders ask for more resources on a vegetation assignment
