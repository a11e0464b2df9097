# unknown: t.yaml:4: x: there is no rule "fck" here. Did you mean f_ck?
rules:
  f_ck: {}
  x: {formula: fck}
