rules:
  - event-type:
      code: C11
      name: Explosion
      lawShared: true
      prompts: ["What was seen or heard, and from which direction?", "Is there fire, damage or injury?"]
  - criterion:
      type: C11
      weight: 69
      all: [an explosion]
      unless: [an age, a medical aid named]
      reason: An explosion of unknown nature
  - criterion: {type: C11, weight: 30, all: [an explosion], reason: An explosion is mentioned}
