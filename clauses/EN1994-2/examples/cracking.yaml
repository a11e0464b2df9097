topic: cracking
examples:
  - inputs: {b_tf: 800, t_tf: 40, h_w: 2200, t_w: 20, b_bf: 1000, t_bf: 50, h_c: 300, b_eff: 5500, f_ck: 35,
      A_s: 22000, a_s_top: 60, phi_s: 20, w_k: 0.3, f_sk: 500, A_s_top: 13000, M_crack: -16000, bar_spacing: 130}
    expect: {z_0: 464.636, k_c: 1, sigma_s_max: 230.806, A_s_min: 16522.3, alpha_st: 1.56808, Delta_sigma_s: 61.4121,
      sigma_s: 196.248, phi_max: 20, minimum: {status: pass, utilisation: 0.751013}, placed: {status: pass,
      utilisation: 0.635473}, direct_loading: {status: pass, utilisation: 0.663}, check: {status: pass,
      utilisation: 0.751013}, f_ct_28: 3.20996}
    evidence: model-labelled
  - inputs: {b_tf: 800, t_tf: 40, h_w: 2200, t_w: 20, b_bf: 1000, t_bf: 50, h_c: 300, b_eff: 5500, f_ck: 35,
      A_s: 22000, a_s_top: 60, phi_s: 20, w_k: 0.3, M_crack: -16000}
    expect: {direct_loading: {status: pass, utilisation: 0.883117}}
    evidence: model-labelled
  - inputs: {b_tf: 800, t_tf: 40, h_w: 2200, t_w: 20, b_bf: 1000, t_bf: 50, h_c: 300, b_eff: 5500, f_ck: 35,
      A_s: 22000, a_s_top: 60, M_crack: 100}
    targets: [sigma_s]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {h_c: 275, z_0: 260, f_ct_eff: 3.1, A_ct: 550000, sigma_s_max: 400, f_ck: 25}
    expect: {A_s_min: 2928.1, f_ct_28: 3, Delta_T_hydration: 20}
    evidence: model-labelled
  - inputs: {phi_s: 6, w_k: 0.4, f_ct_eff: 2.9, f_sk: 400}
    expect: {sigma_s_max: 400}
    evidence: model-labelled
  - inputs: {sigma_s: 220, A_s: 22000, A_ct: 1650000, h_c: 300, f_ct_eff: 3.21, E_cm: 34077, load_duration: long,
      c: 45, phi_s: 20, bar_spacing: 130}
    expect: {w_k_calculated: 0.43758}
    evidence: model-labelled
  - inputs: {w_k_calculated: 0.27, cracking.w_k: 0.3}
    expect: {calculated_width: {status: pass, utilisation: 0.9}}
    evidence: model-labelled
  - inputs: {alpha_st: 1}
    expect: {alpha_st: 1}
    evidence: model-labelled
  - inputs: {alpha_st: 0.98}
    targets: [alpha_st]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {h_c: 350, z_0: 222, f_ct_eff: 2.62, A_ct: 1330000, sigma_s_max: 409}
    expect: {cracking.A_s_min: 5270.52}
    evidence: model-labelled
    independent: true
  - inputs: {h_c: 350, z_0: 222, f_ck: 35, A_ct: 1330000, sigma_s_max: 409}
    expect: {cracking.A_s_min: 6457.32}
    evidence: model-labelled
    independent: true
  - inputs: {b_tf: 813, t_tf: 64, h_w: 682, t_w: 26.5, b_bf: 937, t_bf: 68, h_c: 350, A_s: 13400, a_s: 81.4, f_ck: 35, b_eff: 2140, sigma_s_0: 200}
    expect: {cracking.sigma_s: 247.873}
    evidence: model-labelled
    independent: true
  - inputs: {h_c: 307, z_0: 764}
    expect: {k_c: 1}
    evidence: published
    source: JRC, Bridge Design to Eurocodes - Worked examples (EUR 25193 EN, 2012), as quoted in github.com/ahmedksentini-bit/PSIDA test/jrc_eur25193.test.js
    independent: true
  - inputs: {h_c: 307, z_0: 406}
    expect: {k_c: 1}
    evidence: published
    source: JRC, Bridge Design to Eurocodes - Worked examples (EUR 25193 EN, 2012), as quoted in github.com/ahmedksentini-bit/PSIDA test/jrc_eur25193.test.js
    independent: true
  - inputs: {w_k: 0.3, w_k_calculated: 0.24}
    expect: {calculated_width: {status: pass, utilisation: 0.8}}
    evidence: model-labelled
    independent: true
