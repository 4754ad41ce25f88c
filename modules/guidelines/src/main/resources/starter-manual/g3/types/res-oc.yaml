rules:
  - event-type:
      code: RES-OC
      name: Ocean rescue
      prompts: ["Is it in the ocean itself?", "How many people, how far out, and can you still see them?"]
  - criterion:
      type: RES-OC
      weight: 80
      all: [the ocean]
      any: [in difficulty, drowning, a water rescue]
      unless: [running water, still water, a swimming pool, out of the water, a height or hollow, a vehicle,
        a patient ashore]
      reason: A person or vessel is in distress in the ocean
  - criterion:
      type: RES-OC
      weight: 80
      all: [the ocean]
      any: [swept away, capsized, sinking, a rollover]
      unless: [a vehicle, running water, still water, out of the water]
      reason: A person or vessel is in distress in the ocean
  - criterion:
      type: RES-OC
      weight: 74
      all: [the ocean]
      any: [in the water, a vessel]
      unless: [running water, still water, out of the water, a crash, ill or hurt, open burning]
      reason: A person or vessel may be in distress in the ocean
  - criterion:
      type: RES-OC
      weight: 74
      all: [the ocean, in the water, a life threat]
      unless: [running water, still water, a swimming pool, out of the water]
      reason: Someone in the ocean may be drowning
  - criterion:
      type: RES-OC
      weight: 33
      all: [the ocean]
      unless: [running water, still water, a swimming pool, a patient ashore, an active fire, smoke, an alarm]
      reason: "It is at the ocean, if someone is in the water"
