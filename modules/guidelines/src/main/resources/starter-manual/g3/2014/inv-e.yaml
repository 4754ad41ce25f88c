rules:
  - criterion:
      type: INV-E
      weight: 42
      all: [smoke]
      any: [house wiring, an appliance]
      unless: [an active fire, heavy smoke, cooking]
      reason: "An outlet or appliance has smoked, with no active fire"
