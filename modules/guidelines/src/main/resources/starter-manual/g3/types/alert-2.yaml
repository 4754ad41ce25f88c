rules:
  - event-type:
      code: ALERT 2
      name: "General aviation aircraft, major trouble"
      parent: C1000
      prompts: ["What kind of aircraft, and what is the trouble?", "How many aboard, and when will it land?"]
  - criterion: {type: ALERT 2, weight: 92, all: [Alert 2 named], unless: [a patient], reason: Alert 2 is asked for}
  - criterion:
      type: ALERT 2
      weight: 87
      all: [an aircraft]
      any: [major aircraft trouble, an aircraft alight]
      unless: [an airliner, an aircraft crash, a patient, a smoke check named, far off, vegetation on fire]
      reason: A general aviation aircraft has major trouble
  - criterion:
      type: ALERT 2
      weight: 89
      all: [an aircraft crash, at the county airport]
      unless: [an airliner]
      reason: "A general aviation aircraft has crashed at the county airport, which uses the alerts"
  - caution:
      all: [an aircraft crash, at the county airport]
      unless: [an airliner]
      text: >-
        No alert names a small aircraft that has already crashed at the county airport. Alert 2 is the nearest; confirm
        the level with the tower.
