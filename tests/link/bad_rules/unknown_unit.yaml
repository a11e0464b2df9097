# unit: t.yaml:3: t.x: "kNn" is not a unit.
rules:
  x: {unit: kNn}
