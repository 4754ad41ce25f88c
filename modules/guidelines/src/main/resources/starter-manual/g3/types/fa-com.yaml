rules:
  - event-type:
      code: FA-COM
      name: Commercial fire alarm
      parent: FA
      prompts: ["What is the name of the business?", "Which zone or detector?", "Is there any smoke or fire?"]
  - criterion:
      type: FA-COM
      weight: 58
      all: [a fire alarm, a business]
      unless: [a trouble signal]
      reason: A fire alarm at a business
  - criterion:
      type: FA-COM
      weight: 50
      all: [an alarm, a business]
      unless: [a trouble signal]
      reason: An alarm at a business
  - criterion:
      type: FA-COM
      weight: 57
      all: [a fire alarm, a commercial system]
      unless: [a trouble signal, a home]
      reason: A kind of system that businesses have
