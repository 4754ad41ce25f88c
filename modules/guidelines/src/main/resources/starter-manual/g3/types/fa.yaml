rules:
  - event-type:
      code: FA
      name: "Fire alarm, kind unknown"
      prompts: ["What kind of alarm is it?", "Is the place a home or a business?", "Is there any smoke or fire?"]
  - criterion:
      type: FA
      weight: 46
      all: [an alarm]
      unless: [a trouble signal]
      reason: An alarm is sounding and its kind is not known
  - criterion:
      type: FA
      weight: 56
      all: [a fire alarm]
      unless: [a trouble signal, an age]
      reason: "A fire alarm, and the kind of place is not known"
  - question:
      id: premises
      text: "What kind of place is the alarm in?"
      all: [an alarm]
      unless: [a trouble signal, carbon monoxide, water flow, a reset, an alarm test, an alarm of unknown kind,
        ill or hurt, a building on fire]
      choices:
        - {id: home, label: "People live there: house, apartments, care home", facts: [a home]}
        - {id: business, label: "A business, hotel, school or hospital", facts: [a business]}
        - {id: unknown, label: The caller cannot say, facts: [premises unknown]}
