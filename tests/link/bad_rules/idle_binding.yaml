# rule: t.yaml:5: t.y (TOY) binds t.a, on which t.x does not depend.
rules:
  a: {}
  x: {formula: 1}
  y: {formula: x(a = 2)}
