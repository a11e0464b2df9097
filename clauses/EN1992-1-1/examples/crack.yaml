topic: crack
examples:
  - name: no bar inside h_c,ef; the bars still count, with an assumption
    inputs: {f_ck: 35, b: 1000, h: 200, d: 132, x: 35, c: 60, phi: 16, bar_spacing: 150, A_s: 1340, sigma_s: 280, load_duration: long}
    expect: {h_c_ef: 55, rho_p_eff: 0.0243636, w_k: 0.346833}
    evidence: model-labelled
  - name: no bar inside h_c,ef, read strictly
    inputs: {f_ck: 35, b: 1000, h: 200, d: 132, x: 35, c: 60, phi: 16, bar_spacing: 150, A_s: 1340, sigma_s: 280, load_duration: long,
      count_deep_bars: false}
    targets: [w_k]
    refuse: out-of-range
    evidence: model-labelled
  - name: no compression zone means tension, whatever the default
    inputs: {f_ck: 35, b: 1000, h: 300, d: 240, x: 0, c: 52, phi: 16, bar_spacing: 150, A_s: 1340, sigma_s: 180, load_duration: long}
    expect: {h_c_ef: 150, k_2: 1, w_k: 0.424308}
    evidence: model-labelled
  - name: a compressed section has no crack
    inputs: {h: 400, d: 350, x: 400}
    targets: [h_c_ef]
    refuse: out-of-range
    evidence: model-labelled
  - name: a closed section
    inputs: {sigma_s_qp: 0, x_qp: 400, sigma_s_freq: 0, x_freq: 400, h: 400}
    expect: {w_k_qp: 0, w_k_freq: 0}
    evidence: model-labelled
  - name: tendons alone
    inputs: {A_s: 0, xi: 0.64}
    expect: {xi_1: 0.8}
    evidence: model-labelled
  - name: between the crack widths of the tables
    inputs: {w_max: 0.25, sigma_s: 220}
    expect: {phi_s_star: 17.25, s_max: 175}
    evidence: model-labelled
  - name: between the wider crack widths
    inputs: {w_max: 0.35, sigma_s: 300}
    expect: {phi_s_star: 12.5, s_max: 150, spacing_tabulated: true}
    evidence: model-labelled
  - name: just short of the row that has a spacing
    inputs: {w_max: 0.29, sigma_s: 300}
    expect: {spacing_tabulated: false}
    evidence: model-labelled
  - name: tensile zone of a rectangle under 0 kN
    inputs: {shape: rectangle, b: 1000, h: 300, f_ct_eff: 3, N_ser: 0}
    expect: {h_cr: 150, A_ct: 150000}
    evidence: model-labelled
  - name: tensile zone of a rectangle under 600 kN
    inputs: {shape: rectangle, b: 1000, h: 300, f_ct_eff: 3, N_ser: 600}
    expect: {h_cr: 90, A_ct: 90000}
    evidence: model-labelled
  - name: tensile zone of a rectangle under -420 kN
    inputs: {shape: rectangle, b: 1000, h: 300, f_ct_eff: 3, N_ser: -420}
    expect: {h_cr: 281.25, A_ct: 281250}
    evidence: model-labelled
  - name: tensile zone of a rectangle under -460 kN
    inputs: {shape: rectangle, b: 1000, h: 300, f_ct_eff: 3, N_ser: -460}
    expect: {h_cr: 300, A_ct: 300000}
    evidence: model-labelled
  - name: web of a T in sagging
    inputs: {shape: T, b_w: 300, M_ser: 100}
    expect: {b_t: 300}
    evidence: model-labelled
  - name: flange of a T in hogging
    inputs: {shape: T, b: 1200, M_ser: -100}
    expect: {b_t: 1200}
    evidence: model-labelled
  - name: doubly reinforced beam
    inputs: {b: 400, h: 600, d: 548, x: 237.8, A_s: 2712, sigma_s: 234, alpha_e: 15, f_ct_eff: 2.9, load_duration: short, phi: 24, c: 40,
      bar_spacing: 60}
    expect: {w_k: 0.184}
    tolerance: 0.005
    evidence: published
    source: >-
      European Concrete Platform, Eurocode 2 Worked Examples, example 7.3, as quoted in the validation report of the ANTHEA program (bar size, cover and spacing inferred)
  - inputs: {loading: tension, h: 281, d: 223}
    expect: {h_c_ef: 140.5}
    evidence: model-labelled
  - inputs: {A_s: 2300, A_p_eff: 600, xi: 0.6, phi: 16, phi_p: 40, b: 1000, loading: tension, h: 282, d: 244}
    expect: {xi_1: 0.489898, h_c_ef: 95, A_c_eff: 95000, rho_p_eff: 0.0257263}
    evidence: model-labelled
  - inputs: {sigma_s: 200, load_duration: short, f_ck: 45, A_s: 1590, b: 768, loading: tension, h: 272, d: 224}
    expect: {k_t: 0.6, h_c_ef: 120, A_c_eff: 92160, rho_p_eff: 0.0172526, alpha_e: 5.51219, eps_sm_cm: 0.0006}
    evidence: model-labelled
  - inputs: {bar_surface: plain}
    expect: {k_1: 1.6}
    evidence: model-labelled
  - inputs: {loading: tension, eps_ratio: 0.4}
    expect: {k_2: 0.7}
    evidence: model-labelled
  - inputs: {bar_spacing: 284, c: 30, phi: 25, x: 211, h: 1040}
    expect: {s_close: 212.5, s_r_max: 1077.7}
    evidence: model-labelled
  - inputs: {bar_spacing: 328, c: 40, phi: 16, loading: tension, h: 272}
    expect: {s_close: 240, s_r_max: 353.6}
    evidence: model-labelled
  - inputs: {n_1: 2, phi_1: 25, n_2: 4, phi_2: 16}
    expect: {phi_eq: 19.9474}
    evidence: model-labelled
  - inputs: {theta_y: 26.8, s_r_max_y: 240, s_r_max_z: 364}
    expect: {s_r_max_skew: 201.703}
    evidence: model-labelled
  - inputs: {h_wall: 4.27}
    expect: {s_r_max_wall: 5551}
    evidence: model-labelled
  - inputs: {}
    expect: {sigma_c_mean: 0}
    evidence: model-labelled
  - inputs: {section_part: flange, F_cr: 725, A_ct: 458000, f_ck: 45}
    expect: {k_c: 0.5}
    evidence: model-labelled
  - inputs: {N_ser: -1010, b: 400, h: 313, f_ck: 45}
    expect: {sigma_c_mean: -8.06709, h_star: 313, k_1_axial: 0.666667, k_c: 1}
    evidence: model-labelled
  - inputs: {N_ser: 498, b: 400, h: 278, f_ck: 45, A_ct: 66000, f_yk: 450}
    expect: {sigma_c_mean: 4.47842, h_star: 278, k_1_axial: 1.5, k_c: 0.0853481, k: 1, f_ct_min: 3.79545, A_s_min: 47.5103}
    evidence: model-labelled
  - inputs: {A_s: 1430, loading: tension, h: 1050, f_ck: 35, A_ct: 530000, A_p_eff: 600, xi: 0.6, phi: 32, phi_p: 22, Delta_sigma_p: 148, f_yk: 500}
    expect: {k_c: 1, k: 0.65, f_ct_min: 3.20996, xi_1: 0.934199, A_s_min: 2045.75, minimum_reinforcement: {status: fail, utilisation: 1.43059}}
    evidence: model-labelled
  - inputs: {prestressed: true, sigma_ct_char: 1.08, f_ct_eff: 2.63}
    expect: {minimum_reinforcement: not-applicable}
    evidence: model-labelled
  - inputs: {exposure: XC2, prestressed: true, sigma_s: 456}
    targets: [phi_s_star]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {exposure: XD3, prestressed: true, sigma_s: 160}
    expect: {w_max: 0.2, sigma_s_table: 160, phi_s_star: 25}
    evidence: model-labelled
  - inputs: {exposure: XC4, cause: restraint, loading: tension, section_part: flange, b: 728, f_ct_eff: 2.57, A_ct: 357448, A_s: 3380}
    expect: {w_max: 0.3, k_c: 1, k: 0.7004, f_ct_min: 2.57, sigma_s_table: 190.36, phi_s_star: 26.687}
    evidence: model-labelled
  - inputs: {exposure: XC1, sigma_s: 277}
    expect: {w_max: 0.4, sigma_s_table: 277, phi_s_star: 16.3}
    evidence: model-labelled
  - inputs: {exposure: XC4, prestressed: true, cause: restraint, loading: tension, h: 630, f_ck: 60, A_ct: 300000, A_s: 3200}
    expect: {w_max: 0.2, k_c: 1, k: 0.769, f_ct_min: 4.35474, sigma_s_table: 313.95, phi_s_star: 6.30251}
    evidence: model-labelled
  - inputs: {exposure: X0, prestressed: true, cause: restraint, loading: tension, h: 967, f_ck: 40, A_ct: 139680, A_s: 1340}
    expect: {w_max: 0.2, k_c: 1, k: 0.65, f_ct_min: 3.50882, sigma_s_table: 237.741, phi_s_star: 12.2259}
    evidence: model-labelled
  - inputs: {exposure: XC1, sigma_s: 434}
    expect: {w_max: 0.4, sigma_s_table: 434, phi_s_star: 6.64}
    evidence: model-labelled
  - inputs: {exposure: X0, prestressed: true, sigma_s: 400}
    expect: {w_max: 0.2, sigma_s_table: 400, phi_s_star: 4}
    evidence: model-labelled
  - inputs: {exposure: X0, sigma_s: 322}
    expect: {w_max: 0.4, sigma_s_table: 322, phi_s_star: 11.9}
    evidence: model-labelled
  - inputs: {exposure: XS2, sigma_s: 280}
    expect: {w_max: 0.3, sigma_s_table: 280, phi_s_star: 12}
    evidence: model-labelled
  - inputs: {exposure: XD3, cause: restraint, N_ser: 138, b: 1000, h: 1080, f_ck: 45, A_ct: 435000, A_s: 1240}
    expect: {w_max: 0.3, sigma_c_mean: 0.127778, h_star: 1000, k_1_axial: 1.5, k_c: 0.391687, k: 0.65, f_ct_min: 3.79545, sigma_s_table: 338.987,
      phi_s_star: 9.05063}
    evidence: model-labelled
  - inputs: {exposure: X0, cause: restraint, section_part: flange, F_cr: 592, A_ct: 96000, f_ck: 70, b: 400, A_s: 2540}
    expect: {w_max: 0.4, k_c: 1.20378, k: 0.93, f_ct_min: 4.61047, sigma_s_table: 195.08, phi_s_star: 32.9839}
    evidence: model-labelled
  - inputs: {exposure: XC4, cause: restraint, N_ser: 252, b: 1000, h: 1230, f_ct_eff: 3.11, A_ct: 553000, A_s: 1050}
    expect: {w_max: 0.3, sigma_c_mean: 0.204878, h_star: 1000, k_1_axial: 1.5, k_c: 0.385718, k: 0.65, f_ct_min: 3.11, sigma_s_table: 410.657,
      phi_s_star: 5.78686}
    evidence: model-labelled
  - inputs: {exposure: XC1, prestressed: true, cause: restraint, section_part: flange, F_cr: 213, A_ct: 194800, f_ck: 40, b: 400, A_s: 866}
    targets: [s_max]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {exposure: XS2, sigma_s: 280}
    expect: {w_max: 0.3, sigma_s_table: 280, s_max: 150}
    evidence: model-labelled
  - inputs: {exposure: XD3, prestressed: true, sigma_s: 160}
    expect: {w_max: 0.2, sigma_s_table: 160, s_max: 200}
    evidence: model-labelled
  - inputs: {exposure: XC1, sigma_s: 277}
    expect: {w_max: 0.4, sigma_s_table: 277, s_max: 203.75}
    evidence: model-labelled
  - inputs: {exposure: X0, prestressed: true, cause: restraint, loading: tension, h: 967, f_ck: 40, A_ct: 139680, A_s: 1340}
    expect: {w_max: 0.2, k_c: 1, k: 0.65, f_ct_min: 3.50882, sigma_s_table: 237.741, s_max: 102.824}
    evidence: model-labelled
  - inputs: {exposure: X0, cause: restraint, section_part: flange, F_cr: 592, A_ct: 96000, f_ck: 70, b: 400, A_s: 2540}
    expect: {w_max: 0.4, k_c: 1.20378, k: 0.93, f_ct_min: 4.61047, sigma_s_table: 195.08, s_max: 300}
    evidence: model-labelled
  - inputs: {exposure: XC4, cause: restraint, loading: tension, section_part: flange, b: 728, f_ct_eff: 2.57, A_ct: 357448, A_s: 3380}
    expect: {w_max: 0.3, k_c: 1, k: 0.7004, f_ct_min: 2.57, sigma_s_table: 190.36, s_max: 262.05}
    evidence: model-labelled
  - inputs: {exposure: X0, sigma_s: 322}
    expect: {w_max: 0.4, sigma_s_table: 322, s_max: 147.5}
    evidence: model-labelled
  - inputs: {exposure: XD1, prestressed: true, sigma_s: 280}
    expect: {w_max: 0.2, sigma_s_table: 280, s_max: 50}
    evidence: model-labelled
  - inputs: {exposure: XD3, cause: restraint, N_ser: 138, b: 1000, h: 1080, f_ck: 45, A_ct: 435000, A_s: 1240}
    expect: {w_max: 0.3, sigma_c_mean: 0.127778, h_star: 1000, k_1_axial: 1.5, k_c: 0.391687, k: 0.65, f_ct_min: 3.79545, sigma_s_table: 338.987,
      s_max: 76.2659}
    evidence: model-labelled
  - inputs: {cause: restraint, loading: tension, section_part: flange, b: 730, f_ct_eff: 3.11, A_ct: 186880, A_s: 1050}
    expect: {k_c: 1, k: 0.699, f_ct_min: 3.11, sigma_s_table: 386.911, spacing_tabulated: false}
    evidence: model-labelled
  - inputs: {sigma_s: 280}
    expect: {sigma_s_table: 280, spacing_tabulated: true}
    evidence: model-labelled
  - inputs: {sigma_s: 306, exposure: XS2, prestressed: true}
    expect: {sigma_s_table: 306, w_max: 0.2, spacing_tabulated: false}
    evidence: model-labelled
  - inputs: {cause: restraint, N_ser: 138, b: 1000, h: 1080, f_ck: 45, A_ct: 435000, A_s: 1240, exposure: XD3}
    expect: {sigma_c_mean: 0.127778, h_star: 1000, k_1_axial: 1.5, k_c: 0.391687, k: 0.65, f_ct_min: 3.79545, sigma_s_table: 338.987, w_max: 0.3,
      spacing_tabulated: true}
    evidence: model-labelled
  - inputs: {sigma_s: 360, exposure: XC3, prestressed: true, phi: 12, f_ct_eff: 2.63, h_cr: 173, h: 315, d: 279, x: 74.2, N_ser: -49.6, b: 372}
    expect: {sigma_s_table: 360, w_max: 0.2, spacing_tabulated: false, phi_s_star: 5, sigma_c_mean: -0.42328, h_star: 315, k_1_axial: 0.666667,
      k_c: 0.496566, phi_s: 5.41026, bar_limits: {status: fail, utilisation: 2.21801}}
    evidence: model-labelled
  - inputs: {A_s: 1590, loading: tension, h: 272, f_ck: 45, A_ct: 119808, f_yk: 500, sigma_s: 200, phi: 16, exposure: XD1, h_cr: 156, d: 224,
      bar_spacing: 328}
    expect: {k_c: 1, k: 1, f_ct_min: 3.79545, A_s_min: 909.45, minimum_reinforcement: {status: pass, utilisation: 0.571981}, sigma_s_table: 200,
      spacing_tabulated: true, w_max: 0.3, phi_s_star: 25, phi_s: 13.2922, s_max: 250, bar_limits: {status: fail, utilisation: 1.20371},
      without_calculation: {status: fail, utilisation: 1.20371}}
    evidence: model-labelled
  - inputs: {A_s: 3760, section_part: flange, F_cr: 337, A_ct: 172800, f_ct_eff: 2.51, b: 400, sigma_s_lim: 280, sigma_s: 240, phi: 32, exposure: XC2,
      h_cr: 432, h: 980, d: 934, x: 139, bar_spacing: 125}
    expect: {k_c: 0.699286, k: 0.93, f_ct_min: 2.51, A_s_min: 1007.39, minimum_reinforcement: {status: pass, utilisation: 0.267923},
      sigma_s_table: 240, spacing_tabulated: true, w_max: 0.3, phi_s_star: 16, phi_s: 45.4723, s_max: 200,
      bar_limits: {status: pass, utilisation: 0.625}, without_calculation: {status: pass, utilisation: 0.625}}
    evidence: model-labelled
  - inputs: {h: 980}
    expect: {A_s_skin_min: not-applicable}
    evidence: model-labelled
  - inputs: {h: 1070, loading: tension, f_ct_eff: 2.57, A_ct: 357448, f_yk: 500}
    expect: {k_c: 1, A_s_skin_min: 918.641}
    evidence: model-labelled
  - inputs: {prestressed: true, exposure: XC3, bar_spacing: 100, c: 30, phi: 12, x: 74.2, A_s: 2200, b: 372, h: 315, d: 279, sigma_s: 360,
      load_duration: short, f_ct_eff: 2.63, f_ck: 50}
    expect: {decompression_under: quasi-permanent, s_close: 180, k_1: 0.8, k_2: 0.5, h_c_ef: 80.2667, A_c_eff: 29859.2, rho_p_eff: 0.0736791,
      s_r_max: 129.688, k_t: 0.6, alpha_e: 5.36511, eps_sm_cm: 0.00165058, w_k: 0.21406, w_max: 0.2, width: {status: fail, utilisation: 1.0703}}
    evidence: model-labelled
  - inputs: {bar_spacing: 125, c: 30, phi: 32, x: 139, A_s: 3760, b: 400, h: 980, d: 934, sigma_s: 240, load_duration: long, f_ct_eff: 2.51, f_ck: 55,
      exposure: XC2}
    expect: {decompression_under: none, s_close: 230, k_1: 0.8, k_2: 0.5, h_c_ef: 115, A_c_eff: 46000, rho_p_eff: 0.0817391, s_r_max: 168.553,
      k_t: 0.4, alpha_e: 5.23366, eps_sm_cm: 0.00111231, w_k: 0.187484, w_max: 0.3, width: {status: pass, utilisation: 0.624946}}
    evidence: model-labelled
  - inputs: {prestressed: true, exposure: XD3}
    expect: {decompression_under: frequent, width: not-applicable}
    evidence: model-labelled
  - inputs: {sigma_s_qp: 257, loading: tension, bar_spacing: 125, c: 30, phi: 16, bar_surface: plain, A_s: 3380, b: 728, h: 1070, d: 1032,
      f_ct_eff: 2.57, f_ck: 35, exposure: XC4}
    expect: {decompression_under: none, w_k_qp: 0.373205, w_max: 0.3, width_in_combination: {status: fail, utilisation: 1.24402}}
    evidence: model-labelled
  - inputs: {prestressed: true, exposure: XD3}
    expect: {decompression_under: frequent, width_in_combination: not-applicable}
    evidence: model-labelled
  - inputs: {prestressed: true, exposure: XC3, sigma_s_freq: 271, x_freq: 105, bar_spacing: 100, c: 30, phi: 12, A_s: 2200, b: 372, h: 315, d: 279,
      load_duration: short, f_ct_eff: 2.63, f_ck: 50, x_qp: 49.9, d_duct: 221}
    expect: {decompression_under: quasi-permanent, w_k_freq: 0.153808, w_max: 0.2, width_in_combination: {status: pass, utilisation: 0.769038},
      x_decompression: 246, decompression: {status: fail, utilisation: 4.92986}, control: {status: fail, utilisation: 4.92986}}
    evidence: model-labelled
  - inputs: {sigma_s_qp: 173, x_qp: 304, bar_spacing: 125, c: 30, phi: 32, A_s: 3760, b: 400, h: 980, d: 934, f_ct_eff: 2.51, f_ck: 55, exposure: XC2}
    expect: {decompression_under: none, w_k_qp: 0.131018, w_max: 0.3, width_in_combination: {status: pass, utilisation: 0.436728},
      decompression: not-applicable, control: {status: pass, utilisation: 0.436728}}
    evidence: model-labelled
  - {inputs: {xi: 1}, expect: {xi: 1}, evidence: model-labelled}
  - {inputs: {xi: 1.04}, targets: [xi], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eps_ratio: 1}, expect: {eps_ratio: 1}, evidence: model-labelled}
  - {inputs: {eps_ratio: 1.04}, targets: [eps_ratio], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {k: 1}, expect: {k: 1}, evidence: model-labelled}
  - {inputs: {k: 1.04}, targets: [k], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {rho_p_eff: 0.96}, expect: {rho_p_eff: 0.96}, evidence: model-labelled}
  - {inputs: {rho_p_eff: 1}, targets: [rho_p_eff], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {theta_y: 90}, expect: {theta_y: 90}, evidence: model-labelled}
  - {inputs: {theta_y: 93}, targets: [theta_y], refuse: out-of-range, evidence: model-labelled}
  - name: size, spacing and cover follow the face in tension
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], M_qp: -150}
    expect: {w_k_qp: 0.230986}
    evidence: model-labelled
    independent: true
  - name: a given cover holds under each combination
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], M_qp: -150, c: 30}
    expect: {w_k_qp: 0.205643}
    evidence: model-labelled
    independent: true
  - name: bars spread over a width have a spacing
    inputs: {shape: rectangle, b: 400, h: 600, bars: [{count: 4, diameter: 25, width: 300, depth: 540}]}
    expect: {rebar.phi: 25, rebar.bar_spacing: 100, c: 47.5}
    evidence: model-labelled
    independent: true
  - name: mixed bars leave the diameter to be given
    inputs: {shape: rectangle, b: 400, h: 600, bars: [2Ø25+2Ø20 at 540]}
    targets: [rebar.phi]
    refuse: missing
    evidence: model-labelled
    independent: true
  - name: two meshes at one depth leave the spacing to be given
    inputs: {shape: rectangle, b: 1000, h: 300, bars: [16@200 at 250, 16@200 at 250]}
    targets: [rebar.bar_spacing]
    refuse: missing
    evidence: model-labelled
    independent: true
  - name: a round face leaves the cover to be given
    inputs: {shape: circle, h: 1000, bars: [12Ø25 on 860]}
    targets: [c]
    refuse: missing
    evidence: model-labelled
    independent: true
  - name: wholly in tension, the lighter face governs whatever the sign of the moment
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 300, bars: [12@150 at 50, 20@100 at 250], M_qp: 6, N_qp: -500}
    expect: {x_qp: 0, w_k_qp: 0.723048}
    evidence: model-labelled
    independent: true
  - name: the same under the frequent combination
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 300, bars: [12@150 at 50, 20@100 at 250], M_freq: 6, N_freq: -500, load_duration: long}
    expect: {w_k_freq: 0.723048}
    evidence: model-labelled
    independent: true
  - name: the two faces share a central mesh
    inputs: {loading: tension, shape: rectangle, b: 1000, h: 160, bars: [12@100 at 80]}
    expect: {rho_p_eff: 0.00706858}
    evidence: model-labelled
    independent: true
  - name: side bars above h_c,ef do not count
    inputs: {shape: rectangle, b: 400, h: 1200, x: 400, bars: [{area: 3000, depth: 1140}, {area: 226, depth: 700}]}
    expect: {A_s_eff: 3000}
    evidence: model-labelled
    independent: true
  - name: bond ratio and diameter from the kind of tendon
    inputs: {f_ck: 60, tensioning: post-tensioned, tendon_type: strand, tendon_make_up: bundle, A_p_bundle: 1800, phi: 20, A_s: 1000}
    expect: {xi_1: 0.332393}
    evidence: model-labelled
    independent: true
  - inputs: {h: 200}
    expect: {thin_slab_depth: {status: pass, utilisation: 1.0}}
    evidence: model-labelled
    independent: true
  - inputs: {h: 205}
    expect: {thin_slab_depth: {status: fail, utilisation: 1.025}}
    evidence: model-labelled
    independent: true
  - name: a given width holds under each combination
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], M_qp: -150, b_t: 1200}
    expect: {w_k_qp: 0.234277}
    evidence: model-labelled
    independent: true
