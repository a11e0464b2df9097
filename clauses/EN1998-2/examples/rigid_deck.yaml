topic: rigid_deck
examples:
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, q: 2, M_deck: 2500, M_piers: 300, K: 60000, K_pier: 25000, e_o: -2, L: 80},
     expect: {spectrum.T: 1.32047, F: 3461.85, F_pier: 1442.44, M_t_transverse: 20771.1, light_piers: {status: pass, utilisation: 0.6}, displacement.d_Ee: 57.6974}, evidence: model-labelled}
  - {inputs: {M: 822, K: 38.53 MN/m, a_g: 1.92, S: 1.5, T_B: 0.06, T_C: 0.4, T_D: 2, q: 1},
     expect: {T_rigid: 0.92, F: 2.58 MN}, evidence: published, tolerance: 0.004,
     source: "Cerema, Ponts en zone sismique (2015), Annex 1, pp. 248-250, as quoted in github.com/ahmedksentini-bit/PSIDA"}
  - {inputs: {direction: transverse, L: 39, B: 10, e_o: 1},
     expect: {rigid: {status: pass, utilisation: 0.975}, symmetric: {status: pass, utilisation: 0.512821}}, evidence: model-labelled}
  - {inputs: {direction: transverse, L: 41, B: 10, Delta_d: 9, d_average: 40},
     expect: {rigid: {status: fail, utilisation: 1.125}}, evidence: model-labelled}
  - {inputs: {direction: longitudinal, M_deck: 2500, M_piers: 300},
     expect: {applicable: to-confirm}, evidence: model-labelled}
  - {inputs: {a_gR: 3.76, importance_class: II, ground_type: A, spectrum_type: 1, M: 2540, K: 224000, q: 3.06, L: 87.3, e_o: 2.51},
     expect: {T_rigid: 0.669072, F: 4664.74, M_t_transverse: 32070.1}, evidence: model-labelled, independent: true}
  - {inputs: {F: 3000, K: 60000, K_pier: 20000, F_torsion: -150},
     expect: {F_pier: 1150}, evidence: model-labelled, independent: true}
