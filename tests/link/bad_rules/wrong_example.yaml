# example: t.yaml:5: t.x is 1, not 2.
rules:
  x: {formula: 1}
examples:
  - {expect: {x: 2}, evidence: model-labelled}
