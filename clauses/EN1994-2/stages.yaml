# Each stage acts on its own section, and the stresses add. Compression is positive, but for sigma_bars.
topic: girder
title: {en: Girder section, uk: Переріз балки}
uses: [steel, modular, width]
reading: legible

rules:
  stages:
    title: {en: "Stages of construction and use, with their factored moments", uk: Стадії зведення та експлуатації з їхніми розрахунковими моментами}
    clause: 5.4.2.4(1)P
    list: [M_stage, acts_on, modular.loading, modular.phi_t, age.t_0, primary.eps_sh, primary.Delta_T_slab]

  M_stage:
    title: {en: "Moment added in the stage, with secondary effects; sagging positive", uk: "Момент, доданий на стадії, разом із вторинними ефектами; додатний розтягує низ"}
    clause: 6.2.1.5(3)P
    unit: kNm

  acts_on:
    title: {en: Section that carries the stage, uk: "Переріз, що сприймає стадію"}
    clause: 6.2.1.5(3)P
    choices:
      steel: {en: The steel alone, uk: Лише сталева балка}
      composite: {en: The composite section, uk: Сталезалізобетонний переріз}

  M_a_Ed:
    title: {en: Moment on the steel section before composite action, uk: Момент у сталевому перерізі до початку спільної роботи}
    clause: 6.2.1.4(6)
    unit: kNm
    formula: sum(i.M_stage for i in stages if i.acts_on == "steel")

  M_c_Ed:
    title: {en: Moment on the composite section, uk: Момент у сталезалізобетонному перерізі}
    clause: 6.2.1.4(6)
    unit: kNm
    formula: sum(i.M_stage for i in stages if i.acts_on == "composite")

  slab_cracked:
    title: {en: The slab is in tension and its concrete is neglected, uk: "Плита розтягнута, і її бетон не враховано"}
    clause: 6.2.1.1(4)P
    type: boolean
    formula: M_c_Ed < 0

  z_fibre:
    title: {en: Depth of a fibre below the top of the slab, uk: Глибина волокна від верху плити}
    clause: 6.2.1.5(1)
    unit: mm
    valid: z_fibre >= 0

  h_c_compressed:
    title: {en: Depth of the slab above the elastic neutral axis, uk: Товщина плити над пружною нейтральною віссю}
    clause: 6.2.1.1(4)P
    unit: mm
    formula: min(n_L * A_a / b_eff * (sqrt(1 + 2 * b_eff * z_a / (n_L * A_a)) - 1), h_c)

  z_stage:
    title: {en: Depth of the neutral axis in the stage, uk: Глибина нейтральної осі на стадії}
    clause: 6.2.1.5(3)P
    unit: mm
    formula:
      - when: acts_on == "steel"
        then: z_a
      - when: slab_cracked
        then: z_2
      - otherwise: z_1(h_c_active = h_c_compressed)

  I_stage:
    title: {en: Second moment of area in the stage, uk: Момент інерції на стадії}
    clause: 6.2.1.5(3)P
    unit: mm4
    formula:
      - when: acts_on == "steel"
        then: I_a
      - when: slab_cracked
        then: I_2
      - otherwise: I_1(h_c_active = h_c_compressed)

  bending_top:
    title: {en: Stress at the top of the steel from the moment of the stage, uk: Напруження на верху сталі від моменту стадії}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula: M_stage * (z_stage - z_top) / I_stage

  bending_bottom:
    title: {en: Stress at the bottom of the steel from the moment of the stage, uk: Напруження на низу сталі від моменту стадії}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula: M_stage * (z_stage - h) / I_stage

  bending_slab:
    title: {en: Stress at the top of the slab from the moment of the stage, uk: Напруження на верху плити від моменту стадії}
    clause: 6.2.1.5(4)
    unit: MPa
    formula: M_stage * z_stage / (n_L * I_stage)

  bending_bars:
    title: {en: Tension in the top bars from the moment of the stage, uk: Розтяг у верхній арматурі від моменту стадії}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula: M_stage * (a_s_top - z_stage) / I_stage

  N_c_stage:
    title: {en: Compression in the concrete from the moment of the stage, uk: Стиск у бетоні від моменту стадії}
    clause: 6.2.1.4(6)
    unit: kN
    formula: M_stage * b_eff * h_c_compressed * (z_stage - h_c_compressed / 2) / (n_L * I_stage)

  has_primary:
    title: {en: The stage has primary effects that count, uk: "Стадія має первинні ефекти, які враховують"}
    clause: 6.2.1.5(5)
    type: boolean
    formula: acts_on == "composite" and not slab_cracked and primary.eps_free != 0

  sigma_a_top:
    title: {en: "Stress at the top of the steel, compression positive", uk: "Напруження на верху сталі, стиск додатний"}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula: sum(i.bending_top for i in stages) + sum(i.stage_primary_top for i in stages if i.has_primary)

  sigma_a_bottom:
    title: {en: "Stress at the bottom of the steel, compression positive", uk: "Напруження на низу сталі, стиск додатний"}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula: sum(i.bending_bottom for i in stages) + sum(i.stage_primary_bottom for i in stages if i.has_primary)

  stage_primary_top:
    title: {en: Primary stress of the stage at the top of the steel, uk: Первинне напруження стадії на верху сталі}
    clause: 5.4.2.2(7)
    alias: primary.sigma_primary_top

  stage_primary_bottom:
    title: {en: Primary stress of the stage at the bottom of the steel, uk: Первинне напруження стадії на низу сталі}
    clause: 5.4.2.2(7)
    alias: primary.sigma_primary_bottom

  stage_primary_slab:
    title: {en: Primary stress of the stage at the top of the slab, uk: Первинне напруження стадії на верху плити}
    clause: 5.4.2.2(7)
    alias: primary.sigma_primary_slab

  stage_primary_force:
    title: {en: Primary force of the stage in the slab, uk: Первинне зусилля стадії в плиті}
    clause: 5.4.2.2(7)
    alias: primary.N_slab_primary

  sigma_a:
    title: {en: "Stress in the steel at the depth z_fibre, compression positive", uk: "Напруження в сталі на глибині z_fibre, стиск додатний"}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula: sigma_a_top + (sigma_a_bottom - sigma_a_top) * (z_fibre - z_top) / h_a

  sigma_w_top:
    title: {en: "Stress at the top of the web, compression positive", uk: "Напруження на верху стінки, стиск додатний"}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula: sigma_a(z_fibre = z_top + t_tf)

  sigma_w_bottom:
    title: {en: "Stress at the bottom of the web, compression positive", uk: "Напруження на низу стінки, стиск додатний"}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula: sigma_a(z_fibre = h - t_bf)

  sigma_c_bending:
    title: {en: Stress at the top of the slab from the composite moments, uk: Напруження на верху плити від моментів у сталезалізобетонному перерізі}
    clause: 6.2.1.5(4)
    unit: MPa
    formula: sum(i.bending_slab for i in stages if i.acts_on == "composite")

  sigma_c_top:
    title: {en: "Stress at the top of the slab, compression positive", uk: "Напруження на верху плити, стиск додатний"}
    clause: 6.2.1.5(4)
    unit: MPa
    formula:
      - when: slab_cracked
        then: 0
      - otherwise: sigma_c_bending + sum(i.stage_primary_slab for i in stages if i.has_primary)

  sigma_bars:
    title: {en: "Tension in the top bars of a cracked slab, without tension stiffening", uk: Розтяг у верхній арматурі плити з тріщинами без урахування роботи бетону між тріщинами}
    clause: 6.2.1.5(3)P
    unit: MPa
    formula:
      - when: slab_cracked
        then: sum(i.bending_bars for i in stages if i.acts_on == "composite")
      - otherwise: 0

  sigma_top_composite:
    title: {en: Stress at the top of the steel from the composite moments, uk: Напруження на верху сталі від моментів у сталезалізобетонному перерізі}
    clause: 6.2.1.4(6)
    unit: MPa
    formula: sum(i.bending_top for i in stages if i.acts_on == "composite")

  sigma_bottom_composite:
    title: {en: Stress at the bottom of the steel from the composite moments, uk: Напруження на низу сталі від моментів у сталезалізобетонному перерізі}
    clause: 6.2.1.4(6)
    unit: MPa
    formula: sum(i.bending_bottom for i in stages if i.acts_on == "composite")

  sigma_a_composite:
    title: {en: Stress at the depth z_fibre from the composite moments, uk: Напруження на глибині z_fibre від моментів у сталезалізобетонному перерізі}
    clause: 6.2.1.4(6)
    unit: MPa
    formula: sigma_top_composite + (sigma_bottom_composite - sigma_top_composite) * (z_fibre - z_top) / h_a

  N_c_bending:
    title: {en: Compression in the concrete from the composite moments, uk: Стиск у бетоні від моментів у сталезалізобетонному перерізі}
    clause: 6.2.1.4(6)
    unit: kN
    formula: sum(i.N_c_stage for i in stages if i.acts_on == "composite")

  N_c_primary:
    title: {en: "Primary force in the concrete from all stages, compression positive", uk: "Первинне зусилля в бетоні від усіх стадій, стиск додатний"}
    clause: 5.4.2.2(7)
    unit: kN
    formula: sum(i.stage_primary_force for i in stages if i.has_primary)
