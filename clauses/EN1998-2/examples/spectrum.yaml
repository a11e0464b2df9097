topic: spectrum
examples:
  - {inputs: {a_gR: 2, importance_class: I},
     expect: {a_g: 1.7}, evidence: model-labelled}
  - {inputs: {a_gR: 2, importance_class: II},
     expect: {a_g: 2}, evidence: model-labelled}
  - {inputs: {a_gR: 2, importance_class: III},
     expect: {a_g: 2.6}, evidence: model-labelled}
  - {inputs: {},
     expect: {T_NCR: 475}, evidence: model-labelled}
  - {inputs: {a_g: 2, spectrum_type: 1, T: 0.1},
     expect: {S_vd: 4.5}, evidence: model-labelled}
  - {inputs: {a_gR: 1.84, importance_class: I, ground_type: D, spectrum_type: 1, T: 0.0145, xi: 0.319, q: 1.54},
     expect: {S_e: 2.1688, S_d: 1.55405, S_De: 0.0115504, d_g: 84.456, S_ve: 1.67293, S_vd: 1.68677}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 1.08, importance_class: II, ground_type: A, spectrum_type: 1, T: 0.0181, xi: 0.332, q: 2.58},
     expect: {S_e: 1.12887, S_d: 0.759399, S_De: 0.00936788, d_g: 21.6, S_ve: 1.20071, S_vd: 1.29308}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 2.67, importance_class: I, ground_type: E, spectrum_type: 2, T: 0.00992, xi: 0.108, q: 1.36},
     expect: {S_e: 4.34363, S_d: 3.26483, S_De: 0.0108272, d_g: 27.234, S_ve: 1.30224, S_vd: 1.05232}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 1.18, importance_class: II, ground_type: E, spectrum_type: 1, T: 0.0206, xi: 0.196, q: 1.16},
     expect: {S_e: 1.78675, S_d: 1.43904, S_De: 0.0192061, d_g: 41.3, S_ve: 1.46136, S_vd: 1.51016}, evidence: model-labelled, independent: true}
  - {inputs: {a_gR: 3.07, importance_class: I, ground_type: B, spectrum_type: 1, T: 4.4, xi: 0.0765},
     expect: {S_De: 176.309}, evidence: model-labelled, independent: true}
