rules:
  - event-type:
      code: SER-PA
      name: Public assist
      prompts: ["Is anyone hurt or ill?", "Is a child locked in the vehicle, and is it hot?"]
  - criterion:
      type: SER-PA
      weight: 61
      all: [an elevator]
      unless: [ill or hurt, an alarm, an active fire, smoke, a fall, an odor, an aircraft, a fire alarm]
      reason: "Someone is stuck in an elevator, with nobody said to be hurt or ill"
