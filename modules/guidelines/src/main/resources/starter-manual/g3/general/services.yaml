# Other agencies, violence, and requests for a service.
rules:
  - call-words:
      fact: a law agency
      also: [an agency]
      phrases: [police, pd, sheriff, scso, deputy, deputies, officer, officers, chp, highway patrol, law,
        law enforcement, leo, srpd, ppd, rpdps, cops, trooper, fbi, atf, dea, detective, s/o, per so, assist so, psap,
        policia, so on scene, so advising, so advises, for so, with so, sheriffs office, sgt, sergeant, lieutenant,
        patrol, pd unit, police department, sheriffs, sheriffs department, marshal, marshals, constabstate police,
        state patrol, campus police, park police, tribal police, k 9, so unit, so deputies, so enroute, so en route,
        so responding, so staging, hpd, wpd, cpd, rppd, corrections]
  - call-words:
      fact: an agency
      phrases: [agency, coast guard, uscg, state parks, ranger, lifeguard, animal control, public works, caltrans,
        county roads, pge, pg and e, coroner, aps, cps, probation, water department, cal fire, calfire, forest service,
        amr, ambulance crew, medic crew, ems crew, airport fire, county fire, city fire, fire district,
        fire protection district, fire agency, fire dispatch, fish and wildlife, game warden, park ranger,
        regional parks, county parks, animal services, humane society, code enforcement, building inspector,
        health department, public health, social services, social worker, red cross, utility company, power company,
        water company, water agency, water district, road department, city crew, medical examiner, transit, smart rail,
        national guard, border patrol, neighboring agency, neighboring department, neighboring district, another agency,
        other agency, ambulance company, private ambulance, sonoma life support, bells ambulance, reach helicopter,
        calstar, henry 1, henry one]
  - call-words:
      fact: a request
      phrases: [request, ask, asking, want, need, assist, help, would like, calling for, call for, make this, make it,
        declares, declaring, send, requires, seeking, wanting, ayuda, necesita]
  - call-words: {fact: an agency asking, also: [a law agency, an agency], phrases: [so request, so ask, so calling]}
  - call-words:
      fact: an agency assist
      phrases: [agency assist, assist agency, assist other agency, outside agency, allied agency, assist police,
        police assist, pd assist, assist pd, law assist, assist law, assist sheriff, assist chp, assist ems, ems assist,
        assist ambulance, ambulance assist, assist medic, medic assist, landing zone, lz, traffic control,
        station coverage, cover assignment, move up, body recovery, washdown, wash down, fire police, assist other,
        cover station, station fill, station cover, assist so, assist coroner, assist amr, assist medics,
        assist another agency, assist to agency, assist outside agency, other agency assist, assist law enforcement,
        law enforcement assist, assist deputy, assist deputies, assist officer, officer assist, sheriff assist,
        chp assist, assist highway patrol, assist fire department, assist cal fire, assist public works,
        assist animal control, assist coast guard, assist ranger, assist utility, assist pge, aoa, ser aa, interagency,
        inter agency, helispot, helicopter landing, set up lz, scene lighting, lighting assist, ladder assist,
        evidence search, blood washdown, biohazard cleanup, cover engine, district coverage, backfill, back fill,
        relocation, strike team, task force, change of quarters, standby at station, stand by in quarters,
        station standby, move up and cover, fire assist, assist fire]
  - call-words:
      fact: a fire crew
      phrases: [fire department, fd, engine, fire engine, fire truck, firetruck, firefighter, fire fighter, fire crew,
        fire unit, fire personnel, fire response, request fire, need fire, want fire, fire to respond, fire to assist,
        fire to stage, ladder truck, bomberos]
  - call-words:
      fact: a fire crew
      also: [a standby]
      phrases: [fire standby, fire stand by, fire to stand by, fire to standby]
  - call-words:
      fact: a fire crew
      also: [an ambulance]
      phrases: [fire and ems, fire ems, ems and fire, ems fire, fire and ambulance, ambulance and fire,
        fire and medical, fire medical, fire and medics, fire or ems, request fire and ems, request fire ems,
        request fire and ambulance, need fire and ems, need fire and ambulance]
  - call-words:
      fact: law and fire named
      also: [a law agency, a fire crew]
      phrases: [lf, law and fire, law fire, law enforcement and fire, police and fire, fire and police, fire and law,
        pd and fire, fire and pd, sheriff and fire, pd fire, law with fire, fd and pd, pd and fd,
        police and fire department, law and fd]
  - call-words:
      fact: "law, ambulance and fire named"
      phrases: [laf, law ambulance fire, law ambulance and fire, law fire and ems, law fire ems, law ems and fire,
        police fire and ambulance, police fire and ems, police ambulance and fire]
  - call-words:
      fact: an ambulance
      phrases: [ambulance, ems, medic, paramedic, als, bls, emt, medical unit, paramedicos, medical personnel,
        emergency medical personnel, emergency medical services, medical crew, medical team, ambulance crew, medic crew,
        ems crew, airship, air ambulance, life flight, care flight, air care, air evac, med flight, medflight,
        lifeflight]
  - call-words:
      fact: a standby
      phrases: [standby, stand by, standing by, dedicated unit, coverage, cover event, dedicated ambulance, stand bys,
        standbys, on standby, ser sb, event medical, medical coverage, first aid station, first aid booth, on site for,
        posted at, special detail, booked, special assignment, to stand by, stood by]
  - call-words:
      fact: a law operation
      phrases: [swat, eod, bomb, bomb squad, bomb threat, pipe bomb, explosive, explosive device, ordnance,
        ordinance disposal, grenade, dynamite, ied, suspicious package, suspicious device, barricade, barricaded,
        hostage, standoff, stand off, search warrant, warrant, raid, tactical, riot, civil unrest, protest, swat team,
        tactical team, hostage negotiation, crisis negotiation, negotiator, barricaded subject, barricaded suspect,
        arrest warrant, warrant service, high risk warrant, probation search, drug bust, grow op, takedown,
        sting operation, manhunt, bomb scare, bomb tech, unexploded, uxo, mortar round, blasting caps, suspicious item,
        suspicious bag, suspicious backpack, police activity, police operation, law operation, police standby,
        law standby, law enforcement standby, pd standby, law sb, dignitary, motorcade, crowd control, checkpoint,
        eviction]
  - call-words:
      fact: an arranged event
      phrases: [game, football, soccer, baseball, basketball, rugby, lacrosse, tournament, match, race, raceway,
        marathon, triathlon, rodeo, fair, fairgrounds, festival, concert, parade, graduation, carnival, fireworks show,
        fireworks display, air show, special event, event, prearranged, pre arranged, scheduled, film shoot, filming,
        motocross, speedway, drag strip, races, racing event, derby, demolition derby, track meet, cross country meet,
        swim meet, regatta, wrestling, boxing, mma, hockey, softball, volleyball, little league, varsity, jv, scrimmage,
        homecoming, playoff, fun run, "5 k", "10 k", half marathon, bike race, gran fondo, ironman, century ride,
        horse show, polo, car show, expo, gala, fundraiser, ceremony, commencement, rally, convention, block party,
        street fair, county fair, fiesta, celebration, pyrotechnics, firework show, movie shoot, photo shoot,
        production, organizer, promoter]
  - call-words:
      fact: outreach
      phrases: [show and tell, show tell, show n tell, demo, demonstration, outreach, public education, public ed,
        career day, open house, safety fair, health fair, touch truck, station tour, school visit, static display,
        presentation, public relations, pr event, community event, cub scouts, kindergarten class, ems demo,
        apparatus display, ambulance tour, tour of ambulance, engine visit, visit school, classroom visit,
        school assembly, career fair, safety day, safety talk, safety event, fire prevention week, national night out,
        community day, community outreach, pub ed, meet and greet, kids to see, children to see, students to see,
        show kids, show students, show children, girl scouts, boy scouts, scout troop, scouts, field trip, story time,
        storytime, birthday visit, cpr class, cpr demo, cpr demonstration, cpr training, hands only cpr, sidewalk cpr,
        every 15 minutes, educational, education, teach, teaching, public event, public appearance, good will,
        recruitment, mock crash, mock dui, stop bleed class]
  - call-words:
      fact: a chaplain
      phrases: [chaplain, chaplaincy, chaplin, clergy, grief support, pastoral care, capellan, chaplains, chaplian,
        chapelain, last rites, spiritual support, grief counselor, bereavement, death notification, family support,
        cism, critical incident stress]
  - call-words:
      fact: mutual aid
      phrases: [mutual aid, auto aid, automatic aid, out of county, ocmed, neighboring county, another county,
        other county, into their county, mutual assist, mutual response, m/a, out of area, out of district,
        outside county, over county line, across county line, adjacent county, adjoining county, oc med, ooc,
        out county]
  - call-words:
      fact: another county
      phrases: [marin, napa, mendocino, mendo, lake county, solano, contra costa, yolo, novato, calistoga, point arena,
        tomales, marin county, napa county, mendocino county, solano county, lake co, middletown, cobb, kelseyville,
        clearlake, lakeport, hopland, ukiah, boonville, st helena, saint helena, american canyon, vallejo, san rafael,
        point reyes, dillon beach, inverness, howard forest, west marin, yountville, angwin, next county, county over]
  - call-words:
      fact: an unshared event
      phrases: [not combined, not shared, uncombined, non combined, cannot share, unable to share, cannot combine,
        unable to combine, associated event, by phone, via phone, over phone, phone request, phoned, on landline,
        medical shoot, medical stab, separate event, own event, not linked, not on cad, not in our cad, not on our cad,
        different cad, outside psap, other psap, cannot change event, unable to change event, not sharing, phoning,
        phone call from, called in by phone, landline, ring down, ringdown, direct line, psap request, med shoot,
        med stab, not combined event]
  - call-words:
      fact: a responder
      phrases: [ic, incident commander, command, on scene unit, units on scene, engine on scene, crew on scene,
        first in, first due, battalion, battalion chief, captain, chief, responders, crew, engine, bc, batt chief,
        on scene, at scene, first unit, duty chief, incident command, first engine, first arriving, arriving, arrival,
        on arrival, truck co, engine co, truck company, engine company, company officer, capt, batt, division chief,
        fire captain, fire chief, crews, size up, sizeup, report on conditions]
  - call-words:
      fact: an upgrade
      phrases: [upgrade, upgraded, upgrading, balance, balance assignment, full assignment, more resources,
        additional resources, hazmat team, struw, vegw, hazfull, working assignment, full hazmat, bump to, bump up,
        fill out assignment, fill assignment, fill box, fill it out, beef up, additional engines, more engines,
        extra engines, additional engine, another engine, two more engines, "2 more engines", working fire assignment,
        small balance, balance of, hazmat response team, team activation, activate team, level 2 hazmat, level 3 hazmat,
        augment, augmented]
  - call-words: {fact: a working fire, also: [flames, fire], phrases: [working fire]}
  - call-words: {fact: an upgrade, also: [a whole building], phrases: [struw]}
  - call-words: {fact: an upgrade, also: [vegetation], phrases: [vegw]}
  - call-words: {fact: an upgrade, also: [hazmat named], phrases: [hazfull, hazmat team, full hazmat]}
  - call-words: {fact: a working fire, also: [a building, a whole building], phrases: [working structure]}
  - call-words: {fact: a working fire, also: [vegetation], phrases: [working vegetation]}
  - call-words:
      fact: a shooting
      phrases: [shot, gunshot, gun shot, gunshot wound, gsw, shooter, bullet, bullet wound, drive by, shot himself,
        shot herself, shot self, medical shoot, disparo, balazo, baleado, dispararon, balacera, gunshot victim,
        shooting victim, gsws, gun shot wound, birdshot, buckshot, shotgun blast, shotgun wound, bullet hole,
        stray bullet, grazed by bullet, gunned down, entry wound, exit wound, ballistic, drive by shooting,
        officer involved shooting, ois, self inflicted gunshot, driveby]
  - call-words: {fact: a shooting, also: [the word shooting], phrases: [shooting, shoots, shoot]}
  - call-words:
      fact: a gun
      phrases: [gun, pistol, handgun, rifle, shotgun, revolver, firearm, pellet gun, bb gun, pistola, glock, ar 15,
        ak 47, 9 mm, 12 gauge, deer rifle, muzzleloader, muzzle loader]
  - call-words:
      fact: going off
      phrases: [went off, discharged, discharge, misfired, fired, going off, go off, goes off]
  - word-pairing: {fact: a shooting, first: [a gun], then: [going off], within: 3, eitherOrder: true}
  - call-words: {fact: firing, phrases: [firing, still firing, still shooting]}
  - word-pairing: {fact: gunfire, first: [firing], then: [a gun], within: 1}
  - call-words:
      fact: gunfire
      phrases: [shots fired, gunfire, gun fire, shots heard, heard shots, hears shots, gunman, gunmen, opened fire,
        open fire, sniper, shots still, shots being fired, shooting spree, man with gun shooting, firing at,
        firing into, firing gun, firing shots, firing weapon, sounded like gunshots, sounds like gunshots,
        sounded like gunshot, sounds like gunshot, sounded like shots]
  - call-words:
      fact: still going on
      phrases: [right now, in progress, ongoing, still shooting, still firing, actively, at people, at students,
        at crowd, into crowd, at customers, at everyone, randomly, multiple victims, people running, lockdown,
        opened fire, shots still, hiding, sheltering, still inside, room to room, multiple shots, people down,
        can hear shots, more shots, still hear, still hearing, more gunfire, continuing, continues, keeps shooting,
        office to office, door to door, reloading, classroom to classroom, continuous, nonstop,
        shots heard in background]
  - call-words:
      fact: an active shooter
      phrases: [active shooter, active shooting, active assailant, active gunman, active threat, active killer, actshtr,
        mass shooting, school shooting, school shooter, tirador, actv shooter, code silver]
  - call-words:
      fact: the attacker gone
      phrases: [gone, fled, left scene, goa, in custody, ran away, took off, detained, scene secure]
  - call-words:
      fact: a stabbing
      phrases: [stab, stabbed, stab wound, knifed, knife wound, knife attack, slashed, shanked, machete,
        attacked with knife, assault with knife, cut by someone, medical stab, apunalado, apunalada, acuchillado,
        punalada, navajazo, stabbing victim, stab victim, shank, shiv, slashing, slash wound, cutting victim,
        throat cut, throat slit, slit throat, stuck with knife, knife in back, knife in chest, knife sticking,
        knife fight, hit with machete, ice pick, cuchillada, cuchillo, cut his throat]
  - call-words: {fact: a stabbing, also: [the word stabbing], phrases: [stabbing]}
  - call-words:
      fact: violence
      also: [an injury, an assault]
      phrases: [assault, assaulted, attacked, beaten, beat up, battery victim, punched, kicked, fight, altercation,
        domestic violence, dv, rape, raped, sexual assault, strangled, pistol whipped, mugged, tased, tazed, taser,
        tazer, pepper spray, pepper sprayed, maced, "242", "245", golpeado, golpearon, assault victim,
        assault and battery, battered, beating, beat him, jumped by, brawl, physical fight, fistfight, domestic dispute,
        abuse, abused, choked by, slapped, shoved, pushed down, robbed, robbery, carjacked, hit with bat, hit with pipe,
        hit with bottle, stun gun, taser deployment, barb removal, probe removal, use of force, k 9 bite, asalto, pelea]
  - call-words:
      fact: violence
      phrases: [weapon, knife, gun, firearm, armed, violent, combative, threatening to jump, jumper, stage for law,
        stage for pd, staging, scene not secure]
  - call-words:
      fact: a lift assist
      phrases: [lift assist, lifting assist, lift only, lift help, lift up, help up, helped up, help getting up,
        help to get up, help get up, help him up, help standing, help to stand, help off floor, help off of floor,
        help back, help into bed, help to bed, help out of, help getting out of, help getting back, help getting into,
        help getting off, help transferring, assist up, assist getting up, assist off floor, assist back, assist to bed,
        assist into, assist to chair, assist out of, back into bed, back to bed, back in bed, back into chair,
        back in chair, back into wheelchair, back in wheelchair, pick up off floor, picked up, hand up, invalid assist,
        assist invalid, stuck in chair, stuck in recliner, stuck in tub, stuck in bathtub, stuck on toilet,
        ayuda para levantar, lifting help, help lifting, assist lifting, pick up only, need lifting, lift and assist,
        citizen lift, back on feet, help off toilet, cannot get out of chair, cannot get out of bed,
        cannot get out of tub, cannot get out of bathtub, cannot get out of recliner, cannot get off toilet,
        unable to get out of chair, unable to get out of bed, unable to get off toilet, unable to get out of tub,
        non injury fall, noninjury fall, uninjured fall, need lift, for lift, request lift, patient lift,
        assist with lift, assist lift, help with lift, help getting from, help getting to, help getting in,
        lift assistance, lifting assistance, lift assists, life assist, lift assit, left assist, lift request,
        lift call, lift patient, lift person, lift him, assist to feet, assist to stand, assist standing,
        assist from floor, assist off ground, assist from ground, assist to car, assist to vehicle, assist into house,
        assist into home, assist inside, assist upstairs, assist up stairs, assist down stairs, assist with stairs,
        help up stairs, help down stairs, help into house, help inside, help to chair, help into chair, help to car,
        help from floor, help off ground, help moving, assist moving, assist with moving, move patient, transfer assist,
        help to toilet, help to bathroom, assist off toilet, assist from toilet, assist to wheelchair,
        assist in getting up, assist with getting up, help to feet, get him up, pick him up, pick up and put back,
        put back in bed, put back to bed, need hand, need boost, hand getting, stuck in bed, stuck in wheelchair,
        stuck on couch, stuck in shower, cannot get out of shower, cannot get off couch, unable to get out of recliner,
        unable to get off couch, unable to get out of bathtub, invalid lift, patient assist, resident assist,
        elderly assist, fall assist, mobility assist, reposition, levantarse, from car into, out of car into,
        from vehicle into, back on my feet, get back on feet, getting him down, hoyer lift, lift chair, help getting,
        carried up, carried down, carry up, carry down, carry upstairs, carry downstairs, stair chair, needs up]
  - call-words:
      fact: getting up
      phrases: [get up, getting up, stand up, standing up, off floor, off of floor, off ground, off toilet, from floor,
        out of chair, out of tub, out of bed, into bed, to bed, into chair, into wheelchair, to wheelchair, up stairs,
        down stairs, up steps, to feet, repositioning, get back up, getting back up, lifted, lifting, to stand,
        to chair, to car, off couch, out of shower, out of bathtub, out of recliner, off of toilet, from toilet,
        from chair, from bed, from wheelchair]
  - word-pairing: {fact: a lift assist, first: [a request], then: [getting up], within: 4}
  - call-words:
      fact: a lockout
      phrases: [lockout, lock out, locked out, lock in, locked in, locked inside, keys locked, locked keys, keys inside,
        keys in car, locked herself, locked himself, locked self, locked vehicle, locked car, gain entry, gain access,
        force entry, forced entry, forcible entry, lock outs, lockin, locked himself out, locked herself out,
        locked door, door locked behind, locked behind, latched behind, locked on, locked in bathroom, locked in room,
        lost keys, keys in ignition, keys in vehicle, keys in house, dropped keys, keys down, broken key, key broke,
        cannot get in, cannot get inside, cannot get into house, unable to get in, unable to get inside, unlock,
        unlocking, let back in, door stuck, lock broken, broken lock, jammed lock, doorknob, door knob, deadbolt,
        locksmith, hot car, left in car, left in vehicle, left in hot car, encerrado, locked myself, locked myself out,
        locked us out, locked ourselves, locked themselves, locked baby, locked child, locked dog, force door,
        force open, breach door]
  - call-words:
      fact: a small service
      phrases: [public assist, public service, citizen assist, assist citizen, assist public, assist resident,
        service call, ring removal, ring stuck, ring cut, cut ring, remove ring, stuck ring, smoke removal,
        install smoke detector, flag pole, handcuffs stuck, service request, non emergency assist, assist elderly,
        assist occupant, assist homeowner, public assistance, citizen assistance, service assist, service detail,
        public service call, general assist, general service, assist person, assist individual, assist party,
        assist caller, assist motorist, motorist assist, citizen service, citizen complaint, citizen request,
        good intent, courtesy call, ser pa, non emergency service, non medical assist, ring cutter, ring off,
        ring cut off, ring removed, cut off ring, handcuff removal, smoke detector install, smoke alarm install,
        detector installation, smoke detector check, smoke detector battery, smoke alarm battery, car seat install,
        animal rescue, animal assist, animal problem, animal complaint, pet rescue, large animal rescue, snake removal,
        snake call, bee swarm, wasp nest, hornet nest, cat in tree, board up, secure building, secure property,
        tarp roof, ventilation, ventilate, odor removal, power outage, no heat, relight, light pilot,
        shut off utilities, utility shut off, retrieve, retrieval, drone stuck, kite stuck, flagpole, gate stuck,
        garage door stuck, stuck in swing, stuck in fence, ring will not come off, flag rope, flag pole rope]
  - call-words:
      fact: an animal
      phrases: [cat, kitten, dog, puppy, pet, horse, cow, calf, goat, sheep, livestock, duck, duckling, bird, owl,
        raccoon, skunk, possum, snake, rattlesnake, bat, animal, animals, beehive, swarm, gato, perro, kitty, pup,
        canine, feline, pit bull, pitbull, parrot, parakeet, cockatiel, hawk, crow, pigeon, goose, geese, gosling,
        rooster, peacock, squirrel, rat, mouse, rabbit, hamster, ferret, fox, coyote, mountain lion, fawn, deer, elk,
        pig, hog, boar, pony, foal, mare, donkey, mule, alpaca, cattle, bull, lamb, opossum, otter, sea lion, turtle,
        iguana, lizard, rattler, python, gopher snake, bees, bee, wasp, hornet, wildlife, critter, caballo, vaca,
        culebra, vibora]
  - call-words:
      fact: a child
      phrases: [child, children, kid, baby, infant, toddler, newborn, month old, months old, nino, nina, bebe,
        minor child, minor children]
  - call-words:
      fact: many casualties named
      phrases: [mci, mass casualty, multiple casualty, multicasualty, mass cas, mass casualty incident, multi casualty,
        multi casualty incident, multiple casualty incident, mass casualties, mci plan, multi victim incident,
        multi patient incident, mpi]
  - call-words:
      fact: several patients
      phrases: [multiple patients, multiple victims, multiple injuries, multiple injured, multiple people injured,
        multiple people down, many injured, several injured, several patients, numerous patients, numerous injured,
        multiple people hurt, several people hurt, several people injured, several hurt, many hurt, lots of people hurt,
        lots of injuries, several injuries, numerous injuries, multiple people sick, several people sick,
        several people down, multiple kids injured, bodies everywhere, lots of people down, many people down,
        people down everywhere, into crowd, into group of people, too many injured, too many hurt, injured everywhere,
        wounded everywhere, bodies all over, scores injured, people lying all over, people dropping, people collapsing,
        people passing out, many trampled, multiple down, several down, many down, multiple unconscious,
        multiple unresponsive, multiple overdoses, lots of ambulances, several ambulances, multiple ambulances,
        many injuries, many patients, many victims, several victims, hurt people everywhere]
  - call-words:
      fact: a standby
      also: [an ambulance]
      phrases: [medical standby, medical stand by, medical coverage, medical support, medical staffing,
        ambulance on hand, engine on hand, medic on hand, crew on hand, ems on hand]
  - call-words: {fact: clergy, phrases: [priest, pastor, minister, rabbi, imam, padre]}
  - call-words:
      fact: a shooting
      also: [still going on]
      phrases: [shooting people, shooting at people, shooting students, shooting customers, shooting everyone,
        shooting up school, shooting up store, keeps shooting, still shooting]
  - call-words:
      fact: a blade
      phrases: [knife, knives, blade, dagger, screwdriver, scissors, box cutter, sword, hatchet, razor, cleaver,
        pocketknife, pocket knife, ice axe, chisel, pitchfork, broken bottle, letter opener, shears, hawkbill]
  - call-words: {fact: a request, also: [a fire crew], phrases: [manpower]}
  - call-words: {fact: a wound, phrases: [bleeding, blood, laceration, gash, wound, cut, head wound]}
  - word-pairing: {fact: gunfire, first: [a gun], then: [firing], within: 6}
  - call-words: {fact: self inflicted, phrases: [self inflicted, through and through, thru and thru]}
  - word-pairing: {fact: a blade in, first: [a blade], then: [the word in], within: 1}
  - word-pairing: {fact: a stabbing, first: [a blade in], then: [a body part], within: 0}
  - call-words: {fact: the words in chest, phrases: [in chest, in stomach, in throat]}
  - word-pairing: {fact: a stabbing, first: [a blade], then: [the words in chest], within: 1}
  - call-words: {fact: the word in, phrases: [in, into]}
  - call-words: {fact: an assault, also: [violence, damage, a wound], phrases: [cut him, cut me]}
  - call-words: {fact: the word heard, phrases: [heard, hears, hearing]}
  - call-words: {fact: the word shots, phrases: [shots, rounds]}
  - word-pairing: {fact: gunfire, first: [the word heard], then: [the word shots], within: 3}
  - call-words:
      fact: a penetrating wound
      also: [an injury]
      phrases: [stab gunshot, stab gunshot penetrating trauma, stab gunshot wound, stab gsw, stabbing gunshot,
        gunshot stabbing, gunshot stab]
  - word-pairing: {fact: gunfire, first: [the word shots], then: [a gun], within: 6, eitherOrder: "true"}
  - call-words: {fact: the word by, phrases: [by]}
  - word-pairing: {fact: a blade used by, first: [a blade], then: [the word by], within: 0}
  - word-pairing: {fact: someone’s blade, first: [a blade used by], then: [a person], within: 1}
  - inference: {fact: a stabbing, all: [someone’s blade], any: [a wound, an injury]}
  - call-words: {fact: manpower, phrases: [manpower, extra hands]}
  - call-words:
      fact: set for a time
      phrases: [tomorrow, next week, dedicated, arranged, booked, scheduled, presched, prescheduled, covering,
        detailed to, just in case, on site, sat, fri, thurs]
  - inference: {fact: a plan, any: [set for a time, a day past]}
