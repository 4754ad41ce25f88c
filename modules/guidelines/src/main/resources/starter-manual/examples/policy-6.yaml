# By the key of the clause that shows them.
clauses:
  ambulance-words:
    - identifier-example: {identifier: medic three zero one, written: MEDIC301, unitKind: AMBULANCE}
  county-numbers:
    - identifier-example: {identifier: engine 7580, written: E7580, agency: SCY, unitKind: ENGINE}
    - identifier-example: {identifier: E8180, written: E8180, agency: GFD, unitKind: ENGINE}
    - identifier-example: {identifier: engine 758000}
  santa-rosa:
    - identifier-example: {identifier: engine 6, written: E6, agency: SRS, unitKind: ENGINE}
  zone-chiefs:
    - identifier-example: {identifier: battalion 7, written: BC7, unitKind: CHIEF}
