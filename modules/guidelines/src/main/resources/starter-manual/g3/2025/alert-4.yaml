rules:
  - event-type:
      code: ALERT 4
      name: Airport incident without an aircraft
      parent: C1000
      unused: true
      prompts: ["What is the nature of the incident?"]
  - caution:
      all: [Alert 4 named]
      text: Alert 4 is not used. Ask for the nature of the incident and enter the type that fits it.
