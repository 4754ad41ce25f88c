rules:
  - event-type:
      code: VEG-WINTER
      name: Off-season vegetation fire
      parent: VEG
      prompts: ["How large is it, and is it spreading?"]
  - criterion:
      type: VEG-WINTER
      weight: 76
      all: [burning vegetation]
      unless: [a fire that is over, a burn in hand]
      season: "off"
      reason: Vegetation is burning outside fire season
  - criterion:
      type: VEG
      weight: 77
      all: [burning vegetation, a significant fire]
      unless: [a fire that is over]
      season: "off"
      reason: "The fire is significant, or the agency asks for the full assignment"
  - question:
      id: winter-size
      text: "Is the fire significant, or the weather unusual?"
      all: [burning vegetation]
      unless: [unusual weather, a fire that is out]
      choices:
        - {id: "no", label: "No", facts: [an ordinary fire]}
        - {id: "yes", label: "Yes, or the agency asks for the full assignment", facts: [a significant fire]}
