rules:
  - event-type:
      code: EMS-DEMO
      name: "EMS demonstration, show and tell"
      trackingOnly: true
      prompts: ["When and where is the event, and who is the contact?"]
  - criterion:
      type: EMS-DEMO
      weight: 71
      all: [outreach]
      unless: [ill or hurt, a fall, an active fire, an alarm, a collision, a law operation, a lift assist, smoke,
        a gas leak, a patient]
      reason: Public outreach is asked for
