topic: torsion
examples:
  - inputs: {T_Ed: -60, cot_theta: 1.6, f_yk: 500, A_sl_t: 1206, A_p_t: 300, Delta_sigma_p: 500, A_k: 160000, u_k: 1700}
    expect: {longitudinal: {status: pass, utilisation: 0.756286}}
    evidence: model-labelled
  - inputs: {Delta_sigma_p: 505}
    targets: [Delta_sigma_p]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 30, cot_theta: 1.6, A_k: 6500000, t_ef: 300, prestressed: true, sigma_cp: 3}
    expect: {T_Rd_max: 18509.7}
    evidence: model-labelled
  - inputs: {f_ck: 45, b_outer: 459.0, h_outer: 1390.0, a_long: 47.6, T_Ed: 74.2, cot_theta: 1.92, f_yk: 500, hollow: false}
    expect: {torsion.T_Rd_max: 618.583, torsion.T_Rd_c: 213.158, torsion.A_sl_req: 1412.94}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 45, b_outer: 591.0, h_outer: 1410.0, a_long: 43.9, T_Ed: 56.9, cot_theta: 2.38, f_yk: 500, hollow: false}
    expect: {torsion.T_Rd_max: 858.321, torsion.T_Rd_c: 339.311, torsion.A_sl_req: 1072.89}
    evidence: model-labelled
    independent: true
