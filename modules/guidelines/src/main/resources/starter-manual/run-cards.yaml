document: "RC"
title: Run cards
date: 2025-12-09
approvals: [DOAG Chairperson, Executive Director]
provenance: sample
examples: [examples/run-cards.yaml]
clauses:
  - key: general
    number: "RC.0"
    heading: How run cards work
    text: |
      A run card lists the units of a first assignment. The closest available unit of each kind is recommended, by
      straight-line distance from its station. An agency's own card replaces the county's for calls in its area.

      A card gives the level of care of its ambulances. When it requires advanced life support and no such unit is free,
      the closest ambulance goes, and the card stays short until one is sent.

      These cards are samples, except where a clause names G-3 or Policy 18 as its source. A centre replaces them
      with its own before it dispatches by them.
  - key: duplicates
    number: "RC.1"
    heading: Several calls about one event
    text: |
      Before opening an incident, the call taker is shown any open one that the call may be about. Smoke is seen from
      far away, so fire calls are compared over a wider area than others.
    rules:
      - likely-duplicate: {miles: 0.05}
      - likely-duplicate: {miles: 0.5, types: [TC, TC-EX, VEHF, VEHFUL, MCI]}
      - likely-duplicate: {miles: 0.5, types: [HC, HC-LIVE WIRES, GAS-IN, GAS-OUT, INV-O, INV-E, HAZMAT, HAZFULL]}
      - likely-duplicate: {miles: 0.5, types: [ACTSHTR, GUNSHOT, MED-SHOOT, STAB, MED-STAB, LAF]}
      - likely-duplicate: {miles: 1, types: [STRUC, STRUW, STRU-CHIMNEY, DEBF, VEHF, VEHFUL, C11, INV-S, INV-F]}
      - likely-duplicate: {miles: 2, types: [VEG, VEGW, VEG-WINTER, INV-S, INV-F]}
      - likely-duplicate: {miles: 2, types: [RES-OC, RES-SW, RESCUE, BOATACC, BOATFIRE]}
      - likely-duplicate: {miles: 2, types: [C1000, ALERT 1, ALERT 2, ALERT 3]}
  - {key: fires-in-buildings, number: "RC.2", heading: Fires in buildings}
  - key: STRUC
    number: "RC.2.1"
    heading: "Structure fire (STRUC)"
    rules:
      - run-card:
          type: STRUC
          needs:
            - {count: 4, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: TRUCK}
            - {count: 1, kind: CHIEF}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
  - key: STRUW
    number: "RC.2.2"
    heading: "Working structure fire (STRUW)"
    text: A small balance on top of the structure assignment. The alarm level stays as it is.
    rules:
      - run-card:
          type: STRUW
          basedOn: STRUC
          needs:
            - {count: 1, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: CHIEF}
  - key: STRU-CHIMNEY
    number: "RC.2.3"
    heading: "Chimney fire (STRU-CHIMNEY)"
    rules:
      - run-card:
          type: STRU-CHIMNEY
          needs:
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: CHIEF}
  - key: STRU-APPLIANCE
    number: "RC.2.4"
    heading: "Appliance fire (STRU-APPLIANCE)"
    rules:
      - run-card: {type: STRU-APPLIANCE, needs: [{count: 2, kind: ENGINE, preferredType: 1}]}
  - key: C11
    number: "RC.2.5"
    heading: "Explosion (C11)"
    rules:
      - run-card:
          type: C11
          needs:
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: CHIEF}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
  - {key: outside-fires, number: "RC.3", heading: Outside fires}
  - key: VEG
    number: "RC.3.1"
    heading: "Vegetation fire (VEG)"
    text: The four engines and a chief are those of the example in Policy 18.2.
    rules:
      - run-card:
          type: VEG
          needs:
            - {count: 4, kind: ENGINE, preferredType: 3}
            - {count: 1, kind: CHIEF}
  - key: VEGW
    number: "RC.3.2"
    heading: "Working vegetation fire (VEGW)"
    text: A small balance on top of the vegetation assignment. The alarm level stays as it is.
    rules:
      - run-card:
          type: VEGW
          basedOn: VEG
          needs:
            - {count: 1, kind: ENGINE, preferredType: 3}
            - {count: 1, kind: WATER_TENDER}
  - key: VEG-WINTER
    number: "RC.3.3"
    heading: "Vegetation fire out of season (VEG-WINTER)"
    text: G-3 gives this type the debris fire's response, unless an agency asks for another. The agency card here is a sample.
    rules:
      - run-card: {type: VEG-WINTER, basedOn: DEBF}
      - run-card: {type: VEG-WINTER, agency: NSC, needs: [{count: 2, kind: ENGINE, preferredType: 3}]}
  - key: DEBF
    number: "RC.3.4"
    heading: "Debris fire (DEBF)"
    rules:
      - run-card: {type: DEBF, needs: [{count: 1, kind: ENGINE}]}
  - key: VEHF
    number: "RC.3.5"
    heading: "Vehicle fire (VEHF)"
    rules:
      - run-card: {type: VEHF, needs: [{count: 1, kind: ENGINE, preferredType: 1}]}
  - key: VEHFUL
    number: "RC.3.6"
    heading: "Large vehicle fire (VEHFUL)"
    rules:
      - run-card:
          type: VEHFUL
          needs:
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: WATER_TENDER}
            - {count: 1, kind: CHIEF}
  - key: BOATFIRE
    number: "RC.3.7"
    heading: "Boat fire (BOATFIRE)"
    rules:
      - run-card:
          type: BOATFIRE
          needs:
            - {count: 2, kind: ENGINE}
            - {count: 1, kind: BOAT}
            - {count: 1, kind: CHIEF}
  - {key: alarms-and-investigations, number: "RC.4", heading: Alarms and investigations}
  - key: FA
    number: "RC.4.1"
    heading: "Fire alarm (FA)"
    rules:
      - run-card: {type: FA, needs: [{count: 1, kind: ENGINE, preferredType: 1}]}
  - key: FA-COM
    number: "RC.4.2"
    heading: "Commercial fire alarm (FA-COM)"
    text: The agency card here is a sample.
    rules:
      - run-card: {type: FA-COM, needs: [{count: 1, kind: ENGINE, preferredType: 1}]}
      - run-card:
          type: FA-COM
          agency: SRS
          needs:
            - {count: 1, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: TRUCK}
  - key: FA-CO
    number: "RC.4.3"
    heading: "Carbon monoxide alarm (FA-CO)"
    text: One engine, as G-3 says.
    rules:
      - run-card: {type: FA-CO, needs: [{count: 1, kind: ENGINE, preferredType: 1}]}
  - key: FA-RES
    number: "RC.4.4"
    heading: "Residential fire alarm (FA-RES)"
    rules:
      - run-card: {type: FA-RES, basedOn: FA}
  - key: FA-RST
    number: "RC.4.5"
    heading: "Alarm reset (FA-RST)"
    rules:
      - run-card: {type: FA-RST, response: Code 2, needs: [{count: 1, kind: ENGINE, preferredType: 1}]}
  - key: FA-WF
    number: "RC.4.6"
    heading: "Water flow alarm (FA-WF)"
    rules:
      - run-card: {type: FA-WF, needs: [{count: 2, kind: ENGINE, preferredType: 1}]}
  - key: INV-E
    number: "RC.4.7"
    heading: "Electrical investigation (INV-E)"
    rules:
      - run-card: {type: INV-E, needs: [{count: 1, kind: ENGINE, preferredType: 1}]}
  - key: INV-F
    number: "RC.4.8"
    heading: "Fire investigation (INV-F)"
    rules:
      - run-card: {type: INV-F, needs: [{count: 1, kind: ENGINE}]}
  - key: INV-O
    number: "RC.4.9"
    heading: "Odor investigation (INV-O)"
    rules:
      - run-card: {type: INV-O, needs: [{count: 1, kind: ENGINE}]}
  - key: INV-S
    number: "RC.4.10"
    heading: "Smoke investigation (INV-S)"
    text: One engine, as in the example in Policy 18.2.
    rules:
      - run-card: {type: INV-S, needs: [{count: 1, kind: ENGINE}]}
  - {key: hazards, number: "RC.5", heading: Hazards}
  - key: GAS-IN
    number: "RC.5.1"
    heading: "Gas leak inside (GAS-IN)"
    rules:
      - run-card:
          type: GAS-IN
          needs:
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: CHIEF}
  - key: GAS-OUT
    number: "RC.5.2"
    heading: "Gas leak outside (GAS-OUT)"
    rules:
      - run-card: {type: GAS-OUT, needs: [{count: 1, kind: ENGINE, preferredType: 1}]}
  - key: HC
    number: "RC.5.3"
    heading: "Hazardous condition (HC)"
    rules:
      - run-card: {type: HC, needs: [{count: 1, kind: ENGINE}]}
  - key: HC-LIVE WIRES
    number: "RC.5.4"
    heading: "Live wires (HC-LIVE WIRES)"
    rules:
      - run-card: {type: HC-LIVE WIRES, needs: [{count: 1, kind: ENGINE}]}
  - key: HAZMAT
    number: "RC.5.5"
    heading: "Hazardous materials (HAZMAT)"
    rules:
      - run-card:
          type: HAZMAT
          needs:
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: CHIEF}
  - key: HAZFULL
    number: "RC.5.6"
    heading: "Full hazardous materials response (HAZFULL)"
    rules:
      - run-card:
          type: HAZFULL
          basedOn: HAZMAT
          needs:
            - {count: 1, kind: HAZMAT}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
  - {key: medical-calls-and-collisions, number: "RC.6", heading: Medical calls and collisions}
  - key: MED
    number: "RC.6.1"
    heading: "Medical aid (MED)"
    rules:
      - run-card:
          type: MED
          needs:
            - {count: 1, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
  - key: MEDF
    number: "RC.6.2"
    heading: "Medical facility call (MEDF)"
    text: An ambulance alone, at Code 2, as G-3 says. That basic care is enough for it is a sample.
    rules:
      - run-card: {type: MEDF, response: Code 2, needs: [{count: 1, kind: AMBULANCE, care: BASIC}]}
  - key: OCMED
    number: "RC.6.3"
    heading: "Ambulance out of county (OCMED)"
    text: An ambulance, as G-3 says. Its level of care is a sample.
    rules:
      - run-card: {type: OCMED, needs: [{count: 1, kind: AMBULANCE, care: ADVANCED}]}
  - key: MCI
    number: "RC.6.4"
    heading: "Multi-casualty incident (MCI)"
    rules:
      - run-card:
          type: MCI
          needs:
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 5, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
            - {count: 1, kind: EMS_SUPERVISOR}
  - key: TC
    number: "RC.6.5"
    heading: "Traffic collision (TC)"
    rules:
      - run-card:
          type: TC
          needs:
            - {count: 1, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
  - key: TC-EX
    number: "RC.6.6"
    heading: "Collision with extrication (TC-EX)"
    rules:
      - run-card:
          type: TC-EX
          needs:
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: RESCUE}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
  - {key: with-law-enforcement, number: "RC.7", heading: With law enforcement}
  - key: ACTSHTR
    number: "RC.7.1"
    heading: "Active shooter (ACTSHTR)"
    rules:
      - run-card:
          type: ACTSHTR
          needs:
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 3, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
            - {count: 1, kind: EMS_SUPERVISOR}
  - key: GUNSHOT
    number: "RC.7.2"
    heading: "Gunshot victim (GUNSHOT)"
    rules:
      - run-card: {type: GUNSHOT, basedOn: MED}
  - key: MED-SHOOT
    number: "RC.7.3"
    heading: "Shooting, by request (MED-SHOOT)"
    rules:
      - run-card: {type: MED-SHOOT, basedOn: MED}
  - key: STAB
    number: "RC.7.4"
    heading: "Stabbing victim (STAB)"
    rules:
      - run-card: {type: STAB, basedOn: MED}
  - key: MED-STAB
    number: "RC.7.5"
    heading: "Stabbing, by request (MED-STAB)"
    rules:
      - run-card: {type: MED-STAB, basedOn: MED}
  - key: LAF
    number: "RC.7.6"
    heading: "Law, ambulance and fire (LAF)"
    rules:
      - run-card: {type: LAF, basedOn: MED}
  - key: LF
    number: "RC.7.7"
    heading: "Law and fire (LF)"
    rules:
      - run-card: {type: LF, needs: [{count: 1, kind: ENGINE}]}
  - key: LAW-SB
    number: "RC.7.8"
    heading: "Standby for law enforcement (LAW-SB)"
    rules:
      - run-card:
          type: LAW-SB
          response: Code 2
          needs:
            - {count: 1, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
  - {key: rescues, number: "RC.8", heading: Rescues}
  - key: RESCUE
    number: "RC.8.1"
    heading: "Rescue"
    rules:
      - run-card:
          type: RESCUE
          needs:
            - {count: 2, kind: ENGINE}
            - {count: 1, kind: RESCUE}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
  - key: RES-OC
    number: "RC.8.2"
    heading: "Ocean rescue (RES-OC)"
    rules:
      - run-card:
          type: RES-OC
          needs:
            - {count: 1, kind: ENGINE}
            - {count: 1, kind: BOAT}
            - {count: 1, kind: HELICOPTER}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
  - key: RES-SW
    number: "RC.8.3"
    heading: "Swift water rescue (RES-SW)"
    rules:
      - run-card:
          type: RES-SW
          needs:
            - {count: 2, kind: ENGINE}
            - {count: 1, kind: BOAT}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
  - key: BOATACC
    number: "RC.8.4"
    heading: "Boating accident (BOATACC)"
    rules:
      - run-card:
          type: BOATACC
          needs:
            - {count: 1, kind: ENGINE}
            - {count: 1, kind: BOAT}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
  - {key: aircraft, number: "RC.9", heading: Aircraft}
  - key: C1000
    number: "RC.9.1"
    heading: "Aircraft crash (C1000)"
    rules:
      - run-card:
          type: C1000
          needs:
            - {count: 3, kind: ENGINE}
            - {count: 1, kind: WATER_TENDER}
            - {count: 2, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
  - key: ALERT 1
    number: "RC.9.2"
    heading: "Alert 1"
    rules:
      - run-card:
          type: ALERT 1
          needs:
            - {count: 1, kind: ARFF}
            - {count: 1, kind: ENGINE, preferredType: 1}
  - key: ALERT 2
    number: "RC.9.3"
    heading: "Alert 2"
    rules:
      - run-card:
          type: ALERT 2
          needs:
            - {count: 1, kind: ARFF}
            - {count: 2, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
  - key: ALERT 3
    number: "RC.9.4"
    heading: "Alert 3"
    rules:
      - run-card:
          type: ALERT 3
          needs:
            - {count: 1, kind: ARFF}
            - {count: 4, kind: ENGINE, preferredType: 1}
            - {count: 1, kind: WATER_TENDER}
            - {count: 4, kind: AMBULANCE, care: ADVANCED}
            - {count: 1, kind: CHIEF}
  - {key: service-and-tracking, number: "RC.10", heading: Service and tracking}
  - key: SER-AA
    number: "RC.10.1"
    heading: "Agency assist (SER-AA)"
    rules:
      - run-card: {type: SER-AA, needs: [{count: 1, kind: ENGINE}]}
  - key: SER-PA
    number: "RC.10.2"
    heading: "Public assist (SER-PA)"
    rules:
      - run-card: {type: SER-PA, response: Code 2, needs: [{count: 1, kind: ENGINE}]}
  - key: SER-SB
    number: "RC.10.3"
    heading: "Standby (SER-SB)"
    text: Arranged beforehand, so the dispatcher names the units.
    rules:
      - run-card: {type: SER-SB}
  - key: EMS-DEMO
    number: "RC.10.4"
    heading: "EMS demonstration (EMS-DEMO)"
    text: Arranged beforehand, so the dispatcher names the units.
    rules:
      - run-card: {type: EMS-DEMO}
  - key: CHAPLAIN
    number: "RC.10.5"
    heading: "Chaplain call-out (CHAPLAIN)"
    text: Tracked only.
    rules:
      - run-card: {type: CHAPLAIN}
  - key: CONTROL
    number: "RC.10.6"
    heading: "Control burn (CONTROL)"
    text: Tracked only, to be shown on smoke and fire calls nearby.
    rules:
      - run-card: {type: CONTROL}
  - key: TESTFIRE
    number: "RC.10.7"
    heading: "Alarm test (TESTFIRE)"
    text: Tracked only, to be shown on alarm calls nearby.
    rules:
      - run-card: {type: TESTFIRE}
  - {key: working-the-board, number: "RC.11", heading: Working the board}
  - key: priorities
    number: "RC.11.1"
    heading: Priorities
    text: |
      A call takes the most urgent priority that its type or a caller's words give it. The dispatcher may override it.
      Waiting calls are offered units in this order.
    rules:
      - priority:
          level: 1
          name: Life at stake now
          types: [MCI, ACTSHTR, C1000, ALERT 2, ALERT 3, C11, STRUC, STRUW, VEG, VEGW, TC-EX, RESCUE, RES-SW, RES-OC, GUNSHOT,
            MED-SHOOT, STAB, MED-STAB, BOATFIRE, BOATACC, HAZMAT, HAZFULL, GAS-IN]
          words: [not breathing, isn't breathing, stopped breathing, can't breathe, cannot breathe, no pulse, cpr,
            cardiac arrest, unconscious, unresponsive, not responsive, won't wake, choking, turning blue, drowning,
            anaphylaxis, severe bleeding, overdose, stroke, chest pain, heart attack, trapped]
      - priority:
          level: 2
          name: Emergency
          types: [MED, OCMED, LAF, LF, TC, VEHF, VEHFUL, VEG-WINTER, STRU-CHIMNEY, STRU-APPLIANCE, GAS-OUT, HC-LIVE WIRES,
            FA-CO, FA-WF, ALERT 1]
      - priority: {level: 3, name: Prompt}
      - priority: {level: 4, name: Routine, types: [SER-PA, FA-RST]}
      - priority: {level: 5, name: Arranged or tracked, types: [SER-SB, EMS-DEMO, CHAPLAIN, CONTROL, TESTFIRE]}
  - key: timers
    number: "RC.11.2"
    heading: Timers
    text: |
      A timer that runs out alarms every console. It starts again when the dispatcher has checked on the call or the crew.
    rules:
      - timer: {watches: WAITING_CALL, minutes: 1, priority: 1}
      - timer: {watches: WAITING_CALL, minutes: 2, priority: 2}
      - timer: {watches: WAITING_CALL, minutes: 5}
      - timer: {watches: NO_EN_ROUTE, minutes: 3}
      - timer: {watches: LONG_EN_ROUTE, minutes: 15}
      - timer: {watches: WELFARE_CHECK, minutes: 20}
      - timer: {watches: HELD_CALL, minutes: 15}
      - timer: {watches: UNANSWERED_ORDER, minutes: 15}
  - key: event-lengths
    number: "RC.11.3"
    heading: How long burns and alarm tests last
    text: |
      Ask the caller when it will end. After that time it explains no call nearby, and the board asks for it to be closed.
    rules:
      - event-length: {type: CONTROL, hours: 8}
      - event-length: {type: TESTFIRE, hours: 2}
  - key: dispositions
    number: "RC.11.4"
    heading: Dispositions
    text: A unit that clears may say how its part ended. Other words are taken too, once the dispatcher confirms them.
    rules:
      - dispositions:
          words: [false alarm, nothing found, unable to locate, extinguished, handled, assisted, no patient, patient refused,
            refused, treated and released, transported, dead on scene, turned over to law, turned over to owner, cancelled]
  - key: control-channels
    number: "RC.11.5"
    heading: Control channels
    text: |
      An incident is worked on the control channel of its agency's area, until it is given another as its command channel.
      Policy 6 does not say which areas each channel has, so these are samples.
    rules:
      - control-channel: {name: Control 2}
      - control-channel: {name: Control 3, agencies: [SRS, SCY, ROH]}
      - control-channel: {name: Control 4, agencies: [SON, SCH, PTL, RAD]}
  - {key: accountability, number: "RC.12", heading: Accounting for crews}
  - key: mayday
    number: "RC.12.1"
    heading: Mayday
    text: |
      A mayday from any radio alarms every console, and stands until a dispatcher ends it by the caller's name.
      Closing the incident does not end it.
    rules:
      - mayday-task: {task: "Make sure that command has heard it, and hold the channel for emergency traffic."}
      - mayday-task: {task: "Ask command whether it wants a roll call, another alarm and an ambulance."}
  - key: roll-calls
    number: "RC.12.2"
    heading: Roll calls
    text: |
      At a working fire the dispatcher reminds command to call the roll (PAR), and ticks off each crew as it answers.
    rules:
      - roll-call-reminder: {types: [STRUC, STRUW], minutes: 15, until: [under control, fire out]}
      - roll-call-reminder: {types: [VEG, VEGW], minutes: 30, until: [under control, fire out]}
      - timer: {watches: ROLL_CALL, minutes: 3}
  - key: benchmarks
    number: "RC.12.3"
    heading: Benchmarks
    text: The dispatcher keeps the time of each point that command announces. Others are taken too, once confirmed.
    rules:
      - benchmark: {name: primary search complete, words: [primary complete, primary clear, primary all clear]}
      - benchmark: {name: secondary search complete, words: [secondary complete, secondary clear, secondary all clear]}
      - benchmark: {name: knocked down, words: [knockdown, knock down, fire knocked down]}
      - benchmark: {name: forward progress stopped, words: [forward spread stopped]}
      - benchmark: {name: contained, words: [fire contained]}
      - benchmark: {name: under control, words: [fire under control, controlled]}
      - benchmark: {name: fire out, words: [fire is out]}
      - benchmark: {name: extrication complete, words: [extricated]}
  - key: divisions
    number: "RC.12.4"
    heading: Divisions and groups
    text: Command may give a unit or a team any division or group. These are the usual ones.
    rules:
      - division: {name: A, words: [alpha]}
      - division: {name: B, words: [bravo]}
      - division: {name: C, words: [charlie]}
      - division: {name: D, words: [delta]}
      - division: {name: Z, words: [zulu]}
      - division: {name: Roof}
      - division: {name: Vent Group, words: [ventilation]}
      - division: {name: Rescue Group}
      - division: {name: Medical Group, words: [med]}
      - division: {name: Structure Group, words: [structure defense, structure protection]}
      - division: {name: Water Group, words: [water supply]}
  - key: mass-casualties
    number: "RC.13"
    heading: Mass casualties
    text: |
      Patients are counted by triage class, and never by name. A dispatcher is warned before sending one to a hospital
      that is on diversion, or that has no offered bed left. The hospitals are samples.
    include: [local/mass-casualties.yaml]
