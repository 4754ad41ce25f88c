rules:
  - event-type:
      code: LAF
      name: "Law, ambulance and fire"
      lawShared: true
      prompts: ["Is the scene safe, and are weapons involved?"]
  - notification:
      types: [LAF]
      task: Confirm that law enforcement is responding.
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
