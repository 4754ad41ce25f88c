# Sample data: made-up calls, and how often each is drawn. The manual's own advice gives them their types.
hours: [3, 2, 2, 2, 2, 3, 4, 6, 8, 9, 10, 10, 10, 10, 10, 10, 11, 11, 10, 9, 8, 6, 5, 4]
calls:
  - {weight: 14, words: "74 year old man with chest pain, awake", disposition: transported}
  - {weight: 12, words: "woman having trouble breathing", disposition: transported}
  - {weight: 12, words: "elderly woman fell and hurt her hip", disposition: transported}
  - {weight: 6, words: "teenager having a seizure", disposition: treated at the scene}
  - {weight: 6, words: "man unconscious on the sidewalk", disposition: transported}
  - {weight: 8, words: "husband slid out of bed, not hurt, needs a lift assist", disposition: assisted, sometimes: MED}
  - {weight: 3, words: "locked out of the house with the stove on", disposition: assisted}
  - {weight: 9, words: "two car collision, everyone is out", disposition: no transport}
  - {weight: 4, words: "pickup rolled over, driver trapped", disposition: extricated and transported}
  - {weight: 3, words: "car hit a power pole", disposition: no transport, sometimes: TC}
  - {weight: 6, words: "fire alarm sounding at the hardware store", disposition: false alarm}
  - {weight: 5, words: "smoke alarm going off at a residence", disposition: burnt food, sometimes: FA-RST}
  - {weight: 2, words: "carbon monoxide alarm sounding, nobody ill", disposition: no reading}
  - {weight: 3, words: "house on fire, flames from the roof", disposition: extinguished}
  - {weight: 2, words: "fire in the chimney, sparks coming out", disposition: extinguished, sometimes: STRUC}
  - {weight: 2, words: "car on fire on the shoulder", disposition: extinguished}
  - {weight: 2, words: "dumpster on fire in the alley", disposition: extinguished}
  - {weight: 2, words: "grass fire beside the road", disposition: extinguished, sometimes: VEG}
  - {weight: 4, words: "sees a column of smoke up the hill", disposition: permitted burn}
  - {weight: 3, words: "tree down across both lanes", disposition: road cleared}
  - {weight: 2, words: "power lines down and sparking", disposition: turned over to the utility}
  - {weight: 3, words: "smell of natural gas inside the kitchen", disposition: gas shut off}
  - {weight: 2, words: "about 2 gallons of oil spilled in a driveway", disposition: absorbed}
  - {weight: 2, words: "3 gallons of paint spilled on the road", disposition: absorbed}
  - {weight: 2, words: "roughly 8 gallons of diesel spilled at a loading dock", disposition: contained, sometimes: HC}
  - {weight: 1, words: "30 gallons of fuel leaking from a truck", disposition: contained}
  - {weight: 1, words: "hiker fell down a cliff and cannot be reached", disposition: rescued}
