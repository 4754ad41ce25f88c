rules:
  - event-type: {code: SER-AA, name: Agency assist, prompts: ["Which agency is asking, and what does it need?"]}
  - criterion:
      type: SER-AA
      weight: 63
      all: [an agency assist]
      unless: [a law operation, ill or hurt, a collision, a tree down]
      reason: Another agency asks for help
  - criterion:
      type: SER-AA
      weight: 62
      all: [an agency asking]
      any: [a lift assist, a lockout]
      unless: [ill or hurt]
      reason: Another agency asks for help
  - criterion:
      type: SER-AA
      weight: 50
      all: [an agency asking]
      unless: [a law operation, an ambulance, a patient, an active fire, a standby]
      reason: Another agency asks for help
  - criterion:
      type: SER-AA
      weight: 45
      all: [mutual aid]
      unless: [an ambulance]
      reason: Another agency asks for help
  - criterion:
      type: SER-AA
      weight: 27
      any: [an agency, an agency assist, a welfare check]
      reason: Another agency may be involved
  - criterion:
      type: SER-AA
      weight: 62
      all: [manpower]
      any: [an agency, an ambulance, a responder asking]
      unless: [a life threat, an active fire, a collision, trapped]
      reason: A crew or an agency needs more hands
