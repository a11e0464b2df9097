title: {en: Stress limits, uk: Обмеження напружень}
uses: [concrete, rebar, section, actions]
reading: unseen

rules:
  k_1:
    title: {en: Share of f_ck allowed under the characteristic combination, uk: "Частка f_ck, допустима за характеристичного сполучення"}
    clause: 7.2(2)
    national: true
    formula: 0.6
    valid: k_1 > 0

  k_2:
    title: {en: Share of f_ck up to which creep is linear, uk: "Частка f_ck, до якої повзучість є лінійною"}
    clause: 7.2(3)
    national: true
    formula: 0.45
    valid: k_2 > 0

  k_3:
    title: {en: Share of f_yk allowed under the characteristic combination, uk: "Частка f_yk, допустима за характеристичного сполучення"}
    clause: 7.2(5)
    national: true
    formula: 0.8
    valid: k_3 > 0

  k_4:
    title: {en: Share of f_yk allowed under an imposed deformation, uk: "Частка f_yk, допустима за вимушеної деформації"}
    clause: 7.2(5)
    national: true
    formula: 1
    valid: k_4 > 0

  k_5:
    title: {en: Share of f_pk allowed for the mean tendon stress, uk: "Частка f_pk, допустима для середнього напруження в напружуваній арматурі"}
    clause: 7.2(5)
    national: true
    formula: 0.75
    valid: k_5 > 0

  aggressive:
    title: {en: Longitudinal cracks would harm durability, uk: Поздовжні тріщини погіршили б довговічність}
    clause: 7.2(2)
    type: boolean
    formula: cover.exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3") or cover.attack in ("XF1", "XF2", "XF3", "XF4")

  imposed_deformation:
    title: {en: The steel stress is caused by an imposed deformation, uk: Напруження в арматурі спричинене вимушеною деформацією}
    clause: 7.2(5)
    type: boolean
    default: false

  sigma_c_char:
    title: {en: "Greatest compression in the concrete, characteristic combination", uk: Найбільший стиск у бетоні за характеристичного сполучення}
    clause: 7.2(2)
    unit: MPa
    valid: sigma_c_char >= 0
    note:
      en: Derived with the short-term modulus, since creep relieves the concrete
      uk: Обчислюється з короткочасним модулем, оскільки повзучість розвантажує бетон
    fallback:
      from: bars
      formula: service.sigma_c(M_ser = M_char, N_ser = N_char, E_c_eff = E_cm)

  sigma_c_qp:
    title: {en: "Greatest compression in the concrete, quasi-permanent combination", uk: Найбільший стиск у бетоні за квазіпостійного сполучення}
    clause: 7.2(3)
    unit: MPa
    valid: sigma_c_qp >= 0
    fallback:
      from: bars
      formula: service.sigma_c(M_ser = M_qp, N_ser = N_qp)

  sigma_s_char:
    title: {en: "Greatest tension in the bars, characteristic combination", uk: Найбільший розтяг в арматурі за характеристичного сполучення}
    clause: 7.2(5)
    unit: MPa
    valid: sigma_s_char >= 0
    fallback:
      from: bars
      formula: service.sigma_s(M_ser = M_char, N_ser = N_char)

  sigma_p_mean:
    title:
      en: Mean stress in the tendons in service, after losses
      uk: Середнє напруження в напружуваній арматурі під час експлуатації після втрат
    clause: 7.2(5)
    unit: MPa
    valid: sigma_p_mean >= 0

  sigma_c_char_limit:
    title: {en: "Limit of the compression, characteristic combination", uk: Граничний стиск у бетоні за характеристичного сполучення}
    clause: 7.2(2)
    unit: MPa
    formula: k_1 * f_ck

  sigma_c_qp_limit:
    title: {en: Compression up to which creep is linear, uk: "Стиск, до якого повзучість є лінійною"}
    clause: 7.2(3)
    unit: MPa
    formula: k_2 * f_ck

  sigma_s_limit:
    title: {en: Limit of the tension in the bars, uk: Граничний розтяг в арматурі}
    clause: 7.2(5)
    unit: MPa
    formula:
      - when: imposed_deformation
        then: k_4 * f_yk
      - otherwise: k_3 * f_yk

  sigma_p_limit:
    title: {en: Limit of the mean tendon stress, uk: Граничне середнє напруження в напружуваній арматурі}
    clause: 7.2(5)
    unit: MPa
    formula: k_5 * tendon.f_pk

  concrete_characteristic:
    title: {en: "Compression in the concrete, against longitudinal cracks", uk: Стиск у бетоні за умовою відсутності поздовжніх тріщин}
    clause: 7.2(2)
    applies: aggressive
    check: sigma_c_char <= sigma_c_char_limit

  linear_creep:
    title: {en: Compression is low enough for creep to be linear, uk: "Стиск достатньо малий, щоб повзучість була лінійною"}
    clause: 7.2(3)
    note:
      en: Above this limit the member may still serve, but its creep is to be taken as non-linear
      uk: За більшого стиску елемент може бути придатним, але повзучість слід вважати нелінійною
    check: sigma_c_qp <= sigma_c_qp_limit

  reinforcement:
    title: {en: Tension in the bars, uk: Розтяг в арматурі}
    clause: 7.2(5)
    check: sigma_s_char <= sigma_s_limit

  prestressing_steel:
    title: {en: Mean stress in the tendons, uk: Середнє напруження в напружуваній арматурі}
    clause: 7.2(5)
    applies: prestressed
    check: sigma_p_mean <= sigma_p_limit

  limits:
    title: {en: "Stress limits, each under its own combination", uk: "Обмеження напружень, кожне за свого сполучення"}
    clause: 7.2(1)P
    all: [concrete_characteristic, linear_creep, reinforcement, prestressing_steel]
