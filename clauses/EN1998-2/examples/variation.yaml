topic: variation
examples:
  - inputs: {lambda_max: 1.1, psi_fi: 0.7}
    expect: {lambda_U: 1.07}
    evidence: published
    source: "Cerema, Ponts en zone sismique (2015), Annex 1, pp. 248-249, as quoted in github.com/ahmedksentini-bit/PSIDA"
  - inputs: {importance_class: I, DP_fi_max: 150 kN, DP_nom_max: 120 kN, DP_fi_min: 90 kN, DP_nom_min: 100 kN}
    expect: {lambda_U: 1.15, lambda_L: 0.94}
    evidence: model-labelled
  - inputs: {importance_class: II, DP_fi_max: 150 kN, DP_nom_max: 120 kN, DP_fi_min: 90 kN, DP_nom_min: 100 kN}
    expect: {lambda_U: 1.175, lambda_L: 0.93}
    evidence: model-labelled
  - inputs: {importance_class: III, DP_fi_max: 150 kN, DP_nom_max: 120 kN, DP_fi_min: 90 kN, DP_nom_min: 100 kN}
    expect: {lambda_U: 1.225, lambda_L: 0.91}
    evidence: model-labelled
  - inputs: {psi_fi: 0.7, bound: upper, spread: 0.05, lambda_max_f1_Kp: 1.1, lambda_max_f2_Kp: 1.3, lambda_max_f3_Kp: 1.05,
      lambda_max_f4_Kp: 1.02, lambda_max_f1_F0: 1.2, lambda_max_f2_F0: 1.4, lambda_max_f3_F0: 1.1, lambda_max_f4_F0: 1.15}
    expect: {k_Kp: 1.42671, k_F0: 1.81155}
    evidence: model-labelled
  - inputs: {psi_fi: 1, lambda_max_f1_Kp: 1, lambda_max_f2_Kp: 1, lambda_max_f3_Kp: 1, lambda_max_f4_Kp: 1, lambda_max_f1_F0: 1,
      lambda_max_f2_F0: 1, lambda_max_f3_F0: 1, lambda_max_f4_F0: 1}
    expect: {lambda_U_Kp: 1, lambda_U_F0: 1}
    evidence: model-labelled
  - inputs: {lambda_max_f1_Kp: 0.98}
    targets: [lambda_max_f1_Kp]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_max_f2_Kp: 0.98}
    targets: [lambda_max_f2_Kp]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_max_f3_Kp: 0.98}
    targets: [lambda_max_f3_Kp]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_max_f4_Kp: 0.98}
    targets: [lambda_max_f4_Kp]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_max_f1_F0: 0.98}
    targets: [lambda_max_f1_F0]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_max_f2_F0: 0.98}
    targets: [lambda_max_f2_F0]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_max_f3_F0: 0.98}
    targets: [lambda_max_f3_F0]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_max_f4_F0: 0.98}
    targets: [lambda_max_f4_F0]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_U_Kp: 0.98}
    targets: [lambda_U_Kp]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_U_F0: 0.98}
    targets: [lambda_U_F0]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {bound: lower, spread: 0.97, lambda_L_all: 0.9}
    expect: {k_Kp: 0.027, k_F0: 0.027}
    evidence: model-labelled
  - inputs: {bound: lower}
    expect: {k_Kp: 1}
    evidence: model-labelled
  - inputs: {}
    expect: {k_Kp: 1, k_F0: 1}
    evidence: model-labelled
  - inputs: {spread: 1}
    targets: [spread]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_L_all: 1.02}
    targets: [lambda_L_all]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {psi_fi: 1.02}
    targets: [psi_fi]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {psi_2_T: 1.02}
    targets: [psi_2_T]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {deck_material: concrete}
    expect: {Delta_T_1: 7.5}
    edition: 2005
    evidence: model-labelled
  - inputs: {deck_material: composite}
    expect: {Delta_T_1: 5}
    edition: 2005
    evidence: model-labelled
  - inputs: {deck_material: steel}
    expect: {Delta_T_1: -2.5}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: LDRB, T_min_b: -30}
    expect: {lambda_max_f1_Kp: 1.1, lambda_max_f1_F0: 1.1, lambda_max_f2_Kp: 1.5, lambda_f2_LDRB_F0: 1.3}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: LDRB, T_min_b: -10.2}
    expect: {lambda_max_f2_Kp: 1.5, lambda_f2_LDRB_F0: 1.3}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: LDRB, T_min_b: -10}
    expect: {lambda_max_f2_Kp: 1.4, lambda_f2_LDRB_F0: 1.1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: LDRB, T_min_b: 19.5}
    expect: {lambda_max_f2_Kp: 1.3, lambda_f2_LDRB_F0: 1.1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: LDRB, T_min_b: 20}
    expect: {lambda_max_f2_Kp: 1, lambda_f2_LDRB_F0: 1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: LDRB, T_min_b: -31}
    targets: [lambda_max_f2_Kp]
    refuse: out-of-range
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB1, T_min_b: -30}
    expect: {lambda_max_f1_Kp: 1.2, lambda_max_f1_F0: 1.2, lambda_max_f2_Kp: 2, lambda_f2_LDRB_F0: 1.3}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB1, T_min_b: -10.2}
    expect: {lambda_max_f2_Kp: 2, lambda_f2_LDRB_F0: 1.3}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB1, T_min_b: -10}
    expect: {lambda_max_f2_Kp: 1.4, lambda_f2_LDRB_F0: 1.1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB1, T_min_b: 19.5}
    expect: {lambda_max_f2_Kp: 1.3, lambda_f2_LDRB_F0: 1.1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB1, T_min_b: 20}
    expect: {lambda_max_f2_Kp: 1, lambda_f2_LDRB_F0: 1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB1, T_min_b: -31}
    targets: [lambda_max_f2_Kp]
    refuse: out-of-range
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB2, T_min_b: -30}
    expect: {lambda_max_f1_Kp: 1.3, lambda_max_f1_F0: 1.3, lambda_max_f2_Kp: 2.5, lambda_f2_LDRB_F0: 1.3}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB2, T_min_b: -10.2}
    expect: {lambda_max_f2_Kp: 2.5, lambda_f2_LDRB_F0: 1.3}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB2, T_min_b: -10}
    expect: {lambda_max_f2_Kp: 1.4, lambda_f2_LDRB_F0: 1.1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB2, T_min_b: 19.5}
    expect: {lambda_max_f2_Kp: 1.3, lambda_f2_LDRB_F0: 1.1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB2, T_min_b: 20}
    expect: {lambda_max_f2_Kp: 1, lambda_f2_LDRB_F0: 1}
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: HDRB2, T_min_b: -31}
    targets: [lambda_max_f2_Kp]
    refuse: out-of-range
    edition: 2005
    evidence: model-labelled
  - inputs: {T_min_b: -31}
    targets: [lambda_f2_LDRB_F0]
    refuse: out-of-range
    edition: 2005
    evidence: model-labelled
  - inputs: {rubber: LDRB, isolator_type: lead-rubber}
    expect: {lambda_max_f1_F0: 1}
    edition: 2005
    evidence: model-labelled
  - inputs: {T_min: -20, T_e_min: -12}
    expect: {Delta_T_1: 8, T_min_b: -1}
    evidence: model-labelled
  - inputs: {T_min: -20, T_max: 36, T_e_min: -16}
    expect: {T_av: 8, T_min_b: -4}
    evidence: model-labelled
  - inputs: {T_min: -20, T_e_min: -12, psi_2_T: 1}
    expect: {T_min_b: -12}
    evidence: model-labelled
  - {inputs: {importance_class: II, T_min: -16.5, T_max: 28.9, Delta_T_1: 5.58, lambda_max_f1_Kp: 1.21, lambda_max_f2_Kp: 1.48, lambda_max_f3_Kp: 1.18, lambda_max_f4_Kp: 1.31},
     expect: {lambda_U_Kp: 2.0999, T_min_b: -2.36}, evidence: model-labelled, independent: true}
  - {inputs: {T_min: -24, deck_material: concrete, rubber: LDRB},
     expect: {T_min_b: -4.5, lambda_max_f2_Kp: 1.4}, edition: 2005, evidence: model-labelled, independent: true}
  - {inputs: {psi_fi: 0.7, lambda_max_f1_Kp: 1.1, lambda_max_f2_Kp: 1.1, lambda_max_f3_Kp: 1, lambda_max_f4_Kp: 1},
     expect: {lambda_U_Kp: 1.15}, tolerance: 0.005, evidence: published,
     source: "Cerema, Ponts en zone sismique (2015), Annex 1, pp. 248-249, as quoted in github.com/ahmedksentini-bit/PSIDA", independent: true}
