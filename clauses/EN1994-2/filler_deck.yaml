topic: filler
title: {en: Filler beam decks, uk: Прогонові будови з обетонованими балками}
uses: [steel, girder, modular]
reading: legible

rules:
  y_encased:
    title: {en: Depth of concrete beside the web that counts for stiffness, uk: "Висота бетону біля стінки, врахована в жорсткості"}
    clause: 5.4.2.9(7)
    unit: mm
    formula: h_w - h_formwork

  A_concrete:
    title: {en: Area of the concrete that counts, uk: Площа враховуваного бетону}
    clause: 5.4.2.9(7)
    unit: mm2
    formula: s_w * c_st + (s_w - b_tf) * t_tf + (s_w - t_w) * y_encased

  S_concrete:
    title: {en: First moment of that concrete about the top, uk: Статичний момент цього бетону відносно верху}
    clause: 5.4.2.9(7)
    unit: mm3
    formula: (s_w * (c_st + t_tf + y_encased)^2 - b_tf * ((c_st + t_tf)^2 - c_st^2) - t_w * ((c_st + t_tf + y_encased)^2 - (c_st + t_tf)^2)) / 2

  I_concrete:
    title: {en: Second moment of that concrete about the top, uk: Момент інерції цього бетону відносно верху}
    clause: 5.4.2.9(7)
    unit: mm4
    formula: (s_w * (c_st + t_tf + y_encased)^3 - b_tf * ((c_st + t_tf)^3 - c_st^3) - t_w * ((c_st + t_tf + y_encased)^3 - (c_st + t_tf)^3)) / 3

  z_steel:
    title: {en: Depth of the centroid of the steel beam, uk: Глибина центра ваги сталевої балки}
    clause: 5.4.2.9(7)
    unit: mm
    formula: z_a(z_top = c_st)

  I_1:
    title: {en: "Uncracked second moment of area of one beam, without reinforcement", uk: "Момент інерції однієї балки без тріщин, без арматури"}
    clause: 5.4.2.9(7)
    unit: mm4
    formula: >-
      I_a(z_top = c_st) + A_a * z_steel^2 + I_concrete / n_L
      - (A_a * z_steel + S_concrete / n_L)^2 / (A_a + A_concrete / n_L)
    valid: I_1 > 0

  I_2:
    title: {en: "Cracked second moment of area, with the concrete above the plastic neutral axis", uk: "Момент інерції з тріщинами, з бетоном над пластичною нейтральною віссю"}
    clause: 5.4.2.9(7)
    unit: mm4
    formula: I_1(y_encased = x_pl - c_st - t_tf)
    valid: I_2 > 0

  I_eff:
    title: {en: Effective second moment of area for deflections and dynamics, uk: Ефективний момент інерції для прогинів і динаміки}
    clause: 5.4.2.9(7)
    unit: mm4
    equation: 5.6-4
    formula: 0.5 * (I_1 + I_2)

  EI_eff:
    title: {en: Effective flexural stiffness, uk: Ефективна згинальна жорсткість}
    clause: 5.4.2.9(7)
    unit: MNm2
    equation: 5.6-4
    formula: E_a * I_eff

  transverse_stiffness_factor:
    title: {en: Share of the uncracked stiffness for the transverse members of a grid, uk: Частка жорсткості без тріщин для поперечних елементів балкової клітки}
    clause: 5.4.2.9(3)
    formula: 0.5

  nu_ultimate:
    title: {en: Poisson's ratio of the concrete at ultimate limit states, uk: Коефіцієнт Пуассона бетону в граничних станах за несучою здатністю}
    clause: 5.4.2.9(3)
    formula: 0

  nu_service:
    title: {en: Poisson's ratio of the concrete at serviceability limit states, uk: Коефіцієнт Пуассона бетону в граничних станах за придатністю до експлуатації}
    clause: 5.4.2.9(3)
    formula: 0.2

  redistributed:
    title: {en: Share of the hogging moment that is redistributed, uk: Перерозподілена частка від'ємного моменту}
    clause: 5.4.2.9(5)
    default: 0
    valid: 0 <= redistributed < 1

  redistribution:
    title: {en: Redistribution of a hogging moment, uk: Перерозподіл від'ємного моменту}
    clause: 5.4.2.9(5)
    applies: redistributed > 0
    check: redistributed <= 0.15 and section_class(girder.moment = "hogging") == 1

  skew:
    title: {en: "Skew angle, 0 for a square deck", uk: "Кут косини, 0 для прямої будови"}
    clause: 6.3.1(4)
    unit: deg
    valid: 0 <= skew < 90[deg]

  c_side:
    title: {en: Cover to the side of an encased flange, uk: Бічний захисний шар обетонованої полиці}
    clause: 6.3.1(4)
    unit: mm
    valid: c_side >= 0

  phi_transverse:
    title: {en: Diameter of the bottom transverse bars, uk: Діаметр нижніх поперечних стрижнів}
    clause: 6.3.1(4)
    unit: mm
    valid: phi_transverse > 0

  s_transverse:
    title: {en: Spacing of the bottom transverse bars, uk: Крок нижніх поперечних стрижнів}
    clause: 6.3.1(4)
    unit: mm
    valid: s_transverse > 0

  s_f:
    title: {en: Clear distance between the top flanges, uk: Відстань у світлі між верхніми полицями}
    clause: 6.3.1(4)
    unit: mm
    formula: s_w - b_tf

  skew_limit:
    title: {en: Skew, uk: Косина}
    clause: 6.3.1(4)
    check: skew <= 30[deg]

  depth_limits:
    title: {en: Depth of the steel beams, uk: Висота сталевих балок}
    clause: 6.3.1(4)
    check: 210[mm] <= h_a <= 1100[mm]

  spacing_limit:
    title: {en: Spacing of the webs, uk: Крок стінок балок}
    clause: 6.3.1(4)
    check: s_w <= min(h_a / 3 + 600[mm], 750[mm])

  cover_limits:
    title: {en: Concrete above the beams, uk: Шар бетону над балками}
    clause: 6.3.1(4)
    check: 70[mm] <= c_st <= min(150[mm], h_a / 3, c_st + y_sagging)

  side_cover:
    title: {en: Cover to the side of a flange, uk: Бічний захисний шар полиці}
    clause: 6.3.1(4)
    check: c_side >= 80[mm]

  flange_gap:
    title: {en: Gap between the top flanges, uk: Проміжок між верхніми полицями}
    clause: 6.3.1(4)
    check: s_f >= 150[mm]

  transverse_bars:
    title: {en: Bottom transverse bars, uk: Нижні поперечні стрижні}
    clause: 6.3.1(4)
    check: phi_transverse >= 16[mm] and s_transverse <= 300[mm]

  normal_density:
    title: {en: The concrete is of normal density, uk: Бетон має нормальну густину}
    clause: 6.3.1(4)
    check: not concrete.lightweight

  construction:
    title: {en: "The beams are straight, uniform, of rolled sizes, descaled, protected and bare underneath, with ribbed bars anchored through drilled holes", uk: "Балки прямі, сталого перерізу, прокатних розмірів, очищені, захищені й відкриті знизу, а стрижні періодичного профілю пропущено крізь свердлені отвори та заанкеровано"}
    clause: 6.3.1(4)
    confirm: true

  scope:
    title: {en: Conditions for a filler beam deck, uk: Умови для прогонової будови з обетонованими балками}
    clause: 6.3.1(4)
    all: [skew_limit, depth_limits, spacing_limit, cover_limits, side_cover, flange_gap, transverse_bars, normal_density, construction]

  concrete_verified:
    title: {en: The concrete is verified to EN 1992-2 for transverse bending and for its shear, uk: Бетон перевірено за EN 1992-2 на поперечний згин і на його поперечну силу}
    clause: 6.3.4(3)
    confirm: true

  execution_verified:
    title: {en: "The steel beams are verified before the concrete hardens, and any welds and bolts for fatigue", uk: "Сталеві балки перевірено до тверднення бетону, а зварні шви та болти на витривалість"}
    clause: 6.3.5(1)
    confirm: true

  deck:
    title: {en: Filler beam deck at the ultimate limit state, uk: Прогонова будова з обетонованими балками в граничному стані за несучою здатністю}
    clause: 6.3.2(1)
    all: [scope, bending, vertical_shear, redistribution, concrete_verified, execution_verified]
