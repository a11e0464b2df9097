title: {en: Joints next to plastic hinges, uk: Вузли біля пластичних шарнірів}
uses: [concrete]
reading: restored

rules:
  d_c:
    title: {en: Diameter of a circular pier, uk: Діаметр круглої опори}
    clause: 5.6.3.5.1(2)P
    reading: legible
    unit: mm
    valid: d_c > 0

  h_c:
    title: {en: Depth of the pier in the plane of bending, uk: Висота перерізу опори в площині згину}
    clause: 5.6.3.5.1(2)P
    reading: legible
    unit: mm
    fallback: {from: d_c, formula: 0.9 * d_c}
    valid: h_c > 0

  b_c:
    title: {en: Width of the pier, uk: Ширина перерізу опори}
    clause: 5.6.3.5.1(2)P
    reading: legible
    unit: mm
    fallback: {from: d_c, formula: 0.9 * d_c}
    valid: b_c > 0

  h_b:
    title: {en: Depth of the deck or footing that the pier frames into, uk: "Висота ригеля або фундаменту, з яким з'єднано опору"}
    clause: 5.6.3.5.2(4)
    reading: legible
    unit: mm
    valid: h_b > 0

  frames_into:
    title: {en: Member that the pier frames into, uk: "Елемент, з яким з'єднано опору"}
    clause: 5.6.3.5.1(2)P
    reading: legible
    choices:
      slab: {en: A slab or a transverse rib, uk: Плита або поперечне ребро}
      web: {en: A longitudinal web, uk: Поздовжня стінка}

  b_web:
    title: {en: Width of the longitudinal web, uk: Ширина поздовжньої стінки}
    clause: 5.6.3.5.1(2)P
    reading: legible
    unit: mm
    valid: b_web > 0

  b_j:
    title: {en: Effective width of the joint, uk: Ефективна ширина вузла}
    clause: 5.6.3.5.1(2)P
    reading: legible
    unit: mm
    formula:
      - when: frames_into == "slab"
        then: b_c + 0.5 * h_c
        equation: 5.10
      - otherwise: min(b_web, b_c + 0.5 * h_c)
        equation: 5.11
    valid: b_j > 0

  T_Rc:
    title: {en: Force in the pier's tension bars at its bending resistance, uk: Зусилля в розтягнутій арматурі опори за її несучої здатності на згин}
    clause: 5.6.3.5.2(1)P
    reading: legible
    unit: kN
    valid: T_Rc > 0

  V_b1C:
    title: {en: Capacity design shear of the beam at the tension face of the pier (negative if it adds to the joint shear), uk: "Поперечна сила ригеля за несучою здатністю біля розтягнутої грані опори (від'ємна, якщо збільшує зсув у вузлі)"}
    clause: 5.6.3.5.2(1)P
    reading: legible
    unit: kN

  V_jz:
    title: {en: Vertical shear of the joint, uk: Вертикальна поперечна сила у вузлі}
    clause: 5.6.3.5.2(1)P
    equation: 5.12
    reading: legible
    unit: kN
    formula: capacity.gamma_o_section * T_Rc - V_b1C

  d_column:
    title: {en: Effective depth of the hinge section, uk: Робоча висота перерізу шарніра}
    clause: 5.6.3.5.2(2)
    reading: legible
    unit: mm
    valid: d_column > 0

  d_beam:
    title: {en: Effective depth of the beam's end section, uk: Робоча висота кінцевого перерізу ригеля}
    clause: 5.6.3.5.2(2)
    reading: legible
    unit: mm
    valid: [d_beam > 0, d_beam < h_b]

  z_c:
    title: {en: Lever arm of the hinge section, uk: Плече внутрішньої пари перерізу шарніра}
    clause: 5.6.3.5.2(2)
    reading: legible
    unit: mm
    formula: 0.9 * d_column
    valid: z_c > 0

  z_b:
    title: {en: Lever arm of the beam's end section, uk: Плече внутрішньої пари кінцевого перерізу ригеля}
    clause: 5.6.3.5.2(2)
    reading: legible
    unit: mm
    formula: 0.9 * d_beam
    valid: z_b > 0

  V_jx:
    title: {en: Horizontal shear of the joint, uk: Горизонтальна поперечна сила у вузлі}
    clause: 5.6.3.5.2(2)
    equation: 5.13
    unit: kN
    formula: V_jz * z_c / z_b

  N_cG:
    title: {en: Axial force of the pier under the non-seismic actions (compression positive), uk: Поздовжня сила опори від несейсмічних дій (стиск додатний)}
    clause: 5.6.3.5.2(3)
    reading: legible
    unit: kN

  N_jz:
    title: {en: Vertical axial force in the joint, uk: Вертикальна осьова сила у вузлі}
    clause: 5.6.3.5.2(3)
    equation: 5.14
    unit: kN
    formula: b_c / (2 * b_j) * N_cG

  N_jx:
    title: {en: Capacity design axial force of the beam within the joint's width (compression positive), uk: Осьова сила ригеля за несучою здатністю в межах ширини вузла (стиск додатний)}
    clause: 5.6.3.5.2(3)
    reading: legible
    unit: kN
    default: 0
    assumption: {en: The beam puts no tension into the joint, uk: Ригель не передає на вузол розтягу}

  N_jy:
    title: {en: Transverse prestress within the depth of the pier, uk: Поперечне попереднє напруження в межах висоти перерізу опори}
    clause: 5.6.3.5.2(3)
    reading: legible
    unit: kN
    default: 0
    valid: N_jy >= 0

  v_j:
    title: {en: Average shear stress in the joint, uk: Середнє дотичне напруження у вузлі}
    clause: 5.6.3.5.2(4)
    equation: 5.15
    reading: unseen
    unit: MPa
    formula: abs(V_jz) / (b_j * z_b)
    valid: v_j >= 0

  n_z:
    title: {en: Vertical axial stress, uk: Вертикальне нормальне напруження}
    clause: 5.6.3.5.2(4)
    equation: 5.16
    reading: unseen
    unit: MPa
    formula: N_jz / (b_j * h_c)

  n_x:
    title: {en: Horizontal axial stress, uk: Горизонтальне нормальне напруження}
    clause: 5.6.3.5.2(4)
    equation: 5.17
    reading: unseen
    unit: MPa
    formula: N_jx / (b_j * h_b)

  n_y:
    title: {en: Transverse axial stress, uk: Поперечне нормальне напруження}
    clause: 5.6.3.5.2(4)
    equation: 5.18
    reading: unseen
    unit: MPa
    formula: N_jy / (h_b * h_c)

  v_j_cr:
    title: {en: Shear stress at which the joint cracks, uk: Дотичне напруження утворення тріщин у вузлі}
    clause: 5.6.3.5.3(1)
    equation: 5.19
    reading: unseen
    unit: MPa
    note: {en: The formula is lost from the text at hand. It equates the principal tension to f_ctd, uk: Формулу в наявному тексті втрачено. Вона прирівнює головний розтяг до f_ctd}
    formula:
      - when: min(n_x, n_z) <= -f_ctd
        then: 0
      - otherwise: min(f_ctd * sqrt((1 + n_x / f_ctd) * (1 + n_z / f_ctd)), 1.5 * f_ctd)
    valid: v_j_cr >= 0

  nu_j:
    title: {en: Strength reduction factor of cracked concrete, uk: Коефіцієнт зниження міцності бетону з тріщинами}
    clause: 5.6.3.5.3(3)
    equation: 5.21
    reading: legible
    formula: 0.6 * (1 - f_ck / 250[MPa])
    valid: nu_j > 0

  A_sx:
    title: {en: Horizontal joint reinforcement in the plane of bending, uk: Горизонтальна арматура вузла в площині згину}
    clause: 5.6.3.5.3(4)
    reading: legible
    unit: mm2
    valid: A_sx >= 0

  A_sy:
    title: {en: Closed stirrups across the plane of bending, uk: Замкнені хомути впоперек площини згину}
    clause: 5.6.3.5.3(3)
    reading: legible
    unit: mm2
    valid: A_sy >= 0

  A_sz:
    title: {en: Vertical joint reinforcement, uk: Вертикальна арматура вузла}
    clause: 5.6.3.5.3(4)
    reading: legible
    unit: mm2
    valid: A_sz >= 0

  rho_x:
    title: {en: Horizontal reinforcement ratio, uk: Коефіцієнт горизонтального армування}
    clause: 5.6.3.5.3(4)
    formula: A_sx / (b_j * h_b)
    valid: rho_x >= 0

  rho_y:
    title: {en: Transverse reinforcement ratio, uk: Коефіцієнт поперечного армування}
    clause: 5.6.3.5.3(3)
    formula: A_sy / (h_c * h_b)
    valid: rho_y >= 0

  rho_z:
    title: {en: Vertical reinforcement ratio, uk: Коефіцієнт вертикального армування}
    clause: 5.6.3.5.3(4)
    formula: A_sz / (b_j * h_c)
    valid: rho_z >= 0

  f_sd:
    title: {en: "Stress in the transverse stirrups, reduced to limit cracking", uk: "Напруження в поперечних хомутах, знижене для обмеження тріщин"}
    clause: 5.6.3.5.3(3)
    reading: legible
    unit: MPa
    formula: 300
    valid: f_sd > 0

  f_sy:
    title: {en: Design yield strength of the joint reinforcement, uk: Розрахункова границя текучості арматури вузла}
    clause: 5.6.3.5.3(4)
    reading: legible
    unit: MPa
    default: rebar.f_yd
    valid: f_sy > 0

  alpha_c:
    title: {en: Gain in strut strength from confinement, uk: Підвищення міцності підкосу завдяки обтисненню}
    clause: 5.6.3.5.3(3)
    equation: 5.22
    reading: legible
    formula: min(1 + 2 * (n_y + rho_y * f_sd) / f_cd, 1.5)
    valid: alpha_c > 0

  v_j_Rd:
    title: {en: Shear stress at which the diagonal strut crushes, uk: Дотичне напруження руйнування похилого підкосу}
    clause: 5.6.3.5.3(3)
    equation: 5.20
    reading: legible
    unit: MPa
    formula: 0.5 * alpha_c * nu_j * f_cd
    valid: v_j_Rd > 0

  strut:
    title: {en: The diagonal strut does not crush, uk: Похилий підкіс не руйнується}
    clause: 5.6.3.5.3(3)
    equation: 5.20
    reading: legible
    check: v_j <= v_j_Rd

  rho_min:
    title: {en: Least joint reinforcement ratio, uk: Найменший коефіцієнт армування вузла}
    clause: 5.6.3.5.3(6)P
    equation: 5.26
    formula: f_ctd / f_sy

  rho_max:
    title: {en: Greatest joint reinforcement ratio, uk: Найбільший коефіцієнт армування вузла}
    clause: 5.6.3.5.3(5)P
    equation: 5.25
    formula: nu_j * f_cd / (2 * f_sy)

  rho_x_req:
    title: {en: Horizontal reinforcement ratio needed, uk: Потрібний коефіцієнт горизонтального армування}
    clause: 5.6.3.5.3(4)
    formula:
      - when: v_j <= v_j_cr
        then: rho_min
      - otherwise: max((v_j - n_x) / f_sy, rho_min)
        equation: 5.23

  rho_z_req:
    title: {en: Vertical reinforcement ratio needed, uk: Потрібний коефіцієнт вертикального армування}
    clause: 5.6.3.5.3(4)
    formula:
      - when: v_j <= v_j_cr
        then: 0
      - otherwise: max((v_j - n_z) / f_sy, 0)
        equation: 5.24

  horizontal_bars:
    title: {en: There is enough horizontal reinforcement, uk: Горизонтальної арматури достатньо}
    clause: 5.6.3.5.3(4)
    check: rho_x_req <= rho_x

  vertical_bars:
    title: {en: There is enough vertical reinforcement, uk: Вертикальної арматури достатньо}
    clause: 5.6.3.5.3(4)
    applies: rho_z_req > 0
    check: rho_z_req <= rho_z

  transverse_bars:
    title: {en: There are enough closed links across the plane of bending, uk: Замкнених хомутів упоперек площини згину достатньо}
    clause: 5.6.3.5.3(6)P
    check: rho_min <= rho_y

  not_congested:
    title: {en: The horizontal reinforcement is within its greatest ratio, uk: Горизонтальне армування не перевищує найбільшого}
    clause: 5.6.3.5.3(5)P
    check: max(rho_x, rho_y) <= rho_max

  A_sz_U:
    title: {en: Vertical joint reinforcement in the form of U-bars, uk: Вертикальна арматура вузла у вигляді U-подібних стрижнів}
    clause: 5.6.3.5.4(2)
    reading: legible
    unit: mm2
    default: 0
    assumption: {en: The vertical joint reinforcement has no U-bars, uk: Вертикальна арматура вузла не містить U-подібних стрижнів}
    valid: 0 <= A_sz_U <= A_sz

  u_bars:
    title: {en: Closed stirrups give at least half of the vertical reinforcement needed, uk: Замкнені хомути дають щонайменше половину потрібної вертикальної арматури}
    clause: 5.6.3.5.4(2)
    reading: legible
    applies: A_sz_U > 0 and rho_z_req > 0
    check: 0.5 * rho_z_req * b_j * h_c <= A_sz - A_sz_U

  A_s_through:
    title: {en: Top and bottom beam bars that run through the joint and are anchored beyond it, uk: "Верхні й нижні стрижні ригеля, що проходять крізь вузол і заанкерені за ним"}
    clause: 5.6.3.5.4(3)
    reading: legible
    unit: mm2
    valid: A_s_through >= 0

  A_sx_from_beam:
    title: {en: Part of the beam bars that may be counted in A_sx, uk: "Частина стрижнів ригеля, яку можна врахувати в A_sx"}
    clause: 5.6.3.5.4(3)
    reading: legible
    unit: mm2
    formula: 0.5 * A_s_through

  Delta_A_sz:
    title: {en: Vertical stirrups to place on each side of the joint in the alternative arrangement, uk: Вертикальні хомути з кожного боку вузла за альтернативного армування}
    clause: 5.6.3.5.4(6)
    unit: mm2
    formula:
      - when: rho_z >= rho_min
        then: max(rho_z_req - rho_z, 0) * b_j * h_c
      - refuse: {en: The vertical stirrups inside the joint must reach the least ratio, uk: Вертикальні хомути всередині вузла мають забезпечувати найменший коефіцієнт армування}
    valid: Delta_A_sz >= 0

  l_outside:
    title: {en: Distance from the pier face within which those stirrups lie, uk: "Відстань від грані опори, в межах якої розміщують ці хомути"}
    clause: 5.6.3.5.4(6)
    reading: legible
    unit: mm
    formula: 0.5 * h_b

  Delta_A_sx_max:
    title: {en: Horizontal reinforcement that may then move to the top and bottom of the beam, uk: "Горизонтальна арматура, яку тоді можна перенести у верх і низ ригеля"}
    clause: 5.6.3.5.4(7)
    reading: legible
    unit: mm2
    formula: min(Delta_A_sz, (rho_x_req - rho_min) * b_j * h_b)

  bars_enclosed:
    title: {en: "Stirrups enclose the beam and pier bars, and the pier bars reach the far face with hooks turned inwards", uk: "Хомути охоплюють стрижні ригеля й опори, а стрижні опори доходять до дальньої грані й мають гаки всередину"}
    clause: 5.6.3.5.4(1)
    reading: legible
    confirm: true

  verified:
    title: {en: The joint resists the capacity design effects of the hinge, uk: Вузол сприймає зусилля за несучою здатністю шарніра}
    clause: 5.6.3.5.1(1)P
    reading: legible
    all: [strut, horizontal_bars, vertical_bars, u_bars, transverse_bars, not_congested, bars_enclosed]
