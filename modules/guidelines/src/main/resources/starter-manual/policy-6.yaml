document: "6"
title: Resource identifications
date: 2025-11-20
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
examples: [examples/policy-6.yaml]
clauses:
  - key: identifications
    number: "6.0"
    heading: Resource identifications
    text: How units, their crews and the centre are named on the radio.
    note: >-
      The policy relies on the usual ICS words for resources but does not list them. The kinds of unit, the words and
      their written forms under this clause are Greenline's own reading of common practice.
    include: [policy-6-words.yaml]

  - key: ambulance-words
    number: "6.1"
    heading: Ambulance words
    text: >-
      An ambulance with advanced life support (paramedics) is called “MEDIC”. One with basic life support is called
      “BLS”.
    note: MEDIC is not MED. MEDIC 301 is an ambulance, while MED3 is a supervisor under 6.4.1.
    rules:
      - unit-word: {word: Medic, prefix: MEDIC, variants: [M], meaning: advanced life support (ALS) ambulance, kinds: [AMBULANCE]}
      - unit-word: {word: BLS, prefix: BLS, meaning: basic life support (BLS) ambulance, kinds: [AMBULANCE]}
      - care-level: {level: ADVANCED, kind: AMBULANCE, unitWords: [Medic], requestWords: [ALS, advanced life support, paramedic]}
      - care-level: {level: BASIC, kind: AMBULANCE, unitWords: [BLS], requestWords: [basic, basic life support]}

  - key: ambulance-numbers
    number: "6.2"
    heading: Ambulance numbers
    text: >-
      Every ambulance has a three-digit number that opens with its Sonoma County fire zone. Coast Life Support is the
      one exception. Each provider draws on the block given below.
    note: The source goes from 6.2.1 to 6.2.3. It has no 6.2.2.
    rules:
      - ambulance-numbering: {words: [Medic, BLS]}

  - key: ambulances-sonoma-valley
    number: "6.2.1"
    text: Sonoma Valley Fire District has 300 to 399.
    rules:
      - ambulance-block: {agency: SON, provider: Sonoma Valley Fire District, from: 300, to: 399, firstDigitIsZone: true}

  - key: ambulances-county-ems
    number: "6.2.3"
    text: Sonoma County Fire District-EMS has 500 to 599.
    rules:
      - ambulance-block: {agency: SCFD-EMS, provider: Sonoma County Fire District-EMS, from: 500, to: 599, firstDigitIsZone: true}

  - key: ambulances-lifwest
    number: "6.2.4"
    text: LIFWest has 620 to 639.
    rules:
      - ambulance-block: {agency: LIFWEST, provider: LIFWest, from: 620, to: 639, firstDigitIsZone: true}

  - key: ambulances-cloverdale
    number: "6.2.5"
    text: Cloverdale Ambulance District has 640 to 649.
    rules:
      - ambulance-block: {agency: CLD-AMB, provider: Cloverdale Ambulance District, from: 640, to: 649, firstDigitIsZone: true}

  - key: ambulances-bells
    number: "6.2.6"
    text: Bell’s Ambulance has 680 to 689.
    rules:
      - ambulance-block: {agency: BELLS, provider: Bell's Ambulance, from: 680, to: 689, firstDigitIsZone: true}

  - key: ambulances-county-fire
    number: "6.2.7"
    text: Sonoma County Fire District has 810 to 819.
    rules:
      - ambulance-block: {agency: SCY, provider: Sonoma County Fire District, from: 810, to: 819, firstDigitIsZone: true}

  - key: ambulances-petaluma
    number: "6.2.8"
    text: Petaluma Fire Department has 990 to 999.
    rules:
      - ambulance-block: {agency: PTL, provider: Petaluma Fire Department, from: 990, to: 999, firstDigitIsZone: true}

  - key: coast-life-support
    number: "6.3"
    heading: Coast Life Support
    text: Because it serves two counties, Coast Life Support District is numbered apart from the rest. It has 120 to 129.
    note: The first digit of these numbers is not a zone.
    rules:
      - ambulance-block: {agency: CLSD, provider: Coast Life Support District, from: 120, to: 129}

  - key: supervisors
    number: "6.4"
    heading: Supervisors and special events
    text: These providers have their own identifiers for first response supervisors and for units at special events.

  - key: supervisors-county-ems
    number: "6.4.1"
    text: SCFD-EMS (Medic Ambulance) uses MED1 to MED10.
    rules:
      - unit-word: {word: MED, prefix: MED, meaning: a supervisor of SCFD-EMS, kinds: [EMS_SUPERVISOR]}
      - number-series: {word: MED, from: 1, to: 10, meaning: first response supervisor or special events unit, agency: SCFD-EMS, provider: SCFD-EMS (Medic Ambulance)}

  - key: supervisors-lifwest
    number: "6.4.2"
    text: LIFWest uses LFW1 to LFW99.
    rules:
      - unit-word: {word: LFW, prefix: LFW, variants: [LIFWest, Life West], meaning: a supervisor of LIFWest, kinds: [EMS_SUPERVISOR, SPECIAL_EVENTS]}
      - number-series: {word: LFW, from: 1, to: 99, meaning: first response supervisor or special events unit, agency: LIFWEST, provider: LIFWest}

  - key: tactical-lifwest
    number: "6.4.3"
    text: LIFWest also uses TEMS1.
    rules:
      - unit-word: {word: TEMS, prefix: TEMS, meaning: a special unit of LIFWest, kinds: [SPECIAL_EVENTS, EMS_SUPERVISOR]}
      - number-series: {word: TEMS, from: 1, to: 1, meaning: first response supervisor or special events unit, agency: LIFWEST, provider: LIFWest}

  - key: tactical-santa-rosa
    number: "6.4.4"
    text: SRFD uses TACMED71.
    rules:
      - unit-word: {word: TACMED, prefix: TACMED, meaning: a special unit of Santa Rosa FD, kinds: [SPECIAL_EVENTS, EMS_SUPERVISOR]}
      - number-series: {word: TACMED, from: 71, to: 71, meaning: first response supervisor or special events unit, agency: SRS}

  - key: helicopters
    number: "6.5"
    heading: Helicopters
    text: |
      The county's helicopters come from:

      - Reach
      - Sonoma County Fire District
      - the Sonoma County Sheriff
      - the California Highway Patrol
      - CAL FIRE
    note: >-
      The source names the providers but no identifiers, so a helicopter joins the fleet outside the scheme, with a
      reason. In the source “Reach” runs on from the heading; it is read here as the first provider.
    rules:
      - unit-word: {word: Copter, prefix: COPTER, variants: [Helicopter, Helo, H], meaning: helicopter, kinds: [HELICOPTER]}
      - unit-word: {word: Reach, prefix: REACH, meaning: helicopter, kinds: [HELICOPTER]}
      - unnumbered-kind:
          kind: HELICOPTER
          providers: [CAL FIRE, California Highway Patrol, Reach, Sonoma County Fire District, Sonoma County Sheriff]

  - key: county-numbers
    number: "6.6"
    heading: Four-digit county numbers
    text: >-
      A fire resource has a number of four digits. The first pair says which agency it belongs to, and the second pair
      what type of resource it is. This holds for every agency but CAL FIRE and Santa Rosa Fire Department.
    note: >-
      In the field the word and the number sometimes disagree, as in “Rescue 4433” or “Engine 7595”. Greenline goes by
      the number, and warns.
    rules:
      - county-numbering: {exceptAgencies: [MEU, HUU, LNU, SRS]}

  - key: agency-table
    number: "6.6.1"
    heading: Agency numbers
    text: |
      From November 2025 an agency may move to a new way of numbering stations, set out in the linked spreadsheet “Apparatus breakdown 2025 DRAFT”.

      The table gives each county number's agency, with its OES MACS id. SCN was once GEY.
    note: >-
      Several numbers share one MACS id (GFD, SCY), and N61 is not 61. The table has no 72, which the examples in 6.9
      use, and no MRO, which the rosters in 18.9.5 use. The spreadsheet is not at hand, so a unit may keep an old
      designator as an alias, and one outside the scheme may be registered with a reason.
    include: [policy-6-agencies.yaml]

  - key: resource-table
    number: "6.6.2"
    heading: Resource numbers
    text: |
      From November 2025 an agency may also move to a new way of numbering apparatus, set out in the same spreadsheet.

      An agency may give a generic number to its Battalion, its Duty Chief, prevention, or any other administrative or staff officer.

      The last two digits of a number give the type of resource, as the first table shows. A specialty watercraft goes by its name, following maritime standards, as “Fireboat Integrity” does.

      Vegetation management has a series of its own, which the second table shows.
    note: >-
      The endings 28 and 29 have no meaning. The source does not say what a generic number looks like; Greenline takes
      it to be the agency's two digits, as in DC71 on the rosters in 18.9.5. Nor does it place breathing supports or
      airport crash units; Greenline numbers them with the utilities and the rescues.
    rules:
      - generic-number: {words: [Battalion, Duty Chief, Chief, Prevention, Staff], exceptAgencies: [MEU, HUU, LNU]}
      - resource-range: {from: 0, to: 19, meaning: administration (chief or staff officer), kinds: [CHIEF, STAFF]}
      - resource-range: {from: 20, to: 27, meaning: prevention, kinds: [PREVENTION]}
      - resource-range: {from: 30, to: 39, meaning: rescue, kinds: [RESCUE, ARFF]}
      - resource-range: {from: 33, to: 33, meaning: MCI resource, kinds: [MCI]}
      - resource-range: {from: 40, to: 49, meaning: "utility, hazmat or boat", kinds: [UTILITY, HAZMAT, BOAT, BREATHING_SUPPORT]}
      - named-vessel: {word: Fireboat, meaning: specialty named watercraft (boat), kind: BOAT}
      - resource-range: {from: 50, to: 55, meaning: truck, kinds: [TRUCK]}
      - resource-range: {from: 56, to: 59, meaning: Type 6 engine, kinds: [ENGINE], types: [6]}
      - resource-range: {from: 60, to: 69, meaning: Type 3 engine (4WD), kinds: [ENGINE], types: [3]}
      - resource-range: {from: 70, to: 79, meaning: Type 3 engine (2WD), kinds: [ENGINE], types: [3]}
      - resource-range: {from: 80, to: 89, meaning: Type 1 or 2 engine, kinds: [ENGINE], types: [1, 2]}
      - resource-range: {from: 90, to: 99, meaning: water tender, kinds: [WATER_TENDER]}
      - unit-word: {word: VM, prefix: VM, variants: [Vegetation Management, Veg Management], meaning: vegetation management, kinds: [VEGETATION_MANAGEMENT]}
      - number-series: {word: VM, from: 1, to: 10, meaning: vegetation management admin unit}
      - number-series: {word: VM, from: 11, to: 20, meaning: vegetation management trailer}
      - number-series: {word: VM, from: 21, to: 30, meaning: vegetation management light module vehicle}
      - number-series: {word: VM, from: 31, to: 40, meaning: vegetation management medium module vehicle}
      - number-series: {word: VM, from: 41, to: 50, meaning: vegetation management heavy module vehicle}
      - number-series: {word: VM, from: 51, to: 60, meaning: vegetation management service vehicle}
      - number-series: {word: VM, from: 61, to: 70, meaning: vegetation management tender vehicle}
      - number-series: {word: VM, from: 71, to: 80, meaning: vegetation management UTV}
      - number-series: {word: VM, from: 81, to: 90, meaning: vegetation management wheeled chipper}
      - number-series: {word: VM, from: 91, to: 100, meaning: vegetation management tracked chipper}
      - number-series: {word: VM, from: 101, to: 110, meaning: vegetation management miscellaneous unit (dump bed or chip truck)}

  - key: cal-fire
    number: "6.7"
    heading: CAL FIRE
    text: >-
      CAL FIRE names its resources the same way across the state: the ICS word for the type, such as engine, and then
      four digits. The first pair stands for the Ranger Unit. The second pair is simply the number given to that
      resource. The Sonoma-Lake-Napa Unit has the 1400 series.
    note: The last two digits do not give the type, so Engine 1495 is not a water tender.
    rules:
      - statewide-numbering: {agencies: [MEU, HUU, LNU]}

  - key: santa-rosa
    number: "6.8"
    heading: Santa Rosa
    text: >-
      Santa Rosa Fire Department names a resource by the ICS word for its type, such as engine or truck, and a number
      of one or two digits.
    note: Second-out and reserve numbers at stations 10 to 19 have three digits, as 6.8.2 and 6.8.3 allow.
    rules:
      - station-numbering:
          agency: SRS
          firstStation: 1
          lastStation: 19
          words: [Engine, Truck, Rescue, Squad, Water Tender, Hazmat, Utility, Boat, Breathing Support]

  - key: santa-rosa-front-line
    number: "6.8.1"
    text: Front-line apparatus takes the number of its station, which may be 1 to 19.
    note: BC1 on the rosters in 18.9.5 names no zone, so Greenline reads it as Santa Rosa's battalion at station 1.
    rules:
      - station-series: {agency: SRS, meaning: front line, alsoWords: [Battalion]}

  - key: santa-rosa-second-out
    number: "6.8.2"
    text: Staffed front-line apparatus that is second out puts a 2 before its station's number, giving 21 up to 219.
    rules:
      - station-series: {agency: SRS, numeral: 2, meaning: second-out staffed}

  - key: santa-rosa-reserve
    number: "6.8.3"
    text: Apparatus in reserve puts a 3 before its station's number, giving 31 up to 319.
    rules:
      - station-series: {agency: SRS, numeral: 3, meaning: reserve}

  - key: santa-rosa-staff
    number: "6.8.4"
    text: Santa Rosa's staff are numbered with the county's four digits.
    note: Only staff are. A 71 number in a range for apparatus, such as 7180, is not valid.
    rules:
      - staff-numbering: {agency: SRS, kinds: [CHIEF, STAFF, PREVENTION]}

  - key: crew
    number: "6.9"
    heading: Members of a crew
    text: >-
      Chief officers, company officers, staff and ambulance crews answer to their unit's identifier on any radio,
      mounted or portable. So Engine 1's captain is “Engine One” wherever they are. Anyone else in the company who
      carries a portable, or speaks on the unit's radio apart from the officer, uses one of the names below.
    note: The examples with 7280 show the form only. The table in 6.6.1 has no agency 72, so they are not valid.

  - key: crew-pump
    number: "6.9.1"
    text: The driver/operator is “Pump”, as in “Pump 7280”.
    rules:
      - crew-position: {word: Pump, position: driver/operator, company: Engine, anyCompany: true}

  - key: crew-portable
    number: "6.9.2"
    text: >-
      A firefighter on an engine is “Portable”, as in “Portable 7280”. Where one engine has several to tell apart, a
      letter may be added: “Portable 6” and “Portable 6A”.
    rules:
      - crew-position: {word: Portable, position: engine firefighter, company: Engine, lettered: true}

  - key: crew-truck-portable
    number: "6.9.3"
    text: A firefighter on a truck adds “Portable” to the truck's name, as in “Truck 1 Portable”.
    rules:
      - crew-position: {word: Portable, position: truck firefighter, company: Truck, afterUnit: true}

  - key: crew-truck-utilities
    number: "6.9.4"
    text: The driver of a truck's tractor adds “Utilities”, as in “Truck 1 Utilities”.
    note: The source once spells it “Utilties”. Both spellings are understood.
    rules:
      - crew-position: {word: Utilities, variants: [Utilties], position: truck tractor driver, company: Truck, afterUnit: true}

  - key: crew-truck-entry
    number: "6.9.5"
    text: The driver of a truck's tiller adds “Entry”, as in “Truck 1 Entry”.
    rules:
      - crew-position: {word: Entry, position: truck tiller driver, company: Truck, afterUnit: true}

  - key: zone-chiefs
    number: "6.10"
    heading: Shared chiefs
    text: >-
      Where two or more agencies in one zone share the work of a Battalion Chief or Duty Chief, that officer may go by
      the zone's number, as in “Battalion 7”.
    note: This policy does not list the zones. Greenline takes them to be the regions of 18.9, which are 3 to 9.
    rules:
      - zone-chief: {words: [Battalion, Duty Chief], firstZone: 3, lastZone: 9}

  - key: dispatcher
    number: "6.11"
    heading: The dispatcher
    text: On the air, the REDCOM Dispatcher is “REDCOM”.
    rules:
      - radio-title: {word: REDCOM, meaning: the REDCOM dispatcher}

  - key: control
    number: "6.12"
    heading: The control operator
    text: The CRO goes by “Control” and the number of the control channel being worked, as in “Control 2”.
    rules:
      - radio-title: {word: Control, meaning: control channel operator (CRO), channelFollows: true}

  - key: alternate-channel
    number: "6.13"
    heading: Moving to another channel
    text: >-
      To keep its span of control, REDCOM or a Control Channel Operator may move units off the channel that their
      jurisdiction normally uses, for instance when many events or a single large one have swamped it. Units change
      over at once, and make every later transmission on the new channel.
    rules:
      - radio-practice: {act: move_channel}
