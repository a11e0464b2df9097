title: {en: Execution stages, uk: Стадії будівництва}
uses: [section]
reading: legible

rules:
  q_unbalanced:
    title:
      en: Least uplift or horizontal wind pressure x on one of two balanced cantilevers
      uk: Найменший підіймальний або горизонтальний тиск вітру x на одну з двох зрівноважених консолей
    clause: 113.2(102)
    unit: N/m2
    national: true
    formula: 200
    valid: q_unbalanced >= 0

  q_wind:
    title: {en: Unbalanced wind pressure used in the check of equilibrium, uk: "Незрівноважений тиск вітру, прийнятий у перевірці рівноваги"}
    clause: 113.2(102)
    unit: N/m2
    valid: q_wind >= 0

  construction_method:
    title: {en: Method of construction, uk: Спосіб спорудження}
    clause: 113.2(101)
    choices: [cantilever-in-situ, cantilever-precast, launched, other]

  unbalanced_wind:
    title: {en: Equilibrium is checked for enough unbalanced wind, uk: Рівновагу перевірено на достатній незрівноважений тиск вітру}
    clause: 113.2(102)
    applies: construction_method in ("cantilever-in-situ", "cantilever-precast")
    check: q_wind >= q_unbalanced

  formwork_fall:
    title:
      en: A fall of the formwork at any stage is verified as an accidental action, with its dynamic effect
      uk: Падіння опалубки на будь-якій стадії перевірено як аварійну дію з урахуванням динаміки
    clause: 113.2(103)
    confirm: true
    applies: construction_method == "cantilever-in-situ"

  segment_fall:
    title: {en: The accidental fall of one segment is verified, uk: Аварійне падіння одного блока перевірено}
    clause: 113.2(104)
    confirm: true
    applies: construction_method == "cantilever-precast"

  launching_deformations:
    title: {en: Deformations imposed during launching are allowed for, uk: Вимушені деформації під час насування враховано}
    clause: 113.2(105)
    confirm: true
    applies: construction_method == "launched"

  stage_actions:
    title: {en: Actions that the method of construction calls for, uk: "Дії, яких потребує спосіб спорудження"}
    clause: 113.2(101)
    all: [unbalanced_wind, formwork_fall, segment_fall, launching_deformations]

  k:
    title: {en: Share of f_ctm(t) allowed in tension during execution, uk: "Частка f_ctm(t), допустима на розтяг під час будівництва"}
    clause: 113.3.2(103)
    national: true
    formula: 1.0
    valid: k >= 0

  sigma_ct_qp:
    title:
      en: Greatest concrete stress at the stage, quasi-permanent combination (tension positive)
      uk: Найбільше напруження в бетоні на стадії за квазіпостійного сполучення (розтяг додатний)
    clause: 113.3.2(103)
    unit: MPa

  tension:
    title: {en: "Tension during execution, in place of decompression", uk: Розтяг під час будівництва замість перевірки декомпресії}
    clause: 113.3.2(103)
    applies: crack.decompression_under != "none"
    check: sigma_ct_qp < k * age.f_ctm_t

  crack_width:
    title: {en: "Crack width during execution, quasi-permanent combination", uk: Ширина тріщин під час будівництва за квазіпостійного сполучення}
    clause: 113.3.2(104)
    applies: crack.decompression_under != "frequent"
    check: crack.w_k_qp(f_ct_eff = min(age.f_ctm_t, concrete.f_ctm)) <= crack.w_max

  serviceability:
    title: {en: Tension and cracking at a stage of execution, uk: Розтяг і тріщиностійкість на стадії будівництва}
    clause: 113.3.2(101)
    all: [tension, crack_width]
