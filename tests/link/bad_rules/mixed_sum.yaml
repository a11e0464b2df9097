# unit: t.yaml:4: x: 200 is a plain number, where a length is needed.
rules:
  d: {unit: mm}
  x: {unit: mm, formula: d + 200}
