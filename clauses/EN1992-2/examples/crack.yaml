topic: crack
examples:
  - inputs: {h: 949, d_duct: 689}
    expect: {x_decompression: 789}
    evidence: model-labelled
  - inputs: {cause: restraint, f_ct_eff: 2.35}
    expect: {f_ct_min: 2.9}
    evidence: model-labelled
  - inputs: {N_ser: 2180, b: 400, h: 756, f_ck: 45, A_ct: 171600, sigma_s_lim: 280}
    expect: {f_ct_min: 3.79545, A_s_min: 0}
    evidence: model-labelled
  - inputs: {N_ser: 233, b: 400, h: 949, f_ck: 60, cause: restraint, A_ct: 176400, A_p_eff: 600, A_s: 2090, xi: 0.5, phi: 16, phi_p: 22,
      Delta_sigma_p: 199, sigma_s_lim: 280}
    expect: {f_ct_min: 4.35474, A_s_min: 389.133}
    evidence: model-labelled
  - inputs: {prestressed: true, exposure: XC3, bar_spacing: 150, c: 40, phi: 16, x: 107, A_s: 2810, A_p_eff: 600, xi: 0.6, phi_p: 40, b: 400, h: 330,
      d: 282, sigma_s: 200, load_duration: long, f_ct_eff: 3.2, f_ck: 50}
    expect: {w_max: 0.2, width: {status: pass, utilisation: 0.736218}}
    evidence: model-labelled
  - inputs: {bar_spacing: 125, c: 50, phi: 16, x: 228, A_s: 2090, A_p_eff: 600, xi: 0.5, phi_p: 22, b: 400, h: 949, d: 891, sigma_s: 450,
      load_duration: long, f_ck: 60, exposure: XC4}
    expect: {w_max: 0.3, width: {status: fail, utilisation: 1.57834}}
    evidence: model-labelled
  - inputs: {prestressed: true, exposure: XD1}
    expect: {width: not-applicable}
    evidence: model-labelled
  - inputs: {prestressed: true, exposure: XC3, sigma_s_freq: 179, x_freq: 69.4, bar_spacing: 150, c: 30, phi: 16, bar_surface: plain, A_s: 1250,
      b: 1000, h: 329, d: 291, load_duration: long, f_ck: 40, x_qp: 85, d_duct: 278}
    expect: {w_max: 0.2, x_decompression: 329, decompression: {status: fail, utilisation: 3.87059}, control: {status: fail, utilisation: 3.87059}}
    evidence: model-labelled
  - inputs: {sigma_s_qp: 171, x_qp: 196, bar_spacing: 125, c: 50, phi: 16, A_s: 2090, A_p_eff: 600, xi: 0.5, phi_p: 22, b: 400, h: 949, d: 891,
      f_ck: 60, exposure: XC4}
    expect: {w_max: 0.3, decompression: not-applicable, control: {status: pass, utilisation: 0.470021}}
    evidence: model-labelled
  - inputs: {f_ck: 55, b: 1000, h: 729.0, d: 674.8, x: 232, c: 38.2, phi: 32, bar_spacing: 200, A_s: 4021, sigma_s: 276.0, load_duration: long, N_ser: 327.0}
    expect: {crack.w_k: 0.32944, crack.k: 0.6997, crack.k_c: 0.371617}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 55, b: 1000, h: 928.0, d: 888.2, x: 188, c: 33.8, phi: 12, bar_spacing: 100, A_s: 1131, sigma_s: 246.0, load_duration: short, N_ser: 864.0}
    expect: {crack.w_k: 0.217259, crack.k: 0.65, crack.k_c: 0.341087}
    evidence: model-labelled
    independent: true
