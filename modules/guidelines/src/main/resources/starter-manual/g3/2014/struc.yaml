rules:
  - criterion:
      type: STRUC
      weight: 81
      any: [a chimney on fire, an appliance on fire]
      reason: An active fire in a chimney or an appliance
