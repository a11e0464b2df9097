topic: concrete
examples:
  - {inputs: {f_ck: 20}, expect: {f_cd: 13.3333}, evidence: model-labelled}
  - {inputs: {f_ck: 19.5}, targets: [f_cd], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 60}, expect: {f_cd: 40}, evidence: model-labelled}
  - {inputs: {f_ck: 61}, targets: [f_cd], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: C20/25, b_w: 300, d: 400}, expect: {shear.V_Ed_max: 441.6}, evidence: model-labelled}
  - inputs: {f_ck: 30}
    expect: {lightweight.f_lcd: 20}
    evidence: model-labelled
    independent: true
