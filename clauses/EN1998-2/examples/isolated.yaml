topic: isolated
examples:
  - inputs: {T_mode: 1.65, T_eff: 2, xi_eff: 0.2}
    expect: {xi_mode: 0.2}
    evidence: model-labelled
  - inputs: {T_mode: 1.6, T_eff: 2, xi_structure: 0.97}
    expect: {xi_mode: 0.97}
    evidence: model-labelled
  - inputs: {xi_structure: 1}
    targets: [xi_structure]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {d_analysis: 70, d_cf: 100, V_analysis: 900, V_f: 1000}
    expect: {k_displacement: 1.14286, k_force: 1, lower_bounds: {status: fail, utilisation: 1.14286}}
    evidence: model-labelled
  - inputs: {d_analysis: 90, d_cf: 100, V_analysis: 600, V_f: 1000}
    expect: {k_displacement: 1, k_force: 1.33333}
    evidence: model-labelled
  - inputs: {a_g: 2.5, S: 1.15, T_C: 0.6, T_D: 2, T_eff: 2.5, xi_eff: 0.35, M_d: 1000}
    expect: {d_cf: 109.237, V_f: 690}
    evidence: model-labelled
  - inputs: {e_x: -10.3, L_continuous: 100}
    expect: {eccentric: true}
    evidence: model-labelled
  - inputs: {e_x: 10, L_continuous: 100}
    expect: {eccentric: false}
    evidence: model-labelled
  - inputs: {E_EA: 300 kN, q_isolated: 1.5}
    expect: {E_E: 200 kN}
    evidence: model-labelled
  - inputs: {E_EA: 300 kN}
    expect: {E_E: 300 kN}
    evidence: model-labelled
  - inputs: {q_isolated: 1.55}
    targets: [q_isolated]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {q_isolated: 0.97}
    targets: [q_isolated]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {F_friction: 200, F_dampers: 900, F_fuse: 500, V_support: 1500}
    expect: {F_seismic: 1100, F_imposed: 290, fuse: {status: pass, utilisation: 0.833333}}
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
    expect: {xi_dampers: 0.0907802, F_inertia: 2405.43, d_inertia: 147.677}
    evidence: model-labelled
  - inputs: {xi_dampers: 0.25, v_max: 0.6}
    expect: {f_1: 0.894427, v_inertia: 0.268328}
    evidence: model-labelled
  - {inputs: {xi_dampers: 0.105, isolation.S_e: 1.98, M_d: 2190},
     expect: {F_inertia: 4430.78}, evidence: model-labelled, independent: true}
