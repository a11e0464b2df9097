title: {en: Studs that split the slab through its thickness, uk: "Упори, що розколюють плиту по товщині"}
uses: [stud]
reading: legible

rules:
  a:
    title: {en: Spacing of the lying studs, uk: Крок горизонтальних упорів}
    clause: C.1(1)
    unit: mm
    default: connection.s_L
    valid: a > 0

  s:
    title: {en: Spacing of the stirrups, uk: Крок хомутів}
    clause: C.1(1)
    unit: mm
    valid: s > 0

  phi_s:
    title: {en: Diameter of the stirrups, uk: Діаметр хомутів}
    clause: C.1(1)
    unit: mm
    valid: phi_s > 0

  phi_l:
    title: {en: Diameter of the longitudinal bars, uk: Діаметр поздовжніх стрижнів}
    clause: C.1(1)
    unit: mm
    valid: phi_l > 0

  e_v:
    title:
      en: Distance e_v from the stud to the transverse bars, as in Figure 6.13
      uk: Відстань e_v від упора до поперечної арматури за рисунком 6.13
    clause: 6.6.4(2)
    unit: mm
    valid: e_v > 0

  v:
    title:
      en: Anchoring length of the stud past the stirrups, as in Figures 6.13 and C.1
      uk: Довжина анкерування упора за хомутами за рисунками 6.13 і C.1
    clause: 6.6.4(2)
    unit: mm
    valid: v > 0

  A_stirrup:
    title:
      en: Area of stirrup that resists the splitting force of one stud
      uk: Площа хомутів, що сприймає розколювальну силу одного упора
    clause: 6.6.4(3)
    unit: mm2
    default: pi * phi_s^2 / 4 * a / s / connection.n_r
    valid: A_stirrup >= 0

  F_d_V:
    title: {en: Design vertical shear on one stud, uk: Розрахункова вертикальна сила зсуву на один упор}
    clause: C.1(4)
    unit: kN
    default: 0
    assumption: {en: The lying studs carry no vertical shear, uk: Горизонтальні упори не сприймають вертикального зсуву}
    valid: F_d_V >= 0

  geometry:
    title:
      en: Layout at which a lying stud has its full resistance
      uk: Розташування, за якого горизонтальний упор має повний опір
    clause: 6.6.4(2)
    check: e_v >= 6 * d and v >= 14 * d and s <= min(18 * d, a) and F_d_V <= 0

  stirrups:
    title: {en: The stirrups resist the splitting force, uk: Хомути сприймають розколювальну силу}
    clause: 6.6.4(3)
    check: 0.3 * P_Rd <= A_stirrup * rebar.f_sd

  full_resistance:
    title: {en: A lying stud may take its full resistance, uk: Для горизонтального упора можна брати повний опір}
    clause: 6.6.4(1)
    all: [geometry, stirrups]

  a_r:
    title:
      en: Distance from the axis of the stud to the nearer face of the slab
      uk: Відстань від осі упора до ближчої грані плити
    clause: C.1(1)
    unit: mm
    valid: a_r > 0

  c_v:
    title: {en: Cover to the stirrups at that face, uk: Захисний шар хомутів біля цієї грані}
    clause: C.1(1)
    unit: mm
    valid: c_v >= 0

  a_r_eff:
    title: {en: Effective edge distance, uk: Ефективна відстань до краю}
    clause: C.1(1)
    unit: mm
    latex: a_r'
    formula: a_r - c_v - phi_s / 2
    valid:
      - require: a_r_eff >= 50[mm]
        clause: C.1(1)

  slab_position:
    title: {en: Position of the connection in the slab, uk: Положення з'єднання у плиті}
    clause: C.1(1)
    choices:
      edge: {en: At the edge, uk: Крайнє}
      middle: {en: In the middle, uk: Проміжне}

  k_v:
    title: {en: Factor for that position, uk: Коефіцієнт положення}
    clause: C.1(1)
    table:
      by: [slab_position]
      rows: {edge: 1, middle: 1.14}
    valid: k_v > 0

  P_Rd_L:
    title:
      en: Resistance of a lying stud to splitting under longitudinal shear
      uk: Опір горизонтального упора розколюванню за поздовжнього зсуву
    clause: C.1(1)
    unit: kN
    equation: C.1
    reading: restored
    formula: 1.4[kN] * k_v * (concrete.f_ck / [MPa] * d / [mm] * a_r_eff / [mm])^0.4 * (a / s)^0.3 / gamma_V
    valid:
      - P_Rd_L > 0
      - require: 19[mm] <= d <= 25[mm]
        clause: C.1(1)
      - require: h_sc / d >= 4
        clause: C.1(1)
      - require: 110[mm] <= a <= 440[mm]
        clause: C.1(1)
      - require: a / 2 <= s <= a
        clause: C.1(1)
      - require: s / a_r_eff <= 3
        clause: C.1(1)
      - require: phi_s >= 8[mm]
        clause: C.1(1)
      - require: phi_l >= 10[mm]
        clause: C.1(1)

  cracked:
    title: {en: The concrete around the studs is cracked, uk: Бетон навколо упорів має тріщини}
    clause: C.1(2)
    type: boolean
    default: true

  v_min:
    title: {en: Anchoring length that prevents pull-out, uk: "Довжина анкерування, що запобігає висмикуванню"}
    clause: C.1(2)
    unit: mm
    formula:
      - when: cracked
        then: max(160[mm], 2.4 * a_r_eff, 2.4 * s / 2)
      - otherwise: max(110[mm], 1.7 * a_r_eff, 1.7 * s / 2)

  beta:
    title: {en: Angle beta of Figure C.1, uk: Кут beta за рисунком C.1}
    clause: C.1(2)
    unit: deg
    valid: 0 < beta < 90[deg]

  pull_out:
    title: {en: A stud at the edge of the slab does not pull out, uk: Упор на краю плити не висмикується}
    clause: C.1(2)
    applies: slab_position == "edge"
    check:
      - when: v >= v_min or not given(beta)
        then: v >= v_min
      - when: cracked
        then: beta <= 23[deg]
      - otherwise: beta <= 30[deg]

  T_d:
    title: {en: Splitting force of one stud, uk: Розколювальна сила одного упора}
    clause: C.1(3)
    unit: kN
    equation: C.2
    formula: 0.3 * P_Rd_L

  splitting_force:
    title: {en: The stirrups resist T_d, uk: Хомути сприймають силу T_d}
    clause: C.1(3)
    check: T_d <= A_stirrup * rebar.f_sd

  a_r_o:
    title:
      en: Distance from the stud to the face towards which the vertical shear acts
      uk: Відстань від упора до грані, у бік якої діє вертикальний зсув
    clause: C.1(4)
    unit: mm
    valid: a_r_o > 0

  vertical_layout:
    title: {en: Layout of lying studs under vertical shear, uk: Розташування горизонтальних упорів за вертикального зсуву}
    clause: C.1(4)
    applies: F_d_V > 0
    check: a_r_o - c_v - phi_s / 2 >= 50[mm] and h_sc >= 100[mm] and a <= 250[mm] and phi_s <= 12[mm] and phi_l <= 16[mm]

  vertical_shear:
    title:
      en: Longitudinal and vertical shear satisfy (C.3) with (C.4), which are not implemented
      uk: Поздовжній і вертикальний зсув задовольняють (C.3) з (C.4), які тут не реалізовано
    clause: C.1(4)
    confirm: true
    applies: F_d_V > 0

  Delta_P_c:
    title:
      en: Fatigue strength of a lying stud at 2 million cycles
      uk: Міцність горизонтального упора на втому за 2 мільйонів циклів
    clause: C.2(1)
    unit: kN
    from_table: C.1
    table:
      by: {key: a_r_eff, unit: mm, between: linear, above: hold}
      rows: {50: 24.9, 100: 35.6}
    valid:
      - Delta_P_c > 0
      - require: not concrete.lightweight
        clause: C.2(1)

  Delta_P_R:
    title:
      en: Fatigue strength of a lying stud for N_R cycles, no more than that of its shank
      uk: Міцність горизонтального упора на втому за N_R циклів, не більша за міцність його стержня
    clause: C.2(1)
    unit: kN
    equation: C.5
    formula: min(Delta_P_c * (stud_fatigue.N_c / stud_fatigue.N_R)^(1 / stud_fatigue.m), stud_fatigue.Delta_tau_R * A_sc)
    valid: Delta_P_R > 0

  fatigue:
    title: {en: Fatigue of a lying stud by splitting, uk: Витривалість горизонтального упора за розколюванням}
    clause: C.2(1)
    check: steel_fatigue.gamma_Ff * stud_fatigue.Delta_tau_E_2 * A_sc <= Delta_P_c / stud_fatigue.gamma_Mf_s

  near_face:
    title:
      en: Detailing and fatigue of lying studs close to a face
      uk: Конструювання та витривалість горизонтальних упорів поблизу грані
    clause: C.1(1)
    all: [pull_out, splitting_force, vertical_layout, vertical_shear, fatigue]
