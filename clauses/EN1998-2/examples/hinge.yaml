topic: hinge
examples:
  - inputs: {f: 5, mu_phi: 15}
    expect: {mu_phi_d: 71}
    evidence: published
    source: "EN 1998-2, B(3), note"
  - inputs: {L_s: 8, f_yk: 500, d_bL: 32, mu_d: 3.5, d_tot: 120, d_p: 100, Phi_y: 0.003, eps_s_u: 0.06, eps_c_u: -0.012, d: 1600}
    expect: {L_p: 1040, mu_phi: 7.85589, mu_phi_d: 9.22707, Phi_u: 0.045, theta_y: 0.008, theta_p_u: 0.0408408, theta_u: 0.0488408,
      enough_curvature: {status: pass, utilisation: 0.615138}}
    evidence: model-labelled
  - inputs: {L_s: 2, d: 2000, L_p: 500, Phi_y: 0.003, Phi_u: 0.03}
    expect: {theta_p_u: 0.00681995}
    evidence: model-labelled
  - inputs: {L_s: 1.95, d: 2000}
    targets: [lambda_squat]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {mu_d: 1, lambda_p: 1, f: 1}
    expect: {mu_phi_d: 1}
    evidence: model-labelled
  - inputs: {lambda_p: 1.02}
    targets: [lambda_p]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f: 0.98}
    targets: [f]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {mu_phi: 0.98}
    targets: [mu_phi]
    refuse: out-of-range
    evidence: model-labelled
  - inputs:
      shape: rectangle
      b: 1000
      h: 1200
      bars: [[8000, 100], [8000, 1100]]
      N_Ed: 4000
      f_ck: 30
      f_yk: 500
      f_tk: 575
      eps_uk: 0.075
    expect: {Phi_y: 0.00407803, Phi_u: 0.016836}
    tolerance: 0.005
    evidence: model-labelled
  - inputs:
      shape: rectangle
      b: 1000
      h: 1200
      bars: [[8000, 100], [8000, 1100]]
      N_Ed: 4000
      f_ck: 30
      f_yk: 500
      f_tk: 575
      eps_uk: 0.075
      cover_core: 60
      hoops: rectangular
      rho_w: 0.008
      alpha_conf: 0.9
    expect: {Phi_y: 0.0042873, Phi_u: 0.0804982}
    tolerance: 0.005
    evidence: model-labelled
  - {inputs: {L_s: 10.7, d_bL: 25, f_yk: 500, mu_d: 2.89, hinge.Phi_y: 0.00277, Phi_u: 0.0448, d: 1610},
     expect: {L_p: 1257.5, mu_phi: 6.6953, theta_p_u: 0.049747, theta_u: 0.0596267, demand.theta_p_d: 0.0355336}, evidence: model-labelled, independent: true}
