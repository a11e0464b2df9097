topic: web_shear
examples:
  - inputs: {h_w: 1500, t_w: 12, f_y: 355, V_web_Ed: -1500}
    expect: {V_b_Rd: 1722.26, slenderness_limit: 48.817, resistance: {status: pass, utilisation: 0.870947}}
    evidence: model-labelled
  - inputs: {h_w: 1500, t_w: 12, f_y: 355, a: 1200, end_post: rigid, V_web_Ed: -1500}
    expect: {V_b_Rd: 2703.69, slenderness_limit: 73.8455, resistance: {status: pass, utilisation: 0.554798}}
    evidence: model-labelled
  - inputs: {h_w: 1500, t_w: 17.8, f_y: 355, a: 3000, end_post: rigid, V_web_Ed: -1500}
    expect: {V_b_Rd: 4165.04, slenderness_limit: 52.923, resistance: {status: pass, utilisation: 0.360141}}
    evidence: model-labelled
  - inputs: {h_w: 1500, t_w: 19, f_y: 355, a: 3000, V_web_Ed: -1500}
    expect: {V_b_Rd: 4704.55, slenderness_limit: 52.923, resistance: {status: pass, utilisation: 0.31884}}
    evidence: model-labelled
  - inputs: {h_w: 1500, t_w: 32, f_y: 355}
    expect: {V_b_Rd: 11805.7, slenderness_limit: 48.817, resistance: not-applicable}
    evidence: model-labelled
  - inputs: {b_tf: 600, t_tf: 20, h_w: 1500, t_w: 12, b_bf: 700, t_bf: 40, f_y: 355, a: 2500, flange_contribution: true, M_web_Ed: 3000, M_f_Rd: 6000}
    expect: {V_bf_Rd: 81.3701}
    evidence: model-labelled
  - inputs: {b_tf: 400, t_tf: 20, h_w: 1500, t_w: 12, b_bf: 700, t_bf: 40, f_y: 355, a: 2500, flange_contribution: true, M_web_Ed: 3000, M_f_Rd: 6000}
    expect: {V_bf_Rd: 65.6694}
    evidence: model-labelled
  - inputs: {b_tf: 600, t_tf: 50, h_w: 1500, t_w: 12, b_bf: 1000, t_bf: 25, f_y: 355, a: 2500, flange_contribution: true, M_web_Ed: 3000, M_f_Rd: 6000}
    expect: {V_bf_Rd: 151.682}
    evidence: model-labelled
  - {inputs: {V_web_Ed: 490, V_bw_Rd: 1000}, expect: {interaction: not-applicable}, evidence: model-labelled}
  - inputs: {V_web_Ed: 510, V_bw_Rd: 1000, M_web_Ed: -7000, M_f_Rd: 6000, M_pl_full_web: 8000}
    expect: {interaction: {status: pass, utilisation: 0.8751}}
    evidence: model-labelled
  - inputs: {V_web_Ed: 900, V_bw_Rd: 1000, M_web_Ed: -7000, M_f_Rd: 6000, M_pl_full_web: 8000}
    expect: {interaction: {status: fail, utilisation: 1.035}}
    evidence: model-labelled
  - {inputs: {a: 2080, h_w: 1500, t_w: 12, I_st: 3000000}, expect: {rigid_stiffener: {status: pass, utilisation: 0.674001}}, evidence: model-labelled}
  - {inputs: {a: 2160, h_w: 1500, t_w: 12, I_st: 3000000}, expect: {rigid_stiffener: {status: pass, utilisation: 0.648}}, evidence: model-labelled}
  - {inputs: {eta: 1}, expect: {eta: 1}, evidence: model-labelled}
  - {inputs: {eta: 0.98}, targets: [eta], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eta: 1.22}, targets: [eta], refuse: out-of-range, evidence: model-labelled}
  - inputs: {h_w: 2500, t_w: 16, a: 4000, I_sl: 20000000, n_sl: 1, h_wi: 1400}
    expect: {k_tau_stiffened: 9.44827, tau_cr: 73.4528}
    evidence: model-labelled
    independent: true
  - inputs: {h_w: 2500, t_w: 16, a: 7400, I_sl: 20000000, n_sl: 2, h_wi: 900}
    expect: {k_tau_stiffened: 7.60917, tau_cr: 59.1553}
    evidence: model-labelled
    independent: true
  - inputs: {h_w: 2500, t_w: 16, a: 7600, I_sl: 20000000, n_sl: 2, h_wi: 900}
    expect: {k_tau_stiffened: 8.39783, tau_cr: 65.2865}
    evidence: model-labelled
    independent: true
  - inputs: {h_w: 2500, t_w: 16, a: 4000, I_sl: 20000000, n_sl: 3, h_wi: 700}
    expect: {k_tau_stiffened: 12.7108, tau_cr: 98.8166}
    evidence: model-labelled
    independent: true
  - inputs: {h_w: 2500, t_w: 16, a: 2000, I_sl: 300000000, n_sl: 3, h_wi: 700}
    expect: {k_tau_stiffened: 189.427, tau_cr: 578.108}
    evidence: model-labelled
    independent: true
  - inputs: {h_w: 2500, t_w: 16, a: 7600, I_sl: 300000000, n_sl: 1, h_wi: 1800}
    expect: {k_tau_stiffened: 18.0362, tau_cr: 83.4465}
    evidence: model-labelled
    independent: true
  - inputs: {h_w: 2500, t_w: 16, a: 2000, I_sl: 40000000, n_sl: 3, h_wi: 650}
    expect: {k_tau_stiffened: 51.4173, tau_cr: 399.729}
    evidence: model-labelled
    independent: true
