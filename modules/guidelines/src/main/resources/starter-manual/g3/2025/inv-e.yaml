rules:
  - criterion:
      type: INV-E
      weight: 68
      all: [smoke]
      any: [house wiring, an appliance]
      unless: [an alarm, an active fire, heavy smoke, cooking, a vehicle on fire, far off, smoke from the land,
        a barbecue]
      reason: "An outlet or appliance is smoking slightly, with no active fire"
