rules:
  - event-type:
      code: BOATFIRE
      name: Boat fire
      prompts: ["Is the boat on the water, and where?", "Is anyone aboard?"]
  - criterion:
      type: BOATFIRE
      weight: 84
      all: [a vessel]
      any: [an active fire, smoke]
      unless: [a whole building on fire, a garage, vegetation on fire, far off, a vehicle alight, rubbish on fire,
        a smoke check named]
      reason: A boat or watercraft is on fire
  - criterion:
      type: BOATFIRE
      weight: 84
      all: [a boat on fire]
      unless: [a whole building on fire, a garage, far off, a smoke check named]
      reason: A boat or watercraft is on fire
