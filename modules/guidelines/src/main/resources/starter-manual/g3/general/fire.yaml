# Fire, smoke and odors.
rules:
  - call-words: {fact: fire, phrases: [fire, fires, incendio, fuego, lumbre, conflagration]}
  - call-words:
      fact: flames
      also: [fire]
      phrases: [on fire, flame, flaming, burning, ablaze, blaze, aflame, alight, engulfed, fully engulfed,
        fully involved, well involved, caught fire, caught on fire, catching fire, catch fire, in flames, up in flames,
        ignited, lit on fire, set on fire, set fire to, smoldering, smouldering, smolder, fire showing, visible fire,
        sees fire, working fire, active fire, glow, torched, burning down, llamas, quemando, ardiendo, prendio, lit,
        alit, going good, going up in smoke, fully inv, in flame, roaring, torching, fire thru roof, fire through roof,
        caught alight, flames out, flames out window, flames out of, combustion, flash fire, sparked fire, started fire,
        on fires, afire, enflamed, inferno, fireball, ball of fire, flames showing, flames visible, flaming up, blazing,
        lit off, lit up, set alight, set ablaze, went up in flames, burst into flames, burst in flames, caught flame,
        cooking off, fully engulfed in flames, involved in fire, partially involved, partially engulfed, heavy fire,
        fire visible, open flame, thermal runaway, flashover, en llamas, incendiando, incendiado]
  - call-words: {fact: setting alight, also: [flames, fire], phrases: [burning, quemando]}
  - call-words:
      fact: smoke
      phrases: [smoke, smoky, smokey, smoking, haze, hazy, humo, smoke check, smoke investigation, smoke showing,
        smoke condition, light smoke, header, gray column, grey column, white column, black column, dark column,
        column of smoke, smoke column, plume, drift smoke, smoke sighting, smoke scare, wisp, wisps, wisp of smoke,
        puff of smoke, smoke plume, smoke cloud, cloud of smoke, white smoke, gray smoke, grey smoke, smoke haze,
        smoked]
  - call-words:
      fact: heavy smoke
      also: [smoke]
      phrases: [heavy smoke, thick smoke, black smoke, dark smoke, lots of smoke, lot of smoke, alot of smoke,
        full of smoke, filled with smoke, filling with smoke, filling up with smoke, smoke filled, smoke filling,
        smoke pouring, smoke billowing, billowing smoke, significant smoke, charged with smoke, large amount of smoke,
        smoking heavily, smoking badly, mucho humo, brown smoke, dense smoke, smoke charged, smoke pushing,
        smoke rolling, smoke banked down, tons of smoke, smoke everywhere, pouring smoke, billowing, smoked out,
        heavily smoking, much smoke]
  - call-words:
      fact: an odor
      phrases: [smell, smelled, smelt, smell of, smell like, odor, odor of, odor like, stench, stink, fumes, aroma,
        scent, olor, huele, odor investigation, whiff, whiffs of, sniff, smelly, stinky, foul air, strange smell, odors,
        reek, reeks, smelling, malodor, noxious, pungent, acrid, apesta, smells like]
  - call-words: {fact: an odor, also: [gas], phrases: [rotten egg, rotten eggs, sulfur, sulphur, mercaptan]}
  - call-words:
      fact: put out
      phrases: [extinguished, extinguish, put out, put it out, putting it out, out now, now out, already out, it out,
        went out, gone out, burned out, burnt out, burned itself out, knocked down fire, doused, believed out,
        believed to out, reported out, appears out, appears to out, thinks out, no longer burning, apagado, stomped out,
        stamped out, snuffed, snuffed out, smothered out, hosed down, hosed it down, completely out, out on arrival,
        out prior, self extinguished, fully out, seems out, looks out, got it out, knocked it down, burned earlier,
        cold now, no longer on fire, not burning now, not burning anymore, used extinguisher, out with extinguisher,
        out with hose, may out, should out, says out, states out, advises out, believes out, think out, apago,
        fire out now, it all out, all out now, it now out, now cold, cooled off, no longer smoking]
  - call-words:
      fact: a fire reported out
      also: [fire]
      phrases: [fire out, fire now out, fire already out, fire went out, cold fire, old fire, extinguished fire,
        post fire, after fire check, flames now out, flames went out, flames out now, burn scar, burned area,
        burnt area, burned patch, burnt patch, scorched patch, burned spot, burnt spot, evidence of fire,
        fire last night, fire yesterday, fire earlier, fire overnight, late report of fire, after fact fire,
        check for extension, hot spot check, put fire out, fire reported out, fire extinguished, fire put out,
        previous fire, prior fire, earlier fire, past fire, recent fire, had fire earlier, overhaul, fire follow up,
        cause and origin, origin and cause, late fire, fire already extinguished, fire since out, hot spot]
  - call-words:
      fact: still burning
      also: [flames, fire]
      phrases: [still burning, still on fire, still smoldering, rekindle, rekindled, reignited, flare up, flared up,
        started again, fire not out, not go out, fire out of control, fire out back, fire out front, fire out of,
        fire out in, fire out by, fire out near, fire out on]
  - call-words:
      fact: trying
      phrases: [trying, trying to, tried to, attempting, attempting to, attempted to, cannot, cannot get, unable to,
        could not, going to, partially, mostly, almost, needs to, need]
  - call-words:
      fact: spreading
      phrases: [spreading, extending, extension, growing, getting bigger, out of control, uncontrolled, moving fast,
        fast moving fire, running uphill, rapid rate, rapid spread, moderate rate, critical rate, it out of control]
  - call-words: {fact: contained, phrases: [contained, confined, only, isolated to, limited to]}
  - denial: {fact: contained, denied: [spreading]}
  - denial: {fact: no fire or smoke, denied: [fire, smoke]}
  - call-words:
      fact: no fire or smoke
      phrases: [nothing showing, nothing seen, nothing visible, all clear, no emergency, everything ok, everything fine]
  - call-words:
      fact: unusual weather
      phrases: [red flag, high wind, strong wind, gusty, gusts, windy, wind driven, diablo wind, offshore wind,
        heat wave, unusual weather, unseasonably, drought, low humidity]
  - call-words:
      fact: a planned burn
      phrases: [control burn, controlled burn, controlled fire, ctrl burn, cntrl burn, prescribed burn, prescribed fire,
        rx burn, agricultural burn, ag burn, ag burning, agricultural burning, permitted burn, permit burn, legal burn,
        broadcast burn, training burn, training fire, live fire training, planned burn, scheduled burn, cultural burn,
        monitored fire, vmp, burn notification, quema controlada, authorized burn, approved burn, authorized burning,
        controlled burning, control burning, prescribed burning, permitted burning, hazard reduction burn,
        fuel reduction burn, fuels reduction, vegetation management burn, understory burn, range burn, vineyard burn,
        field burn, stubble burn, test burn, live burn, live fire, burn in progress, burn project, burn permit holder,
        rx fire, ag pile, agricultural pile, pile burning project]
  - call-words:
      fact: a permit
      phrases: [permit, permitted, burn permit, burn day, will burning, going to burning, plans to burn,
        planning to burn]
  - call-words:
      fact: open burning
      phrases: [burn pile, pile burn, pile burning, burning pile, burn barrel, open burn, open burning, backyard burn,
        yard burn, debris burn, outdoor burning, bonfire, bon fire, campfire, camp fire, warming fire,
        cooking fire outside, fire pit, firepit, recreational fire, beach fire, burn complaint, burning complaint,
        smoke complaint, fire investigation, fire check, prunings, hot coals, ashes, coals, fire ring, burning leaves,
        burning yard waste, burning wood, slash pile, burn piles, outside burning, neighbor fire, ceremonial fire,
        backyard fire pit, backyard burning, yard burning, outdoor burn, unauthorised burn, open fire pit,
        outdoor fireplace, chiminea, outdoor fire pit, warming barrel, barrel fire, leaf burning, nuisance burn,
        nuisance fire, nuisance smoke, burn check, burn investigation, unknown burn, transient fire, homeless fire,
        transient cooking fire, homeless cooking fire]
  - call-words: {fact: a yard, phrases: [backyard, back yard, front yard, neighbors yard]}
  - call-words: {fact: tended, phrases: [tending, keep warm, staying warm]}
  - call-words: {fact: embers, phrases: [ember, fireworks, firework, sparkler]}
  - call-words:
      fact: an illegal burn
      phrases: [illegal burn, illegal burning, illegal fire, unauthorized burn, unauthorized burning,
        unpermitted burn, unattended burn, unattended fire, no burn day, non burn day, spare air, burn ban]
  - call-words:
      fact: against the rules
      phrases: [illegal, illegally, unauthorized, unpermitted, unlawful, unattended, not allowed, not legal,
        not permitted, prohibited, banned, violation, in violation, unapproved, not authorized, against ordinance]
  - denial: {fact: against the rules, denied: [a permit]}
  - call-words:
      fact: escaped
      phrases: [escaped, got away, getting away, out of hand, lost control of, jumped line, crept, creeping,
        slop over, slopover, past line, outside line, beyond line, over line, spotted over, escape, too big,
        bigger than]
  - call-words:
      fact: many callers
      phrases: [multiple callers, multiple calls, multiple reports, multiple rps, multiple 911, several callers,
        several calls, several reports, several rps, numerous callers, numerous calls, numerous reports, many callers,
        many calls, many reports, lots of calls, second caller, "2nd caller", third caller, "3rd caller",
        another caller, additional callers, additional calls, two callers, three callers, four callers, "2 callers",
        "3 callers", "4 callers", "5 callers", "2 calls", "3 calls", "2 reports", "3 reports", second report,
        "2nd report", multiple people reporting, more callers, more calls, multiple parties reporting,
        multiple reporting parties, several people calling, flooded with calls, duplicate calls, "6 callers", "5 calls",
        "4 calls", "4 reports", two calls, three calls, two reports, three reports, "2 rps", "3 rps", "4 rps", "5 rps",
        "6 rps", few callers, few calls, other callers, numerous 911, numerous 911s, multiple 911s, several 911,
        many 911, multiple 911 calls, lots of callers, dozens of calls, dozens of callers, multiple sightings,
        multiple people calling, several people reporting, multiple witnesses, numerous rps, phones lighting up,
        calls coming in, "7 callers", "8 callers", "10 callers", "6 calls", "10 calls", five callers, six callers,
        five calls, four calls, "5 reports", many rps, multiple residents, several residents, several neighbors,
        multiple neighbors, additional reports, more reports, fourth caller, "4th caller"]
  - call-words:
      fact: an explosion
      phrases: [explosion, exploded, explode, blast, blew up, blown up, boom, loud bang, detonation, detonated, kaboom,
        bomb went off, bomb just went off, bomb going off, like bomb,
        c11, exploto, exploding, explosions, loud boom, sonic boom, loud explosion, big bang, huge bang, loud blast,
        shook house, shook windows, windows rattled, shock wave, shockwave, bleve, overpressure, explocion, estallido,
        heard bang]
  - call-words:
      fact: arson
      phrases: [arson, arsonist, setting fires, starting fires, lighting fires, molotov, suspicious fire]
  - call-words:
      fact: talk of fire and smoke
      phrases: [fire extinguisher, extinguisher, firearm, fire ant, fire ants, fire season, fire danger, fire marshal,
        fire escape, fire door, fire hose, smoke shop, smoker, smoking cigarette, smoking cigarettes, smoke break,
        fire up, fire prevention, fire inspector, fire camp, fire sale, smoke free, fire road, fire academy,
        fire training, fire tower, fire lookout, fire break, firebreak, fire weather, fire insurance, fire code,
        fire exit, fire stairs, fire safe, fire safety, firestone, firefly, fired up, wood fired, ceasefire,
        smoke house, smoke tree, smoketree, smoking area, smoking section, non smoking, smoking history, smoked meat,
        second hand smoke, flame broiler]
  - call-words: {fact: a room on fire, also: [fire, flames], phrases: [room involved, room and contents, contents fire]}
  - call-words: {fact: the word caught, phrases: [caught]}
  - call-words:
      fact: tended
      also: [fire, flames]
      phrases: [fire going, having fire, built fire, made fire, lit fire]
