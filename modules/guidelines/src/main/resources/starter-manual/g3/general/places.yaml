# Buildings, rooms, the ground around them, and the words that place one thing by another.
rules:
  - call-words:
      fact: a building
      also: [a whole building]
      phrases: [structure, structures, building, outbuilding, shed, barn, stable barn, workshop, greenhouse, pump house,
        pool house, well house, chicken coop, gazebo, edificio, high rise, highrise, construction site building,
        buildings, tool shed, storage shed, cabana, guest house, shack, occupancy, premises, out building,
        out buildings, outbuildings, detached structure, horse barn, hay barn, pole barn, dairy barn, chicken house,
        hen house, coop, poultry house, boathouse, boat house, bunkhouse, playhouse, treehouse, tree house, yurt,
        lean to, pergola, pavilion, kiosk, guard shack, pump shed, wood shed, woodshed, garden shed, storage building,
        shipping container, conex, portable classroom, modular building, vacant building, abandoned building,
        grow house, hoop house, sauna, granero, pole building, pole shed, machine shed, hog house, hog barn, milk house,
        camp house, hunting camp, wood frame, 2 story, two story, 1 story, one story, single story, 3 story,
        three story, split level, bi level, ranch style, half double, twin home, roof came in, roof fell in,
        roof came down, roof collapse, roof caved in, out house, storefront, homeplace, freestall, hay mow, corn crib,
        granary, cotton gin, dormer, hog confinement, fish camp]
  - call-words:
      fact: a room
      also: [a building]
      phrases: [room, kitchen, bedroom, bathroom, restroom, living room, family room, dining room, laundry room,
        laundry, utility room, boiler room, mechanical room, electrical room, break room, closet, pantry, basement,
        cellar, hallway, hall, corridor, stairwell, lobby, classroom, upstairs, downstairs, den, loft, 1st floor,
        2nd floor, 3rd floor, first floor, second floor, third floor, top floor, cocina, cuarto, bano, nursery room,
        master, foyer, entryway, office room, sunroom, mudroom, 2nd story, second story, master bedroom, guest room,
        guest bedroom, spare room, back room, front room, great room, game room, rec room, play room, playroom,
        sitting room, tv room, bonus room, powder room, wash room, washroom, furnace room, storage room, storeroom,
        utility closet, linen closet, stairway, staircase, breezeway, vestibule, atrium, mezzanine, parlor, study,
        kitchenette, living area, 4th floor, 5th floor, fourth floor, ground floor, main floor, upper floor,
        lower level, upper level, sotano, recamara, sala, maintenance room, maintenance shop, maintenance area,
        maintenance building, repair bay, test lab, testing room, riser room, stockroom, trash chute, garbage chute,
        showroom, service bay]
  - call-words:
      fact: the fabric of a building
      also: [a room, a building, a whole building, a structural part]
      phrases: [attic, crawl space, crawlspace, ceiling, cabinet, cupboard, curtain, drapes, rafters, subfloor, in wall,
        inside wall, in walls, drywall, sheetrock, insulation, studs, joists, floorboards, under floor, behind wall,
        inside walls, wall space, cockloft, soffit, cupboards, countertop, atico, wall behind, wall above, whole wall,
        window frame, blinds, door frame, exhaust duct, hood duct]
  - call-words:
      fact: a building
      also: [a whole building]
      phrases: [roof, rooftop, eaves, wall, siding, shingles, balcony, deck, porch, awning, techo]
  - call-words: {fact: a building, phrases: [window, vent, duct, ductwork]}
  - call-words:
      fact: a garage
      also: [a building, a whole building]
      phrases: [garage, carport, car port, parking structure, parking garage, underground parking, garaje, garage door,
        parking deck, parking ramp]
  - call-words:
      fact: outdoors
      also: [open ground]
      phrases: [parking lot, lot, driveway, yard, backyard, back yard, front yard, side yard, courtyard, playground,
        alley, sidewalk, curb, grounds, property]
  - call-words:
      fact: outdoors
      phrases: [outside, outdoor, exterior, street, roadway, intersection, highway, hwy, freeway, fwy, shoulder,
        roadside, in road, on road, lane, ramp, park, neighborhood, area, out front, out back, in open, patio, afuera,
        calle, cul de sac, culdesac, middle of road, bike path, creek bed, under bridge, underpass, railroad tracks,
        vacant lot, empty lot, corner, block, interstate, 101, northbound, southbound, eastbound, westbound, nb, sb, eb,
        wb, onramp, offramp, garden, cemetery, campground, ball field, ballfield, basketball court, tennis court,
        skate park, dog park, parking area, parking space, parking stall, turnout, pullout, pull out, rest area,
        rest stop, right of way, easement, gutter, dirt lot, gravel lot, open lot, pavement, asphalt, tracks, railway,
        creek trail, bike trail, greenway, expressway, turnpike, mile marker, outdoors, out doors, open air, curbside,
        bus stop, bus bench, car park, train tracks, truck route, boat ramp, boat launch, it out back, it out front,
        it out in, it out by, it out on, along shoulder, along road, along roadway, along highway, along freeway,
        along interstate, along tracks, on asphalt, on pavement, facing wrong way, middle of street]
  - call-words:
      fact: inside
      phrases: [in, inside, inside of, within, throughout, thru, through, into, filling, under, en, dentro, now in,
        got in, up into, going into, now under]
  - call-words: {fact: indoors, phrases: [inside, inside of, indoor, interior, adentro]}
  - call-words:
      fact: out of
      phrases: [from, coming from, out of, coming out, coming out of, pouring from, pouring out of, showing from,
        billowing from, issuing from, rising from, saliendo, sale]
  - call-words:
      fact: near
      phrases: [near, nearby, behind, in front of, front of, across from, across street from, outside, outside of, by,
        at, rear of, back of, past, above, below, opposite, between, north of, south of, east of, west of, away from,
        feet from, ft from, yards from, area of, cerca, ifo, i/f/o, iao, nr, btwn, btw, vicinity of, in vicinity of,
        in area of, down street from, around, beyond, out behind, corner of, size of, in back of, at rear of,
        to rear of, in rear of, at back of, on corner of, at corner of, clear of, across road from, next door to]
  - call-words:
      fact: right beside
      phrases: [next to, against, up against, beside, adjacent, adjacent to, close to, attached to, connected to,
        touching, alongside, side of, threatening, threat to, endangering, impinging, approaching, toward, towards,
        about to catch, getting close to, exposure to, junto, "1 ft from", "2 ft from", "3 ft from", "5 ft from",
        foot from, "2 feet from", "3 feet from", "5 feet from", few feet from, inches from, two feet from,
        three feet from, right by, right behind, right outside, up to, licking, joins, abutting, abuts, butted up,
        leaning against, pushed against, parked against, up side of, within feet of, very close to, near enough to,
        heading for, headed for, headed toward, moving toward, encroaching, impinging on, exposing, "4 ft from",
        "4 feet from", "6 ft from", "6 feet from", five feet from, couple feet from, pegado, lapping, lapping at]
  - call-words:
      fact: spreading to
      also: [spreading]
      phrases: [spreading to, spreading into, spreading up, spread to, extending to, extending into, extension to,
        extension into, moving into, got into, getting into, jumped to, reached, catching, now into, gone into,
        moved into, involving, going up side, going up wall, burning up side, running up, climbing up, extended to,
        ext into, ext to, spread up, crept into, creeping into, crept out into, getting out into, gotten into,
        got out into]
  - call-words: {fact: threatened, phrases: [threatened, in danger, at risk, exposure, endangered]}
  - call-words:
      fact: far off
      phrases: [ridge, ridgeline, hill, hills, hillside, hilltop, mountain, canyon, valley, distance, horizon, area,
        column, plume, header, drift, sky, cerro, west of town, east of town, north of town, south of town, to west,
        to east, to north, to south, miles away, lookout, alert camera, fire camera, wildfire camera, camera, foothills,
        summit, peak, skyline, inland, across valley, over hill, behind hill, direction of, general area, in distance,
        far away, far off, somewhere, brown column]
  - call-words:
      fact: everyone has left
      phrases: [everyone outside, waiting outside, evacuated outside, standing outside, meet outside, went outside,
        now outside, rp outside, caller outside, family outside, occupants outside, evacuated, evacuating]
  - call-words:
      fact: an unknown source
      phrases: [unknown source, unknown origin, unknown cause, source unknown, origin unknown, cause unknown,
        unknown where, not know where, cannot tell where, cannot locate, unable to locate, cannot find source,
        cannot find it, no source, not sure where, no idea what, no idea where, cannot identify, unidentified,
        undetermined, unexplained, mystery, cannot pinpoint, cannot place, unable to find, unable to determine,
        unsure where, unsure of source, not know source, no known source, no obvious source, no apparent source,
        unsure what, not sure what]
  - denial: {fact: the building is clear of it, denied: [a building threatened]}
  - call-words:
      fact: a structural part
      phrases: [roof, eaves, wall, siding, shingles, baseboard, baseboards, floor joists, skirting, gable, paneling,
        mantel, rafters, porch, chase, ductwork, steeple, hood system, attic rafter, roof rafter, ceiling tiles,
        overhang, canopy of building, framing]
  - call-words:
      fact: a side of
      phrases: [back of, rear of, front of, outside of, corner of, top of, end of, underside of]
  - call-words: {fact: the word and, phrases: [and, plus, as well as]}
  - call-words:
      fact: some way off
      phrases: [toward, towards, approaching, heading for, headed for, headed toward, moving toward]
  - call-words:
      fact: now in
      phrases: [now in, now under, now on, got in, got under, got to, getting to, going into, running into, up into,
        almost to]
  - call-words:
      fact: a structure reached
      also: [a building, a whole building]
      phrases: [up wall, up walls, up siding, climbing wall, climbing walls, climbing siding]
  - call-words:
      fact: the open air
      phrases: [curb, street, alley, sidewalk, dumped, in road, roadway, yard, backyard, back yard, front yard, field,
        lot, parking lot, vacant lot, driveway, ditch, shoulder, discarded, abandoned, in street, in roadway, on curb,
        cul de sac, on asphalt, on pavement, basketball court, middle of street, middle of road, outdoors, under bridge]
  - call-words: {fact: an air vent, phrases: [vents, vent, registers, floor vents, ducts, ceiling tiles]}
  - call-words: {fact: the word building, phrases: [building]}
  - call-words:
      fact: a distant view
      phrases: [lookout, peak, summit, alert cam, alert camera, fire camera, wildfire camera]
  - call-words: {fact: a cooking hood, phrases: [in hood, into hood, up hood]}
  - call-words:
      fact: joined on
      phrases: [attached, connected, between houses, between two houses, between homes, attached to, connected to]
  - call-words:
      fact: a part of a room
      phrases: [counter, floor, stairs, steps, shelves, shelving, wallpaper, ceiling tiles, woodwork, trim, molding,
        front door, back door, rear door, side door]
  - call-words: {fact: the word inside, phrases: [inside]}
  - call-words:
      fact: a viewpoint
      phrases: [seen from deck, seen from porch, seen from callers deck, seen from rp deck, rp on deck, caller on deck,
        rp on porch, caller on porch, see it from porch, see it from deck]
