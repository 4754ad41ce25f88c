rules:
  - criterion:
      type: HC
      weight: 73
      all: [wires]
      any: [arcing, an active fire, smoke]
      unless: [inside a structure, house wiring]
      reason: Wires are down or sparking
