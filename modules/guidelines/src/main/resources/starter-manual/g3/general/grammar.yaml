# How the words of a call hang together: fillers, denials and amounts.
rules:
  - cue-words:
      role: filler
      words: [a, an, the, is, are, was, were, be, been, being, am, has, have, had, his, her, hers, my, their, our, your,
        hes, shes, theyre, im, some, very, really, just, possible, possibly, poss, pos, posb, psbl, apparently,
        currently, that, el, la, los, las, un, una, mi, su, esta, estan, se, le, tiene, de, del, also, approx,
        approximately, maybe, may have, might have, could have, may be, might be, could be, must have, must be, um, uh,
        kinda, actually, probably, definitely]
  - cue-words:
      role: denies
      words: [no, not, none, never, neg, negative, negative for, denies, denied, denying, without, nothing, nobody,
        no one, noone, non, neither, cannot see, cannot smell, cannot find, unable to see, sin, know one, none in,
        not in, nothing in, none inside, not inside, nothing inside, unrelated to, not related to, not due to, not from,
        not caused by, not part of, not involved in, no sign of, nothing on, free of, not on, not near, nothing near,
        no extension to, not spread to, not spreading to, zero]
  - cue-words: {role: denies_back, words: [none, "no", neg, negative, not seen, not visible, not showing, denied]}
  - cue-words:
      role: doubts
      words: [unknown if, unknown whether, unknown on, not sure if, unsure if, not know if, cannot tell if, unknown any,
        history, history of, past history of, in case of, afraid of, risk of, threatening to, threatened to,
        not known if, not known whether, unsure of, unsure whether, not sure whether, cannot confirm, unable to confirm,
        cannot advise, unable to advise, unable to tell if, cannot say if, no idea if, unknown of, unknown about,
        rule out, to prevent, asking if, whether, not show if, not say if, not list if]
  - cue-words:
      role: passes
      words: [see, seen, saw, seeing, visible, any, sign, signs, of, active, actual, obvious, apparent, known, reported,
        report, appear, appear to, seem, think, believe, longer, other, more, further, evidence, indication, anyone,
        anybody, anything, there, it, he, she, they, one, smell, odor, major, real, open, complaint, complains,
        complain of, yet, need, needed, require, want, found, visual, hear, heard, showing, serious, significant, new,
        exposure to, related to, can see, could see, able to see, noted, observed, signs of, confirmed, else, scheduled,
        planned]
  - cue-words: {role: joins, words: [or, nor]}
  - cue-words: {role: less_than, words: [less than, under, below, "<", fewer than, not even, almost, nearly, menos]}
  - cue-words:
      role: more_than
      words: [more than, over, greater than, above, ">", in excess of, exceeding, upwards of, mas]
  - cue-words: {role: container, words: [tank, drum, barrel, container, capacity, jug, bucket, tote, cylinder]}
  # Stemming would make "burns" of "burning", "fire" of "fired" and "residence" of "resident".
  - cue-words:
      role: whole
      words: [burning, burned, burnt, fired, firing, tired, resident, residents, accidental, accidentally, stabbing,
        lines, shots, parking, parked, moving, living, training, flooding, boarding, controlled, general, generator,
        coding, coded, organic, animal, animals, officer, officers, planning, planned, planter, planters, positive,
        positional, responsive, responsiveness, communication, community, university, important, helping, locker,
        stored, storing, marketing, chemo, trailing, cared, caring, catering, wellness, bushed, heading, headed,
        backing, backed, handed, facing, armed, alarmed, winded, fielding, ashes, structures, homes, houses, arrested,
        dosing, fitting, fits, passing, lowes, sats, jaws, hanged, knifed, slashed, siding, suite, arching, shorted,
        shorting, tires, breakers, driving, ditched, drifting, rafters, ponding, poste, paste, marin, stokes, phoned,
        ems, calle, rocks, rapids, woods, grounds, escaped, serviced, servicing, staging, swamped, rolled, cracked,
        severed, missing, disabled, thinners, pinned, picked, pills, altered, chills, died, dying, crowning, swelling,
        range, building, buildings, threatened, hills, contractions, compressions, tripped, filling, reached, dumped,
        clipped, pressed, lifting, sided, trying, duele, leaning, shooting, firs, plates, marked, rams, kicked, coupe,
        wiring, burns, bends, bagging, beating, battered, singed, skinned, elbowed, bucked, clawed, grazed, wrenched,
        pierced, labs, using, booked, poured, brakes, lanes, estates, associates, offices, scouts, nosed, rigors,
        dumping, draining, drained, slashing, boring, paving, tubing, wading, baking, frying, fighting, spotting,
        staples, gears, bumped, tipped, blocked, stalled, drugged, flushed, crushed, twisted, landed, sliced, fainting,
        fainted, involved, involving, billowing, bobbing, signaling, lodged, tangled, doored, strained, stressed,
        acting, levels, spots, ate, teaching, cycling, phoning, engulfed, plowed, tapped, freed, sinking, diving,
        hiking, sailing, rafter, flashing, popping, blown, mono, marshals, sanding, bubbling, stinging, zapping, zapped,
        shocked, impacted, sweats, ros, pob, lab, venting, sheltering, escaping, bogged, boxing, rugged, trenching,
        discharging, attacked, sobbing, blocking, tweaked, tweaking, labored, poisoning, poisoned, smoking, hurts,
        hurting, stoned, llamas, harvester, mugged, tarry, hives, retractions, flaps, brinks, maced, oded, shoved,
        souls, coals, prunings, pounds, mangled, gored, sedated, swept, climbing, raging, rushing, sheared, swarmed,
        stings, crashing, crashed, going, smokes, patients, victims, campers, dozens, totaled, totalled, metered, ropes,
        roped, pancaked, combined, combine, ejected, fuming, campus, sandwiched, burner, snapping, unlocked, boarded,
        barricades, primary, secondary, mobile, maroon, refusing, refused, disconnected, correction, racing, barking,
        switching, switched, plugged, shipping, leave, leaving, chasing, glasses, exposed, released, exit, ram, wooded,
        paneling, lighting, boxes, replaced, read, swerving, washed, calls, callers, ups]
  - number-word: {value: 0.25, words: [quarter]}
  - number-word: {value: 0.5, words: [half, half of, and half, medio]}
  - number-word: {value: 1, words: [one, uno]}
  - number-word: {value: 2, words: [two, couple, couple of, dos]}
  - number-word: {value: 3, words: [three, few, tres]}
  - number-word: {value: 4, words: [four, cuatro]}
  - number-word: {value: 5, words: [five, cinco]}
  - number-word: {value: 6, words: [six, half dozen]}
  - number-word: {value: 7, words: [seven]}
  - number-word: {value: 8, words: [eight]}
  - number-word: {value: 9, words: [nine]}
  - number-word: {value: 10, words: [ten, diez]}
  - number-word: {value: 11, words: [eleven]}
  - number-word: {value: 12, words: [twelve, dozen]}
  - number-word: {value: 13, words: [thirteen]}
  - number-word: {value: 14, words: [fourteen]}
  - number-word: {value: 15, words: [fifteen]}
  - number-word: {value: 16, words: [sixteen]}
  - number-word: {value: 17, words: [seventeen]}
  - number-word: {value: 18, words: [eighteen]}
  - number-word: {value: 19, words: [nineteen]}
  - number-word: {value: 20, words: [twenty, veinte]}
  - number-word: {value: 24, words: [dozens, dozens of, two dozen]}
  - number-word: {value: 30, words: [thirty]}
  - number-word: {value: 40, words: [forty]}
  - number-word: {value: 50, words: [fifty]}
  - number-word: {value: 60, words: [sixty]}
  - number-word: {value: 70, words: [seventy]}
  - number-word: {value: 80, words: [eighty]}
  - number-word: {value: 90, words: [ninety]}
  - number-word: {value: 100, words: [hundred, hundreds of]}
  - number-word: {value: 1000, words: [thousand, thousands of]}
  - unit-of-measure: {words: [gallon, gal, gals, galones], size: 1, measure: gallons}
  - unit-of-measure: {words: [quart, qt, qts], size: 0.25, measure: gallons}
  - unit-of-measure: {words: [pint], size: 0.125, measure: gallons}
  - unit-of-measure: {words: [cup], size: 0.0625, measure: gallons}
  - unit-of-measure: {words: [ounce, oz], size: 0.0078125, measure: gallons}
  - unit-of-measure: {words: [liter, litre, litro, ltr, l], size: 0.264172, measure: gallons}
  - unit-of-measure: {words: [barrel, bbl], size: 42, measure: gallons}
  - cue-words: {role: doubts_back, words: [unknown, not known, unsure, not sure]}
  - cue-words: {role: confirms, words: ["yes"]}
  - cue-words:
      role: asked
      words: [smoke, flames, odor, trapped, entrapment, pinned, pinned under, injury, hurt, thrown, ejected, threatened,
        exposure, extension, extension to, spreading, in danger, leaking, fluids, airbags, blocking, sparking, arcing,
        symptoms, priority symptoms, bleeding, conscious, breathing, alert, evacuating, weapons, hazards, hazmat,
        hazardous materials, flames visible, shocked, threatening, injured, damage, sick]
  - cue-words: {role: splits, words: [fire, smoke]}
