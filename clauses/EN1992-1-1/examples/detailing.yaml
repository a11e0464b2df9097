topic: detailing
examples:
  - name: links of a continuous beam
    inputs: {f_ck: 30, f_ywk: 500, b_w: 300, d: 392}
    expect: {A_sw_s_min: 263, s_l_max: 294}
    tolerance: 0.002
    evidence: published
    source: >-
      The Concrete Centre, Worked Examples to Eurocode 2, Volume 1 (2009), 4.1.6, as quoted in github.com/matahir01/RC-Bridge-Analysis-ANN
  - name: links alone by default
    inputs: {}
    expect: {enough_links: {status: pass, utilisation: 0.5}}
    evidence: model-labelled
  - inputs: {M_Rd_unbonded: 458, M_cr_unbonded: 424}
    expect: {unbonded_reserve: {status: fail, utilisation: 1.06463}}
    evidence: model-labelled
  - inputs: {M_Rd_unbonded: 552, M_cr_unbonded: 456}
    expect: {unbonded_reserve: {status: pass, utilisation: 0.95}}
    evidence: model-labelled
  - inputs: {M_span: 274}
    expect: {M_fixity: 41.1}
    evidence: model-labelled
  - inputs: {phi: 32}
    expect: {s_compression_max: 480}
    evidence: model-labelled
  - inputs: {has_links: true, z: 155, cot_theta: 2}
    expect: {a_l: 155}
    evidence: model-labelled
  - inputs: {A_s_support: 593, A_s_span: 2380}
    expect: {end_support: {status: fail, utilisation: 1.00337}}
    evidence: model-labelled
  - inputs: {A_s_support: 628, A_s_span: 2240}
    expect: {end_support: {status: pass, utilisation: 0.89172}}
    evidence: model-labelled
  - inputs: {V_Ed: -250, has_links: false, d: 765, z: 658}
    expect: {a_l: 765, F_E: 290.653}
    evidence: model-labelled
  - inputs: {phi: 32}
    expect: {l_inner_support: 320}
    evidence: model-labelled
  - inputs: {f_ck: 20, f_ywk: 500, b_w: 280, alpha: 45}
    expect: {rho_w_min: 0.000715542, A_sw_s_min: 141.67}
    evidence: model-labelled
  - inputs: {d: 198, alpha: 45}
    expect: {s_b_max: 237.6}
    evidence: model-labelled
  - inputs: {A_s: 7920, f_ck: 50, f_yk: 500, b: 738, d: 956, A_c: 804420, A_sw: 101, s: 90.5, b_w: 313, alpha: 60, f_ywk: 500, s_legs: 389,
      link_share: 0.606}
    expect: {A_s_min: 1493.78, least_steel: {status: pass, utilisation: 0.188608}, most_steel: {status: pass, utilisation: 0.24614}, rho_w: 0.00411716,
      rho_w_min: 0.00113137, s_l_max: 1130.96, s_t_max: 600, enough_links: {status: pass, utilisation: 0.825083},
      beam: {status: pass, utilisation: 0.825083}}
    evidence: model-labelled
  - inputs: {A_s: 118, f_ck: 20, f_yk: 450, b: 362, d: 198, A_c: 87604, A_sw: 101, s: 133, b_w: 280, alpha: 45, f_ywk: 500, s_legs: 197,
      link_share: 0.487}
    expect: {A_s_min: 93.1788, least_steel: {status: pass, utilisation: 0.789651}, most_steel: {status: pass, utilisation: 0.0336743},
      rho_w: 0.00383554, rho_w_min: 0.000715542, s_l_max: 297, s_t_max: 148.5, enough_links: {status: fail, utilisation: 1.02669},
      beam: {status: fail, utilisation: 1.3266}}
    evidence: model-labelled
  - inputs: {u_section: 1300, d: 140, alpha: 45, b: 490, h: 160}
    expect: {s_l_max: 210, s_torsion_max: 160}
    evidence: model-labelled
  - inputs: {u_section: 2376, d: 758, b: 252, h: 936}
    expect: {s_l_max: 568.5, s_torsion_max: 252}
    evidence: model-labelled
  - inputs: {u_section: 1858, d: 181, b: 702, h: 227}
    expect: {s_l_max: 135.75, s_torsion_max: 135.75}
    evidence: model-labelled
  - inputs: {s: 133, u_section: 1208, d: 198, alpha: 45, b: 362, h: 242, bar_spacing: 245}
    expect: {s_l_max: 297, s_torsion_max: 151, torsion_spacing: {status: pass, utilisation: 0.880795}}
    evidence: model-labelled
  - inputs: {s: 311, u_section: 3740, d: 765, alpha: 45, b: 887, h: 983, bar_spacing: 403}
    expect: {s_l_max: 1147.5, s_torsion_max: 467.5, torsion_spacing: {status: fail, utilisation: 1.15143}}
    evidence: model-labelled
  - inputs: {peak_zone: false, h: 129}
    expect: {s_max_slabs: 387}
    evidence: model-labelled
  - inputs: {h: 124}
    expect: {s_max_slabs: 248}
    evidence: model-labelled
  - inputs: {h: 132}
    expect: {s_max_secondary: 396}
    evidence: model-labelled
  - inputs: {peak_zone: false, h: 127}
    expect: {s_max_secondary: 444.5}
    evidence: model-labelled
  - inputs: {A_s_secondary: 40.2, A_s: 236, s_secondary: 429, h: 139}
    expect: {s_max_secondary: 400, secondary_steel: {status: fail, utilisation: 1.17413}}
    evidence: model-labelled
  - inputs: {A_s: 6630, f_ck: 30, f_yk: 500, b: 702, d: 181, A_c: 159354, bar_spacing: 110, h: 227, A_s_secondary: 1870, s_secondary: 261}
    expect: {A_s_min: 191.376, least_steel: {status: pass, utilisation: 0.0288652}, most_steel: {status: fail, utilisation: 1.04014}, s_max_slabs: 250,
      s_max_secondary: 400, secondary_steel: {status: pass, utilisation: 0.709091}, slab: {status: fail, utilisation: 1.04014}}
    evidence: model-labelled
  - inputs: {A_s: 118, f_ck: 20, f_yk: 450, b: 362, d: 198, A_c: 87604, bar_spacing: 245, peak_zone: false, h: 242, A_s_secondary: 29.2,
      s_secondary: 184}
    expect: {A_s_min: 93.1788, least_steel: {status: pass, utilisation: 0.789651}, most_steel: {status: pass, utilisation: 0.0336743},
      s_max_slabs: 400, s_max_secondary: 450, secondary_steel: {status: pass, utilisation: 0.808219}, slab: {status: pass, utilisation: 0.808219}}
    evidence: model-labelled
  - inputs: {M_span: 274}
    expect: {M_fixity_slab: 68.5}
    evidence: model-labelled
  - inputs: {h: 227, A_sw: 226, s: 209, b_w: 363, f_ck: 30, f_ywk: 500, d: 181, s_legs: 260}
    expect: {rho_w: 0.0029789, rho_w_min: 0.000876356, s_max_slab_links: 135.75, slab_links: {status: fail, utilisation: 1.53959}}
    evidence: model-labelled
  - inputs: {h: 983, A_sw: 226, s: 311, b_w: 228, alpha: 45, f_ck: 25, f_ywk: 500, d: 765, s_legs: 340}
    expect: {rho_w: 0.00450742, rho_w_min: 0.0008, s_max_slab_links: 1147.5, slab_links: {status: pass, utilisation: 0.296296}}
    evidence: model-labelled
  - inputs: {h: 260, A_sw: 226, s: 109, b_w: 379, alpha: 45, f_ck: 25, f_ywk: 500, d: 213, s_legs: 241}
    expect: {rho_w: 0.00773674, rho_w_min: 0.0008, s_max_slab_links: 319.5, slab_links: {status: pass, utilisation: 0.769231}}
    evidence: model-labelled
  - inputs: {phi: 32, A_s_long: 187, N_Ed: 1850, f_yk: 500, A_c: 90985, at_lap: true}
    expect: {A_s_min_column: 425.5, A_s_max_column: 7278.8, column_steel: {status: fail, utilisation: 2.2754}}
    evidence: model-labelled
  - inputs: {phi: 16, A_s_long: 16627, f_yk: 500, A_c: 871921, at_lap: true}
    expect: {A_s_min_column: 1743.84, A_s_max_column: 69753.7, column_steel: {status: pass, utilisation: 0.5}}
    evidence: model-labelled
  - inputs: {mesh_links: true}
    expect: {phi_link_min: 5}
    evidence: model-labelled
  - inputs: {phi: 25, b: 252, h: 936}
    expect: {s_cl_tmax: 252}
    evidence: model-labelled
  - inputs: {phi: 16, b: 887, h: 983}
    expect: {s_cl_tmax: 320}
    evidence: model-labelled
  - inputs: {phi: 25, b: 738, h: 1090}
    expect: {s_cl_tmax: 400}
    evidence: model-labelled
  - inputs: {phi: 14, b: 256, h: 130, near_joint: false, at_lap: true}
    expect: {s_cl_tmax: 130, s_link_max: 130}
    evidence: model-labelled
  - inputs: {phi: 15, b: 208, h: 186, near_joint: false, at_lap: true}
    expect: {s_cl_tmax: 186, s_link_max: 111.6}
    evidence: model-labelled
  - inputs: {phi: 8, b: 359, h: 160, near_joint: false, at_lap: true}
    expect: {s_cl_tmax: 160, s_link_max: 160}
    evidence: model-labelled
  - inputs: {a_unrestrained: 176}
    expect: {bars_held: {status: fail, utilisation: 1.17333}}
    evidence: model-labelled
  - inputs: {b: 259, h: 1200}
    expect: {column_proportions: {status: fail, utilisation: 1.1583}}
    evidence: model-labelled
  - inputs: {b: 887, h: 983}
    expect: {column_proportions: {status: pass, utilisation: 0.277057}}
    evidence: model-labelled
  - inputs: {b: 702, h: 227, phi: 20, A_s_long: 367, N_Ed: 1520, f_yk: 500, A_c: 159354, phi_link: 6, s: 209, a_unrestrained: 112}
    expect: {column_proportions: {status: pass, utilisation: 0.773128}, A_s_min_column: 349.6, A_s_max_column: 6374.16,
      column_steel: {status: pass, utilisation: 0.952589}, phi_link_min: 6, s_cl_tmax: 227, s_link_max: 136.2,
      bars_held: {status: pass, utilisation: 0.746667}, column: {status: fail, utilisation: 1.53451}}
    evidence: model-labelled
  - inputs: {b: 362, h: 242, phi: 32, A_s_long: 1002, N_Ed: 2460, f_yk: 450, A_c: 87604, at_lap: true, phi_link: 10, s: 133, near_joint: false,
      a_unrestrained: 91.3}
    expect: {column_proportions: {status: pass, utilisation: 0.373967}, A_s_min_column: 628.667, A_s_max_column: 7008.32,
      column_steel: {status: pass, utilisation: 0.627412}, phi_link_min: 8, s_cl_tmax: 242, s_link_max: 145.2,
      bars_held: {status: pass, utilisation: 0.608667}, column: {status: pass, utilisation: 0.915978}}
    evidence: model-labelled
  - inputs: {A_s_long: 367, A_c: 159354}
    expect: {A_s_hmin: 159.354}
    evidence: model-labelled
  - inputs: {A_s_long: 649, A_c: 120384, bar_spacing: 316, h: 132}
    expect: {A_s_vmin: 240.768, A_s_vmax: 4815.36, wall_vertical: {status: pass, utilisation: 0.79798}}
    evidence: model-labelled
  - inputs: {A_s_horizontal: 233, A_s_long: 1624, A_c: 35306, s_horizontal: 203}
    expect: {A_s_hmin: 406, wall_horizontal: {status: fail, utilisation: 1.74249}}
    evidence: model-labelled
  - inputs: {A_s_long: 1615, A_c: 75920}
    expect: {wall_links: to-confirm}
    evidence: model-labelled
  - inputs: {A_s_long: 3007, A_c: 78400, at_lap: true, bar_spacing: 281, h: 160, A_s_horizontal: 783, s_horizontal: 385}
    expect: {A_s_vmin: 156.8, A_s_vmax: 6272, wall_vertical: {status: pass, utilisation: 0.7025}, A_s_hmin: 751.75,
      wall_horizontal: {status: pass, utilisation: 0.9625}, wall_links: to-confirm, wall: {status: to-confirm, utilisation: 0.9625}}
    evidence: model-labelled
  - inputs: {A_s_long: 16627, A_c: 871921, at_lap: true, bar_spacing: 403, h: 983, A_s_horizontal: 5130, s_horizontal: 261}
    expect: {A_s_vmin: 1743.84, A_s_vmax: 69753.7, wall_vertical: {status: fail, utilisation: 1.0075}, A_s_hmin: 4156.75,
      wall_horizontal: {status: pass, utilisation: 0.810283}, wall_links: not-applicable, wall: {status: fail, utilisation: 1.0075}}
    evidence: model-labelled
  - inputs: {A_s_long: 1002, A_c: 87604, at_lap: true, bar_spacing: 245, h: 242, A_s_horizontal: 404, s_horizontal: 212}
    expect: {A_s_vmin: 175.208, A_s_vmax: 7008.32, wall_vertical: {status: pass, utilisation: 0.6125}, A_s_hmin: 250.5,
      wall_horizontal: {status: pass, utilisation: 0.62005}, wall_links: not-applicable, wall: {status: pass, utilisation: 0.62005}}
    evidence: model-labelled
  - inputs: {b_w: 124}
    expect: {A_s_dbmin: 150}
    evidence: model-labelled
  - inputs: {b_w: 124}
    expect: {s_mesh: 248}
    evidence: model-labelled
  - inputs: {A_s_mesh: 193, b_w: 363, bar_spacing: 110}
    expect: {A_s_dbmin: 363, s_mesh: 300, deep_beam: {status: fail, utilisation: 1.88083}}
    evidence: model-labelled
  - inputs: {A_s_mesh: 306, b_w: 280, bar_spacing: 245}
    expect: {A_s_dbmin: 280, s_mesh: 300, deep_beam: {status: pass, utilisation: 0.915033}}
    evidence: model-labelled
  - inputs: {phi: 32}
    expect: {pile_cap: {status: pass, utilisation: 0.25}}
    evidence: model-labelled
  - inputs: {phi: 32}
    expect: {footing: {status: pass, utilisation: 0.25}}
    evidence: model-labelled
  - inputs: {R_ground: 328, z_e: 848, z: 177}
    expect: {F_s_footing: 1571.44}
    evidence: model-labelled
  - inputs: {}
    expect: {q_1: 10}
    evidence: model-labelled
  - inputs: {}
    expect: {q_2: 5}
    evidence: model-labelled
  - inputs: {c_column: 400, h_spread: 907, N_Ed: -195}
    targets: [F_s_rock]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {c_column: 400, h_spread: 881, N_Ed: 2460}
    expect: {F_s_rock: 335.772}
    evidence: model-labelled
  - inputs: {A_c: 966160}
    expect: {A_s_bpmin: 2500}
    evidence: model-labelled
  - inputs: {A_c: 464494}
    expect: {A_s_bpmin: 2322.47}
    evidence: model-labelled
  - inputs: {A_c: 505323}
    expect: {A_s_bpmin: 2500}
    evidence: model-labelled
  - inputs: {A_c: 1.02714e+06}
    expect: {A_s_bpmin: 2567.85}
    evidence: model-labelled
  - inputs: {A_c: 871921}
    expect: {A_s_bpmin: 2500}
    evidence: model-labelled
  - inputs: {A_s_long: 649, A_c: 120384, phi: 25, n_bars: 6, a_clear: 209}
    expect: {A_s_bpmin: 601.92, bored_pile: {status: fail, utilisation: 1.045}}
    evidence: model-labelled
  - inputs: {A_s_long: 1002, A_c: 87604, phi: 32, n_bars: 5, a_clear: 139}
    expect: {A_s_bpmin: 438.02, bored_pile: {status: fail, utilisation: 1.2}}
    evidence: model-labelled
  - inputs: {A_s_long: 866, A_c: 50694, phi: 16, n_bars: 8, a_clear: 188}
    expect: {A_s_bpmin: 253.47, bored_pile: {status: pass, utilisation: 1}}
    evidence: model-labelled
  - {inputs: {link_share: 1}, expect: {link_share: 1}, evidence: model-labelled}
  - {inputs: {link_share: 1.04}, targets: [link_share], refuse: out-of-range, evidence: model-labelled}
  - inputs: {phi: 33, A_ct_ext: 40000, A_s_surf: 500}
    expect: {surface_steel: {status: pass, utilisation: 0.8}}
    evidence: model-labelled
    independent: true
  - inputs: {phi: 32, A_ct_ext: 40000, c_provided: 72}
    expect: {A_s_surf_req: 200}
    evidence: model-labelled
    independent: true
  - inputs: {phi: 32, c_provided: 70}
    expect: {surface_steel: not-applicable}
    evidence: model-labelled
    independent: true
  - inputs: {b_panel: 7.2, A_t: 4000, A_s_band: 1900, n_through: 3, d: 220}
    expect: {b_band: 1.8, flat_slab_column: {status: fail, utilisation: 1.05263}, s_max_slab_bent: 220}
    evidence: model-labelled
    independent: true
  - inputs: {A_t: 4000, A_s_band: 2500, n_through: 2}
    expect: {flat_slab_column: {status: pass, utilisation: 1.0}}
    evidence: model-labelled
    independent: true
