title: {en: Capacity design and the seismic combination, uk: Проєктування за несучою здатністю та сейсмічне сполучення}
uses: [behaviour, actions]
reading: legible

replaces:
  actions.situation:
    default: seismic

  actions.N_Ed:
    assumption: {en: No axial force acts, uk: Поздовжня сила відсутня}

  actions.V_Ed:
    fallback:
      from: rigid_deck.K_pier
      formula:
        - when: capacity.V_G < 0
          then: capacity.V_G - rigid_deck.F_pier
        - otherwise: capacity.V_G + rigid_deck.F_pier

  actions.M_Ed:
    fallback:
      from: rigid_deck.K_pier
      formula:
        - when: capacity.M_G < 0
          then: capacity.M_G - rigid_deck.F_pier * behaviour.L_s
        - otherwise: capacity.M_G + rigid_deck.F_pier * behaviour.L_s

rules:
  G_k:
    title: {en: Effect of the permanent actions, uk: Ефект постійних дій}
    clause: 5.5(1)P
    unit: any

  P_k:
    title: {en: Effect of the prestress after all losses, uk: Ефект попереднього напруження після всіх втрат}
    clause: 5.5(1)P
    unit: any

  A_Ed:
    title: {en: "Effect of the design seismic action, with the sign considered", uk: Ефект розрахункової сейсмічної дії з розглядуваним знаком}
    clause: 5.5(1)P
    unit: any

  Q_1k:
    title: {en: Effect of the characteristic traffic load, uk: Ефект характеристичного рухомого навантаження}
    clause: 5.5(1)P
    unit: any

  Q_2:
    title: {en: "Effect of long-lasting actions, with imposed deformations if elastomeric bearings resist the earthquake", uk: "Ефект тривалих дій, разом із вимушеними деформаціями, якщо землетрус сприймають еластомерні опорні частини"}
    clause: 5.5(1)P
    unit: any

  E_d:
    title: {en: Design effect in the seismic design situation, uk: Розрахунковий ефект у сейсмічній розрахунковій ситуації}
    clause: 5.5(1)P
    equation: 5.4
    unit: any
    formula:
      - when: seismic_model.psi_2_1 == 0
        then: G_k + P_k + A_Ed + Q_2
      - otherwise: G_k + P_k + A_Ed + seismic_model.psi_2_1 * Q_1k + Q_2

  V_G:
    title: {en: Part of V_Ed that comes from the non-seismic actions, uk: Частина V_Ed від несейсмічних дій}
    clause: 5.5(1)P
    unit: kN
    default: 0
    assumption: {en: The non-seismic actions cause no shear in the pier, uk: Несейсмічні дії не спричиняють поперечної сили в опорі}

  M_G:
    title: {en: Part of M_Ed that comes from the non-seismic actions, uk: Частина M_Ed від несейсмічних дій}
    clause: 5.5(1)P
    unit: kNm
    default: 0
    assumption: {en: The non-seismic actions cause no moment in the pier, uk: Несейсмічні дії не спричиняють моменту в опорі}

  V_q:
    title: {en: Shear with its seismic part multiplied by q, uk: "Поперечна сила із сейсмічною частиною, помноженою на q"}
    clause: 5.3(2)
    unit: kN
    formula: abs(V_G + q * (V_Ed - V_G))
    valid: V_q >= 0

  M_q:
    title: {en: Moment with its seismic part multiplied by q, uk: "Момент із сейсмічною частиною, помноженою на q"}
    clause: 5.3(2)
    unit: kNm
    formula: abs(M_G + q * (M_Ed - M_G))
    valid: M_q >= 0

  d_Ed_ends:
    title: {en: Relative transverse displacement of the member's ends, uk: Відносне поперечне переміщення кінців елемента}
    clause: 5.4(1)
    unit: mm
    default: displacement.d_Ed

  Delta_M:
    title: {en: Second-order moment at the plastic hinge, uk: Момент другого порядку в пластичному шарнірі}
    clause: 5.4(1)
    equation: 5.3
    national: true
    reading: restored
    unit: kNm
    formula: (1 + q) / 2 * abs(d_Ed_ends) * max(N_Ed, 0)
    valid: Delta_M >= 0

  M_Ed_total:
    title: {en: Design moment with second-order effects, uk: Розрахунковий момент з урахуванням ефектів другого порядку}
    clause: 5.6.3.1(1)P
    unit: kNm
    formula: abs(M_Ed) + Delta_M
    valid: M_Ed_total >= 0

  M_Rd:
    title: {en: Design bending resistance of the hinge section under its axial force, uk: Розрахункова несуча здатність перерізу шарніра на згин за його поздовжньої сили}
    clause: 5.3(3)P
    unit: kNm
    fallback:
      - from: [section.bars, rigid_deck.K_pier]
        formula: bending.M_Rd(bending.sense = bending.sense_Ed)
      - {from: section.bars, formula: bending.M_Rd}
    valid: M_Rd > 0

  M_Rd_persistent:
    title: {en: Bending resistance with the partial factors of the persistent situation, uk: Несуча здатність на згин із частковими коефіцієнтами усталеної ситуації}
    clause: 5.3(3)P
    unit: kNm
    formula:
      # A given M_Rd holds unless the bars are known and the partial factors differ.
      - when: >-
          not given(section.bars) or (concrete.gamma_c == concrete.gamma_c(situation = "persistent")
          and rebar.gamma_s == rebar.gamma_s(situation = "persistent"))
        then: M_Rd
      - otherwise: M_Rd(situation = "persistent")
    valid: M_Rd_persistent > 0

  gamma_o:
    title: {en: Overstrength factor, uk: Коефіцієнт надміцності}
    clause: 5.3(4)
    national: true
    formula:
      - when: concrete_pier or pier_type in ("abutment", "locked-in")
        then: 1.35
      - otherwise: 1.25
    valid: gamma_o >= 1

  confined:
    title: {en: The hinge has special confining reinforcement, uk: Шарнір має спеціальну арматуру обтиснення}
    clause: 5.3(4)
    type: boolean
    default: true

  gamma_o_section:
    title: {en: Overstrength factor with the gain from confinement, uk: Коефіцієнт надміцності з урахуванням обтиснення}
    clause: 5.3(4)
    reading: restored
    formula:
      - when: concrete_pier and confined and eta_k > 0.1
        then: gamma_o * (1 + 2 * (eta_k - 0.1)^2)
      - otherwise: gamma_o

  M_o:
    title: {en: Overstrength moment, uk: Момент надміцності}
    clause: 5.3(3)P
    equation: 5.1
    unit: kNm
    formula: gamma_o_section * M_Rd_persistent
    valid: M_o > 0

  V_C_o:
    title: {en: Capacity design shear before the limit of elastic response, uk: Поперечна сила за несучою здатністю без обмеження пружною реакцією}
    clause: 5.3(1)P
    unit: kN
    note: {en: For a hinge at L_s from the point of zero moment. Give the value for other mechanisms, uk: Для шарніра на відстані L_s від точки нульового моменту. Для інших механізмів задайте значення}
    formula: M_o / L_s
    valid: V_C_o > 0

  V_C:
    title: {en: Capacity design shear, uk: Поперечна сила за несучою здатністю}
    clause: 5.3(2)
    unit: kN
    formula: min(V_C_o, V_q)
    valid: V_C >= 0

  x_C:
    title: {en: Distance from the hinge to the section where the resistance drops, uk: "Відстань від шарніра до перерізу, де несуча здатність зменшується"}
    clause: 5.3(5)P
    unit: m
    valid: 0 <= x_C <= L_s

  M_C:
    title: {en: Capacity design moment at that section, uk: Момент за несучою здатністю в цьому перерізі}
    clause: 5.3(5)P
    unit: kNm
    formula: min(M_o * (1 - x_C / L_s), M_Rd)
    valid: M_C >= 0

  gamma_of:
    title: {en: Factor on friction for ageing, uk: Коефіцієнт збільшення тертя внаслідок старіння}
    clause: 5.3(7)P
    formula: 1.30
    valid: gamma_of > 0

  R_df:
    title: {en: Largest design friction force of a sliding bearing, uk: Найбільша розрахункова сила тертя ковзної опорної частини}
    clause: 5.3(7)P
    unit: kN
    valid: R_df >= 0

  V_C_sliding:
    title: {en: Capacity design force of a sliding bearing, uk: Сила за несучою здатністю від ковзної опорної частини}
    clause: 5.3(7)P
    unit: kN
    formula: gamma_of * R_df

  K_elastomer:
    title: {en: Shear stiffness of the elastomeric bearings, uk: Зсувна жорсткість еластомерних опорних частин}
    clause: 5.3(8)P
    unit: kN/m
    valid: K_elastomer > 0

  V_C_elastomer:
    title: {en: Capacity design force of elastomeric bearings, uk: Сила за несучою здатністю від еластомерних опорних частин}
    clause: 5.3(8)P
    unit: kN
    formula: 1.3 * K_elastomer * displacement.d_Ed

  V_foundation:
    title: {en: Design shear on the foundation, uk: Розрахункова поперечна сила на фундамент}
    clause: 5.8.2(1)P
    unit: kN
    table:
      by: [ductility]
      rows: {ductile: V_C, limited-ductile: V_q}

  M_foundation:
    title: {en: "Design moment on the foundation, at the foot of the pier", uk: Розрахунковий момент на фундамент біля основи опори}
    clause: 5.8.2(1)P
    unit: kNm
    table:
      by: [ductility]
      rows:
        ductile: min(M_o, M_q + Delta_M)
        limited-ductile: M_q + Delta_M

  yielded_width:
    title: {en: Distance from the edge of the top slab over which its bars yield in transverse bending, uk: "Відстань від краю верхньої плити, на якій її арматура тече за поперечного згину"}
    clause: 5.6.3.6(2)
    unit: m
    valid: yielded_width >= 0

  overhang:
    title: {en: Distance from the edge of the top slab to the nearest web, uk: Відстань від краю верхньої плити до найближчої стінки}
    clause: 5.6.3.6(2)
    unit: m
    valid: overhang >= 0

  deck_elastic:
    title: {en: The deck does not yield significantly, uk: У прогоновій будові немає значної текучості}
    clause: 5.6.3.6(2)
    check: yielded_width < min(0.1 * seismic_model.B, overhang)
