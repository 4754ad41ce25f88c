rules:
  - event-type:
      code: RESCUE
      name: Rescue
      lawShared: true
      prompts: ["Where is the patient, and how can they be reached?", "What is holding or covering them?"]
  - criterion:
      type: RESCUE
      weight: 82
      any: [a technical rescue, a collapse of a structure, caught in machinery]
      unless: [a collision, freed, a person collapsed, an aircraft]
      reason: A patient must be freed or brought out
  - criterion:
      type: RESCUE
      weight: 82
      all: [buried]
      unless: [a gas leak, wires, a fire that is out, a collision]
      reason: Someone may be buried
  - criterion:
      type: RESCUE
      weight: 82
      all: [through the ice]
      unless: [an animal alone]
      reason: Someone has gone through ice
  - criterion: {type: RESCUE, weight: 82, all: [someone buried], reason: Someone is buried}
  - criterion:
      type: RESCUE
      weight: 81
      all: [a height or hollow]
      any: [a fall, stuck, trapped]
      unless: [a collision, a tree down, a vessel]
      reason: Someone has fallen or is stuck where they cannot be reached
  - criterion:
      type: RESCUE
      weight: 76
      all: [a height or hollow, ill or hurt]
      unless: [a collision, a vessel, easy to reach]
      reason: Someone is hurt where they may be hard to reach
  - criterion:
      type: RESCUE
      weight: 76
      all: [a perch]
      any: [stuck, trapped]
      unless: [a collision, an animal, a vehicle, the ocean, a vessel]
      reason: Someone is stuck where they cannot be reached
  - criterion:
      type: RESCUE
      weight: 81
      all: [a confined space]
      any: [a fall, stuck, trapped, ill or hurt]
      unless: [a collision, an animal]
      reason: Someone is in a confined space
  - criterion:
      type: RESCUE
      weight: 76
      all: [aloft]
      any: [ill or hurt, stuck, down]
      unless: [a fall, a collision, wires, an active fire, a tree down, an animal]
      reason: Someone is ill or hurt aloft
  - criterion:
      type: RESCUE
      weight: 76
      all: [trapped]
      any: [something came down, a tree down]
      unless: [a collision, an elevator, an animal]
      reason: Someone is pinned by something that fell
  - criterion:
      type: RESCUE
      weight: 73
      all: [a vessel, sinking]
      unless: [everyone out]
      reason: A sinking boat may have people to be reached
  - criterion:
      type: RESCUE
      weight: 70
      all: [a vehicle in the water]
      any: [swept away, sinking, trapped]
      unless: [the water is moving, water below the door]
      reason: Someone is trapped in a vehicle in the water
  - criterion:
      type: RESCUE
      weight: 75
      all: [an elevator, ill or hurt]
      any: [stuck, trapped]
      reason: Someone ill or hurt is stuck in an elevator
  - criterion:
      type: RESCUE
      weight: 75
      all: [hard to reach]
      any: [ill or hurt, a fall, a trail, stuck, a body part]
      unless: [an active fire, smoke, a fire reported out]
      reason: The patient is in a place that is hard to reach
  - criterion:
      type: RESCUE
      weight: 60
      all: [trapped]
      unless: [a collision, an elevator, a lockout, an animal, a vehicle in the water, a lift assist, an active fire,
        a medical complaint, a public assist named, outreach, a fall]
      reason: Someone is trapped
  - criterion:
      type: RESCUE
      weight: 60
      all: [a height or hollow, a person, down]
      unless: [a collision, a vessel, a tree down, an active fire, easy to reach]
      reason: Someone is down where they may be hard to reach
  - criterion:
      type: RESCUE
      weight: 56
      all: [a confined space, indoors, a person]
      unless: [an animal, a leak, a liquid, an odor, an active fire, a collision]
      reason: Someone is in a confined space
  - criterion:
      type: RESCUE
      weight: 54
      all: [still water]
      any: [in difficulty, drowning, a water rescue]
      unless: [out of the water]
      reason: Someone must be reached in still water
  - criterion:
      type: RESCUE
      weight: 45
      all: [trapped, a fall]
      unless: [a collision]
      reason: Someone who has fallen is trapped
  - criterion:
      type: RESCUE
      weight: 44
      all: [stuck]
      any: [a person, a child, a trail, caught by a limb]
      unless: [an elevator, a vehicle]
      reason: Someone is stuck
  - criterion:
      type: RESCUE
      weight: 40
      any: [a rescue named, a confined space, people to be reached]
      reason: A rescue may be needed
  - question:
      id: access
      text: "Can an ambulance crew walk to the patient?"
      all: [a trail]
      any: [ill or hurt, a fall]
      unless: [a height or hollow]
      choices:
        - {id: "yes", label: "Yes, easily", facts: [easy to reach]}
        - {id: "no", label: "No, the patient must be brought out", facts: [hard to reach]}
  - criterion:
      type: RESCUE
      weight: 76
      all: [a confined space, down]
      any: [a person, a welfare check]
      unless: [an animal, a collision, a tree down, wires]
      reason: Someone is down in a confined space
