topic: modal
examples:
  - {inputs: {modes: [[500, 1.2, 0.05], [-320, 1.05, 0.02], [150, 0.4, 0.05]], mass_ratio: 0.8, T_next: 0.032},
     expect: {E_cqc: 561.31, E_srss: 612.291, close_pairs: 1, srss_allowed: fail, E_design: 701.637, enough_modes: {status: pass, utilisation: 0.875}}, evidence: model-labelled}
  - {inputs: {modes: [[300, 1.2], [-400, 0.5]], mass_ratio: 0.91},
     expect: {E_design: 500, srss_allowed: pass, enough_modes: {status: pass, utilisation: 0.989011}}, evidence: model-labelled}
  - {inputs: {T_i: 1, T_j: 1, xi_i: 0.05, xi_j: 0.05},
     expect: {r_ij: 1}, evidence: model-labelled}
  - {inputs: {T_i: 0.8, T_j: 1, xi_i: 0.1, xi_j: 0.2},
     expect: {r_ij: 0.580542}, evidence: model-labelled}
  - {inputs: {T_i: 1, T_j: 0.8, xi_i: 0.2, xi_j: 0.1},
     expect: {r_ij: 0.580542}, evidence: model-labelled}
  - {inputs: {T_i: 0.66, T_j: 1, xi_i: 0.05, xi_j: 0.05},
     expect: {closely_spaced: false}, evidence: model-labelled}
  - {inputs: {T_i: 0.672, T_j: 1, xi_i: 0.05, xi_j: 0.05},
     expect: {closely_spaced: true}, evidence: model-labelled}
  - {inputs: {T_i: 1.49, T_j: 1, xi_i: 0.05, xi_j: 0.05},
     expect: {closely_spaced: true}, evidence: model-labelled}
  - {inputs: {T_i: 1.51, T_j: 1, xi_i: 0.05, xi_j: 0.05},
     expect: {closely_spaced: false}, evidence: model-labelled}
  - {inputs: {mass_ratio: 0.88, T_next: 0.034},
     expect: {enough_modes: {status: fail, utilisation: 1.02273}}, evidence: model-labelled}
  - {inputs: {mass_ratio: 0.88, T_next: 0.034}, targets: [mass_factor], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {mass_ratio: 0.88, T_next: 0.02},
     expect: {mass_factor: 1.13636, enough_modes: pass}, evidence: model-labelled}
  - {inputs: {mass_ratio: 0.71, T_next: 0.02},
     expect: {mass_factor: 1.40845}, evidence: model-labelled}
  - {inputs: {mass_ratio: 0.69}, targets: [mass_factor], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {mass_ratio: 1},
     expect: {mass_ratio: 1}, evidence: model-labelled}
  - {inputs: {mass_ratio: 1.03}, targets: [mass_ratio], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {xi_i: 0.97},
     expect: {xi_i: 0.97}, evidence: model-labelled}
  - {inputs: {xi_i: 1.02}, targets: [xi_i], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {xi_j: 0.97},
     expect: {xi_j: 0.97}, evidence: model-labelled}
  - {inputs: {xi_j: 1.02}, targets: [xi_j], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {modes: [{E: -611, T: 0.524, xi: 0.1}, {E: 113, T: 0.766, xi: 0.05}, {E: -225, T: 0.593, xi: 0.1}]},
     expect: {E_cqc: 777.398}, evidence: model-labelled, independent: true}
