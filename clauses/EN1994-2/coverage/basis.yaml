clauses:
  1.1.1:
    title: {en: Scope of Eurocode 4, uk: Сфера застосування Єврокоду 4}
    summary: {en: "Eurocode 4 deals with the safety, serviceability and durability of steel-concrete structures, alongside the other Eurocodes.", uk: "Єврокод 4 стосується безпеки, придатності до експлуатації та довговічності сталезалізобетонних конструкцій і діє разом з іншими Єврокодами."}
  1.1.2:
    title: {en: Scope of Part 1-1, uk: Сфера застосування частини 1-1}
    summary: {en: Lists the sections of the part for buildings., uk: Перелічує розділи частини для будівель.}
  1.1.3:
    title: {en: Scope of Part 2, uk: Сфера застосування частини 2}
    summary: {en: "This part is for composite bridges, with cable-stayed ones covered only in part. Welded headed studs are its only connectors.", uk: Ця частина стосується сталезалізобетонних мостів; вантові охоплено лише частково. З упорів розглянуто тільки приварні стрижневі з головкою.}
  1.2.1:
    title: {en: General reference standards, uk: Загальні нормативні посилання}
    summary: {en: Names EN 1990 and EN 1090-2., uk: Називає EN 1990 та EN 1090-2.}
  1.2.2:
    title: {en: Other reference standards, uk: Інші нормативні посилання}
    summary: {en: Names the parts of EN 1992 and EN 1993 and the product standards for steel and studs., uk: Називає частини EN 1992 та EN 1993 і стандарти на сталь та упори.}
  1.2.3:
    title: {en: Reference standards for bridges, uk: Нормативні посилання для мостів}
    summary: {en: "Adds the bridge parts of EN 1990 to EN 1993, and thermal and execution actions.", uk: "Додає мостові частини EN 1990 - EN 1993, а також температурні впливи і впливи під час зведення."}
  1.3:
    title: {en: Assumptions, uk: Припущення}
    summary: {en: "The assumptions of EN 1990, EN 1992-1-1 and EN 1993-1-1 carry over.", uk: "Чинні припущення EN 1990, EN 1992-1-1 та EN 1993-1-1."}
  1.4:
    title: {en: Principles and application rules, uk: Принципи та правила застосування}
    summary: {en: The two kinds of paragraph are as in EN 1990., uk: "Два види пунктів розрізняють так само, як в EN 1990."}
  1.5.1:
    title: {en: General terms, uk: Загальні терміни}
    summary: {en: "Terms keep their meaning from EN 1990, EN 1992-1-1 and EN 1993-1-1.", uk: "Терміни мають ті самі значення, що в EN 1990, EN 1992-1-1 та EN 1993-1-1."}
  1.5.2:
    title: {en: Additional terms, uk: Додаткові терміни}
    summary: {en: "Defines the kinds of composite member, shear connection, propping, prestress, filler beam decks and composite plates.", uk: "Визначає види сталезалізобетонних елементів, зсувне з'єднання, тимчасове підпирання, попереднє напруження, будови з обетонованими балками і сталезалізобетонні плити."}
  1.5.2.1:
    title: {en: "Composite member", uk: "Сталезалізобетонний елемент"}
    summary: {en: "Steel and concrete joined so that they hardly slip or part.", uk: "Сталь і бетон, з'єднані так, що майже не зсуваються й не відокремлюються."}
  1.5.2.2:
    title: {en: "Shear connection", uk: "Зсувне з'єднання"}
    summary: {en: "What makes steel and concrete work as one member.", uk: "Те, завдяки чому сталь і бетон працюють як один елемент."}
  1.5.2.3:
    title: {en: "Composite behaviour", uk: "Спільна робота"}
    summary: {en: "It begins once the concrete has hardened around the connectors.", uk: "Починається, коли бетон навколо упорів затвердне."}
  1.5.2.4:
    title: {en: "Composite beam", uk: "Сталезалізобетонна балка"}
    summary: {en: "Bending is its main action.", uk: "Працює переважно на згин."}
  1.5.2.5:
    title: {en: "Composite column", uk: "Сталезалізобетонна колона"}
    summary: {en: "Compression is its main action, with or without bending.", uk: "Працює переважно на стиск, зі згином або без нього."}
  1.5.2.6:
    title: {en: "Composite slab", uk: "Сталезалізобетонна плита"}
    summary: {en: "Its profiled sheeting is first formwork and then reinforcement.", uk: "Її профільований настил спершу є опалубкою, а потім арматурою."}
  1.5.2.7:
    title: {en: "Composite frame", uk: "Сталезалізобетонна рама"}
    summary: {en: "A frame of composite members, perhaps together with steel ones.", uk: "Рама зі сталезалізобетонних елементів, можливо, разом зі сталевими."}
  1.5.2.8:
    title: {en: "Composite joint", uk: "Сталезалізобетонний вузол"}
    summary: {en: "A joint whose strength and stiffness count on the bars.", uk: "Вузол, у міцності й жорсткості якого враховано арматуру."}
  1.5.2.9:
    title: {en: "Propped construction", uk: "Зведення з тимчасовими опорами"}
    summary: {en: "Temporary supports carry the wet concrete.", uk: "Свіжий бетон несуть тимчасові опори."}
  1.5.2.10:
    title: {en: "Unpropped construction", uk: "Зведення без тимчасових опор"}
    summary: {en: "The steel spans by itself under the wet concrete.", uk: "Свіжий бетон несе сама сталь."}
  1.5.2.11:
    title: {en: Uncracked flexural stiffness, uk: Згинальна жорсткість без тріщин}
    summary: {en: The stiffness in steel units with all the concrete acting., uk: "Зведена до сталі жорсткість, коли працює весь бетон."}
  1.5.2.12:
    title: {en: Cracked flexural stiffness, uk: Згинальна жорсткість із тріщинами}
    summary: {en: The stiffness in steel units with the bars but no concrete in tension., uk: "Зведена до сталі жорсткість з арматурою, але без розтягнутого бетону."}
  1.5.2.13:
    title: {en: "Prestress", uk: "Попереднє напруження"}
    summary: {en: "Compression put into the concrete by tendons or by jacking.", uk: "Обтиснення бетону напруженою арматурою або піддомкрачуванням."}
  1.5.2.14:
    title: {en: "Filler beam deck", uk: "Прогонова будова з обетонованими балками"}
    summary: {en: "Steel beams cast into a slab, with their bottom flanges at its soffit.", uk: "Сталеві балки, забетоновані в плиту так, що їхні нижні полиці лежать на рівні її низу."}
  1.5.2.15:
    title: {en: "Composite plate", uk: "Сталезалізобетонна пластина"}
    summary: {en: "A wide flat steel plate that acts with the concrete cast on it.", uk: "Широкий плоский сталевий лист, що працює разом з укладеним на нього бетоном."}
  1.6:
    title: {en: Symbols, uk: Позначення}
    summary: {en: "Lists the notation, which the rule names follow.", uk: "Наводить позначення, за якими названо правила."}
  2.1:
    title: {en: Requirements, uk: Вимоги}
    summary: {en: Limit state design with the actions of EN 1991 and the resistances of this part meets EN 1990., uk: Розрахунок за граничними станами з впливами за EN 1991 і несучою здатністю за цією частиною задовольняє EN 1990.}
  2.2:
    title: {en: Principles of limit state design, uk: Принципи розрахунку за граничними станами}
    summary: {en: Every stage of construction that matters has to be examined., uk: Треба розглянути кожну суттєву стадію зведення.}
  2.3.1:
    title: {en: Actions and environmental influences, uk: Впливи та чинники середовища}
    summary: {en: Actions come from EN 1991. Sheeting used as formwork also carries the extra concrete due to its sag., uk: "Впливи беруть з EN 1991. Настил-опалубка несе також додатковий бетон, зумовлений його прогином."}
  2.3.2:
    title: {en: Material and product properties, uk: Властивості матеріалів і виробів}
    summary: {en: Creep and shrinkage come from EN 1992-1-1., uk: Повзучість і усадку визначають за EN 1992-1-1.}
  2.3.3:
    title: {en: Classification of actions, uk: Класифікація впливів}
    summary: {en: "Shrinkage, creep and temperature give self-balanced primary effects in a section. Redundant supports add secondary effects, which count as indirect actions.", uk: "Усадка, повзучість і температура дають самоврівноважені первинні ефекти в перерізі. Зайві в'язі додають вторинні ефекти, які є непрямими впливами."}
  2.4.1.1:
    title: {en: Design values of actions, uk: Розрахункові значення впливів}
    summary: {en: "Prestress by jacking has its own partial factor, recommended as 1.0.", uk: "Напруження піддомкрачуванням має власний частковий коефіцієнт, рекомендоване значення 1,0."}
  2.4.1.2:
    title: {en: Design values of material properties, uk: Розрахункові значення властивостей матеріалів}
    summary: {en: "The design strength of concrete has no alpha_cc. Factors for concrete, bars and steel come from EN 1992 and EN 1993-2, and studs have their own.", uk: "Розрахункова міцність бетону не містить alpha_cc. Коефіцієнти для бетону, арматури і сталі беруть з EN 1992 та EN 1993-2, а упори мають власні."}
  2.4.1.3:
    title: {en: Design values of geometrical data, uk: Розрахункові значення геометричних даних}
    summary: {en: Nominal sizes are used., uk: Застосовують номінальні розміри.}
  2.4.1.4:
    title: {en: Design resistances, uk: Розрахункова несуча здатність}
    summary: {en: Resistances follow the partial factor formats of EN 1990., uk: Несучу здатність визначають за формами часткових коефіцієнтів з EN 1990.}
  2.4.2:
    title: {en: Combination of actions, uk: Сполучення впливів}
    summary: {en: Combinations are those of EN 1990 and its Annex A2., uk: Сполучення беруть з EN 1990 та його додатка A2.}
  2.4.3:
    title: {en: Static equilibrium, uk: Статична рівновага}
    summary: {en: The format for equilibrium also serves for holding-down anchors and uplift at bearings., uk: Форма перевірки рівноваги стосується також анкерів і відриву опорних частин.}
  3.1:
    title: {en: Concrete, uk: Бетон}
    summary: {en: "Properties come from EN 1992-1-1, for strengths from 20 to 60 MPa, normal or lightweight.", uk: "Властивості беруть з EN 1992-1-1 для міцності від 20 до 60 МПа, для звичайного або легкого бетону."}
  3.2:
    title: {en: Reinforcing steel, uk: Арматурна сталь}
    summary: {en: "Properties and ductility come from EN 1992. The bars may be given the modulus of structural steel, as the section properties here do.", uk: "Властивості та пластичність беруть з EN 1992. Модуль пружності арматури можна прирівняти до модуля конструкційної сталі, як це зроблено тут у характеристиках перерізу."}
  3.3:
    title: {en: Structural steel, uk: Конструкційна сталь}
    summary: {en: "Properties come from EN 1993-2, up to a yield strength of 460 MPa.", uk: "Властивості беруть з EN 1993-2, для границі текучості до 460 МПа."}
  3.4.1:
    title: {en: Connecting devices, uk: З'єднувальні вироби}
    summary: {en: Fasteners and welding consumables follow EN 1993-1-8., uk: Кріпильні вироби та зварювальні матеріали відповідають EN 1993-1-8.}
  3.4.2:
    title: {en: Headed studs, uk: Стрижневі упори з головкою}
    summary: {en: Studs follow their product standard., uk: Упори відповідають стандарту на ці вироби.}
  3.5:
    title: {en: Prestressing steel and devices, uk: Напружувана арматура та пристрої}
    summary: {en: They follow EN 1992-1-1., uk: Їх приймають за EN 1992-1-1.}
  3.6:
    title: {en: Tension components in steel, uk: Сталеві розтягнуті елементи}
    summary: {en: They follow EN 1993-1-11., uk: Їх приймають за EN 1993-1-11.}
  4.1:
    title: {en: Durability, uk: Довговічність}
    summary: {en: "The rules of EN 1990, EN 1992 and EN 1993 hold, with the stud detailing of 6.6.5.", uk: "Чинні правила EN 1990, EN 1992 та EN 1993 разом із конструюванням упорів за 6.6.5."}
  4.2:
    title: {en: Corrosion protection at the interface, uk: Протикорозійний захист на контакті}
    summary: {en: The coating of the flange runs 50 mm or more under the concrete., uk: Покриття полиці заводять під бетон на 50 мм або більше.}
  5.1.1:
    title: {en: Structural modelling, uk: Моделювання конструкції}
    summary: {en: The model reflects the real behaviour. A bridge that is mainly concrete is analysed to EN 1992-2 instead., uk: Модель має відбивати справжню роботу. Переважно залізобетонний міст розраховують за EN 1992-2.}
  5.1.2:
    title: {en: Joint modelling, uk: Моделювання вузлів}
    summary: {en: "Joints are simple, continuous or semi-continuous. Bridges avoid composite joints of the last kind.", uk: "Вузли бувають шарнірні, жорсткі та напівжорсткі. У мостах напівжорстких сталезалізобетонних вузлів уникають."}
  5.1.3:
    title: {en: Ground-structure interaction, uk: Взаємодія з основою}
    summary: {en: "Flexible supports and settlement are allowed for. Compact, laterally stable members may ignore settlement at failure.", uk: Враховують податливість опор і осідання. Для стійких елементів класів 1 і 2 осіданням у перевірці міцності можна знехтувати.}
    rules: [global_analysis.indirect_effects_negligible]
  5.2.1:
    title: {en: Effects of deformed geometry, uk: Вплив деформованої схеми}
    summary: {en: First-order analysis is enough when the elastic critical load is at least ten times the design load., uk: "Розрахунку першого порядку достатньо, коли критичне навантаження щонайменше вдесятеро перевищує розрахункове."}
  5.2.2:
    title: {en: Methods of analysis for bridges, uk: Методи розрахунку мостів}
    summary: {en: Stability analysis follows EN 1993-2., uk: Розрахунок стійкості виконують за EN 1993-2.}
  5.3.1:
    title: {en: Basis of imperfections, uk: Основи врахування недосконалостей}
    summary: {en: Imperfections take the least favourable shape of the buckling mode., uk: Недосконалості задають у найнесприятливішій формі втрати стійкості.}
  5.3.2:
    title: {en: Imperfections for bridges, uk: Недосконалості для мостів}
    summary: {en: "Steel members and bracing take the imperfections of EN 1993-2, and composite columns those of Table 6.5.", uk: "Для сталевих елементів і в'язей недосконалості беруть з EN 1993-2, а для сталезалізобетонних колон з таблиці 6.5."}
  5.4.1.1:
    title: {en: Methods of global analysis, uk: Методи загального розрахунку}
    summary: {en: "Elastic analysis serves for every limit state, with shear lag and local buckling where they matter. Erection stages may be taken as uncracked.", uk: "Пружний розрахунок придатний для всіх граничних станів, зі зсувним запізненням і місцевою стійкістю там, де вони суттєві. Стадії монтажу можна рахувати без тріщин."}
  5.4.1.2:
    title: {en: Effective width for shear lag, uk: Ефективна ширина з урахуванням зсувного запізнення}
    summary: {en: "Each side of the slab counts up to an eighth of the equivalent span, and less at an end support.", uk: "З кожного боку враховують плиту завширшки до однієї восьмої еквівалентного прольоту, а на крайній опорі менше."}
  5.4.2.1:
    title: {en: Linear elastic analysis, uk: Лінійно-пружний розрахунок}
    summary: {en: "The analysis allows for cracking, creep, shrinkage, sequence and prestress.", uk: "Розрахунок враховує тріщини, повзучість, усадку, послідовність зведення і попереднє напруження."}
  5.4.2.2:
    title: {en: Creep and shrinkage, uk: Повзучість і усадка}
    summary: {en: Creep enters through a modular ratio for each type of loading. Double composite action needs a finer method., uk: Повзучість враховують коефіцієнтом зведення для кожного виду навантаження. Переріз із двома плитами потребує точнішого методу.}
  5.4.2.3:
    title: {en: Effects of cracking, uk: Вплив тріщин}
    summary: {en: "The slab is cracked where its uncracked stress passes twice the tensile strength or, with similar spans, over 15 % of each span at a pier.", uk: "Плиту вважають тріснутою там, де напруження без тріщин удвічі перевищує міцність на розтяг, або, за близьких прольотів, на 15 % кожного прольоту біля опори."}
  5.4.2.4:
    title: {en: Stages and sequence of construction, uk: Стадії та послідовність зведення}
    summary: {en: "Each stage acts on the section that exists at the time. Compact, laterally stable members may ignore the sequence at failure.", uk: "Кожна стадія діє на переріз, наявний на той час. Для стійких елементів класів 1 і 2 послідовністю в перевірці міцності можна знехтувати."}
  5.4.2.5:
    title: {en: Temperature effects, uk: Температурні впливи}
    summary: {en: "Steel and concrete share one expansion coefficient for stresses, and a larger one for movements.", uk: "Для напружень сталь і бетон мають спільний коефіцієнт розширення, а для переміщень більший."}
  5.4.2.6:
    title: {en: Prestress by imposed deformations, uk: Попереднє напруження прикладеними деформаціями}
    summary: {en: Deviations of jacking and stiffness are considered. Controlled jacking may use nominal values., uk: Враховують відхилення піддомкрачування і жорсткості. За належного контролю можна брати номінальні значення.}
  5.4.2.7:
    title: {en: Prestress by tendons, uk: Попереднє напруження арматурою}
    summary: {en: "Bonded tendons follow EN 1992-1-1, and unbonded ones act as external forces.", uk: "Арматуру зі зчепленням враховують за EN 1992-1-1, а без зчеплення як зовнішні сили."}
  5.4.2.8:
    title: {en: Tension members, uk: Розтягнуті елементи}
    summary: {en: "A cracked concrete tie has a stiffness raised by tension stiffening, and design forces tied to its cracking force.", uk: "Залізобетонна затяжка з тріщинами має жорсткість, підвищену роботою бетону між тріщинами, і розрахункові сили, пов'язані із силою тріщиноутворення."}
  5.4.2.9:
    title: {en: Analysis of filler beam decks, uk: Розрахунок будов з обетонованими балками}
    summary: {en: "The deck is analysed elastically as a slab or grid, with up to 15 % redistribution in class 1. Deflections use the mean of the cracked and uncracked stiffness.", uk: "Будову розраховують пружно як плиту або балкову клітку, з перерозподілом до 15 % для класу 1. Для прогинів беруть середнє жорсткостей із тріщинами і без них."}
  5.4.3:
    title: {en: Non-linear global analysis, uk: Нелінійний загальний розрахунок}
    summary: {en: It is allowed if it models the connection and the deformed shape; no method is given., uk: "Його дозволено, якщо враховано роботу з'єднання і деформовану схему; методу не наведено."}
  5.4.4:
    title: {en: Global and local effects together, uk: Сумісна дія загальних і місцевих ефектів}
    summary: {en: They add with a combination factor that has no recommended value., uk: "Їх додають із коефіцієнтом сполучення, що не має рекомендованого значення."}
  5.5.1:
    title: {en: Classification of cross-sections, uk: Класифікація поперечних перерізів}
    summary: {en: The worst compressed plate sets the class. A slab in tension in class 1 or 2 needs enough ductile reinforcement., uk: Клас визначає найгірша стиснута пластина. Розтягнута плита перерізу класу 1 або 2 потребує достатньої пластичної арматури.}
  5.5.2:
    title: {en: Sections without encasement, uk: Перерізи без обетонування}
    summary: {en: "A flange held by connectors is in class 1, and other plates follow EN 1993-1-1. A class 3 web may be replaced by an effective one in class 2.", uk: "Полиця, утримувана упорами, належить до класу 1, а інші пластини класифікують за EN 1993-1-1. Стінку класу 3 можна замінити ефективною стінкою класу 2."}
  5.5.3:
    title: {en: Sections of filler beam decks, uk: Перерізи будов з обетонованими балками}
    summary: {en: Encasement raises the limits for flanges and lifts a class 3 web to class 2., uk: Обетонування підвищує межі для полиць і переводить стінку класу 3 до класу 2.}
equations:
  2.1: implemented
  5.1: implemented
  5.3: implemented
  5.4: implemented
  5.5: implemented
  5.6: implemented
  5.6-1: implemented
  5.6-2: implemented
  5.6-3: implemented
  5.6-4: implemented
  5.7: implemented
  5.8: implemented
tables:
  5.2: implemented
ndps:
  2.4.1.1(1): implemented
  5.4.4(1): implemented
  2.4.1.2(5)P: {rules: [stud.gamma_V]}
  2.4.1.2(6)P: implemented
  1.1.3(3):
    left_out: {en: "Has no value: an annex may refer to guidance on other types of connector", uk: "Значення немає: додаток може посилатися на настанови щодо інших типів упорів"}
