rules:
  - event-type: {code: LF, name: Law and fire, lawShared: true, prompts: ["What is each agency needed for?"]}
  - notification:
      types: [LF]
      task: Confirm that law enforcement is responding.
  - criterion:
      type: LF
      weight: 69
      all: [law and fire named]
      unless: [an ambulance, ill or hurt, a standby]
      reason: Law and fire are both needed
  - criterion: {type: LF, weight: 50, all: [arson], reason: A fire that was set needs law as well as fire}
