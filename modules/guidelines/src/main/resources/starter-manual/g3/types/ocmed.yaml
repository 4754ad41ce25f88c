rules:
  - event-type:
      code: OCMED
      name: Out of county medical
      prompts: ["Which county and agency is asking?", "Where should the ambulance go, and on what channel?"]
  - criterion:
      type: OCMED
      weight: 86
      all: [mutual aid]
      any: [an ambulance, ill or hurt]
      reason: A neighboring county asks for an ambulance
  - criterion:
      type: OCMED
      weight: 86
      all: [another county, an agency asking, an ambulance]
      reason: A neighboring county asks for an ambulance
  - criterion:
      type: OCMED
      weight: 60
      all: [another county, an ambulance, a request]
      unless: [ill or hurt]
      reason: Another county seems to want an ambulance
  - criterion: {type: OCMED, weight: 35, any: [mutual aid, another county], reason: Another county is involved}
