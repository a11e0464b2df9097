topic: confinement
examples:
  - {inputs: {eta_k: 0.078},
     expect: {required: false, confined_core: not-applicable, eps_c_confined_from: 0.00175}, evidence: model-labelled}
  - {inputs: {eta_k: 0.082, ductility: ductile, pier_section: circle},
     expect: {required: true, mu_Phi_req: 13, overstrength_counted: pass}, evidence: model-labelled}
  - {inputs: {eta_k: 0.15, ductility: limited-ductile, mu_Phi_unconfined: 7.2},
     expect: {required: false, mu_Phi_req: 7}, evidence: model-labelled}
  - {inputs: {eta_k: 0.195, ductility: ductile, pier_section: box},
     expect: {required: false}, evidence: model-labelled}
  - {inputs: {eta_k: 0.205, ductility: ductile},
     expect: {required: true}, evidence: model-labelled}
  - {inputs: {hoops: circular},
     expect: {type_allowed: not-applicable}, evidence: model-labelled}
  - {inputs: {hoops: circular, spirals_allowed: false, spiral: true},
     expect: {type_allowed: fail}, evidence: model-labelled}
  - {inputs: {ductility: ductile, hoops: rectangular, eta_k: 0.1, A_c: 3000000, A_cc: 2500000, rho_L: 0.015, f_cd: 20, f_yd: 435},
     expect: {omega_w_req: 0.0585375, omega_wd_min: 0.12}, evidence: model-labelled}
  - {inputs: {ductility: ductile, hoops: rectangular, eta_k: 0.4, A_c: 3000000, A_cc: 2500000, rho_L: 0.015, f_cd: 20, f_yd: 435},
     expect: {omega_w_req: 0.191738, omega_wd_min: 0.191738}, evidence: model-labelled}
  - {inputs: {ductility: ductile, hoops: circular, eta_k: 0.1, A_c: 3000000, A_cc: 2500000, rho_L: 0.015, f_cd: 20, f_yd: 435},
     expect: {omega_w_req: 0.0585375, omega_wd_min: 0.18}, evidence: model-labelled}
  - {inputs: {ductility: ductile, hoops: circular, eta_k: 0.4, A_c: 3000000, A_cc: 2500000, rho_L: 0.015, f_cd: 20, f_yd: 435},
     expect: {omega_w_req: 0.191738, omega_wd_min: 0.268432}, evidence: model-labelled}
  - {inputs: {ductility: limited-ductile, hoops: rectangular, eta_k: 0.1, A_c: 3000000, A_cc: 2500000, rho_L: 0.015, f_cd: 20, f_yd: 435},
     expect: {omega_w_req: 0.0477375, omega_wd_min: 0.08}, evidence: model-labelled}
  - {inputs: {ductility: limited-ductile, hoops: rectangular, eta_k: 0.4, A_c: 3000000, A_cc: 2500000, rho_L: 0.015, f_cd: 20, f_yd: 435},
     expect: {omega_w_req: 0.148538, omega_wd_min: 0.148538}, evidence: model-labelled}
  - {inputs: {ductility: limited-ductile, hoops: circular, eta_k: 0.1, A_c: 3000000, A_cc: 2500000, rho_L: 0.015, f_cd: 20, f_yd: 435},
     expect: {omega_w_req: 0.0477375, omega_wd_min: 0.12}, evidence: model-labelled}
  - {inputs: {ductility: limited-ductile, hoops: circular, eta_k: 0.4, A_c: 3000000, A_cc: 2500000, rho_L: 0.015, f_cd: 20, f_yd: 435},
     expect: {omega_w_req: 0.148538, omega_wd_min: 0.207953}, evidence: model-labelled}
  - {inputs: {hoops: rectangular, pier_section: rectangle, b_cc: 1380, h_cc: 1880, d_bw: 16, A_sw: 1400, A_sw_across: 1600, s_L: 120, s_outside: 200, f_cd: 20, f_yd: 435, omega_wd_min: 0.14, d_bL: 32, s_T: 190},
     expect: {A_cc: 2594400, omega_wd: 0.181769, amount: {status: pass, utilisation: 0.91531}, amount_beyond: {status: pass, utilisation: 0.762759}, spacing: {status: pass, utilisation: 0.625}, leg_spacing: {status: pass, utilisation: 0.95}, tie_spacing: {status: pass, utilisation: 0.95}, l_hook_min: 160}, evidence: model-labelled}
  - {inputs: {hoops: circular, pier_section: circle, D_sp: 680, d_bw: 16, s_L: 100, s_outside: 150, f_cd: 20, f_ywk: 500, omega_wd_min: 0.2, d_bL: 32},
     expect: {A_cc: 363168, amount: {status: pass, utilisation: 0.77787}, amount_beyond: {status: pass, utilisation: 0.583402}, s_L_max: 136, interlocked: not-applicable}, evidence: model-labelled}
  - {inputs: {hoops: rectangular, b_min: 480, s_T: 150},
     expect: {leg_spacing: {status: pass, utilisation: 0.9375}}, evidence: model-labelled}
  - {inputs: {hoops: circular, pier_section: rectangle, spiral_centres: 700, D_sp: 1000},
     expect: {interlocked: {status: fail, utilisation: 1.16667}}, evidence: model-labelled}
  - {inputs: {pier_section: box, b_cc: 2000, h_cc: 3000}, targets: [A_cc], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {pier_section: ring}, targets: [b_min], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {bars: [[20000, 100], [10000, 1900]], shape: rectangle, b: 1000, h: 2000},
     expect: {rho_L: 0.015}, evidence: model-labelled}
  - {inputs: {rho_L: 0.195},
     expect: {rho_L: 0.195}, evidence: model-labelled}
  - {inputs: {rho_L: 0.205}, targets: [rho_L], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {legs: [[200], [200, 60]]},
     expect: {A_sw_legs: 300}, evidence: model-labelled}
  - {inputs: {alpha_leg: 90},
     expect: {alpha_leg: 90}, evidence: model-labelled}
  - {inputs: {alpha_leg: 92}, targets: [alpha_leg], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eta_k: 0.29, h: 2000, L_s: 8, hoops: rectangular},
     expect: {L_h: 2, hooks: not-applicable}, evidence: model-labelled}
  - {inputs: {eta_k: 0.31, h: 2000, L_s: 12, hoops: rectangular, right_angle_hooks: true},
     expect: {L_h: 3.6, hooks: fail}, evidence: model-labelled}
  - {inputs: {eta_k: 0.59, h: 2000, L_s: 8},
     expect: {L_h: 3}, evidence: model-labelled}
  - {inputs: {eta_k: 0.61}, targets: [L_h], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {ductility_class: C, s_L: 150, d_bL: 32},
     expect: {bars_restrained: {status: pass, utilisation: 0.914634}}, evidence: model-labelled}
  - {inputs: {k_t_hoops: 1.08},
     expect: {delta: 5}, evidence: model-labelled}
  - {inputs: {k_t_hoops: 1.6},
     expect: {delta: 6}, evidence: model-labelled}
  - {inputs: {k_t_hoops: 1},
     expect: {k_t_hoops: 1}, evidence: model-labelled}
  - {inputs: {k_t_hoops: 0.97}, targets: [k_t_hoops], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {hoops: rectangular, d_bw: 12, s_L: 150, sum_A_s: 1608, f_yk: 500, f_ywk: 450},
     expect: {ties: {status: fail, utilisation: 1.48103}}, evidence: model-labelled}
  - {inputs: {pier_section: box, a_g: 2, b_clear: 3000, h_wall: 350},
     expect: {stocky_walls: {status: fail, utilisation: 1.07143}}, evidence: model-labelled}
  - {inputs: {pier_section: ring, a_g: 0.5, S: 1.2},
     expect: {stocky_walls: not-applicable}, evidence: model-labelled}
  - {inputs: {D_pile: 1.2},
     expect: {L_pile_head: 3.6, L_pile_depth: 2.4}, evidence: model-labelled}
  - {inputs: {ductility: ductile, hoops: circular, A_c: 3.7e+06, A_cc: 3341100, eta_k: 0.466, rho_L: 0.0337, f_cd: 28, f_yd: 435},
     expect: {omega_w_req: 0.238807, omega_wd_min: 0.33433}, evidence: model-labelled, independent: true}
  - {inputs: {ductility: limited-ductile, hoops: circular, A_c: 2.94e+06, A_cc: 2643060, eta_k: 0.28, rho_L: 0.0364, f_cd: 29.1, f_yd: 435},
     expect: {omega_w_req: 0.138511, omega_wd_min: 0.193916}, evidence: model-labelled, independent: true}
  - {inputs: {ductility: limited-ductile, hoops: circular, A_c: 3.71e+06, A_cc: 2979130, eta_k: 0.267, rho_L: 0.0249, f_cd: 32.1, f_yd: 435},
     expect: {omega_w_req: 0.11935, omega_wd_min: 0.16709}, evidence: model-labelled, independent: true}
  - {inputs: {ductility: ductile, hoops: rectangular, A_c: 1.07e+06, A_cc: 896660, eta_k: 0.143, rho_L: 0.0384, f_cd: 20.7, f_yd: 435},
     expect: {omega_w_req: 0.140724, omega_wd_min: 0.140724}, evidence: model-labelled, independent: true}
  - {inputs: {hoops: rectangular, legs: [[200, 0], [200, 0], [200, 60]], s_L: 100, b_core: 1000},
     expect: {rho_w: 0.005}, evidence: model-labelled, independent: true}
