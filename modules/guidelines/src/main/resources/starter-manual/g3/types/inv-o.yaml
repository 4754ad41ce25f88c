rules:
  - event-type:
      code: INV-O
      name: Odor investigation
      prompts: ["What does it smell like, and where is it strongest?", "Does anyone feel ill?"]
  - criterion:
      type: INV-O
      weight: 72
      all: [an odor, an unknown source]
      unless: [a smell of smoke, smoke, an active fire]
      reason: An odor of unknown origin
  - criterion:
      type: INV-O
      weight: 63
      all: [an odor check named]
      unless: [a gas leak, a smell of smoke]
      reason: An odor investigation is named
  - criterion:
      type: INV-O
      weight: 52
      all: [an odor, electrical]
      unless: [an active fire]
      reason: An electrical odor of unknown origin
  - criterion:
      type: INV-O
      weight: 49
      all: [an odor]
      unless: [a smell of smoke, an active fire]
      reason: A strange odor
  - criterion: {type: INV-O, weight: 31, all: [a smell of smoke], reason: An odor is reported}
