title: {en: Partially loaded areas, uk: Місцевий стиск}
uses: [concrete]
reading: unseen

rules:
  b_1:
    title: {en: Width of the loaded area, uk: Ширина площі навантаження}
    clause: 6.7(2)
    unit: mm
    valid: b_1 > 0

  d_1:
    title: {en: Length of the loaded area, uk: Довжина площі навантаження}
    clause: 6.7(2)
    unit: mm
    valid: d_1 > 0

  b_2:
    title: {en: "Width available for spreading, centred on the load and clear of other loads", uk: "Ширина, доступна для розподілу, симетрична до навантаження й вільна від інших навантажень"}
    clause: 6.7(3)
    unit: mm
    valid: b_2 >= b_1

  d_2:
    title: {en: "Length available for spreading, centred on the load and clear of other loads", uk: "Довжина, доступна для розподілу, симетрична до навантаження й вільна від інших навантажень"}
    clause: 6.7(3)
    unit: mm
    valid: d_2 >= d_1

  h_spread:
    title: {en: Depth available for spreading, uk: "Висота, доступна для розподілу"}
    clause: 6.7(3)
    unit: mm
    valid: h_spread >= 0

  spread:
    title: {en: Scale of the greatest similar area that fits, uk: "Масштаб найбільшої подібної площі, що вміщується"}
    clause: 6.7(3)
    formula: min(b_2 / b_1, d_2 / d_1, 1 + h_spread / max(b_1, d_1), 3)

  A_c0:
    title: {en: Loaded area, uk: Площа навантаження}
    clause: 6.7(2)
    unit: mm2
    valid: A_c0 > 0
    fallback: {from: [b_1, d_1], formula: b_1 * d_1}

  A_c1:
    title: {en: "Design distribution area, similar in shape to the loaded one", uk: "Розрахункова площа розподілу, подібна до площі навантаження"}
    clause: 6.7(2)
    unit: mm2
    fallback: {from: [b_2, d_2], formula: spread^2 * A_c0}
    valid: A_c1 >= A_c0

  f_cd_local:
    title: {en: Design strength under a local load, uk: Розрахункова міцність за місцевого стиску}
    clause: 6.7(2)
    unit: MPa
    valid: f_cd_local > 0
    formula: f_cd

  F_Rdu:
    title: {en: Resistance to a concentrated force, uk: Опір зосередженій силі}
    clause: 6.7(2)
    equation: 6.63
    unit: kN
    valid: F_Rdu > 0
    formula:
      - when: lightweight
        then: A_c0 * f_cd_local * min((A_c1 / A_c0)^(lightweight.rho_dry / 4400[kg/m3]), 3 * lightweight.rho_dry / 2200[kg/m3])
        clause: 11.6.5(1)
        equation: 11.6.63
      - otherwise: A_c0 * f_cd_local * min(sqrt(A_c1 / A_c0), 3)

  F_Ed:
    title: {en: "Concentrated force, spread evenly over the loaded area", uk: "Зосереджена сила, рівномірно розподілена по площі навантаження"}
    clause: 6.7(2)
    unit: kN

  crushing:
    title: {en: Local crushing, uk: Місцеве зминання}
    clause: 6.7(2)
    check: abs(F_Ed) <= F_Rdu

  splitting_reinforced:
    title: {en: Reinforcement carries the transverse tension under the load, uk: Поперечний розтяг під навантаженням сприймає арматура}
    clause: 6.7(4)
    confirm: true

  loaded_area:
    title: {en: Partially loaded area, uk: Ділянка місцевого стиску}
    clause: 6.7
    all: [crushing, splitting_reinforced]
