rules:
  - event-type:
      code: DEBF
      name: Debris fire
      prompts: ["Is it touching or close to a building?", "Is dry vegetation close to it?"]
  - criterion:
      type: DEBF
      weight: 64
      all: [burning debris]
      reason: "Trash, urban landscaping or an encampment is burning"
  - criterion:
      type: DEBF
      weight: 50
      all: [an active fire, a fence]
      reason: "A fence is burning, and no building is said to be threatened"
  - criterion:
      type: DEBF
      weight: 50
      all: [an active fire, furniture outdoors]
      reason: Something discarded is burning outdoors
  - criterion:
      type: DEBF
      weight: 45
      all: [smoke]
      any: [rubbish, landscaping]
      unless: [an alarm]
      reason: Trash or landscaping is smoking
  - criterion:
      type: DEBF
      weight: 37
      all: [an active fire, outdoors]
      unless: [a vehicle on fire, a building on fire]
      reason: Something is burning outdoors
  - criterion:
      type: VEG
      weight: 77
      all: [burning debris, vegetation threatened]
      unless: [a fire that is over]
      season: fire
      reason: A debris fire threatens vegetation in fire season
  - criterion:
      type: VEG
      weight: 77
      all: [burning debris, landscaping, spreading]
      unless: [a building threatened, a building on fire]
      season: fire
      reason: "A fire in landscaping is spreading, in fire season"
  - question:
      id: exposure
      text: "Is the fire touching or threatening anything?"
      all: [an active fire]
      any: [burning debris, a fence]
      unless: [a building on fire, a fire that is out, an illegal burn]
      choices:
        - {id: nothing, label: "No, it stands clear", facts: [the building is clear of it]}
        - {id: building, label: A building, facts: [a building threatened]}
        - {id: vegetation, label: Dry vegetation, facts: [vegetation threatened]}
