topic: transfer
examples:
  - inputs: {f_ck: 45, tendon_surface: 7-wire-strand, phi_tendon: 12.9, t_0: 3, cement: R, release: sudden, transfer.sigma_pm0: 1230.0, bond: poor, sigma_pd: 1450, sigma_pm_inf: 1000}
    expect: {transfer.l_pt: 1432.65, transfer.l_bpd: 2460.5}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 35, tendon_surface: 7-wire-strand, phi_tendon: 12.9, t_0: 3, cement: R, release: gradual, transfer.sigma_pm0: 1110.0, bond: good, sigma_pd: 1450, sigma_pm_inf: 1000}
    expect: {transfer.l_pt: 856.069, transfer.l_bpd: 1640.86}
    evidence: model-labelled
    independent: true
