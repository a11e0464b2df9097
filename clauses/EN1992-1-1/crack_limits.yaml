topic: crack
uses: [section, actions]
reading: unseen

rules:
  bonded_tendons:
    title: {en: The member has bonded tendons, uk: Елемент має напружувану арматуру зі зчепленням}
    clause: 7.3.1(5)
    type: boolean
    default: prestressed

  combination:
    title: {en: Combination under which the crack width is limited, uk: "Сполучення, за якого обмежують ширину тріщин"}
    clause: 7.3.1(5)
    national: true
    from_table: 7.1N
    choices: [quasi-permanent, frequent]
    formula:
      - when: bonded_tendons
        then: frequent
      - otherwise: quasi-permanent

  w_max:
    title: {en: Limit of the crack width, uk: Гранична ширина розкриття тріщин}
    clause: 7.3.1(5)
    unit: mm
    national: true
    from_table: 7.1N
    valid: w_max > 0
    formula:
      - when: bonded_tendons
        then: 0.2
      - when: cover.exposure in ("X0", "XC1")
        then: 0.4
      - otherwise: 0.3

  decompression_under:
    title: {en: Combination under which decompression is checked, uk: "Сполучення, за якого перевіряють декомпресію"}
    clause: 7.3.1(5)
    national: true
    from_table: 7.1N
    choices: [none, quasi-permanent, frequent]
    formula:
      - when: not bonded_tendons or cover.exposure in ("X0", "XC1")
        then: none
      - when: cover.exposure in ("XC2", "XC3", "XC4")
        then: quasi-permanent
      - otherwise: frequent

  decompression_distance:
    title:
      en: Distance from bonded tendons or ducts within which concrete stays compressed
      uk: Відстань від напружуваної арматури зі зчепленням або каналів, у межах якої бетон залишається стиснутим
    clause: 7.3.1(5)
    unit: mm
    formula: 25
    valid: decompression_distance >= 0

  d_duct:
    title:
      en: Depth from the more compressed face to the far side of the farthest bonded tendon or duct
      uk: Відстань від більш стиснутої грані до дальнього краю найвіддаленішого напружуваного елемента або каналу
    clause: 7.3.1(5)
    unit: mm
    valid: 0 < d_duct < h

  x_decompression:
    title: {en: Compression depth that the decompression limit needs, uk: "Висота стиснутої зони, потрібна за умовою декомпресії"}
    clause: 7.3.1(5)
    unit: mm
    valid: x_decompression > 0
    formula: min(d_duct + decompression_distance, h)

  sigma_s_qp:
    title:
      en: Tension in the bars of the cracked section, quasi-permanent combination
      uk: Розтяг в арматурі перерізу з тріщиною за квазіпостійного сполучення
    clause: 7.3.4(2)
    unit: MPa
    fallback:
      from: bars
      formula: service.sigma_s(M_ser = M_qp, N_ser = N_qp)

  x_qp:
    title:
      en: Compression depth of the cracked section, quasi-permanent combination
      uk: Висота стиснутої зони перерізу з тріщиною за квазіпостійного сполучення
    clause: 7.3.4(2)
    unit: mm
    valid: x_qp >= 0
    fallback:
      - from: bars
        formula: service.x(M_ser = M_qp, N_ser = N_qp)
      - from: geometry.tendons
        formula: service.x(M_ser = M_qp, N_ser = N_qp)

  sigma_s_freq:
    title: {en: "Tension in the bars of the cracked section, frequent combination", uk: Розтяг в арматурі перерізу з тріщиною за частого сполучення}
    clause: 7.3.4(2)
    unit: MPa
    fallback:
      from: bars
      formula: service.sigma_s(M_ser = M_freq, N_ser = N_freq)

  x_freq:
    title: {en: "Compression depth of the cracked section, frequent combination", uk: Висота стиснутої зони перерізу з тріщиною за частого сполучення}
    clause: 7.3.4(2)
    unit: mm
    valid: x_freq >= 0
    fallback:
      - from: bars
        formula: service.x(M_ser = M_freq, N_ser = N_freq)
      - from: geometry.tendons
        formula: service.x(M_ser = M_freq, N_ser = N_freq)

  w_k_faces:
    title: {en: Crack width at the worse face of a section wholly in tension, uk: Ширина тріщин на гіршій грані повністю розтягнутого перерізу}
    clause: 7.3.4(1)
    unit: mm
    formula: >-
      max(w_k(sigma_s = max(service.sigma_s_bottom, 0), x = 0, geometry.bent = "sagging"),
      w_k(sigma_s = max(service.sigma_s_top, 0), x = 0, geometry.bent = "hogging"))

  w_k_qp:
    title: {en: Crack width under the quasi-permanent combination, uk: Ширина розкриття тріщин за квазіпостійного сполучення}
    clause: 7.3.4(1)
    unit: mm
    valid: w_k_qp >= 0
    formula:
      - when: sigma_s_qp <= 0 and x_qp >= h
        then: 0
      - when: given(bars) and given(M_qp) and x_qp <= 0 and sigma_s_qp == service.sigma_s(M_ser = M_qp, N_ser = N_qp)
        then: w_k_faces(M_ser = M_qp, N_ser = N_qp, k_t = k_t_long)
      - when: given(bars)
        then: w_k(sigma_s = sigma_s_qp, x = x_qp, k_t = k_t_long, M_ser = M_qp, N_ser = N_qp)
      - when: loading == "tension"
        then: w_k(sigma_s = sigma_s_qp, k_t = k_t_long)
      - otherwise: w_k(sigma_s = sigma_s_qp, x = x_qp, k_t = k_t_long)

  w_k_freq:
    title: {en: Crack width under the frequent combination, uk: Ширина розкриття тріщин за частого сполучення}
    clause: 7.3.4(1)
    unit: mm
    valid: w_k_freq >= 0
    formula:
      - when: sigma_s_freq <= 0 and x_freq >= h
        then: 0
      - when: given(bars) and given(M_freq) and x_freq <= 0 and sigma_s_freq == service.sigma_s(M_ser = M_freq, N_ser = N_freq)
        then: w_k_faces(M_ser = M_freq, N_ser = N_freq)
      - when: given(bars)
        then: w_k(sigma_s = sigma_s_freq, x = x_freq, M_ser = M_freq, N_ser = N_freq)
      - when: loading == "tension"
        then: w_k(sigma_s = sigma_s_freq)
      - otherwise: w_k(sigma_s = sigma_s_freq, x = x_freq)

  k_t_long:
    title: {en: Factor for the duration of the quasi-permanent load, uk: Коефіцієнт тривалості квазіпостійного навантаження}
    clause: 7.3.4(2)
    valid: k_t_long >= 0
    formula: k_t(load_duration = "long")

  width:
    title: {en: Crack width under one given state of stress, uk: Ширина розкриття тріщин для одного заданого напруженого стану}
    clause: 7.3.1(5)
    applies: decompression_under != "frequent"
    check: w_k <= w_max

  width_in_combination:
    title: {en: Crack width under the combination that the table names, uk: "Ширина розкриття тріщин за сполучення, яке встановлює таблиця"}
    clause: 7.3.1(5)
    applies: decompression_under != "frequent"
    check:
      - when: combination == "frequent"
        then: w_k_freq <= w_max
      - otherwise: w_k_qp <= w_max

  decompression:
    title: {en: Concrete around the bonded tendons stays compressed, uk: Бетон навколо напружуваної арматури зі зчепленням залишається стиснутим}
    clause: 7.3.1(5)
    applies: decompression_under != "none"
    check:
      - when: decompression_under == "frequent"
        then: x_freq >= x_decompression
      - otherwise: x_qp >= x_decompression

  control:
    title: {en: "Crack width and decompression, each under its own combination", uk: "Ширина тріщин і декомпресія, кожна за свого сполучення"}
    clause: 7.3.1(5)
    all: [width_in_combination, decompression]
