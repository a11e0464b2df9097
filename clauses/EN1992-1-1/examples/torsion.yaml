topic: torsion
examples:
  - inputs: {b_outer: 400, h_outer: 700, a_long: 50, hollow: false, T_Ed: -60, V_Ed: 250, f_ck: 30, cot_theta: 1.6, b_w: 400, d: 640,
      z: 570, A_sl: 1885, f_yk: 500, f_ywk: 500, A_sl_t: 1206, A_sw: 226, s: 150}
    expect: {t_ef: 127.273, A_k: 156198, u_k: 1690.91, tau_t: 1.50907, V_Ed_i: 109.476, T_Rd_max: 188.702, T_Rd_c: 53.7424,
      struts: {status: pass, utilisation: 0.548994}, minimum_suffices: {status: fail, utilisation: 2.97683},
      A_sl_req: 1195.12, links: {status: pass, utilisation: 0.784955}, longitudinal: {status: pass, utilisation: 0.990982},
      solid_section: {status: to-confirm, utilisation: 0.990982}}
    evidence: model-labelled
  - inputs: {b_outer: 400, h_outer: 700, a_long: 75, hollow: false}
    expect: {t_ef: 150}
    evidence: model-labelled
  - inputs: {b_outer: 400, h_outer: 700, a_long: 50, hollow: true, t_wall: 100}
    expect: {t_ef: 100}
    evidence: model-labelled
  - inputs: {b_outer: 400, h_outer: 700, a_long: 75, hollow: true, t_wall: 200}
    expect: {t_ef: 150}
    evidence: model-labelled
  - inputs: {T_Ed: -60, V_Ed: 250, cot_theta: 1.6, z: 570, f_ywk: 500, A_sw: 452, s: 150, n_legs: 4, A_k: 160000}
    expect: {links: {status: pass, utilisation: 0.567016}}
    evidence: model-labelled
  - inputs: {n_legs: 1}
    targets: [n_legs]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {nu_torsion: 1.03}
    targets: [nu_torsion]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {T_Ed: 60, A_k: 160000, f_ywk: 500, cot_theta: 1.5, alpha: 85}
    targets: [A_sw_s_t]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {T_Ed: 700, A_k: 1080000, u_k: 4300, f_yd: 435, f_ywd: 435, cot_theta: 2.14}
    expect: {A_sw_s_t: 348, A_sl_req: 6855}
    tolerance: 0.002
    source: "European Concrete Platform, Eurocode 2 Worked Examples, example 6.6; as quoted in github.com/matahir01/RC-Bridge-Analysis-ANN"
    evidence: published
  - inputs: {f_ck: 30, A_k: 1000000, t_ef: 200, cot_theta: 1}
    expect: {T_Rd_max: 1785}
    annex: DE
    evidence: model-labelled
  - name: a normal-weight strut factor is refused for lightweight concrete
    inputs: {f_ck: 30, rho_dry: 1600, nu_torsion: 0.525}
    targets: [nu_torsion]
    refuse: out-of-range
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, rho_dry: 1600}
    expect: {nu_torsion: 0.368, shear.nu: 0.368}
    annex: DE
    evidence: model-labelled
    independent: true
