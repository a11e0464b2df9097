topic: abutment
examples:
  - {inputs: {M_abutment: 400, a_g: 2, S: 1.2, E_o: 1500, E_d: 2300, H_bearings: -300, displacement_assumed: true},
     expect: {F_inertia: 960, H_foundation: 3560, H_body: 3800}, evidence: model-labelled}
  - {inputs: {H_foundation: 3000, displacement_assumed: false},
     expect: {H_body: 3000}, evidence: model-labelled}
  - {inputs: {embedded_height: 0.82},
     expect: {q_rigid: 1}, evidence: model-labelled}
  - {inputs: {embedded_height: 0.78},
     expect: {q_rigid: 1.5}, evidence: model-labelled}
  - {inputs: {embedded_height: 1},
     expect: {embedded_height: 1}, evidence: model-labelled}
  - {inputs: {embedded_height: 1.03}, targets: [embedded_height], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {importance_class: III, d_E: 40},
     expect: {backfill_protected: {status: fail, utilisation: 1.33333}}, evidence: model-labelled}
  - {inputs: {importance_class: II, d_E: 40},
     expect: {backfill_protected: {status: pass, utilisation: 0.666667}}, evidence: model-labelled}
  - {inputs: {importance_class: I},
     expect: {backfill_protected: not-applicable}, evidence: model-labelled}
  - {inputs: {fill_depth: 2.05, culvert_span: 4},
     expect: {large_overburden: true}, evidence: model-labelled}
  - {inputs: {fill_depth: 1.95, culvert_span: 4},
     expect: {large_overburden: false}, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, v_s: 150},
     expect: {gamma_soil: 0.00146423}, evidence: model-labelled}
  - {inputs: {a_gR: 3.17, importance_class: II, ground_type: E, spectrum_type: 1, v_s: 340, M_linked: 898, link_role: separation-joint},
     expect: {gamma_soil: 0.00103872, support.F_link: 5977.99}, evidence: model-labelled, independent: true}
