rules:
  - event-type:
      code: MEDF
      name: Medical facility scene call
      parent: MED
      prompts: ["Is medical staff with the patient?", "Does EMD allow an ambulance alone at Code 2?"]
  - criterion:
      type: MEDF
      weight: 75
      all: [a care facility, an ambulance alone]
      unless: [a life threat, an alarm, an active fire, a lift assist]
      reason: "A medical facility needs an ambulance alone, at Code 2"
  - criterion:
      type: MEDF
      weight: 56
      all: [a care facility, a transfer]
      unless: [ill or hurt, a life threat, an alarm, an active fire, a full response]
      reason: A medical facility asks for a patient to be transported
  - criterion:
      type: MEDF
      weight: 40
      all: [an ambulance alone]
      unless: [a life threat]
      reason: "An ambulance alone is asked for, if this is a medical facility"
  - question:
      id: facility
      text: "Does EMD allow an ambulance alone, at Code 2?"
      all: [a care facility]
      any: [ill or hurt, a patient, a fall, an ambulance]
      unless: [a life threat, a fire alarm, an active fire]
      choices:
        - {id: "no", label: "No, send the full response", facts: [a full response]}
        - {id: "yes", label: "Yes, ambulance only", facts: [an ambulance alone]}
