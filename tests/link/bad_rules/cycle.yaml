# cycle: t.yaml:3: a rule needs itself: t.a -> t.b -> t.a.
rules:
  a: {formula: b}
  b: {formula: a + 1}
