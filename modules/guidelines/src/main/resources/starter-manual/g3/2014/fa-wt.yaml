rules:
  - event-type: {code: FA-WT, name: Water flow alarm, parent: FA, prompts: ["What kind of alarm is it?"]}
  - criterion: {type: FA-WT, weight: 66, all: [water flow], unless: [a trouble signal], reason: A water flow alarm}
