topic: capacity
examples:
  - {inputs: {G_k: 1000, P_k: -300, A_Ed: 2500, Q_1k: 600, Q_2: 50, traffic: severe-road},
     expect: {E_d: 3370}, evidence: model-labelled}
  - {inputs: {G_k: 1000, P_k: 0, A_Ed: -2500, Q_2: 50, traffic: normal},
     expect: {E_d: -1450}, evidence: model-labelled}
  - {inputs: {q: 3, V_Ed: 1100, V_G: 100, M_Ed: -9000, M_G: -500, N_Ed: 8000, d_Ed: 150},
     expect: {V_q: 3100, M_q: 26000, Delta_M: 2400, M_Ed_total: 11400}, evidence: model-labelled}
  - {inputs: {q: 3, N_Ed: -500, d_Ed: 150},
     expect: {Delta_M: 0}, evidence: model-labelled}
  - {inputs: {F: 3000, K: 60000, K_pier: 20000, L_s: 8, V_G: 100, M_G: 500},
     expect: {actions.V_Ed: 1100, actions.M_Ed: 8500}, evidence: model-labelled}
  - {inputs: {F: 3000, K: 60000, K_pier: 20000, L_s: 8, V_G: -100, M_G: -500},
     expect: {actions.V_Ed: -1100, actions.M_Ed: -8500}, evidence: model-labelled}
  - {inputs: {},
     expect: {actions.situation: seismic}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, eta_k: 0.35, M_Rd: 10000, L_s: 8, V_q: 3000, x_C: 4, ductility: ductile, M_q: 20000, Delta_M: 500},
     expect: {M_o: 15187.5, V_C: 1898.44, M_C: 7593.75, V_foundation: 1898.44, M_foundation: 15187.5}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, eta_k: 0.095},
     expect: {gamma_o_section: 1.35}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, eta_k: 0.108},
     expect: {gamma_o_section: 1.3501728}, tolerance: 0.000001, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, confined: false, M_Rd: 10000, L_s: 8, V_q: 1500, x_C: 1},
     expect: {M_o: 13500, V_C: 1500, M_C: 10000}, evidence: model-labelled}
  - {inputs: {pier_type: steel-vertical, M_Rd: 10000},
     expect: {M_o: 12500}, evidence: model-labelled}
  - {inputs: {gamma_o: 1},
     expect: {gamma_o: 1}, evidence: model-labelled}
  - {inputs: {gamma_o: 0.97}, targets: [gamma_o], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {R_df: 200, K_elastomer: 8000, d_Ed: 100},
     expect: {V_C_sliding: 260, V_C_elastomer: 1040}, evidence: model-labelled}
  - {inputs: {ductility: limited-ductile, V_q: 900, M_q: 7000, Delta_M: 300},
     expect: {V_foundation: 900, M_foundation: 7300}, evidence: model-labelled}
  - {inputs: {yielded_width: 1, B: 12, overhang: 2.5},
     expect: {deck_elastic: {status: pass, utilisation: 0.833333}}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, shape: rectangle, b: 1000, h: 1000, f_ck: 30, f_yk: 500, N_Ed: 2000, bars: [[4000, 900]]},
     expect: {M_Rd: 2142.63, M_o: 2892.54}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-vertical, shape: rectangle, b: 1000, h: 1000, f_ck: 30, f_yk: 500, N_Ed: 2000, bars: [[4000, 900]], situation: accidental},
     expect: {M_Rd: 2413.11, M_o: 2892.54}, evidence: model-labelled}
  - {inputs: {pier_type: concrete-inclined, confined: true, eta_k: 0.00668, M_Rd: 26400, L_s: 12.8, q: 3.48, V_Ed: -603},
     expect: {M_o: 35640, V_C: 2098.44, pier.gamma_Bd: 1.25}, evidence: model-labelled, independent: true}
  - {inputs: {q: 2.43, d_Ed_ends: 200, N_Ed: 2250, r: 1030, r_s: 950},
     expect: {Delta_M: 771.75, pier.d_e: 1634.79}, evidence: model-labelled, independent: true}
  - {inputs: {pier_type: concrete-vertical, eta_k: 0.05, M_Rd: 3000, shape: rectangle, b: 1000, h: 1000, bars: [[4000, 900]]},
     expect: {M_o: 4050, confinement.rho_L: 0.004}, evidence: model-labelled, independent: true}
