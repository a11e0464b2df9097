topic: flexible_deck
examples:
  - {inputs: {a_g: 2, spectrum_type: 1, ground_type: C, q: 2, e_o: 1, L: 100, nodes: [[400, 120], [900, 310], [400, 150]]},
     expect: {T_flexible: 1.02609, F_total: 2486.73, M_t_flexible: 14920.4}, evidence: model-labelled}
  - {inputs: {a_gR: 2.6, importance_class: III, ground_type: B, spectrum_type: 1, nodes: [{M_i: 875, d_i: 161}, {M_i: 508, d_i: 199}, {M_i: 897, d_i: 123}], q: 2.33},
     expect: {T_flexible: 0.802435, F_total: 5970.67}, evidence: model-labelled, independent: true}
