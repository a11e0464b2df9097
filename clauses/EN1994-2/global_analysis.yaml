title: {en: Global analysis, uk: Загальний розрахунок}
uses: [concrete, steel]
reading: legible

rules:
  protection_overlap:
    title: {en: Reach of the corrosion protection into the steel-concrete interface, uk: Заведення протикорозійного захисту в контакт сталі з бетоном}
    clause: 4.2(1)
    unit: mm
    valid: protection_overlap >= 0

  interface_protection:
    title: {en: Corrosion protection at the interface, uk: Протикорозійний захист на контакті сталі з бетоном}
    clause: 4.2(1)
    check: protection_overlap >= 50[mm]

  joint_model:
    title: {en: Model of a composite joint, uk: Модель сталезалізобетонного вузла}
    clause: 5.1.2(2)
    choices: [simple, continuous, semi-continuous]

  joint_allowed:
    title: {en: The joint is not semi-continuous, uk: Вузол не є напівжорстким}
    clause: 5.1.2(3)
    check: joint_model != "semi-continuous"

  alpha_cr:
    title: {en: Factor on the design loads that causes elastic instability, uk: "Коефіцієнт до розрахункових навантажень, що спричиняє пружну втрату стійкості"}
    clause: 5.2.1(3)
    valid: alpha_cr > 0

  first_order:
    title: {en: First-order analysis is enough, uk: Достатньо розрахунку першого порядку}
    clause: 5.2.1(3)
    equation: 5.1
    check: alpha_cr >= 10

  worst_class:
    title: {en: Highest class among the sections of the member, uk: Найвищий клас серед перерізів елемента}
    clause: 5.4.2.2(7)
    type: integer
    valid: 1 <= worst_class <= 4

  ltb_reduces:
    title: {en: Lateral-torsional buckling reduces the resistance of the member, uk: Згинально-крутильна втрата стійкості знижує несучу здатність елемента}
    clause: 5.4.2.2(7)
    type: boolean

  indirect_effects_negligible:
    title: {en: "Creep, shrinkage, temperature, settlement and sequence may be ignored at ultimate limit states other than fatigue", uk: "Повзучістю, усадкою, температурою, осіданням і послідовністю зведення можна знехтувати в граничних станах за несучою здатністю, крім витривалості"}
    clause: 5.4.2.2(7)
    type: boolean
    formula: worst_class <= 2 and not ltb_reduces

  t_jacking:
    title: {en: Age of the youngest concrete when deformations are imposed, uk: Вік наймолодшого бетону на момент прикладання деформацій}
    clause: 5.4.2.2(3)
    unit: days
    valid: t_jacking > 0

  mean_age_allowed:
    title: {en: One mean age at loading may be used for imposed deformations, uk: Для прикладених деформацій можна взяти один середній вік навантаження}
    clause: 5.4.2.2(3)
    type: boolean
    formula: t_jacking > 14[days]

  sigma_ct:
    title: {en: "Greatest tension in the slab from uncracked analysis, characteristic combination", uk: Найбільший розтяг у плиті з розрахунку без тріщин за характеристичного сполучення}
    clause: 5.4.2.3(2)
    unit: MPa

  cracked_region:
    title: {en: The section lies in a cracked region, uk: Переріз лежить у зоні з тріщинами}
    clause: 5.4.2.3(2)
    type: boolean
    formula: sigma_ct > 2 * f_ctm

  EI_analysis:
    title: {en: Flexural stiffness for the cracked analysis, uk: Згинальна жорсткість для розрахунку з тріщинами}
    clause: 5.4.2.3(2)
    unit: MNm2
    formula:
      - when: cracked_region
        then: E_a * girder.I_2
      - otherwise: E_a * girder.I_1

  span_ratio:
    title: {en: "Least ratio of adjacent spans, shorter over longer", uk: "Найменше відношення суміжних прольотів, коротшого до довшого"}
    clause: 5.4.2.3(3)
    fallback:
      from: [width.L_1, width.L_2]
      formula: min(width.L_1, width.L_2) / max(width.L_1, width.L_2)
    valid: 0 < span_ratio <= 1

  jacked:
    title: {en: The slab is prestressed by imposed deformations, uk: Плита попередньо напружена прикладеними деформаціями}
    clause: 5.4.2.3(3)
    type: boolean
    default: false
    assumption: {en: The slab is not prestressed by jacking of supports, uk: Плита не напружена піддомкрачуванням опор}

  L_cracked:
    title: {en: Cracked length of a span next to an internal support, uk: Довжина ділянки прольоту з тріщинами біля проміжної опори}
    clause: 5.4.2.3(3)
    unit: m
    formula:
      - when: actions.prestressed or jacked
        refuse: {en: The simplified cracked length is not for prestressed slabs, uk: Спрощена довжина зони тріщин не стосується попередньо напружених плит}
      - when: span_ratio < 0.6
        refuse: {en: The spans differ too much; find the cracked regions by 5.4.2.3(2), uk: Прольоти надто різні; визначте зони тріщин за 5.4.2.3(2)}
      - otherwise: 0.15 * width.L

  h_c_torsion:
    title: {en: Thickness of the slab in steel units for the torsion of a box girder, uk: Зведена до сталі товщина плити для кручення коробчастої балки}
    clause: 5.4.2.3(6)
    unit: mm
    formula:
      - when: cracked_region
        then: 0.5 * girder.h_c / modular.n_LG
      - otherwise: girder.h_c / modular.n_LG
        clause: 5.4.2.2(11)

  alpha_T_length:
    title: {en: Thermal expansion for the change in length of the bridge, uk: Коефіцієнт теплового розширення для зміни довжини мосту}
    clause: 5.4.2.5(3)
    unit: 1/K
    formula: 0.000012

  L_expansion:
    title: {en: Length from the fixed point, uk: Довжина від нерухомої точки}
    clause: 5.4.2.5(3)
    unit: m
    valid: L_expansion > 0

  Delta_T_N:
    title: {en: Uniform change of temperature, uk: Рівномірна зміна температури}
    clause: 5.4.2.5(3)
    unit: K

  Delta_L:
    title: {en: Change in length of the bridge, uk: Зміна довжини мосту}
    clause: 5.4.2.5(3)
    unit: mm
    formula: alpha_T_length * Delta_T_N * L_expansion

  psi_combination:
    title: {en: Factor for combining global and local effects, uk: Коефіцієнт сполучення загальних і місцевих ефектів}
    clause: 5.4.4(1)
    national: true
    valid: 0 <= psi_combination <= 1

  E_global:
    title: {en: Stress from global effects, uk: Напруження від загальних ефектів}
    clause: 5.4.4(1)
    unit: MPa

  E_local:
    title: {en: "Stress from local effects, with the same sign convention", uk: Напруження від місцевих ефектів за того самого правила знаків}
    clause: 5.4.4(1)
    unit: MPa

  E_combined:
    title: {en: "Combined stress, with the greater effect leading", uk: "Сумарне напруження, в якому більший ефект є провідним"}
    clause: 5.4.4(1)
    unit: MPa
    formula:
      - when: E_global * E_local < 0 and abs(E_global) >= abs(E_local)
        then: E_global
      - when: E_global * E_local < 0
        then: E_local
      - when: abs(E_global) >= abs(E_local)
        then: E_global + psi_combination * E_local
      - otherwise: E_local + psi_combination * E_global
