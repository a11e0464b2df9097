title: {en: Geometry of a section, uk: Геометрія перерізу}
uses: [section, actions, bar]
reading: unseen

rules:
  b_bot:
    title: {en: Width of the bottom flange, uk: Ширина нижньої полиці}
    clause: 1.6
    unit: mm
    default: b
    assumption: {en: The bottom flange is as wide as the top one, uk: Нижня полиця має ширину верхньої}
    valid: b_bot > 0

  h_bot:
    title: {en: Thickness of the bottom flange, uk: Товщина нижньої полиці}
    clause: 1.6
    unit: mm
    default: h_f
    assumption: {en: The bottom flange is as thick as the top one, uk: Нижня полиця має товщину верхньої}
    valid: h_bot > 0

  D_ext:
    title: {en: Outer diameter of a circle or a ring, uk: Зовнішній діаметр круга або кільця}
    clause: 1.6
    unit: mm
    valid: D_ext > 0

  D_int:
    title: {en: Inner diameter of a ring, uk: Внутрішній діаметр кільця}
    clause: 1.6
    unit: mm
    valid: D_int > 0

  outline:
    title: {en: "Corners of the polygon, in order", uk: Вершини многокутника по порядку}
    clause: 6.1
    list: [y, depth]

  holes:
    title: {en: "Corners of the polygon's holes, in order", uk: Вершини отворів многокутника по порядку}
    clause: 6.1
    list: [y, depth, hole]

  tendons:
    title: {en: Bonded tendons, uk: Напружувана арматура зі зчепленням}
    clause: 6.1(2)
    list: [area, depth, prestress, y, count, width, circle]

  figure:
    title: {en: Gross concrete section, uk: Бетонний переріз брутто}
    clause: 6.1
    type: object
    formula:
      - when: shape == "rectangle"
        then: "@rectangle(b = b, h = h)"
      - when: shape == "T"
        then: "@tee(b = b, h = h, b_w = b_w, h_f = h_f)"
      - when: shape == "I"
        then: "@double_tee(b = b, h = h, b_w = b_w, h_f = h_f, b_bot = b_bot, h_bot = h_bot)"
      - when: shape == "box"
        then: "@box(b = b, h = h, b_w = b_w, h_f = h_f, b_bot = b_bot, h_bot = h_bot)"
      - when: shape == "circle"
        then: "@annulus(outer = h, inner = 0)"
      - when: shape == "ring"
        then: "@annulus(outer = h, inner = D_int)"
      - when: given(h) and abs(h - max(i.depth for i in outline) + min(i.depth for i in outline)) > 1[mm]
        refuse:
          en: The depth h is not that of the outline; leave it out
          uk: Висота h не збігається з висотою контуру; не задавайте її
      - when: given(holes)
        then: "@hollow_polygon(outline = outline, holes = holes)"
      - otherwise: "@polygon(outline = outline)"

  has_tendons:
    title: {en: The section holds bonded tendons, uk: Переріз має напружувану арматуру зі зчепленням}
    clause: 6.1(2)
    type: boolean
    note:
      en: Give false where the prestress is applied as an external force.
      uk: Задайте false, якщо обтиснення прикладено як зовнішню силу.
    formula: given(tendons) or prestressed

  has_bars:
    title: {en: The section holds bars, uk: Переріз має ненапружувані стрижні}
    clause: 6.1
    type: boolean
    formula: given(bars) or not given(tendons)

  layout:
    title: {en: Section with its steel, uk: Переріз з арматурою}
    clause: 6.1
    type: object
    formula:
      - when: not has_tendons
        then: "@place_bars(shape = figure, bars = bars)"
      - when: has_bars
        then: "@place_steel(shape = figure, bars = bars, tendons = tendons)"
      - otherwise: "@place_tendons(shape = figure, tendons = tendons)"

  bar_layout:
    title: {en: Section with its bars, uk: Переріз із ненапружуваними стрижнями}
    clause: 6.1
    type: object
    formula: "@place_bars(shape = figure, bars = bars)"

  A_gross:
    title: {en: Area of the gross section, uk: Площа перерізу брутто}
    clause: 1.6
    unit: mm2
    formula: '@area_of(of = figure, name = "area")'

  z_top:
    title: {en: Depth of the gross section's centroid, uk: Відстань від верху до центра ваги перерізу брутто}
    clause: 1.6
    unit: mm
    formula: '@length_of(of = figure, name = "z_top")'

  I_gross:
    title: {en: Second moment of the gross section about its level axis, uk: Момент інерції перерізу брутто відносно горизонтальної осі}
    clause: 1.6
    unit: mm4
    formula: '@second_moment(shape = figure, axis = "y")'

  I_gross_z:
    title: {en: Second moment of the gross section about its upright axis, uk: Момент інерції перерізу брутто відносно вертикальної осі}
    clause: 1.6
    unit: mm4
    formula: '@second_moment(shape = figure, axis = "z")'

  b_overall:
    title: {en: Overall width, uk: Габаритна ширина}
    clause: 1.6
    unit: mm
    formula: "@overall_width(shape = figure)"

  u_outer:
    title: {en: Outer perimeter, uk: Зовнішній периметр}
    clause: 1.6
    unit: mm
    formula: "@perimeter(shape = figure)"

  A_s_total:
    title: {en: Area of all bars, uk: Площа всіх стрижнів}
    clause: 1.6
    unit: mm2
    formula: '@steel_area(layout = layout, kind = "bars")'

  A_p_total:
    title: {en: Area of all tendons, uk: Площа всієї напружуваної арматури}
    clause: 1.6
    unit: mm2
    formula: '@steel_area(layout = layout, kind = "tendons")'

  bent:
    title: {en: Sense of bending that decides which bars are in tension, uk: "Напрям згину, що визначає розтягнуті стрижні"}
    clause: 1.6
    choices: [sagging, hogging]
    fallback:
      - {from: M_ser, formula: service.sense_ser}
      - {from: M_Ed, formula: bending.sense_Ed}
    default: sagging
    assumption: {en: The bottom face is in tension, uk: Розтягнута нижня грань}

  chords:
    title: {en: Bars in the two halves of the depth, uk: Стрижні у двох половинах висоти}
    clause: 1.6
    type: object
    formula: "@chords(layout = bar_layout, sense = bent)"

  A_tension:
    title: {en: Area of the bars in the tension half, uk: Площа стрижнів у розтягнутій половині}
    clause: 1.6
    unit: mm2
    formula: '@area_of(of = chords, name = "A_tension")'

  d_tension:
    title: {en: Distance of their centroid from the compressed face, uk: Відстань від стиснутої грані до їхнього центра ваги}
    clause: 1.6
    unit: mm
    formula: "@effective_depth(chords = chords)"

  b_tension:
    title: {en: Width of the section at that centroid, uk: Ширина перерізу на рівні цього центра ваги}
    clause: 1.6
    unit: mm
    formula: '@length_of(of = chords, name = "b_tension")'

  A_compression:
    title: {en: Area of the bars in the compressed half, uk: Площа стрижнів у стиснутій половині}
    clause: 1.6
    unit: mm2
    formula: '@area_of(of = chords, name = "A_compression")'

  d_compression:
    title:
      en: Distance of the compressed bars' centroid from the compressed face
      uk: Відстань від стиснутої грані до центра ваги стиснутих стрижнів
    clause: 1.6
    unit: mm
    formula: '@length_of(of = chords, name = "d_compression")'

  symmetric_steel:
    title: {en: The reinforcement is symmetric, uk: Армування симетричне}
    clause: 6.1(4)
    type: boolean
    formula: "@symmetric_steel(layout = layout)"

  upright:
    title: {en: The section is balanced about its upright axis, uk: Переріз урівноважений відносно вертикальної осі}
    clause: 6.1
    type: boolean
    formula: "@upright(layout = layout)"

  held_sideways:
    title:
      en: An unsymmetric section is held so that it bends about a level axis
      uk: Несиметричний переріз закріплено так, що він згинається відносно горизонтальної осі
    clause: 6.1
    type: boolean
    default: true
    assumption:
      en: The section is unsymmetric and is held against bending sideways; if it is free, use biaxial.section
      uk: Переріз несиметричний і закріплений від бічного згину; якщо він вільний, застосуйте biaxial.section

  level_layout:
    title: {en: Section that bends about a level neutral axis, uk: "Переріз, що згинається відносно горизонтальної нейтральної осі"}
    clause: 6.1
    type: object
    formula:
      - when: upright or held_sideways
        then: layout
      - refuse:
          en: A free unsymmetric section bends about both axes; use biaxial.section
          uk: Вільний несиметричний переріз згинається відносно обох осей; застосуйте biaxial.section
