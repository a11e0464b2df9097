title: {en: Deck slab, uk: Плита проїзної частини}
uses: [section, actions]
reading: legible

rules:
  shear_reinforced:
    title: {en: The slab has shear reinforcement, uk: Плита має поперечну арматуру}
    clause: 6.2.2(101)
    type: boolean
    formula: given(shear.A_sw) and shear.A_sw > 0

  shear_without_links:
    title: {en: Shear in a slab without links, uk: Поперечна сила у плиті без хомутів}
    clause: 6.2.2(101)
    applies: not shear_reinforced
    all: [shear.without_links, shear.crushing]

  shear_with_links:
    title: {en: Shear in a slab with links, uk: Поперечна сила у плиті з хомутами}
    clause: 6.2.3(103)
    applies: shear_reinforced
    all: [shear.with_links, detailing.slab_links]

  minimum_steel:
    title: {en: Least reinforcement against brittle failure and wide cracks, uk: Найменше армування проти крихкого руйнування та широких тріщин}
    clause: 9.1(103)
    all:
      - detailing.least_steel
      - crack.minimum_reinforcement(N_ser = min(N_char, N_qp))

  serviceability:
    title: {en: "Stresses and cracks of a deck, each under its own combination", uk: "Напруження та тріщини плити, кожне за свого сполучення"}
    clause: 7.3.1(105)
    all: [stress.limits, crack.control]

  slab:
    title:
      en: "One section of a deck slab: bending, shear, stresses, cracks and least reinforcement"
      uk: "Переріз плити проїзної частини: згин, поперечна сила, напруження, тріщини та найменше армування"
    clause: 9.1(103)
    note: {en: Punching under wheels and fatigue are checks of their own, uk: Продавлювання колесами та витривалість перевіряють окремо}
    all:
      - bending.section
      - shear_without_links
      - shear_with_links
      - serviceability
      - minimum_steel
      - detailing.main_spacing
