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
  - key: ROUTINE
    number: "17.3"
    heading: Routine incidents
    text: |
      To keep the radio clear, crews should avoid reporting when a call is routine and the units already assigned are enough. For instance:

      - a medical aid
      - an ordinary traffic collision
      - an ordinary fire, such as a car or trash
  - key: MDC
    number: "17.4"
    heading: Units with a mobile computer
    text: A unit that has an MDC marks itself ON SCENE, and must still speak any report that 17.1 or 17.2 calls for.
    note: An on-scene status sent from a mobile computer never counts as the report.
  - key: READ-BACK
    number: "17.5"
    heading: Repeating the report
    text: >-
      The CRO must say the report again over the Control Channel, in the CRO's own words, so that no responding unit or
      command officer misses it.
  - key: CONTENTS
    number: "17.6"
    heading: What a report covers
    text: A size-up or report on conditions should cover the points listed below for its kind of incident.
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
  - key: EXTRICATION
    number: "17.6.3"
    heading: Collisions with extrication
    text: |
      - Whether extrication is needed, and how many people are trapped
      - How many patients there are and how badly hurt: the count of immediate and the count of delayed
      - Special hazards, such as downed wires or leaking fuel
      - The command mode
      - What further resources are needed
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
