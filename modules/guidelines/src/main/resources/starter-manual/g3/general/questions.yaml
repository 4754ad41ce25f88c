# The questions that lead from an empty narrative to every type in use. A choice that leads to no type of the edition
# is not offered.
rules:
  - question:
      id: nature
      text: "What is the call about?"
      opening: true
      choices:
        - {id: medical, label: Someone is ill or hurt, facts: [a medical call]}
        - {id: fire, label: A fire, facts: [an active fire]}
        - {id: alarm, label: An alarm, facts: [an alarm call]}
        - {id: collision, label: A traffic collision, facts: [a collision]}
        - {id: smoke, label: "Smoke, an odor or an explosion", facts: [something seen or smelled]}
        - {id: hazard, label: "Gas, a spill, wires or another hazard", facts: [a hazard call]}
        - {id: rescue, label: "A rescue, a boat or an aircraft", facts: [a rescue call]}
        - {id: service, label: "An assist, a standby or a notice", facts: [a service call]}
        - {id: agency, label: Another agency or a responder is asking, facts: [an agency call]}
  - question:
      id: medical
      text: "What kind of medical call?"
      all: [a medical call]
      choices:
        - {id: illness, label: Illness or injury, facts: [a medical complaint]}
        - {id: shot, label: Someone has been shot, facts: [a shooting]}
        - {id: shooter, label: A shooting still under way, facts: [an active shooter]}
        - {id: stabbed, label: Someone has been stabbed, facts: [a stabbing]}
        - {id: facility, label: At a medical facility, facts: [a care facility, a patient]}
        - {id: struck, label: A pedestrian or cyclist hit by a vehicle, facts: [a pedestrian struck]}
        - {id: lift, label: "Not hurt, only needs lifting", facts: [a lift assist, nobody hurt]}
        - {id: many, label: A multi-casualty incident, facts: [many casualties named]}
  - question:
      id: burning
      text: "What is burning?"
      all: [an active fire]
      unless: [a building on fire, a whole building, a vehicle, a vessel, an aircraft, a chimney, wires,
        a transformer, a utility pole, house wiring, a fence, a planned burn, an illegal burn, open burning,
        a fire that is out, a burning feeling]
      choices:
        - {id: building, label: "A building, or something in one", facts: [a building on fire]}
        - {id: vegetation, label: "Grass, brush or timber", facts: [burning vegetation]}
        - {id: vehicle, label: A vehicle, facts: [a vehicle on fire]}
        - {id: debris, label: "Trash, landscaping or an encampment", facts: [burning debris]}
        - {id: appliance, label: An appliance, facts: [an appliance on fire]}
        - {id: chimney, label: A chimney, facts: [a chimney on fire]}
        - {id: boat, label: A boat, facts: [a vessel]}
        - {id: wires, label: "Wires, a pole or a transformer", facts: [wires, arcing]}
        - {id: other, label: "Not known, an illegal burn, or already out", facts: [a fire to look into]}
  - question:
      id: alarm
      text: "What kind of alarm?"
      all: [an alarm call]
      choices:
        - {id: fire, label: Fire or smoke alarm, facts: [a fire alarm, an alarm]}
        - {id: co, label: Carbon monoxide, facts: [carbon monoxide, an alarm]}
        - {id: flow, label: Water flow, facts: [water flow, an alarm]}
        - {id: reset, label: "No smoke or fire, only needs a reset", facts: [a reset, an alarm]}
        - {id: trouble, label: Trouble signal, facts: [a trouble signal]}
        - {id: test, label: The system is being tested or repaired, facts: [an alarm test]}
        - {id: medical, label: Medical alarm, facts: [a medical complaint]}
        - {id: unknown, label: The caller cannot say, facts: [an alarm of unknown kind, an alarm]}
  - question:
      id: noticed
      text: "What has the caller noticed?"
      all: [something seen or smelled]
      choices:
        - {id: inside, label: Smoke seen in or coming from a building, facts: [smoke in a building]}
        - {id: outside, label: Smoke seen outdoors, facts: [smoke, far off]}
        - {id: smell, label: "A smell of smoke, with none seen", facts: [a smell of smoke]}
        - {id: odor, label: Another odor, facts: [an odor]}
        - {id: explosion, label: An explosion, facts: [an explosion]}
  - question:
      id: hazard
      text: "What is the hazard?"
      all: [a hazard call]
      choices:
        - {id: gas, label: Natural gas or propane, facts: [a gas leak]}
        - {id: spill, label: "Spilled fuel, oil, paint or sewage", facts: [a liquid spill]}
        - {id: chemical, label: A chemical leak, facts: [a dangerous chemical, a leak]}
        - {id: wires, label: Wires down, facts: [wires, down]}
        - {id: transformer, label: A transformer arcing, facts: [a transformer, arcing]}
        - {id: outlet, label: An outlet or appliance popping or arcing, facts: [house wiring, arcing]}
        - {id: tree, label: "A tree down, or something else", facts: [a tree down]}
  - question:
      id: rescue
      text: "What has happened?"
      all: [a rescue call]
      choices:
        - {id: reach, label: Someone is trapped or cannot be reached, facts: [a technical rescue]}
        - {id: ocean, label: A person or vessel is in distress in the ocean, facts: [the ocean, in difficulty]}
        - {id: river, label: A person is caught in moving water, facts: [a water rescue, moving water]}
        - {id: vehicle, label: A vehicle is stuck in water, facts: [a vehicle in the water]}
        - {id: boat, label: A boating accident, facts: [a vessel, capsized]}
        - {id: crash, label: An aircraft has crashed, facts: [an aircraft crash]}
        - id: aircraft
          label: An aircraft is in trouble at the county airport
          facts: [an aircraft, the county airport]
        - {id: elevator, label: Someone is stuck in an elevator, facts: [an elevator, stuck]}
  - question:
      id: service
      text: "What is wanted?"
      all: [a service call]
      choices:
        - {id: assist, label: "A lift assist, a lockout or other help", facts: [a small service]}
        - {id: standby, label: "A standby at a game, race or fair", facts: [a standby, an arranged event]}
        - {id: demo, label: A demonstration or show and tell, facts: [outreach]}
        - {id: chaplain, label: A chaplain, facts: [a chaplain]}
        - {id: burn, label: To record a control burn, facts: [a planned burn]}
        - {id: test, label: To record an alarm test, facts: [an alarm test]}
  - question:
      id: agency
      text: "What is being asked for?"
      all: [an agency call]
      choices:
        - {id: assist, label: Help for another agency, facts: [an agency assist]}
        - {id: standby, label: A standby for law enforcement, facts: [a law operation]}
        - {id: laf, label: "Law, ambulance and fire together", facts: ["law, ambulance and fire named"]}
        - {id: lf, label: Law and fire together, facts: [law and fire named]}
        - {id: county, label: An ambulance for another county, facts: [mutual aid, an ambulance]}
        - {id: upgrade, label: Responders want an upgrade, facts: [an upgrade asked for]}
  - question:
      id: upgrade
      text: "Which assignment do the responders want upgraded?"
      all: [an upgrade asked for, an agency call]
      choices:
        - {id: structure, label: Structure fire, facts: [a building on fire]}
        - {id: vegetation, label: Vegetation fire, facts: [burning vegetation]}
        - {id: hazmat, label: Hazmat, facts: [hazmat named]}
