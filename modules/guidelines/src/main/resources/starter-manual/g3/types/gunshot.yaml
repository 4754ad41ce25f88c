rules:
  - event-type:
      code: GUNSHOT
      name: Gunshot victim
      lawShared: true
      prompts: ["Where is the shooter now?", "Where is the victim hit, and how many victims?"]
  - notification:
      types: [GUNSHOT]
      task: Confirm that law enforcement is responding.
  - criterion: {type: GUNSHOT, weight: 88, all: [a shooting], reason: Someone has been shot}
  - criterion:
      type: GUNSHOT
      weight: 88
      all: [gunfire]
      any: [an injury, a fall, a patient, a life threat]
      reason: "Gunfire, and someone is hurt"
  - criterion:
      type: GUNSHOT
      weight: 66
      all: [a gun]
      any: [a wound, self inflicted]
      unless: [an assault]
      reason: "A gun is named, and someone is wounded"
  - criterion: {type: GUNSHOT, weight: 45, all: [gunfire], reason: Gunfire is reported and someone may be hit}
  - criterion:
      type: GUNSHOT
      weight: 86
      all: [a penetrating wound]
      reason: A protocol’s title names a gunshot or a stabbing
