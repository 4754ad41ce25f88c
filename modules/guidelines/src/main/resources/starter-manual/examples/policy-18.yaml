# By the key of the clause that shows them.
clauses:
  ALARMS:
    - request-example:
        type: STRUC
        request: second alarm
        goes:
          - {count: 4, kind: ENGINE}
          - {count: 1, kind: TRUCK}
          - {count: 1, kind: CHIEF}
          - {count: 1, kind: AMBULANCE, care: ADVANCED}
          - {count: 1, kind: BREATHING_SUPPORT}
  STRIKE-TEAM-TYPE:
    - request-example:
        type: VEG
        request: strike team of type 3 engines
        goes: [{count: 5, kind: ENGINE, requiredType: 3}, {count: 1, kind: CHIEF}]
  SINGLE-RESOURCE:
    - request-example: {type: VEG, request: two water tenders, goes: [{count: 2, kind: WATER_TENDER}]}
