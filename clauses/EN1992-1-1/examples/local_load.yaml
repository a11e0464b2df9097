topic: local_load
examples:
  - inputs: {f_ck: 40, b_1: 400, d_1: 500, b_2: 900, d_2: 1400, h_spread: 1500, F_Ed: 6000}
    expect: {A_c1: 1012500, F_Rdu: 12000, loaded_area: {status: to-confirm, utilisation: 0.5}}
    evidence: model-labelled
  - inputs: {b_1: 400, d_1: 500, b_2: 900, d_2: 1400, h_spread: 400}
    expect: {A_c1: 648000}
    evidence: model-labelled
  - inputs: {b_1: 400, d_1: 500, b_2: 900, d_2: 700, h_spread: 1500}
    expect: {A_c1: 392000}
    evidence: model-labelled
  - inputs: {b_1: 400, d_1: 500, b_2: 2000, d_2: 2000, h_spread: 1500}
    expect: {A_c1: 1800000}
    evidence: model-labelled
  - inputs: {f_ck: 40, A_c0: 100000, A_c1: 1200000}
    expect: {F_Rdu: 8000}
    evidence: model-labelled
  - inputs: {f_ck: 30, rho_dry: 1600, A_c0: 10000.0, A_c1: 40000.0}
    expect: {F_Rdu: 281.436}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, rho_dry: 1600, A_c0: 10000.0, A_c1: 90000.0}
    expect: {F_Rdu: 370.909}
    evidence: model-labelled
    independent: true
