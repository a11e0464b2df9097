topic: shell
examples:
  - inputs: {f_ck: 35, f_yk: 500, h: 400, d: 345, y_s: 145, y_i: 135, n_Edx: -200, n_Edy: 120, n_Edxy: 90, m_Edx: 110, m_Edy: 45,
      m_Edxy: -25, v_Edx: 140, v_Edy: -70, a_sxs: 1340, a_sys: 1005, a_sxi: 754, a_syi: 754, rho_lx: 0.0039, rho_ly: 0.0029,
      shear_reinforced: false}
    expect: {n_Edxs: 296.429, n_Edxi: -496.429, n_Edys: 218.571, n_Edyi: -98.5714, n_Edxys: 132.679, n_Edxyi: -42.6786,
      top_layer: {status: pass, utilisation: 0.803856}, bottom_layer: {status: pass, utilisation: 0.188202},
      cracked_element: {status: pass, utilisation: 0.803856}, v_Edo: 156.525, phi_o: -26.5651, rho_lo: 0.0037,
      sigma_cpo: 0.52, core_without_links: {status: pass, utilisation: 0.78992}}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_yk: 500, h: 400, y_s: 145, y_i: 135, n_Edx: -200, n_Edy: 120, n_Edxy: 90, m_Edx: 110, m_Edy: 45, m_Edxy: -25,
      v_Edx: 140, v_Edy: -70, a_sxs: 1340, a_sys: 1005, a_sxi: 754, a_syi: 754, cot_theta: 2, A_sw: 250, s: 200, f_ywk: 500,
      shear_reinforced: true}
    expect: {n_Edxs: 421.648, n_Edxi: -371.209, n_Edys: 249.876, n_Edyi: -67.2665, n_Edxys: 70.0687, n_Edxyi: -105.288,
      top_layer: {status: pass, utilisation: 0.806705}, bottom_layer: {status: pass, utilisation: 0.164075},
      cracked_element: {status: pass, utilisation: 0.806705}, core_with_links: {status: pass, utilisation: 0.514296}}
    evidence: model-labelled
  - inputs: {h: 400, n_Eds: 500, n_Edi: 200, t_s_thick: 160, t_i_thick: 130, b_s_prime: 50, b_i_prime: 45}
    expect: {n_Eds_star: 463.934, n_Edi_star: 236.066}
    evidence: model-labelled
  - inputs: {h: 400, y_s: 145, y_i: 135}
    expect: {t_top: 110, t_bottom: 130}
    evidence: model-labelled
  - inputs: {f_ck: 35, sigma_1: 3, sigma_2: 0, sigma_3: 0}
    expect: {Phi: -0.0711066, uncracked_element: {status: pass, utilisation: 0.928893}}
    evidence: model-labelled
  - inputs: {f_ck: 35, sigma_1: 3.4, sigma_2: 0, sigma_3: 0}
    expect: {Phi: 0.0537762, uncracked_element: {status: fail, utilisation: 1.05378}}
    evidence: model-labelled
  - inputs: {f_ck: 35, sigma_1: 1, sigma_2: -4, sigma_3: -15}
    expect: {Phi: -0.730923, uncracked_element: {status: pass, utilisation: 0.756303}}
    evidence: model-labelled
  - inputs: {f_ck: 35, sigma_1: -2, sigma_2: -2, sigma_3: -2}
    expect: {Phi: -1.65486, uncracked_element: {status: pass, utilisation: 0.10084}}
    evidence: model-labelled
  - inputs: {f_ck: 70, sigma_1: 0, sigma_2: 0, sigma_3: -20}
    expect: {Phi: -1.0486}
    evidence: model-labelled
  - inputs: {y_s: 201, h: 400}
    targets: [y_s]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {y_s: 195, h: 400}
    expect: {y_s: 195}
    evidence: model-labelled
  - inputs: {y_i: 201, h: 400}
    targets: [y_i]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {y_i: 195, h: 400}
    expect: {y_i: 195}
    evidence: model-labelled
  - inputs: {rho_lx: 1}
    targets: [rho_lx]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {rho_ly: 1}
    targets: [rho_ly]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 30, sigma_1: 0.584, sigma_2: 0, sigma_3: -18.2}
    expect: {shell.Phi: -0.668502}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 60, sigma_1: 3.71, sigma_2: 0.231, sigma_3: 0}
    expect: {shell.Phi: -0.155986}
    evidence: model-labelled
    independent: true
  - inputs: {n_Edx: 490.0, n_Edy: 773.0, n_Edxy: 69.4, m_Edx: -142.0, m_Edy: 87.9, m_Edxy: -39.7, v_Edx: 43.1, v_Edy: 95.3, y_s: 177.0, y_i: 106.0, shear_reinforced: true, cot_theta: 1.88}
    expect: {shell.n_Edxs: -301.538, shell.n_Edyi: 254.488, shell.n_Edxys: 203.191, shell.n_Edxyi: -59.9627}
    evidence: model-labelled
    independent: true
  - inputs: {n_Edx: -756.0, n_Edy: -578.0, n_Edxy: 64.4, m_Edx: 195.0, m_Edy: -57.2, m_Edxy: 43.9, v_Edx: -43.0, v_Edy: 221.0, y_s: 105.0, y_i: 139.0, shear_reinforced: true, cot_theta: 1.41}
    expect: {shell.n_Edxs: 374.298, shell.n_Edyi: 138.634, shell.n_Edxys: -172.988, shell.n_Edxyi: 177.874}
    evidence: model-labelled
    independent: true
