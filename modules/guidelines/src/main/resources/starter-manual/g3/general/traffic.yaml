# Collisions.
rules:
  - call-words:
      fact: lived in
      phrases: [lives in, live in, living in, lived in, lives there, living there, lives inside, living inside,
        resides in, residing in, sleeps in, sleeping in, staying in, occupied, inhabited, used as residence,
        used as home, trailer park, rv park, mobile home park, full time, live aboard, someone living, people living,
        lives out of, homeless living, trailer court, mobile home community, mobile estates, vive]
  - denial: {fact: not lived in, denied: [lived in]}
  - call-words:
      fact: not lived in
      phrases: [unoccupied, vacant, abandoned, in storage, driving, on freeway, on highway, on shoulder]
  - call-words:
      fact: a crash
      phrases: [collision, collided, collide, crash, accident, wreck, smashed into, slammed into, plowed into, choque,
        chocaron, choco, accidente, crashed, crashing, smashup]
  - call-words:
      fact: a road crash
      also: [a crash]
      phrases: [traffic collision, traffic accident, motor vehicle accident, fender bender, rear ended, rear end,
        rearended, rearend, t bone, t boned, tbone, tboned, broadside, broadsided, sideswipe, side swipe, side swiped,
        hit and run, hit run, spun out, spin out, spinout, pileup, pile up, jackknife, jack knifed, airbag, air bag,
        motorcycle down, down motorcycle, downed motorcycle, motorcyclist down, rider down, solo vehicle,
        single vehicle, solo motorcycle, 1179, 11 79, 1180, 11 80, 1181, 11 81, 1182, 11 82, 1183, 11 83, rear ender,
        10 50, pi accident, vehicle incident, motor vehicle incident, traffic crash, traffic incident,
        transportation incident, transportation accident, motor vehicle collision, motor vehicle crash, pia, pi crash,
        pdo, property damage accident, chain reaction, rear end collision, rearender, side impact, front end damage,
        rear end damage, airbag deployment, airbag deployed, air bag deployment, crash detection, crash notification,
        automatic crash, onstar, iphone crash, solo spinout, solo crash, solo accident, hydroplaned, hydroplane,
        fishtailed, skidded, swerved, veered, ran red light, ran stop sign, 20001, 20002, tca, tcu, mcc, derailment,
        derailed, low side, lowside, high sided, expanded traffic collision, tea sea, tee see, tee cee, backed into me,
        ran into me, ran into us, pulled out in front, ran light, sideswiped by, totaled, totalled, smash up, h and r,
        pda, wrecked out, spun around, smacked into, slid into back, ran into back, hit each other, into each other,
        slid off in, slideoff, slide off, slid off road, rolled once, rolled twice, sandwiched, landed on wheels,
        backed out into, pin job, went in ditch, went into ditch, slid into ditch, slid in ditch, slid together,
        laid bike down, laid it over, hit from behind, bumped from behind, bumped from rear, hit from rear]
  - call-words:
      fact: several vehicles
      also: [a vehicle]
      phrases: [multiple vehicle, multiple car, "2 vehicle", two vehicle, "3 vehicle", three vehicle, "4 vehicle",
        "2 car", two car, "3 car", three car, both vehicles, both cars, "4 car", "5 car", four car, five car,
        "5 vehicle", four vehicle, five vehicle, "6 car", "6 vehicle"]
  - call-words: {fact: a rider thrown, also: [a vehicle], phrases: [motorcycle rider, dirt bike rider, atv rider]}
  - call-words:
      fact: an impact
      phrases: [versus, hit, struck, strike, into, ran into, drove into, backed into, went into, clipped, rammed,
        ran over, backed over, bumped, plowed, tapped, took out, knocked over, knocked down, sheared off, slid into,
        rolled into, spun into, tangled, doored, contra, vrs, running into, wrapped around, into crowd,
        into group of people]
  - call-words:
      fact: off the road
      phrases: [off road, off roadway, off highway, off freeway, ran off, drove off, left roadway, left road, in ditch,
        into ditch, ditch, lost control, laid down, laid it down, went off road, went off roadway, into field,
        into vineyard, over curb, in bushes, into bushes, off side of road, off shoulder, into median, into yard,
        slid off road, run off road, left highway, jumped curb, high centered, off rd, ft off road, feet off road,
        in woods off, on its wheels, slid on ice, in median]
  - call-words:
      fact: struck by
      phrases: [hit by, struck by, run over, ran over by, run over by, clipped by, backed over by, knocked down by,
        dragged by, bumped by, knocked over by, doored by, pinned by, tapped by, mowed down, run down by, hit while,
        struck while]
  - call-words:
      fact: a rollover
      phrases: [rollover, rolled over, overturn, overturned, volcado, volteo, volcadura, rollovers, roll over accident,
        rolled vehicle, flipped over, turned over, on lid, wheels up, rolled multiple times, rolled several times,
        end over end, cartwheeled, tipped onto, tipped over onto, roll over, bottom up, turnt over, end for end,
        rolled twice, rolled once, laid over]
  - call-words:
      fact: upended
      phrases: [rolled, roll over, flipped, upside down, on roof, on side, on top, r/o, on its side, on its roof,
        on its top, on its lid, onto side, onto its side, onto its roof]
  - call-words: {fact: a building, also: [a whole building], phrases: [on roof]}
  - call-words:
      fact: outdoors
      phrases: [on side of, side of road, side of highway, side of hwy, side of freeway, on top of]
  - call-words:
      fact: a high mechanism
      phrases: [head on, headon, high speed, high rate of speed, high mechanism, major damage, heavy damage,
        severe damage, intrusion, ejected, ejection, mangled, underride, wrapped around, over embankment,
        down embankment, off embankment, over side, over bank, over edge, off bridge, freeway speed, wrong way driver,
        extensive damage, major front end, heavy front end, roof crushed, crushed roof, cut in half, split in half,
        airborne, went airborne, off overpass, over guardrail, through guardrail, high impact, thrown from vehicle,
        thrown from car, through windshield, 100 mph, 90 mph, 80 mph, 70 mph, highway speed, hwy speed, full speed,
        completely crushed, crushed car, crushed vehicle, rider thrown, thrown from motorcycle, thrown off motorcycle,
        under trailer, under semi, underneath semi, underneath trailer, roof peeled, roof torn off, torn in half,
        sandwiched, throwed out, thrown out, wrapped round, accordioned, mashed, in 2 pieces, in two pieces,
        roof sheared]
  - call-words:
      fact: a large object
      phrases: [concrete, barrier, k rail, center divide, center divider, retaining wall, bridge, abutment, overpass,
        pillar, boulder, embankment, sound wall, brick wall, block wall, rock wall, cement wall, jersey barrier,
        median barrier, bridge support, divider, berm, cable barrier, cable guard, guard cable]
  - call-words:
      fact: a small object
      phrases: [hydrant, fire hydrant, bollard, sign, sign pole, signpost, sign post, stop sign, street sign, mailbox,
        mail box, curb, parking meter, cone, guardrail, guard rail, deer, street bollard, post, fence post,
        traffic sign, road sign, speed sign, bus bench, bike rack, delineator, church sign, school sign, entrance sign]
  - call-words:
      fact: trapped
      phrases: [trapped, entrapped, entrapment, pinned, pin in, pinned in, extrication, extricate, extricated needed,
        jaws, jaws of life, cannot get out, unable to get out, unable to exit, cannot exit, stuck inside, door jammed,
        doors not open, doors will not open, wedged, entangled, crushed under, atrapado, atrapada, tc ex, extricating,
        entrap, pin job, pinned under, pinned between, trapped inside, cannot get door open, cannot open door,
        doors jammed, not able to get out, cannot get him out, cannot get them out, cannot get legs out,
        needs to cut out, cut out, cut him out, heavy extrication, extraction, extrications, hurst tool, door pop,
        confined in, stuck in vehicle, stuck in car, stuck under, caught under, caught between, prensado,
        expanded traffic collision, cannot escape, unable to escape, no way out, cannot free, unable to free,
        cannot get free, still underneath, on top of him, pinning him, pinning worker, pinning driver, pinning man,
        pinning person, pinning legs, pinning leg, pinning arm, pinning male, cannot climb out, cannot get doors open,
        cannot get any doors open, doors stuck, cannot crawl out, pinned by, fell off jack, jack slipped, jack gave way,
        no one can get out, nobody can get out, none can get out, hanging out windows, hanging from windows,
        jumping from windows, jumping out windows, unable to self extricate, cannot self extricate,
        not able to self extricate, stuck behind wheel, need door cut, doors will not budge, none of doors will open,
        no doors will open, bring cutters, pinned by dash, needs extricated, needs to extricated, cannot removed,
        cannot moved out, crushed in, nobody climbed out, nobody got out, no one got out, with pin, w pin, cut them out,
        cut her out, cannot pull driver, cannot pull him, cannot get driver out, cannot reach driver, could not get out,
        unable to open door]
  - denial: {fact: everyone out, denied: [trapped]}
  - call-words:
      fact: everyone out
      phrases: [everyone out, everybody out, all out, both out, all occupants out, occupants out, occupant out,
        all parties out, parties out, driver out, patient out, people out, out of vehicle, out of car, out of truck,
        self extricated, self extricate, got out, climbed out, crawled out, out and walking, walking around,
        up and walking, ambulatory, exited, all parties out of, everyone accounted, all ambulatory, both ambulatory,
        self extracted, self extrication, freed, already freed, now free, got free, standing outside vehicle,
        drivers out, riders up, rider up, out on own, got himself out, got herself out, able to get out,
        exchanging information, exchanging info, couple out, all safe, everyone safe, made it out, made it to shore,
        already out, now out, got everyone out, she out, he out, they out, out walking]
  - call-words:
      fact: entrapment unknown
      phrases: [unknown extrication, unknown entrapment, unknown trapped, extrication unknown, entrapment unknown,
        unknown pin]
  - call-words: {fact: a pedestrian struck, phrases: [auto pedestrian, atropellado, atropellada, atropellaron]}
  - call-words:
      fact: earlier
      phrases: [yesterday, last night, hours ago, earlier, previous, prior, recent, old accident, overnight,
        this morning, other night, earlier today]
  - call-words:
      fact: a blow
      phrases: [hit, struck, ran into, backed into, rammed, clipped, versus, sideswiped, bumped, slid into, tapped,
        spun into, rolled into]
  - call-words:
      fact: a hydrant hit
      also: [a small object]
      phrases: [sheared hydrant, hydrant sheared, hydrant knocked over, hit hydrant, struck hydrant]
  - call-words: {fact: a mishap, phrases: [accident, collide, collided, accidente]}
  - call-words: {fact: a large animal, phrases: [deer, cow, elk, moose, horse, bear, hog, bull]}
  - call-words: {fact: beneath, phrases: [under, underneath, beneath]}
  - call-words: {fact: the word it, phrases: [it]}
  - call-words:
      fact: still inside
      phrases: [still inside, still in it, still in there, not out, not gotten out, not getting out]
  - call-words: {fact: the word through, phrases: [through, thru]}
  - call-words: {fact: the letter X, phrases: [x]}
  - call-words: {fact: extrication named, phrases: [jaws, jaws of life, hurst tool, extrication, pin in, entrapment]}
  - call-words: {fact: still inside, also: [a vehicle], phrases: [still in vehicle, still in car, still in truck]}
  - call-words:
      fact: a roadside object
      phrases: [guardrail, guard rail, mailbox, mail box, stop sign, street sign, abutment, bridge, barrier,
        jersey barrier, k rail, center divider, median barrier, rock wall, culvert, embankment, pole, power pole,
        telephone pole, utility pole, light pole, tree, oak, hydrant, parked car, snowbank, snow bank]
  - call-words:
      fact: involved in traffic
      also: [a vehicle]
      phrases: [vehicles involved, vehicle involved, cars involved, car involved]
  - call-words: {fact: crushed, phrases: [crushed, flattened, mangled, demolished, destroyed]}
  - call-words: {fact: head on, phrases: [head on, headon]}
  - call-words: {fact: failing to get, phrases: [cannot get, unable to get, could not get]}
  - call-words:
      fact: someone left behind
      phrases: [one still, 1 still, other still, one not, 1 not, one did not, driver not, passenger not, but driver,
        but passenger, but one, but 1, but other, except driver, except passenger, except one]
  - call-words: {fact: the words hit head on, also: [a blow], phrases: [hit head on, struck head on]}
  - call-words:
      fact: a crash
      also: [a road crash, a train, a crowded vehicle]
      phrases: [train off tracks, train off rails, train came off tracks, train left tracks]
  - call-words: {fact: the word lot, phrases: [lot, space, spc]}
  - call-words: {fact: on top of, phrases: [on top of]}
