topic: precast
examples:
  - inputs: {f_cmp: 30.6, f_ck: 40, t_p: 1, t: 27}
    expect: {f_cm_cured: 47.8101}
    evidence: model-labelled
  - inputs: {f_cmp: 25.6, f_ck: 40, t_p: 1, t: 29}
    targets: [f_cm_cured]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_cmp: 28.6, f_ck: 50, t_p: 2, t: 12.2}
    expect: {f_cm_cured: 50.1508}
    evidence: model-labelled
  - inputs: {A_p: 1260, E_p: 195000, T_max: 70, T_0: 20}
    expect: {Delta_P_theta: 61.425}
    evidence: model-labelled
  - inputs: {q_Ed: 5.08, b_e: 1.2}
    expect: {v_Ed_joint: 2.032}
    evidence: model-labelled
  - inputs: {t_pad: 10, h_pad: 150, F_Ed: 229, f_yk: 500}
    expect: {A_s_splitting: 8.77833}
    evidence: model-labelled
  - inputs: {bedding: bedded, f_bed: 19.4, f_ck: 40}
    expect: {f_Rd: 19.4}
    evidence: model-labelled
  - inputs: {a_1_min: 25, F_Ed: 627, bedding: dry, f_ck: 40, b_1: 375}
    expect: {f_Rd: 10.6667, a_1: 156.75}
    evidence: model-labelled
  - inputs: {a_1_min: 40, F_Ed: 751, bedding: dry, f_ck: 40, uniform_pressure: true, b_1: 709}
    expect: {f_Rd: 10.6667, a_1: 99.3036}
    evidence: model-labelled
  - inputs: {a_1_min: 40, F_Ed: 851, bedding: bedded, f_bed: 24, f_ck: 40, b_1: 725}
    expect: {f_Rd: 22.6667, a_1: 62.5735}
    evidence: model-labelled
  - inputs: {a_1_min: 90, F_Ed: 507, bedding: dry, f_ck: 50, b_1: 684, a_2: 15, a_3: 15, isolated: false, Delta_a_2: 10, l_n: 16.9}
    expect: {f_Rd: 13.3333, a_1: 90, a_bearing: 132.071}
    evidence: model-labelled
  - inputs: {a_1_min: 40, F_Ed: 229, bedding: dry, f_ck: 50, b_1: 759, a_2: 15, a_3: 5, Delta_a_2: 15, l_n: 18.6}
    expect: {f_Rd: 13.3333, a_1: 40, a_bearing: 96.7438}
    evidence: model-labelled
  - inputs: {h: 400}
    expect: {l_pocket_min: 480}
    evidence: model-labelled
  - {inputs: {t_p: 27}, expect: {t_p: 27}, evidence: model-labelled}
  - {inputs: {t_p: 28}, targets: [t_p], refuse: out-of-range, evidence: model-labelled}
  - inputs: {T_max: 60, curing: [{Delta_t: 4 hours, T_curing: 40}, {Delta_t: 8 hours, T_curing: 60}]}
    expect: {t_eq: 1888.84}
    evidence: model-labelled
    independent: true
  - inputs: {T_max: 21, curing: [{Delta_t: 4 hours, T_curing: 21}]}
    expect: {t_eq: 4.56}
    evidence: model-labelled
    independent: true
  - inputs: {T_max: 55, curing: [{Delta_t: 4 hours, T_curing: 40}, {Delta_t: 8 hours, T_curing: 60}]}
    targets: [t_eq]
    refuse: out-of-range
    evidence: model-labelled
    independent: true
