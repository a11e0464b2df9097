title: {en: Concrete at low and high temperatures, uk: Бетон за низьких і підвищених температур}
uses: [concrete]
reading: legible

rules:
  T_concrete:
    title: {en: Temperature of the concrete, uk: Температура бетону}
    clause: K.1(101)
    unit: °C
    valid:
      - {require: '-25[°C] <= T_concrete <= 200[°C]', clause: K.1(101)}

  moisture:
    title: {en: "Moisture of the concrete: partly dry or saturated", uk: "Вологість бетону: частково сухий або насичений"}
    clause: K.2(101)
    choices: [dry, saturated]

  Delta_f_c:
    title: {en: Gain of compressive strength in concrete kept at -25 °C, uk: "Приріст міцності на стиск бетону, що постійно перебуває за -25 °C"}
    clause: K.2(102)
    unit: MPa
    table: {by: moisture, rows: {dry: 5, saturated: 30}}

  f_ckT:
    title: {en: Characteristic strength of concrete kept at -25 °C, uk: "Характеристична міцність бетону, що постійно перебуває за -25 °C"}
    clause: K.2(102)
    unit: MPa
    valid: f_ckT > 0
    formula: f_ck + Delta_f_c

  tensile_value:
    title: {en: "Tensile strength wanted: mean, 5 % or 95 % fractile", uk: "Потрібна міцність на розтяг: середня, квантиль 5 % або 95 %"}
    clause: K.2(103)
    choices: [mean, lower, upper]

  alpha:
    title: {en: Factor for moisture in the tensile strength, uk: Коефіцієнт вологості для міцності на розтяг}
    clause: K.2(103)
    from_table: K.1
    valid: alpha > 0
    table:
      by: [tensile_value, moisture]
      rows:
        mean: {saturated: 0.47, dry: 0.30}
        lower: {saturated: 0.27, dry: 0.21}
        upper: {saturated: 0.95, dry: 0.39}

  f_ctx:
    title: {en: Tensile strength of concrete kept at -25 °C, uk: "Міцність на розтяг бетону, що постійно перебуває за -25 °C"}
    clause: K.2(103)
    unit: MPa
    equation: K.1
    formula: alpha * 1[MPa] * (f_ckT / [MPa])^(2/3)

  Delta_E_c:
    title: {en: Gain of modulus in concrete kept at -25 °C, uk: "Приріст модуля пружності бетону, що постійно перебуває за -25 °C"}
    clause: K.2(104)
    unit: MPa
    table: {by: moisture, rows: {dry: 2000, saturated: 8000}}

  E_cm_cold:
    title: {en: Modulus of concrete kept at -25 °C, uk: "Модуль пружності бетону, що постійно перебуває за -25 °C"}
    clause: K.2(104)
    unit: MPa
    formula: E_cm + Delta_E_c

  E_cm_hot:
    title: {en: Modulus of heated concrete, uk: Модуль пружності нагрітого бетону}
    clause: K.3(102)
    unit: MPa
    table:
      by: {key: T_concrete, unit: °C, between: linear, below: hold}
      rows: {50: E_cm, 200: 0.8 * E_cm}

  k_frozen:
    title: {en: Creep below 0 °C as a share of normal creep, uk: Повзучість за температури нижче 0 °C як частка звичайної}
    clause: K.2(105)
    valid:
      - {require: 0.6 <= k_frozen <= 0.8, clause: K.2(105)}

  k_heated:
    title:
      en: Multiplier of the creep coefficient of concrete heated before loading
      uk: Множник коефіцієнта повзучості бетону, нагрітого до навантаження
    clause: K.3(103)
    from_table: K.2
    table:
      by: {key: T_concrete, unit: °C, between: linear, below: hold}
      rows: {20: 1.00, 50: 1.35, 100: 1.96, 150: 2.58, 200: 3.20}

  k_creep:
    title: {en: Multiplier of the creep coefficient at any temperature, uk: Множник коефіцієнта повзучості за будь-якої температури}
    clause: K.2(105)
    formula:
      - when: T_concrete < -20[°C]
        then: 0
      - when: T_concrete < 0[°C]
        then: k_frozen
      - otherwise: k_heated

  k:
    title: {en: "Constant of the transitional thermal strain, from tests", uk: Стала перехідної температурної деформації за результатами випробувань}
    clause: K.3(104)
    valid:
      - {require: 1.8 <= k <= 2.35, clause: K.3(104)}

  Delta_T:
    title: {en: Rise of temperature under load, uk: Підвищення температури під навантаженням}
    clause: K.3(104)
    unit: K
    valid: Delta_T >= 0

  eps_Th:
    title: {en: Free thermal strain, uk: Вільна температурна деформація}
    clause: K.3(104)
    valid: eps_Th >= 0
    formula: alpha_th * Delta_T

  sigma_c:
    title: {en: Compression acting during the heating, uk: "Напруження стиску, що діє під час нагрівання"}
    clause: K.3(104)
    unit: MPa
    valid: sigma_c >= 0

  eps_Tr:
    title: {en: Greatest transitional thermal strain, uk: Найбільша перехідна температурна деформація}
    clause: K.3(104)
    equation: K.2
    formula: k * sigma_c * eps_Th / f_cm
