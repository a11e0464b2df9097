topic: service
uses: [actions]
reading: unseen

rules:
  M_cycle_max:
    title:
      en: Greatest moment of a cycle, with the permanent actions (sagging positive)
      uk: Найбільший момент циклу разом із постійними впливами (додатний за розтягу низу)
    clause: 6.8.3(1)
    unit: kNm

  M_cycle_min:
    title: {en: Least moment of that cycle (sagging positive), uk: Найменший момент цього циклу (додатний за розтягу низу)}
    clause: 6.8.3(1)
    unit: kNm
    valid: M_cycle_min <= M_cycle_max

  range_bottom:
    title: {en: Stress range in the lowest bar of the cracked section, uk: Розмах напружень у нижньому стрижні перерізу з тріщиною}
    clause: 6.8.2(1)
    unit: MPa
    formula: abs(sigma_s_bottom(M_ser = M_cycle_max) - sigma_s_bottom(M_ser = M_cycle_min))

  range_top:
    title: {en: Stress range in the highest bar of the cracked section, uk: Розмах напружень у верхньому стрижні перерізу з тріщиною}
    clause: 6.8.2(1)
    unit: MPa
    formula: abs(sigma_s_top(M_ser = M_cycle_max) - sigma_s_top(M_ser = M_cycle_min))

  Delta_sigma_s_cycle:
    title:
      en: Greatest stress range in a bar, with the better bond of bars beside tendons
      uk: Найбільший розмах напружень у стрижні з урахуванням кращого зчеплення стрижнів порівняно з напружуваною арматурою
    clause: 6.8.2(1)
    unit: MPa
    formula:
      - when: geometry.has_tendons
        then: fatigue.eta(A_p = geometry.A_p_total) * max(range_bottom, range_top)
        clause: 6.8.2(2)
      - otherwise: max(range_bottom, range_top)

  sigma_s_cycle:
    title: {en: Greatest stress of either sign in a bar during the cycle, uk: Найбільше за модулем напруження в стрижні протягом циклу}
    clause: 6.8.2(1)
    unit: MPa
    formula: >-
      max(abs(sigma_s_bottom(M_ser = M_cycle_max)), abs(sigma_s_bottom(M_ser = M_cycle_min)),
      abs(sigma_s_top(M_ser = M_cycle_max)), abs(sigma_s_top(M_ser = M_cycle_min)))

  cycle:
    title:
      en: Fatigue of the bars and of both faces under a frequent cycle, by the simple limits
      uk: Утома стрижнів і обох граней за частого циклу за спрощеними межами
    clause: 6.8.2(1)
    all:
      - fatigue.steel_range(Delta_sigma_s = Delta_sigma_s_cycle)
      - fatigue.below_yield(sigma_s_fat = sigma_s_cycle)
      - >-
        fatigue.concrete_stress(sigma_c_max = sigma_c_top(M_ser = M_cycle_max),
        sigma_c_min = min(sigma_c_top(M_ser = M_cycle_min), sigma_c_top(M_ser = M_cycle_max)))
      - >-
        fatigue.concrete_stress(sigma_c_max = sigma_c_bottom(M_ser = M_cycle_min),
        sigma_c_min = min(sigma_c_bottom(M_ser = M_cycle_max), sigma_c_bottom(M_ser = M_cycle_min)))
