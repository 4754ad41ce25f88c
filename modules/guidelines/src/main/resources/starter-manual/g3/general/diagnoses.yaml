# Diseases, signs and procedures by their clinical names, and the everyday words for being ill.
rules:
  # Words that usually mean a patient, but not surely enough to overrule another nature of call.
  - call-words:
      fact: a likely complaint
      phrases: [spotting, blind, died, dying, crisis, reaction, episode, abnormal, speech, vision, expired, sugar,
        stiff, rigid, exhausted, fitting, fit, fits, low flow, sodium, potassium, shot up, shooting up, gave out,
        giving out, popped out, hyper, hypo, labor, congestion, staring, declining, deteriorating, emotional, flushed,
        penetrating, staples, in and out, blackout, arrest, deficit, irregular, flutter, brady, corona, mala, malo, tb,
        db, evaluation, checked out, wants checked, wobbly, immobile, sleepy, high on, meltdown, surgery,
        temperature of, burning up, drunk, under influence, hbd, panic, attack, spell, flare up of symptoms, deaf,
        stumbling, sluggish, snoring, grunting, oozing, weeping, puffy, purple, froth, rattling, hoarse, muffled,
        crying, screaming, yelling in pain, sobbing, fussy, floppy, irritable, restless, forgetful, wandering, rambling,
        mumbling, babbling, unwitnessed, witnessed, onset, acute, chronic, relapse, lodged, not acting, acting,
        behaving, behavior, naked, not right, not normal, looks bad, looks awful, feels awful, feels terrible,
        feels strange, feels weird, feeling weird, feeling funny, feeling poorly, poorly, under weather, getting worse,
        worsening, worse, no feeling, thirsty, hungry, sleeping, asleep, not moving, motionless, slouched, sprawled,
        curled up, rouse, arouse, revive, revived, came to, coming around, temp, temperature, levels, labs, bloodwork,
        culture, x ray, xray, ct scan, mri, scan, biopsy, procedure, operation, treatment, therapy, injection, vaccine,
        vaccination, dose, dosage, discharged from, admitted, admission, triage, er, ed, icu, code 99, poison control,
        exposure to cold, exposure to heat, overheated, too hot, too cold, freezing, sunburn, dry mouth, appetite, diet,
        eating, ate, eaten, swallow, chewing, drinking, binge, using, period, hr, rr, pulse ox, ox, secretions, mucus,
        saliva, tissue, mass, growth, boil, mole, wart, welts, spots, scab, bump, knot, tube, drain bag, splint,
        splinted, cast, brace, crutches, cane, gurney, stretcher, backboard, first aid, bravo, charlie, delta, echo,
        omega, alpha, torn, tore, crushed, twisted, thrown from, chainsaw, lump, sting, bit, hit in, struck in,
        kicked in, smashed, jammed, slammed, landed on, jumped off, jumped from, dove, cut, spinning, stress, stressed,
        nervous, nerve, brain, artery, vein, circulation, immune, viral, mono, disorder, blockage, impacted, void,
        retention, suction, soiled, swell, swelled, peanut, shellfish, premature, focal, tonic, pupil, pupils, pinpoint,
        coordination, borderline, no response, surgical, intercept, outbreak, vt, gait, feces, poop, maggots, hacking,
        shakes, tremble, pacer, heaving, giddy, spiked, poison, pronounce, tired, lucas, cincinnati, stuffy, congested,
        discolored, discoloration, hopeless, panicking, panicked, autistic, autism, frail, starving, shock, smothered,
        tripod, unknown status, unknown condition, unknown nature, nature unknown, unknown emergency, rescue call,
        one down, murmur, lice, bacterial, fungal, mobility problem, mobility issue, immobility, blunt, strain,
        strained, embedded, poked, slice, scratch, scratched, razor, box cutter, circular saw, skill saw, chain saw,
        slicer, splinter, thrown off, tackled, coke, needle, tablets, split open, cut open, satting, medical assist,
        droop, drooping, droopy, ama, refusal, radiation, bluish]
  # Heart and vessels.
  - call-words:
      fact: a medical complaint
      phrases: [cad history, cabg, atrial fib, rvr, psvt, pvc s, pvcs, v tac, torsades, pea arrest, heart condition,
        heart problem, heart trouble, heart racing, heart palpitations, irregular heartbeat, irregular heart,
        irregular pulse, rapid pulse, rapid heart, slow pulse, weak pulse, thready, tamponade, dissection, aortic,
        aorta, coronary, cardiovascular, cardiogenic, cardioversion, cardiopulmonary, vascular, arterial, venous,
        thrombus, pulmonary embolism, pe history, fluid overload, fluid in lungs, fluid on lungs, fluid retention,
        retaining fluid, retaining water, water retention, substernal, chest pains, chest heavy, chest tight,
        chest congestion, systolic, diastolic, resuscitation, resuscitate, resuscitated, working code, full code,
        code save, traumatic arrest, in arrest, no heartbeat, no signs of life, pnb, bagging, bvm, rescue breathing,
        mouth to mouth, intubated, intubation, heart monitor, defibrillated, defibrillation, out cold, baby delivered,
        cord attached, down with heat, down from heat, cannot find pulse, past out, feinted, not making any sense,
        not look good, vag bleed, difficulty breather, sync ep]
  # Lungs and airway.
  - call-words:
      fact: a medical complaint
      phrases: [asthmatic, asthma attack, bronchial, bronchospasm, collapsed lung, lung problem, lung disease, pleural,
        respiratory problem, respiratory failure, respiratory infection, uri, ards, pertussis, tuberculosis,
        hyperventilation, hyperventilate, air hunger, short breath, shortness breath, shortness, no breath,
        not able to breathe, barely breathing, quit breathing, struggling for air, fighting for air, gasp, wheeze,
        rales, rhonchi, sputum, oxygen level, oxygen low, oxygen saturation, desaturation, desaturating, asphyxia,
        asphyxiation, suffocation, strangulation, airway obstruction, obstructed airway, partial obstruction,
        complete obstruction, back blows, food stuck, stuck in throat, caught in throat, object stuck, stuck in nose,
        stuck in ear, up nose, blue in face, changing color, change in color, poor color, diffbreath,
        breathing treatment, sleep apnea, common cold, head cold, chest cold, bad cold, cold symptoms, flu like,
        flulike, sore throat, coronavirus, sniffles, sneezing]
  # Brain and nerves.
  - call-words:
      fact: a medical complaint
      phrases: [amnesia, mentation, cognitive, disorientation, unoriented, not oriented, not coherent, not lucid,
        gibberish, garbled, word salad, dysarthria, aphasic, ataxia, ataxic, loss of balance, balance problem,
        balance issue, brain bleed, tbi, subdural, intracranial, cerebral, mini stroke, stroke like, stroke symptoms,
        stroke alert, code stroke, lkw, last known well, fast positive, befast, face drooping, palsy,
        status epilepticus, petit mal, tonic clonic, clonic, ictal, convulse, shivers, twitch, spastic, flaccid,
        double vision, blurred vision, blurry vision, vision loss, loss of vision, vision problem, vision change,
        lost vision, lost sight, went blind, going blind, blindness, glaucoma, cataract, retina, dilated, tinnitus,
        hearing loss, deafness, menieres, dysreflexia, autonomic, neuropathy, shingles pain, multiple sclerosis, gehrig,
        gehrigs, huntingtons, dystrophy, myasthenia, guillain, hydrocephalus, narcolepsy, comatose, semi responsive,
        semiresponsive, less responsive, minimally responsive, slow to respond, not completely alert, not fully alert,
        not rouse, cannot rouse, cannot arouse, not arousable, unrousable, difficult to wake, not wake up, not come to,
        out cold, keeled over, fainting, fainting spell, feeling faint, feels faint, lightheadedness, dizzy spell,
        head spinning, syncopy, loss of consciousness, lost consciousness, altered level, level of consciousness,
        decreased loc, somnolent, drowsiness, lethargie, sleepiness, unable to wake up, party down, citizen down,
        child down, man on ground, unconscious person, confused person, sundowning]
  # The mind.
  - call-words:
      fact: a medical complaint
      phrases: [psychological, psyche, psych hold, mental illness, mental crisis, mental health crisis, in crisis,
        mental breakdown, breakdown mental, emotionally disturbed, emotional distress, emotional crisis,
        behavioral emergency, behavior problem, bizarre behavior, strange behavior, acting out, acting crazy, agitation,
        excited delirium, anxiety attack, panic disorder, despondent, mania, paranoia, delusion, seeing things,
        hearing things, schizo, schizoaffective, psychotic break, ocd, anorexia, anorexic, bulimia, eating disorder,
        ideation, homicidal, "5585", "51 50", baker act, involuntary hold, voluntary hold, crisis team, csu,
        crisis stabilization]
  # Belly and bladder.
  - call-words:
      fact: a medical complaint
      phrases: [stomach problem, stomach issue, stomach upset, stomach virus, gastric, gastrointestinal, intestinal,
        intestine, colon, appendix, pancreas, pancreatic, spleen, gall stone, gerd, acid reflux, heart burn, ibs, ileus,
        bowel blockage, bowel movement, bm, fecal, defecate, defecation, incontinence, enema, laxative, tarry,
        coffee ground, bile, vomited, vomitus, throw up, thrown up, puke, barfing, nauseas, queasiness, loose stools,
        distention, distension, bloating, swollen belly, cannot keep anything down, cannot keep food down,
        not keeping anything down, keep anything down, keep food down, no intake, poor intake, malnutrition, pee,
        peeing, peed, kidney failure, renal failure, nephrostomy, urostomy, testicular, torsion, priapism, erection,
        scrotal, std, herpes, hepatic, hep c, liver failure, organ failure, diverticula, celiac, gastroparesis,
        botulism, salmonella, e coli]
  # Blood, infection, skin and long illness.
  - call-words:
      fact: a medical complaint
      phrases: [diabetic emergency, diabetic problem, sugar level, sugar low, sugar high, sugar dropped, blood glucose,
        glucometer, glucagon, ketones, ketoacidosis, type 1 diabetic, addison, addisons, adrenal, hormone, hemophilia,
        hemophiliac, leukemia, myeloma, sarcoma, metastatic, metastasis, malignant, oncology, radiation treatment,
        radiation therapy, palliative, terminal illness, terminal cancer, polst, transfusion, platelets, inr,
        white count, blood count, low blood, blood work, blood test, blood infection, neutropenic, autoimmune,
        immunocompromised, aids patient, lyme, staph, parasite, scabies, chicken pox, chickenpox, monkeypox, mumps,
        tetanus, rabies, malaria, septic patient, sepsis alert, going septic, rigors, sweats, night sweats, diaphoresis,
        hot flashes, low grade, high fever, running temp, running temperature, elevated temp, fevers, eczema, psoriasis,
        itch, itchy, pressure sore, decubitus, open sore, necrotic, lymph, lymphedema, allergic reaction,
        anaphylaxis shock, envenomation, venom, poison oak, poison ivy, nut allergy, arthritic, rheumatoid, osteo,
        fibro, herniated, slipped disc, bulging disc, back locked, back gave out, back spasm, hip replacement,
        knee replacement, post surgery, after surgery, recent surgery, from surgery, post surgical, postoperative,
        post operative, pre op, syndrome, disease, diagnosis, exacerbation, debility, debilitated, deconditioned,
        fatigued, no energy, no strength, tiredness, heat illness, heat related, heat emergency, heat cramps, sunstroke,
        sun stroke, cold emergency, frostbitten, frostbit, exposure patient, altitude sickness, bends, decompression,
        unable to bear weight, cannot bear weight, failure thrive]
      endings: [iasis, penia, algias, lepsy, phasia, uresis, centesis, megaly, spasm]
