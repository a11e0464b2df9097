topic: connection
examples:
  - inputs: {b_tf: 800, t_tf: 40, h_w: 2200, t_w: 20, b_bf: 1000, t_bf: 50, h_c: 300, b_eff: 5500, f_ck: 35, d: 22,
      h_sc: 200, f_u: 450, n_r: 4, s_L: 250, V_comp_Ed: -4200, V_comp_char: 3100}
    expect: {S_over_I: 0.413968, v_L_Ed: 1738.66, v_L_Rd: 1751.65, ultimate: {status: pass, utilisation: 0.992586},
      service: {status: pass, utilisation: 0.97683}}
    evidence: model-labelled
  - inputs: {P_Rd: 100, n_r: 3, s_L: 200, v_L_Ed: 1620, v_L_Ed_mean: 1400, F_ten: 11, delta_uk: 6.5}
    expect: {ultimate: {status: pass, utilisation: 0.981818}, tension: {status: fail, utilisation: 1.1}, F_uplift: 10,
      ductile: {status: pass, utilisation: 0.923077}}
    evidence: model-labelled
  - inputs: {d: 22, h_sc: 200, f_u: 450, f_ck: 35, slab_position: edge, a_r: 95, c_v: 35, phi_s: 12, s: 150, a: 200,
      stud_position: lying-near-face, n_r: 1, s_L: 200, phi_l: 12}
    expect: {v_L_Rd: 429.757}
    evidence: model-labelled
  - inputs: {beta: 1, M_el_Rd: 30000, M_pl_Rd: 42000, N_c_el: 11000, N_c_f: 24000, v_L_Rd: 1500, L_AB: 7, M_Ed_max: 39000}
    expect: {N_c_d: 20750, inelastic_length: {status: pass, utilisation: 0.928571}}
    evidence: model-labelled
  - inputs: {beta: 1, M_el_Rd: 30000, M_pl_Rd: 42000, N_c_el: 11000, N_c_f: 24000, M_Ed_max: 42500}
    targets: [N_c_d]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {V_L_Ed: 2000, e_F: 600, b_eff: 5000, at_slab_end: true, rectangular: true, l_F: 300}
    expect: {v_L_Ed_max: 615.385, v_L_Ed_end: 400}
    evidence: model-labelled
  - inputs: {V_L_Ed: 2000, e_F: 600, b_eff: 5000, at_slab_end: true, rectangular: false, l_F: 300}
    expect: {v_L_Ed_max: 1000, v_L_Ed_end: 800}
    evidence: model-labelled
  - inputs: {V_L_Ed: 2000, e_F: 600, b_eff: 5000, at_slab_end: false, rectangular: true}
    expect: {v_L_Ed_max: 322.581, v_L_Ed_end: 400}
    evidence: model-labelled
  - inputs: {V_L_Ed: 2000, e_F: 600, b_eff: 5000, at_slab_end: false, rectangular: false}
    expect: {v_L_Ed_max: 540.541, v_L_Ed_end: 800}
    evidence: model-labelled
  - inputs: {b_outstand: 2000, b_between: 6000, N_tension_Ed: 9000, v_L_Rd: 2500, d_diagonal: 400}
    expect: {beta_spread: 33.6901, tension_end: {status: pass, utilisation: 0.8}, L_diagonal_end: 800}
    evidence: model-labelled
  - inputs: {b_outstand: 3500, b_between: 6000}
    expect: {L_tension_end: 5250}
    evidence: model-labelled
  - inputs: {at_slab_end: true, e_F: 600, b_eff: 5000}
    expect: {L_v: 3100}
    evidence: model-labelled
  - inputs: {k_s: 1}
    expect: {k_s: 1}
    evidence: model-labelled
  - inputs: {k_s: 1.02}
    targets: [k_s]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {beta: 0.9, M_el_Rd: 30000, M_pl_Rd: 42000, N_c_el: 11000, N_c_f: 24000, M_Ed_max: 36000}
    expect: {N_c_d: 21000}
    evidence: model-labelled
    independent: true
