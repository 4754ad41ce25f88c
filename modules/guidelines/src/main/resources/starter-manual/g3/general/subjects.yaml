# What is burning or smoking: the nearest thing that can.
rules:
  - call-words: {fact: the word going, phrases: [going, going now, now going, going too]}
  - call-words:
      fact: going somewhere
      phrases: [going in, going into, going out, going over, going back, going north, going south, going east,
        going west, going around, going on, going crazy, going away, going by, going past, going for, going home,
        going bad, going across, going from, going up to, going upstairs, going up there, going up and, went out to,
        gone out to, went out and, went out for]
  - attribution:
      said: [fire, caught alight]
      within: 8
      subjects:
        - {things: [a chimney], fact: a chimney alight}
        - {things: [an appliance, cooking], fact: an appliance alight}
        - {things: [a camper], fact: a vehicle alight}
        - {things: [the fabric of a building, a garage], fact: a whole building on fire}
        - {things: [a room], fact: a room on fire}
        - {things: [a whole building], fact: a whole building on fire}
        - {things: [an aircraft], fact: an aircraft alight}
        - {things: [a vessel], fact: a boat on fire}
        - {things: [a vehicle, heavy plant], fact: a vehicle alight}
        - {things: [wires, a transformer, a utility pole], fact: an electrical source alight}
        - {things: [rubbish, landscaping], fact: rubbish on fire}
        - {things: [vegetation, open country], fact: vegetation on fire}
        - {things: [a tree], fact: a tree alight}
        - {things: [furniture, house wiring], fact: contents alight}
        - {things: [a fence], fact: a fence alight}
  - attribution:
      said: [smoke]
      within: 5
      subjects:
        - {things: [a vehicle], fact: a vehicle smoking}
        - {things: [an aircraft], fact: an aircraft alight}
        - {things: [a vessel], fact: a boat on fire}
        - things: [a building, a chimney, an appliance, house wiring, wires, a transformer, a utility pole, rubbish,
            landscaping, open burning]
          fact: smoke from something else
        - {things: [vegetation, a tree, far off], fact: smoke from the land}
  - inference: {fact: flames, all: [caught alight]}
  - inference:
      fact: a fire in something named
      any: [a chimney alight, an appliance alight, a whole building on fire, a room on fire, an aircraft alight,
        a boat on fire, a vehicle alight, an electrical source alight, rubbish on fire, vegetation on fire,
        a tree alight, contents alight, a fence alight]
  # Words that say a fire has spread. They count only when the call has a fire.
  - attribution:
      said: [taking hold]
      within: 2
      subjects:
        - things: [a structural part, a garage, a whole building, part of a building, a room]
          fact: a structure catching
        - {things: [furniture], fact: contents catching}
        - {things: [vegetation], fact: vegetation reached}
        - {things: [a vehicle, an appliance, rubbish, a chimney, wires, a person], fact: something else catching}
  - call-words:
      fact: taking fire
      phrases: [went up, gone up, took off, taking off, lit off, flared, flared off, making run, running hard]
  - call-words: {fact: the words set off, phrases: [set, setting, sets]}
  - call-words: {fact: the word off, phrases: [off]}
