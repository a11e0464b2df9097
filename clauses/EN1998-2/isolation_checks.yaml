topic: isolation
uses: [isolator, spectrum, variation]
reading: legible

rules:
  # Torsion about the vertical axis
  x_m:
    title:
      en: "Position of the group along the deck, from the centre of mass"
      uk: Положення групи вздовж прогонової будови від центра мас
    clause: 7.5.4(5)
    unit: m

  y_m:
    title:
      en: "Position of the group across the deck, from the stiffness centre"
      uk: Положення групи впоперек прогонової будови від центра жорсткості
    clause: 7.5.4(5)
    unit: m
    default: 0

  K_x_i:
    title: {en: Composite stiffness of the group in the longitudinal direction, uk: Складена жорсткість групи в поздовжньому напрямі}
    clause: 7.5.4(5)
    unit: kN/m
    valid: K_x_i >= 0

  r_m:
    title:
      en: Radius of gyration r of the deck's mass about the vertical axis
      uk: Радіус інерції r маси прогонової будови відносно вертикальної осі
    clause: 7.5.4(5)
    unit: m
    valid: r_m > 0

  e_x:
    title: {en: "Position of the centre of mass, from the stiffness centre", uk: Положення центра мас відносно центра жорсткості}
    clause: 7.5.4(5)
    unit: m
    formula: -sum(i.K_eff_i * i.x_m for i in isolators) / K_eff

  x_i:
    title:
      en: "Position of the group along the deck, from the stiffness centre"
      uk: Положення групи вздовж прогонової будови від центра жорсткості
    clause: 7.5.4(5)
    unit: m
    formula: x_m + e_x

  K_theta_i:
    title: {en: Stiffness of the group against rotation in plan, uk: Жорсткість групи щодо повороту в плані}
    clause: 7.5.4(5)
    unit: kNm/rad
    formula:
      - when: y_m == 0
        then: x_i^2 * K_eff_i
      - otherwise: x_i^2 * K_eff_i + y_m^2 * K_x_i

  r_x:
    title: {en: Torsional radius of the isolating system, uk: Радіус кручення системи ізоляції}
    clause: 7.5.4(5)
    reading: unseen
    unit: m
    equation: 7.14
    valid: r_x > 0
    formula: sqrt(sum(i.K_theta_i for i in isolators) / K_eff)

  delta_i:
    title: {en: Amplification of the displacement by torsion, uk: Збільшення переміщення внаслідок кручення}
    clause: 7.5.4(5)
    reading: unseen
    equation: 7.13
    formula:
      - when: seismic_model.direction == "transverse"
        then: 1 + e_x * x_i / (r_m * r_x)
      - otherwise: 1

  d_id:
    title: {en: Design displacement of the deck over the support, uk: Розрахункове переміщення прогонової будови над опорою}
    clause: 7.5.4(5)
    reading: unseen
    unit: mm
    equation: 7.12
    formula: abs(delta_i) * d_cd

  # One isolator
  d_bi_d:
    title: {en: Design seismic displacement of the isolator, uk: Розрахункове сейсмічне переміщення ізолятора}
    clause: 7.6.2(1)P
    unit: mm
    valid: d_bi_d >= 0
    formula: d_bi(d_deck = d_id)

  gamma_IS:
    title: {en: Amplification factor on the isolator's seismic displacement, uk: Коефіцієнт збільшення сейсмічного переміщення ізолятора}
    clause: 7.6.2(1)P
    national: true
    valid: gamma_IS >= 1
    formula: 1.50

  d_spatial:
    title: {en: Displacement of the isolator from spatial variability (3.3), uk: Переміщення ізолятора від просторової мінливості (3.3)}
    clause: 7.6.2(1)P
    unit: mm
    default: 0
    assumption: {en: Spatial variability does not move the isolators, uk: Просторова мінливість не спричиняє переміщень ізоляторів}

  d_bi_a:
    title: {en: Increased design displacement of the isolator, uk: Збільшене розрахункове переміщення ізолятора}
    clause: 7.6.2(1)P
    unit: mm
    equation: 7.19
    formula: sqrt((gamma_IS * d_bi_d)^2 + d_spatial^2)

  d_permanent:
    title: {en: Displacement of the isolator from permanent actions, uk: Переміщення ізолятора від постійних дій}
    clause: 7.6.2(2)P
    unit: mm
    default: 0

  d_long_term:
    title:
      en: "Displacement of the isolator from post-tensioning, shrinkage and creep"
      uk: "Переміщення ізолятора від натягу арматури, усадки й повзучості"
    clause: 7.6.2(2)P
    unit: mm

  d_thermal:
    title: {en: Displacement of the isolator from the whole thermal action, uk: Переміщення ізолятора від повної температурної дії}
    clause: 7.6.2(2)P
    unit: mm

  d_G_i:
    title:
      en: Offset displacement of the isolator (or give d_long_term and d_thermal)
      uk: Несейсмічне зміщення ізолятора (або задайте d_long_term і d_thermal)
    clause: 7.6.2(2)P
    unit: mm
    valid: d_G_i >= 0
    fallback:
      from: d_thermal
      formula: abs(d_permanent + d_long_term) + 0.5 * abs(d_thermal)

  d_total:
    title: {en: Greatest total displacement of the isolator, uk: Найбільше повне переміщення ізолятора}
    clause: 7.6.2(2)P
    unit: mm
    formula: d_G_i + d_bi_a

  d_m_i:
    title: {en: Displacement capacity of the isolator, uk: Граничне переміщення ізолятора}
    clause: 7.6.2(3)P
    unit: mm
    valid: d_m_i > 0

  displacement_capacity:
    title: {en: Displacement capacity of the isolator, uk: Здатність ізолятора до переміщення}
    clause: 7.6.2(3)P
    check: d_total <= d_m_i

  F_Ed_i:
    title: {en: Force on one isolator at the greatest total displacement, uk: Сила в одному ізоляторі за найбільшого повного переміщення}
    clause: 7.6.2(4)P
    unit: kN
    formula:
      - when: isolator_type == "viscous"
        then: F_max(d_bd = d_bi_d) * gamma_IS^(alpha_b / 2)
      - otherwise: F_b(d_bd = d_total)

  F_wind:
    title: {en: Design wind force on one isolator, uk: Розрахункова сила від вітру на один ізолятор}
    clause: 7.6.2(4)P
    unit: kN

  F_Rd_i:
    title:
      en: Horizontal design resistance of one isolator with its anchorage
      uk: Розрахунковий горизонтальний опір одного ізолятора з анкеруванням
    clause: 7.6.2(4)P
    unit: kN
    valid: F_Rd_i > 0

  resistance:
    title: {en: Resistance of the isolator and its anchorage, uk: Несуча здатність ізолятора та його анкерування}
    clause: 7.6.2(4)P
    check: max(F_Ed_i, abs(F_wind)) <= F_Rd_i

  N_min:
    title:
      en: Least normal force on one isolator in the seismic situation (compression positive)
      uk: Найменша нормальна сила в одному ізоляторі в сейсмічній ситуації (стиск додатний)
    clause: 7.6.2(7)
    unit: kN

  no_uplift:
    title: {en: The isolator does not lift off, uk: Ізолятор не відривається}
    clause: 7.6.2(7)
    applies: isolator_type != "viscous"
    check: N_min >= 0

  elastomer:
    title: {en: Strains of a simple low-damping bearing, uk: Деформації простої опорної частини з малим демпфуванням}
    clause: 7.6.2(5)
    applies: isolator_type == "low-damping"
    all:
      - bearing.verification(v_x_d = d_total)

  unit_verification:
    title: {en: Verification of one isolator, uk: Перевірка одного ізолятора}
    clause: 7.6.2
    all:
      - displacement_capacity
      - resistance
      - no_uplift
      - elastomer
      - shallow_surface(d_bd = d_bi_d)

  # Conditions of use
  far_from_fault:
    title: {en: The site is far from an active fault, uk: Майданчик віддалений від активного розлому}
    clause: 7.5.3(1)P
    check: ground_motion.distance_to_fault > 10[km]

  suitable_ground:
    title: {en: The ground type allows spectrum analysis, uk: Тип ґрунту допускає спектральний розрахунок}
    clause: 7.5.3(1)P
    check: ground_type != "D"

  moderate_damping:
    title: {en: The effective damping allows spectrum analysis, uk: Ефективне демпфування допускає спектральний розрахунок}
    clause: 7.5.3(1)P
    check: xi_eff <= xi_eff_max

  fundamental_mode_conditions:
    title: {en: Conditions for the fundamental mode method, uk: Умови застосування методу основної форми коливань}
    clause: 7.5.3(1)P
    all:
      - far_from_fault
      - multi_mode_conditions

  multi_mode_conditions:
    title: {en: Conditions for multi-mode spectrum analysis, uk: Умови застосування багатомодального спектрального розрахунку}
    clause: 7.5.3(2)P
    all:
      - suitable_ground
      - moderate_damping

  d_vertical:
    title:
      en: Horizontal displacement of the centre of mass from the isolators' vertical flexibility
      uk: Горизонтальне переміщення центра мас через вертикальну податливість ізоляторів
    clause: 7.5.2.2(2)
    unit: mm

  vertically_soft:
    title: {en: The isolator's vertical stiffness has to be checked, uk: Вертикальну жорсткість ізолятора слід перевіряти}
    clause: 7.5.2.2(2)
    type: boolean
    formula: bilinear or isolator_type == "high-damping"

  vertical_stiffness:
    title: {en: The isolators are stiff enough vertically, uk: Ізолятори достатньо жорсткі у вертикальному напрямі}
    clause: 7.5.2.2(2)
    applies: sum(i.count for i in isolators if i.vertically_soft) > 0
    check: abs(d_vertical) < 0.05 * d_cd

  # The two bounds
  d_cd_LBDP:
    title: {en: Design displacement with lower bound properties, uk: Розрахункове переміщення за нижньої межі характеристик}
    clause: 7.5.2.4(3)P
    unit: mm
    formula: d_cd(bound = "lower")

  d_cd_UBDP:
    title: {en: Design displacement with upper bound properties, uk: Розрахункове переміщення за верхньої межі характеристик}
    clause: 7.5.2.4(3)P
    unit: mm
    formula: d_cd(bound = "upper")

  V_d_LBDP:
    title: {en: Shear force with lower bound properties, uk: Поперечна сила за нижньої межі характеристик}
    clause: 7.5.2.4(3)P
    unit: kN
    formula: V_d(bound = "lower")

  V_d_UBDP:
    title: {en: Shear force with upper bound properties, uk: Поперечна сила за верхньої межі характеристик}
    clause: 7.5.2.4(3)P
    unit: kN
    formula: V_d(bound = "upper")

  d_cd_nominal:
    title: {en: Design displacement with nominal properties, uk: Розрахункове переміщення за номінальних характеристик}
    clause: 7.5.2.4(4)
    unit: mm
    formula: d_cd(bound = "nominal")

  nominal_suffices:
    title:
      en: A multi-mode or time-history analysis may use nominal properties alone
      uk: Багатомодальний розрахунок або розрахунок у часі можна виконати лише з номінальними характеристиками
    clause: 7.5.2.4(4)
    check: max(abs(d_cd_LBDP - d_cd_nominal), abs(d_cd_UBDP - d_cd_nominal)) <= 0.15 * d_cd_nominal

  # The whole system
  devices_validated:
    title:
      en: "The devices meet their product standard, and their properties are validated by tests where needed"
      uk: "Пристрої відповідають стандарту на виріб, а їхні характеристики за потреби підтверджено випробуваннями"
    clause: 7.3(5)P
    confirm: true

  service_restraint:
    title:
      en: The system restrains the deck enough under service loads
      uk: Система достатньо утримує прогонову будову за експлуатаційних навантажень
    clause: 7.7.2(1)P
    confirm: true

  maintainable:
    title:
      en: "Every isolator can be reached, and an inspection programme exists"
      uk: "До кожного ізолятора є доступ, і складено програму оглядів"
    clause: 7.7.3
    confirm: true

  one_bound:
    title: {en: Verification of the system with one set of properties, uk: Перевірка системи з одним набором характеристик}
    clause: 7.6.2
    all:
      - moderate_damping
      - vertical_stiffness
      - i.unit_verification for i in isolators
      - restoring

  verification:
    title:
      en: "Isolating system by the fundamental mode method, with both bounds"
      uk: Система ізоляції за методом основної форми коливань з обома межами характеристик
    clause: 7.3(3)
    all:
      - far_from_fault
      - suitable_ground
      - one_bound(bound = "lower", conditions_enforced = false)
      - one_bound(bound = "upper", conditions_enforced = false)
      - devices_validated
      - service_restraint
      - maintainable
