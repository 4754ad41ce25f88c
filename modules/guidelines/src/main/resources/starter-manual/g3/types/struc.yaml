rules:
  - event-type:
      code: STRUC
      name: Structure fire
      prompts: ["Is everyone out of the building?", "Where is the fire or smoke?", "What kind of building is it?"]
  - criterion:
      type: STRUC
      weight: 85
      all: [trapped]
      any: [an active fire, smoke]
      unless: [a vehicle on fire, a collision, burning vegetation, a vessel, an aircraft, machinery]
      reason: People are trapped by fire or smoke
  - criterion:
      type: STRUC
      weight: 83
      all: [an active fire, a building threatened]
      unless: [a fire that is over]
      reason: A fire directly threatens a building
  - criterion:
      type: STRUC
      weight: 84
      all: [an active fire]
      any: [a structure reached, a structure catching]
      unless: [a fire held, a fire that is over]
      reason: The fire has reached a building
  - criterion:
      type: STRUC
      weight: 83
      all: [a fence alight, joined on]
      unless: [a fire that is over]
      reason: A burning fence is joined to a building
  - criterion:
      type: STRUC
      weight: 82
      all: [a building on fire, a whole building on fire]
      unless: [a fire that is over, a fire held, a burn in hand]
      reason: A building is on fire
  - criterion:
      type: STRUC
      weight: 82
      all: [smoke in the structure]
      unless: [burnt food, cooking, house wiring, arcing]
      reason: Smoke is coming from the structure itself
  - criterion:
      type: STRUC
      weight: 82
      all: [a fire beyond its source]
      unless: [a fire that is over]
      reason: "The structure itself is named, and the fire is not said to be contained"
  - criterion:
      type: STRUC
      weight: 82
      all: [a building in flames]
      unless: [a fire that is over]
      reason: A building is in flames
  - criterion:
      type: STRUC
      weight: 81
      all: [someone in the fire]
      unless: [a vehicle on fire, a collision, burning vegetation, a boat on fire, an aircraft,
        an electrical source alight, a fire held, a chimney on fire, burning debris]
      reason: Someone is still inside with the fire
  - criterion:
      type: STRUC
      weight: 80
      all: [a building on fire]
      unless: [a fire that is over, a fire held]
      reason: There is a fire in a building
  - criterion:
      type: STRUC
      weight: 80
      all: [heavy smoke]
      any: [smoke in a building, a smoky building, inside a structure]
      unless: [burnt food, a vehicle on fire]
      reason: Significant smoke in a building
  - criterion:
      type: STRUC
      weight: 80
      all: [an elevator, stuck]
      any: [smoke, an active fire]
      reason: Someone is shut in an elevator with smoke
  - criterion: {type: STRUC, weight: 79, all: [trapped by fire], reason: People are trapped by fire}
  - criterion:
      type: STRUC
      weight: 75
      all: [smoke in a building]
      unless: [burnt food, cooking, an appliance, house wiring, a fireplace, a chimney]
      reason: "Smoke is seen in a building, and its source is not known"
  - criterion:
      type: STRUC
      weight: 75
      all: [a smoky building]
      unless: [an alarm, burnt food, cooking, an appliance, house wiring, a fireplace, a chimney, far off,
        an alarm company]
      reason: "Smoke is seen in a building, and its source is not known"
  - criterion:
      type: STRUC
      weight: 70
      all: [an active fire]
      any: [house wiring, indoors]
      unless: [a vehicle on fire, burning debris, a fire that is over, an appliance on fire, a chimney on fire,
        burning vegetation, a boat on fire, an aircraft alight, a tended burn, an electrical source alight,
        a vehicle alight]
      reason: There is a fire in a building
  - criterion:
      type: STRUC
      weight: 70
      all: [smoke through the vents]
      unless: [cooking, arcing, a fireplace, a chimney, a vehicle on fire, a smell of smoke]
      reason: Smoke is coming through the vents or the ceiling
  - criterion:
      type: STRUC
      weight: 66
      all: [smoke seen, a structural part]
      unless: [cooking, arcing, house wiring, far off, a vehicle on fire, a tended burn, smoke outdoors,
        smoke from the land, a chimney]
      reason: Smoke is seen at the structure itself
  - criterion:
      type: STRUC
      weight: 66
      all: [a fire alarm, trapped]
      unless: [an elevator]
      reason: People are trapped where a fire alarm is sounding
  - criterion:
      type: STRUC
      weight: 64
      all: [smoke seen, an alarm]
      unless: [cooking, an appliance, house wiring, a fireplace, a chimney, far off, a vehicle on fire,
        set off by mistake, a signal from an alarm company]
      reason: Smoke is seen where an alarm is sounding
  - criterion:
      type: STRUC
      weight: 64
      all: [smoke seen]
      any: [a whole building, a room]
      unless: [cooking, an appliance, house wiring, a fireplace, a chimney, far off, a vehicle on fire, an alarm,
        a tended burn, vegetation, rubbish, an electrical source, a smoke check named, smoke from the land,
        smoke outdoors, a landmark]
      reason: "Smoke is seen at a building, and its source is not known"
  - criterion:
      type: STRUC
      weight: 64
      all: [flames, an alarm]
      unless: [a fire in something named, a tended burn, an appliance on fire, a vehicle on fire, burning debris,
        burning vegetation, a fire that is over]
      reason: Flames are seen where an alarm is sounding
  - criterion:
      type: STRUC
      weight: 62
      all: [burning debris]
      any: [a room, an alarm, indoors, sprinklers, a structural part]
      unless: [outdoors, an encampment, a vehicle, a fire that is over]
      reason: Trash is burning in a building
  - criterion:
      type: STRUC
      weight: 60
      all: [an active fire, a building]
      unless: [a burning feeling, a fire that is over, a fire in something named, a tended burn, a burn in hand,
        an appliance on fire, a chimney on fire, burning vegetation, burning debris, a vehicle on fire]
      reason: A fire is reported at a building
  - criterion:
      type: STRUC
      weight: 60
      all: [a working fire]
      unless: [vegetation, a vehicle, rubbish, a fire that is over]
      reason: A working fire is named
  - criterion:
      type: STRUC
      weight: 60
      all: [an alarm level]
      unless: [vegetation, an alarm, a collision, ill or hurt, a fire that is over]
      reason: An alarm level is named
  - criterion:
      type: STRUC
      weight: 60
      all: [contents alight, an active fire]
      unless: [an appliance on fire, a burn in hand, a tended burn, a vehicle on fire, a fire that is over,
        furniture outdoors, wiring outdoors]
      reason: Something that is usually indoors is burning
  - criterion:
      type: STRUC
      weight: 49
      all: [an active fire]
      any: [furniture, electrical, a fireplace]
      unless: [outdoors]
      reason: Something that is usually indoors is burning
  - criterion:
      type: STRUC
      weight: 44
      all: [smoke]
      any: [a whole building, indoors]
      unless: [an alarm, far off, burnt food, cooking, a fireplace, a chimney]
      reason: Smoke is reported at a building
  - criterion:
      type: STRUC
      weight: 25
      any: [the word structure]
      unless: [ill or hurt, a person, a patient, a fall, an alarm, a request]
      reason: A structure is all that is named
  - criterion:
      type: STRUC
      weight: 75
      all: [heavy smoke, an alarm]
      unless: [burnt food, a vehicle on fire, far off, set off by mistake]
      reason: Heavy smoke where an alarm is sounding
  - criterion:
      type: STRUC
      weight: 38
      all: [burning now, an active fire]
      unless: [a fire in something named, a tended burn, someone burning things, a fire that is over, outdoors, far off,
        vegetation, a vehicle, rubbish, a fence, an electrical source]
      reason: Flames in something not yet named may be in a building
