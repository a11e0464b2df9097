title: {en: Slenderness and second-order effects, uk: Гнучкість і впливи другого порядку}
uses: [concrete, actions]
reading: unseen

rules:
  braced:
    title: {en: The member is braced against sway, uk: Елемент закріплений від поперечного зміщення}
    clause: 5.8.1
    type: boolean

  k_1_end:
    title: {en: Relative flexibility k_1 of the rotational restraint at one end, uk: Відносна податливість k_1 закріплення від повороту на одному кінці}
    clause: 5.8.3.2(3)
    note: {en: "Full fixity is rare, so at least 0.1 is advised; a pin is a very large number.", uk: "Повне защемлення трапляється рідко, тож радять брати не менше 0,1; шарніру відповідає дуже велике число."}
    valid: k_1_end > 0

  k_2_end:
    title: {en: Relative flexibility k_2 of the rotational restraint at the other end, uk: Відносна податливість k_2 закріплення від повороту на другому кінці}
    clause: 5.8.3.2(3)
    valid: k_2_end > 0

  l_0_frame:
    title: {en: Effective length of a member of a regular frame, uk: Розрахункова довжина елемента регулярної рами}
    clause: 5.8.3.2(3)
    unit: m
    formula:
      - when: braced
        then: 0.5 * imperfection.l * sqrt((1 + k_1_end / (0.45 + k_1_end)) * (1 + k_2_end / (0.45 + k_2_end)))
        equation: 5.15
      - otherwise: >-
          imperfection.l * max(sqrt(1 + 10 * k_1_end * k_2_end / (k_1_end + k_2_end)),
          (1 + k_1_end / (1 + k_1_end)) * (1 + k_2_end / (1 + k_2_end)))
        equation: 5.16

  EI_buckling:
    title: {en: Bending stiffness used in a buckling analysis, uk: "Згинальна жорсткість, прийнята в розрахунку на стійкість"}
    clause: 5.8.3.2(6)
    unit: kNm2
    valid: EI_buckling > 0

  N_buckling:
    title: {en: Buckling load found with that stiffness, uk: "Критична сила, отримана з цією жорсткістю"}
    clause: 5.8.3.2(6)
    unit: kN
    valid: N_buckling > 0

  l_0_buckling:
    title: {en: Effective length from a buckling analysis, uk: Розрахункова довжина з розрахунку на стійкість}
    clause: 5.8.3.2(6)
    equation: 5.17
    unit: m
    formula: pi * sqrt(EI_buckling / N_buckling)

  l_0:
    title: {en: Effective length, uk: Розрахункова довжина}
    clause: 5.8.3.2(1)
    unit: m
    fallback:
      - {from: k_1_end, formula: l_0_frame}
      - {from: N_buckling, formula: l_0_buckling}
    valid: l_0 > 0

  i_gyration:
    title: {en: Radius of gyration of the uncracked concrete section, uk: Радіус інерції бетонного перерізу без тріщин}
    clause: 5.8.3.2(1)
    unit: mm
    latex: i
    formula: sqrt(section.I_c / section.A_c)
    valid: i_gyration > 0

  lambda:
    title: {en: Slenderness ratio, uk: Гнучкість}
    clause: 5.8.3.2(1)
    equation: 5.14
    latex: \lambda
    formula: l_0 / i_gyration
    valid: lambda > 0

  n_rel:
    title: {en: Relative axial force n, uk: Відносна поздовжня сила n}
    clause: 5.8.3.1(1)
    latex: n
    formula: N_Ed / (section.A_c * f_cd)
    valid:
      - require: n_rel > 0
        clause: 5.8.3.1(1)
        note: {en: The member must be in compression; give N_Ed, uk: Елемент має бути стиснутим; задайте N_Ed}

  A_s_tot:
    title: {en: Total area of the longitudinal reinforcement, uk: Повна площа поздовжньої арматури}
    clause: 5.8.3.1(1)
    unit: mm2
    fallback: {from: section.bars, formula: geometry.A_s_total}
    valid: 0 <= A_s_tot < section.A_c

  omega:
    title: {en: Mechanical ratio of reinforcement, uk: Механічний коефіцієнт армування}
    clause: 5.8.3.1(1)
    formula: A_s_tot * rebar.f_yd / (section.A_c * f_cd)
    valid: omega >= 0

  M_0Eqp:
    title: {en: First-order moment under the quasi-permanent combination, uk: Момент першого порядку від квазіпостійного сполучення}
    clause: 5.8.4(2)
    unit: kNm

  M_01:
    title: {en: Smaller first-order end moment; of the sign of M_02 if both stretch the same side, uk: "Менший кінцевий момент першого порядку; одного знака з M_02, якщо обидва розтягують той самий бік"}
    clause: 5.8.8.2(2)
    unit: kNm
    valid:
      - require: abs(M_01) <= abs(M_02)
        clause: 5.8.8.2(2)

  M_02:
    title: {en: Larger first-order end moment, uk: Більший кінцевий момент першого порядку}
    clause: 5.8.8.2(2)
    unit: kNm

  M_0e:
    title: {en: Magnitude of the equivalent first-order moment, uk: Модуль еквівалентного моменту першого порядку}
    clause: 5.8.8.2(2)
    equation: 5.32
    unit: kNm
    formula: max(0.6 * abs(M_02) + 0.4 * M_01 * sign(M_02), 0.4 * abs(M_02))

  M_0Ed:
    title: {en: "First-order design moment, imperfections included", uk: Розрахунковий момент першого порядку з урахуванням недосконалостей}
    clause: 5.8.8.2(1)
    unit: kNm
    fallback: {from: M_02, formula: M_0Ed_ends}

  M_0Ed_ends:
    title: {en: "First-order moment from the end moments and the imperfection, with no load between the ends", uk: "Момент першого порядку за кінцевими моментами та недосконалістю, без навантаження між кінцями"}
    clause: 5.8.8.2(2)
    unit: kNm
    formula:
      - when: braced
        then: M_0e + N_Ed * imperfection.e_i
      - otherwise: abs(M_02) + N_Ed * imperfection.e_i
    valid:
      - require: N_Ed > 0
        clause: 5.8.8.2(2)

  phi_ef:
    title: {en: Effective creep ratio, uk: Ефективний коефіцієнт повзучості}
    clause: 5.8.4(2)
    equation: 5.19
    formula: creep.phi_inf * abs(M_0Eqp / M_0Ed)
    valid: phi_ef >= 0

  creep_negligible:
    title: {en: Creep may be left out of the second-order analysis, uk: Повзучістю в розрахунку другого порядку можна знехтувати}
    clause: 5.8.4(4)
    type: boolean
    formula: creep.phi_inf <= 2 and lambda <= 75 and abs(M_0Ed) >= N_Ed * section.h

  A_creep:
    title: {en: "Factor A on the slenderness limit, for creep", uk: "Коефіцієнт A граничної гнучкості, що враховує повзучість"}
    clause: 5.8.3.1(1)
    fallback:
      - {from: phi_ef, formula: 1 / (1 + 0.2 * phi_ef)}
      - {from: M_0Eqp, formula: 1 / (1 + 0.2 * phi_ef)}
    default: 0.7
    assumption: {en: The effective creep ratio is at most about 2.1, uk: "Ефективний коефіцієнт повзучості не перевищує приблизно 2,1"}
    valid: 0 < A_creep <= 1

  B_steel:
    title: {en: "Factor B on the slenderness limit, for reinforcement", uk: "Коефіцієнт B граничної гнучкості, що враховує армування"}
    clause: 5.8.3.1(1)
    fallback:
      - {from: omega, formula: sqrt(1 + 2 * omega)}
      - {from: A_s_tot, formula: sqrt(1 + 2 * omega)}
    default: 1.1
    assumption: {en: The mechanical ratio of reinforcement is at least about 0.1, uk: "Механічний коефіцієнт армування не менший за приблизно 0,1"}
    valid: B_steel >= 1

  r_m:
    title: {en: Ratio of the end moments, uk: Відношення кінцевих моментів}
    clause: 5.8.3.1(1)
    note: {en: Give 1 where the moments come mainly from imperfections or transverse load., uk: "Задайте 1, якщо моменти спричинені переважно недосконалостями або поперечним навантаженням."}
    formula:
      - when: given(M_02) and braced and M_02 != 0
        then: M_01 / M_02
      - otherwise: 1
    valid: -1 <= r_m <= 1

  C_moments:
    title: {en: "Factor C on the slenderness limit, for the moment diagram", uk: "Коефіцієнт C граничної гнучкості, що враховує епюру моментів"}
    clause: 5.8.3.1(1)
    formula: 1.7 - r_m

  lambda_lim:
    title: {en: Slenderness below which second-order effects may be ignored, uk: "Гнучкість, нижче якої впливами другого порядку можна знехтувати"}
    clause: 5.8.3.1(1)
    equation: 5.13N
    national: true
    formula: 20 * A_creep * B_steel * C_moments / sqrt(n_rel)

  stocky:
    title: {en: Second-order effects may be ignored, uk: Впливами другого порядку можна знехтувати}
    clause: 5.8.3.1(1)
    check: lambda <= lambda_lim
