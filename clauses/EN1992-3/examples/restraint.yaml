topic: restraint
examples:
  - name: slab restrained at its ends, early age; rho of (M.1) is not rho_p,eff
    inputs: {b: 1000, h: 200, d: 164, c: 30, phi: 12, bar_spacing: 250, A_s: 452.4, A_ct: 100000, f_ct_eff: 1.27, E_cm: 28600, s_close: 250}
    expect: {s_r_max_tension: 914, eps_end: 0.000722, w_k_end: 0.66}
    tolerance: 0.005
    evidence: published
    source: >-
      P. Bamforth, CIRIA C766, Control of cracking caused by restrained deformation in concrete (2018), Example 2, as quoted in github.com/lukegardner43/EngineeringTools. It applies (7.11) at any spacing, hence s_close
  - name: the same slab in the long term
    inputs: {b: 1000, h: 200, d: 164, c: 30, phi: 12, bar_spacing: 250, A_s: 452.4, A_ct: 100000, f_ct_eff: 2.11, E_cm: 33300, s_close: 250}
    expect: {eps_end: 0.001201, w_k_end: 1.1}
    tolerance: 0.006
    evidence: published
    source: >-
      P. Bamforth, CIRIA C766, Control of cracking caused by restrained deformation in concrete (2018), Example 2, as quoted in github.com/lukegardner43/EngineeringTools
  - name: wall on a stiff base
    inputs: {b: 1000, h: 500, d: 452, c: 40, phi: 16, bar_spacing: 200, A_s: 1005.3, crack.k_1: 1.14, R_ax: 0.3055, eps_free: 0.0003318}
    expect: {s_r_max_tension: 1061, eps_edge: 0.000101}
    tolerance: 0.005
    evidence: published
    source: >-
      P. Bamforth, CIRIA C766, Control of cracking caused by restrained deformation in concrete (2018), Example 1, as quoted in github.com/lukegardner43/EngineeringTools. R_ax is its restraint 0.47 times its creep factor 0.65
  - name: end restraint, rho 0.01478, f_ct_eff 3.2
    inputs: {alpha_e: 5.869, rho: 0.01478, f_ct_eff: 3.2, k: 1}
    expect: {eps_end: 0.00059}
    tolerance: 0.004
    evidence: peer
    source: >-
      fib, structuralcodes, tests of restrained imposed deformations
  - name: end restraint, rho 0.00969, f_ct_eff 3.2
    inputs: {alpha_e: 5.869, rho: 0.00969, f_ct_eff: 3.2, k: 1}
    expect: {eps_end: 0.000875}
    tolerance: 0.004
    evidence: peer
    source: >-
      fib, structuralcodes, tests of restrained imposed deformations
  - name: end restraint, rho 0.01478, f_ct_eff 3.8
    inputs: {alpha_e: 5.512, rho: 0.01478, f_ct_eff: 3.8, k: 1}
    expect: {eps_end: 0.000694}
    tolerance: 0.004
    evidence: peer
    source: >-
      fib, structuralcodes, tests of restrained imposed deformations
  - name: end restraint, rho 0.00969, f_ct_eff 3.8
    inputs: {alpha_e: 5.512, rho: 0.00969, f_ct_eff: 3.8, k: 1}
    expect: {eps_end: 0.001032}
    tolerance: 0.004
    evidence: peer
    source: >-
      fib, structuralcodes, tests of restrained imposed deformations
  - inputs: {L: 2.8, H: 2.94}
    targets: [R_base]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {L: 2.9, H: 2.86}
    expect: {R_base: 0.5}
    evidence: model-labelled
  - inputs: {L: 2.9, H: 2.86}
    expect: {R_top: 0}
    evidence: model-labelled
  - inputs: {L: 2.8, H: 2.94}
    targets: [R_top]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {L: 4.9, H: 2.18}
    expect: {R_top: 0.0123853}
    evidence: model-labelled
  - inputs: {L: 13.2, H: 2.35}
    expect: {R_top: 0.380851}
    evidence: model-labelled
  - inputs: {L: 19.2, H: 5.87}
    expect: {R_top: 0.117717}
    evidence: model-labelled
  - inputs: {R_ax: 0.506, eps_iav: 0.000261}
    expect: {eps_az: 0.000128934}
    evidence: model-labelled
  - inputs: {E_c_eff: 16500, eps_iav: 0.000322, R_ax: 0.32, R_m: 0.6, curvature: 0.000439, z_level: 400, z_centroid: 250}
    expect: {eps_az: 0.0002453, sigma_z: 1.26555}
    evidence: model-labelled
  - inputs: {h: 573, f_ck: 35, A_s: 2650, A_ct: 139526}
    expect: {rho: 0.0189929, sigma_s_end: 136.711}
    evidence: model-labelled
  - inputs: {restrained_at: ends, bar_spacing: 150, c: 30, phi: 10, A_s: 3060, b: 775, h: 246, d: 211, f_ck: 60, A_ct: 95325, tightness_class: 1,
      h_D: 4.19}
    expect: {s_r_max_tension: 177.347, rho: 0.0321007, eps_end: 0.000394834, w_k_end: 0.0700228, w_k_restraint: 0.0700228,
      width: {status: pass, utilisation: 0.500744}}
    evidence: model-labelled
  - inputs: {restrained_at: edge, bar_spacing: 100, c: 40, phi: 10, A_s: 2650, b: 487, h: 573, d: 528, R_ax: 0.32, eps_free: 0.000492,
      tightness_class: 0, exposure: XC4, f_ck: 35, A_ct: 139526, f_yk: 500}
    expect: {s_r_max_tension: 206.293, eps_edge: 0.00015744, w_k_edge: 0.0324788, w_k_restraint: 0.0324788,
      width: {status: pass, utilisation: 0.108263}, verification: {status: pass, utilisation: 0.273421}}
    evidence: model-labelled
  - inputs: {restrained_at: ends, bar_spacing: 100, c: 40, phi: 16, A_s: 2160, b: 400, h: 573, d: 525, f_ct_eff: 3.33, f_ck: 55, A_ct: 114600,
      tightness_class: 1, h_D: 15.8, Delta_eps: 0.00013, f_yk: 450}
    expect: {s_r_max_tension: 256.889, rho: 0.0188482, eps_end: 0.000392525, w_k_end: 0.100835, w_k_restraint: 0.100835,
      width: {status: fail, utilisation: 1.15731}, verification: {status: fail, utilisation: 1.15731}}
    evidence: model-labelled
  - inputs: {H: 4.99}
    expect: {L_joint_max: 7.485}
    evidence: model-labelled
  - inputs: {joint_option: free-movement, L: 13.2, H: 2.35}
    expect: {L_joint_max: 5, joint_spacing: {status: fail, utilisation: 2.64}}
    evidence: model-labelled
  - inputs: {joint_option: full-restraint}
    expect: {joint_spacing: not-applicable}
    evidence: model-labelled
  - inputs: {joint_option: free-movement, L: 2.9, H: 2.86}
    expect: {L_joint_max: 5, joint_spacing: {status: pass, utilisation: 0.58}}
    evidence: model-labelled
  - {inputs: {R_ax: 1}, expect: {R_ax: 1}, evidence: model-labelled}
  - {inputs: {R_ax: 1.04}, targets: [R_ax], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {R_m: 1}, expect: {R_m: 1}, evidence: model-labelled}
  - {inputs: {R_m: 1.04}, targets: [R_m], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {k_c: 1}, expect: {k_c: 1}, evidence: model-labelled}
  - {inputs: {k_c: 1.04}, targets: [k_c], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {rho: 0.96}, expect: {rho: 0.96}, evidence: model-labelled}
  - {inputs: {rho: 1}, targets: [rho], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_free: 0.96}, expect: {eps_free: 0.96}, evidence: model-labelled}
  - {inputs: {eps_free: 1}, targets: [eps_free], refuse: out-of-range, evidence: model-labelled}
  - inputs: {L: 5, H: 4}
    expect: {R_fig_HL: 0.1, R_fig_bay: 0.1875}
    evidence: model-labelled
    independent: true
  - inputs: {L: 7.8, H: 4}
    expect: {R_fig_bay: 0.0125}
    evidence: model-labelled
    independent: true
  - inputs: {L: 8.2, H: 4}
    targets: [R_fig_bay]
    refuse: out-of-range
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 70, h: 447.0, d: 392.0, tightness.phi_s_star: 12.0, rho: 0.0133, T_concrete: 175.0, L: 35.7, H: 6, R_ax: 0.4, eps_iav: -0.0003, k_c: 1}
    expect: {tightness.phi_s: 15.5051, restraint.eps_end: 0.000828212, restraint.sigma_s_end: 310.982, temperature.E_cm_hot: 33952.3, temperature.k_heated: 2.89, restraint.R_top: 0.3975, restraint.eps_az: -0.00018}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 40, h: 295.0, d: 240.0, tightness.phi_s_star: 25.1, rho: 0.0088, T_concrete: 94.9, L: 35.7, H: 6, R_ax: 0.4, eps_iav: -0.0003, k_c: 1}
    expect: {tightness.phi_s: 16.2891, restraint.eps_end: 0.00104664, restraint.sigma_s_end: 398.73, temperature.E_cm_hot: 33111.9, temperature.k_heated: 1.89778, restraint.R_top: 0.3975, restraint.eps_az: -0.00018}
    evidence: model-labelled
    independent: true
