# unit: t.yaml:5: x: d is a length, so its exponent must be a plain constant.
rules:
  d: {unit: mm}
  n: {}
  x: {formula: d^n}
