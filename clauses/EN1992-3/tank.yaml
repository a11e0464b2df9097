title: {en: Tank wall, uk: Стіна резервуара}
uses: [section, actions, tightness]
reading: legible

rules:
  T_stored:
    title: {en: Lasting temperature of the stored material, uk: "Стала температура матеріалу, що зберігається"}
    clause: 1.1.2(104)
    unit: °C
    default: 20
    assumption:
      en: The stored material stays between -40 and +200 °C
      uk: Температура матеріалу, що зберігається, залишається в межах від -40 до +200 °C
    valid:
      - {require: '-40[°C] <= T_stored <= 200[°C]', clause: 1.1.2(104)}

  t_1:
    title: {en: Least wall thickness in tightness class 0, uk: Найменша товщина стіни для класу непроникності 0}
    clause: 9.11.1(102)
    unit: mm
    national: true
    formula: 120
    valid: t_1 > 0

  t_2:
    title:
      en: Least wall thickness in classes 1 and 2, and of a slipformed wall
      uk: Найменша товщина стіни для класів 1 і 2 та стіни, зведеної в ковзній опалубці
    clause: 9.11.1(102)
    unit: mm
    national: true
    formula: 150
    valid: t_2 > 0

  slipformed:
    title: {en: The wall is slipformed, uk: Стіну зводять у ковзній опалубці}
    clause: 9.11.1(102)
    type: boolean
    default: false
    assumption: {en: The wall is not slipformed, uk: Стіну зводять не в ковзній опалубці}

  h_min:
    title: {en: Least thickness of the wall, uk: Найменша товщина стіни}
    clause: 9.11.1(102)
    unit: mm
    note:
      en: The clause stands under prestressed walls and names no value for class 3; here it holds for every wall, with t_2 for class 3
      uk: Пункт стосується попередньо напружених стін і не дає значення для класу 3; тут його застосовано до всіх стін, із t_2 для класу 3
    formula:
      - when: tightness_class == "0" and not slipformed
        then: t_1
      - otherwise: t_2

  thickness:
    title: {en: Thickness of the wall, uk: Товщина стіни}
    clause: 9.11.1(102)
    check: h >= h_min

  kappa:
    title: {en: Largest duct diameter as a share k of the wall thickness, uk: Найбільший діаметр каналу як частка k товщини стіни}
    clause: 8.10.1.3(103)
    national: true
    formula: 0.25
    valid: kappa > 0

  duct_size:
    title: {en: Diameter of a duct in the wall, uk: Діаметр каналу в стіні}
    clause: 8.10.1.3(103)
    check: duct.D_duct <= kappa * h

  a_tendon:
    title:
      en: Distance from the outer face to the centroid of the hoop tendons
      uk: Відстань від зовнішньої грані до центра ваги кільцевої напружуваної арматури
    clause: 8.10.1.3(102)
    unit: mm
    valid: 0 < a_tendon < h

  cover_prevents:
    title:
      en: The cover leaves no room for the tendons in the outer third
      uk: Захисний шар не дає розмістити напружувану арматуру в зовнішній третині
    clause: 8.10.1.3(102)
    type: boolean
    default: false

  tendon_position:
    title: {en: Hoop tendons cannot break out through the inner face, uk: Кільцева напружувана арматура не може вирватися крізь внутрішню грань}
    clause: 8.10.1.3(102)
    check:
      - when: cover_prevents
        then: a_tendon + duct.D_duct / 2 <= h / 2
      - otherwise: a_tendon <= h / 3

  circular:
    title:
      en: The tank is circular, with hoop tendons inside the wall
      uk: Резервуар круглий, із кільцевою напружуваною арматурою всередині стіни
    clause: 8.10.1.3(102)
    type: boolean

  hoop_tendons:
    title: {en: Place of the hoop tendons of a circular tank, uk: Положення кільцевої напружуваної арматури круглого резервуара}
    clause: 8.10.1.3(102)
    applies: circular
    all: [tendon_position]

  ducts:
    title: {en: Ducts in a post-tensioned wall, uk: Канали у стіні з напруженням на бетон}
    clause: 8.10.1.3(103)
    applies: prestressed and tendon.tensioning == "post-tensioned"
    all: [duct_size, hoop_tendons]

  cot_theta_tension:
    title: {en: Safe cot theta for a wall under significant tension, uk: Безпечне значення cot theta для стіни зі значним розтягом}
    clause: 6.2.3(109)
    formula: 1.0

  shear_without_links:
    title: {en: Shear in a wall without links, uk: Поперечна сила у стіні без хомутів}
    clause: 6.2.3(109)
    applies: not (given(shear.A_sw) and shear.A_sw > 0)
    all: [shear.without_links, shear.crushing]

  links_in_tension:
    title: {en: Shear in a wall with links under axial tension, uk: Поперечна сила у стіні з хомутами за поздовжнього розтягу}
    clause: 6.2.3(109)
    applies: given(shear.A_sw) and shear.A_sw > 0 and N_Ed < 0
    all:
      - shear.with_links(cot_theta = cot_theta_tension)

  links_otherwise:
    title: {en: Shear in a wall with links and no axial tension, uk: Поперечна сила у стіні з хомутами без поздовжнього розтягу}
    clause: 6.2.3(109)
    applies: given(shear.A_sw) and shear.A_sw > 0 and N_Ed >= 0
    all: [shear.with_links]

  scope:
    title: {en: The temperature of the contents is within the scope of the standard, uk: Температура вмісту відповідає сфері застосування стандарту}
    clause: 1.1.2(104)
    check: -40[°C] <= T_stored <= 200[°C]
    utilisation: 0

  serviceability:
    title: {en: "Tightness, stresses and thickness of a wall", uk: "Непроникність, напруження та товщина стіни"}
    clause: 7.3.1(111)
    all: [scope, tightness.verification, stress.limits, thickness, ducts]

  wall_loading:
    title: {en: Whether the wall cracks in bending or right through, uk: Стіна тріскається від згину чи наскрізь}
    clause: 7.3.1(112)
    choices: [bending, tension]
    formula:
      - when: crack.loading == "tension" or crack.x_qp <= 0
        then: tension
      - otherwise: bending

  wall:
    title:
      en: "One section of a tank wall: strength, tightness, stresses and least reinforcement"
      uk: "Переріз стіни резервуара: міцність, непроникність, напруження та найменше армування"
    clause: 7.3.1(111)
    note:
      en: Cracks from restrained shrinkage and cooling, which the horizontal bars control, are restraint.verification
      uk: Тріщини від обмежених усадки й охолодження, які стримує горизонтальна арматура, перевіряє restraint.verification
    all:
      - bending.section
      - shear_without_links
      - links_in_tension
      - links_otherwise
      - serviceability
      - crack.minimum_reinforcement(loading = wall_loading, N_ser = min(N_char, N_qp))
