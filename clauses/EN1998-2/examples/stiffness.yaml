topic: stiffness
examples:
  - inputs: {stiffness_method: cracked-section, J_un: 0.8, M_y: 12000, E_cm: 33000, eps_cy: -0.0012, f_yk: 500, d: 1900}
    expect: {Phi_y: 0.00177574, J_eff: 0.26878}
    evidence: model-labelled
  - inputs: {stiffness_method: resistance, M_Rd: 14000, E_cm: 33000, shape: circle, eps_sy: 0.0022, d: 1900, M_Rd_req: 12500}
    expect: {Phi_y: 0.00277895, EJ_eff: 6045.45, k_correction: 1.12}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 1000, h: 1200, eps_sy: 0.0022, d: 1100, M_Rd: 9000, M_Rd_req: 9500}
    expect: {Phi_y: 0.0042, J_un: 0.144, k_correction: 1}
    evidence: model-labelled
  - inputs: {shape: T}
    targets: [Phi_y_estimate]
    refuse: out-of-range
    evidence: model-labelled
  - {inputs: {pier_section: circle, d: 1500, M_Rd: 20000, f_yk: 500, f_ck: 30, stiffness_method: resistance},
     expect: {EJ_eff: 6900}, evidence: model-labelled, independent: true}
