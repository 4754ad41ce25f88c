rules:
  - event-type:
      code: LAF
      name: "Law, ambulance and fire"
      lawShared: true
      prompts: ["Is the scene safe, and are weapons involved?"]
  - criterion:
      type: LAF
      weight: 89
      all: ["law, ambulance and fire named"]
      reason: "Law, an ambulance and fire are all needed"
  - criterion:
      type: LAF
      weight: 61
      all: [a law agency, an ambulance, a fire crew]
      unless: [a standby, a medical complaint]
      reason: "Law, an ambulance and fire are all asked for"
  - criterion:
      type: LAF
      weight: 41
      all: [violence]
      reason: Violence or a threat of it may need law as well as an ambulance and fire
  - criterion: {type: LAF, weight: 26, all: [a law agency, ill or hurt], reason: Law is involved in a medical call}
  - criterion:
      type: LAF
      weight: 14
      any: [a shooting, a stabbing, gunfire, an active shooter, an explosion]
      reason: "Law, an ambulance and fire may all be needed"
  - criterion:
      type: LAF
      weight: 11
      any: [a drug, a welfare check, a law operation, law and fire named]
      reason: Law may be needed too
