topic: device_test
examples:
  - inputs: {specimens: 2, v_T1: 0.125, Q_G: 3000, Delta_F_Ed: -500, T_eff: 2.5}
    expect: {enough_specimens: {status: pass, utilisation: 1}, thermal_velocity: {status: pass, utilisation: 0.8}, N_T6_max: 4100,
      N_T6_min: 1900, f_slow: 0.08, f_fast: 0.8}
    evidence: model-labelled
  - inputs: {change_F_0: 0.145, change_K_p: 0.1}
    expect: {rate_independent: true}
    evidence: model-labelled
  - inputs: {change_F_0: 0.1, change_K_p: -0.15}
    expect: {rate_independent: false}
    evidence: model-labelled
  - inputs: {F_p: 420, F_n: -400, d_p: 205, d_n: -195}
    expect: {K_cycle: 2050}
    evidence: model-labelled
  - inputs: {d_T2: 9.5, d_T5: 10.5, d_T2_design: 10}
    expect: {R3: {status: pass, utilisation: 0.947368}}
    edition: 2005
    evidence: model-labelled
  - inputs:
      specimens: 3
      cycles_T3: [[2300, 90], [2100, 86], [2050, 84], [2000, 80], [1980, 79]]
      cycles_T4:
        - [2200, 90]
        - [2170, 89]
        - [2140, 88]
        - [2110, 87]
        - [2080, 86]
        - [2050, 85]
        - [2020, 84]
        - [1990, 83]
        - [1960, 82]
        - [1930, 81]
        - [1900, 80]
        - [1870, 79]
        - [1840, 78]
        - [1810, 77]
        - [1780, 76]
      F_T1: 100
      F_T1_design: 100
      d_T2: 9.5
      d_T5: 10.5
      d_T2_design: 10
      K_nom_min: 1800
      K_nom_max: 2400
      E_nom_min: 70
      E_nom_max: 95
      R1: true
      R7: true
      R8: true
    expect: {K_T3_max: 2200, K_T3_min: 1990, E_T3_max: 88, E_T3_min: 79.5, R2: {status: pass, utilisation: 0.952381}, R3: {status: pass,
      utilisation: 0.954545}, R4: {status: pass, utilisation: 0.926316}, R5: {status: pass, utilisation: 0.865169}, R6: {status: pass,
      utilisation: 0.828947}, enough_cycles: {status: pass, utilisation: 1}, adequacy: pass}
    evidence: model-labelled
  - inputs: {cycles_T3: [1, 1, 1, 1], cycles_T4: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
    expect: {enough_cycles: {status: fail, utilisation: 1.25}}
    evidence: model-labelled
  - inputs: {crack_size: 3, rubber_cover: 5, debonded: 0.97, score_size: 0.4, score_length: 30}
    expect: {cracking: {status: pass, utilisation: 0.857143}, bond: {status: fail, utilisation: 19.4}, scoring: {status: pass,
      utilisation: 0.8}}
    evidence: model-labelled
  - inputs: {debonded: 1.02}
    targets: [bond]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {score_size: 0.8, score_length: 22}
    expect: {scoring: {status: fail, utilisation: 1.1}}
    evidence: model-labelled
  - inputs: {T_min_b: -1, L_continuous: 200}
    expect: {travel: 2000, travel_cold: 200}
    evidence: model-labelled
  - inputs: {L_continuous: 205}
    targets: [travel]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {T_min_b: 0}
    expect: {cold_test: false}
    evidence: model-labelled
  - {inputs: {Q_G: 1930, Delta_F_Ed: -27.9, F_p: 271, F_n: -497, d_p: 155, d_n: -195},
     expect: {N_T6_max: 2343.9, N_T6_min: 1516.1, K_cycle: 2194.29}, evidence: model-labelled, independent: true}
