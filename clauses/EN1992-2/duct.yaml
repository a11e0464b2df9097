uses: [section]
reading: legible

rules:
  X:
    title:
      en: Share of tendons that may be coupled at one section with no further condition
      uk: Частка напружуваних елементів, яку можна з'єднати в одному перерізі без додаткових умов
    clause: 8.10.4(105)
    unit: "%"
    national: true
    formula: 50
    valid: X >= 0

  X_max:
    title: {en: Largest share of tendons coupled at one section, uk: "Найбільша частка напружуваних елементів, з'єднаних в одному перерізі"}
    clause: 8.10.4(105)
    unit: "%"
    national: true
    formula: 67
    valid: X_max >= 0

  continuous_minimum:
    title:
      en: The minimum reinforcement of (7.1) runs through the coupling section
      uk: Мінімальна арматура за (7.1) проходить через переріз із муфтами
    clause: 8.10.4(105)
    type: boolean
    default: false

  sigma_residual_char:
    title:
      en: Least stress at the coupling section, characteristic combination (compression positive)
      uk: Найменше напруження в перерізі з муфтами за характеристичного сполучення (стиск додатний)
    clause: 8.10.4(105)
    unit: MPa

  a:
    title: {en: Least distance between sections with couplers, uk: Найменша відстань між перерізами з муфтами}
    clause: 8.10.4(105)
    unit: m
    national: true
    from_table: 8.101N
    reading: restored
    valid: a > 0
    formula: min(max(h, 1.5[m]), 3[m])

  a_couplers:
    title: {en: Distance to the next section with couplers, uk: Відстань до наступного перерізу з муфтами}
    clause: 8.10.4(105)
    unit: m
    valid: a_couplers >= 0

  coupler_distance:
    title: {en: Sections with couplers are far enough apart, uk: Перерізи з муфтами достатньо віддалені}
    clause: 8.10.4(105)
    check: a_couplers >= a

  coupling:
    title: {en: Share and stagger of couplers, uk: Частка та розбіжка муфт}
    clause: 8.10.4(105)
    all: [couplers, coupler_distance]

  pockets:
    title:
      en: In an aggressive environment the top of the carriageway slab has no stressing pockets, or they are made durable
      uk: В агресивному середовищі на верху плити проїзної частини немає ніш для натягу або їх довговічність забезпечено
    clause: 8.10.4(107)
    confirm: true

  sigma_residual_freq:
    title:
      en: Stress along the tendon at an inner anchorage, frequent combination (compression positive)
      uk: Напруження вздовж напружуваного елемента біля внутрішнього анкера за частого сполучення (стиск додатний)
    clause: 8.10.4(108)
    unit: MPa

  coupled_here:
    title: {en: The tendon is coupled at this anchorage, uk: Напружуваний елемент з'єднано муфтою на цьому анкері}
    clause: 8.10.4(108)
    type: boolean
    default: false

  tied_back:
    title: {en: Reinforcement carries the local tension behind the anchor, uk: Місцевий розтяг за анкером сприймає арматура}
    clause: 8.10.4(108)
    type: boolean
    default: false

  inner_anchorage:
    title:
      en: Compression remains behind an anchorage at a joint or inside the member
      uk: За анкером у шві або всередині елемента зберігається стиск
    clause: 8.10.4(108)
    applies: not coupled_here and not tied_back
    check: sigma_residual_freq >= 3[MPa]

replaces:
  sigma_s_zone_max:
    clause: 8.10.3(104)
    reading: legible
    formula: 250

  couplers:
    clause: 8.10.4(105)
    reading: legible
    check:
      - when: coupled_share > X and (continuous_minimum or sigma_residual_char >= 3[MPa])
        then: coupled_share <= X_max
      - otherwise: coupled_share <= X

cites:
  zone_cracking: {clause: 8.10.3(104), reading: legible}
