title: {en: Open joints of precast segments, uk: Розкриті шви збірних сегментів}
uses: [shear, section, actions]
reading: restored

rules:
  h_red:
    title: {en: Depth that the compression field needs at the joint, uk: "Висота, потрібна полю стиску у шві"}
    clause: 6.2.3(109)
    equation: 6.103
    unit: mm
    valid: h_red >= 0
    formula: abs(V_Ed) / (b_w_nom * nu * f_cwd) * (cot_theta + 1 / cot_theta)

  h_red_min:
    title: {en: Least depth of the joint that stays closed, uk: "Найменша висота шва, що залишається закритою"}
    clause: 6.2.3(109)
    national: true
    reading: legible
    unit: mm
    valid: h_red_min > 0
    formula: 0.5 * h

  h_red_d:
    title: {en: Reduced depth used in design, uk: Розрахункова зменшена висота}
    clause: 6.2.3(109)
    reading: legible
    unit: mm
    valid: h_red_d > 0
    formula: max(h_red, h_red_min)

  h_closed:
    title: {en: "Depth that stays closed at the ultimate limit state, from the section analysis", uk: "Висота, що залишається закритою в граничному стані, з розрахунку перерізу"}
    clause: 6.2.3(109)
    reading: legible
    unit: mm
    valid: 0 <= h_closed <= h

  A_sw_s_joint:
    title: {en: Links needed beside the joint, uk: "Хомути, потрібні біля шва"}
    clause: 6.2.3(109)
    equation: 6.104
    unit: mm2/m
    formula: abs(V_Ed) / (h_red_d * f_ywd * cot_theta)

  l_segment:
    title: {en: Length of a segment, uk: Довжина сегмента}
    clause: 6.2.3(109)
    reading: legible
    unit: mm
    valid: l_segment > 0

  l_links:
    title: {en: Length on each side of the joint that needs those links, uk: "Довжина з кожного боку шва, на якій потрібні ці хомути"}
    clause: 6.2.3(109)
    reading: legible
    unit: mm
    formula: min(h_red_d * cot_theta, l_segment)

  opening:
    title: {en: Opening of the joint, uk: Розкриття шва}
    clause: 6.2.3(109)
    reading: legible
    check: h_red_d <= h_closed

  links:
    title: {en: Links beside the joint, uk: Хомути біля шва}
    clause: 6.2.3(109)
    equation: 6.104
    check: A_sw_s_joint <= A_sw / s

  warping_verified:
    title: {en: "The keys carry the torsion of the open joint, or the worst web is verified by Annex MM for about twice its torsional shear", uk: "Шпонки сприймають кручення в розкритому шві, або найбільш напружену стінку перевірено за додатком MM на приблизно подвоєний зсув від кручення"}
    clause: 6.3.2(106)
    reading: legible
    confirm: true
    applies: h - h_closed > t_flange and T_Ed != 0

  t_flange:
    title: {en: Thickness of the flange on the side where the joint opens, uk: Товщина полиці з боку розкриття шва}
    clause: 6.3.2(106)
    reading: legible
    unit: mm
    valid: t_flange > 0

  joint:
    title: {en: Joint without bonded prestress in the tension chord, uk: Шов без зчепленої напруженої арматури в розтягнутому поясі}
    clause: 6.2.3(109)
    reading: legible
    all: [opening, links, warping_verified]
