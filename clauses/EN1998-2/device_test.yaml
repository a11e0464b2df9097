title: {en: Tests of isolators, uk: Випробування ізоляторів}
reading: legible

rules:
  # The programme
  specimens:
    title: {en: Number of specimens, uk: Кількість зразків}
    clause: K.2.1(1)
    type: integer
    valid: specimens >= 0

  enough_specimens:
    title: {en: Enough specimens are tested, uk: Випробувано достатньо зразків}
    clause: K.2.1(1)
    check: specimens >= 2

  v_T1:
    title: {en: Velocity of test T1, uk: Швидкість у випробуванні T1}
    clause: K.2.2(1)
    unit: mm/min
    valid: v_T1 > 0

  thermal_velocity:
    title: {en: Test T1 is fast enough, uk: Швидкість випробування T1 достатня}
    clause: K.2.2(1)
    check: v_T1 >= 0.1[mm/min]

  Q_G:
    title: {en: Permanent vertical load on the isolator, uk: Постійне вертикальне навантаження на ізолятор}
    clause: K.2.2(1)
    unit: kN
    valid: Q_G > 0

  Delta_F_Ed:
    title: {en: Vertical load from seismic overturning, uk: Вертикальне навантаження від сейсмічного перекидання}
    clause: K.2.2(1)
    unit: kN

  N_T6_max:
    title: {en: Greater vertical load of test T6, uk: Більше вертикальне навантаження у випробуванні T6}
    clause: K.2.2(1)
    unit: kN
    reading: unseen
    formula: 1.2 * Q_G + abs(Delta_F_Ed)

  N_T6_min:
    title: {en: Smaller vertical load of test T6, uk: Менше вертикальне навантаження у випробуванні T6}
    clause: K.2.2(1)
    unit: kN
    reading: unseen
    formula: 0.8 * Q_G - abs(Delta_F_Ed)

  f_test:
    title: {en: "Frequency of tests T3, T4 and T6", uk: "Частота випробувань T3, T4 і T6"}
    clause: K.2.2(2)
    unit: Hz
    formula: 1 / isolation.T_eff

  f_slow:
    title: {en: Lowest frequency of the test for rate dependence, uk: Найнижча частота випробування на залежність від швидкості}
    clause: K.2.2(2)
    unit: Hz
    formula: 0.2 * f_test

  f_fast:
    title: {en: Highest frequency of the test for rate dependence, uk: Найвища частота випробування на залежність від швидкості}
    clause: K.2.2(2)
    unit: Hz
    formula: 2 * f_test

  change_F_0:
    title: {en: Relative change of F_0 over that range of frequencies, uk: Відносна зміна F_0 у цьому діапазоні частот}
    clause: K.2.2(2)

  change_K_p:
    title: {en: Relative change of K_p over that range of frequencies, uk: Відносна зміна K_p у цьому діапазоні частот}
    clause: K.2.2(2)

  rate_independent:
    title: {en: The isolator does not depend on the rate of loading, uk: Ізолятор не залежить від швидкості навантаження}
    clause: K.2.2(2)
    type: boolean
    formula: max(abs(change_F_0), abs(change_K_p)) < 0.15

  # One cycle
  F_p:
    title: {en: Force at the positive end of the cycle, uk: Сила на додатному кінці циклу}
    clause: K.2.3.1(1)
    unit: kN

  F_n:
    title: {en: Force at the negative end of the cycle (the sign is ignored), uk: Сила на від'ємному кінці циклу (знак не враховується)}
    clause: K.2.3.1(1)
    unit: kN

  d_p:
    title: {en: Greatest positive displacement of the cycle, uk: Найбільше додатне переміщення в циклі}
    clause: K.2.3.1(1)
    unit: mm
    valid: d_p > 0

  d_n:
    title:
      en: Greatest negative displacement of the cycle (the sign is ignored)
      uk: Найбільше від'ємне переміщення в циклі (знак не враховується)
    clause: K.2.3.1(1)
    unit: mm

  K_cycle:
    title: {en: Effective stiffness in the cycle, uk: Ефективна жорсткість у циклі}
    clause: K.2.3.1(1)
    unit: kN/m
    equation: K.1
    reading: restored
    valid: K_cycle >= 0
    formula: (abs(F_p) + abs(F_n)) / (d_p + abs(d_n))

  E_cycle:
    title: {en: "Energy dissipated in the cycle: the area of its loop", uk: "Енергія, розсіяна за цикл: площа петлі"}
    clause: K.2.3.2(1)
    unit: kNm
    valid: E_cycle >= 0

  cycles_T3:
    title: {en: "The five cycles of test T3, in order", uk: П'ять циклів випробування T3 за порядком}
    clause: K.2.2(1)
    list: [K_cycle, E_cycle, F_p, F_n, d_p, d_n]

  cycles_T4:
    title: {en: The fifteen cycles of test T4, uk: П'ятнадцять циклів випробування T4}
    clause: K.2.2(1)
    list: [K_cycle, E_cycle, F_p, F_n, d_p, d_n]

  enough_cycles:
    title: {en: Tests T3 and T4 have all their cycles, uk: Випробування T3 і T4 мають усі цикли}
    clause: K.2.2(1)
    check: count(cycles_T3) >= 5 and count(cycles_T4) >= 15

  # Acceptance
  R1:
    title:
      en: The force rises with displacement in every test (viscous dampers excepted)
      uk: У всіх випробуваннях сила зростає з переміщенням (крім в'язких демпферів)
    clause: K.2.3.3(1)
    confirm: true

  F_T1:
    title: {en: Greatest force measured in test T1, uk: "Найбільша сила, виміряна у випробуванні T1"}
    clause: K.2.3.3(1)
    unit: kN

  F_T1_design:
    title: {en: Design value of that force, uk: Розрахункове значення цієї сили}
    clause: K.2.3.3(1)
    unit: kN
    valid: F_T1_design > 0

  R2:
    title: {en: Force under thermal displacement, uk: Сила за температурного переміщення}
    clause: K.2.3.3(1)
    check: abs(F_T1) <= 1.05 * F_T1_design

  d_T2:
    title: {en: Greatest displacement measured in test T2, uk: "Найбільше переміщення, виміряне у випробуванні T2"}
    clause: K.2.3.3(1)
    unit: mm
    valid: d_T2 >= 0

  d_T5:
    title: {en: Greatest displacement measured in test T5, uk: "Найбільше переміщення, виміряне у випробуванні T5"}
    clause: K.2.3.3(1)
    unit: mm
    valid: d_T5 >= 0

  d_T2_design:
    title:
      en: Design displacement under the greatest non-seismic reaction
      uk: Розрахункове переміщення за найбільшої несейсмічної реакції
    clause: K.2.3.3(1)
    unit: mm
    valid: d_T2_design > 0

  R3:
    title: {en: Displacement under non-seismic loads, uk: Переміщення за несейсмічних навантажень}
    clause: K.2.3.3(1)
    check: min(d_T2, d_T5) >= 0.90 * d_T2_design

  K_T3_max:
    title: {en: Greatest mean stiffness of two consecutive cycles, uk: Найбільша середня жорсткість двох послідовних циклів}
    clause: K.2.3.3(1)
    unit: kN/m
    formula: max((i.K_cycle + j.K_cycle) / 2 for i in cycles_T3 for j in cycles_T3 if index(j) == index(i) + 1)

  K_T3_min:
    title: {en: Least mean stiffness of two consecutive cycles, uk: Найменша середня жорсткість двох послідовних циклів}
    clause: K.2.3.3(1)
    unit: kN/m
    formula: min((i.K_cycle + j.K_cycle) / 2 for i in cycles_T3 for j in cycles_T3 if index(j) == index(i) + 1)

  E_T3_max:
    title: {en: Greatest mean energy of two consecutive cycles, uk: Найбільша середня енергія двох послідовних циклів}
    clause: K.2.3.3(1)
    unit: kNm
    formula: max((i.E_cycle + j.E_cycle) / 2 for i in cycles_T3 for j in cycles_T3 if index(j) == index(i) + 1)

  E_T3_min:
    title: {en: Least mean energy of two consecutive cycles, uk: Найменша середня енергія двох послідовних циклів}
    clause: K.2.3.3(1)
    unit: kNm
    formula: min((i.E_cycle + j.E_cycle) / 2 for i in cycles_T3 for j in cycles_T3 if index(j) == index(i) + 1)

  K_nom_max:
    title:
      en: Greatest nominal effective stiffness assumed in the design
      uk: "Найбільша номінальна ефективна жорсткість, прийнята в проєкті"
    clause: K.2.3.3(1)
    unit: kN/m
    valid: K_nom_max >= K_nom_min

  K_nom_min:
    title: {en: Least nominal effective stiffness assumed in the design, uk: "Найменша номінальна ефективна жорсткість, прийнята в проєкті"}
    clause: K.2.3.3(1)
    unit: kN/m
    valid: K_nom_min >= 0

  E_nom_max:
    title: {en: Greatest nominal energy per cycle assumed in the design, uk: "Найбільша номінальна енергія за цикл, прийнята в проєкті"}
    clause: K.2.3.3(1)
    unit: kNm
    valid: E_nom_max >= E_nom_min

  E_nom_min:
    title: {en: Least nominal energy per cycle assumed in the design, uk: "Найменша номінальна енергія за цикл, прийнята в проєкті"}
    clause: K.2.3.3(1)
    unit: kNm
    valid: E_nom_min >= 0

  R4:
    title: {en: The measured properties lie in the range of the design, uk: Виміряні характеристики лежать у проєктному діапазоні}
    clause: K.2.3.3(1)
    check: K_nom_min <= K_T3_min and K_T3_max <= K_nom_max and E_nom_min <= E_T3_min and E_T3_max <= E_nom_max

  R5:
    title: {en: The stiffness holds through test T4, uk: Жорсткість зберігається у випробуванні T4}
    clause: K.2.3.3(1)
    check: min(i.K_cycle for i in cycles_T4) >= 0.7 * max(i.K_cycle for i in cycles_T4)

  R6:
    title: {en: The dissipation holds through test T4, uk: Розсіювання енергії зберігається у випробуванні T4}
    clause: K.2.3.3(1)
    check: min(i.E_cycle for i in cycles_T4) >= 0.7 * max(i.E_cycle for i in cycles_T4)

  R7:
    title:
      en: Units that carry vertical load stay stable in test T6
      uk: "Пристрої, що несуть вертикальне навантаження, стійкі у випробуванні T6"
    clause: K.2.3.3(1)
    confirm: true

  R8:
    title: {en: Inspection after the tests finds no significant deterioration, uk: Огляд після випробувань не виявив істотних пошкоджень}
    clause: K.2.3.3(1)
    confirm: true

  crack_size:
    title: {en: Greatest width or depth of a crack in the rubber's surface, uk: Найбільша ширина або глибина тріщини на поверхні гуми}
    clause: K.2.3.3(1)
    unit: mm
    valid: crack_size >= 0

  rubber_cover:
    title: {en: Thickness of the rubber cover, uk: Товщина захисного шару гуми}
    clause: K.2.3.3(1)
    unit: mm
    valid: rubber_cover > 0

  cracking:
    title: {en: Cracks in the rubber's surface, uk: Тріщини на поверхні гуми}
    clause: K.2.3.3(1)
    check: crack_size <= 0.70 * rubber_cover

  debonded:
    title: {en: Share of the bonded area that has peeled or lost its bond, uk: "Частка площі з'єднання, що відшарувалася"}
    clause: K.2.3.3(1)
    valid: 0 <= debonded <= 1

  bond:
    title: {en: Peeling and loss of bond, uk: Відшарування та втрата зчеплення}
    clause: K.2.3.3(1)
    check: debonded <= 0.05

  score_size:
    title: {en: Depth or width of a score in the stainless steel plate, uk: Глибина або ширина подряпини на пластині з нержавіючої сталі}
    clause: K.2.3.3(1)
    unit: mm
    valid: score_size >= 0

  score_length:
    title: {en: Length of that score, uk: Довжина цієї подряпини}
    clause: K.2.3.3(1)
    unit: mm
    valid: score_length >= 0

  scoring:
    title: {en: Scoring of the stainless steel plate, uk: Подряпини на пластині з нержавіючої сталі}
    clause: K.2.3.3(1)
    check: score_size <= 0.5[mm] or score_length <= 20[mm]

  adequacy:
    title: {en: The prototype tests are passed, uk: Випробування прототипів пройдено}
    clause: K.2.3.3(1)
    all: [enough_specimens, enough_cycles, R1, R2, R3, R4, R5, R6, R7, R8]

  # Wear and cold
  travel:
    title: {en: Cumulative travel of the wear test, uk: Сумарний хід у випробуванні на зношування}
    clause: K.3.1(2)
    unit: m
    valid:
      - travel > 0
      - {require: "spatial.L_continuous <= 200[m]", clause: K.3.1(2)}
    formula: 2000

  cold_test:
    title: {en: A test at low temperature is needed, uk: Потрібне випробування за низької температури}
    clause: K.3.2(1)
    type: boolean
    formula: variation.T_min_b < 0[°C]

  travel_cold:
    title: {en: Travel to be run at the minimum temperature, uk: "Хід, який виконують за мінімальної температури"}
    clause: K.3.2(2)
    unit: m
    applies: cold_test
    formula: 0.10 * travel
