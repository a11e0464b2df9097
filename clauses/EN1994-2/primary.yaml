title: {en: Primary effects of shrinkage and temperature, uk: Первинні ефекти усадки і температури}
uses: [steel, modular, girder]
reading: legible

rules:
  eps_sh:
    title: {en: Free shrinkage strain of the slab after composite action begins, uk: Вільна усадка плити після початку спільної роботи}
    clause: 3.1(3)
    fallback: {from: creep.RH, formula: shrinkage.eps_cs}
    valid: 0 <= eps_sh < 0.01

  alpha_T:
    title: {en: Thermal expansion of steel and concrete for stresses, uk: Коефіцієнт теплового розширення сталі й бетону для напружень}
    clause: 5.4.2.5(3)
    unit: 1/K
    formula: 0.00001

  Delta_T_slab:
    title: {en: "Design temperature of the slab above that of the steel, in a short-term stage", uk: Розрахункове перевищення температури плити над температурою сталі на короткочасній стадії}
    clause: 5.4.2.5(1)
    unit: K
    default: 0

  eps_free:
    title: {en: Free shortening of the slab relative to the steel, uk: Вільне вкорочення плити відносно сталі}
    clause: 2.3.3(1)P
    formula:
      - when: loading == "shrinkage"
        then: actions.gamma_SH * eps_sh
      - when: loading == "short-term"
        then: -alpha_T * Delta_T_slab
      - when: Delta_T_slab == 0
        then: 0
      - refuse: {en: A temperature difference belongs to a short-term stage, uk: Різниця температур належить до короткочасної стадії}

  N_primary:
    title: {en: "Force that would hold the slab at its length, tension positive", uk: "Сила, що утримала б довжину плити, розтяг додатний"}
    clause: 2.3.3(1)P
    unit: kN
    formula: eps_free * E_a * A_c / n_L

  M_primary:
    title: {en: "Moment of the released force, sagging positive", uk: "Момент від знятої утримувальної сили, додатний розтягує низ"}
    clause: 2.3.3(1)P
    unit: kNm
    formula: N_primary * (z_1 - h_c / 2)

  kappa_primary:
    title: {en: "Free curvature, which causes the secondary effects", uk: "Вільна кривина, що спричиняє вторинні ефекти"}
    clause: 2.3.3(1)P
    unit: 1/m
    formula: M_primary / (E_a * I_1)

  sigma_primary:
    title: {en: "Primary stress in steel at the depth z_fibre, compression positive", uk: "Первинне напруження в сталі на глибині z_fibre, стиск додатний"}
    clause: 2.3.3(1)P
    unit: MPa
    formula:
      - when: eps_free == 0
        then: 0
      - otherwise: N_primary / A_1 + M_primary * (z_1 - z_fibre) / I_1

  sigma_primary_top:
    title: {en: "Primary stress at the top of the steel, compression positive", uk: "Первинне напруження на верху сталі, стиск додатний"}
    clause: 2.3.3(1)P
    unit: MPa
    formula: sigma_primary(z_fibre = z_top)

  sigma_primary_bottom:
    title: {en: "Primary stress at the bottom of the steel, compression positive", uk: "Первинне напруження на низу сталі, стиск додатний"}
    clause: 2.3.3(1)P
    unit: MPa
    formula: sigma_primary(z_fibre = h)

  sigma_primary_slab:
    title: {en: "Primary stress at the top of the slab, compression positive", uk: "Первинне напруження на верху плити, стиск додатний"}
    clause: 2.3.3(1)P
    unit: MPa
    formula: (sigma_primary(z_fibre = 0) - eps_free * E_a) / n_L

  N_slab_primary:
    title: {en: "Primary force in the slab, compression positive", uk: "Первинне зусилля в плиті, стиск додатний"}
    clause: 2.3.3(1)P
    unit: kN
    formula: (sigma_primary(z_fibre = h_c / 2) - eps_free * E_a) * A_c / n_L
