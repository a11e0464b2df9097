topic: beam
examples:
  - inputs: {f_ck: 35, f_y: 345, b_eff: 6000, h_c: 324.67, h_haunch: 75.33, b_tf: 1000, t_tf: 40, h_w: 2720, t_w: 18, b_bf: 1200, t_bf: 40, moment: sagging}
    expect: {N_c_f: 38.65 MN, N_pl_a: 47.25 MN, x_pl: 412.5, M_pl_Rd: 79.6 MNm}
    tolerance: 0.01
    evidence: published
    source: "JRC, Bridge Design to Eurocodes: Worked examples (EUR 25193 EN, 2012), as quoted in github.com/ahmedksentini-bit/PSIDA, test/jrc_eur25193.test.js"
  - inputs: {h_w: 2560, t_w: 26, a: 8000, f_y: 345, end_post: rigid}
    expect: {V_pl_a_Rd: 15.9 MN, web_shear.tau_cr: 112.6, web_shear.lambda_w: 1.33, web_shear.chi_w: 0.675, web_shear.V_bw_Rd: 8.14 MN}
    tolerance: 0.002
    evidence: published
    source: "JRC, Bridge Design to Eurocodes: Worked examples (EUR 25193 EN, 2012), as quoted in github.com/ahmedksentini-bit/PSIDA, test/jrc_eur25193.test.js"
  - inputs: {f_ck: 35, f_y: 355, b_eff: 4000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, moment: sagging}
    expect: {M_pl_Rd: 13068.1, x_pl: 221.502, M_Rd: 13068.1, M_pl_a_Rd: 6759.93, M_f_Rd: 8360.86, classification.section_class: 1, classification.alpha_web: 0}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 2600, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, moment: sagging, h_haunch: 60}
    expect: {M_pl_Rd: 12967.5, x_pl: 326.482, M_Rd: 12967.5, M_pl_a_Rd: 6759.93, M_f_Rd: 8623.17, classification.section_class: 1, classification.alpha_web: 0}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 1400, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, moment: sagging}
    expect: {M_pl_Rd: 10912.8, x_pl: 501.046, M_Rd: 10912.8, M_pl_a_Rd: 6759.93, M_f_Rd: 7374.61, classification.section_class: 1, classification.alpha_web: 0.226046}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, moment: hogging, A_s: 5000, a_s: 100}
    expect: {M_pl_Rd: 8446.59, x_pl: 806.28, M_Rd: 8446.59, M_pl_a_Rd: 6759.93, M_f_Rd: 6257.11, classification.section_class: 1, classification.alpha_web: 0.46872}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 700, t_w: 32, b_bf: 300, t_bf: 35, f_sk: 500, moment: hogging, A_s: 38000}
    expect: {M_pl_Rd: 7697.73, x_pl: 125, M_Rd: 7697.73, M_pl_a_Rd: 4047.64, M_f_Rd: 3721.73, classification.section_class: 1, classification.alpha_web: 1}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 600, t_w: 12, b_bf: 900, t_bf: 80, f_sk: 500, moment: hogging, A_s: 0}
    expect: {M_pl_Rd: 3667.44, x_pl: 905.444, M_Rd: 3667.44, M_pl_a_Rd: 3667.44, M_f_Rd: 2817.71, classification.section_class: 1, classification.alpha_web: 0}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, moment: hogging, A_s: 45000, a_s: 100}
    expect: {x_pl: 100, M_pl: 13257}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 11.5, b_bf: 500, t_bf: 35, f_sk: 500, moment: hogging, A_s: 5000}
    targets: [M_pl_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - {inputs: {prestressed: true}, targets: [M_pl_Rd], refuse: out-of-range, evidence: model-labelled}
  - inputs: {f_ck: 35, f_y: 460, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, moment: sagging}
    expect: {M_Rd: 15003.9}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 360, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, moment: sagging}
    expect: {M_Rd: 12246.9}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 460, b_eff: 8000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, moment: sagging}
    expect: {M_Rd: 17821.3}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_eff: 2000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, moment: sagging, steel_grade: S420N}
    expect: {M_Rd: 11858.1}
    evidence: model-labelled
  - inputs: {high_strength: true, moment: sagging, x_pl_h: 0.146, compact: true}
    expect: {beta: 1, bending_method: plastic}
    evidence: model-labelled
  - inputs: {high_strength: true, moment: sagging, x_pl_h: 0.154, compact: true}
    expect: {beta: 0.9976, bending_method: plastic}
    evidence: model-labelled
  - inputs: {high_strength: true, moment: sagging, x_pl_h: 0.39, compact: true}
    expect: {beta: 0.856, bending_method: plastic}
    evidence: model-labelled
  - {inputs: {high_strength: true, moment: sagging, x_pl_h: 0.41, compact: true}, targets: [beta], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {high_strength: true, moment: sagging, x_pl_h: 0.41, compact: true}, expect: {bending_method: elastic}, evidence: model-labelled}
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 11.5, b_bf: 500, t_bf: 35, f_sk: 500, A_s: 5000, stages: [{M_stage: -1500, acts_on: steel}, {M_stage: -3500, acts_on: composite}], use_effective_web: true, V_Ed: 300}
    expect: {M_Rd: 7334.98, x_pl_eff: 768.942, bending: {status: pass, utilisation: 0.681665}, unequal_spans: not-applicable}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 600, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 12, b_bf: 500, t_bf: 35, stages: [{M_stage: 1500, acts_on: steel}, {M_stage: 3500, acts_on: composite, loading: short-term}], use_effective_web: true, V_Ed: 300, continuous: true, span_ratio: 0.5, support_class: 3}
    expect: {M_Rd: 7883.7, x_pl_eff: 811.107, bending: {status: pass, utilisation: 0.63422}, unequal_spans: {status: pass, utilisation: 0.704689}}
    evidence: model-labelled
  - {inputs: {h_w: 1000, t_w: 14, f_y: 355, h_w_tension: 536.375}, expect: {h_w_tension: 536.375}, evidence: model-labelled}
  - {inputs: {h_w: 1000, t_w: 14, f_y: 355, h_w_tension: 552.375}, targets: [h_w_tension], refuse: out-of-range, evidence: model-labelled}
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, M_Ed: -6000, V_Ed: -2650, A_s: 5000, a: 1500}
    expect: {V_Rd: 5410.93, rho_V: 0, M_V_Rd: 8392.25, vertical_shear: {status: pass, utilisation: 0.48975}, bending: {status: pass, utilisation: 0.714946}}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, M_Ed: -6000, V_Ed: -2800, A_s: 5000, a: 1500}
    expect: {V_Rd: 5410.93, rho_V: 0.001221, M_V_Rd: 8389.85, vertical_shear: {status: pass, utilisation: 0.517471}, bending: {status: pass, utilisation: 0.71515}}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, M_Ed: -6000, V_Ed: -4500, A_s: 5000, a: 1500}
    expect: {V_Rd: 5410.93, rho_V: 0.439968, M_V_Rd: 7527.2, vertical_shear: {status: pass, utilisation: 0.831651}, bending: {status: pass, utilisation: 0.797109}}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, M_Ed: -6000, V_Ed: -6000, A_s: 5000, a: 1500}
    expect: {V_Rd: 5410.93, rho_V: 1, M_V_Rd: 6202.76, vertical_shear: {status: fail, utilisation: 1.10887}, bending: {status: pass, utilisation: 0.967312}}
    evidence: model-labelled
  - inputs: {M_Ed: 9500, M_pl_Rd: 10000, bending_method: plastic, continuous: true, span_ratio: 0.58, support_class: 3}
    expect: {unequal_spans: {status: fail, utilisation: 1.05556}}
    evidence: model-labelled
  - inputs: {M_Ed: 9500, bending_method: plastic, continuous: true, span_ratio: 0.6}
    expect: {unequal_spans: not-applicable}
    evidence: model-labelled
  - inputs: {M_Ed: 9500, bending_method: plastic, continuous: true, span_ratio: 0.58, support_class: 2}
    expect: {unequal_spans: not-applicable}
    evidence: model-labelled
  - inputs: {M_Ed: 9500, bending_method: plastic, continuous: true, span_ratio: 0.58, support_class: 1}
    expect: {unequal_spans: not-applicable}
    evidence: model-labelled
  - inputs: {M_Ed: 9500, M_pl_Rd: 10000, bending_method: plastic, continuous: true, span_ratio: 0.5, support_class: 4}
    expect: {unequal_spans: {status: fail, utilisation: 1.05556}}
    evidence: model-labelled
  - inputs: {f_y: 355, sigma_x: 250, sigma_z: -60, tau_xz: 90}
    expect: {yield_criterion: {status: pass, utilisation: 0.914517}}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, V_Ed: 0, M_Ed: 5000, N_Ed: 100}
    targets: [bending]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, V_Ed: 0, M_Ed: -5000, moment: sagging}
    targets: [bending]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, V_Ed: 0, stages: [{M_stage: 5000, acts_on: composite, loading: short-term}], M_Ed: 5048}
    expect: {bending: {status: pass, utilisation: 0.404886}}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, V_Ed: 0, stages: [{M_stage: 5000, acts_on: composite, loading: short-term}], M_Ed: 5053}
    targets: [bending]
    refuse: out-of-range
    evidence: model-labelled
  - {inputs: {x_pl_h: 1.02}, targets: [x_pl_h], refuse: out-of-range, evidence: model-labelled}
  - inputs: {f_ck: 35, f_y: 355, b_eff: 2140, h_c: 350, b_tf: 813, t_tf: 64, h_w: 682, t_w: 26.5, b_bf: 937, t_bf: 68, moment: sagging}
    expect: {beam.M_pl_Rd: 22508.7}
    evidence: model-labelled
    independent: true
  - inputs: {f_y: 355, h_c: 350, b_tf: 813, t_tf: 64, h_w: 682, t_w: 26.5, b_bf: 937, t_bf: 68, moment: hogging, A_s: 13400, a_s: 81.4, f_sk: 500}
    expect: {beam.M_pl_Rd: 20315.5}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 35, f_y: 235, b_eff: 5350, h_c: 354, b_tf: 529, t_tf: 68.1, h_w: 1200, t_w: 12.2, b_bf: 436, t_bf: 39.4, moment: sagging}
    expect: {beam.M_pl_Rd: 12231.7}
    evidence: model-labelled
    independent: true
  - inputs: {f_y: 235, h_c: 307, b_tf: 462, t_tf: 62.8, h_w: 2330, t_w: 28.5, b_bf: 772, t_bf: 65.1, moment: hogging, A_s: 11600, a_s: 217, f_sk: 500}
    expect: {beam.M_pl_Rd: 38037.1}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, f_y: 420, b_eff: 6120, h_c: 246, b_tf: 663, t_tf: 31.7, h_w: 2050, t_w: 25, b_bf: 698, t_bf: 87, moment: sagging}
    expect: {beam.M_pl_Rd: 75771.6}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, f_y: 420, b_eff: 6120, h_c: 246, b_tf: 663, t_tf: 31.7, h_w: 2050, t_w: 25, b_bf: 698, t_bf: 87, moment: sagging, top_flange_restrained: true}
    expect: {beam.M_Rd: 66058.1}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, f_y: 420, b_eff: 6210, h_c: 387, b_tf: 382, t_tf: 44.5, h_w: 1310, t_w: 23.5, b_bf: 897, t_bf: 94.6, moment: sagging}
    expect: {beam.M_pl_Rd: 66716.7}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, f_y: 420, b_eff: 6210, h_c: 387, b_tf: 382, t_tf: 44.5, h_w: 1310, t_w: 23.5, b_bf: 897, t_bf: 94.6, moment: sagging, top_flange_restrained: true}
    expect: {beam.M_Rd: 62679.7}
    evidence: model-labelled
    independent: true
  - inputs: {h_c: 250, b_tf: 400, t_tf: 45, h_w: 900, t_w: 24, b_bf: 500, t_bf: 45, f_ck: 35, b_eff: 3000, f_y: 340, steel_grade: S420N, moment: sagging}
    expect: {M_Rd: 12416.9, girder.f_y_w: 340}
    name: a given f_y holds beside the grade
    evidence: model-labelled
    independent: true
