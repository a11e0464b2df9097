topic: column
examples:
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1964, 190, 200],
      [982, 190, 0]], f_y: 355, f_ck: 35, f_sk: 500, axis: y}
    expect: {A_a: 16752, A_c: 201102, I_a: 360175900, I_c: 3800624000, I_s: 78559840, N_pl_Rd: 11216.4,
      N_pl_Rk: 13402.7, delta: 0.530204, h_n: 90.6066, M_pl_a_Rd: 838.385, M_max_Rd: 1244.6, M_pl_Rd: 1173.16}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1964, 190, 200],
      [982, 190, 0]], f_y: 355, f_ck: 35, f_sk: 500, axis: z}
    expect: {A_a: 16752, A_c: 201102, I_a: 99042620, I_c: 3688047000, I_s: 106350700, N_pl_Rd: 11216.4,
      N_pl_Rk: 13402.7, delta: 0.530204, h_n: 19.2677, M_pl_a_Rd: 355.233, M_max_Rd: 834.928, M_pl_Rd: 823.847}
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 300, h: 400, t_f: 20, t_w: 12, bar_groups: [[1257, 100, 130]],
      f_y: 355, f_ck: 35, f_sk: 500, axis: y}
    expect: {A_a: 16320, A_c: 102423, I_a: 480256000, I_c: 1098501000, I_s: 21243300, N_pl_Rd: 8371.51,
      N_pl_Rk: 9469.18, delta: 0.692061, h_n: 71.3665, M_pl_a_Rd: 947.424, M_max_Rd: 1109.39, M_pl_Rd: 1073.14}
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 300, h: 400, t_f: 20, t_w: 12, bar_groups: [[1257, 100, 130]],
      f_y: 355, f_ck: 35, f_sk: 500, axis: z}
    expect: {A_a: 16320, A_c: 102423, I_a: 90051840, I_c: 797378100, I_s: 12570030, N_pl_Rd: 8371.51,
      N_pl_Rk: 9469.18, delta: 0.692061, h_n: 3.57637, M_pl_a_Rd: 324.101, M_max_Rd: 457.703, M_pl_Rd: 455.887}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 400, h: 600, t: 16, bar_groups: [[1964, 130, 230], [1257, 130, 60]],
      f_y: 355, f_ck: 35, f_sk: 500, axis: y}
    expect: {A_a: 30976, A_c: 205803, I_a: 1580320000, I_c: 5511259000, I_s: 108421000, N_pl_Rd: 17199,
      N_pl_Rk: 19810.1, delta: 0.639368, h_n: 59.9993, M_pl_a_Rd: 2243.1, M_max_Rd: 2812.42, M_pl_Rd: 2724.71}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 400, h: 600, t: 16, bar_groups: [[1964, 130, 230], [1257, 130, 60]],
      f_y: 355, f_ck: 35, f_sk: 500, axis: z}
    expect: {A_a: 30976, A_c: 205803, I_a: 841094500, I_c: 2304471000, I_s: 54434900, N_pl_Rd: 17199,
      N_pl_Rk: 19810.1, delta: 0.639368, h_n: 66.7445, M_pl_a_Rd: 1693.28, M_max_Rd: 2094.8, M_pl_Rd: 2014.67}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[1608, 0, 380], [3217, 190, 329], [3217, 329,
      190], [1608, 380, 0]], f_y: 355, f_ck: 35, f_sk: 500, axis: y}
    expect: {A_a: 45138.4, A_c: 601330, I_a: 4551418000, I_c: 29009470000, I_s: 696537600, N_pl_Rd: 34250.8,
      N_pl_Rk: 41895.7, delta: 0.467847, h_n: 146.177, M_pl_a_Rd: 4580.86, M_max_Rd: 6879.98, M_pl_Rd: 6416.72}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[1608, 0, 380], [3217, 190, 329], [3217, 329,
      190], [1608, 380, 0]], f_y: 355, f_ck: 35, f_sk: 500, axis: z}
    expect: {A_a: 45138.4, A_c: 601330, I_a: 4551418000, I_c: 29009470000, I_s: 696537600, N_pl_Rd: 34250.8,
      N_pl_Rk: 41895.7, delta: 0.467847, h_n: 146.177, M_pl_a_Rd: 4580.86, M_max_Rd: 6879.98, M_pl_Rd: 6416.72}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 400, h: 600, t: 16, f_y: 355, f_ck: 35, A_s: 0}
    expect: {A_a: 30976, A_c: 209024, I_a: 1580320000, I_c: 5619680000, I_s: 0, N_pl_Rd: 15873.7, N_pl_Rk: 18312.3,
      delta: 0.692748, h_n: 77.8942, M_pl_a_Rd: 2243.1, M_max_Rd: 2589.38, M_pl_Rd: 2494.41}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, f_y: 355, f_ck: 35, A_s: 0}
    expect: {A_a: 45138.4, A_c: 610980, I_a: 4551418000, I_c: 29706000000, I_s: 0, N_pl_Rd: 30280.3, N_pl_Rk: 37408.4,
      delta: 0.529193, h_n: 164.416, M_pl_a_Rd: 4580.86, M_max_Rd: 5915, M_pl_Rd: 5328.59}
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 300, h: 400, t_f: 20, t_w: 100, A_s: 0, axis: z}
    expect: {I_a: 120000000, I_c: 780000000}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[9000, 300, 170]], f_y: 355, f_ck: 35,
      f_sk: 500}
    expect: {h_n: 162.003, M_pl_Rd: 5993.1}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[9000, 300, 130]], f_y: 355, f_ck: 35,
      f_sk: 500}
    expect: {h_n: 129.999, M_pl_Rd: 5863.03}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 200, h: 200, t_f: 12, t_w: 8, c_y: 90, c_z: 70, A_s: 0, f_y: 235, f_ck: 50}
    expect: {b_c: 360, h_c: 320, h_n: 91.4052, M_pl_Rd: 160.609}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 200, h: 200, t_f: 12, t_w: 8, c_y: 90, c_z: 70, A_s: 0, f_y: 235, f_ck: 50,
      axis: z}
    expect: {h_n: 62.7007, M_pl_Rd: 161.221}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 200, h: 200, t_f: 8, t_w: 6, c_y: 90, c_z: 70, A_s: 0, f_y: 235, f_ck: 50}
    expect: {h_n: 95.946, M_pl_Rd: 118.694}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 400, h: 200, t_f: 4, t_w: 4, c_y: 160, c_z: 70, A_s: 0, f_y: 235, f_ck: 50}
    expect: {h_n: 114.29, M_pl_Rd: 127.885}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 1000, h: 250, t: 5, f_y: 235, f_ck: 50, A_s: 0}
    expect: {h_n: 105.04, M_pl_Rd: 351.336}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 250, h: 1000, t: 5, f_y: 235, f_ck: 50, A_s: 0, axis: z}
    expect: {h_n: 105.04, M_pl_Rd: 351.336}
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 800, h: 200, t_f: 8, t_w: 6, f_y: 235, f_ck: 50, A_s: 0}
    expect: {h_n: 81.7523, M_pl_Rd: 311.307}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1964, 190, 200],
      [982, 190, 0]], f_y: 355, f_ck: 35, f_sk: 500, V_z_Ed: -600, V_y_Ed: 1800}
    expect: {rho_y: 0.109323, rho_z: 0.420314, N_pl_V_Rd: 10174.1, M_max_Rd: 1123.93, M_pl_Rd: 1033.98,
      shear: {status: pass, utilisation: 0.824158}}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1964, 190, 200],
      [982, 190, 0]], f_y: 355, f_ck: 35, f_sk: 500, V_z_Ed: 450, V_y_Ed: 2300, axis: z}
    expect: {rho_y: 0.490369, rho_z: 0.055808, N_pl_V_Rd: 8848.11, M_max_Rd: 662.377, M_pl_Rd: 644.589,
      shear: {status: pass, utilisation: 0.850132}}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 400, h: 600, t: 16, bar_groups: [[1964, 130, 230], [1257, 130, 60]],
      f_y: 355, f_ck: 35, f_sk: 500, V_z_Ed: 2800, V_y_Ed: 2200, axis: z}
    expect: {rho_y: 0.677332, rho_z: 0.253228, N_pl_V_Rd: 12487.2, M_max_Rd: 1473.3, M_pl_Rd: 1333.27,
      shear: {status: pass, utilisation: 0.911501}}
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[1608, 0, 380], [3217, 190, 329], [3217, 329,
      190], [1608, 380, 0]], f_y: 355, f_ck: 35, f_sk: 500, V_z_Ed: 3000, V_y_Ed: 3500}
    expect: {rho_y: 0.319637, rho_z: 0.319637, N_pl_V_Rd: 29128.9, M_max_Rd: 5415.77, M_pl_Rd: 4857.85,
      shear: {status: pass, utilisation: 0.782682}}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, f_y: 355, V_z_Ed: 800, V_y_Ed: 3000}
    expect: {rho_y: 1, rho_z: 1, shear: {status: fail, utilisation: 1.10887}}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1964, 190, 200],
      [982, 190, 0]], f_y: 355, f_ck: 35, f_sk: 500, V_Ed: -400}
    expect: {V_a_Ed: 285.856, V_c_Ed: 114.144}
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 5200, A_c: 300000, A_s: 3000, f_y: 355, f_ck: 35, f_sk: 500}
    expect: {N_pl_Rd: 9100.35}
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 5050, A_c: 300000, A_s: 3000, f_y: 355, f_ck: 35, f_sk: 500}
    targets: [N_pl_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 183000, A_c: 300000, A_s: 3000, f_y: 355, f_ck: 35, f_sk: 500}
    expect: {N_pl_Rd: 72219.3}
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 185000, A_c: 300000, A_s: 3000, f_y: 355, f_ck: 35, f_sk: 500}
    targets: [N_pl_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 20000, A_c: 300000, A_s: 3000, f_y: 355, f_ck: 50, f_sk: 500}
    expect: {N_pl_Rd: 16904.3}
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 20000, A_c: 300000, A_s: 3000, f_y: 355, f_ck: 51, f_sk: 500}
    targets: [N_pl_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 20000, A_c: 300000, A_s: 18000, f_y: 355, f_ck: 35, f_sk: 500}
    expect: {N_pl_Rd: 20876.1}
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 20000, A_c: 300000, A_s: 18300, f_y: 355, f_ck: 35, f_sk: 500}
    targets: [N_pl_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: encased, A_a: 20000, A_c: 300000, A_s: 3000, f_y: 355, f_ck: 35, f_sk: 500,
      lightweight: true}
    targets: [N_pl_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {A_s: 1009.5, bar_groups: [[1000]]}
    expect: {A_s: 1009.5, A_s_listed: 1000}
    evidence: model-labelled
  - inputs: {A_s: 1010.5, bar_groups: [[1000]]}
    targets: [A_s]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 400, h: 600, t: 16, f_y: 355, f_ck: 51, A_s: 0}
    targets: [M_max_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 300, h: 1500}
    expect: {h_c: 1500}
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 300, h: 1520}
    targets: [h_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 300, h: 60}
    expect: {h_c: 60}
    evidence: model-labelled
  - inputs: {column_type: partially-encased, b: 300, h: 59}
    targets: [h_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 400, h: 600, t: 16, bar_groups: [[1964, 130, 230], [1257, 130, 60]],
      sharp_corners: false}
    targets: [A_a]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: filled-circular-with-core, d: 914, t: 16, A_s: 0}
    targets: [A_a]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1000, 225, 235]]}
    expect: {I_s: 55225090, I_c: 3823959000}
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1000, 232, 200]]}
    targets: [I_s]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: encased, b: 300, h: 340, t_f: 22, t_w: 12, c_y: 80, c_z: 70, bar_groups: [[1000, 200, 242]]}
    targets: [I_s]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[1000, 320, 320]]}
    targets: [I_s]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {column_type: filled-circular, d: 914, t: 16, bar_groups: [[1000, 305, 305]]}
    expect: {I_s: 93025400}
    evidence: model-labelled
  - inputs: {column_type: filled-rectangular, b: 407, h: 599, t: 24, f_ck: 35, f_y: 355, f_sk: 500, bar_groups: [{A_si: 4510, y_s: 122, z_s: 180}]}
    expect: {column.N_pl_Rd: 22795.2}
    tolerance: 0.0005
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-rectangular, b: 407, h: 599, t: 24, f_ck: 35, f_y: 355, f_sk: 500, bar_groups: [{A_si: 4510, y_s: 122, z_s: 180}], axis: y}
    expect: {column.M_pl_Rd: 3888.65}
    tolerance: 0.001
    evidence: model-labelled
    independent: true
  - inputs: {column_type: filled-circular, d: 799, t: 31, f_ck: 35, f_y: 235, f_sk: 500, A_s: 6767, column.lambda_bar: 0.0256, column.e: 74.1472 mm}
    expect: {column.N_pl_Rd_confined: 30830.4}
    tolerance: 0.0005
    evidence: model-labelled
    independent: true
