topic: stud
examples:
  - inputs: {d: 22, h_sc: 200, f_u: 450, f_ck: 35}
    expect: {P_Rd: 0.1095 MN}
    tolerance: 0.001
    evidence: published
    source: JRC, EUR 25193 EN, as quoted in github.com/ahmedksentini-bit/PSIDA, docs/validation/jrc_eur25193.md
  - inputs: {d: 22, h_sc: 200, f_u: 550, f_ck: 35}
    expect: {P_Rd: 121.642, P_Rd_1: 121.642, P_Rd_2: 122.631}
    evidence: model-labelled
  - inputs: {d: 22, h_sc: 200, f_u: 450, f_ck: 25}
    expect: {P_Rd: 99.6074}
    evidence: model-labelled
  - inputs: {d: 20, h_sc: 78}
    expect: {alpha: 0.98}
    evidence: model-labelled
  - inputs: {d: 20, h_sc: 82}
    expect: {alpha: 1}
    evidence: model-labelled
  - inputs: {d: 25, h_sc: 75, f_u: 450, f_ck: 35}
    expect: {P_Rd: 126.685}
    evidence: model-labelled
  - inputs: {d: 25, h_sc: 74, f_u: 450, f_ck: 35}
    targets: [P_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {d: 25.5, h_sc: 200, f_u: 450, f_ck: 35}
    targets: [P_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {d: 16, h_sc: 200, f_u: 450, f_ck: 35}
    expect: {P_Rd: 57.9058}
    evidence: model-labelled
  - inputs: {d: 15.5, h_sc: 200, f_u: 450, f_ck: 35}
    targets: [P_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {d: 22, h_sc: 200, f_u: 450, f_ck: 35, rho_dry: 1750, lightweight: true}
    expect: {P_Rd: 97.5471}
    evidence: model-labelled
  - inputs: {d: 22, h_sc: 200, f_u: 450, f_ck: 35, rho_dry: 1740, lightweight: true}
    targets: [P_Rd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {d: 25, h_sc: 128, f_u: 419, f_ck: 35}
    expect: {stud.P_Rd: 131.633}
    evidence: model-labelled
    independent: true
  - inputs: {d: 25, h_sc: 78.4, f_u: 550, f_ck: 50}
    expect: {stud.P_Rd: 157.08}
    evidence: model-labelled
    independent: true
