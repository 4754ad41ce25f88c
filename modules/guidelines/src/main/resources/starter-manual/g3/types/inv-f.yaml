rules:
  - event-type:
      code: INV-F
      name: Fire investigation
      prompts: ["Is anything still burning or smoking?", "Is someone tending the fire?"]
  - criterion:
      type: INV-F
      weight: 85
      all: [a fire that is over]
      unless: [ill or hurt]
      reason: The fire is reported out
  - criterion:
      type: INV-F
      weight: 79
      all: [an illegal burn]
      unless: [spreading, a building threatened]
      reason: An illegal burn
  - criterion:
      type: INV-F
      weight: 79
      all: [against the rules]
      any: [an active fire, open burning, a planned burn]
      unless: [spreading, a building threatened, a building on fire, an appliance on fire]
      reason: A burn that seems not to be allowed
  - criterion:
      type: INV-F
      weight: 77
      all: [someone burning things]
      unless: [spreading, a building threatened, a building on fire, a vehicle on fire, a burning feeling,
        an appliance on fire, a medical complaint, pain, a burn to record]
      reason: Someone is burning something
  - criterion:
      type: INV-F
      weight: 77
      all: [a fire check named]
      unless: [spreading, a building threatened]
      reason: A fire investigation is named
  - criterion: {type: INV-F, weight: 75, all: [a planned burn], any: [escaped], reason: A control burn may have escaped}
  - criterion:
      type: INV-F
      weight: 65
      all: [open burning]
      unless: [ill or hurt, an arranged event, a chimney]
      reason: An open fire needs looking into
  - criterion:
      type: INV-F
      weight: 52
      all: [an active fire]
      any: [a yard, tended]
      unless: [a building on fire, a vehicle on fire, burning vegetation, burning debris, a fence]
      reason: A fire in the open that someone may have lit
  - criterion:
      type: INV-F
      weight: 49
      all: [arson]
      unless: [an active fire]
      reason: Something has been burned on purpose
  - criterion:
      type: INV-F
      weight: 47
      any: [a fire to look into, a fire that is out]
      unless: [a standby]
      reason: A fire needs looking into
  - criterion: {type: INV-F, weight: 44, all: [an active fire], any: [earlier, put out], reason: The fire may be over}
  - criterion:
      type: INV-F
      weight: 40
      all: [embers]
      unless: [a chimney, a standby]
      reason: Embers or fireworks need looking into
  - criterion:
      type: INV-F
      weight: 36
      all: [an active fire]
      unless: [a building on fire, a vehicle on fire, burning vegetation, burning debris, an appliance on fire,
        a chimney on fire, a vessel, an electrical source]
      reason: "A fire is reported, and what is burning is not known"
  - question:
      id: fire-out
      text: "Is anything still burning or smoking in the building?"
      all: [a fire that is over]
      any: [a building on fire, an appliance on fire, a chimney on fire]
      choices:
        - {id: "no", label: "No, it is cold", facts: [nothing burning]}
        - {id: "yes", label: "Yes, or not sure", facts: [still burning]}
