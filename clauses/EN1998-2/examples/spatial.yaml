topic: spatial
examples:
  - inputs: {ground_type: A}
    expect: {L_g: 600, L_lim: 400}
    evidence: model-labelled
  - inputs: {ground_type: B}
    expect: {L_g: 500, L_lim: 333.333}
    evidence: model-labelled
  - inputs: {ground_type: C}
    expect: {L_g: 400, L_lim: 266.667}
    evidence: model-labelled
  - inputs: {ground_type: D}
    expect: {L_g: 300, L_lim: 200}
    evidence: model-labelled
  - inputs: {ground_type: E}
    expect: {L_g: 500, L_lim: 333.333}
    evidence: model-labelled
  - inputs: {d_g: 80, L_g: 400, L_i: 150, uniform_ground: true, L_before: 40, L_after: 60, L_continuous: 260}
    expect: {eps_r: 0.000282843, d_ri: 42.4264, L_av: 50, Delta_d_i: 7.07107, d_i: 3.53553, required: false}
    evidence: model-labelled
  - inputs: {d_g: 80, L_g: 400, L_i: 450, uniform_ground: false, L_before: 0, L_after: 60}
    expect: {d_ri: 113.137, Delta_d_i: 16.9706, required: true}
    evidence: model-labelled
  - inputs: {L_g: 400, uniform_ground: true, L_continuous: 270}
    expect: {required: true}
    evidence: model-labelled
  - inputs: {E_inertia: 400 kN, E_set_A: 120 kN, E_set_B: -300 kN}
    expect: {E_spatial: 500 kN}
    evidence: model-labelled
  - inputs: {E_inertia: 120 kNm, E_set_A: -50 kNm, E_set_B: 30 kNm}
    expect: {E_spatial: 130 kNm}
    evidence: model-labelled
  - {inputs: {a_gR: 0.892, importance_class: I, ground_type: B, spectrum_type: 1, L_i: 491, L_before: 71.6, L_after: 24.6, uniform_ground: false},
     expect: {L_lim: 333.333, d_ri: 31.5887, d_i: 1.54727}, evidence: model-labelled, independent: true}
  - {inputs: {uniform_ground: true, L: 280, ground_type: C},
     expect: {covered: to-confirm}, evidence: model-labelled, independent: true}
  - {inputs: {uniform_ground: true, L_continuous: 260, ground_type: C},
     expect: {covered: not-applicable}, evidence: model-labelled, independent: true}
