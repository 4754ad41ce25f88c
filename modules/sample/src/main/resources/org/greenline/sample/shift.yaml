# Sample data: a made-up shift. The manual's own advice gives each call its type, and its run cards choose the units.
#
# A step is one of:
#   line       typed on the command line. With "units", a kind or a status, it is typed for each such unit of the
#              incident, or for the first "most" of them
#   report     the answers of a report on conditions
#   allCall    an all-call
#   tasksLeft  ticks off the oldest tasks until only this many are left
#
# The board shows the newest first, so the fires come last.
calls:
  - words: "Sample: 74 year old man with chest pain, awake"
    location: Healdsburg Plaza
    steps:
      - {line: "{unit} enroute", units: DISPATCHED}
      - {line: "{unit} onscene", units: EN_ROUTE}
      - {line: "{unit} transporting", units: AMBULANCE}

  - words: "Sample: two car collision, everyone is out"
    location: Sebastopol
    steps:
      - {line: "{unit} enroute", units: DISPATCHED}
      - {line: "{unit} onscene", units: ENGINE}

  - words: "Sample: elderly woman fell and hurt her hip"
    location: Guerneville
    steps:
      - {line: "{unit} enroute", units: DISPATCHED}

  - words: "Sample: smoke alarm going off at a residence"
    location: Cloverdale
    steps: []

  - words: "Sample: house on fire, flames from the roof"
    location: Coffey Park
    steps:
      - line: "{incident} cmd Control 3"
      - line: "{incident} tac Tac 5"
      - {line: "{unit} enroute", units: DISPATCHED}
      - {line: "{unit} onscene", units: EN_ROUTE, most: 5}
      - report:
          Stories: "2"
          Building type: single family dwelling
          Fire conditions: fire showing
          From where, or extent: from the roof
          Command mode: establishing IC
          Initial actions: laying own supply line
          Special hazards: none
      - {line: "{unit} div A", units: ON_SCENE, most: 3}
      - line: "{incident} upgrade STRUW"
      - {line: "{unit} enroute", units: DISPATCHED}
      - line: "{incident} alarm 2"
      - {line: "{unit} enroute", units: DISPATCHED, most: 2}
      - tasksLeft: 1

  - words: "Sample: brush fire spreading fast up the hill"
    location: Glen Ellen
    steps:
      - {line: "{unit} enroute", units: DISPATCHED}
      - {line: "{unit} onscene", units: EN_ROUTE, most: 2}
      - report:
          Size: 20 acres
          Fuel: brush
          Rate of spread: rapid
          Structure threat: possible
          Command mode: establishing IC
      - line: "{incident} name Sample Fire"
      - line: "{incident} upgrade VEGW"
      - {line: "{unit} enroute", units: DISPATCHED}
      - allCall:
          ask: {requestedBy: {role: INCIDENT_COMMANDER, name: Sample IC}, regions: [3, 7]}
          staging: {site: Sonoma Developmental Center, manager: Sample Officer}
      - {line: "{unit} confirmed", units: REQUESTED, most: 4}
      - tasksLeft: 1

# Each edit replaces words in a clause's wording, or in the JSON of its rules.
draft:
  document: G-3
  summary: "Sample data: raises the spill limit between HC and HAZMAT from 5 to 10 gallons."
  edits:
    - {clause: HC, from: less than 5 gallons, to: less than 10 gallons}
    - clause: HC
      from: the list is not complete.
      to: the list is not complete. The first engine carries enough absorbent for a spill of this size.
    - {clause: HC, from: '"amount":5,', to: '"amount":10,'}
    - {clause: HAZMAT, from: more than 5 gallons, to: more than 10 gallons}
