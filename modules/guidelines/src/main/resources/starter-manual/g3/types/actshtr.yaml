rules:
  - event-type:
      code: ACTSHTR
      name: Active shooter
      lawShared: true
      prompts: ["Where is the shooter now?", "How many people are hurt?"]
  - notification:
      types: [ACTSHTR]
      task: Confirm that law enforcement is responding.
  - criterion: {type: ACTSHTR, weight: 95, all: [an active shooter], reason: An active shooting is reported}
  - criterion:
      type: ACTSHTR
      weight: 95
      all: [still going on]
      any: [a shooting, gunfire]
      unless: [the attacker gone]
      reason: The shooting is still going on
  - criterion:
      type: ACTSHTR
      weight: 95
      all: [a shooting]
      any: [enough patients for an MCI, more than enough patients for an MCI]
      unless: [the attacker gone]
      reason: So many are shot that the shooter must be taken to be active
  - criterion:
      type: ACTSHTR
      weight: 46
      all: [gunfire]
      unless: [the attacker gone, a shooting]
      reason: Gunfire is reported and may be going on
  - question:
      id: shooter
      text: "Is the shooting still going on?"
      any: [a shooting, gunfire]
      unless: [an active shooter, an unshared event]
      choices:
        - {id: "yes", label: "Yes, it is under way", facts: [still going on]}
        - {id: "no", label: "No, it is over", facts: [the attacker gone]}
  - inference: {fact: gunfire, all: [firing, still going on, a person]}
  - criterion:
      type: ACTSHTR
      weight: 95
      all: [gunfire, firing]
      unless: [the attacker gone]
      reason: Someone is firing
