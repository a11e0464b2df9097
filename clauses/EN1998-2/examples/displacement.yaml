topic: displacement
examples:
  - {inputs: {T: 0.7, T_C: 0.5, q: 3},
     expect: {mu_d: 3}, evidence: model-labelled}
  - {inputs: {T: 0.4, T_C: 0.5, q: 3},
     expect: {mu_d: 4.125}, evidence: model-labelled}
  - {inputs: {T: 0.05, T_C: 0.5, q: 3},
     expect: {mu_d: 11}, evidence: model-labelled}
  - {inputs: {T: 0, T_C: 0.5, q: 2},
     expect: {mu_d: 6}, evidence: model-labelled}
  - {inputs: {T: 0.03, T_C: 0.5, q: 1},
     expect: {mu_d: 1}, evidence: model-labelled}
  - {inputs: {mu_d: 1},
     expect: {mu_d: 1}, evidence: model-labelled}
  - {inputs: {mu_d: 0.97}, targets: [mu_d], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {T: 1, T_C: 0.5, q: 3, xi: 0.02, d_Ee: -40, stiffness_ratio: 1.2, d_G: -25, d_T: 30, gap: 250, joint_gap: 100},
     expect: {d_E: 172.113, d_Ed: 212.113, clearance: {status: pass, utilisation: 0.848452}, joint_clearance: {status: fail, utilisation: 1.08845}}, evidence: model-labelled}
  - {inputs: {spectrum_used: elastic, d_Ee: 80, d_E_other: 60},
     expect: {d_E: 80, d_E_relative: 100}, evidence: model-labelled}
  - {inputs: {psi_2: 1},
     expect: {psi_2: 1}, evidence: model-labelled}
  - {inputs: {psi_2: 1.03}, targets: [psi_2], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {p_E: 1},
     expect: {p_E: 1}, evidence: model-labelled}
  - {inputs: {p_E: 1.03}, targets: [p_E], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {p_T: 1},
     expect: {p_T: 1}, evidence: model-labelled}
  - {inputs: {p_T: 1.03}, targets: [p_T], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {T: 0.755, T_C: 0.4, q: 1.32, xi: 0.02, d_Ee: 9.28, d_G: 11.3, d_T: 32.8},
     expect: {mu_d: 1.32, d_E: 14.6411, d_Ed: 42.3411, d_joint: 33.5564}, evidence: model-labelled, independent: true}
  - {inputs: {a_g: 2, ground_type: C, spectrum_type: 1, M: 2500, K: 60000, spectrum_used: elastic},
     expect: {d_E: 112.081}, evidence: model-labelled, independent: true}
