title: {en: Bearing pads, uk: Опорні подушки}
reading: legible
rules:
  F: {title: {en: Force, uk: Сила}, clause: 1(1), unit: kN, valid: F >= 0}
  loads: {title: {en: Loads, uk: Навантаження}, clause: 1(1), list: [F]}
  a: {title: {en: Side of the pad, uk: Сторона подушки}, clause: 1(1), unit: mm, valid: a > 0}
  bed: {title: {en: Bedding, uk: Підливка}, clause: 1(2), choices: [dry, mortar], default: mortar}
  k:
    title: {en: Size factor, uk: Масштабний коефіцієнт}
    clause: 1(2)
    table:
      by: {key: a, unit: mm, between: linear, above: hold}
      rows: {100: 1.0, 500: 0.8}
  F_Rd:
    title: {en: Resistance, uk: Несуча здатність}
    clause: 1(2)
    unit: kN
    formula:
      - when: bed == "dry"
        then: 0.4 * k * a^2 * concrete.f_cd
      - otherwise: k * a^2 * concrete.f_cd
  pressure:
    title: {en: Pressure under the pad, uk: Тиск під подушкою}
    clause: 1(3)
    check: sum(load.F for load in loads) <= F_Rd
