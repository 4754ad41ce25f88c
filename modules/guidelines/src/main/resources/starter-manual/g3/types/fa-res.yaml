rules:
  - event-type:
      code: FA-RES
      name: Residential fire alarm
      parent: FA
      prompts: ["Which unit or room?", "Is there any smoke or fire?"]
  - criterion:
      type: FA-RES
      weight: 59
      all: [a fire alarm, a home]
      unless: [a trouble signal]
      reason: A fire alarm where people live
  - criterion:
      type: FA-RES
      weight: 51
      all: [an alarm, a home]
      unless: [a trouble signal]
      reason: An alarm where people live
  - criterion:
      type: FA-RES
      weight: 57
      all: [a fire alarm]
      any: [a room, a garage, cooking]
      unless: [a trouble signal, a business]
      reason: A smoke detector in what seems to be a home
  - criterion:
      type: FA-RES
      weight: 57
      all: [a smoke detector, a person]
      unless: [a trouble signal, a business]
      reason: A smoke detector in what seems to be a home
