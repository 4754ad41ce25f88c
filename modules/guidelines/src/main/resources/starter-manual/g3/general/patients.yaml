# Who the patient is, and what kind of response is wanted.
rules:
  - call-words:
      fact: a patient
      phrases: [patient, elderly, geriatric, pediatric, victim, conscious, awake, alert and oriented, a/o, aox, c/a/b,
        cab, cb, c/b, complains of, complaining of, history, history of, nurse, rn, caregiver, caretaker, doctor,
        wheelchair, walker, bedridden, bed bound, bariatric, priority symptoms, paciente, anos, dementia, alzheimers,
        parkinsons, ms patient, quadriplegic, paraplegic, amputee, obese, subscriber, on oxygen, lbs, pounds, age, aged,
        dx, diagnosed, s/p, alert, responsive, oriented, senior citizen, elder, older male, older female, older man,
        older woman, older adult, older person, old man, old woman, old lady, elderly person, octogenarian, neonate,
        peds patient, inpatient, outpatient, lvn, lpn, cna, physician, doc, nurse practitioner, home health, care giver,
        care provider, aide, therapist, chiropractor, hospital bed, power chair, powerchair, rollator, hoyer, bedbound,
        homebound, disabled person, handicapped, invalid, special needs, caox, cao, vital signs, suffering,
        suffering from, suffered, experiencing, presenting, and ox, patients, victims, patients now]
  - call-words:
      fact: an age
      also: [a patient]
      phrases: [yof, yom, yo, y/o, y/o/f, y/o/m, y/f, y/m, yf, ym, year old, year female, year male, yoa, y o, yowf,
        yowm, yobf, yobm, mof, month old, week old, s female, s male, elderly female, elderly male, elderly woman,
        elderly man, anos, years of age, year old male, year old female, y old, year man, year woman, year boy,
        year girl, y male, y female, teenage male, teenage female, in 20s, in 30s, in 40s, in 50s, in 60s, in 70s,
        in 80s, in 90s, twenties, thirties, forties, fifties, sixties, seventies, eighties, nineties]
  - call-words:
      fact: a person
      phrases: [man, woman, male, female, person, people, someone, somebody, subject, adult, juvenile, teen, teenager,
        boy, girl, child, kid, baby, infant, toddler, lady, gentleman, guy, husband, wife, spouse, mother, mom, father,
        dad, son, daughter, brother, sister, grandmother, grandma, grandfather, grandpa, grandson, granddaughter, aunt,
        uncle, friend, boyfriend, girlfriend, roommate, neighbor, resident, residents, tenant, guest, customer,
        employee, coworker, worker, student, inmate, client, transient, homeless, homeowner, hombre, mujer, senor,
        senora, esposo, esposa, hijo, hija, mama, papa, abuela, abuelo, vecino, he, she, cousin, niece, nephew, partner,
        visitor, passenger, rider, player, hiker, owner, rancher, farmer, kids, individual, citizen, occupant, youth,
        adolescent, men, women, parent, grandparent, grandchild, granny, nana, stepdad, stepmom, stepson, fiance,
        fiancee, relative, family member, housemate, bystander, patron, shopper, staff member, teacher, athlete, runner,
        golfer, prisoner, arrestee, detainee, suspect, veteran, himself, herself, myself, hubby, bf, gf, dtr, muchacho,
        muchacha, hermano, hermana, amigo, amiga, persona, landowner, teens, campers, gramps, grampa, gramma, grammy,
        grandad, granddad, papaw, mamaw, pawpaw, meemaw]
  - call-words: {fact: a sex, phrases: [m, f, male, female]}
  - word-pairing: {fact: an age, first: [a figure], then: [a sex], within: 0}
  - word-pairing: {fact: an age, first: [a sex], then: [a figure], within: 0}
  - inference: {fact: a patient, all: [an age]}
  - call-words:
      fact: a welfare check
      phrases: [welfare check, check welfare, check on welfare, wellness check, wellbeing check, not answering,
        not been seen, not heard from, not seen in days, welfare, wellbeing, well person check, check on, not seen for,
        not answer door, no answer at door, mail piling up, "911 hang up", "911 hangup", open line,
        calling out for help, cries for help, well check, check well]
  - call-words:
      fact: an ambulance alone
      phrases: [medf, code 2, code two, c 2, ambulance only, ems only, no lights, no sirens, no lights and sirens,
        non emergency, non emergent, nonemergency, non urgent, routine transport, interfacility, inter facility, ift,
        bls transport, bls transfer, direct admit, ambulance alone, medic only, transport only, no fire needed,
        no fire response, no fd, without lights, cold response, routine, code ii, non emergency transport,
        facility transfer, facility transport, inter facility transfer, hospital transfer, scheduled transport,
        medical facility call, facility scene call, medical facility scene call, no lights or sirens,
        no lights or siren, ambulance no fire, medical facility response]
  - call-words: {fact: a transfer, phrases: [transfer, transport, send out, sent out]}
  - call-words:
      fact: a life threat
      phrases: [code 3, code three, cpr, cardiac arrest, not breathing, unresponsive, unconscious, stroke, stemi,
        choking, agonal, not responding, not conscious, no pulse, pulseless, stopped breathing, cannot breathe,
        turning blue, gasping, not waking, not wake, full arrest, code blue, cannot find pulse]
  # Too common to decide anything, but enough for a guess when nothing else fits.
  - call-words:
      fact: a hint of illness
      phrases: [since, sudden, suddenly, woke up, feel, felt, severe, unable, cannot, turning, took, taking, taken,
        lost, distress, emergency, ouch, back, side]
  - call-words: {fact: someone spoken of, phrases: [him, them]}
  - call-words: {fact: lifeless, phrases: [not moving]}
  - word-pairing: {fact: someone not moving, first: [a person, a child, a patient, a fall], then: [lifeless], within: 2}
