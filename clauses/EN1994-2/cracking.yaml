title: {en: Cracking of the slab, uk: Тріщиноутворення у плиті}
uses: [girder]
reading: legible

rules:
  w_k:
    title: {en: Crack width that is not to be exceeded, uk: "Ширина розкриття тріщин, яку не можна перевищувати"}
    clause: 7.4.1(4)
    unit: mm
    national: true
    formula: crack.w_max
    valid: w_k > 0

  Delta_T_hydration:
    title:
      en: Amount by which hardening concrete is taken to be cooler than the steel
      uk: Різниця, на яку бетон під час твердіння вважають холоднішим за сталь
    clause: 7.4.1(6)
    unit: K
    national: true
    formula: 20
    valid: Delta_T_hydration >= 0

  f_ct_28:
    title:
      en: Tensile strength to give as f_ct_eff if cracking may come after 28 days
      uk: Міцність на розтяг, яку задають як f_ct_eff, якщо тріщини можливі після 28 діб
    clause: 7.4.2(1)
    unit: MPa
    formula: max(concrete.f_ctm, 3[MPa])

  k:
    title: {en: Factor for self-equilibrating stresses, uk: Коефіцієнт самоврівноважених напружень}
    clause: 7.4.2(1)
    formula: 0.8
    valid: k > 0

  k_s:
    title:
      en: Factor for first cracking and local slip
      uk: Коефіцієнт початкового тріщиноутворення та місцевого проковзування
    clause: 7.4.2(1)
    formula: 0.9
    valid: k_s > 0

  z_0:
    title:
      en: Distance between the centroids of the slab and of the uncracked short-term section
      uk: Відстань між центрами ваги плити й перерізу без тріщин за короткочасної дії
    clause: 7.4.2(1)
    unit: mm
    formula: z_1_short - h_c / 2
    valid: z_0 > 0

  k_c:
    title:
      en: Factor for the distribution of stress before cracking
      uk: Коефіцієнт розподілу напружень перед утворенням тріщин
    clause: 7.4.2(1)
    equation: 7.2
    reading: restored
    formula: min(1 / (1 + h_c / (2 * z_0)) + 0.3, 1)
    valid: k_c > 0

  A_ct:
    title: {en: Area of the concrete in tension, uk: Площа розтягнутого бетону}
    clause: 7.4.2(1)
    unit: mm2
    default: A_c
    valid: A_ct > 0

  phi_s:
    title: {en: Diameter of the longitudinal bars of the slab, uk: Діаметр поздовжніх стрижнів плити}
    clause: 7.4.2(2)
    alias: rebar.phi

  f_ct_0:
    title: {en: Reference tensile strength, uk: Базова міцність на розтяг}
    clause: 7.4.2(2)
    unit: MPa
    formula: 2.9
    valid: f_ct_0 > 0

  phi_table:
    title: {en: Diameter with which Table 7.1 is entered, uk: "Діаметр, з яким входять у таблицю 7.1"}
    clause: 7.4.2(2)
    unit: mm
    formula: phi_s * f_ct_0 / crack.f_ct_eff
    valid: phi_table > 0

  sigma_s_diameter:
    title:
      en: Stress that Table 7.1 allows for that diameter; 0 beyond the table
      uk: Напруження, яке таблиця 7.1 допускає для цього діаметра; 0 поза таблицею
    clause: 7.4.2(1)
    unit: MPa
    from_table: 7.1
    formula:
      - when: w_k >= 0.4[mm] and phi_table > 40[mm]
        then: 0
      - when: w_k >= 0.4[mm]
        then:
          table:
            by: {key: phi_table, unit: mm, between: linear, below: hold}
            rows: {6: 450, 8: 400, 10: 360, 12: 320, 16: 280, 20: 240, 32: 200, 40: 160}
      - when: w_k >= 0.3[mm] and phi_table > 32[mm]
        then: 0
      - when: w_k >= 0.3[mm]
        then:
          table:
            by: {key: phi_table, unit: mm, between: linear, below: hold}
            rows: {5: 450, 6: 400, 8: 360, 10: 320, 12: 280, 16: 240, 25: 200, 32: 160}
      - when: w_k >= 0.2[mm] and phi_table > 25[mm]
        then: 0
      - when: w_k >= 0.2[mm]
        then:
          table:
            by: {key: phi_table, unit: mm, between: linear, below: hold}
            rows: {4: 400, 5: 360, 6: 320, 8: 280, 12: 240, 16: 200, 25: 160}
      - refuse: {en: The table starts at a crack width of 0.2 mm, uk: "Таблиця починається з ширини тріщин 0,2 мм"}

  sigma_s_max:
    title:
      en: Stress allowed in the bars just after cracking, at most f_sk
      uk: Допустиме напруження у стрижнях одразу після утворення тріщин, не більше за f_sk
    clause: 7.4.2(1)
    unit: MPa
    fallback: {from: phi_s, formula: "min(sigma_s_diameter, rebar.f_sk)"}
    valid:
      - sigma_s_max > 0
      - sigma_s_max <= rebar.f_sk

  A_s_min:
    title: {en: Minimum longitudinal reinforcement of the slab, uk: Мінімальне поздовжнє армування плити}
    clause: 7.4.2(1)
    unit: mm2
    equation: 7.1
    formula: k_s * k_c * k * crack.f_ct_eff * A_ct / sigma_s_max

  minimum:
    title: {en: The slab has the minimum reinforcement, uk: Плита має мінімальне армування}
    clause: 7.4.2(1)
    check: A_s >= A_s_min

  A_s_top:
    title: {en: Bars in the half of the slab that is stretched more, uk: Стрижні в більш розтягнутій половині плити}
    clause: 7.4.2(3)
    unit: mm2
    valid:
      - A_s_top >= 0
      - A_s_top <= A_s

  placed:
    title: {en: Half of the minimum lies in that half, uk: Половина мінімального армування розташована в цій половині}
    clause: 7.4.2(3)
    check: A_s_top >= A_s_min / 2

  M_crack:
    title:
      en: Moment on the composite section in the combination for crack width, sagging positive
      uk: Момент в об'єднаному перерізі за сполучення для ширини тріщин; додатний розтягує низ
    clause: 7.4.3(2)
    unit: kNm
    valid:
      - require: M_crack <= 0
        clause: 7.4.3(3)

  sigma_s_0:
    title:
      en: Stress in the top bars, with the concrete neglected
      uk: Напруження у верхніх стрижнях без урахування бетону
    clause: 7.4.3(3)
    unit: MPa
    fallback: {from: M_crack, formula: abs(M_crack) * (z_2 - a_s_top) / I_2}
    valid: sigma_s_0 >= 0

  rho_s:
    title: {en: Reinforcement ratio of the slab, uk: Коефіцієнт армування плити}
    clause: 7.4.3(3)
    formula: A_s / A_ct
    valid: rho_s > 0

  alpha_st:
    title:
      en: Stiffness of the cracked section relative to the steel section
      uk: Жорсткість перерізу з тріщинами відносно сталевого перерізу
    clause: 7.4.3(3)
    equation: 7.6
    reading: restored
    formula: A_2 * I_2 / (A_a * I_a)
    valid: alpha_st >= 1

  k_ts:
    title: {en: Factor for tension stiffening, uk: Коефіцієнт роботи бетону між тріщинами}
    clause: 7.4.3(3)
    formula: 0.4
    valid: k_ts >= 0

  Delta_sigma_s:
    title:
      en: Rise of the stress in the bars through tension stiffening
      uk: Приріст напруження у стрижнях від роботи бетону між тріщинами
    clause: 7.4.3(3)
    unit: MPa
    equation: 7.5
    reading: restored
    formula: k_ts * concrete.f_ctm / (alpha_st * rho_s)
    valid: Delta_sigma_s >= 0

  sigma_s:
    title: {en: Stress in the bars from direct loading, uk: Напруження у стрижнях від безпосереднього навантаження}
    clause: 7.4.3(3)
    unit: MPa
    equation: 7.4
    reading: restored
    formula: sigma_s_0 + Delta_sigma_s
    valid: sigma_s >= 0

  phi_star:
    title:
      en: Greatest bar diameter of Table 7.1 for the stress sigma_s
      uk: Найбільший діаметр стрижнів за таблицею 7.1 для напруження sigma_s
    clause: 7.4.2(2)
    unit: mm
    from_table: 7.1
    latex: \phi^*
    formula:
      - when: w_k >= 0.4[mm]
        then:
          table:
            by: {key: sigma_s, unit: MPa, between: linear, below: hold}
            rows: {160: 40, 200: 32, 240: 20, 280: 16, 320: 12, 360: 10, 400: 8, 450: 6}
      - when: w_k >= 0.3[mm]
        then:
          table:
            by: {key: sigma_s, unit: MPa, between: linear, below: hold}
            rows: {160: 32, 200: 25, 240: 16, 280: 12, 320: 10, 360: 8, 400: 6, 450: 5}
      - when: w_k >= 0.2[mm]
        then:
          table:
            by: {key: sigma_s, unit: MPa, between: linear, below: hold}
            rows: {160: 25, 200: 16, 240: 12, 280: 8, 320: 6, 360: 5, 400: 4}
      - refuse: {en: The table starts at a crack width of 0.2 mm, uk: "Таблиця починається з ширини тріщин 0,2 мм"}
    valid: phi_star > 0

  phi_max:
    title: {en: Greatest diameter of the minimum reinforcement, uk: Найбільший діаметр стрижнів мінімального армування}
    clause: 7.4.2(2)
    unit: mm
    equation: 7.3
    formula: phi_star(sigma_s = sigma_s_max) * crack.f_ct_eff / f_ct_0
    valid: phi_max > 0

  s_max:
    title: {en: Greatest bar spacing for the stress sigma_s, uk: Найбільший крок стрижнів для напруження sigma_s}
    clause: 7.4.3(1)
    unit: mm
    from_table: 7.2
    formula:
      - when: w_k >= 0.4[mm]
        then:
          table:
            by: {key: sigma_s, unit: MPa, between: linear, below: hold}
            rows: {160: 300, 200: 300, 240: 250, 280: 200, 320: 150, 360: 100}
      - when: w_k >= 0.3[mm]
        then:
          table:
            by: {key: sigma_s, unit: MPa, between: linear, below: hold}
            rows: {160: 300, 200: 250, 240: 200, 280: 150, 320: 100, 360: 50}
      - when: w_k >= 0.2[mm]
        then:
          table:
            by: {key: sigma_s, unit: MPa, between: linear, below: hold}
            rows: {160: 200, 200: 150, 240: 100, 280: 50}
      - refuse: {en: The table starts at a crack width of 0.2 mm, uk: "Таблиця починається з ширини тріщин 0,2 мм"}
    valid: s_max > 0

  sigma_s_spacing:
    title:
      en: Stress that Table 7.2 allows for the bar spacing; 0 beyond the table
      uk: Напруження, яке таблиця 7.2 допускає для кроку стрижнів; 0 поза таблицею
    clause: 7.4.3(1)
    unit: MPa
    from_table: 7.2
    formula:
      - when: w_k >= 0.4[mm] and rebar.bar_spacing > 300[mm]
        then: 0
      - when: w_k >= 0.4[mm]
        then:
          table:
            by: {key: rebar.bar_spacing, unit: mm, between: linear, below: hold}
            rows: {100: 360, 150: 320, 200: 280, 250: 240, 300: 200}
      - when: w_k >= 0.3[mm] and rebar.bar_spacing > 300[mm]
        then: 0
      - when: w_k >= 0.3[mm]
        then:
          table:
            by: {key: rebar.bar_spacing, unit: mm, between: linear, below: hold}
            rows: {50: 360, 100: 320, 150: 280, 200: 240, 250: 200, 300: 160}
      - when: w_k >= 0.2[mm] and rebar.bar_spacing > 200[mm]
        then: 0
      - when: w_k >= 0.2[mm]
        then:
          table:
            by: {key: rebar.bar_spacing, unit: mm, between: linear, below: hold}
            rows: {50: 280, 100: 240, 150: 200, 200: 160}
      - refuse: {en: The table starts at a crack width of 0.2 mm, uk: "Таблиця починається з ширини тріщин 0,2 мм"}

  sigma_s_allowed:
    title:
      en: Stress allowed by the diameter or the spacing of the bars
      uk: Напруження, допустиме за діаметром або кроком стрижнів
    clause: 7.4.3(1)
    unit: MPa
    formula:
      - when: given(rebar.bar_spacing)
        then: max(sigma_s_diameter(phi_table = phi_s), sigma_s_spacing)
      - otherwise: sigma_s_diameter(phi_table = phi_s)

  direct_loading:
    title: {en: Cracks from direct loading are controlled, uk: Тріщини від безпосереднього навантаження обмежено}
    clause: 7.4.3(1)
    check: sigma_s <= sigma_s_allowed

  rho_s_eff:
    title:
      en: Reinforcement ratio of the effective tension area at the face considered
      uk: Коефіцієнт армування ефективної розтягнутої зони біля розглядуваної грані
    clause: 7.4.1(2)
    default: rho_s
    assumption:
      en: The face considered has at least half of the bars of the slab
      uk: Біля розглядуваної грані розташовано щонайменше половину стрижнів плити
    valid: rho_s_eff > 0

  w_slab:
    # Not crack.w_k: in this standard the symbol w_k is the limit, and a case must be able to give it.
    title: {en: Crack spacing times the mean strain difference, uk: Добуток відстані між тріщинами та різниці середніх деформацій}
    clause: 7.4.1(2)
    unit: mm
    formula: crack.s_r_max * crack.eps_sm_cm

  w_k_calculated:
    title:
      en: Crack width by EN 1992, with the slab in uniform tension
      uk: Ширина розкриття тріщин за EN 1992 для рівномірно розтягнутої плити
    clause: 7.4.1(2)
    unit: mm
    formula: w_slab(section.sigma_s = sigma_s, section.h = h_c, crack.rho_p_eff = rho_s_eff, crack.wholly_in_tension = true)
    valid: w_k_calculated >= 0

  calculated_width:
    title: {en: The calculated crack width is within its limit, uk: Обчислена ширина розкриття тріщин не перевищує граничної}
    clause: 7.4.1(2)
    check: w_k_calculated <= w_k

  check:
    title: {en: Crack control in a slab without tendons, uk: Обмеження тріщин у плиті без напружуваної арматури}
    clause: 7.4.1(3)
    all: [minimum, placed, direct_loading]
    valid:
      - require: not actions.prestressed
        clause: 7.4.3(4)
