rules:
  - event-type:
      code: MCI
      name: Multi-casualty incident
      local: true
      prompts: ["How many patients, and how badly hurt?", "Is anyone trapped?"]
  - criterion: {type: MCI, weight: 93, all: [many casualties named], reason: A multi-casualty incident is reported}
  - criterion:
      type: MCI
      weight: 93
      any: [enough patients for an MCI, more than enough patients for an MCI]
      unless: [only things down]
      reason: There are enough patients for an MCI
  - criterion:
      type: MCI
      weight: 60
      all: [a crowd in a collision, several patients]
      unless: [too few patients for an MCI]
      reason: Several are hurt in a bus or a train
  - criterion:
      type: MCI
      weight: 48
      all: [several patients]
      unless: [too few patients for an MCI]
      reason: "Several patients are reported, and the number is not known"
  - amount-limit:
      id: patient-count
      amount: 5
      measure: patients
      below: too few patients for an MCI
      exactly: enough patients for an MCI
      above: more than enough patients for an MCI
      question: "How many patients are there?"
      any: [several patients, a crowd in a collision]
      unless: [many casualties named, nobody hurt]
  # What is counted. People are patients only when something is said to be wrong with them.
  - unit-of-measure:
      words: [patients, victims, casualties, injured, injuries, hurt, wounded, fatalities, people down, ejected]
      size: 1
      measure: patients
      neverBefore: [a body part, an age, a measure of length, long ago]
  - unit-of-measure:
      words: [people, persons, kids, children, students, adults, passengers, occupants, workers, employees, residents,
        guests, teens, teenagers, juveniles, parties, individuals, riders, pedestrians, players, inmates, staff, others,
        of us, of them, family members, men, women, members, campers, customers, patrons, visitors, pickers, laborers,
        farmworkers, runners, cyclists, bicyclists, skiers, swimmers, hikers, climbers, toddlers, infants, babies, boys,
        girls, youths, schoolers, schoolchildren, seniors, tourists, spectators, fans, shoppers, diners, dancers,
        athletes, bystanders, onlookers, tenants, prisoners, officers, deputies, firefighters, soldiers, cadets,
        recruits, volunteers, teachers, nurses, clients, attendees, partygoers, parishioners, worshippers, scouts,
        subjects, males, females, guys, folks, friends, coworkers, on board, aboard]
      size: 1
      measure: patients
      before: [the word injury, an injury, a medical complaint, pain, a patient, a shooting, a stabbing, a fall,
        struck by, a high mechanism, the word burn, a blow, down, a life threat, crushed, lying down]
      neverBefore: [a person, a driver, nobody hurt, injuries unknown, an age]
  - unit-of-measure:
      words: [family of, group of, party of, crew of, class of, team of, household of, whole family of,
        entire family of]
      size: 1
      measure: patients
      before: [the word injury, an injury, a medical complaint, pain, a patient, a shooting, a stabbing, a fall,
        struck by, a high mechanism, the word burn, a blow, down, a life threat, crushed, lying down]
      neverBefore: [a person, a driver, nobody hurt, injuries unknown, an age]
  - unit-of-measure:
      words: [critical, serious, moderate, minor, immediate, delayed, walking wounded]
      size: 1
      measure: patients
      before: [how badly hurt]
  - call-words:
      fact: how badly hurt
      phrases: [critical, serious, moderate, minor, immediate, delayed, walking wounded]
  - unit-of-measure:
      words: [number of patients, number of victims, number injured, number of injured, patient count, total patients,
        patients x, patient total, how many patients, how many injured, injuries to, patient count now, patients now]
      size: 1
      measure: patients
      neverBefore: [an age]
  - cue-words:
      role: amount_follows
      words: [number of patients, number of victims, number injured, number of injured, patient count, total patients,
        patients x, patient total, how many patients, how many injured, family of, group of, party of, crew of,
        class of, team of, household of, injuries to, patient count now, patients now, whole family of,
        entire family of]
  - cue-words:
      role: qualifies
      words: [more, total, confirmed, additional, other, different, young, small, little, school, elderly, older,
        teenage, plus, or more, or so, seriously, critically, badly, trauma, burn, shooting, gunshot, farm, college,
        field, vineyard, construction, band, middle, high school, heat, cub, boy, girl, of]
  - cue-words: {role: adds, words: [and, plus]}
  - cue-words:
      role: labels
      words: [room, apartment, unit, lot, space, suite, floor, bed, building, door, gate, code, number, box, zone, exit,
        mile, marker, mile marker, mm, highway, hwy, route, right, rte, sr, us, i, interstate, freeway, county road, cr,
        engine, medic, station, rescue, squad, ambulance, age, aged, male, female, m, f, he, she, who, husband, wife,
        mother, mom, father, dad, son, daughter, sugar, blood sugar, pulse, blood pressure, temp, sat, sats, o 2, level,
        priority, signal, at, pump, channel, tac, ops, protocol, card, page, line, on, off, nb, sb, eb, wb, northbound,
        southbound, eastbound, westbound, north, south, east, west, state route, sh, driver, passenger, patient, victim,
        aisle, row, section, table, tee, hole, field, court, dock, slip, bay, platform, track, cell, pod, site, cabin,
        trailer, block, doors, houses, miles, for, x, since, moving, evacuating, relocating]
  - call-words:
      fact: a crowded vehicle
      phrases: [bus, school bus, transit bus, tour bus, charter bus, city bus, shuttle, motor coach, train,
        passenger train, amtrak]
  - call-words: {fact: a crowded vehicle, also: [a vehicle], phrases: [church van, passenger van]}
  - inference: {fact: a crowd in a collision, all: [a collision, a crowded vehicle]}
  - inference: {fact: an injury, all: [several patients]}
  - call-words: {fact: a triage color, phrases: [red, yellow, green]}
  - word-pairing: {fact: a triage count, first: [a figure], then: [a triage color], within: 0}
  - word-pairing: {fact: several patients, first: [a triage count], then: [a triage count], within: 0}
  - inference: {fact: a crowd in a collision, all: [several patients, a collision], any: [a crowd, a pileup]}
  - call-words: {fact: a crowd, phrases: [into crowd, into group of people]}
  - unit-of-measure:
      words: [down, sick, ill, unresponsive, unconscious, not breathing, passed out, fainted, collapsed, vomiting,
        seizing, overdoses, ods, shot, stabbed, burned, trampled, stung, gored, crushed, bleeding, run over, dead,
        deceased, thrown, scalded]
      size: 1
      measure: patients
      neverBefore: [a body part, an age, a measure of length, long ago, wires, a tree, a utility pole, a road,
        a vehicle, a building, a height or hollow]
      looseUpTo: 13
  - cue-words:
      role: includes
      words: [all, everyone, everybody, every one, most, mostly, others, rest, whole family, entire family, whole crew,
        whole class, whole team, whole group]
  - call-words: {fact: several, phrases: [several, multiple, many, numerous]}
  - word-pairing: {fact: several patients, first: [several], then: [a life threat, a collapse], within: 0}
  # "Pole 7 down" counts nobody.
  - inference:
      fact: only things down
      any: [an electrical source, a tree down]
      unless: [ill or hurt, a patient, a person]
  - call-words: {fact: a pileup, phrases: [pileup, pile up, chain reaction]}
