# Medical complaints as callers and dispatchers put them.
rules:
  # Calls named as medical, and medical alarms.
  - call-words:
      fact: a medical complaint
      phrases: [medical, medical aid, medical emergency, medical call, medical problem, unknown medical,
        unknown problem, md, sick, sick person, sickness, ill, illness, unwell, not well, not feeling well,
        not feel well, not feeling good, not feel good, not feeling right, not doing well, not acting right,
        not acting normal, not himself, not herself, feeling bad, feels bad, feeling off, feels funny, symptom,
        flare up of, complication, side effect, medical clearance, needs to go to hospital, take to hospital,
        transport to hospital, go to er, to er, to ed, emergency room, enfermo, enferma, emergencia medica,
        aid response, aid call, medic response, ems call, ems response, medical incident, medical response, sick call,
        sick unknown, general illness, maladies, unknown illness, low acuity, "1141", "11 41", nurse line, advice nurse,
        per doctor, sent by doctor, needs to seen, go to hospital, wants transport, ride to hospital, ill person,
        siente mal, check patient, medical aide, medical aids, medical aid call, medical issue, medical condition,
        medical event, medical episode, medical evaluation, medical transport, medical help, medical distress,
        medical complaint, medical check, medical nature, unknown medical aid, unknown type medical, sick party,
        sick patient, sick case, ill call, ill subject, general sickness, general weakness, generalized weakness,
        general malaise, feeling weak, feels weak, weak and, and weak, too weak, feeling ill, feeling sick,
        feeling unwell, not feeling too good, not feel right, health problem, health issue, health emergency,
        health concern, ems incident, ems emergency, ems run, als call, bls call, als response, bls response,
        als emergency, bls emergency, aid emergency, aid unit, first responder call, ambulance call, person in distress,
        patient assessment, patient evaluation, needs hospital, needs er, needs doctor, wants to go to hospital,
        adverse reaction, medication reaction, drug reaction, bad reaction, reaction to, med reaction, pandemic,
        contagious, infectious, no priority symptoms, healthcare admission, air medical, medevac]
  - call-words:
      fact: a medical alarm
      phrases: [medical alarm, medical alert, medic alert, life alert, lifealert, lifeline, life line, pendant,
        pendant alarm, medical pendant, panic pendant, help button, personal alarm, personal emergency, pers alarm,
        fall alarm, fall alert, fall detector, fall detection, medical alarm activation, bed alarm, pull cord,
        med alert, alert button, medical button, medical signal, medical panic, life call, lifecall, medical guardian,
        apple watch, apnea alarm, monitor alarm, medical alert alarm, medical alert activation, medical alarm company,
        medical pendant alarm, pendant activation, alert pendant, help pendant, lifeline alarm, lifeline activation,
        life alert alarm, life alert activation, life line alarm, medic alarm, ems alarm, alarm medical,
        emergency pendant, emergency button, call button, panic button, panic alarm, personal medical, personal help,
        help alarm, emergency alarm, lifestation, life station, mobilehelp, mobile help, connect america,
        medical monitoring, fall sensor, fall pendant, aed alarm, medical device alarm, no voice contact, nurse call]
  # Heart and breathing.
  - call-words:
      fact: a medical complaint
      phrases: [cardiac, cardiac arrest, full arrest, code blue, cpr, aed, compressions, rosc, no pulse, pulseless,
        pulse, heart, heart attack, heart rate, heartbeat, heart failure, stemi, nstemi, ami, angina, cp, c/p,
        chest pressure, chest tightness, tight chest, chest discomfort, palpitations, racing heart, afib, fib, svt,
        vtach, v tach, tachy, tachycardia, tachycardic, bradycardia, arrhythmia, chf, blood pressure, hypertension,
        hypertensive, hypotension, hypotensive, htn, aneurysm, aaa, clot, blood clot, dvt, embolism, ekg, ecg, vitals,
        ataque, infarto, corazon, presion alta, coding, coded, asystole, vfib, v fib, stent, bypass surgery,
        chest heaviness, clutching chest, troponin, myocardial, infarction, hart attack, heart attach, heart tack,
        short of breadth, shortness of breadth]
  - call-words:
      fact: a medical complaint
      phrases: [not breathing, no breathing, cannot breathe, cannot breath, unable to breathe, stopped breathing,
        short of breath, shortness of breath, trouble breathing, sob, s/o/b, dib, dyspnea, respiratory,
        respiratory distress, respiratory arrest, resps, respirations, agonal, apnea, apneic, gasping, wheezing,
        labored, winded, hyperventilating, asthma, copd, emphysema, pneumonia, croup, rsv, cough, coughing, phlegm,
        choking, choked, choke, airway, aspirated, aspiration, heimlich, turning blue, blue lips, cyanotic, hypoxic,
        hypoxia, low oxygen, low o 2, o 2 sat, sats, saturation, spo 2, desat, desatting, suffocating, smoke inhalation,
        inhaled smoke, inhalation, inhaled, no respira, no puede respirar, respirar, falta aire, asma, hard to breathe,
        cannot catch breath, out of breath, cannot get air, no air, sobs, low sat, stridor, retractions, breathless,
        short of air, shortness of air, soa, need air, needs air, cannot get enough air, cct, critical care transport,
        critical care, balloon pump, heart pump, impella, ecmo]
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
      phrases: [unconscious, not conscious, semi conscious, semiconscious, consciousness, unresponsive, not responsive,
        non responsive, not responding, barely responsive, not alert, not awake, not waking, not wake, cannot wake,
        unable to wake, hard to wake, unarousable, passed out, pass out, passing out, blacked out, faint, fainted,
        syncope, syncopal, near syncope, presyncope, loc, aloc, ams, altered, altered mental, mental status, confused,
        confusion, disoriented, incoherent, delirious, delirium, lethargic, lethargy, listless, drowsy, groggy,
        lifeless, slumped, slumped over, slumper, woman down, person down, male down, female down, subject down,
        patient down, found down, down and out, coma, out of it, inconsciente, desmayo, desmayado, desmayada,
        no responde, no despierta, unresponsiveness, down person, unknown down, body on ground, not moving or breathing,
        dazed, stupor, obtunded, gcs, man down]
  - call-words:
      fact: a medical complaint
      phrases: [stroke, cva, tia, cerebrovascular accident, facial droop, slurred, slurring, aphasia, cannot speak,
        cannot talk, unable to speak, numb, numbness, tingling, paralysis, paralyzed, one sided, left sided,
        right sided, seizure, seize, convulsion, convulsing, postictal, post ictal, epilepsy, epileptic, grand mal,
        shaky, tremor, twitching, dizzy, dizziness, vertigo, lightheaded, light headed, woozy, unsteady, weakness,
        fatigue, malaise, cannot walk, unable to walk, cannot move, unable to move, cannot stand, unable to stand,
        blurry, blurred, migraine, convulsiones, mareado, mareada, mareo, debil, derrame cerebral]
  - call-words:
      fact: a medical complaint
      phrases: [psych, psychiatric, psychotic, psychosis, mental, mental health, behavioral, abnormal behavior, "5150",
        anxiety, anxious, panic attack, hallucinating, hallucination, hearing voices, paranoid, delusional, manic,
        bipolar, schizophrenic, schizophrenia, depressed, depression, agitated, hysterical, ptsd, nervous breakdown,
        insomnia]
  - call-words:
      fact: a medical complaint
      also: [violence]
      phrases: [suicide, suicidal, si, suicide attempt, 1056, 1056 a, 10 56, self harm, self inflicted, kill himself,
        kill herself, kill self, harm himself, harm herself, hurt himself, hurt herself, cut wrist, slit wrist, hanged,
        hung himself, hung herself, hanging himself, found hanging, wants to die, attempted suicide, suicide threat,
        threatening suicide, take own life, end life, end it all, kill myself, hurt myself, cutting wrists,
        cutting self, cutting herself, cutting himself, noose, ligature, attempted hanging, self injury, gas on himself,
        gas on herself, gasoline on himself, gasoline on herself, doused self, doused himself, doused herself,
        gas on self, gasoline on self]
  - call-words:
      fact: a medical complaint
      phrases: [dead body, deceased, death, doa, obvious death, passed away, cold and stiff, cold to touch, rigor,
        lividity, found dead, dead person, "1054", "10 54", "1144", "11 44", hospice, dnr, muerto, muerta,
        expected death, unattended death, dead on arrival, decedent, corpse, body found, found body, decomposed,
        decomposing, decomp, code black, "10 55", "1055", beyond help, pronouncement, morgue, not alive, thinks dead,
        appears dead, looks dead, he dead, she dead, male dead, female dead, coroner case, coroners case]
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
      phrases: [diabetic, diabetes, blood sugar, low sugar, high sugar, glucose, hypoglycemia, hypoglycemic,
        hyperglycemia, hyperglycemic, dka, insulin, insulin shot, flu shot, fever, febrile, chills, shivering, sweating,
        sweaty, diaphoretic, clammy, flu, influenza, covid, virus, infection, infected, sepsis, septic shock, mrsa,
        shingles rash, abscess, bed sore, bedsore, rash, hives, itching, swelling, swollen, edema, gout, allergic,
        allergy, anaphylaxis, anaphylactic, cancer, chemo, chemotherapy, tumor, dialysis, sickle cell, anemic,
        abnormal labs, lab values, critical labs, hemoglobin, post op, postop, transplant, stitches, incision,
        heat stroke, heatstroke, heat exhaustion, heat exposure, cold exposure, overheated person, hypothermia,
        hypothermic, frostbite, in shock, fiebre, azucar, diabetico, alergia, sugar crashed, blood sugar crashed,
        pressure crashed, cortisone shot, covid shot, tetanus shot, allergy shot, epi shot, steroid shot, trapped gas,
        gas pain, passing gas, throat closing, throat swelling, tongue swelling, lockjaw, back went out, threw out back,
        bad back, back problem, back issue, leg gave out, legs gave out, knee gave out, pinched nerve, lab results,
        low blood pressure, high blood pressure, blood pressure high, blood pressure low, low pulse, cellulitis, lupus,
        hiv, strep, measles, norovirus, c diff, jaundiced, emaciated, not sleeping, cannot sleep,
        unable to care for self, cannot care for self, pallor, ashen, dusky, mottled, feverish, hot and cold,
        cold sweats, body aches, runny nose, sinus, hiccups, drooling, gagging, retching, snoring respirations,
        blank stare, eyes rolled back, eyes rolling, not making sense, acting strange, acting weird, acting funny,
        unable to talk, moaning, groaning, writhing, doubled over, no puede caminar, no puede hablar, no se mueve,
        ataque epileptico, embolia, desmayarse, tos, gripe, calentura, escalofrios, hinchado, hinchada, ansiedad,
        presion, presion baja, ahoga, atragantado, envenenado, intoxicado, sangrado, desorientado, confundido,
        dificultad, pale, shaking, foaming, gurgling, limp, weak, gray color, high temp, crowning, intoxicated,
        inebriated, etoh, intox, staggering, frothing, trembling, wheezy]
      endings: [itis, osis, emia, algia, ectomy, otomy, ostomy, pathy, plegia, pnea, cardia, rrhea, rrhage, uria,
        phagia, thorax, oscopy, plasty, paresis, noma]
  - call-words:
      fact: a medical complaint
      phrases: [pregnant, pregnancy, preg, in labor, contractions, water broke, water broken, water breaking,
        childbirth, giving birth, birth, delivering baby, baby coming, having baby, miscarriage, miscarrying, ob,
        maternity, postpartum, preeclampsia, vaginal, embarazada, parto, umbilical, umbilical cord, placenta, baby out,
        baby born, newborn delivered, breech, weeks along, due date, ectopic, c section, menstrual, in labour,
        active labor, labor pains, preterm, going into labor, went into labor, trimester, gestation, gestational,
        weeks pregnant, months pregnant, gravida, eclampsia, obstetric, obstetrics, obgyn, gyn, gynecological, ovarian,
        ovary, cervix, uterine, fetal, fetus, stillborn, stillbirth, midwife, urge to push, imminent delivery,
        imminent birth, home birth, gave birth, delivered baby, amniotic, mucus plug, post partum, abortion, menses,
        heavy period, child birth, birth control]
  - call-words:
      fact: a medical complaint
      phrases: [rxn, anaphylactic shock, angioedema, ascites, atrial, bigeminy, bowel obstruction, sbo, bells palsy,
        cerebral palsy, catatonic, cellulitis, colic, crohns, cyst, delirium tremens, dysrhythmia, effusion,
        electrolyte, embolus, encephalopathy, esrd, ckd, gangrene, gastro, stomach flu, stomach bug, heart block,
        hematemesis, hemoptysis, hemorrhoid, hyperthermia, impaction, ischemic, lesion, melena, neuro, neurological,
        orthostatic, pulmonary, pleurisy, prolapse, prostate, urinary retention, spitting up, thyroid, varicose,
        vasovagal, vagal, whooping, wound care, bandage, dressing change, sutures, lymphoma, terminally ill,
        end of life, comfort care, off meds, out of meds, out of medication, wrong medication, missed dialysis,
        missed dose, double dose, adverse, overmedicated, sedated, alcohol poisoning, hungover, passed blood,
        coughing blood, cannot urinate, cannot see straight, cannot feel, cannot think, cannot function,
        unable to ambulate, not ambulatory, non ambulatory, non verbal, nonverbal, not speaking, not talking,
        not moving at all, no response from patient, will not respond, will not stop crying, inconsolable,
        excessive sleeping, exhaustion, loss of appetite, no appetite, weight loss, memory loss, off balance,
        equilibrium, room spinning, seeing spots, ringing in ears, pins and needles, stiff neck, jerking, spasming,
        convulsive, aura, turning purple, going blue, turned blue, yellow skin, pus, inflamed, inflammation, redness,
        upset stomach, queasy, sick to stomach, heavy chest, pressure in chest, tightness, fluttering, heart pounding,
        skipping beats, racing pulse, bpm, low bs, high bs, gravely disabled, danger to self, distraught, edp,
        mentally ill, acting erratic, erratic behavior, tweaking, stoned, nodding off, needle in arm,
        environmental emergency, traumatic injury]
  - call-words:
      fact: a medical complaint
      phrases: [overdose, overdosed, od, oded, o/d, poisoning, poisoned, ingested, ingestion, swallowed, drank,
        took too many, took too much, too many pills, intoxication, withdrawal, detox, dts, narcan, naloxone,
        sobredosis, borracho, overdosing, over dosed, opioid overdose, accidental overdose, accidental ingestion,
        accidental poisoning, ingest, took pills, took bunch, took whole bottle, bottle of pills, handful of pills,
        too much to drink, drank too much, drinking heavily, alcoholism, alcoholic, detoxing, withdrawing, dope sick,
        dopesick, drug abuse, drug use, substance abuse, addict, huffing, snorted, injected, drugged, roofied, bad trip,
        toxicity, nodding, nodded off, highly intoxicated, intoxicated person, intoxicated subject, intoxicated male,
        intoxicated female]
  - call-words:
      fact: a medical complaint
      also: [drowning]
      phrases: [drown, drowning, drowned, near drowning, ahogando, ahogado, submersion, nearly drowned, almost drowned]
  - call-words: {fact: a medical complaint, also: [a collapse], phrases: [collapse, collapsed]}
  - call-words: {fact: a medical call, phrases: [emd]}
