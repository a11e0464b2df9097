title: {en: Torsion, uk: Кручення}
uses: [shear, concrete, rebar, section, actions]
reading: unseen

rules:
  b_outer:
    title: {en: Outer width of a rectangular section in torsion, uk: Зовнішня ширина прямокутного перерізу при крученні}
    clause: 6.3.2(1)
    unit: mm
    valid: b_outer > 0

  h_outer:
    title: {en: Outer depth of a rectangular section in torsion, uk: Зовнішня висота прямокутного перерізу при крученні}
    clause: 6.3.2(1)
    unit: mm
    valid: h_outer > 0

  A_outer:
    title: {en: "Area within the outer circumference, hollows included", uk: Площа в межах зовнішнього контуру разом із порожнинами}
    clause: 6.3.2(1)
    unit: mm2
    valid: A_outer > 0
    fallback: {from: [b_outer, h_outer], formula: b_outer * h_outer}

  u_outer:
    title: {en: Outer circumference, uk: Зовнішній периметр}
    clause: 6.3.2(1)
    unit: mm
    valid: u_outer > 0
    fallback: {from: [b_outer, h_outer], formula: 2 * (b_outer + h_outer)}

  a_long:
    title: {en: Distance from the face to the centre of the longitudinal bars, uk: Відстань від грані до центра поздовжніх стрижнів}
    clause: 6.3.2(1)
    unit: mm
    valid: a_long > 0

  hollow:
    title: {en: The section is hollow, uk: Переріз порожнистий}
    clause: 6.3.2(1)
    type: boolean

  t_wall:
    title: {en: Real thickness of the wall of a hollow section, uk: Фактична товщина стінки порожнистого перерізу}
    clause: 6.3.2(1)
    unit: mm
    valid: t_wall > 0

  t_ef_section:
    title: {en: Effective wall thickness from the outline, uk: Ефективна товщина стінки за обрисом перерізу}
    clause: 6.3.2(1)
    unit: mm
    formula:
      - when: hollow
        then: min(max(A_outer / u_outer, 2 * a_long), t_wall)
      - otherwise: max(A_outer / u_outer, 2 * a_long)

  t_ef:
    title: {en: Effective wall thickness, uk: Ефективна товщина стінки}
    clause: 6.3.2(1)
    unit: mm
    valid: t_ef > 0
    fallback: {from: a_long, formula: t_ef_section}

  A_k:
    title: {en: Area within the centre lines of the walls, uk: Площа в межах серединних ліній стінок}
    clause: 6.3.2(1)
    unit: mm2
    fallback: {from: [b_outer, h_outer], formula: (b_outer - t_ef) * (h_outer - t_ef)}
    valid: [A_k > 0, t_ef < b_outer, t_ef < h_outer]

  u_k:
    title: {en: Perimeter of the area A_k, uk: Периметр площі A_k}
    clause: 6.3.2(3)
    unit: mm
    valid: u_k > 0
    fallback: {from: [b_outer, h_outer], formula: 2 * (b_outer + h_outer - 2 * t_ef)}

  q_t:
    title: {en: Shear flow from torsion, uk: Потік дотичних зусиль від кручення}
    clause: 6.3.2(1)
    equation: 6.26
    unit: kN/m
    formula: abs(T_Ed) / (2 * A_k)

  tau_t:
    title: {en: Shear stress in a wall from torsion, uk: Дотичне напруження в стінці від кручення}
    clause: 6.3.2(1)
    equation: 6.26
    unit: MPa
    formula: q_t / t_ef

  z_i:
    title: {en: Length of the wall between the centre lines of its neighbours, uk: Довжина стінки між серединними лініями суміжних стінок}
    clause: 6.3.2(1)
    unit: mm
    valid: z_i > 0
    default: z

  V_Ed_i:
    title: {en: Shear force in a wall from torsion, uk: Поперечна сила в стінці від кручення}
    clause: 6.3.2(1)
    equation: 6.27
    unit: kN
    formula: q_t * z_i

  nu_torsion:
    title: {en: Strength reduction for the struts in torsion, uk: Коефіцієнт зниження міцності стиснутих смуг при крученні}
    clause: 6.3.2(4)
    formula: nu
    valid:
      - 0 < nu_torsion <= 1
      - {when: lightweight, require: nu_torsion <= nu_l, clause: 11.6.3.1(1)}

  T_Rd_max:
    title: {en: Torsional resistance of the struts, uk: Опір крученню за стиснутими смугами}
    clause: 6.3.2(4)
    equation: 6.30
    unit: kNm
    valid: T_Rd_max > 0
    formula: 2 * nu_torsion * alpha_cw * f_cwd * A_k * t_ef / (cot_theta + 1 / cot_theta)

  struts:
    title: {en: Struts under torsion and shear, uk: Стиснуті смуги за кручення з поперечною силою}
    clause: 6.3.2(4)
    equation: 6.29
    check: abs(T_Ed) / T_Rd_max + abs(V_Ed) / V_Rd_max <= 1

  T_Rd_c:
    title: {en: Torsional cracking moment, uk: Крутний момент утворення тріщин}
    clause: 6.3.2(5)
    unit: kNm
    valid: T_Rd_c > 0
    formula: 2 * A_k * t_ef * f_ctd

  minimum_suffices:
    title: {en: "A solid, roughly rectangular section needs only minimum reinforcement", uk: "Суцільний, близький до прямокутного переріз потребує лише мінімального армування"}
    clause: 6.3.2(5)
    equation: 6.31
    check:
      - when: V_Rd_c > 0
        then: abs(T_Ed) / T_Rd_c + abs(V_Ed) / V_Rd_c <= 1
      - otherwise: V_Rd_c > 0

  A_sl_req:
    title: {en: Longitudinal reinforcement needed for torsion, uk: "Поздовжня арматура, потрібна для сприйняття кручення"}
    clause: 6.3.2(3)
    equation: 6.28
    unit: mm2
    formula: q_t * u_k * cot_theta / f_yd

  A_sl_t:
    title: {en: "Longitudinal bars for torsion, besides those for bending", uk: "Поздовжні стрижні для кручення, крім потрібних для згину"}
    clause: 6.3.2(3)
    unit: mm2
    valid: A_sl_t >= 0

  F_l_Rd:
    title: {en: Longitudinal force that the steel for torsion resists, uk: "Поздовжнє зусилля, яке сприймає арматура для кручення"}
    clause: 6.3.2(3)
    unit: kN
    valid: F_l_Rd >= 0
    formula: A_sl_t * f_yd

  longitudinal:
    title: {en: Longitudinal reinforcement for torsion, uk: Поздовжня арматура при крученні}
    clause: 6.3.2(3)
    equation: 6.28
    applies: T_Ed != 0
    check: q_t * u_k * cot_theta <= F_l_Rd

  A_sw_s_t:
    title: {en: Links needed in one wall for torsion, uk: "Хомути в одній стінці, потрібні для сприйняття кручення"}
    clause: 6.3.2(2)
    unit: mm2/m
    formula: q_t / (f_ywd * cot_theta)
    valid:
      - {require: 'alpha == 90[deg]', clause: 9.2.3(1)}

  n_legs:
    title: {en: Number of equal legs in A_sw, uk: Кількість однакових віток у A_sw}
    clause: 6.3.2(2)
    type: integer
    default: 2
    valid: n_legs >= 2
    assumption: {en: A_sw is one closed link with two legs, uk: A_sw відповідає одному замкненому хомуту з двома вітками}

  links:
    title: {en: Outer leg of the links under torsion and shear, uk: Зовнішня вітка хомутів за кручення з поперечною силою}
    clause: 6.3.2(2)
    check: A_sw_s_t + A_sw_s_req / n_legs <= A_sw / (n_legs * s)

  solid_section:
    title: {en: Solid section in torsion and shear, uk: Суцільний переріз за кручення з поперечною силою}
    clause: 6.3.2
    all: [struts, links, longitudinal, minimum_links, chord_detailed]
