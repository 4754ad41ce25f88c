rules:
  - event-type:
      code: STRU-APPLIANCE
      name: Fire contained to an appliance
      parent: STRUC
      prompts: ["Has the fire spread beyond the appliance?", "Can it be shut off safely?"]
  - criterion:
      type: STRU-APPLIANCE
      weight: 83
      all: [an appliance on fire, contained]
      unless: [a building threatened, spreading, a fire that is over]
      reason: The fire is contained to an appliance
  - criterion:
      type: STRU-APPLIANCE
      weight: 81
      all: [an appliance on fire]
      unless: [spreading, heavy smoke, a fire that is over]
      reason: "An appliance is on fire, and the fire is not said to have spread"
  - criterion:
      type: STRU-APPLIANCE
      weight: 35
      all: [an active fire, contained]
      unless: [outdoors, vegetation, a vehicle]
      reason: A contained fire may be in an appliance
  - criterion:
      type: STRU-APPLIANCE
      weight: 34
      all: [an appliance]
      any: [smoke, arcing, burnt food, an active fire]
      reason: An appliance may be on fire
  - criterion:
      type: STRUC
      weight: 81
      all: [an appliance on fire]
      any: [spreading, heavy smoke]
      reason: The fire or heavy smoke has left the appliance
  - question:
      id: appliance
      text: "Is the fire contained to the appliance?"
      all: [an appliance on fire]
      unless: [a building threatened, a whole building on fire, a fire that is out]
      choices:
        - {id: "yes", label: "Yes, it is contained", facts: [contained]}
        - {id: "no", label: "No, it has spread", facts: [spreading]}
