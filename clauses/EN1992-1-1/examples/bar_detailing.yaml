topic: bar_detailing
examples:
  - inputs: {n_b: 2, phi: 12, d_g: 10}
    expect: {a_min: 20}
    evidence: model-labelled
  - inputs: {a_clear: 25.7, n_b: 3, phi: 20, d_g: 16}
    expect: {a_min: 34.641, clear_spacing: {status: fail, utilisation: 1.3479}}
    evidence: model-labelled
  - inputs: {a_clear: 43.7, phi: 16, d_g: 20}
    expect: {a_min: 25, clear_spacing: {status: pass, utilisation: 0.572082}}
    evidence: model-labelled
  - inputs: {phi: 17}
    expect: {phi_m_min: 119}
    evidence: model-labelled
  - inputs: {phi: 8, weld_near_bend: clear-of-bend}
    expect: {phi_m_min: 40}
    evidence: model-labelled
  - inputs: {phi: 34, weld_near_bend: at-bend}
    expect: {phi_m_min: 680}
    evidence: model-labelled
  - inputs: {F_bt: 46.9, a_b: 55.6, phi: 8, f_ck: 60}
    expect: {phi_m_concrete: 102.948}
    evidence: model-labelled
  - inputs: {phi_m: 275, phi: 20, F_bt: 70.4, a_b: 92.8, f_ck: 40}
    expect: {phi_m_min: 140, phi_m_concrete: 94.4483, mandrel: {status: pass, utilisation: 0.509091}}
    evidence: model-labelled
  - inputs: {phi_m: 176, bend_exempt: true, phi: 14}
    expect: {phi_m_min: 56, mandrel: {status: pass, utilisation: 0.318182}}
    evidence: model-labelled
  - inputs: {phi_m: 203, phi: 16, F_bt: 152, a_b: 70.6, f_ck: 30}
    expect: {phi_m_min: 64, phi_m_concrete: 345.149, mandrel: {status: fail, utilisation: 1.70024}}
    evidence: model-labelled
  - inputs: {phi: 32}
    expect: {A_sh: not-applicable}
    evidence: model-labelled
  - inputs: {phi: 16}
    expect: {A_sh: not-applicable}
    evidence: model-labelled
  - inputs: {phi: 34, n_1: 2}
    expect: {A_sh: 453.96}
    evidence: model-labelled
  - inputs: {phi: 32}
    expect: {A_sv: not-applicable}
    evidence: model-labelled
  - inputs: {phi: 16}
    expect: {A_sv: not-applicable}
    evidence: model-labelled
  - inputs: {phi: 34, n_2: 4}
    expect: {A_sv: 907.92}
    evidence: model-labelled
  - inputs: {phi: 32}
    expect: {s_added_max: not-applicable}
    evidence: model-labelled
  - inputs: {phi: 16}
    expect: {s_added_max: not-applicable}
    evidence: model-labelled
  - inputs: {phi: 34}
    expect: {s_added_max: 170}
    evidence: model-labelled
  - inputs: {A_ct_ext: 25400}
    expect: {A_surface_across: 254}
    evidence: model-labelled
  - inputs: {A_ct_ext: 25400}
    expect: {A_surface_along: 508}
    evidence: model-labelled
  - inputs: {phi: 32}
    expect: {large_lap: not-applicable}
    evidence: model-labelled
  - inputs: {phi: 16}
    expect: {large_lap: not-applicable}
    evidence: model-labelled
  - inputs: {phi: 40, b: 1360, h: 1330, sigma_sd: 378, f_yk: 450}
    expect: {large_lap: {status: pass, utilisation: 0.75188}}
    evidence: model-labelled
  - inputs: {phi: 34, b: 1260, h: 735, sigma_sd: 357, f_yk: 450}
    expect: {large_lap: {status: fail, utilisation: 1.14042}}
    evidence: model-labelled
  - inputs: {phi: 34, b: 1070, h: 1300, sigma_sd: 337, f_yk: 500}
    expect: {large_lap: {status: pass, utilisation: 0.934579}}
    evidence: model-labelled
  - inputs: {phi_thickest: 32, phi_thinnest: 16}
    expect: {bundle_sizes: {status: fail, utilisation: 1.17647}}
    evidence: model-labelled
  - inputs: {phi_thickest: 25, phi_thinnest: 20}
    expect: {bundle_sizes: {status: pass, utilisation: 0.735294}}
    evidence: model-labelled
  - inputs: {n_b: 4}
    expect: {bundle_count: {status: fail, utilisation: 1.33333}}
    evidence: model-labelled
  - inputs: {}
    expect: {bundle_count: {status: pass, utilisation: 0.333333}}
    evidence: model-labelled
  - inputs: {column_or_lap: true}
    expect: {bundle_count: {status: pass, utilisation: 0.25}}
    evidence: model-labelled
  - inputs: {phi: 16, sigma_sd: 396, bond: good, f_ck: 30}
    expect: {l_stagger: 677.081}
    evidence: model-labelled
  - inputs: {f_ck: 30, rho_dry: 1600, phi: 20, F_bt: 100, a_b: 50}
    expect: {phi_m_min: 210, phi_m_concrete: 397.059}
    evidence: model-labelled
    independent: true
