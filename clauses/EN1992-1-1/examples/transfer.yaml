topic: transfer
examples:
  - inputs: {release: sudden, tendon_surface: 7-wire-strand, phi_tendon: 15.2, sigma_pm0: 1260, bond: good, f_ctm_t: 3.04}
    expect: {alpha_2: 0.19, f_bpt: 4.53973, l_pt: 1001.95, l_pt1: 801.562}
    evidence: model-labelled
  - inputs: {release: sudden, tendon_surface: 7-wire-strand, phi_tendon: 15.2, sigma_pm0: 1260, bond: good, f_ctm_t: 3.04, d: 612}
    expect: {alpha_2: 0.19, f_bpt: 4.53973, l_pt: 1001.95, l_disp: 1174.08}
    evidence: model-labelled
  - inputs: {tendon_surface: 3-wire-strand}
    targets: [f_bpd]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {sigma_ct_Ed: 3.21, f_ck: 40, l_available: 2450, release: gradual, tendon_surface: indented-wire, phi_tendon: 12.5, sigma_pm0: 1210,
      bond: poor, f_ctm_t: 2.43, sigma_pd: 1330, sigma_pm_inf: 1060}
    expect: {alpha_2: 0.25, f_bpt: 2.14326, l_pt: 1764.25, l_pt2: 2117.1, f_bpd: 1.6047, l_bpd: 2642.9, anchored: {status: fail, utilisation: 1.07874}}
    evidence: model-labelled
  - inputs: {sigma_ct_Ed: 2.25, f_ck: 70}
    expect: {anchored: not-applicable}
    evidence: model-labelled
  - inputs: {sigma_ct_Ed: 3.03, f_ck: 50, l_available: 2190, release: sudden, tendon_surface: 7-wire-strand, phi_tendon: 15.2, sigma_pm0: 1260,
      bond: good, f_ctm_t: 3.04, sigma_pd: 1360, sigma_pm_inf: 964}
    expect: {alpha_2: 0.19, f_bpt: 4.53973, l_pt: 1001.95, l_pt2: 1202.34, f_bpd: 2.28011, l_bpd: 1703.92,
      anchored: {status: pass, utilisation: 0.778045}}
    evidence: model-labelled
  - name: release is at t_0 when the case also has a later age
    inputs: {f_ck: 45, cement: R, t_0: 5, t: 36500}
    expect: {f_ctd_t: 1.34767}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, rho_dry: 1600, t: 28, cement: N}
    expect: {f_ctd_t: 0.960925}
    evidence: model-labelled
    independent: true
