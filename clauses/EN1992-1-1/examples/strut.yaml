topic: strut
examples:
  - inputs: {f_ck: 40, f_yk: 500, transverse_tension: true, F_strut: -1500, A_strut: 120000, a_load: 300, b_available: 980,
      H_strut: 2000, node_type: CCT, F_tie: 900, A_s_tie: 2454, sigma_Ed_node: 14}
    expect: {sigma_Rd_max: 13.44, T_spread: 260.204, sigma_Rd_node: 19.04, sigma_Rd_triaxial: 67.2,
      tie: {status: pass, utilisation: 0.843521}, node: {status: pass, utilisation: 0.735294},
      model: {status: to-confirm, utilisation: 0.93006}}
    evidence: model-labelled
  - inputs: {f_ck: 40, transverse_tension: false, F_strut: -1500, a_load: 300, b_available: 1020, H_strut: 2000, node_type: CCC,
      node_enhanced: true}
    expect: {sigma_Rd_max: 26.6667, T_spread: 296.25, sigma_Rd_node: 24.64}
    evidence: model-labelled
  - inputs: {f_ck: 40, node_type: CTT}
    expect: {sigma_Rd_node: 16.8}
    evidence: model-labelled
  - inputs: {F_strut: -1500, a_load: 300, b_available: 980, H_strut: 430}
    expect: {T_spread: 8.72093}
    evidence: model-labelled
  - inputs: {H_strut: 410, a_load: 300}
    targets: [H_strut]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {nu_prime: 1.02}
    targets: [nu_prime]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 30, rho_dry: 1600, transverse_tension: true}
    expect: {sigma_Rd_max: 8.976}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, rho_dry: 1600, node_type: CCT, eta_strut: 0.8}
    expect: {sigma_Rd_node: 10.1728}
    evidence: model-labelled
    independent: true
