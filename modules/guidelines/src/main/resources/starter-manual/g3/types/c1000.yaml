rules:
  - event-type:
      code: C1000
      name: Aircraft crash
      prompts: ["Where did it come down?", "What kind of aircraft, and how many aboard?"]
  - inference:
      fact: an aircraft crash
      all: [an aircraft]
      any: [a crash, coming to ground, a rollover, a large object hit]
      unless: [a road crash]
  - inference:
      fact: an aircraft crash
      all: [an aircraft, an impact]
      any: [wires, a tree, a fence, a building]
      unless: [a road crash, a vehicle]
  - inference: {fact: at the county airport, all: [the county airport], unless: [another airfield]}
  - criterion:
      type: C1000
      weight: 90
      all: [an aircraft crash]
      unless: [at the county airport]
      reason: An aircraft has crashed away from the county airport
  - criterion:
      type: C1000
      weight: 34
      all: [an aircraft]
      unless: [at the county airport, an agency assist, ill or hurt]
      reason: "An aircraft is involved, away from the county airport"
  - question:
      id: crash-site
      text: "Where is the aircraft?"
      all: [an aircraft crash]
      unless: [vegetation, water, the ocean, a building, far off]
      choices:
        - {id: elsewhere, label: Anywhere but Sonoma County Airport, facts: [another airfield]}
        - {id: airport, label: At Sonoma County Airport, facts: [the county airport]}
  - question:
      id: aircraft
      text: "What kind of aircraft, and how bad is the trouble?"
      all: [an aircraft]
      unless: [an aircraft crash, ill or hurt, an agency assist, Alert 1 named, Alert 2 named, Alert 3 named]
      choices:
        - {id: minor, label: "General aviation, minor trouble", facts: [minor aircraft trouble]}
        - {id: major, label: "General aviation, major trouble", facts: [major aircraft trouble]}
        - {id: carrier, label: "A commercial carrier, any mechanical trouble", facts: [an airliner]}
  - inference:
      fact: an aircraft crash
      all: [an aircraft, an active fire]
      any: [a tree, far off]
      unless: [a smoke check named, a request, a road crash, an area in acres]
