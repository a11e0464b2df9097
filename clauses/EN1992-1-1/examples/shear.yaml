topic: shear
examples:
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, V_Ed: -520}
    expect: {V_Rd_c: 161.401, without_links: {status: fail, utilisation: 3.22178}, V_Ed_max: 1685.6,
      crushing: {status: pass, utilisation: 0.308495}}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 150, A_sl: 2454}
    expect: {V_Rd_c: 59.3465, k: 2, rho_l: 0.02}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 300}
    expect: {V_Rd_c: 110.21, v_min: 0.393606}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, A_c: 320000, N_Ed: 900}
    expect: {V_Rd_c: 279.526}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, A_c: 320000, N_Ed: 2500}
    expect: {V_Rd_c: 357.401}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, A_c: 320000, N_Ed: -400}
    expect: {V_Rd_c: 108.901}
    evidence: model-labelled
  - inputs: {f_ck: 30, b_w: 300, d: 450, A_sl: 1350, A_c: 150000, N_Ed: -800, V_Ed: 10}
    expect: {V_Rd_c: 0, without_links: fail}
    evidence: model-labelled
  - inputs: {k: 2.05}
    targets: [k]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {k: 0.97}
    targets: [k]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {k: 1.02, f_ck: 36}
    expect: {v_min: 0.216331}
    evidence: model-labelled
  - inputs: {rho_l: 0.0205}
    targets: [rho_l]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {nu: 1.03}
    targets: [nu]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {nu_1: 1.03}
    targets: [nu_1]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {nu_l: 1.03}
    targets: [nu_l]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {alpha_l: 1.03}
    targets: [alpha_l]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {beta: 1.03}
    targets: [beta]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, A_sl: 2454, V_Ed: -520, A_sw: 226, s: 150, f_ywk: 500, z: 620, cot_theta: 2, f_yk: 500, M_Ed: 400,
      M_Ed_max: 800}
    expect: {V_Rd_s: 812.29, V_Rd_max: 1194.37, A_sw_max: 830.76, V_Rd: 812.29, A_sw_s_req: 964.516,
      with_links: {status: pass, utilisation: 0.640166}, Delta_F_td: 520, F_td: 1165.16,
      tension_chord: {status: fail, utilisation: 1.09204}}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, V_Ed: -520, A_sw: 226, s: 150, f_ywk: 500, z: 620, cot_theta: 2.5, M_Ed: 780, M_Ed_max: 800, alpha: 45}
    expect: {V_Rd_s: 1005.16, V_Rd_max: 1441.48, A_sw_max: 1174.87, A_sw_s_req: 779.447, Delta_F_td: 390, F_td: 1290.32}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, V_Ed: -520, A_sw: 1200, s: 150, f_ywk: 500, z: 620, cot_theta: 1, V_ccd: 60, V_td: 25}
    expect: {V_Rd: 1577.96, with_links: {status: pass, utilisation: 0.291367}}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, A_sw: 226, s: 150, f_ywk: 400, z: 620, cot_theta: 2, alpha: 81}
    expect: {V_Rd_s: 692.659, V_Rd_max: 1288.95, A_sw_max: 1051.39}
    evidence: model-labelled
  - inputs: {cot_theta: 2.51}
    targets: [cot_theta]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {cot_theta: 0.99}
    targets: [cot_theta]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {alpha: 44}
    targets: [alpha]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {alpha: 91}
    targets: [alpha]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ywk: 390}
    targets: [f_ywk]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ywk: 610}
    targets: [f_ywk]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 58, b_w: 400, f_ywk: 500, z: 620, cot_theta: 2, low_link_stress: true}
    expect: {nu_1: 0.6, f_ywd: 400, V_Rd_max: 2301.44}
    evidence: model-labelled
  - inputs: {f_ck: 62, b_w: 400, f_ywk: 500, z: 620, cot_theta: 2, low_link_stress: true}
    expect: {nu_1: 0.59, f_ywd: 400, V_Rd_max: 2419.16}
    evidence: model-labelled
  - inputs: {f_ck: 90, b_w: 400, f_ywk: 500, z: 620, cot_theta: 2, low_link_stress: true}
    expect: {nu_1: 0.5, f_ywd: 400, V_Rd_max: 2976}
    evidence: model-labelled
  - inputs: {f_ck: 30, prestressed: true, sigma_cp: 4.8}
    expect: {alpha_cw: 1.24}
    evidence: model-labelled
  - inputs: {f_ck: 30, prestressed: true, sigma_cp: 5.2}
    expect: {alpha_cw: 1.25}
    evidence: model-labelled
  - inputs: {f_ck: 30, prestressed: true, sigma_cp: 9.8}
    expect: {alpha_cw: 1.25}
    evidence: model-labelled
  - inputs: {f_ck: 30, prestressed: true, sigma_cp: 10.2}
    expect: {alpha_cw: 1.225}
    evidence: model-labelled
  - inputs: {f_ck: 30, prestressed: true, sigma_cp: 19.4}
    expect: {alpha_cw: 0.075}
    evidence: model-labelled
  - inputs: {A_c: 320000, prestressed: true, N_Ed: -100}
    expect: {alpha_cw: 1}
    evidence: model-labelled
  - inputs: {prestressed: true, sigma_cp: 20, f_ck: 30}
    targets: [alpha_cw]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {b_w: 400, sum_phi_duct: 98, phi_duct: 49, duct_type: grouted-metal}
    expect: {b_w_nom: 400}
    evidence: model-labelled
  - inputs: {b_w: 400, sum_phi_duct: 102, phi_duct: 51, duct_type: grouted-metal}
    expect: {b_w_nom: 349}
    evidence: model-labelled
  - inputs: {b_w: 400, sum_phi_duct: 80, phi_duct: 40, n_webs: 2, duct_type: grouted-metal}
    expect: {b_w_nom: 360}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, z: 620, cot_theta: 2, sum_phi_duct: 90, duct_type: grouted-plastic}
    expect: {V_Rd_max: 871.889}
    evidence: model-labelled
  - inputs: {n_webs: 0}
    targets: [n_webs]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, V_Ed: -520, A_c: 320000, I_c: 42000000000, S_c: 56000000, l_pt2: 900, l_x: 500, sigma_ct_Ed: 0.5,
      tensioning: pre-tensioned, N_Ed: 2500, single_span: true}
    expect: {V_Rd_c_uncracked: 887.189, uncracked_web: {status: pass, utilisation: 0.586121}}
    evidence: model-labelled
  - inputs: {l_pt2: 900, l_x: 1000, tensioning: pre-tensioned}
    expect: {alpha_l: 1}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, A_c: 320000, I_c: 42000000000, S_c: 56000000, tensioning: post-tensioned, N_Ed: 2500}
    expect: {V_Rd_c_uncracked: 1120.37}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, V_Ed: -520, V_Ed_near: 400, a_v: 200}
    expect: {beta: 0.25, near_support_without_links: {status: fail, utilisation: 1.36306}}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, V_Ed: -520, f_ywk: 500, z: 620, cot_theta: 2, V_Ed_near: 400, A_sw_near: 904, a_v: 1380,
      anchored_at_support: true}
    expect: {V_Ed_red: 514.286, near_support_with_links: {status: fail, utilisation: 1.30847}}
    evidence: model-labelled
  - inputs: {d: 700, a_v: 1500}
    expect: {beta: 1}
    evidence: model-labelled
  - inputs: {a_v: 1420, d: 700, V_Ed: 500, V_Ed_near: 100, A_sw_near: 900, f_ywk: 500}
    targets: [links_near_support]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {N_Ed: -10, F_td: 100, A_sl: 1000, f_yk: 500}
    targets: [tension_chord]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, V_Ed: -520, A_sw: 226, s: 150, f_ywk: 500, z: 620, cot_theta: 2,
      chord_detailed: true}
    expect: {member: {status: pass, utilisation: 0.640166}}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, V_Ed: 100, A_sw: 0}
    expect: {member: {status: to-confirm, utilisation: 0.619573}}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, V_Ed: -520, A_sw: 0}
    expect: {member: {status: fail, utilisation: 3.22178}}
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, V_Ed: 100, A_sw: 57, s: 150, f_ywk: 500}
    expect: {member: {status: to-confirm, utilisation: 0.996392}}
    evidence: model-labelled
  - inputs: {lightweight: true, rho_dry: 1800, f_ck: 35, b_w: 400, d: 700, A_sl: 2454}
    expect: {V_Rd_c: 119.828, V_Ed_max: 1063.72, nu: 0.383091}
    evidence: model-labelled
  - inputs: {lightweight: true, rho_dry: 1800, f_ck: 35, b_w: 400, d: 700, A_sl: 100, cot_theta: 1}
    expect: {V_Rd_c: 78.5495, V_Rd_max: 957.344}
    evidence: model-labelled
  - inputs: {V_Ed: 164.5, b_w: 300, d: 392, f_ck: 30, f_ywk: 500, cot_theta: 2.5}
    expect: {A_sw_s_req: 429, V_Rd_max: 385.258}
    annex: GB
    tolerance: 0.002
    source: "The Concrete Centre, Worked Examples to Eurocode 2, Volume 1 (2009), 4.1.6 and Table C7; as quoted in github.com/matahir01/RC-Bridge-Analysis-ANN"
    evidence: published
  - inputs: {f_ck: 60, b_w: 400, d: 700, z: 620, cot_theta: 1}
    expect: {V_Rd_max: 1984, v_min: 0.470449}
    annex: GB
    evidence: model-labelled
  - inputs: {N_Ed: -1}
    expect: {cot_theta_max: 1.25}
    annex: GB
    evidence: model-labelled
  - inputs: {f_ck: 40, alpha: 45, low_link_stress: true}
    expect: {nu_1: 0.349081}
    annex: GB
    evidence: model-labelled
  - inputs: {f_ck: 35, b_w: 400, d: 700, z: 620, V_Ed: -520}
    expect: {cot_theta_max: 1.91819, v_min: 0.337377, nu_1: 0.75}
    annex: DE
    evidence: model-labelled
  - inputs: {f_ck: 12, b_w: 933.0, d: 1160.0, A_sl: 7023.0, A_c: 1190508, N_Ed: 2191, prestressed: false, z: 1044, cot_theta: 1.16, alpha: 90, V_Ed: -122.0, A_sw: 397.0, s: 263.0, f_ywk: 500, low_link_stress: false, a_v: 2262.0}
    expect: {shear.V_Rd_c: 624.055, shear.V_Rd_s: 794.814, shear.V_Rd_max: 2201.22, shear.Delta_F_td: 70.76, shear.V_Ed_max: 2472.79, shear.A_sw_max: 1289.48, shear.beta: 0.975, detailing.rho_w_min: 0.000554256, detailing.s_l_max: 870.0, detailing.s_t_max: 600}
    evidence: model-labelled
    independent: true
