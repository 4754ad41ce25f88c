# Other agencies, violence, and requests for a service.
rules:
  - call-words:
      fact: a law agency
      also: [an agency]
      phrases: [police, pd, sheriff, scso, deputy, deputies, officer, officers, chp, highway patrol, law,
        law enforcement, leo, srpd, ppd, rpdps, cops, trooper, fbi, atf, dea, detective, s/o, per so, assist so, psap,
        policia, so on scene, so advising, so advises, for so, with so, sheriffs office]
  - call-words:
      fact: an agency
      phrases: [agency, coast guard, uscg, state parks, ranger, lifeguard, animal control, public works, caltrans,
        county roads, pge, pg and e, coroner, aps, cps, probation, water department, cal fire, calfire,
        forest service, amr, ambulance crew, medic crew, ems crew, airport fire, county fire, city fire,
        fire district, fire protection district, fire agency, fire dispatch, state fire]
  - call-words:
      fact: a request
      phrases: [request, ask, asking, want, need, assist, help, would like, calling for, call for]
  - call-words: {fact: an agency asking, also: [a law agency, an agency], phrases: [so request, so ask, so calling]}
  - call-words:
      fact: an agency assist
      phrases: [agency assist, assist agency, assist other agency, outside agency, allied agency, assist police,
        police assist, pd assist, assist pd, law assist, assist law, assist sheriff, assist chp, assist ems,
        ems assist, assist ambulance, ambulance assist, assist medic, medic assist, landing zone, lz, traffic control,
        station coverage, cover assignment, move up, manpower, body recovery, washdown, wash down, fire police,
        assist other, cover station, station fill, station cover, assist so, assist coroner, assist amr, assist medics]
  - call-words:
      fact: a fire crew
      phrases: [fire department, fd, engine, fire engine, fire truck, firetruck, firefighter, fire fighter, fire crew,
        fire unit, fire personnel, fire response, request fire, need fire, want fire, fire to respond, fire to assist,
        fire to stage, fire to, for fire to, ladder truck, bomberos]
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
      phrases: [ambulance, ems, medic, paramedic, als, bls, emt, medical unit, paramedicos]
  - call-words:
      fact: a standby
      phrases: [standby, stand by, standing by, on hand, dedicated unit, coverage, cover event, dedicated ambulance]
  - call-words:
      fact: a law operation
      phrases: [swat, eod, bomb, bomb squad, bomb threat, pipe bomb, explosive, explosive device, ordnance,
        ordinance disposal, grenade, dynamite, ied, suspicious package, suspicious device, barricade, barricaded,
        hostage, standoff, stand off, search warrant, warrant, raid, tactical, riot, civil unrest, protest]
  - call-words:
      fact: an arranged event
      phrases: [game, football, soccer, baseball, basketball, rugby, lacrosse, tournament, match, race, raceway,
        marathon, triathlon, rodeo, fair, fairgrounds, festival, concert, parade, graduation, carnival,
        fireworks show, fireworks display, air show, special event, event, prearranged, pre arranged, scheduled,
        film shoot, filming]
  - call-words:
      fact: outreach
      phrases: [show and tell, show tell, show n tell, demo, demonstration, outreach, public education, public ed,
        career day, open house, safety fair, health fair, touch truck, station tour, school visit, static display,
        presentation, public relations, pr event, community event, cub scouts, kindergarten class]
  - call-words:
      fact: a chaplain
      phrases: [chaplain, chaplaincy, chaplin, clergy, grief support, pastoral care, capellan]
  - call-words:
      fact: mutual aid
      phrases: [mutual aid, auto aid, automatic aid, out of county, ocmed, neighboring county, another county,
        other county, into their county]
  - call-words:
      fact: another county
      phrases: [marin, napa, mendocino, mendo, lake county, solano, contra costa, yolo, novato, calistoga,
        point arena, tomales]
  - call-words:
      fact: an unshared event
      phrases: [not combined, not shared, uncombined, non combined, cannot share, unable to share, cannot combine,
        unable to combine, associated event, by phone, via phone, over phone, phone request, phoned, on landline,
        medical shoot, medical stab]
  - call-words:
      fact: a responder
      phrases: [ic, incident commander, command, on scene unit, units on scene, engine on scene, crew on scene,
        first in, first due, battalion, battalion chief, captain, chief, responders, crew, engine, bc, batt chief,
        on scene, at scene, first unit, duty chief, incident command]
  - call-words:
      fact: an upgrade
      phrases: [upgrade, upgraded, upgrading, balance, balance assignment, full assignment, more resources,
        additional resources, hazmat team, struw, vegw, hazfull, working assignment, full hazmat, bump to, bump up,
        fill out assignment, fill assignment, fill box]
  - call-words: {fact: a working fire, also: [flames, fire], phrases: [working fire]}
  - call-words: {fact: an upgrade, also: [a whole building], phrases: [struw]}
  - call-words: {fact: an upgrade, also: [vegetation], phrases: [vegw]}
  - call-words: {fact: an upgrade, also: [hazmat named], phrases: [hazfull, hazmat team, full hazmat]}
  - call-words: {fact: a working fire, also: [a building, a whole building], phrases: [working structure]}
  - call-words: {fact: a working fire, also: [vegetation], phrases: [working vegetation]}
  - call-words:
      fact: a shooting
      phrases: [shot, gunshot, gun shot, gunshot wound, gsw, shoot, shooter, bullet, bullet wound, drive by,
        shot himself, shot herself, shot self, medical shoot, disparo, balazo, baleado, dispararon, balacera]
  - call-words: {fact: a shooting, also: [the word shooting], phrases: [shooting]}
  - call-words:
      fact: a gun
      phrases: [gun, pistol, handgun, rifle, shotgun, revolver, firearm, pellet gun, bb gun, pistola]
  - call-words: {fact: going off, phrases: [went off, discharged, discharge, misfired, fired, going off]}
  - word-pairing: {fact: a shooting, first: [a gun], then: [going off], within: 3, eitherOrder: true}
  - call-words: {fact: firing, phrases: [firing]}
  - word-pairing: {fact: gunfire, first: [firing], then: [a gun], within: 1}
  - call-words:
      fact: gunfire
      phrases: [shots fired, gunfire, gun fire, shots heard, heard shots, hears shots, gunman, gunmen, opened fire,
        open fire, sniper, shots still, shots being fired, shooting spree, man with gun shooting, firing at,
        firing into, firing gun, firing shots, firing weapon]
  - call-words:
      fact: still going on
      phrases: [right now, in progress, ongoing, still shooting, still firing, actively, at people, at students,
        at crowd, into crowd, at customers, at everyone, randomly, multiple victims, people running, lockdown,
        opened fire, shots still, hiding, sheltering, still inside, room to room, multiple shots, people down,
        can hear shots, more shots]
  - call-words:
      fact: an active shooter
      phrases: [active shooter, active shooting, active assailant, active gunman, active threat, active killer,
        actshtr, mass shooting, school shooting, school shooter, tirador]
  - call-words:
      fact: the attacker gone
      phrases: [gone, fled, left scene, goa, in custody, ran away, took off, detained, scene secure]
  - call-words:
      fact: a stabbing
      phrases: [stab, stabbed, stab wound, knifed, knife wound, knife attack, slashed, shanked, machete,
        attacked with knife, assault with knife, cut by someone, medical stab, apunalado, apunalada, acuchillado,
        punalada, navajazo]
  - call-words: {fact: a stabbing, also: [the word stabbing], phrases: [stabbing]}
  - call-words:
      fact: violence
      also: [an injury]
      phrases: [assault, assaulted, attacked, beaten, beat up, battery victim, punched, kicked, fight, altercation,
        domestic violence, dv, rape, raped, sexual assault, strangled, pistol whipped, mugged, tased, tazed, taser,
        tazer, pepper spray, pepper sprayed, maced, "242", "245", golpeado, golpearon]
  - call-words:
      fact: violence
      phrases: [weapon, knife, gun, firearm, armed, violent, combative, threatening to jump, jumper, stage for law,
        stage for pd, staging, scene not secure]
  - call-words:
      fact: a lift assist
      phrases: [lift assist, lifting assist, lift only, lift help, lift up, help up, helped up, help getting up,
        help to get up, help get up, help him up, help standing, help to stand, help off floor, help off of floor,
        help back, help into bed, help to bed, help out of, help getting out of, help getting back, help getting into,
        help getting off, help transferring, assist up, assist getting up, assist off floor, assist back,
        assist to bed, assist into, assist to chair, assist out of, back into bed, back to bed, back in bed,
        back into chair, back in chair, back into wheelchair, back in wheelchair, pick up off floor, picked up,
        hand up, invalid assist, assist invalid, stuck in chair, stuck in recliner, stuck in tub, stuck in bathtub,
        stuck on toilet, ayuda para levantar, lifting help, help lifting, assist lifting, pick up only, need lifting,
        lift and assist, citizen lift, back on feet, help off toilet, cannot get out of chair, cannot get out of bed,
        cannot get out of tub, cannot get out of bathtub, cannot get out of recliner, cannot get off toilet,
        unable to get out of chair, unable to get out of bed, unable to get off toilet, unable to get out of tub,
        non injury fall, noninjury fall, uninjured fall, need lift, for lift, request lift, patient lift,
        assist with lift, assist lift, help with lift, help getting from, help getting to, help getting in]
  - call-words:
      fact: getting up
      phrases: [get up, getting up, stand up, standing up, off floor, off of floor, off ground, off toilet,
        from floor, out of chair, out of tub, out of bed, into bed, to bed, into chair, into wheelchair,
        to wheelchair, up stairs, down stairs, up steps, to feet, repositioning]
  - word-pairing: {fact: a lift assist, first: [a request], then: [getting up], within: 2}
  - call-words:
      fact: a lockout
      phrases: [lockout, lock out, locked out, lock in, locked in, locked inside, keys locked, locked keys,
        keys inside, keys in car, locked herself, locked himself, locked self, locked vehicle, locked car, gain entry,
        gain access, force entry, forced entry, forcible entry]
  - call-words:
      fact: a small service
      phrases: [public assist, public service, citizen assist, assist citizen, assist public, assist resident,
        service call, ring removal, ring stuck, ring cut, cut ring, remove ring, stuck ring, smoke removal,
        install smoke detector, flag pole, knox box, handcuffs stuck, service request, non emergency assist,
        assist elderly, assist occupant, assist homeowner]
  - call-words:
      fact: an animal
      phrases: [cat, kitten, dog, puppy, pet, horse, cow, calf, goat, sheep, livestock, duck, duckling, bird, owl,
        raccoon, skunk, possum, snake, rattlesnake, bat, animal, animals, beehive, swarm, gato, perro]
  - call-words:
      fact: a child
      phrases: [child, children, kid, baby, infant, toddler, newborn, month old, months old, nino, nina, bebe]
  - call-words: {fact: many casualties named, phrases: [mci, mass casualty, multiple casualty, multicasualty, mass cas]}
  - call-words:
      fact: several patients
      phrases: [multiple patients, multiple victims, multiple injuries, multiple injured, multiple people injured,
        multiple people down, many injured, several injured, several patients, numerous patients, numerous injured,
        dozens injured]
