title: {en: Punching, uk: Продавлювання}
uses: [concrete, actions]
reading: unseen

rules:
  v_Ed:
    title: {en: Shear stress on the basic control perimeter, uk: Напруження зрізу на основному контрольному периметрі}
    clause: 6.4.3(3)
    equation: 6.38
    unit: MPa
    valid: v_Ed >= 0
    formula: beta * abs(V_Ed) / (u_1 * d_eff)

  v_Ed_0:
    title: {en: Shear stress at the face of the column, uk: Напруження зрізу по грані колони}
    clause: 6.4.5(3)
    equation: 6.53
    unit: MPa
    valid: v_Ed_0 >= 0
    formula: beta * abs(V_Ed) / (u_0 * d_eff)

  rho_ly:
    title: {en: "Ratio of bonded tension steel along y, over the column and 3 d each side", uk: Коефіцієнт зчепленої розтягнутої арматури вздовж y на ширині колони плюс 3 d з кожного боку}
    clause: 6.4.4(1)
    valid: 0 <= rho_ly < 1

  rho_lz:
    title: {en: "Ratio of bonded tension steel along z, over the column and 3 d each side", uk: Коефіцієнт зчепленої розтягнутої арматури вздовж z на ширині колони плюс 3 d з кожного боку}
    clause: 6.4.4(1)
    valid: 0 <= rho_lz < 1

  rho_l:
    title: {en: "Mean ratio of tension steel, at most 0.02", uk: "Середній коефіцієнт розтягнутої арматури, не більше 0,02"}
    clause: 6.4.4(1)
    formula: min(sqrt(rho_ly * rho_lz), 0.02)
    valid:
      - {require: 0 <= rho_l <= 0.02, clause: 6.4.4(1)}

  k:
    title: {en: Size factor, uk: Масштабний коефіцієнт}
    clause: 6.4.4(1)
    formula: min(1 + sqrt(200[mm] / d_eff), 2)

  sigma_cy:
    title: {en: "Normal stress in the slab along y, compression positive", uk: "Нормальне напруження в плиті вздовж y, стиск додатний"}
    clause: 6.4.4(1)
    unit: MPa
    default: 0

  sigma_cz:
    title: {en: "Normal stress in the slab along z, compression positive", uk: "Нормальне напруження в плиті вздовж z, стиск додатний"}
    clause: 6.4.4(1)
    unit: MPa
    default: 0

  sigma_cp:
    title: {en: "Mean normal stress in the slab, compression positive", uk: "Середнє нормальне напруження в плиті, стиск додатний"}
    clause: 6.4.4(1)
    unit: MPa
    formula: (sigma_cy + sigma_cz) / 2
    valid: sigma_cp < f_ck

  C_Rd_c:
    title: {en: Coefficient of the punching resistance, uk: Коефіцієнт опору продавлюванню}
    clause: 6.4.4(1)
    national: true
    valid: C_Rd_c > 0
    formula: 0.18 / gamma_c

  k_1:
    title: {en: Coefficient of the normal stress in punching, uk: Коефіцієнт впливу нормального напруження на опір продавлюванню}
    clause: 6.4.4(1)
    national: true
    valid: k_1 >= 0
    formula: 0.1

  k_2_lw:
    title: {en: Coefficient k_2 of the normal stress in lightweight concrete, uk: Коефіцієнт k_2 нормального напруження в легкому бетоні}
    clause: 11.6.4.1(1)
    national: true
    valid: k_2_lw >= 0
    formula: 0.08

  v_min:
    title: {en: Least punching strength, uk: Найменша міцність на продавлювання}
    clause: 6.4.4(1)
    national: true
    unit: MPa
    valid: v_min >= 0
    formula: 0.035[MPa] * k^(3/2) * sqrt(shear.f_ck_shear / [MPa])

  v_Rd_c_0:
    title: {en: Punching strength without normal stress, uk: Міцність на продавлювання без нормального напруження}
    clause: 6.4.4(1)
    unit: MPa
    formula:
      - when: lightweight
        then: lightweight.eta_1_lw * max(shear.C_lRd_c * k * (100 * rho_l * shear.f_ck_shear / [MPa])^(1/3) * [MPa], shear.v_l_min(k = k))
        clause: 11.6.4.1(1)
        equation: [11.6.47, 11.6.50]
      - otherwise: max(C_Rd_c * k * (100 * rho_l * shear.f_ck_shear / [MPa])^(1/3) * [MPa], v_min)

  v_Rd_c:
    title: {en: Punching resistance without shear reinforcement, uk: Опір продавлюванню без поперечної арматури}
    clause: 6.4.4(1)
    equation: 6.47
    unit: MPa
    valid: v_Rd_c >= 0
    formula:
      - when: lightweight
        then: max(v_Rd_c_0 + k_2_lw * sigma_cp, 0)
        clause: 11.6.4.1(1)
        equation: 11.6.47
      - otherwise: max(v_Rd_c_0 + k_1 * sigma_cp, 0)

  v_Rd_max:
    title: {en: Greatest punching stress at the face of the column, uk: Найбільше напруження продавлювання по грані колони}
    clause: 6.4.5(3)
    national: true
    unit: MPa
    valid: v_Rd_max > 0
    formula: 0.4 * shear.nu * shear.f_cwd
    note:
      en: "The corrigendum of 2010 recommends 0.4; the first printing had 0.5, which some annexes keep."
      uk: "Поправка 2010 року рекомендує 0,4; у першому виданні було 0,5, і деякі додатки це зберігають."

  column_face:
    title: {en: Crushing at the face of the column, uk: Роздроблення бетону по грані колони}
    clause: 6.4.3(2)
    equation: 6.53
    check: v_Ed_0 <= v_Rd_max

  without_reinforcement:
    title: {en: Punching without shear reinforcement, uk: Продавлювання без поперечної арматури}
    clause: 6.4.3(2)
    check: v_Ed <= v_Rd_c

  A_sw:
    title: {en: "Area of one perimeter of shear reinforcement, 0 if there is none", uk: "Площа поперечної арматури одного периметра, 0 за її відсутності"}
    clause: 6.4.5(1)
    unit: mm2
    valid: A_sw >= 0

  s_r:
    title: {en: Radial spacing of the perimeters of shear reinforcement, uk: Радіальний крок периметрів поперечної арматури}
    clause: 6.4.5(1)
    unit: mm
    valid: s_r > 0

  single_line_bent:
    title: {en: The reinforcement is a single line of bent-down bars, uk: Арматура складається з одного ряду відігнутих стрижнів}
    clause: 6.4.5(1)
    type: boolean
    default: false

  d_over_s_r:
    title: {en: Ratio of the depth to the radial spacing, uk: Відношення робочої висоти до радіального кроку}
    clause: 6.4.5(1)
    valid: d_over_s_r > 0
    formula:
      - when: single_line_bent
        then: 0.67
      - otherwise: d_eff / s_r

  alpha:
    title: {en: Angle of the shear reinforcement to the plane of the slab, uk: Кут нахилу поперечної арматури до площини плити}
    clause: 6.4.5(1)
    unit: deg
    default: 90
    valid:
      - {require: '30[deg] <= alpha <= 90[deg]', clause: 9.4.3(4)}

  f_ywd_ef:
    title: {en: Effective design strength of the punching reinforcement, uk: Ефективна розрахункова міцність арматури проти продавлювання}
    clause: 6.4.5(1)
    unit: MPa
    valid: f_ywd_ef > 0
    formula: min(250[MPa] + 0.25[MPa] * d_eff / [mm], shear.f_ywd)

  k_max:
    title:
      en: Greatest gain from shear reinforcement under amendment A1, which recommends 1.5
      uk: Найбільший приріст опору від поперечної арматури за зміною A1, що рекомендує 1,5
    clause: 6.4.5(1)
    valid: k_max >= 1

  v_Rd_cs:
    title: {en: Punching resistance with shear reinforcement, uk: Опір продавлюванню з поперечною арматурою}
    clause: 6.4.5(1)
    equation: 6.52
    unit: MPa
    formula:
      - when: given(k_max)
        then: min(0.75 * v_Rd_c + 1.5 * d_over_s_r * A_sw * f_ywd_ef * sin(alpha) / (u_1 * d_eff), k_max * v_Rd_c)
      - otherwise: 0.75 * v_Rd_c + 1.5 * d_over_s_r * A_sw * f_ywd_ef * sin(alpha) / (u_1 * d_eff)
    note:
      en: "Amendment A1 of 2014 caps this at k_max v_Rd,c; give k_max to apply the cap."
      uk: "Зміна A1 2014 року обмежує це значення величиною k_max v_Rd,c; щоб застосувати межу, задайте k_max."

  A_sw_req:
    title: {en: Area of shear reinforcement needed in one perimeter, uk: Потрібна площа поперечної арматури одного периметра}
    clause: 6.4.5(1)
    equation: 6.52
    unit: mm2
    formula:
      - when: v_Ed <= v_Rd_c
        then: 0
      - otherwise: (v_Ed - 0.75 * v_Rd_c) * u_1 * d_eff / (1.5 * d_over_s_r * f_ywd_ef * sin(alpha))

  with_reinforcement:
    title: {en: Punching with shear reinforcement, uk: Продавлювання з поперечною арматурою}
    clause: 6.4.5(1)
    check: v_Ed <= v_Rd_cs

  u_out:
    title: {en: Control perimeter that needs no shear reinforcement, uk: "Контрольний периметр, на якому поперечна арматура не потрібна"}
    clause: 6.4.5(4)
    equation: 6.54
    unit: mm
    formula: beta * abs(V_Ed) / (v_Rd_c * d_eff)

  a_out:
    title: {en: "Distance of that perimeter from the column, with the same share ineffective as in u_1", uk: "Відстань цього периметра від колони за такої самої неефективної частки, як у u_1"}
    clause: 6.4.5(4)
    unit: mm
    formula: (u_out * (u_column + omega * 2 * d_eff) / u_1 - u_column) / omega

  k_out:
    title: {en: "Greatest distance from the last reinforcement to u_out, in effective depths", uk: Найбільша відстань від крайньої арматури до u_out у робочих висотах}
    clause: 6.4.5(4)
    national: true
    valid: k_out >= 0
    formula: 1.5

  a_last:
    title: {en: Distance of the outermost shear reinforcement from the column, uk: Відстань крайнього периметра поперечної арматури від колони}
    clause: 6.4.5(4)
    unit: mm
    valid: a_last > 0

  extent:
    title: {en: Extent of the shear reinforcement, uk: Розміри зони поперечного армування}
    clause: 6.4.5(4)
    check: a_out <= a_last + k_out * d_eff

  radial_spacing:
    title: {en: Radial spacing of the link perimeters, uk: Радіальний крок периметрів хомутів}
    clause: 9.4.3(1)
    applies: not single_line_bent
    check: s_r <= 0.75 * d_eff

  s_t:
    title: {en: Tangential spacing of the link legs, uk: Крок стрижнів хомутів уздовж периметра}
    clause: 9.4.3(2)
    unit: mm
    valid: s_t > 0

  A_sw_leg_min:
    title: {en: Least area of one link leg, uk: Найменша площа одного стрижня хомута}
    clause: 9.4.3(2)
    equation: 9.11
    unit: mm2
    formula: 0.08[MPa] * sqrt(f_ck / [MPa]) / shear.f_ywk * s_r * s_t / (1.5 * sin(alpha) + cos(alpha))

  layout:
    title: {en: "The reinforcement is laid out to 9.4.3, and its outer legs are at most 2 d apart", uk: "Арматуру розміщено за 9.4.3, а крок зовнішніх стрижнів не перевищує 2 d"}
    clause: 6.4.5(2)
    confirm: true

  concrete_alone:
    title: {en: The concrete resists punching, uk: Продавлюванню опирається бетон}
    clause: 6.4.3(2)
    applies: v_Ed <= v_Rd_c or A_sw == 0
    all: [without_reinforcement]

  reinforced:
    title: {en: Shear reinforcement resists punching, uk: Продавлюванню опирається поперечна арматура}
    clause: 6.4.3(2)
    applies: v_Ed > v_Rd_c and A_sw > 0
    all: [with_reinforcement, extent, radial_spacing, layout]

  slab:
    title: {en: Punching of a slab, uk: Продавлювання плити}
    clause: 6.4.3(2)
    all: [column_face, concrete_alone, reinforced, braced_regular]
