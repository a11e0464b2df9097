topic: hazard
examples:
  - inputs: {p: 0.1, t_L: 50}
    expect: {T_R: 475}
    tolerance: 0.001
    evidence: published
    source: "EN 1998-2, A.1(2)"
  - inputs: {T_R: 475, t_L: 100}
    expect: {p_L: 0.19}
    tolerance: 0.001
    evidence: published
    source: "EN 1998-2, A.1(2)"
  - inputs: {p: 0.04, t_c: 5, a_gR: 2.4, k: 0.35}
    expect: {T_Rc: 125, a_gc: 1.50414, construction_risk: {status: pass, utilisation: 0.8}}
    evidence: model-labelled
  - inputs: {p: 0.05, t_c: 5.2}
    expect: {T_Rc: 101.879}
    evidence: model-labelled
  - inputs: {p: 0.97, t_L: 1}
    expect: {T_R: 1.03093}
    evidence: model-labelled
  - inputs: {p: 1, t_L: 50}
    targets: [T_R]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {T_R: 0.97, t_L: 50}
    targets: [p_L]
    refuse: out-of-range
    evidence: model-labelled
  - {inputs: {p: 0.0476, t_L: 103, t_c: 1.42, k: 0.3, a_gR: 3.6},
     expect: {T_R: 2112.45, T_Rc: 29.8319, a_gc: 1.56927}, evidence: model-labelled, independent: true}
