# Complaints, injuries, drugs, devices and patients.
rules:
  # Calls named as medical, and medical alarms.
  - call-words:
      fact: a medical complaint
      phrases: [medical, medical aid, medical emergency, medical call, medical problem, unknown medical,
        unknown problem, md, emd, sick, sick person, sickness, ill, illness, unwell, not well, not feeling well,
        not feel well, not feeling good, not feel good, not feeling right, not doing well, not acting right,
        not acting normal, not himself, not herself, feeling bad, feels bad, feeling off, feels funny, symptom,
        episode, flare up of, complication, reaction, side effect, evaluation, checked out, medical clearance,
        needs to go to hospital, take to hospital, transport to hospital, go to er, to er, to ed, emergency room,
        enfermo, enferma, emergencia medica, aid response, aid call, medic response, ems call, ems response,
        medical incident, medical assist, medical response, sick call, sick unknown, general illness, maladies,
        unknown illness, low acuity, "1141", "11 41", nurse line, advice nurse, per doctor, sent by doctor,
        needs to seen, go to hospital, wants transport, ride to hospital, ill person, malo, mala, siente mal,
        to checked, wants checked, check patient]
  - call-words:
      fact: a medical alarm
      phrases: [medical alarm, medical alert, medic alert, life alert, lifealert, lifeline, life line, pendant,
        pendant alarm, medical pendant, panic pendant, help button, personal alarm, personal emergency, pers alarm,
        fall alarm, fall alert, fall detector, fall detection, medical alarm activation, bed alarm, pull cord,
        med alert, alert button, medical button, medical signal, medical panic, life call, lifecall, medical guardian,
        apple watch, voice contact, apnea alarm, monitor alarm, pump alarm]
  # Heart and breathing.
  - call-words:
      fact: a medical complaint
      phrases: [cardiac, cardiac arrest, arrest, full arrest, code blue, cpr, aed, compressions, rosc, no pulse,
        pulseless, pulse, heart, heart attack, heart rate, heartbeat, heart failure, stemi, nstemi, ami, angina, cp,
        c/p, chest pressure, chest tightness, tight chest, chest discomfort, palpitations, racing heart, afib, fib,
        flutter, svt, vtach, v tach, tachy, tachycardia, tachycardic, brady, bradycardia, arrhythmia, irregular, chf,
        blood pressure, hypertension, hypertensive, hypotension, hypotensive, htn, aneurysm, aaa, clot, blood clot,
        dvt, embolism, ekg, ecg, vitals, ataque, infarto, corazon, presion alta, coding, coded, asystole, vfib, v fib,
        stent, bypass surgery, chest heaviness, clutching chest, troponin, myocardial, infarction]
  - call-words:
      fact: a medical complaint
      phrases: [not breathing, no breathing, cannot breathe, cannot breath, unable to breathe, stopped breathing,
        short of breath, shortness of breath, trouble breathing, sob, s/o/b, dib, db, dyspnea, respiratory,
        respiratory distress, respiratory arrest, resps, respirations, agonal, apnea, apneic, gasping, wheezing,
        labored, winded, hyperventilating, asthma, copd, emphysema, pneumonia, croup, rsv, cough, coughing,
        congestion, phlegm, choking, choked, choke, airway, aspirated, aspiration, heimlich, turning blue, blue lips,
        cyanotic, hypoxic, hypoxia, low oxygen, low o 2, o 2 sat, sats, saturation, spo 2, desat, desatting,
        suffocating, smoke inhalation, inhaled smoke, inhalation, inhaled, no respira, no puede respirar, respirar,
        falta aire, asma, hard to breathe, cannot catch breath, out of breath, cannot get air, no air, sobs, low sat,
        stridor, retractions, breathless]
  - call-words:
      fact: breathing
      also: [a patient]
      phrases: [breathing, breathe, breath, breathing normally, breathing ok, conscious and breathing,
        awake and breathing]
  - call-words:
      fact: a difficulty
      phrases: [difficulty, trouble, problem, issue, hard time, hard, heavy, shallow, labored, rapid, slow, abnormal,
        barely, struggling to, ineffective, noisy, funny, weird]
  - word-pairing: {fact: a medical complaint, first: [a difficulty], then: [breathing], within: 1, eitherOrder: true}
  # Consciousness, nerves and mind.
  - call-words:
      fact: a medical complaint
      phrases: [unconscious, not conscious, semi conscious, semiconscious, consciousness, unresponsive,
        not responsive, non responsive, not responding, barely responsive, not alert, not awake, not waking, not wake,
        cannot wake, unable to wake, hard to wake, unarousable, passed out, pass out, passing out, blacked out,
        blackout, faint, fainted, syncope, syncopal, near syncope, presyncope, loc, aloc, ams, altered,
        altered mental, mental status, confused, confusion, disoriented, incoherent, delirious, delirium, lethargic,
        lethargy, listless, drowsy, groggy, limp, lifeless, slumped, slumped over, slumper, man down, woman down,
        person down, male down, female down, subject down, patient down, found down, down and out, coma, in and out,
        out of it, inconsciente, desmayo, desmayado, desmayada, no responde, no despierta, unresponsiveness,
        down person, unknown down, body on ground, not moving or breathing, dazed, stupor, obtunded, gcs]
  - call-words:
      fact: a medical complaint
      phrases: [stroke, cva, tia, cerebrovascular accident, facial droop, droop, drooping, slurred, slurring, speech,
        aphasia, cannot speak, cannot talk, unable to speak, numb, numbness, tingling, paralysis, paralyzed,
        one sided, left sided, right sided, seizure, seize, convulsion, convulsing, postictal, post ictal, epilepsy,
        epileptic, grand mal, fitting, shaking, shaky, tremor, twitching, foaming, dizzy, dizziness, vertigo,
        lightheaded, light headed, woozy, unsteady, weak, weakness, fatigue, malaise, cannot walk, unable to walk,
        cannot move, unable to move, cannot stand, unable to stand, vision, blurry, blurred, blind, migraine,
        convulsiones, mareado, mareada, mareo, debil, derrame cerebral]
  - call-words:
      fact: a medical complaint
      phrases: [psych, psychiatric, psychotic, psychosis, mental, mental health, behavioral, abnormal behavior,
        "5150", crisis, anxiety, anxious, panic, panic attack, hallucinating, hallucination, hearing voices, paranoid,
        delusional, manic, bipolar, schizophrenic, schizophrenia, depressed, depression, agitated, hysterical, ptsd,
        nervous breakdown, insomnia]
  - call-words:
      fact: a medical complaint
      also: [violence]
      phrases: [suicide, suicidal, si, suicide attempt, "1056", "1056 a", "10 56", self harm, self inflicted,
        kill himself, kill herself, kill self, harm himself, harm herself, hurt himself, hurt herself, cut wrist,
        slit wrist, hanged, hung himself, hung herself, hanging himself, found hanging, wants to die]
  - call-words:
      fact: a medical complaint
      phrases: [dead body, deceased, death, died, dying, doa, obvious death, expired, passed away, cold and stiff,
        cold to touch, rigor, lividity, found dead, dead person, "1054", "10 54", "1144", "11 44", hospice, dnr,
        muerto, muerta]
  # Belly, blood, infection and long illness.
  - call-words:
      fact: a medical complaint
      phrases: [abdominal, nausea, nauseous, nauseated, vomit, vomiting, emesis, throwing up, threw up, puking,
        dry heaving, n/v, n/v/d, nv, nvd, diarrhea, constipated, constipation, bowel, stool, rectal, gi, gi bleed,
        ulcer, hernia, gallbladder, gall bladder, gallstone, kidney, kidney stone, renal, liver, cirrhosis, jaundice,
        bladder, urine, urinate, urinating, urination, urinary, uti, cannot pee, incontinent, bloated, distended,
        indigestion, heartburn, reflux, food poisoning, not eating, not drinking, cannot eat, cannot swallow,
        swallowing, dehydrated, dehydration, failure to thrive, ftt, malnourished, vomito, vomitando, diarrea]
  - call-words:
      fact: a medical complaint
      phrases: [diabetic, diabetes, blood sugar, sugar, low sugar, high sugar, glucose, hypoglycemia, hypoglycemic,
        hyperglycemia, hyperglycemic, dka, insulin, insulin shot, flu shot, fever, febrile, high temp, temperature of,
        chills, shivering, sweating, sweaty, diaphoretic, clammy, pale, flu, influenza, covid, corona, virus,
        infection, infected, sepsis, septic shock, mrsa, shingles rash, abscess, bed sore, bedsore, rash, hives,
        itching, swelling, swollen, edema, gout, allergic, allergy, anaphylaxis, anaphylactic, cancer, chemo,
        chemotherapy, tumor, dialysis, sickle cell, anemic, abnormal labs, lab values, critical labs, potassium,
        sodium, hemoglobin, surgery, post op, postop, transplant, stitches, incision, heat stroke, heatstroke,
        heat exhaustion, heat exposure, cold exposure, overheated person, hypothermia, hypothermic, frostbite,
        in shock, fiebre, azucar, diabetico, alergia, sugar crashed, blood sugar crashed, pressure crashed,
        cortisone shot, covid shot, tetanus shot, allergy shot, epi shot, steroid shot, shot up, shooting up,
        trapped gas, gas pain, passing gas, throat closing, throat swelling, tongue swelling, lockjaw, burning up,
        back went out, threw out back, bad back, back problem, back issue, leg gave out, legs gave out, knee gave out,
        gave out, giving out, popped out, pinched nerve, low flow, lab results, abnormal, low blood pressure,
        high blood pressure, blood pressure high, blood pressure low, low pulse, cellulitis, lupus, hiv, tb, strep,
        measles, norovirus, c diff, jaundiced, emaciated, not sleeping, cannot sleep, unable to care for self,
        cannot care for self, declining, deteriorating, pallor, ashen, dusky, mottled, gray color, feverish,
        hot and cold, cold sweats, body aches, runny nose, sinus, hiccups, drooling, gagging, retching, gurgling,
        snoring respirations, staring, blank stare, eyes rolled back, eyes rolling, not making sense, acting strange,
        acting weird, acting funny, unable to talk, moaning, groaning, writhing, doubled over]
      endings: [itis, osis, emia, algia, ectomy, otomy, ostomy, pathy, plegia, pnea, cardia, rrhea, rrhage, uria,
        phagia, thorax, oscopy, plasty, paresis, noma]
  - call-words:
      fact: a medical complaint
      phrases: [pregnant, pregnancy, preg, labor, in labor, contractions, water broke, water broken, water breaking,
        childbirth, giving birth, birth, crowning, delivering baby, baby coming, having baby, miscarriage,
        miscarrying, ob, maternity, postpartum, preeclampsia, vaginal, embarazada, parto, umbilical, umbilical cord,
        placenta, baby out, baby born, newborn delivered, breech, weeks along, due date, ectopic, c section, spotting,
        menstrual]
  - call-words:
      fact: a medical complaint
      phrases: [rxn, anaphylactic shock, angioedema, ascites, atrial, bigeminy, bowel obstruction, sbo, bells palsy,
        cerebral palsy, catatonic, cellulitis, colic, crohns, cyst, delirium tremens, dysrhythmia, effusion,
        electrolyte, embolus, encephalopathy, esrd, ckd, gangrene, gastro, stomach flu, stomach bug, heart block,
        hematemesis, hemoptysis, hemorrhoid, hyperthermia, impaction, ischemic, lesion, melena, neuro, neurological,
        deficit, orthostatic, pulmonary, pleurisy, prolapse, prostate, urinary retention, spitting up, thyroid,
        varicose, vasovagal, vagal, whooping, wound care, bandage, dressing change, staples, sutures, lymphoma,
        terminally ill, end of life, comfort care, off meds, out of meds, out of medication, wrong medication,
        missed dialysis, missed dose, double dose, adverse, overmedicated, sedated, alcohol poisoning, hbd, hungover,
        passed blood, coughing blood, cannot urinate, cannot see straight, cannot feel, cannot think, cannot function,
        unable to ambulate, not ambulatory, non ambulatory, immobile, non verbal, nonverbal, not speaking,
        not talking, not moving at all, no response from patient, will not respond, will not stop crying,
        inconsolable, excessive sleeping, sleeping a lot, very sleepy, sleepy, exhausted, exhaustion,
        loss of appetite, no appetite, weight loss, memory loss, off balance, equilibrium, wobbly, room spinning,
        seeing spots, ringing in ears, pins and needles, stiff neck, stiff, rigid, jerking, spasming, convulsive,
        aura, flushed, turning purple, going blue, turned blue, yellow skin, pus, inflamed, inflammation, redness,
        upset stomach, queasy, sick to stomach, heavy chest, pressure in chest, tightness, fluttering, heart pounding,
        skipping beats, racing pulse, bpm, low bs, high bs, hypo, hyper, gravely disabled, danger to self, emotional,
        distraught, meltdown, edp, mentally ill, acting erratic, erratic behavior, high on, tweaking, stoned,
        nodding off, needle in arm, environmental emergency, traumatic injury, penetrating]
  - call-words:
      fact: a medical complaint
      phrases: [overdose, overdosed, od, oded, o/d, poisoning, poisoned, ingested, ingestion, swallowed, drank,
        took too many, took too much, too many pills, intoxicated, intox, intoxication, drunk, etoh, inebriated,
        under influence, withdrawal, detox, dts, narcan, naloxone, shots of, sobredosis, borracho]
  - call-words:
      fact: a medical complaint
      also: [drowning]
      phrases: [drown, drowning, drowned, near drowning, ahogando, ahogado]
  - call-words: {fact: a medical complaint, also: [a collapse], phrases: [collapse, collapsed]}
  - call-words:
      fact: a drug
      also: [a patient]
      phrases: [drug, drugs, pills, medication, meds, medicine, prescription, alcohol, vodka, whiskey, heroin,
        fentanyl, fent, meth, methamphetamine, cocaine, crack, opioid, opiate, oxy, oxycodone, oxycontin, percocet,
        vicodin, norco, morphine, methadone, suboxone, xanax, ativan, valium, benzo, ambien, tylenol, acetaminophen,
        ibuprofen, advil, aspirin, benadryl, marijuana, cannabis, thc, edibles, mushrooms, lsd, ecstasy, ketamine,
        nitro, nitroglycerin, epipen, epi pen, epi, inhaler, nebulizer, albuterol, blood thinner, thinners, coumadin,
        warfarin, eliquis, xarelto, plavix, metformin, gabapentin, seroquel, trazodone, antibiotics, pastillas]
      endings: [azepam, olol, opril, statin, cillin, mycin, codone, oxetine]
  - call-words:
      fact: a medical device
      also: [a medical complaint]
      phrases: [catheter, cath, foley, feeding tube, g tube, peg tube, ng tube, trach, picc, picc line, iv, iv line,
        central line, fistula, shunt, colostomy, ostomy, pacemaker, defibrillator, defib, icd, aicd, lvad, ventilator,
        vent alarm, cpap, bipap, oxygen, o 2, concentrator, insulin pump, wound vac]
  # Injuries.
  - call-words:
      fact: pain
      phrases: [pain, painful, ache, aching, hurts, hurting, sore, soreness, cramp, cramping, spasm, discomfort,
        tender, throbbing, agony, headache, h/a, backache, stomachache, toothache, earache, bellyache, sciatica,
        dolor, duele]
  - call-words: {fact: pain, phrases: [back pain, back hurts, side pain, shoulder pain]}
  - call-words:
      fact: an injury
      phrases: [wound, wounded, trauma, traumatic, bleeding, bleed, bled, blood, bloody, hemorrhage, hemorrhaging,
        nosebleed, nose bleed, epistaxis, laceration, lacerated, gash, abrasion, scrape, skin tear, avulsion,
        puncture wound, impaled, amputation, amputated, tourniquet, bruise, bruised, contusion, hematoma, goose egg,
        concussion, head strike, hit head, struck head, bumped head, knocked out, fracture, broken bone, dislocated,
        dislocation, sprain, sprained, twisted, deformity, scalded, scald, blister, chemical burn, electrocuted,
        electrocution, shocked, electrical shock, struck by lightning, bite, bitten, bit by, dog bite, snakebite,
        mauled, sting, stung, bee sting, bucked off, thrown from, trampled, gored, foreign body, foreign object,
        fish hook, chainsaw, table saw, nail gun, industrial accident, work accident, herido, herida, lastimado,
        sangre, sangrando, quemadura, golpe, bump on, lump on, lump, black eye, split lip, missing finger,
        missing thumb, degloved, crush injury, rolled ankle, splashed in eyes, splashed in face, in eye, cut himself,
        cut herself, cut self, deep cut, small cut, large cut, bad cut, sliced, spider bite, insect bite, cat bite,
        burn victim, whiplash, sprains, pulled muscle, torn, tore, shoulder injury, back injury, broken shoulder,
        broke back, broken back, dislocated shoulder, crushed, smashed finger, stepped on nail, stepped on glass,
        out of socket, out of joint, jammed finger, slammed in door]
  - call-words: {fact: the word burn, phrases: [burn, burned, burnt]}
  - call-words:
      fact: an injury
      phrases: [burns, degree burn, got burned, burned self, burned himself, burned herself, burn injury, burn patient]
  - word-pairing:
      fact: a smell of burning
      first: [the word burn]
      then: [an odor]
      within: 1
      eitherOrder: true
      hides: [the word burn]
  - inference: {fact: an injury, all: [the word burn], any: [a body part, a patient, a child]}
  - inference:
      fact: open burning
      all: [the word burn]
      unless: [a body part, a patient, a child, house wiring, an appliance, cooking, a vehicle, a building]
  - inference:
      fact: an electrical fault
      all: [the word burn]
      any: [house wiring, an appliance]
      unless: [a body part, a patient, cooking]
  - call-words: {fact: the word injury, also: [an injury], phrases: [injury, injured, hurt, harm, lesionado]}
  - call-words:
      fact: the word medical
      phrases: [medical, medical problem, medical need, medical attention, ill, illness]
  - word-pairing: {fact: pain, first: [a body part], then: [pain], within: 0, hides: [pain]}
  - word-pairing: {fact: an injury, first: [a body part], then: [arcing], within: 3, eitherOrder: true, hides: [arcing]}
  - call-words:
      fact: nobody hurt
      phrases: [uninjured, unhurt, unharmed, noninjury, not need ambulance, no ambulance, no ems, not ill,
        property damage only]
  - call-words: {fact: injuries unknown, phrases: [unknown injury, injury unknown]}
  - call-words:
      fact: a fall
      phrases: [fall, fell, fallen, falling, glf, ground level fall, mechanical fall, slip and fall, trip and fall,
        slipped, tripped, slid, slid out of, tumbled, stumbled, took spill, took tumble, lost balance,
        rolled out of bed, rolled off, on floor, cannot get up, unable to get up, not get up, cayo, caida, fall down,
        fell down, gl fall, fallen down, found on floor, down on floor, off ladder, face plant, faceplant, fall victim]
  - call-words:
      fact: a fall
      phrases: [lying on ground, laying on ground, found on ground, lying in, laying in, lying on, laying on]
  - word-pairing: {fact: a fall, first: [a person, a patient, an age], then: [down], within: 0}
  - call-words:
      fact: a body part
      phrases: [head, forehead, scalp, skull, face, facial, eye, ear, nose, mouth, lip, tongue, tooth, teeth, jaw,
        chin, throat, neck, chest, rib, breast, lung, stomach, belly, tummy, flank, groin, pelvis, pelvic, hip, spine,
        spinal, lower back, upper back, tailbone, arm, elbow, wrist, hand, finger, thumb, leg, thigh, femur, knee,
        shin, ankle, foot, toe, skin, collarbone, clavicle, testicle, extremity, muscle, joint, cabeza, pecho,
        estomago, espalda, pierna, brazo, cadera, palm, heel, calf muscle, forearm, eyebrow, cheek, buttock, butt,
        abs, gut, pinky, toenail, fingertip, penis, rectum, vagina, uterus, bone, sternum, torso, low back, mid back]
  - call-words:
      fact: a bodily feeling
      phrases: [sensation, feeling, urination, urinating, urinate, when peeing, in chest, in stomach, in throat,
        in eyes]
  - call-words:
      fact: a medical complaint
      also: [a bodily feeling]
      phrases: [urination, urinating, in chest, in stomach, in throat, in eyes]
  - word-pairing: {fact: an injury, first: [damage], then: [a body part], within: 2, eitherOrder: true}
  - word-pairing: {fact: caught by a limb, first: [a body part], then: [stuck, trapped], within: 1}
  # Who the patient is.
  - call-words:
      fact: a patient
      phrases: [patient, elderly, geriatric, pediatric, victim, conscious, awake, alert and oriented, a/o, aox, c/a/b,
        cab, cb, c/b, complains of, complaining of, chief complaint, history, history of, nurse, rn, caregiver,
        caretaker, doctor, wheelchair, walker, bedridden, bed bound, bariatric, priority symptoms, paciente, anos,
        dementia, alzheimers, parkinsons, ms patient, quadriplegic, paraplegic, amputee, obese, subscriber, on oxygen,
        lbs, pounds, age, aged, dx, diagnosed, s/p, alert, responsive, oriented]
  - call-words:
      fact: an age
      also: [a patient]
      phrases: [yof, yom, yo, y/o, y/o/f, y/o/m, y/f, y/m, yf, ym, year old, year female, year male, yoa, y o, yowf,
        yowm, yobf, yobm, mof, month old, week old, s female, s male, elderly female, elderly male, elderly woman,
        elderly man, anos]
  - call-words:
      fact: a person
      phrases: [man, woman, male, female, person, people, someone, somebody, subject, adult, juvenile, teen, teenager,
        boy, girl, child, kid, baby, infant, toddler, lady, gentleman, guy, husband, wife, spouse, mother, mom,
        father, dad, son, daughter, brother, sister, grandmother, grandma, grandfather, grandpa, grandson,
        granddaughter, aunt, uncle, friend, boyfriend, girlfriend, roommate, neighbor, resident, residents, tenant,
        guest, customer, employee, coworker, worker, student, inmate, client, transient, homeless, homeowner, hombre,
        mujer, senor, senora, esposo, esposa, hijo, hija, mama, papa, abuela, abuelo, vecino, he, she, him, cousin,
        niece, nephew, partner, visitor, passenger, rider, player, hiker, owner, rancher, farmer, kids]
  - call-words: {fact: a figure, endings: ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"]}
  - call-words: {fact: a sex, phrases: [m, f, male, female]}
  - word-pairing: {fact: an age, first: [a figure], then: [a sex], within: 0}
  - word-pairing: {fact: an age, first: [a sex], then: [a figure], within: 0}
  - inference: {fact: a patient, all: [an age]}
  - call-words:
      fact: a welfare check
      phrases: [welfare check, check welfare, check on welfare, wellness check, well being check, wellbeing check,
        not answering, not been seen, not heard from, not seen in days]
  - call-words:
      fact: an ambulance alone
      phrases: [medf, code 2, code two, c 2, ambulance only, ems only, no lights, no sirens, no lights and sirens,
        non emergency, non emergent, nonemergency, non urgent, routine transport, interfacility, inter facility, ift,
        bls transport, bls transfer, direct admit]
  - call-words: {fact: a transfer, phrases: [transfer, transport, send out, sent out]}
  - call-words:
      fact: a life threat
      phrases: [code 3, code three, cpr, cardiac arrest, not breathing, unresponsive, unconscious, stroke, stemi,
        choking, agonal]
