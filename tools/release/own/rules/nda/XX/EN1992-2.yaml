# An invented annex, with each kind of entry that a user may write.
title: {en: Exampleland, uk: Прикладія}
replaces:
  concrete.alpha_cc: {formula: 0.9, source: NA.2.1, confidence: official}
  concrete.alpha_ct: {recommended: true, source: NA.2.2}
  shear.C_Rd_c:
    formula:
      - when: d > 300[mm]
        then: 0.15 / gamma_c
      - otherwise: recommended
    source: NA.2.3
  shear.v_min:
    formula: kappa * k^(3/2) * sqrt(f_ck / [MPa])
    source: NA.2.3
  shear.cot_theta_max: {unsettled: The annex leaves it to the project}
adds:
  shear.kappa:
    title: {en: Factor of the least shear strength, uk: Коефіцієнт найменшої міцності на зріз}
    clause: 6.2.2(101)
    unit: MPa
    formula: 0.03
