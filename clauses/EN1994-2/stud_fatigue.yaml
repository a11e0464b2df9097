title: {en: Fatigue of headed studs, uk: Витривалість упорів із головками}
uses: [equivalence]
reading: legible

rules:
  gamma_Mf_s:
    title: {en: Partial factor for the fatigue strength of studs, uk: Частковий коефіцієнт для міцності упорів на втому}
    clause: 2.4.1.2(6)P
    national: true
    formula: 1.0
    valid: gamma_Mf_s > 0

  Delta_tau_c:
    title: {en: Fatigue strength of a stud at 2 million cycles, uk: Міцність упора на втому за 2 мільйонів циклів}
    clause: 6.8.3(3)
    unit: MPa
    formula:
      - when: concrete.lightweight
        then: lightweight.eta_E * 90[MPa]
      - otherwise: 90
    valid: Delta_tau_c > 0

  m:
    title: {en: Slope of the fatigue curve of studs, uk: Показник кривої втоми упорів}
    clause: 6.8.3(3)
    formula: 8
    valid: m > 0

  N_c:
    title: {en: Reference number of cycles, uk: Базова кількість циклів}
    clause: 6.8.3(3)
    formula: 2000000
    valid: N_c > 0

  N_R:
    title: {en: Number of cycles, uk: Кількість циклів}
    clause: 6.8.3(3)
    valid: N_R > 0

  Delta_tau_R:
    title: {en: Fatigue strength of a stud for N_R cycles, uk: Міцність упора на втому за N_R циклів}
    clause: 6.8.3(3)
    unit: MPa
    equation: 6.50
    reading: restored
    formula: Delta_tau_c * (N_c / N_R)^(1 / m)
    valid: Delta_tau_R > 0

  Delta_V_f:
    title: {en: Range of vertical shear under the fatigue load, uk: Розмах поперечної сили від навантаження втоми}
    clause: 6.8.5.5(1)P
    unit: kN
    valid: Delta_V_f >= 0

  Delta_v_L:
    title: {en: Range of longitudinal shear under the fatigue load, uk: Розмах поздовжнього зсуву від навантаження втоми}
    clause: 6.8.5.5(2)
    unit: kN/m
    fallback: {from: Delta_V_f, formula: Delta_V_f * connection.S_over_I}
    valid: Delta_v_L >= 0

  Delta_P:
    title:
      en: Range of force on one stud; on a railway, with the dynamic factor
      uk: Розмах сили на один упор; на залізниці з динамічним коефіцієнтом
    clause: 6.8.6.2(1)
    unit: kN
    formula: Phi_2 * Delta_v_L * connection.s_L / connection.n_r
    valid: Delta_P >= 0

  Delta_tau:
    title: {en: Range of shear stress in the shank, uk: Розмах дотичних напружень у стержні упора}
    clause: 6.8.6.2(1)
    unit: MPa
    formula: Delta_P / stud.A_sc
    valid: Delta_tau >= 0

  lambda_v_1_rail:
    title:
      en: Factor lambda_v,1 of a railway bridge, from Figure 6.27
      uk: Коефіцієнт lambda_v,1 залізничного моста за рисунком 6.27
    clause: 6.8.6.2(5)
    valid: lambda_v_1_rail > 0

  lambda_v_1:
    title: {en: Factor for the span, uk: Коефіцієнт прольоту}
    clause: 6.8.6.2(4)
    formula:
      - when: bridge_use == "railway"
        then: lambda_v_1_rail
      - when: steel_service.L_span <= 100[m]
        then: 1.55
      - refuse: {en: The factor is given for spans up to 100 m, uk: Коефіцієнт наведено для прольотів до 100 м}
    valid: lambda_v_1 > 0

  lambda_v_2:
    title: {en: Factor for the volume of traffic, uk: Коефіцієнт інтенсивності руху}
    clause: 6.8.6.2(4)
    note:
      en: A given Q_m1 must be the mean with the exponent 8; a list of lorries is averaged so
      uk: Задане Q_m1 має бути середнім із показником 8; список вантажівок усереднюється саме так
    formula: lambda_2(m_lambda = m)
    valid: lambda_v_2 > 0

  lambda_v_3:
    title: {en: Factor for the design life, uk: Коефіцієнт строку служби}
    clause: 6.8.6.2(4)
    formula: lambda_3(m_lambda = m)
    valid: lambda_v_3 > 0

  lambda_v_4:
    title: {en: Factor for other lanes or tracks, uk: Коефіцієнт інших смуг або колій}
    clause: 6.8.6.2(4)
    formula: lambda_4(m_lambda = m)
    valid: lambda_v_4 > 0

  lambda_v:
    title: {en: Damage equivalence factor for studs, uk: Коефіцієнт еквівалентності пошкоджень для упорів}
    clause: 6.8.6.2(3)
    formula: lambda_v_1 * lambda_v_2 * lambda_v_3 * lambda_v_4
    valid: lambda_v > 0

  Delta_tau_E_2:
    title:
      en: Equivalent shear stress range for 2 million cycles
      uk: Еквівалентний розмах дотичних напружень для 2 мільйонів циклів
    clause: 6.8.6.2(1)
    unit: MPa
    equation: 6.54
    formula: lambda_v * Delta_tau
    valid: Delta_tau_E_2 >= 0

  ratio_tau:
    title:
      en: Design range in the stud over its design strength
      uk: Відношення розрахункового розмаху в упорі до його розрахункової міцності
    clause: 6.8.7.2(1)
    formula: steel_fatigue.gamma_Ff * Delta_tau_E_2 / (Delta_tau_c / gamma_Mf_s)
    valid: ratio_tau >= 0

  shank:
    title: {en: Fatigue of the stud in shear, uk: Витривалість упора за зсуву}
    clause: 6.8.7.2(1)
    equation: 6.55
    check: ratio_tau <= 1

  flange_in_tension:
    title:
      en: The flange with the studs can be in tension under the fatigue combination
      uk: Полиця з упорами може бути розтягнутою за сполучення для втоми
    clause: 6.8.7.2(2)
    type: boolean

  Delta_sigma_c:
    title: {en: Fatigue strength of a flange with studs, uk: Міцність на втому полиці з упорами}
    clause: 6.8.7.2(2)
    unit: MPa
    formula: 80
    valid: Delta_sigma_c > 0

  Delta_sigma_E_2:
    title:
      en: Equivalent stress range in that flange for 2 million cycles
      uk: Еквівалентний розмах напружень у цій полиці для 2 мільйонів циклів
    clause: 6.8.7.2(2)
    unit: MPa
    note:
      en: Check the greatest range of each kind with the other that goes with it, for cracked and uncracked sections
      uk: Перевіряйте найбільший розмах кожного виду з відповідним іншим, для перерізів із тріщинами й без них
    fallback: {from: composite_fatigue.M_Ed_max_f, formula: composite_fatigue.Delta_sigma_E(z_detail = girder.z_top)}
    valid: Delta_sigma_E_2 >= 0

  ratio_sigma:
    title:
      en: Design range in the flange over its design strength
      uk: Відношення розрахункового розмаху в полиці до її розрахункової міцності
    clause: 6.8.7.2(2)
    formula: steel_fatigue.gamma_Ff * Delta_sigma_E_2 / (Delta_sigma_c / steel_fatigue.gamma_Mf)
    valid: ratio_sigma >= 0

  interaction:
    title: {en: Fatigue of stud and tension flange together, uk: Спільна витривалість упора та розтягнутої полиці}
    clause: 6.8.7.2(2)
    equation: [6.56, 6.57]
    reading: unseen
    note:
      en: The expressions are missing from the text at hand; this is their known form in EN 1994-1-1
      uk: У наявному тексті вирази втрачено; це їхня відома форма з EN 1994-1-1
    check: ratio_sigma + ratio_tau <= 1.3 and ratio_sigma <= 1 and ratio_tau <= 1

  tension_flange:
    title: {en: Studs on a flange in tension, uk: Упори на розтягнутій полиці}
    clause: 6.8.7.2(2)
    applies: flange_in_tension
    all: [interaction, stud_detailing.thin_tension_flange]

  check:
    title: {en: Fatigue of the shear connection, uk: Витривалість зсувного з'єднання}
    clause: 6.8.7.2(1)
    all: [shank, tension_flange]
