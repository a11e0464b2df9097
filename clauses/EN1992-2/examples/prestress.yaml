topic: prestress
examples:
  - inputs: {f_ck: 40, relaxation_class: '3', sigma_pi: 1160.0, f_pk: 1860, f_p01k: 1600, t_p: 500000.0, A_p: 4280.0, A_c: 759000.0, I_c: 161000000000.0, z_cp: 472.0, creep.phi: 2.14, eps_cs: 0.000295, sigma_c_QP: 8.28, E_p: 195000}
    expect: {tendon.Delta_sigma_pr: 77.9456, prestress.sigma_p_max: 1440, prestress.sigma_pm0: 1360, prestress.Delta_sigma_p_csr: 185.741}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 40, relaxation_class: '2', sigma_pi: 1360.0, f_pk: 1860, f_p01k: 1600, t_p: 1000, A_p: 2640.0, A_c: 775000.0, I_c: 67600000000.0, z_cp: 299.0, creep.phi: 2.49, eps_cs: 0.00023, sigma_c_QP: 8.8, E_p: 195000}
    expect: {tendon.Delta_sigma_pr: 17.4067, prestress.sigma_p_max: 1440, prestress.sigma_pm0: 1360, prestress.Delta_sigma_p_csr: 161.624}
    evidence: model-labelled
    independent: true
