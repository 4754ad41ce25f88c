rules:
  - criterion:
      type: SER-PA
      weight: 62
      all: [a public assist named]
      unless: [ill or hurt, an agency asking]
      reason: A public assist is named
  - criterion:
      type: SER-PA
      weight: 61
      all: [a lift assist]
      unless: [ill or hurt, smoke, an active fire]
      reason: "A lift assist, with nobody said to be hurt"
  - criterion:
      type: SER-PA
      weight: 58
      all: [a fall, nobody hurt]
      unless: [ill or hurt]
      reason: A fall without injury
  - criterion:
      type: SER-PA
      weight: 57
      all: [nobody hurt]
      any: [a medical alarm, getting up, a patient, a request]
      unless: [ill or hurt, an alarm, an active fire, smoke, a vehicle on fire, wires, a tree down, a tree]
      reason: "Help is wanted, and nobody is hurt"
  - criterion:
      type: SER-PA
      weight: 61
      all: [a lockout]
      unless: [ill or hurt, a welfare check, a fall, a fire alarm, smoke, an active fire]
      reason: A lockout
  - criterion:
      type: SER-PA
      weight: 60
      all: [chirping]
      unless: [a trouble signal, smoke, an active fire, ill or hurt, carbon monoxide]
      reason: A detector needs its battery seen to
  - criterion:
      type: SER-PA
      weight: 56
      all: [an animal]
      any: [stuck, trapped, a confined space, a perch, a rescue named]
      unless: [ill or hurt, an age, a patient, a collision, an active fire, swept away, the water is moving]
      reason: "An animal is stuck or has fallen, and no person is said to be hurt"
  - criterion:
      type: SER-PA
      weight: 56
      all: [stuck, nobody hurt]
      unless: [ill or hurt, a height or hollow, a confined space, a collision, water]
      reason: "Someone is stuck, but within reach and not hurt"
  - criterion:
      type: SER-PA
      weight: 56
      all: [a smoke detector, beeping]
      unless: [a trouble signal, smoke, an active fire, a business]
      reason: A detector that only beeps usually needs a battery
  - criterion:
      type: SER-PA
      weight: 53
      any: [a small service, a water problem, a flooded building]
      unless: [ill or hurt, a gas leak, smoke, an active fire]
      reason: "Help is wanted, with no emergency"
  - criterion:
      type: SER-PA
      weight: 46
      all: [an animal]
      unless: [ill or hurt, a fall, a collision, an active fire, smoke, a patient, struck by]
      reason: Help is wanted with an animal
  - criterion:
      type: SER-PA
      weight: 45
      all: [a vehicle breakdown, a battery]
      unless: [ill or hurt]
      reason: "Equipment has failed, and nobody is said to be ill"
  - criterion:
      type: SER-PA
      weight: 39
      any: [a lift assist, a lockout, a small service]
      reason: "A public assist, if nobody proves ill or hurt"
  - criterion:
      type: SER-PA
      weight: 38
      all: [nobody hurt]
      unless: [ill or hurt, a collision, an alarm, an active fire, smoke]
      reason: "Nobody is hurt, and nothing else is reported"
  - caution:
      all: [a lockout, a vehicle, a child]
      text: "A child is locked in a vehicle. On a hot day, consider an ambulance."
  - question:
      id: hurt
      text: "Is anyone hurt or ill?"
      any: [a fall, a lift assist, an elevator]
      unless: [a medical complaint, pain, a height or hollow, a confined space, a collision]
      choices:
        - {id: "yes", label: "Yes, or not sure", facts: [an injury]}
        - {id: "no", label: "No, confirmed", facts: [nobody hurt]}
