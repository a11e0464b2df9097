topic: water
examples:
  - inputs: {pier_shape: circular, R: 1.5, m_pier: 12, A_void: 2}
    expect: {m_a: 7.06858, m_eff: 21.0686}
    evidence: model-labelled
  - inputs: {pier_shape: elliptical, a_x: 1.5, a_y: 2.5, theta: 30, rho_water: 1025, m_pier: 20}
    expect: {m_a: 16.9057, m_eff: 36.9057}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 0.1}
    expect: {k: 2.23, m_a: 0.0700575}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 0.15}
    expect: {k: 2.105, m_a: 0.148794}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 0.35}
    expect: {k: 1.84, m_a: 0.708115}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 0.75}
    expect: {k: 1.605, m_a: 2.83627}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 1.5}
    expect: {k: 1.435, m_a: 10.1434}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 3.5}
    expect: {k: 1.285, m_a: 49.4526}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 9.8}
    expect: {k: 1.1428, m_a: 344.804}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 10.4}
    expect: {k: 1.13462, m_a: 385.536}
    evidence: model-labelled
  - inputs: {pier_shape: rectangular, a_x: 1, a_y: 40}
    expect: {k: 1.035, m_a: 5202.48}
    evidence: model-labelled
  - inputs: {a_x: 1, a_y: 0.097}
    targets: [k]
    refuse: out-of-range
    evidence: model-labelled
  - {inputs: {pier_shape: elliptical, a_x: 0.88, a_y: 1.32, theta: 77.8, rho_water: 1000},
     expect: {m_a: 2.56866}, evidence: model-labelled, independent: true}
  - {inputs: {pier_shape: rectangular, a_x: 2.17, a_y: 1.42, rho_water: 1000},
     expect: {m_a: 10.3974}, evidence: model-labelled, independent: true}
