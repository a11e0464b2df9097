# The decree of 31 July 2012
title: {en: Italy, uk: Італія}

replaces:
  shear.C_Rd_c:
    recommended: true
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source
  shear.k_1:
    recommended: true
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source
  shear.v_min:
    recommended: true
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source
  shear.cot_theta_min:
    recommended: true
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source
  shear.cot_theta_max:
    recommended: true
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source
  shear.nu:
    formula:
      - when: not lightweight
        then:
          - when: f_ck_shear <= 70[MPa]
            then: 0.5
          - otherwise: recommended
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source
  shear.nu_1:
    formula: nu
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source
  stress.k_1:
    recommended: true
    note:
      en: Give 0.8 of it for a plane element cast in situ and thinner than 50 mm
      uk: Для монолітного плоского елемента, тоншого за 50 мм, задайте 0,8 від цього значення
    source: [ITEC-GPA/Checker/docs/metodi/ca.sle-tensioni.md]
    confidence: one-source
  stress.k_2:
    recommended: true
    note:
      en: Give 0.8 of it for a plane element cast in situ and thinner than 50 mm
      uk: Для монолітного плоского елемента, тоншого за 50 мм, задайте 0,8 від цього значення
    source: [ITEC-GPA/Checker/docs/metodi/ca.sle-tensioni.md]
    confidence: one-source
  stress.k_3:
    recommended: true
    source: [ITEC-GPA/Checker/docs/metodi/ca.sle-tensioni.md]
    confidence: one-source
  stress.k_5:
    formula: 0.7
    source: [ITEC-GPA/Checker/docs/metodi/ca.sle-tensioni.md]
    confidence: one-source
  crack.combination:
    formula:
      - when: not bonded_tendons
        then: recommended
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.w_max:
    formula:
      - when: not bonded_tendons
        then:
          - when: conditions == "ordinary"
            then: 0.3
          - otherwise: 0.2
    note: {en: For steel of low sensitivity to corrosion, uk: "Для арматури, малочутливої до корозії"}
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.width_in_combination:
    check:
      - when: not bonded_tendons
        then: w_k_qp <= w_max and w_k_freq <= w_max_frequent
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.k_3:
    recommended: true
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.k_4:
    recommended: true
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source

adds:
  crack.conditions:
    title: {en: Environmental conditions, uk: Умови середовища}
    clause: 7.3.1(5)
    choices: [ordinary, aggressive, very-aggressive]
    formula:
      - when: cover.exposure in ("XD2", "XD3", "XS2", "XS3") or cover.attack in ("XA3", "XF4")
        then: very-aggressive
      - when: cover.exposure in ("XC4", "XD1", "XS1") or cover.attack in ("XA1", "XA2", "XF2", "XF3")
        then: aggressive
      - otherwise: ordinary
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.w_max_frequent:
    title: {en: Crack limit under the frequent combination, uk: Гранична ширина тріщин за частого сполучення}
    clause: 7.3.1(5)
    unit: mm
    table:
      by: [conditions]
      rows: {ordinary: 0.4, aggressive: 0.3, very-aggressive: 0.2}
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source

examples:
  - {inputs: {f_ck: 70}, expect: {shear.nu: 0.5}, evidence: model-labelled}
  - {inputs: {f_ck: 80}, expect: {shear.nu: 0.408}, evidence: model-labelled}
  - {inputs: {f_ck: 30}, expect: {shear.nu_1: 0.5}, evidence: model-labelled}
  - {expect: {stress.k_5: 0.7}, evidence: model-labelled}
  - {inputs: {exposure: XC1}, expect: {crack.w_max: 0.3}, evidence: model-labelled}
  - {inputs: {exposure: XC4}, expect: {crack.w_max: 0.2, crack.w_max_frequent: 0.3}, evidence: model-labelled}
  - {inputs: {exposure: XC1, w_k_qp: 0.2, w_k_freq: 0.44},
     expect: {crack.width_in_combination: {status: fail, utilisation: 1.1}},
     evidence: model-labelled}
  - {inputs: {exposure: XC1, attack: XF4}, expect: {crack.w_max_frequent: 0.2}, evidence: model-labelled}
