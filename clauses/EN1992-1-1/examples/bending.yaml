topic: bending

examples:
  - inputs: {f_ck: 20, f_yk: 500, method: stress-block, shape: rectangle, b: 1000, h: 200, bars: [{area: 933, depth: 170}]}
    expect: {M_Rd: 62.78}
    tolerance: 0.001
    evidence: published
    source: 'JRC, Handbook 2, Annex B, as quoted in github.com/matahir01/RC-Bridge-Analysis-ANN'
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, steel_law: horizontal-limited, eps_ud: 0.01, bars: [{area: 450, depth: 450}]}
    expect: {M_Rd: 83.9289, x_u: 58.2848, eps_c_Rd: 0.00148794, eps_s_Rd: 0.01, F_c: 195.652, a_Fc: 21.03, zone: 1a, pivot: A}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, steel_law: horizontal-limited, eps_ud: 0.01, bars: [{area: 1200, depth: 450}]}
    expect: {M_Rd: 211.326, x_u: 109.647, eps_c_Rd: 0.00322156, eps_s_Rd: 0.01, F_c: 521.739, a_Fc: 44.9584, zone: 1b, pivot: A}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, steel_law: horizontal-limited, eps_ud: 0.01, bars: [{area: 1350, depth: 450}]}
    expect: {M_Rd: 234.626, x_u: 120.844, eps_c_Rd: 0.0035, eps_s_Rd: 0.00953333, F_c: 586.957, a_Fc: 50.267, zone: '2', pivot: B}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1500, depth: 450}, {area: 500, depth: 50}], N_Ed: 1400}
    expect: {M_Rd: 304.645, x_u: 325.846, eps_c_Rd: 0.0035, eps_s_Rd: 0.00133357, F_c: 1582.68, a_Fc: 135.541, zone: 3a, pivot: B}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1500, depth: 450}, {area: 500, depth: 50}], N_Ed: 2600}
    expect: {M_Rd: 150.075, x_u: 477.912, eps_c_Rd: 0.0035, eps_s_Rd: -0.000204412, F_c: 2321.29, a_Fc: 198.795, zone: 3b, pivot: B}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1500, depth: 450}, {area: 500, depth: 50}], N_Ed: 3200}
    expect: {M_Rd: 41.0769, x_u: 626.605, eps_c_Rd: 0.00303942, eps_s_Rd: -0.000856642, F_c: 2725.62, a_Fc: 232.023, zone: '4', pivot: C}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1500, depth: 450}, {area: 500, depth: 50}], M_Ed: -10, N_Ed: -100,
       steel_law: inclined, ductility_class: B}
    expect: {M_Rd: 78.0151, x_u: 45.8552, eps_c_Rd: 0.0035, eps_s_Rd: 0.0308472, F_c: 222.725, a_Fc: 19.0742}
    evidence: model-labelled
  - inputs: {shape: T, b: 900, h: 600, b_w: 300, h_f: 150, f_ck: 70, f_yk: 500, bars: [{area: 4000, depth: 540}], N_Ed: 5000}
    expect: {M_Rd: 1377.62, x_u: 313.273, eps_c_Rd: 0.002656, eps_s_Rd: 0.00192224, F_c: 6537.79, a_Fc: 88.3762}
    evidence: model-labelled
  - inputs: {shape: I, b: 600, h: 900, b_w: 200, h_f: 150, b_bot: 400, h_bot: 180, bars: [{area: 5000, depth: 830}], method: bilinear, f_ck: 30,
       f_yk: 500}
    expect: {M_Rd: 1591.39, x_u: 324.642, eps_c_Rd: 0.0035, eps_s_Rd: 0.00544833, F_c: 2173.91, a_Fc: 97.9597}
    evidence: model-labelled
  - inputs: {shape: box, b: 1200, h: 900, b_w: 400, h_f: 150, bars: [{area: 6000, depth: 830}, {area: 2000, depth: 60}], sense: hogging, N_Ed: 4000,
       f_ck: 30, f_yk: 500}
    expect: {M_Rd: 2220.24, x_u: 141.446, eps_c_Rd: 0.0035, eps_s_Rd: 0.0172853, F_c: 2748.1, a_Fc: 58.8368}
    evidence: model-labelled
  - inputs: {shape: ring, h: 800, D_int: 500, bars: [{count: 12, diameter: 25, circle: 680}], N_Ed: 2000, f_ck: 30, f_yk: 500}
    expect: {M_Rd: 1098.61, x_u: 345, eps_c_Rd: 0.0035, eps_s_Rd: 0.00400725, F_c: 2307.33, a_Fc: 144.031}
    evidence: model-labelled
  - inputs: {shape: circle, h: 800, bars: [{count: 12, diameter: 25, circle: 680}], N_Ed: 2000, method: stress-block, f_ck: 30, f_yk: 500}
    expect: {M_Rd: 1114.49, x_u: 313.97, eps_c_Rd: 0.0035, eps_s_Rd: 0.00474919, F_c: 2431.35, a_Fc: 147.39}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 48, f_yk: 500, bars: [{area: 1500, depth: 450}, {area: 500, depth: 50}], N_Ed: 800, method: stress-block}
    expect: {M_Rd: 403.198, x_u: 160.779, eps_c_Rd: 0.0035, eps_s_Rd: 0.00629606, F_c: 1234.78, a_Fc: 64.3116, lambda_c: 0.8, eta_c: 1}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 52, f_yk: 500, bars: [{area: 1500, depth: 450}, {area: 500, depth: 50}], N_Ed: 800, method: stress-block}
    expect: {M_Rd: 408.566, x_u: 150.853, eps_c_Rd: 0.0033298, eps_s_Rd: 0.00660309, F_c: 1234.78, a_Fc: 59.9642, lambda_c: 0.795, eta_c: 0.99}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 90, f_yk: 500, bars: [{area: 1500, depth: 450}, {area: 500, depth: 50}], N_Ed: 800, method: stress-block}
    expect: {M_Rd: 427.45, x_u: 128.322, eps_c_Rd: 0.0026, eps_s_Rd: 0.00651772, F_c: 1293.48, a_Fc: 44.9126, lambda_c: 0.7, eta_c: 0.8}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1500, depth: 450}, {area: 500, depth: 50}], N_Ed: 800, method: nonlinear}
    expect: {M_Rd: 349.151}
    evidence: model-labelled
  - inputs: {f_ck: 30}
    expect: {k_sargin: 3.10575}
    evidence: model-labelled
  - inputs: {shape: T, b: 900, h: 600, b_w: 300, h_f: 150, f_ck: 30, f_yk: 500, f_p01k: 1600, tendons: [{area: 600, depth: 500, prestress: 1100}],
       bars: [{area: 600, depth: 550}]}
    expect: {M_Rd: 526.601, x_u: 75.1918, eps_c_Rd: 0.0035, eps_s_Rd: 0.0221012, F_c: 1095.65, a_Fc: 31.2773}
    evidence: model-labelled
  - inputs: {shape: T, b: 900, h: 600, b_w: 300, h_f: 150, f_ck: 30, f_p01k: 1600, tendons: [{area: 600, depth: 500, prestress: 1100}], tendon_law: inclined,
       f_pk: 1860}
    expect: {M_Rd: 448.362, x_u: 72.6445, eps_c_Rd: 0.00244083, eps_s_Rd: 0.014359, F_c: 950.454, a_Fc: 28.2654}
    evidence: model-labelled
  - inputs: {shape: T, b: 900, h: 600, b_w: 300, h_f: 150, f_ck: 30, f_p01k: 1600, tendons: [{area: 600, depth: 500, prestress: 1100}], tendon_law: inclined,
       f_pk: 1860, eps_uk_p: 0.035}
    expect: {M_Rd: 445.768, x_u: 64.6623, eps_c_Rd: 0.0035, eps_s_Rd: 0.0235637, F_c: 942.222, a_Fc: 26.8973}
    evidence: model-labelled
  - inputs: {shape: T, b: 900, h: 600, b_w: 300, h_f: 150, f_ck: 30, f_yk: 500, f_p01k: 1600, tendons: [{area: 600, depth: 500, prestress: 1100}],
       bars: [{area: 600, depth: 550}], tendon_law: horizontal-limited}
    expect: {M_Rd: 525.815, x_u: 80.3532, eps_c_Rd: 0.00274943, eps_s_Rd: 0.0160698, F_c: 1095.65, a_Fc: 31.9939}
    evidence: model-labelled
  - inputs: {f_ck: 91, C_max: 100}
    targets: [lambda_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {f_ck: 91, C_max: 100}
    targets: [eta_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_c: 1}
    expect: {lambda_c: 1}
    evidence: model-labelled
  - inputs: {lambda_c: 1.01}
    targets: [lambda_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {eta_c: 1}
    expect: {eta_c: 1}
    evidence: model-labelled
  - inputs: {eta_c: 1.01}
    targets: [eta_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {k_narrowing: 1}
    expect: {k_narrowing: 1}
    evidence: model-labelled
  - inputs: {k_narrowing: 1.01}
    targets: [k_narrowing]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: 3850,
       M_Ed: 0}
    expect: {section: {status: fail, utilisation: 1.01316}, N_Rd_max: 3800, N_Rd_min: -869.565}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: -900,
       M_Ed: 0}
    expect: {section: {status: fail, utilisation: 1.035}}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: 3850}
    targets: [M_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: 3600,
       M_Ed: 5}
    expect: {section: {status: fail, utilisation: 1.38965}, e_0_min: 20}
    evidence: model-labelled
  - inputs: {h: 900}
    expect: {e_0_min: 30}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: 1000,
       M_Ed: -250}
    expect: {section: {status: pass, utilisation: 0.739048}}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450}, {area: 400, depth: 50}], N_Ed: -600,
       M_Ed: 25}
    expect: {section: {status: fail, utilisation: 1.77614}}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450}, {area: 400, depth: 50}], N_Ed: -600,
       M_Ed: 150}
    expect: {section: {status: pass, utilisation: 0.638268}}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 900, depth: 450, y: 80}], held_sideways: false}
    targets: [M_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 900, depth: 450, y: 80}]}
    expect: {M_Rd: 162.974}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500}
    targets: [section]
    required: [bars, f_ck, f_yk, M_Ed]
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: -800, M_Ed: 0}
    expect: {section: {status: pass, utilisation: 0.92}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: -400, M_Ed: 90}
    expect: {section: {status: pass, utilisation: 0.896043}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: -0.5, M_Ed: 0}
    expect: {section: {status: pass, utilisation: 0.000575}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: 3000, M_Ed: 0}
    expect: {section: {status: pass, utilisation: 0.789474}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: 3000, M_Ed: 70}
    expect: {section: {status: pass, utilisation: 0.789474}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: 3000, M_Ed: -170}
    expect: {section: {status: fail, utilisation: 1.04442}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], M_Ed: 100}
    expect: {section: {status: pass, utilisation: 0.551862}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 450}, {area: 1000, depth: 50}], N_Ed: 1, M_Ed: 0.03}
    expect: {section: {status: pass, utilisation: 0.000263158}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450}, {area: 400, depth: 50}], N_Ed: -600, M_Ed: 51}
    expect: {section: {status: pass, utilisation: 0.870654}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450}, {area: 400, depth: 50}], N_Ed: -600, M_Ed: 100}
    expect: {section: {status: pass, utilisation: 0.575}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450}, {area: 400, depth: 50}], N_Ed: 3800, M_Ed: -50}
    expect: {section: {status: fail, utilisation: 1.82067}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450}, {area: 400, depth: 50}], M_Ed: -50, sense: sagging}
    expect: {section: {status: pass, utilisation: 0.653031}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450}, {area: 400, depth: 50}], M_Ed: -80, sense: sagging}
    expect: {section: {status: fail, utilisation: 1.04485}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450}, {area: 400, depth: 50}], M_Ed: -0.5, sense: sagging}
    expect: {section: {status: pass, utilisation: 0.00653031}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: T, b: 550, h: 1350, b_w: 300, h_f: 120, f_ck: 60, f_yk: 500, bars: [{area: 12150, depth: 1290}, {area: 6075, depth: 50}], method: nonlinear,
      steel_law: horizontal-limited, eps_ud: 0.01}
    expect: {M_Rd: 6461.34}
    evidence: model-labelled
    independent: true
  - inputs: {shape: T, b: 550, h: 1350, b_w: 300, h_f: 120, f_ck: 60, f_yk: 500, bars: [{area: 12150, depth: 1290}, {area: 6075, depth: 50}], method: nonlinear,
      N_Ed: 9000}
    expect: {M_Rd: 6308.95}
    evidence: model-labelled
    independent: true
  - inputs: {shape: T, b: 550, h: 1350, b_w: 300, h_f: 120, f_ck: 60, f_yk: 500, bars: [{area: 12150, depth: 1290}, {area: 6075, depth: 50}], method: bilinear,
      M_Ed: -1, N_Ed: -1500, steel_law: inclined, ductility_class: B}
    expect: {M_Rd: 2542.32, x_u: 69.1263, zone: 1b}
    evidence: model-labelled
    independent: true
  - inputs: {shape: T, b: 550, h: 1350, b_w: 300, h_f: 120, f_ck: 90, f_yk: 500, bars: [{area: 12150, depth: 1290}, {area: 6075, depth: 50}], N_Ed: 24000}
    expect: {M_Rd: 2411.27, x_u: 1833.59, zone: '4'}
    evidence: model-labelled
    independent: true
  - inputs: {shape: T, b: 550, h: 1350, b_w: 300, h_f: 120, f_ck: 80, f_yk: 500, bars: [{area: 12150, depth: 1290}, {area: 6075, depth: 50}], M_Ed: -1,
      N_Ed: 20000}
    expect: {M_Rd: 5879.86, x_u: 1484.65, zone: '4'}
    evidence: model-labelled
    independent: true
  - inputs: {shape: T, b: 550, h: 1350, b_w: 300, h_f: 120, f_ck: 60, f_yk: 500, bars: [{area: 12150, depth: 1290}, {area: 6075, depth: 50}], method: stress-block,
      M_Ed: -1, N_Ed: 5000}
    expect: {M_Rd: 6459.8, x_u: 266.972}
    evidence: model-labelled
    independent: true
  - inputs: {shape: T, b: 550, h: 1350, b_w: 300, h_f: 120, f_ck: 60, f_yk: 500, bars: [{area: 12150, depth: 1290}, {area: 6075, depth: 50}], method: stress-block,
      M_Ed: -1, N_Ed: 19000}
    expect: {M_Rd: 4152.58, x_u: 1618.87}
    evidence: model-labelled
    independent: true
