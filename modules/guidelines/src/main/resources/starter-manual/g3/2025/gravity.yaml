rules:
  - gravity:
      level: 3
      stake: "many lives, or a call that responders have upgraded"
      types: [MCI, ACTSHTR, C1000, ALERT 2, ALERT 3, STRUW, VEGW, HAZFULL]
  - gravity:
      level: 2
      stake: a life may be at stake
      types: [STRUC, VEG, TC-EX, RESCUE, RES-SW, RES-OC, GUNSHOT, MED-SHOOT, STAB, MED-STAB, BOATFIRE, BOATACC, HAZMAT,
        GAS-IN]
  - gravity:
      level: 1
      stake: "someone may be hurt, or the danger may grow"
      types: [MED, MEDF, OCMED, LAF, TC, VEHF, VEHFUL, VEG-WINTER, STRU-CHIMNEY, STRU-APPLIANCE, GAS-OUT, HC-LIVE WIRES,
        FA-CO, C11, ALERT 1]
