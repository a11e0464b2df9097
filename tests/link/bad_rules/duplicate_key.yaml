# syntax: t.yaml:4: the key "x" stands twice (first on line 3).
rules:
  x: {formula: 1}
  x: {formula: 2}
