topic: deflection
examples:
  - name: M_cr / M does not hold under axial force
    inputs: {N_ser: -200}
    targets: [zeta]
    refuse: out-of-range
    evidence: model-labelled
  - name: the stress ratio does
    inputs: {sigma_sr: 120, section.sigma_s: 240}
    expect: {zeta: 0.875}
    evidence: model-labelled
  - name: a short span needs no correction
    inputs: {structural_system: end-span, l_eff: 6}
    expect: {F_span: 1}
    evidence: model-labelled
  - name: no moment
    inputs: {M_ser: 0}
    expect: {cracking_ratio: 1, zeta: 0}
    evidence: model-labelled
  - inputs: {M_cr: 89, M_ser: 97.4, sustained: false}
    expect: {zeta: 0.165047}
    evidence: model-labelled
  - inputs: {M_cr: 72.5, M_ser: 67.6}
    expect: {zeta: 0}
    evidence: model-labelled
  - inputs: {M_cr: 86.1, M_ser: 211, alpha_II: 12.3, alpha_I: 3.62}
    expect: {zeta: 0.916745, alpha_mean: 11.5773}
    evidence: model-labelled
  - inputs: {M_ser: 93.8, E_c_eff: 11600, M_cr: 107, I_uncracked: 3.67e+09}
    expect: {zeta: 0, curvature_load: 0.00220333}
    evidence: model-labelled
  - inputs: {eps_shrinkage: 0.0004, E_c_eff: 9680, M_cr: 93.8, M_ser: 46.6, S_uncracked: 270000, I_uncracked: 3.86e+09}
    expect: {zeta: 0, curvature_shrinkage: 0.000578084}
    evidence: model-labelled
  - inputs: {M_ser: 211, E_c_eff: 12900, M_cr: 86.1, I_cr: 1.52e+09, I_uncracked: 3.72e+09}
    expect: {zeta: 0.916745, curvature_load: 0.0102311, curvature_shrinkage: 0, curvature_total: 0.0102311}
    evidence: model-labelled
  - inputs: {l_eff: 8.92, load_case: cantilever-uniform, M_ser: 231, E_c_eff: 11100, M_cr: 96.3, sustained: false, I_cr: 2.1e+09,
      I_uncracked: 3.52e+09}
    expect: {zeta: 0.826208, curvature_load: 0.00921514, delta: 183.304}
    evidence: model-labelled
  - inputs: {l_eff: 8.99, load_case: simple-uniform, M_ser: 150, E_c_eff: 9750, M_cr: 74.5, sustained: false, I_cr: 2.11e+09, I_uncracked: 4.13e+09}
    expect: {zeta: 0.753322, curvature_load: 0.00641159, delta: 53.9776}
    evidence: model-labelled
  - inputs: {l_eff: 6.06, load_case: cantilever-point, M_ser: 256, E_c_eff: 13900, M_cr: 84.1, sustained: false, I_cr: 1.64e+09, I_uncracked: 3.56e+09,
      eps_shrinkage: 0.0004, S_cr: 361000, S_uncracked: 218000}
    expect: {zeta: 0.892077, curvature_load: 0.0105764, curvature_shrinkage: 0.0011682, delta: 150.918}
    evidence: model-labelled
  - inputs: {l_eff: 10.1, load_case: simple-point, M_ser: 243, E_c_eff: 12800, M_cr: 98, I_cr: 1.95e+09, I_uncracked: 3.91e+09, eps_shrinkage: 0.0004,
      S_cr: 399000, S_uncracked: 239000}
    expect: {zeta: 0.918678, curvature_load: 0.0093387, curvature_shrinkage: 0.00120592, delta: 94.7637}
    evidence: model-labelled
  - inputs: {l_eff: 8.92, delta_qp: 35.8}
    expect: {appearance: {status: fail, utilisation: 1.00336}}
    evidence: model-labelled
  - inputs: {precamber: 26.6, l_eff: 6.06}
    targets: [appearance]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {precamber: 23.1, l_eff: 5.79, delta_qp: 35.8}
    expect: {appearance: {status: pass, utilisation: 0.548359}}
    evidence: model-labelled
  - inputs: {delta_after: 24.1, l_eff: 8.92}
    expect: {adjacent_parts: {status: fail, utilisation: 1.3509}}
    evidence: model-labelled
  - inputs: {delta_after: 17.4, l_eff: 9.11}
    expect: {adjacent_parts: {status: pass, utilisation: 0.954995}}
    evidence: model-labelled
  - inputs: {structural_system: interior-span}
    expect: {K: 1.5}
    evidence: model-labelled
  - inputs: {structural_system: end-span}
    expect: {K: 1.3}
    evidence: model-labelled
  - inputs: {structural_system: simply-supported}
    expect: {K: 1}
    evidence: model-labelled
  - inputs: {structural_system: cantilever, f_ck: 35, rho: 0.0131, rho_prime: 0.002}
    expect: {K: 0.4, rho_0: 0.00591608, l_d_basic: 6.40655}
    evidence: model-labelled
  - inputs: {structural_system: cantilever, f_ck: 30, rho: 0.00509}
    expect: {K: 0.4, rho_0: 0.00547723, l_d_basic: 8.08346}
    evidence: model-labelled
  - inputs: {b: 874, b_w: 300}
    expect: {F_flange: 1}
    evidence: model-labelled
  - inputs: {structural_system: flat-slab, l_eff: 10.8}
    expect: {F_span: 0.787037}
    evidence: model-labelled
  - inputs: {partitions: false}
    expect: {F_span: 1}
    evidence: model-labelled
  - inputs: {l_eff: 6.52, d: 403, structural_system: flat-slab, f_ck: 40, rho: 0.00875, rho_prime: 0.002, f_yk: 450, A_s: 1340, A_s_req: 1170, b: 1070,
      b_w: 300}
    expect: {K: 1.2, rho_0: 0.00632456, l_d_basic: 24.2223, F_stress: 1.27255, F_flange: 0.8, F_span: 1, l_d_limit: 24.6594,
      span_depth: {status: pass, utilisation: 0.656085}}
    evidence: model-labelled
  - inputs: {l_eff: 9.11, d: 272, structural_system: cantilever, f_ck: 40, rho: 0.0111, f_yk: 500, b: 960, b_w: 300}
    expect: {K: 0.4, rho_0: 0.00632456, l_d_basic: 6.56216, F_stress: 1, F_flange: 0.8, F_span: 0.768386, l_d_limit: 4.03382,
      span_depth: {status: fail, utilisation: 8.30296}}
    evidence: model-labelled
  - {inputs: {beta: 1}, expect: {beta: 1}, evidence: model-labelled}
  - {inputs: {beta: 1.04}, targets: [beta], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {zeta: 1}, expect: {zeta: 1}, evidence: model-labelled}
  - {inputs: {zeta: 1.04}, targets: [zeta], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {rho: 0.96}, expect: {rho: 0.96}, evidence: model-labelled}
  - {inputs: {rho: 1}, targets: [rho], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_shrinkage: 0.96}, expect: {eps_shrinkage: 0.96}, evidence: model-labelled}
  - {inputs: {eps_shrinkage: 1}, targets: [eps_shrinkage], refuse: out-of-range, evidence: model-labelled}
  - inputs: {rho_dry: 1600, l_d_basic: 20, F_stress: 1, F_flange: 1, F_span: 1}
    expect: {l_d_limit: 18.1777}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 80, rho: 0.0157, rho_prime: 0.00027, structural_system: interior-span}
    expect: {deflection.l_d_basic: 28.3598}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 12, rho: 0.0157, rho_prime: 0.00166, structural_system: cantilever}
    expect: {deflection.l_d_basic: 4.99275}
    evidence: model-labelled
    independent: true
