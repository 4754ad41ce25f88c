# Pain, injuries, falls and the parts of the body.
rules:
  - call-words:
      fact: pain
      phrases: [pain, painful, ache, aching, hurts, hurting, sore, soreness, cramp, cramping, spasm, discomfort, tender,
        throbbing, agony, headache, h/a, backache, stomachache, toothache, earache, bellyache, sciatica, dolor, duele,
        painfull, pains, achy, achey, achiness, aches, head ache, stomach ache, back ache, tummy ache, belly ache,
        tooth ache, ear ache, stomach cramps, charley horse, stinging, tenderness, excruciating, agonizing, radiating,
        pangs, twinge, hurt bad, killing him, killing me, dolores, chest pain, abdominal pain, stomach pain, head pain,
        ouch]
  - call-words: {fact: pain, phrases: [back pain, back hurts, side pain, shoulder pain]}
  - call-words:
      fact: an injury
      phrases: [wound, wounded, trauma, traumatic, bleeding, bleed, bled, blood, bloody, hemorrhage, hemorrhaging,
        nosebleed, nose bleed, epistaxis, laceration, lacerated, gash, abrasion, scrape, skin tear, avulsion,
        puncture wound, impaled, amputation, amputated, tourniquet, bruise, bruised, contusion, hematoma, goose egg,
        concussion, head strike, hit head, struck head, bumped head, knocked out, fracture, broken bone, dislocated,
        dislocation, sprain, sprained, deformity, scalded, scald, blister, chemical burn, electrocuted, electrocution,
        shocked, electrical shock, struck by lightning, bite, bitten, bit by, dog bite, snakebite, mauled, stung,
        bee sting, bucked off, trampled, gored, foreign body, foreign object, fish hook, table saw, nail gun,
        industrial accident, work accident, herido, herida, lastimado, sangre, sangrando, quemadura, golpe, bump on,
        lump on, black eye, split lip, missing finger, missing thumb, degloved, crush injury, rolled ankle,
        splashed in eyes, splashed in face, in eye, cut himself, cut herself, cut self, deep cut, small cut, large cut,
        bad cut, sliced, spider bite, insect bite, cat bite, burn victim, whiplash, sprains, pulled muscle,
        shoulder injury, back injury, broken shoulder, broke back, broken back, dislocated shoulder, smashed finger,
        stepped on nail, stepped on glass, out of socket, out of joint, jammed finger, slammed in door, bleeder,
        bleeding out, blood loss, losing blood, spurting, bloody nose, cut on, cut to, gashed, scraped, skinned,
        road rash, grazed, pierced, impalement, avulsed, evisceration, dismembered, mangled hand, bruising, banged up,
        banged head, head injury, head trauma, head wound, head laceration, concussed, fractured, compound fracture,
        broken hip, bone sticking out, deformed, angulated, hyperextended, ligament, tendon, acl, achilles, hamstring,
        rotator cuff, meniscus, wrenched, tweaked, pulled back, hurt back, injured back, injured shoulder,
        hurt shoulder, sports injury, work injury, workplace injury, scalding, singed, blistered, blistering,
        flash burn, grease burn, steam burn, burn wound, thermal burn, hot water burn, zapped, electric shock,
        lightning strike victim, hit by lightning, animal bite, animal attack, dog attack, dog bit, cat bit, snake bit,
        snake bite, rattlesnake bite, human bite, tick bite, bug bite, bit him, bit child, biting, clawed, wasp sting,
        hornet sting, yellow jacket, scorpion, black widow, recluse, jellyfish, stingray, shark bite, kicked by,
        stepped on by, bucked, fell off horse, horse accident, equestrian accident, riding accident, elbowed,
        head butted, headbutted, saw accident, farm accident, diving accident, ski accident, sports accident, cortada,
        cortado, fractura, mordida, quemado, stings, swarmed, swarmed by, stung by, scalding water, boiling water,
        hot grease, hot coffee, injuries to]
  - call-words: {fact: the word burn, phrases: [burn, burned, burnt, burn marks]}
  - call-words:
      fact: an injury
      phrases: [burns, degree burn, got burned, burned self, burned himself, burned herself, burn injury, burn patient,
        burn center, burn unit, rug burn, rope burn, person on fire, man on fire, woman on fire, clothes caught fire,
        hair caught fire, set himself on fire, set herself on fire]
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
        property damage only, no complaints, no medical need, no medical needed, not need medical, not need transport,
        no transport, not want transport, no transport needed, not sick, says fine, she fine, he fine, she ok, he ok,
        feels fine, otherwise fine, otherwise ok, nothing hurts, nothing broken, non medical, all ok, all fine,
        everyone ok, everyone fine, everybody ok, we ok, we fine, not in distress, no distress, nothing wrong with me,
        comfortable, no medical problem, no medical issue, no medical complaint, no medical emergency]
  - call-words: {fact: injuries unknown, phrases: [unknown injury, injury unknown]}
  - call-words:
      fact: a fall
      phrases: [fall, fell, fallen, falling, glf, ground level fall, mechanical fall, slip and fall, trip and fall,
        slipped, tripped, slid, slid out of, tumbled, took spill, took tumble, lost balance, rolled out of bed,
        rolled off, on floor, cannot get up, unable to get up, not get up, cayo, caida, fall down, fell down, gl fall,
        fallen down, found on floor, down on floor, off ladder, face plant, faceplant, fall victim, falls, ground fall,
        ground level, standing fall, long fall, extreme fall, fall patient, trip fall, slip fall, slipped and fell,
        tripped over, tripped on, slip, took fall, took header, fell over, fell backwards, toppled over backwards,
        lost footing, missed step, on bathroom floor, on kitchen floor, on bedroom floor, stuck on floor,
        cannot get off floor, cannot get off ground, unable to get off floor, cannot stand up, cannot stand back up,
        knelt, lowered to floor, lowered to ground, eased to floor, sat down on floor, slipped out of, slid off,
        slid from, slid to floor, wiped out, wipeout, child down well]
  - call-words:
      fact: lying down
      phrases: [lying on ground, laying on ground, found on ground, lying in, laying in, lying on, laying on]
  - word-pairing: {fact: a fall, first: [a person, a patient, an age], then: [down], within: 1}
  - call-words:
      fact: a body part
      phrases: [head, forehead, scalp, skull, face, facial, eye, ear, nose, mouth, lip, tongue, tooth, teeth, jaw, chin,
        throat, neck, chest, rib, breast, lung, stomach, belly, tummy, flank, groin, pelvis, pelvic, hip, spine, spinal,
        lower back, upper back, tailbone, arm, elbow, wrist, hand, finger, thumb, leg, thigh, femur, knee, shin, ankle,
        foot, toe, skin, collarbone, clavicle, testicle, extremity, muscle, joint, cabeza, pecho, estomago, espalda,
        pierna, brazo, cadera, heel, calf muscle, forearm, eyebrow, cheek, buttock, butt, abs, gut, pinky, toenail,
        fingertip, penis, rectum, vagina, uterus, bone, sternum, torso, low back, mid back, back of head, eyelid,
        eyeball, nostril, gums, tonsil, larynx, esophagus, windpipe, trachea, lumbar, thoracic, cervical, vertebra,
        c spine, sacrum, coccyx, scapula, shoulder blade, left shoulder, right shoulder, l shoulder, r shoulder,
        both shoulders, armpit, bicep, humerus, ulna, knuckle, fingernail, digit, kneecap, patella, tibia, fibula,
        tib fib, calves, left calf, right calf, both feet, ribs, rib cage, ribcage, navel, belly button, epigastric,
        ruq, luq, rlq, llq, quadrant, genitals, scrotum, crotch, anus, organ, nipple, whole body, entire body, toes,
        extremities, mano, ojo, cuello, rodilla, tobillo, panza, barriga, garganta, nariz, dedo, lap]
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
  - call-words:
      fact: a tool
      phrases: [table saw, chainsaw, chain saw, circular saw, skill saw, saw accident, nail gun, slicer, baseball bat,
        softball bat, metal bat, aluminum bat]
  - inference: {fact: a fall, all: [lying down], unless: [wires, a tree, a utility pole, loose matter]}
  - word-pairing: {fact: an injury, first: [a person, a child, a patient], then: [the word burn], within: 0}
  - inference: {fact: an injury, all: [embers, going off, a body part]}
  - call-words: {fact: a complaint of, phrases: [complains of, complaining of]}
  - word-pairing: {fact: pain, first: [a complaint of], then: [a body part], within: 1}
