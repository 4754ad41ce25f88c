rules:
  - criterion: {type: INV-O, weight: 52, all: [a smell of smoke], reason: An odor of smoke}
