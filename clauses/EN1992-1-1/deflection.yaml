title: {en: Deflection, uk: Прогини}
uses: [concrete, rebar, section, actions]
reading: unseen

rules:
  l_eff:
    title: {en: Effective span, uk: Розрахунковий проліт}
    clause: 7.4.1(4)
    unit: m
    valid: l_eff > 0

  sustained:
    title: {en: "The load is sustained or repeated, not single and short", uk: "Навантаження тривале або багаторазове, а не одноразове короткочасне"}
    clause: 7.4.3(3)
    type: boolean
    default: true

  beta:
    title: {en: Factor for the duration or repetition of the load, uk: Коефіцієнт тривалості або повторюваності навантаження}
    clause: 7.4.3(3)
    formula:
      - when: sustained
        then: 0.5
      - otherwise: 1
    valid: 0 <= beta <= 1

  sigma_sr:
    title:
      en: Steel stress in the cracked section under the load that first cracks it
      uk: Напруження в арматурі перерізу з тріщиною від навантаження, що спричиняє першу тріщину
    clause: 7.4.3(3)
    unit: MPa
    valid: sigma_sr >= 0

  pure_bending:
    title: {en: There is no axial force and no prestress, uk: Поздовжньої сили та обтиску немає}
    clause: 7.4.3(3)
    type: boolean
    formula: N_ser == 0 and not geometry.has_tendons

  cracking_ratio:
    title:
      en: Cracking effect over acting effect; at least 1 in an uncracked section
      uk: Відношення зусилля тріщиноутворення до діючого; не менше за 1 у перерізі без тріщин
    clause: 7.4.3(3)
    valid: cracking_ratio >= 0
    formula:
      - when: given(sigma_sr)
        then: sigma_sr / sigma_s
      - when: pure_bending and M_ser == 0
        then: 1
      - when: pure_bending
        then: service.M_cr / abs(M_ser)
      - when: not given(bars)
        refuse:
          en: "M_cr / M stands for the stress ratio only without axial force: give sigma_sr, or the bars"
          uk: "M_cr / M замінює відношення напружень лише без поздовжньої сили: задайте sigma_sr або стрижні"
      - when: not service.is_cracked or sigma_s <= 0
        then: 1
      - when: N_ser < 0 and not geometry.has_tendons
        then: crack.f_ct_eff / crack.sigma_ct_face
      - otherwise: service.sigma_s(M_ser = sign(M_ser) * service.M_cr) / sigma_s
    note:
      en: Axial tension is taken to grow with the moment; compression and prestress act from the start
      uk: Поздовжній розтяг вважають таким, що зростає разом із моментом; стиск і обтиск діють від початку

  zeta:
    title: {en: Distribution coefficient for tension stiffening, uk: "Коефіцієнт розподілу, що враховує роботу бетону між тріщинами"}
    clause: 7.4.3(3)
    equation: 7.19
    formula:
      - when: cracking_ratio >= 1
        then: 0
      - otherwise: 1 - beta * cracking_ratio^2
    valid: 0 <= zeta <= 1

  alpha_I:
    title: {en: "A strain, curvature or deflection of the uncracked member", uk: "Деформація, кривизна або прогин елемента без тріщин"}
    clause: 7.4.3(3)
    unit: any

  alpha_II:
    title: {en: The same quantity of the fully cracked member, uk: Та сама величина для елемента з повністю розвиненими тріщинами}
    clause: 7.4.3(3)
    unit: any

  alpha_mean:
    title: {en: That quantity with tension stiffening, uk: Ця величина з урахуванням роботи бетону між тріщинами}
    clause: 7.4.3(3)
    unit: any
    equation: 7.18
    formula: zeta * alpha_II + (1 - zeta) * alpha_I

  curvature_load:
    title:
      en: Mean curvature from bending, with creep (sagging positive)
      uk: Середня кривизна від згину з урахуванням повзучості (додатна за прогину вниз)
    clause: 7.4.3(3)
    unit: 1/m
    equation: 7.18
    formula:
      - when: not pure_bending
        then: zeta * service.kappa_cracked + (1 - zeta) * service.kappa_uncracked
      - when: zeta > 0
        then: M_ser / service.E_c_eff * (zeta / service.I_cr + (1 - zeta) / service.I_uncracked)
      - otherwise: M_ser / (service.E_c_eff * service.I_uncracked)

  eps_shrinkage:
    title: {en: Free shrinkage strain eps_cs (shortening positive), uk: Деформація вільної усадки eps_cs (укорочення додатне)}
    clause: 7.4.3(6)
    default: 0
    assumption: {en: Shrinkage adds no curvature, uk: Усадка не збільшує кривизни}
    valid: 0 <= eps_shrinkage < 1

  curvature_shrinkage:
    title: {en: "Mean curvature from shrinkage, positive in the sense of bending", uk: "Середня кривизна від усадки, додатна в напрямку згину"}
    clause: 7.4.3(6)
    unit: 1/m
    equation: 7.21
    formula:
      - when: eps_shrinkage == 0
        then: 0
      - when: zeta > 0
        then: eps_shrinkage * E_s / service.E_c_eff * (zeta * service.S_cr / service.I_cr + (1 - zeta) * service.S_uncracked / service.I_uncracked)
      - otherwise: eps_shrinkage * E_s / service.E_c_eff * service.S_uncracked / service.I_uncracked

  curvature_total:
    title: {en: Mean curvature from load and shrinkage (sagging positive), uk: Середня кривизна від навантаження та усадки (додатна за прогину вниз)}
    clause: 7.4.3(7)
    unit: 1/m
    formula:
      - when: M_ser >= 0
        then: curvature_load + curvature_shrinkage
      - otherwise: curvature_load - curvature_shrinkage

  load_case:
    title:
      en: Supports and load; a point load is at mid-span or at the tip
      uk: Опори та навантаження; зосереджена сила діє посередині прольоту або на кінці консолі
    clause: 7.4.3(7)
    choices: [simple-uniform, simple-point, cantilever-uniform, cantilever-point]

  K_load:
    title:
      en: Deflection over greatest curvature and span squared, by beam theory
      uk: Відношення прогину до найбільшої кривизни та квадрата прольоту за теорією балок
    clause: 7.4.3(7)
    valid: K_load > 0
    table:
      by: load_case
      rows: {simple-uniform: 5 / 48, simple-point: 1 / 12, cantilever-uniform: 1 / 4, cantilever-point: 1 / 3}

  K_shrinkage:
    title: {en: The same factor for a uniform curvature, uk: Той самий коефіцієнт для сталої кривизни}
    clause: 7.4.3(7)
    valid: K_shrinkage > 0
    formula:
      - when: load_case in ("simple-uniform", "simple-point")
        then: 1 / 8
      - otherwise: 1 / 2

  delta:
    title:
      en: Deflection, with zeta of the most stressed section over the whole span
      uk: Прогин із коефіцієнтом zeta найбільш напруженого перерізу на всьому прольоті
    clause: 7.4.3(7)
    unit: mm
    valid: delta >= 0
    formula:
      - when: eps_shrinkage == 0
        then: K_load * abs(curvature_load) * l_eff^2
      - when: M_ser >= 0
        then: abs(K_load * curvature_load + K_shrinkage * curvature_shrinkage) * l_eff^2
      - otherwise: abs(K_load * curvature_load - K_shrinkage * curvature_shrinkage) * l_eff^2

  delta_qp:
    title: {en: Sag under the quasi-permanent combination, uk: Прогин за квазіпостійного сполучення}
    clause: 7.4.1(4)
    unit: mm
    valid: delta_qp >= 0
    fallback:
      from: M_qp
      formula: delta(M_ser = M_qp, N_ser = N_qp)

  delta_after:
    title: {en: Deflection that occurs after construction, uk: "Прогин, що виникає після завершення будівництва"}
    clause: 7.4.1(5)
    unit: mm
    valid: delta_after >= 0

  precamber:
    title: {en: Upward camber built into the formwork, uk: Будівельний підйом опалубки}
    clause: 7.4.1(4)
    unit: mm
    default: 0
    valid:
      - precamber >= 0
      - {require: precamber <= l_eff / 250, clause: 7.4.1(4)}

  appearance:
    title: {en: Sag does not impair appearance or use, uk: Прогин не погіршує вигляду та придатності}
    clause: 7.4.1(4)
    check: delta_qp - precamber <= l_eff / 250

  adjacent_parts:
    title: {en: Deflection does not damage adjacent parts, uk: Прогин не пошкоджує суміжних частин}
    clause: 7.4.1(5)
    check: delta_after <= l_eff / 500

  structural_system:
    title: {en: Structural system, uk: Конструктивна схема}
    clause: 7.4.2(2)
    choices: [simply-supported, end-span, interior-span, flat-slab, cantilever]

  K:
    title: {en: Factor for the structural system, uk: Коефіцієнт конструктивної схеми}
    clause: 7.4.2(2)
    national: true
    from_table: 7.4N
    valid: K > 0
    table:
      by: structural_system
      rows: {simply-supported: 1.0, end-span: 1.3, interior-span: 1.5, flat-slab: 1.2, cantilever: 0.4}

  rho:
    title:
      en: Ratio of tension steel required at mid-span (at the support of a cantilever)
      uk: Потрібний коефіцієнт розтягнутого армування посередині прольоту (на опорі консолі)
    clause: 7.4.2(2)
    valid: 0 < rho < 1

  rho_prime:
    title: {en: Ratio of compression steel required at the same section, uk: Потрібний коефіцієнт стиснутого армування в тому самому перерізі}
    clause: 7.4.2(2)
    default: 0
    latex: \rho'
    valid: 0 <= rho_prime < rho

  rho_0:
    title: {en: Reference reinforcement ratio, uk: Базовий коефіцієнт армування}
    clause: 7.4.2(2)
    formula: 0.001 * sqrt(f_ck / [MPa])

  l_d_basic:
    title: {en: Basic limit of span over effective depth, uk: Базове граничне відношення прольоту до робочої висоти}
    clause: 7.4.2(2)
    valid: l_d_basic > 0
    formula:
      - when: rho <= rho_0
        then: K * (11 + 1.5 * sqrt(f_ck / [MPa]) * rho_0 / rho + 3.2 * sqrt(f_ck / [MPa]) * (rho_0 / rho - 1)^(3/2))
        equation: 7.16.a
      - otherwise: K * (11 + 1.5 * sqrt(f_ck / [MPa]) * rho_0 / (rho - rho_prime) + sqrt(f_ck / [MPa]) * sqrt(rho_prime / rho_0) / 12)
        equation: 7.16.b

  A_s_req:
    title: {en: Tension steel required at the ultimate limit state, uk: "Площа розтягнутої арматури, потрібна за несучою здатністю"}
    clause: 7.4.2(2)
    unit: mm2
    valid: A_s_req > 0

  F_stress:
    title: {en: Correction for the steel stress, uk: Поправка на напруження в арматурі}
    clause: 7.4.2(2)
    equation: 7.17
    valid: F_stress > 0
    formula:
      - when: given(A_s_req)
        then: 500[MPa] / f_yk * A_s / A_s_req
      - otherwise: 500[MPa] / f_yk

  F_flange:
    title: {en: Correction for a wide flange, uk: Поправка на широку полицю}
    clause: 7.4.2(2)
    valid: F_flange > 0
    formula:
      - when: b > 3 * b_w
        then: 0.8
      - otherwise: 1

  partitions:
    title: {en: The member carries partitions that deflection could damage, uk: "Елемент несе перегородки, які може пошкодити прогин"}
    clause: 7.4.2(2)
    type: boolean
    default: true

  F_span:
    title: {en: Correction for a long span, uk: Поправка на великий проліт}
    clause: 7.4.2(2)
    valid: F_span > 0
    formula:
      - when: not partitions
        then: 1
      - when: structural_system == "flat-slab"
        then: min(8.5[m] / l_eff, 1)
      - otherwise: min(7[m] / l_eff, 1)

  l_d_limit:
    title: {en: Limit of span over effective depth, uk: Граничне відношення прольоту до робочої висоти}
    clause: 7.4.2(2)
    valid: l_d_limit > 0
    formula:
      - when: lightweight
        then: l_d_basic * F_stress * F_flange * F_span * lightweight.eta_E^0.15
        clause: 11.7(1)P
      - otherwise: l_d_basic * F_stress * F_flange * F_span

  span_depth:
    title: {en: The member is deep enough for its deflection not to be calculated, uk: "Висота елемента достатня, щоб не обчислювати прогин"}
    clause: 7.4.2(2)
    check: l_eff / d <= l_d_limit
