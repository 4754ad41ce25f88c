# Sample data: invented units at approximate positions. No agency’s real fleet.
# CAL FIRE and the neighbouring county. Units of one station with the same crew letter are cross-staffed.
agencies:
  - code: LNU
    name: CAL FIRE Lake-Napa Unit
    stations:
      - {number: "1", name: CAL FIRE Santa Rosa, lat: 38.445, lon: -122.750, units: [
          {designator: E1461, kind: ENGINE, type: 3},
          {designator: E1495, kind: ENGINE, type: 3},
          {designator: BC1410, kind: CHIEF},
          {designator: DZ1441, kind: DOZER, type: 2},
          {designator: DT1441, kind: DOZER_TENDER}]}
      - {number: "2", name: CAL FIRE Healdsburg, lat: 38.660, lon: -122.872, units: [
          {designator: E1471, kind: ENGINE, type: 3},
          {designator: BC1411, kind: CHIEF},
          {designator: DZ1442, kind: DOZER, type: 2},
          {designator: CREW1401, kind: HAND_CREW, type: 1},
          {designator: CREW1402, kind: HAND_CREW, type: 1}]}
      - {number: "3", name: CAL FIRE Glen Ellen, lat: 38.360, lon: -122.510, units: [
          {designator: E1464, kind: ENGINE, type: 3}]}
      - {number: "4", name: CAL FIRE Cazadero, lat: 38.520, lon: -123.090, units: [
          {designator: E1462, kind: ENGINE, type: 3}]}
      - {number: "5", name: Air attack base, lat: 38.503, lon: -122.812, units: [
          {designator: COPTER1404, kind: HELICOPTER, type: 2},
          {designator: AT1485, kind: AIR_TANKER, type: 3},
          {designator: AT1486, kind: AIR_TANKER, type: 3}]}
  - code: MEU
    name: CAL FIRE Mendocino Unit
    askFirst: true
    stations:
      - {number: "1", name: Hopland, lat: 38.973, lon: -123.116, units: [
          {designator: E1160, kind: ENGINE, type: 3},
          {designator: CREW1101, kind: HAND_CREW, type: 2},
          {designator: CREW1102, kind: HAND_CREW, type: 2}]}
  - code: HUU
    name: CAL FIRE Humboldt Unit
    askFirst: true
    stations:
      - {number: "1", name: Garberville, lat: 40.100, lon: -123.795, units: [
          {designator: E1260, kind: ENGINE, type: 3}]}
  - code: MRN
    name: Marin County FD
    askFirst: true
    stations:
      - {number: "1", name: Tomales, lat: 38.247, lon: -122.905, units: [
          {designator: E1580, kind: ENGINE, type: 1},
          {designator: E1560, kind: ENGINE, type: 3}]}
  - code: NOV
    name: Novato FPD
    askFirst: true
    stations:
      - {number: "1", name: Novato, lat: 38.107, lon: -122.570, units: [
          {designator: EN6180, kind: ENGINE, type: 1},
          {designator: EN6160, kind: ENGINE, type: 3}]}
