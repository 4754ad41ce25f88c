rules:
  - event-type:
      code: LAW-SB
      name: Law enforcement standby
      prompts: ["Is fire, EMS or both wanted?", "Where should units wait, and who is the contact?"]
  - criterion:
      type: LAW-SB
      weight: 76
      all: [a law operation]
      unless: [an age, an injury, an explosion, law and fire named, "law, ambulance and fire named", a life threat,
        an active fire, a vehicle in the water, a tree down, floodwater, a gas leak, gas, water]
      reason: Law enforcement wants units standing by for an operation
  - criterion:
      type: LAW-SB
      weight: 70
      all: [a law agency, a standby]
      unless: [ill or hurt, a patient]
      reason: Law enforcement asks for a standby
  - criterion:
      type: LAW-SB
      weight: 30
      any: [a law operation, a standby]
      reason: "A standby, if law enforcement is asking"
  - caution:
      all: [a law agency, a standby]
      any: [ill or hurt, a patient]
      text: Staging for a medical call is not a law standby.
