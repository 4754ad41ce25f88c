rules:
  - event-type:
      code: MCI
      name: Multi-casualty incident
      local: true
      prompts: ["How many patients, and how badly hurt?", "Is anyone trapped?"]
  - criterion: {type: MCI, weight: 93, all: [many casualties named], reason: A multi-casualty incident is reported}
  - criterion: {type: MCI, weight: 54, all: [several patients], reason: Several patients are reported}
