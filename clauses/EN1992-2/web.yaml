title: {en: Webs of box girders, uk: Стінки коробчастих балок}
uses: [shear, concrete, section, actions]
reading: legible

rules:
  V_Ed_web:
    title: {en: "Shear force from shear and torsion, with every web loaded like the worst", uk: "Поперечна сила від зрізу та кручення, якщо всі стінки навантажені як найбільш напружена"}
    clause: 6.3.2(102)
    unit: kN
    valid: V_Ed_web >= 0
    formula:
      - when: T_Ed == 0
        then: V_Ed_w
      - otherwise: V_Ed_w + n_webs * torsion.V_Ed_i

  links:
    title: {en: Links of the web under shear and torsion, uk: Хомути стінки за зрізу з крученням}
    clause: 6.3.2(102)
    check: V_Ed_web <= V_Rd_s
    valid:
      - {when: 'T_Ed != 0', require: 'alpha == 90[deg]', clause: 6.3.2(102)}

  struts:
    title: {en: Struts of the web under shear and torsion, uk: Стиснуті смуги стінки за зрізу з крученням}
    clause: 6.3.2(104)
    check: V_Ed_web <= V_Rd_max

  m_Ed:
    title: {en: Transverse bending moment in the web, uk: Момент поперечного згину в стінці}
    clause: 6.2.106(101)
    unit: kNm/m

  m_Rd_max:
    title: {en: Greatest resistance of the web to transverse bending, uk: Найбільший опір стінки поперечному згину}
    clause: 6.2.106(101)
    unit: kNm/m
    valid: m_Rd_max > 0

  interaction_negligible:
    title: {en: Shear and transverse bending may be verified apart, uk: Зріз і поперечний згин можна перевіряти окремо}
    clause: 6.2.106(101)
    type: boolean
    formula: V_Ed_web / V_Rd_max < 0.2 or m_Ed == 0 or abs(m_Ed) / m_Rd_max < 0.1

  interaction_verified:
    title: {en: "The web is verified for shear with transverse bending, as by Annex MM", uk: "Стінку перевірено на зріз із поперечним згином, наприклад за додатком MM"}
    clause: 6.2.106(101)
    confirm: true
    applies: not interaction_negligible

  shear_and_torsion:
    title: {en: Web in shear and torsion at the ultimate limit state, uk: Стінка за зрізу з крученням у граничному стані за міцністю}
    clause: 6.3.2(102)
    all: [links, struts, torsion.longitudinal, minimum_links, interaction_verified, chord_detailed]

  sigma_x_ser:
    title: {en: "Longitudinal stress in the web in service, compression positive", uk: "Поздовжнє напруження в стінці під час експлуатації, стиск додатний"}
    clause: QQ
    unit: MPa

  sigma_y_ser:
    title: {en: "Vertical stress in the web in service, compression positive", uk: "Вертикальне напруження в стінці під час експлуатації, стиск додатний"}
    clause: QQ
    unit: MPa
    default: 0

  tau_ser:
    title: {en: "Shear stress in the web in service, from shear and torsion", uk: Дотичне напруження в стінці від зрізу та кручення під час експлуатації}
    clause: QQ
    unit: MPa

  sigma_1:
    title: {en: "Greater principal tension in the web, tension positive", uk: "Більше головне напруження розтягу в стінці, розтяг додатний"}
    clause: QQ
    unit: MPa
    formula: sqrt(((sigma_x_ser - sigma_y_ser) / 2)^2 + tau_ser^2) - (sigma_x_ser + sigma_y_ser) / 2

  sigma_3:
    title: {en: "Greater principal compression in the web, compression positive", uk: "Більше головне напруження стиску в стінці, стиск додатний"}
    clause: QQ
    unit: MPa
    formula: max(sqrt(((sigma_x_ser - sigma_y_ser) / 2)^2 + tau_ser^2) + (sigma_x_ser + sigma_y_ser) / 2, 0)
    valid:
      - sigma_3 >= 0
      - {require: sigma_3 < 0.6 * f_ck, clause: QQ}

  f_ctb:
    title: {en: Tensile strength of the web under biaxial stress, uk: Міцність стінки на розтяг за двовісного напруженого стану}
    clause: QQ
    equation: QQ.101
    reading: restored
    unit: MPa
    formula: (1 - 0.8 * sigma_3 / f_ck) * f_ctk_005

  uncracked:
    title: {en: "The web does not crack in shear, so minimum reinforcement suffices", uk: "У стінці немає похилих тріщин, тож достатньо мінімального армування"}
    clause: QQ
    check: sigma_1 < f_ctb

  stays_uncracked:
    title: {en: Web without shear cracks, uk: Стінка без похилих тріщин}
    clause: QQ
    applies: sigma_1 < f_ctb
    all: [uncracked]

  cracks_controlled:
    title: {en: "The width of shear cracks is controlled, allowing for their angle to the bars", uk: Ширину похилих тріщин обмежено з урахуванням їхнього кута до стрижнів}
    clause: QQ
    confirm: true
    applies: sigma_1 >= f_ctb

  prestressed_web:
    title: {en: "Prestressed web: shear, torsion and shear cracks", uk: "Попередньо напружена стінка: зріз, кручення та похилі тріщини"}
    clause: 6.3.2(102)
    all: [shear_and_torsion, stays_uncracked, cracks_controlled]
