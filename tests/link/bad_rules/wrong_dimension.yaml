# unit: t.yaml:4: M (TOY 6.3): it is declared in kNm, but its formula gives a force.
rules:
  F: {unit: kN}
  M: {unit: kNm, clause: 6.3, formula: 2 * F}
