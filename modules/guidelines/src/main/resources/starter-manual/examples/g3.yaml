# Sample calls that hold in both editions, by the key of the clause that shows them.
# One that names another type marks where that clause ends.
clauses:
  BOATFIRE:
    - call-example: {call: "a boat is burning at the marina", type: BOATFIRE}
    - call-example: {call: "fishing boat on fire in the bay", type: BOATFIRE}
  C1000:
    - call-example: {call: "small plane crashed in a field", type: C1000}
    - call-example: {call: "a helicopter went down behind the ridge", type: C1000}
  ALERT 1:
    - call-example: {call: "tower reports alert 1, a Cessna with a rough engine", type: ALERT 1}
    - call-example: {call: "county airport tower: private plane inbound with a minor oil leak", type: ALERT 1}
  ALERT 2:
    - call-example: {call: "county airport tower: small plane inbound, landing gear will not come down", type: ALERT 2}
    - call-example: {call: "tower reports alert 2", type: ALERT 2}
  ALERT 3:
    - call-example: {call: "county airport tower: airliner inbound with a hydraulic problem", type: ALERT 3}
    - call-example: {call: "tower reports alert 3", type: ALERT 3}
  ALERT 4:
    - call-example: {call: "small plane crashed in a vineyard", type: C1000}
  DEBF:
    - call-example: {call: "trash can on fire in the park", type: DEBF}
    - call-example: {call: "dumpster burning against the side of the building", type: STRUC}
  EMS-DEMO:
    - call-example: {call: "ambulance wanted for show and tell at the preschool", type: EMS-DEMO}
    - call-example: {call: "EMS demonstration at the school", type: EMS-DEMO}
  FA:
    - call-example: {call: "an alarm is going off, not sure what kind", type: FA}
    - call-example: {call: "some kind of alarm sounding, unknown type", type: FA}
  FA-COM:
    - call-example: {call: "fire alarm sounding at the grocery store", type: FA-COM}
    - call-example: {call: "commercial fire alarm at the office", type: FA-COM}
  FA-CO:
    - call-example: {call: "the carbon monoxide alarm is going off", type: FA-CO}
    - call-example: {call: "CO detector beeping in the hallway", type: FA-CO}
  FA-RES:
    - call-example: {call: "smoke alarm going off at a house", type: FA-RES}
    - call-example: {call: "smoke alarm at a house, flames in the window", type: STRUC}
  FA-RST:
    - call-example: {call: "fire alarm needs a reset, no smoke or fire", type: FA-RST}
    - call-example: {call: "false alarm from burnt toast, no fire, asking for a reset", type: FA-RST}
  GAS-IN:
    - call-example: {call: "I smell natural gas inside my house", type: GAS-IN}
    - call-example: {call: "gas leak in the basement", type: GAS-IN}
  GAS-OUT:
    - call-example: {call: "a contractor hit a gas main outside", type: GAS-OUT}
    - call-example: {call: "gas line broken in the street", type: GAS-OUT}
  HC:
    - call-example: {call: "a tree is down across the road", type: HC}
    - call-example: {call: "one gallon of oil spilled in the driveway", type: HC}
  HAZMAT:
    - call-example: {call: "50 gallons of diesel spilled at the depot", type: HAZMAT}
    - call-example: {call: "ammonia leak at the winery", type: HAZMAT}
  HAZFULL:
    - call-example: {call: "chlorine leak at the treatment plant", type: HAZMAT}
  INV-E:
    - call-example: {call: "the outlet is buzzing and sparking, no flames", type: INV-E}
    - call-example: {call: "electrical smell from a light fixture", type: INV-E}
  INV-F:
    - call-example: {call: "the neighbor has an illegal burn going", type: INV-F}
    - call-example: {call: "there was a small fire, it is out now", type: INV-F}
  INV-O:
    - call-example: {call: "strange smell in the hallway, source unknown", type: INV-O}
    - call-example: {call: "bad odor outside, cannot tell what it is", type: INV-O}
  INV-S:
    - call-example: {call: "smoke in the area, cannot see where from", type: INV-S}
  LAW-SB:
    - call-example: {call: "police ask for a standby during a SWAT operation", type: LAW-SB}
    - call-example: {call: "sheriff wants fire to stand by for a barricaded subject", type: LAW-SB}
  SER-AA:
    - call-example: {call: "police request a ladder, agency assist", type: SER-AA}
    - call-example: {call: "agency assist for the sheriff", type: SER-AA}
  SER-PA:
    - call-example: {call: "she slid out of her chair, not hurt, needs help getting up", type: SER-PA}
    - call-example: {call: "cat stuck in a tree", type: SER-PA}
  SER-SB:
    - call-example: {call: "ambulance standby for the rodeo on Saturday", type: SER-SB}
    - call-example: {call: "engine standby for the fireworks show", type: SER-SB}
  STRUC:
    - call-example: {call: "house on fire", type: STRUC}
    - call-example: {call: "house on fire, car in the driveway", type: STRUC}
    - call-example: {call: "flames coming out of the apartment windows", type: STRUC}
    - call-example: {call: "car on fire inside the garage", type: STRUC}
  STRUW:
    - call-example: {call: "the barn is fully involved", type: STRUC}
  VEG:
    - call-example: {call: "brush fire on the hillside", type: VEG, season: fire}
    - call-example: {call: "the field behind the school is burning", type: VEG, season: fire}
  VEGW:
    - call-example: {call: "large grass fire spreading fast", type: VEG, season: fire}
  VEG-WINTER:
    - call-example: {call: "brush fire on the hillside", type: VEG-WINTER, season: off}
    - call-example: {call: "small grass fire by the road", type: VEG-WINTER, season: off}
  VEHF:
    - call-example: {call: "car on fire on the freeway", type: VEHF}
    - call-example: {call: "smoke pouring from under the hood of my car", type: VEHF}
  VEHFUL:
    - call-example: {call: "a bus is on fire", type: VEHFUL}
    - call-example: {call: "big rig burning on the shoulder", type: VEHFUL}
