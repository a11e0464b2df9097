title: {en: Fatigue of structural steel, uk: Витривалість конструкційної сталі}
reading: unseen

rules:
  assessment:
    title: {en: Method of assessment, uk: Метод оцінювання}
    clause: 3(7)
    choices:
      damage-tolerant:
        en: Damage tolerant, with regular inspection
        uk: З допустимими пошкодженнями за регулярних оглядів
      safe-life: {en: Safe life, uk: Безпечного ресурсу}
    default: safe-life

  consequence:
    title: {en: Consequence of failure, uk: Наслідки відмови}
    clause: 3(7)
    choices: [low, high]
    default: high

  gamma_Mf:
    title: {en: Partial factor for fatigue strength, uk: Частковий коефіцієнт для міцності на втому}
    clause: 3(7)
    national: true
    from_table: 3.1
    table:
      by: [assessment, consequence]
      rows:
        damage-tolerant: {low: 1.00, high: 1.15}
        safe-life: {low: 1.15, high: 1.35}
    valid: gamma_Mf > 0

  detail:
    title:
      en: Common detail of a plate girder; for any other, give Delta_sigma_C
      uk: Типова деталь зварної балки; для інших задайте Delta_sigma_C
    clause: 7.1(3)
    choices:
      rolled: {en: Rolled product with its edges and flaws ground, uk: Прокат із зачищеними кромками й дефектами}
      longitudinal-weld-automatic:
        en: Automatic web-to-flange weld with stop-start positions
        uk: Автоматичний поясний шов із місцями зупинок
      longitudinal-weld-manual: {en: Manual web-to-flange weld, uk: Ручний поясний шов}
      butt-weld-flush:
        en: Transverse butt weld made from both sides, ground flush and tested
        uk: Двобічний поперечний стиковий шов, зачищений урівень і проконтрольований
      butt-weld:
        en: Transverse butt weld made from both sides, tested, with a cap under 20 % of its width
        uk: Двобічний проконтрольований поперечний стиковий шов з опуклістю до 20 % ширини
      transverse-attachment: {en: Stiffener or transverse attachment, uk: Ребро або поперечне приєднання}
      longitudinal-attachment: {en: Longitudinal attachment with square ends, uk: Поздовжнє приєднання з прямими кінцями}
      stud: {en: Plate with welded studs, uk: Лист із привареними упорами}

  l_attachment:
    title:
      en: Length of the attachment along the stress, welds included
      uk: Довжина приєднання вздовж напруження разом зі швами
    clause: 7.1(3)
    unit: mm
    valid: l_attachment > 0

  category:
    title: {en: Category of the chosen detail, uk: Категорія вибраної деталі}
    clause: 7.1(3)
    unit: MPa
    from_table: [8.1, 8.2, 8.3, 8.4]
    formula:
      - when: detail == "rolled"
        then: 160
      - when: detail in ("longitudinal-weld-automatic", "butt-weld-flush")
        then: 112
      - when: detail == "longitudinal-weld-manual"
        then: 100
      - when: detail in ("butt-weld", "stud")
        then: 80
      - when: l_attachment <= 50[mm]
        then: 80
      - when: l_attachment <= 80[mm]
        then: 71
      - when: detail == "transverse-attachment"
        refuse: {en: An attachment longer than 80 mm is a longitudinal one, uk: "Приєднання, довше за 80 мм, є поздовжнім"}
      - when: l_attachment <= 100[mm]
        then: 63
      - otherwise: 56

  Delta_sigma_C:
    title:
      en: "Detail category: the direct stress range borne for 2 million cycles"
      uk: "Категорія деталі: розмах нормальних напружень за 2 мільйони циклів"
    clause: 7.1(2)
    unit: MPa
    fallback: {from: detail, formula: category}
    valid:
      - Delta_sigma_C > 0
      - require: Delta_sigma_C <= 160[MPa]
        clause: 7.1(2)

  Delta_tau_C:
    title:
      en: "Detail category for shear: 100 for parent metal, 80 for fillet welds"
      uk: "Категорія деталі для зсуву: 100 для основного металу, 80 для кутових швів"
    clause: 7.1(2)
    unit: MPa
    valid:
      - Delta_tau_C > 0
      - require: Delta_tau_C <= 100[MPa]
        clause: 7.1(2)

  butt_welded:
    title: {en: The detail is a transverse butt weld, uk: Деталь є поперечним стиковим швом}
    clause: 7.2.2(1)
    type: boolean
    fallback: {from: detail, formula: "detail in (\"butt-weld-flush\", \"butt-weld\")"}
    default: false
    assumption:
      en: "The detail has no size effect: it is not a transverse butt weld or a bolt"
      uk: "Деталь не має масштабного ефекту: це не поперечний стиковий шов і не болт"

  t_butt:
    title: {en: Thickness of the butt-welded plate, uk: Товщина листа зі стиковим швом}
    clause: 7.2.2(1)
    unit: mm
    valid: t_butt > 0

  k_size:
    title: {en: Factor k_s for the size effect, uk: Коефіцієнт масштабного ефекту k_s}
    clause: 7.2.2(1)
    from_table: 8.3
    latex: k_s
    formula:
      - when: butt_welded
        then: min((25[mm] / t_butt)^0.2, 1)
      - otherwise: 1
    valid: 0 < k_size <= 1

  Delta_sigma_C_red:
    title: {en: Detail category with the size effect, uk: Категорія деталі з урахуванням масштабного ефекту}
    clause: 7.2.2(1)
    unit: MPa
    equation: 7.1
    formula: k_size * Delta_sigma_C
    valid: Delta_sigma_C_red > 0

  Delta_sigma_D:
    title:
      en: Constant amplitude fatigue limit, at 5 million cycles
      uk: Границя витривалості за сталої амплітуди, за 5 мільйонів циклів
    clause: 7.1(2)
    unit: MPa
    formula: (2 / 5)^(1/3) * Delta_sigma_C_red
    valid: Delta_sigma_D > 0

  Delta_sigma_L:
    title: {en: "Cut-off limit, at 100 million cycles", uk: "Межа відсікання, за 100 мільйонів циклів"}
    clause: 7.1(3)
    unit: MPa
    formula: (5 / 100)^(1/5) * Delta_sigma_D
    valid: Delta_sigma_L > 0

  Delta_tau_L:
    title: {en: Cut-off limit for shear, uk: Межа відсікання для зсуву}
    clause: 7.1(2)
    unit: MPa
    formula: (2 / 100)^(1/5) * Delta_tau_C
    valid: Delta_tau_L > 0

  N_R:
    title: {en: Number of cycles, uk: Кількість циклів}
    clause: 7.1(2)
    valid:
      - N_R > 0
      - require: N_R >= 10000
        clause: 7.1(2)

  Delta_sigma_R:
    title: {en: Fatigue strength for N_R cycles within a spectrum, uk: Міцність на втому за N_R циклів у складі спектра}
    clause: 7.1(3)
    unit: MPa
    formula:
      - when: N_R <= 5000000
        then: Delta_sigma_C_red * (2000000 / N_R)^(1/3)
      - otherwise: max(Delta_sigma_D * (5000000 / N_R)^(1/5), Delta_sigma_L)
    valid: Delta_sigma_R > 0

  Delta_tau_R:
    title: {en: Fatigue strength in shear for N_R cycles, uk: Міцність на втому за зсуву для N_R циклів}
    clause: 7.1(2)
    unit: MPa
    formula: max(Delta_tau_C * (2000000 / N_R)^(1/5), Delta_tau_L)
    valid: Delta_tau_R > 0

  gamma_Ff:
    title: {en: Partial factor for fatigue loads, uk: Частковий коефіцієнт для навантажень втоми}
    clause: 3(7)
    formula: 1.0
    valid: gamma_Ff > 0

  Delta_sigma_E_2:
    title:
      en: Equivalent direct stress range for 2 million cycles
      uk: Еквівалентний розмах нормальних напружень для 2 мільйонів циклів
    clause: 6.2(1)
    unit: MPa
    valid: Delta_sigma_E_2 >= 0

  Delta_tau_E_2:
    title:
      en: Equivalent shear stress range for 2 million cycles
      uk: Еквівалентний розмах дотичних напружень для 2 мільйонів циклів
    clause: 6.2(1)
    unit: MPa
    valid: Delta_tau_E_2 >= 0

  direct:
    title: {en: Fatigue under direct stress, uk: Витривалість за нормальних напружень}
    clause: 8(2)
    equation: 8.2
    check: gamma_Ff * Delta_sigma_E_2 <= Delta_sigma_C_red / gamma_Mf

  shear:
    title: {en: Fatigue under shear stress, uk: Витривалість за дотичних напружень}
    clause: 8(2)
    equation: 8.2
    check: gamma_Ff * Delta_tau_E_2 <= Delta_tau_C / gamma_Mf

  combined:
    title:
      en: Fatigue under direct and shear stress together
      uk: Витривалість за спільної дії нормальних і дотичних напружень
    clause: 8(3)
    equation: 8.3
    check: (gamma_Ff * gamma_Mf * Delta_sigma_E_2 / Delta_sigma_C_red)^3 + (gamma_Ff * gamma_Mf * Delta_tau_E_2 / Delta_tau_C)^5 <= 1

  stress_ranges:
    title: {en: Spectrum of direct stress ranges, uk: Спектр розмахів нормальних напружень}
    clause: A.5(1)
    list: [Delta_sigma_i, n_Ei]

  Delta_sigma_i:
    title: {en: Stress range of one band, uk: Розмах напружень одного ступеня}
    clause: A.5(1)
    unit: MPa
    valid: Delta_sigma_i >= 0

  n_Ei:
    title: {en: Cycles in that band, uk: Кількість циклів цього ступеня}
    clause: A.5(1)
    valid: n_Ei >= 0

  Delta_sigma_d:
    title: {en: Range of the band with both partial factors, uk: Розмах ступеня з обома частковими коефіцієнтами}
    clause: A.5(1)
    unit: MPa
    formula: gamma_Ff * gamma_Mf * Delta_sigma_i

  D_i:
    title: {en: Damage from one band, uk: Пошкодження від одного ступеня}
    clause: A.5(1)
    formula:
      - when: Delta_sigma_d >= Delta_sigma_D
        then: n_Ei / 2000000 * (Delta_sigma_d / Delta_sigma_C_red)^3
      - when: Delta_sigma_d >= Delta_sigma_L
        then: n_Ei / 5000000 * (Delta_sigma_d / Delta_sigma_D)^5
      - otherwise: 0

  D_d:
    title: {en: Damage over the design life, uk: Пошкодження за розрахунковий строк служби}
    clause: A.5(1)
    equation: A.1
    formula: sum(i.D_i for i in stress_ranges)
    valid: D_d >= 0

  damage:
    title: {en: Fatigue by the sum of damage, uk: Витривалість за сумою пошкоджень}
    clause: A.6(1)
    equation: A.2
    check: D_d <= 1
