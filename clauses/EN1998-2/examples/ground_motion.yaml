topic: ground_motion
examples:
  - {inputs: {distance_to_fault: 9.8, M_w: 6.6, slip_rate: 1.02, last_activity: 10800},
     expect: {near_source: true, standard_spectrum_allowed: fail, near_source_covered: to-confirm}, evidence: model-labelled}
  - {inputs: {distance_to_fault: 10.2},
     expect: {near_source: false}, evidence: model-labelled}
  - {inputs: {distance_to_fault: 3, M_w: 6.4},
     expect: {near_source: false}, evidence: model-labelled}
  - {inputs: {slip_rate: 0.98},
     expect: {active_fault: false}, evidence: model-labelled}
  - {inputs: {slip_rate: 2, last_activity: 11200},
     expect: {active_fault: false}, evidence: model-labelled}
  - {inputs: {n_pairs: 4},
     expect: {enough_pairs: {status: pass, utilisation: 0.75}}, evidence: model-labelled}
  - {inputs: {pairs: [[3, 4], [6, 8], [5, 12]]},
     expect: {S_pairs: 9.33333}, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, T_1: 1, ensemble: [[0.19, 0.1], [0.205, 2], [0.8, 9], [1.47, 9], [1.55, 0.01]]},
     expect: {scale_needed: 3.7375, horizontal_match: {status: fail, utilisation: 3.7375}}, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, T_1: 1, ensemble: [[0.2, 9], [1.47, 0.3], [1.5, 9]]},
     expect: {scale_needed: 10.1701, horizontal_match: {status: fail, utilisation: 10.1701}}, evidence: model-labelled}
  - {inputs: {T_1: 1, ensemble: [[0.205, 1], [2, 1]]}, targets: [scale_needed], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {T_1: 1, ensemble: [[0.1, 1], [1.47, 1]]}, targets: [scale_needed], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, T_v: 1, vertical_ensemble: [[0.19, 0.1], [0.205, 2], [0.8, 9], [1.47, 9], [1.55, 0.01]]},
     expect: {vertical_scale_needed: 1.77805, vertical_match: {status: fail, utilisation: 1.77805}}, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, T_v: 1, vertical_ensemble: [[0.2, 9], [1.47, 0.3], [1.5, 9]]},
     expect: {vertical_scale_needed: 1.12453, vertical_match: {status: fail, utilisation: 1.12453}}, evidence: model-labelled}
  - {inputs: {T_v: 1, vertical_ensemble: [[0.205, 1], [2, 1]]}, targets: [vertical_scale_needed], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {T_v: 1, vertical_ensemble: [[0.1, 1], [1.47, 1]]}, targets: [vertical_scale_needed], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {responses: [10, -14, 12, 9, 11, 13, 8]},
     expect: {E_nonlinear: 11}, evidence: model-labelled}
  - {inputs: {responses: [10, -14, 12, 9, 11, 13]},
     expect: {E_nonlinear: 14}, evidence: model-labelled}
  - {inputs: {responses: [10, -14, 12]},
     expect: {E_nonlinear: 14, E_linear: 12}, evidence: model-labelled}
  - {inputs: {responses: [10, -14]}, targets: [E_nonlinear], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {responses: [10, -14]}, targets: [E_linear], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {n_pairs: 3, scale_needed: 1.4, scale: 1.5, records_representative: true},
     expect: {time_histories: pass}, evidence: model-labelled}
  - {inputs: {a_g: 2, ground_type: C, spectrum_type: 1, T_1: 3, ensemble: [[0.6, 9], [2, 3], [4.5, 0.3]]},
     expect: {scale_needed: 1.47654}, evidence: model-labelled, independent: true}
  - {inputs: {a_g: 2, ground_type: A, spectrum_type: 1, T: 7},
     expect: {S_target: 0.0585951}, evidence: model-labelled, independent: true}
  - {inputs: {a_g: 2, ground_type: C, spectrum_type: 2, T: 3.9},
     expect: {S_target: 0.147929}, evidence: model-labelled, independent: true}
  - {inputs: {a_g: 2, ground_type: C, spectrum_type: 2, T: 4.1}, targets: [S_target], refuse: out-of-range, evidence: model-labelled, independent: true}
  - {inputs: {a_g: 2, ground_type: C, spectrum_type: 1, T: 4.1}, expect: {S_target: 0.41047}, evidence: model-labelled, independent: true}
