document: "17"
title: Report on conditions
date: 2015-11-24
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
clauses:
  - key: SCOPE
    number: "17.0"
    heading: Report on conditions
    text: When crews tell the centre what they have found at a scene, and what the report covers.
  - key: REQUIRED
    number: "17.1"
    heading: Reports due at once
    text: |
      Whoever reaches the scene first must report straight away, by voice, over the Control Channel. This holds for:

      - a structure fire
      - a vegetation fire
      - any other assignment where the need arises
    rules:
      - report-duty: {duty: required, types: [STRUC, STRUW, STRU-CHIMNEY, STRU-APPLIANCE, VEG, VEGW, VEG-WINTER]}
  - key: FOLLOW-UP
    number: "17.2"
    heading: Follow-up reports
    text: |
      For these incidents, crews should first establish the situation and then report it by voice over the Control Channel:

      - a traffic collision with extrication
      - a rescue
      - a multi-casualty incident (MCI)
      - a hazardous materials incident
      - a fire alarm
    note: >-
      17.6 lists nothing for a fire alarm, so its report is a short one in the crew's own words.
      G-3 has no MCI type; the starter manual adds one as a local type.
    rules:
      - report-duty:
          duty: follow_up
          types: [TC-EX, RESCUE, RES-OC, RES-SW, MCI, HAZMAT, HAZFULL, FA, FA-COM, FA-CO, FA-RES, FA-WF]
  - key: ROUTINE
    number: "17.3"
    heading: Routine incidents
    text: |
      To keep the radio clear, crews should avoid reporting when a call is routine and the units already assigned are enough. For instance:

      - a medical aid
      - an ordinary traffic collision
      - an ordinary fire, such as a car or trash
    rules:
      - report-duty: {duty: avoid, types: [MED, MEDF, OCMED, TC, VEHF, DEBF]}
  - key: MDC
    number: "17.4"
    heading: Units with a mobile computer
    text: A unit that has an MDC marks itself ON SCENE, and must still speak any report that 17.1 or 17.2 calls for.
    note: An on-scene status sent from a mobile computer never counts as the report.
    rules:
      - radio-practice: {act: voice_report}
  - key: READ-BACK
    number: "17.5"
    heading: Repeating the report
    text: >-
      The CRO must say the report again over the Control Channel, in the CRO's own words, so that no responding unit or
      command officer misses it.
    rules:
      - radio-practice: {act: paraphrase}
  - key: CONTENTS
    number: "17.6"
    heading: What a report covers
    text: A size-up or report on conditions should cover the points listed below for its kind of incident.
    rules:
      - report-form:
          title: Short report
          items:
            - {label: Conditions, answer: text}
            - {label: Command mode, answer: command_mode, choices: [establishing IC, "quick attack, passing command", investigating], optional: true}
            - {label: Additional resources needed, answer: resources, before: requesting, optional: true}
  - key: STRUCTURE
    number: "17.6.1"
    heading: Structure fires
    text: |
      - The building: how many stories, what type (a single-family home or commercial premises, say), and anything unusual about it
      - What the fire is doing:
        - "Nothing Showing"
        - "Smoke Showing", with where it comes from
        - "Fire Showing", with where it comes from or how much is burning ("well involved", say)
      - The command mode: establishing IC, quick attack (command is passed), or investigating
      - What the crew is doing first: laying its own supply line, starting a rescue
      - Special hazards, such as downed wires
      - Any further alarms or resources that are known to be needed
    rules:
      - report-form:
          title: Structure fire
          types: [STRUC, STRUW, STRU-CHIMNEY, STRU-APPLIANCE]
          items:
            - {label: Stories, answer: number, after: story}
            - {label: Building type, answer: choice, choices: [single family dwelling, apartments, commercial, outbuilding]}
            - {label: Unique features, answer: text, optional: true}
            - {label: Fire conditions, answer: choice, choices: [nothing showing, smoke showing, fire showing]}
            - {label: "From where, or extent", answer: text, optional: true}
            - {label: Command mode, answer: command_mode, choices: [establishing IC, "quick attack, passing command", investigating]}
            - {label: Initial actions, answer: choice, choices: [laying own supply line, initiating a rescue]}
            - {label: Special hazards, answer: choice, choices: [none, wires down], before: "hazards:"}
            - {label: Additional resources needed, answer: resources, before: requesting, optional: true}
  - key: VEGETATION
    number: "17.6.2"
    heading: Vegetation fires
    text: |
      - How large the fire is
      - Which fuel is burning
      - How fast it spreads: slow, moderate or rapid
      - How the terrain affects it
      - Whether structures are threatened
      - The command mode: establishing IC, quick attack (command is passed), or investigating
      - Any further alarms or resources that are known to be needed
    rules:
      - report-form:
          title: Vegetation fire
          types: [VEG, VEGW, VEG-WINTER]
          items:
            - {label: Size, answer: text}
            - {label: Fuel, answer: choice, choices: [grass, brush, timber], before: in}
            - {label: Rate of spread, answer: choice, choices: [slow, moderate, rapid], after: rate of spread}
            - {label: Topography, answer: text, optional: true}
            - {label: Structure threat, answer: choice, choices: [none, possible, immediate], before: "structure threat:"}
            - {label: Command mode, answer: command_mode, choices: [establishing IC, "quick attack, passing command", investigating]}
            - {label: Additional resources needed, answer: resources, before: requesting, optional: true}
  - key: EXTRICATION
    number: "17.6.3"
    heading: Collisions with extrication
    text: |
      - Whether extrication is needed, and how many people are trapped
      - How many patients there are and how badly hurt: the count of immediate and the count of delayed
      - Special hazards, such as downed wires or leaking fuel
      - The command mode
      - What further resources are needed
    rules:
      - report-form:
          title: Extrication collision
          types: [TC-EX]
          items:
            - {label: Extrication, answer: choice, choices: [required, not required], before: extrication}
            - {label: Trapped, answer: number, after: trapped}
            - {label: Patients, answer: number, before: patient count}
            - {label: Immediate, answer: number, after: immediate}
            - {label: Delayed, answer: number, after: delayed}
            - {label: Minor, answer: number, after: minor, optional: true}
            - {label: Deceased, answer: number, after: deceased, optional: true}
            - {label: Special hazards, answer: choice, choices: [none, wires down, fuel leaking], before: "hazards:"}
            - {label: Command mode, answer: command_mode, choices: [establishing IC, "quick attack, passing command", investigating]}
            - {label: Additional resources needed, answer: resources, before: requesting, optional: true}
  - key: RESCUE
    number: "17.6.4"
    heading: Rescues
    text: |
      - What kind of rescue it is
      - Whether anyone must be extricated
      - How many patients there are and how badly hurt
      - Special hazards
      - The command mode
      - What further resources are needed
    rules:
      - report-form:
          title: Rescue
          types: [RESCUE, RES-OC, RES-SW]
          items:
            - {label: Rescue type, answer: text}
            - {label: Extrication, answer: choice, choices: [required, not required], before: extrication}
            - {label: Patients, answer: number, before: patient count}
            - {label: Immediate, answer: number, after: immediate}
            - {label: Delayed, answer: number, after: delayed}
            - {label: Minor, answer: number, after: minor, optional: true}
            - {label: Deceased, answer: number, after: deceased, optional: true}
            - {label: Special hazards, answer: choice, choices: [none], before: "hazards:"}
            - {label: Command mode, answer: command_mode, choices: [establishing IC, "quick attack, passing command", investigating]}
            - {label: Additional resources needed, answer: resources, before: requesting, optional: true}
  - key: MCI
    number: "17.6.5"
    heading: Multi-casualty incidents
    text: |
      - How many patients there are and how badly hurt
      - Whether anyone must be extricated or rescued
      - Special hazards
      - The command mode
      - What further resources are needed
    note: G-3 has no MCI type, though this clause and 18.3 rely on one. The starter manual adds it as a local type.
    rules:
      - report-form:
          title: MCI
          types: [MCI]
          items:
            - {label: Patients, answer: number, before: patient count}
            - {label: Immediate, answer: number, after: immediate}
            - {label: Delayed, answer: number, after: delayed}
            - {label: Minor, answer: number, after: minor, optional: true}
            - {label: Deceased, answer: number, after: deceased, optional: true}
            - {label: Extrication, answer: choice, choices: [required, not required], before: extrication or rescue}
            - {label: Special hazards, answer: choice, choices: [none], before: "hazards:"}
            - {label: Command mode, answer: command_mode, choices: [establishing IC, "quick attack, passing command", investigating]}
            - {label: Additional resources needed, answer: resources, before: requesting, optional: true}
  - key: HAZMAT
    number: "17.6.6"
    heading: Hazardous materials
    text: |
      - What has happened: a spill or a vapor release, say
      - Whether public health is in immediate danger
      - Whether the environment is in immediate danger
      - Whether law enforcement is needed
      - The command mode
      - What further resources are needed
      - Who is to be notified, for instance:
        - CAL OES
        - Fish and Game
        - a hospital
        - environmental or public health
    rules:
      - report-form:
          title: Hazardous materials
          types: [HAZMAT, HAZFULL]
          items:
            - {label: Type of incident, answer: choice, choices: [spill, vapor release]}
            - {label: Public health threat, answer: choice, choices: ["yes", "no"], before: "public health threat:"}
            - {label: Environmental threat, answer: choice, choices: ["yes", "no"], before: "environmental threat:"}
            - {label: Law enforcement needed, answer: choice, choices: ["yes", "no"], before: "law enforcement needed:",
               startsLaw: true}
            - {label: Command mode, answer: command_mode, choices: [establishing IC, "quick attack, passing command", investigating]}
            - {label: Additional resources needed, answer: resources, before: requesting, optional: true}
            - {label: Notifications, answer: notifications, optional: true,
               choices: [CAL OES, Fish and game, Hospital, Environmental or public health]}
