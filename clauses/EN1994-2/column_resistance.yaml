# Resistance of the cross-section to compression and to shear.
topic: column
title: {en: Composite columns, uk: Сталезалізобетонні колони}
uses: [steel, concrete, actions]
reading: legible

rules:
  alpha_c:
    title: {en: Factor on the strength of the concrete, uk: Коефіцієнт до міцності бетону}
    clause: 6.7.3.2(1)
    formula:
      - when: lightweight
        refuse:
          en: The rules for columns cover only normal-weight concrete
          uk: Правила для колон стосуються лише важкого бетону
      - when: filled
        then: 1
      - otherwise: 0.85

  N_pm_Rd:
    title: {en: Plastic resistance of the concrete alone, uk: Пластичний опір самого бетону}
    clause: 6.7.3.2(5)
    unit: kN
    formula: alpha_c * A_c * f_cd
    valid: N_pm_Rd > 0

  N_s_Rd:
    title: {en: Plastic resistance of the bars, uk: Пластичний опір арматури}
    clause: 6.7.3.2(1)
    unit: kN
    formula:
      - when: rho_s == 0
        then: 0
      - otherwise: A_s * rebar.f_sd
    valid: N_s_Rd >= 0

  N_pl_Rd:
    title: {en: Plastic resistance to compression, uk: Пластичний опір стиску}
    clause: 6.7.3.2(1)
    unit: kN
    equation: 6.30
    formula: A_a * f_yd + N_pm_Rd + N_s_Rd
    valid:
      - N_pl_Rd > 0
      - require: 0.2 <= A_a * f_yd / N_pl_Rd <= 0.9
        clause: 6.7.1(4)
      - require: f_ck <= 50[MPa]
        clause: 6.7.1(2)P

  delta:
    title: {en: Steel contribution ratio, uk: Коефіцієнт внеску сталі}
    clause: 6.7.3.3(1)
    equation: [6.38, 6.27]
    reading: restored
    formula: A_a * f_yd / N_pl_Rd

  N_s_Rk:
    title: {en: Characteristic plastic resistance of the bars, uk: Характеристичний пластичний опір арматури}
    clause: 6.7.3.3(2)
    unit: kN
    formula:
      - when: rho_s == 0
        then: 0
      - otherwise: A_s * rebar.f_sk
    valid: N_s_Rk >= 0

  N_pl_Rk:
    title: {en: Characteristic plastic resistance to compression, uk: Характеристичний пластичний опір стиску}
    clause: 6.7.3.3(2)
    unit: kN
    formula: A_a * f_y + alpha_c * A_c * f_ck + N_s_Rk
    valid: N_pl_Rk > 0

  e_bow:
    title:
      en: Eccentricity of the load with the bow about one axis
      uk: Ексцентриситет навантаження з вигином відносно однієї осі
    clause: 6.7.3.2(6)
    unit: mm
    formula: sqrt(M_y_Ed^2 + M_z_Ed^2) / N_Ed

  e:
    title:
      en: Eccentricity of the load, with the imperfection and second-order effects
      uk: Ексцентриситет навантаження з урахуванням недосконалості та ефектів другого порядку
    clause: 6.7.3.2(6)
    unit: mm
    formula:
      - when: given(M_Ed)
        then: abs(M_Ed) / N_Ed
      - when: given(bow_axis) or given(M_y_Ed)
        then: e_bow
      - otherwise: max(e_bow(bow_axis = "y"), e_bow(bow_axis = "z"))
    valid:
      - e >= 0
      - N_Ed > 0

  eta_ao:
    title: {en: Factor on the tube under a concentric load, uk: Коефіцієнт для труби за центрального навантаження}
    clause: 6.7.3.2(6)
    equation: 6.34
    reading: restored
    formula: min(0.25 * (3 + 2 * lambda_bar), 1)

  eta_co:
    title: {en: Confinement factor under a concentric load, uk: Коефіцієнт обтиснення за центрального навантаження}
    clause: 6.7.3.2(6)
    equation: 6.35
    reading: restored
    formula:
      - when: lambda_bar > 0.5
        then: 0
      - otherwise: max(4.9 - 18.5 * lambda_bar + 17 * lambda_bar^2, 0)

  eta_a:
    title: {en: Factor on the tube for its hoop stress, uk: "Коефіцієнт для труби, що враховує кільцеві напруження"}
    clause: 6.7.3.2(6)
    reading: restored
    formula:
      - when: e / d > 0.1
        then: 1
      - otherwise: eta_ao + (1 - eta_ao) * 10 * e / d
        equation: 6.36
    valid: 0 < eta_a <= 1

  eta_c:
    title: {en: Confinement factor, uk: Коефіцієнт обтиснення}
    clause: 6.7.3.2(6)
    reading: restored
    formula:
      - when: e / d >= 0.1
        then: 0
      - otherwise: eta_co * (1 - 10 * e / d)
        equation: 6.37
    valid: eta_c >= 0

  N_pl_Rd_confined:
    title:
      en: Plastic resistance of a filled circular tube with confinement
      uk: Пластичний опір заповненої круглої труби з урахуванням обтиснення
    clause: 6.7.3.2(6)
    unit: kN
    reading: restored
    formula:
      - when: column_type == "filled-circular"
        then: eta_a * A_a * f_yd + A_c * f_cd * (1 + eta_c * t / d * f_y / f_ck) + N_s_Rd
        equation: 6.33
      - refuse:
          en: Confinement counts only in a filled circular tube
          uk: Обтиснення враховують лише в заповненій круглій трубі
    valid:
      - N_pl_Rd_confined > 0
      - require: 0.2 <= A_a * f_yd / (A_a * f_yd + A_c * f_cd + N_s_Rd) <= 0.9
        clause: 6.7.1(4)
      - require: f_ck <= 50[MPa] and not lightweight
        clause: 6.7.1(2)P

  count_confinement:
    title:
      en: Count confinement in the checks of a filled circular tube
      uk: Враховувати обтиснення бетону в перевірках заповненої круглої труби
    clause: 6.7.3.2(6)
    type: boolean
    default: false
    valid:
      - when: count_confinement
        require: column_type == "filled-circular"
        clause: 6.7.3.2(6)

  lambda_max:
    title: {en: Greater relative slenderness of the two axes, uk: Більша з умовних гнучкостей відносно двох осей}
    clause: 6.7.3.3(2)
    latex: \bar{\lambda}_{max}
    formula: max(lambda_bar(axis = "y"), lambda_bar(axis = "z"))

  V_z_Ed:
    title: {en: Design shear force along the depth, uk: Розрахункова поперечна сила вздовж висоти перерізу}
    clause: 6.7.3.2(3)
    unit: kN
    default: 0
    assumption:
      en: The column carries no shear along its depth
      uk: Колона не сприймає поперечної сили вздовж висоти перерізу

  V_y_Ed:
    title: {en: Design shear force along the width, uk: Розрахункова поперечна сила вздовж ширини перерізу}
    clause: 6.7.3.2(3)
    unit: kN
    default: 0
    assumption:
      en: The column carries no shear along its width
      uk: Колона не сприймає поперечної сили вздовж ширини перерізу

  V_a_Ed:
    title:
      en: Share of the steel in the shear V_Ed, for the axis considered
      uk: Частка сталевого перерізу в поперечній силі V_Ed для розглядуваної осі
    clause: 6.7.3.2(4)
    unit: kN
    equation: 6.31
    reading: restored
    note:
      en: The checks of this topic put all of V_y_Ed and V_z_Ed on the steel
      uk: Перевірки цієї теми передають усю силу V_y_Ed і V_z_Ed на сталевий переріз
    formula: abs(V_Ed) * M_pl_a_Rd(rho_y = 0, rho_z = 0) / M_pl_Rd(rho_y = 0, rho_z = 0)

  V_c_Ed:
    title: {en: Share of the reinforced concrete in the shear V_Ed, uk: Частка залізобетону в поперечній силі V_Ed}
    clause: 6.7.3.2(4)
    unit: kN
    equation: 6.32
    reading: restored
    formula: abs(V_Ed) - V_a_Ed

  A_v_z:
    title: {en: Shear area of the steel along the depth, uk: Площа зсуву сталевого перерізу вздовж висоти}
    clause: 6.7.3.2(3)
    unit: mm2
    reading: unseen
    formula:
      - when: circular
        then: (d^2 - d_i^2) / 2
      - otherwise: h_w * t_webs
    valid: A_v_z > 0

  A_v_y:
    title: {en: Shear area of the steel along the width, uk: Площа зсуву сталевого перерізу вздовж ширини}
    clause: 6.7.3.2(3)
    unit: mm2
    reading: unseen
    formula:
      - when: circular
        then: A_v_z
      - when: column_type == "filled-rectangular"
        then: 2 * (b - t_webs) * t_flange
      - otherwise: 2 * b * t_flange
    valid: A_v_y > 0

  V_pl_a_z_Rd:
    title:
      en: Plastic shear resistance of the steel along the depth
      uk: Пластичний опір сталевого перерізу зсуву вздовж висоти
    clause: 6.7.3.2(3)
    unit: kN
    formula: A_v_z * f_yd / sqrt(3)
    valid: V_pl_a_z_Rd > 0

  V_pl_a_y_Rd:
    title:
      en: Plastic shear resistance of the steel along the width
      uk: Пластичний опір сталевого перерізу зсуву вздовж ширини
    clause: 6.7.3.2(3)
    unit: kN
    formula: A_v_y * f_yd / sqrt(3)
    valid: V_pl_a_y_Rd > 0

  shear_ratio_z:
    title:
      en: Shear over resistance along the depth; for a circle, of the resultant
      uk: Відношення поперечної сили до опору вздовж висоти; для кола беруть рівнодійну
    clause: 6.7.3.2(3)
    formula:
      - when: V_z_Ed == 0 and V_y_Ed == 0
        then: 0
      - when: circular
        then: sqrt(V_y_Ed^2 + V_z_Ed^2) / V_pl_a_z_Rd
      - otherwise: abs(V_z_Ed) / V_pl_a_z_Rd
    valid: shear_ratio_z >= 0

  shear_ratio_y:
    title:
      en: Shear over resistance along the width; for a circle, of the resultant
      uk: Відношення поперечної сили до опору вздовж ширини; для кола беруть рівнодійну
    clause: 6.7.3.2(3)
    formula:
      - when: circular
        then: shear_ratio_z
      - when: V_y_Ed == 0
        then: 0
      - otherwise: abs(V_y_Ed) / V_pl_a_y_Rd
    valid: shear_ratio_y >= 0

  rho_z:
    title:
      en: Loss of strength through shear in the web, the side walls or a circular tube
      uk: Зниження міцності від зсуву в стінці, бічних стінках або круглій трубі
    clause: 6.7.3.2(3)
    formula: min(max(2 * shear_ratio_z - 1, 0)^2, 1)
    valid: 0 <= rho_z <= 1

  rho_y:
    title: {en: Loss of strength through shear in the flanges, uk: Зниження міцності від зсуву в полицях}
    clause: 6.7.3.2(3)
    formula: min(max(2 * shear_ratio_y - 1, 0)^2, 1)
    valid: 0 <= rho_y <= 1

  N_pl_V_Rd:
    title:
      en: Plastic resistance to compression, allowing for shear (point A)
      uk: Пластичний опір стиску з урахуванням зсуву (точка A)
    clause: 6.7.3.2(3)
    unit: kN
    formula:
      - when: rho_z == 0 and count_confinement and lambda_max <= 0.5
        then: max(N_pl_Rd, N_pl_Rd_confined(lambda_bar = lambda_max))
        clause: 6.7.3.2(6)
      - when: rho_z == 0 and rho_y == 0
        then: N_pl_Rd
      - when: circular
        then: N_pl_Rd - rho_z * A_a * f_yd
      - otherwise: N_pl_Rd - (rho_z * h_w * t_webs + rho_y * 2 * b * t_flange) * f_yd
    valid: N_pl_V_Rd > 0

  shear:
    title: {en: The steel section resists the shear, uk: Сталевий переріз сприймає поперечну силу}
    clause: 6.7.3.2(3)
    check: shear_ratio_z <= 1 and shear_ratio_y <= 1
