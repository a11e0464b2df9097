title: {en: Membrane elements, uk: Мембранні елементи}
uses: [concrete, rebar]
reading: unseen

rules:
  sigma_Edx:
    title: {en: "Normal stress along x, compression positive", uk: "Нормальне напруження вздовж x, стиск додатний"}
    clause: F.1(2)
    unit: MPa

  sigma_Edy:
    title: {en: "Normal stress along y, compression positive", uk: "Нормальне напруження вздовж y, стиск додатний"}
    clause: F.1(2)
    unit: MPa

  tau_Edxy:
    title: {en: Shear stress in the plane, uk: Дотичне напруження в площині}
    clause: F.1(2)
    unit: MPa

  rho_x:
    title: {en: Ratio of reinforcement along x, uk: Коефіцієнт армування вздовж x}
    clause: F.1(2)
    valid: 0 < rho_x < 1

  rho_y:
    title: {en: Ratio of reinforcement along y, uk: Коефіцієнт армування вздовж y}
    clause: F.1(2)
    valid: 0 < rho_y < 1

  sigma_I:
    title: {en: "Greater principal stress, compression positive", uk: "Більше головне напруження, стиск додатний"}
    clause: F.1(3)
    unit: MPa
    formula: (sigma_Edx + sigma_Edy) / 2 + sqrt(((sigma_Edx - sigma_Edy) / 2)^2 + tau_Edxy^2)

  sigma_II:
    title: {en: "Lesser principal stress, compression positive", uk: "Менше головне напруження, стиск додатний"}
    clause: F.1(3)
    unit: MPa
    formula: sigma_Edx + sigma_Edy - sigma_I

  needs_reinforcement:
    title: {en: "A principal stress is tensile, so design reinforcement is needed", uk: "Є головне напруження розтягу, тож потрібна розрахункова арматура"}
    clause: F.1(3)
    type: boolean
    formula: sigma_Edx < 0 or sigma_Edy < 0 or sigma_Edx * sigma_Edy < tau_Edxy^2

  f_tdx_opt:
    title: {en: Tension that the optimum reinforcement carries along x, uk: "Розтяг, який сприймає оптимальна арматура вздовж x"}
    clause: F.1(4)
    unit: MPa
    formula:
      - when: not needs_reinforcement or sigma_Edx > abs(tau_Edxy)
        then: 0
        equation: F.5
      - when: sigma_Edy > abs(tau_Edxy)
        then: tau_Edxy^2 / sigma_Edy - sigma_Edx
        equation: F.6
      - otherwise: abs(tau_Edxy) - sigma_Edx
        equation: F.2

  f_tdy_opt:
    title: {en: Tension that the optimum reinforcement carries along y, uk: "Розтяг, який сприймає оптимальна арматура вздовж y"}
    clause: F.1(4)
    unit: MPa
    formula:
      - when: not needs_reinforcement or sigma_Edy > abs(tau_Edxy)
        then: 0
        equation: F.5
      - when: sigma_Edx > abs(tau_Edxy)
        then: tau_Edxy^2 / sigma_Edx - sigma_Edy
        equation: F.6
      - otherwise: abs(tau_Edxy) - sigma_Edy
        equation: F.3

  sigma_cd_opt:
    title: {en: Concrete stress with the optimum reinforcement, uk: Напруження в бетоні за оптимального армування}
    clause: F.1(4)
    unit: MPa
    formula:
      - when: not needs_reinforcement
        then: sigma_I
      - when: max(sigma_Edx, sigma_Edy) <= abs(tau_Edxy)
        then: 2 * abs(tau_Edxy)
        equation: F.4
      - otherwise: max(sigma_Edx, sigma_Edy) * (1 + (tau_Edxy / max(sigma_Edx, sigma_Edy))^2)
        equation: F.7

  cot_theta_m:
    title: {en: Cotangent of the angle of the compression field to x, uk: Котангенс кута нахилу поля стиску до осі x}
    clause: F.1(4)
    valid: cot_theta_m > 0
    latex: \cot\theta
    default: cot_theta_opt

  cot_theta_opt:
    title: {en: Cotangent of the angle that gives the optimum reinforcement, uk: "Котангенс кута, що дає оптимальне армування"}
    clause: F.1(4)
    formula:
      - when: sigma_Edx > abs(tau_Edxy)
        then: sigma_Edx / abs(tau_Edxy)
      - when: sigma_Edy > abs(tau_Edxy)
        then: abs(tau_Edxy) / sigma_Edy
      - otherwise: 1

  inclined_field:
    title: {en: The element is cracked and carries shear, uk: Елемент має тріщини й сприймає зсув}
    clause: F.1(4)
    type: boolean
    formula: needs_reinforcement and tau_Edxy != 0

  f_tdx:
    title: {en: Tension that the reinforcement must carry along x, uk: "Розтяг, який має сприйняти арматура вздовж x"}
    clause: F.1(4)
    unit: MPa
    formula:
      - when: inclined_field
        then: max(abs(tau_Edxy) * cot_theta_m - sigma_Edx, 0)
        equation: F.8
      - otherwise: f_tdx_opt
    valid:
      - {require: not inclined_field or abs(tau_Edxy) * cot_theta_m >= sigma_Edx, clause: F.1(4)}

  f_tdy:
    title: {en: Tension that the reinforcement must carry along y, uk: "Розтяг, який має сприйняти арматура вздовж y"}
    clause: F.1(4)
    unit: MPa
    formula:
      - when: inclined_field
        then: max(abs(tau_Edxy) / cot_theta_m - sigma_Edy, 0)
        equation: F.9
      - otherwise: f_tdy_opt
    valid:
      - {require: not inclined_field or abs(tau_Edxy) / cot_theta_m >= sigma_Edy, clause: F.1(4)}

  sigma_cd:
    title: {en: Stress in the concrete compression field, uk: Напруження в полі стиску бетону}
    clause: F.1(4)
    unit: MPa
    formula:
      - when: inclined_field
        then: abs(tau_Edxy) * (cot_theta_m + 1 / cot_theta_m)
        equation: F.10
      - otherwise: sigma_cd_opt

  sigma_cd_max:
    title: {en: Strength of the compression field, uk: Міцність поля стиску}
    clause: F.1(4)
    unit: MPa
    valid: sigma_cd_max > 0
    formula:
      - when: needs_reinforcement
        then: shear.nu * f_cd
      - otherwise: f_cd
        clause: F.1(3)

  compression_field:
    title: {en: Concrete of a membrane element, uk: Бетон мембранного елемента}
    clause: F.1(4)
    check: sigma_cd <= sigma_cd_max

  steel:
    title: {en: Reinforcement of a membrane element, uk: Арматура мембранного елемента}
    clause: F.1(2)
    equation: F.1
    applies: needs_reinforcement
    check: f_tdx <= rho_x * f_yd and f_tdy <= rho_y * f_yd

  near_optimum:
    title: {en: The reinforcement for a chosen angle is between half and twice the optimum, uk: Арматура для обраного кута становить від половини до подвоєної оптимальної}
    clause: F.1(4)
    applies: inclined_field and given(cot_theta_m)
    check: f_tdx_opt / 2 <= f_tdx <= 2 * f_tdx_opt and f_tdy_opt / 2 <= f_tdy <= 2 * f_tdy_opt

  element:
    title: {en: Membrane element, uk: Мембранний елемент}
    clause: F.1
    all: [compression_field, steel, near_optimum]
