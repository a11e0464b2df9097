title: {en: Tightness, uk: Непроникність}
uses: [concrete, section, crack]
reading: legible

rules:
  tightness_class:
    title: {en: Tightness class, uk: Клас непроникності}
    clause: 7.3.1(110)
    from_table: 7.105
    choices:
      0: {en: Some leakage is acceptable, uk: Певне протікання допустиме}
      1: {en: Slight leakage and damp patches are acceptable, uk: Допустимі незначне протікання та вологі плями}
      2: {en: Minimal leakage with no stains, uk: Мінімальне протікання без плям}
      3: {en: No leakage, uk: Протікання не допускається}

  h_D:
    title: {en: Hydrostatic head of water at the section, uk: Гідростатичний напір води на рівні перерізу}
    clause: 7.3.1(111)
    unit: m
    valid: h_D >= 0

  w_k1:
    title: {en: Limit of the width of through cracks, uk: Гранична ширина наскрізних тріщин}
    clause: 7.3.1(111)
    unit: mm
    national: true
    valid: w_k1 > 0
    table:
      by: {key: h_D / h, between: linear, below: hold, above: hold}
      rows: {5: 0.2, 35: 0.05}

  x_min:
    title: {en: Least compression depth that stops a crack passing through, uk: "Найменша висота стиснутої зони, за якої тріщина не є наскрізною"}
    clause: 7.3.1(112)
    unit: mm
    national: true
    valid: x_min > 0
    formula: min(50[mm], 0.2 * h)

  alternating:
    title: {en: "Actions alternate, so that either face may crack", uk: "Дії знакозмінні, тому тріщини можливі на обох гранях"}
    clause: 7.3.1(112)
    type: boolean
    default: false
    assumption:
      en: "The actions do not alternate: the same face is always the compressed one"
      uk: "Дії не є знакозмінними: стиснутою завжди залишається та сама грань"

  x_always:
    title:
      en: Thickness that stays compressed under every alternating combination
      uk: Товщина, що залишається стиснутою за всіх знакозмінних сполучень
    clause: 7.3.1(112)
    unit: mm
    valid: 0 <= x_always <= h

  x_tight:
    title: {en: Compression depth that counts for tightness, uk: "Висота стиснутої зони, яку враховують для непроникності"}
    clause: 7.3.1(112)
    unit: mm
    valid: x_tight >= 0
    formula:
      - when: loading == "tension"
        then: 0
      - when: alternating
        then: min(x_always, x_qp)
      - otherwise: x_qp

  through_cracks:
    title: {en: Cracks are taken to pass through the section, uk: Тріщини вважають наскрізними}
    clause: 7.3.1(112)
    type: boolean
    formula: x_tight < x_min

  liner:
    title: {en: A liner or water bars seal the cracks, uk: Тріщини перекрито облицюванням або гідрошпонками}
    clause: 7.3.1(111)
    type: boolean
    default: false

  Delta_eps:
    title: {en: Range of strain at the section in service, uk: Розмах деформацій у перерізі під час експлуатації}
    clause: 7.3.1(113)
    valid: Delta_eps >= 0

  self_healing:
    title: {en: The strain range is small enough for cracks to heal, uk: Розмах деформацій достатньо малий для самозаліковування тріщин}
    clause: 7.3.1(113)
    check: Delta_eps < 150e-6

  through_width:
    title: {en: Width of through cracks, uk: Ширина наскрізних тріщин}
    clause: 7.3.1(111)
    check: w_k_qp <= w_k1

  class_1:
    title: {en: "Class 1: through cracks are narrow and can heal", uk: "Клас 1: наскрізні тріщини вузькі та здатні до самозаліковування"}
    clause: 7.3.1(111)
    applies: tightness_class == "1" and through_cracks
    all: [through_width, self_healing]

  compression_zone:
    title: {en: "Classes 2 and 3 without a liner: no crack passes through", uk: "Класи 2 і 3 без облицювання: наскрізних тріщин немає"}
    clause: 7.3.1(112)
    applies: tightness_class in ("2", "3") and not liner
    check: x_tight >= x_min

  special_measures:
    title:
      en: "Class 3: a liner, prestress or another special measure makes the member watertight"
      uk: "Клас 3: водонепроникність забезпечено облицюванням, попереднім напруженням або іншим спеціальним заходом"
    clause: 7.3.1(111)
    confirm: true
    applies: tightness_class == "3"

  general_limits:
    title:
      en: The crack limits of EN 1992-1-1, where w_k1 does not take their place
      uk: Обмеження тріщин за EN 1992-1-1 там, де їх не замінює w_k1
    clause: 7.3.1(111)
    applies: tightness_class != "1" or not through_cracks or bonded_tendons
    all: [crack.control]

  verification:
    title: {en: Cracking for the tightness class, uk: Тріщиностійкість за класом непроникності}
    clause: 7.3.1(111)
    all: [general_limits, class_1, compression_zone, special_measures]

  phi_s_star:
    title: {en: "Largest bar diameter, read from Figure 7.103N", uk: Найбільший діаметр стрижнів за рисунком 7.103N}
    clause: 7.3.3(2)
    unit: mm
    valid: phi_s_star > 0
    latex: \phi_s^*

  s_max:
    title: {en: "Largest bar spacing, read from Figure 7.104N", uk: Найбільший крок стрижнів за рисунком 7.104N}
    clause: 7.3.3(2)
    unit: mm
    valid: s_max > 0

  phi_s:
    title: {en: Largest bar diameter in a section wholly in tension, uk: Найбільший діаметр стрижнів у повністю розтягнутому перерізі}
    clause: 7.3.3(2)
    unit: mm
    equation: 7.122
    reading: restored
    formula: phi_s_star * f_ct_eff / 2.9[MPa] * h / (10 * (h - d))

  bar_limits:
    title:
      en: Bar size or, for cracks from load, bar spacing in a section wholly in tension
      uk: Діаметр або, для тріщин від навантаження, крок стрижнів у повністю розтягнутому перерізі
    clause: 7.3.3(2)
    check:
      - when: cause == "load"
        then: rebar.phi <= phi_s or rebar.bar_spacing <= s_max
      - otherwise: rebar.phi <= phi_s

  sigma_ct_restraint:
    title:
      en: Greatest stress in the uncracked section with restrained deformations (tension positive)
      uk: Найбільше напруження в перерізі без тріщин з урахуванням обмежених деформацій (розтяг додатний)
    clause: 7.3.5(101)
    unit: MPa
    fallback: {from: restraint.eps_iav, formula: restraint.sigma_z}

  uncracked:
    title: {en: Restrained deformations are unlikely to crack the member, uk: Обмежені деформації навряд чи спричинять тріщини}
    clause: 7.3.5(101)
    applies: tightness_class == "1" or (tightness_class != "0" and not liner)
    check:
      - when: tightness_class == "1"
        then: sigma_ct_restraint <= f_ctk_005
      - otherwise: sigma_ct_restraint <= 0
