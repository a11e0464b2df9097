clauses:
  7.3:
    title: {en: Stress limits, uk: Обмеження напружень}
    summary:
      en: The steel stays elastic under the characteristic combination, and the frequent range is limited.
      uk: За характеристичного сполучення сталь працює пружно, а розмах за частого сполучення обмежено.
  7.4:
    title: {en: Web breathing, uk: Дихання стінки}
    summary:
      en: A web is either stocky enough for its span or lightly stressed against buckling.
      uk: Стінка або достатньо товста для свого прольоту, або мало напружена порівняно з критичним станом.
  9.4.1:
    title: {en: Fatigue stress range, uk: Розмах напружень втоми}
    summary:
      en: The impact factor is 1 on roads and comes from EN 1991-2 on railways.
      uk: Динамічний коефіцієнт дорівнює 1 для доріг, а для залізниць його беруть з EN 1991-2.
  9.5.1:
    title: {en: Fatigue assessment, uk: Оцінювання витривалості}
    summary:
      en: The equivalent range is compared with the detail category.
      uk: Еквівалентний розмах порівнюють із категорією деталі.
  9.5.2:
    title: {en: Damage equivalence on road bridges, uk: Еквівалентність пошкоджень для автодорожніх мостів}
    summary:
      en: Four factors, for span, traffic, life and other lanes, have a product with an upper limit.
      uk: Добуток чотирьох коефіцієнтів (прольоту, руху, строку служби та інших смуг) обмежений зверху.
  9.5.3:
    title: {en: Damage equivalence on railway bridges, uk: Еквівалентність пошкоджень для залізничних мостів}
    summary:
      en: The same form, by tonnage and tracks. The span factor is an input, as its tables are not at hand.
      uk: Та сама форма за вантажонапруженістю й коліями. Коефіцієнт прольоту задають, бо його таблиць немає.
equations:
  7.1: implemented
  7.2: implemented
  7.3: implemented
  7.5: implemented
  7.6: implemented
  7.7: implemented
ndps:
  7.3(1): implemented
  9.5.2(2): implemented
  9.5.2(5): implemented
  9.5.2(7): implemented
