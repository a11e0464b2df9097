title: {en: Bending about both axes, uk: Косий згин}
uses: [concrete, rebar, section, actions]
reading: unseen

rules:
  M_Edy:
    title:
      en: Design moment about the level axis, with second-order effects (sagging positive)
      uk: Розрахунковий момент відносно горизонтальної осі з ефектами другого порядку (додатний за розтягу низу)
    clause: 5.8.9(4)
    unit: kNm
    fallback: {from: M_Ed, formula: M_Ed}

  M_Edz:
    title:
      en: Design moment about the upright axis, with second-order effects (positive compresses the left)
      uk: Розрахунковий момент відносно вертикальної осі з ефектами другого порядку (додатний стискає лівий бік)
    clause: 5.8.9(4)
    unit: kNm

  free_model:
    title: {en: Section whose neutral axis may turn, uk: "Переріз, нейтральна вісь якого може повертатися"}
    clause: 6.1(2)
    type: object
    formula: bending.model(geometry.level_layout = geometry.layout)

  M_Ed_skew:
    title: {en: Resultant design moment, uk: Рівнодійний розрахунковий момент}
    clause: 6.1
    unit: kNm
    formula: sqrt(M_Edy^2 + M_Edz^2)

  reach:
    title:
      en: Range of moments that the section carries at N_Ed in the direction of the load
      uk: Діапазон моментів, які переріз сприймає за N_Ed у напрямі навантаження
    clause: 6.1(6)
    type: object
    formula: "@skew_failure(model = free_model, N = N_Ed, M_y = M_Edy, M_z = M_Edz)"

  resists:
    title: {en: The section carries some moment in that direction at N_Ed, uk: Переріз сприймає певний момент у цьому напрямі за N_Ed}
    clause: 6.1(6)
    type: boolean
    formula: '@truth_of(of = reach, name = "meets")'

  M_Rd_skew:
    title: {en: Bending resistance in the direction of the load, uk: Несуча здатність на згин у напрямі навантаження}
    clause: 6.1
    unit: kNm
    formula: '@moment_of(of = reach, name = "M")'

  M_Rd_skew_least:
    title: {en: Least moment that the section carries in that direction, uk: "Найменший момент, який переріз сприймає в цьому напрямі"}
    clause: 6.1
    unit: kNm
    formula: '@moment_of(of = reach, name = "M_least")'

  theta_axis:
    title:
      en: Angle of the neutral axis at failure, from sagging towards compression of the left
      uk: Кут нейтральної осі під час руйнування, від стиску верху до стиску лівого боку
    clause: 6.1(6)
    unit: deg
    formula: '@angle_of(of = reach, name = "angle")'

  x_u_skew:
    title: {en: Distance of the neutral axis from the most compressed corner, uk: Відстань від найбільш стиснутого кута до нейтральної осі}
    clause: 6.1(6)
    unit: mm
    formula: '@length_of(of = reach, name = "x")'

  M_0y:
    title:
      en: Moment of the minimum eccentricity about the level axis
      uk: Момент від мінімального ексцентриситету відносно горизонтальної осі
    clause: 6.1(4)
    unit: kNm
    formula: N_Ed * bending.e_0_min

  M_Rd_0y:
    title:
      en: Resistance to a moment about the level axis alone, in its weaker sense
      uk: Несуча здатність за моментом лише відносно горизонтальної осі, у слабшому напрямі
    clause: 6.1(4)
    unit: kNm
    formula:
      - when: resists(M_Edy = M_0y, M_Edz = 0)
        then: min(M_Rd_skew(M_Edy = M_0y, M_Edz = 0), -M_Rd_skew_least(M_Edy = M_0y, M_Edz = 0))
      - otherwise: 0

  M_0z:
    title:
      en: Moment of the minimum eccentricity about the upright axis
      uk: Момент від мінімального ексцентриситету відносно вертикальної осі
    clause: 6.1(4)
    unit: kNm
    formula: N_Ed * bending.e_0_min(h = geometry.b_overall)

  M_Rd_0z:
    title:
      en: Resistance to a moment about the upright axis alone, in its weaker sense
      uk: Несуча здатність за моментом лише відносно вертикальної осі, у слабшому напрямі
    clause: 6.1(4)
    unit: kNm
    formula:
      - when: resists(M_Edy = 0, M_Edz = M_0z)
        then: min(M_Rd_skew(M_Edy = 0, M_Edz = M_0z), -M_Rd_skew_least(M_Edy = 0, M_Edz = M_0z))
      - otherwise: 0

  e_0y_governs:
    title:
      en: The minimum eccentricity about the level axis applies and exceeds that of the load
      uk: Мінімальний ексцентриситет відносно горизонтальної осі застосовується й перевищує ексцентриситет зусилля
    clause: 6.1(4)
    type: boolean
    formula: N_Ed > 0 and geometry.symmetric_steel and abs(M_Edy) < M_0y

  e_0z_governs:
    title:
      en: The minimum eccentricity about the upright axis applies and exceeds that of the load
      uk: Мінімальний ексцентриситет відносно вертикальної осі застосовується й перевищує ексцентриситет зусилля
    clause: 6.1(4)
    type: boolean
    formula: N_Ed > 0 and geometry.symmetric_steel and abs(M_Edz) < M_0z

  N_most:
    title: {en: Greatest compression that the section carries, uk: "Найбільший стиск, який сприймає переріз"}
    clause: 6.1(6)
    unit: kN
    formula: "@compression_limit(model = free_model)"

  N_least:
    title: {en: Greatest tension that the section carries (negative), uk: "Найбільший розтяг, який сприймає переріз (від’ємний)"}
    clause: 6.1(6)
    unit: kN
    formula: "@tension_limit(model = free_model)"

  section:
    title: {en: N_Ed and both moments lie inside the interaction surface, uk: N_Ed та обидва моменти лежать усередині поверхні взаємодії}
    clause: 6.1
    check:
      - when: M_Ed_skew >= 0 and N_Ed > N_most       # names the moments so that they are always required
        then: N_Ed <= N_most
      - when: N_Ed < N_least
        then: -N_Ed <= -N_least
      - when: not resists
        then: resists
      - when: M_Ed_skew < M_Rd_skew_least
        then: M_Rd_skew_least <= M_Ed_skew
      - when: e_0y_governs and e_0z_governs
        then: M_Ed_skew <= M_Rd_skew and M_0y <= M_Rd_0y and M_0z <= M_Rd_0z and N_Ed <= N_most
        clause: 6.1(4)
      - when: e_0y_governs
        then: M_Ed_skew <= M_Rd_skew and M_0y <= M_Rd_0y and N_Ed <= N_most
        clause: 6.1(4)
      - when: e_0z_governs
        then: M_Ed_skew <= M_Rd_skew and M_0z <= M_Rd_0z and N_Ed <= N_most
        clause: 6.1(4)
      - when: N_Ed < 0
        then: M_Rd_skew_least <= M_Ed_skew and M_Ed_skew <= M_Rd_skew and -N_Ed <= -N_least
      - otherwise: M_Rd_skew_least <= M_Ed_skew and M_Ed_skew <= M_Rd_skew and N_Ed <= N_most

  M_Rdy:
    title: {en: Bending resistance about the level axis at N_Ed, uk: Несуча здатність на згин відносно горизонтальної осі за N_Ed}
    clause: 5.8.9(4)
    unit: kNm
    formula:
      - when: M_Edy >= 0
        then: "@axis_resistance(model = free_model, N = N_Ed, angle = 0)"
      - otherwise: "@axis_resistance(model = free_model, N = N_Ed, angle = pi)"
    valid: M_Rdy > 0

  M_Rdz:
    title: {en: Bending resistance about the upright axis at N_Ed, uk: Несуча здатність на згин відносно вертикальної осі за N_Ed}
    clause: 5.8.9(4)
    unit: kNm
    formula:
      - when: M_Edz >= 0
        then: "@axis_resistance(model = free_model, N = N_Ed, angle = 90[deg])"
      - otherwise: "@axis_resistance(model = free_model, N = N_Ed, angle = -90[deg])"
    valid: M_Rdz > 0

  N_Rd:
    title: {en: Axial resistance for the exponent, uk: Несуча здатність на стиск для показника степеня}
    clause: 5.8.9(4)
    unit: kN
    formula: A_c * f_cd + geometry.A_s_total * f_yd
    valid: N_Rd > 0

  a:
    title: {en: Exponent of the interaction formula, uk: Показник степеня у формулі взаємодії}
    clause: 5.8.9(4)
    formula:
      - when: shape in ("circle", "ring")
        then: 2
      - when: shape == "rectangle"
        then:
          table:
            by: {key: N_Ed / N_Rd, between: linear, below: hold}
            rows: {0.1: 1.0, 0.7: 1.5, 1.0: 2.0}
      - refuse:
          en: The exponent is given for round and rectangular sections only; use biaxial.section
          uk: Показник задано лише для круглих і прямокутних перерізів; застосуйте biaxial.section
    valid: a > 0

  simplified:
    title: {en: Interaction of the two moments by the simplified formula, uk: Взаємодія двох моментів за спрощеною формулою}
    clause: 5.8.9(4)
    equation: 5.39
    check:
      - when: given(bars) and N_Ed > N_most
        then: N_Ed <= N_most
      - when: given(bars) and N_Ed < N_least
        then: -N_Ed <= -N_least
      - otherwise: (abs(M_Edz) / M_Rdz)^a + (abs(M_Edy) / M_Rdy)^a <= 1
