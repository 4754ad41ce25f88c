rules:
  - event-type:
      code: MED
      name: Medical aid
      aliases: ["1054", "1056A", DROWN, MD, OD]
      prompts: ["Is the patient awake and breathing?", "How old is the patient, and what is the complaint?"]
  - criterion:
      type: MED
      weight: 77
      all: [a medical aid named]
      unless: [a collision, a lift assist, carbon monoxide, a gas leak, flames, a standby, an ambulance alone,
        a fire alarm]
      reason: A medical aid is named
  - criterion:
      type: MED
      weight: 74
      all: [a life threat, a medical complaint]
      unless: [a collision, carbon monoxide, a gas leak, a fire alarm, flames, a standby, outreach, hazmat named,
        a dangerous chemical, a chaplain]
      reason: A patient whose life may be at risk
  - criterion: {type: MED, weight: 56, all: [a fall, an injury], reason: Someone has fallen and is hurt}
  - criterion:
      type: MED
      weight: 55
      any: [a medical complaint, pain, a burning feeling, a stabbing pain]
      unless: [a fire alarm, water flow, an alarm test, a standby, a chaplain, an agency assist, outreach, an alarm,
        a burn to record, burning debris, a tree down]
      reason: A medical complaint
  - criterion:
      type: MED
      weight: 55
      all: [an injury]
      unless: [a standby, a chaplain, a fire alarm, a small service]
      reason: Someone is hurt
  - criterion:
      type: MED
      weight: 74
      all: [an age, ill or hurt]
      unless: [a collision, carbon monoxide, a gas leak, a fire alarm, flames, a standby, a chaplain]
      reason: A patient with a complaint
  - criterion:
      type: MED
      weight: 54
      all: [a medical alarm]
      unless: [nobody hurt, a fire alarm]
      reason: A medical alarm
  - criterion:
      type: MED
      weight: 52
      all: [a life threat, a medical complaint]
      unless: [outreach]
      reason: "Someone's life may be at risk, whatever else is reported"
  - criterion:
      type: MED
      weight: 51
      all: [ill or hurt]
      any: [a person, a patient, a body part, carbon monoxide]
      unless: [outreach, a standby, a chaplain, nobody hurt, an agency assist]
      reason: "Someone is ill or hurt, whatever else is reported"
  - criterion: {type: MED, weight: 49, any: [a medical complaint, pain], reason: A medical complaint}
  - criterion: {type: MED, weight: 48, all: [an injury], reason: Someone is hurt}
  - criterion:
      type: MED
      weight: 47
      all: [a fall]
      unless: [debris on the road, an active fire]
      reason: "A fall, with injury not ruled out"
  - criterion:
      type: MED
      weight: 47
      all: [a likely complaint]
      any: [a person, a patient, a body part, a care facility]
      reason: The words suggest a complaint
  - criterion:
      type: MED
      weight: 47
      all: [an animal, a body part]
      unless: [stuck, trapped, in difficulty]
      reason: An animal has hurt someone
  - criterion: {type: MED, weight: 46, all: [a medical alarm], reason: A medical alarm}
  - criterion:
      type: MED
      weight: 45
      all: [on foot or bicycle]
      unless: [a lift assist, nobody hurt, an active fire, smoke]
      reason: A rider or walker may be hurt
  - criterion:
      type: MED
      weight: 45
      all: [a life threat]
      unless: [an active fire, smoke, an alarm, a collision]
      reason: A life may be at risk
  - criterion:
      type: MED
      weight: 41
      any: [an ambulance, a medical call, a welfare check, caught by a limb, a drug smoked, injuries unknown]
      reason: Medical help may be needed
  - criterion: {type: MED, weight: 44, all: [a patient], reason: A patient is described}
  - criterion:
      type: MED
      weight: 40
      all: [struck by]
      unless: [a vehicle, a tree, wires]
      reason: Someone may have been hit
  - criterion:
      type: MED
      weight: 35
      any: [a likely complaint, a bodily feeling]
      reason: The words suggest a complaint
  - criterion: {type: MED, weight: 37, all: [a body part], reason: The words suggest a patient}
  - criterion:
      type: MED
      weight: 43
      all: [a person, a difficulty]
      unless: [a vehicle, an alarm, water]
      reason: Someone is having a difficulty that may be medical
  - criterion:
      type: MED
      weight: 28
      any: [a person, a child]
      unless: [an active fire, smoke, an alarm, an odor, nobody hurt, a trouble signal]
      reason: Most calls about a person are medical
  - criterion:
      type: MED
      weight: 29
      any: [a care facility, a transfer, an ambulance alone]
      reason: The words suggest a patient
  - criterion:
      type: MED
      weight: 56
      all: [a welfare check, a person]
      unless: [nobody hurt, an alarm, an agency asking]
      reason: Someone does not answer
  - criterion:
      type: MED
      weight: 70
      all: [carbon monoxide, a life threat]
      reason: Someone is overcome by carbon monoxide
