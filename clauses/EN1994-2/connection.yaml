title: {en: Shear connection, uk: Зсувне з'єднання}
uses: [stud]
reading: legible

rules:
  n_r:
    title: {en: Studs in one row across the flange, uk: Кількість упорів в одному поперечному ряду}
    clause: 6.6.1.2(1)
    type: integer
    valid: n_r > 0

  s_L:
    title: {en: Spacing of the rows along the girder, uk: Крок рядів упорів уздовж балки}
    clause: 6.6.1.2(1)
    unit: mm
    valid: s_L > 0

  stud_position:
    title: {en: Whether the studs can split the slab through its thickness, uk: Чи можуть упори розколювати плиту по товщині}
    clause: 6.6.3.1(3)
    choices:
      upright: {en: Upright studs that cause no splitting, uk: "Вертикальні упори, що не спричиняють розколювання"}
      lying: {en: "Lying studs, detailed by 6.6.4", uk: "Горизонтальні упори, законструйовані за 6.6.4"}
      lying-near-face: {en: "Lying studs, designed by Annex C", uk: "Горизонтальні упори, розраховані за додатком C"}
    default: upright
    assumption:
      en: The studs stand upright in a solid slab and do not split it through its thickness
      uk: Упори стоять вертикально в суцільній плиті й не розколюють її по товщині

  P_Rd_stud:
    title: {en: Resistance of one stud in its position, uk: Опір одного упора з урахуванням його положення}
    clause: 6.6.3.1(3)
    unit: kN
    formula:
      - when: stud_position == "lying-near-face"
        then: min(P_Rd, splitting.P_Rd_L)
      - otherwise: P_Rd
    valid: P_Rd_stud > 0

  v_L_Rd:
    title: {en: Resistance to longitudinal shear per unit length, uk: Опір поздовжньому зсуву на одиницю довжини}
    clause: 6.6.1.2(1)
    unit: kN/m
    formula: n_r * P_Rd_stud / s_L
    valid: v_L_Rd > 0

  S_over_I:
    title:
      en: Longitudinal shear per unit of vertical shear, in the uncracked short-term section
      uk: Поздовжній зсув на одиницю поперечної сили в перерізі без тріщин за короткочасної дії
    clause: 6.6.2.1(2)
    unit: 1/m
    note:
      en: The short-term section gives more shear than the long-term one
      uk: Переріз за короткочасної дії дає більший зсув, ніж за тривалої
    latex: S/I
    formula: girder.S_1(n_L = modular.n_0) / girder.I_1_short
    valid: S_over_I > 0

  V_comp_Ed:
    title:
      en: Design vertical shear applied after the slab has hardened
      uk: Розрахункова поперечна сила, прикладена після твердіння плити
    clause: 6.6.2.1(1)
    unit: kN

  v_L_Ed:
    title:
      en: Greatest design longitudinal shear in a length of equal spacing
      uk: Найбільший розрахунковий поздовжній зсув на ділянці зі сталим кроком
    clause: 6.6.2.1(1)
    unit: kN/m
    note:
      en: Add the local shear at slab ends and anchorages, and check inelastic lengths apart
      uk: Додайте місцевий зсув біля кінців плити й анкерів, а непружні ділянки перевірте окремо
    fallback: {from: V_comp_Ed, formula: abs(V_comp_Ed) * S_over_I}

  v_L_Ed_mean:
    title: {en: Mean design longitudinal shear over that length, uk: Середній розрахунковий поздовжній зсув на цій ділянці}
    clause: 6.6.1.2(1)
    unit: kN/m
    default: v_L_Ed

  ultimate:
    title: {en: The studs resist the longitudinal shear, uk: Упори сприймають поздовжній зсув}
    clause: 6.6.1.2(1)
    check: abs(v_L_Ed) <= 1.1 * v_L_Rd and abs(v_L_Ed_mean) <= v_L_Rd

  k_s:
    title: {en: Share of the resistance of a stud allowed in service, uk: "Частка опору упора, допустима в експлуатації"}
    clause: 6.8.1(3)
    national: true
    formula: 0.75
    valid: 0 < k_s <= 1

  V_comp_char:
    title:
      en: Characteristic vertical shear applied after the slab has hardened
      uk: Поперечна сила за характеристичного сполучення, прикладена після твердіння плити
    clause: 6.8.1(3)
    unit: kN

  v_L_char:
    title: {en: Longitudinal shear under the characteristic combination, uk: Поздовжній зсув за характеристичного сполучення}
    clause: 6.8.1(3)
    unit: kN/m
    fallback: {from: V_comp_char, formula: abs(V_comp_char) * S_over_I}

  service:
    title: {en: Force on a stud under the characteristic combination, uk: Сила на упор за характеристичного сполучення}
    clause: 7.2.2(6)
    check: abs(v_L_char) <= k_s * v_L_Rd

  F_ten:
    title: {en: Design direct tension in one stud, uk: Розрахункова сила розтягу в одному упорі}
    clause: 6.6.3.2(1)
    unit: kN
    default: 0
    assumption: {en: The studs carry no direct tension, uk: Упори не сприймають безпосереднього розтягу}
    valid: F_ten >= 0

  tension:
    title:
      en: Tension in the stud is small enough for EN 1994 to apply
      uk: Розтяг упора достатньо малий для застосування EN 1994
    clause: 6.6.3.2(2)
    check: F_ten <= 0.1 * P_Rd

  F_uplift:
    title:
      en: Nominal tension for which a connector is designed against uplift
      uk: Умовна сила відриву, на яку розраховують з'єднувальний елемент
    clause: 6.6.1.1(8)
    unit: kN
    formula: 0.1 * P_Rd

  delta_uk:
    title:
      en: Characteristic slip capacity of a connector
      uk: Характеристичне граничне проковзування з'єднувального елемента
    clause: 6.6.1.1(5)
    unit: mm
    valid: delta_uk >= 0

  ductile:
    title: {en: The connector is ductile, uk: З'єднувальний елемент є пластичним}
    clause: 6.6.1.1(5)
    check: delta_uk >= 6[mm]

  transverse_moments:
    title:
      en: Moments across the interface at cross frames, stiffeners and in boxes are allowed for
      uk: Моменти поперек контакту біля в'язей, ребер і в коробчастих балках враховано
    clause: 6.6.1.1(13)
    confirm: true

  local_shear:
    title:
      en: The added shear in inelastic lengths, at slab ends and at anchorages is absent here or verified
      uk: Додатковий зсув на непружних ділянках, біля кінців плити та анкерів тут відсутній або перевірений
    clause: 6.6.2.1(3)
    confirm: true

  lying_studs:
    title: {en: Lying studs with their full resistance, uk: Горизонтальні упори з повним опором}
    clause: 6.6.4(1)
    applies: stud_position == "lying"
    all: [splitting.full_resistance]

  lying_near_face:
    title: {en: Lying studs close to a face of the slab, uk: Горизонтальні упори поблизу грані плити}
    clause: C.1(1)
    applies: stud_position == "lying-near-face"
    all: [splitting.near_face]

  check:
    title: {en: Shear connection with headed studs, uk: Зсувне з'єднання на упорах із головками}
    clause: 6.6.1.1(2)P
    all:
      - ultimate
      - service
      - tension
      - stud_fatigue.check
      - stud_detailing.check
      - slab_plane.check
      - lying_studs
      - lying_near_face
      - transverse_moments
      - local_shear
