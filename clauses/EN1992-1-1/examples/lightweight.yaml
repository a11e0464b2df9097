topic: lightweight

examples:
  - inputs: {f_ck: 12, lightweight: true, rho_dry: 1000, sanded: true}
    expect: {concrete.f_cm: 17, concrete.f_ctm: 1.05783, concrete.E_cm: 5596.11, concrete.eps_c1: 0.00334161, concrete.eps_cu1: 0.00334161, concrete.eps_cu2: 0.00235455, concrete.eps_cu3: 0.00235455, concrete.f_cd: 6.8, concrete.f_ctd: 0.419605, eta_2_lw: 1.3, eta_3_lw: 1.5}
    evidence: model-labelled
  - inputs: {f_ck: 14, lightweight: true, rho_dry: 810, sanded: false}
    expect: {concrete.f_cm: 19.5, concrete.f_ctm: 1.08202, concrete.E_cm: 3778.11, concrete.eps_c1: 0.00516132, concrete.eps_cu1: 0.00516132, concrete.eps_cu2: 0.00217318, concrete.eps_cu3: 0.00217318, concrete.f_cd: 7.93333, concrete.f_ctd: 0.429201, eta_2_lw: 1.3, eta_3_lw: 1.5}
    evidence: model-labelled
  - inputs: {f_ck: 16, lightweight: true, rho_dry: 1400, sanded: true}
    expect: {concrete.f_cm: 22, concrete.f_ctm: 1.48927, concrete.E_cm: 11585, concrete.eps_c1: 0.0020889, concrete.eps_cu1: 0.0020889, concrete.eps_cu2: 0.00273636, concrete.eps_cu3: 0.00273636, concrete.f_cd: 9.06667, concrete.f_ctd: 0.590744, eta_2_lw: 1.3, eta_3_lw: 1.5}
    evidence: model-labelled
  - inputs: {f_ck: 19.5, lightweight: true, rho_dry: 1400, sanded: true}
    expect: {concrete.f_cm: 27.25, concrete.f_ctm: 1.69922, concrete.E_cm: 12067.9, concrete.eps_c1: 0.00248385, concrete.eps_cu1: 0.00248385, concrete.eps_cu2: 0.00273636, concrete.eps_cu3: 0.00273636, concrete.f_cd: 11.05, concrete.f_ctd: 0.674025, eta_2_lw: 1.3, eta_3_lw: 1.5}
    evidence: model-labelled
  - inputs: {f_ck: 20, lightweight: true, rho_dry: 1600, sanded: false}
    expect: {concrete.f_cm: 28, concrete.f_ctm: 1.84871, concrete.E_cm: 15847.6, concrete.eps_c1: 0.00176682, concrete.eps_cu1: 0.00176682, concrete.eps_cu2: 0.00292727, concrete.eps_cu3: 0.00292727, concrete.f_cd: 11.3333, concrete.f_ctd: 0.733323, eta_2_lw: 1, eta_3_lw: 1.2}
    evidence: model-labelled
  - inputs: {f_ck: 21, lightweight: true, rho_dry: 1600, sanded: true}
    expect: {concrete.f_cm: 29, concrete.f_ctm: 1.90984, concrete.E_cm: 16015.4, concrete.eps_c1: 0.00199184, concrete.eps_cu1: 0.00199184, concrete.eps_cu2: 0.00292727, concrete.eps_cu3: 0.00292727, concrete.f_cd: 11.9, concrete.f_ctd: 0.757568, eta_2_lw: 1, eta_3_lw: 1.2}
    evidence: model-labelled
  - inputs: {f_ck: 50, lightweight: true, rho_dry: 1800, sanded: true}
    expect: {concrete.f_cm: 58, concrete.f_ctm: 3.62745, concrete.E_cm: 24954.6, concrete.eps_c1: 0.00255664, concrete.eps_cu1: 0.00255664, concrete.eps_cu2: 0.00311818, concrete.eps_cu3: 0.00311818, concrete.f_cd: 28.3333, concrete.f_ctd: 1.43889, eta_2_lw: 1, eta_3_lw: 1.2}
    evidence: model-labelled
  - inputs: {f_ck: 52, lightweight: true, rho_dry: 2000, sanded: false}
    expect: {concrete.f_cm: 60, concrete.f_ctm: 3.90031, concrete.E_cm: 31123.1, concrete.eps_c1: 0.00192783, concrete.eps_cu1: 0.00192783, concrete.eps_cu2: 0.00314817, concrete.eps_cu3: 0.00314817, concrete.f_cd: 29.4667, concrete.f_ctd: 1.54712, eta_2_lw: 1, eta_3_lw: 1.2}
    evidence: model-labelled
  - inputs: {f_ck: 70, lightweight: true, rho_dry: 2200, sanded: true}
    expect: {concrete.f_cm: 78, concrete.f_ctm: 4.61047, concrete.E_cm: 40742.8, concrete.eps_c1: 0.00210589, concrete.eps_cu1: 0.00210589, concrete.eps_cu2: 0.002656, concrete.eps_cu3: 0.002656, concrete.f_cd: 39.6667, concrete.f_ctd: 1.82882, eta_2_lw: 1, eta_3_lw: 1.2}
    evidence: model-labelled
  - inputs: {f_ck: 80, lightweight: true, rho_dry: 1400, sanded: true}
    expect: {concrete.f_cm: 88, concrete.f_ctm: 3.78295, concrete.E_cm: 17107.2, concrete.eps_c1: 0.00565845, concrete.eps_cu1: 0.00565845, concrete.eps_cu2: 0.00251558, concrete.eps_cu3: 0.0021625, concrete.f_cd: 45.3333, concrete.f_ctd: 1.50057, eta_2_lw: 1, eta_3_lw: 1.2}
    evidence: model-labelled
  - {inputs: {density_class: D1.0}, expect: {rho_dry: 1000, rho_plain: 1050, rho_reinforced: 1150}, evidence: model-labelled}
  - {inputs: {density_class: D1.2}, expect: {rho_dry: 1200, rho_plain: 1250, rho_reinforced: 1350}, evidence: model-labelled}
  - {inputs: {density_class: D1.4}, expect: {rho_dry: 1400, rho_plain: 1450, rho_reinforced: 1550}, evidence: model-labelled}
  - {inputs: {density_class: D1.6}, expect: {rho_dry: 1600, rho_plain: 1650, rho_reinforced: 1750}, evidence: model-labelled}
  - {inputs: {density_class: D1.8}, expect: {rho_dry: 1800, rho_plain: 1850, rho_reinforced: 1950}, evidence: model-labelled}
  - {inputs: {density_class: D2.0}, expect: {rho_dry: 2000, rho_plain: 2050, rho_reinforced: 2150}, evidence: model-labelled}
  - {inputs: {rho_dry: 800}, targets: [eta_E], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {rho_dry: 2210}, targets: [rho_dry], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 81}, targets: [f_lck], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_ck: 11.8, C_min: 10}, targets: [f_lck], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eta_1_lw: 1}, expect: {eta_1_lw: 1}, evidence: model-labelled}
  - {inputs: {eta_1_lw: 1.01}, targets: [eta_1_lw], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {eta_E: 1}, expect: {eta_E: 1}, evidence: model-labelled}
  - {inputs: {eta_E: 1.01}, targets: [eta_E], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {alpha_lcc: 1}, expect: {alpha_lcc: 1}, evidence: model-labelled}
  - {inputs: {alpha_lcc: 1.01}, targets: [alpha_lcc], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {alpha_lct: 1}, expect: {alpha_lct: 1}, evidence: model-labelled}
  - {inputs: {alpha_lct: 1.01}, targets: [alpha_lct], refuse: out-of-range, evidence: model-labelled}
  - name: a density makes the concrete lightweight
    inputs: {f_ck: 30, rho_dry: 1600}
    expect: {concrete.f_cd: 17, concrete.f_ctm: 2.4225}
    evidence: model-labelled
    independent: true
  - name: so does a density class
    inputs: {f_ck: 30, density_class: D1.6}
    expect: {concrete.f_ctm: 2.4225}
    evidence: model-labelled
    independent: true
