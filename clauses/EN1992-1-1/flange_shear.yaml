title: {en: Shear between web and flange, uk: Зсув між стінкою та полицею}
uses: [concrete, rebar, section, actions]
reading: unseen

rules:
  Delta_x:
    title: {en: Length over which the flange force changes, uk: "Довжина, на якій змінюється зусилля в полиці"}
    clause: 6.2.4(3)
    unit: m
    valid: Delta_x > 0
    note:
      en: "At most half the way from zero to greatest moment, and at most the distance between point loads."
      uk: Не більше половини відстані між нульовим і найбільшим моментами та не більше відстані між зосередженими силами.

  Delta_F_d:
    title: {en: Change of the normal force in one outstand over Delta_x, uk: Зміна поздовжнього зусилля в одному звисі полиці на довжині Delta_x}
    clause: 6.2.4(3)
    unit: kN
    fallback: {from: V_Ed, formula: Delta_F_d_web}

  Delta_F_d_web:
    title: {en: Share of one of two equal outstands in the shear that leaves the web, uk: Частка одного з двох однакових звисів у зусиллі зсуву від стінки}
    clause: 6.2.4(3)
    unit: kN
    formula: abs(V_Ed) * Delta_x / z * (flange.b_eff - b_w) / (2 * flange.b_eff)
    valid: Delta_F_d_web >= 0

  v_Ed:
    title: {en: Longitudinal shear stress at the junction, uk: Напруження поздовжнього зсуву в місці примикання}
    clause: 6.2.4(3)
    equation: 6.20
    unit: MPa
    valid: v_Ed >= 0
    formula: abs(Delta_F_d) / (h_f * Delta_x)

  flange_state:
    title: {en: Longitudinal stress in the flange, uk: Поздовжнє напруження в полиці}
    clause: 6.2.4(4)
    choices: [compression, tension]

  cot_theta_f_min:
    title: {en: Lower limit of cot theta_f, uk: Нижня межа cot theta_f}
    clause: 6.2.4(4)
    national: true
    valid: cot_theta_f_min > 0
    formula: 1

  cot_theta_f_max:
    title: {en: Upper limit of cot theta_f, uk: Верхня межа cot theta_f}
    clause: 6.2.4(4)
    national: true
    valid: cot_theta_f_max > 0
    formula:
      - when: flange_state == "compression"
        then: 2
      - otherwise: 1.25

  cot_theta_f:
    title: {en: Cotangent of the angle of the struts in the flange, uk: Котангенс кута нахилу стиснутих смуг у полиці}
    clause: 6.2.4(4)
    latex: \cot\theta_f
    valid:
      - cot_theta_f > 0
      - {require: cot_theta_f >= cot_theta_f_min, clause: 6.2.4(4)}
      - {require: cot_theta_f <= cot_theta_f_max, clause: 6.2.4(4)}

  A_sf:
    title: {en: Area of one set of transverse bars through the junction, uk: Площа одного ряду поперечних стрижнів у місці примикання}
    clause: 6.2.4(4)
    unit: mm2
    valid: A_sf >= 0

  s_f:
    title: {en: Spacing of the transverse bars, uk: Крок поперечних стрижнів}
    clause: 6.2.4(4)
    unit: mm
    valid: s_f > 0

  A_sf_s_shear:
    title: {en: Transverse reinforcement needed for shear, uk: "Поперечна арматура, потрібна для сприйняття зсуву"}
    clause: 6.2.4(4)
    equation: 6.21
    unit: mm2/m
    formula: v_Ed * h_f / (cot_theta_f * f_yd)

  A_sf_s_bending:
    title: {en: Reinforcement needed for transverse bending, uk: "Арматура, потрібна для сприйняття поперечного згину"}
    clause: 6.2.4(5)
    unit: mm2/m
    valid: A_sf_s_bending >= 0
    default: 0
    assumption: {en: The flange has no transverse bending, uk: Полиця не зазнає поперечного згину}

  k_flange:
    title: {en: Share of f_ctd up to which shear needs no extra bars, uk: "Частка f_ctd, до якої зсув не потребує додаткової арматури"}
    clause: 6.2.4(6)
    national: true
    valid: k_flange >= 0
    formula: 0.4

  A_sf_s_req:
    title: {en: Transverse reinforcement needed in all, uk: Повна потрібна поперечна арматура}
    clause: 6.2.4(5)
    unit: mm2/m
    formula:
      - when: v_Ed <= k_flange * f_ctd
        then: A_sf_s_bending
        clause: 6.2.4(6)
      - otherwise: max(A_sf_s_shear, A_sf_s_shear / 2 + A_sf_s_bending)

  v_Rd_max:
    title: {en: Shear stress that crushes the struts in the flange, uk: "Напруження зсуву, за якого руйнуються стиснуті смуги полиці"}
    clause: 6.2.4(4)
    equation: 6.22
    unit: MPa
    formula: shear.nu * shear.f_cwd / (cot_theta_f + 1 / cot_theta_f)

  struts:
    title: {en: Crushing of the struts in the flange, uk: Міцність стиснутих смуг полиці}
    clause: 6.2.4(4)
    equation: 6.22
    check: v_Ed <= v_Rd_max

  reinforcement:
    title: {en: Transverse reinforcement of the flange, uk: Поперечна арматура полиці}
    clause: 6.2.4(4)
    equation: 6.21
    check: A_sf_s_req <= A_sf / s_f

  bars_anchored:
    title: {en: The longitudinal bars of the flange are anchored beyond the strut that returns their force to the web, uk: "Поздовжні стрижні полиці заанкерено за смугою, що передає їхнє зусилля на стінку"}
    clause: 6.2.4(7)
    confirm: true
    applies: flange_state == "tension"

  junction:
    title: {en: Junction of web and flange, uk: Примикання полиці до стінки}
    clause: 6.2.4
    all: [struts, reinforcement, bars_anchored]
