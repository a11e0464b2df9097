topic: shear
uses: [concrete, rebar, section, actions]
reading: unseen

rules:
  A_sw:
    title: {en: "Area of one set of links, all legs", uk: "Площа одного ряду хомутів, усі вітки"}
    clause: 6.2.3(3)
    unit: mm2
    valid: A_sw >= 0

  s:
    title: {en: Spacing of the links along the member, uk: Крок хомутів уздовж елемента}
    clause: 6.2.3(3)
    unit: mm
    valid: s > 0

  f_ywk:
    title: {en: Characteristic yield strength of the links, uk: Характеристична границя текучості хомутів}
    clause: 6.2.3(3)
    unit: MPa
    names:
      {B400: 400, B400A: 400, B400B: 400, B400C: 400, B420B: 420, B450A: 450, B450C: 450,
       B500: 500, B500A: 500, B500B: 500, B500C: 500, B550: 550, B550A: 550, B550B: 550,
       B600: 600, B600A: 600, B600B: 600, B600C: 600}
    fallback: {from: f_yk, formula: f_yk}
    valid:
      - {require: '400[MPa] <= f_ywk <= f_yk_max', clause: 3.2.2(3)P}

  low_link_stress:
    title: {en: "The links are held to 0.8 f_ywk, which allows a greater nu_1", uk: "Напруження в хомутах обмежено до 0,8 f_ywk, що дозволяє більший nu_1"}
    clause: 6.2.3(3)
    type: boolean
    default: false

  f_ywd:
    title: {en: Design yield strength of the links, uk: Розрахункова границя текучості хомутів}
    clause: 6.2.3(3)
    unit: MPa
    valid: f_ywd > 0
    formula:
      - when: low_link_stress
        then: min(f_ywk / gamma_s, 0.8 * f_ywk)
      - otherwise: f_ywk / gamma_s

  alpha:
    title: {en: Angle of the links to the axis of the member, uk: Кут нахилу хомутів до осі елемента}
    clause: 6.2.3(1)
    unit: deg
    default: 90
    valid:
      - {require: '45[deg] <= alpha <= 90[deg]', clause: 9.2.2(1)}

  cot_theta_min:
    title: {en: Lower limit of cot theta, uk: Нижня межа cot theta}
    clause: 6.2.3(2)
    equation: 6.7N
    national: true
    valid: cot_theta_min > 0
    formula: 1

  cot_theta_max:
    title: {en: Upper limit of cot theta, uk: Верхня межа cot theta}
    clause: 6.2.3(2)
    equation: 6.7N
    national: true
    valid: cot_theta_max > 0
    formula: 2.5

  cot_theta:
    title: {en: Cotangent of the angle of the struts to the axis, uk: Котангенс кута нахилу стиснутих смуг до осі}
    clause: 6.2.3(2)
    latex: \cot\theta
    valid:
      - cot_theta > 0
      - {require: cot_theta >= cot_theta_min, clause: 6.2.3(2)}
      - {require: cot_theta <= cot_theta_max, clause: 6.2.3(2)}

  nu_1:
    title: {en: Strength reduction for the struts of a web, uk: Коефіцієнт зниження міцності стиснутих смуг стінки}
    clause: 6.2.3(3)
    national: true
    formula:
      - when: not low_link_stress
        then: nu
      - when: f_ck_shear <= 60[MPa]
        then: 0.6
        equation: 6.10.aN
      - otherwise: max(0.9 - f_ck_shear / 200[MPa], 0.5)
        equation: 6.10.bN
    valid: 0 < nu_1 <= 1

  alpha_cw:
    title: {en: Coefficient for the stress in the compression chord, uk: Коефіцієнт напруженого стану стиснутого пояса}
    clause: 6.2.3(3)
    national: true
    valid: alpha_cw > 0
    formula:
      - when: not prestressed or sigma_cp <= 0
        then: 1
      - when: sigma_cp <= 0.25 * f_cd
        then: 1 + sigma_cp / f_cd
        equation: 6.11.aN
      - when: sigma_cp <= 0.5 * f_cd
        then: 1.25
        equation: 6.11.bN
      - when: sigma_cp < f_cd
        then: 2.5 * (1 - sigma_cp / f_cd)
        equation: 6.11.cN
      - refuse: {en: The mean axial stress reaches f_cd, uk: Середнє осьове напруження досягає f_cd}

  sum_phi_duct:
    title: {en: Sum of the outer diameters of the ducts at the worst level of the web, uk: Сума зовнішніх діаметрів каналів на найневигіднішому рівні стінки}
    clause: 6.2.3(6)
    unit: mm
    default: 0
    valid: sum_phi_duct >= 0
    assumption: {en: The web has no ducts, uk: У стінці немає каналів}

  n_webs:
    title: {en: "Number of equal webs that b_w, the ducts, the links and V_Ed cover", uk: "Кількість однакових стінок, яких стосуються b_w, канали, хомути та V_Ed"}
    clause: 6.2.3(6)
    type: integer
    default: 1
    valid: n_webs >= 1
    assumption:
      en: "The web width, the links and the shear force belong to one web"
      uk: "Ширина стінки, хомути й поперечна сила стосуються однієї стінки"

  phi_duct:
    title: {en: Outer diameter of the largest duct in the web, uk: Зовнішній діаметр найбільшого каналу в стінці}
    clause: 6.2.3(6)
    unit: mm
    valid: 0 < phi_duct <= sum_phi_duct

  duct_type:
    title: {en: Kind of duct, uk: Тип каналу}
    clause: 6.2.3(6)
    choices: [grouted-metal, grouted-plastic, ungrouted, unbonded]

  b_w_nom:
    title: {en: Web width less the allowance for ducts, uk: Ширина стінки з урахуванням послаблення каналами}
    clause: 6.2.3(6)
    unit: mm
    valid: b_w_nom > 0
    formula:
      - when: not (prestressed or given(sum_phi_duct)) or sum_phi_duct == 0
        then: b_w
      - when: duct_type != "grouted-metal"
        then: b_w - 1.2 * sum_phi_duct
        equation: 6.17
      - when: phi_duct > b_w / n_webs / 8
        then: b_w - 0.5 * sum_phi_duct
        equation: 6.16
      - otherwise: b_w

  f_cw_max:
    title: {en: Greatest stress in the struts of a web, uk: Найбільше напруження у стиснутих смугах стінки}
    clause: 6.2.3(3)
    unit: MPa
    valid: f_cw_max > 0
    formula:
      - when: lightweight
        then: alpha_cw * nu_l * f_cwd
        clause: 11.6.2(1)
      - otherwise: alpha_cw * nu_1 * f_cwd

  V_Rd_s:
    title: {en: Shear resistance of the links, uk: Опір зрізу за поперечною арматурою}
    clause: 6.2.3(3)
    unit: kN
    valid: V_Rd_s >= 0
    formula:
      - when: alpha == 90[deg]
        then: A_sw / s * z * f_ywd * cot_theta
        equation: 6.8
      - otherwise: A_sw / s * z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha)
        equation: 6.13

  V_Rd_max:
    title: {en: Shear resistance of the struts, uk: Опір зрізу за стиснутими смугами}
    clause: 6.2.3(3)
    unit: kN
    valid: V_Rd_max >= 0
    formula:
      - when: alpha == 90[deg]
        then: f_cw_max * b_w_nom * z / (cot_theta + 1 / cot_theta)
        equation: 6.9
      - otherwise: f_cw_max * b_w_nom * z * (cot_theta + cot(alpha)) / (1 + cot_theta^2)
        equation: 6.14

  A_sw_max:
    title: {en: "Greatest effective area of the links, at cot theta = 1", uk: Найбільша ефективна площа хомутів при cot theta = 1}
    clause: 6.2.3(3)
    unit: mm2
    formula:
      - when: alpha == 90[deg]
        then: f_cw_max * b_w_nom * s / (2 * f_ywd)
        equation: 6.12
      - otherwise: f_cw_max * b_w_nom * s / (2 * f_ywd * sin(alpha))
        equation: 6.15

  V_ccd:
    title: {en: "Shear carried by an inclined compression chord, positive if it relieves the web", uk: "Поперечна сила в похилому стиснутому поясі, додатна, якщо розвантажує стінку"}
    clause: 6.2.1(1)P
    unit: kN
    default: 0

  V_td:
    title: {en: "Shear carried by an inclined tension chord, positive if it relieves the web", uk: "Поперечна сила в похилому розтягнутому поясі, додатна, якщо розвантажує стінку"}
    clause: 6.2.1(1)P
    unit: kN
    default: 0

  V_Ed_w:
    title: {en: Shear force left to the web, uk: "Поперечна сила, що припадає на стінку"}
    clause: 6.2.1(6)
    unit: kN
    valid: V_Ed_w >= 0
    formula: abs(abs(V_Ed) - V_ccd - V_td)

  V_Rd:
    title: {en: Shear resistance of a member with links, uk: Опір зрізу елемента з поперечною арматурою}
    clause: 6.2.1(2)
    equation: 6.1
    unit: kN
    formula: min(V_Rd_s, V_Rd_max) + V_ccd + V_td

  A_sw_s_req:
    title: {en: Area of links needed per unit length, uk: Потрібна площа хомутів на одиницю довжини}
    clause: 6.2.3(3)
    equation: [6.8, 6.13]
    unit: mm2/m
    formula: V_Ed_w / (z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha))

  links:
    title: {en: Yield of the links, uk: Міцність поперечної арматури}
    clause: 6.2.1(5)
    check: V_Ed_w <= V_Rd_s

  struts:
    title: {en: Crushing of the struts, uk: Міцність стиснутих смуг}
    clause: 6.2.1(6)
    check: V_Ed_w <= V_Rd_max

  with_links:
    title: {en: Shear with links, uk: Поперечна сила з поперечною арматурою}
    clause: 6.2.3(3)
    all: [links, struts]

  Delta_F_td:
    title: {en: Additional tensile force in the longitudinal reinforcement, uk: Додаткова сила розтягу в поздовжній арматурі}
    clause: 6.2.3(7)
    equation: 6.18
    unit: kN
    formula: 0.5 * abs(V_Ed) * (cot_theta - cot(alpha))
