rules:
  - event-type:
      code: CONTROL
      name: Control burn
      trackingOnly: true
      prompts: ["Where exactly is the burn?", "When does it start and end?", "Who is tending it, and at what number?"]
  - criterion:
      type: CONTROL
      weight: 78
      all: [a burn to record]
      unless: [escaped, spreading, against the rules, an illegal burn, a smell of smoke, ill or hurt, smoke]
      reason: A monitored burn is to be recorded
  - criterion: {type: CONTROL, weight: 38, all: [a burn to record], reason: A monitored burn is mentioned}
  - shown-nearby:
      tracked: CONTROL
      miles: 2
      calls: [INV-S, INV-F, INV-O, VEG, VEG-WINTER, VEGW, DEBF, STRUC, STRU-CHIMNEY, STRU-APPLIANCE, VEHF, VEHFUL,
        BOATFIRE, FA, FA-COM, FA-RES]
