# Fire, smoke and odors.
rules:
  - call-words: {fact: fire, phrases: [fire, fires, incendio, fuego, lumbre, conflagration]}
  - call-words:
      fact: flames
      also: [fire]
      phrases: [on fire, flame, flaming, burning, ablaze, blaze, aflame, alight, engulfed, fully engulfed,
        fully involved, well involved, caught fire, caught on fire, catching fire, catch fire, in flames, up in flames,
        ignited, lit on fire, set on fire, set fire to, smoldering, smouldering, smolder, fire showing, visible fire,
        sees fire, working fire, active fire, glow, torched, burning down, llamas, quemando, ardiendo, prendio,
        going good, going up in smoke, fully inv, in flame, torching, fire thru roof, fire through roof, caught alight,
        flames out, flames out window, flames out of, combustion, flash fire, sparked fire, started fire, on fires,
        afire, enflamed, inferno, fireball, ball of fire, flames showing, flames visible, flaming up, blazing, lit off,
        lit up, set alight, set ablaze, went up in flames, burst into flames, burst in flames, caught flame,
        cooking off, fully engulfed in flames, involved in fire, partially involved, partially engulfed, heavy fire,
        fire visible, open flame, thermal runaway, flashover, en llamas, incendiando, incendiado, now burning, on fir,
        set it on fire, set afire, lit it, lit them, lit it up, burning now, starting to burn, started to burn,
        beginning to burn, whole thing going, whole place going, whole thing up, going pretty good, whole thing lit,
        all lit up, now on fire, burning again, wall of flame, wall of fire, long line of flame, long line of fire]
  - call-words: {fact: setting alight, also: [flames, fire], phrases: [burning, quemando]}
  - call-words:
      fact: smoke
      phrases: [smoke, smoky, smokey, smoking, haze, hazy, humo, smoke check, smoke investigation, smoke showing,
        smoke condition, light smoke, header, gray column, grey column, white column, black column, dark column,
        column of smoke, smoke column, plume, drift smoke, smoke sighting, smoke scare, wisp, wisps, wisp of smoke,
        puff of smoke, smoke plume, smoke cloud, cloud of smoke, white smoke, gray smoke, grey smoke, smoke haze,
        smoked, put out smoke, putting out smoke, put out little smoke, brown column, woodsmoke, smoking again,
        put out wisp, putting out wisps]
  - call-words:
      fact: heavy smoke
      also: [smoke]
      phrases: [heavy smoke, thick smoke, black smoke, dark smoke, lots of smoke, lot of smoke, alot of smoke,
        full of smoke, filled with smoke, filling with smoke, filling up with smoke, smoke filled, smoke filling,
        smoke pouring, smoke billowing, billowing smoke, significant smoke, charged with smoke, large amount of smoke,
        smoking heavily, smoking badly, mucho humo, brown smoke, dense smoke, smoke charged, smoke pushing,
        smoke rolling, smoke banked down, tons of smoke, smoke everywhere, pouring smoke, billowing, smoked out,
        heavily smoking, much smoke, putting out lot of smoke, smoke so thick, smoke thick, thick with smoke,
        black with smoke, solid smoke, smoke banked]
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
        out prior, self extinguished, fully out, seems out, got it out, knocked it down, burned earlier, cold now,
        no longer on fire, not burning now, not burning anymore, should out, says out, states out, advises out,
        believes out, think out, apago, fire out now, it all out, all out now, it now out, now cold, cooled off,
        no longer smoking, looks to out, looks like it out, fire out with hose, it out with hose,
        fire out with extinguisher, it out with extinguisher]
  - call-words:
      fact: a fire reported out
      also: [fire]
      phrases: [fire out, fire now out, fire already out, fire went out, cold fire, old fire, extinguished fire,
        post fire, after fire check, flames now out, flames went out, flames out now, burn scar, burned area,
        burnt area, burned patch, burnt patch, scorched patch, burned spot, burnt spot, evidence of fire,
        fire last night, fire yesterday, fire earlier, fire overnight, late report of fire, after fact fire,
        check for extension, hot spot check, put fire out, fire reported out, fire extinguished, fire put out,
        previous fire, prior fire, earlier fire, recent fire, had fire earlier, overhaul, fire follow up,
        cause and origin, origin and cause, fire already extinguished, fire since out, hot spot]
  - call-words:
      fact: still burning
      also: [flames, fire]
      phrases: [still burning, still on fire, still smoldering, rekindle, rekindled, reignited, flare up, flared up,
        started again, fire not out, not go out, fire out of control, fire out back, fire out front, fire out in,
        fire out on, not going out, will not go out, flaring up, still flaming, back on fire, started back up, relit,
        not put out, not extinguished, not completely out, not fully out, flaring back up, flared back up, woke back up,
        fire still in, fire still going]
  - call-words:
      fact: trying
      phrases: [trying, trying to, tried to, attempting, attempting to, attempted to, cannot, cannot get, unable to,
        could not, going to, partially, mostly, almost, needs to, need]
  - call-words:
      fact: spreading
      phrases: [spreading, extending, extension, growing, getting bigger, out of control, uncontrolled, moving fast,
        fast moving fire, running uphill, rapid rate, rapid spread, moderate rate, critical rate, it out of control,
        got away, getting away, gotten away, got loose, got out of hand, out of hand, lost control of, jumped line,
        slop over, slopover, spotted over, wind took it, wind got it, cannot control, cannot contain,
        cannot get ahead of, cannot stop it, advancing, getting larger, get loose, took off up, taking off up,
        building fast, building quickly, building rapidly, outside containment, no longer controlled, not controlled,
        jumped road, crossed road, jumped creek, crossed line, spotting across, rate of spread, ros, taking off on,
        taking off fast, racing through, racing thru, racing up, racing into, ripping through, tearing through,
        running through grass, running up hill, running up bank, burn jumped, fire jumped, burn lost]
  - call-words:
      fact: contained
      phrases: [contained, confined, isolated to, limited to, contained to, confined to, held to, unit only, drum only,
        machine only, only machine, only in pipe, pipe only]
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
        rx fire, ag pile, agricultural pile, pile burning project, calling in burn, lighting pile, lighting piles,
        permitted pile, burning all week, burning today, burning until, burning til, will burning, going to burning,
        plans to burn, planning to burn, will burning off, going to burning off, burn jumped, burn lost]
  - call-words: {fact: a permit, phrases: [permit, permitted, burn permit, burn day]}
  - call-words:
      fact: open burning
      phrases: [burn pile, pile burn, pile burning, burning pile, burn barrel, open burn, open burning, backyard burn,
        yard burn, debris burn, outdoor burning, bonfire, bon fire, campfire, camp fire, warming fire,
        cooking fire outside, fire pit, firepit, recreational fire, beach fire, burn complaint, burning complaint,
        smoke complaint, fire investigation, fire check, prunings, fire ring, burning leaves, burning yard waste,
        burning wood, slash pile, burn piles, outside burning, neighbor fire, ceremonial fire, backyard fire pit,
        backyard burning, yard burning, outdoor burn, unauthorised burn, open fire pit, outdoor fireplace, chiminea,
        outdoor fire pit, warming barrel, barrel fire, leaf burning, nuisance burn, nuisance fire, nuisance smoke,
        burn check, burn investigation, unknown burn, transient fire, homeless fire, transient cooking fire,
        homeless cooking fire]
  - call-words: {fact: a yard, phrases: [backyard, back yard, front yard, neighbors yard]}
  - call-words: {fact: tended, phrases: [tending, keep warm, staying warm]}
  - call-words: {fact: embers, phrases: [ember, fireworks, firework, sparkler, bottle rocket, roman candle]}
  - call-words:
      fact: an illegal burn
      phrases: [illegal burn, illegal burning, illegal fire, unauthorized burn, unauthorized burning, unpermitted burn,
        unattended burn, unattended fire, no burn day, non burn day, spare air, burn ban, ill burn, ill burning]
  - call-words:
      fact: against the rules
      phrases: [illegal, illegally, unauthorized, unpermitted, unlawful, unattended, not allowed, not legal,
        not permitted, prohibited, banned, violation, in violation, unapproved, not authorized, against ordinance]
  - denial: {fact: against the rules, denied: [a permit]}
  - call-words:
      fact: escaped
      phrases: [escaped, crept, creeping, past line, outside line, beyond line, over line, escape, too big, bigger than]
  - call-words:
      fact: many callers
      phrases: [multiple callers, multiple calls, multiple reports, multiple rps, multiple 911, several callers,
        several calls, several reports, several rps, numerous callers, numerous calls, numerous reports, many callers,
        many calls, many reports, lots of calls, second caller, 2nd caller, third caller, 3rd caller, another caller,
        additional callers, additional calls, two callers, three callers, four callers, 2 callers, 3 callers, 4 callers,
        5 callers, 2 calls, 3 calls, 2 reports, 3 reports, second report, 2nd report, multiple people reporting,
        more callers, more calls, multiple parties reporting, multiple reporting parties, several people calling,
        flooded with calls, duplicate calls, 6 callers, 5 calls, 4 calls, 4 reports, two calls, three calls,
        two reports, three reports, 2 rps, 3 rps, 4 rps, 5 rps, 6 rps, few callers, few calls, other callers,
        numerous 911, numerous 911s, multiple 911s, several 911, many 911, multiple 911 calls, lots of callers,
        dozens of calls, dozens of callers, multiple sightings, multiple people calling, several people reporting,
        multiple witnesses, numerous rps, phones lighting up, calls coming in, 7 callers, 8 callers, 10 callers,
        6 calls, 10 calls, five callers, six callers, five calls, four calls, 5 reports, many rps, multiple residents,
        several residents, several neighbors, multiple neighbors, additional reports, more reports, fourth caller,
        4th caller, 5th caller, 6th caller, fifth caller, 2nd call on, 3rd call on, 4th call on, second call on,
        third call on, fourth call on]
  - call-words:
      fact: an explosion
      phrases: [explosion, exploded, explode, blast, blew up, blown up, boom, loud bang, detonation, detonated, kaboom,
        bomb went off, bomb just went off, bomb going off, like bomb,
        c11, exploto, exploding, explosions, loud boom, sonic boom, loud explosion, big bang, huge bang, loud blast,
        shook house, shook windows, windows rattled, shock wave, shockwave, bleve, overpressure, explocion, estallido,
        heard bang]
  - call-words:
      fact: arson
      phrases: [arson, arsonist, setting fires, starting fires, lighting fires, molotov, suspicious fire,
        threatening to burn, threatening to set, threatened to burn]
  - call-words:
      fact: talk of fire and smoke
      phrases: [fire extinguisher, extinguisher, firearm, fire ant, fire ants, fire season, fire danger, fire marshal,
        fire escape, fire door, fire hose, smoke shop, smoker, smoking cigarette, smoking cigarettes, smoke break,
        fire prevention, fire inspector, fire camp, fire sale, smoke free, fire road, fire academy, fire training,
        fire tower, fire lookout, fire break, firebreak, fire weather, fire insurance, fire code, fire exit,
        fire stairs, fire safe, fire safety, firestone, firefly, fired up, wood fired, ceasefire, smoke house,
        smoke tree, smoketree, smoking area, smoking section, non smoking, smoking history, smoked meat,
        second hand smoke, flame broiler, unknown smoke or fire, unknown fire or smoke, unknown smoke or flames,
        unknown flames or smoke, unknown weapons, unknown hazards, unknown exposures, smoke calls, expect smoke,
        may see smoke, smoke advisory, fire number, fire sign, fire hall, cigarette smoke, fire blanket, firewall,
        fire suppression, fire protection, fire case, fire case entry, fire incident number, fire priority,
        fire protocol, fire proqa, fire grid, auto dialer, for pickup, smoke will visible, smoke expected]
  - call-words: {fact: a room on fire, also: [fire, flames], phrases: [room involved, room and contents, contents fire]}
  - call-words: {fact: the word caught, phrases: [caught, lit, caught in]}
  - call-words: {fact: tended, also: [fire, flames], phrases: [fire going, built fire, made fire, lit fire]}
  - call-words: {fact: a fire seen, phrases: [confirmed, confirms, sees, can see, actual, evacuating, real]}
  - call-words:
      fact: burning now
      phrases: [on fire, in flames, flames, fully involved, engulfed, fully engulfed, flames showing, ablaze,
        now burning, burning now, now on fire]
  - call-words:
      fact: the word out
      phrases: [out now, now out, already out, went out, gone out, completely out, fully out, out prior, all out now,
        should out]
  - call-words:
      fact: the caller
      phrases: [rp, caller, comp, compl, complainant, they, we, i, all, both, everyone, everybody, family, occupants,
        power, lights, electricity, phone, town, whole family, entire family]
  - call-words: {fact: a column, phrases: [column]}
  - call-words:
      fact: the words burning up
      phrases: [burning up, burned, burnt up, burned up, burnt down, burned down]
  - call-words: {fact: hot ashes, phrases: [ashes, coals, hot coals, charcoal]}
  - call-words:
      fact: in sight
      phrases: [coming, showing, visible, seen, rolling, pouring, getting thicker, seeping, puffing, drifting, filling,
        rising, pushing, venting, thick, everywhere, in air, hanging]
  - call-words: {fact: seeing, phrases: [see, sees, seeing, saw, can see, visible]}
  - call-words: {fact: the words fire out, phrases: [fire out]}
  - call-words:
      fact: a way out
      phrases: [of, door, side, top, there, here, north, south, east, west, rear, by, near, behind, past, toward,
        towards]
  - call-words:
      fact: taking hold
      phrases: [involved, caught, catching, melting, melted, scorching, charring, starting to go, lit, lit up, burned,
        damaged]
  - call-words:
      fact: smoke seen
      phrases: [smoky, smokey, hazy, haze, door hot, hot door, smoke showing, smoke condition]
  - call-words: {fact: the word only, phrases: [only]}
  - call-words: {fact: contained to, phrases: [contained to, confined to, isolated to, limited to]}
  - call-words:
      fact: untouched
      phrases: [not involved, clear, fine, ok, not affected, not on fire, not burning, cool, not hot, not caught]
  - call-words: {fact: the word involved, phrases: [involved]}
  - call-words: {fact: the word started, phrases: [started]}
  - call-words:
      fact: trapped by fire
      also: [trapped, fire, flames]
      phrases: [trapped by fire, trapped by flames, trapped by smoke, trapped in fire, blocked by fire]
  - call-words: {fact: fire, also: [inside], phrases: [proqa fire in]}
  - call-words: {fact: still going, phrases: [still going, keeps going]}
  - call-words: {fact: an unknown source, phrases: [what burning, whats burning]}
  - call-words: {fact: the word spots, phrases: [spots]}
  - call-words: {fact: filled, phrases: [filled, full, filling up, cannot see across]}
  - call-words: {fact: the words burning up now, phrases: [burning up]}
  - call-words: {fact: somewhere out, phrases: [of, front, back, window, door, there, here]}
  - call-words:
      fact: a place inside
      phrases: [upstairs, downstairs, in back seat, in backseat, in car seat, in there, still in, asleep inside,
        sleeping inside]
  - call-words:
      fact: cut off by fire
      also: [trapped by fire, trapped, fire, flames]
      phrases: [fire all around, flames all around, fire everywhere around, fire on all sides, surrounded by fire,
        surrounded by flames, cut off by fire]
  - call-words: {fact: sheltering, phrases: [sheltering, taking shelter, taking refuge]}
  - call-words:
      fact: burning again
      phrases: [restarted, smoking again, burning again, started back, walls hot, wall hot, wall still hot]
  - call-words: {fact: a hot wall, phrases: [walls hot, wall hot, wall still hot]}
  - call-words: {fact: the words burning off, also: [setting alight, flames, fire], phrases: [burning off]}
  - call-words:
      fact: unable to
      phrases: [trying to, tried to, attempting to, cannot, unable to, could not, failed to]
  - call-words:
      fact: past a fire line
      phrases: [past line, outside line, beyond line, over line, slop over, slopover, jumped line]
  - call-words: {fact: the word calls, phrases: [calls, callers, 911s]}
  - call-words: {fact: fires being set, also: [fire, flames], phrases: [setting fires, starting fires, lighting fires]}
  - call-words:
      fact: a notice
      phrases: [info only, information only, fyi, calling in, phoning in, please log, log it, all week, monitored,
        monitoring, before lighting, for your info, notification only, calling it in, log only]
  - call-words:
      fact: windows giving way
      also: [a building]
      phrases: [windows breaking, windows cracking, windows blowing out, windows turning black]
