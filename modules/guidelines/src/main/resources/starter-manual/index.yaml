# The editions that a new installation starts with. Those of one document stand oldest first.
editions:
  - g3-2014.yaml
  - g3-2025.yaml
  - policy-6.yaml
  - policy-17.yaml
  - policy-18.yaml
  - run-cards.yaml
  - neris.yaml
