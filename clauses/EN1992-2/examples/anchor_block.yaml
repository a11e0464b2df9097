topic: anchor_block
examples:
  - inputs: {P_max: 3900, c_prism: 520, c_prism_prime: 440, a_plate: 300, a_plate_prime: 300, f_ck_t: 32, f_yk: 500, A_s_bursting: 1810,
      A_s_spalling: 339}
    expect: {bearing_stress: {status: pass, utilisation: 0.887784}, aspect_ratio: {status: pass, utilisation: 0.869692}, l_prism: 624,
      A_s_bursting_req: 1614.6, A_s_spalling_req: 322.92, zone: {status: to-confirm, utilisation: 0.952566}}
    evidence: model-labelled
  - inputs: {P_max: 3900, f_yk: 500, gamma_P_unfav_local: 1}
    expect: {A_s_bursting_req: 1614.6}
    evidence: model-labelled
  - inputs: {P_max: 3900, f_yk: 500, gamma_P_unfav_local: 1.35}
    expect: {A_s_bursting_req: 1816.42}
    evidence: model-labelled
  - name: tensioning is at t_0 when the case also has a later age
    inputs: {f_ck: 45, cement: R, t_0: 5, t: 36500, P_max: 2000, c_prism: 300, c_prism_prime: 300}
    expect: {bearing_stress: {status: fail, utilisation: 1.14572}}
    evidence: model-labelled
    independent: true
