rules:
  - event-type:
      code: HC
      name: Hazardous condition
      prompts: ["Are any wires sparking or smoking?", "What has spilled, and how much?", "Is the road blocked?"]
  - amount-limit:
      id: spill-amount
      amount: 5
      measure: gallons
      below: a spill under the limit
      exactly: a spill at the limit
      above: a spill over the limit
      question: "How much has spilled?"
      all: [a liquid spill]
      unless: [a dangerous chemical]
  - criterion:
      type: HC
      weight: 66
      all: [a hazardous condition named]
      unless: [a spill at the limit, a spill over the limit, a gas leak]
      reason: A hazardous condition is named
  - criterion: {type: HC, weight: 66, all: [wires pulled down], reason: A passing vehicle has pulled wires down}
  - criterion:
      type: HC
      weight: 62
      all: [a liquid spill, a spill under the limit]
      reason: A spill of less than the limit
  - criterion:
      type: HC
      weight: 54
      all: [wires]
      any: [down, something fallen, a tree, damage, stuck]
      reason: Wires are down
  - criterion: {type: HC, weight: 51, all: [a tree down], reason: A tree is down}
  - criterion:
      type: HC
      weight: 51
      all: [a utility pole]
      any: [down, something fallen, damage]
      reason: A utility pole is down or damaged
  - criterion:
      type: HC
      weight: 49
      all: [a liquid spill]
      unless: [a spill at the limit, a spill over the limit]
      reason: A spill that is not said to be large
  - criterion: {type: HC, weight: 48, all: [a road hazard], reason: A hazardous condition}
  - criterion:
      type: HC
      weight: 31
      any: [wires, a transformer, floodwater, a liquid]
      reason: If it proves to be only a minor hazard
  - criterion:
      type: HC
      weight: 24
      any: [a tree, a utility pole, a water problem, a leak]
      reason: Something may be a hazard
