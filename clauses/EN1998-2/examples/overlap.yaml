topic: overlap
examples:
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, L_eff: 120, l_m: 400, d_Ed: 180, near_fault: false, l_seat: 700},
     expect: {d_eg: 41.4, seated: {status: pass, utilisation: 0.887714}}, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, L_eff: 500, near_fault: false},
     expect: {d_eg: 138}, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, L_eff: 120, distance_to_fault: 4.9, M_w: 6.6, active_fault: true},
     expect: {d_eg: 82.8}, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, L_eff: 500, near_fault: true},
     expect: {d_eg: 276}, evidence: model-labelled}
  - {inputs: {distance_to_fault: 5.1},
     expect: {near_fault: false}, evidence: model-labelled}
  - {inputs: {distance_to_fault: 2, M_w: 6.4},
     expect: {near_fault: false}, evidence: model-labelled}
  - {inputs: {l_m: 390}, targets: [l_m], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {d_Ed: 180, slack: 30},
     expect: {d_es: 210}, evidence: model-labelled}
  - {inputs: {position: pier, l_ov_end: 600, d_E_pier: -90},
     expect: {l_ov: 690}, evidence: model-labelled}
  - {inputs: {position: separation-joint, l_ov_end: 600, l_ov_other: 800},
     expect: {l_ov: 1000}, evidence: model-labelled}
  - {inputs: {a_gR: 2.63, importance_class: I, ground_type: C, spectrum_type: 1, L_eff: 300, near_fault: false, l_m: 603, d_Ed: 49.8, slack: 0},
     expect: {l_ov: 768.487}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 2.8, importance_class: II, ground_type: B, spectrum_type: 2, L_eff: 564, near_fault: true, l_m: 533, d_Ed: 122, slack: 0},
     expect: {l_ov: 768.4}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 2.29, importance_class: II, ground_type: B, spectrum_type: 2, L_eff: 80.5, near_fault: true, l_m: 563, d_Ed: 138, slack: 0},
     expect: {l_ov: 715.932}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 3.68, importance_class: I, ground_type: C, spectrum_type: 2, L_eff: 278, near_fault: false, l_m: 630, d_Ed: 64.4, slack: 0},
     expect: {l_ov: 743.314}, evidence: model-labelled, independent: true}
