topic: punching
uses: [section, actions]
reading: unseen

rules:
  column_position:
    title: {en: Position of the column; an edge or corner column is flush with the free edges, uk: Положення колони; крайня або кутова колона стоїть урівень із вільними краями}
    clause: 6.4.2
    choices: [internal, edge, corner]

  column_shape:
    title: {en: Shape of the column or loaded area, uk: Форма колони або площі навантаження}
    clause: 6.4.2
    default: rectangular
    choices: [rectangular, circular]

  c_1:
    title: {en: "Side of the column along the eccentricity of M_Ed, or at right angles to the free edge", uk: Сторона колони вздовж ексцентриситету M_Ed або перпендикулярна до вільного краю}
    clause: 6.4.3(3)
    unit: mm
    valid: c_1 > 0

  c_2:
    title: {en: Other side of the column, uk: Друга сторона колони}
    clause: 6.4.3(3)
    unit: mm
    valid: c_2 > 0

  D:
    title: {en: Diameter of a circular column, uk: Діаметр круглої колони}
    clause: 6.4.3(3)
    unit: mm
    valid: D > 0

  d_y:
    title: {en: Effective depth of the bars along y, uk: Робоча висота для стрижнів уздовж y}
    clause: 6.4.2(1)
    unit: mm
    valid: d_y > 0

  d_z:
    title: {en: Effective depth of the bars along z, uk: Робоча висота для стрижнів уздовж z}
    clause: 6.4.2(1)
    unit: mm
    valid: d_z > 0

  d_eff:
    title: {en: Mean effective depth of the slab, uk: Середня робоча висота плити}
    clause: 6.4.2(1)
    equation: 6.32
    unit: mm
    valid: d_eff > 0
    formula:
      - when: given(d_y) or given(d_z)
        then: (d_y + d_z) / 2
      - otherwise: d

  u_column:
    title: {en: Length of the faces of the column that meet the slab, uk: "Довжина граней колони, що примикають до плити"}
    clause: 6.4.2(1)
    unit: mm
    valid: u_column > 0
    formula:
      - when: column_shape == "circular" and column_position == "internal"
        then: pi * D
      - when: column_shape == "circular"
        refuse: {en: Give the perimeters of a circular column at an edge, uk: Задайте периметри для круглої колони біля краю}
      - when: column_position == "internal"
        then: 2 * (c_1 + c_2)
      - when: column_position == "edge"
        then: 2 * c_1 + c_2
      - otherwise: c_1 + c_2

  omega:
    title: {en: "Angle through which a control perimeter turns, in radians", uk: Кут повороту контрольного периметра в радіанах}
    clause: 6.4.2(4)
    table:
      by: column_position
      rows: {internal: 2 * pi, edge: pi, corner: pi / 2}

  u_ineffective:
    title: {en: Part of the basic perimeter lost to openings within 6 d or to a nearby edge, uk: "Частина основного периметра, втрачена через отвори в межах 6 d або близький край"}
    clause: 6.4.2(3)
    unit: mm
    valid: u_ineffective >= 0
    default: 0
    assumption:
      en: No opening or nearby edge shortens the control perimeter
      uk: "Ні отвори, ні близький край не скорочують контрольного периметра"

  u_1:
    title: {en: "Basic control perimeter, at 2 d", uk: Основний контрольний периметр на відстані 2 d}
    clause: 6.4.2(1)
    unit: mm
    valid: u_1 > 0
    formula: u_column + omega * 2 * d_eff - u_ineffective

  u_0:
    title: {en: Perimeter at the face of the column, uk: Периметр по грані колони}
    clause: 6.4.5(3)
    unit: mm
    valid: u_0 > 0
    formula:
      - when: column_position == "internal"
        then: u_column
      - when: column_position == "edge"
        then: min(c_2 + 3 * d_eff, u_column)
      - otherwise: min(3 * d_eff, u_column)

  u_1_star:
    title: {en: Reduced basic control perimeter, uk: Зменшений основний контрольний периметр}
    clause: 6.4.3(4)
    unit: mm
    valid: u_1_star > 0
    latex: u_1^*
    formula:
      - when: column_position == "edge"
        then: u_1 - 2 * (c_1 - min(1.5 * d_eff, 0.5 * c_1))
      - when: column_position == "corner"
        then: u_1 - (c_1 - min(1.5 * d_eff, 0.5 * c_1)) - (c_2 - min(1.5 * d_eff, 0.5 * c_2))
        clause: 6.4.3(5)
      - refuse: {en: Only an edge or corner column has a reduced perimeter, uk: Зменшений периметр мають лише крайні та кутові колони}

  l_H:
    title: {en: Distance from the face of the column to the edge of its head, uk: Відстань від грані колони до краю капітелі}
    clause: 6.4.2(8)
    unit: mm
    valid: l_H > 0

  h_H:
    title: {en: Depth of the column head, uk: Висота капітелі}
    clause: 6.4.2(8)
    unit: mm
    valid: h_H > 0

  r_cont:
    title: {en: Radius of the control section outside a column head, uk: Радіус контрольного перерізу за межами капітелі}
    clause: 6.4.2(8)
    unit: mm
    formula:
      - when: column_shape == "circular"
        then: 2 * d_eff + l_H + 0.5 * D
        equation: [6.33, 6.36]
      - when: l_H < 2 * h_H
        then: 2 * d_eff + min(0.56 * sqrt((c_1 + 2 * l_H) * (c_2 + 2 * l_H)), 0.69 * (min(c_1, c_2) + 2 * l_H))
        equation: [6.34, 6.35]
      - refuse: {en: A wide rectangular head is verified as a column of its own, uk: Широку прямокутну капітель перевіряють як окрему колону}

  r_cont_int:
    title: {en: Radius of the control section within the wide head of a circular column, uk: Радіус контрольного перерізу в межах широкої капітелі круглої колони}
    clause: 6.4.2(11)
    equation: 6.37
    unit: mm
    applies: l_H > 2 * h_H
    formula: 2 * (d_eff + h_H) + 0.5 * D

  M_Ed_2:
    title: {en: Moment passed to the column with its eccentricity along c_2, uk: "Момент, переданий на колону, з ексцентриситетом уздовж c_2"}
    clause: 6.4.3(3)
    unit: kNm
    default: 0
    assumption: {en: The reaction has no eccentricity along c_2, uk: Реакція не має ексцентриситету вздовж c_2}

  e_1:
    title: {en: Eccentricity of the reaction along c_1, uk: Ексцентриситет реакції вздовж c_1}
    clause: 6.4.3(3)
    unit: mm
    valid: e_1 >= 0
    formula:
      - when: M_Ed == 0
        then: 0
      - otherwise: abs(M_Ed / V_Ed)

  e_2:
    title: {en: Eccentricity of the reaction along c_2, uk: Ексцентриситет реакції вздовж c_2}
    clause: 6.4.3(3)
    unit: mm
    valid: e_2 >= 0
    formula:
      - when: M_Ed_2 == 0
        then: 0
      - otherwise: abs(M_Ed_2 / V_Ed)

  side_ratio:
    title: {en: Ratio of the sides of the column that enters Table 6.1, uk: Відношення сторін колони для таблиці 6.1}
    clause: 6.4.3(3)
    valid: side_ratio > 0
    formula:
      - when: column_position == "edge"
        then: c_1 / (2 * c_2)
        clause: 6.4.3(4)
      - otherwise: c_1 / c_2

  k_M:
    title: {en: Share of the moment that uneven shear transmits, uk: "Частка моменту, яку передає нерівномірний зріз"}
    clause: 6.4.3(3)
    from_table: 6.1
    table:
      by: {key: side_ratio, between: linear, below: hold, above: hold}
      rows: {0.5: 0.45, 1: 0.60, 2: 0.70, 3: 0.80}

  W_1:
    title: {en: Plastic modulus of the basic control perimeter, uk: Пластичний момент опору основного контрольного периметра}
    clause: 6.4.3(3)
    equation: 6.40
    unit: mm2
    valid: W_1 > 0
    formula:
      - when: column_position == "internal"
        then: c_1^2 / 2 + c_1 * c_2 + 4 * c_2 * d_eff + 16 * d_eff^2 + 2 * pi * d_eff * c_1
        equation: 6.41
      - when: column_position == "edge"
        then: c_2^2 / 4 + c_1 * c_2 + 4 * c_1 * d_eff + 8 * d_eff^2 + pi * d_eff * c_2
        equation: 6.45
      - refuse: {en: A corner column uses the reduced perimeter, uk: Для кутової колони використовують зменшений периметр}

  beta_internal:
    title: {en: Eccentricity factor of an internal column, uk: Коефіцієнт ексцентриситету внутрішньої колони}
    clause: 6.4.3(3)
    formula:
      - when: column_shape == "circular"
        then: 1 + 0.6 * pi * sqrt(e_1^2 + e_2^2) / (D + 4 * d_eff)
        equation: 6.42
      - when: e_2 == 0
        then: 1 + k_M * e_1 * u_1 / W_1
        equation: 6.39
      - when: e_1 == 0
        then: 1 + k_M(c_1 = c_2, c_2 = c_1) * e_2 * u_1 / W_1(c_1 = c_2, c_2 = c_1)
        equation: 6.39
      - otherwise: 1 + 1.8 * sqrt((e_1 / (c_2 + 4 * d_eff))^2 + (e_2 / (c_1 + 4 * d_eff))^2)
        equation: 6.43

  eccentric_inwards:
    title: {en: The eccentricity across each free edge points into the slab, uk: Ексцентриситет упоперек кожного вільного краю спрямований усередину плити}
    clause: 6.4.3(4)
    type: boolean

  beta_method:
    title: {en: How beta is found, uk: Спосіб визначення beta}
    clause: 6.4.3(6)
    default: eccentricity
    choices: [eccentricity, approximate]

  beta_approximate:
    title: {en: Approximate eccentricity factor of Figure 6.21N, uk: Наближений коефіцієнт ексцентриситету за рисунком 6.21N}
    clause: 6.4.3(6)
    national: true
    table:
      by: column_position
      rows: {internal: 1.15, edge: 1.4, corner: 1.5}

  braced_regular:
    title: {en: "Stability does not rest on frame action with the slab, and adjacent spans differ by at most 25 %", uk: "Стійкість не залежить від рамної роботи плити, а суміжні прогони різняться не більш ніж на 25 %"}
    clause: 6.4.3(6)
    confirm: true
    applies: beta_method == "approximate"

  beta:
    title: {en: Eccentricity factor, uk: Коефіцієнт ексцентриситету}
    clause: 6.4.3(3)
    formula:
      - when: beta_method == "approximate"
        then: beta_approximate
      - when: column_position == "internal"
        then: beta_internal
      - when: not eccentric_inwards
        refuse: {en: "For an outward eccentricity give beta from (6.39), with W_1 about the centroid of the perimeter", uk: Для ексцентриситету назовні задайте beta за (6.39) з W_1 відносно центра ваги периметра}
      - when: column_position == "edge"
        then: u_1 / u_1_star + k_M * u_1 / W_1 * e_2
        equation: 6.44
      - otherwise: u_1 / u_1_star
        equation: 6.46
    valid: beta >= 1
