# Stiffness, buckling and second-order moments.
topic: column
title: {en: Composite columns, uk: Сталезалізобетонні колони}
uses: [steel, concrete, actions]
reading: legible

rules:
  L:
    title: {en: Length of the column, uk: Довжина колони}
    clause: 6.7.3.4(4)
    unit: m
    valid: L > 0

  L_cr_y:
    title: {en: Buckling length about y-y, uk: Розрахункова довжина відносно осі y-y}
    clause: 6.7.3.3(2)
    unit: m
    default: L
    assumption:
      en: The buckling length about y-y is the length of the column (ends held in position)
      uk: Розрахункова довжина відносно осі y-y дорівнює довжині колони (кінці закріплені від зміщення)
    valid: L_cr_y > 0

  L_cr_z:
    title: {en: Buckling length about z-z, uk: Розрахункова довжина відносно осі z-z}
    clause: 6.7.3.3(2)
    unit: m
    default: L
    assumption:
      en: The buckling length about z-z is the length of the column (ends held in position)
      uk: Розрахункова довжина відносно осі z-z дорівнює довжині колони (кінці закріплені від зміщення)
    valid: L_cr_z > 0

  L_cr:
    title: {en: Buckling length about the axis considered, uk: Розрахункова довжина відносно розглядуваної осі}
    clause: 6.7.3.3(2)
    unit: m
    table:
      by: [axis]
      rows: {y: L_cr_y, z: L_cr_z}
    valid: L_cr > 0

  N_G_Ed:
    title: {en: Permanent part of the design compression, uk: Постійна частина розрахункової стискальної сили}
    clause: 6.7.3.3(4)
    unit: kN
    valid:
      - N_G_Ed >= 0
      - N_G_Ed <= N_Ed

  phi_t:
    title: {en: Creep coefficient of the concrete of the column, uk: Коефіцієнт повзучості бетону колони}
    clause: 6.7.3.3(4)
    valid: phi_t >= 0

  E_c_eff:
    title: {en: Modulus of the concrete with long-term effects, uk: Модуль пружності бетону з урахуванням тривалої дії}
    clause: 6.7.3.3(4)
    unit: MPa
    reading: restored
    formula:
      - when: N_G_Ed == 0
        then: E_cm
      - otherwise: E_cm / (1 + N_G_Ed / N_Ed * phi_t)
        equation: 6.41
    valid: E_c_eff > 0

  K_e:
    title: {en: Factor on the stiffness of the concrete, uk: Коефіцієнт до жорсткості бетону}
    clause: 6.7.3.3(3)
    formula: 0.6
    valid: K_e > 0

  K_e_II:
    title:
      en: Factor on the stiffness of the concrete in second-order analysis
      uk: Коефіцієнт до жорсткості бетону в розрахунку другого порядку
    clause: 6.7.3.4(2)
    formula: 0.5
    valid: K_e_II > 0

  K_0:
    title: {en: Calibration factor, uk: Калібрувальний коефіцієнт}
    clause: 6.7.3.4(2)
    formula: 0.9
    valid: K_0 > 0

  EI_eff:
    title: {en: Effective flexural stiffness, uk: Ефективна згинальна жорсткість}
    clause: 6.7.3.3(3)
    unit: kNm2
    equation: 6.40
    reading: restored
    latex: (EI)_{eff}
    formula: E_a * I_a + rebar.E_s * I_s + K_e * E_c_eff * I_c
    valid: EI_eff > 0

  EI_eff_II:
    title:
      en: Effective flexural stiffness for second-order analysis
      uk: Ефективна згинальна жорсткість для розрахунку другого порядку
    clause: 6.7.3.4(2)
    unit: kNm2
    equation: 6.42
    reading: restored
    latex: (EI)_{eff,II}
    formula: K_0 * (E_a * I_a + rebar.E_s * I_s + K_e_II * E_c_eff * I_c)
    valid: EI_eff_II > 0

  N_cr:
    title: {en: Elastic critical force, uk: Пружна критична сила}
    clause: 6.7.3.3(2)
    unit: kN
    formula: pi^2 * EI_eff / L_cr^2
    valid: N_cr > 0

  lambda_bar:
    title: {en: Relative slenderness, uk: Умовна гнучкість}
    clause: 6.7.3.3(2)
    equation: [6.39, 6.28]
    reading: restored
    latex: \bar{\lambda}
    formula: sqrt(N_pl_Rk / N_cr)
    valid:
      - lambda_bar >= 0
      - require: lambda_bar <= 2
        clause: 6.7.3.1(1)

  buckling_curve:
    title: {en: Buckling curve, uk: Крива стійкості}
    clause: 6.7.3.5(2)
    from_table: 6.5
    reading: restored
    choices: [a, b, c]
    formula:
      - when: column_type in ("encased", "partially-encased") and axis == "z"
        then: c
      - when: column_type in ("filled-rectangular", "filled-circular") and rho_s <= 0.03
        then: a
      - otherwise: '"b"'

  e_0:
    title: {en: Bow imperfection of the member, uk: Початковий вигин елемента}
    clause: 6.7.3.4(4)
    unit: mm
    from_table: 6.5
    reading: restored
    table:
      by: [buckling_curve]
      rows: {a: L / 300, b: L / 200, c: L / 150}
    valid: e_0 >= 0

  chi:
    title: {en: Reduction factor for buckling, uk: Коефіцієнт зниження за втрати стійкості}
    clause: 6.7.3.5(2)
    formula: buckling.chi(curve = buckling_curve, lambda_bar = lambda_bar)
    valid: 0 < chi <= 1

  N_b_Rd:
    title:
      en: Buckling resistance, with gamma_M1 on the steel
      uk: Опір втраті стійкості з коефіцієнтом gamma_M1 для сталі
    clause: 6.7.3.5(2)
    unit: kN
    formula: chi * (N_pl_Rd - A_a * (f_yd - f_y / gamma_M1))
    valid: N_b_Rd > 0

  axial:
    title: {en: Member in axial compression, uk: Елемент за осьового стиску}
    clause: 6.7.3.5(2)
    equation: 6.44
    reading: restored
    check: N_Ed <= N_b_Rd
    valid:
      - require: N_Ed > 0
        clause: 6.7.1(1)P

  N_cr_eff:
    title:
      en: Critical force for second-order effects within the length
      uk: Критична сила для ефектів другого порядку в межах довжини
    clause: 6.7.3.4(5)
    unit: kN
    formula: pi^2 * EI_eff_II / L^2
    valid: N_cr_eff > 0

  second_order_negligible:
    title: {en: Second-order effects may be left out, uk: Ефектами другого порядку можна знехтувати}
    clause: 6.7.3.4(3)
    type: boolean
    formula: pi^2 * EI_eff_II / L_cr^2 >= 10 * N_Ed

  M_1_y:
    title:
      en: Greatest moment about y-y from the global analysis, without the bow
      uk: Найбільший момент відносно осі y-y із загального розрахунку, без початкового вигину
    clause: 6.7.3.4(5)
    unit: kNm

  M_1_z:
    title:
      en: Greatest moment about z-z from the global analysis, without the bow
      uk: Найбільший момент відносно осі z-z із загального розрахунку, без початкового вигину
    clause: 6.7.3.4(5)
    unit: kNm
    default: 0
    assumption: {en: The global analysis gives no moment about z-z, uk: Загальний розрахунок не дає моменту відносно осі z-z}

  r_y:
    title:
      en: Smaller over greater end moment about y-y, negative in double curvature
      uk: Відношення меншого кінцевого моменту до більшого відносно осі y-y, від'ємне за двозначної епюри
    clause: 6.7.3.4(5)
    default: 1
    valid: -1 <= r_y <= 1

  r_z:
    title:
      en: Smaller over greater end moment about z-z, negative in double curvature
      uk: Відношення меншого кінцевого моменту до більшого відносно осі z-z, від'ємне за двозначної епюри
    clause: 6.7.3.4(5)
    default: 1
    valid: -1 <= r_z <= 1

  r:
    title:
      en: Ratio of the end moments about the axis considered
      uk: Відношення кінцевих моментів відносно розглядуваної осі
    clause: 6.7.3.4(5)
    table:
      by: [axis]
      rows: {y: r_y, z: r_z}
    valid: -1 <= r <= 1

  lateral_load:
    title:
      en: The moments come from load along the column, not from its ends
      uk: Моменти спричинені навантаженням по довжині колони, а не на її кінцях
    clause: 6.7.3.4(5)
    type: boolean
    default: false

  beta:
    title: {en: Equivalent moment factor, uk: Коефіцієнт еквівалентного моменту}
    clause: 6.7.3.4(5)
    from_table: 6.4
    formula:
      - when: lateral_load
        then: 1
      - otherwise: max(0.66 + 0.44 * r, 0.44)
    valid: beta > 0

  k:
    title: {en: Second-order factor, uk: Коефіцієнт ефектів другого порядку}
    clause: 6.7.3.4(5)
    reading: restored
    formula:
      - when: N_Ed < N_cr_eff
        then: max(beta / (1 - N_Ed / N_cr_eff), 1)
        equation: 6.43
      - refuse:
          en: "The force reaches the critical force: the column is unstable"
          uk: "Сила досягає критичної: колона нестійка"
    valid: k >= 1

  k_imp:
    title:
      en: Second-order factor on the moment from the bow
      uk: Коефіцієнт ефектів другого порядку для моменту від початкового вигину
    clause: 6.7.3.4(5)
    from_table: 6.4
    formula: k(beta = 1)

  M_1:
    title: {en: First-order moment about the axis considered, uk: Момент першого порядку відносно розглядуваної осі}
    clause: 6.7.3.4(5)
    unit: kNm
    table:
      by: [axis]
      rows: {y: M_1_y, z: M_1_z}

  M_imp:
    title: {en: Second-order moment from the bow, uk: Момент другого порядку від початкового вигину}
    clause: 6.7.3.4(4)
    unit: kNm
    formula: k_imp * N_Ed * e_0
    valid: M_imp >= 0

  M_Ed:
    title:
      en: Design moment with the bow and second-order effects
      uk: Розрахунковий момент з урахуванням початкового вигину та ефектів другого порядку
    clause: 6.7.3.6(1)
    unit: kNm
    note:
      en: Each of the two terms has its own factor of at least 1, which is on the safe side
      uk: Кожен із двох доданків має власний коефіцієнт, не менший за 1, що йде в запас
    formula: k * abs(M_1) + M_imp
    valid:
      - require: lambda_bar <= 2
        clause: 6.7.3.1(1)

  bow_axis:
    title:
      en: Axis about which the bow is taken in biaxial bending
      uk: Вісь, відносно якої враховують початковий вигин за косого згину
    clause: 6.7.3.7(1)
    choices: [y, z]

  M_y_Ed:
    title:
      en: Design moment about y-y with second-order effects and any bow
      uk: Розрахунковий момент відносно осі y-y з ефектами другого порядку та початковим вигином
    clause: 6.7.3.7(2)
    unit: kNm
    formula:
      - when: bow_axis == "y"
        then: M_Ed(axis = "y")
      - otherwise: k(axis = "y") * abs(M_1_y)

  M_z_Ed:
    title:
      en: Design moment about z-z with second-order effects and any bow
      uk: Розрахунковий момент відносно осі z-z з ефектами другого порядку та початковим вигином
    clause: 6.7.3.7(2)
    unit: kNm
    formula:
      - when: bow_axis == "z"
        then: M_Ed(axis = "z")
      - otherwise: k(axis = "z") * abs(M_1_z)
