# Sample data: invented units at approximate positions. No agency’s real fleet.
# The county’s own fire agencies. Units of one station with the same crew letter are cross-staffed.
agencies:
  - code: SRS
    name: Santa Rosa FD
    stations:
      - {number: "1", name: Santa Rosa 1, lat: 38.440, lon: -122.705, units: [
          {designator: E1, kind: ENGINE, type: 1},
          {designator: E21, kind: ENGINE, type: 1},
          {designator: T1, kind: TRUCK},
          {designator: BC1, kind: CHIEF},
          {designator: DC71, kind: CHIEF},
          {designator: C7100, kind: CHIEF},
          {designator: C7102, kind: CHIEF},
          {designator: P7120, kind: PREVENTION},
          {designator: TACMED71, kind: SPECIAL_EVENTS}]}
      - {number: "2", name: Santa Rosa 2, lat: 38.440, lon: -122.742, units: [
          {designator: E2, kind: ENGINE, type: 1},
          {designator: T2, kind: TRUCK},
          {designator: HM2, kind: HAZMAT}]}
      - {number: "3", name: Santa Rosa 3, lat: 38.470, lon: -122.742, units: [
          {designator: E3, kind: ENGINE, type: 1},
          {designator: R3, kind: RESCUE}]}
      - {number: "4", name: Santa Rosa 4, lat: 38.440, lon: -122.675, units: [
          {designator: E4, kind: ENGINE, type: 1},
          {designator: BS4, kind: BREATHING_SUPPORT}]}
      - {number: "5", name: Santa Rosa 5, lat: 38.485, lon: -122.705, units: [
          {designator: E5, kind: ENGINE, type: 1},
          {designator: E25, kind: ENGINE, type: 3}]}
      - {number: "6", name: Santa Rosa 6, lat: 38.470, lon: -122.655, units: [
          {designator: E6, kind: ENGINE, type: 1, crew: a},
          {designator: E26, kind: ENGINE, type: 3, crew: a}]}
      - {number: "7", name: Santa Rosa 7, lat: 38.440, lon: -122.605, units: [
          {designator: E7, kind: ENGINE, type: 1, crew: a},
          {designator: WT7, kind: WATER_TENDER, crew: a}]}
      - {number: "8", name: Santa Rosa 8, lat: 38.423, lon: -122.735, units: [
          {designator: E8, kind: ENGINE, type: 1}]}
      - {number: "10", name: Santa Rosa 10, lat: 38.420, lon: -122.755, units: [
          {designator: E10, kind: ENGINE, type: 1}]}
      - {number: "11", name: Santa Rosa 11, lat: 38.462, lon: -122.717, units: [
          {designator: E11, kind: ENGINE, type: 1},
          {designator: E211, kind: ENGINE, type: 3}]}
  - code: SCY
    name: Sonoma County Fire District
    stations:
      - {number: "1", name: Windsor 1, lat: 38.543, lon: -122.800, units: [
          {designator: E7580, kind: ENGINE, type: 1},
          {designator: E7560, kind: ENGINE, type: 3},
          {designator: T7550, kind: TRUCK},
          {designator: BC7, kind: CHIEF},
          {designator: C7500, kind: CHIEF},
          {designator: VM21, kind: VEGETATION_MANAGEMENT},
          {designator: VM85, kind: VEGETATION_MANAGEMENT}]}
      - {number: "2", name: Larkfield, lat: 38.505, lon: -122.752, units: [
          {designator: E7582, kind: ENGINE, type: 1},
          {designator: WT7592, kind: WATER_TENDER},
          {designator: BS7542, kind: BREATHING_SUPPORT}]}
      - {number: "3", name: Windsor 3, lat: 38.546, lon: -122.822, units: [
          {designator: E7583, kind: ENGINE, type: 1, crew: a},
          {designator: E7563, kind: ENGINE, type: 3, crew: a}]}
      - {number: "4", name: Todd Road, lat: 38.386, lon: -122.720, units: [
          {designator: E7584, kind: ENGINE, type: 1},
          {designator: E7564, kind: ENGINE, type: 3},
          {designator: WT7594, kind: WATER_TENDER},
          {designator: R7534, kind: RESCUE},
          {designator: DC7, kind: CHIEF}]}
      - {number: "5", name: Mountain, lat: 38.555, lon: -122.630, units: [
          {designator: E7565, kind: ENGINE, type: 3, crew: a},
          {designator: WT7595, kind: WATER_TENDER, crew: a}]}
      - {number: "6", name: Forestville, lat: 38.474, lon: -122.892, units: [
          {designator: E7586, kind: ENGINE, type: 1},
          {designator: BOAT7546, kind: BOAT}]}
      - {number: "7", name: Guerneville, lat: 38.504, lon: -122.997, units: [
          {designator: E5180, kind: ENGINE, type: 1},
          {designator: E5160, kind: ENGINE, type: 3},
          {designator: BOAT5140, kind: BOAT},
          {designator: R5130, kind: RESCUE},
          {designator: MEDIC811, kind: AMBULANCE},
          {designator: MEDIC812, kind: AMBULANCE}]}
      - {number: "8", name: Bennett Valley, lat: 38.400, lon: -122.630, units: [
          {designator: E7588, kind: ENGINE, type: 1},
          {designator: E7568, kind: ENGINE, type: 3}]}
      - {number: "9", name: Rio Nido, lat: 38.521, lon: -122.977, units: [
          {designator: E5680, kind: ENGINE, type: 1, crew: a},
          {designator: E5656, kind: ENGINE, type: 6, crew: a}]}
      - {number: "10", name: Bodega Bay, lat: 38.325, lon: -123.035, units: [
          {designator: E8880, kind: ENGINE, type: 1},
          {designator: E8860, kind: ENGINE, type: 3},
          {designator: BOAT8840, kind: BOAT},
          {designator: MEDIC810, kind: AMBULANCE}]}
  - code: SON
    name: Sonoma Valley Fire District
    stations:
      - {number: "1", name: Sonoma, lat: 38.288, lon: -122.462, units: [
          {designator: E3381, kind: ENGINE, type: 1},
          {designator: T3350, kind: TRUCK},
          {designator: BC3, kind: CHIEF},
          {designator: MEDIC301, kind: AMBULANCE},
          {designator: MEDIC304, kind: AMBULANCE},
          {designator: BS3341, kind: BREATHING_SUPPORT}]}
      - {number: "2", name: El Verano, lat: 38.298, lon: -122.490, units: [
          {designator: E3382, kind: ENGINE, type: 1},
          {designator: E3362, kind: ENGINE, type: 3},
          {designator: MEDIC302, kind: AMBULANCE}]}
      - {number: "3", name: Agua Caliente, lat: 38.323, lon: -122.488, units: [
          {designator: E3383, kind: ENGINE, type: 1},
          {designator: E3375, kind: ENGINE, type: 3},
          {designator: WT3393, kind: WATER_TENDER},
          {designator: MEDIC303, kind: AMBULANCE}]}
      - {number: "5", name: Glen Ellen, lat: 38.364, lon: -122.524, units: [
          {designator: E3385, kind: ENGINE, type: 1, crew: a},
          {designator: E3356, kind: ENGINE, type: 6, crew: a},
          {designator: R3335, kind: RESCUE}]}
      - {number: "6", name: Kenwood, lat: 38.415, lon: -122.547, units: [
          {designator: E3386, kind: ENGINE, type: 1},
          {designator: E3366, kind: ENGINE, type: 3, crew: a},
          {designator: WT3396, kind: WATER_TENDER, crew: a},
          {designator: BLS306, kind: AMBULANCE}]}
  - code: SCH
    name: Schell Vista FPD
    stations:
      - {number: "1", name: Schellville, lat: 38.245, lon: -122.450, units: [
          {designator: E3880, kind: ENGINE, type: 1},
          {designator: E3860, kind: ENGINE, type: 3},
          {designator: WT3890, kind: WATER_TENDER},
          {designator: DC3, kind: CHIEF}]}
  - code: NSC
    name: North Sonoma Coast FPD
    stations:
      - {number: "1", name: Sea Ranch, lat: 38.712, lon: -123.445, units: [
          {designator: E4480, kind: ENGINE, type: 1},
          {designator: E4457, kind: ENGINE, type: 6},
          {designator: WT4490, kind: WATER_TENDER},
          {designator: MCI4433, kind: MCI},
          {designator: C4400, kind: CHIEF}]}
  - code: TIM
    name: Timber Cove FPD
    stations:
      - {number: "1", name: Timber Cove, lat: 38.545, lon: -123.265, units: [
          {designator: E4580, kind: ENGINE, type: 1},
          {designator: E4560, kind: ENGINE, type: 3, crew: a},
          {designator: WT4590, kind: WATER_TENDER, crew: a}]}
  - code: GFD
    name: Gold Ridge FPD
    stations:
      - {number: "1", name: Hessel, lat: 38.350, lon: -122.778, units: [
          {designator: E8180, kind: ENGINE, type: 1},
          {designator: E8160, kind: ENGINE, type: 3},
          {designator: WT8190, kind: WATER_TENDER},
          {designator: BC8, kind: CHIEF}]}
      - {number: "43", name: Fort Ross, lat: 38.545, lon: -123.180, units: [
          {designator: E4380, kind: ENGINE, type: 2},
          {designator: E4360, kind: ENGINE, type: 3}]}
      - {number: "54", name: Monte Rio 54, lat: 38.466, lon: -123.010, units: [
          {designator: E5480, kind: ENGINE, type: 1},
          {designator: C5400, kind: CHIEF}]}
      - {number: "55", name: Camp Meeker, lat: 38.425, lon: -122.958, units: [
          {designator: E5580, kind: ENGINE, type: 2},
          {designator: E5556, kind: ENGINE, type: 6}]}
      - {number: "83", name: Sebastopol, lat: 38.402, lon: -122.829, units: [
          {designator: E8380, kind: ENGINE, type: 1, aliases: [SEB1]},
          {designator: E8360, kind: ENGINE, type: 3},
          {designator: T8350, kind: TRUCK},
          {designator: DC8, kind: CHIEF}]}
      - {number: "86", name: Valley Ford, lat: 38.318, lon: -122.924, units: [
          {designator: E8680, kind: ENGINE, type: 1, crew: a},
          {designator: WT8690, kind: WATER_TENDER, crew: a}]}
      - {number: "87", name: Bodega, lat: 38.345, lon: -122.973, units: [
          {designator: E8780, kind: ENGINE, type: 2},
          {designator: E8760, kind: ENGINE, type: 3}]}
      - {number: "94", name: Two Rock, lat: 38.255, lon: -122.770, units: [
          {designator: E9480, kind: ENGINE, type: 1},
          {designator: E9460, kind: ENGINE, type: 3}]}
      - {number: "96", name: San Antonio, lat: 38.195, lon: -122.640, units: [
          {designator: E9680, kind: ENGINE, type: 2, crew: a},
          {designator: WT9690, kind: WATER_TENDER, crew: a}]}
      - {number: "97", name: Lakeville, lat: 38.200, lon: -122.545, units: [
          {designator: E9780, kind: ENGINE, type: 1},
          {designator: E9760, kind: ENGINE, type: 3}]}
  - code: MRO
    name: Monte Rio Fire
    stations:
      - {number: "1", name: Monte Rio, lat: 38.467, lon: -123.008, units: [
          {designator: MRO1, kind: ENGINE, type: 1, outsideReason: MRO is on the 18.9.5 rosters but not in the agency table.},
          {designator: MRO2, kind: ENGINE, type: 3, outsideReason: MRO is on the 18.9.5 rosters but not in the agency table.}]}
  - code: CAZ
    name: Cazadero VFD/CSD
    stations:
      - {number: "1", name: Cazadero, lat: 38.532, lon: -123.086, units: [
          {designator: E5280, kind: ENGINE, type: 2},
          {designator: E5260, kind: ENGINE, type: 3, crew: a},
          {designator: WT5290, kind: WATER_TENDER, crew: a}]}
  - code: OCD
    name: Occidental VFD/CSD
    stations:
      - {number: "1", name: Occidental, lat: 38.408, lon: -122.948, units: [
          {designator: E5780, kind: ENGINE, type: 1},
          {designator: E5760, kind: ENGINE, type: 3},
          {designator: WT5790, kind: WATER_TENDER},
          {designator: C5700, kind: CHIEF}]}
  - code: SCN
    name: Northern Sonoma County FPD
    stations:
      - {number: "1", name: Geyserville, lat: 38.707, lon: -122.903, units: [
          {designator: E6180, kind: ENGINE, type: 1},
          {designator: E6160, kind: ENGINE, type: 3},
          {designator: WT6190, kind: WATER_TENDER},
          {designator: U6141, kind: UTILITY},
          {designator: BC6, kind: CHIEF}]}
      - {number: "2", name: Alexander Valley, lat: 38.665, lon: -122.810, units: [
          {designator: E6182, kind: ENGINE, type: 1, crew: a},
          {designator: E6156, kind: ENGINE, type: 6, crew: a}]}
  - code: HEA
    name: Healdsburg FD
    stations:
      - {number: "1", name: Healdsburg, lat: 38.617, lon: -122.872, units: [
          {designator: E6380, kind: ENGINE, type: 1},
          {designator: E6360, kind: ENGINE, type: 3},
          {designator: T6350, kind: TRUCK},
          {designator: DC6, kind: CHIEF},
          {designator: P6321, kind: PREVENTION}]}
  - code: CLD
    name: Cloverdale FPD
    stations:
      - {number: "1", name: Cloverdale, lat: 38.800, lon: -123.016, units: [
          {designator: E6580, kind: ENGINE, type: 1},
          {designator: E6570, kind: ENGINE, type: 3},
          {designator: WT6590, kind: WATER_TENDER},
          {designator: C6500, kind: CHIEF}]}
  - code: DCB
    name: Dry Creek Band (Rancheria) FB
    stations:
      - {number: "1", name: Dry Creek Rancheria, lat: 38.700, lon: -122.858, units: [
          {designator: E6780, kind: ENGINE, type: 1},
          {designator: E6760, kind: ENGINE, type: 3}]}
  - code: GTN
    name: Graton FPD
    stations:
      - {number: "1", name: Graton, lat: 38.440, lon: -122.855, units: [
          {designator: E8480, kind: ENGINE, type: 1},
          {designator: E8460, kind: ENGINE, type: 3},
          {designator: WT8490, kind: WATER_TENDER},
          {designator: R8430, kind: RESCUE}]}
  - code: RAD
    name: Rancho Adobe FPD
    stations:
      - {number: "1", name: Cotati, lat: 38.327, lon: -122.707, units: [
          {designator: E9181, kind: ENGINE, type: 1},
          {designator: DC9, kind: CHIEF}]}
      - {number: "2", name: Penngrove, lat: 38.299, lon: -122.667, units: [
          {designator: E9182, kind: ENGINE, type: 1},
          {designator: E9162, kind: ENGINE, type: 3},
          {designator: WT9192, kind: WATER_TENDER}]}
  - code: PTL
    name: Petaluma Fire Department
    stations:
      - {number: "1", name: Petaluma 1, lat: 38.232, lon: -122.637, units: [
          {designator: E9381, kind: ENGINE, type: 1},
          {designator: T9355, kind: TRUCK},
          {designator: BC9, kind: CHIEF},
          {designator: MEDIC991, kind: AMBULANCE},
          {designator: BOAT9340, kind: BOAT}]}
      - {number: "2", name: Petaluma 2, lat: 38.263, lon: -122.650, units: [
          {designator: E9382, kind: ENGINE, type: 1},
          {designator: MEDIC992, kind: AMBULANCE},
          {designator: BS9342, kind: BREATHING_SUPPORT}]}
      - {number: "3", name: Petaluma 3, lat: 38.243, lon: -122.612, units: [
          {designator: E9383, kind: ENGINE, type: 1, crew: a},
          {designator: E9357, kind: ENGINE, type: 6, crew: a},
          {designator: MEDIC993, kind: AMBULANCE},
          {designator: BLS994, kind: AMBULANCE}]}
  - code: ROH
    name: Rohnert Park DPS
    stations:
      - {number: "2", name: Rohnert Park 2, lat: 38.362, lon: -122.700, units: [
          {designator: E9982, kind: ENGINE, type: 1},
          {designator: E9962, kind: ENGINE, type: 3},
          {designator: C9900, kind: CHIEF}]}
      - {number: "4", name: Rohnert Park 4, lat: 38.333, lon: -122.685, units: [
          {designator: E9984, kind: ENGINE, type: 1},
          {designator: T9950, kind: TRUCK}]}
  - code: CGT
    name: US Coast Guard FD
    stations:
      - {number: "1", name: Two Rock training center, lat: 38.250, lon: -122.790, units: [
          {designator: E9880, kind: ENGINE, type: 1},
          {designator: E9860, kind: ENGINE, type: 3}]}
  - code: SCA
    name: Sonoma County Airport FD-STB
    stations:
      - {number: "1", name: Airport, lat: 38.509, lon: -122.808, units: [
          {designator: ARFF2830, kind: ARFF},
          {designator: ARFF2831, kind: ARFF},
          {designator: ARFF2832, kind: ARFF}]}
  - code: SSR
    name: Sonoma County Hazmat
    stations:
      - {number: "1", name: Airport Boulevard, lat: 38.512, lon: -122.790, units: [
          {designator: HM2940, kind: HAZMAT},
          {designator: HM2941, kind: HAZMAT}]}
  - code: DEM
    name: Sonoma County DEM
    stations:
      - {number: "1", name: County center, lat: 38.467, lon: -122.723, units: [
          {designator: STAFF2600, kind: STAFF},
          {designator: U2640, kind: UTILITY}]}
