# Drugs, poisons and medical devices.
rules:
  - call-words:
      fact: a drug
      also: [a patient]
      phrases: [drug, drugs, pills, medication, meds, medicine, prescription, alcohol, vodka, whiskey, heroin, fentanyl,
        fent, meth, methamphetamine, cocaine, crack, opioid, opiate, oxy, oxycodone, oxycontin, percocet, vicodin,
        norco, morphine, methadone, suboxone, xanax, ativan, valium, benzo, ambien, tylenol, acetaminophen, ibuprofen,
        advil, aspirin, benadryl, marijuana, cannabis, thc, edibles, mushrooms, lsd, ecstasy, ketamine, nitro,
        nitroglycerin, epipen, epi pen, epi, inhaler, nebulizer, albuterol, blood thinner, thinners, coumadin, warfarin,
        eliquis, xarelto, plavix, metformin, gabapentin, seroquel, trazodone, antibiotics, pastillas, narcotic,
        narcotics, opiates, painkiller, pain killer, pain pills, pain meds, pain medication, sleeping pills, sleep aid,
        sedative, tranquilizer, antidepressant, antipsychotic, muscle relaxer, beta blocker, diuretic, water pill,
        steroid, prednisone, capsule, gummies, gummy, weed pen, vape, vaping, dabs, kratom, k 2, pcp, ghb, mdma, molly,
        shrooms, psilocybin, amphetamine, adderall, ritalin, dope, xylazine, tranq, nitrous, whippets, inhalant,
        dilaudid, hydromorphone, tramadol, codeine, buprenorphine, klonopin, librium, lithium pills, zoloft, prozac,
        lexapro, celexa, paxil, wellbutrin, effexor, cymbalta, sertraline, bupropion, abilify, zyprexa, haldol,
        risperdal, depakote, keppra, dilantin, lamictal, tegretol, topamax, lyrica, flexeril, baclofen, melatonin,
        nyquil, robitussin, motrin, aleve, naproxen, excedrin, lasix, furosemide, amlodipine, losartan, digoxin,
        diltiazem, amiodarone, clonidine, lipitor, heparin, pradaxa, anticoagulant, lantus, humalog, novolog, ozempic,
        glipizide, synthroid, zofran, phenergan, viagra, flomax, antihistamine, epinephrine, puffer, neb, ntg, asa,
        syringe, beer, beers, tequila, booze, rum, gin, energy drink, caffeine, nicotine, tide pod, button battery,
        medicina, drogas, smoking weed, smoking pot, smoked weed, smoked pot, smoking something]
      endings: [azepam, olol, opril, statin, cillin, mycin, codone, oxetine, azolam, sartan, prazole, triptyline,
        floxacin, cycline, apine, idone, xaban, dipine, thiazide, profen, caine, pril, barbital, umab]
  - call-words:
      fact: a medical device
      also: [a medical complaint]
      phrases: [catheter, cath, foley, feeding tube, g tube, peg tube, ng tube, trach, picc, picc line, iv, iv line,
        central line, fistula, shunt, colostomy, ostomy, pacemaker, defibrillator, defib, icd, aicd, lvad, ventilator,
        vent alarm, cpap, bipap, oxygen, o 2, concentrator, insulin pump, wound vac, suprapubic, urinary catheter,
        nephrostomy tube, j tube, chest tube, drainage tube, jp drain, surgical drain, stoma, ileostomy, colostomy bag,
        tracheostomy, port site, chemo port, dialysis port, dialysis shunt, graft, stimulator, implant, prosthesis,
        prosthetic, pain pump, infusion, infusion pump, feeding pump, cannula, oxygen tank, oxygen machine,
        oxygen concentrator, home oxygen, breathing machine, life support, life vest, holter, oximeter, dentures]
