# Buildings, rooms, the ground around them, and the words that place one thing by another.
rules:
  - call-words:
      fact: a building
      also: [a whole building]
      phrases: [structure, structures, building, outbuilding, shed, barn, stable barn, workshop, greenhouse,
        pump house, pool house, well house, chicken coop, gazebo, edificio, high rise, highrise,
        construction site building, buildings, tool shed, storage shed, cabana, guest house, shack, occupancy, premises]
  - call-words:
      fact: a home
      also: [a building, a whole building]
      phrases: [house, houses, home, homes, residence, residential, dwelling, apartment, apartment complex,
        apartment building, condo, condominium, townhouse, townhome, duplex, triplex, fourplex, cottage, cabin,
        mobile home, manufactured home, modular home, double wide, doublewide, granny unit, adu, sfd, sfr, mfd,
        single family, multiple family, multifamily, dorm, dormitory, farmhouse, ranch house, bungalow, studio,
        group home, senior housing, senior complex, senior apartments, housing, casa, apartamento, departamento,
        homeowner, home owner, townhouses, apartment unit, in law unit, private residence, single wide, trailer home,
        multiple unit, fraternity, sober living, nobody home, no one home, not home]
  - call-words:
      fact: a home
      also: [a building, a whole building, a care facility]
      phrases: [board and care, board care, b and c, care home, care facility, residential care, residential facility,
        assisted living, memory care, retirement home, retirement community, senior living, independent living,
        rest home, nursing home, nursing facility, skilled nursing, skilled nursing facility, snf, rcfe, alf,
        long term care]
  - call-words:
      fact: a business
      also: [a building, a whole building, a care facility]
      phrases: [hospital, convalescent, convalescent home, convalescent hospital, clinic, urgent care, medical office,
        medical center, medical facility, medical building, doctors office, dr office, dental office, dentist,
        dialysis center, surgery center, health center, rehab center, rehab facility, rehabilitation center,
        post acute, care center, healthcare center, kaiser, sutter]
  - call-words:
      fact: a business
      also: [a building, a whole building]
      phrases: [business, commercial, commercial building, store, shop, market, supermarket, grocery, mall,
        shopping center, strip mall, retail, restaurant, cafe, coffee shop, diner, bakery, deli, bar, tavern,
        pub house, brewery, winery, tasting room, distillery, taqueria, pizzeria, hotel, motel, inn, lodge, resort,
        hostel, casino, office, bank, warehouse, factory, plant building, industrial, manufacturing, mill, school,
        high school, middle school, elementary, preschool, daycare, day care, college, university, campus, church,
        temple, synagogue, mosque, library, theater, theatre, cinema, museum, gym, fitness center, spa, salon,
        laundromat, dry cleaner, pharmacy, dealership, auto shop, body shop, car wash, storage facility, self storage,
        storage unit, post office, city hall, courthouse, jail, community center, senior center, clubhouse,
        country club, terminal, hangar, lab, laboratory, suite, home depot, lowes, safeway, walmart, costco, target,
        cvs, walgreens, rite aid, mcdonalds, starbucks, taco bell, burger king, tienda, escuela, restaurante,
        credit union, mini storage, tire shop, tire store, auto parts, hardware, nursery, smokehouse, steakhouse,
        bistro, grill restaurant, eatery, food court, fast food, lounge, nightclub, bowling alley, arena, stadium,
        auditorium, gallery, boutique, outlet mall, showroom, cannery, creamery, dairy, packing house, cellars, inc,
        llc, corp, corporation, enterprises, industries, business park, office building, academy, institute, ymca,
        shelter, veterinary, vet clinic, animal hospital, kennel, funeral home, mortuary, bed and breakfast, airbnb,
        facility, plaza, stockroom, sales floor, loading dock, server room, cafeteria, manager office, keyholder,
        key holder, employees, liquor store, convenience store, "7 eleven", "7 11", trader joes, whole foods, raleys,
        macys, kohls, best buy, subway, dennys, marriott, hilton, hyatt, holiday inn, best western, wells fargo,
        repair shop, event center, distribution center, data center, garden center]
  - call-words:
      fact: a business
      also: [a building, a whole building, a fuel source]
      phrases: [gas station, service station, fuel station, chevron, arco, valero]
  - call-words:
      fact: a room
      also: [a building]
      phrases: [room, kitchen, bedroom, bathroom, restroom, living room, family room, dining room, laundry room,
        laundry, utility room, boiler room, mechanical room, electrical room, break room, closet, pantry, basement,
        cellar, hallway, hall, corridor, stairwell, lobby, classroom, upstairs, downstairs, den, loft, "1st floor",
        "2nd floor", "3rd floor", first floor, second floor, third floor, top floor, cocina, cuarto, bano,
        nursery room, master, foyer, entryway, office room, sunroom, mudroom, "2nd story", second story]
  - call-words:
      fact: the fabric of a building
      also: [a room, a building, a whole building]
      phrases: [attic, crawl space, crawlspace, ceiling, cabinet, cupboard, curtain, drapes, rafters, subfloor,
        in wall, inside wall, in walls]
  - call-words:
      fact: a building
      also: [a whole building]
      phrases: [roof, rooftop, eaves, wall, siding, shingles, balcony, deck, porch, awning, techo]
  - call-words: {fact: a building, phrases: [window, vent, duct, ductwork]}
  - call-words:
      fact: a garage
      also: [a building, a whole building]
      phrases: [garage, carport, car port, parking structure, parking garage, underground parking, garaje]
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
        vacant lot, empty lot, corner, block, interstate, "101", northbound, southbound, eastbound, westbound, nb, sb,
        eb, wb, onramp, offramp]
  - call-words:
      fact: a street word
      phrases: [road, rd, street, st, avenue, ave, av, lane, ln, drive, dr, court, ct, boulevard, blvd, way, wy,
        parkway, pkwy, pl, circle, cir, terrace, ter, grade]
  - cue-words:
      role: street
      words: [road, rd, street, st, avenue, ave, av, lane, ln, drive, dr, court, ct, boulevard, blvd, way, wy,
        highway, hwy, parkway, pkwy, pl, circle, cir, terrace]
  - call-words:
      fact: a place name
      phrases: [santa rosa, petaluma, rohnert park, cotati, sebastopol, healdsburg, windsor, cloverdale, sonoma,
        guerneville, forestville, geyserville, graton, occidental, monte rio, rio nido, cazadero, jenner, penngrove,
        kenwood, oakmont, glen ellen, larkfield, wikiup, fulton, roseland, annapolis, lakeville, bloomfield,
        freestone, valley ford, two rock, sea ranch, timber cove, camp meeker, duncans mills, boyes hot springs,
        agua caliente, fountaingrove, rincon valley, bennett valley, mark west, mill creek, dry creek, brush creek,
        forest hills, cherry creek, fire road, fire lane, fire trail, fire station, firehouse, fire house, burnside,
        gravenstein, stony point, redwood highway, chalk hill]
  - call-words:
      fact: inside
      phrases: [in, inside, inside of, within, throughout, thru, through, into, filling, under, en, dentro]
  - call-words: {fact: indoors, phrases: [inside, inside of, indoor, interior, adentro]}
  - call-words:
      fact: out of
      phrases: [from, coming from, out of, coming out, coming out of, pouring from, pouring out of, showing from,
        billowing from, issuing from, rising from, saliendo, sale]
  - call-words:
      fact: near
      phrases: [near, nearby, behind, in front of, front of, across from, across street from, outside, outside of, by,
        at, rear of, back of, past, above, below, opposite, between, north of, south of, east of, west of, away from,
        feet from, ft from, yards from, area of, cerca]
  - call-words:
      fact: right beside
      phrases: [next to, against, up against, beside, adjacent, adjacent to, close to, attached to, connected to,
        touching, alongside, side of, threatening, threat to, endangering, impinging, approaching, toward, towards,
        about to catch, getting close to, exposure to, junto, "1 ft from", "2 ft from", "3 ft from", "5 ft from",
        foot from, "2 feet from", "3 feet from", "5 feet from", few feet from, inches from, two feet from,
        three feet from, right by, right behind, right outside, up to, licking]
  - call-words:
      fact: spreading to
      also: [spreading]
      phrases: [spreading to, spreading into, spreading up, spread to, extending to, extending into, extension to,
        extension into, moving into, got into, getting into, jumped to, climbing, going up, reached, catching,
        now into, gone into, traveled to, moved to, moved into, involving]
  - call-words: {fact: threatened, phrases: [threatened, in danger, at risk, exposure, endangered]}
  - call-words:
      fact: far off
      phrases: [ridge, ridgeline, hill, hills, hillside, hilltop, mountain, canyon, valley, distance, horizon, area,
        column, plume, header, drift, sky, cerro, west of town, east of town, north of town, south of town, to west,
        to east, to north, to south, miles away]
  - call-words:
      fact: everyone has left
      phrases: [everyone outside, waiting outside, evacuated outside, standing outside, meet outside, went outside,
        now outside, rp outside, caller outside, family outside, occupants outside, evacuated, evacuating]
  - call-words:
      fact: an unknown source
      phrases: [unknown source, unknown origin, unknown cause, source unknown, origin unknown, cause unknown,
        unknown where, not know where, cannot tell where, cannot locate, unable to locate, cannot find source,
        cannot find it, no source, not sure where]
  - denial: {fact: the building is clear of it, denied: [a building threatened]}
