# Words that have another sense beside certain others. Read before the pairings that build facts.
rules:
  # Not a feeling, in "grass burning, right shoulder". Nor, in "the man's house burning", is anybody burning it.
  - word-pairing:
      fact: a thing burning
      first: [vegetation, a whole building, a vehicle, rubbish]
      then: [setting alight]
      within: 0
      hides: [setting alight]
  - word-pairing:
      fact: a burning feeling
      first: [a body part, pain]
      then: [setting alight]
      within: 1
      eitherOrder: true
      hides: [fire, flames, setting alight]
  - word-pairing:
      fact: a burning feeling
      first: [setting alight]
      then: [a bodily feeling]
      within: 2
      hides: [fire, flames, setting alight]
  - word-pairing: {fact: pain, first: [a body part], then: [pain], within: 0}
  - word-pairing:
      fact: a stabbing pain
      first: [the word stabbing]
      then: [pain, a bodily feeling]
      within: 1
      eitherOrder: true
      hides: [a stabbing]
  - word-pairing:
      fact: a stabbing pain
      first: [the word shooting]
      then: [pain, a bodily feeling]
      within: 1
      eitherOrder: true
      hides: [a shooting]
  - word-pairing:
      fact: something shooting out
      first: [fire, arcing, embers, water, smoke, a water problem]
      then: [the word shooting]
      within: 1
      eitherOrder: true
      hides: [a shooting]
  - word-pairing:
      fact: something shooting out
      first: [the word shot]
      then: [fire, arcing, embers]
      within: 0
      hides: [a shooting]
  - word-pairing: {fact: a drug smoked, first: [smoke], then: [a drug], within: 0, hides: [smoke]}
  - call-words: {fact: the word shot, phrases: [shot]}
  - word-pairing:
      fact: an injection
      first: [a drug, a medical device]
      then: [the word shot]
      within: 0
      hides: [a shooting]
  - call-words: {fact: a likeness, phrases: [feels like, felt like, feeling like, feel like]}
  - word-pairing:
      fact: a bodily feeling
      first: [a likeness]
      then: [a stabbing, violence, a shooting, a vehicle, an animal, struck by]
      within: 3
      hides: [a stabbing, violence, a shooting, a vehicle, a large vehicle, an animal, struck by]
  - call-words: {fact: a measure of length, phrases: [foot, inch, ft]}
  - word-pairing: {fact: a length, first: [a figure], then: [a measure of length], within: 0, hides: [a body part]}
  - word-pairing:
      fact: a burning feeling
      first: [a body part]
      then: [the words on fire]
      within: 0
      hides: [fire, flames, burning now]
  - word-pairing:
      fact: a burning feeling
      first: [a medical device]
      then: [setting alight]
      within: 1
      eitherOrder: true
      hides: [fire, flames, setting alight]
  - word-pairing:
      fact: a likely complaint
      first: [a body part]
      then: [an explosion, blown, a leak, stuck, a spill]
      within: 1
      hides: [an explosion, blown, a leak, a spill]
  - word-pairing:
      fact: a likely complaint
      first: [a medical device]
      then: [an explosion, a leak, an alarm, arcing, going off, firing]
      within: 1
      hides: [a leak, an alarm, arcing]
  - call-words: {fact: the word smoking, phrases: [smoking]}
  - word-pairing: {fact: a drug smoked, first: [a person, an age], then: [the word smoking], within: 0, hides: [smoke]}
  - call-words: {fact: the word faint, phrases: [faint]}
  - word-pairing:
      fact: something faint
      first: [the word faint]
      then: [smoke, an odor, an alarm, gas, fuel gas, fire, chirping]
      within: 3
      hides: [a medical complaint]
  - word-pairing:
      fact: a tree down
      first: [a tree, wires, a utility pole, a fence]
      then: [a collapse]
      within: 1
      hides: [a collapse, a medical complaint]
  - word-pairing:
      fact: a vehicle breakdown
      first: [a vehicle, an appliance, a battery, an elevator, a vessel]
      then: [a likely complaint]
      within: 0
      hides: [a likely complaint]
  - word-pairing:
      fact: a medical alarm
      first: [a medical alarm]
      then: [an alarm]
      within: 2
      eitherOrder: true
      hides: [an alarm]
  - call-words: {fact: the words pick up, phrases: [pick up]}
  - word-pairing: {fact: a vehicle alight, first: [the words pick up], then: [fire], within: 0}
  - word-pairing: {fact: a vehicle, first: [the words pick up], then: [fire, smoke, an impact, a rollover], within: 0}
  - word-pairing: {fact: caught alight, first: [a whole building, vegetation], then: [the words going up], within: 0}
  - call-words: {fact: the words going up, phrases: [going up]}
  - call-words:
      fact: a scorch
      phrases: [scorch marks, scorch, soot, singe marks, singed, partially burned, found burned, burn mark, charring]
  - call-words: {fact: something hot, phrases: [boiling, scalding hot, hot soup, hot tea, hot liquid]}
  - word-pairing:
      fact: an injury
      first: [a spill]
      then: [something hot]
      within: 1
      eitherOrder: true
      hides: [a spill, a leak]
  - word-pairing:
      fact: a medical complaint
      first: [a vital sign]
      then: [the word crashing]
      within: 0
      hides: [a crash]
  - call-words: {fact: the word crashing, phrases: [crashing, crashed]}
  - call-words: {fact: a vital sign, phrases: [blood pressure, blood sugar, sugar, pulse, heart rate, sats, vitals]}
  - call-words: {fact: fire in the air, also: [smoke], phrases: [wildfire smoke, smoke from wildfire, smoke from fires]}
  - call-words: {fact: the words shot of, phrases: [shot of, shots of]}
  - inference: {fact: a likely complaint, all: [the words shot of]}
  - call-words:
      fact: talk of shooting
      phrases: [target shooting, target shooters, shooting range, skeet shooting, trap shooting, trouble shoot,
        trouble shooting, shooting hoops, shooting baskets, shot glass, hot shot, hot shots, gave shot, gave him shot,
        shot put, shingles shot, pneumonia shot, vaccine shot, booster shot, rabies shot, numbing shot,
        weight loss shot, slap shot, staple gun, glue gun, heat gun, nerf gun, nerf dart, active shooter drill,
        active shooter training, active shooter exercise, shots of fireball]
  - word-pairing: {fact: a drug smoked, first: [a person], then: [the word smokes], within: 0, hides: [smoke]}
  - word-pairing: {fact: vegetation, first: [a figure], then: [the letters AC], within: 0}
  - call-words: {fact: the words on fire, phrases: [on fire]}
  - call-words: {fact: like, phrases: [like]}
  - word-pairing:
      fact: a comparison
      first: [like]
      then: [open burning, a fireplace]
      within: 0
      silences: [open burning, a fireplace]
  - call-words: {fact: the size of, phrases: [size of, big as, length of]}
  - word-pairing:
      fact: a size
      first: [the size of]
      then: [a building, a vehicle]
      within: 1
      silences: [a building, a vehicle]
  - word-pairing:
      fact: spots counted
      first: [a figure]
      then: [the word spots]
      within: 1
      hides: [a likely complaint]
  - word-pairing:
      fact: a growing column
      first: [a column]
      then: [the word building]
      within: 0
      silences: [the word building]
  - word-pairing:
      fact: caught by a limb
      first: [a body part, an animal]
      then: [caught in]
      within: 0
      hides: [the word caught]
  - word-pairing:
      fact: a planned burn
      first: [the words burning off]
      then: [vegetation, open country]
      within: 1
      hides: [setting alight, flames, fire]
  - word-pairing: {fact: an area in acres, first: [a figure], then: [the letters AC], within: 0}
  - word-pairing: {fact: coming to ground, first: [an aircraft], then: [a collapse], within: 0, silences: [a collapse]}
  - word-pairing: {fact: many callers, first: [a figure], then: [the word calls], within: 1}
  - word-pairing:
      fact: vegetation on fire
      first: [an area in acres, wild land]
      then: [the word spotting]
      within: 4
      eitherOrder: "true"
      hides: [a likely complaint]
