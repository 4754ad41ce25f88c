# Sample data: invented units at approximate positions. No agency’s real fleet.
# Ambulance providers and helicopters. Units of one station with the same crew letter are cross-staffed.
agencies:
  - code: SCFD-EMS
    name: Sonoma County Fire District-EMS
    stations:
      - {number: "1", name: Central Santa Rosa post, lat: 38.437, lon: -122.718, units: [
          {designator: MEDIC501, kind: AMBULANCE},
          {designator: MEDIC502, kind: AMBULANCE},
          {designator: MEDIC503, kind: AMBULANCE},
          {designator: MEDIC504, kind: AMBULANCE},
          {designator: BLS551, kind: AMBULANCE},
          {designator: BLS552, kind: AMBULANCE},
          {designator: MED1, kind: EMS_SUPERVISOR},
          {designator: MED2, kind: EMS_SUPERVISOR}]}
      - {number: "2", name: North Santa Rosa post, lat: 38.490, lon: -122.745, units: [
          {designator: MEDIC511, kind: AMBULANCE},
          {designator: MEDIC512, kind: AMBULANCE},
          {designator: MEDIC513, kind: AMBULANCE},
          {designator: MED3, kind: EMS_SUPERVISOR}]}
      - {number: "3", name: Rohnert Park post, lat: 38.345, lon: -122.710, units: [
          {designator: MEDIC521, kind: AMBULANCE},
          {designator: MEDIC522, kind: AMBULANCE},
          {designator: BLS553, kind: AMBULANCE},
          {designator: MED4, kind: EMS_SUPERVISOR}]}
      - {number: "4", name: Sebastopol post, lat: 38.398, lon: -122.822, units: [
          {designator: MEDIC531, kind: AMBULANCE},
          {designator: MEDIC532, kind: AMBULANCE},
          {designator: MED5, kind: EMS_SUPERVISOR}]}
      - {number: "5", name: Oakmont post, lat: 38.445, lon: -122.615, units: [
          {designator: MEDIC541, kind: AMBULANCE}]}
  - code: LIFWEST
    name: LIFWest
    stations:
      - {number: "1", name: Windsor post, lat: 38.535, lon: -122.795, units: [
          {designator: MEDIC620, kind: AMBULANCE},
          {designator: MEDIC621, kind: AMBULANCE},
          {designator: BLS625, kind: AMBULANCE},
          {designator: LFW1, kind: EMS_SUPERVISOR},
          {designator: LFW2, kind: EMS_SUPERVISOR},
          {designator: TEMS1, kind: SPECIAL_EVENTS}]}
  - code: CLD-AMB
    name: Cloverdale Ambulance District
    stations:
      - {number: "1", name: Cloverdale ambulance, lat: 38.803, lon: -123.015, units: [
          {designator: MEDIC640, kind: AMBULANCE},
          {designator: MEDIC641, kind: AMBULANCE}]}
  - code: BELLS
    name: Bell's Ambulance
    stations:
      - {number: "1", name: Healdsburg ambulance, lat: 38.620, lon: -122.865, units: [
          {designator: MEDIC680, kind: AMBULANCE},
          {designator: MEDIC681, kind: AMBULANCE}]}
  - code: CLSD
    name: Coast Life Support District
    stations:
      - {number: "1", name: Gualala, lat: 38.768, lon: -123.530, units: [
          {designator: MEDIC120, kind: AMBULANCE},
          {designator: MEDIC121, kind: AMBULANCE},
          {designator: BLS122, kind: AMBULANCE}]}
  - code: REACH
    name: Reach
    stations:
      - {number: "1", name: Reach base, lat: 38.506, lon: -122.806, units: [
          {designator: REACH1, kind: HELICOPTER, type: 3, outsideReason: Policy 6.5 gives helicopters no identifiers.}]}
  - code: SCSO
    name: Sonoma County Sheriff
    stations:
      - {number: "1", name: Sheriff's hangar, lat: 38.513, lon: -122.810, units: [
          {designator: HENRY1, kind: HELICOPTER, type: 3, outsideReason: Policy 6.5 gives helicopters no identifiers.}]}
  - code: CHP
    name: California Highway Patrol
    stations:
      - {number: "1", name: Napa airport, lat: 38.213, lon: -122.280, units: [
          {designator: COPTER30, kind: HELICOPTER, type: 3, outsideReason: Policy 6.5 gives helicopters no identifiers.}]}
