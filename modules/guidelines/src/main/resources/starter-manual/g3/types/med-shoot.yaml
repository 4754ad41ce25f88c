rules:
  - event-type:
      code: MED-SHOOT
      name: Medical response for a shooting
      parent: GUNSHOT
      prompts: ["Which agency is asking, and is the scene secure?"]
  - criterion:
      type: MED-SHOOT
      weight: 91
      all: [a shooting, an unshared event]
      reason: "Law asks for a response to a shooting, and the event is not combined"
  - question:
      id: shooting-event
      text: "How did the shooting reach us?"
      all: [a shooting]
      unless: [an active shooter, still going on]
      choices:
        - {id: combined, label: "From a caller, or as an event shared with law", facts: [a shared event]}
        - {id: separate, label: "From law by phone, or as an event they cannot share", facts: [an unshared event]}
