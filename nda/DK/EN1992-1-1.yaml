# DK NA:2024
title: {en: Denmark, uk: Данія}

replaces:
  concrete.gamma_c:
    formula:
      - when: situation in ("persistent", "transient")
        then: 1.45 * gamma_0 * gamma_3
    note: {en: "Reinforced concrete cast in situ, in compression", uk: "Монолітний залізобетон, стиск"}
    source: [KasperLFabricius/Sector/sector/codes.py]
    confidence: one-source
  concrete.gamma_ct:
    formula:
      - when: situation in ("persistent", "transient")
        then: 1.70 * gamma_0 * gamma_3
    source: [KasperLFabricius/Sector/sector/codes.py]
    confidence: one-source
  rebar.gamma_s:
    formula:
      - when: situation in ("persistent", "transient")
        then: 1.20 * concrete.gamma_0 * concrete.gamma_3
    source: [KasperLFabricius/Sector/sector/codes.py]
    confidence: one-source
  concrete.gamma_c_fat:
    formula: 1.1 * 1.45 * gamma_0 * gamma_3
    source: [KasperLFabricius/Sector/docs/qa_v0.92_closure.md@a53aa76b3fb7618c9fa2cf6a7437fac364c762a2]
    confidence: one-source
  rebar.gamma_s_fat:
    formula: 1.1 * 1.20 * concrete.gamma_0 * concrete.gamma_3
    source: [KasperLFabricius/Sector/docs/qa_v0.92_closure.md@a53aa76b3fb7618c9fa2cf6a7437fac364c762a2]
    confidence: one-source
  concrete.alpha_cc:
    recommended: true
    source: [KasperLFabricius/Sector/sector/codes.py]
    confidence: one-source
  plain.alpha_cc_pl:
    unsettled:
      en: Plain concrete seems to have its own partial factor, for which there is no source
      uk: Неармований бетон, імовірно, має власний коефіцієнт надійності, для якого немає джерела
  plain.alpha_ct_pl:
    unsettled:
      en: Plain concrete seems to have its own partial factor, for which there is no source
      uk: Неармований бетон, імовірно, має власний коефіцієнт надійності, для якого немає джерела
  bending.steel_law:
    also_valid: [{require: steel_law != "inclined", clause: 3.2.7(2)}]
    source: [KasperLFabricius/Sector/sector/codes.py]
    confidence: one-source
  shear.C_Rd_c:
    recommended: true
    source:
      - KasperLFabricius/Sector/sector/codes.py
      - ITEC-GPA/Checker/docs/metodi/ca.taglio.md
    confidence: two-sources
  shear.k_1:
    recommended: true
    source:
      - KasperLFabricius/Sector/sector/codes.py
      - ITEC-GPA/Checker/docs/metodi/ca.taglio.md
    confidence: two-sources
  shear.v_min:
    formula: 0.051 / gamma_c * k^(3/2) * sqrt(f_ck_shear / [MPa]) * [MPa]
    source:
      - KasperLFabricius/Sector/sector/codes.py
      - ITEC-GPA/Checker/docs/metodi/ca.taglio.md
    confidence: two-sources
  shear.cot_theta_min:
    formula: tan(alpha / 2)
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source
  shear.cot_theta_max:
    formula:
      - when: curtailed
        then: 2
      - otherwise: recommended
    note: {en: For steel of class B or C, uk: Для арматури класу B або C}
    source:
      - KasperLFabricius/Sector/sector/codes.py
      - ITEC-GPA/Checker/docs/metodi/ca.taglio.md
    confidence: two-sources
  shear.nu_1:
    formula: max(0.7 - f_ck_shear / 200[MPa], 0.45)
    source:
      - KasperLFabricius/Sector/sector/codes.py
      - ITEC-GPA/Checker/docs/metodi/ca.taglio.md
    confidence: two-sources
  torsion.nu_torsion:
    formula:
      - when: not lightweight
        then: 0.7 * (0.7 - f_ck / 200[MPa])
    source: [KasperLFabricius/Sector/sector/codes.py]
    confidence: one-source
  crack.w_max:
    formula:
      - when: not bonded_tendons
        then:
          table:
            by: [cover.exposure]
            rows: {"XC2, XC3, XC4": 0.4, "XD1, XS1, XS2": 0.3, "XD2, XD3, XS3": 0.2}
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.k_3:
    formula: 3.4 * (25[mm] / c)^(2/3)
    note:
      en: The fine crack system; the annex also has a coarse one, which is not computed
      uk: Система дрібних тріщин; додаток має ще систему грубих, яку не обчислено
    source:
      - KasperLFabricius/Sector/sector/serviceability.py
      - ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md
    confidence: two-sources
  detailing.rho_w_min:
    formula: 0.063[MPa] * sqrt(f_ck / [MPa]) / shear.f_ywk
    source: [KasperLFabricius/Sector/sector/detailing.py]
    confidence: one-source

adds:
  concrete.gamma_0:
    title:
      en: Factor gamma_0 of the load combination, from the Danish annex to EN 1990
      uk: Коефіцієнт gamma_0 сполучення навантажень за данським додатком до EN 1990
    clause: 2.4.2.4(1)
    valid: gamma_0 > 0
  concrete.gamma_3:
    title: {en: Factor gamma_3 of the level of inspection, uk: Коефіцієнт gamma_3 рівня контролю}
    clause: 2.4.2.4(1)
    valid: gamma_3 > 0
  shear.curtailed:
    title: {en: The longitudinal reinforcement is curtailed, uk: Поздовжню арматуру обірвано в прольоті}
    clause: 6.2.3(2)
    type: boolean
    default: false
    assumption: {en: The longitudinal bars are not curtailed, uk: Поздовжню арматуру не обірвано}
    source: [ITEC-GPA/Checker/docs/metodi/ca.taglio.md]
    confidence: one-source

examples:
  - {inputs: {gamma_0: 1.1, gamma_3: 0.95},
     expect: {concrete.gamma_c: 1.51525, concrete.gamma_ct: 1.7765, rebar.gamma_s: 1.254,
       concrete.gamma_c_fat: 1.66677, rebar.gamma_s_fat: 1.3794},
     evidence: model-labelled}
  - {inputs: {f_ck: 35, d: 400, gamma_c: 1.45}, expect: {shear.v_min: 0.464117}, evidence: model-labelled}
  - {inputs: {alpha: 60}, expect: {shear.cot_theta_min: 0.57735}, evidence: model-labelled}
  - {inputs: {curtailed: true}, expect: {shear.cot_theta_max: 2}, evidence: model-labelled}
  - {inputs: {f_ck: 30}, expect: {shear.nu_1: 0.55, torsion.nu_torsion: 0.385}, evidence: model-labelled}
  - {inputs: {f_ck: 60}, expect: {shear.nu_1: 0.45}, evidence: model-labelled}
  - {inputs: {exposure: XC3}, expect: {crack.w_max: 0.4}, evidence: model-labelled}
  - {inputs: {exposure: XS2}, expect: {crack.w_max: 0.3}, evidence: model-labelled}
  - {inputs: {exposure: XD2}, expect: {crack.w_max: 0.2}, evidence: model-labelled}
  - {inputs: {c: 50}, expect: {crack.k_3: 2.14187}, evidence: model-labelled}
  - {inputs: {f_ck: 36, f_ywk: 500}, expect: {detailing.rho_w_min: 0.000756}, evidence: model-labelled}
  - {inputs: {steel_law: inclined}, targets: [bending.steel_law], refuse: out-of-range, evidence: model-labelled}
