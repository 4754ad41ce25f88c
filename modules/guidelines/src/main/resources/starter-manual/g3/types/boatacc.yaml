rules:
  - event-type:
      code: BOATACC
      name: Boating accident
      prompts: ["Where on the water is it?", "Is anyone in the water or hurt?"]
  - criterion:
      type: BOATACC
      weight: 77
      all: [a vessel]
      any: [a crash, capsized, a rollover, an impact, struck by]
      unless: [a vehicle]
      reason: A boat or watercraft has had an accident
  - criterion:
      type: BOATACC
      weight: 77
      all: [a boat crash]
      unless: [a road crash, a vehicle impact]
      reason: A boat or watercraft has had an accident
  - criterion: {type: BOATACC, weight: 72, all: [a vessel, sinking], reason: A boat is sinking}
  - criterion:
      type: BOATACC
      weight: 57
      all: [a vessel]
      any: [in difficulty, an injury, a fall, stuck]
      reason: Trouble on a boat or watercraft
  - criterion: {type: BOATACC, weight: 20, all: [a vessel], reason: A boat or watercraft is involved}
  - question:
      id: sinking
      text: "Where is the boat, and must anyone be reached?"
      all: [a vessel, sinking]
      choices:
        - {id: ocean, label: In the ocean, facts: [the ocean]}
        - {id: aboard, label: "On inland water, with people who cannot get to safety", facts: [people to be reached]}
        - {id: safe, label: "On inland water, and everyone is safe", facts: [everyone out]}
