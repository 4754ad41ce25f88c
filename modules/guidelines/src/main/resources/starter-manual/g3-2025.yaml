# The guideline restated. Each clause keeps its rules in g3/, where the two editions share those that did not change.
document: "G-3"
title: Event type criteria
date: 2025-12-09
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
examples: [examples/g3.yaml, examples/g3-2025.yaml]
clauses:
  - {key: general, number: "3.0", heading: Event type criteria,
     text: "This guideline lists the event types of the CAD system. For each it gives the criteria by which a call taker
       picks that type, on a new event or when updating one.",
     note: "The vocabulary and questions under this clause are the centre's own aid to applying the criteria. The source
       has none.",
     include: [g3/general/grammar.yaml, g3/general/shorthand.yaml, g3/general/names.yaml, g3/general/senses.yaml,
       g3/general/boilerplate.yaml, g3/general/background.yaml, g3/general/subjects.yaml,
       g3/general/natures.yaml, g3/general/places.yaml, g3/general/businesses.yaml, g3/general/fire.yaml,
       g3/general/fuels.yaml, g3/general/alarms.yaml, g3/general/hazards.yaml, g3/general/vehicles.yaml,
       g3/general/traffic.yaml, g3/general/aircraft.yaml, g3/general/rescue.yaml, g3/general/services.yaml,
       g3/general/pairings.yaml, g3/general/conclusions.yaml, g3/general/questions.yaml, g3/general/medical.yaml,
       g3/general/diagnoses.yaml, g3/general/drugs.yaml, g3/general/injuries.yaml, g3/general/patients.yaml,
       g3/general/ordinary.yaml]}
  - {key: ACTSHTR, number: "3.1", heading: ACTSHTR (active shooter),
     text: "A shooting reported as still under way, wherever it is. REDCOM and the law agencies of the CAD consortium
       can share this event.",
     note: "The source says only that the event can be shared. The task to confirm that law is coming is a local sample.",
     include: [g3/types/actshtr.yaml]}
  - {key: BOATACC, number: "3.2", heading: BOATACC (boating accident),
     text: "An accident that involves a boat or other watercraft.",
     note: "A sinking boat also fits 3.25 and 3.27. The call taker is asked where it is and whether anyone must be
       reached.",
     include: [g3/types/boatacc.yaml]}
  - {key: BOATFIRE, number: "3.3", heading: BOATFIRE (boat fire),
     text: "Fire on a boat or other watercraft. It covers every vessel afloat on a lake, a river or the ocean.",
     include: [g3/types/boatfire.yaml]}
  - {key: C1000, number: "3.4", heading: C1000 (aircraft crash),
     text: "The crash of an aircraft, whatever its size, hot air balloons included. It applies throughout the county
       except at Sonoma County Airport, whose catalogued alarms are Alert 1 to Alert 4, as the FAA defines them.",
     include: [g3/types/c1000.yaml]}
  - {key: ALERT 1, number: "3.4.1", heading: Alert 1,
     text: "Minor trouble on a general aviation aircraft, such as an engine that runs rough or a light that shows unsafe
       gear. A crash is unlikely.",
     include: [g3/types/alert-1.yaml]}
  - {key: ALERT 2, number: "3.4.2", heading: Alert 2,
     text: "Major trouble on a general aviation aircraft, such as a stopped engine or landing gear that has not come
       down. A crash is likely.",
     include: [g3/types/alert-2.yaml]}
  - {key: ALERT 3, number: "3.4.3", heading: Alert 3,
     text: "Mechanical trouble of any kind on a commercial carrier's aircraft, or the crash of a large aircraft.",
     include: [g3/types/alert-3.yaml]}
  - {key: ALERT 4, number: "3.4.4", heading: Alert 4,
     text: "An incident that involves no aircraft. This type is not used. When someone asks for it, find out what has
       happened and enter the type that fits.",
     note: "Listed but never advised: the call taker is asked for the nature of the incident.",
     include: [g3/2025/alert-4.yaml]}
  - {key: C11, number: "3.5", heading: C11 (explosion),
     text: "An explosion whose nature is not known. REDCOM and the law agencies of the CAD consortium can share this
       event.",
     include: [g3/types/c11.yaml]}
  - {key: CHAPLAIN, number: "3.6", heading: CHAPLAIN (chaplaincy callout),
     text: "Keeps a record of each time a chaplain is called out.",
     note: "Tracked, not an emergency.",
     include: [g3/types/chaplain.yaml]}
  - {key: CONTROL, number: "3.7", heading: CONTROL (control burn),
     text: "Records where a prescribed burn, an agricultural burn or another monitored fire is taking place in Sonoma
       County. Dispatchers weigh these events whenever smoke or fire is reported near one.",
     note: "Gets no units. The source gives no distance for what is near; the one in the rule is the centre's to set.",
     include: [g3/types/control.yaml]}
  - {key: DEBF, number: "3.8", heading: DEBF (debris fire),
     text: "Fire in a dumpster or trash can, in urban decorative landscaping such as bark and shrubs, or in a homeless
       encampment, so long as it neither adjoins nor immediately threatens a building or summer vegetation.",
     include: [g3/types/debf.yaml]}
  - {key: EMS-DEMO, number: "3.9", heading: "EMS-DEMO (EMS demonstration, show and tell)",
     text: "An EMS demonstration or show and tell, as outreach to the public at a community event.",
     note: "Arranged, not an emergency.",
     include: [g3/types/ems-demo.yaml]}
  - {key: FA, number: "3.10", heading: FA (fire alarm),
     text: "An alarm whose kind cannot be told. A trouble alarm gets no fire unit; as a rule, refer that caller to the
       alarm company.",
     include: [g3/types/fa.yaml, g3/2025/fa.yaml]}
  - {key: FA-COM, number: "3.10.1", heading: FA-COM (commercial fire alarm),
     text: "An alarm at a known business. Hotels, motels, hospitals and convalescent homes count, since people stay
       there only for a time. A place that is someone's permanent, primary home does not, such as a board and care
       facility or an apartment complex.",
     include: [g3/types/fa-com.yaml]}
  - {key: FA-CO, number: "3.10.2", heading: FA-CO (carbon monoxide alarm),
     text: "A carbon monoxide alarm, in a business or a home alike. One engine normally goes to investigate.",
     include: [g3/types/fa-co.yaml]}
  - {key: FA-RES, number: "3.10.3", heading: FA-RES (residential fire alarm),
     text: "An alarm where people live: homes, apartment complexes, residential facilities and care homes. Places of
       mixed use count too, such as a residential complex with skilled nursing.",
     include: [g3/types/fa-res.yaml]}
  - {key: FA-RST, number: "3.10.4", heading: FA-RST (fire alarm reset),
     text: "A request to have an alarm reset. It may also be the better type when the caller reports an alarm and
       confirms that no smoke or fire can be found.",
     include: [g3/types/fa-rst.yaml]}
  - {key: FA-WF, number: "3.10.5", heading: "FA-WF (fire alarm, water flow)",
     text: "A water flow alarm at a home or a business. The alarm company usually reports it, though the occupant may.",
     include: [g3/types/fa-wf.yaml]}
  - {key: GAS-IN, number: "3.11", heading: GAS-IN (gas leak in a structure),
     text: "Natural gas or propane leaking indoors. Gasoline leaking indoors is unlikely but possible; by its amount it
       is HC or HAZ (hazmat).",
     include: [g3/types/gas-in.yaml]}
  - {key: GAS-OUT, number: "3.12", heading: GAS-OUT (gas leak outside a structure),
     text: "Natural gas or propane leaking outdoors. Leaked or spilled gasoline is HC or HAZ (hazmat), by its amount.",
     include: [g3/types/gas-out.yaml]}
  - {key: GUNSHOT, number: "3.13", heading: GUNSHOT (gunshot victim),
     text: "Someone has been shot. REDCOM and the law agencies of the CAD consortium can share this event.",
     note: "The source says only that the event can be shared. The task to confirm that law is coming is a local sample.",
     include: [g3/types/gunshot.yaml]}
  - {key: MED-SHOOT, number: "3.13.1", heading: MED-SHOOT (medical response for a shooting),
     text: "A PSAP asks for a response to a shooting, and the event is not a combined one. Law may have sent an
       associated event because it cannot share or change its own, or may have asked by phone.",
     include: [g3/types/med-shoot.yaml]}
  - {key: HC, number: "3.14", heading: HC (hazardous condition),
     text: "Downed wires that threaten no fire, downed trees, and spills of less than 5 gallons. Paint, gas, oil and
       sewage are examples of spills; the list is not complete.",
     note: "A spill of exactly the limit fits neither this clause nor HAZMAT. HAZMAT is advised, and the call taker is
       told why.",
     include: [g3/types/hc.yaml]}
  - {key: HC-LIVE WIRES, number: "3.14.1", heading: HC-LIVE WIRES (electrical hazard with threat of fire),
     text: "A wire, transformer or electrical vault that sparks, arcs, smokes or burns, has exploded, or could start a
       fire. Trees and utility poles count, whether up or down.",
     note: "An arcing transformer also fits 3.16. The call taker is asked whether it threatens a fire.",
     include: [g3/types/hc-live-wires.yaml]}
  - {key: HAZMAT, number: "3.15", heading: HAZMAT (hazardous materials),
     text: "A leak of a chemical such as chlorine, and spills of more than 5 gallons. Paint, gas, oil and sewage are
       examples of spills; the list is not complete.",
     include: [g3/types/hazmat.yaml]}
  - {key: HAZFULL, number: "3.15.1", heading: HAZFULL (full hazmat assignment),
     text: "A confirmed hazmat incident that may need more resources, as far as calling out a hazmat team. It is usually
       an upgrade from HAZMAT, and normally only units en route or on scene ask for it.",
     include: [g3/types/hazfull.yaml]}
  - {key: INV-E, number: "3.16", heading: INV-E (electrical investigation),
     text: "An outlet, transformer or appliance that pops, arcs or smokes slightly, with nothing to show a significant
       active fire.",
     include: [g3/types/inv-e.yaml, g3/2025/inv-e.yaml]}
  - {key: INV-F, number: "3.17", heading: INV-F (fire investigation),
     text: "An illegal burn, a control burn that may have escaped, a fire reported to be out, or any other matter of
       fire that needs looking into.",
     include: [g3/types/inv-f.yaml]}
  - {key: INV-O, number: "3.18", heading: INV-O (odor investigation),
     text: "A strange odor, indoors or out. Gas and electrical odors count when their origin is unknown.",
     include: [g3/types/inv-o.yaml]}
  - {key: INV-S, number: "3.19", heading: INV-S (smoke investigation),
     text: "Smoke that is seen or smelled. Look for control burns nearby. In fire season, tell CAL FIRE of every smoke
       check in the State Responsibility Area (SRA), and dispatch a vegetation fire when several callers report smoke at
       one place. A single column points to a local fire; thick clouds may mean that a large area is burning.",
     note: "The source does not say how many reports, how close or how soon; the figures in the rule are the centre's to
       set.",
     include: [g3/types/inv-s.yaml]}
  - {key: LAF, number: "3.20", heading: "LAF (law, ambulance, fire)",
     text: "Law enforcement, EMS and fire are all needed. REDCOM and the law agencies of the CAD consortium can share
       this event.",
     note: "3.23 also lists LAF among the codes for MED. Its own type wins.",
     include: [g3/types/laf.yaml]}
  - {key: LAW-SB, number: "3.21", heading: LAW-SB (law enforcement standby),
     text: "Law enforcement asks for fire, EMS or both to stand by, for explosive ordnance disposal (EOD), SWAT or any
       other purpose. Staging for a medical call is not this type.",
     include: [g3/types/law-sb.yaml]}
  - {key: LF, number: "3.22", heading: "LF (law, fire)",
     text: "Law enforcement and fire are both needed. REDCOM and the law agencies of the CAD consortium can share this
       event.",
     include: [g3/types/lf.yaml]}
  - {key: MED, number: "3.23", heading: MED (medical aid),
     text: "Every medical call other than a traffic collision. It is also listed as 1054, 1056A, DROWN, LAF, MD and OD.
       At a medical facility, EMD sometimes allows a response by EMS alone.",
     note: "LAF is also a type of its own (3.20), and that type wins.",
     include: [g3/types/med.yaml]}
  - {key: MEDF, number: "3.23.1", heading: MEDF (medical facility scene call),
     text: "A scene call at a medical facility. An ambulance goes alone, and only at Code 2.",
     include: [g3/types/medf.yaml]}
  - {key: OCMED, number: "3.24", heading: OCMED (out of county medical),
     text: "A neighboring county's agency asks REDCOM for an ambulance under automatic or mutual aid.",
     include: [g3/types/ocmed.yaml]}
  - {key: RES-OC, number: "3.25", heading: RES-OC (ocean rescue),
     text: "A person or a vessel in distress at sea. It applies to ocean water and to no other.",
     include: [g3/types/res-oc.yaml]}
  - {key: RES-SW, number: "3.26", heading: RES-SW (swift water rescue),
     text: "Someone is caught in moving water and cannot get out. A caller in a vehicle must be asked whether the water
       moves and, if it does, how fast it runs and how high it stands. It is this type when the water really moves and
       has reached the bottom of the door. If not, enter a public assist for a vehicle stuck in water.",
     include: [g3/types/res-sw.yaml]}
  - {key: RESCUE, number: "3.27", heading: RESCUE,
     text: "A patient may have to be brought out of a place that cannot otherwise be reached. The event is usually
       combined with law enforcement. There are no separate types for confined space, high angle or low angle rescue, so
       those belong here. Examples are a worker trapped or buried in dirt, sand, grain, gravel or debris at an
       industrial or building site, a fall from a beach cliff, a sinking boat and a collapsed structure.",
     include: [g3/types/rescue.yaml]}
  - {key: SER-AA, number: "3.28", heading: SER-AA (agency assist),
     text: "Another agency asks a REDCOM agency for help. A standby for explosive ordnance is LAW-SB instead, once that
       type is in effect.",
     include: [g3/types/ser-aa.yaml]}
  - {key: SER-PA, number: "3.29", heading: SER-PA (public assist),
     text: "A lift assist, a lockout from a vehicle or a home, or someone stuck in an elevator who is confirmed neither
       hurt nor ill. Consider an ambulance when a child is locked in a vehicle on a hot day.",
     include: [g3/types/ser-pa.yaml, g3/2025/ser-pa.yaml]}
  - {key: SER-SB, number: "3.30", heading: SER-SB (standby),
     text: "Fire or EMS stands by in case of injury or illness at a ball game, race, fair or the like. It is normally
       arranged beforehand.",
     note: "Arranged, not an emergency.",
     include: [g3/types/ser-sb.yaml]}
  - {key: STAB, number: "3.31", heading: STAB (stabbing victim),
     text: "Someone has been stabbed. REDCOM and the law agencies of the CAD consortium can share this event.",
     note: "The source says only that the event can be shared. The task to confirm that law is coming is a local sample.",
     include: [g3/types/stab.yaml]}
  - {key: MED-STAB, number: "3.31.1", heading: MED-STAB (medical response for a stabbing),
     text: "A PSAP asks for a response to a stabbing victim, and the event is not a combined one. Law may have sent an
       associated event because it cannot share or change its own, or may have asked by phone.",
     include: [g3/types/med-stab.yaml]}
  - {key: STRUC, number: "3.32", heading: STRUC (structure fire),
     text: "A fire that is in a building, involves one or threatens one. It covers:\n\n- fire in the structural members
       of an attic, closet, room or other space\n- smoke seen inside a structure, source unknown\n- significant smoke
       inside, whether or not the source is known, unless it is burnt food\n- a vehicle burning beside a structure, or
       in a home or commercial garage, a carport or a parking structure\n- any other adjacent fire that directly
       threatens the structure, as in vegetation, a dumpster, a wood pile, an attached deck or a connecting fence\n\nIt
       does not cover smoke that is smelled but not seen. An appliance that smokes slightly, or a plug that arcs or
       sparks, is an electrical investigation.",
     include: [g3/types/struc.yaml]}
  - {key: STRUW, number: "3.32.1", heading: STRUW (working structure fire),
     text: "Lets any agency add a small balance to a structure fire assignment while the alarm level stays as it is.",
     include: [g3/types/struw.yaml]}
  - {key: STRU-CHIMNEY, number: "3.32.2", heading: STRU-CHIMNEY (fire contained to a chimney),
     text: "Fire in a chimney, or sparks from one, with no other part of the structure involved.",
     include: [g3/types/stru-chimney.yaml]}
  - {key: STRU-APPLIANCE, number: "3.32.3", heading: STRU-APPLIANCE (fire contained to an appliance),
     text: "An active fire that has not left an appliance such as a dryer, refrigerator or oven.",
     include: [g3/types/stru-appliance.yaml]}
  - {key: TC, number: "3.33", heading: TC (traffic collision),
     text: "A vehicle accident that needs no extrication, or of which nothing more is known. It is also listed as 1179.
       A vehicle against a pedestrian or a bicycle is a medical aid, not a vehicle accident.",
     include: [g3/types/tc.yaml]}
  - {key: TC-EX, number: "3.34", heading: TC-EX (traffic collision with extrication),
     text: "A collision with a high mechanism, a rollover, an impact with a large fixed object, or anyone reported
       trapped. Extrication is not normally needed when the object is small, such as a hydrant, bollard, sign pole or
       fence, or when everyone is reported out of the vehicle. The choice rests on what callers say, and may change as
       more is learned.",
     include: [g3/types/tc-ex.yaml]}
  - {key: TESTFIRE, number: "3.35", heading: TESTFIRE (fire alarm testing),
     text: "Records an alarm system that is offline for repair, a drill, a test or a malfunction, so that it causes no
       needless emergency event.",
     note: "Gets no units. The source gives no distance within which it is shown; the one in the rule is the centre's to
       set.",
     include: [g3/types/testfire.yaml]}
  - {key: VEG, number: "3.36", heading: VEG (vegetation fire),
     text: "In fire season, every vegetation fire. Also several reports of smoke seen from a distance, and a brush or
       timber fire in unusual weather out of season. All burning vegetation counts except urban decorative landscaping,
       which is DEBF. Always try to learn the size, the rate of spread, the fuel, and whether people, wildlife or
       structures are threatened.",
     note: "This clause does not confine several smoke reports to fire season, but 3.19 does. They are advised as VEG
       only in season.
       The task to tell CAL FIRE of a fire in the SRA is a local sample: 3.19 asks that only for smoke checks.",
     include: [g3/types/veg.yaml]}
  - {key: VEGW, number: "3.36.1", heading: VEGW (working vegetation fire),
     text: "Lets an agency add resources to a vegetation assignment, much as STRUW does for a structure. It is meant
       mainly for urban agencies that may need only a small balance.",
     note: "The task to tell CAL FIRE of a fire in the SRA is a local sample: 3.19 asks that only for smoke checks.",
     include: [g3/types/vegw.yaml]}
  - {key: VEG-WINTER, number: "3.36.2", heading: VEG-WINTER (off-season vegetation fire),
     text: "Used from the day CAL FIRE announces that fire season is over, until it announces the next one or the Op
       Area Coordinator, the REDCOM Duty Chief or REDCOM management directs otherwise. Every agency responds as to a
       debris fire unless it has specified something else. If the fire proves significant, or the responding agency
       asks, change the type to VEG and balance the assignment.",
     note: "Fire season is declared, not computed: a supervisor logs each beginning and end.",
     include: [g3/types/veg-winter.yaml]}
  - {key: VEHF, number: "3.37", heading: VEHF (vehicle fire),
     text: "A burning or smoking vehicle, from a motorcycle up to a full-size pickup. One in a carport, garage or
       parking structure is STRUC. In fire season, be ready to upgrade to VEG when it threatens vegetation.",
     include: [g3/types/vehf.yaml]}
  - {key: VEHFUL, number: "3.38", heading: "VEHFUL (vehicle fire, full)",
     text: "As VEHF, but for a large vehicle such as a semi-truck, bus or RV. When a motor home, trailer or RV is
       burning, ask whether anyone lives in it and whether it stands in a trailer park. If either is so, enter a
       structure fire.",
     include: [g3/types/vehful.yaml]}
  - {key: MCI, number: "3.39", heading: "MCI (multi-casualty incident; local addition)",
     text: "An incident with at least 5 patients. Policy 18.3 gives its alarms and Policy 17.6.5 its report on
       conditions.",
     note: "Not one of the guideline's 57 types, and its number is not the source's. It is added because Policies 17 and
       18 rely on it. No source says how many patients make an MCI: the number is a sample, for the centre to set.",
     include: [g3/types/mci.yaml]}
  - {key: gravity, number: "3.40", heading: "Gravity (local addition)",
     text: "When a call plainly fits both a graver and a lesser type, the graver is advised first. The rules of this
       clause rank the types. One that they do not list ranks with its parent type, or else lowest.",
     note: "Not in the source guideline. The ranking is a sample, for the centre to set.",
     include: [g3/2025/gravity.yaml]}
  - {key: signs, number: "3.41", heading: "Signs (local addition)",
     text: "Some facts and words point to a type without stating it. Their points add up, and order the types that a
       call may prove to be. Strong signs put a type first, marked as a guess, but never ahead of a graver type that
       the criteria chose.",
     note: "Not in the source guideline. The points were worked out from model-written sample calls, for the centre to
       adjust.",
     include: [g3/2025/signs-lead.yaml, g3/2025/signs.yaml]}
