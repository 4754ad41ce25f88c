# Homes, care facilities and businesses, by kind and by name.
rules:
  - call-words:
      fact: a home
      also: [a building, a whole building]
      phrases: [house, houses, home, homes, residence, residential, dwelling, apartment, apartment complex,
        apartment building, condo, condominium, townhouse, townhome, duplex, triplex, fourplex, cottage, cabin,
        mobile home, manufactured home, modular home, double wide, doublewide, granny unit, adu, sfd, sfr, mfd,
        single family, multiple family, multifamily, dorm, dormitory, farmhouse, ranch house, bungalow, studio,
        group home, senior housing, senior complex, senior apartments, housing, casa, apartamento, departamento,
        homeowner, home owner, townhouses, apartment unit, in law unit, private residence, single wide, trailer home,
        multiple unit, fraternity, sober living, nobody home, no one home, not home, single family dwelling,
        single family residence, single family home, multi family, multi family dwelling, multifamily dwelling,
        multi unit, multi residential, residential structure, residential building, private home, private dwelling,
        family home, row house, rowhouse, row home, town house, town home, brownstone, villa, mansion, manor, chalet,
        casita, granny flat, in law, tiny home, tiny house, guest cottage, rental home, vacation home, vacation rental,
        mobilehome, condo complex, condos, residency, residence hall, student housing, sorority, halfway house,
        rooming house, boarding house, sro, "4 plex", four plex, landlord, domicile, household, estates, vivienda,
        camp house, twin home, half double, split level, bi level]
  - call-words:
      fact: a home
      also: [a building, a whole building, a care facility]
      phrases: [board and care, board care, b and c, care home, care facility, residential care, residential facility,
        assisted living, memory care, retirement home, retirement community, senior living, independent living,
        rest home, nursing home, nursing facility, skilled nursing, skilled nursing facility, snf, rcfe, alf,
        long term care, senior facility, senior home, senior residence, senior community, senior care, elder care,
        retirement facility, retirement center, retirement village, living facility, nursing center, extended care, ecf,
        ltc, adult family home, adult care, foster home, hospice house, assist living]
  - call-words:
      fact: a business
      also: [a building, a whole building, a care facility]
      phrases: [hospital, convalescent, convalescent home, convalescent hospital, clinic, urgent care, medical office,
        medical center, medical facility, medical building, doctors office, dr office, dental office, dentist,
        dialysis center, surgery center, health center, rehab center, rehab facility, rehabilitation center, post acute,
        care center, healthcare center, kaiser, sutter, physicians office, physician office, doctor office,
        medical group, medical clinic, health clinic, community health, health services, infusion center, cancer center,
        imaging center, dialysis clinic, davita, fresenius, surgical center, outpatient center, detox center,
        treatment center, psychiatric hospital, psychiatric facility, behavioral health, conv home, conv hospital,
        rehab, rehabilitation, acute care, subacute, sub acute, infirmary, jail medical, memorial hospital, va clinic,
        health care center, healthcare, employee break room, medical facility scene call, medical facility call,
        quinta inn, medical facility response]
  - call-words:
      fact: a business
      also: [a building, a whole building]
      phrases: [business, commercial, commercial building, store, shop, market, supermarket, grocery, mall,
        shopping center, strip mall, retail, restaurant, cafe, coffee shop, diner, bakery, deli, tavern, pub house,
        brewery, winery, tasting room, distillery, taqueria, pizzeria, hotel, motel, inn, lodge, resort, hostel, casino,
        office, bank, warehouse, factory, plant building, industrial, manufacturing, mill, school, high school,
        middle school, elementary, preschool, daycare, day care, college, university, church, temple, synagogue, mosque,
        library, theater, theatre, cinema, museum, gym, fitness center, spa, salon, laundromat, dry cleaner, pharmacy,
        dealership, auto shop, body shop, car wash, storage facility, self storage, storage unit, post office,
        city hall, courthouse, jail, community center, senior center, clubhouse, country club, terminal, hangar, lab,
        laboratory, suite, home depot, lowes, safeway, walmart, costco, target, cvs, walgreens, rite aid, mcdonalds,
        starbucks, taco bell, burger king, tienda, escuela, restaurante, credit union, mini storage, tire shop,
        tire store, auto parts, hardware, nursery, smokehouse, steakhouse, bistro, grill restaurant, eatery, food court,
        fast food, lounge, nightclub, bowling alley, arena, stadium, auditorium, gallery, boutique, outlet mall,
        showroom, cannery, creamery, dairy, packing house, cellars, inc, llc, corp, corporation, enterprises,
        industries, business park, office building, academy, institute, ymca, shelter, veterinary, vet clinic,
        animal hospital, kennel, funeral home, mortuary, bed and breakfast, airbnb, facility, plaza, stockroom,
        sales floor, loading dock, server room, cafeteria, manager office, liquor store, convenience store, "7 eleven",
        "7 11", trader joes, whole foods, raleys, macys, kohls, best buy, subway, dennys, marriott, hilton, hyatt,
        holiday inn, best western, wells fargo, repair shop, event center, distribution center, data center,
        garden center, commercial structure, commercial property, commercial occupancy, commercial premises,
        place of business, storefront, department store, drug store, drugstore, dollar store, thrift store, bookstore,
        pet store, furniture store, hardware store, outlet store, superstore, mini mart, minimart, mart, food mart,
        wholesale, dispensary, florist, jeweler, jewelry, barber, barbershop, nail salon, tattoo shop, pawn, saloon,
        taproom, tap room, brewbrewing, cantina, bar and grill, pizza parlor, pizza hut, sushi, burger joint,
        donut shop, ice cream shop, catering, commercial kitchen, roastery, wine cellar, wine cave, barrel room,
        crush pad, cidery, bottling, processing plant, treatment plant, power plant, packing plant, manufacturing plant,
        refinery, foundry, sawmill, lumber yard, lumberyard, feed store, machine shop, welding shop, cabinet shop,
        print shop, auto body, auto repair, mechanic shop, service bay, mechanics bay, loading bay, garage bay,
        car dealership, rental center, cold storage, public storage, fulfillment center, depot, airport terminal,
        bus station, train station, transit center, police station, government building, county building, civic center,
        administration building, admin building, dmv, courtroom, detention, prison, juvenile hall, veterans building,
        vets building, grange, legion, elks lodge, moose lodge, masonic, banquet hall, conference center,
        convention center, rec center, recreation center, youth center, boys and girls club, health club, athletic club,
        golf club, golf course, pro shop, yoga studio, dance studio, art studio, skating rink, rink, arcade,
        movie theater, chapel, parish, cathedral, ministry, kingdom hall, junior high, junior college, srjc, ssu,
        charter school, elementary school, grade school, montessori, kindergarten, child care, childcare, head start,
        gymnasium, multipurpose room, science building, suites, motor lodge, extended stay, hampton, sheraton, westin,
        fairmont, ramada, travelodge, motel 6, super 8, courtyard marriott, doubletree, comfort inn, days inn,
        graton casino, lucky store, olivers, food maxx, foodmaxx, grocery outlet, smart and final, sprouts, kroger,
        albertsons, publix, aldi, kmart, sams club, dollar tree, dollar general, big lots, ross store, tj maxx,
        marshalls, jcpenney, sears, nordstrom, old navy, petco, petsmart, staples store, office depot, michaels,
        friedmans, ace hardware, harbor freight, tractor supply, autozone, oreilly, jiffy lube, les schwab, wendys, kfc,
        chipotle, panera, applebees, ihop, chilis, olive garden, in n out, jack in box, carls jr, panda express,
        dominos, round table, dunkin, peets, chase bank, bank of america, exchange bank, fedex, ups store, amazon,
        verizon store, keysight, medtronic, incorporated, associates, offices, professional building, tech company,
        after hours, closed business, store manager, night manager, janitor, custodian, security guard, front desk,
        reception, conference room, boardroom, shop floor, warehouse area, negocio, iglesia, fabrica, tire and brake,
        closed for night, closed for day, closed for weekend, bar, popeyes, chick fil a, arbys, family dollar,
        waffle house, cracker barrel, firehouse subs, advance auto, auto zone, food lion, piggly wiggly, sheetz, wawa,
        caseys, meijer, planet fitness, dairy queen, sonic drive in, red roof inn, hampton inn, dealer]
  - call-words:
      fact: a business
      also: [a building, a whole building, a fuel source]
      phrases: [gas station, service station, fuel station, chevron, arco, valero, shell station, "76 station", mobil,
        exxon, texaco, circle k, ampm, truck stop, filling station, fueling station, gasolinera]
  - call-words: {fact: a business, phrases: [campus]}
