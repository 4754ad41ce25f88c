# Alarms and alarm systems.
rules:
  - call-words:
      fact: an alarm
      phrases: [alarm, detector, sensor, alarm sounding, alarms ringing, audible, alarm bell, bells ringing, strobe,
        horn strobe, alarma, alarm activation, alarm co, alarm company, monitoring company, central station, adt,
        bay alarm, simplisafe, vivint]
  - call-words:
      fact: a fire alarm
      also: [an alarm]
      phrases: [fire alarm, on fire alarm, alarm fire, fire alarm activation, general fire alarm, general alarm,
        general fire, automatic alarm, auto alarm, auto fire alarm, afa, fa, fire signal, fire zone, fire bell,
        fire panel, fire alarm panel, alarm panel, pull station, manual pull, pull box, heat detector, heat sensor,
        heat alarm, duct detector, duct smoke, smoke head, smoke zone, smoke activation, hood system, ansul,
        fire detector, fire system, fire alarm system, alarma incendio, facp, annunciator, pull handle, pulled handle,
        pull alarm, manual alarm, manual station, box alarm, smoke signal, heat signal, fire alarm signal,
        smoke det activation, beam detector, riser room smoke, hallway smoke detector, alarm system activation, f/a,
        local alarm]
  - call-words:
      fact: a smoke detector
      also: [a fire alarm, an alarm]
      phrases: [smoke detector, smoke alarm, smoke sensor, alarm smoke detector, smoke fire alarm, fire smoke alarm,
        fire smoke detector, smoke heat detector, smoke and fire alarm, detector humo, alarma humo]
  - call-words:
      fact: a commercial system
      phrases: [pull station, manual pull, duct detector, duct smoke, hood system, ansul, riser, elevator recall,
        beam detector]
  - call-words:
      fact: carbon monoxide
      phrases: [carbon monoxide, monoxide, monoxido, carbon dioxide alarm, co reading, co levels, co leak]
  - call-words:
      fact: carbon monoxide
      also: [an alarm]
      phrases: [co alarm, co detector, co sensor, co monitor, co activation, co 2 alarm, co 2 detector, c/o alarm,
        c/o detector, alarm co detector, carbon alarm, carbon detector, smoke co detector, smoke co alarm, fa co,
        c/o activation, co alert, co signal, c/o sensor, c 0 alarm, c 0 detector, cmo alarm]
  - call-words: {fact: the letters CO, phrases: [co]}
  - call-words:
      fact: water flow
      also: [an alarm]
      phrases: [waterflow, water flow, flow switch, wf alarm, fa wf, sprinkler alarm, sprinkler flow,
        sprinkler activation, sprinkler activated, fire sprinkler, riser alarm, riser flow, water gong,
        water motor gong, w/f, wf, water flow alarm, sprinkler water flow, sprinkler going off, sprinklers on,
        sprinkler bell, riser bell, flow bell]
  - call-words:
      fact: sprinklers
      phrases: [sprinkler, sprinkler system, sprinkler head, riser, suppression system, fire pump, standpipe, flow,
        water alarm]
  - call-words:
      fact: a trouble signal
      phrases: [trouble alarm, trouble signal, trouble code, trouble light, trouble condition, trouble only,
        alarm trouble, fire trouble, fire alarm trouble, system trouble, panel trouble, detector trouble, trouble on,
        trouble indicator, supervisory, tamper, ground fault, communication failure, comm failure, comm fail,
        low battery signal, ac loss, showing trouble, shows trouble, in trouble mode]
  - call-words:
      fact: chirping
      phrases: [chirp, chirping, low battery, dead battery, change battery, battery change, replace battery,
        new battery, needs battery, battery replacement, changing batteries]
  - call-words: {fact: a battery, phrases: [battery]}
  - word-pairing: {fact: chirping, first: [a smoke detector], then: [a battery], within: 1, eitherOrder: true}
  - call-words:
      fact: a reset
      phrases: [reset, re set, resetting, silence, silenced, shut it off, turn it off, not shut off, not turn off,
        restore, restored, rearm, turn off alarm, shut off alarm, stop alarm]
  - call-words: {fact: a reset, also: [an alarm], phrases: [panel reset, reset panel, system reset, reset system]}
  - call-words:
      fact: set off by mistake
      phrases: [false alarm, false activation, accidental, accidentally, by accident, by mistake, in error,
        set off by, steam, dust, malfunctioning, unintentional, malicious, pulled by mistake, no problem, cancel,
        cancelled, canceled, proper code]
  - call-words:
      fact: out of service
      phrases: [test, testing, on test, test mode, offline, off line, out of service, oos, drill, maintenance, repair,
        servicing, serviced, working on, inspection, disabled, bypass, taken down, taking down, shut down for,
        down for, back online, back in service]
  - call-words:
      fact: an alarm test
      phrases: [fire drill, alarm test, alarm testing, testfire, test fire, system on test, system in test,
        system offline, system off line, account on test, fire watch, sprinkler test, flow test, evacuation drill]
  - call-words:
      fact: another kind of alarm
      phrases: [burglar alarm, burglary alarm, car alarm, security alarm, door alarm, alarm clock, intrusion alarm,
        motion detector]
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
