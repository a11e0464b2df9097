topic: behaviour
examples:
  - {inputs: {pier_type: steel-vertical, ductility: limited-ductile},
     expect: {q_table: 1.5}, evidence: model-labelled}
  - {inputs: {pier_type: steel-vertical, ductility: ductile},
     expect: {q_table: 3.5}, evidence: model-labelled}
  - {inputs: {pier_type: steel-inclined, ductility: limited-ductile},
     expect: {q_table: 1.2}, evidence: model-labelled}
  - {inputs: {pier_type: steel-inclined, ductility: ductile},
     expect: {q_table: 2}, evidence: model-labelled}
  - {inputs: {pier_type: steel-normal-bracing, ductility: limited-ductile},
     expect: {q_table: 1.5}, evidence: model-labelled}
  - {inputs: {pier_type: steel-normal-bracing, ductility: ductile},
     expect: {q_table: 2.5}, evidence: model-labelled}
  - {inputs: {pier_type: arch, ductility: limited-ductile},
     expect: {q_table: 1.2}, evidence: model-labelled}
  - {inputs: {pier_type: arch, ductility: ductile},
     expect: {q_table: 2}, evidence: model-labelled}
  - {inputs: {pier_type: steel-eccentric-bracing, ductility: ductile, hinges_accessible: true},
     expect: {q: 3.5}, evidence: model-labelled}
  - {inputs: {pier_type: steel-eccentric-bracing, ductility: limited-ductile}, targets: [q], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {pier_type: abutment, ductility: ductile},
     expect: {q: 1.5}, evidence: model-labelled}
  - {inputs: {pier_type: locked-in, ductility: ductile},
     expect: {q: 1}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, ductility: limited-ductile, eta_k: 0.45},
     expect: {q: 1.25}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-inclined, ductility: limited-ductile, eta_k: 0.2},
     expect: {q: 1.2}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, ductility: ductile, alpha_s: 3.1, eta_k: 0.29, hinges_accessible: true},
     expect: {q: 3.5}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, ductility: ductile, alpha_s: 2.9, eta_k: 0.1, hinges_accessible: true},
     expect: {q: 3.44117}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, ductility: ductile, alpha_s: 1.02, eta_k: 0.1, hinges_accessible: true},
     expect: {q: 2.04083}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, ductility: ductile, alpha_s: 4, eta_k: 0.31, hinges_accessible: true},
     expect: {q: 3.41667}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, ductility: ductile, alpha_s: 4, eta_k: 0.59, hinges_accessible: true},
     expect: {q: 1.08333}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, ductility: ductile, eta_k: 0.62, hinges_accessible: true},
     expect: {q: 1}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, eta_k: 0.62},
     expect: {q_r_axial: 1}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-inclined, ductility: ductile, L_s: 9, h: 2000, N_Ed: 9000, A_c: 3000000, f_ck: 30, hinges_accessible: false},
     expect: {alpha_s: 4.5, eta_k: 0.1, q: 1.26}, evidence: model-labelled}
  - {inputs: {alpha_s: 0.98}, targets: [lambda_alpha_s], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eta_k: 0.98},
     expect: {eta_k: 0.98}, evidence: model-labelled}
  - {inputs: {eta_k: 1.02}, targets: [eta_k], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, q_r_axial: 1.5, hinges_accessible: false, pile_hinges: none},
     expect: {q_r_access: 1}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, q_r_axial: 2.4, hinges_accessible: false, pile_hinges: vertical},
     expect: {q_r_access: 2.1}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, q_r_axial: 2.4, hinges_accessible: false, pile_hinges: inclined},
     expect: {q_r_access: 1.5}, evidence: model-labelled}
  - {inputs: {ductile_members: [[900, 1000, 500], [-300, 1000, 400], [100, 1000, 215, true]], q_r_access: 3.5},
     expect: {exempt_share: 0.192825, rho_r: 3, q_r_irregular: 2.33333, regular: {status: fail, utilisation: 1.5}}, evidence: model-labelled}
  - {inputs: {ductile_members: [[900, 1000, 790], [100, 1000, 210, true]]}, targets: [rho_r], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {ductile_members: [[900, 1000], [500, 1000]]},
     expect: {rho_r: 1.8, exempt_share: 0}, evidence: model-labelled}
  - {inputs: {rho_r: 9, q_r_access: 3.5},
     expect: {q_r_irregular: 1}, evidence: model-labelled}
  - {inputs: {},
     expect: {rho_r: 1}, evidence: model-labelled}
  - {inputs: {rho_r: 1},
     expect: {rho_r: 1}, evidence: model-labelled}
  - {inputs: {rho_r: 0.97}, targets: [rho_r], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {rho_0: 1},
     expect: {rho_0: 1}, evidence: model-labelled}
  - {inputs: {rho_0: 0.97}, targets: [rho_0], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {q: 3.5, M_Ed_i: 800, M_Rd_i: 1000},
     expect: {r_i: 2.8}, evidence: model-labelled}
  - {inputs: {q: 3, ductility: ductile, q_r_irregular: 2.5},
     expect: {q_allowed: {status: fail, utilisation: 1.2}}, evidence: model-labelled}
  - {inputs: {q: 1.05, ductility: limited-ductile, q_r_axial: 1.5},
     expect: {q_allowed: {status: pass, utilisation: 0.7}}, evidence: model-labelled}
  - {inputs: {q: 1},
     expect: {q_allowed: not-applicable}, evidence: model-labelled}
  - {inputs: {embedded_share: 0.82},
     expect: {locked_in: {status: pass, utilisation: 0.97561}}, evidence: model-labelled}
  - {inputs: {embedded_share: 0.78, T: 0.02},
     expect: {locked_in: {status: pass, utilisation: 0.666667}}, evidence: model-labelled}
  - {inputs: {embedded_share: 1},
     expect: {embedded_share: 1}, evidence: model-labelled}
  - {inputs: {embedded_share: 1.03}, targets: [embedded_share], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {pier_type: concrete-inclined, ductility: ductile, alpha_s: 1.21, eta_k: 0.0421, hinges_accessible: false, rho_r: 2.35},
     expect: {q: 1}, evidence: model-labelled, independent: true}
  - {inputs: {pier_type: concrete-inclined, ductility: ductile, alpha_s: 2.63, eta_k: 0.455, hinges_accessible: false, rho_r: 2.66},
     expect: {q: 1}, evidence: model-labelled, independent: true}
  - {inputs: {pier_type: concrete-vertical, ductility: ductile, alpha_s: 3.66, eta_k: 0.108, hinges_accessible: true, rho_r: 2.96},
     expect: {q: 2.36486}, evidence: model-labelled, independent: true}
