topic: fatigue
examples:
  - inputs: {f_ck: 45, cement: N, t_0: 60, concrete_cycles: [[2000000, 12.5, 4], [200000, 13, -1], [1000000, 8, 8]]}
    expect: {f_cd_fat: 19.2387, D_c: 8.03027, concrete_damage: {status: fail, utilisation: 8.03027}}
    evidence: model-labelled
  - inputs: {f_ck: 45, cement: N, t_0: 60, sigma_max: 12, sigma_min: 4}
    expect: {N_i: 2828080}
    evidence: model-labelled
  - inputs: {concrete_cycles: [[1000, 19.5, 19.5], [10000, 14, 2]], f_cd_fat: 20}
    expect: {D_c: 0.290724}
    evidence: model-labelled
  - inputs: {detail: straight-bar, sigma_s_fat: 260, f_yk: 500, f_ck: 45, cement: N, t_0: 60,
      concrete_cycles: [[2000000, 12.5, 4], [200000, 13, -1], [1000000, 8, 8]], traffic: road,
      traffic_type: medium-distance, lambda_s_1_road: 1.15, N_obs: 500000, N_obs_total: 600000, N_years: 120, phi_fat: 1.2,
      Delta_sigma_s_Ec: 85, steel_method: equivalent, concrete_method: damage-sum}
    expect: {section_fatigue: {status: fail, utilisation: 8.03027}}
    evidence: model-labelled
  - inputs: {traffic: road, element_kind: buried, earth_cover: 0.98}
    expect: {verification_needed: true}
    evidence: model-labelled
  - inputs: {traffic: road, element_kind: buried, earth_cover: 1}
    expect: {verification_needed: false}
    evidence: model-labelled
  - inputs: {traffic: rail, element_kind: buried, earth_cover: 1.47}
    expect: {verification_needed: true}
    evidence: model-labelled
  - inputs: {traffic: rail, element_kind: buried, earth_cover: 1.5}
    expect: {verification_needed: false}
    evidence: model-labelled
  - inputs: {element_kind: other}
    expect: {verification_needed: true}
    evidence: model-labelled
  - inputs: {element_kind: foundation}
    expect: {verification_needed: false}
    evidence: model-labelled
  - inputs: {element_kind: unbonded-tendon}
    expect: {verification_needed: false}
    evidence: model-labelled
  - inputs: {detail: straight-bar, traffic: road, traffic_type: medium-distance, lambda_s_1_road: 1.15, N_obs: 500000,
      N_obs_total: 600000, N_years: 120, phi_fat: 1.2, Delta_sigma_s_Ec: 85, region: mid-span}
    expect: {k_axle: 1.4, lambda_s_2: 0.805809, lambda_s_3: 1.02046, lambda_s_4: 1.02046, lambda_s: 1.158, Delta_sigma_s_equ: 98.4297,
      steel_equivalent: {status: pass, utilisation: 0.696579}}
    evidence: model-labelled
  - inputs: {traffic_type: long-distance, region: intermediate-support}
    expect: {k_axle: 1.75, Q_bar: 1}
    evidence: model-labelled
  - inputs: {traffic_type: medium-distance, k_2_SN: 5}
    expect: {Q_bar: 0.9}
    evidence: model-labelled
  - inputs: {traffic_type: medium-distance, k_2_SN: 7}
    expect: {Q_bar: 0.92}
    evidence: model-labelled
  - inputs: {traffic_type: medium-distance, k_2_SN: 9}
    expect: {Q_bar: 0.94}
    evidence: model-labelled
  - inputs: {traffic_type: local, k_2_SN: 5}
    expect: {Q_bar: 0.73}
    evidence: model-labelled
  - inputs: {traffic_type: local, k_2_SN: 7}
    expect: {Q_bar: 0.78}
    evidence: model-labelled
  - inputs: {traffic_type: local, k_2_SN: 9}
    expect: {Q_bar: 0.82}
    evidence: model-labelled
  - inputs: {traffic_type: local, detail: tendon}
    targets: [Q_bar]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {N_obs: 990}
    targets: [N_obs]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {Vol: 990}
    targets: [Vol]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {phi_fat: 0.98}
    targets: [phi_fat]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {Phi_dyn: 0.98}
    targets: [Phi_dyn]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {gamma_sd: 0.98}
    targets: [gamma_sd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {n_together: 1.02}
    targets: [n_together]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {detail: straight-bar, traffic: road, traffic_type: medium-distance, lambda_s_1_road: 1.15, N_obs: 1000,
      N_obs_total: 600000, N_years: 120, phi_fat: 1}
    expect: {lambda_s_2: 0.403968, lambda_s: 0.964997}
    evidence: model-labelled
  - inputs: {detail: straight-bar, traffic: rail, N_years: 120, Vol: 1000, L_influence: 12, traffic_mix: standard, region: mid-span,
      several_tracks: true, Delta_sigma_71: 110, Delta_sigma_1: 85, Delta_sigma_2: 70, Phi_dyn: 1, n_together: 1}
    expect: {Delta_sigma_s_equ: 21.8386}
    evidence: model-labelled
  - inputs: {detail: straight-bar, traffic: rail, N_years: 120, Vol: 32000000, L_influence: 12, traffic_mix: standard, region: mid-span,
      several_tracks: true, Delta_sigma_71: 110, Delta_sigma_1: 85, Delta_sigma_2: 70, Phi_dyn: 1.12}
    expect: {lambda_s_1: 0.599368, lambda_s_2: 1.02781, lambda_s_4: 0.845793, lambda_s: 0.531702, Delta_sigma_s_equ: 65.5056}
    evidence: model-labelled
  - inputs: {traffic: rail, several_tracks: false}
    expect: {lambda_s_4: 1}
    evidence: model-labelled
  - inputs: {detail: straight-bar, traffic: rail, L_influence: 1.95, traffic_mix: standard, region: mid-span}
    expect: {lambda_s_1: 0.95}
    evidence: model-labelled
  - inputs: {detail: straight-bar, traffic: rail, L_influence: 2.1, traffic_mix: standard, region: mid-span}
    expect: {lambda_s_1: 0.940001}
    evidence: model-labelled
  - inputs: {detail: straight-bar, traffic: rail, L_influence: 19.5, traffic_mix: standard, region: mid-span}
    expect: {lambda_s_1: 0.504484}
    evidence: model-labelled
  - inputs: {detail: straight-bar, traffic: rail, L_influence: 20.5, traffic_mix: standard, region: mid-span}
    expect: {lambda_s_1: 0.5}
    evidence: model-labelled
  - inputs: {f_ck: 45, cement: N, t_0: 60, traffic: rail, N_years: 120, Vol: 32000000, L_influence: 12, traffic_mix: standard,
      region: mid-span, several_tracks: true, zone: compression, sigma_c_perm: 8, sigma_c_max_71: 14, sigma_c_min_71: 6.5,
      sigma_c1: 4.7, sigma_c2: 3, sigma_c12: 6, gamma_sd: 1}
    expect: {lambda_c_0: 1.02317, lambda_c_1: 0.594164, lambda_c_2_3: 1.0233, lambda_c_4: 0.884898, sigma_cd_max_equ: 11.3029,
      sigma_cd_min_equ: 7.17427, concrete_equivalent: {status: pass, utilisation: 0.846528}}
    evidence: model-labelled
  - inputs: {f_ck: 45, cement: N, t_0: 60, several_tracks: true, zone: compression, sigma_c_perm: 3, sigma_c1: 4.9, sigma_c2: 3,
      sigma_c12: 6}
    expect: {lambda_c_0: 1, lambda_c_4: 1}
    evidence: model-labelled
  - inputs: {several_tracks: true, zone: precompressed-tension, sigma_c1: 4.7, sigma_c2: 3, sigma_c12: 6, n_together: 0.0001}
    expect: {lambda_c_0: 1, lambda_c_4: 0.54}
    evidence: model-labelled
  - inputs: {traffic: road}
    targets: [lambda_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {traffic: road, Delta_sigma_s_Ec: 88, lambda_s: 0.89, detail: straight-bar}
    expect: {Delta_sigma_s_equ: 78, Delta_sigma_Rsd: 141, steel_equivalent: pass}
    tolerance: 0.005
    source: "JRC, Bridge Design to Eurocodes: Worked examples (EUR 25193 EN, 2012), chapter 5; as quoted in github.com/matahir01/RC-Bridge-Analysis-ANN"
    evidence: published
  - inputs: {f_ck: 35, beta_cc_t0: 1.1, sigma_c_max: 11.9, sigma_c_min: 3.5}
    expect: {f_cd_fat: 16, concrete_stress: fail}
    tolerance: 0.01
    source: "JRC, Bridge Design to Eurocodes: Worked examples (EUR 25193 EN, 2012), chapter 5; as quoted in github.com/matahir01/RC-Bridge-Analysis-ANN"
    evidence: published
  - inputs: {f_ck: 35, beta_cc_t0: 1.2, sigma_c_max: 11.9, sigma_c_min: 3.5}
    expect: {f_cd_fat: 17.5, concrete_stress: fail}
    tolerance: 0.01
    source: "JRC, Bridge Design to Eurocodes: Worked examples (EUR 25193 EN, 2012), chapter 5; as quoted in github.com/matahir01/RC-Bridge-Analysis-ANN"
    evidence: published
  - name: a given gamma_c reaches the fatigue strength
    inputs: {f_ck: 35, t_0: 28, cement: N, gamma_c: 1.35}
    expect: {f_cd_fat: 16.1091}
    evidence: model-labelled
    independent: true
  - name: gamma_c_fat may be set apart
    inputs: {f_ck: 35, t_0: 28, cement: N, gamma_c: 1.35, gamma_c_fat: 1.6}
    expect: {f_cd_fat: 13.592}
    evidence: model-labelled
    independent: true
  - name: an accidental situation leaves the fatigue factors alone
    inputs: {f_ck: 35, t_0: 28, cement: N, situation: accidental, detail: straight-bar}
    expect: {f_cd_fat: 14.4982, Delta_sigma_Rsd: 141.304}
    evidence: model-labelled
    independent: true
  - name: a given gamma_s reaches the fatigue strength
    inputs: {detail: straight-bar, gamma_s: 1.1}
    expect: {Delta_sigma_Rsd: 147.727}
    evidence: model-labelled
    independent: true
  - name: beta_cc may be given
    inputs: {f_ck: 35, beta_cc: 1.1}
    expect: {f_cd_fat: 15.948}
    evidence: model-labelled
    independent: true
  - name: a section from its bars and a frequent cycle
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], f_yk: 500, t_0: 28, cement: N, detail: straight-bar, steel_method: stress-range, concrete_method: stress-limit, M_cycle_max: 90, M_cycle_min: 65}
    expect: {Delta_sigma_s: 56.8219, sigma_s_fat: 204.559, concrete_fatigue: {status: pass, utilisation: 0.79913}, section_fatigue: {status: pass, utilisation: 0.811742}}
    evidence: model-labelled
    independent: true
  - name: a hogging cycle compresses the bottom
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], t_0: 28, cement: N, concrete_method: stress-limit, M_cycle_max: -60, M_cycle_min: -160}
    expect: {concrete_fatigue: {status: fail, utilisation: 1.26954}}
    evidence: model-labelled
    independent: true
  - name: the axles of load model 3 are raised
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], detail: straight-bar, region: mid-span, M_perm: 40, M_FLM3_max: 30, M_FLM3_min: -5}
    expect: {Delta_sigma_s_Ec: 111.371, sigma_s_fat: 186.376}
    evidence: model-labelled
    independent: true
  - name: load model 71 from its moments
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], detail: straight-bar, Phi_dyn: 1.3, M_perm: 40, M_71_max: 30, M_71_min: -5}
    expect: {Delta_sigma_71: 79.5507, sigma_s_fat: 179.557}
    evidence: model-labelled
    independent: true
  - name: k_1 may be given under its printed symbol
    inputs: {f_ck: 35, t_0: 28, cement: N, k_1: 1}
    expect: {f_cd_fat: 17.0567}
    evidence: model-labelled
    independent: true
  - inputs: {detail: tendon-coupler, steel_cycles: [{n: 100000.0, Delta_sigma: 164.0}]}
    expect: {fatigue.D_Ed: 7.28213}
    evidence: model-labelled
    independent: true
  - inputs: {detail: tendon, steel_cycles: [{n: 100000.0, Delta_sigma: 64.2}]}
    expect: {fatigue.D_Ed: 8.3448e-05}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 40, t_0: 28, cement: N, traffic: rail, detail: straight-bar, region: simply-supported, traffic_mix: standard, L_influence: 30, Vol: 38800000.0, N_years: 100, several_tracks: false, zone: compression, sigma_c_perm: 5.71, sigma_c_max_71: 7.82, sigma_c_min_71: 5.6661}
    expect: {fatigue.lambda_s: 0.682533, fatigue.lambda_c: 0.776008, fatigue.sigma_cd_min_equ: 5.67593}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 70, t_0: 28, cement: N, traffic: rail, detail: straight-bar, region: simply-supported, traffic_mix: standard, L_influence: 30, Vol: 21000000.0, N_years: 120, several_tracks: false, zone: compression, sigma_c_perm: 6.52, sigma_c_max_71: 10.43, sigma_c_min_71: 6.0889999999999995}
    expect: {fatigue.lambda_s: 0.650576, fatigue.lambda_c: 0.750324, fatigue.sigma_cd_min_equ: 6.19661}
    evidence: model-labelled
    independent: true
  - inputs: {traffic: road, detail: straight-bar, N_obs: 2000000.0, N_obs_total: 2200000.0, traffic_type: long-distance, N_years: 120, phi_fat: 1.2, lambda_s_1_road: 1.15}
    expect: {fatigue.lambda_s: 1.42323}
    evidence: model-labelled
    independent: true
  - inputs: {traffic: road, detail: straight-bar, N_obs: 50000.0, N_obs_total: 55000.00000000001, traffic_type: medium-distance, N_years: 120, phi_fat: 1.2, lambda_s_1_road: 1.15}
    expect: {fatigue.lambda_s: 0.887968}
    evidence: model-labelled
    independent: true
