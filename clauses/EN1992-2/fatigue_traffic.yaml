topic: fatigue
reading: restored

rules:
  region:
    title: {en: Part of the beam, uk: Ділянка балки}
    clause: NN.2.1(101)
    reading: legible
    choices: [simply-supported, mid-span, end-span, intermediate-support]

  k_axle:
    title: {en: Factor on the axle loads of fatigue load model 3, uk: Коефіцієнт до осьових навантажень моделі втомного навантаження 3}
    clause: NN.2.1(101)
    reading: legible
    formula:
      - when: region == "intermediate-support"
        then: 1.75
      - otherwise: 1.40

  Delta_sigma_s_Ec:
    title: {en: Stress range under fatigue load model 3 with its axles multiplied by k_axle, uk: "Розмах напружень від моделі втомного навантаження 3 з осями, помноженими на k_axle"}
    clause: NN.2.1(102)
    reading: legible
    unit: MPa
    valid: Delta_sigma_s_Ec >= 0
    fallback: {from: [section.bars, M_FLM3_max], when: is_bar, formula: range_FLM3}

  phi_fat:
    title: {en: "Damage equivalent impact factor, from Annex B of EN 1991-2", uk: Еквівалентний за пошкодженням динамічний коефіцієнт за додатком B EN 1991-2}
    clause: NN.2.1(108)
    reading: legible
    valid: phi_fat >= 1

  lambda_s_1_road:
    title: {en: "Factor for the element and its influence line, read from Figure NN.1 or NN.2", uk: Коефіцієнт типу елемента та лінії впливу за рисунком NN.1 або NN.2}
    clause: NN.2.1(104)
    reading: legible
    valid: lambda_s_1_road > 0

  N_obs:
    title: {en: "Lorries a year on the slow lane, as a count and not in millions", uk: "Кількість вантажівок за рік на повільній смузі, в одиницях, а не в мільйонах"}
    clause: NN.2.1(105)
    reading: legible
    valid: N_obs >= 1000

  N_obs_total:
    title: {en: Lorries a year on all lanes that load the element, uk: "Кількість вантажівок за рік на всіх смугах, що навантажують елемент"}
    clause: NN.2.1(107)
    reading: legible
    valid: N_obs_total >= N_obs

  traffic_type:
    title: {en: Type of road traffic, uk: Тип автомобільного руху}
    clause: NN.2.1(105)
    reading: legible
    choices: [long-distance, medium-distance, local]

  Q_bar:
    title: {en: Factor for the type of road traffic, uk: Коефіцієнт типу автомобільного руху}
    clause: NN.2.1(105)
    from_table: NN.1
    reading: legible
    valid: Q_bar > 0
    latex: \bar{Q}
    table:
      by: [traffic_type, {key: k_2_SN, between: exact}]
      rows:
        long-distance: 1.0
        medium-distance: {5: 0.90, 7: 0.92, 9: 0.94}
        local: {5: 0.73, 7: 0.78, 9: 0.82}

  N_years:
    title: {en: Design life of the bridge, uk: Проєктний строк служби моста}
    clause: NN.2.1(106)
    reading: legible
    unit: years
    valid: N_years > 0

  Vol:
    title: {en: "Tonnes carried on one track in a year, not in millions", uk: "Вантажонапруженість однієї колії за рік у тоннах, а не в мільйонах тонн"}
    clause: NN.3.1(104)
    reading: legible
    unit: t
    valid: Vol >= 1000[t]

  L_influence:
    title: {en: Critical length of the influence line, uk: Критична довжина лінії впливу}
    clause: NN.3.1(103)
    reading: legible
    unit: m
    valid: L_influence > 0

  traffic_mix:
    title: {en: Mix of rail traffic; a light mix may count as standard, uk: Склад залізничного руху; легкий можна вважати стандартним}
    clause: NN.3.1(103)
    reading: legible
    choices: [standard, heavy]

  curve:
    title: {en: Row of Table NN.2, uk: Рядок таблиці NN.2}
    clause: NN.3.1(103)
    from_table: NN.2
    reading: legible
    choices: [steel, curved-tendon, tendon-coupler, weld]
    formula:
      - when: detail in ("welded-bar", "bar-coupler")
        then: weld
      - when: detail == "curved-tendon"
        then: curved-tendon
      - when: detail == "tendon-coupler"
        then: tendon-coupler
      - otherwise: steel

  lambda_s_1_short:
    title: {en: "Factor lambda_s,1 up to 2 m", uk: "Коефіцієнт lambda_s,1 для довжини до 2 м"}
    clause: NN.3.1(103)
    from_table: NN.2
    table:
      by: [region, traffic_mix, curve]
      rows:
        simply-supported:
          standard: {steel: 0.90, curved-tendon: 1.00, tendon-coupler: 1.25, weld: 0.80}
          heavy: {steel: 0.95, curved-tendon: 1.05, tendon-coupler: 1.35, weld: 0.85}
        mid-span:
          standard: {steel: 0.95, curved-tendon: 1.00, tendon-coupler: 1.25, weld: 0.75}
          heavy: {steel: 1.05, curved-tendon: 1.15, tendon-coupler: 1.40, weld: 0.90}
        end-span:
          standard: {steel: 0.90, curved-tendon: 1.00, tendon-coupler: 1.30, weld: 0.80}
          heavy: {steel: 1.00, curved-tendon: 1.15, tendon-coupler: 1.45, weld: 0.90}
        intermediate-support:
          standard: {steel: 0.85, curved-tendon: 0.90, tendon-coupler: 1.10, weld: 0.70}
          heavy: {steel: 0.85, curved-tendon: 0.95, tendon-coupler: 1.10, weld: 0.70}

  lambda_s_1_long:
    title: {en: "Factor lambda_s,1 from 20 m", uk: "Коефіцієнт lambda_s,1 для довжини від 20 м"}
    clause: NN.3.1(103)
    from_table: NN.2
    reading: legible
    table:
      by: [region, traffic_mix, curve]
      rows:
        simply-supported:
          standard: {steel: 0.65, curved-tendon: 0.70, tendon-coupler: 0.75, weld: 0.40}
          heavy: {steel: 0.70, curved-tendon: 0.70, tendon-coupler: 0.75, weld: 0.40}
        mid-span:
          standard: {steel: 0.50, curved-tendon: 0.55, tendon-coupler: 0.55, weld: 0.35}
          heavy: {steel: 0.55, curved-tendon: 0.55, tendon-coupler: 0.55, weld: 0.30}
        end-span:
          standard: {steel: 0.65, curved-tendon: 0.65, tendon-coupler: 0.65, weld: 0.35}
          heavy: {steel: 0.65, curved-tendon: 0.65, tendon-coupler: 0.70, weld: 0.35}
        intermediate-support:
          standard: {steel: 0.70, curved-tendon: 0.70, tendon-coupler: 0.75, weld: 0.35}
          heavy: {steel: 0.75, curved-tendon: 0.75, tendon-coupler: 0.80, weld: 0.40}

  length_share:
    title: {en: Position of the length between the rows for 2 m and 20 m, uk: Положення довжини між рядками для 2 м і 20 м}
    clause: NN.3.1(103)
    equation: NN.108
    formula:
      - when: L_influence <= 2[m]
        then: 0
      - when: L_influence < 20[m]
        then: log10(L_influence / [m]) - 0.3
      - otherwise: 1

  lambda_s_1:
    title: {en: Factor for the element and its influence line, uk: Коефіцієнт типу елемента та лінії впливу}
    clause: NN.2.1(104)
    valid: lambda_s_1 > 0
    formula:
      - when: traffic == "road"
        then: lambda_s_1_road
      - otherwise: lambda_s_1_short + (lambda_s_1_long - lambda_s_1_short) * length_share
        equation: NN.108

  lambda_s_2:
    title: {en: Factor for the volume of traffic, uk: Коефіцієнт інтенсивності руху}
    clause: NN.2.1(105)
    valid: lambda_s_2 > 0
    formula:
      - when: traffic == "road"
        then: Q_bar * (N_obs / 2000000)^(1 / k_2_SN)
        equation: NN.103
      - otherwise: (Vol / 25000000[t])^(1 / k_2_SN)
        equation: NN.109

  lambda_s_3:
    title: {en: Factor for the design life, uk: Коефіцієнт строку служби}
    clause: NN.2.1(106)
    equation: [NN.104, NN.110]
    valid: lambda_s_3 > 0
    formula: (N_years / 100[years])^(1 / k_2_SN)

  several_tracks:
    title: {en: More than one track loads the element, uk: Елемент навантажує більш ніж одна колія}
    clause: NN.3.1(106)
    reading: legible
    type: boolean

  n_together:
    title: {en: Share of the traffic that crosses the bridge at the same time, uk: "Частка поїздів, що проходять мостом одночасно"}
    clause: NN.3.1(106)
    reading: legible
    default: 0.12
    valid: 0 < n_together <= 1

  Delta_sigma_71:
    title: {en: "Stress range under load model 71 on up to two tracks, without alpha and the dynamic factor", uk: "Розмах напружень від моделі навантаження 71 на одній або двох коліях, без alpha й динамічного коефіцієнта"}
    clause: NN.3.1(101)
    reading: legible
    unit: MPa
    valid: Delta_sigma_71 >= 0
    fallback: {from: [section.bars, M_71_max], when: is_bar, formula: range_71}

  Delta_sigma_1:
    title: {en: "Stress range under load model 71 on the first track, 0 if only compressive", uk: "Розмах напружень від моделі 71 на першій колії, 0 за самого лише стиску"}
    clause: NN.3.1(106)
    reading: legible
    unit: MPa
    valid: 0 <= Delta_sigma_1 <= Delta_sigma_71

  Delta_sigma_2:
    title: {en: "Stress range under load model 71 on the second track, 0 if only compressive", uk: "Розмах напружень від моделі 71 на другій колії, 0 за самого лише стиску"}
    clause: NN.3.1(106)
    reading: legible
    unit: MPa
    valid: 0 <= Delta_sigma_2 <= Delta_sigma_71

  lambda_s_4:
    title: {en: Factor for several lanes or tracks, uk: Коефіцієнт кількості смуг або колій}
    clause: NN.2.1(107)
    valid: lambda_s_4 > 0
    formula:
      - when: traffic == "road"
        then: (N_obs_total / N_obs)^(1 / k_2_SN)
        equation: NN.105
      - when: several_tracks
        then: (n_together + (1 - n_together) * ((Delta_sigma_1 / Delta_sigma_71)^k_2_SN + (Delta_sigma_2 / Delta_sigma_71)^k_2_SN))^(1 / k_2_SN)
        equation: NN.111
      - otherwise: 1
        clause: NN.3.1(106)

  lambda_s:
    title: {en: Damage equivalent factor for the steel, uk: Коефіцієнт еквівалентного пошкодження арматури}
    clause: NN.2.1(103)
    valid: lambda_s > 0
    formula:
      - when: traffic == "road"
        then: phi_fat * lambda_s_1 * lambda_s_2 * lambda_s_3 * lambda_s_4
        equation: NN.102
      - otherwise: lambda_s_1 * lambda_s_2 * lambda_s_3 * lambda_s_4
        equation: NN.107

  Phi_dyn:
    title: {en: Dynamic factor of EN 1991-2, uk: Динамічний коефіцієнт за EN 1991-2}
    clause: NN.3.1(101)
    reading: legible
    latex: \Phi
    valid: Phi_dyn >= 1

replaces:
  Delta_sigma_s_equ:
    clause: NN.2.1(102)
    reading: restored
    formula:
      - when: traffic == "road"
        then: Delta_sigma_s_Ec * lambda_s
        equation: NN.101
      - otherwise: lambda_s * Phi_dyn * Delta_sigma_71
        equation: NN.106
