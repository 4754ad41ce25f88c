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
      unless: [a fire in something named, smoke from something else, a vehicle smoking, far off, a smoke check named,
        a garage, a fire that is over]
      reason: A boat or watercraft is on fire
  - criterion:
      type: BOATFIRE
      weight: 84
      all: [a boat on fire]
      unless: [a whole building on fire, a garage, far off, a smoke check named, a fire that is over]
      reason: A boat or watercraft is on fire
