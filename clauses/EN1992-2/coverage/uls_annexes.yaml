clauses:
  F:
    title: {en: Reinforcement for in-plane stresses, uk: Арматура за плоского напруженого стану}
    summary:
      en: "Orthogonal reinforcement is found from three stress components, with compression positive."
      uk: "Ортогональну арматуру визначають за трьома складовими напружень, вважаючи стиск додатним."
    rules: [membrane.element]
  F.1:
    title: {en: "In-plane stresses: general", uk: "Плоский напружений стан: загальні положення"}
    summary:
      en: "Reinforcement is needed if a principal stress is tensile. Another angle than the optimum may be chosen, if each direction gets between half and twice the optimum amount."
      uk: "Арматура потрібна, якщо є головне напруження розтягу. Можна обрати кут, відмінний від оптимального, якщо в кожному напрямку арматура становить від половини до подвоєної оптимальної."
  G:
    title: {en: Soil and structure, uk: Взаємодія споруди з ґрунтом}
    summary:
      en: "Annex G of EN 1992-1-1 applies unchanged: the stiffness of soil, piles and structure decides how finely their interaction is modelled."
      uk: "Додаток G EN 1992-1-1 діє без змін: жорсткість ґрунту, паль і споруди визначає, наскільки докладно моделюють їхню взаємодію."
  H:
    title: {en: Global second order effects, uk: Загальні ефекти другого порядку}
    left_out: {en: Does not apply to bridges, uk: Не застосовується до мостів}
  I:
    title: {en: Flat slabs and shear walls, uk: Плоскі плити та стіни жорсткості}
    summary:
      en: Only the general rules for flat slabs and part of the equivalent frame method apply to bridges.
      uk: До мостів застосовують лише загальні правила для плоских плит і частину методу замінної рами.
  I.1.1:
    title: {en: "Flat slabs: general", uk: "Плоскі плити: загальні положення"}
    summary:
      en: "A flat slab is analysed by a proven method, such as a grillage, finite elements, yield lines or equivalent frames."
      uk: "Плоску плиту розраховують перевіреним методом: балкової клітки, скінченних елементів, ліній текучості або замінних рам."
  I.1.2:
    title: {en: Equivalent frames, uk: Замінні рами}
    summary:
      en: "The slab is split into frames, and their moments between column and middle strips. Paragraphs (4) and (5) do not apply."
      uk: "Плиту ділять на рами, а їхні моменти між надколонними й прогоновими смугами. Пункти (4) і (5) не застосовують."
  I.1.3:
    title: {en: Irregular column layout, uk: Нерегулярне розташування колон}
    left_out: {en: Does not apply to bridges, uk: Не застосовується до мостів}
  I.2:
    title: {en: Shear walls, uk: Стіни жорсткості}
    left_out: {en: Does not apply to bridges, uk: Не застосовується до мостів}
  J:
    title: {en: Detailing for particular situations, uk: Конструювання в особливих випадках}
    summary:
      en: "The rules of EN 1992-1-1 for surface reinforcement, frame corners and corbels apply, with additions for bearings and anchorages."
      uk: "Діють правила EN 1992-1-1 для поверхневої арматури, рамних вузлів і коротких консолей з доповненнями для опорних частин та анкерів."
  J.1:
    title: {en: Surface reinforcement, uk: Поверхнева арматура}
    summary:
      en: A mesh outside the links resists spalling over large bars or bundles and under thick cover.
      uk: Сітка поза хомутами запобігає відколюванню бетону над товстими стрижнями чи пучками та за великого захисного шару.
  J.2:
    title: {en: Frame corners, uk: Рамні вузли}
    summary:
      en: Corners under closing or opening moments are designed with the strut and tie rules of 6.5.
      uk: "Вузли під моментами, що закривають або розкривають кут, розраховують за стрижневими моделями розділу 6.5."
  J.3:
    title: {en: Corbels, uk: Короткі консолі}
    summary:
      en: "A corbel is one strut and one tie. Short corbels need horizontal links, and longer ones vertical links."
      uk: "Консоль моделюють однією смугою й одним тяжем. Коротші консолі потребують горизонтальних хомутів, а довші вертикальних."
    rules: [corbel.links, corbel.slope]
  J.104:
    title: {en: Partially loaded areas of bridges, uk: Місцевий стиск у мостах}
    summary:
      en: Bearing zones and the zones behind anchorages have rules of their own.
      uk: Для опорних зон і зон за анкерами є окремі правила.
    rules: [local_load.bearing_zone, anchor_block.zone]
  J.104.1:
    title: {en: Bearing zones, uk: Опорні зони}
    summary:
      en: "A bearing keeps its distance from free edges, and reinforcement stops the edge from sliding off. High-strength concrete has a modified strength."
      uk: "Опорну частину віддаляють від вільних країв, а арматура не дає краю сколотися. Для високоміцного бетону міцність коригують."
  J.104.2:
    title: {en: Anchorage zones of post-tensioned members, uk: Зони анкерування елементів із натягом на бетон}
    summary:
      en: "Each anchorage has a prism in which its stress falls to 0.6 f_ck(t), with least reinforcement against bursting and spalling."
      uk: "Кожен анкер має призму, у якій напруження спадає до 0,6 f_ck(t), з мінімальною арматурою проти розколювання та відколювання."
  LL:
    title: {en: Concrete shell elements, uk: Елементи бетонних оболонок}
    summary:
      en: "An uncracked shell needs only a check of compression. A cracked one is a sandwich: two outer membranes carry forces and moments, and the core carries transverse shear. The printed formulas for cracking and the layer forces are restored from the French text."
      uk: "Для оболонки без тріщин перевіряють лише стиск. Оболонку з тріщинами ділять на шари: дві зовнішні мембрани сприймають сили й моменти, а внутрішній шар поперечну силу. Друковані формули тріщиноутворення та зусиль у шарах відновлено за французьким текстом."
  MM:
    title: {en: Shear and transverse bending, uk: Зріз і поперечний згин}
    summary:
      en: A web is two plates that share the shear and resist transverse bending as a couple; each is a membrane. The printed stresses are restored from the French text.
      uk: "Стінку подають як дві пластини, що ділять зріз і сприймають поперечний згин парою сил; кожна є мембраною. Друковані формули напружень відновлено за французьким текстом."
  NN:
    title: {en: Damage equivalent stresses, uk: Еквівалентні за пошкодженням напруження}
    summary:
      en: Factors turn the stresses of one load model into stresses as damaging as the real traffic.
      uk: Коефіцієнти перетворюють напруження від однієї моделі навантаження на рівноцінні за пошкодженням реальному руху.
    rules: [fatigue.lambda_s, fatigue.lambda_c]
  NN.1:
    title: {en: "Equivalent stresses: general", uk: "Еквівалентні напруження: загальні положення"}
    summary:
      en: "The method serves the decks of road and railway bridges, with the load models of EN 1991-2."
      uk: Метод призначено для прогонових будов автодорожніх і залізничних мостів з моделями навантаження EN 1991-2.
  NN.2:
    title: {en: Road bridges, uk: Автодорожні мости}
    summary:
      en: For road bridges only the steel has an equivalent stress.
      uk: Для автодорожніх мостів еквівалентне напруження задано лише для арматури.
    rules: [fatigue.lambda_s]
  NN.2.1:
    title: {en: Steel in road bridges, uk: Арматура автодорожніх мостів}
    summary:
      en: "The range under fatigue load model 3 with raised axle loads is scaled for span, traffic, life, lanes and roughness. The figures for lambda_s,1 are lost, so it is an input."
      uk: "Розмах від моделі втомного навантаження 3 зі збільшеними осьовими силами коригують за прогоном, рухом, строком служби, смугами та рівністю покриття. Рисунки для lambda_s,1 утрачено, тому його задають."
  NN.3:
    title: {en: Railway bridges, uk: Залізничні мости}
    summary:
      en: "Steel and concrete both have equivalent stresses, from load model 71."
      uk: Еквівалентні напруження арматури й бетону визначають за моделлю навантаження 71.
    rules: [fatigue.lambda_s, fatigue.lambda_c]
  NN.3.1:
    title: {en: Steel in railway bridges, uk: Арматура залізничних мостів}
    summary:
      en: "The range under load model 71 is scaled for dynamics, span, tonnage, life and a second track."
      uk: "Розмах від моделі 71 коригують за динамікою, прогоном, вантажонапруженістю, строком служби та другою колією."
  NN.3.2:
    title: {en: Concrete in railway bridges, uk: Бетон залізничних мостів}
    summary:
      en: "The stresses from load model 71 are scaled about the permanent stress, and the concrete must resist a million such cycles."
      uk: "Напруження від моделі 71 масштабують відносно постійного напруження, і бетон має витримати мільйон таких циклів."
  OO:
    title: {en: Discontinuity regions of bridges, uk: Зони збурення напружень у мостах}
    summary:
      en: Typical diaphragms are designed with struts and ties.
      uk: Типові діафрагми розраховують за стрижневими моделями.
    rules: [diaphragm.indirect_support]
  OO.1:
    title: {en: Diaphragms with bearings under the webs, uk: Діафрагми з опорними частинами під стінками}
    summary:
      en: The forces of the top flange decide the design. A diaphragm as thick as the bearing is long needs a concrete check only at the support nodes.
      uk: "Визначальними є зусилля верхньої полиці. Якщо діафрагма не тонша за довжину опорної частини, бетон перевіряють лише в опорних вузлах."
  OO.2:
    title: {en: Diaphragms with indirect support, uk: Діафрагми з непрямим обпиранням}
    summary:
      en: "The diaphragm also carries the shear of the webs to the bearings, which needs well anchored suspension reinforcement."
      uk: "Діафрагма також передає поперечні сили стінок на опорні частини, для чого потрібна надійно заанкерена підвісна арматура."
  OO.3:
    title: {en: Monolithic joints of deck and pier, uk: Монолітні вузли прогонової будови й опори}
    summary:
      en: "The difference of the deck moments passes into the pier, through continuous struts and lapped ties."
      uk: Різниця моментів прогонової будови передається на опору через неперервні смуги й тяжі з напуском.
  OO.4:
    title: {en: Diaphragms of double T decks, uk: Діафрагми прогонових будов із двома ребрами}
    summary:
      en: "With bearings under the webs, the diaphragm carries the forces of the slab from horizontal shear and torsion. A thick one needs a concrete check only at the support nodes."
      uk: За опорних частин під ребрами діафрагма сприймає зусилля плити від горизонтального зсуву та кручення. У товстій діафрагмі бетон перевіряють лише в опорних вузлах.
    rules: [diaphragm.support_nodes_only]
  QQ:
    title: {en: Shear cracks in webs, uk: Похилі тріщини у стінках}
    summary:
      en: Principal compression lowers the tensile strength of a web. Below that strength minimum reinforcement suffices; above it the crack width is controlled.
      uk: "Головний стиск знижує міцність стінки на розтяг. Нижче цієї міцності досить мінімального армування, а вище обмежують ширину тріщин."
