rules:
  - event-type:
      code: FA-CO
      name: Carbon monoxide alarm
      parent: FA
      prompts: ["Does anyone feel ill?", "Is everyone outside?"]
  - criterion:
      type: FA-CO
      weight: 66
      all: [carbon monoxide, an alarm]
      unless: [a trouble signal]
      reason: "A carbon monoxide alarm, in a home or a business alike"
  - criterion:
      type: FA-CO
      weight: 66
      all: [the letters CO, an alarm]
      unless: [a trouble signal, a fire alarm, water flow, ill or hurt]
      reason: "A carbon monoxide alarm, in a home or a business alike"
  - criterion:
      type: FA-CO
      weight: 48
      all: [carbon monoxide]
      unless: [a trouble signal]
      reason: Carbon monoxide is suspected
  - caution:
      all: [carbon monoxide, ill or hurt]
      text: "Someone has symptoms. This type normally sends one engine, so consider an ambulance too."
