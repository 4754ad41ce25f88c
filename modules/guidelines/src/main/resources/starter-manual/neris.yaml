document: "NERIS"
title: Reporting to NERIS
date: 2025-12-09
approvals: [DOAG Chairperson, Executive Director]
provenance: sample
clauses:
  - key: identity
    number: "NERIS.1"
    heading: Who reports
    text: |
      NERIS, the National Emergency Response Information System, gives each department an id. An incident is exported
      under the id of the agency in whose area it lay. The starter manual has no ids: a centre adds its own here.

      The clauses below are samples. Each event type is given the narrowest NERIS incident type that holds for all of
      its calls, since what the crews find is for the department to report. The NERIS API takes only a whole type, to its
      last level. Where no such type holds for all the calls, and for every structure fire, it is told that the type is
      undetermined.
  - key: fires
    number: "NERIS.2"
    heading: Fires
    rules:
      - neris-type: {types: [STRUC, STRUW], category: FIRE, group: STRUCTURE_FIRE, undetermined: true}
      - neris-type: {types: [STRU-CHIMNEY], category: FIRE, group: STRUCTURE_FIRE, detail: CHIMNEY_FIRE}
      - neris-type: {types: [STRU-APPLIANCE], category: FIRE, group: STRUCTURE_FIRE, detail: CONFINED_COOKING_APPLIANCE_FIRE}
      - neris-type: {types: [VEG, VEGW, VEG-WINTER], category: FIRE, group: OUTSIDE_FIRE, detail: VEGETATION_GRASS_FIRE}
      - neris-type: {types: [DEBF], category: FIRE, group: OUTSIDE_FIRE, undetermined: true}
      - neris-type: {types: [VEHF], category: FIRE, group: TRANSPORTATION_FIRE, detail: VEHICLE_FIRE_PASSENGER}
      - neris-type: {types: [VEHFUL], category: FIRE, group: TRANSPORTATION_FIRE, undetermined: true}
      - neris-type: {types: [BOATFIRE], category: FIRE, group: TRANSPORTATION_FIRE, detail: BOAT_PERSONAL_WATERCRAFT_BARGE_FIRE}
      - neris-type: {types: [C11], category: FIRE, group: SPECIAL_FIRE, detail: EXPLOSION}
      - neris-type: {types: [INV-F], category: FIRE, undetermined: true}
  - key: hazards
    number: "NERIS.3"
    heading: Hazards
    rules:
      - neris-type: {types: [HC], category: HAZSIT, undetermined: true}
      - neris-type: {types: [HC-LIVE WIRES], category: HAZSIT, group: HAZARD_NONCHEM, detail: ELEC_POWER_LINE_DOWN_ARCHING_MALFUNC}
      - neris-type: {types: [INV-E], category: HAZSIT, group: HAZARD_NONCHEM, detail: ELEC_HAZARD_SHORT_CIRCUIT}
      - neris-type: {types: [TC], category: HAZSIT, group: HAZARD_NONCHEM, detail: MOTOR_VEHICLE_COLLISION}
      - neris-type: {types: [HAZMAT, HAZFULL], category: HAZSIT, group: HAZARDOUS_MATERIALS, undetermined: true}
      - neris-type: {types: [GAS-IN, GAS-OUT], category: HAZSIT, group: HAZARDOUS_MATERIALS, detail: GAS_LEAK_ODOR}
      - neris-type: {types: [INV-O], category: HAZSIT, group: INVESTIGATION, detail: ODOR}
      - neris-type: {types: [INV-S], category: HAZSIT, group: INVESTIGATION, detail: SMOKE_INVESTIGATION}
  - key: medical
    number: "NERIS.4"
    heading: Medical calls
    rules:
      - neris-type: {types: [MED, MEDF, OCMED, MCI], category: MEDICAL, undetermined: true}
      - neris-type: {types: [GUNSHOT, MED-SHOOT], category: MEDICAL, group: INJURY, detail: GUNSHOT_WOUND}
      - neris-type: {types: [STAB, MED-STAB], category: MEDICAL, group: INJURY, detail: STAB_PENETRATING_TRAUMA}
      - neris-type: {types: [EMS-DEMO], category: MEDICAL, group: OTHER, detail: COMMUNITY_PUBLIC_HEALTH}
  - key: rescues
    number: "NERIS.5"
    heading: Rescues
    rules:
      - neris-type: {types: [RESCUE], category: RESCUE, undetermined: true}
      - neris-type: {types: [TC-EX], category: RESCUE, group: TRANSPORTATION, detail: MOTOR_VEHICLE_EXTRICATION_ENTRAPPED}
      - neris-type: {types: [C1000], category: RESCUE, group: TRANSPORTATION, detail: AVIATION_COLLISION_CRASH}
      - neris-type: {types: [ALERT 1, ALERT 2], category: RESCUE, group: TRANSPORTATION, detail: AVIATION_STANDBY}
      - neris-type: {types: [ALERT 3], category: RESCUE, group: TRANSPORTATION, undetermined: true}
      - neris-type: {types: [RES-OC], category: RESCUE, group: WATER, undetermined: true}
      - neris-type: {types: [RES-SW], category: RESCUE, group: WATER, detail: PERSON_IN_WATER_SWIFTWATER}
      - neris-type: {types: [BOATACC], category: RESCUE, group: WATER, detail: WATERCRAFT_IN_DISTRESS}
  - key: services
    number: "NERIS.6"
    heading: Alarms, services and law
    rules:
      - neris-type: {types: [FA-COM, FA-RES, FA-WF], category: PUBSERV, group: ALARMS_NONMED, detail: FIRE_ALARM, automaticAlarm: true}
      - neris-type: {types: [FA-CO], category: PUBSERV, group: ALARMS_NONMED, detail: CO_ALARM, automaticAlarm: true}
      - neris-type: {types: [FA], category: PUBSERV, group: ALARMS_NONMED, automaticAlarm: true, undetermined: true}
      - neris-type: {types: [FA-RST], category: PUBSERV, group: ALARMS_NONMED, detail: FIRE_ALARM}
      - neris-type: {types: [SER-PA], category: PUBSERV, group: CITIZEN_ASSIST, detail: CITIZEN_ASSIST_SERVICE_CALL}
      - neris-type: {types: [SER-SB], category: PUBSERV, group: OTHER, detail: STANDBY}
      - neris-type: {types: [SER-AA, CHAPLAIN], category: PUBSERV, undetermined: true}
      - neris-type: {types: [ACTSHTR, LAF, LF, LAW-SB], category: LAWENFORCE}
  - key: resources
    number: "NERIS.7"
    heading: Home state and categories
    text: |
      The home state is given with each location that is reported, and with each unit on a check-in list (ICS 211). That
      list also gives each unit's category.
    rules:
      - home-state: {state: CA}
      - resource-category:
          category: Fire
          kinds: [ENGINE, TRUCK, WATER_TENDER, AIR_TANKER, ARFF, DOZER, DOZER_TENDER, HAND_CREW, VEGETATION_MANAGEMENT]
      - resource-category: {category: EMS, kinds: [AMBULANCE, EMS_SUPERVISOR, MCI, SPECIAL_EVENTS]}
      - resource-category: {category: Rescue, kinds: [RESCUE, BOAT]}
      - resource-category: {category: Hazmat, kinds: [HAZMAT]}
      - resource-category: {category: Aviation, kinds: [HELICOPTER]}
      - resource-category: {category: Overhead, kinds: [CHIEF, STAFF, PREVENTION]}
      - resource-category: {category: Support, kinds: [BREATHING_SUPPORT, UTILITY]}
