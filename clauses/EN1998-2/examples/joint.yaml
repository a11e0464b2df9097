topic: joint
examples:
  - {inputs: {pier_type: concrete-vertical, confined: false, f_ck: 35, f_yk: 500, h_c: 2000, b_c: 1500, h_b: 2000, frames_into: slab, T_Rc: 9000, V_b1C: 1500, d_column: 1900, d_beam: 1800, N_cG: 6000, N_jx: 2000, N_jy: 1000, A_sx: 28000, A_sy: 6000, A_sz: 18000, A_sz_U: 9000},
     expect: {V_jx: 11241.7, v_j: 2.62963, v_j_cr: 1.87788, strut: {status: pass, utilisation: 0.480017}, horizontal_bars: {status: pass, utilisation: 0.915741}, vertical_bars: {status: fail, utilisation: 1.45004}, transverse_bars: {status: fail, utilisation: 2.29691}, not_congested: {status: pass, utilisation: 0.475822}, u_bars: {status: fail, utilisation: 1.45004}, Delta_A_sz: 8100.74, Delta_A_sx_max: 8100.74, l_outside: 1000, verified: fail}, evidence: model-labelled}
  - {inputs: {d_c: 2000, frames_into: web, b_web: 3000},
     expect: {b_j: 2700, h_c: 1800}, evidence: model-labelled}
  - {inputs: {h_c: 2000, b_c: 1500, frames_into: web, b_web: 1800},
     expect: {b_j: 1800}, evidence: model-labelled}
  - {inputs: {n_x: 3, n_z: 3, f_ctd: 1.5},
     expect: {v_j_cr: 2.25}, evidence: model-labelled}
  - {inputs: {n_x: -2, n_z: 1, f_ctd: 1.5},
     expect: {v_j_cr: 0}, evidence: model-labelled}
  - {inputs: {n_y: 6, rho_y: 0.004, f_cd: 20},
     expect: {alpha_c: 1.5}, evidence: model-labelled}
  - {inputs: {v_j: 1, v_j_cr: 1.6, f_ctd: 1.5, f_sy: 435},
     expect: {rho_x_req: 0.00344828, vertical_bars: not-applicable}, evidence: model-labelled}
  - {inputs: {A_s_through: 8000},
     expect: {A_sx_from_beam: 4000}, evidence: model-labelled}
  - {inputs: {rho_z: 0.002, rho_min: 0.003}, targets: [Delta_A_sz], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {h_c: 1250, b_c: 1330, h_b: 2140, frames_into: web, b_web: 2990, T_Rc: 9410, V_b1C: 318, z_c: 1000, z_b: 1712, N_cG: 7780, N_jx: 5580, N_jy: 1550, f_ck: 40, A_sy: 2860, f_yk: 500, gamma_o_section: 1.35},
     expect: {V_jx: 7234.52, v_j: 3.70052, n_z: 1.08292, n_x: 1.33375, n_y: 0.579439, v_j_cr: 2.45617, v_j_Rd: 6.16569, rho_min: 0.00376613, rho_max: 0.0131376, rho_x_req: 0.00544358}, evidence: model-labelled, independent: true}
  - {inputs: {A_sz: 20000, A_sz_U: 12000, rho_z_req: 0.003, b_j: 2500, h_c: 2000},
     expect: {u_bars: {status: pass, utilisation: 0.9375}}, evidence: model-labelled, independent: true}
