topic: mechanism
examples:
  - inputs: {M_o: 13500, M_G_h: -1500, A_G: 200 kN, Delta_A_C: 900 kN}
    expect: {Delta_M_h: 15000, A_C: 1100 kN}
    evidence: model-labelled
  - inputs: {hinged_piers: [[1000, 8000, 12000], [-600, -7000, 9800]], A_E: 400 kN, A_G: 50 kN}
    expect: {capacity_ratio: 1.4625, A_C: 635 kN}
    evidence: model-labelled
  - {inputs: {M_o: 13400, M_E_i: 7130, V_E_i: 882},
     expect: {V_C_i: 1657.62}, evidence: model-labelled, independent: true}
