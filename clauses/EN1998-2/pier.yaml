title: {en: Verification of concrete piers, uk: Перевірка залізобетонних опор}
uses: [behaviour, capacity]
reading: legible

rules:
  pier_section:
    title: {en: Section of the pier, uk: Переріз опори}
    clause: 5.6.3.3(2)
    choices: [rectangle, circle, box, ring, other]
    fallback:
      from: section.shape
      formula:
        table:
          by: [section.shape]
          rows: {rectangle: rectangle, circle: circle, box: box, ring: ring, "T, I, polygon": other}

  axial_force:
    title: {en: The axial force allows a plastic hinge, uk: Поздовжня сила допускає утворення пластичного шарніра}
    clause: 2.3.2.2(5)P
    check: eta_k <= 0.6

  not_prestressed:
    title: {en: The hinge is not in a prestressed member, uk: Шарнір не розташований у попередньо напруженому елементі}
    clause: 2.3.2.2(6)P
    check: not actions.prestressed

  steel_class:
    title: {en: The reinforcement is ductile enough, uk: Арматура має достатню пластичність}
    clause: 5.2.1(1)P
    check:
      - when: ductility == "ductile" and q > 1.5
        then: rebar.ductility_class == "C"
      - otherwise: rebar.ductility_class in ("B", "C")

  bending:
    title: {en: The section resists the design moment, uk: Переріз сприймає розрахунковий момент}
    clause: 5.6.3.1(1)P
    equation: [5.5, 5.6]
    check: M_Ed_total <= M_Rd

  curtailed:
    title: {en: The section or its reinforcement is reduced away from the hinge, uk: Переріз або його армування зменшується з віддаленням від шарніра}
    clause: 5.6.3.2(1)P
    type: boolean
    default: false
    assumption: {en: The pier keeps its section and longitudinal bars over its height, uk: Опора має сталі переріз і поздовжню арматуру по висоті}

  M_Rd_outside:
    title: {en: Bending resistance of the reduced section, uk: Несуча здатність зменшеного перерізу на згин}
    clause: 5.6.3.2(1)P
    unit: kNm
    valid: M_Rd_outside > 0

  bending_outside:
    title: {en: The reduced section resists the capacity design moment, uk: Зменшений переріз сприймає момент за несучою здатністю}
    clause: 5.6.3.2(1)P
    equation: 5.7
    applies: curtailed
    check: M_C <= M_Rd_outside

  constant_in_hinge:
    title: {en: The longitudinal bars stay the same over the hinge length, uk: Поздовжня арматура не змінюється на довжині шарніра}
    clause: 5.6.3.1(2)P
    applies: curtailed
    check: confinement.L_h <= x_C

  gamma_Bd1:
    title: {en: Additional safety factor against brittle failure, uk: Додатковий коефіцієнт надійності щодо крихкого руйнування}
    clause: 5.6.2(2)P
    national: true
    formula: 1.25
    valid: gamma_Bd1 >= 1

  gamma_Bd_alternative:
    title: {en: Expression for gamma_Bd, uk: Вираз для gamma_Bd}
    clause: 5.6.3.3(1)P
    national: true
    note: {en: The standard recommends neither; 2 is the more cautious, uk: Стандарт не рекомендує жодного; варіант 2 обережніший}
    choices: [1, 2]
    default: 2

  gamma_Bd:
    title: {en: Safety factor against brittle failure of a ductile member, uk: Коефіцієнт надійності щодо крихкого руйнування пластичного елемента}
    clause: 5.6.3.3(1)P
    national: true
    reading: restored
    formula:
      - when: gamma_Bd_alternative == "1"
        then: min(max(gamma_Bd1 + 1 - q * abs(actions.V_Ed) / V_C_o, 1), gamma_Bd1)
        equation: 5.8a
      - otherwise: gamma_Bd1
        equation: 5.8b
    valid: gamma_Bd >= 1

  r:
    title: {en: Radius of a circular section, uk: Радіус круглого перерізу}
    clause: 5.6.3.3(2)
    unit: mm
    default: section.h / 2
    valid: r > 0

  r_s:
    title: {en: Radius of the circle of longitudinal bars, uk: Радіус кола поздовжньої арматури}
    clause: 5.6.3.3(2)
    unit: mm
    valid: 0 < r_s < r

  d_e:
    title: {en: Effective depth of a circular section, uk: Робоча висота круглого перерізу}
    clause: 5.6.3.3(2)
    equation: 5.9
    reading: restored
    unit: mm
    formula: r + 2 * r_s / pi
    valid: d_e > 0

  d_shear:
    title: {en: Effective depth for shear outside the hinge, uk: Робоча висота для поперечної сили поза шарніром}
    clause: 5.6.3.3(2)
    unit: mm
    formula:
      - when: pier_section in ("circle", "ring")
        then: d_e
      - otherwise: section.d
    valid: d_shear > 0

  z_shear:
    title: {en: Lever arm for shear outside the hinge, uk: Плече внутрішньої пари для поперечної сили поза шарніром}
    clause: 5.6.3.3(2)
    unit: mm
    formula:
      - when: pier_section in ("circle", "ring")
        then: 0.9 * d_e
      - otherwise: section.z
    valid: z_shear > 0

  V_Rd_section:
    title: {en: "Shear resistance by EN 1992, with or without the links", uk: "Несуча здатність за поперечною силою згідно з EN 1992, з хомутами або без них"}
    clause: 5.6.2(2)P
    unit: kN
    formula: max(shear.V_Rd_c, min(shear.V_Rd_s, shear.V_Rd_max))
    valid: V_Rd_section >= 0

  s_outside:
    title: {en: Spacing of the hoops beyond the hinge, uk: Крок хомутів поза шарніром}
    clause: 5.6.3.3(1)P
    unit: mm
    default: shear.s
    assumption: {en: The hoops keep their spacing beyond the hinge, uk: Поза шарніром крок хомутів не змінюється}
    valid: s_outside > 0

  V_Rd_gross:
    title: {en: "Shear resistance of the whole section beyond the hinge, by EN 1992", uk: Несуча здатність повного перерізу поза шарніром за поперечною силою згідно з EN 1992}
    clause: 5.6.3.3(1)P
    unit: kN
    formula: V_Rd_section(section.d = d_shear, section.z = z_shear, shear.s = s_outside)
    valid: V_Rd_gross >= 0

  V_Rd_limited:
    title: {en: Shear resistance of a limited ductile member, uk: Несуча здатність обмежено пластичного елемента за поперечною силою}
    clause: 5.6.2(2)P
    unit: kN
    formula: V_Rd_gross / gamma_Bd1
    valid: V_Rd_limited >= 0

  shear_limited:
    title: {en: A limited ductile member resists the shear of an elastic response, uk: Обмежено пластичний елемент сприймає поперечну силу пружної реакції}
    clause: 5.6.2(2)P
    check: V_q <= V_Rd_limited

  V_Rd_outside:
    title: {en: Shear resistance of a ductile member beyond the hinge, uk: Несуча здатність пластичного елемента за поперечною силою поза шарніром}
    clause: 5.6.3.3(1)P
    unit: kN
    formula: V_Rd_gross / gamma_Bd
    valid: V_Rd_outside >= 0

  shear_outside:
    title: {en: The member resists the capacity design shear beyond the hinge, uk: Елемент сприймає поперечну силу за несучою здатністю поза шарніром}
    clause: 5.6.3.3(1)P
    check: V_C <= V_Rd_outside

  b_w_core:
    title: {en: "Web width of the confined core, to the centre of the hoops", uk: Ширина стінки обтиснутого ядра по осях хомутів}
    clause: 5.6.3.4(3)P
    unit: mm
    formula:
      - when: pier_section == "rectangle"
        then: confinement.b_cc
      - when: pier_section == "circle"
        then: confinement.D_sp
      - refuse: {en: Give b_w_core for a hollow or flanged section, uk: Для порожнистого перерізу або перерізу з полицями задайте b_w_core}
    valid: b_w_core > 0

  d_core:
    title: {en: Effective depth of the confined core, uk: Робоча висота обтиснутого ядра}
    clause: 5.6.3.4(3)P
    unit: mm
    formula:
      - when: pier_section in ("circle", "ring")
        then: d_e(r = confinement.D_sp / 2)
      - otherwise: confinement.h_cc
    valid: d_core > 0

  V_Rd_hinge:
    title: {en: "Shear resistance of the plastic hinge, with struts at 45 degrees", uk: Несуча здатність пластичного шарніра за поперечною силою з підкосами під 45 градусів}
    clause: 5.6.3.4(2)P
    unit: kN
    formula: >-
      V_Rd_section(section.b_w = b_w_core, section.d = d_core, section.z = 0.9 * d_core, shear.cot_theta = 1)
      / gamma_Bd
    valid: V_Rd_hinge >= 0

  shear_hinge:
    title: {en: The plastic hinge resists the capacity design shear, uk: Пластичний шарнір сприймає поперечну силу за несучою здатністю}
    clause: 5.6.3.4(1)P
    check: V_C <= V_Rd_hinge

  squat_pier_verified:
    title: {en: "Diagonal tension and sliding are verified by EN 1998-1, 5.5.3.4.3 and 5.5.3.4.4", uk: "Діагональний розтяг і ковзання перевірено згідно з EN 1998-1, 5.5.3.4.3 та 5.5.3.4.4"}
    clause: 5.6.3.4(5)
    applies: alpha_s < 2.0
    confirm: true

  concurrent_effects:
    title: {en: The resistances allow for the concurrent axial force and the moment about the other axis, uk: Несуча здатність враховує супутню поздовжню силу та момент відносно іншої осі}
    clause: 5.6.1(1)
    confirm: true

  rigid_deck_applicable:
    title: {en: "The rigid deck model, where it gives the period or the forces, may be used", uk: "Модель жорсткої прогонової будови застосовна, якщо за нею визначено період або зусилля"}
    clause: 4.2.2.2(1)
    applies: given(rigid_deck.K)
    all: [rigid_deck.applicable]

  action_valid:
    title: {en: The spectrum and the method of analysis suit the bridge, uk: Спектр і метод розрахунку придатні для моста}
    clause: 5.1(1)P
    all: [q_allowed, rigid_deck_applicable, ground_motion.near_source_covered, spatial.covered]

  ductile:
    title: {en: "Ductile concrete pier, in one direction", uk: Пластична залізобетонна опора в одному напрямку}
    clause: 5.6.3
    note: {en: "Its joints, its foundation and the deck are verified apart", uk: "Її вузли, фундамент і прогонову будову перевіряють окремо"}
    applies: ductility == "ductile" and concrete_pier
    all:
      - action_valid
      - axial_force
      - not_prestressed
      - steel_class
      - bending
      - bending_outside
      - constant_in_hinge
      - shear_hinge
      - shear_outside
      - squat_pier_verified
      - concurrent_effects
      - confinement.overstrength_counted
      - confinement.detailed

  critical:
    title: {en: The section of a limited ductile pier may form a hinge, uk: У перерізі обмежено пластичної опори може утворитися шарнір}
    clause: 6.5.1(2)P
    equation: 6.11
    type: boolean
    formula: M_Rd < 1.30 * M_Ed_total

  detailed_in_low_seismicity:
    title: {en: Critical sections are detailed in cases of low seismicity too, uk: Критичні перерізи конструюють так само й за низької сейсмічності}
    clause: 6.5.1(1)P
    national: true
    type: boolean
    formula: true

  critical_section:
    title: {en: A critical section has a minimum of ductility, uk: Критичний переріз має мінімальну пластичність}
    clause: 6.5.1(4)P
    applies: critical and not confinement.ductile_unconfined and (detailed_in_low_seismicity or not spectrum.low_seismicity)
    all: [confinement.detailed]

  limited_ductile:
    title: {en: "Limited ductile concrete pier, in one direction", uk: Обмежено пластична залізобетонна опора в одному напрямку}
    clause: 5.6.2
    applies: ductility == "limited-ductile" and concrete_pier
    all: [action_valid, steel_class, bending, shear_limited, concurrent_effects, critical_section]
