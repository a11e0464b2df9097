uses: [concrete, rebar]
reading: legible

rules:
  edge_b:
    title: {en: "Distance from the loaded area to the free edge, along b_1", uk: Відстань від площі навантаження до вільного краю вздовж b_1}
    clause: J.104.1(102)
    unit: mm
    valid: edge_b >= 0

  edge_d:
    title: {en: "Distance from the loaded area to the free edge, along d_1", uk: Відстань від площі навантаження до вільного краю вздовж d_1}
    clause: J.104.1(102)
    unit: mm
    valid: edge_d >= 0

  edge_distance:
    title: {en: Distance of a bearing from the free edges, uk: Відстань від опорної частини до вільних країв}
    clause: J.104.1(102)
    check: edge_b >= max(b_1 / 6, 50[mm]) and edge_d >= max(d_1 / 6, 50[mm])

  A_r_req:
    title: {en: Reinforcement needed against edge sliding, uk: "Арматура, потрібна проти сколювання краю"}
    clause: J.104.1(105)
    unit: mm2
    formula: F_Rdu / (2 * f_yd)

  A_r:
    title: {en: "Anchored reinforcement parallel to the loaded face, within the depth h_r", uk: "Заанкерена арматура, паралельна навантаженій грані, у межах висоти h_r"}
    clause: J.104.1(105)
    unit: mm2
    valid: A_r >= 0

  h_r:
    title: {en: Depth at which the 30 degree sliding plane along b_1 meets the side face, uk: "Глибина, на якій площина ковзання під 30 градусів уздовж b_1 виходить на бічну грань"}
    clause: J.104.1(104)
    unit: mm
    formula: (edge_b + b_1) / tan(30[deg])

  edge_sliding:
    title: {en: Edge sliding, uk: Сколювання краю}
    clause: J.104.1(105)
    check: A_r_req <= A_r

  bearing_zone:
    title: {en: Bearing zone of a bridge, uk: Опорна зона моста}
    clause: J.104.1(101)
    all: [loaded_area, edge_distance, edge_sliding]

replaces:
  f_cd_local:
    clause: J.104.1(103)
    reading: restored
    formula:
      - when: f_ck >= 55[MPa]
        then: 0.46 * (f_ck / [MPa])^(2/3) / (1 + 0.1 * f_ck / [MPa]) * f_cd
      - otherwise: f_cd

cites:
  F_Rdu:
    clause: J.104.1(103)
    equation: 6.63
    reading: unseen
