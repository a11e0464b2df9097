title: {en: Steel bridges in service, uk: Сталеві мости в умовах експлуатації}
uses: [steel]
reading: unseen

rules:
  gamma_M_ser:
    title: {en: Partial factor for stresses in service, uk: Частковий коефіцієнт для експлуатаційних напружень}
    clause: 7.3(1)
    national: true
    formula: 1.0
    valid: gamma_M_ser > 0

  sigma_Ed_ser:
    title:
      en: Direct stress in the steel, characteristic combination
      uk: Нормальне напруження у сталі за характеристичного сполучення
    clause: 7.3(1)
    unit: MPa

  tau_Ed_ser:
    title:
      en: Shear stress at the same point, characteristic combination
      uk: Дотичне напруження в тій самій точці за характеристичного сполучення
    clause: 7.3(1)
    unit: MPa

  stresses:
    title: {en: The steel stays elastic, uk: Сталь працює пружно}
    clause: 7.3(1)
    # The third expression includes the other two.
    equation: [7.1, 7.2, 7.3]
    check: sqrt(sigma_Ed_ser^2 + 3 * tau_Ed_ser^2) <= f_y / gamma_M_ser

  Delta_sigma_fre:
    title: {en: Stress range under the frequent combination, uk: Розмах напружень за частого сполучення}
    clause: 7.3(2)
    unit: MPa
    valid: Delta_sigma_fre >= 0

  stress_range:
    title: {en: The frequent stress range is limited, uk: Розмах напружень за частого сполучення обмежений}
    clause: 7.3(2)
    check: Delta_sigma_fre <= 1.5 * f_y / gamma_M_ser

  L_span:
    title: {en: "Span, for web breathing", uk: Проліт для перевірки дихання стінки}
    clause: 7.4(2)
    unit: m
    valid: L_span > 0

  b_panel:
    title: {en: Depth of the web or of its subpanel, uk: Висота стінки або її відсіку}
    clause: 7.4(2)
    unit: mm
    default: girder.h_w
    valid: b_panel > 0

  slenderness_max:
    title: {en: Slenderness up to which a web does not breathe, uk: "Гнучкість, до якої дихання стінки не виникає"}
    clause: 7.4(2)
    formula:
      - when: equivalence.bridge_use == "road"
        then: min(30 + 4.0 * max(L_span, 20[m]) / [m], 300)
        equation: 7.5
      - otherwise: min(55 + 3.3 * max(L_span, 20[m]) / [m], 250)
        equation: 7.6

  sigma_x_fre:
    title:
      en: Greatest compression in the panel, frequent combination
      uk: Найбільше стискальне напруження у відсіку за частого сполучення
    clause: 7.4(3)
    unit: MPa
    valid: sigma_x_fre >= 0

  tau_fre:
    title: {en: "Shear stress in the panel, frequent combination", uk: Дотичне напруження у відсіку за частого сполучення}
    clause: 7.4(3)
    unit: MPa

  k_sigma_fre:
    title:
      en: Buckling coefficient of the hinged panel for that direct stress
      uk: Коефіцієнт стійкості шарнірно опертого відсіку для цього нормального напруження
    clause: 7.4(3)
    valid: k_sigma_fre > 0

  k_tau_fre:
    title:
      en: Buckling coefficient of the hinged panel for shear
      uk: Коефіцієнт стійкості шарнірно опертого відсіку для зсуву
    clause: 7.4(3)
    valid: k_tau_fre > 0

  b_p:
    title: {en: Shorter side of the panel, uk: Коротша сторона відсіку}
    clause: 7.4(3)
    unit: mm
    default: b_panel
    valid: b_p > 0

  sigma_E_panel:
    title: {en: Euler stress of the panel, uk: Ейлерове напруження відсіку}
    clause: 7.4(3)
    unit: MPa
    formula: 190000[MPa] * (girder.t_w / b_p)^2
    valid: sigma_E_panel > 0

  breathing_index:
    title: {en: Frequent stresses relative to the critical ones, uk: Напруження за частого сполучення відносно критичних}
    clause: 7.4(3)
    equation: 7.7
    formula: sqrt((sigma_x_fre / k_sigma_fre)^2 + (1.1 * tau_fre / k_tau_fre)^2) / sigma_E_panel
    valid: breathing_index >= 0

  breathing:
    title:
      en: Web breathing is limited, by slenderness or else by stress
      uk: Дихання стінки обмежене за гнучкістю або за напруженнями
    clause: 7.4(1)
    check:
      - when: b_panel / girder.t_w <= slenderness_max
        then: b_panel / girder.t_w <= slenderness_max
      - otherwise: breathing_index <= 1.1
