rules:
  - event-type:
      code: TESTFIRE
      name: Fire alarm testing
      trackingOnly: true
      prompts: ["Which system, and at what address?", "When will it be back in service?"]
  - criterion:
      type: TESTFIRE
      weight: 74
      all: [an alarm test]
      unless: [an active fire, smoke, ill or hurt]
      reason: "An alarm system is offline for a test, a drill or repair"
  - criterion:
      type: TESTFIRE
      weight: 74
      all: [out of service]
      any: [an alarm, sprinklers]
      unless: [an active fire, smoke, ill or hurt, a reset, a trouble signal, chirping, an alarm gone off]
      reason: "An alarm system is offline for a test, a drill or repair"
  - criterion:
      type: TESTFIRE
      weight: 34
      all: [an alarm]
      any: [out of service, set off by mistake, a technician]
      unless: [a trouble signal]
      reason: The alarm system may be under test or faulty
  - shown-nearby:
      tracked: TESTFIRE
      miles: 0.25
      calls: [FA, FA-COM, FA-RES, FA-CO, FA-WF, FA-RST, INV-S, INV-F, STRUC, STRU-CHIMNEY, STRU-APPLIANCE, DEBF]
