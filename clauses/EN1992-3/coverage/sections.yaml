clauses:
  1.1:
    title: {en: Scope, uk: Сфера застосування}
    summary: {en: This part replaces the scope of EN 1992-1-1 with its own., uk: Ця частина замінює сферу застосування EN 1992-1-1 власною.}
  1.1.2:
    title: {en: Scope of Part 3, uk: Сфера застосування частини 3}
    summary:
      en: Covers the members that directly hold liquids or granular solids between -40 and +200 °C. Hazardous contents, liners, pressure vessels, floating structures, large dams and gas tightness are outside it.
      uk: Охоплює елементи, що безпосередньо утримують рідини або сипкі матеріали за температури від -40 до +200 °C. Не стосується небезпечного вмісту, облицювань, посудин під тиском, плавучих споруд, великих гребель і газонепроникності.
  1.2:
    title: {en: Normative references, uk: Нормативні посилання}
    summary:
      en: Lists the parts of EN 1990, EN 1991, EN 1992 and EN 1997 that it calls on.
      uk: Перелічує частини EN 1990, EN 1991, EN 1992 та EN 1997, на які є посилання.
  1.6:
    title: {en: Symbols, uk: Позначення}
    summary: {en: The symbols of EN 1992-1-1 hold., uk: Діють позначення EN 1992-1-1.}
  1.7:
    title: {en: Special symbols, uk: Спеціальні позначення}
    summary:
      en: Adds symbols for restraint factors, imposed and thermal strains and strengths at low temperature.
      uk: Додає позначення показників обмеження, вимушених і температурних деформацій та міцностей за низької температури.
  2.1.1:
    title: {en: Basic requirements, uk: Основні вимоги}
    summary:
      en: Filling and emptying, dust explosions, heat and the watertightness test may be design situations.
      uk: Наповнення та спорожнення, вибухи пилу, теплові впливи й випробування на водонепроникність можуть бути розрахунковими ситуаціями.
  2.3.1.1:
    title: {en: Actions, uk: Дії}
    summary:
      en: Partial factors come from EN 1991-4 Annex B, and earth and groundwater actions from EN 1997.
      uk: Часткові коефіцієнти беруть із додатка B EN 1991-4, а дії ґрунту та ґрунтових вод з EN 1997.
  2.3.2.3:
    title: {en: Concrete and watertightness, uk: Бетон і водонепроникність}
    summary:
      en: The thinnest walls may need a lower water-cement ratio and smaller aggregate.
      uk: Найтонші стіни можуть потребувати меншого водоцементного відношення та дрібнішого заповнювача.
  3.1.1:
    title: {en: "Concrete: general", uk: "Бетон: загальні положення"}
    summary:
      en: Design allows for the effect of temperature on the concrete; Annex K gives guidance.
      uk: У проєктуванні враховують вплив температури на бетон; настанови дає додаток K.
  3.1.3:
    title: {en: Elastic deformation, uk: Пружна деформація}
    summary:
      en: Thermal expansion may be taken as 10 millionths per kelvin, though aggregate and moisture change it much.
      uk: Температурне розширення можна приймати 10 мільйонних на кельвін, хоча воно суттєво залежить від заповнювача та вологості.
  3.1.4:
    title: {en: Creep and shrinkage, uk: Повзучість і усадка}
    summary:
      en: Long periods above 50 °C change creep enough to call for specific data.
      uk: Тривала дія температури понад 50 °C змінює повзучість настільки, що потрібні окремі дані.
    rules: [temperature.k_heated]
  3.1.11:
    title: {en: Heat of hydration, uk: Тепловиділення під час гідратації}
    summary:
      en: Where the early age matters, the heat and the peak temperature come from tests, the mix and the site conditions.
      uk: Якщо важливий ранній вік, тепловиділення та найвищу температуру визначають за випробуваннями, складом суміші й умовами на майданчику.
  3.2.2:
    title: {en: Properties of reinforcing steel, uk: Властивості арматурної сталі}
    summary:
      en: Normal properties hold from -40 to +100 °C; EN 1992-1-2 covers hotter steel.
      uk: Звичайні властивості діють від -40 до +100 °C; для вищих температур застосовують EN 1992-1-2.
  3.3.2:
    title: {en: Properties of prestressing steel, uk: Властивості напружуваної арматури}
    summary:
      en: Strand keeps its normal strength and relaxation from -40 to +100 °C; EN 1992-1-2 covers hotter steel.
      uk: Канати зберігають звичайні міцність і релаксацію від -40 до +100 °C; для вищих температур застосовують EN 1992-1-2.
  4.3:
    title: {en: Durability, uk: Вимоги до довговічності}
    summary:
      en: Silo walls wear mechanically, physically and chemically, and must be protected for their working life.
      uk: Стіни силосів зношуються механічно, фізично та хімічно, і їх треба захистити на весь строк служби.
  5.12:
    title: {en: Effects of temperature, uk: Визначення дій температури}
    summary: {en: Adds the analysis of thermal effects to section 5., uk: Доповнює розділ 5 розрахунком температурних впливів.}
  5.12.1:
    title: {en: "Effects of temperature: general", uk: "Дії температури: загальні положення"}
    summary:
      en: Hot or self-heating contents cause gradients whose forces must be calculated, with creep and shrinkage by EN 1992-1-1.
      uk: Гарячий або самонагрівний вміст спричиняє перепади, зусилля від яких треба обчислити з повзучістю й усадкою за EN 1992-1-1.
  5.13:
    title: {en: Internal pressure, uk: Внутрішній тиск}
    summary:
      en: Solids press on the inner face; liquid pressure may be applied at the middle of the wall.
      uk: Сипкі матеріали тиснуть на внутрішню грань; тиск рідини можна прикладати посередині стіни.
  6.2.3:
    title: {en: Shear with tension, uk: Поперечна сила з розтягом}
    summary:
      en: Significant tension affects the strut angle, and cot theta = 1 is safe.
      uk: Значний розтяг впливає на кут стиснутих підкосів, а cot theta = 1 є безпечним значенням.
  6.9:
    title: {en: Dust explosions, uk: Вибухи пилу}
    summary: {en: Adds the design of silos for dust explosions to section 6., uk: Доповнює розділ 6 проєктуванням силосів на вибухи пилу.}
  6.9.1:
    title: {en: "Dust explosions: general", uk: "Вибухи пилу: загальні положення"}
    summary:
      en: An explosion is an accidental action. The silo either resists it or has light vents that open early and discharge safely outdoors.
      uk: Вибух є аварійною дією. Силос або витримує його, або має легкі клапани, що рано відкриваються й безпечно скидають тиск назовні.
  6.9.2:
    title: {en: Members under dust explosions, uk: Елементи за вибухів пилу}
    summary:
      en: Design covers empty and part-filled bins, suction after the blast, the fixing of vents and their reactions.
      uk: Ураховують порожні й частково заповнені ємності, розрідження після вибуху, кріплення клапанів та їх реакції.
  7.3:
    title: {en: Cracking, uk: Тріщиноутворення}
    summary: {en: Crack control in tanks is governed by leakage., uk: Контроль тріщин у резервуарах визначається протіканням.}
    rules: [tightness.verification]
  7.3.1:
    title: {en: Tightness classes, uk: Класи непроникності}
    summary:
      en: Class 0 keeps the usual limits. Class 1 limits through cracks to w_k1 and relies on self-healing. Classes 2 and 3 need a compression zone or a liner, and class 3 special measures too.
      uk: Клас 0 зберігає звичайні межі. Клас 1 обмежує наскрізні тріщини значенням w_k1 і покладається на самозаліковування. Класи 2 і 3 потребують стиснутої зони або облицювання, а клас 3 ще й спеціальних заходів.
  7.3.3:
    title: {en: Crack control without calculation, uk: Контроль тріщин без прямого розрахунку}
    summary:
      en: Two charts give the bar size and spacing in sections wholly in tension. The charts are lost in the text at hand, so their readings are inputs.
      uk: Два графіки дають діаметр і крок стрижнів у повністю розтягнутих перерізах. У наявному тексті графіки втрачено, тому їх значення задає користувач.
  7.3.4:
    title: {en: Calculation of crack widths, uk: Розрахунок ширини розкриття тріщин}
    summary:
      en: Annexes L and M give the width of cracks from restrained cooling and shrinkage.
      uk: Додатки L і M визначають ширину тріщин від обмежених охолодження й усадки.
  7.3.5:
    title: {en: Minimising restraint cracks, uk: Мінімізація тріщин від обмеження деформацій}
    summary:
      en: Class 1 keeps restraint stresses below f_ctk,0.05; unlined classes 2 and 3 stay wholly compressed. Less heat, shrinkage and restraint, or prestress, help.
      uk: У класі 1 напруження від обмеження не перевищують f_ctk,0.05; у класах 2 і 3 без облицювання переріз повністю стиснутий. Допомагають менші нагрівання, усадка й обмеження або обтиск.
  8.10.1:
    title: {en: Arrangement of tendons and ducts, uk: Розміщення напружуваної арматури та каналів}
    summary: {en: Adds rules for ducts in tank walls., uk: Додає правила для каналів у стінах резервуарів.}
  8.10.1.3:
    title: {en: Post-tension ducts, uk: Канали для напруження на бетон}
    summary:
      en: Hoop tendons lie in the outer third of the wall, and a duct takes at most a quarter of its thickness. Prestress is spread evenly, and hot walls avoid vertical unbonded tendons.
      uk: Кільцеву арматуру розміщують у зовнішній третині стіни, а канал займає не більш як чверть її товщини. Обтиск розподіляють рівномірно, а в гарячих стінах уникають вертикальної арматури без зчеплення.
  8.10.4:
    title: {en: Anchorages and couplers, uk: Анкери та муфти}
    summary:
      en: Anchorages inside a tank need particular protection from corrosion.
      uk: Анкери всередині резервуара потребують особливого захисту від корозії.
  9.6:
    title: {en: Reinforced concrete walls, uk: Залізобетонні стіни}
    summary: {en: Adds corners and movement joints to the rules for walls., uk: Доповнює правила для стін кутами та деформаційними швами.}
    rules: [detailing.wall]
  9.6.5:
    title: {en: Corners between walls, uk: Кутові з'єднання стін}
    summary:
      en: An opening corner needs bars for its diagonal tension, found for instance by struts and ties.
      uk: Кут, що розкривається, потребує арматури на діагональний розтяг, визначеної, наприклад, за стрижневою моделлю.
  9.6.6:
    title: {en: Movement joints, uk: Деформаційні шви}
    summary:
      en: Joints are used where cracks cannot be limited economically otherwise. Their sealants must suit the contents and be open to inspection and renewal.
      uk: Шви влаштовують, коли тріщини не можна економічно обмежити інакше. Герметики мають відповідати вмісту й бути доступними для огляду та заміни.
    rules: [restraint.joint_spacing]
  9.11:
    title: {en: Prestressed walls, uk: Попередньо напружені стіни}
    summary: {en: Adds least reinforcement and thickness for prestressed walls., uk: Додає найменші армування й товщину попередньо напружених стін.}
  9.11.1:
    title: {en: Least reinforcement and thickness, uk: Найменші армування й товщина}
    summary:
      en: A direction with no prestress is designed as reinforced concrete. Walls are at least 120 mm in class 0, and 150 mm in classes 1 and 2 or if slipformed.
      uk: Напрямок без обтиску проєктують як залізобетон. Товщина стін не менша за 120 мм у класі 0 і 150 мм у класах 1 і 2 або в ковзній опалубці.
  K:
    title: {en: Effect of temperature on concrete, uk: Вплив температури на властивості бетону}
    summary:
      en: General guidance on strength, stiffness and creep in cold and heat.
      uk: Загальні настанови щодо міцності, жорсткості та повзучості за холоду й нагрівання.
  K.1:
    title: {en: "Temperature: general", uk: "Температура: загальні положення"}
    summary:
      en: The annex spans -25 to +200 °C, and its values depend strongly on the concrete.
      uk: Додаток охоплює діапазон від -25 до +200 °C, а його значення сильно залежать від бетону.
  K.2:
    title: {en: Sub-zero temperatures, uk: Температури нижче нуля}
    summary:
      en: Permanently frozen concrete is stronger and stiffer, the more so when wet, and creeps less.
      uk: Постійно замерзлий бетон міцніший і жорсткіший, особливо вологий, і має меншу повзучість.
  K.3:
    title: {en: Elevated temperatures, uk: Підвищені температури}
    summary:
      en: Heat lowers the modulus and raises creep; heating under load adds a lasting transitional strain.
      uk: Нагрівання знижує модуль і збільшує повзучість; нагрівання під навантаженням додає незворотну перехідну деформацію.
  L:
    title: {en: Restrained imposed deformations, uk: Обмежені вимушені деформації}
    summary:
      en: A simple method for strains and stresses in restrained members.
      uk: Простий метод визначення деформацій і напружень у закріплених елементах.
  L.1:
    title: {en: Stress and strain in an uncracked section, uk: Напруження та деформації в перерізі без тріщин}
    summary:
      en: Stress arises from the part of the imposed strain that restraint prevents.
      uk: Напруження виникає від тієї частини вимушеної деформації, якій перешкоджає закріплення.
  L.2:
    title: {en: Assessment of restraint, uk: Оцінка обмеження}
    summary:
      en: Restraint follows from stiffnesses, or from a figure and a table for common walls. The figure is lost in the text at hand, so other zones take R_ax as an input.
      uk: Обмеження визначають за жорсткостями або за рисунком і таблицею для типових стін. У наявному тексті рисунок втрачено, тому для інших зон R_ax задає користувач.
  M:
    title: {en: Crack widths from restraint, uk: Ширина тріщин від обмеження деформацій}
    summary:
      en: Gives the strain to use in the crack width formula of EN 1992-1-1.
      uk: Визначає деформацію для формули ширини тріщин з EN 1992-1-1.
  M.1:
    title: {en: "Restraint cracks: general", uk: "Тріщини від обмеження: загальні положення"}
    summary:
      en: Shrinkage and early cooling crack a member held at its ends differently from one held along an edge.
      uk: Усадка та раннє охолодження спричиняють різні тріщини в елементі, закріпленому на кінцях і вздовж грані.
  M.2:
    title: {en: Restraint of a member, uk: Закріплення елемента}
    summary:
      en: With end restraint the width follows the cracking force; with edge restraint it follows the restrained strain.
      uk: За закріплення кінців ширина залежить від сили тріщиноутворення, а за закріплення грані від обмеженої деформації.
  N:
    title: {en: Provision of movement joints, uk: Улаштування деформаційних швів}
    summary:
      en: Either the bars control cracks under full restraint, or close joints let the wall move with minimum steel.
      uk: Або арматура обмежує тріщини за повного закріплення, або часті шви дають стіні рухатися за мінімального армування.

equations:
  7.122: implemented
  K.1: implemented
  K.2: implemented
  L.1: implemented
  L.2: implemented
  M.1: implemented
  M.2: implemented
  M.3: implemented

tables:
  7.105: implemented
  K.1: implemented
  K.2: implemented
  L.1: implemented
  N.1: implemented

ndps:
  7.3.1(111): implemented
  7.3.1(112): implemented
  7.3.3:
    left_out: {en: "lost: Figures 7.103N and 7.104N did not survive, so tightness.phi_s_star and tightness.s_max are inputs", uk: "lost: рисунки 7.103N і 7.104N не збереглися, тому tightness.phi_s_star і tightness.s_max є вихідними величинами"}
  8.10.1.3(102): {rules: [tank.tendon_position]}
  8.10.1.3(103): implemented
  9.11.1(102): implemented
