rules:
  - event-type:
      code: ALERT 3
      name: "Commercial aircraft in trouble, or large aircraft crash"
      parent: C1000
      prompts: ["Which carrier and aircraft, and what is the trouble?", "How many aboard, and when will it land?"]
  - criterion: {type: ALERT 3, weight: 92, all: [Alert 3 named], unless: [a patient], reason: Alert 3 is asked for}
  - criterion: {type: ALERT 3, weight: 89, all: [an airliner, an aircraft crash], reason: A large aircraft has crashed}
  - criterion:
      type: ALERT 3
      weight: 88
      all: [an airliner]
      unless: [ill or hurt, Alert 4 named, a law operation]
      reason: A commercial carrier's aircraft has a problem
