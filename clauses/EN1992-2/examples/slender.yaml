topic: slender
examples:
  - inputs: {f_ck: 55, A_c: 438090.0, I_c: 9495600750.0, l_0: 12.7, N_Ed: 5789, A_s_tot: 13143, phi_ef: 0.801, d: 450.0, f_yk: 500, r_m: 0.812, I_s: 499762575.0, l: 4.81}
    expect: {slender.lambda_lim: 31.8635, slender.e_2: 175.833, slender.EI: 155639.0, imperfection.theta_i: 0.00455961}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 50, A_c: 472290.0, I_c: 29448265437.5, l_0: 13.1, N_Ed: 8016, A_s_tot: 2838, phi_ef: 0.08, d: 805.0, f_yk: 500, r_m: -0.676, I_s: 393790237.5, l: 8.73}
    expect: {slender.lambda_lim: 65.7673, slender.e_2: 74.8427, slender.EI: 326343.0, imperfection.theta_i: 0.00338449}
    evidence: model-labelled
    independent: true
