topic: punching
examples:
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 250, V_Ed: -900, M_Ed: 90, f_ck: 30, rho_ly: 0.009, rho_lz: 0.007,
      A_sw: 940, s_r: 180, f_ywk: 500, a_last: 720, layout: true}
    expect: {u_1: 5141.59, u_0: 2000, beta: 1.12098, v_Ed: 0.784879, v_Ed_0: 2.01776, v_Rd_c: 0.654018, v_Rd_max: 4.224,
      v_Rd_cs: 0.966614, A_sw_req: 581.186, u_out: 6170.36, a_out: 663.734, extent: {status: pass, utilisation: 0.606149},
      radial_spacing: {status: pass, utilisation: 0.96}, slab: {status: pass, utilisation: 0.96}}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 250, V_Ed: -900, M_Ed: 0, M_Ed_2: 70}
    expect: {beta: 1.07846}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 250, V_Ed: -900, M_Ed: 90, M_Ed_2: 70}
    expect: {beta: 1.15552}
    evidence: model-labelled
  - inputs: {column_position: internal, d: 250, V_Ed: -900, M_Ed: 90, D: 500, column_shape: circular, M_Ed_2: 40}
    expect: {u_1: 4712.39, u_0: 1570.8, beta: 1.13752}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, V_Ed: 450, M_Ed: 90, f_ck: 30, rho_ly: 0.009, rho_lz: 0.007,
      u_ineffective: 300, d_y: 260, d_z: 240}
    expect: {u_1: 4841.59, slab: {status: pass, utilisation: 0.69797}}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 250, V_Ed: -900, M_Ed: 90, f_ck: 30, rho_ly: 0.009, rho_lz: 0.007,
      A_sw: 0}
    expect: {slab: {status: fail, utilisation: 1.20009}}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 160, c_2: 400}
    expect: {k_M: 0.45}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 300, c_2: 400}
    expect: {k_M: 0.525}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 1000, c_2: 400}
    expect: {k_M: 0.75}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 1300, c_2: 400}
    expect: {k_M: 0.8}
    evidence: model-labelled
  - inputs: {column_position: edge, c_1: 300, c_2: 400, d: 250, V_Ed: -900, eccentric_inwards: true, M_Ed_2: 30}
    expect: {u_1: 2570.8, u_0: 1000, u_1_star: 2270.8, beta: 1.16238}
    evidence: model-labelled
  - inputs: {column_position: edge, c_1: 900, c_2: 400, d: 250, V_Ed: -900, eccentric_inwards: true, M_Ed_2: 30}
    expect: {u_1: 3770.8, u_0: 1150, u_1_star: 2720.8, beta: 1.42233}
    evidence: model-labelled
  - inputs: {column_position: corner, c_1: 300, c_2: 350, d: 250, eccentric_inwards: true}
    expect: {u_1: 1435.4, u_0: 650, u_1_star: 1110.4, beta: 1.29269}
    evidence: model-labelled
  - inputs: {column_position: corner, c_1: 900, c_2: 800, d: 250, eccentric_inwards: true}
    expect: {u_1: 2485.4, u_0: 750, u_1_star: 1535.4, beta: 1.61873}
    evidence: model-labelled
  - inputs: {column_position: internal, beta_method: approximate}
    expect: {beta: 1.15}
    evidence: model-labelled
  - inputs: {column_position: edge, beta_method: approximate}
    expect: {beta: 1.4}
    evidence: model-labelled
  - inputs: {column_position: corner, beta_method: approximate}
    expect: {beta: 1.5}
    evidence: model-labelled
  - inputs: {column_position: edge, eccentric_inwards: false}
    targets: [beta]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {beta: 0.98}
    targets: [beta]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 250, V_Ed: -900, beta: 1}
    expect: {v_Ed: 0.700172}
    evidence: model-labelled
  - inputs: {d: 160, f_ck: 30, rho_ly: 0.03, rho_lz: 0.02, sigma_cy: 2, sigma_cz: 1}
    expect: {v_Rd_c: 1.08957}
    evidence: model-labelled
  - inputs: {d: 250, f_ck: 30, rho_ly: 0.001, rho_lz: 0.001}
    expect: {v_Rd_c: 0.499857}
    evidence: model-labelled
  - inputs: {rho_l: 0.0205}
    targets: [rho_l]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {rho_ly: 1}
    targets: [rho_ly]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {rho_lz: 1}
    targets: [rho_lz]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 800, f_ck: 30, rho_ly: 0.009, rho_lz: 0.007, A_sw: 940, f_ywk: 500,
      single_line_bent: true, alpha: 30}
    expect: {v_Rd_cs: 0.409685}
    evidence: model-labelled
  - inputs: {alpha: 29}
    targets: [alpha]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {alpha: 91}
    targets: [alpha]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 30, s_r: 180, f_ywk: 500, s_t: 350, alpha: 60}
    expect: {A_sw_leg_min: 30.6889}
    evidence: model-labelled
  - inputs: {column_position: edge, c_1: 600, c_2: 900, d: 250, V_Ed: -900, eccentric_inwards: true, M_Ed_2: 400}
    expect: {beta: 1.48337}
    evidence: model-labelled
  - inputs: {d: 250, D: 500, column_shape: circular, l_H: 410, h_H: 200}
    expect: {r_cont: 1160, r_cont_int: 1150}
    evidence: model-labelled
  - inputs: {l_H: 390, h_H: 200}
    expect: {r_cont_int: not-applicable}
    evidence: model-labelled
  - inputs: {c_1: 600, c_2: 400, d: 250, l_H: 390, h_H: 200}
    expect: {r_cont: 1214.61}
    evidence: model-labelled
  - inputs: {c_1: 1200, c_2: 400, d: 250, l_H: 100, h_H: 200}
    expect: {r_cont: 914}
    evidence: model-labelled
  - inputs: {l_H: 410, h_H: 200}
    targets: [r_cont]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 250, V_Ed: -900, M_Ed: 90, f_ck: 30, rho_ly: 0.009, rho_lz: 0.007,
      sigma_soil: 250, a: 500}
    expect: {V_Ed_red: 393.65, v_Ed_base: 0.390954, v_Rd_base: 0.654018}
    evidence: model-labelled
  - inputs: {column_position: internal, d: 250, V_Ed: -900, M_Ed: 90, D: 500, sigma_soil: 250, a: 400, column_shape: circular}
    expect: {v_Ed_base: 0.684284}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 250, V_Ed: -900, M_Ed: 0, sigma_soil: 250, a: 400}
    expect: {v_Ed_base: 0.455843}
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 600, c_2: 400, d: 250, V_Ed: -900, M_Ed: 90, f_ck: 30, rho_ly: 0.009, rho_lz: 0.007,
      sigma_soil: 250, perimeters: [250, 450]}
    expect: {base: {status: to-confirm, utilisation: 0.703665}}
    evidence: model-labelled
  - inputs: {a: 510, d: 250}
    targets: [a]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_position: internal, c_1: 400, c_2: 400, d_y: 260, d_z: 240, rho_ly: 0.0085, rho_lz: 0.0048, f_ck: 30, V_Ed: 1204.8,
      beta: 1.15}
    expect: {u_1: 4741, v_Ed: 1.17, v_Rd_c: 0.61}
    tolerance: 0.004
    source: "The Concrete Centre, Worked Examples to Eurocode 2, Volume 1 (2009), 3.4.10; as quoted in github.com/claudiopagani/strutture-js"
    evidence: published
  - inputs: {column_position: internal, c_1: 500, c_2: 500, d: 164, rho_l: 0.0083, f_ck: 25, f_ywk: 500, V_Ed: 705, beta: 1.15,
      s_r: 123}
    expect: {v_Ed_0: 2.47, v_Rd_max: 3.6, u_1: 4061, v_Ed: 1.22, v_Rd_c: 0.66, f_ywd_ef: 291, A_sw_req: 830, u_out: 7490}
    tolerance: 0.005
    source: "JRC, Design of Concrete Buildings: Worked examples (EUR 26566 EN, 2014), 3.2.2.3; as quoted in github.com/Anhbq1298/mCalcPlatform"
    evidence: published
  - inputs: {column_position: internal, c_1: 300, c_2: 900, d: 218, rho_l: 0.004955, f_ck: 30}
    expect: {u_1: 5139.47, k: 1.9578, v_min: 0.525, v_Rd_c: 0.5777}
    tolerance: 0.001
    source: "Computers and Structures Inc., SAFE verification example Eurocode 2-04 RC-PN-001; as quoted in github.com/Anhbq1298/mCalcPlatform"
    evidence: published
  - inputs: {f_ck: 30, rho_dry: 1600, d_eff: 250, rho_l: 0.01, sigma_cp: 2}
    expect: {v_Rd_c: 0.652319, v_Rd_max: 2.5024}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, rho_dry: 1600, d_eff: 250, rho_l: 0.001}
    expect: {v_Rd_c: 0.33445}
    evidence: model-labelled
    independent: true
  - name: the cap of amendment A1
    inputs: {v_Rd_c: 0.6, d_eff: 200, s_r: 150, f_ywk: 500, u_1: 4000, A_sw: 1000, k_max: 1.5}
    expect: {v_Rd_cs: 0.9}
    evidence: model-labelled
    independent: true
  - inputs: {v_Rd_c: 0.6, d_eff: 200, s_r: 150, f_ywk: 500, u_1: 4000, A_sw: 400, k_max: 1.5}
    expect: {v_Rd_cs: 0.75}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 45, c_1: 337.0, c_2: 258.0, d_y: 350.0, d_z: 334.0, column_position: corner, column_shape: rectangular, rho_ly: 0.0199, rho_lz: 0.0264, A_sw: 1280.0, s_r: 239, f_ywk: 500}
    expect: {punching.u_1: 1669.42, punching.u_0: 595.0, punching.v_Rd_c: 0.94901, punching.v_Rd_max: 5.904, punching.v_Rd_cs: 2.32622, punching.u_1_star: 1371.92}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 40, c_1: 696.0, c_2: 782.0, d_y: 164.0, d_z: 148.0, column_position: corner, column_shape: rectangular, rho_ly: 0.0182, rho_lz: 0.0189, A_sw: 1020.0, s_r: 109, f_ywk: 500}
    expect: {punching.u_1: 1968.09, punching.u_0: 468.0, punching.v_Rd_c: 1.00845, punching.v_Rd_max: 5.376, punching.v_Rd_cs: 2.81753, punching.u_1_star: 958.088}
    evidence: model-labelled
    independent: true
