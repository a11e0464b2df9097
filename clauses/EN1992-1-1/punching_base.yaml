topic: punching
uses: [actions]
reading: unseen

rules:
  a:
    title: {en: Distance from the column to a control perimeter that lies within the base, uk: Відстань від колони до контрольного периметра в межах фундаменту}
    clause: 6.4.4(2)
    unit: mm
    valid:
      - a > 0
      - {require: a <= 2 * d_eff, clause: 6.4.4(2)}

  perimeters:
    title: {en: Control perimeters of a column base to be verified, uk: "Контрольні периметри фундаменту, які треба перевірити"}
    clause: 6.4.4(2)
    list: [a]

  sigma_soil:
    title: {en: Upward pressure of the soil less the weight of the base, uk: Тиск ґрунту знизу за вирахуванням ваги фундаменту}
    clause: 6.4.4(2)
    unit: kPa
    valid: sigma_soil >= 0

  u_a:
    title: {en: Control perimeter of a column base, uk: Контрольний периметр фундаменту}
    clause: 6.4.4(2)
    unit: mm
    valid: u_a > 0
    formula:
      - when: column_position == "internal"
        then: u_column + 2 * pi * a
      - refuse: {en: Only a column clear of the edges of its base is covered, uk: "Охоплено лише колону, віддалену від країв фундаменту"}

  A_a:
    title: {en: Area within the control perimeter, uk: Площа в межах контрольного периметра}
    clause: 6.4.4(2)
    unit: mm2
    valid: A_a > 0
    formula:
      - when: column_shape == "circular"
        then: pi * (D / 2 + a)^2
      - otherwise: c_1 * c_2 + 2 * (c_1 + c_2) * a + pi * a^2

  V_Ed_red:
    title: {en: Column force less the soil reaction within the perimeter, uk: Сила від колони за вирахуванням реакції ґрунту в межах периметра}
    clause: 6.4.4(2)
    equation: 6.48
    unit: kN
    valid: V_Ed_red >= 0
    formula: abs(V_Ed) - sigma_soil * A_a

  W_a:
    title: {en: Plastic modulus of the control perimeter, uk: Пластичний момент опору контрольного периметра}
    clause: 6.4.4(2)
    unit: mm2
    valid: W_a > 0
    formula:
      - when: column_shape == "circular"
        then: (D + 2 * a)^2
      - otherwise: c_1^2 / 2 + c_1 * c_2 + 2 * c_2 * a + 4 * a^2 + pi * a * c_1

  v_Ed_base:
    title: {en: Shear stress on a control perimeter of a column base, uk: Напруження зрізу на контрольному периметрі фундаменту}
    clause: 6.4.4(2)
    unit: MPa
    formula:
      - when: M_Ed_2 != 0
        refuse: {en: Expression (6.51) covers a moment about one axis, uk: Формула (6.51) охоплює момент відносно однієї осі}
      - when: M_Ed == 0
        then: V_Ed_red / (u_a * d_eff)
        equation: 6.49
      - when: column_shape == "circular"
        then: (V_Ed_red / u_a + 0.6 * abs(M_Ed) / W_a) / d_eff
        equation: 6.51
      - otherwise: (V_Ed_red / u_a + k_M * abs(M_Ed) / W_a) / d_eff
        equation: 6.51

  v_Rd_base:
    title: {en: Punching resistance of a column base, uk: Опір фундаменту продавлюванню}
    clause: 6.4.4(2)
    equation: 6.50
    unit: MPa
    formula: v_Rd_c_0 * 2 * d_eff / a

  base_perimeter:
    title: {en: Punching on one perimeter of a column base, uk: Продавлювання фундаменту по одному периметру}
    clause: 6.4.4(2)
    check: v_Ed_base <= v_Rd_base

  worst_perimeter_listed:
    title: {en: The perimeters listed include the most unfavourable one within 2 d, uk: Серед заданих периметрів є найневигідніший у межах 2 d}
    clause: 6.4.4(2)
    confirm: true

  base:
    title: {en: Punching of a column base, uk: Продавлювання фундаменту під колону}
    clause: 6.4.4(2)
    all:
      - column_face
      - i.base_perimeter for i in perimeters
      - worst_perimeter_listed
      - braced_regular
