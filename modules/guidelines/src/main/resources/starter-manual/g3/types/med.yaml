rules:
  - event-type:
      code: MED
      name: Medical aid
      aliases: ["1054", "1056A", DROWN, MD, OD]
      prompts: ["Is the patient awake and breathing?", "How old is the patient, and what is the complaint?"]
  - criterion:
      type: MED
      weight: 55
      any: [a medical complaint, pain, a burning feeling, a stabbing pain]
      reason: A medical complaint
  - criterion: {type: MED, weight: 55, all: [an injury], reason: Someone is hurt}
  - criterion:
      type: MED
      weight: 74
      all: [an age, ill or hurt]
      unless: [a collision, carbon monoxide, a gas leak, a fire alarm, flames, a standby]
      reason: A patient with a complaint
  - criterion: {type: MED, weight: 54, all: [a medical alarm], reason: A medical alarm}
  - criterion: {type: MED, weight: 47, all: [a fall], reason: "A fall, with injury not ruled out"}
  - criterion:
      type: MED
      weight: 41
      any: [an ambulance, a medical call, a welfare check, caught by a limb, a drug smoked, injuries unknown]
      reason: Medical help may be needed
  - criterion: {type: MED, weight: 44, all: [a patient], reason: A patient is described}
  - criterion:
      type: MED
      weight: 29
      any: [a care facility, a transfer, an ambulance alone]
      reason: The words suggest a patient
  - criterion: {type: MED, weight: 37, all: [a body part], reason: The words suggest a patient}
  - criterion:
      type: MED
      weight: 43
      all: [a person, a difficulty]
      unless: [a vehicle, an alarm, water]
      reason: Someone is having a difficulty that may be medical
  - criterion:
      type: MED
      weight: 19
      any: [a person, a child, a lift assist, a collision, a shooting, a stabbing, trapped, swept away,
        carbon monoxide, an elevator]
      reason: Someone may need medical help
