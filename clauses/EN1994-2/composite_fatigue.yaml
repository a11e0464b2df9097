# Moments are those on the composite section, sagging positive. Tension is positive in the stresses.
title: {en: Fatigue of composite girders, uk: Витривалість сталезалізобетонних балок}
uses: [girder, equivalence]
reading: legible

rules:
  M_Ed_max_f:
    title:
      en: One extreme of the moment on the composite section in the fatigue combination, sagging positive
      uk: Одне крайнє значення моменту в об'єднаному перерізі за сполучення для втоми; додатний розтягує низ
    clause: 6.8.4(2)
    unit: kNm

  M_Ed_min_f:
    title:
      en: The other extreme of that moment, sagging positive
      uk: Інше крайнє значення цього моменту; додатний розтягує низ
    clause: 6.8.4(2)
    unit: kNm

  M_hogging:
    title: {en: The extreme that stretches the slab more, uk: "Крайнє значення, що більше розтягує плиту"}
    clause: 6.8.5.4(1)
    unit: kNm
    formula: min(M_Ed_max_f, M_Ed_min_f)

  M_sagging:
    title: {en: The extreme that stretches the slab less, uk: "Крайнє значення, що менше розтягує плиту"}
    clause: 6.8.5.4(2)
    unit: kNm
    formula: max(M_Ed_max_f, M_Ed_min_f)

  z_detail:
    title: {en: Depth of the detail below the top of the slab, uk: Глибина розташування деталі від верху плити}
    clause: 6.8.5.3(1)
    unit: mm
    valid:
      - z_detail >= 0
      - z_detail <= h

  M_f:
    title: {en: Moment for which a stress is found, uk: "Момент, для якого визначають напруження"}
    clause: 6.8.5.3(1)
    unit: kNm
    formula: M_hogging

  sigma_f:
    title:
      en: "Stress at the detail: cracked section in hogging, uncracked in sagging"
      uk: "Напруження в деталі: переріз із тріщинами за від'ємного моменту, без тріщин за додатного"
    clause: 6.8.5.3(1)
    unit: MPa
    formula:
      - when: M_f < 0
        then: M_f * (z_detail - z_2) / I_2
      - otherwise: M_f * (z_detail - z_1_short) / I_1_short

  sigma_max_f:
    title: {en: Greatest stress at the detail, uk: Найбільше напруження в деталі}
    clause: 6.8.6.1(2)
    unit: MPa
    formula: max(sigma_f, sigma_f(M_f = M_sagging))

  sigma_min_f:
    title: {en: Least stress at the detail, uk: Найменше напруження в деталі}
    clause: 6.8.6.1(2)
    unit: MPa
    formula: min(sigma_f, sigma_f(M_f = M_sagging))

  Delta_sigma_E_glob:
    title: {en: Equivalent stress range from global effects, uk: Еквівалентний розмах напружень від загальної роботи}
    clause: 6.8.6.1(2)
    unit: MPa
    equation: 6.52
    reading: restored
    formula: lambda_E * Phi_2 * abs(sigma_max_f - sigma_min_f)
    valid: Delta_sigma_E_glob >= 0

  Delta_sigma_loc:
    title: {en: Stress range from local effects, uk: Розмах напружень від місцевої роботи}
    clause: 6.8.6.1(3)
    unit: MPa
    default: 0
    assumption:
      en: Local effects cause no stress range at the point checked
      uk: Місцева робота не спричиняє розмаху напружень у розглядуваній точці
    valid: Delta_sigma_loc >= 0

  lambda_loc:
    title: {en: Damage equivalence factor for local effects, uk: Коефіцієнт еквівалентності пошкоджень для місцевої роботи}
    clause: 6.8.6.1(3)
    valid: lambda_loc > 0

  phi_loc:
    title: {en: Impact factor for local effects, uk: Динамічний коефіцієнт для місцевої роботи}
    clause: 6.8.6.1(3)
    valid: phi_loc >= 1

  Delta_sigma_E_loc:
    title: {en: Equivalent stress range from local effects, uk: Еквівалентний розмах напружень від місцевої роботи}
    clause: 6.8.6.1(3)
    unit: MPa
    formula:
      - when: Delta_sigma_loc == 0
        then: 0
      - otherwise: lambda_loc * phi_loc * Delta_sigma_loc
    valid: Delta_sigma_E_loc >= 0

  Delta_sigma_E:
    title: {en: Equivalent stress range in the structural steel, uk: Еквівалентний розмах напружень у конструкційній сталі}
    clause: 6.8.6.1(3)
    unit: MPa
    equation: 6.53
    reading: restored
    formula: Delta_sigma_E_glob + Delta_sigma_E_loc
    valid: Delta_sigma_E >= 0

  structural_steel:
    title: {en: Fatigue of a steel detail, uk: Витривалість сталевої деталі}
    clause: 6.8.7.1(3)
    all:
      - steel_fatigue.direct(Delta_sigma_E_2 = Delta_sigma_E)

  sigma_s_max_f:
    title:
      en: Greatest stress in the top bars, with tension stiffening
      uk: Найбільше напруження у верхніх стрижнях з урахуванням роботи бетону між тріщинами
    clause: 6.8.5.4(1)
    unit: MPa
    formula:
      - when: M_hogging < 0
        then: sigma_f(z_detail = a_s_top) + cracking.Delta_sigma_s(k_ts = 0.2)
      - otherwise: sigma_f(z_detail = a_s_top)

  sigma_s_min_f:
    title: {en: Least stress in the top bars, uk: Найменше напруження у верхніх стрижнях}
    clause: 6.8.5.4(2)
    unit: MPa
    reading: restored
    formula:
      - when: M_sagging < 0
        then: sigma_s_max_f * M_sagging / M_hogging
        equation: 6.51
      - otherwise: sigma_f(z_detail = a_s_top, M_f = M_sagging)

  phi_bars:
    title:
      en: Impact factor for the bars; on a road it is part of lambda_s
      uk: Динамічний коефіцієнт для арматури; для дороги він входить до lambda_s
    clause: 6.8.6.1(6)
    formula:
      - when: fatigue.traffic == "road"
        then: 1
      - otherwise: fatigue.Phi_dyn

  Delta_sigma_s_E:
    title: {en: Equivalent stress range in the bars, uk: Еквівалентний розмах напружень в арматурі}
    clause: 6.8.6.1(2)
    unit: MPa
    equation: [6.52, 6.53]
    reading: restored
    note:
      en: On a road bridge the moments must come from the factored lorry of Annex NN of EN 1992-2
      uk: Для автодорожнього моста моменти визначають від вантажівки з коефіцієнтами додатка NN EN 1992-2
    formula: fatigue.lambda_s * phi_bars * abs(sigma_s_max_f - sigma_s_min_f) + Delta_sigma_E_loc
    valid: Delta_sigma_s_E >= 0

  reinforcement:
    title: {en: Fatigue of the bars in the slab, uk: Витривалість арматури плити}
    clause: 6.8.7.1(1)
    check: actions.gamma_F_fat * Delta_sigma_s_E <= fatigue.Delta_sigma_Rsd
