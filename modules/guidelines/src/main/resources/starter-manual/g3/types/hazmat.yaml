rules:
  - event-type:
      code: HAZMAT
      name: Hazardous materials
      aliases: [HAZ]
      prompts: ["What is the substance, and how much?", "Is anyone exposed or ill?"]
  - criterion:
      type: HAZMAT
      weight: 73
      all: [a liquid spill, a spill over the limit]
      reason: A spill of more than the limit
  - criterion:
      type: HAZMAT
      weight: 73
      all: [a liquid spill, a spill at the limit]
      reason: "A spill of exactly the limit, taken as the more serious type"
  - criterion:
      type: HAZMAT
      weight: 73
      all: [a dangerous chemical]
      any: [a leak, damage]
      reason: A chemical is leaking
  - criterion:
      type: HAZMAT
      weight: 70
      all: [a chemical, a leak]
      unless: [a liquid]
      reason: A chemical is leaking or spilled
  - criterion:
      type: HAZMAT
      weight: 70
      all: [a chemical]
      any: [damage, something fallen, a great deal]
      unless: [a patient, only an odor]
      reason: A container of a chemical is damaged
  - criterion: {type: HAZMAT, weight: 70, all: [hazmat named], reason: Hazardous materials are reported}
  - criterion:
      type: HAZMAT
      weight: 70
      all: [a chemical, a vapor]
      unless: [an active fire]
      reason: A chemical is giving off fumes or a cloud
  - criterion:
      type: HAZMAT
      weight: 66
      all: [a liquid spill, a great deal]
      unless: [a spill under the limit]
      reason: A spill that sounds large
  - criterion:
      type: HAZMAT
      weight: 66
      all: [a leak]
      any: [a tanker, a drum]
      unless: [a spill under the limit, fuel gas]
      reason: A tanker or a drum is leaking
  - criterion:
      type: HAZMAT
      weight: 56
      all: [a dangerous chemical]
      unless: [a patient, an active fire]
      reason: A dangerous chemical is involved
  - criterion: {type: HAZMAT, weight: 39, all: [a chemical], reason: A chemical is involved}
  - caution:
      all: [a liquid spill, a spill at the limit]
      text: A spill of exactly the limit fits neither HC (less) nor HAZMAT (more). HAZMAT is advised.
  - criterion:
      type: HAZMAT
      weight: 70
      all: [an unknown substance, ill or hurt]
      unless: [a drug]
      reason: People are ill from an unknown substance
