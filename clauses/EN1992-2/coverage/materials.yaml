clauses:
  "1":
    title: {en: General, uk: Загальні положення}
    summary: {en: "The scope, references, assumptions and definitions of EN 1992-1-1 hold, but for the scope of that part itself.", uk: "Чинні сфера застосування, посилання, припущення та визначення EN 1992-1-1, крім опису самої тієї частини."}
  "1.1":
    title: {en: Scope, uk: Сфера застосування}
    summary: {en: "Eurocode 2 deals with the resistance, serviceability and durability of concrete structures.", uk: "Єврокод 2 стосується несучої здатності, експлуатаційної придатності та довговічності бетонних конструкцій."}
  "1.1.2":
    title: {en: Scope of Part 2, uk: Сфера застосування частини 2}
    summary: {en: "Covers plain, reinforced and prestressed bridges of normal or lightweight concrete, and their construction stages.", uk: "Охоплює бетонні, залізобетонні та попередньо напружені мости з важкого або легкого бетону і стадії їх зведення."}
  "1.106":
    title: {en: Symbols, uk: Позначення}
    summary: {en: Lists the notation; a few symbols have more than one meaning., uk: Перелічує позначення; деякі з них мають кілька значень.}
  "2":
    title: {en: Basis of design, uk: Основи проєктування}
    summary: {en: "Section 2 of EN 1992-1-1 holds in full, with its partial factors.", uk: "Розділ 2 EN 1992-1-1 чинний повністю, разом із частковими коефіцієнтами."}
    rules: [concrete.gamma_c, rebar.gamma_s]
  "3":
    title: {en: Materials, uk: Матеріали}
    summary: {en: "Section 3 of EN 1992-1-1 holds, except that 3.1.2(2)P, 3.1.6 and 3.2.4(1)P are replaced.", uk: "Розділ 3 EN 1992-1-1 чинний, але 3.1.2(2)P, 3.1.6 і 3.2.4(1)P замінено."}
  "3.1":
    title: {en: Concrete, uk: Бетон}
    summary: {en: Bridges have their own range of classes and long-term coefficients., uk: Для мостів встановлено власний діапазон класів і коефіцієнти тривалих впливів.}
  "3.1.2":
    title: {en: Strength, uk: Міцність}
    summary: {en: Each country bounds the classes; C30/37 to C70/85 is recommended., uk: Межі класів встановлює країна; рекомендовано від C30/37 до C70/85.}
  "3.1.6":
    title: {en: Design compressive and tensile strengths, uk: Розрахункові міцності на стиск і розтяг}
    summary: {en: "Both long-term coefficients lie between 0.8 and 1, with 0.85 recommended in compression and 1 in tension.", uk: "Обидва коефіцієнти тривалих впливів лежать між 0,8 і 1; рекомендовано 0,85 для стиску та 1 для розтягу."}
  "3.2":
    title: {en: Reinforcing steel, uk: Арматурна сталь}
    summary: {en: Only the demand on ductility differs from buildings., uk: Від будівель відрізняється лише вимога до пластичності.}
  "3.2.4":
    title: {en: Ductility characteristics, uk: Характеристики пластичності}
    summary: {en: Classes B and C are recommended for bridges., uk: Для мостів рекомендовано класи B і C.}
  "4":
    title: {en: Durability and cover, uk: Довговічність і захисний шар}
    summary: {en: "Section 4 of EN 1992-1-1 holds, except that 4.4.1.2(9) is replaced.", uk: "Розділ 4 EN 1992-1-1 чинний, але 4.4.1.2(9) замінено."}
  "4.2":
    title: {en: Environmental conditions, uk: Умови середовища}
    summary: {en: "Gives exposure classes under waterproofing and within reach of de-icing salt, and warns of leaks into voids.", uk: Дає класи умов експлуатації під гідроізоляцією та в зоні дії солей і застерігає про протікання в порожнини.}
  "4.3":
    title: {en: Requirements for durability, uk: Вимоги до довговічності}
    summary: {en: National authorities set the demands on external tendons., uk: Вимоги до зовнішньої напружуваної арматури встановлюють національні органи.}
  "4.4":
    title: {en: Methods of verification, uk: Методи перевірки}
    summary: {en: Durability is verified through the cover., uk: Довговічність перевіряють за захисним шаром.}
  "4.4.1":
    title: {en: Concrete cover, uk: Захисний шар бетону}
    summary: {en: "The nominal cover is found as for buildings, with additions for bridges.", uk: "Номінальний захисний шар визначають як для будівель, з доповненнями для мостів."}
    rules: [cover.c_nom]
  "4.4.1.2":
    title: {en: Minimum cover, uk: Мінімальний захисний шар}
    summary: {en: "At a sound, rough, fresh interface only bond governs. Bare road decks are class XM2, and ice or sediment adds 10 mm.", uk: "На міцному, шорсткому та свіжому контакті визначальним є лише зчеплення. Відкриті плити автопроїзду мають клас XM2, а лід чи наноси додають 10 мм."}
  "5":
    title: {en: Structural analysis, uk: Розрахунок конструкцій}
    summary: {en: "Most of Section 5 of EN 1992-1-1 holds. Paragraphs 5.2(8) and (9), 5.3.1(2) and (6) and all of 5.8.3.3 do not, and others are replaced.", uk: "Більша частина розділу 5 EN 1992-1-1 чинна. Не діють 5.2(8) і (9), 5.3.1(2) і (6) та весь 5.8.3.3, а деякі пункти замінено."}
  "5.1":
    title: {en: General, uk: Загальні положення}
    summary: {en: Adds time-dependent analysis and load cases for bridges., uk: Доповнює вимоги розрахунком тривалих процесів і випадками навантаження мостів.}
  "5.1.1":
    title: {en: General requirements, uk: Загальні вимоги}
    summary: {en: Any recognised method may be used for time-dependent effects; Annex KK has several., uk: Для тривалих процесів придатний будь-який визнаний метод; кілька з них є в додатку KK.}
  "5.1.3":
    title: {en: Load cases and combinations, uk: Випадки навантаження та сполучення}
    summary: {en: The load cases must find the worst condition at every section. No simplified arrangement is recommended., uk: Випадки навантаження мають виявити найгірший стан кожного перерізу. Спрощених схем не рекомендовано.}
  "5.2":
    title: {en: Geometric imperfections, uk: Геометричні недосконалості}
    summary: {en: The inclination falls with height without a lower limit and ignores the number of members. Arches take a sinusoidal first mode. Paragraphs (8) and (9) of EN 1992-1-1 do not apply., uk: Нахил зменшується з висотою без нижньої межі й не залежить від кількості елементів. Для арок беруть синусоїдальну першу форму. Пункти (8) і (9) EN 1992-1-1 не діють.}
  "5.3":
    title: {en: Idealisation of the structure, uk: Ідеалізація конструкції}
    summary: {en: "Models and effective sizes are as for buildings, with small changes.", uk: "Моделі та розрахункові розміри такі самі, як для будівель, з невеликими змінами."}
  "5.3.1":
    title: {en: Structural models, uk: Розрахункові моделі}
    summary: {en: "Paragraphs (2) and (6) of EN 1992-1-1, on buildings and ribbed slabs, do not apply.", uk: Пункти (2) і (6) EN 1992-1-1 про будівлі та ребристі плити не діють.}
  "5.3.2":
    title: {en: Geometric data, uk: Геометричні дані}
    summary: {en: Effective flange widths and spans follow EN 1992-1-1., uk: Ефективну ширину полиць і прольоти визначають за EN 1992-1-1.}
    rules: [flange.b_eff, flange.l_eff]
  "5.3.2.2":
    title: {en: Effective span, uk: Розрахунковий проліт}
    summary: {en: The moment over a support that is free to rotate may be rounded over the breadth of the bearing., uk: "Момент над опорою, що не перешкоджає повороту, можна згладити на ширині опорної частини."}
  "5.5":
    title: {en: Limited redistribution, uk: Обмежений перерозподіл}
    summary: {en: "At most 15 % is recommended, and none with class A steel or where the rotation capacity is in doubt. Solid slabs may take the limits for buildings.", uk: "Рекомендовано не більше 15 %, а з арматурою класу A або за сумнівної здатності до повороту перерозподіл не допускають. Для суцільних плит можна брати межі для будівель."}
  "5.6":
    title: {en: Plastic analysis, uk: Пластичний розрахунок}
    summary: {en: It is allowed under tighter limits than in buildings., uk: "Його допускають за суворіших меж, ніж у будівлях."}
  "5.6.1":
    title: {en: General, uk: Загальні положення}
    summary: {en: "Plastic methods serve the ultimate limit state only, and need national permission.", uk: Пластичні методи застосовують лише за несучою здатністю та з дозволу національного органу.}
  "5.6.2":
    title: {en: "Beams, frames and slabs", uk: "Балки, рами та плити"}
    summary: {en: "Ductility is deemed enough with a very shallow neutral axis, ductile steel and balanced moments.", uk: "Пластичність вважають достатньою за дуже малої стиснутої зони, пластичної арматури та близьких моментів."}
  "5.6.3":
    title: {en: Rotation capacity, uk: Здатність до повороту}
    summary: {en: "In a hinge x_u / d is at most 0.30, or 0.23 for high strengths.", uk: "У шарнірі x_u / d не перевищує 0,30, а для високих класів 0,23."}
  "5.7":
    title: {en: Non-linear analysis, uk: Нелінійний розрахунок}
    summary: {en: The model takes near-mean strengths and is loaded to failure; an overall factor on that load gives the resistance., uk: "Модель із міцностями, близькими до середніх, навантажують до руйнування; опір визначають через загальний коефіцієнт до цього навантаження."}
  "5.8":
    title: {en: Second-order effects, uk: Впливи другого порядку}
    summary: {en: The methods of EN 1992-1-1 for slender members hold., uk: Чинні методи EN 1992-1-1 для гнучких елементів.}
    rules: [slender.M_Ed_curvature, slender.M_Ed_stiffness]
  "5.8.3":
    title: {en: Simplified criteria, uk: Спрощені критерії}
    summary: {en: Only the criterion for isolated members holds., uk: Чинний лише критерій для окремих елементів.}
    rules: [slender.stocky]
  "5.8.3.3":
    title: {en: Global second-order effects in buildings, uk: Загальні впливи другого порядку в будівлях}
    summary: {en: This subclause of EN 1992-1-1 does not apply to bridges., uk: Цей пункт EN 1992-1-1 на мости не поширюється.}
  "5.8.4":
    title: {en: Creep, uk: Повзучість}
    summary: {en: A finer treatment than the effective creep ratio is allowed; see Annex KK., uk: "Дозволено точніший підхід, ніж ефективний коефіцієнт повзучості; див. додаток KK."}
  "5.10":
    title: {en: Prestressed members, uk: Попередньо напружені елементи}
    summary: {en: Limits and losses of prestress follow EN 1992-1-1., uk: Обмеження та втрати напруження визначають за EN 1992-1-1.}
    rules: [prestress.limits, prestress.P_m_t]
  "5.10.1":
    title: {en: General, uk: Загальні положення}
    summary: {en: Brittle failure is prevented by the methods of 6.1(109)., uk: Крихкому руйнуванню запобігають методами 6.1(109).}
  "5.10.8":
    title: {en: Prestress at the ultimate limit state, uk: Обтиснення у граничному стані за несучою здатністю}
    summary: {en: A rise of stress in external tendons that is found from the member's deformation needs non-linear analysis. This replaces 5.10.8(3)., uk: "Приріст напруження в зовнішній арматурі, визначений за деформацією елемента, потребує нелінійного розрахунку. Це замінює 5.10.8(3)."}
  "11":
    title: {en: Lightweight aggregate concrete, uk: Бетон на легких заповнювачах}
    summary: {en: "Section 11 of EN 1992-1-1 holds, except that 11.9 is replaced.", uk: "Розділ 11 EN 1992-1-1 чинний, але 11.9 замінено."}
    rules: [lightweight.f_lcd, lightweight.f_lctm, lightweight.E_lcm]
  "11.9":
    title: {en: Detailing in lightweight concrete, uk: Конструювання в легкому бетоні}
    summary: {en: Limits the size of bars and bundles; a country may restrict bundles further., uk: Обмежує розміри стрижнів і пучків; країна може додатково обмежити пучки.}
  "A":
    title: {en: Modified partial factors, uk: Змінені часткові коефіцієнти}
    summary: {en: Annex A of EN 1992-1-1 holds in full., uk: Додаток A EN 1992-1-1 чинний повністю.}
    rules: [reduced_factors.gamma_c_red1, reduced_factors.gamma_s_red1]
  "B":
    title: {en: Creep and shrinkage strain, uk: Деформації повзучості та усадки}
    summary: {en: Annex B of EN 1992-1-1 holds for ordinary concrete; B.103 is preferred for high strengths and thick members., uk: Додаток B EN 1992-1-1 чинний для звичайного бетону; для високоміцного та масивних елементів кращий B.103.}
    rules: [creep.phi, shrinkage.eps_cs]
  "B.100":
    title: {en: General, uk: Загальні положення}
    summary: {en: "Predictions scatter by about 30 %, so sensitive structures need tests. The creep formulas need 60 % of the mean strength at loading.", uk: "Розкид прогнозу становить близько 30 %, тож чутливі конструкції потребують випробувань. Формули повзучості вимагають 60 % середньої міцності при навантаженні."}
  "B.103":
    title: {en: High-strength concrete, uk: Високоміцний бетон}
    summary: {en: "Separates the strains of sealed concrete from those of drying, with and without silica fume. It needs at least 67 % of aggregate.", uk: "Відокремлює деформації ізольованого бетону від деформацій висихання, з мікрокремнеземом і без нього. Потребує не менше 67 % заповнювача."}
  "B.103.1":
    title: {en: Autogenous shrinkage, uk: Власна усадка}
    summary: {en: It follows maturity for the first 28 days and time after that., uk: "Перші 28 діб вона залежить від зрілості, далі від часу."}
  "B.103.2":
    title: {en: Drying shrinkage, uk: Усадка при висиханні}
    summary: {en: "It depends on strength, size and humidity up to 80 %, and is faster with silica fume.", uk: "Залежить від міцності, розміру та вологості до 80 % і з мікрокремнеземом розвивається швидше."}
  "B.103.3":
    title: {en: Creep, uk: Повзучість}
    summary: {en: The creep strain is the sum of a basic and a drying part., uk: Деформація повзучості є сумою основної частини та частини від висихання.}
  "B.103.4":
    title: {en: Basic creep, uk: Основна повзучість}
    summary: {en: Its rate depends on maturity at loading; with silica fume its final value does too., uk: "Її швидкість залежить від зрілості при навантаженні, а з мікрокремнеземом також і граничне значення."}
  "B.103.5":
    title: {en: Drying creep, uk: Повзучість при висиханні}
    summary: {en: It is proportional to the drying shrinkage that occurs under load., uk: "Пропорційна усадці при висиханні, що відбулася під навантаженням."}
  "B.104":
    title: {en: Identification by tests, uk: Експериментальна ідентифікація}
    summary: {en: The constants of B.103 may be fitted by least squares to six months or more of measurements. The fitted constants are inputs., uk: Сталі B.103 можна підібрати методом найменших квадратів за вимірюваннями тривалістю від шести місяців. Підібрані сталі задає користувач.}
  "B.104.1":
    title: {en: Fitted autogenous shrinkage, uk: Уточнена власна усадка}
    summary: {en: One constant is fitted to the first 28 days and three to the time after., uk: "Одну сталу підбирають за першими 28 добами, ще три за подальшим часом."}
  "B.104.2":
    title: {en: Fitted drying shrinkage, uk: Уточнена усадка при висиханні}
    summary: {en: Its size and its rate are fitted., uk: Підбирають її величину та швидкість.}
  "B.104.3":
    title: {en: Fitted basic creep, uk: Уточнена основна повзучість}
    summary: {en: An overall factor and the rate are fitted., uk: Підбирають загальний множник і швидкість.}
  "B.104.4":
    title: {en: Fitted drying creep, uk: Уточнена повзучість при висиханні}
    summary: {en: Only its ratio to drying shrinkage is fitted., uk: Підбирають лише її відношення до усадки при висиханні.}
  "B.105":
    title: {en: Long-term delayed strains, uk: Довгострокові деформації}
    summary: {en: "Where more strain is unfavourable, predictions beyond one year take a factor that grows with the logarithm of age.", uk: "Якщо більші деформації несприятливі, прогноз понад один рік множать на коефіцієнт, що зростає з логарифмом віку."}
  "C":
    title: {en: Properties of reinforcement, uk: Властивості арматури}
    summary: {en: Annex C of EN 1992-1-1 holds in full., uk: Додаток C EN 1992-1-1 чинний повністю.}
    rules: [rebar.product]
  "D":
    title: {en: Relaxation losses in detail, uk: Докладний розрахунок втрат від релаксації}
    summary: {en: Annex D of EN 1992-1-1 holds in full., uk: Додаток D EN 1992-1-1 чинний повністю.}
    rules: [tendon.Delta_sigma_pr_interval]
  "E":
    title: {en: Indicative strength classes, uk: Орієнтовні класи міцності}
    summary: {en: Annex E of EN 1992-1-1 holds in full., uk: Додаток E EN 1992-1-1 чинний повністю.}
    rules: [cover.indicative_strength]
  "KK":
    title: {en: Time-dependent behaviour, uk: Поведінка конструкцій у часі}
    summary: {en: An informative annex on how creep and shrinkage change forces and deflections., uk: Довідковий додаток про вплив повзучості й усадки на зусилля та прогини.}
  "KK.1":
    title: {en: Introduction, uk: Вступ}
    summary: {en: Several methods of analysis follow., uk: Далі наведено кілька методів розрахунку.}
  "KK.2":
    title: {en: General considerations, uk: Загальні міркування}
    summary: {en: "The effects matter mainly in service, and are linear below 0.45 of the strength. Step-by-step methods suit any structure; the others suit homogeneous ones or long-term values.", uk: "Ці впливи важливі переважно за експлуатації та лінійні до 0,45 міцності. Покрокові методи придатні завжди, інші лише для однорідних конструкцій або довгострокових значень."}
  "KK.3":
    title: {en: General method, uk: Загальний метод}
    summary: {en: "The strain is the sum of the elastic and creep responses to every step of stress, plus shrinkage.", uk: Деформація є сумою пружних реакцій і повзучості від кожного приросту напруження та усадки.}
  "KK.4":
    title: {en: Incremental method, uk: Метод приростів}
    summary: {en: "The stress history is replaced by an equivalent age of loading, which gives the rate of creep or recovery.", uk: "Історію напружень замінюють еквівалентним віком навантаження, що дає швидкість прямої або зворотної повзучості."}
  "KK.5":
    title: {en: Linear viscoelasticity, uk: Лінійна в'язкопружність}
    summary: {en: Creep changes displacements under loads and forces under imposed deformations. Added restraints draw the forces towards those of the final scheme., uk: Повзучість змінює переміщення від навантажень і зусилля від вимушених деформацій. Додані в'язі наближають зусилля до зусиль остаточної схеми.}
  "KK.6":
    title: {en: Ageing coefficient method, uk: Метод коефіцієнта старіння}
    summary: {en: "A gradual change of stress creeps less than a sudden one, by a factor of about 0.8 in the long term.", uk: "Поступова зміна напруження дає меншу повзучість, ніж раптова, з коефіцієнтом близько 0,8 у довгій перспективі."}
  "KK.7":
    title: {en: Simplified formulas, uk: Спрощені формули}
    summary: {en: "After a change of supports, the long-term force lies between the as-built one and that of a structure cast in one go.", uk: "Після зміни обпирання довгострокове зусилля лежить між монтажним і зусиллям конструкції, забетонованої за один прийом."}
  "PP":
    title: {en: Safety format for non-linear analysis, uk: Формат надійності нелінійного розрахунку}
    summary: {en: An informative annex that illustrates 5.7., uk: "Довідковий додаток, що ілюструє 5.7."}
  "PP.1":
    title: {en: Practical application, uk: Практичне застосування}
    summary: {en: "Shows the inequalities for one force and for several, where the design point must lie inside a reduced failure line.", uk: "Показує нерівності для одного зусилля та кількох, коли розрахункова точка має лежати всередині зменшеної лінії руйнування."}

equations:
  3.15: implemented
  3.16: implemented
  5.9: implemented
  5.10a: implemented
  5.10b: implemented
  5.101: implemented
  5.102aN: implemented
  5.102bN: implemented
  5.102cN: implemented
  B.113: implemented
  B.114: implemented
  B.115: implemented
  B.116: implemented
  B.117: implemented
  B.118: implemented
  B.119: implemented
  B.120: implemented
  B.121: implemented
  B.122: implemented
  B.123: implemented
  B.124: implemented
  B.125: implemented
  B.126: implemented
  B.127: implemented
  B.128: implemented
  KK.101: implemented
  KK.102: implemented
  KK.103: implemented
  KK.104: implemented
  KK.105: implemented
  KK.106: implemented
  KK.107: implemented
  KK.108: implemented
  KK.109: implemented
  KK.110: implemented
  KK.111: implemented
  KK.112:
    left_out: {en: "model-only: an integral over the relaxation function, which a step-by-step analysis solves; xi_t is an input", uk: "model-only: інтеграл функції релаксації, який обчислюють покроковим розрахунком; xi_t є вихідною величиною"}
  KK.113: implemented
  KK.114: implemented
  KK.119: implemented

tables:
  B.101: implemented
  KK.101:
    left_out: {en: "model-only: says which kind of analysis suits which structure", uk: "model-only: вказує, який вид розрахунку відповідає якій конструкції"}

ndps:
  3.1.2(102)P: implemented
  3.1.6(101)P: implemented
  3.1.6(102)P: implemented
  3.2.4(101)P: implemented
  4.2(105): implemented
  4.2(106): implemented
  4.4.1.2(109): implemented
  5.1.3(101)P:
    left_out: {en: "model-only: load arrangements of the analysis, with no recommendation", uk: "model-only: схеми розташування навантажень у розрахунку, без рекомендації"}
  5.2(105): implemented
  5.3.2.2(104): implemented
  5.5(104): implemented
  5.7(105): implemented
  11.9(101): implemented
