# The checks of the simplified method. The other column_*.yaml files hold what they use.
title: {en: Composite columns, uk: Сталезалізобетонні колони}
uses: [steel, concrete, actions]
reading: legible

rules:
  alpha_M:
    title: {en: Factor on the plastic moment, uk: Коефіцієнт до пластичного моменту}
    clause: 6.7.3.6(1)
    formula:
      - when: f_y > 355[MPa]
        then: 0.8
      - when: given(steel_grade) and steel_grade in ("S420N", "S420M", "S460N", "S460M", "S460Q")
        then: 0.8
      - otherwise: 0.9
    valid: 0 < alpha_M <= 1

  moment_from_N:
    title:
      en: The moment depends directly on the axial force, as from its eccentricity
      uk: Момент безпосередньо залежить від поздовжньої сили, як у разі її ексцентриситету
    clause: 6.7.3.6(2)
    type: boolean
    default: false

  N_Ed_favourable:
    title:
      en: Axial force to use where it is independent of the moment and raises the resistance
      uk: Поздовжня сила для випадку, коли вона не залежить від моменту й підвищує опір
    clause: 6.7.1(7)
    unit: kN
    formula: 0.8 * N_Ed

  mu_d:
    title: {en: Share of M_pl_Rd that is left under N_Ed, uk: "Частка M_pl_Rd, що залишається за сили N_Ed"}
    clause: 6.7.3.6(2)
    formula:
      - when: moment_from_N
        then: M_pl_N_Rd / M_pl_Rd
      - otherwise: min(M_pl_N_Rd / M_pl_Rd, 1)
    valid: mu_d >= 0

  compression:
    title: {en: The cross-section resists the axial force, uk: Переріз сприймає поздовжню силу}
    clause: 6.7.3.2(1)
    check: N_Ed <= N_pl_V_Rd
    valid:
      - require: N_Ed > 0
        clause: 6.7.1(1)P

  uniaxial:
    title: {en: Compression and bending about one axis, uk: Стиск зі згином відносно однієї осі}
    clause: 6.7.3.6(1)
    equation: 6.45
    reading: restored
    check: abs(M_Ed) <= alpha_M * mu_d * M_pl_Rd and N_Ed <= N_pl_V_Rd

  mu_dy:
    title: {en: mu_d about y-y, uk: Значення mu_d відносно осі y-y}
    clause: 6.7.3.7(1)
    formula: mu_d(axis = "y")
    valid: mu_dy >= 0

  mu_dz:
    title: {en: mu_d about z-z, uk: Значення mu_d відносно осі z-z}
    clause: 6.7.3.7(1)
    formula: mu_d(axis = "z")
    valid: mu_dz >= 0

  M_pl_y_Rd:
    title: {en: Plastic resistance moment about y-y, uk: Пластичний момент опору згину відносно осі y-y}
    clause: 6.7.3.7(2)
    unit: kNm
    formula: M_pl_Rd(axis = "y")
    valid: M_pl_y_Rd > 0

  M_pl_z_Rd:
    title: {en: Plastic resistance moment about z-z, uk: Пластичний момент опору згину відносно осі z-z}
    clause: 6.7.3.7(2)
    unit: kNm
    formula: M_pl_Rd(axis = "z")
    valid: M_pl_z_Rd > 0

  each_axis:
    title: {en: "Biaxial bending: each axis alone", uk: "Косий згин: кожна вісь окремо"}
    clause: 6.7.3.7(2)
    equation: 6.46
    reading: restored
    check: abs(M_y_Ed) <= alpha_M * mu_dy * M_pl_y_Rd and abs(M_z_Ed) <= alpha_M * mu_dz * M_pl_z_Rd

  both_axes:
    title: {en: "Biaxial bending: both axes together", uk: "Косий згин: обидві осі разом"}
    clause: 6.7.3.7(2)
    equation: 6.47
    reading: restored
    applies: mu_dy > 0 and mu_dz > 0
    check: abs(M_y_Ed) / (mu_dy * M_pl_y_Rd) + abs(M_z_Ed) / (mu_dz * M_pl_z_Rd) <= 1

  biaxial:
    title:
      en: Compression and biaxial bending, with the bow about one axis
      uk: Стиск із косим згином за початкового вигину відносно однієї осі
    clause: 6.7.3.7(2)
    all: [compression, each_axis, both_axes]

  N_cr_eff_min:
    title: {en: Lesser critical force of the two axes, uk: Менша з критичних сил для двох осей}
    clause: 6.7.3.4(5)
    unit: kN
    formula: min(N_cr_eff(axis = "y"), N_cr_eff(axis = "z"))
    valid: N_cr_eff_min > 0

  stable:
    title: {en: The force is below the critical force, uk: Сила менша за критичну}
    clause: 6.7.3.4(5)
    check: N_Ed < N_cr_eff_min

  bent:
    title: {en: The column is verified for bending with its bow, uk: Колону перевіряють на згин з урахуванням її вигину}
    clause: 6.7.3.5(1)
    type: boolean
    # (6.44) takes no confinement, so a confined column goes the way of 6.7.3.6 even without moments.
    formula: M_1_y != 0 or M_1_z != 0 or count_confinement

  member_bending:
    title:
      en: Compression and bending, with the bow in each plane in turn
      uk: Стиск зі згином за початкового вигину в кожній площині по черзі
    clause: 6.7.3.7(1)
    applies: bent and N_Ed < N_cr_eff_min
    all:
      - biaxial(bow_axis = "y")
      - biaxial(bow_axis = "z")

  member_buckling:
    title:
      en: Buckling about both axes, without moments or where the ends can sway
      uk: Стійкість відносно обох осей за відсутності моментів або за можливого зміщення кінців
    clause: 6.7.3.5(2)
    applies: not bent or L_cr_y > L or L_cr_z > L
    all:
      - axial(axis = "y")
      - axial(axis = "z")

  sway_included:
    title:
      en: The given moments include the sway and second-order effects of the structure
      uk: Задані моменти враховують зміщення та ефекти другого порядку всієї конструкції
    clause: 6.7.3.4(1)
    confirm: true
    applies: L_cr_y > L or L_cr_z > L

  local_buckling:
    title: {en: Local buckling of the steel may be neglected, uk: Місцевою втратою стійкості сталі можна знехтувати}
    clause: 6.7.1(9)
    from_table: 6.3
    reading: restored
    check:
      - when: column_type == "encased"
        then: c_z >= max(40[mm], b / 6)
      - when: circular
        then: d / t <= 90 * 235[MPa] / f_y
      - when: column_type == "filled-rectangular"
        then: max(h, b) / t <= 52 * epsilon
      - otherwise: b / t_f <= 44 * epsilon

  least_bars:
    title:
      en: Bars counted in an encased column are at least 0.3 % of the concrete
      uk: Враховані стрижні обетонованої колони становлять щонайменше 0,3 % площі бетону
    clause: 6.7.5.2(1)
    applies: not filled and A_s > 0
    check: rho_s >= 0.003

  filled:
    title: {en: The section is a filled tube, uk: Переріз є заповненою трубою}
    clause: 6.7.1(1)P
    type: boolean
    formula: circular or column_type == "filled-rectangular"

  phi_long:
    title: {en: Diameter of the nominal longitudinal bars, uk: Діаметр конструктивних поздовжніх стрижнів}
    clause: 6.7.5.2(4)
    unit: mm
    valid: phi_long > 0

  s_long:
    title: {en: Spacing of the nominal longitudinal bars, uk: Крок конструктивних поздовжніх стрижнів}
    clause: 6.7.5.2(4)
    unit: mm
    valid: s_long > 0

  phi_link:
    title: {en: Diameter of the nominal links, uk: Діаметр конструктивних хомутів}
    clause: 6.7.5.2(4)
    unit: mm
    valid: phi_link > 0

  s_link:
    title: {en: Spacing of the nominal links, uk: Крок конструктивних хомутів}
    clause: 6.7.5.2(4)
    unit: mm
    valid: s_link > 0

  nominal_bars:
    title:
      en: Nominal bars of an encased member in class X0 whose bars are not counted
      uk: Конструктивна арматура обетонованого елемента класу X0, у якому стрижні не враховують
    clause: 6.7.5.2(4)
    check: phi_long >= 8[mm] and s_long <= 250[mm] and phi_link >= 6[mm] and s_link <= 200[mm]

  phi_mesh:
    title: {en: Wire diameter of the welded mesh, uk: Діаметр дроту зварної сітки}
    clause: 6.7.5.2(4)
    unit: mm
    valid: phi_mesh > 0

  nominal_mesh:
    title: {en: Welded mesh in place of the nominal bars, uk: Зварна сітка замість конструктивних стрижнів}
    clause: 6.7.5.2(4)
    check: phi_mesh >= 4[mm]

  bar_contact:
    title:
      en: Position of a bar that lies against the steel, as in Figure 6.24
      uk: Положення стрижня, що прилягає до сталевого профілю, за рисунком 6.24
    clause: 6.7.5.2(3)
    choices:
      one-face: {en: Case (a), uk: Випадок (а)}
      corner: {en: Case (b), uk: Випадок (б)}

  c_bond:
    title: {en: Perimeter of such a bar that counts for bond, uk: "Периметр такого стрижня, який враховують для зчеплення"}
    clause: 6.7.5.2(3)
    unit: mm
    table:
      by: [bar_contact]
      rows: {one-face: pi * rebar.phi / 2, corner: pi * rebar.phi / 4}

  bars_detailed:
    title:
      en: The bars and links of the encasement follow 9.5 of EN 1992-1-1
      uk: Стрижні й хомути обетонування відповідають 9.5 EN 1992-1-1
    clause: 6.7.5.2(2)
    confirm: true
    applies: not filled

  uniform:
    title:
      en: The section is doubly symmetrical, uniform and has one connected steel part
      uk: Переріз симетричний відносно двох осей, сталий за довжиною й має єдину сталеву частину
    clause: 6.7.3.1(1)
    confirm: true

  load_path:
    title:
      en: Load introduction and interface shear are verified (topic load_introduction)
      uk: Передавання навантаження та зсув по контакту перевірено (тема load_introduction)
    clause: 6.7.1(5)
    confirm: true

  slenderness:
    title:
      en: The column is within the slenderness of the simplified method
      uk: Гнучкість колони перебуває в межах спрощеного методу
    clause: 6.7.3.1(1)
    check: lambda_max <= 2

  check:
    title: {en: Composite column by the simplified method, uk: Сталезалізобетонна колона за спрощеним методом}
    clause: 6.7.1(5)
    all:
      - slenderness
      - compression
      - shear
      - stable
      - member_buckling
      - member_bending
      - local_buckling
      - least_bars
      - uniform
      - sway_included
      - bars_detailed
      - load_path
