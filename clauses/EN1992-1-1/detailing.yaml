title: {en: Detailing of members, uk: Конструювання елементів}
uses: [concrete, rebar, section, actions]
reading: unseen

rules:
  A_s_min:
    title: {en: Least tension reinforcement of a beam or slab, uk: Найменша площа розтягнутої арматури балки або плити}
    clause: 9.2.1.1(1)
    unit: mm2
    national: true
    equation: 9.1N
    valid: A_s_min >= 0
    formula: max(0.26 * f_ctm / f_yk, 0.0013) * crack.b_t * d

  A_s_max:
    title: {en: Most tension or compression reinforcement outside laps, uk: Найбільша площа розтягнутої або стиснутої арматури поза напусками}
    clause: 9.2.1.1(3)
    unit: mm2
    national: true
    valid: A_s_max > 0
    formula: 0.04 * A_c

  least_steel:
    title: {en: Least tension reinforcement, uk: Найменше розтягнуте армування}
    clause: 9.2.1.1(1)
    check: A_s >= A_s_min

  most_steel:
    title: {en: Most tension reinforcement, uk: Найбільше розтягнуте армування}
    clause: 9.2.1.1(3)
    check: A_s <= A_s_max

  M_cr_unbonded:
    title:
      en: Cracking moment of a member with unbonded or external tendons
      uk: Момент тріщиноутворення елемента з арматурою без зчеплення або зовнішньою
    clause: 9.2.1.1(4)
    unit: kNm
    valid: M_cr_unbonded > 0

  M_Rd_unbonded:
    title: {en: Bending resistance of that member, uk: Несуча здатність цього елемента на згин}
    clause: 9.2.1.1(4)
    unit: kNm
    valid: M_Rd_unbonded > 0

  unbonded_reserve:
    title: {en: The member does not fail as it cracks, uk: Елемент не руйнується з утворенням тріщини}
    clause: 9.2.1.1(4)
    check: M_Rd_unbonded >= 1.15 * M_cr_unbonded

  beta_1:
    title:
      en: Share of the span moment for which a monolithic simple support is designed
      uk: Частка прольотного моменту, на яку розраховують монолітну шарнірну опору
    clause: 9.2.1.2(1)
    national: true
    formula: 0.15
    valid: beta_1 >= 0

  M_span:
    title: {en: Greatest design moment in the span, uk: Найбільший розрахунковий момент у прольоті}
    clause: 9.2.1.2(1)
    unit: kNm

  M_fixity:
    title: {en: Least hogging moment from partial fixity, uk: Найменший опорний момент від часткового защемлення}
    clause: 9.2.1.2(1)
    unit: kNm
    formula: beta_1 * abs(M_span)

  s_compression_max:
    title:
      en: Largest spacing of links that hold compression bars of diameter phi
      uk: Найбільший крок хомутів, що утримують стиснуті стрижні діаметром phi
    clause: 9.2.1.2(3)
    unit: mm
    formula: 15 * phi

  has_links:
    title: {en: The member has shear reinforcement, uk: Елемент має поперечну арматуру}
    clause: 9.2.1.3(2)
    type: boolean

  a_l:
    title: {en: Shift of the moment curve, uk: Зміщення епюри моментів}
    clause: 9.2.1.3(2)
    unit: mm
    valid: a_l >= 0
    formula:
      - when: has_links
        then: z * (shear.cot_theta - cot(shear.alpha)) / 2
        equation: 9.2
      - otherwise: d

  beta_2:
    title: {en: Share of the span steel carried to an end support, uk: "Частка прольотної арматури, яку доводять до крайньої опори"}
    clause: 9.2.1.4(1)
    national: true
    formula: 0.25
    valid: beta_2 >= 0

  A_s_span:
    title: {en: Bottom reinforcement in the span, uk: Нижня арматура в прольоті}
    clause: 9.2.1.4(1)
    unit: mm2
    valid: A_s_span > 0

  A_s_support:
    title: {en: Bottom reinforcement at the end support, uk: Нижня арматура на крайній опорі}
    clause: 9.2.1.4(1)
    unit: mm2
    valid: A_s_support >= 0

  end_support:
    title: {en: Enough bottom steel reaches an end support, uk: До крайньої опори доведено достатньо нижньої арматури}
    clause: 9.2.1.4(1)
    check: A_s_support >= beta_2 * A_s_span

  F_E:
    title:
      en: Tension to be anchored at an end support; axial tension adds to it
      uk: Зусилля розтягу, яке анкерують на крайній опорі; поздовжній розтяг його збільшує
    clause: 9.2.1.4(2)
    unit: kN
    equation: 9.3
    formula: max(abs(V_Ed) * a_l / z - N_Ed, 0)

  l_inner_support:
    title:
      en: Least anchorage of straight bottom bars at an intermediate support
      uk: Найменше анкерування прямих нижніх стрижнів на проміжній опорі
    clause: 9.2.1.5(2)
    unit: mm
    formula: 10 * phi

  beta_3:
    title: {en: Share of the shear reinforcement that is to be links, uk: "Частка поперечної арматури, яку виконують хомутами"}
    clause: 9.2.2(4)
    national: true
    formula: 0.5
    valid: beta_3 >= 0

  link_share:
    title: {en: Share of the necessary shear reinforcement provided as links, uk: "Частка потрібної поперечної арматури, виконана хомутами"}
    clause: 9.2.2(4)
    default: 1
    assumption: {en: All the shear reinforcement is links, uk: Уся поперечна арматура виконана хомутами}
    valid: 0 <= link_share <= 1

  enough_links:
    title: {en: Enough of the shear reinforcement is links, uk: Достатню частку поперечної арматури виконано хомутами}
    clause: 9.2.2(4)
    check: link_share >= beta_3

  rho_w:
    title: {en: Ratio of shear reinforcement, uk: Коефіцієнт поперечного армування}
    clause: 9.2.2(5)
    equation: 9.4
    valid: rho_w >= 0
    formula: shear.A_sw / (shear.s * b_w * sin(shear.alpha))

  rho_w_min:
    title: {en: Least ratio of shear reinforcement, uk: Найменший коефіцієнт поперечного армування}
    clause: 9.2.2(5)
    national: true
    equation: 9.5N
    valid: rho_w_min >= 0
    formula: 0.08[MPa] * sqrt(f_ck / [MPa]) / shear.f_ywk

  A_sw_s_min:
    title: {en: Least shear reinforcement per unit length, uk: Найменша площа поперечної арматури на одиницю довжини}
    clause: 9.2.2(5)
    unit: mm2/m
    formula: rho_w_min * b_w * sin(shear.alpha)

  s_l_max:
    title: {en: Largest spacing of links along a beam, uk: Найбільший крок хомутів уздовж балки}
    clause: 9.2.2(6)
    unit: mm
    national: true
    equation: 9.6N
    valid: s_l_max > 0
    formula: 0.75 * d * (1 + cot(shear.alpha))

  s_b_max:
    title: {en: Largest spacing of bent-up bars along a beam, uk: Найбільший крок відігнутих стрижнів уздовж балки}
    clause: 9.2.2(7)
    unit: mm
    national: true
    equation: 9.7N
    valid: s_b_max > 0
    formula: 0.6 * d * (1 + cot(shear.alpha))

  s_t_max:
    title: {en: Largest spacing of link legs across a beam, uk: Найбільша відстань між вітками хомутів упоперек балки}
    clause: 9.2.2(8)
    unit: mm
    national: true
    equation: 9.8N
    valid: s_t_max > 0
    formula: min(0.75 * d, 600[mm])

  s_legs:
    title: {en: Spacing of link legs across the member, uk: Відстань між вітками хомутів упоперек елемента}
    clause: 9.2.2(8)
    unit: mm
    valid: s_legs > 0

  least_links:
    title: {en: Least shear reinforcement, uk: Найменше поперечне армування}
    clause: 9.2.2(5)
    check: rho_w >= rho_w_min

  link_spacing:
    title: {en: Spacing of links along and across a beam, uk: Крок хомутів уздовж і впоперек балки}
    clause: 9.2.2(6)
    check: shear.s <= s_l_max and s_legs <= s_t_max

  beam:
    title: {en: Detailing limits of a beam, uk: Конструктивні вимоги до балки}
    clause: 9.2
    all: [least_steel, most_steel, least_links, link_spacing, enough_links]

  u_section:
    title: {en: Outer perimeter of the section, uk: Зовнішній периметр перерізу}
    clause: 9.2.3(3)
    unit: mm
    valid: u_section > 0
    fallback: {from: shape, formula: geometry.u_outer}

  s_torsion_max:
    title: {en: Largest spacing of torsion links, uk: "Найбільший крок хомутів, що працюють на кручення"}
    clause: 9.2.3(3)
    unit: mm
    formula: min(u_section / 8, s_l_max, b, h)

  torsion_spacing:
    title: {en: Spacing of torsion links and of the longitudinal bars around them, uk: Крок хомутів на кручення та поздовжніх стрижнів по їх контуру}
    clause: 9.2.3(3)
    check: shear.s <= s_torsion_max and bar_spacing <= 350[mm]

  peak_zone:
    title:
      en: The section is at a greatest moment or under a concentrated load
      uk: Переріз розташований у зоні найбільшого моменту або зосередженого навантаження
    clause: 9.3.1.1(3)
    type: boolean
    default: true

  s_max_slabs:
    title: {en: Largest spacing of the main bars of a slab, uk: Найбільший крок робочих стрижнів плити}
    clause: 9.3.1.1(3)
    unit: mm
    national: true
    valid: s_max_slabs > 0
    formula:
      - when: peak_zone
        then: min(2 * h, 250[mm])
      - otherwise: min(3 * h, 400[mm])

  s_max_secondary:
    title: {en: Largest spacing of the secondary bars of a slab, uk: Найбільший крок розподільних стрижнів плити}
    clause: 9.3.1.1(3)
    unit: mm
    national: true
    valid: s_max_secondary > 0
    formula:
      - when: peak_zone
        then: min(3 * h, 400[mm])
      - otherwise: min(3.5 * h, 450[mm])

  A_s_secondary:
    title: {en: "Secondary reinforcement, over the same width as A_s", uk: "Розподільна арматура на тій самій ширині, що й A_s"}
    clause: 9.3.1.1(2)
    unit: mm2
    valid: A_s_secondary >= 0

  s_secondary:
    title: {en: Spacing of the secondary bars, uk: Крок розподільних стрижнів}
    clause: 9.3.1.1(3)
    unit: mm
    valid: s_secondary > 0

  main_spacing:
    title: {en: Spacing of the main bars of a slab, uk: Крок робочих стрижнів плити}
    clause: 9.3.1.1(3)
    check: bar_spacing <= s_max_slabs

  secondary_steel:
    title: {en: Amount and spacing of the secondary bars of a one-way slab, uk: Кількість і крок розподільних стрижнів балкової плити}
    clause: 9.3.1.1(2)
    check: A_s_secondary >= 0.2 * A_s and s_secondary <= s_max_secondary

  slab:
    title: {en: Detailing limits of a solid slab, uk: Конструктивні вимоги до суцільної плити}
    clause: 9.3.1.1(1)
    all: [least_steel, most_steel, main_spacing, secondary_steel]

  M_fixity_slab:
    title:
      en: Least hogging moment along a partly fixed inner edge of a slab
      uk: Найменший опорний момент уздовж частково защемленого внутрішнього краю плити
    clause: 9.3.1.2(2)
    unit: kNm
    formula: 0.25 * abs(M_span)

  s_max_slab_links:
    title: {en: Largest spacing of links along a slab, uk: Найбільший крок хомутів уздовж плити}
    clause: 9.3.2(4)
    unit: mm
    equation: 9.9
    formula: 0.75 * d * (1 + cot(shear.alpha))

  slab_links:
    title: {en: "Depth of a slab with links, and their amount and spacing", uk: "Товщина плити з хомутами, їх кількість і крок"}
    clause: 9.3.2(1)
    check: h >= 200[mm] and rho_w >= rho_w_min and shear.s <= s_max_slab_links and s_legs <= 1.5 * d
