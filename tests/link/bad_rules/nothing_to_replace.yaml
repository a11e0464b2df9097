# unknown: t.yaml:3: t.x: there is no such rule to change.
replaces:
  x: {formula: 1}
