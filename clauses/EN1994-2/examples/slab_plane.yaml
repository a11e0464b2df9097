topic: slab_plane
examples:
  - inputs: {h_c: 250, v_L_Ed: 1500, A_b: 1340, A_t: 2010, f_sk: 500, f_ck: 35, cot_theta_f: 1.2, surface: a-a}
    expect: {h_f: 250, v_Ed: 3, ties: {status: pass, utilisation: 0.429104}, struts: {status: pass,
      utilisation: 0.506645}, minimum: {status: pass, utilisation: 0.0706398}}
    evidence: model-labelled
  - inputs: {h_sc: 150, d_head: 35, n_r: 3, s_t: 150, v_L_Ed: 1500, A_b: 1340, f_sk: 500, f_ck: 35, cot_theta_f: 1.2,
      surface: b-b}
    expect: {h_f: 635, v_Ed: 2.3622, ties: {status: fail, utilisation: 1.07276}, struts: {status: pass,
      utilisation: 0.398933}, minimum: {status: pass, utilisation: 0.224281}}
    evidence: model-labelled
  - inputs: {v_L_Ed: 1500, A_bh: 1570, f_sk: 500, f_ck: 35, cot_theta_f: 1.2, h_f_haunch: 620, surface: d-d}
    expect: {h_f: 620, v_Ed: 2.41935, ties: {status: pass, utilisation: 0.915605}, struts: {status: pass,
      utilisation: 0.408584}, minimum: {status: pass, utilisation: 0.186903}}
    evidence: model-labelled
  - inputs: {A_bh: 1570, surface: b-b, h_haunch: 80}
    expect: {A_sf: 3140}
    evidence: model-labelled
  - inputs: {h_c: 250, v_L_Ed: 1500, share_aa: 1, surface: a-a}
    expect: {v_Ed: 6}
    evidence: model-labelled
  - inputs: {h_c: 250, v_L_Ed: 1500, share_aa: 1.02, surface: a-a}
    targets: [v_Ed]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {L_e: 40, b_0: 600, b_1: 3000, b_2: 400}
    expect: {share_aa: 0.825}
    evidence: model-labelled
    independent: true
