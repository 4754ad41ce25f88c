rules:
  - event-type:
      code: FA-RST
      name: Fire alarm reset
      parent: FA
      prompts: ["Are you sure that there is no smoke or fire?"]
  - criterion:
      type: FA-RST
      weight: 67
      all: [a reset]
      any: [an alarm, a fire crew, burnt food, something tripped]
      unless: [smoke, an active fire, a trouble signal, carbon monoxide, ill or hurt]
      reason: A reset is asked for
  - criterion:
      type: FA-RST
      weight: 63
      all: [an alarm]
      any: [no fire or smoke, set off by mistake]
      unless: [smoke, a smell of smoke, a smell of burning, an active fire, a trouble signal, ill or hurt,
        carbon monoxide, everyone has left]
      reason: The caller confirms that the alarm has no smoke or fire behind it
  - criterion:
      type: FA-RST
      weight: 33
      all: [an alarm]
      any: [chirping, burnt food]
      unless: [a trouble signal]
      reason: The alarm may only need a reset
