# Alarms and alarm systems.
rules:
  - call-words:
      fact: an alarm
      phrases: [alarm, detector, sensor, alarm sounding, alarms ringing, audible, alarm bell, bells ringing, strobe,
        horn strobe, alarma, alarm activation, alarm co, alarm company, monitoring company, central station, adt,
        bay alarm, simplisafe, vivint, alarms sounding, alarm ringing, ringing alarm, audible alarm, beeping, buzzer,
        klaxon, horns sounding, strobes, alarm signal, alarm drop, monitored alarm, alarm monitoring, monitoring center,
        monitoring service, alarm center, brinks, sonitrol, simplex, johnson controls, jci, tyco, stanley security,
        protection one, ring alarm, nest protect, kidde, first alert, xfinity home, frontpoint, guardian protection,
        all guard, redwood security, keypad, activation, panel will not reset, false trip, horns and strobes,
        strobes flashing, code red, tripped system, set off system, set it off, maintenance on alarm]
  - call-words:
      fact: a fire alarm
      also: [an alarm]
      phrases: [fire alarm, on fire alarm, alarm fire, fire alarm activation, general fire alarm, general alarm,
        general fire, automatic alarm, auto alarm, auto fire alarm, afa, fa, fire signal, fire zone, fire bell,
        fire panel, fire alarm panel, alarm panel, pull station, manual pull, pull box, heat detector, heat sensor,
        heat alarm, duct detector, duct smoke, smoke head, smoke zone, smoke activation, hood system, ansul,
        fire system, fire alarm system, alarma incendio, facp, annunciator, pull handle, pulled handle, pull alarm,
        manual alarm, manual station, box alarm, smoke signal, heat signal, fire alarm signal, smoke det activation,
        beam detector, riser room smoke, hallway smoke detector, alarm system activation, f/a, local alarm, fire alarms,
        fire alarm sounding, automatic fire alarm, fire activation, fire detection, smoke detection, heat detection,
        flame detector, rate of rise, thermal detector, photoelectric, pull stations, manual fire alarm, manual fire,
        pulled alarm, alarm pulled, fire pull, street box, master box, alarm box, still alarm, structure alarm,
        building alarm, audible fire, zone fire, fire keypad, keypad fire, fire panic, fire button,
        general alarm activation, smoke trip, fire indication, fire alert, hood suppression, evacuation alarm,
        proqa fire alarm, fire detector, fire sensor, on fire detector, monitored fire alarm, fire and burg, fire burg,
        burg and fire]
  - call-words:
      fact: a smoke detector
      also: [a fire alarm, an alarm]
      phrases: [smoke detector, smoke alarm, smoke sensor, alarm smoke detector, smoke fire alarm, fire smoke alarm,
        fire smoke detector, smoke heat detector, smoke and fire alarm, detector humo, alarma humo, smoke det,
        smoke dets, smoke detector activation, smoke alarm activation, smoke alarm sounding, smoke detectors,
        sd activation]
  - call-words:
      fact: a commercial system
      phrases: [pull station, manual pull, duct detector, duct smoke, hood system, ansul, riser, elevator recall,
        beam detector, riser room]
  - call-words:
      fact: carbon monoxide
      phrases: [carbon monoxide, monoxide, monoxido, carbon dioxide alarm, co reading, co levels, co leak, co poisoning,
        co exposure, ppm, parts per million, co level, carbon mon, carbon mono, co unit, says co, high co, co meter]
  - call-words:
      fact: carbon monoxide
      also: [an alarm]
      phrases: [co alarm, co detector, co sensor, co monitor, co activation, co 2 alarm, co 2 detector, c/o alarm,
        c/o detector, alarm co detector, carbon alarm, carbon detector, smoke co detector, smoke co alarm, fa co,
        c/o activation, co alert, co signal, c/o sensor, c 0 alarm, c 0 detector, cmo alarm, carbon monoxide alarm,
        carbon monoxide detector, co alarms, co det, co alm, co sounding, co going off, co beeping, co chirping,
        co 2 sensor, co 2 activation, carbon dioxide detector, co investigation, co check, co incident, co call,
        co problem, co emergency, residential co, commercial co, monoxide alarm, monoxide detector,
        alarm carbon monoxide, cma, gas detector, gas alarm, co and smoke alarm, smoke and co, see oh alarm,
        see o alarm, c o alarm, c o detector, seo alarm, c 02 detector, c 02 alarm]
  - call-words: {fact: the letters CO, phrases: [co]}
  - call-words:
      fact: water flow
      also: [an alarm]
      phrases: [waterflow, water flow, flow switch, wf alarm, fa wf, sprinkler alarm, sprinkler flow,
        sprinkler activation, sprinkler activated, fire sprinkler, riser alarm, riser flow, water gong,
        water motor gong, w/f, wf, water flow alarm, sprinkler water flow, sprinkler going off, sprinklers on,
        sprinkler bell, riser bell, flow bell, waterflow alarm, water flow switch, flow alarm, flow sensor, flow signal,
        flow detector, flow activation, h 2 o flow, sprinkler waterflow, sprinkler system activation,
        sprinkler system activated, sprinkler system alarm, sprinkler discharge, sprinklers discharging,
        sprinklers flowing, sprinkler signal, wet system, dry system, fire flow alarm, fire pump running,
        pressure switch, deluge, water bell, fa wt, water flo, waterflo, on fire sprinkler]
  - call-words:
      fact: sprinklers
      phrases: [sprinkler, sprinkler system, sprinkler head, riser, suppression system, fire pump, standpipe, flow,
        water alarm, sprinkler pipe, sprinkler line, maintenance on sprinkler]
  - call-words:
      fact: a trouble signal
      phrases: [trouble alarm, trouble signal, trouble code, trouble light, trouble condition, trouble only,
        alarm trouble, fire trouble, fire alarm trouble, system trouble, panel trouble, detector trouble, trouble on,
        trouble indicator, supervisory, ground fault, communication failure, comm failure, comm fail,
        low battery signal, ac loss, showing trouble, shows trouble, in trouble mode, trouble alert, trouble beep,
        trouble message, trouble status, supervisory alarm, supervisory signal, tamper alarm, tamper switch,
        valve tamper, low air, fault signal, panel fault, system fault, loss of signal, phone line trouble,
        failed to test, late to test, tamper signal, sprinkler tamper, tamper only, piv tamper]
  - call-words:
      fact: chirping
      phrases: [chirp, chirping, low battery, dead battery, change battery, battery change, replace battery,
        new battery, needs battery, battery replacement, changing batteries]
  - call-words: {fact: a battery, phrases: [battery]}
  - word-pairing: {fact: chirping, first: [a smoke detector], then: [a battery], within: 1, eitherOrder: true}
  - call-words:
      fact: a reset
      phrases: [reset, re set, resetting, silence, silenced, shut it off, turn it off, not shut off, not turn off,
        rearm, turn off alarm, shut off alarm, stop alarm, resets, clear alarm, silencing, acknowledge, not clear,
        not silence, make it stop, disarm]
  - call-words:
      fact: a reset
      also: [an alarm]
      phrases: [panel reset, reset panel, system reset, reset system, clear panel]
  - call-words:
      fact: set off by mistake
      phrases: [false alarm, false activation, accidental, accidentally, by accident, by mistake, in error, set off by,
        steam, dust, malfunctioning, unintentional, malicious, pulled by mistake, no problem, cancel, cancelled,
        canceled, proper code, "false", falsely, faulty, malfunction, defective, inadvertent, inadvertently, mistakenly,
        prank, kid pulled, child pulled, student pulled, shower steam, construction dust, vape smoke, fog machine,
        hairspray, aerosol, bug bomb, fogger, sanding, no need to respond, disregard, all ok, all fine, good password,
        good passcode, proper passcode, correct code, unfounded, false trip]
  - call-words:
      fact: out of service
      phrases: [test, testing, on test, test mode, offline, off line, out of service, oos, drill, repair, servicing,
        serviced, working on, inspection, disabled, bypass, taken down, taking down, shut down for, down for,
        back online, back in service, tests, under test, in test, tech on site, tech working, replacing, installing,
        installation, upgrading panel, annual, quarterly, ignore, ignore signals, disregard signals, disregard any,
        disregard all, do not dispatch, do not respond, no dispatch, on hold, impairment, impaired, take off line,
        drained, draining, work on, work being done, hot work, off test, until further notice, for maintenance,
        doing maintenance, under maintenance, technician on site, technician working, maintenance on system,
        maintenance on alarm, maintenance on panel, maintenance on sprinkler]
  - call-words:
      fact: an alarm test
      phrases: [fire drill, alarm test, alarm testing, testfire, test fire, system on test, system in test,
        system offline, system off line, account on test, fire watch, sprinkler test, flow test, evacuation drill,
        fire alarm test, fire alarm testing, fire alarm drill, fire system test, testing alarm, testing fire alarm,
        system test, system testing, place on test, placed on test, put on test, in test mode, alarm drill,
        school drill, pump test, sprinkler testing]
  - call-words:
      fact: another kind of alarm
      phrases: [burglar alarm, burglary alarm, car alarm, security alarm, door alarm, alarm clock, intrusion alarm,
        motion detector, burglary, burglar, hold up alarm, holdup alarm, duress, vehicle alarm, glass break,
        motion alarm, septic alarm, pump alarm, freezer alarm, elevator alarm, back up alarm]
  - call-words:
      fact: an alarm level
      phrases: ["2nd alarm", second alarm, "3rd alarm", third alarm, "1st alarm", first alarm, two alarm, three alarm,
        "2 alarm", "3 alarm"]
  - call-words: {fact: a trip, phrases: [tripped]}
  - word-pairing:
      fact: something tripped
      first: [a trip]
      then: [an alarm, house wiring, sprinklers, burnt food]
      within: 1
      eitherOrder: true
      hides: [a fall]
  - call-words: {fact: beeping, phrases: [beeping, beep, beeps]}
  - call-words: {fact: a kind of premises, phrases: [residential, commercial, residence, business]}
  - call-words:
      fact: an alarm company
      phrases: [alarm co, alarm company, monitoring company, central station, adt, simplisafe, vivint, brinks, sonitrol,
        monitoring center, monitoring service, alarm center, keyholder, key holder, operator number, securitas,
        vector security, cpi security, poa, point of activation, point of alarm, attempting premises,
        no answer at premises, no answer on premises, passcode, protection one, frontpoint, guardian protection,
        per monitoring, ring monitoring, password]
  - call-words: {fact: a zone, phrases: [zone]}
  - word-pairing: {fact: an alarm signal, first: [a zone], then: [a figure], within: 0}
  - inference:
      fact: an alarm
      all: [an alarm signal]
      any: [fire, smoke, the letters CO, an alarm company]
      unless: [a patient, a crash, flames]
  - call-words:
      fact: sounding
      phrases: [sounding, going off, activated, activation, tripped, detection, ringing, alarming, signal, indication]
  - call-words: {fact: the word smokes, also: [smoke], phrases: [smokes]}
  - call-words: {fact: the word smoke, phrases: [smoke, smokes, heat]}
  - word-pairing: {fact: a fire alarm, first: [the word smoke], then: [sounding], within: 1, hides: [smoke, a fall]}
  - inference: {fact: an alarm, all: [a fire alarm]}
  - call-words:
      fact: a home alarm maker
      phrases: [simplisafe, vivint, nest, nest protect, ring alarm, kidde, first alert, xfinity home, frontpoint]
  - inference: {fact: a home, all: [a home alarm maker], unless: [a business]}
  - call-words: {fact: a keyholder, phrases: [keyholder, key holder, resp party, responsible party]}
  - word-pairing:
      fact: no answer
      first: [a keyholder, an alarm company]
      then: [a life threat]
      within: 0
      silences: [a life threat]
  - call-words: {fact: a sprinkler head, phrases: [sprinkler head, sprinkler pipe, sprinkler line]}
  - call-words:
      fact: a company
      phrases: [sprinkler, security, power, oil, tow, towing, phone, water, construction, management, property,
        insurance, ambulance]
  - word-pairing:
      fact: a company named
      first: [a company]
      then: [the letters CO]
      within: 0
      hides: [the letters CO]
  - word-pairing: {fact: a premises fire named, first: [a kind of premises], then: [the word fire], within: 0}
  - word-pairing:
      fact: a fire in a named place
      first: [a building, a vehicle, vegetation, rubbish, an appliance, a chimney]
      then: [the word fire]
      within: 0
      hides: [the word fire]
  - word-pairing: {fact: a premises alarm, first: [a kind of premises], then: [an alarm], within: 0}
  - word-pairing: {fact: a fire alarm, first: [the word fire], then: [a premises alarm], within: 3, hides: [fire]}
  - word-pairing: {fact: a fire alarm, first: [a home alarm maker], then: [smoke], within: 3}
  - call-words: {fact: the word water, phrases: [water]}
  - call-words: {fact: followed by, phrases: [then, and, now, followed by, plus, and then, then full, now full]}
  # Trouble that is followed by a real alarm is an alarm.
  - word-pairing: {fact: trouble and, first: [a trouble signal], then: [followed by], within: 0}
  - word-pairing:
      fact: an alarm after trouble
      first: [trouble and]
      then: [a fire alarm, water flow]
      within: 0
      hides: [a trouble signal]
  - word-pairing: {fact: an alarm and, first: [a fire alarm, water flow], then: [followed by], within: 0}
  - word-pairing:
      fact: an alarm after trouble
      first: [an alarm and]
      then: [a trouble signal]
      within: 0
      hides: [a trouble signal]
  - call-words: {fact: other equipment, phrases: [camera, cameras, phones, internet, wifi, elevator]}
  - word-pairing:
      fact: something else offline
      first: [other equipment]
      then: [out of service]
      within: 0
      hides: [out of service]
  - call-words:
      fact: a test that is not now
      phrases: [test ended, test over, testing ended, testing done, test complete, testing complete, not on test,
        not in test, tech scheduled, technician scheduled, no longer on test]
  - call-words:
      fact: an alarm gone off
      phrases: [set off, triggered, activated, received, came in, transmitted, in alarm]
  - call-words: {fact: a technician, phrases: [maintenance, technician, techs]}
