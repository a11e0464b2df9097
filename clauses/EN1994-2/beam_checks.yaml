topic: beam
title: {en: Resistance of a composite beam, uk: Несуча здатність сталезалізобетонної балки}
uses: [girder, classification, actions]
reading: legible

rules:
  A_v:
    title: {en: Shear area, uk: Площа зсуву}
    clause: 6.2.2.2(2)
    unit: mm2
    reading: unseen
    note: {en: For a rolled section this is the lower bound; the larger value of EN 1993-1-1 6.2.6(3) may be given., uk: Для прокатного профілю це нижня межа; можна задати більше значення за EN 1993-1-1 6.2.6(3).}
    formula: web_shear.eta * h_w * t_w
    valid: A_v > 0

  V_pl_a_Rd:
    title: {en: Plastic shear resistance of the steel section, uk: Пластична несуча здатність сталевого перерізу на зсув}
    clause: 6.2.2.2(2)
    unit: kN
    reading: unseen
    formula: A_v * f_yd_w / sqrt(3)
    valid: V_pl_a_Rd > 0

  V_pl_Rd:
    title: {en: Plastic shear resistance of the composite section, uk: Пластична несуча здатність сталезалізобетонного перерізу на зсув}
    clause: 6.2.2.2(1)
    unit: kN
    formula: V_pl_a_Rd
    valid: V_pl_Rd > 0

  V_b_Rd:
    title: {en: Shear buckling resistance of the web, uk: Несуча здатність стінки за стійкістю при зсуві}
    clause: 6.2.2.3(1)
    alias: web_shear.V_b_Rd

  M_f_Rd:
    title: {en: Plastic resistance moment without the web, uk: Пластичний граничний момент без стінки}
    clause: 6.2.2.5(2)
    alias: web_shear.M_f_Rd

  V_Rd:
    title: {en: Resistance to vertical shear, uk: Несуча здатність за поперечною силою}
    clause: 6.2.2.4(1)
    unit: kN
    formula:
      - when: web_shear.buckles
        then: min(V_pl_Rd, V_b_Rd)
      - otherwise: V_pl_Rd
    valid: V_Rd > 0

  vertical_shear:
    title: {en: "Vertical shear, with shear buckling", uk: Поперечна сила з урахуванням стійкості стінки}
    clause: 6.2.2.4(1)
    check: abs(V_Ed) <= V_Rd

  rho_V:
    title: {en: Reduction of the web's strength by shear, uk: Зниження міцності стінки через зсув}
    clause: 6.2.2.4(2)
    equation: 6.5
    formula:
      - when: abs(V_Ed) > 0.5 * V_Rd
        then: min((2 * abs(V_Ed) / V_Rd - 1)^2, 1)
      - otherwise: 0
    valid: 0 <= rho_V <= 1

  M_V_Rd:
    title: {en: Plastic bending resistance with shear, uk: Пластична несуча здатність при згині з поперечною силою}
    clause: 6.2.2.4(2)
    unit: kNm
    formula:
      - when: rho_V == 0
        then: beta * M_pl_Rd
      - otherwise: beta * M_pl_Rd * M_pl(rho_web = rho_V) / M_pl

  plastic_bending:
    title: {en: Plastic resistance to bending, uk: Пластична несуча здатність при згині}
    clause: 6.2.1.2(1)
    applies: bending_method != "elastic"
    check:
      - when: bending_method == "plastic"
        then: abs(M_Ed) <= M_V_Rd
      - otherwise: abs(M_Ed) <= M_Rd

  elastic_bending:
    title: {en: "Elastic resistance, where plastic resistance may not be used", uk: "Пружна несуча здатність, коли пластичну застосовувати не можна"}
    clause: 6.2.1.5(2)
    applies: bending_method == "elastic"
    all: [elastic_stresses]

  bending_and_shear:
    title: {en: Interaction of bending and shear in a slender section, uk: Взаємодія згину і зсуву в гнучкому перерізі}
    clause: 6.2.2.4(3)
    applies: bending_method != "plastic"
    all: [web_shear.interaction]

  continuous:
    title: {en: The beam is continuous and analysed elastically, uk: Балка нерозрізна і розрахована в пружній стадії}
    clause: 6.2.1.3(2)
    type: boolean

  support_class:
    title: {en: Class of the hogging section at the adjacent support, uk: Клас перерізу з від'ємним моментом на суміжній опорі}
    clause: 6.2.1.3(2)
    type: integer
    valid: 1 <= support_class <= 4

  unequal_spans:
    title: {en: Sagging moment next to a slender support between unequal spans, uk: Додатний момент поруч із гнучким опорним перерізом між нерівними прольотами}
    clause: 6.2.1.3(2)
    applies: >-
      moment == "sagging" and bending_method != "elastic" and continuous
      and global_analysis.span_ratio < 0.6 and support_class >= 3
    check:
      - when: bending_method == "plastic"
        then: abs(M_Ed) <= 0.9 * M_pl_Rd
      - otherwise: abs(M_Ed) <= 0.9 * M_pl_eff_Rd

  bending:
    title: {en: "Bending, with the effect of shear", uk: Згин з урахуванням поперечної сили}
    clause: 6.2.1.1(2)
    all: [plastic_bending, elastic_bending, bending_and_shear]
    valid:
      - require: N_Ed == 0
        clause: 6.2.1.1(2)
        note: {en: The section rules of a beam carry no axial force., uk: Правила для перерізу балки не враховують поздовжньої сили.}
      - when: moment == "sagging"
        require: M_Ed >= 0
        note: {en: A negative moment is hogging., uk: Від'ємний момент розтягує плиту.}
      - when: given(stages)
        require: abs(M_Ed - M_a_Ed - M_c_Ed) <= 0.01 * abs(M_Ed)
        note: {en: M_Ed is the sum of the stages., uk: M_Ed є сумою моментів стадій.}
      - when: given(stages) and moment == "hogging"
        require: M_a_Ed + M_c_Ed <= 0
        note: {en: The hogging moments of the stages are negative., uk: "Моменти стадій, що розтягують плиту, є від'ємними."}

  erection_verified:
    title: {en: The steel girder is verified for each stage before composite action, uk: Сталеву балку перевірено на кожній стадії до початку спільної роботи}
    clause: 5.5.1(7)
    confirm: true

  straight_in_plan:
    title: {en: Curvature in plan and torsion are absent or allowed for, uk: Кривина в плані та кручення відсутні або враховані}
    clause: 6.2.1.1(5)
    confirm: true

  stiffeners_verified:
    title: {en: The stiffeners at supports and between them are verified as rigid, uk: Опорні та проміжні ребра перевірено як жорсткі}
    clause: 6.2.2.3(1)
    applies: web_shear.buckles or web_shear.I_sl > 0
    confirm: true

  section:
    title: {en: Girder section at the ultimate limit state, uk: Переріз балки в граничному стані за несучою здатністю}
    clause: 6.1.1(1)
    all:
      - bending
      - vertical_shear
      - unequal_spans
      - classification.minimum_reinforcement
      - classification.bar_ductility
      - classification.no_brittle_mesh
      - classification.hinge_class
      - flange_induced.slenderness
      - ltb.stability
      - erection_verified
      - straight_in_plan
      - stiffeners_verified
