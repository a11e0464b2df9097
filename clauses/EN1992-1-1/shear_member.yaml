topic: shear
uses: [concrete, rebar, tendon, section, actions]
reading: unseen

rules:
  I_c:
    title: {en: Second moment of area of the uncracked section, uk: Момент інерції перерізу без тріщин}
    clause: 6.2.2(2)
    alias: section.I_c

  S_c:
    title: {en: "First moment of the area above the centroidal axis, about that axis", uk: Статичний момент частини перерізу над центральною віссю відносно цієї осі}
    clause: 6.2.2(2)
    unit: mm3
    valid: S_c > 0

  l_x:
    title: {en: Distance of the section from the start of the transmission length, uk: Відстань від перерізу до початку зони передачі напружень}
    clause: 6.2.2(2)
    unit: mm
    valid: l_x >= 0

  alpha_l:
    title: {en: Share of the prestress that has been transmitted, uk: Частка переданого зусилля обтиснення}
    clause: 6.2.2(2)
    formula:
      - when: tensioning == "pre-tensioned"
        then: min(l_x / transfer.l_pt2, 1)
      - otherwise: 1
    valid: 0 <= alpha_l <= 1

  V_Rd_c_uncracked:
    title: {en: Shear resistance of a prestressed web that is uncracked in bending, uk: Опір зрізу попередньо напруженої стінки без нормальних тріщин}
    clause: 6.2.2(2)
    equation: 6.4
    unit: kN
    formula: I_c * b_w_nom / S_c * sqrt(max(f_ctd^2 + alpha_l * sigma_cp * f_ctd, 0))
    note:
      en: "At the centroid. Where the width varies over the depth, other levels may govern."
      uk: "На рівні центра ваги. Якщо ширина змінюється по висоті, визначальним може бути інший рівень."

  uncracked_in_bending:
    title: {en: The region is uncracked in bending, uk: Ділянка не має нормальних тріщин}
    clause: 6.2.2(2)
    check: transfer.sigma_ct_Ed < f_ctk_005 / gamma_c

  single_span:
    title: {en: The member is prestressed and has a single span, uk: Елемент попередньо напружений і однопрогоновий}
    clause: 6.2.2(2)
    confirm: true

  principal_tension:
    title: {en: Principal tension in an uncracked web, uk: Головні напруження розтягу в стінці без тріщин}
    clause: 6.2.2(2)
    check: abs(V_Ed) <= V_Rd_c_uncracked

  uncracked_web:
    title: {en: Shear of an uncracked prestressed web without links, uk: Зріз попередньо напруженої стінки без тріщин і без хомутів}
    clause: 6.2.2(2)
    all: [uncracked_in_bending, principal_tension, single_span]

  a_v:
    title: {en: Clear distance from a load on the top face to the edge of the support, uk: Відстань у світлі від навантаження на верхній грані до краю опори}
    clause: 6.2.2(6)
    unit: mm
    valid: a_v >= 0

  V_Ed_near:
    title: {en: Part of the magnitude of V_Ed that the load near the support causes, uk: Частина модуля V_Ed від навантаження поблизу опори}
    clause: 6.2.2(6)
    unit: kN
    valid: 0 <= V_Ed_near <= abs(V_Ed)

  beta:
    title: {en: Reduction of a load near a support, uk: Коефіцієнт зменшення навантаження поблизу опори}
    clause: 6.2.2(6)
    formula: min(max(a_v, 0.5 * d) / (2 * d), 1)
    valid: 0 < beta <= 1

  V_Ed_red:
    title: {en: Shear force with the load near the support reduced, uk: Поперечна сила зі зменшеним навантаженням поблизу опори}
    clause: 6.2.2(6)
    unit: kN
    formula: abs(V_Ed) - (1 - beta) * V_Ed_near

  anchored_at_support:
    title: {en: The longitudinal reinforcement is fully anchored at the support, uk: Поздовжня арматура повністю заанкерена на опорі}
    clause: 6.2.2(6)
    confirm: true

  reduced_shear:
    title: {en: Reduced shear force against the resistance without links, uk: Зменшена поперечна сила та опір без поперечної арматури}
    clause: 6.2.2(6)
    check: V_Ed_red <= V_Rd_c

  near_support_without_links:
    title: {en: "Load near a support, without links", uk: Навантаження поблизу опори без поперечної арматури}
    clause: 6.2.2(6)
    all: [reduced_shear, crushing, anchored_at_support]

  A_sw_near:
    title: {en: Area of the links within the central 0.75 a_v, uk: "Площа хомутів у середній частині 0,75 a_v"}
    clause: 6.2.3(8)
    unit: mm2
    valid: A_sw_near >= 0

  links_near_support:
    title: {en: Links between the load and the support, uk: Хомути між навантаженням і опорою}
    clause: 6.2.3(8)
    equation: 6.19
    check: V_Ed_red <= A_sw_near * f_ywd * sin(alpha)
    valid:
      - {require: a_v <= 2 * d, clause: 6.2.3(8)}

  near_support_with_links:
    title: {en: "Load near a support, with links", uk: Навантаження поблизу опори з поперечною арматурою}
    clause: 6.2.3(8)
    all: [links_near_support, struts, anchored_at_support]

  M_Ed_max:
    title: {en: Greatest design moment of the same sign along the beam, uk: Найбільший розрахунковий момент того самого знака вздовж балки}
    clause: 6.2.3(7)
    unit: kNm
    valid: abs(M_Ed_max) >= abs(M_Ed)

  F_td:
    title: {en: "Force in the tension chord from bending and shear, without axial force", uk: Зусилля в розтягнутому поясі від згину та зрізу без урахування поздовжньої сили}
    clause: 6.2.3(7)
    unit: kN
    formula: min(abs(M_Ed) / z + Delta_F_td, abs(M_Ed_max) / z)

  tension_chord:
    title: {en: Tension chord of a reinforced member, uk: Розтягнутий пояс залізобетонного елемента}
    clause: 6.2.3(7)
    check:
      - when: N_Ed < 0
        refuse: {en: The chord force leaves out axial tension, uk: Зусилля в поясі не враховує осьового розтягу}
      - otherwise: F_td <= A_sl * f_yd

  chord_detailed:
    title: {en: The longitudinal reinforcement is curtailed and anchored for the additional force from shear, uk: Обрив і анкерування поздовжньої арматури враховують додаткове зусилля від зрізу}
    clause: 6.2.3(7)
    confirm: true

  concrete_alone:
    title: {en: The concrete carries the shear force, uk: Поперечну силу сприймає бетон}
    clause: 6.2.1(3)
    applies: abs(V_Ed) <= V_Rd_c or A_sw == 0
    all: [without_links, crushing]

  truss:
    title: {en: The links carry the shear force, uk: Поперечну силу сприймають хомути}
    clause: 6.2.1(5)
    applies: abs(V_Ed) > V_Rd_c and A_sw > 0
    all: [links, struts]

  minimum_links:
    title: {en: Least amount of links, uk: Мінімальна кількість хомутів}
    clause: 6.2.1(4)
    applies: A_sw > 0
    all: [detailing.least_links]

  links_omitted:
    title: {en: "The member is a slab that can spread load sideways, or is of minor importance", uk: "Елемент є плитою, здатною розподіляти навантаження впоперек, або є другорядним"}
    clause: 6.2.1(4)
    confirm: true
    applies: A_sw == 0

  member:
    title: {en: "Reinforced member in shear, with or without links", uk: "Залізобетонний елемент на зріз, з поперечною арматурою або без неї"}
    clause: 6.2.1
    note: {en: The spacing of the links is a detailing check., uk: Крок хомутів перевіряють за правилами конструювання.}
    all: [concrete_alone, truss, minimum_links, links_omitted, chord_detailed]
