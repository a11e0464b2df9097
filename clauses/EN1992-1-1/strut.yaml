title: {en: "Struts, ties and nodes", uk: "Стиснуті смуги, тяжі та вузли"}
uses: [concrete, rebar]
reading: unseen

rules:
  nu_prime:
    title: {en: Strength reduction in strut and tie models, uk: Коефіцієнт зниження міцності в стрижневих моделях}
    clause: 6.5.2(2)
    equation: 6.57N
    national: true
    latex: \nu'
    formula: 1 - f_ck / 250[MPa]
    valid: 0 < nu_prime <= 1

  eta_strut:
    title: {en: Further reduction of struts and nodes in lightweight concrete, uk: Додаткове зниження міцності підкосів і вузлів у легкому бетоні}
    clause: 11.1.1
    default: 1
    valid: 0 < eta_strut <= 1
    assumption:
      en: Struts and nodes of lightweight concrete take f_lcd with the usual nu', as Section 11 names no reduction; a web's struts take eta_1
      uk: Підкоси й вузли з легкого бетону розраховано за f_lcd зі звичайним nu', бо розділ 11 не дає зниження; для смуг стінки діє eta_1

  f_cd_strut:
    title:
      en: Design strength on which cracked struts and nodes are based
      uk: Розрахункова міцність, від якої визначають опір підкосів із тріщинами та вузлів
    clause: 6.5.2(2)
    unit: MPa
    valid: f_cd_strut > 0
    formula:
      - when: lightweight
        then: eta_strut * f_cd
      - otherwise: f_cd

  transverse_tension:
    title: {en: The strut lies in a cracked zone with transverse tension, uk: Смуга лежить у зоні з тріщинами й поперечним розтягом}
    clause: 6.5.2(2)
    type: boolean

  sigma_Rd_max:
    title: {en: Design strength of a strut, uk: Розрахункова міцність стиснутої смуги}
    clause: 6.5.2
    unit: MPa
    valid: sigma_Rd_max > 0
    formula:
      - when: transverse_tension
        then: 0.6 * nu_prime * f_cd_strut
        equation: 6.56
      - otherwise: f_cd
        equation: 6.55

  F_strut:
    title: {en: Force in the strut, uk: Зусилля у стиснутій смузі}
    clause: 6.5.2
    unit: kN

  A_strut:
    title: {en: Least area of the strut, uk: Найменша площа перерізу стиснутої смуги}
    clause: 6.5.2
    unit: mm2
    valid: A_strut > 0

  compression:
    title: {en: Compression in a strut, uk: Міцність стиснутої смуги}
    clause: 6.5.2
    check: abs(F_strut) / A_strut <= sigma_Rd_max

  a_load:
    title: {en: Width over which the force enters the strut, uk: "Ширина, на якій сила входить у смугу"}
    clause: 6.5.3(3)
    unit: mm
    valid: a_load > 0

  b_available:
    title: {en: Width into which the force can spread, uk: "Ширина, на яку може розподілитися сила"}
    clause: 6.5.3(3)
    unit: mm
    valid: b_available >= a_load

  H_strut:
    title: {en: Length of the strut between its nodes, uk: Довжина смуги між вузлами}
    clause: 6.5.3(3)
    unit: mm
    valid: [H_strut > 0, 0.7 * a_load <= H_strut / 2]

  T_spread:
    title: {en: "Transverse tension where the force spreads, at each end", uk: Поперечний розтяг у зоні розподілу сили біля кожного кінця}
    clause: 6.5.3(3)
    unit: kN
    formula:
      - when: b_available <= H_strut / 2
        then: (b_available - a_load) / (4 * b_available) * abs(F_strut)
        equation: 6.58
      - otherwise: (1 - 0.7 * a_load / (H_strut / 2)) / 4 * abs(F_strut)
        equation: 6.59

  F_tie:
    title: {en: Force in the tie, uk: Зусилля в тяжі}
    clause: 6.5.3(1)
    unit: kN

  A_s_tie:
    title: {en: Area of the bars of the tie, uk: Площа стрижнів тяжа}
    clause: 6.5.3(1)
    unit: mm2
    valid: A_s_tie >= 0

  A_s_tie_req:
    title: {en: Area that the tie needs, uk: Потрібна площа тяжа}
    clause: 6.5.3(1)
    unit: mm2
    formula: abs(F_tie) / f_yd

  tie:
    title: {en: Tension in a tie, uk: Міцність тяжа}
    clause: 6.5.3(1)
    check: A_s_tie_req <= A_s_tie

  node_type:
    title: {en: What meets at the node, uk: Що сходиться у вузлі}
    clause: 6.5.4(4)
    choices:
      CCC: {en: Struts only, uk: Лише стиснуті смуги}
      CCT: {en: Ties in one direction, uk: Тяжі в одному напрямку}
      CTT: {en: Ties in more than one direction, uk: Тяжі в кількох напрямках}

  k_1:
    title: {en: Factor for a node without ties, uk: Коефіцієнт для вузла без тяжів}
    clause: 6.5.4(4)
    national: true
    valid: k_1 > 0
    formula: 1.0

  k_2:
    title: {en: Factor for a node with ties in one direction, uk: Коефіцієнт для вузла з тяжами в одному напрямку}
    clause: 6.5.4(4)
    national: true
    valid: k_2 > 0
    formula: 0.85

  k_3:
    title: {en: Factor for a node with ties in several directions, uk: Коефіцієнт для вузла з тяжами в кількох напрямках}
    clause: 6.5.4(4)
    national: true
    valid: k_3 > 0
    formula: 0.75

  k_4:
    title: {en: Factor for a node in triaxial compression, uk: Коефіцієнт для вузла за тривісного стиску}
    clause: 6.5.4(6)
    national: true
    valid: k_4 > 0
    formula: 3.0

  node_enhanced:
    title: {en: "A condition for the 10 % increase holds, such as confinement or all angles of at least 55 degrees", uk: "Виконано умову збільшення на 10 %, наприклад є обойма або всі кути не менші за 55 градусів"}
    clause: 6.5.4(5)
    type: boolean
    default: false

  sigma_Rd_node_0:
    title: {en: Basic design strength of a node, uk: Базова розрахункова міцність вузла}
    clause: 6.5.4(4)
    unit: MPa
    formula:
      - when: node_type == "CCC"
        then: k_1 * nu_prime * f_cd_strut
        equation: 6.60
      - when: node_type == "CCT"
        then: k_2 * nu_prime * f_cd_strut
        equation: 6.61
      - otherwise: k_3 * nu_prime * f_cd_strut
        equation: 6.62

  sigma_Rd_node:
    title: {en: Design strength of a node, uk: Розрахункова міцність вузла}
    clause: 6.5.4(5)
    unit: MPa
    valid: sigma_Rd_node > 0
    formula:
      - when: node_enhanced
        then: 1.1 * sigma_Rd_node_0
      - otherwise: sigma_Rd_node_0

  sigma_Rd_triaxial:
    title: {en: Upper limit of the confined strength of a node in triaxial compression, uk: Верхня межа міцності вузла за тривісного стиску}
    clause: 6.5.4(6)
    unit: MPa
    formula: k_4 * nu_prime * f_cd_strut

  sigma_Ed_node:
    title: {en: Greatest compression on a face of the node, uk: Найбільше напруження стиску на грані вузла}
    clause: 6.5.4(4)
    unit: MPa

  node:
    title: {en: Compression in a node, uk: Міцність вузла}
    clause: 6.5.4(4)
    check: abs(sigma_Ed_node) <= sigma_Rd_node

  ties_anchored:
    title: {en: The forces at the nodes balance and the ties are anchored there, uk: "Сили у вузлах зрівноважені, а тяжі в них заанкерено"}
    clause: 6.5.4(7)
    confirm: true

  model:
    title: {en: "A strut, a tie and their node", uk: "Стиснута смуга, тяж і їхній вузол"}
    clause: 6.5
    all: [compression, tie, node, ties_anchored]
