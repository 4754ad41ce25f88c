# Everyday words that lie within a typing error of a word in the vocabulary.
rules:
  - cue-words:
      role: ordinary
      words: [tire, hire, fine, five, file, firm, first, wife, wise, wide, mouse, hose, floor, string, bride, store,
        stone, smile, crush, frame, blame, plan, planet, plant, pair, paint, chess, cheat, check, states, stated,
        state, caller, called, calling]
