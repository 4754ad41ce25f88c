rules:
  - event-type:
      code: ALERT 4
      name: Airport incident without an aircraft
      parent: C1000
      prompts: ["What is the nature of the incident?"]
  - criterion: {type: ALERT 4, weight: 25, all: [Alert 4 named], reason: Alert 4 is asked for and nothing more is known}
  - caution: {all: [Alert 4 named], text: Ask for the nature of the incident. It need not be entered as Alert 4.}
