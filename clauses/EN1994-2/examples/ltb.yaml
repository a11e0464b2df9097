topic: ltb
examples:
  - inputs: {b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, beam_position: edge, EI_2_slab: 6000, a_beams: 3500}
    expect: {k_1: 3428.57, k_2: 596.415, k_s: 508.04, I_at: 12778500}
    evidence: model-labelled
  - inputs: {b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, beam_position: inner, EI_2_slab: 6000, a_beams: 3500}
    expect: {k_1: 5142.86, k_2: 596.415, k_s: 534.437, I_at: 12778500}
    evidence: model-labelled
  - inputs: {b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, beam_position: inner-of-four, EI_2_slab: 6000, a_beams: 3500}
    expect: {k_1: 6857.14, k_2: 596.415, k_s: 548.692, I_at: 12778500}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, A_s: 5000, M_Ed: -4000, M_cr: 15000, gamma_M_LT: 1.1, u_frame_conditions: true}
    expect: {M_Rk: 8611, M_b_Rd: 4704.67, stability: {status: pass, utilisation: 0.850218}}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 540, t_bf: 45, f_sk: 500, A_s: 5000, M_Ed: -4000, M_cr: 15000, gamma_M_LT: 1.1, u_frame_conditions: true}
    expect: {M_Rk: 9691.73, M_b_Rd: 5759.57, stability: {status: pass, utilisation: 0.694497}}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, f_sk: 500, A_s: 5000, M_Ed: -4000, M_cr: 15000, gamma_M_LT: 1.1, u_frame_conditions: true, fabrication: rolled}
    expect: {M_Rk: 8611, M_b_Rd: 5823.28, stability: {status: pass, utilisation: 0.686898}}
    evidence: model-labelled
  - inputs: {f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 520, t_bf: 35, f_sk: 500, A_s: 5000, M_Ed: -4000, M_cr: 15000, gamma_M_LT: 1.1, u_frame_conditions: true, fabrication: rolled, ltb_curves: rolled}
    expect: {M_Rk: 8735.04, M_b_Rd: 6194.63, stability: {status: pass, utilisation: 0.645721}}
    evidence: model-labelled
  - inputs: {steel_grade: S355N, b_eff: 6000, h_c: 310, h_haunch: 100, b_tf: 1000, t_tf: 120, h_w: 2560, t_w: 26, b_bf: 1200, t_bf: 120, f_sk: 500, A_s: 23000, a_s: 150, a_s_top: 60, stages: [{M_stage: -47000, acts_on: steel}, {M_stage: -15000, acts_on: composite}, {M_stage: -4500, acts_on: composite}, {M_stage: -33000, acts_on: composite}], M_cr: 400000, gamma_M_LT: 1.1}
    expect: {M_Rk: 111893, M_b_Rd: 76488.9}
    evidence: model-labelled
  - inputs: {f_ck: 35, f_y: 355, b_eff: 3000, h_c: 250, b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, M_Ed: 4000}
    expect: {M_Rk: 13284.3, stability: not-applicable}
    evidence: model-labelled
  - inputs: {f_ck: 35, steel_grade: S355N, b_eff: 6000, h_c: 310, h_haunch: 100, b_tf: 1000, t_tf: 120, h_w: 2560, t_w: 18, b_bf: 1200, t_bf: 120, f_sk: 500, A_s: 23000, a_s: 150, a_s_top: 60, r_fillet: 7, stages: [{M_stage: -47000, acts_on: steel}, {M_stage: -15000, acts_on: composite}, {M_stage: -4500, acts_on: composite}, {M_stage: -33000, acts_on: composite}]}
    targets: [M_Rk]
    refuse: out-of-range
    evidence: model-labelled
  - {inputs: {M_Rd: 5000, chi_LT: 0.8}, expect: {M_b_Rd: 4000}, evidence: model-labelled}
  - inputs: {t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, moment: hogging, alpha_ult_k: 1.5, alpha_crit: 9}
    expect: {stability: {status: pass, utilisation: 0.868408}}
    evidence: model-labelled
  - inputs: {steel_grade: S355N, b_eff: 6000, h_c: 310, h_haunch: 100, b_tf: 1000, t_tf: 120, h_w: 2560, t_w: 26, b_bf: 1200, t_bf: 120, f_sk: 500, A_s: 23000, a_s: 150, stages: [{M_stage: -47000, acts_on: steel}, {M_stage: -15000, acts_on: composite}, {M_stage: -4500, acts_on: composite}, {M_stage: -33000, acts_on: composite}], L_braced: 7}
    expect: {stability: {status: pass, utilisation: 0.97074}}
    evidence: model-labelled
  - inputs: {steel_grade: S355N, b_eff: 6000, h_c: 310, h_haunch: 100, b_tf: 1000, t_tf: 120, h_w: 2560, t_w: 18, b_bf: 1200, t_bf: 120, f_sk: 500, A_s: 23000, a_s: 150, r_fillet: 7, stages: [{M_stage: -47000, acts_on: steel}, {M_stage: -15000, acts_on: composite}, {M_stage: -4500, acts_on: composite}, {M_stage: -33000, acts_on: composite}], L_braced: 7}
    expect: {stability: {status: fail, utilisation: 1.00101}}
    evidence: model-labelled
  - inputs: {steel_grade: S355N, b_eff: 6000, h_c: 310, h_haunch: 100, b_tf: 1000, t_tf: 120, h_w: 2560, t_w: 16, b_bf: 1400, t_bf: 42, f_sk: 500, A_s: 23000, a_s: 150, stages: [{M_stage: -20000, acts_on: steel}, {M_stage: -18000, acts_on: composite}], L_braced: 7}
    expect: {stability: {status: pass, utilisation: 0.933418}}
    evidence: model-labelled
  - {inputs: {chi_LT: 1.02}, targets: [chi_LT], refuse: out-of-range, evidence: model-labelled}
  - inputs: {b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, h_c: 250, A_s: 5000, f_y: 355, f_sk: 500, beam_position: edge, EI_2_slab: 6000, a_beams: 3500, M_Ed: -4000, u_frame_conditions: true}
    expect: {M_cr: 13848.6, M_b_Rd: 4924.35, stability: {status: pass, utilisation: 0.812289}}
    tolerance: 0.0001
    evidence: model-labelled
    independent: true
  - inputs: {b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, h_c: 250, A_s: 5000, k_s: 500, stages: [{M_stage: -3000, acts_on: steel}, {M_stage: -1000, acts_on: composite}]}
    expect: {M_cr: 13043.9}
    tolerance: 0.0001
    evidence: model-labelled
    independent: true
  - inputs: {b_tf: 900, t_tf: 150, h_w: 300, t_w: 40, b_bf: 700, t_bf: 150, h_c: 250, A_s: 5000, k_s: 500, moment: hogging}
    expect: {M_cr: 426497}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {b_tf: 400, t_tf: 25, h_w: 1000, t_w: 22, b_bf: 500, t_bf: 35, h_c: 250, A_s: 5000, k_s: 500, moment: sagging}
    targets: [M_cr]
    refuse: out-of-range
    evidence: model-labelled
    independent: true
