title: {en: Corbels, uk: Короткі консолі}
uses: [rebar]
reading: unseen

rules:
  a_c:
    title: {en: Distance from the load to the face of the column, uk: Відстань від навантаження до грані колони}
    clause: J.3(1)
    unit: mm
    valid: a_c > 0

  h_c:
    title: {en: Depth of the corbel at the column, uk: Висота консолі біля колони}
    clause: J.3(2)
    unit: mm
    valid: h_c > 0

  F_Ed:
    title: {en: Vertical load on the corbel, uk: Вертикальне навантаження на консоль}
    clause: J.3(3)
    unit: kN
    valid: F_Ed >= 0

  tan_theta:
    title: {en: Slope of the strut, uk: Тангенс кута нахилу стиснутої смуги}
    clause: J.3(1)
    valid: tan_theta > 0
    latex: \tan\theta

  slope:
    title: {en: Slope of the strut of a corbel, uk: Нахил стиснутої смуги консолі}
    clause: J.3(1)
    check: 1 <= tan_theta <= 2.5

  A_s_main:
    title: {en: Main tension reinforcement, uk: Основна розтягнута арматура}
    clause: J.3(2)
    unit: mm2
    valid: A_s_main > 0

  k_1_corbel:
    title: {en: Factor for the horizontal links of a short corbel, uk: Коефіцієнт для горизонтальних хомутів короткої консолі}
    clause: J.3(2)
    national: true
    valid: k_1_corbel >= 0
    formula: 0.25

  k_2_corbel:
    title: {en: Factor for the vertical links of a longer corbel, uk: Коефіцієнт для вертикальних хомутів довшої консолі}
    clause: J.3(3)
    national: true
    valid: k_2_corbel >= 0
    formula: 0.5

  A_s_lnk_req:
    title: {en: "Closed links needed: horizontal up to a_c = 0.5 h_c, vertical beyond", uk: "Потрібні замкнені хомути: горизонтальні до a_c = 0,5 h_c, далі вертикальні"}
    clause: J.3
    unit: mm2
    formula:
      - when: a_c <= 0.5 * h_c
        then: k_1_corbel * A_s_main
        clause: J.3(2)
      - when: F_Ed > shear.V_Rd_c
        then: k_2_corbel * F_Ed / f_yd
        clause: J.3(3)
      - otherwise: 0

  A_s_lnk:
    title: {en: Area of the closed links, uk: Площа замкнених хомутів}
    clause: J.3(2)
    unit: mm2
    valid: A_s_lnk >= 0

  links:
    title: {en: Links of a corbel, uk: Хомути консолі}
    clause: J.3
    check: A_s_lnk_req <= A_s_lnk
