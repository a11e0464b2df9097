topic: components
examples:
  - {inputs: {E_x: 100, E_y: -60, E_z: 20},
     expect: {E_srss: 118.322}, evidence: model-labelled}
  - {inputs: {E_x: 88.6, E_y: 395, E_z: -270},
     expect: {E_srss: 486.595, E_30: 502.58}, evidence: model-labelled, independent: true}
