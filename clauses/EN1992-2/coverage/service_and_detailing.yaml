clauses:
  7:
    title: {en: Serviceability limit states, uk: Граничні стани за придатністю до експлуатації}
    summary:
      en: Keeps most of section 7 of EN 1992-1-1, but has its own crack limits and drops the deflection limits of buildings.
      uk: Зберігає більшу частину розділу 7 EN 1992-1-1, але має власні обмеження тріщин і вилучає обмеження прогинів будівель.
  7.2:
    title: {en: Stresses, uk: Обмеження напружень}
    summary:
      en: In classes XD, XF and XS the characteristic compression is kept to 0.6 f_ck, or up to a tenth more with confinement.
      uk: Для класів XD, XF і XS стиск за характеристичного сполучення обмежують 0,6 f_ck, а за непрямого армування до десятої частини більше.
  7.3:
    title: {en: Crack control, uk: Контроль тріщин}
    summary:
      en: Crack limits, minimum reinforcement and the two ways of verifying them.
      uk: Обмеження тріщин, мінімальне армування та два способи їх перевірки.
    rules: [crack.control]
  7.3.1:
    title: {en: "Crack control: general", uk: "Контроль тріщин: загальні положення"}
    summary:
      en: Reinforced members keep to 0.3 mm under quasi-permanent load. With bonded tendons the limit is 0.2 mm under frequent load, or decompression within 100 mm of the ducts. Webs may need a check of shear cracks (Annex QQ).
      uk: Для залізобетону межа становить 0,3 мм за квазіпостійного навантаження. За напружуваної арматури зі зчепленням це 0,2 мм за частого навантаження або декомпресія в межах 100 мм від каналів. Стінки можуть потребувати перевірки похилих тріщин (додаток QQ).
  7.3.2:
    title: {en: Minimum reinforcement areas, uk: Мінімальні площі арматури}
    summary:
      en: Webs and flanges are reinforced separately for the force released on cracking. Against shrinkage the tensile strength counts as at least 2.9 MPa.
      uk: Стінки й полиці армують окремо на зусилля, що звільняється під час утворення тріщини. Для усадки міцність на розтяг приймають не меншою за 2,9 МПа.
  7.3.3:
    title: {en: Crack control without calculation, uk: Контроль тріщин без прямого розрахунку}
    summary:
      en: A country may choose the simplified method; the tables of EN 1992-1-1 are recommended.
      uk: Країна може обрати спрощений метод; рекомендовано таблиці EN 1992-1-1.
    rules: [crack.without_calculation]
  7.3.4:
    title: {en: Calculation of crack widths, uk: Розрахунок ширини розкриття тріщин}
    summary:
      en: A country may choose the method; that of EN 1992-1-1 is recommended.
      uk: Країна може обрати метод; рекомендовано метод EN 1992-1-1.
    rules: [crack.w_k]
  7.4:
    title: {en: Deflection control, uk: Контроль прогинів}
    summary:
      en: Deflections are calculated as in EN 1992-1-1 7.4.3; this part sets no limit for them.
      uk: Прогини обчислюють за 7.4.3 EN 1992-1-1; ця частина не встановлює для них меж.
    rules: [deflection.delta]
  7.4.1:
    title: {en: "Deflection: general", uk: "Прогини: загальні положення"}
    summary:
      en: The limits span/250 and span/500 are for buildings and do not apply.
      uk: Межі 1/250 і 1/500 прольоту стосуються будівель і не застосовуються.
  7.4.2:
    title: {en: Span to depth ratios, uk: Відношення прольоту до висоти}
    summary:
      en: A bridge cannot be exempted from calculation by its span to depth ratio.
      uk: Відношення прольоту до висоти не звільняє міст від розрахунку прогинів.
    left_out: {en: Does not apply to bridges, uk: Не застосовується до мостів}
  8:
    title: {en: Detailing of bars and tendons, uk: Конструктивні вимоги до арматури}
    summary:
      en: Spacing, bends, anchorage, laps and transfer of prestress follow EN 1992-1-1, with changes for bundles, anchorage zones and couplers.
      uk: Відстані, загини, анкерування, напуски та передавання напруження приймають за EN 1992-1-1 зі змінами для пучків, анкерних зон і муфт.
  8.9:
    title: {en: Bundled bars, uk: Пучки стрижнів}
    summary:
      en: Bundles follow EN 1992-1-1, and a country may restrict them.
      uk: Пучки проєктують за EN 1992-1-1, а країна може обмежити їх застосування.
  8.9.1:
    title: {en: "Bundled bars: general", uk: "Пучки стрижнів: загальні положення"}
    summary:
      en: The bars of a bundle are of one type and grade, and their diameters differ by a factor of at most 1.7.
      uk: Стрижні пучка мають один тип і клас, а їх діаметри відрізняються не більш ніж в 1,7 раза.
  8.10:
    title: {en: Prestressing tendons, uk: Напружувана арматура}
    summary: {en: Adds bridge rules for anchorage zones and couplers., uk: Додає правила для анкерних зон і муфт у мостах.}
  8.10.3:
    title: {en: Anchorage zones of post-tensioned members, uk: Анкерні зони елементів із напруженням на бетон}
    summary:
      en: Bursting forces come from a strut-and-tie model. Up to 250 MPa in the bars, cracks need no check. Groups of anchorages need special care (Annex J).
      uk: Зусилля розколювання визначають за стрижневою моделлю. За напруження в арматурі до 250 МПа тріщини не перевіряють. Групи анкерів потребують особливої уваги (додаток J).
  8.10.4:
    title: {en: Anchorages and couplers, uk: Анкери та муфти}
    summary:
      en: Limits the share and the stagger of couplers, asks for even transverse prestress, discourages pockets in the carriageway, and needs compression or bars behind inner anchorages.
      uk: Обмежує частку та розбіжку муфт, вимагає рівномірного поперечного обтиску, застерігає від ніш у проїзній частині та вимагає стиску або арматури за внутрішніми анкерами.
  9:
    title: {en: Detailing of members, uk: Конструювання елементів}
    summary:
      en: The limits of EN 1992-1-1 hold, with changes for links, deep beams and pile caps and without tying systems.
      uk: Діють вимоги EN 1992-1-1 зі змінами для хомутів, балок-стінок і ростверків та без систем в'язей.
  9.1:
    title: {en: "Detailing: general", uk: "Конструювання: загальні положення"}
    summary:
      en: Minimum reinforcement guards against brittle failure, wide cracks and restraint forces. A country may add least sizes.
      uk: Мінімальне армування запобігає крихкому руйнуванню й широким тріщинам і сприймає зусилля від обмеження деформацій. Країна може додати найменші розміри.
  9.2:
    title: {en: Beams, uk: Балки}
    summary:
      en: Beams follow EN 1992-1-1 but for the forms of shear reinforcement.
      uk: Балки конструюють за EN 1992-1-1, окрім видів поперечної арматури.
  9.2.2:
    title: {en: Shear reinforcement, uk: Поперечна арматура}
    summary:
      en: Links and bent-up bars at 45 to 90 degrees are recommended; open cages and ladders are not.
      uk: Рекомендовано хомути та відігнуті стрижні під кутом від 45 до 90 градусів, але не відкриті каркаси.
  9.5:
    title: {en: Columns, uk: Колони}
    summary:
      en: Columns follow EN 1992-1-1, with a national choice of the least link size.
      uk: Колони конструюють за EN 1992-1-1 з національним вибором найменшого діаметра хомутів.
  9.5.3:
    title: {en: Links of columns, uk: Поперечна арматура колон}
    summary:
      en: Links are at least 6 mm and a quarter of the main bar; fabric wires are at least 5 mm.
      uk: Діаметр хомутів не менший за 6 мм і чверть діаметра робочого стрижня, дротів сітки не менший за 5 мм.
  9.7:
    title: {en: Deep beams, uk: Балки-стінки}
    summary: {en: The mesh spacing is at most the web thickness and 300 mm., uk: Крок сітки не перевищує товщини стінки та 300 мм.}
  9.8:
    title: {en: Foundations, uk: Фундаменти}
    summary:
      en: Foundations follow EN 1992-1-1, with thicker bars in pile caps.
      uk: Фундаменти конструюють за EN 1992-1-1 із товстішими стрижнями в ростверках.
  9.8.1:
    title: {en: Pile caps, uk: Ростверки}
    summary:
      en: The main bars, at least 12 mm, are gathered over the piles; if they meet the minimum, no spread bottom bars are needed.
      uk: Робочі стрижні діаметром від 12 мм зосереджують над палями; якщо їх не менше за мінімум, розподілені нижні стрижні не потрібні.
  9.10:
    title: {en: Tying systems, uk: Системи в'язей}
    summary:
      en: The ties that give buildings robustness are not asked of bridges.
      uk: В'язі, що забезпечують живучість будівель, для мостів не потрібні.
    left_out: {en: Does not apply to bridges, uk: Не застосовується до мостів}
  10:
    title: {en: Precast elements and structures, uk: Збірні елементи та конструкції}
    summary:
      en: The precast rules of EN 1992-1-1 hold, but for tying systems.
      uk: Діють правила EN 1992-1-1 для збірних конструкцій, окрім систем в'язей.
    rules: [precast.a_bearing, precast.Delta_P_theta]
  10.1:
    title: {en: "Precast: general", uk: "Збірні конструкції: загальні положення"}
    summary:
      en: The section adds to the others for wholly or partly precast structures; product standards cover manufacture and assembly.
      uk: Розділ доповнює інші для повністю або частково збірних конструкцій; виготовлення та монтаж регулюють стандарти на вироби.
  10.9:
    title: {en: Particular rules for precast design, uk: Особливі правила для збірних конструкцій}
    summary: {en: "Joints, bearings and pockets follow EN 1992-1-1.", uk: "Стики, обпирання та стакани проєктують за EN 1992-1-1."}
    rules: [precast.a_bearing]
  10.9.7:
    title: {en: Tying systems of precast structures, uk: Системи в'язей збірних конструкцій}
    summary: {en: These ties are for buildings only., uk: Ці в'язі стосуються лише будівель.}
    left_out: {en: Does not apply to bridges, uk: Не застосовується до мостів}
  12:
    title: {en: Plain and lightly reinforced concrete, uk: Бетонні та слабоармовані конструкції}
    summary: {en: Section 12 of EN 1992-1-1 holds unchanged., uk: Розділ 12 EN 1992-1-1 діє без змін.}
    rules: [plain.axial, plain.shear_stress, plain.wall, plain.footing]
  113:
    title: {en: Design for the execution stages, uk: Проєктування з урахуванням стадій будівництва}
    summary:
      en: Says when stages are verified, for which actions and to which criteria.
      uk: Визначає, коли перевіряють стадії, на які дії та за якими критеріями.
  113.1:
    title: {en: "Execution: general", uk: "Стадії будівництва: загальні положення"}
    summary:
      en: Stages are verified where they bring other forces, change the system or the sections, or affect stability or geometry. Creep redistribution is then analysed, and a sequence that matters is put on the drawings.
      uk: Стадії перевіряють, якщо вони спричиняють інші зусилля, змінюють схему чи перерізи або впливають на стійкість чи геометрію. Тоді аналізують перерозподіл від повзучості, а важливу послідовність робіт зазначають у кресленнях.
  113.2:
    title: {en: Actions during execution, uk: Дії під час будівництва}
    summary:
      en: Adds to EN 1991-1-6 an unbalanced wind on cantilevers, the fall of formwork or of a segment, and deformations in launching.
      uk: Доповнює EN 1991-1-6 незрівноваженим вітром на консолі, падінням опалубки чи блока та деформаціями під час насування.
  113.3:
    title: {en: Verification criteria, uk: Критерії перевірки}
    summary:
      en: Stages meet the criteria of the finished bridge, eased for serviceability.
      uk: Стадії відповідають критеріям завершеного моста з послабленнями для придатності до експлуатації.
  113.3.1:
    title: {en: Ultimate limit states during execution, uk: Несуча здатність під час будівництва}
    summary: {en: Section 6 holds for every stage., uk: Розділ 6 діє для кожної стадії.}
  113.3.2:
    title: {en: Serviceability during execution, uk: Придатність до експлуатації під час будівництва}
    summary:
      en: Tension below k f_ctm(t) takes the place of decompression, and cracks are checked under quasi-permanent load.
      uk: Замість декомпресії допускають розтяг, менший за k f_ctm(t), а тріщини перевіряють за квазіпостійного навантаження.

equations:
  7.1: implemented
  7.2: implemented
  7.3: implemented
  7.4: implemented

tables:
  7.101N: implemented
  8.101N: implemented

ndps:
  7.2(102): implemented
  7.3.1(105): implemented
  7.3.3(101): {rules: [crack.without_calculation, crack.phi_s_star, crack.s_max]}
  7.3.4(101): {rules: [crack.w_k, crack.k_3, crack.k_4]}
  8.9.1(101):
    left_out: {en: Opens further national restrictions on bundles and recommends none, uk: Дозволяє додаткові національні обмеження для пучків стрижнів і жодного не рекомендує}
  8.10.4(105): implemented
  8.10.4(107): {rules: [duct.pockets]}
  9.1(103):
    left_out: {en: Opens further national minimum sizes and reinforcement and recommends none, uk: Дозволяє додаткові національні найменші розміри й армування і жодних не рекомендує}
  9.2.2(101): implemented
  9.5.3(101): implemented
  9.7(102): implemented
  9.8.1(103): implemented
  113.2(102): implemented
  113.3.2(103): implemented
