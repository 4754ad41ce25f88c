rules:
  - event-type:
      code: HC-LIVE WIRES
      name: Electrical hazard with threat of fire
      parent: HC
      prompts: ["Is everyone well away from the wires?", "Is anything under them burning?"]
  - criterion:
      type: HC-LIVE WIRES
      weight: 74
      all: [an electrical source]
      any: [an active fire, smoke, an explosion, blown, a threat of fire]
      unless: [inside a structure, house wiring, a vehicle on fire, no threat of fire, a building on fire]
      reason: "Wires, a pole or a transformer are burning, smoking or have blown"
  - criterion:
      type: HC-LIVE WIRES
      weight: 74
      all: [an electrical source, arcing]
      unless: [inside a structure, house wiring, no threat of fire]
      reason: "Wires, a pole or a transformer are sparking or arcing"
  - criterion:
      type: HC-LIVE WIRES
      weight: 74
      all: [a manhole]
      any: [smoke, an active fire, an explosion, arcing]
      reason: Smoke or fire from a manhole points to an electrical vault
  - criterion:
      type: HC-LIVE WIRES
      weight: 74
      all: [an electrical source alight]
      any: [a utility pole, a transformer]
      unless: [inside a structure]
      reason: A pole or a transformer is burning
  - criterion:
      type: HC-LIVE WIRES
      weight: 74
      all: [a utility pole, arcing]
      unless: [no threat of fire, house wiring]
      reason: Wires are sparking at a pole
  - denial: {fact: no threat of fire, denied: [arcing]}
  - question:
      id: live-wires
      text: "Are the wires sparking, smoking or threatening to start a fire?"
      all: [wires]
      unless: [arcing, an active fire, smoke, an explosion, inside a structure, a collision]
      choices:
        - {id: "no", label: "No", facts: [no threat of fire]}
        - {id: "yes", label: "Yes", facts: [a threat of fire]}
  - question:
      id: transformer
      text: "Is the transformer threatening to start a fire?"
      all: [a transformer, arcing]
      unless: [an active fire, an explosion, blown, wires]
      choices:
        - {id: "yes", label: "Yes: it is smoking, burning or dropping sparks", facts: [a threat of fire]}
        - {id: "no", label: "No: it only pops or arcs", facts: [no threat of fire]}
