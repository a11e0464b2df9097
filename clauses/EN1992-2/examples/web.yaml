topic: web
examples:
  - inputs: {f_ck: 45, b_w: 450, z: 2100, cot_theta: 2, V_Ed: -2900, T_Ed: 3500, A_k: 12500000, u_k: 15500, A_sw: 402, s: 150,
      f_ywk: 500, f_yk: 500, A_sl_t: 12000, prestressed: true, sigma_cp: 5.5, m_Ed: 15, m_Rd_max: 220, sigma_x_ser: 5.5,
      tau_ser: 2.6, chord_detailed: true}
    expect: {V_Ed_web: 3194, links: {status: pass, utilisation: 0.652647}, struts: {status: pass, utilisation: 0.554008},
      sigma_1: 1.03451, sigma_3: 6.53451, f_ctb: 2.34817, prestressed_web: {status: pass, utilisation: 0.831833}}
    evidence: model-labelled
  - inputs: {f_ck: 45, b_w: 450, z: 2100, cot_theta: 2, V_Ed: -2900, T_Ed: 0, A_sw: 402, s: 150, f_ywk: 500, prestressed: true,
      sigma_cp: 5.5, m_Ed: 0, sigma_x_ser: 5.5, tau_ser: 4.2, chord_detailed: true}
    expect: {prestressed_web: {status: pass, utilisation: 0.991441}}
    evidence: model-labelled
  - inputs: {V_Ed: -2900, T_Ed: 3500, A_k: 12500000, sigma_x_ser: 5.5, tau_ser: 2.6, n_webs: 2, z_i: 2250, sigma_y_ser: 1}
    expect: {V_Ed_web: 3530, sigma_1: 0.188386}
    evidence: model-labelled
  - inputs: {V_Ed_web: 195, V_Rd_max: 1000}
    expect: {interaction_negligible: true}
    evidence: model-labelled
  - inputs: {m_Ed: 10.3, m_Rd_max: 100, V_Ed_web: 205, V_Rd_max: 1000}
    expect: {interaction_negligible: false}
    evidence: model-labelled
  - inputs: {m_Ed: -9.7, m_Rd_max: 100, V_Ed_web: 205, V_Rd_max: 1000}
    expect: {interaction_negligible: true}
    evidence: model-labelled
  - inputs: {f_ck: 45, sigma_3: 26.5}
    expect: {f_ctb: 1.40516}
    evidence: model-labelled
  - inputs: {sigma_3: 27.2, f_ck: 45}
    targets: [f_ctb]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 60, sigma_3: 23.7, W_t: 821000000.0, z_s: 960.0, f_yk: 500, xi_u: 0.135, ductility_class: B}
    expect: {web.f_ctb: 2.08505, brittle.A_s_min: 7448.42, redistribution.delta_min: 0.85}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 35, sigma_3: 19.1, W_t: 153000000.0, z_s: 804.0, f_yk: 500, xi_u: 0.193, ductility_class: B}
    expect: {web.f_ctb: 1.26601, brittle.A_s_min: 1221.7, redistribution.delta_min: 0.85}
    evidence: model-labelled
    independent: true
