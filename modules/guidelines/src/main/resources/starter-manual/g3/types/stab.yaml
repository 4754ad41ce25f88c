rules:
  - event-type:
      code: STAB
      name: Stabbing victim
      lawShared: true
      prompts: ["Where is the attacker now?", "Where is the wound, and is it bleeding badly?"]
  - criterion: {type: STAB, weight: 87, all: [a stabbing], reason: Someone has been stabbed}
  - criterion:
      type: STAB
      weight: 60
      all: [a blade, an assault]
      any: [damage, a wound, a blade in]
      reason: Someone was cut with a blade in an assault
  - criterion:
      type: STAB
      weight: 29
      all: [a blade]
      any: [violence, an injury, a body part]
      reason: A blade is mentioned
