title: {en: Composite plates, uk: Сталезалізобетонні плити зі сталевим листом}
uses: [steel]
reading: legible

rules:
  t_f:
    title: {en: Thickness of the steel plate, uk: Товщина сталевого листа}
    clause: 9.4(4)
    unit: mm
    valid: t_f > 0

  h_layer:
    title: {en: Thickness of the concrete layer, uk: Товщина шару бетону}
    clause: 9.1(2)
    unit: mm
    valid: h_layer > 0

  delta_casting:
    title: {en: Deflection of the plate during casting, uk: Прогин листа під час бетонування}
    clause: 9.1(2)
    unit: mm
    valid: delta_casting >= 0

  ponding_included:
    title:
      en: The extra concrete from that deflection is in the design of the plate
      uk: Додатковий бетон від цього прогину враховано в розрахунку листа
    clause: 9.1(2)
    type: boolean
    default: false

  casting:
    title: {en: The plate is stiff enough during casting, uk: Лист достатньо жорсткий під час бетонування}
    clause: 9.1(2)
    applies: not ponding_included
    check: delta_casting < 0.05 * h_layer

  a_w:
    title:
      en: Distance from the web within which connectors count as at the web
      uk: Відстань від стінки, у межах якої упори вважають розташованими біля стінки
    clause: 9.4(4)
    unit: mm
    formula: max(10 * t_f, 200[mm])
    valid: a_w > 0

  b_0_plate:
    title: {en: Width to give as b_0 for the effective width, uk: "Ширина, яку задають як b_0 для ефективної ширини"}
    clause: 9.1(3)
    unit: mm
    formula: 2 * a_w

  s_along:
    title: {en: Spacing of the connectors along the compression, uk: Крок упорів у напрямку стиску}
    clause: 9.4(7)
    unit: mm
    valid: s_along > 0

  s_across:
    title: {en: Spacing of the connectors across the compression, uk: Крок упорів поперек напрямку стиску}
    clause: 9.4(7)
    unit: mm
    valid: s_across > 0

  shear_spacing:
    title:
      en: The connectors are close enough for the shear resistance of a reinforced slab
      uk: Упори розташовані достатньо часто, щоб брати опір зрізу залізобетонної плити
    clause: 9.2(3)
    check: max(s_along, s_across) <= 3 * (h_layer + t_f)

  A_s_plate:
    title: {en: Reinforcement within the effective width, uk: Арматура в межах ефективної ширини}
    clause: 9.3(3)
    unit: mm2
    valid: A_s_plate >= 0

  f_c_plate:
    title: {en: Stress at which the concrete layer resists compression, uk: "Напруження, з яким шар бетону опирається стиску"}
    clause: 9.3(2)
    unit: MPa
    default: beam.f_c_pl
    assumption:
      en: The concrete resists the plastic stress of 6.2.1.2(1), since 9.3(2) names no stress
      uk: Бетон сприймає пластичне напруження за 6.2.1.2(1), бо 9.3(2) не називає напруження
    valid: [f_c_plate > 0, f_c_plate <= concrete.f_cd]

  N_c_Rd:
    title:
      en: Resistance to in-plane compression, before second-order effects
      uk: Опір стиску у площині без урахування ефектів другого порядку
    clause: 9.3(2)
    unit: kN
    formula: width.b_eff * (t_f * f_yd + h_layer * f_c_plate)
    valid: N_c_Rd > 0

  N_t_Rd:
    title: {en: Resistance to in-plane tension, uk: Опір розтягу у площині}
    clause: 9.3(3)
    unit: kN
    formula: width.b_eff * t_f * f_yd + A_s_plate * rebar.f_sd
    valid: N_t_Rd > 0

  in_plane:
    title: {en: The plate resists the axial force, uk: Плита сприймає поздовжню силу}
    clause: 9.3(1)P
    check:
      - when: actions.N_Ed >= 0
        then: actions.N_Ed <= N_c_Rd
      - otherwise: abs(actions.N_Ed) <= N_t_Rd

  second_order:
    title:
      en: Second-order effects in the compressed plate are allowed for
      uk: Ефекти другого порядку у стиснутій плиті враховано
    clause: 9.3(2)
    confirm: true
    applies: actions.N_Ed > 0

  n_tot:
    title: {en: Connectors per unit length for one web, uk: Кількість упорів на одиницю довжини для однієї стінки}
    clause: 9.4(4)
    unit: 1/m
    valid: n_tot > 0

  n_w:
    title: {en: Those of them within a_w of the web, uk: "Кількість тих із них, що стоять у межах a_w від стінки"}
    clause: 9.4(4)
    unit: 1/m
    valid: [n_w > 0, n_w <= n_tot]

  b_plate:
    title: {en: "Half the distance between webs, or the distance to the free edge", uk: Половина відстані між стінками або відстань до вільного краю}
    clause: 9.4(4)
    unit: mm
    valid: b_plate > 0

  x_web:
    title: {en: Distance of the connector from the nearest web, uk: Відстань від упора до найближчої стінки}
    clause: 9.4(4)
    unit: mm
    default: 0
    valid: [x_web >= 0, x_web <= b_plate]

  x_b:
    title: {en: Relative distance from the web that counts, uk: "Відносна відстань від стінки, яку враховують"}
    clause: 9.4(4)
    latex: x/b
    formula:
      - when: x_web == 0 or x_web <= a_w
        then: 0
      - otherwise: x_web / b_plate

  P_Ed_service:
    title: {en: Longitudinal force on a connector in service and in fatigue, uk: Поздовжня сила на упор для експлуатації та втоми}
    clause: 9.4(4)
    equation: 9.1
    reading: unseen
    unit: kN
    note:
      en: The expression is missing from the text at hand and is recalled. It gives an even share when all connectors are at the web.
      uk: "Вираз відсутній у наявному тексті й відтворений з пам'яті. Коли всі упори стоять біля стінки, він дає рівномірний розподіл."
    formula: abs(connection.v_L_Ed) / n_tot * ((3.85 * (n_w / n_tot)^(-0.17) - 3) * (1 - x_b)^2 + 0.15)

  P_Ed:
    title: {en: Longitudinal force on a connector at the ultimate limit state, uk: Поздовжня сила на упор у граничному стані за несучою здатністю}
    clause: 9.4(6)
    unit: kN
    note:
      en: All connectors within the effective width may share the force evenly
      uk: Усі упори в межах робочої ширини можуть сприймати силу порівну

  P_Ed_transverse:
    title: {en: Simultaneous transverse force on the connector, uk: Одночасна поперечна сила на упор}
    clause: 9.3(4)
    unit: kN

  connector:
    title:
      en: A connector resists the resultant force at the ultimate limit state
      uk: Упор сприймає рівнодійну силу за граничним станом несучої здатності
    clause: 9.3(4)
    check: sqrt(P_Ed^2 + P_Ed_transverse^2) <= stud.P_Rd

  rho_bottom:
    title:
      en: Ratio of bottom reinforcement, the lesser of the two directions
      uk: Коефіцієнт нижнього армування, менший із двох напрямків
    clause: 9.4(2)
    valid:
      - rho_bottom >= 0
      - rho_bottom < 1

  bottom_bars:
    title:
      en: The bottom bars allow the full strength of the studs
      uk: Нижнє армування дозволяє брати повну міцність упорів
    clause: 9.4(2)
    check: rho_bottom >= 0.002

  b_ei:
    title:
      en: Effective width of the bottom flange on one side of the web
      uk: Ефективна ширина нижньої полиці з одного боку стінки
    clause: 9.4(5)
    unit: mm
    valid: b_ei > 0

  b_f:
    title: {en: Width of the corner zone of a box, uk: Ширина кутової зони коробки}
    clause: 9.4(5)
    unit: mm
    formula: max(20 * t_f, 0.2 * b_ei, 400[mm])

  corner_share:
    title: {en: Share of the connectors on the web and within b_f, uk: Частка упорів на стінці та в межах b_f}
    clause: 9.4(5)
    valid: 0 <= corner_share <= 1

  corners:
    title:
      en: The connectors are gathered in the corners, so (9.1) is not needed
      uk: Упори зосереджені в кутах, тому (9.1) не потрібне
    clause: 9.4(5)
    check: corner_share >= 0.5

  plate_class:
    title: {en: Class that the connectors are to give the plate, uk: "Клас, який упори мають забезпечити листу"}
    clause: 9.4(7)
    choices: [2, 3]

  plate_part:
    title: {en: Part of the flange, uk: Ділянка полиці}
    clause: 9.4(7)
    choices:
      outstand: {en: Outstand, uk: Звис}
      interior: {en: Interior, uk: Внутрішня}

  s_across_max:
    title: {en: Greatest spacing across the compression, uk: Найбільший крок поперек напрямку стиску}
    clause: 9.4(7)
    unit: mm
    from_table: 9.1
    reading: restored
    table:
      by: [plate_part, plate_class]
      rows:
        outstand: {2: 14 * t_f * epsilon, 3: 20 * t_f * epsilon}
        interior: {2: 45 * t_f * epsilon, 3: 50 * t_f * epsilon}

  s_along_max:
    title: {en: Greatest spacing along the compression, uk: Найбільший крок у напрямку стиску}
    clause: 9.4(7)
    unit: mm
    from_table: 9.1
    reading: restored
    table:
      by: [plate_class]
      rows: {2: 22 * t_f * epsilon, 3: 25 * t_f * epsilon}

  restraint:
    title: {en: The connectors keep the plate from buckling, uk: Упори запобігають втраті стійкості листа}
    clause: 9.4(7)
    check: s_along <= s_along_max and s_across <= s_across_max

  compressed_plate:
    title: {en: A plate in compression, uk: Стиснутий лист}
    clause: 9.4(7)
    applies: actions.N_Ed > 0
    all: [restraint, second_order]

  check:
    title:
      en: Composite plate at the ultimate limit state
      uk: Сталезалізобетонна плита за граничним станом несучої здатності
    clause: 9.3(1)P
    all: [casting, in_plane, compressed_plate, connector, bottom_bars, shear_spacing]
