# unknown: t.yaml:4: t.x: there is no key "formual" here. Did you mean formula?
rules:
  x:
    formual: 1
