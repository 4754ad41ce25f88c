rules:
  - event-type:
      code: SER-SB
      name: Standby
      trackingOnly: true
      prompts: ["What is the event, and when does it start and end?", "Is fire, EMS or both wanted?"]
  - criterion:
      type: SER-SB
      weight: 72
      all: [a standby, an arranged event]
      unless: [a law operation, an age, ill or hurt]
      reason: A standby at an arranged event
  - criterion: {type: SER-SB, weight: 48, all: [a standby], reason: A standby is asked for}
  - criterion:
      type: SER-SB
      weight: 45
      all: [an arranged event, a plan]
      unless: [a patient, ill or hurt, a fall, an active fire]
      any: [an ambulance, a fire crew]
      reason: An ambulance is wanted at an arranged event
