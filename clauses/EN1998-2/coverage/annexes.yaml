clauses:
  A.1:
    title: {en: "Reference seismic action", uk: "Референтна сейсмічна дія"}
    summary:
      en: "Links the return period to the probability of exceedance in the design life."
      uk: "Пов'язує період повторюваності з імовірністю перевищення за строк служби."
  A.2:
    title: {en: "Action during construction", uk: "Дія під час будівництва"}
    summary:
      en: "A short exposure allows a shorter return period and a smaller ground acceleration."
      uk: "За короткої тривалості допускаються менший період повторюваності та менше прискорення ґрунту."
  B:
    title: {en: "Displacement and curvature ductility", uk: "Пластичність за переміщенням і за кривизною"}
    summary:
      en: "Gives the curvature ductility that a cantilever pier needs, which grows quickly when elastic parts share the displacement."
      uk: "Визначає потрібну пластичність консольної опори за кривизною; вона швидко зростає, якщо частину переміщення дають пружні елементи."
  C.1:
    title: {en: "Effective stiffness: general", uk: "Ефективна жорсткість: загальне"}
    summary:
      en: "Linear analysis uses the secant stiffness at yield, by either of two estimates."
      uk: "У лінійному розрахунку беруть січну жорсткість за текучості за однією з двох оцінок."
  C.2:
    title: {en: "Method 1", uk: "Метод 1"}
    summary:
      en: "The cracked section at yield plus a small share of the gross section."
      uk: "Переріз із тріщинами за текучості плюс невелика частка повного перерізу."
  C.3:
    title: {en: "Method 2", uk: "Метод 2"}
    summary:
      en: "The design resistance over the yield curvature, raised for the uncracked length."
      uk: "Відношення несучої здатності до кривизни текучості, збільшене з огляду на ділянку без тріщин."
  D.1:
    title: {en: "Model of spatial variability", uk: "Модель просторової мінливості"}
    summary:
      en: "Support motions are random processes whose coherency falls with distance and frequency."
      uk: "Рухи опор є випадковими процесами, когерентність яких спадає з відстанню та частотою."
  D.2:
    title: {en: "Generation of samples", uk: "Генерування реалізацій"}
    summary:
      en: "Correlated accelerograms come from a factorised spectral matrix and random phases."
      uk: "Корельовані акселерограми одержують із розкладу спектральної матриці та випадкових фаз."
  D.3.1:
    title: {en: "Methods of analysis: general", uk: "Методи розрахунку: загальне"}
    summary:
      en: "Three ways lead from the random model to action effects."
      uk: "Від випадкової моделі до ефектів дії ведуть три способи."
  D.3.2:
    title: {en: "Linear random vibration", uk: "Лінійні випадкові коливання"}
    summary:
      en: "The mean of the peak response, divided by q, is the design effect."
      uk: "Розрахунковим ефектом є середнє пікової реакції, поділене на q."
  D.3.3:
    title: {en: "Time histories of correlated motions", uk: "Розрахунок у часі за корельованими рухами"}
    summary:
      en: "Enough samples are run for the mean of the peaks to be stable."
      uk: "Розраховують стільки реалізацій, щоб середнє піків було стійким."
  D.3.4.1:
    title: {en: "Multiple-support spectrum: general", uk: "Спектр за різних рухів опор: загальне"}
    summary:
      en: "Introduces a spectral solution for supports that move differently."
      uk: "Вводить спектральний розв'язок для опор, що рухаються по-різному."
  D.3.4.2:
    title: {en: "Linear response to multiple-support input", uk: "Лінійна реакція на різні рухи опор"}
    summary:
      en: "The response splits into a pseudo-static part and a modal dynamic part."
      uk: "Реакцію поділяють на псевдостатичну та модальну динамічну частини."
  D.3.4.3:
    title: {en: "Response spectrum solution", uk: "Розв'язок за спектром реакції"}
    summary:
      en: "Peak ground and modal displacements are combined with correlation coefficients from the power spectra."
      uk: "Пікові переміщення ґрунту й форм поєднують із коефіцієнтами кореляції, знайденими зі спектрів потужності."
  E.1:
    title: {en: "Probable properties: general", uk: "Імовірні характеристики: загальне"}
    summary:
      en: "The annex serves non-linear analysis only."
      uk: "Додаток призначено лише для нелінійного розрахунку."
  E.2.1:
    title: {en: "Concrete", uk: "Бетон"}
    summary:
      en: "Mean properties are used. Hoops raise the strength and the ultimate strain of the core."
      uk: "Беруть середні характеристики. Хомути підвищують міцність і граничну деформацію ядра."
  E.2.2:
    title: {en: "Reinforcing steel", uk: "Арматура"}
    summary:
      en: "Probable strengths are fixed multiples of the characteristic ones. The multiples cannot be read in the text at hand; that of the tensile strength has no second source."
      uk: "Імовірні міцності кратні характеристичним. Множники в наявному тексті не читаються; для міцності на розтяг немає другого джерела."
  E.2.3:
    title: {en: "Structural steel", uk: "Конструкційна сталь"}
    summary:
      en: "Probable strengths are fixed multiples of the nominal ones. The multiples cannot be read in the text at hand and are marked unseen."
      uk: "Імовірні міцності кратні номінальним. Множники в наявному тексті не читаються й позначені як unseen."
  E.3.1:
    title: {en: "Rotation capacity: general", uk: "Здатність до повороту: загальне"}
    summary:
      en: "Tests on similar members are the first source, and the capacity is divided by 1.40 unless data justify otherwise."
      uk: "Основним джерелом є випробування подібних елементів; без інших даних граничний поворот ділять на 1,40."
    rules: [demand.gamma_R_p]
  E.3.2:
    title: {en: "Reinforced concrete hinges", uk: "Залізобетонні шарніри"}
    summary:
      en: "The rotation capacity follows from the yield and ultimate curvatures and the hinge length, and is reduced for squat piers."
      uk: "Граничний поворот визначають за кривизнами текучості й руйнування та довжиною шарніра і зменшують для коротких опор."
  F:
    title: {en: "Added mass of water", uk: "Приєднана маса води"}
    summary:
      en: "An immersed pier carries the water inside it and a mass of water around it that depends on its outline."
      uk: "Занурена опора рухається разом із водою всередині та приєднаною масою води, що залежить від обрису."
  G.1:
    title: {en: "Capacity design effects: general procedure", uk: "Ефекти за несучою здатністю: загальний порядок"}
    summary:
      en: "The hinges are taken from their permanent moments to their overstrength, and the change is added to the permanent effects."
      uk: "Моменти в шарнірах доводять від постійних до моментів надміцності, а приріст додають до постійних ефектів."
  G.2:
    title: {en: "Simplifications", uk: "Спрощення"}
    summary:
      en: "With small permanent moments, the seismic effects are scaled up to the overstrength."
      uk: "За малих постійних моментів сейсмічні ефекти масштабують до надміцності."
  H.1:
    title: {en: "Directions and target displacements", uk: "Напрями та цільові переміщення"}
    summary:
      en: "The deck is pushed along and across, up to the displacements of an elastic spectrum analysis."
      uk: "Прогонову будову навантажують уздовж і впоперек до переміщень із пружного спектрального розрахунку."
  H.2:
    title: {en: "Load distribution", uk: "Розподіл навантаження"}
    summary:
      en: "Both a uniform and a first-mode pattern are applied."
      uk: "Прикладають і рівномірне навантаження, і навантаження за першою формою."
  H.3:
    title: {en: "Deformation demands", uk: "Потрібні деформації"}
    summary:
      en: "No hinge may reach its design rotation before the target displacement."
      uk: "Жоден шарнір не повинен досягти розрахункового повороту до цільового переміщення."
  H.4:
    title: {en: "Verification of the deck", uk: "Перевірка прогонової будови"}
    summary:
      en: "The deck stays nearly elastic and seated on every support."
      uk: "Прогонова будова працює майже пружно й не відривається від жодної опори."
  H.5:
    title: {en: "Non-ductile failure and soil", uk: "Крихке руйнування та ґрунт"}
    summary:
      en: "Shear and the soil are verified for the forces at the target displacement."
      uk: "Зріз і ґрунт перевіряють на зусилля за цільового переміщення."
  J.1:
    title: {en: "Factors that vary the properties", uk: "Чинники зміни характеристик"}
    summary:
      en: "Ageing, cold, contamination and wear change an isolator's loop. A2 gives a new minimum temperature."
      uk: "Старіння, холод, забруднення та зношування змінюють петлю ізолятора. Зміна A2 дає нову мінімальну температуру."
  J.2:
    title: {en: "Evaluation of the variation", uk: "Оцінювання змін"}
    summary:
      en: "Each influence has a factor, which is reduced for combination; their product gives the bound."
      uk: "Кожний чинник має коефіцієнт, зменшений для сполучення; їхній добуток дає межу."
  JJ.1:
    title: {en: "Factors for elastomeric bearings", uk: "Коефіцієнти для еластомерних опорних частин"}
    summary:
      en: "Tabulates upper factors by rubber compound. Only parts of two 2005 tables can be read, so all other factors are inputs."
      uk: "Наводить верхні коефіцієнти за типом гуми. Читаються лише частини двох таблиць 2005 року, тому решту коефіцієнтів задають."
  K.1:
    title: {en: "Tests: scope", uk: "Випробування: сфера застосування"}
    summary:
      en: "Guides prototype tests where the product standard is silent."
      uk: "Дає настанови щодо випробувань прототипів, якщо їх немає в стандарті на виріб."
  K.2.1:
    title: {en: "Prototype tests: general", uk: "Випробування прототипів: загальне"}
    summary:
      en: "At least two unused specimens are tested, normally at full size."
      uk: "Випробовують щонайменше два нові зразки, зазвичай натурного розміру."
  K.2.2:
    title: {en: "Sequence of tests", uk: "Послідовність випробувань"}
    summary:
      en: "Six tests cover thermal, service and seismic cycles and extreme vertical loads."
      uk: "Шість випробувань охоплюють температурні, експлуатаційні й сейсмічні цикли та крайні вертикальні навантаження."
  K.2.3.1:
    title: {en: "Force-displacement characteristics", uk: "Залежність сили від переміщення"}
    summary:
      en: "The stiffness of a cycle is the slope between its two ends."
      uk: "Жорсткість у циклі дорівнює нахилу прямої між його кінцями."
  K.2.3.2:
    title: {en: "Damping characteristics", uk: "Характеристики демпфування"}
    summary:
      en: "The energy of a cycle is the area of its loop."
      uk: "Енергія за цикл дорівнює площі петлі."
  K.2.3.3:
    title: {en: "System adequacy", uk: "Придатність системи"}
    summary:
      en: "Eight requirements limit departure from the design values, degradation and damage. A1 changes R3."
      uk: "Вісім вимог обмежують відхилення від розрахункових значень, деградацію та пошкодження. Зміна A1 замінює R3."
  K.3.1:
    title: {en: "Wear and fatigue tests", uk: "Випробування на зношування та втому"}
    summary:
      en: "The test reproduces the travel of at least 30 years of service."
      uk: "Випробування відтворює сумарний хід щонайменше за 30 років експлуатації."
  K.3.2:
    title: {en: "Low temperature tests", uk: "Випробування за низької температури"}
    summary:
      en: "Isolators for sites below freezing are also cycled cold."
      uk: "Ізолятори для місць із морозами додатково випробовують охолодженими."
equations:
  A.1: implemented
  A.2: implemented
  A.3: implemented
  B.1: implemented
  B.2: implemented
  C.1: implemented
  C.2: implemented
  C.3: implemented
  C.4: implemented
  C.5: implemented
  C.6: implemented
  D.1:
    left_out: {en: "model-only: the spectral matrix of a random field", uk: "model-only: спектральна матриця випадкового поля"}
  D.2: implemented
  D.3: implemented
  D.4: implemented
  D.5: implemented
  D.6:
    left_out: {en: "model-only: factorises the spectral matrix", uk: "model-only: розклад спектральної матриці на множники"}
  D.7:
    left_out: {en: "model-only: draws samples of a random field", uk: "model-only: генерування реалізацій випадкового поля"}
  D.8:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.9:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.10:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.11:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.12:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.13:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.14:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.15:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.16:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.17:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.18:
    left_out: {en: "model-only: a step of the matrix model with moving supports", uk: "model-only: крок матричної моделі з рухомими опорами"}
  D.19:
    left_out: {en: "model-only: sums over the supports and modes of the matrix model", uk: "model-only: суми за опорами й формами коливань матричної моделі"}
  D.20:
    left_out: {en: "model-only: integrals over the spectral matrix", uk: "model-only: інтеграли спектральної матриці"}
  D.21: implemented
  D.22:
    left_out: {en: "lost: the relation between response and power spectra cannot be read, and no source restores it", uk: "lost: зв'язок між спектрами відгуку й потужності нечитабельний, і жодне джерело його не відновлює"}
  D.23:
    left_out: {en: "model-only: sums over the supports and modes of the matrix model", uk: "model-only: суми за опорами й формами коливань матричної моделі"}
  E.1: implemented
  E.2: implemented
  E.3: implemented
  E.4: implemented
  E.5: implemented
  E.6: implemented
  E.7: implemented
  E.8: implemented
  E.9: implemented
  E.10: implemented
  E.11: implemented
  E.12: implemented
  E.13: implemented
  E.14: implemented
  E.15: implemented
  E.16a: implemented
  E.16b: implemented
  E.17: implemented
  E.18: implemented
  E.19: implemented
  E.20: implemented
  E.21: implemented
  F.1: implemented
  F.2: implemented
  F.3: implemented
  G.1: implemented
  G.2: implemented
  G.3: implemented
  G.4: implemented
  H.1: implemented
  H.2: implemented
  H.3: implemented
  H.4: implemented
  H.5: implemented
  H.6: implemented
  J.1: implemented
  J.2: implemented
  J.3: implemented
  J.4: implemented
  J.5: implemented
  J.6: implemented
  J.7: implemented
  K.1: implemented
tables:
  F.1: implemented
  J.1N: implemented
  J.2: implemented
  JJ.1: implemented
  JJ.2: implemented
  JJ.3:
    left_out: {en: "lost: the table is missing from the text, so the contamination factors are inputs", uk: "lost: таблиці немає в тексті, тому коефіцієнти забруднення є вихідними величинами"}
  JJ.4:
    left_out: {en: "lost: the table is missing from the text, so the travel factors are inputs", uk: "lost: таблиці немає в тексті, тому коефіцієнти сумарного шляху ковзання є вихідними величинами"}
ndps:
  J.1(2): implemented
  J.2(1): implemented
