topic: anchorage
examples:
  - name: a given f_ctd needs no strength class
    inputs: {f_ctd: 1.5, phi: 20, bond: good}
    expect: {f_bd: 3.375}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 70, phi: 40, bond: good, sigma_sd: 185.0, c_d: 28.6, bar_end: straight, bar_force: tension, rho_1: 44.0}
    expect: {anchorage.l_bd: 439.777, lap.l_0: 600, bar_detailing.phi_m_min: 280}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, phi: 10, bond: good, sigma_sd: 286.0, bar_force: compression, rho_1: 95.2}
    expect: {anchorage.l_bd: 235.097, lap.l_0: 352.646, bar_detailing.phi_m_min: 40}
    evidence: model-labelled
    independent: true
