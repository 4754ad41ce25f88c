# Sample calls that only the 2025 edition has, by the key of the clause that shows them.
clauses:
  ACTSHTR:
    - call-example: {call: "a gunman is walking through the school shooting people", type: ACTSHTR}
    - call-example: {call: "active shooter at the warehouse, many shots", type: ACTSHTR}
  BOATACC:
    - call-example: {call: "sailboat capsized after a collision with a jet ski", type: BOATACC}
    - call-example: {call: "boat crashed into the dock", type: BOATACC}
  C11:
    - call-example: {call: "heard a loud explosion down the street", type: C11}
    - call-example: {call: "something blew up next door", type: C11}
  CHAPLAIN:
    - call-example: {call: "engine requests a chaplain for the family", type: CHAPLAIN}
    - call-example: {call: "please send the chaplain", type: CHAPLAIN}
  CONTROL:
    - call-example: {call: "calling in my permitted burn for this morning", type: CONTROL}
    - call-example: {call: "we are starting a control burn on the ranch", type: CONTROL}
  GUNSHOT:
    - call-example: {call: "my brother has been shot", type: GUNSHOT}
    - call-example: {call: "woman with a gunshot wound", type: GUNSHOT}
  MED-SHOOT:
    - call-example: {call: "MED-SHOOT", type: MED-SHOOT}
    - call-example: {call: "a man was shot in the chest", type: GUNSHOT}
  HC-LIVE WIRES:
    - call-example: {call: "wires down and sparking in the yard", type: HC-LIVE WIRES}
    - call-example: {call: "power line arcing on the ground", type: HC-LIVE WIRES}
  LAF:
    - call-example: {call: "deputies want fire and an ambulance for an assault victim", type: LAF}
    - call-example: {call: "LAF", type: LAF}
  LF:
    - call-example: {call: "LF", type: LF}
  MED:
    - call-example: {call: "my husband is not breathing", type: MED}
    - call-example: {call: "elderly woman having a stroke", type: MED}
    - call-example: {call: "a car hit a pedestrian", type: MED}
  MEDF:
    - call-example: {call: "nurse at a skilled nursing facility asks for an ambulance only, for a stable patient", type: MEDF}
    - call-example: {call: "MEDF", type: MEDF}
  OCMED:
    - call-example: {call: "Napa County requests a mutual aid ambulance", type: OCMED}
    - call-example: {call: "out of county medical, they need an ambulance", type: OCMED}
  RES-OC:
    - call-example: {call: "swimmer pulled out to sea by a rip current", type: RES-OC}
    - call-example: {call: "kayaker in trouble in the ocean", type: RES-OC}
  RES-SW:
    - call-example: {call: "a child was swept away in the river", type: RES-SW}
    - call-example: {call: "man trapped in a car in fast moving water", type: RES-SW}
  RESCUE:
    - call-example: {call: "worker trapped in a collapsed trench", type: RESCUE}
    - call-example: {call: "climber stuck on a cliff", type: RESCUE}
  STAB:
    - call-example: {call: "he was stabbed in the stomach", type: STAB}
    - call-example: {call: "stabbing victim outside the bar", type: STAB}
  MED-STAB:
    - call-example: {call: "MED-STAB", type: MED-STAB}
    - call-example: {call: "a man has been stabbed in the back", type: STAB}
  STRU-CHIMNEY:
    - call-example: {call: "chimney fire, only in the chimney", type: STRU-CHIMNEY}
    - call-example: {call: "chimney fire has spread to the roof", type: STRUC}
  STRU-APPLIANCE:
    - call-example: {call: "fire in the oven, contained to the oven", type: STRU-APPLIANCE}
    - call-example: {call: "oven fire has spread to the cabinets", type: STRUC}
  TC:
    - call-example: {call: "two cars collided at the intersection", type: TC}
    - call-example: {call: "rear end accident, everyone is out", type: TC}
  TC-EX:
    - call-example: {call: "car on fire, driver trapped inside", type: TC-EX}
    - call-example: {call: "truck crashed and is on fire, two people hurt", type: TC-EX}
    - call-example: {call: "crash with the driver pinned in the car", type: TC-EX}
    - call-example: {call: "head on collision, people trapped", type: TC-EX}
  TESTFIRE:
    - call-example: {call: "alarm company is testing the fire alarm system today", type: TESTFIRE}
    - call-example: {call: "putting the alarm system on test", type: TESTFIRE}
  MCI:
    - call-example: {call: "mass casualty incident at the fairgrounds", type: MCI}
    - call-example: {call: "MCI", type: MCI}
  FA-WF:
    - call-example: {call: "water flow alarm at the factory", type: FA-WF}
    - call-example: {call: "sprinkler flow alarm at the mall", type: FA-WF}
  INV-S:
    - call-example: {call: "I smell smoke outside but see none", type: INV-S}
