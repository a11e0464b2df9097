topic: fatigue
uses: [concrete, rebar, tendon, section, actions]
reading: unseen

rules:
  detail:
    title: {en: Steel detail of Tables 6.3N and 6.4N, uk: Тип арматури або з'єднання за таблицями 6.3N і 6.4N}
    clause: 6.8.4(1)
    choices:
      straight-bar: {en: Straight bar, uk: Прямий стрижень}
      bent-bar: {en: Bent bar, uk: Гнутий стрижень}
      welded-bar: {en: Welded bar or fabric, uk: Зварний стрижень або сітка}
      bar-coupler: {en: Splicing device of a bar, uk: Механічне з'єднання стрижня}
      pre-tensioned: {en: Pre-tensioned steel, uk: Арматура з натягом на упори}
      single-strand: {en: Single strand in a plastic duct, uk: Окремий канат у пластиковому каналі}
      tendon: {en: "Straight tendon, or curved in a plastic duct", uk: Прямий пучок або криволінійний у пластиковому каналі}
      curved-tendon: {en: Curved tendon in a steel duct, uk: Криволінійний пучок у сталевому каналі}
      tendon-coupler: {en: Splicing device of a tendon, uk: Муфта напруженої арматури}

  is_bar:
    title: {en: The detail is of reinforcing steel, uk: Деталь належить до ненапруженої арматури}
    clause: 6.8.4(1)
    type: boolean
    formula: detail in ("straight-bar", "bent-bar", "welded-bar", "bar-coupler")

  N_star:
    title: {en: Number of cycles at the knee of the S-N curve, uk: Кількість циклів у точці зламу кривої втоми}
    clause: 6.8.4(1)
    national: true
    from_table: [6.3N, 6.4N]
    valid: N_star > 0
    latex: N^*
    formula:
      - when: detail in ("welded-bar", "bar-coupler")
        then: 10000000
      - otherwise: 1000000

  k_1_SN:
    title: {en: Exponent of the S-N curve before its knee, uk: Показник кривої втоми до точки зламу}
    clause: 6.8.4(1)
    national: true
    from_table: [6.3N, 6.4N]
    valid: k_1_SN > 0
    formula:
      - when: detail in ("welded-bar", "bar-coupler")
        then: 3
      - otherwise: 5

  corroded:
    title: {en: Corrosion has started, uk: Корозія вже почалася}
    clause: 6.8.4(5)
    type: boolean
    default: false

  k_2_corroded:
    title: {en: Exponent beyond the knee for corroded straight and bent bars, uk: Показник після точки зламу для кородованих прямих і гнутих стрижнів}
    clause: 6.8.4(5)
    national: true
    valid: k_2_corroded > 0
    formula: 5

  k_2_table:
    title: {en: Exponent beyond the knee for sound steel, uk: Показник після точки зламу для непошкодженої сталі}
    clause: 6.8.4(1)
    national: true
    from_table: [6.3N, 6.4N]
    valid: k_2_table > 0
    table:
      by: detail
      rows:
        "straight-bar, bent-bar, pre-tensioned, single-strand": 9
        "welded-bar, bar-coupler, tendon-coupler": 5
        tendon: 10
        curved-tendon: 7

  k_2_SN:
    title: {en: Exponent of the S-N curve beyond its knee, uk: Показник кривої втоми після точки зламу}
    clause: 6.8.4(1)
    valid: k_2_SN > 0
    formula:
      - when: not corroded
        then: k_2_table
      - when: detail in ("straight-bar", "bent-bar")
        then: k_2_corroded
        clause: 6.8.4(5)
      - refuse: {en: Give the exponent for corroded steel of this detail, uk: Задайте показник для кородованої сталі цього типу}

  D_mandrel:
    title: {en: Diameter of the mandrel of a bent bar, uk: Діаметр оправки гнутого стрижня}
    clause: 6.8.4(1)
    unit: mm
    valid: D_mandrel > 0

  zeta:
    title: {en: Reduction of the fatigue strength of a bent bar, uk: Коефіцієнт зниження опору втомі гнутого стрижня}
    clause: 6.8.4(1)
    from_table: 6.3N
    formula: min(0.35 + 0.026 * D_mandrel / phi, 1)

  Delta_sigma_Rsk:
    title: {en: Characteristic stress range at N* cycles, uk: Характеристичний розмах напружень за N* циклів}
    clause: 6.8.4(1)
    national: true
    from_table: [6.3N, 6.4N]
    unit: MPa
    valid: Delta_sigma_Rsk > 0
    table:
      by: detail
      rows:
        straight-bar: 162.5
        bent-bar: 162.5[MPa] * zeta
        welded-bar: 58.5
        bar-coupler: 35
        "pre-tensioned, single-strand": 185
        tendon: 150
        curved-tendon: 120
        tendon-coupler: 80

  Delta_sigma_Rsd:
    title: {en: Design stress range at N* cycles, uk: Розрахунковий розмах напружень за N* циклів}
    clause: 6.8.5(3)
    unit: MPa
    valid: Delta_sigma_Rsd > 0
    formula: Delta_sigma_Rsk / gamma_s_fat

  n:
    title: {en: Number of cycles applied, uk: Кількість прикладених циклів}
    clause: 6.8.4(2)
    valid: n >= 0

  Delta_sigma:
    title: {en: Stress range of those cycles in the steel, uk: Розмах напружень цих циклів в арматурі}
    clause: 6.8.4(2)
    unit: MPa
    valid: Delta_sigma >= 0

  steel_cycles:
    title: {en: Spectrum of stress ranges in the steel, uk: Спектр розмахів напружень в арматурі}
    clause: 6.8.4(2)
    list: [n, Delta_sigma]

  N_s:
    title: {en: Number of cycles that the steel resists, uk: "Кількість циклів, яку витримує арматура"}
    clause: 6.8.4(1)
    formula:
      - when: gamma_F_fat * Delta_sigma >= Delta_sigma_Rsd
        then: N_star * (Delta_sigma_Rsd / (gamma_F_fat * Delta_sigma))^k_1_SN
      - otherwise: N_star * (Delta_sigma_Rsd / (gamma_F_fat * Delta_sigma))^k_2_SN

  D_s_i:
    title: {en: Damage to the steel from one block of cycles, uk: Пошкодження арматури від одного блока циклів}
    clause: 6.8.4(2)
    formula:
      - when: Delta_sigma == 0
        then: 0
      - otherwise: n / N_s

  D_Ed:
    title: {en: Damage sum of the steel, uk: Сума пошкоджень арматури}
    clause: 6.8.4(2)
    equation: 6.70
    valid: D_Ed >= 0
    formula: sum(i.D_s_i for i in steel_cycles)

  steel_damage:
    title: {en: Miner's rule for the steel, uk: Правило Майнера для арматури}
    clause: 6.8.4(2)
    equation: 6.70
    check: D_Ed < 1

  sigma_s_fat:
    title: {en: Greatest stress in the steel under the fatigue combination, uk: Найбільше напруження в арматурі за сполучення дій для втоми}
    clause: 6.8.4(3)P
    unit: MPa
    fallback: {from: [bars, service.M_cycle_max], when: is_bar, formula: service.sigma_s_cycle}

  below_yield:
    title: {en: The steel stays below its design yield strength, uk: Напруження в арматурі не перевищує розрахункової границі текучості}
    clause: 6.8.4(3)P
    check:
      - when: is_bar
        then: abs(sigma_s_fat) <= f_yd
      - otherwise: abs(sigma_s_fat) <= f_pd

  Delta_sigma_s_equ:
    title: {en: Damage equivalent stress range at N* cycles, uk: Еквівалентний за пошкодженням розмах напружень за N* циклів}
    clause: 6.8.5(3)
    unit: MPa
    valid: Delta_sigma_s_equ >= 0

  steel_equivalent:
    title: {en: Damage equivalent stress range in the steel, uk: Еквівалентний розмах напружень в арматурі}
    clause: 6.8.5(3)
    equation: 6.71
    check: gamma_F_fat * Delta_sigma_s_equ <= Delta_sigma_Rsd

  Delta_sigma_s:
    title: {en: Stress range in the bars under the frequent cyclic load, uk: Розмах напружень у стрижнях за частого циклічного навантаження}
    clause: 6.8.6(1)
    unit: MPa
    valid: Delta_sigma_s >= 0
    fallback: {from: [bars, service.M_cycle_max], formula: service.Delta_sigma_s_cycle}

  Delta_sigma_s_lim:
    title: {en: Stress range that needs no further verification, uk: "Розмах напружень, що не потребує подальшої перевірки"}
    clause: 6.8.6(1)
    national: true
    unit: MPa
    valid: Delta_sigma_s_lim > 0
    formula:
      - when: detail in ("straight-bar", "bent-bar")
        then: 70
      - when: detail == "welded-bar"
        then: 35
      - refuse: {en: The simple limit covers plain and welded reinforcing bars only, uk: Спрощена межа стосується лише незварних і зварних стрижнів}

  steel_range:
    title: {en: Simple limit on the stress range in bars, uk: Спрощена перевірка розмаху напружень у стрижнях}
    clause: 6.8.6(1)
    check: Delta_sigma_s <= Delta_sigma_s_lim

  tendon_type:
    title: {en: Surface of the prestressing steel, uk: Поверхня напруженої арматури}
    clause: 6.8.2(2)P
    choices: [smooth, strand, indented-wire, ribbed-bar]

  xi_table:
    title: {en: Ratio of the bond strengths of tendons and ribbed bars, uk: Відношення міцностей зчеплення напруженої арматури та стрижнів періодичного профілю}
    clause: 6.8.2(2)P
    from_table: 6.2
    table:
      by: [tensioning, tendon_type, {key: f_ck, unit: MPa, between: linear, below: hold, above: hold}]
      rows:
        pre-tensioned: {smooth: null, strand: 0.6, indented-wire: 0.7, ribbed-bar: 0.8}
        post-tensioned:
          smooth: {50: 0.3, 70: 0.15}
          strand: {50: 0.5, 70: 0.25}
          indented-wire: {50: 0.6, 70: 0.3}
          ribbed-bar: {50: 0.7, 70: 0.35}

  xi_bond:
    title: {en: Bond ratio in fatigue, uk: Відношення міцностей зчеплення при втомі}
    clause: 6.8.2(2)P
    formula: crack.xi

  tendon_make_up:
    title: {en: Make-up of one tendon, uk: Склад одного напруженого елемента}
    clause: 6.8.2(2)P
    choices: [bundle, 7-wire-strand, 3-wire-strand]

  A_p_bundle:
    title: {en: Area of one bundle, uk: Площа одного пучка}
    clause: 6.8.2(2)P
    unit: mm2
    valid: A_p_bundle > 0

  phi_wire:
    title: {en: Diameter of a wire, uk: Діаметр дроту}
    clause: 6.8.2(2)P
    unit: mm
    valid: phi_wire > 0

  phi_p_make_up:
    title: {en: Equivalent diameter of a tendon from its make-up, uk: Еквівалентний діаметр напружуваного елемента за його будовою}
    clause: 6.8.2(2)P
    unit: mm
    formula:
      - when: tendon_make_up == "bundle"
        then: 1.6 * sqrt(A_p_bundle)
      - when: tendon_make_up == "7-wire-strand"
        then: 1.75 * phi_wire
      - otherwise: 1.20 * phi_wire

  phi_p_bond:
    title: {en: Equivalent diameter of a tendon in fatigue, uk: Еквівалентний діаметр напруженого елемента при втомі}
    clause: 6.8.2(2)P
    unit: mm
    formula: crack.phi_p

  eta:
    title: {en: Increase of the stress range in bars that lie beside bonded tendons, uk: Коефіцієнт збільшення розмаху напружень у стрижнях поряд зі зчепленою напруженою арматурою}
    clause: 6.8.2(2)P
    equation: 6.64
    formula: (A_s + A_p) / (A_s + A_p * sqrt(xi_bond * phi / phi_p_bond))

  cot_theta_fat:
    title: {en: Cotangent of the angle of the struts in fatigue, uk: Котангенс кута нахилу стиснутих смуг при перевірці на втому}
    clause: 6.8.2(3)
    equation: 6.65
    latex: \cot\theta_{fat}
    formula: max(sqrt(shear.cot_theta), 1)

  Delta_V:
    title: {en: Range of the shear force, uk: Розмах поперечної сили}
    clause: 6.8.2(3)
    unit: kN
    valid: Delta_V >= 0

  Delta_sigma_sw:
    title: {en: Stress range in the links, uk: Розмах напружень у хомутах}
    clause: 6.8.2(3)
    unit: MPa
    formula: Delta_V * shear.s / (shear.A_sw * z * (cot_theta_fat + cot(shear.alpha)) * sin(shear.alpha))
