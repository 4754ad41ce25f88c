# The nature of a call as dispatch systems and dispatchers name it.
rules:
  - call-words:
      fact: a medical aid named
      also: [a medical complaint]
      phrases: [medical aid, medical aide, medical emergency, medical call, medical response, medical incident,
        sick person, sick call, ems call, aid response, squad run, squad call, ambulance run, rescue ambulance]
  - call-words:
      fact: a public assist named
      also: [a small service]
      phrases: [public assist, public service, citizen assist, service call, ser pa, fire service call]
  - call-words:
      fact: a hazardous condition named
      also: [a road hazard]
      phrases: [hazardous condition, hazardous situation, haz condition, hazcon, hc]
  - call-words:
      fact: a smoke check named
      also: [smoke]
      phrases: [smoke check, smoke investigation, investigation of smoke, investigate smoke, investigation smoke, inv s]
  - call-words:
      fact: an odor check named
      also: [an odor]
      phrases: [odor investigation, odor check, investigation odor, inv o]
  - call-words:
      fact: an electrical check named
      also: [an electrical fault, electrical]
      phrases: [electrical investigation, investigation electrical, inv e]
  - call-words:
      fact: a fire check named
      also: [a fire to look into]
      phrases: [fire investigation, investigation fire, investigation of fire, fire check, inv f]
  - call-words:
      fact: burning debris
      also: [fire, flames]
      phrases: [debf, miscellaneous fire, misc fire, non structure fire]
  - call-words: {fact: a vehicle alight, also: [a vehicle, fire, flames], phrases: [vehf, carbq, car b q]}
  - call-words:
      fact: a vehicle alight
      also: [a vehicle, a large vehicle, fire, flames]
      phrases: [vehful, vehfull, vehicle fire full]
  - call-words:
      fact: a gas leak
      also: [fuel gas]
      phrases: [gas emergency, gas incident, gas investigation, gas problem, gas call]
  - call-words:
      fact: a whole building on fire
      also: [a whole building, a building, fire, flames]
      phrases: [structure response, structure assignment, full structure response, structural fire]
  - call-words: {fact: a vessel, also: [a crash], phrases: [boatacc]}
  - call-words: {fact: a boat on fire, also: [a vessel, fire, flames], phrases: [marine fire]}
  - call-words: {fact: an appliance alight, also: [fire, an appliance, a cooking hood], phrases: [hood fire]}
  - call-words: {fact: a chimney alight, also: [a chimney, fire, flames], phrases: [flu fire]}
