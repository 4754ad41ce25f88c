# What is past, feared or only the setting is not the event.
rules:
  - call-words:
      fact: long ago
      also: [earlier]
      phrases: [days ago, day ago, weeks ago, week ago, months ago, month ago, years ago, year ago, last week,
        last weekend, last month, last year, previous week, previous day, other day, while back, in past,
        back in january, back in february, back in march, back in april, back in june, back in july, back in august,
        back in september, back in october, back in november, back in december, last spring, last summer, last fall,
        last winter, years back]
  - call-words:
      fact: a day past
      phrases: [yesterday, yesterdays, last night, monday, tuesday, wednesday, thursday, friday, saturday, sunday]
  - call-words: {fact: an earlier one, phrases: [earlier, previous, prior, old]}
  - call-words:
      fact: left over from
      phrases: [left over from, leftover from, left from, remains of, cleanup from, clean up from, cleanup after,
        clean up after, recovering from, recovered from]
  - call-words: {fact: ever since, phrases: [since, same as, like, again, started]}
  - word-pairing:
      fact: ever since then
      first: [ever since]
      then: [long ago, a day past]
      within: 2
      hides: [long ago, a day past]
  - word-pairing: {fact: a past collision, first: [left over from], then: [a crash], within: 2, silences: [a crash]}
  - word-pairing: {fact: a past collision, first: [an earlier one], then: [a crash], within: 0, silences: [a crash]}
  - word-pairing:
      fact: a past collision
      first: [a crash]
      then: [long ago, a day past]
      within: 1
      silences: [a crash]
  - word-pairing:
      fact: an injury
      first: [a stabbing, a shooting]
      then: [long ago]
      within: 2
      silences: [a stabbing, a shooting]
  - word-pairing: {fact: a past fire, first: [the word fire], then: [long ago], within: 1, silences: [the word fire]}
  - word-pairing:
      fact: a past fire
      first: [left over from, a day past]
      then: [the word fire]
      within: 1
      hides: [a day past]
      silences: [the word fire]
  - word-pairing:
      fact: past violence
      first: [long ago]
      then: [a shooting, a stabbing]
      within: 0
      silences: [a shooting, a stabbing]
  - word-pairing: {fact: something past, first: [a leak], then: [long ago], within: 1, silences: [a leak]}
  - word-pairing:
      fact: a past fire
      first: [the words burning up]
      then: [long ago, a day past]
      within: 1
      silences: [the words burning up]
  - inference: {fact: a fire reported out, all: [a past fire], unless: [flames, ill or hurt]}
  # “May have” and “could be” are fillers, so these words are left only before what has not happened yet.
  - call-words:
      fact: a fear
      phrases: [could, might, may, will, would, going to, gonna, about to, ready to, before it, before they,
        before someone, before somebody, almost, nearly, not want it to, keep it from, likely to, close to getting,
        could get, will get, going to get, could easily, if it]
  - call-words:
      fact: a feared cause
      phrases: [could cause, might cause, may cause, will cause, going to cause, about to cause, almost caused,
        nearly caused, before it causes, could start, might start, may start, will start, going to start,
        before it starts, potential for, danger of, fear of, scared of]
  - call-words:
      fact: catching fire
      also: [flames, fire]
      phrases: [catch fire, catch on fire, go up in flames, ignite, start fire, burn down]
  - word-pairing: {fact: a threat of fire, first: [a fear], then: [catching fire], within: 0, silences: [catching fire]}
  - word-pairing: {fact: a threat of fire, first: [a feared cause], then: [fire], within: 1, silences: [fire]}
  - word-pairing: {fact: right beside, first: [a fear], then: [spreading to], within: 0, silences: [spreading to]}
  - word-pairing: {fact: violence, first: [a fear], then: [the word shooting], within: 0, silences: [the word shooting]}
  - word-pairing:
      fact: something feared
      first: [a fear]
      then: [an impact, a blow, struck by, a fall, a collapse, an explosion, blown, spreading]
      within: 0
      silences: [an impact, a blow, struck by, a fall, a collapse, an explosion, blown, spreading]
  - word-pairing:
      fact: something feared
      first: [a feared cause]
      then: [a crash, an explosion]
      within: 1
      silences: [a crash, an explosion]
  # The setting.
  - call-words:
      fact: stopped by choice
      phrases: [pulled off road, pulled off roadway, pulled off highway, pulled off freeway, pulled off, pulled over,
        pulled to side, pulled to side of road, pulled onto shoulder, parked off road, stuck in traffic, horn stuck,
        hit gas instead, gas pedal, hit brakes, drive thru, drive through, pulled into, turned into, turning into,
        pull into, stuck behind, stuck behind wreck, stuck behind accident, blind curve]
  - call-words:
      fact: handling
      phrases: [check, look, figure, find, move, take, pull, throw, threw, carry, carried, air, aired, drag, dragged,
        push, pushed, bring, brought, let, sort, point, moved, took, roll, rolled, wheel, spit, pour, poured, dump,
        dumped, kick]
  - call-words: {fact: the words it out, phrases: [it out]}
  - word-pairing:
      fact: something handled
      first: [handling]
      then: [the words it out]
      within: 0
      silences: [the words it out]
  - call-words:
      fact: silent
      phrases: [not sounding, not going off, not activated, not alarming, did not go off, not go off, never went off,
        none going off, silent]
  - word-pairing: {fact: a silent alarm, first: [an alarm], then: [silent], within: 1, silences: [an alarm]}
  - call-words: {fact: a rescue helicopter, phrases: [helicopter, helo, chopper]}
  - call-words: {fact: summoning, phrases: [launch, launched, checking on]}
  - word-pairing:
      fact: an ambulance
      first: [a request, summoning]
      then: [a rescue helicopter]
      within: 1
      silences: [a rescue helicopter]
  - word-pairing:
      fact: an ambulance
      first: [a rescue helicopter]
      then: [a request, a standby, dispatch talk]
      within: 1
      silences: [a rescue helicopter]
  - call-words:
      fact: a player
      phrases: [player, players, helmet to helmet, teammate, during practice, at practice, during game]
  - inference: {fact: no vehicle in it, all: [a crash, a player], unless: [a vehicle, a driver, a road crash]}
  - call-words:
      fact: loose matter
      phrases: [glass, nails, screws, gravel, mud, rock, rocks, boulder, boulders, dirt, sand, debris, lumber, boards,
        ladder, mattress, hay, trash, garbage, metal, bricks, pallets, cargo, load]
  - call-words:
      fact: a road
      phrases: [road, roadway, highway, hwy, freeway, fwy, street, lane, lanes, interstate, intersection, bridge]
  - call-words:
      fact: strewn on
      phrases: [all over, across, scattered, covering, blocking, strewn, slid across, slid onto]
  - call-words: {fact: in the road, phrases: [in road, in roadway, on road, in street]}
  - word-pairing: {fact: matter strewn, first: [loose matter], then: [strewn on], within: 1}
  - word-pairing: {fact: debris on the road, first: [matter strewn], then: [a road], within: 2}
  - word-pairing: {fact: debris on the road, first: [loose matter], then: [in the road], within: 1}
  - inference: {fact: a road hazard, all: [debris on the road]}
  - call-words: {fact: rehearsed, phrases: [mock, simulated, theatrical, fake, pretend]}
  - word-pairing:
      fact: something rehearsed
      first: [rehearsed]
      then: [a crash, smoke, a shooting, fire]
      within: 0
      silences: [a crash, smoke, a shooting, fire]
  - inference: {fact: a tree down, all: [a tree, something feared]}
  - inference: {fact: a road hazard, all: [a past collision], any: [loose matter, a liquid], unless: [ill or hurt]}
  - word-pairing:
      fact: an injury
      first: [an earlier one]
      then: [a shooting, a stabbing]
      within: 0
      silences: [a shooting, a stabbing]
  - word-pairing: {fact: a fire earlier, first: [fire], then: [earlier], within: 1, eitherOrder: "true"}
