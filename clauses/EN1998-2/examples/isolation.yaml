topic: isolation
examples:
  - inputs:
      a_g: 1.92
      S: 1.5
      T_C: 0.4
      T_D: 2
      M_d: 822
      xi_eff: 0.05
      isolators:
        - {count: 8, A_b: 105000, isolator_type: low-damping, G_b: 1, t_e: 60}
        - {count: 4, A_b: 160000, K_s: 131126, isolator_type: low-damping, G_b: 1, t_e: 60}
        - {count: 4, A_b: 160000, K_s: 131126, isolator_type: low-damping, G_b: 1, t_e: 60}
    expect: {K_eff: 33730, T_eff: 0.98, S_e: 2.94, d_cd: 72}
    tolerance: 0.008
    evidence: published
    source: "Cerema, Ponts en zone sismique (2015), Annex 1, pp. 248-250, as quoted in github.com/ahmedksentini-bit/PSIDA"
  - inputs:
      a_g: 1.92
      S: 1.5
      T_C: 0.4
      T_D: 2
      M_d: 822
      xi_eff: 0.05
      isolators:
        - {count: 8, A_b: 105000, isolator_type: low-damping, G_b: 1.15, t_e: 60}
        - {count: 4, A_b: 160000, K_s: 131126, isolator_type: low-damping, G_b: 1.15, t_e: 60}
        - {count: 4, A_b: 160000, K_s: 131126, isolator_type: low-damping, G_b: 1.15, t_e: 60}
    expect: {K_eff: 38530, T_eff: 0.92, S_e: 3.14, V_d: 2580}
    tolerance: 0.004
    evidence: published
    source: "Cerema, Ponts en zone sismique (2015), Annex 1, pp. 248-250, as quoted in github.com/ahmedksentini-bit/PSIDA"
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, M_d: 2500, isolators: [{count: 8, F_0: 110, K_e: 25000, K_p: 2500}]}
    expect: {d_cd: 158.085, K_eff: 25566.6, T_eff: 1.96478, xi_eff: 0.134325, V_d: 4041.7}
    evidence: model-labelled
  - inputs:
      a_g: 2.5
      S: 1.15
      T_C: 0.6
      T_D: 2
      M_d: 3000
      isolators:
        - {count: 4, F_0: 110, K_e: 25000, K_p: 2500, K_s: 60000, K_t: 400000, K_f: 9000000, H_i: 12}
        - {isolator_type: low-damping, count: 2, G_b: 1, A_b: 250000, t_e: 160}
        - {isolator_type: flat-slider, count: 2, mu_d: 0.03, N_Sd: 2500}
    expect: {d_cd: 158.863, K_eff: 13516.6, T_eff: 2.96011, xi_eff: 0.139127, V_d: 2147.28}
    evidence: model-labelled
  - inputs:
      a_g: 2.5
      S: 1.15
      T_C: 0.6
      T_D: 2
      M_d: 3200
      isolators:
        - {isolator_type: spherical-slider, count: 4, mu_d: 0.04, N_Sd: 4000, R_b: 2.2, K_s: 50000}
        - {isolator_type: spherical-slider, count: 4, mu_d: 0.04, N_Sd: 4000, R_b: 2.2}
    expect: {d_cd: 126.341, K_eff: 23110, T_eff: 2.33805, xi_eff: 0.249029, V_d: 2919.73}
    evidence: model-labelled
  - inputs:
      a_g: 2.5
      S: 1.15
      T_C: 0.6
      T_D: 2
      M_d: 2000
      isolators:
        - {isolator_type: low-damping, count: 4, G_b: 1, A_b: 250000, t_e: 160, support: 1, K_s: 40000}
        - {isolator_type: viscous, count: 2, C: 200, alpha_b: 0.3, support: 1}
        - {count: 2, F_0: 110, K_e: 25000, K_p: 2500, support: 1}
        - {isolator_type: low-damping, count: 4, G_b: 1, A_b: 250000, t_e: 160, support: 2, K_s: 90000}
        - {isolator_type: viscous, count: 1, C: 200, alpha_b: 0.3}
    expect: {d_cd: 150.092, K_eff: 15768.7, T_eff: 2.23768, xi_eff: 0.161878, V_d: 2366.74}
    evidence: model-labelled
  - inputs:
      a_g: 2.5
      S: 1.15
      T_C: 0.6
      T_D: 2
      M_d: 2500
      isolators:
        - {count: 8, F_0: 110, K_e: 25000, K_p: 2500}
        - {isolator_type: flat-slider, count: 2, mu_d: 0.03, N_Sd: 2500, K_s: 500}
        - {count: 2, F_0: 110, K_e: 25000, K_p: 2500, K_s: 600}
    expect: {d_cd: 156.626, K_eff: 26711.4, T_eff: 1.92221, xi_eff: 0.129727, V_d: 4183.7}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_B: 0.2, T_eff: 0.1, xi_eff: 0.295, M_d: 1000}
    expect: {S_e: 3.37231, d_cd: 0.854216, V_d: 3372.31}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_B: 0.2, T_eff: 0.19, xi_eff: 0.295, M_d: 1000}
    expect: {S_e: 3.81989, d_cd: 3.493, V_d: 3819.89}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_B: 0.2, T_eff: 0.4, xi_eff: 0.295, M_d: 1000}
    expect: {S_e: 3.86962, d_cd: 15.683, V_d: 3869.62}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_B: 0.2, T_eff: 0.62, xi_eff: 0.295, M_d: 1000}
    expect: {S_e: 3.74479, d_cd: 36.4629, V_d: 3744.79}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_B: 0.2, T_eff: 1.95, xi_eff: 0.295, M_d: 1000}
    expect: {S_e: 1.19065, d_cd: 114.682, V_d: 1190.65}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_B: 0.2, T_eff: 2.05, xi_eff: 0.295, M_d: 1000}
    expect: {S_e: 1.10495, d_cd: 117.622, V_d: 1104.95}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_B: 0.2, T_eff: 3.95, xi_eff: 0.295, M_d: 1000}
    expect: {S_e: 0.297615, d_cd: 117.622, V_d: 297.615}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_eff: 4.05, xi_eff: 0.2}
    targets: [d_cd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_eff: 2.5, xi_eff: 0.305}
    targets: [d_cd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_eff: 3, xi_eff: 0.35, conditions_enforced: false, T_D_is: 2.5}
    expect: {d_cd: 136.546}
    evidence: model-labelled
  - inputs: {T_D: 2, T_D_is: 1.9}
    targets: [T_D_is]
    refuse: out-of-range
    evidence: model-labelled
  - {inputs: {a_gR: 1.09, importance_class: I, ground_type: E, spectrum_type: 1, M_d: 1860, isolators: [{F_0: 88.6, K_p: 3650, K_e: 36500, count: 4, isolator_type: hysteretic, K_s: 178000}, {F_Ly: 53.8, K_R: 3940, K_L: 35460, count: 2, isolator_type: lead-rubber, K_s: 51100}, {F_0: 113, K_p: 3270, K_e: 32700, count: 4, isolator_type: hysteretic, K_s: 57500}]},
     expect: {d_cd: 28.3227, T_eff: 1.11718, xi_eff: 0.212437, V_d: 1666.33}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 2.75, importance_class: III, ground_type: B, spectrum_type: 1, M_d: 3080, isolators: [{F_0: 90.9, K_p: 2310, K_e: 23100, count: 4, isolator_type: hysteretic, K_s: 112000}, {F_0: 139, K_p: 1910, K_e: 19100, count: 2, isolator_type: hysteretic}, {F_0: 118, K_p: 2830, K_e: 28300, count: 4, isolator_type: hysteretic, K_s: 105000}]},
     expect: {d_cd: 216.725, T_eff: 2.10764, xi_eff: 0.10713, V_d: 5932.33}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 2.64, importance_class: II, ground_type: E, spectrum_type: 1, M_d: 1880, isolators: [{mu_d: 0.0353, N_Sd: 1790, R_b: 2.07, count: 4, isolator_type: spherical-slider}, {F_Ly: 88.3, K_R: 1940, K_L: 17460, count: 4, isolator_type: lead-rubber}, {F_0: 86.2, K_p: 3610, K_e: 36100, count: 2, isolator_type: hysteretic}]},
     expect: {d_cd: 152.661, T_eff: 1.77574, xi_eff: 0.135297, V_d: 3593.25}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 2.02, importance_class: III, ground_type: E, spectrum_type: 1, M_d: 2480, isolators: [{G_b: 1, A_b: 263000, t_e: 130, count: 2, isolator_type: low-damping, K_s: 184000}, {F_0: 126, K_p: 2300, K_e: 23000, count: 4, isolator_type: hysteretic, K_s: 134000}, {F_Ly: 136, K_R: 3880, K_L: 34920, count: 4, isolator_type: lead-rubber}]},
     expect: {d_cd: 147.046, T_eff: 1.67264, xi_eff: 0.125327, V_d: 5145.85}, evidence: model-labelled, independent: true}
  - {inputs: {d_cd: 164, d_0: 596, d_y_sys: 9.31},
     expect: {rho_d: 1.08835}, evidence: model-labelled, independent: true}
  - {inputs: {isolator_type: low-damping, count: 4, t_e: 60, G_b: 1, A_b: 160000, K_s: 131126, d_id: 71.56, d_long_term: 3.96679, d_thermal: 3.40011},
     expect: {d_total: 105}, tolerance: 0.004, evidence: published,
     source: "Cerema, Ponts en zone sismique (2015), Annex 1, p. 256, as quoted in github.com/ahmedksentini-bit/PSIDA", independent: true}
  - {inputs: {isolator_type: low-damping, count: 4, t_e: 60, G_b: 1.15, A_b: 160000, K_s: 131126, d_deck: 66.9608},
     expect: {F_i: 751}, tolerance: 0.004, evidence: published,
     source: "Cerema, Ponts en zone sismique (2015), Annex 1, pp. 248-250, as quoted in github.com/ahmedksentini-bit/PSIDA", independent: true}
  - {inputs: {isolator_type: low-damping, count: 4, t_e: 60, G_b: 1.15, A_b: 105000, d_deck: 66.9608},
     expect: {F_i: 539}, tolerance: 0.004, evidence: published,
     source: "Cerema, Ponts en zone sismique (2015), Annex 1, pp. 248-250, as quoted in github.com/ahmedksentini-bit/PSIDA", independent: true}
  - {inputs: {a_g: 2, ground_type: D, spectrum_type: 1, T_eff: 2, xi_eff: 0.2}, targets: [d_cd], refuse: out-of-range, evidence: model-labelled, independent: true}
  - {inputs: {a_g: 0, ground_type: B, spectrum_type: 1, M_d: 2000, isolators: [[8, 100, 20000, 2000]]},
     targets: [d_cd], refuse: out-of-range, evidence: model-labelled, independent: true}
