title: {en: "Shell elements: the sandwich model", uk: "Елементи оболонок: багатошарова модель"}
uses: [section]
reading: restored

rules:
  t_top:
    title: {en: "Thickness of the top layer, centred on its bars", uk: "Товщина верхнього шару, симетричного до його стрижнів"}
    clause: LL(113)
    unit: mm
    valid: t_top > 0
    formula: min(h - 2 * y_s, z_c)

  t_bottom:
    title: {en: "Thickness of the bottom layer, centred on its bars", uk: "Товщина нижнього шару, симетричного до його стрижнів"}
    clause: LL(113)
    unit: mm
    valid: t_bottom > 0
    formula: min(h - 2 * y_i, z_c)

  a_sxs:
    title: {en: Top reinforcement along x, uk: Верхня арматура вздовж x}
    clause: LL(112)
    reading: legible
    unit: mm2/m
    valid: a_sxs > 0

  a_sys:
    title: {en: Top reinforcement along y, uk: Верхня арматура вздовж y}
    clause: LL(112)
    reading: legible
    unit: mm2/m
    valid: a_sys > 0

  a_sxi:
    title: {en: Bottom reinforcement along x, uk: Нижня арматура вздовж x}
    clause: LL(112)
    reading: legible
    unit: mm2/m
    valid: a_sxi > 0

  a_syi:
    title: {en: Bottom reinforcement along y, uk: Нижня арматура вздовж y}
    clause: LL(112)
    reading: legible
    unit: mm2/m
    valid: a_syi > 0

  top_layer:
    title: {en: Top layer as a membrane, uk: Верхній шар як мембрана}
    clause: LL(112)
    reading: legible
    all:
      - >-
        membrane.element(sigma_Edx = -n_Edxs / t_top, sigma_Edy = -n_Edys / t_top,
        tau_Edxy = n_Edxys / t_top, rho_x = a_sxs / t_top, rho_y = a_sys / t_top)

  bottom_layer:
    title: {en: Bottom layer as a membrane, uk: Нижній шар як мембрана}
    clause: LL(112)
    reading: legible
    all:
      - >-
        membrane.element(sigma_Edx = -n_Edxi / t_bottom, sigma_Edy = -n_Edyi / t_bottom,
        tau_Edxy = n_Edxyi / t_bottom, rho_x = a_sxi / t_bottom, rho_y = a_syi / t_bottom)

  rho_lx:
    title: {en: "Ratio of the tension reinforcement along x, on the depth d", uk: Коефіцієнт розтягнутої арматури вздовж x на висоті d}
    clause: LL(110)
    reading: legible
    valid: 0 <= rho_lx < 1

  rho_ly:
    title: {en: "Ratio of the tension reinforcement along y, on the depth d", uk: Коефіцієнт розтягнутої арматури вздовж y на висоті d}
    clause: LL(110)
    reading: legible
    valid: 0 <= rho_ly < 1

  rho_lo:
    title: {en: Ratio of the tension reinforcement along the principal shear, uk: Коефіцієнт розтягнутої арматури в напрямку головної поперечної сили}
    clause: LL(110)
    equation: LL.123
    formula: rho_lx * cos(phi_o)^2 + rho_ly * sin(phi_o)^2

  sigma_cpo:
    title: {en: "Mean normal stress along the principal shear, compression positive", uk: "Середнє нормальне напруження в напрямку головної поперечної сили, стиск додатний"}
    clause: LL(110)
    unit: MPa
    formula: -(n_Edx * cos(phi_o)^2 + n_Edy * sin(phi_o)^2 + n_Edxy * sin(2 * phi_o)) / h

  core_without_links:
    title: {en: Inner layer without links, uk: Внутрішній шар без хомутів}
    clause: LL(110)
    reading: legible
    applies: not shear_reinforced
    all:
      - shear.without_links(V_Ed = v_Edo * [m], b_w = [m], A_sl = rho_lo * d * [m], sigma_cp = sigma_cpo)

  core_with_links:
    title: {en: Inner layer with links; A_sw is that of a strip 1 m wide, uk: Внутрішній шар із хомутами; A_sw відповідає смузі завширшки 1 м}
    clause: LL(110)
    reading: legible
    applies: shear_reinforced
    all:
      - shear.with_links(V_Ed = v_Edo * [m], b_w = [m], z = z_c, sigma_cp = sigma_cpo)

  cracked_element:
    title: {en: Cracked shell element, uk: Елемент оболонки з тріщинами}
    clause: LL(104)
    reading: legible
    all: [top_layer, bottom_layer, core_without_links, core_with_links]

  n_Eds:
    title: {en: Force for the reinforcement at the centre of a thickened top layer, uk: Зусилля для арматури в центрі потовщеного верхнього шару}
    clause: LL(115)
    reading: legible
    unit: kN/m

  n_Edi:
    title: {en: Force for the reinforcement at the centre of a thickened bottom layer, uk: Зусилля для арматури в центрі потовщеного нижнього шару}
    clause: LL(115)
    reading: legible
    unit: kN/m

  t_s_thick:
    title: {en: Thickness of the thickened top layer, uk: Товщина потовщеного верхнього шару}
    clause: LL(115)
    reading: legible
    unit: mm
    valid: t_s_thick > 0

  t_i_thick:
    title: {en: Thickness of the thickened bottom layer, uk: Товщина потовщеного нижнього шару}
    clause: LL(115)
    reading: legible
    unit: mm
    valid: [t_i_thick > 0, t_s_thick + t_i_thick <= h]

  b_s_prime:
    title: {en: Distance from the top face to its bars, uk: Відстань від верхньої грані до її стрижнів}
    clause: LL(115)
    reading: legible
    unit: mm
    valid: b_s_prime > 0

  b_i_prime:
    title: {en: Distance from the bottom face to its bars, uk: Відстань від нижньої грані до її стрижнів}
    clause: LL(115)
    reading: legible
    unit: mm
    valid: [b_i_prime > 0, b_s_prime + b_i_prime < h]

  n_Eds_star:
    title: {en: Force in top bars that lie off the centre of their layer, uk: "Зусилля у верхніх стрижнях, зміщених від центра свого шару"}
    clause: LL(115)
    equation: LL.149
    unit: kN/m
    latex: n_{Eds}^*
    formula: (n_Eds * (h - t_s_thick / 2 - b_i_prime) + n_Edi * (t_i_thick / 2 - b_i_prime)) / (h - b_i_prime - b_s_prime)

  n_Edi_star:
    title: {en: Force in bottom bars that lie off the centre of their layer, uk: "Зусилля в нижніх стрижнях, зміщених від центра свого шару"}
    clause: LL(115)
    equation: LL.150
    unit: kN/m
    latex: n_{Edi}^*
    formula: n_Eds + n_Edi - n_Eds_star
