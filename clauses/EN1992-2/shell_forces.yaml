topic: shell
uses: [section]
# The expressions are lost in the text at hand, and are restored from the French text, NBN EN 1992-2:2005.
reading: restored

rules:
  n_Edx:
    title: {en: "Membrane force along x, tension positive", uk: "Мембранне зусилля вздовж x, розтяг додатний"}
    clause: LL(101)
    reading: legible
    unit: kN/m

  n_Edy:
    title: {en: "Membrane force along y, tension positive", uk: "Мембранне зусилля вздовж y, розтяг додатний"}
    clause: LL(101)
    reading: legible
    unit: kN/m

  n_Edxy:
    title: {en: Membrane shear force, uk: Мембранне зусилля зсуву}
    clause: LL(101)
    reading: legible
    unit: kN/m

  m_Edx:
    title: {en: "Moment that stresses the x direction, positive if it stretches the top layer", uk: "Момент у напрямку x, додатний, якщо розтягує верхній шар"}
    clause: LL(101)
    reading: legible
    unit: kNm/m

  m_Edy:
    title: {en: "Moment that stresses the y direction, positive if it stretches the top layer", uk: "Момент у напрямку y, додатний, якщо розтягує верхній шар"}
    clause: LL(101)
    reading: legible
    unit: kNm/m

  m_Edxy:
    title:
      en: Twisting moment, positive if it adds to a positive n_Edxy in the bottom layer
      uk: Крутний момент, додатний, якщо він збільшує додатне n_Edxy у нижньому шарі
    clause: LL(101)
    reading: legible
    unit: kNm/m

  v_Edx:
    title: {en: Transverse shear force on the x face, uk: Поперечна сила на грані x}
    clause: LL(101)
    reading: legible
    unit: kN/m

  v_Edy:
    title: {en: Transverse shear force on the y face, uk: Поперечна сила на грані y}
    clause: LL(101)
    reading: legible
    unit: kN/m

  y_s:
    title: {en: Distance from the mid-plane to the top reinforcement, uk: Відстань від серединної площини до верхньої арматури}
    clause: LL(113)
    equation: LL.134
    unit: mm
    valid: [y_s > 0, y_s < h / 2]

  y_i:
    title: {en: Distance from the mid-plane to the bottom reinforcement, uk: Відстань від серединної площини до нижньої арматури}
    clause: LL(113)
    equation: LL.135
    unit: mm
    valid: [y_i > 0, y_i < h / 2]

  y_ns:
    title: {en: Distance to the top layer for normal forces, uk: Відстань до верхнього шару для нормальних зусиль}
    clause: LL(113)
    equation: LL.128
    unit: mm
    valid: y_ns > 0
    default: y_s

  y_ni:
    title: {en: Distance to the bottom layer for normal forces, uk: Відстань до нижнього шару для нормальних зусиль}
    clause: LL(113)
    equation: LL.129
    unit: mm
    valid: y_ni > 0
    default: y_i

  y_ts:
    title: {en: Distance to the top layer for shear forces, uk: Відстань до верхнього шару для зусиль зсуву}
    clause: LL(113)
    equation: LL.130
    unit: mm
    valid: y_ts > 0
    default: y_s

  y_ti:
    title: {en: Distance to the bottom layer for shear forces, uk: Відстань до нижнього шару для зусиль зсуву}
    clause: LL(113)
    equation: LL.131
    unit: mm
    valid: y_ti > 0
    default: y_i

  y_xs:
    title: {en: Distance to the top bars along x, uk: Відстань до верхніх стрижнів уздовж x}
    clause: LL(108)
    unit: mm
    valid: y_xs > 0
    default: y_ns

  y_xi:
    title: {en: Distance to the bottom bars along x, uk: Відстань до нижніх стрижнів уздовж x}
    clause: LL(108)
    unit: mm
    valid: y_xi > 0
    default: y_ni

  y_ys:
    title: {en: Distance to the top bars along y, uk: Відстань до верхніх стрижнів уздовж y}
    clause: LL(108)
    unit: mm
    valid: y_ys > 0
    default: y_ns

  y_yi:
    title: {en: Distance to the bottom bars along y, uk: Відстань до нижніх стрижнів уздовж y}
    clause: LL(108)
    unit: mm
    valid: y_yi > 0
    default: y_ni

  z_x:
    title: {en: Lever arm along x, uk: Плече в напрямку x}
    clause: LL(113)
    equation: LL.132
    unit: mm
    formula: y_xs + y_xi

  z_y:
    title: {en: Lever arm along y, uk: Плече в напрямку y}
    clause: LL(113)
    equation: LL.132
    unit: mm
    formula: y_ys + y_yi

  z_t:
    title: {en: Lever arm for twisting, uk: Плече для крутного моменту}
    clause: LL(113)
    equation: LL.133
    unit: mm
    formula: y_ts + y_ti

  z_c:
    title: {en: Lever arm of the inner layer, uk: Плече внутрішнього шару}
    clause: LL(113)
    equation: LL.136
    unit: mm
    valid: z_c > 0
    formula: y_s + y_i

  v_Edo:
    title: {en: Principal transverse shear, uk: Головна поперечна сила}
    clause: LL(109)
    equation: LL.121
    unit: kN/m
    formula: sqrt(v_Edx^2 + v_Edy^2)

  phi_o:
    title: {en: Angle of the principal shear to x, uk: Кут нахилу головної поперечної сили до осі x}
    clause: LL(109)
    equation: LL.122
    unit: deg
    formula:
      - when: v_Edo == 0
        then: 0
      - otherwise: atan2(v_Edy, v_Edx)

  shear_reinforced:
    title: {en: Links carry the transverse shear, uk: Поперечну силу сприймають хомути}
    clause: LL(111)
    reading: legible
    type: boolean

  n_Edo:
    title: {en: Longitudinal force of the truss in the inner layer, uk: Поздовжнє зусилля ферми у внутрішньому шарі}
    clause: LL(111)
    unit: kN/m
    formula:
      - when: shear_reinforced
        then: v_Edo * shear.cot_theta
      - otherwise: 0

  n_Edxc:
    title: {en: Part of the truss force along x, uk: Складова зусилля ферми вздовж x}
    clause: LL(111)
    equation: LL.126
    unit: kN/m
    formula: n_Edo * cos(phi_o)^2

  n_Edyc:
    title: {en: Part of the truss force along y, uk: Складова зусилля ферми вздовж y}
    clause: LL(111)
    equation: LL.124
    unit: kN/m
    formula: n_Edo * sin(phi_o)^2

  n_Edxyc:
    title: {en: Part of the truss force in membrane shear, uk: Складова зусилля ферми в мембранному зсуві}
    clause: LL(111)
    equation: [LL.125, LL.127]
    unit: kN/m
    formula: n_Edo * sin(phi_o) * cos(phi_o)

  n_Edxs:
    title: {en: "Force along x in the top layer, tension positive", uk: "Зусилля вздовж x у верхньому шарі, розтяг додатний"}
    clause: LL(114)
    equation: [LL.113, LL.137, LL.143]
    unit: kN/m
    formula: (n_Edx * y_xi + m_Edx) / z_x + n_Edxc / 2

  n_Edxi:
    title: {en: "Force along x in the bottom layer, tension positive", uk: "Зусилля вздовж x у нижньому шарі, розтяг додатний"}
    clause: LL(114)
    equation: [LL.114, LL.138, LL.144]
    unit: kN/m
    formula: (n_Edx * y_xs - m_Edx) / z_x + n_Edxc / 2

  n_Edys:
    title: {en: "Force along y in the top layer, tension positive", uk: "Зусилля вздовж y у верхньому шарі, розтяг додатний"}
    clause: LL(114)
    equation: [LL.115, LL.139, LL.145]
    unit: kN/m
    formula: (n_Edy * y_yi + m_Edy) / z_y + n_Edyc / 2

  n_Edyi:
    title: {en: "Force along y in the bottom layer, tension positive", uk: "Зусилля вздовж y у нижньому шарі, розтяг додатний"}
    clause: LL(114)
    equation: [LL.116, LL.140, LL.146]
    unit: kN/m
    formula: (n_Edy * y_ys - m_Edy) / z_y + n_Edyc / 2

  n_Edxys:
    title: {en: Shear force in the top layer, uk: Зусилля зсуву у верхньому шарі}
    clause: LL(114)
    equation: [LL.117, LL.119, LL.141, LL.147]
    unit: kN/m
    formula: (n_Edxy * y_ti - m_Edxy) / z_t + n_Edxyc / 2

  n_Edxyi:
    title: {en: Shear force in the bottom layer, uk: Зусилля зсуву в нижньому шарі}
    clause: LL(114)
    equation: [LL.118, LL.120, LL.142, LL.148]
    unit: kN/m
    formula: (n_Edxy * y_ts + m_Edxy) / z_t + n_Edxyc / 2
