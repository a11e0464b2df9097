topic: single_pier
examples:
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, q: 2, M_i: 800, K_i: 20000},
     expect: {T_i: 1.25664, F_i: 1098.17}, evidence: model-labelled}
  - {inputs: {piers: [[800, 20000], [800, 23000], [800, 22000]]},
     expect: {T_ratio_min: 0.978019, similar_periods: {status: pass, utilisation: 0.974891}}, evidence: model-labelled}
  - {inputs: {piers: [[800, 20000], [800, 15000]]},
     expect: {similar_periods: {status: fail, utilisation: 1.03923}}, evidence: model-labelled}
  - {inputs: {piers: [[800, 20000]]},
     expect: {similar_periods: not-applicable}, evidence: model-labelled}
  - {inputs: {a_gR: 3.82, importance_class: II, ground_type: E, spectrum_type: 1, M_i: 978, K_i: 85300, q: 1.5},
     expect: {T_i: 0.672783, F_i: 6478.5}, evidence: model-labelled, independent: true}
