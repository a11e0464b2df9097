topic: crack
uses: [concrete, rebar, section, actions]
reading: unseen

rules:
  cause:
    title: {en: Main cause of cracking, uk: Основна причина тріщиноутворення}
    clause: 7.3.3(2)
    choices: [load, restraint]
    default: load
    assumption:
      en: Cracks are caused mainly by load, not by restrained shrinkage or cooling
      uk: Тріщини спричинені переважно навантаженням, а не обмеженою усадкою чи охолодженням

  section_part:
    title: {en: Part of the section; a rectangle counts as a web, uk: Частина перерізу; прямокутник вважають стінкою}
    clause: 7.3.2(2)
    choices: [web, flange]
    default: web
    assumption:
      en: The minimum reinforcement is that of a rectangle or a web; a flange in tension needs its own check
      uk: Мінімальне армування визначено для прямокутника або стінки; розтягнута полиця потребує окремої перевірки

  h_k:
    title: {en: "Size that sets k: the depth of a web or the width of a flange", uk: "Розмір, що визначає k: висота стінки або ширина полиці"}
    clause: 7.3.2(2)
    unit: mm
    valid: h_k > 0
    formula:
      - when: section_part == "web"
        then: h
      - otherwise: b

  k:
    title: {en: Factor for self-equilibrating stresses, uk: Коефіцієнт самоврівноважених напружень}
    clause: 7.3.2(2)
    table:
      by: {key: h_k, unit: mm, between: linear, below: hold, above: hold}
      rows: {300: 1.0, 800: 0.65}
    valid: 0 < k <= 1

  sigma_c_mean:
    title:
      en: Mean stress on the part considered, from the service axial force with prestress (compression positive)
      uk: Середнє напруження в розглядуваній частині від експлуатаційної поздовжньої сили з обтиском (стиск додатний)
    clause: 7.3.2(2)
    unit: MPa
    equation: 7.4
    formula:
      - when: N_ser == 0
        then: 0
      - otherwise: N_ser / (b * h)

  h_star:
    title: {en: "Depth of the section, up to 1 m", uk: "Висота перерізу, не більша за 1 м"}
    clause: 7.3.2(2)
    unit: mm
    latex: h^*
    formula: min(h, 1[m])

  k_1_axial:
    title: {en: Factor k_1 for the effect of axial force on the stress distribution, uk: Коефіцієнт k_1 впливу поздовжньої сили на розподіл напружень}
    clause: 7.3.2(2)
    valid: k_1_axial > 0
    formula:
      - when: sigma_c_mean >= 0
        then: 1.5
      - otherwise: 2 * h_star / (3 * h)

  F_cr:
    title: {en: Tensile force in the flange just before cracking, uk: Сила розтягу в полиці безпосередньо перед утворенням тріщини}
    clause: 7.3.2(2)
    unit: kN

  k_c:
    title: {en: Factor for the stress distribution just before cracking, uk: Коефіцієнт розподілу напружень безпосередньо перед утворенням тріщини}
    clause: 7.3.2(2)
    valid: k_c >= 0
    formula:
      - when: loading == "tension"
        then: 1
      - when: section_part == "web"
        then: min(max(0.4 * (1 - sigma_c_mean / (k_1_axial * h / h_star * f_ct_eff)), 0), 1)
        equation: 7.2
      - otherwise: max(0.9 * abs(F_cr) / (A_ct * f_ct_eff), 0.5)
        equation: 7.3

  h_cr:
    title: {en: Depth of the tensile zone just before cracking, uk: Висота розтягнутої зони безпосередньо перед утворенням тріщини}
    clause: 7.3.3(2)
    unit: mm
    valid: 0 < h_cr <= h
    fallback: {from: shape, when: shape == "rectangle", formula: h_cr_rectangle}

  h_cr_rectangle:
    title:
      en: Depth of the tensile zone of a plain rectangle as its face reaches f_ct,eff
      uk: Висота розтягнутої зони бетонного прямокутника, коли напруження на грані досягає f_ct,eff
    clause: 7.3.3(2)
    unit: mm
    formula:
      - when: shape != "rectangle"
        refuse: {en: "For this shape, give A_ct and h_cr of the part considered", uk: Для цієї форми задайте A_ct і h_cr розглядуваної частини}
      - when: loading == "tension" or 2 * (f_ct_eff + sigma_c_mean) <= f_ct_eff
        then: h
      - otherwise: h * f_ct_eff / (2 * (f_ct_eff + sigma_c_mean))

  A_ct:
    title: {en: Area of concrete in tension just before cracking, uk: Площа розтягнутого бетону безпосередньо перед утворенням тріщини}
    clause: 7.3.2(2)
    unit: mm2
    valid: A_ct > 0
    fallback: {from: shape, when: shape == "rectangle", formula: b * h_cr_rectangle}

  A_s_ct:
    title:
      en: "Bars inside A_ct: those of both faces if the whole section is in tension"
      uk: "Арматура в межах A_ct: біля обох граней, якщо розтягнутий увесь переріз"
    clause: 7.3.2(2)
    unit: mm2
    valid: A_s_ct >= 0
    fallback: {from: bars, when: true, formula: A_s_zone}   # with a condition, a given area holds under bindings
    default: A_s
    assumption: {en: A_s is all the steel inside A_ct, uk: A_s є всією арматурою в межах A_ct}

  A_s_zone:
    title: {en: Listed bars that lie in the tensile zone, uk: "Задані стрижні, що лежать у розтягнутій зоні"}
    clause: 7.3.2(2)
    unit: mm2
    formula:
      - when: loading == "tension" or (shape == "rectangle" and h_cr_rectangle >= h)
        then: geometry.A_s_total
      - otherwise: A_s

  sigma_s_lim:
    title: {en: Stress allowed in the bars just after cracking, uk: Допустиме напруження в арматурі одразу після утворення тріщини}
    clause: 7.3.2(2)
    unit: MPa
    default: f_yk
    assumption:
      en: The minimum reinforcement may reach f_yk on cracking; a limit on crack width can need a lower stress
      uk: Мінімальна арматура під час утворення тріщини може досягати f_yk; обмеження ширини тріщин може вимагати меншого напруження
    valid: 0 < sigma_s_lim <= f_yk

  f_ct_min:
    title: {en: Tensile strength for the minimum reinforcement, uk: Міцність на розтяг для визначення мінімального армування}
    clause: 7.3.2(2)
    unit: MPa
    formula: f_ct_eff
    valid: f_ct_min > 0

  Delta_sigma_p:
    title:
      en: Rise of the tendon stress from the state of zero concrete strain at its level
      uk: Приріст напруження в напружуваній арматурі від стану нульової деформації бетону на її рівні
    clause: 7.3.2(3)
    unit: MPa
    valid: Delta_sigma_p >= 0

  F_p:
    title:
      en: Share of the cracking force taken by bonded tendons within 150 mm
      uk: Частка сили тріщиноутворення, яку сприймає напружувана арматура зі зчепленням у межах 150 мм
    clause: 7.3.2(3)
    unit: kN
    valid: F_p >= 0
    formula:
      - when: A_p_eff > 0
        then: xi_1 * A_p_eff * Delta_sigma_p
      - otherwise: 0

  A_s_min:
    title: {en: Minimum reinforcement for crack control, uk: Мінімальна площа арматури для контролю тріщин}
    clause: 7.3.2(2)
    unit: mm2
    equation: 7.1
    valid: A_s_min >= 0
    formula: max(k_c * k * f_ct_min * A_ct - F_p, 0) / sigma_s_lim

  sigma_ct_p:
    title:
      en: Tensile stress below which a prestressed member needs no minimum reinforcement
      uk: Напруження розтягу, нижче якого попередньо напружений елемент не потребує мінімального армування
    clause: 7.3.2(4)
    unit: MPa
    national: true
    formula: f_ct_eff

  sigma_ct_char:
    title:
      en: Greatest stress in the uncracked concrete under the characteristic combination (tension positive)
      uk: Найбільше напруження в бетоні без тріщин за характеристичного сполучення (розтяг додатний)
    clause: 7.3.2(4)
    unit: MPa
    fallback:
      - from: bars
        formula: sigma_ct_face(M_ser = M_char, N_ser = N_char)
      - from: geometry.tendons
        formula: sigma_ct_face(M_ser = M_char, N_ser = N_char)

  sigma_ct_face:
    title:
      en: Greatest stress at a face of the uncracked section (tension positive)
      uk: Найбільше напруження на грані перерізу без тріщин (розтяг додатний)
    clause: 7.3.2(4)
    unit: MPa
    formula: -min(service.sigma_top, service.sigma_bottom)

  minimum_reinforcement:
    title: {en: Minimum reinforcement for crack control is provided, uk: Мінімальне армування для контролю тріщин забезпечено}
    clause: 7.3.2(1)P
    applies: not prestressed or sigma_ct_char >= sigma_ct_p
    check: A_s_ct >= A_s_min

  sigma_s_table:
    title: {en: Steel stress with which the tables are entered, uk: "Напруження в арматурі, за яким користуються таблицями"}
    clause: 7.3.3(2)
    unit: MPa
    valid: sigma_s_table >= 0
    formula:
      - when: cause == "restraint"
        then: k_c * k * f_ct_min * A_ct / A_s_ct
      - otherwise: sigma_s

  phi_s_star:
    title: {en: Tabulated largest bar diameter, uk: Табличний найбільший діаметр стрижнів}
    clause: 7.3.3(2)
    unit: mm
    from_table: 7.2N
    valid: phi_s_star > 0
    latex: \phi_s^*
    table:
      by:
        - {key: w_max, unit: mm, between: linear, above: hold}
        - {key: sigma_s_table, unit: MPa, between: linear, below: hold}
      rows:
        0.2: {160: 25, 200: 16, 240: 12, 280: 8, 320: 6, 360: 5, 400: 4, 450: null}
        0.3: {160: 32, 200: 25, 240: 16, 280: 12, 320: 10, 360: 8, 400: 6, 450: 5}
        0.4: {160: 40, 200: 32, 240: 20, 280: 16, 320: 12, 360: 10, 400: 8, 450: 6}

  s_max:
    title: {en: Largest bar spacing for crack control, uk: Найбільший крок стрижнів для контролю тріщин}
    clause: 7.3.3(2)
    unit: mm
    from_table: 7.3N
    valid: s_max > 0
    table:
      by:
        - {key: w_max, unit: mm, between: linear, above: hold}
        - {key: sigma_s_table, unit: MPa, between: linear, below: hold}
      rows:
        0.2: {160: 200, 200: 150, 240: 100, 280: 50, 320: null, 360: null}
        0.3: {160: 300, 200: 250, 240: 200, 280: 150, 320: 100, 360: 50}
        0.4: {160: 300, 200: 300, 240: 250, 280: 200, 320: 150, 360: 100}

  phi_s_tension:
    title: {en: Largest bar diameter under axial tension, uk: Найбільший діаметр стрижнів за осьового розтягу}
    clause: 7.3.3(2)
    unit: mm
    equation: 7.7N
    formula: phi_s_star * f_ct_eff / 2.9[MPa] * h_cr / (8 * (h - d))

  phi_s:
    title: {en: Largest bar diameter for crack control, uk: Найбільший діаметр стрижнів для контролю тріщин}
    clause: 7.3.3(2)
    unit: mm
    valid: phi_s >= 0
    formula:
      - when: wholly_in_tension
        then: phi_s_tension
      - otherwise: phi_s_star * f_ct_eff / 2.9[MPa] * k_c * h_cr / (2 * (h - d))
        equation: 7.6N

  spacing_tabulated:
    title: {en: Table 7.3N has a spacing for this stress and crack width, uk: Таблиця 7.3N дає крок для цього напруження та ширини тріщин}
    clause: 7.3.3(2)
    type: boolean
    formula: sigma_s_table <= 280[MPa] or (sigma_s_table <= 360[MPa] and w_max >= 0.3[mm])

  bar_limits:
    title:
      en: Bar size or, for cracks from load, bar spacing is within the tables
      uk: Діаметр або, для тріщин від навантаження, крок стрижнів відповідає таблицям
    clause: 7.3.3(2)
    check:
      - when: cause == "load" and spacing_tabulated
        then: phi <= phi_s or bar_spacing <= s_max
      - otherwise: phi <= phi_s

  without_calculation:
    title: {en: Crack control without direct calculation, uk: Контроль тріщин без прямого розрахунку}
    clause: 7.3.3(2)
    all: [minimum_reinforcement, bar_limits]

  thin_slab_conditions:
    title:
      en: The member is a slab of a building, bent without significant axial tension
      uk: Елемент є плитою будівлі, що згинається без значного осьового розтягу
    clause: 7.3.3(1)
    confirm: true

  thin_slab_depth:
    title: {en: The slab is thin enough, uk: Плита достатньо тонка}
    clause: 7.3.3(1)
    check: h <= 200[mm]

  thin_slab:
    title:
      en: A thin slab detailed to 9.3 needs no further crack control
      uk: Тонка плита, законструйована за 9.3, не потребує іншого контролю тріщин
    clause: 7.3.3(1)
    all: [thin_slab_depth, detailing.slab, thin_slab_conditions]

  A_s_skin_min:
    title:
      en: Least skin reinforcement in the tensile zone of a beam at least 1 m deep
      uk: Найменша площа арматури біля бічних граней розтягнутої зони балки заввишки від 1 м
    clause: 7.3.3(3)
    unit: mm2
    applies: h >= 1000[mm]
    formula: k_c * 0.5 * f_ct_eff * A_ct / f_yk
