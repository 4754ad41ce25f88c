rules:
  - inference:
      fact: a hint of fire
      any: [fire, an active fire, smoke, embers, arcing, a tended burn, taking hold, taking fire, spreading,
        a smell of burning]
  # Ahead of a lesser type, unless the caller has settled the question that parts them.
  - signs-lead:
      types: [STRUC]
      fewest: 10
      margin: 1
      weight: 50
      all: [an active fire]
      unless: [a fire held, a fire that is over, the building is clear of it, not lived in, burnt food]
  - signs-lead:
      types: [STRUC]
      fewest: 10
      margin: 2
      weight: 50
      any: [a hint of fire, an alarm]
      unless: [a fire held, a fire that is over, the building is clear of it, not lived in, cooking, an appliance,
        a chimney, a fireplace]
  - signs-lead:
      types: [VEG]
      fewest: 10
      margin: 1
      weight: 50
      all: [a hint of fire]
      any: [vegetation, vegetation threatened, vegetation on fire, open country, landscaping, a tree, a trail, far off,
        outdoors, a tended burn, spreading, unusual weather, a height or hollow, a perch, an animal, machinery, embers]
      unless: [an ordinary fire, a fire that is over]
  - signs-lead:
      types: [RESCUE]
      fewest: 10
      margin: 2
      weight: 50
      any: [trapped, stuck, caught in, buried, crushed, beneath, a height or hollow, a confined space, machinery,
        a perch, aloft, hard to reach, a trail, a collapse of a structure, something came down, a tree down,
        in difficulty]
  - signs-lead: {types: [RES-OC], fewest: 10, margin: 2, weight: 50}
  - signs-lead: {types: [BOATFIRE, BOATACC], fewest: 10, margin: 2, weight: 50, all: [a vessel]}
  - signs-lead:
      types: [GAS-IN]
      fewest: 10
      margin: 2
      weight: 50
      all: [inside a structure]
      any: [gas, fuel gas, an odor, a leak, blowing]
  - signs-lead: {types: [GAS-IN], fewest: 10, margin: 2, weight: 50, all: [a building], any: [gas, fuel gas]}
  - signs-lead: {types: [HAZMAT], fewest: 10, margin: 2, weight: 50, unless: [a liquid spill]}
  - signs-lead:
      types: [RES-SW]
      fewest: 10
      margin: 2
      weight: 50
      all: [water]
      any: [in difficulty, swept away, stuck, trapped, a swimmer, in the water, drowning, a vessel, a vehicle]
      unless: [a vehicle in the water, water that is not moving]
  # Stronger signs need no such facts, and may go ahead of a question that would decide.
  - signs-lead: {types: [TC-EX], fewest: 10, margin: 3, weight: 50, unless: [everyone out]}
  - signs-lead: {types: [HAZMAT], fewest: 10, margin: 6, weight: 50, unless: [a spill under the limit]}
  - signs-lead:
      types: [STRUC, VEG, RESCUE, RES-SW]
      fewest: 18
      margin: 6
      weight: 50
      unless: [a fire held, nothing burning, the building is clear of it, not lived in, burnt food, an appliance,
        an ordinary fire, water that is not moving, water below the door]
  # These make crews stage away from the patient, so a weapon must be named.
  - signs-lead:
      types: [GUNSHOT, MED-SHOOT]
      fewest: 10
      margin: 2
      weight: 50
      any: [a gun, gunfire, firing, the word shots]
  - signs-lead:
      types: [STAB, MED-STAB]
      fewest: 10
      margin: 2
      weight: 50
      all: [a blade]
      unless: [set off by mistake, self inflicted]
  - signs-lead:
      types: [ACTSHTR]
      fewest: 12
      margin: 5
      weight: 50
      any: [a gun, gunfire, firing, the word shots, a shooting]
      unless: [the attacker gone]
  # These empty many stations.
  - signs-lead:
      types: [MCI]
      fewest: 12
      margin: 4
      weight: 50
      unless: [too few patients for an MCI, nobody hurt, a crowd in a collision]
  - signs-lead: {types: [C1000, ALERT 2, ALERT 3], fewest: 12, margin: 4, weight: 50}
  # Lesser types go ahead of only the lightest criteria, and one with no ambulance never goes ahead of a patient.
  - signs-lead: {types: [MED, OCMED, TC], fewest: 6, margin: 4, weight: 57}
  - signs-lead:
      types: [VEHF, VEHFUL, VEG-WINTER, STRU-CHIMNEY, STRU-APPLIANCE, GAS-OUT, HC-LIVE WIRES, FA-CO, C11, ALERT 1, DEBF,
        HC, INV-E, INV-F, INV-O, INV-S, FA, FA-COM, FA-RES, FA-WF, FA-RST, SER-PA, SER-AA, LF]
      fewest: 6
      margin: 4
      weight: 57
      unless: [ill or hurt, a fall, a medical call]
  # What is only tracked or arranged sends nobody, so it never goes ahead of a firm fit.
  - signs-lead:
      types: [TESTFIRE, CONTROL, SER-SB, LAW-SB, EMS-DEMO, CHAPLAIN]
      fewest: 10
      margin: 4
      weight: 29
  # Where no criterion fits at all, a fair guess is better than none.
  - signs-lead:
      types: [STRUC, VEG, TC-EX, RESCUE, RES-SW, RES-OC, BOATFIRE, BOATACC, HAZMAT, GAS-IN, C1000, ALERT 2, ALERT 3]
      fewest: 14
      margin: 1
      weight: 1
