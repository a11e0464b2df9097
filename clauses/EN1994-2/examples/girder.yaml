topic: girder
examples:
  - inputs: {f_ck: 35, b_eff: 6000, h_c: 310, h_haunch: 100, b_tf: 1000, t_tf: 40, h_w: 2720, t_w: 18, b_bf: 1200, t_bf: 40, A_s: 18000, a_s: 140, loading: permanent, phi_t: 1.5}
    expect: {A_a: 136960, z_a: 1890.61, I_a: 1.96894e+11, A_1: 250857, z_1: 1102.59, I_1: 3.85126e+11, A_1_short: 438786, z_1_short: 696.742, I_1_short: 4.83104e+11, A_2: 154960, z_2: 1687.26, I_2: 2.4565e+11, S_1: 107927000}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_eff: 6000, h_c: 310, h_haunch: 100, b_tf: 1000, t_tf: 40, h_w: 2720, t_w: 18, b_bf: 1200, t_bf: 40, A_s: 18000, a_s: 140, loading: permanent, phi_t: 1.5, A_s_uncracked: 18000}
    expect: {A_a: 136960, z_a: 1890.61, I_a: 1.96894e+11, A_1: 268857, z_1: 1038.14, I_1: 4.00687e+11, A_1_short: 456786, z_1_short: 674.803, I_1_short: 4.88463e+11, A_2: 154960, z_2: 1687.26, I_2: 2.4565e+11, S_1: 116754000}
    evidence: model-labelled
  - {inputs: {h_c: 300, M_Ed: -1}, expect: {a_s: 150, moment: hogging}, evidence: model-labelled}
  - inputs: {f_ck: 35, b_eff: 5000, h_c: 350, b_tf: 200, t_tf: 15, h_w: 450, t_w: 10, b_bf: 250, t_bf: 20, loading: short-term}
    expect: {h_c_compressed: 124.571}
    evidence: model-labelled
  - {inputs: {h_c: 100, b_tf: 400, t_tf: 100, h_w: 100, t_w: 20, b_bf: 300, t_bf: 90}, expect: {I_a: 667056000}, evidence: model-labelled}
  - inputs: {b_tf: 813, t_tf: 64, h_w: 682, t_w: 26.5, b_bf: 937, t_bf: 68, f_ck: 35, b_eff: 2140, h_c: 350, stages: [{M_stage: 2280, acts_on: steel}, {M_stage: 670, acts_on: composite, loading: permanent, phi_t: 2.88}, {M_stage: 8440, acts_on: composite, loading: short-term}]}
    expect: {girder.sigma_a_bottom: -197.551}
    evidence: model-labelled
    independent: true
  - inputs: {b_tf: 813, t_tf: 64, h_w: 682, t_w: 26.5, b_bf: 937, t_bf: 68, f_ck: 35, b_eff: 2140, h_c: 350, stages: [{M_stage: 2280, acts_on: steel}, {M_stage: 670, acts_on: composite, loading: permanent, phi_t: 2.88}, {M_stage: 8440, acts_on: composite, loading: short-term}]}
    expect: {girder.sigma_c_top: 16.8663}
    evidence: model-labelled
    independent: true
