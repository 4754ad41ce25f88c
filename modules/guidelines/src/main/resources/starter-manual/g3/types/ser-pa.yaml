rules:
  - criterion:
      type: SER-PA
      weight: 61
      all: [a lift assist]
      unless: [ill or hurt]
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
      unless: [ill or hurt, an alarm, an active fire, smoke, a vehicle on fire, wires, a tree down]
      reason: "Help is wanted, and nobody is hurt"
  - criterion: {type: SER-PA, weight: 61, all: [a lockout], unless: [ill or hurt, a welfare check], reason: A lockout}
  - criterion:
      type: SER-PA
      weight: 60
      all: [chirping]
      unless: [a trouble signal, smoke, an active fire, ill or hurt, carbon monoxide]
      reason: A detector needs its battery seen to
  - criterion:
      type: SER-PA
      weight: 53
      any: [a small service, a water problem, a flooded building]
      unless: [ill or hurt]
      reason: "Help is wanted, with no emergency"
  - criterion:
      type: SER-PA
      weight: 46
      all: [an animal]
      unless: [ill or hurt, a fall, a collision, an active fire, smoke, a patient]
      reason: Help is wanted with an animal
  - criterion:
      type: SER-PA
      weight: 39
      any: [a lift assist, a lockout, a small service]
      reason: "A public assist, if nobody proves ill or hurt"
  - criterion:
      type: SER-PA
      weight: 13
      any: [a request, stuck, a fall, a welfare check, water, a patient, a medical alarm, another kind of alarm,
        getting up]
      unless: [a medical complaint, pain, a collision]
      reason: "A public assist, if nobody proves ill or hurt"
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
