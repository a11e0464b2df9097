title: {en: Restrained deformations, uk: Обмежені деформації}
uses: [rebar, crack]
reading: legible

rules:
  R_ax:
    title:
      en: Degree of axial restraint, from the stiffnesses, Figure L.1 or Table L.1
      uk: Ступінь обмеження осьового переміщення за жорсткостями, рисунком L.1 або таблицею L.1
    clause: L.1(101)
    valid: 0 <= R_ax <= 1
    fallback: {from: [L, H], formula: R_base}

  R_m:
    title: {en: Degree of moment restraint, uk: Ступінь обмеження кутового переміщення}
    clause: L.1(101)
    default: 1
    valid: 0 <= R_m <= 1

  eps_iav:
    title:
      en: Mean imposed strain of the unrestrained member (shortening positive)
      uk: Середня вимушена деформація незакріпленого елемента (укорочення додатне)
    clause: L.1(101)

  eps_iz:
    title: {en: Imposed strain at the level considered (shortening positive), uk: Вимушена деформація на розглядуваному рівні (укорочення додатне)}
    clause: L.1(101)
    default: eps_iav
    assumption: {en: The imposed strain is uniform over the section, uk: Вимушена деформація однакова по всьому перерізу}

  curvature:
    title:
      en: Curvature of the unrestrained member (positive if the top shortens more)
      uk: Кривизна незакріпленого елемента (додатна, якщо верх укорочується більше)
    clause: L.1(101)
    unit: 1/m
    latex: 1/r

  z_level:
    title: {en: Height of the level considered, uk: Висота розглядуваного рівня}
    clause: L.1(101)
    unit: mm

  z_centroid:
    title: {en: Height of the centroid of the section, uk: Висота центра ваги перерізу}
    clause: L.1(101)
    unit: mm

  eps_az:
    title: {en: Actual strain at the level considered (shortening positive), uk: Фактична деформація на розглядуваному рівні (укорочення додатне)}
    clause: L.1(101)
    equation: L.1
    formula:
      - when: R_m == 1
        then: (1 - R_ax) * eps_iav
      - otherwise: (1 - R_ax) * eps_iav + (1 - R_m) * curvature * (z_level - z_centroid)

  sigma_z:
    title:
      en: Restraint stress in the uncracked concrete (tension positive)
      uk: Напруження від обмеження деформацій у бетоні без тріщин (розтяг додатний)
    clause: L.1(101)
    unit: MPa
    equation: L.2
    formula: service.E_c_eff * (eps_iz - eps_az)

  L:
    title: {en: Length of the wall between joints, uk: Довжина стіни між швами}
    clause: L.2(101)
    unit: m
    valid: L > 0

  H:
    title: {en: Height of the wall, uk: Висота стіни}
    clause: L.2(101)
    unit: m
    valid: H > 0

  R_base:
    title: {en: Restraint at the base of the central zone of a wall, uk: Показник обмеження біля основи центральної зони стіни}
    clause: L.2(101)
    from_table: L.1
    formula: 0.5
    valid:
      - {require: L / H >= 1, clause: L.2(101)}

  R_top:
    title: {en: Restraint at the top of the central zone of a wall, uk: Показник обмеження вгорі центральної зони стіни}
    clause: L.2(101)
    from_table: L.1
    note: {en: Linear between the rows of the table, uk: Між рядками таблиці застосовано лінійну інтерполяцію}
    table:
      by: {key: L / H, between: linear, above: hold}
      rows: {1: 0, 2: 0, 3: 0.05, 4: 0.3, 8: 0.5}

  R_fig_HL:
    title: {en: Factor that Figure L.1 gives by formula for H up to L, uk: "Коефіцієнт, заданий на рисунку L.1 формулою для H не більше L"}
    clause: L.2(101)
    formula: 0.5 * (1 - H / L)
    valid:
      - {require: H <= L, clause: L.2(101)}

  R_fig_bay:
    title:
      en: Factor that Figure L.1 gives by formula for a bay with L up to 2 H
      uk: Коефіцієнт, заданий на рисунку L.1 формулою для захватки з L не більше 2 H
    clause: L.2(101)
    formula: 0.5 * (1 - L / (2 * H))
    valid:
      - {require: L <= 2 * H, clause: L.2(101)}

  rho:
    title:
      en: Steel ratio of the whole tensile zone, which is not rho_p,eff
      uk: Коефіцієнт армування всієї розтягнутої зони, відмінний від rho_p,eff
    clause: M.2
    formula: A_s_ct(loading = "tension") / A_ct(loading = "tension")
    valid: 0 < rho < 1

  k_c:
    title:
      en: Factor for the stress distribution before cracking; 1 in pure tension
      uk: Коефіцієнт розподілу напружень перед утворенням тріщини; 1 за чистого розтягу
    clause: M.2
    default: 1
    valid: 0 < k_c <= 1

  eps_end:
    title: {en: Crack-opening strain of a member restrained at its ends, uk: "Деформація розкриття тріщин елемента, закріпленого на кінцях"}
    clause: M.2
    equation: M.1
    formula: 0.5 * alpha_e * k_c * k * f_ct_eff * (1 + 1 / (alpha_e * rho)) / E_s

  sigma_s_end:
    title:
      en: Steel stress just after cracking under end restraint
      uk: Напруження в арматурі одразу після утворення тріщини в елементі, закріпленому на кінцях
    clause: M.2
    unit: MPa
    equation: M.2
    formula: k_c * k * f_ct_eff / rho

  eps_free:
    title: {en: Shortening strain of the member if it were free, uk: Деформація укорочення елемента за відсутності закріплень}
    clause: M.2
    valid: 0 <= eps_free < 1

  eps_edge:
    title: {en: Crack-opening strain of a wall restrained along one edge, uk: "Деформація розкриття тріщин стіни, закріпленої вздовж однієї грані"}
    clause: M.2
    equation: M.3
    formula: R_ax * eps_free

  restrained_at:
    title: {en: Where the member is restrained, uk: Місце закріплення елемента}
    clause: M.1(101)
    choices: [ends, edge]

  s_r_max_tension:
    title: {en: Largest crack spacing with the whole section in tension, uk: Найбільша відстань між тріщинами за розтягу всього перерізу}
    clause: M.2
    unit: mm
    valid: s_r_max_tension > 0
    formula: s_r_max(loading = "tension")

  w_k_end:
    title: {en: Crack width under end restraint, uk: "Ширина розкриття тріщин елемента, закріпленого на кінцях"}
    clause: M.2
    unit: mm
    formula: s_r_max_tension * eps_end

  w_k_edge:
    title: {en: Crack width under edge restraint, uk: "Ширина розкриття тріщин стіни, закріпленої вздовж однієї грані"}
    clause: M.2
    unit: mm
    formula: s_r_max_tension * eps_edge

  w_k_restraint:
    title: {en: Crack width from restrained shrinkage and cooling, uk: Ширина розкриття тріщин від обмежених усадки й охолодження}
    clause: 7.3.4(106)
    unit: mm
    valid: w_k_restraint >= 0
    formula:
      - when: restrained_at == "ends"
        then: w_k_end
      - otherwise: w_k_edge

  width:
    title: {en: "Width of restraint cracks, which pass through the section", uk: "Ширина тріщин від обмеження деформацій, які є наскрізними"}
    clause: 7.3.1(111)
    check:
      - when: tightness.tightness_class == "0" or (tightness.tightness_class != "1" and tightness.liner)
        then: w_k_restraint <= w_max
      - when: tightness.tightness_class == "1"
        then: w_k_restraint <= tightness.w_k1
      - otherwise: w_k_restraint <= 0

  healing:
    title: {en: "Class 1: restraint cracks can heal", uk: "Клас 1: тріщини від обмеження деформацій здатні до самозаліковування"}
    clause: 7.3.1(113)
    applies: tightness.tightness_class == "1"
    all: [tightness.self_healing]

  verification:
    title: {en: Cracking of a wall or slab under restrained deformations, uk: Тріщиностійкість стіни або плити за обмежених деформацій}
    clause: 7.3.4(106)
    all:
      - width
      - healing
      - minimum_reinforcement(loading = "tension")

  joint_option:
    title:
      en: "How restraint cracks are controlled: by reinforcement or by close joints"
      uk: "Спосіб контролю тріщин від обмеження: армуванням або частими швами"
    clause: N(101)
    from_table: N.1
    choices: [full-restraint, free-movement]

  L_joint_max:
    title: {en: Spacing of complete joints in a design for free movement, uk: Відстань між суцільними швами в конструкції з вільним переміщенням}
    clause: N(101)
    unit: m
    from_table: N.1
    formula: max(5[m], 1.5 * H)

  joint_spacing:
    title: {en: Movement joints are close enough for free movement, uk: Деформаційні шви розташовано досить часто для вільного переміщення}
    clause: N(101)
    applies: joint_option == "free-movement"
    check: L <= L_joint_max
