topic: column
examples:
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[1608, 0, 380], [3217, 190, 329], [3217, 329,
      190], [1608, 380, 0]], f_y: 355, f_ck: 35, f_sk: 500, L: 9, N_G_Ed: 9000, N_Ed: 14000, phi_t: 1.2, M_1_y: 1500,
      r_y: 0.6}
    expect: {E_c_eff: 19237.1, EI_eff: 1429940, EI_eff_II: 1236721, lambda_bar: 0.490364, chi: 0.927237,
      N_b_Rd: 30407.9, axial: {status: pass, utilisation: 0.460407}, k: 1.01864, M_Ed: 1990.97, mu_d: 1,
      uniaxial: {status: pass, utilisation: 0.408749}, slenderness: {status: pass, utilisation: 0.245182},
      stable: {status: pass, utilisation: 0.0929055}}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[1608, 0, 380], [3217, 190, 329], [3217, 329,
      190], [1608, 380, 0]], f_y: 355, f_ck: 35, f_sk: 500, L: 9, N_G_Ed: 9000, N_Ed: 14000, phi_t: 1.2, M_1_y: 1500,
      M_1_z: -500}
    expect: {member_bending: {status: pass, utilisation: 0.450128}}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1964, 190, 200],
      [982, 190, 0]], f_y: 355, f_ck: 35, f_sk: 500, L: 7, N_G_Ed: 2000, N_Ed: 3500, phi_t: 2, M_1_y: 300, M_1_z: 120,
      r_y: 0, r_z: -0.8}
    expect: {member_bending: {status: pass, utilisation: 0.673124}, slenderness: {status: pass,
      utilisation: 0.464024}, stable: {status: pass, utilisation: 0.270433}}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1964, 190, 200],
      [982, 190, 0]], f_y: 355, f_ck: 35, f_sk: 500, L: 7, N_G_Ed: 2000, N_Ed: 3500, phi_t: 2, M_1_y: 300, M_1_z: 120,
      r_y: 0, r_z: 1, bow_axis: y}
    expect: {M_y_Ed: 445.628, M_z_Ed: 180.929, each_axis: {status: pass, utilisation: 0.422059},
      both_axes: {status: pass, utilisation: 0.599468}, biaxial: {status: pass, utilisation: 0.599468}, e: 137.416}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1964, 190, 200],
      [982, 190, 0]], f_y: 355, f_ck: 35, f_sk: 500, L: 7, N_G_Ed: 2000, N_Ed: 3500, phi_t: 2, M_1_y: 0, M_1_z: 0,
      L_cr_z: 8}
    expect: {member_buckling: {status: pass, utilisation: 0.648442}}
    evidence: model-labelled
  - inputs: {f_ck: 35, N_G_Ed: 0}
    expect: {E_c_eff: 34077.1}
    evidence: model-labelled
  - inputs: {N_pm_Rd: 4000, N_pl_V_Rd: 12000, M_pl_Rd: 900, M_max_Rd: 1050, delta: 0.6, N_Ed: 1000,
      moment_from_N: false}
    expect: {M_pl_N_Rd: 975, mu_d: 1}
    evidence: model-labelled
  - inputs: {N_pm_Rd: 4000, N_pl_V_Rd: 12000, M_pl_Rd: 900, M_max_Rd: 1050, delta: 0.6, N_Ed: 3000,
      moment_from_N: true}
    expect: {M_pl_N_Rd: 975, mu_d: 1.08333}
    evidence: model-labelled
  - inputs: {N_pm_Rd: 4000, N_pl_V_Rd: 12000, M_pl_Rd: 900, M_max_Rd: 1050, delta: 0.6, N_Ed: 9000,
      moment_from_N: true}
    expect: {M_pl_N_Rd: 337.5, mu_d: 0.375}
    evidence: model-labelled
  - inputs: {N_pm_Rd: 4000, N_pl_V_Rd: 12000, M_pl_Rd: 900, M_max_Rd: 1050, delta: 0.6, N_Ed: 12500,
      moment_from_N: true}
    expect: {M_pl_N_Rd: 0, mu_d: 0}
    evidence: model-labelled
  - inputs: {N_pm_Rd: 4000, N_pl_V_Rd: 12000, M_pl_Rd: 900, M_max_Rd: 1050, delta: 0.2, N_Ed: 100}
    expect: {M_pl_N_Rd: 907.5}
    evidence: model-labelled
  - inputs: {N_pm_Rd: 4000, N_pl_V_Rd: 12000, M_pl_Rd: 900, M_max_Rd: 1050, delta: 0.195, N_Ed: 100}
    targets: [M_pl_N_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {N_pm_Rd: 4000, N_pl_V_Rd: 12000, M_pl_Rd: 900, M_max_Rd: 1050, delta: 0.9, N_Ed: 100}
    expect: {M_pl_N_Rd: 907.5}
    evidence: model-labelled
  - inputs: {N_pm_Rd: 4000, N_pl_V_Rd: 12000, M_pl_Rd: 900, M_max_Rd: 1050, delta: 0.91, N_Ed: 100}
    targets: [M_pl_N_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_y: 355}
    expect: {alpha_M: 0.9}
    evidence: model-labelled
  - inputs: {f_y: 360}
    expect: {alpha_M: 0.8}
    evidence: model-labelled
  - inputs: {steel_grade: S420N, t_plate: 120}
    expect: {alpha_M: 0.8}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, L: 6, rho_s: 0.03}
    expect: {buckling_curve: a, e_0: 20}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, L: 6, rho_s: 0.031}
    expect: {buckling_curve: b, e_0: 30}
    evidence: model-labelled
  - inputs: {column_type: partially-encased, L: 6, axis: z}
    expect: {buckling_curve: c, e_0: 40}
    evidence: model-labelled
  - inputs: {column_type: filled-circular-with-core, L: 6}
    expect: {buckling_curve: b, e_0: 30}
    evidence: model-labelled
  - inputs: {N_cr: 1000, N_pl_Rk: 4000}
    expect: {lambda_bar: 2}
    evidence: model-labelled
  - inputs: {N_cr: 1000, N_pl_Rk: 4100}
    targets: [lambda_bar]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {k: 1.2, M_1: 100, M_imp: 30, lambda_bar: 2}
    expect: {M_Ed: 150}
    evidence: model-labelled
  - inputs: {r_y: -1}
    expect: {beta: 0.44}
    evidence: model-labelled
  - inputs: {r_z: -1, axis: z}
    expect: {beta: 0.44}
    evidence: model-labelled
  - inputs: {axis: z}
    expect: {beta: 1.1}
    evidence: model-labelled
  - inputs: {lateral_load: true}
    expect: {beta: 1}
    evidence: model-labelled
  - inputs: {beta: 0.5, N_Ed: 100, N_cr_eff: 1000}
    expect: {k: 1}
    evidence: model-labelled
  - inputs: {beta: 1, N_Ed: 1000, N_cr_eff: 1000}
    targets: [k]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {r_y: 1.02}
    targets: [r_y]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {r_y: -1.02}
    targets: [r_y]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {r_z: 1.02}
    targets: [r_z]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {r_z: -1.02}
    targets: [r_z]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {r: 1.02}
    targets: [r]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {r: -1.02}
    targets: [r]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {EI_eff_II: 100000, L_cr: 10, N_Ed: 980}
    expect: {second_order_negligible: true, N_Ed_favourable: 784}
    evidence: model-labelled
  - inputs: {EI_eff_II: 100000, L_cr: 10, N_Ed: 1000}
    expect: {second_order_negligible: false, N_Ed_favourable: 800}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0, lambda_bar: 0.25, e: 0}
    expect: {eta_a: 0.875, eta_c: 1.3375, N_pl_Rd_confined: 31662.9}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0, lambda_bar: 0.25, e: 40}
    expect: {eta_a: 0.929705, eta_c: 0.752161, N_pl_Rd_confined: 31057.8}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0, lambda_bar: 0.25, e: 88}
    expect: {eta_a: 0.99535, eta_c: 0.0497538, N_pl_Rd_confined: 30331.8}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0, e: 95}
    expect: {eta_a: 1, eta_c: 0, N_pl_Rd_confined: 30280.3}
    evidence: model-labelled
  - inputs: {lambda_bar: 0.44}
    expect: {eta_ao: 0.97, eta_co: 0.0512}
    evidence: model-labelled
  - inputs: {lambda_bar: 0.48}
    expect: {eta_ao: 0.99, eta_co: 0}
    evidence: model-labelled
  - inputs: {lambda_bar: 0.52}
    expect: {eta_ao: 1, eta_co: 0}
    evidence: model-labelled
  - inputs: {lambda_bar: 0.7}
    expect: {eta_ao: 1, eta_co: 0}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, A_a: 5000, A_c: 300000, A_s: 0, eta_a: 0.9, eta_c: 1, t: 10, d: 640,
      f_y: 355, f_ck: 35}
    expect: {N_pl_Rd_confined: 9706.88}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, A_a: 4850, A_c: 300000, A_s: 0, eta_a: 0.9, eta_c: 1, t: 10, d: 640,
      f_y: 355, f_ck: 35}
    targets: [N_pl_Rd_confined]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: filled-circular, A_a: 177000, A_c: 300000, A_s: 0, eta_a: 0.9, eta_c: 1, t: 10, d: 640,
      f_y: 355, f_ck: 35}
    expect: {N_pl_Rd_confined: 64660.9}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, A_a: 179000, A_c: 300000, A_s: 0, eta_a: 0.9, eta_c: 1, t: 10, d: 640,
      f_y: 355, f_ck: 35}
    targets: [N_pl_Rd_confined]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: filled-circular, A_a: 20000, A_c: 300000, A_s: 0, eta_a: 0.9, eta_c: 1, t: 10, d: 640,
      f_y: 355, f_ck: 50}
    expect: {N_pl_Rd_confined: 17499.4}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, A_a: 20000, A_c: 300000, A_s: 0, eta_a: 0.9, eta_c: 1, t: 10, d: 640,
      f_y: 355, f_ck: 51}
    targets: [N_pl_Rd_confined]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 20000, A_c: 300000, A_s: 0, eta_a: 0.9, eta_c: 1, t: 10, d: 640, f_y: 355,
      f_ck: 35}
    targets: [N_pl_Rd_confined]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, c_z: 70}
    expect: {local_buckling: {status: pass, utilisation: 0.714286}}
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 300, t_f: 20, f_y: 355}
    expect: {local_buckling: {status: pass, utilisation: 0.419005}}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 400, h: 600, t: 16, f_y: 355}
    expect: {local_buckling: {status: pass, utilisation: 0.886356}}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355}
    expect: {local_buckling: {status: pass, utilisation: 0.958836}}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 200, c_z: 38}
    expect: {local_buckling: {status: fail, utilisation: 1.05263}}
    evidence: model-labelled
  - inputs: {column_type: encased, A_s: 800, A_c: 300000}
    expect: {least_bars: {status: fail, utilisation: 1.125}}
    evidence: model-labelled
  - inputs: {phi_long: 8, s_long: 150, phi_link: 10, s_link: 100}
    expect: {nominal_bars: {status: pass, utilisation: 1}}
    evidence: model-labelled
  - inputs: {phi_long: 12, s_long: 260, phi_link: 10, s_link: 100}
    expect: {nominal_bars: {status: fail, utilisation: 1.04}}
    evidence: model-labelled
  - inputs: {phi_long: 12, s_long: 150, phi_link: 6, s_link: 100}
    expect: {nominal_bars: {status: pass, utilisation: 1}}
    evidence: model-labelled
  - inputs: {phi_long: 12, s_long: 150, phi_link: 10, s_link: 210}
    expect: {nominal_bars: {status: fail, utilisation: 1.05}}
    evidence: model-labelled
  - inputs: {phi_mesh: 5, phi: 20, bar_contact: corner}
    expect: {nominal_mesh: {status: pass, utilisation: 0.8}, c_bond: 15.708}
    evidence: model-labelled
  - inputs: {phi: 20, bar_contact: one-face}
    expect: {c_bond: 31.4159}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 407, h: 599, t: 24, f_ck: 35, f_y: 355, f_sk: 500, bar_groups: [{A_si: 4510, y_s: 122, z_s: 180}], axis: y, N_Ed: 12469}
    expect: {column.M_pl_N_Rd: 2196.08}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-rectangular, b: 407, h: 599, t: 24, f_ck: 35, f_y: 355, f_sk: 500, bar_groups: [{A_si: 4510, y_s: 122, z_s: 180}], axis: y, N_Ed: 12469, N_G_Ed: 1259, phi_t: 2.88, L: 2.49}
    expect: {column.lambda_bar: 0.164834}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-rectangular, b: 407, h: 599, t: 24, f_ck: 35, f_y: 355, f_sk: 500, bar_groups: [{A_si: 4510, y_s: 122, z_s: 180}], axis: y, N_Ed: 12469, N_G_Ed: 1259, phi_t: 2.88, L: 2.49}
    expect: {column.N_b_Rd: 21311.2}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-rectangular, b: 407, h: 599, t: 24, f_ck: 35, f_y: 355, f_sk: 500, bar_groups: [{A_si: 4510, y_s: 122, z_s: 180}], axis: y, N_Ed: 12469, N_G_Ed: 1259, phi_t: 2.88, L: 2.49, M_1_y: 1878, r_y: -0.542}
    expect: {column.M_Ed: 1983.09}
    tolerance: 0.002
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-circular, d: 799, t: 31, f_ck: 35, f_y: 235, f_sk: 500, bar_groups: [{A_si: 6767, y_s: 240, z_s: 240}], axis: y, N_Ed: 5548}
    expect: {column.M_pl_N_Rd: 5730.47}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-circular, d: 799, t: 31, f_ck: 35, f_y: 235, f_sk: 500, bar_groups: [{A_si: 6767, y_s: 240, z_s: 240}], axis: y, N_Ed: 5548, N_G_Ed: 1154, phi_t: 3.74, L: 3.85}
    expect: {column.N_b_Rd: 28717.3}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-circular, d: 799, t: 31, f_ck: 35, f_y: 235, f_sk: 500, bar_groups: [{A_si: 6767, y_s: 240, z_s: 240}], axis: y, N_Ed: 5548, N_G_Ed: 1154, phi_t: 3.74, L: 3.85, M_1_y: 942, r_y: 0.739}
    expect: {column.M_Ed: 1013.68}
    tolerance: 0.002
    evidence: model-labelled
    independent: true
  - inputs: {column_type: encased, b: 329, h: 596, t_f: 25.8, t_w: 11, c_y: 82.1, c_z: 79, f_ck: 30, f_y: 275, f_sk: 500, bar_groups: [{A_si: 6768, y_s: 148, z_s: 226}], axis: z, N_Ed: 5713}
    expect: {column.M_pl_N_Rd: 1168.4}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: encased, b: 329, h: 596, t_f: 25.8, t_w: 11, c_y: 82.1, c_z: 79, f_ck: 30, f_y: 275, f_sk: 500, bar_groups: [{A_si: 6768, y_s: 148, z_s: 226}], axis: z, N_Ed: 5713, N_G_Ed: 1428, phi_t: 1.66, L: 3.61}
    expect: {column.N_b_Rd: 13111.9}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: encased, b: 329, h: 596, t_f: 25.8, t_w: 11, c_y: 82.1, c_z: 79, f_ck: 30, f_y: 275, f_sk: 500, bar_groups: [{A_si: 6768, y_s: 148, z_s: 226}], axis: z, N_Ed: 5713, N_G_Ed: 1428, phi_t: 1.66, L: 3.61, M_1_z: 573, r_z: -0.857}
    expect: {column.M_Ed: 718.88}
    tolerance: 0.002
    evidence: model-labelled
    independent: true
  - inputs: {column_type: partially-encased, b: 279, h: 556, t_f: 29.3, t_w: 12.3, f_ck: 30, f_y: 420, f_sk: 500, bar_groups: [{A_si: 4468, y_s: 84, z_s: 167}], axis: y, N_Ed: 4420}
    expect: {column.M_pl_N_Rd: 2044.88}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: partially-encased, b: 279, h: 556, t_f: 29.3, t_w: 12.3, f_ck: 30, f_y: 420, f_sk: 500, bar_groups: [{A_si: 4468, y_s: 84, z_s: 167}], axis: y, N_Ed: 4420, N_G_Ed: 1445, phi_t: 3.51, L: 4.12}
    expect: {column.N_b_Rd: 12308.8}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: partially-encased, b: 279, h: 556, t_f: 29.3, t_w: 12.3, f_ck: 30, f_y: 420, f_sk: 500, bar_groups: [{A_si: 4468, y_s: 84, z_s: 167}], axis: y, N_Ed: 4420, N_G_Ed: 1445, phi_t: 3.51, L: 4.12, M_1_y: 423, r_y: -0.188}
    expect: {column.M_Ed: 516.605}
    tolerance: 0.002
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0, L: 3, N_Ed: 24000, N_G_Ed: 0, M_1_y: 0, count_confinement: true}
    expect: {e: 10.1691, N_pl_V_Rd: 33481.7, member_buckling: not-applicable}
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0, L: 4, N_Ed: 24000, N_G_Ed: 0, M_1_y: 600, count_confinement: true}
    expect: {e: 42.0776, N_pl_V_Rd: 31586.8, member_buckling: not-applicable}
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0, L: 12.3, N_Ed: 24000, N_G_Ed: 0, M_1_y: 0, count_confinement: true}
    expect: {e: 56.9134, N_pl_V_Rd: 30280.3, member_buckling: not-applicable}
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0, L: 13.2, N_Ed: 24000, N_G_Ed: 0, M_1_y: 0, count_confinement: true}
    expect: {e: 64.8989, N_pl_V_Rd: 30280.3, member_buckling: not-applicable}
    evidence: model-labelled
    independent: true
  - inputs: {d: 500, lambda_bar: 0.2, M_Ed: -100, N_Ed: 5000}
    expect: {e: 20, eta_c: 1.128}
    evidence: model-labelled
    independent: true
  - inputs: {column_type: encased, count_confinement: true}
    targets: [count_confinement]
    refuse: out-of-range
    evidence: model-labelled
    independent: true
