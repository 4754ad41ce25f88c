rules:
  - event-type:
      code: ALERT 1
      name: "General aviation aircraft, minor trouble"
      parent: C1000
      prompts: ["What kind of aircraft, and what is the trouble?", "How many aboard, and when will it land?"]
  - criterion: {type: ALERT 1, weight: 92, all: [Alert 1 named], unless: [a patient], reason: Alert 1 is asked for}
  - criterion:
      type: ALERT 1
      weight: 86
      all: [an aircraft, minor aircraft trouble]
      unless: [an airliner, an aircraft crash, major aircraft trouble, a patient]
      reason: A general aviation aircraft has minor trouble
  - criterion:
      type: ALERT 1
      weight: 85
      all: [aircraft trouble named]
      unless: [an airliner, an aircraft crash, major aircraft trouble, a patient]
      reason: "An aircraft emergency is named, and its level is not known"
  - criterion:
      type: ALERT 1
      weight: 40
      all: [an aircraft, at the county airport]
      unless: [an airliner, an aircraft crash]
      reason: An aircraft is in some trouble at the county airport
