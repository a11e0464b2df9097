topic: coherency
examples:
  - inputs: {omega: 12, d_ij: 60, d_ij_L: 45, v_s: 400, v_app: 1500, alpha: 0.4, theta_ij: 0.2, G_0: 0.02, H_soil: 1.8, omega_i: 10,
      xi_i: 0.3}
    expect: {gamma_ij: 0.595473, phase_ij: 0.56, G_ii: 0.0648, G_uu: 3.125e-06, H_mode: 0.0118511}
    evidence: model-labelled
  - inputs: {omega: 10, omega_i: 10, xi_i: 0.97}
    expect: {H_mode: 0.00515464}
    evidence: model-labelled
  - inputs: {xi_i: 1}
    targets: [xi_i]
    refuse: out-of-range
    evidence: model-labelled
  - {inputs: {omega: 4.47, d_ij: 124, v_s: 415, alpha: 0.147},
     expect: {gamma_ij: 0.962186}, evidence: model-labelled, independent: true}
  - {inputs: {gamma_ij: 0.6, G_ii: 0.04, G_jj: 0.09, phase_H_i: 0.5, phase_H_j: 0.2},
     expect: {G_ij: 0.036, theta_ij: 0.3}, evidence: model-labelled, independent: true}
