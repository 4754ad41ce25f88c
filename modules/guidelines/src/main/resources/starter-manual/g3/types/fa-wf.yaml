rules:
  - event-type:
      code: FA-WF
      name: "Fire alarm, water flow"
      parent: FA
      prompts: ["Which riser or zone?", "Is water running, and is there any smoke or fire?"]
  - criterion:
      type: FA-WF
      weight: 65
      all: [water flow]
      unless: [a trouble signal]
      reason: "A water flow alarm, in a home or a business alike"
  - criterion:
      type: FA-WF
      weight: 60
      all: [sprinklers, an alarm]
      unless: [a trouble signal]
      reason: A sprinkler system is in alarm
  - criterion:
      type: FA-WF
      weight: 35
      all: [sprinklers]
      unless: [a trouble signal]
      reason: A sprinkler system may be flowing
