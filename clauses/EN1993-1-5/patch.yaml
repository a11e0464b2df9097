title: {en: Transverse forces on a web without longitudinal stiffeners, uk: Місцеве навантаження на стінку без поздовжніх ребер}
uses: [steel, girder]
reading: unseen

rules:
  F_Ed:
    title: {en: Design transverse force, uk: Розрахункова місцева сила}
    clause: 6.6(1)
    unit: kN

  loaded_flange:
    title: {en: Flange through which the force acts, uk: "Полиця, через яку діє сила"}
    clause: 6.1(1)
    choices: [top, bottom]

  patch_type:
    title: {en: Type of load application in Figure 6.1, uk: Схема прикладання сили за рисунком 6.1}
    clause: 6.1(2)
    choices:
      a: {en: Resisted by shear in the web, uk: Сприймається зсувом стінки}
      b: {en: Passed through the web to the other flange, uk: Передається через стінку на іншу полицю}
      c: {en: Next to an unstiffened end, uk: Біля кінця без ребра}

  s_s:
    title: {en: Length of stiff bearing, uk: Довжина жорсткого обпирання}
    clause: 6.3(1)
    unit: mm
    valid: s_s >= 0

  c_end:
    title: {en: Distance from the end of the girder to the bearing, uk: Відстань від кінця балки до ділянки обпирання}
    clause: 6.1(2)
    unit: mm
    valid: c_end >= 0

  s_s_eff:
    title: {en: Length of stiff bearing that counts, uk: Враховувана довжина жорсткого обпирання}
    clause: 6.3(1)
    unit: mm
    formula: min(s_s, h_w)

  t_lf:
    title: {en: Thickness of the loaded flange, uk: Товщина навантаженої полиці}
    clause: 6.5(1)
    unit: mm
    table:
      by: [loaded_flange]
      rows: {top: t_tf, bottom: t_bf}

  f_y_lf:
    title: {en: Yield strength of the loaded flange, uk: Границя текучості навантаженої полиці}
    clause: 6.5(1)
    unit: MPa
    table:
      by: [loaded_flange]
      rows: {top: f_y_tf, bottom: f_y_bf}

  b_lf:
    title: {en: Width of the loaded flange that counts, uk: Враховувана ширина навантаженої полиці}
    clause: 6.5(1)
    unit: mm
    formula:
      - when: loaded_flange == "top"
        then: min(b_tf, t_w + 30 * epsilon_tf * t_tf)
      - otherwise: min(b_bf, t_w + 30 * epsilon_bf * t_bf)

  k_F_panel:
    title: {en: Part of the buckling factor due to transverse stiffeners, uk: Частина коефіцієнта стійкості від поперечних ребер}
    clause: 6.4(2)
    formula:
      - when: web_shear.stiffened
        then: 2 * (h_w / web_shear.a)^2
      - otherwise: 0

  k_F:
    title: {en: Buckling factor, uk: Коефіцієнт стійкості}
    clause: 6.4(2)
    formula:
      - when: patch_type == "a"
        then: 6 + k_F_panel
      - when: patch_type == "b"
        then: 3.5 + k_F_panel
      - otherwise: min(2 + 6 * (s_s_eff + c_end) / h_w, 6)
    valid: k_F > 0

  F_cr:
    title: {en: Elastic critical force, uk: Критична сила}
    clause: 6.4(1)
    unit: kN
    equation: 6.5
    formula: 0.9 * k_F * E_a * t_w^3 / h_w
    valid: F_cr > 0

  m_1:
    title: {en: Parameter of the flange, uk: Параметр полиці}
    clause: 6.5(1)
    equation: 6.8
    formula: f_y_lf * b_lf / (f_y_w * t_w)

  m_2:
    title: {en: Parameter of a slender web, uk: Параметр гнучкої стінки}
    clause: 6.5(1)
    equation: 6.9
    formula: 0.02 * (h_w / t_lf)^2

  l_e:
    title: {en: Loaded length next to an end, uk: Завантажена довжина біля кінця балки}
    clause: 6.5(3)
    unit: mm
    equation: 6.13
    formula: min(k_F * E_a * t_w^2 / (2 * f_y_w * h_w), s_s_eff + c_end)

  l_y_spread:
    title: {en: Length over which the flange spreads the force, uk: "Довжина, на яку полиця розподіляє силу"}
    clause: 6.5(2)
    unit: mm
    equation: 6.10
    formula: s_s_eff + 2 * t_lf * (1 + sqrt(m_1 + m_2))

  l_y_slender:
    title: {en: Effective loaded length if the web is slender, uk: Ефективна завантажена довжина для гнучкої стінки}
    clause: 6.5(2)
    unit: mm
    formula:
      - when: patch_type == "c"
        then: l_e + t_lf * min(sqrt(m_1 / 2 + (l_e / t_lf)^2 + m_2), sqrt(m_1 + m_2))
        clause: 6.5(3)
        equation: [6.11, 6.12]
      - when: web_shear.stiffened
        then: min(l_y_spread, web_shear.a)
      - otherwise: l_y_spread

  l_y:
    title: {en: Effective loaded length, uk: Ефективна завантажена довжина}
    clause: 6.5(1)
    unit: mm
    formula:
      - when: sqrt(l_y_slender * t_w * f_y_w / F_cr) > 0.5
        then: l_y_slender
      - otherwise: l_y_slender(m_2 = 0)
    valid: l_y > 0

  lambda_F:
    title: {en: Slenderness under the transverse force, uk: Умовна гнучкість за місцевої сили}
    clause: 6.4(1)
    equation: 6.4
    latex: \bar{\lambda}_F
    formula: sqrt(l_y * t_w * f_y_w / F_cr)

  chi_F:
    title: {en: Reduction factor, uk: Понижувальний коефіцієнт}
    clause: 6.4(1)
    equation: 6.3
    formula: min(0.5 / lambda_F, 1)

  L_eff:
    title: {en: Effective length for the resistance, uk: Ефективна довжина для несучої здатності}
    clause: 6.2(1)
    unit: mm
    equation: 6.2
    formula: chi_F * l_y

  F_Rd:
    title: {en: Resistance to the transverse force, uk: Несуча здатність за місцевою силою}
    clause: 6.2(1)
    unit: kN
    equation: 6.1
    formula: f_y_w * L_eff * t_w / gamma_M1
    valid: F_Rd > 0

  resistance:
    title: {en: Resistance to the transverse force, uk: Перевірка на місцеву силу}
    clause: 6.6(1)
    equation: 6.14
    check: abs(F_Ed) <= F_Rd

  sigma_x_Ed:
    title: {en: "Longitudinal stress in the loaded flange, compression positive", uk: "Поздовжнє напруження в навантаженій полиці, стиск додатний"}
    clause: 7.2(1)
    unit: MPa

  eta_1:
    title: {en: Utilisation of the steel section in bending, uk: Використання сталевого перерізу при згині}
    clause: 4.6(1)
    valid: eta_1 >= 0

  sigma_z_Ed:
    title: {en: "Transverse stress in the web at the flange, spread at 1:1 through it", uk: "Поперечне напруження в стінці біля полиці за розподілу 1:1 крізь неї"}
    clause: 7.2(2)
    unit: MPa
    formula: abs(F_Ed) / ((s_s + 2 * t_lf) * t_w)

  tau_Ed:
    title: {en: Mean shear stress in the web, uk: Середнє дотичне напруження в стінці}
    clause: 7.2(2)
    unit: MPa
    formula: abs(web_shear.V_web_Ed) / (h_w * t_w)

  interaction:
    title: {en: Interaction of the transverse force and bending, uk: Взаємодія місцевої сили і згину}
    clause: 7.2(1)
    check:
      - when: sigma_x_Ed >= 0
        then: abs(F_Ed) / F_Rd + 0.8 * eta_1 <= 1.4
        equation: 7.2
      - otherwise: sqrt(sigma_x_Ed^2 + sigma_z_Ed^2 - sigma_x_Ed * sigma_z_Ed + 3 * tau_Ed^2) <= f_yd_w
        clause: 7.2(2)

  verification:
    title: {en: Web under a transverse force, uk: Стінка під місцевою силою}
    clause: 7.2(1)
    all: [resistance, interaction]
