# By the key of the clause that shows them.
clauses:
  MED:
    - request-example: {type: MED, goes: [{count: 1, kind: ENGINE}, {count: 1, kind: AMBULANCE, care: ADVANCED}]}
