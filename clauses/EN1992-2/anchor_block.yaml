title: {en: Concrete behind the anchorages of tendons, uk: Бетон за анкерами напруженої арматури}
uses: [rebar, actions]
reading: restored

rules:
  a_plate:
    title: {en: Side a of the least rectangle around the anchor plate, uk: Сторона a найменшого прямокутника навколо анкерної плити}
    clause: J.104.2(102)
    unit: mm
    valid: a_plate > 0

  a_plate_prime:
    title: {en: Side a' of the least rectangle around the anchor plate, uk: Сторона a' найменшого прямокутника навколо анкерної плити}
    clause: J.104.2(102)
    unit: mm
    valid: a_plate_prime > 0

  c_prism:
    title: {en: Side c of the associate rectangle, uk: Сторона c відповідного прямокутника}
    clause: J.104.2(102)
    unit: mm
    valid: c_prism > 0

  c_prism_prime:
    title: {en: Side c' of the associate rectangle, uk: Сторона c' відповідного прямокутника}
    clause: J.104.2(102)
    unit: mm
    valid: c_prism_prime > 0

  f_ck_stressing:
    title:
      en: "Strength at tensioning: at age t_0 if that is given, else at t"
      uk: "Міцність під час натягу: у віці t_0, якщо його задано, інакше t"
    clause: J.104.2(102)
    unit: MPa
    valid: f_ck_stressing > 0
    formula:
      - when: given(age.t_0) or given(prestress.f_ck_transfer)
        then: prestress.f_ck_transfer
      - otherwise: age.f_ck_t

  bearing_stress:
    title: {en: Stress on the associate rectangle at tensioning, uk: Напруження на відповідному прямокутнику під час натягу}
    clause: J.104.2(102)
    equation: J.101
    check: prestress.P_max / (c_prism * c_prism_prime) <= 0.6 * f_ck_stressing

  aspect_ratio:
    title: {en: The associate rectangle resembles the anchor plate, uk: Відповідний прямокутник подібний до анкерної плити}
    clause: J.104.2(102)
    check: max(c_prism / a_plate, c_prism_prime / a_plate_prime) <= 1.25 * sqrt(c_prism * c_prism_prime / (a_plate * a_plate_prime))

  l_prism:
    title: {en: Length of the primary regularisation prism, uk: Довжина первинної призми вирівнювання напружень}
    clause: J.104.2(102)
    reading: legible
    unit: mm
    formula: 1.2 * max(c_prism, c_prism_prime)

  gamma_P_anchor:
    title: {en: "Partial factor on the force at an anchorage, at least 1.2", uk: "Коефіцієнт надійності для зусилля в анкері, не менше 1,2"}
    clause: J.104.2(103)
    formula: max(gamma_P_unfav_local, 1.2)

  A_s_bursting_req:
    title: {en: Reinforcement needed in each direction along the prism, uk: "Арматура, потрібна в кожному напрямку вздовж призми"}
    clause: J.104.2(103)
    equation: J.102
    unit: mm2
    formula: 0.15 * prestress.P_max / f_yd * gamma_P_anchor

  A_s_spalling_req:
    title: {en: Reinforcement needed in each direction at the loaded face, uk: "Арматура, потрібна в кожному напрямку біля навантаженої грані"}
    clause: J.104.2(103)
    unit: mm2
    formula: 0.03 * prestress.P_max / f_yd * gamma_P_anchor

  A_s_bursting:
    title: {en: "Reinforcement along the prism, in the weaker direction", uk: Арматура вздовж призми у слабшому напрямку}
    clause: J.104.2(103)
    reading: legible
    unit: mm2
    valid: A_s_bursting >= 0

  A_s_spalling:
    title: {en: "Reinforcement at the loaded face, in the weaker direction", uk: Арматура біля навантаженої грані у слабшому напрямку}
    clause: J.104.2(103)
    reading: legible
    unit: mm2
    valid: A_s_spalling >= 0

  bursting:
    title: {en: Bursting of the prism, uk: Розколювання призми}
    clause: J.104.2(103)
    equation: J.102
    check: A_s_bursting_req <= A_s_bursting

  spalling:
    title: {en: Spalling of the loaded face, uk: Відколювання навантаженої грані}
    clause: J.104.2(103)
    check: A_s_spalling_req <= A_s_spalling

  prisms_fit:
    title: {en: "The prisms stay inside the concrete, and rectangles in one section do not overlap", uk: "Призми не виходять за межі бетону, а прямокутники в одному перерізі не перекриваються"}
    clause: J.104.2(102)
    reading: legible
    confirm: true

  approval_met:
    title: {en: Edge distances and reinforcement meet the approval of the prestressing system, uk: Відстані до країв і армування відповідають технічному ухваленню системи напруження}
    clause: J.104.2(104)
    reading: legible
    confirm: true

  zone:
    title: {en: Anchorage zone of a post-tensioned member, uk: Зона анкерування елемента з натягом на бетон}
    clause: J.104.2(101)
    reading: legible
    all: [bearing_stress, aspect_ratio, bursting, spalling, prisms_fit, approval_met]
