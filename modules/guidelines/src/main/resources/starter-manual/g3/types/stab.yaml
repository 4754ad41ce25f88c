rules:
  - event-type:
      code: STAB
      name: Stabbing victim
      lawShared: true
      prompts: ["Where is the attacker now?", "Where is the wound, and is it bleeding badly?"]
  - notification:
      types: [STAB]
      task: Confirm that law enforcement is responding.
  - criterion: {type: STAB, weight: 87, all: [a stabbing], reason: Someone has been stabbed}
  - criterion:
      type: STAB
      weight: 60
      all: [a blade, an assault]
      any: [damage, a wound, a blade in]
      reason: Someone was cut with a blade in an assault
  - criterion:
      type: STAB
      weight: 85
      all: [a penetrating wound]
      reason: A protocol’s title names a gunshot or a stabbing
