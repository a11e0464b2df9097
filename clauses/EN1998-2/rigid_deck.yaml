title: {en: Fundamental mode method with a rigid deck, uk: Метод основної форми з жорсткою прогоновою будовою}
uses: [spectrum, seismic_model]
reading: legible

replaces:
  spectrum.T:
    fallback: {from: rigid_deck.K, formula: rigid_deck.T_rigid}

rules:
  M:
    title: {en: Effective mass of the deck and the upper half of the piers, uk: Ефективна маса прогонової будови та верхньої половини опор}
    clause: 4.2.2.3(2)P
    unit: t
    fallback: {from: M_piers, formula: M_deck + M_piers / 2}
    valid: M > 0

  K:
    title: {en: Sum of the stiffnesses of the resisting members, uk: "Сума жорсткостей елементів, що чинять опір"}
    clause: 4.2.2.3(2)P
    unit: kN/m
    valid: K > 0

  T_rigid:
    title: {en: Fundamental period, uk: Основний період}
    clause: 4.2.2.3(2)P
    equation: 4.13
    reading: restored
    unit: s
    formula: 2 * pi * sqrt(M / K)
    valid: T_rigid > 0

  F:
    title: {en: Equivalent static force on the deck, uk: Еквівалентна статична сила на прогонову будову}
    clause: 4.2.2.3(2)P
    equation: 4.12
    unit: kN
    formula: M * S_d
    valid: F >= 0

  K_pier:
    title: {en: Stiffness of the pier that is verified, uk: "Жорсткість опори, що перевіряється"}
    clause: 4.2.2.3(2)P
    unit: kN/m
    valid: [K_pier > 0, K_pier <= K]

  F_torsion:
    title: {en: Force on this pier from the torsional moment about the vertical axis, uk: Сила на цю опору від крутного моменту відносно вертикальної осі}
    clause: 4.2.2.5(2)
    unit: kN
    default: 0
    assumption: {en: Rotation of the deck in plan adds no force to the pier, uk: Поворот прогонової будови в плані не збільшує силу на опору}

  F_pier:
    title: {en: Seismic force on this pier, uk: Сейсмічна сила на цю опору}
    clause: 4.2.2.3(2)P
    unit: kN
    formula: F * K_pier / K + abs(F_torsion)

  e_o:
    title: {en: Distance between the centres of stiffness and of mass, uk: Відстань між центрами жорсткості та маси}
    clause: 4.2.2.2(1)
    unit: m

  e_a_transverse:
    title: {en: Additional eccentricity for accidental and dynamic effects, uk: Додатковий ексцентриситет від випадкових і динамічних ефектів}
    clause: 4.2.2.5(1)
    unit: m
    formula: 0.05 * L
    valid: e_a_transverse >= 0

  e:
    title: {en: Eccentricity of the transverse force, uk: Ексцентриситет поперечної сили}
    clause: 4.2.2.5(1)
    equation: 4.16
    unit: m
    formula: abs(e_o) + e_a_transverse
    valid: e >= 0

  M_t_transverse:
    title: {en: "Torsional moment under the transverse action, of either sign", uk: "Крутний момент від поперечної дії, з будь-яким знаком"}
    clause: 4.2.2.5(1)
    unit: kNm
    formula: F * e

  light_piers:
    title: {en: The piers are light beside the deck that they carry, uk: "Опори легкі порівняно з прогоновою будовою, яку вони несуть"}
    clause: 4.2.2.2(1)
    check: M_piers < 0.2 * M_deck

  symmetric:
    title: {en: The system is nearly symmetric about the centre of the deck, uk: Система майже симетрична відносно центра прогонової будови}
    clause: 4.2.2.2(1)
    applies: direction == "transverse"
    check: abs(e_o) <= 0.05 * L

  Delta_d:
    title: {en: Largest difference between the transverse displacements of the pier tops, uk: Найбільша різниця поперечних переміщень верху опор}
    clause: 4.2.2.3(1)
    unit: mm
    valid: Delta_d >= 0

  d_average:
    title: {en: Average transverse displacement of the pier tops, uk: Середнє поперечне переміщення верху опор}
    clause: 4.2.2.3(1)
    unit: mm
    latex: d_a
    valid: d_average > 0

  rigid:
    title: {en: The deck is rigid in its plane, uk: Прогонова будова жорстка у своїй площині}
    clause: 4.2.2.3(1)
    reading: restored
    applies: direction == "transverse"
    check:
      - when: L / B <= 4.0
        then: L / B <= 4.0
      - otherwise: Delta_d / d_average <= 0.2
        equation: 4.11

  straight_and_continuous:
    title: {en: The deck is continuous and nearly straight, uk: Прогонова будова нерозрізна і майже пряма}
    clause: 4.2.2.2(1)
    confirm: true

  applicable:
    title: {en: The rigid deck model may be used, uk: Модель жорсткої прогонової будови застосовна}
    clause: 4.2.2.3(1)
    all: [light_piers, symmetric, rigid, straight_and_continuous]
