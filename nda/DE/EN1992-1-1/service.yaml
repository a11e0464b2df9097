title: {en: Germany, uk: Німеччина}

replaces:
  stress.k_5:
    formula: 0.65
    note: {en: Under the quasi-permanent combination, uk: За квазіпостійного сполучення}
    source: [ITEC-GPA/Checker/docs/metodi/ca.sle-tensioni.md]
    confidence: one-source
  crack.w_max:
    formula:
      - when: not bonded_tendons
        then: recommended
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.combination:
    formula:
      - when: not bonded_tendons
        then: recommended
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.k:
    table:
      by: {key: h_k, unit: mm, between: linear, below: hold, above: hold}
      rows: {300: 0.8, 800: 0.5}
    note:
      en: For self-equilibrating stresses; give k where the restraint is external
      uk: Для самоврівноважених напружень; за зовнішнього обмеження задайте k
    source: [Pavlishenku/keta/src/keta/ec2_design.h]
    confidence: one-source
  crack.f_ct_min:
    formula: max(f_ct_eff, 3[MPa])
    source: [jsb2505/section_design_checks/section_design_checks/reinforced_concrete/ndp/ndp.py]
    confidence: one-source
  crack.h_c_ef:
    formula:
      - when: wholly_in_tension
        then: h_c_ef_face
      - when: x >= h
        then: recommended
      - when: (h - x) / 3 >= c + 20[mm]
        then: min(h_c_ef_face, (h - x) / 3)
      - otherwise: h_c_ef_face
    source: [ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md]
    confidence: one-source
  crack.k_3:
    formula: 0
    source:
      - jsb2505/section_design_checks/section_design_checks/reinforced_concrete/ndp/ndp.py
      - Pavlishenku/keta/src/keta/ec2_design.h
    confidence: two-sources
  crack.k_4:
    formula: 1 / 3.6
    source:
      - jsb2505/section_design_checks/section_design_checks/reinforced_concrete/ndp/ndp.py
      - Pavlishenku/keta/src/keta/ec2_design.h
    confidence: two-sources
  crack.s_r_max_close:
    formula: min(k_3 * c + k_4 * phi / rho_p_eff, sigma_s * phi / (3.6 * f_ct_eff))
    source:
      - jsb2505/section_design_checks/section_design_checks/reinforced_concrete/ndp/ndp.py
      - Pavlishenku/keta/src/keta/ec2_design.h
      - ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md
    confidence: two-sources
  detailing.rho_w_min:
    formula: 0.16 * f_ctm / shear.f_ywk
    source: [jsb2505/section_design_checks/section_design_checks/reinforced_concrete/ndp/ndp.py]
    confidence: one-source
  detailing.s_l_max:
    formula:
      - when: abs(V_Ed) <= 0.3 * shear.V_Rd_max
        then:
          - when: f_ck <= 50[MPa]
            then: min(0.7 * h, 300[mm])
          - otherwise: min(0.7 * h, 200[mm])
      - when: abs(V_Ed) <= 0.6 * shear.V_Rd_max
        then:
          - when: f_ck <= 50[MPa]
            then: min(0.5 * h, 300[mm])
          - otherwise: min(0.5 * h, 200[mm])
      - otherwise: min(0.25 * h, 200[mm])
    source: [jsb2505/section_design_checks/section_design_checks/reinforced_concrete/ndp/ndp.py]
    confidence: one-source
  detailing.s_t_max:
    formula:
      - when: abs(V_Ed) <= 0.3 * shear.V_Rd_max
        then:
          - when: f_ck <= 50[MPa]
            then: min(h, 800[mm])
          - otherwise: min(h, 600[mm])
      - when: f_ck <= 50[MPa]
        then: min(h, 600[mm])
      - otherwise: min(h, 400[mm])
    source: [jsb2505/section_design_checks/section_design_checks/reinforced_concrete/ndp/ndp.py]
    confidence: one-source

adds:
  crack.h_c_ef_face:
    title:
      en: Depth of the effective zone, by the depth of the member
      uk: Висота ефективної зони залежно від висоти елемента
    clause: 7.3.2(3)
    unit: mm
    formula: min(min(max(2 + 0.1 * h / (h - d), 2.5), 5) * (h - d), h / 2)
    source:
      - ITEC-GPA/Checker/docs/metodi/ca.fessurazione.md
      - jsb2505/section_design_checks/section_design_checks/reinforced_concrete/ndp/ndp.py
    confidence: two-sources

examples:
  - {expect: {stress.k_5: 0.65, crack.k_3: 0, crack.k_4: 0.277778}, evidence: model-labelled}
  - {inputs: {h_k: 550}, expect: {crack.k: 0.65}, evidence: model-labelled}
  - {inputs: {f_ct_eff: 2.6}, expect: {crack.f_ct_min: 3}, evidence: model-labelled}
  - {inputs: {f_ct_eff: 3.2}, expect: {crack.f_ct_min: 3.2}, evidence: model-labelled}
  - {inputs: {loading: tension, h: 1000, d: 950}, expect: {crack.h_c_ef: 200}, evidence: model-labelled}
  - {inputs: {h: 600, d: 550, x: 150, c: 40}, expect: {crack.h_c_ef: 150}, evidence: model-labelled}
  - {inputs: {h: 200, d: 160, x: 50, c: 35}, expect: {crack.h_c_ef: 100}, evidence: model-labelled}
  - {inputs: {h: 2000, d: 1950}, expect: {crack.h_c_ef_face: 250}, evidence: model-labelled}
  - {inputs: {c: 40, phi: 20, rho_p_eff: 0.03, sigma_s: 200, f_ct_eff: 3},
     expect: {crack.s_r_max_close: 185.185},
     evidence: model-labelled}
  - {inputs: {c: 40, phi: 20, rho_p_eff: 0.005, sigma_s: 200, f_ct_eff: 3},
     expect: {crack.s_r_max_close: 370.37},
     evidence: model-labelled}
  - {inputs: {f_ck: 35, f_ywk: 500}, expect: {detailing.rho_w_min: 0.00102719}, evidence: model-labelled}
  - {inputs: {V_Rd_max: 1000, V_Ed: 290, f_ck: 35, h: 400}, expect: {detailing.s_l_max: 280}, evidence: model-labelled}
  - {inputs: {V_Rd_max: 1000, V_Ed: 310, f_ck: 35, h: 400}, expect: {detailing.s_l_max: 200}, evidence: model-labelled}
  - {inputs: {V_Rd_max: 1000, V_Ed: 590, f_ck: 60, h: 900},
     expect: {detailing.s_l_max: 200, detailing.s_t_max: 400},
     evidence: model-labelled}
  - {inputs: {V_Rd_max: 1000, V_Ed: 610, h: 400}, expect: {detailing.s_l_max: 100}, evidence: model-labelled}
  - {inputs: {V_Rd_max: 1000, V_Ed: 290, f_ck: 35, h: 900}, expect: {detailing.s_t_max: 800}, evidence: model-labelled}
  - {inputs: {V_Rd_max: 1000, V_Ed: 310, f_ck: 35, h: 900}, expect: {detailing.s_t_max: 600}, evidence: model-labelled}
