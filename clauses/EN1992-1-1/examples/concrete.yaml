topic: concrete

examples:
  - inputs: {f_ck: 12}
    expect: {f_cm: 20, f_ctm: 1.57244, f_ctk_005: 1.10071, f_ctk_095: 2.04418, E_cm: 27085.2, f_cd: 8, f_ctd: 0.733808}
    evidence: model-labelled
  - inputs: {f_ck: 12}
    expect: {eps_c1: 0.00177181, eps_cu1: 0.0035, eps_c2: 0.002, eps_cu2: 0.0035, n: 2, eps_c3: 0.00175, eps_cu3: 0.0035}
    evidence: model-labelled
  - name: "f_ctm takes f_ck up to C50/60 and f_cm only above it"
    inputs: {f_ck: 48}
    expect: {f_cm: 56, f_ctm: 3.96231, f_ctk_005: 2.77362, f_ctk_095: 5.15101, E_cm: 36887.5, f_cd: 32, f_ctd: 1.84908}
    evidence: model-labelled
  - inputs: {f_ck: 48}
    expect: {eps_c1: 0.00243801, eps_cu1: 0.0035, eps_c2: 0.002, eps_cu2: 0.0035, n: 2, eps_c3: 0.00175, eps_cu3: 0.0035}
    evidence: model-labelled
  - inputs: {f_ck: 50}
    expect: {f_cm: 58, f_ctm: 4.07163, f_ctk_005: 2.85014, f_ctk_095: 5.29311, E_cm: 37277.9, f_cd: 33.3333, f_ctd: 1.90009}
    evidence: model-labelled
  - inputs: {f_ck: 50}
    expect: {eps_c1: 0.00246468, eps_cu1: 0.0035, eps_c2: 0.002, eps_cu2: 0.0035, n: 2, eps_c3: 0.00175, eps_cu3: 0.0035}
    evidence: model-labelled
  - inputs: {f_ck: 52}
    expect: {f_cm: 60, f_ctm: 4.12533, f_ctk_005: 2.88773, f_ctk_095: 5.36293, E_cm: 37658.9, f_cd: 34.6667, f_ctd: 1.92515}
    evidence: model-labelled
  - inputs: {f_ck: 52}
    expect: {eps_c1: 0.00249072, eps_cu1: 0.00336299, eps_c2: 0.00212273, eps_cu2: 0.0033298, n: 1.88792, eps_c3: 0.0017775, eps_cu3: 0.0033298}
    evidence: model-labelled
  - inputs: {f_ck: 70}
    expect: {f_cm: 78, f_ctm: 4.61047, f_ctk_005: 3.22733, f_ctk_095: 5.99362, E_cm: 40742.8, f_cd: 46.6667, f_ctd: 2.15155}
    evidence: model-labelled
  - inputs: {f_ck: 70}
    expect: {eps_c1: 0.00270176, eps_cu1: 0.0028432, eps_c2: 0.00241588, eps_cu2: 0.002656, n: 1.43744, eps_c3: 0.002025, eps_cu3: 0.002656}
    evidence: model-labelled
  - inputs: {f_ck: 90}
    expect: {f_cm: 98, f_ctm: 5.04464, f_ctk_005: 3.53125, f_ctk_095: 6.55803, E_cm: 43630.5, f_cd: 60, f_ctd: 2.35416}
    evidence: model-labelled
  - inputs: {f_ck: 90}
    expect: {eps_c1: 0.0028, eps_cu1: 0.0028, eps_c2: 0.0026005, eps_cu2: 0.0026, n: 1.4, eps_c3: 0.0023, eps_cu3: 0.0026}
    evidence: model-labelled
  - {inputs: {f_ck: C12/15}, expect: {f_cm: 20}, evidence: model-labelled}
  - {inputs: {f_ck: C16/20}, expect: {f_cm: 24}, evidence: model-labelled}
  - {inputs: {f_ck: C20/25}, expect: {f_cm: 28}, evidence: model-labelled}
  - {inputs: {f_ck: C25/30}, expect: {f_cm: 33}, evidence: model-labelled}
  - {inputs: {f_ck: C30/37}, expect: {f_cm: 38}, evidence: model-labelled}
  - {inputs: {f_ck: C35/45}, expect: {f_cm: 43}, evidence: model-labelled}
  - {inputs: {f_ck: C40/50}, expect: {f_cm: 48}, evidence: model-labelled}
  - {inputs: {f_ck: C45/55}, expect: {f_cm: 53}, evidence: model-labelled}
  - {inputs: {f_ck: C50/60}, expect: {f_cm: 58}, evidence: model-labelled}
  - {inputs: {f_ck: C55/67}, expect: {f_cm: 63}, evidence: model-labelled}
  - {inputs: {f_ck: C60/75}, expect: {f_cm: 68}, evidence: model-labelled}
  - {inputs: {f_ck: C70/85}, expect: {f_cm: 78}, evidence: model-labelled}
  - {inputs: {f_ck: C80/95}, expect: {f_cm: 88}, evidence: model-labelled}
  - {inputs: {f_ck: C90/105}, expect: {f_cm: 98}, evidence: model-labelled}
  - {inputs: {f_ck: C100/115, C_max: C100/115}, expect: {f_cd: 66.6667}, evidence: model-labelled}
  - {inputs: {f_ck: 11.8}, targets: [f_cd], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 91}, targets: [f_cd], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 91, C_max: 100}, targets: [f_cm], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 91, C_max: 100}, targets: [eps_c2], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 91, C_max: 100}, targets: [eps_cu2], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 91, C_max: 100}, targets: [n], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 91, C_max: 100}, targets: [eps_c3], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 91, C_max: 100}, targets: [eps_cu3], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 91, f_cm: 99, C_max: 100}, targets: [f_ctm], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 11.8, C_min: 10}, targets: [f_cm], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 11.8, C_min: 10}, targets: [f_ctm], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 30, situation: accidental}, expect: {f_cd: 25}, evidence: model-labelled}
  - {inputs: {f_ck: 30, situation: seismic}, expect: {f_cd: 20}, evidence: model-labelled}
  - inputs: {}
    expect: {gamma_c_fat: 1.5, gamma_c_ser: 1, gamma_c_pile: 1.65, k_t_late: 0.85, nu_uncracked: 0.2, alpha_th: 1e-05}
    evidence: model-labelled
  - {inputs: {lightweight: true}, expect: {alpha_th: 8e-06}, evidence: model-labelled}
  - {inputs: {f_ck: 35, aggregate: quartzite}, expect: {E_cm_aggregate: 34077.1, E_c: 35781}, evidence: model-labelled}
  - {inputs: {f_ck: 35, aggregate: limestone}, expect: {E_cm_aggregate: 30669.4, E_c: 35781}, evidence: model-labelled}
  - {inputs: {f_ck: 35, aggregate: sandstone}, expect: {E_cm_aggregate: 23854, E_c: 35781}, evidence: model-labelled}
  - {inputs: {f_ck: 35, aggregate: basalt}, expect: {E_cm_aggregate: 40892.6, E_c: 35781}, evidence: model-labelled}
  - {inputs: {f_ct_sp: 4}, expect: {f_ct_axial: 3.6}, evidence: model-labelled}
  - {inputs: {f_ck: 30, h: 250}, expect: {f_ctm_fl: 3.91023}, evidence: model-labelled}
  - {inputs: {f_ck: 30, h: 800}, expect: {f_ctm_fl: 2.89647}, evidence: model-labelled}
  - {inputs: {alpha_cc: 0.8}, expect: {alpha_cc: 0.8}, evidence: model-labelled}
  - {inputs: {alpha_cc: 0.79}, targets: [alpha_cc], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {alpha_cc: 1.01}, targets: [alpha_cc], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {alpha_ct: 1.01}, targets: [alpha_ct], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {E_cm: 1000}, expect: {E_cm: 1000}, evidence: model-labelled}
  - {inputs: {E_cm: 990}, targets: [E_cm], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_c1: 0.99}, expect: {eps_c1: 0.99}, evidence: model-labelled}
  - {inputs: {eps_c1: 1}, targets: [eps_c1], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_cu1: 0.99}, expect: {eps_cu1: 0.99}, evidence: model-labelled}
  - {inputs: {eps_cu1: 1}, targets: [eps_cu1], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_c2: 0.99}, expect: {eps_c2: 0.99}, evidence: model-labelled}
  - {inputs: {eps_c2: 1}, targets: [eps_c2], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_cu2: 0.99}, expect: {eps_cu2: 0.99}, evidence: model-labelled}
  - {inputs: {eps_cu2: 1}, targets: [eps_cu2], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_c3: 0.99}, expect: {eps_c3: 0.99}, evidence: model-labelled}
  - {inputs: {eps_c3: 1}, targets: [eps_c3], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_cu3: 0.99}, expect: {eps_cu3: 0.99}, evidence: model-labelled}
  - {inputs: {eps_cu3: 1}, targets: [eps_cu3], refuse: out-of-range, evidence: model-labelled}
  - inputs: {f_ck: 35, h: 858.0, sigma_2: 2.76}
    expect: {concrete.f_ctk_095: 4.17295, concrete.E_cm: 34077.1, concrete.eps_c1: 0.00224633, concrete.eps_cu1: 0.0035, concrete.eps_c2: 0.002, concrete.eps_cu2: 0.0035, concrete.n: 2, concrete.eps_c3: 0.00175, concrete.f_ctm_fl: 3.20996, confined.f_ck_c: 46.275, confined.eps_c2_c: 0.00349612, confined.eps_cu2_c: 0.0192714}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 12, h: 158.0, sigma_2: 1.29}
    expect: {concrete.f_ctk_095: 2.04418, concrete.E_cm: 27085.2, concrete.eps_c1: 0.00177181, concrete.eps_cu1: 0.0035, concrete.eps_c2: 0.002, concrete.eps_cu2: 0.0035, concrete.n: 2, concrete.eps_c3: 0.00175, concrete.f_ctm_fl: 2.26747, confined.f_ck_c: 16.725, confined.eps_c2_c: 0.00388508, confined.eps_cu2_c: 0.025}
    evidence: model-labelled
    independent: true
