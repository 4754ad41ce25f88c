rules:
  - event-type:
      code: STRU-CHIMNEY
      name: Fire contained to a chimney
      parent: STRUC
      prompts: ["Is there fire or smoke in the attic, the walls or the roof?"]
  - criterion:
      type: STRU-CHIMNEY
      weight: 83
      all: [a chimney on fire, contained]
      unless: [a building threatened, spreading, a fire that is over]
      reason: The fire is contained to the chimney
  - criterion:
      type: STRU-CHIMNEY
      weight: 81
      all: [a chimney on fire]
      unless: [spreading, a fire that is over]
      reason: "Fire or sparks in a chimney, and no other part is said to be involved"
  - criterion: {type: STRU-CHIMNEY, weight: 43, all: [a chimney], reason: Trouble with a chimney}
  - criterion:
      type: STRU-CHIMNEY
      weight: 35
      all: [a fireplace]
      any: [an active fire, smoke]
      reason: Trouble with a fireplace
  - criterion:
      type: STRUC
      weight: 81
      all: [a chimney on fire, spreading]
      unless: [a fire that is over]
      reason: The fire has left the chimney
  - criterion:
      type: STRUC
      weight: 81
      all: [a chimney on fire, smoke in a building]
      unless: [contained]
      reason: There is smoke in the building beyond the chimney
  - question:
      id: chimney
      text: "Is the fire only in the chimney?"
      all: [a chimney on fire]
      unless: [a building threatened, a whole building on fire]
      choices:
        - {id: "yes", label: "Yes, only the chimney", facts: [contained]}
        - {id: "no", label: "No, it has spread", facts: [spreading]}
