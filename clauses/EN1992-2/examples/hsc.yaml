topic: hsc

examples:
  - {inputs: {f_ck: 60, cement: R, t: 27}, expect: {eps_ca: 9.1368e-05}, evidence: model-labelled}
  - {inputs: {f_ck: 60, cement: R, t: 29}, expect: {eps_ca: 7.94718e-05}, evidence: model-labelled}
  - {inputs: {t: 0.1, maturity: 0.097}, expect: {eps_ca: 0}, evidence: model-labelled}
  - {inputs: {f_ck: 60, cement: R, t: 0.2, maturity: 0.103}, expect: {eps_ca: 1.064e-06}, evidence: model-labelled}
  - inputs: {f_ck: 55, cement: R, RH: 80, h_0: 300, t: 400, t_s: 3, t_0: 7, silica_fume: true, sigma_c_t0: 19.18}
    expect: {eps_cd: 5.11735e-06, eps_cs: 0.00010252, phi_b: 0.665343, phi_d: 0.00503383, eps_cc: 0.000320445, eps_cd_lt: 5.13755e-06, phi_b_lt: 0.667969}
    evidence: model-labelled
  - inputs: {f_ck: 55, cement: R, RH: 80, h_0: 300, t: 400, t_s: 3, t_0: 7, silica_fume: true, beta_cd1: 1.1, beta_cd2: 0.012, beta_bc1: 0.9, beta_bc2: 0.5, phi_d0_fit: 2000}
    expect: {eps_cd_fit: 3.91407e-06, phi_b_fit: 0.558574, phi_d_fit: 0.00772066}
    evidence: model-labelled
  - inputs: {f_ck: 57, cement: R, RH: 50, h_0: 300, t: 400, t_s: 3, t_0: 7, silica_fume: false, sigma_c_t0: 19.9}
    expect: {eps_cd: 9.46188e-05, eps_cs: 0.000197588, phi_b: 1.02593, phi_d: 0.299096, eps_cc: 0.000651016, eps_cd_lt: 9.49922e-05, phi_b_lt: 1.02998}
    evidence: model-labelled
  - inputs: {f_ck: 57, cement: R, RH: 50, h_0: 300, t: 400, t_s: 3, t_0: 7, silica_fume: false, beta_cd1: 1.1, beta_cd2: 0.012, beta_bc1: 0.9, beta_bc2: 0.5, phi_d0_fit: 2000}
    expect: {eps_cd_fit: 0.000161159, phi_b_fit: 0.865521, phi_d_fit: 0.317894}
    evidence: model-labelled
  - inputs: {f_ck: 51, cement: R, RH: 60, h_0: 300, t: 400, t_s: 3, t_0: 7, silica_fume: false, sigma_c_t0: 17.73}
    expect: {eps_cd: 6.84107e-05, eps_cs: 0.000154682, phi_b: 1.01433, phi_d: 0.216251, eps_cc: 0.000554564, eps_cd_lt: 6.86807e-05, phi_b_lt: 1.01833}
    evidence: model-labelled
  - inputs: {f_ck: 51, cement: R, RH: 60, h_0: 300, t: 400, t_s: 3, t_0: 7, silica_fume: false, sigma_c_t0: 18.54}
    targets: [eps_cc]
    refuse: out-of-range
    evidence: model-labelled
  - {name: "no drying shrinkage before drying starts", inputs: {t: 2, t_s: 3}, expect: {beta_drying: 0}, evidence: model-labelled}
  - {inputs: {f_ck: 60, cement: R, RH: 81, beta_drying: 0.5}, targets: [eps_cd], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 50, cement: R, t: 100}, targets: [eps_ca], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 60, cement: N, t: 100}, targets: [eps_ca], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 40, thick_member: true, t: 100}, expect: {eps_ca: 4.82369e-05}, evidence: model-labelled}
  - {inputs: {f_ck: 60, cement: R, t_0: 2.3}, expect: {f_cm_t0: 41.334}, evidence: model-labelled}
  - {inputs: {f_ck: 60, cement: R, t_0: 2.1}, targets: [f_cm_t0], refuse: out-of-range, evidence: model-labelled}
  - inputs: {aggregate_fraction: 66, f_ck: 60, cement: R, t_0: 7}
    expect: {applicable: {status: fail, utilisation: 1.01515}}
    evidence: model-labelled
  - {inputs: {aggregate_fraction: 99}, expect: {aggregate_fraction: 99}, evidence: model-labelled}
  - {inputs: {aggregate_fraction: 100}, targets: [aggregate_fraction], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {t: 0.96 years}, expect: {gamma_lt: 1}, evidence: model-labelled}
  - {inputs: {t: 1.04 years}, expect: {gamma_lt: 1.0017}, evidence: model-labelled}
  - {inputs: {t: 5 years}, expect: {gamma_lt: 1.07}, tolerance: 0.002, evidence: published, source: "EN 1992-2:2005, Table B.101"}
  - {inputs: {t: 10 years}, expect: {gamma_lt: 1.1}, tolerance: 0.002, evidence: published, source: "EN 1992-2:2005, Table B.101"}
  - {inputs: {t: 50 years}, expect: {gamma_lt: 1.17}, tolerance: 0.002, evidence: published, source: "EN 1992-2:2005, Table B.101"}
  - {inputs: {t: 100 years}, expect: {gamma_lt: 1.2}, tolerance: 0.002, evidence: published, source: "EN 1992-2:2005, Table B.101"}
  - {inputs: {t: 300 years}, expect: {gamma_lt: 1.25}, tolerance: 0.002, evidence: published, source: "EN 1992-2:2005, Table B.101"}
  - inputs: {t: 100 years, creep.phi: 1.5, shrinkage.eps_cd: 0.0002}
    expect: {phi_ordinary_lt: 1.8, eps_cd_ordinary_lt: 0.00024}
    evidence: model-labelled
  - {inputs: {f_ck: 60, cement: R, t: 27, beta_ca1: 1.2}, expect: {eps_ca_fit: 0.000109642}, evidence: model-labelled}
  - inputs: {f_ck: 60, cement: R, t: 29, beta_ca1: 1.2, beta_ca2: 2.6, beta_ca3: 1, beta_ca4: 80}
    expect: {eps_ca_fit: 9.13952e-05}
    evidence: model-labelled
  - {inputs: {test_duration: 0.4 years}, expect: {tested_long_enough: {status: fail, utilisation: 1.25}}, evidence: model-labelled}
  - inputs: {f_ck: 70, cement: R, t: 390, t_0: 90, t_s: 1, RH: 46.2, h_0: 859.0, silica_fume: true}
    expect: {hsc.eps_ca: 0.000139054, hsc.eps_cd: 3.3944e-05, hsc.phi_b: 0.422376, hsc.phi_d: 0.0257345}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 70, cement: R, t: 30028, t_0: 28, t_s: 7, RH: 60.3, h_0: 1230.0, silica_fume: true}
    expect: {hsc.eps_ca: 0.00014, hsc.eps_cd: 0.000198796, hsc.phi_b: 0.685031, hsc.phi_d: 0.198264}
    evidence: model-labelled
    independent: true
