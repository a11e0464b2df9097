# The stresses are those of the girder's list of stages, which must then hold the characteristic combination.
title: {en: Composite girders in service, uk: Сталезалізобетонні балки в умовах експлуатації}
uses: [girder]
reading: legible

rules:
  V_char:
    title: {en: "Total vertical shear, characteristic combination", uk: Повна поперечна сила за характеристичного сполучення}
    clause: 7.2.2(5)
    unit: kN

  sigma_local:
    title:
      en: Stress from local actions, added to that of the slab or, if it is cracked, of its bars
      uk: Напруження від місцевих дій, додане до напруження плити або, за наявності тріщин, її стрижнів
    clause: 7.2.1(8)
    unit: MPa
    default: 0
    assumption:
      en: Local actions add no stress in the slab or its bars
      uk: Місцеві дії не додають напружень у плиті чи її стрижнях
    valid: sigma_local >= 0

  tau_web:
    title: {en: Mean shear stress in the web, uk: Середнє дотичне напруження у стінці}
    clause: 7.2.2(5)
    unit: MPa
    formula: abs(V_char) / (h_w * t_w)
    valid: tau_web >= 0

  sigma_web:
    title: {en: Greater direct stress at the two edges of the web, uk: Більше з нормальних напружень на двох краях стінки}
    clause: 7.2.2(5)
    unit: MPa
    formula: max(abs(sigma_w_top), abs(sigma_w_bottom))
    valid: sigma_web >= 0

  structural_steel:
    title: {en: Stresses in the flanges and the web, uk: Напруження в полицях і стінці}
    clause: 7.2.2(5)
    all:
      - steel_service.stresses(sigma_Ed_ser = sigma_a_top, tau_Ed_ser = 0, f_y = f_y_tf)
      - steel_service.stresses(sigma_Ed_ser = sigma_a_bottom, tau_Ed_ser = 0, f_y = f_y_bf)
      - steel_service.stresses(sigma_Ed_ser = sigma_web, tau_Ed_ser = tau_web, f_y = f_y_w)

  slab:
    title: {en: "Compression in the slab, whatever its exposure", uk: Стиск у плиті незалежно від класу впливу}
    clause: 7.2.2(2)
    applies: not slab_cracked
    check: sigma_c_top + sigma_local <= stress.sigma_c_char_limit

  sigma_s_slab:
    title:
      en: Tension in the top bars, with tension stiffening
      uk: Розтяг у верхніх стрижнях з урахуванням роботи бетону між тріщинами
    clause: 7.2.1(6)
    unit: MPa
    applies: slab_cracked
    formula: sigma_bars + cracking.Delta_sigma_s + sigma_local

  bars:
    title: {en: Tension in the bars, uk: Розтяг у стрижнях}
    clause: 7.2.2(4)
    reading: restored
    applies: slab_cracked
    check: sigma_s_slab <= stress.k_3 * rebar.f_sk

  tendons:
    title: {en: Stress in the tendons, uk: Напруження в напружуваній арматурі}
    clause: 7.2.2(4)
    applies: actions.prestressed
    check: stress.sigma_p_mean <= stress.sigma_p_limit

  web_breathing:
    title: {en: Web breathing, uk: Дихання стінки}
    clause: 7.2.3(1)
    all: [steel_service.breathing]

  check:
    title:
      en: Stresses and web breathing, from stages with characteristic moments
      uk: Напруження та дихання стінки за стадіями з характеристичними моментами
    clause: 7.2.2
    all: [structural_steel, slab, bars, tendons, web_breathing]
