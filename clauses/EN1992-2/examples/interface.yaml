topic: interface
examples:
  - inputs: {f_ck: 30, f_yk: 500, rho_i: 0.003, surface: rough, dynamic: true}
    expect: {v_Rdi: 0.913043}
    evidence: model-labelled
  - inputs: {f_ck: 70, interface.surface: rough, sigma_n: -0.637, rho_i: 0.00587, alpha_i: 45, f_yk: 500, V_Ed: -1860.0, b_w: 592.0, cot_theta: 1.87}
    expect: {interface.v_Rdi: 2.62202, segment.h_red: 440.914}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 55, interface.surface: indented, sigma_n: 6.8, rho_i: 0.00898, alpha_i: 70, dynamic: true, f_yk: 500, V_Ed: -2370.0, b_w: 479.0, cot_theta: 1.93}
    expect: {interface.v_Rdi: 7.293, segment.h_red: 830.447}
    evidence: model-labelled
    independent: true
