topic: age
examples:
  - inputs: {f_ck: 70, cement: R, t: 31, t_0: 28, t_s: 40, RH: 89.6, h_0: 1420.0}
    expect: {age.f_cm_t: 78.7779, age.f_ctm_t: 4.64108, age.E_cm_t: 40864.3, age.f_ck_t: 70, creep.phi: 0.141492, shrinkage.eps_cs: 0.000100741}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 35, cement: S, t: 30007, t_0: 7, t_s: 7, RH: 56.8, h_0: 628.0}
    expect: {age.f_cm_t: 62.1526, age.f_ctm_t: 4.10356, age.E_cm_t: 38059.3, age.f_ck_t: 35, creep.phi: 2.45489, shrinkage.eps_cs: 0.000294512}
    evidence: model-labelled
    independent: true
