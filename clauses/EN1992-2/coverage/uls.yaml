clauses:
  6:
    title: {en: Ultimate limit states, uk: Граничні стани за несучою здатністю}
    summary:
      en: "Most of section 6 of EN 1992-1-1 applies, with additions for prestress, box girders, segments, fatigue and membranes."
      uk: "Застосовують більшу частину розділу 6 EN 1992-1-1 з доповненнями для обтиснення, коробчастих балок, сегментів, втоми та мембран."
  6.1:
    title: {en: Bending with or without axial force, uk: Згин із поздовжньою силою або без неї}
    summary:
      en: "An external tendon has one strain between its fixed points. Brittle failure on loss of tendons is avoided by a check with reduced prestress, by minimum reinforcement or by inspection."
      uk: "Зовнішня напружена арматура має однакову деформацію між точками закріплення. Крихкому руйнуванню в разі втрати напруженої арматури запобігають перевіркою за зменшеного обтиснення, мінімальним армуванням або обстеженнями."
  6.2:
    title: {en: Shear, uk: Поперечна сила}
    summary:
      en: "Concrete alone, or a truss of links and inclined struts, carries shear. Flanges and construction joints have rules of their own."
      uk: Поперечну силу сприймає сам бетон або ферма з хомутів і похилих смуг. Для полиць і робочих швів є окремі правила.
    rules: [shear.member]
  6.2.1:
    title: {en: General verification in shear, uk: Загальний порядок перевірки на зріз}
    summary:
      en: "Design links are needed where the shear force exceeds V_Rd,c, and minimum links elsewhere, except in slabs and minor members. Inclined chords take part of the force."
      uk: "Розрахункові хомути потрібні там, де поперечна сила перевищує V_Rd,c, а мінімальні на решті ділянок, крім плит і другорядних елементів. Похилі пояси сприймають частину сили."
    rules: [shear.member]
  6.2.2:
    title: {en: Members without shear reinforcement, uk: Елементи без поперечної арматури}
    summary:
      en: "The resistance grows with the concrete strength, the anchored tension steel and axial compression. Uncracked prestressed webs are limited by principal tension, and loads near a support count less."
      uk: "Опір зростає з міцністю бетону, кількістю заанкереної розтягнутої арматури та осьовим стиском. Для напружених стінок без тріщин обмежують головний розтяг, а навантаження біля опори зменшують."
  6.2.3:
    title: {en: Members with shear reinforcement, uk: Елементи з поперечною арматурою}
    summary:
      en: "The weaker of links and struts governs, and prestress changes the strength of the struts. Two trusses may be superimposed for inclined tendons. An open joint between segments leaves a reduced depth for the struts and needs more links beside it."
      uk: "Визначальним є менший з опорів хомутів і смуг, а обтиснення змінює міцність смуг. За похилої напруженої арматури можна накладати дві ферми. Розкритий шов між сегментами зменшує висоту для смуг і потребує більше хомутів поблизу."
  6.2.4:
    title: {en: Shear between web and flanges, uk: Зсув між стінкою та полицями}
    summary:
      en: "The change of force in an outstand shears its junction with the web. Transverse bars and struts carry it, and the bars are shared with transverse bending."
      uk: "Зміна зусилля у звисі спричиняє зсув у місці примикання до стінки. Його сприймають поперечні стрижні та смуги, причому стрижні працюють і на поперечний згин."
  6.2.5:
    title: {en: Shear at an interface, uk: Зсув по контактному шву}
    summary:
      en: "Cohesion, friction and crossing bars resist shear between concretes of different age. In bridges no cohesion counts under fatigue or dynamic loads."
      uk: "Зсуву між бетонами різного віку опираються зчеплення, тертя та стрижні, що перетинають шов. У мостах за втомних або динамічних навантажень зчеплення не враховують."
  6.2.106:
    title: {en: Shear and transverse bending, uk: Зріз і поперечний згин}
    summary:
      en: "The two interact in the webs of box girders, unless shear uses under 20 % or bending under 10 % of the web's capacity."
      uk: "У стінках коробчастих балок ці дії взаємодіють, крім випадків, коли зріз використовує менше 20 % або згин менше 10 % несучої здатності стінки."
  6.3:
    title: {en: Torsion, uk: Кручення}
    summary:
      en: Torsion is carried by a shear flow around a real or an equivalent thin-walled section.
      uk: Кручення сприймає потік дотичних зусиль уздовж дійсного або еквівалентного тонкостінного перерізу.
    rules: [torsion.solid_section]
  6.3.1:
    title: {en: "Torsion: general", uk: "Кручення: загальні положення"}
    summary:
      en: Torsion needed for equilibrium is designed for; compatibility torsion needs only minimum reinforcement. An open shape is split into parts that share the moment by stiffness.
      uk: "На кручення, потрібне для рівноваги, виконують розрахунок; за кручення від сумісності досить мінімального армування. Складний переріз ділять на частини, що сприймають момент пропорційно жорсткості."
  6.3.2:
    title: {en: Design for torsion, uk: Розрахунок на кручення}
    summary:
      en: "Torsion and shear use one strut angle, and each wall of a box is verified for their sum. Bonded tendons may add up to 500 MPa as longitudinal steel. An open joint can about double the torsional shear in a web."
      uk: "Для кручення та зрізу приймають один кут нахилу смуг, а кожну стінку коробки перевіряють на їхню суму. Зчеплену напружену арматуру враховують як поздовжню з приростом до 500 МПа. Розкриття шва може приблизно подвоїти зсув у стінці від кручення."
  6.3.3:
    title: {en: Warping torsion, uk: Стиснене кручення}
    summary:
      en: Warping may usually be ignored in closed and solid sections. Slender open sections need a grillage or truss model.
      uk: У замкнених і суцільних перерізах депланацію зазвичай не враховують. Для тонких відкритих перерізів потрібна модель балкової клітки або ферми.
  6.4:
    title: {en: Punching, uk: Продавлювання}
    summary:
      en: A concentrated load on a slab or base is verified at the column's face and on control perimeters around it.
      uk: Зосереджене навантаження на плиту або фундамент перевіряють по грані колони та на контрольних периметрах навколо неї.
    rules: [punching.slab, punching.base]
  6.4.1:
    title: {en: "Punching: general", uk: "Продавлювання: загальні положення"}
    summary:
      en: "The rules cover solid slabs, the solid zones of waffle slabs and foundations under a load on a small area."
      uk: "Правила стосуються суцільних плит, суцільних ділянок кесонних плит і фундаментів під навантаженням на малій площі."
  6.4.2:
    title: {en: Control perimeters, uk: Контрольні периметри}
    summary:
      en: "The basic perimeter lies 2 d from the loaded area. Openings and free edges shorten it, and column heads move it outwards."
      uk: "Основний периметр лежить на відстані 2 d від площі навантаження. Отвори та вільні краї скорочують його, а капітелі віддаляють."
    rules: [punching.u_1, punching.r_cont]
  6.4.3:
    title: {en: Punching shear stress, uk: Напруження продавлювання}
    summary:
      en: "The mean stress on a perimeter is raised by a factor for the eccentricity, which depends on the column's shape and position."
      uk: "Середнє напруження на периметрі збільшують коефіцієнтом ексцентриситету, який залежить від форми й положення колони."
    rules: [punching.v_Ed, punching.beta]
  6.4.4:
    title: {en: Punching without shear reinforcement, uk: Продавлювання без поперечної арматури}
    summary:
      en: "The resistance follows that of beams in shear. In a base, the soil inside a perimeter relieves it and closer perimeters resist more."
      uk: "Опір визначають подібно до опору балок зрізу. У фундаменті ґрунт у межах периметра розвантажує його, а ближчі периметри мають більший опір."
    rules: [punching.v_Rd_c, punching.base]
  6.4.5:
    title: {en: Punching with shear reinforcement, uk: Продавлювання з поперечною арматурою}
    summary:
      en: Reinforcement adds to three quarters of the concrete's resistance and extends until concrete alone suffices. Crushing at the column's face sets the upper limit.
      uk: "Арматура доповнює три чверті опору бетону й сягає зони, де достатньо самого бетону. Верхню межу визначає роздроблення по грані колони."
    rules: [punching.v_Rd_cs, punching.column_face, punching.extent]
  6.5:
    title: {en: Strut and tie models, uk: Стрижневі моделі}
    summary:
      en: "Struts, ties and nodes each have a design strength."
      uk: "Для стиснутих смуг, тяжів і вузлів задано розрахункові міцності."
    rules: [strut.model]
  6.5.1:
    title: {en: "Strut and tie models: general", uk: "Стрижневі моделі: загальні положення"}
    summary:
      en: "The models serve regions where strains are not linear, as at supports and concentrated loads."
      uk: "Моделі застосовують там, де деформації розподілені нелінійно, як-от біля опор і зосереджених сил."
  6.5.2:
    title: {en: Struts, uk: Стиснуті смуги}
    summary:
      en: "A strut takes f_cd, or less where transverse tension cracks it."
      uk: "Смуга сприймає f_cd або менше, якщо поперечний розтяг спричиняє в ній тріщини."
    rules: [strut.compression]
  6.5.3:
    title: {en: Ties, uk: Тяжі}
    summary:
      en: Ties work at their design yield strength. A force that spreads causes transverse tension.
      uk: Тяжі працюють із розрахунковою границею текучості. Розподіл сили спричиняє поперечний розтяг.
    rules: [strut.tie, strut.T_spread]
  6.5.4:
    title: {en: Nodes, uk: Вузли}
    summary:
      en: "A node is weaker the more directions of ties it anchors, and stronger when confined."
      uk: "Вузол тим слабший, чим у більшій кількості напрямків у ньому заанкерено тяжі, і міцніший в обоймі."
    rules: [strut.node]
  6.6:
    title: {en: Anchorages and laps, uk: Анкерування та напуски}
    summary:
      en: Bond strength and the lengths of anchorages and laps follow section 8.
      uk: Міцність зчеплення й довжини анкерування та напусків визначають за розділом 8.
  6.7:
    title: {en: Partially loaded areas, uk: Місцевий стиск}
    summary:
      en: "Surrounding concrete raises the crushing strength up to threefold, if the splitting force is reinforced. Annex J of EN 1992-2 adds rules for the bearing zones of bridges."
      uk: "Навколишній бетон підвищує міцність на зминання до трьох разів, якщо розколювання сприймає арматура. Додаток J EN 1992-2 доповнює правила для опорних зон мостів."
    rules: [local_load.loaded_area]
  6.8:
    title: {en: Fatigue, uk: Втома}
    summary:
      en: Steel and concrete are verified separately under repeated load.
      uk: За багаторазового навантаження арматуру й бетон перевіряють окремо.
    rules: [fatigue.section_fatigue]
  6.8.1:
    title: {en: When to verify fatigue, uk: Умови перевірки на втому}
    summary:
      en: "Members under regular load cycles are verified. Most footbridges, deeply buried structures, foundations, walls and supports not joined rigidly to the deck are exempt, as is steel in sections that stay compressed."
      uk: "Перевіряють елементи під регулярними циклами навантаження. Винятком є більшість пішохідних мостів, глибоко засипані споруди, фундаменти, стіни й опори без жорсткого з'єднання з прогоновою будовою та арматура в постійно стиснутих перерізах."
  6.8.2:
    title: {en: Stresses in fatigue, uk: Напруження при перевірці на втому}
    summary:
      en: "Stresses are those of the cracked section. Bars take more than their share beside tendons of weaker bond, and the struts of a web are steeper than at failure."
      uk: "Напруження визначають у перерізі з тріщиною. Поряд із напруженою арматурою з гіршим зчепленням стрижні сприймають більше, а смуги стінки крутіші, ніж при руйнуванні."
    rules: [fatigue.eta, fatigue.cot_theta_fat]
  6.8.3:
    title: {en: Combination of actions in fatigue, uk: Сполучення дій при перевірці на втому}
    summary:
      en: The cyclic action is added to the most unfavourable frequent combination of the other actions.
      uk: Циклічну дію додають до найневигіднішого частого сполучення решти дій.
  6.8.4:
    title: {en: Fatigue of steel, uk: Втома арматури}
    summary:
      en: "Each detail has an S-N curve, and Miner's rule sums the damage. External and unbonded tendons within the depth of the section are exempt."
      uk: "Кожен тип арматури має криву втоми, а пошкодження підсумовують за правилом Майнера. Зовнішню й незчеплену напружену арматуру в межах висоти перерізу не перевіряють."
    rules: [fatigue.steel_damage]
  6.8.5:
    title: {en: Damage equivalent stress range, uk: Еквівалентний розмах напружень}
    summary:
      en: One stress range at the knee of the S-N curve stands for the whole spectrum.
      uk: Один розмах напружень у точці зламу кривої втоми замінює весь спектр.
    rules: [fatigue.steel_equivalent]
  6.8.6:
    title: {en: Simple verifications of steel, uk: Спрощені перевірки арматури}
    summary:
      en: "Bars pass if their frequent stress range stays below a limit, which is lower for welded bars."
      uk: "Стрижні задовольняють вимоги, якщо частий розмах напружень нижчий за межу, меншу для зварних стрижнів."
    rules: [fatigue.steel_range]
  6.8.7:
    title: {en: Fatigue of concrete, uk: Втома бетону}
    summary:
      en: "Miner's rule sums the damage, with a life that depends on the upper stress level and the stress ratio. The simple limits for compression and shear also apply."
      uk: "Пошкодження підсумовують за правилом Майнера, а довговічність залежить від верхнього рівня напружень і асиметрії циклу. Діють також спрощені межі для стиску та зрізу."
  6.109:
    title: {en: Membrane elements, uk: Мембранні елементи}
    summary:
      en: "The concrete is stronger under biaxial compression and weaker once cracked, the more so as the steel stress rises or the field turns from its elastic angle, by at most 15 degrees."
      uk: "Бетон міцніший за двовісного стиску й слабший із тріщинами, тим більше, чим вище напруження в арматурі або поворот поля від пружного кута, що не перевищує 15 градусів."
equations:
  6.2.a: implemented
  6.2.b: implemented
  6.3N: implemented
  6.6N: {rules: [shear.nu]}
  6.8: implemented
  6.9: implemented
  6.10.aN: {rules: [shear.nu_1]}
  6.10.bN: {rules: [shear.nu_1]}
  6.11.aN: {rules: [shear.alpha_cw]}
  6.11.bN: {rules: [shear.alpha_cw]}
  6.11.cN: {rules: [shear.alpha_cw]}
  6.12: implemented
  6.14: {rules: [shear.V_Rd_max]}
  6.18: implemented
  6.20: implemented
  6.21: implemented
  6.22: implemented
  6.28: implemented
  6.29: implemented
  6.30: implemented
  6.63: implemented
  6.72: {rules: [fatigue.log_N_i]}
  6.76: implemented
  6.101: {rules: [brittle.minimum_reinforcement]}
  6.101a: implemented
  6.101b: implemented
  6.102: implemented
  6.103: implemented
  6.104: implemented
  6.105: implemented
  6.106: implemented
  6.107: implemented
  6.108: implemented
  6.109: implemented
  6.110: implemented
  6.111: implemented
  6.112: implemented
  F.2: implemented
  F.3: implemented
  F.4: implemented
  F.5: implemented
  F.6: implemented
  F.7: implemented
  F.8: implemented
  F.9: implemented
  F.10: implemented
  J.101: implemented
  J.102: implemented
  LL.101: implemented
  LL.121: implemented
  LL.122: implemented
  LL.123: implemented
  LL.128: implemented
  LL.129: implemented
  LL.130: implemented
  LL.131: implemented
  LL.132: implemented
  LL.133: implemented
  LL.134: implemented
  LL.135: implemented
  LL.136: implemented
  LL.149: implemented
  LL.150: implemented
  NN.101: implemented
  NN.102: implemented
  NN.103: implemented
  NN.104: implemented
  NN.105: implemented
  NN.106: implemented
  NN.107: implemented
  NN.108: implemented
  NN.109: implemented
  NN.110: implemented
  NN.111: implemented
  NN.112: implemented
  NN.113: implemented
  NN.114: implemented
  NN.115: implemented
  NN.116: implemented
  NN.117: implemented
  NN.118: implemented
  QQ.101: implemented
  KK.118: implemented
  LL.102: implemented
  LL.103: implemented
  LL.104: implemented
  LL.105: implemented
  LL.106: implemented
  LL.107: implemented
  LL.108: implemented
  LL.109: implemented
  LL.110: implemented
  LL.111: implemented
  LL.112: implemented
  LL.113: implemented
  LL.114: implemented
  LL.115: implemented
  LL.116: implemented
  LL.117: implemented
  LL.118: implemented
  LL.119: implemented
  LL.120: implemented
  LL.124: implemented
  LL.125: implemented
  LL.126: implemented
  LL.127: implemented
  LL.137: implemented
  LL.138: implemented
  LL.139: implemented
  LL.140: implemented
  LL.141: implemented
  LL.142: implemented
  LL.143: implemented
  LL.144: implemented
  LL.145: implemented
  LL.146: implemented
  LL.147: implemented
  LL.148: implemented
  MM.101: implemented
  MM.102: implemented
  MM.103: implemented
  MM.104: implemented
  MM.105: implemented
  MM.106: implemented
tables:
  NN.1: implemented
  NN.2: implemented
  NN.3: implemented
ndps:
  6.1(109): implemented
  6.1(110): implemented
  6.2.2(101): implemented
  6.2.3(103): implemented
  6.2.3(107):
    left_out: {en: "model-only: guidance on superimposing two truss models, with no value to choose", uk: "model-only: настанова щодо накладання двох фермових моделей, без значення для вибору"}
  6.2.3(109): implemented
  6.8.1(102): implemented
  6.8.7(101): implemented
