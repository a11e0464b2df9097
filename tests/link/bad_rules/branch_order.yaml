# syntax: t.yaml:3: t.x: every branch but the last needs a when.
rules:
  x: {formula: [{otherwise: 1}, {when: 1 < 2, then: 2}]}
