# The English of addresses, for finding known places in typed text.

abbreviations:
  {rd: road, st: street, ave: avenue, av: avenue, blvd: boulevard, bl: boulevard, dr: drive, ln: lane, ct: court,
   pl: place, cir: circle, hwy: highway, fwy: freeway, expy: expressway, pkwy: parkway, ter: terrace, trl: trail,
   wy: way, sq: square, mt: mount, mtn: mountain, ft: fort, pt: point, lk: lake, crk: creek, vly: valley,
   spgs: springs, hts: heights, pk: park, bch: beach, hosp: hospital, mem: memorial, med: medical, ctr: center,
   centre: center, sch: school, elem: elementary, hs: high school, univ: university, jr: junior, jc: junior college,
   reg: regional, sp: state park, arpt: airport, co: county, vets: veterans, bldg: building, cg: campground,
   "n": north, s: south, e: east, w: west, aly: alley, ext: extension, cyn: canyon, rte: route,
   first: 1st, second: 2nd, third: 3rd, fourth: 4th, fifth: 5th, sixth: 6th, seventh: 7th, eighth: 8th, ninth: 9th,
   tenth: 10th}

# Within three words after a place's name, one of these makes it the name of a street.
streets:
  [road, street, avenue, boulevard, drive, lane, court, place, circle, highway, freeway, expressway, parkway, terrace,
   trail, way, loop, alley, grade, cutoff, path, row]

# Straight after a place's name, one of these makes it the name of something else.
features: [county, valley, coast, creek, river, mountain, hill, hills, ridge, canyon, marsh]

# And so does one of these straight before it.
leaders: [lake, mount, via, calle, camino, avenida]

# These end a name, so "Windsor on River Rd" is in Windsor.
joiners: [at, "on", "off", near, by, in, and, behind, across, between, x]

# After a street's name, one of these makes it another street.
directions: [north, south, east, west, extension]

# After an address, one of these says where on the premises.
remarks:
  [apt, apartment, unit, suite, ste, space, spc, building, floor, room, lot, rear, front, back, upstairs, downstairs,
   inside, outside, garage, gate, cross, ca]

# After a number, one of these makes it a distance, and no house number.
distances: [yards, yds, feet, ft, meters, metres, mile, miles, mi, block, blocks, doors, houses]
