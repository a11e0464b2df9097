topic: brittle
examples:
  - inputs: {M_freq: 5200, W_t: 310000000, A_c: 900000, e_p: 620, sigma_p_eff: 1100, f_ck: 45, z_s: 1400, f_yk: 500, A_s: 1885,
      f_p01k: 1600, A_p: 900, t_inf: 200, b_0: 700, brittle_method: b}
    expect: {A_p_red: 3792.49, M_rep: 1176.59, A_s_min: 1680.84, avoided: {status: to-confirm, utilisation: 0.891693},
      no_extension_needed: {status: pass, utilisation: 0.444911}}
    evidence: model-labelled
  - inputs: {M_freq: 5200, M_Rd_red: 7400, brittle_method: a}
    expect: {avoided: {status: pass, utilisation: 0.702703}}
    evidence: model-labelled
  - inputs: {brittle_method: c, at_segment_joint: true}
    expect: {avoided: to-confirm, M_rep: 0}
    evidence: model-labelled
  - inputs: {W_t: 310000000, f_ck: 45, z_s: 1400, f_p01k: 1600, A_p: 900, tensioning: pre-tensioned, c_min: 40, c_tendon: 90,
      tendons_counted: deep-cover}
    expect: {minimum_reinforcement: {status: pass, utilisation: 0.583625}, tendon_cover: {status: pass, utilisation: 0.888889}}
    evidence: model-labelled
  - inputs: {W_t: 310000000, f_ck: 45, z_s: 1400, f_yk: 500, A_s: 1885, f_pk: 1860, A_p: 900, tensioning: pre-tensioned,
      sigma_p_char: 1050, tendons_counted: low-stress}
    expect: {minimum_reinforcement: {status: pass, utilisation: 0.603534}, tendon_stress: {status: pass, utilisation: 0.94086}}
    evidence: model-labelled
  - inputs: {f_pk: 1030}
    expect: {Delta_sigma_p: 412}
    evidence: model-labelled
  - inputs: {tendons_counted: low-stress, tensioning: post-tensioned}
    targets: [minimum_reinforcement]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {e_p: -350, A_c: 900000, W_t: 310000000}
    targets: [e_p]
    refuse: out-of-range
    evidence: model-labelled
  - name: method a from the section
    inputs: {f_ck: 40, f_yk: 500, f_p01k: 1600, shape: rectangle, b: 500, h: 1000, bars: [{area: 1000, depth: 950}], tendons: [{area: 3000, depth: 900, prestress: 1100}], e_p: 400, sigma_p_eff: 1100, M_freq: 1500}
    expect: {A_p_red: 1937.32, M_Rd_red: 2794.75, reduced_prestress: {status: pass, utilisation: 0.536721}}
    evidence: model-labelled
    independent: true
  - name: no more tendons count than there are
    inputs: {f_ck: 40, f_yk: 500, f_p01k: 1600, shape: rectangle, b: 1000, h: 1000, bars: [{area: 1000, depth: 950}], tendons: [{area: 3000, depth: 900, prestress: 1100}], M_freq: 1500, A_p_red: 4000}
    expect: {M_Rd_red: 4285.57}
    evidence: model-labelled
    independent: true
  - name: a moment that cracks nothing leaves the bars alone
    inputs: {f_ck: 40, f_yk: 500, f_p01k: 1600, shape: rectangle, b: 500, h: 1000, bars: [{area: 1000, depth: 950}], tendons: [{area: 3000, depth: 900, prestress: 1100}], e_p: 400, sigma_p_eff: 1100, M_freq: 200}
    expect: {A_p_red: 0, M_Rd_red: 465.932}
    evidence: model-labelled
    independent: true
  - inputs: {shape: T, b: 1000, h: 1000, b_w: 200, h_f: 200, M_freq: -100}
    expect: {W_t: 97517200.0}
    evidence: model-labelled
    independent: true
