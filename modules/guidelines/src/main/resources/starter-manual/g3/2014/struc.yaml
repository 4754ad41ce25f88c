rules:
  - criterion:
      type: STRUC
      weight: 81
      any: [a chimney on fire, an appliance on fire]
      unless: [a fire that is over]
      reason: An active fire in a chimney or an appliance
