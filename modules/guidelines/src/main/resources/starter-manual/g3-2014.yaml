# The guideline restated. Each clause keeps its rules in g3/, where the two editions share those that did not change.
document: "G-3"
title: Event type criteria
date: 2014-11-25
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
pagesHeld: Pages 2 to 6 of 6 (3.7 to 3.26)
examples: [examples/g3.yaml]
clauses:
  - {key: general, number: "3.0", heading: Event type criteria,
     text: "This guideline lists the event types of the CAD system. For each it gives the criteria by which a call taker
       picks that type, on a new event or when updating one.",
     note: "This clause is not in the pages held. It stands here, in the later edition's words, to carry the vocabulary
       that the other clauses need.",
     include: [g3/general/grammar.yaml, g3/general/shorthand.yaml, g3/general/names.yaml, g3/general/senses.yaml,
       g3/general/boilerplate.yaml, g3/general/background.yaml, g3/general/subjects.yaml,
       g3/general/natures.yaml, g3/general/places.yaml, g3/general/businesses.yaml, g3/general/fire.yaml,
       g3/general/fuels.yaml, g3/general/alarms.yaml, g3/general/hazards.yaml, g3/general/vehicles.yaml,
       g3/general/traffic.yaml, g3/general/aircraft.yaml, g3/general/rescue.yaml, g3/general/services.yaml,
       g3/general/pairings.yaml, g3/general/conclusions.yaml, g3/general/questions.yaml, g3/general/medical.yaml,
       g3/general/diagnoses.yaml, g3/general/drugs.yaml, g3/general/injuries.yaml, g3/general/patients.yaml,
       g3/general/ordinary.yaml]}
  - {key: STRUC, number: "3.7", heading: STRUC (structure fire),
     text: "A fire that is in a building, involves one or threatens one. It covers:\n\n- fire in the structural members
       of an attic, closet, room or other space\n- an active fire on a stove top, in a chimney or in an appliance such
       as a dryer, vacuum or refrigerator\n- smoke seen inside a structure, source unknown\n- significant smoke inside,
       whether or not the source is known, unless it is burnt food\n- a vehicle burning beside a structure, or in a home
       or commercial garage, a carport or a parking structure\n- any other adjacent fire that directly threatens the
       structure, as in vegetation, a dumpster, a wood pile, an attached deck or a connecting fence\n\nIt does not cover
       smoke that is smelled but not seen, a smoking appliance that is unplugged or gave only a puff, or a plug that
       arcs or sparks.",
     include: [g3/types/struc.yaml, g3/2014/struc.yaml]}
  - {key: STRUW, number: "3.7.1", heading: STRUW (working structure fire),
     text: "Lets any agency add a small balance to a structure fire assignment while the alarm level stays as it is.",
     include: [g3/types/struw.yaml]}
  - {key: VEG, number: "3.8", heading: VEG (vegetation fire),
     text: "In fire season, every vegetation fire, and several reports of smoke seen from a distance. Also a brush or
       timber fire in unusual weather out of season. All burning vegetation counts except urban decorative landscaping,
       which is DEBF. Always try to learn the size, the rate of spread, the fuel, and whether people, wildlife or
       structures are threatened.",
     include: [g3/types/veg.yaml]}
  - {key: VEGW, number: "3.8.1", heading: VEGW (working vegetation fire),
     text: "Lets an agency add resources to a vegetation assignment, much as STRUW does for a structure. It is meant
       mainly for urban agencies that may need only a small balance.",
     include: [g3/types/vegw.yaml]}
  - {key: VEG-WINTER, number: "3.8.2", heading: VEG-WINTER (off-season vegetation fire),
     text: "Used from the day CAL FIRE announces that fire season is over, until it announces the next one or the Op
       Area Coordinator, the REDCOM Duty Chief or REDCOM management directs otherwise. Every agency responds as to a
       debris fire unless it has specified something else. If the fire proves significant, or the responding agency
       asks, change the type to VEG and balance the assignment.",
     note: "Fire season is declared, not computed: a supervisor logs each beginning and end.",
     include: [g3/types/veg-winter.yaml]}
  - {key: DEBF, number: "3.9", heading: DEBF (debris fire),
     text: "Fire in a dumpster or trash can, in urban decorative landscaping such as bark and shrubs, or in a homeless
       encampment, so long as it neither adjoins nor immediately threatens a building or summer vegetation.",
     include: [g3/types/debf.yaml]}
  - {key: VEHF, number: "3.10", heading: VEHF (vehicle fire),
     text: "A burning or smoking vehicle, from a motorcycle up to a full-size pickup. One in a carport, garage or
       parking structure is STRUC. In fire season, be ready to upgrade to VEG when it threatens vegetation.",
     include: [g3/types/vehf.yaml]}
  - {key: VEHFUL, number: "3.11", heading: "VEHFUL (vehicle fire, full)",
     text: "As VEHF, but for a large vehicle such as a semi-truck, bus or RV. When a motor home, trailer or RV is
       burning, ask whether anyone lives in it and whether it stands in a trailer park. If either is so, enter a
       structure fire.",
     include: [g3/types/vehful.yaml]}
  - {key: BOATFIRE, number: "3.12", heading: BOATFIRE (boat fire),
     text: "Fire on a boat. It covers every vessel afloat on a lake or the ocean.",
     include: [g3/types/boatfire.yaml]}
  - {key: INV-O, number: "3.13", heading: INV-O (odor investigation),
     text: "A strange odor, smoke among them. Gas and electrical odors count when their origin is unknown.",
     include: [g3/types/inv-o.yaml, g3/2014/inv-o.yaml]}
  - {key: INV-S, number: "3.14", heading: INV-S (smoke investigation),
     text: "Smoke that is reported. Look for control burns nearby. In fire season, tell CAL FIRE of every smoke check in
       the State Responsibility Area (SRA), and dispatch a vegetation fire when several callers report smoke. A single
       column points to a local fire; thick clouds may mean that a large area is burning. Judge with care, and take
       others' views into account.",
     note: "The source numbers both this clause and INV-E 3.14.",
     include: [g3/types/inv-s.yaml]}
  - {key: INV-E, number: "3.14", heading: INV-E (electrical investigation),
     text: "An outlet, transformer or appliance that pops or arcs, with nothing to show a significant active fire.",
     note: "The source numbers both this clause and INV-S 3.14.",
     include: [g3/types/inv-e.yaml, g3/2014/inv-e.yaml]}
  - {key: INV-F, number: "3.15", heading: INV-F (fire investigation),
     text: "An illegal burn, a control burn that may have escaped, a fire reported to be out, or any other matter of
       fire that needs looking into.",
     include: [g3/types/inv-f.yaml]}
  - {key: FA, number: "3.16", heading: FA (fire alarm),
     text: "An alarm whose kind cannot be told.",
     include: [g3/types/fa.yaml]}
  - {key: FA-COM, number: "3.16.1", heading: FA-COM (commercial fire alarm),
     text: "An alarm at a known business. Hotels, motels, hospitals and convalescent homes count. A place that is
       someone's primary home does not, such as an apartment complex.",
     include: [g3/types/fa-com.yaml]}
  - {key: FA-CO, number: "3.16.2", heading: FA-CO (carbon monoxide alarm),
     text: "A carbon monoxide alarm, in a business or a home alike. One engine normally goes to investigate.",
     include: [g3/types/fa-co.yaml]}
  - {key: FA-RES, number: "3.16.3", heading: FA-RES (residential fire alarm),
     text: "An alarm where people live: homes, apartment complexes, residential facilities and care homes. Places of
       mixed use count too, such as a residential complex with skilled nursing. A trouble alarm gets no fire unit; as a
       rule, refer that caller to the alarm company.",
     include: [g3/types/fa-res.yaml, g3/2014/fa-res.yaml]}
  - {key: FA-RST, number: "3.16.4", heading: FA-RST (fire alarm reset),
     text: "A request to have an alarm reset. It may also be the better type when the caller reports an alarm and
       confirms that no smoke or fire can be found.",
     include: [g3/types/fa-rst.yaml]}
  - {key: FA-WT, number: "3.16.5", heading: FA-WT (water flow alarm),
     text: "A water flow alarm at a home or a business. The alarm company usually reports it, though the occupant may.
       The dispatcher confirms the kind of alarm with the reporting party.",
     note: "The source gives FA-WT and FA-WF one clause between them. Each has its own entry here, so that it can be
       followed through later editions.",
     include: [g3/2014/fa-wt.yaml]}
  - {key: FA-WF, number: "3.16.5", heading: "FA-WF (fire alarm, water flow)",
     text: "A water flow alarm at a home or a business. The alarm company usually reports it, though the occupant may.
       The dispatcher confirms the kind of alarm with the reporting party.",
     include: [g3/types/fa-wf.yaml]}
  - {key: GAS-IN, number: "3.17", heading: GAS-IN (gas leak in a structure),
     text: "Natural gas or propane leaking indoors. Gasoline leaking indoors is unlikely but possible; by its amount it
       is HC or HAZ (hazmat).",
     include: [g3/types/gas-in.yaml]}
  - {key: GAS-OUT, number: "3.18", heading: GAS-OUT (gas leak outside a structure),
     text: "Natural gas or propane leaking outdoors. Leaked or spilled gasoline is HC or HAZ (hazmat), by its amount.",
     include: [g3/types/gas-out.yaml]}
  - {key: C1000, number: "3.19", heading: C1000 (aircraft crash),
     text: "The crash of an aircraft, whatever its size, hot air balloons included. It applies throughout the county
       except at Sonoma County Airport, whose catalogued alarms are Level 1 to Level 4, as the FAA defines them.",
     include: [g3/types/c1000.yaml]}
  - {key: ALERT 1, number: "3.19.1", heading: Alert 1,
     text: "Minor trouble on a general aviation aircraft, such as an engine that runs rough or a light that shows unsafe
       gear. A crash is unlikely.",
     include: [g3/types/alert-1.yaml]}
  - {key: ALERT 2, number: "3.19.2", heading: Alert 2,
     text: "Major trouble on a general aviation aircraft, such as a stopped engine or landing gear that has not come
       down. A crash is likely.",
     include: [g3/types/alert-2.yaml]}
  - {key: ALERT 3, number: "3.19.3", heading: Alert 3,
     text: "Mechanical trouble of any kind on a commercial carrier's aircraft, or the crash of a large aircraft.",
     include: [g3/types/alert-3.yaml]}
  - {key: ALERT 4, number: "3.19.4", heading: Alert 4,
     text: "An incident inside the airport perimeter that involves no aircraft, such as a bomb threat, a security
       problem, or a medical or fire emergency. When airport officials or airport fire ask for it, find out what has
       happened and enter the type that fits, which need not be Alert 4.",
     include: [g3/2014/alert-4.yaml]}
  - {key: HC, number: "3.20", heading: HC (hazardous condition),
     text: "Downed wires, downed trees, and spills of less than 5 gallons. Paint, gas, oil and sewage are examples of
       spills; the list is not complete.",
     note: "A spill of exactly the limit fits neither this clause nor HAZMAT. HAZMAT is advised, and the call taker is
       told why.",
     include: [g3/types/hc.yaml, g3/2014/hc.yaml]}
  - {key: HAZMAT, number: "3.21", heading: HAZMAT (hazardous materials),
     text: "A leak of a chemical such as chlorine, and spills of more than 5 gallons. Paint, gas, oil and sewage are
       examples of spills; the list is not complete.",
     include: [g3/types/hazmat.yaml]}
  - {key: HAZFULL, number: "3.21.1", heading: HAZFULL (full hazmat assignment),
     text: "A confirmed hazmat incident that may need more resources, as far as calling out a hazmat team. It is usually
       an upgrade from HAZMAT, and normally only units en route or on scene ask for it.",
     include: [g3/types/hazfull.yaml]}
  - {key: SER-PA, number: "3.22", heading: SER-PA (public assist),
     text: "A lift assist after a fall without injury, or a lockout from a vehicle or a home. For a vehicle, ask whether
       it is running. An ambulance may go as a precaution when a small child is involved on a hot day.",
     include: [g3/types/ser-pa.yaml, g3/2014/ser-pa.yaml]}
  - {key: SER-AA, number: "3.23", heading: SER-AA (agency assist),
     text: "Another agency asks the fire department for help. A standby for explosive ordnance is LAW-SB instead, once
       that type is in effect.",
     include: [g3/types/ser-aa.yaml]}
  - {key: SER-SB, number: "3.24", heading: SER-SB (standby),
     text: "Fire or EMS stands by in case of injury at a ball game, race, fair or the like. It is normally arranged
       beforehand.",
     include: [g3/types/ser-sb.yaml]}
  - {key: EMS-DEMO, number: "3.25", heading: "EMS-DEMO (EMS demonstration, show and tell)",
     text: "An EMS demonstration or show and tell.",
     include: [g3/types/ems-demo.yaml]}
  - {key: LAW-SB, number: "3.26", heading: LAW-SB (law enforcement standby),
     text: "Law enforcement asks for fire, EMS or both to stand by, for explosive ordnance disposal (EOD), SWAT or any
       other purpose. Staging for a medical call is not this type.",
     include: [g3/types/law-sb.yaml]}
