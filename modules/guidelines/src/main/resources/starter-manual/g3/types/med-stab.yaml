rules:
  - event-type:
      code: MED-STAB
      name: Medical response for a stabbing
      parent: STAB
      prompts: ["Which agency is asking, and is the scene secure?"]
  - criterion:
      type: MED-STAB
      weight: 91
      all: [a stabbing, an unshared event]
      reason: "Law asks for a response to a stabbing, and the event is not combined"
  - question:
      id: stabbing-event
      text: "How did the stabbing reach us?"
      all: [a stabbing]
      choices:
        - {id: combined, label: "From a caller, or as an event shared with law", facts: [a shared event]}
        - {id: separate, label: "From law by phone, or as an event they cannot share", facts: [an unshared event]}
