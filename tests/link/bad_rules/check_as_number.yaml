# value: t.yaml:4: x: ok is a check, where a number is needed.
rules:
  ok: {check: 1 < 2}
  x: {formula: 2 * ok}
