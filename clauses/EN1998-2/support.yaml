title: {en: "Bearings, seismic links and holding-down devices", uk: "Опорні частини, антисейсмічні в'язі та анкерні пристрої"}
uses: [spectrum, behaviour, displacement]
reading: legible

rules:
  support_type:
    title: {en: Bearings of the support in the direction considered, uk: Опорні частини в розглядуваному напрямку}
    clause: 6.6.1(3)P
    choices:
      fixed: {en: Fixed bearings, uk: Нерухомі опорні частини}
      movable: {en: Sliding or rolling bearings, uk: Ковзні або коткові опорні частини}
      elastomeric: {en: Elastomeric bearings that do not resist the seismic action, uk: "Еластомерні опорні частини, що не сприймають сейсмічної дії"}

  H_E:
    title: {en: Horizontal force on the support from the seismic analysis, uk: Горизонтальна сила на опорі із сейсмічного розрахунку}
    clause: 6.5.2(1)P
    unit: kN

  H_G:
    title: {en: Horizontal force on the support from the non-seismic actions, uk: Горизонтальна сила на опорі від несейсмічних дій}
    clause: 6.5.2(1)P
    unit: kN
    default: 0
    assumption: {en: The non-seismic actions put no horizontal force on the support, uk: Несейсмічні дії не створюють горизонтальної сили на опорі}

  H_C:
    title: {en: Capacity design force on the support, uk: Сила на опорі за несучою здатністю}
    clause: 6.6.2.1(1)P
    unit: kN

  H_brittle:
    title: {en: Design force of a component that must not fail, uk: "Розрахункова сила для компонента, що не повинен руйнуватися"}
    clause: 6.5.2(1)P
    unit: kN
    table:
      by: [ductility]
      rows:
        ductile: abs(H_C)
        limited-ductile: abs(H_G) + q * abs(H_E)
    valid: H_brittle >= 0

  R_ductile:
    title: {en: "Strength of the ductile member, such as a stay, that loads a brittle connection", uk: "Міцність пластичного елемента, наприклад ванти, що навантажує крихке з'єднання"}
    clause: 6.5.2(1)P
    unit: kN
    valid: R_ductile > 0

  H_connection:
    title: {en: Least capacity design force of that connection in a limited ductile bridge, uk: Найменша сила за несучою здатністю для цього з'єднання в обмежено пластичному мосту}
    clause: 6.5.2(1)P
    unit: kN
    formula: 1.3 * R_ductile

  link_role:
    title: {en: Purpose of the seismic links at the support, uk: Призначення антисейсмічних в'язей на опорі}
    clause: 6.6.3.1(2)
    choices:
      none: {en: There are no links, uk: В'язей немає}
      seismic-action: {en: They carry the seismic action beside elastomeric bearings, uk: Сприймають сейсмічну дію поряд з еластомерними опорними частинами}
      second-defence: {en: They back up fixed bearings that are easy to replace, uk: "Дублюють нерухомі опорні частини, які легко замінити"}
      retrofit: {en: They make up for a short overlap in an existing bridge, uk: Компенсують коротке обпирання в наявному мосту}
      separation-joint: {en: They join deck sections within a span, uk: З'єднують секції прогонової будови в прольоті}
    default: none

  H_Ed:
    title: {en: Design force of the fixed bearings, uk: Розрахункова сила для нерухомих опорних частин}
    clause: 6.6.2.1(1)P
    unit: kN
    formula:
      - when: link_role == "second-defence"
        then: abs(H_G) + abs(H_E)
      - otherwise: H_brittle
    valid: H_Ed >= 0

  H_Rd:
    title: {en: Horizontal design resistance of the fixed bearings, uk: Розрахункова горизонтальна несуча здатність нерухомих опорних частин}
    clause: 6.6.2.1(1)P
    unit: kN
    valid: H_Rd >= 0

  fixed_bearings:
    title: {en: The fixed bearings resist their design force, uk: Нерухомі опорні частини сприймають розрахункову силу}
    clause: 6.6.2.1(1)P
    applies: support_type == "fixed"
    check: H_Ed <= H_Rd

  d_Rd:
    title: {en: Movement that the bearings take without damage, uk: "Переміщення, яке опорні частини сприймають без пошкоджень"}
    clause: 6.6.2.2(1)P
    unit: mm
    valid: d_Rd >= 0

  movable_bearings:
    title: {en: The movable bearings take the total design displacement, uk: Рухомі опорні частини сприймають повне розрахункове переміщення}
    clause: 6.6.2.2(1)P
    applies: support_type == "movable"
    check: d_Ed <= d_Rd

  elastomer_damage_accepted:
    title: {en: Significant damage of the elastomeric bearings is accepted, uk: Допускаються значні пошкодження еластомерних опорних частин}
    clause: 6.6.2.3(3)
    national: true
    type: boolean
    formula: seismic_model.seismic_as_accidental

  elastomer_verified:
    title: {en: The elastomeric bearings take their largest seismic shear deformation by 7.6.2, uk: Еластомерні опорні частини сприймають найбільшу сейсмічну деформацію зсуву згідно з 7.6.2}
    clause: 6.6.2.3(2)
    applies: support_type == "elastomeric" and not elastomer_damage_accepted
    confirm: true

  overlap_provided:
    title: {en: A support that moves has its overlap length, uk: Рухома опора має потрібну довжину обпирання}
    clause: 6.6.1(3)P
    applies: support_type != "fixed" and link_role != "retrofit"
    all: [overlap.seated]

  joint_linked:
    title: {en: A separation joint within a span has seismic links, uk: Шов у прольоті має антисейсмічні в'язі}
    clause: 6.6.3.1(2)
    applies: overlap.position == "separation-joint"
    check: link_role == "separation-joint"

  M_linked:
    title: {en: "Mass of the linked deck section, or of the lighter of the two", uk: Маса закріпленої секції прогонової будови або легшої з двох}
    clause: 6.6.3.1(3)P
    unit: t
    latex: M_d
    valid: M_linked > 0

  F_link:
    title: {en: Design force of the links, uk: Розрахункова сила для в'язей}
    clause: 6.6.3.1(3)P
    unit: kN
    applies: link_role != "none"
    formula:
      - when: link_role == "separation-joint"
        then: 1.5 * a_g * S * M_linked
      - otherwise: abs(H_C)
    valid: F_link >= 0

  F_link_Rd:
    title: {en: Design resistance of the links, uk: Розрахункова несуча здатність в'язей}
    clause: 6.6.3.1(3)P
    unit: kN
    valid: F_link_Rd >= 0

  links:
    title: {en: The links resist their design force, uk: В'язі сприймають розрахункову силу}
    clause: 6.6.3.1(3)P
    applies: link_role != "none"
    check: F_link <= F_link_Rd

  link_slack:
    title: {en: Slack of the links at this support, uk: Вільний хід в'язей на цій опорі}
    clause: 6.6.3.1(4)P
    unit: mm
    valid: link_slack >= 0

  links_inactive:
    title: {en: The links stay slack for as long as they should, uk: В'язі не включаються в роботу передчасно}
    clause: 6.6.3.1(4)P
    applies: link_role in ("seismic-action", "retrofit", "separation-joint")
    check:
      - when: link_role == "seismic-action"
        then: abs(d_G) + abs(d_T) <= link_slack
      - otherwise: d_Ed <= link_slack

  R_G:
    title: {en: Downward reaction of the whole support under permanent load, uk: Притискна реакція всієї опори від постійного навантаження}
    clause: 6.6.3.2(1)P
    unit: kN
    valid: R_G > 0

  R_E:
    title: {en: Seismic uplift of the whole support (a capacity design effect in a ductile bridge), uk: Сейсмічна відривна реакція всієї опори (для пластичного моста за несучою здатністю)}
    clause: 6.6.3.2(1)P
    unit: kN

  p_H:
    title: {en: Share of the permanent reaction beyond which the deck is held down, uk: "Частка постійної реакції, понад яку прогонову будову анкерують"}
    clause: 6.6.3.2(1)P
    national: true
    table:
      by: [ductility]
      rows: {ductile: 0.8, limited-ductile: 0.5}
    valid: 0 < p_H <= 1

  held_down:
    title: {en: The support has holding-down devices, uk: Опора має анкерні пристрої}
    clause: 6.6.3.2(1)P
    type: boolean
    default: false

  no_holding_down_needed:
    title: {en: The support needs no holding-down devices, uk: Опора не потребує анкерних пристроїв}
    clause: 6.6.3.2(1)P
    applies: not held_down
    check: abs(R_E) <= p_H * R_G

  holding_down_designed:
    title: {en: The holding-down devices are designed for the uplift, uk: Анкерні пристрої розраховано на відрив}
    clause: 6.6.3.2(1)P
    applies: held_down
    confirm: true

  R_min:
    title: {en: Least reaction of any one bearing in the seismic design situation (compression positive), uk: Найменша реакція окремої опорної частини в сейсмічній розрахунковій ситуації (стиск додатний)}
    clause: 6.6.3.2(2)
    unit: kN

  no_uplift:
    title: {en: No bearing lifts off, uk: Жодна опорна частина не відривається}
    clause: 6.6.3.2(2)
    applies: not held_down
    check: R_min >= 0

  replaceable:
    title: {en: Bearings and links can be inspected and replaced, uk: Опорні частини та в'язі можна оглянути й замінити}
    clause: 6.6.1(4)P
    confirm: true

  verified:
    title: {en: The support keeps the deck in place in the seismic design situation, uk: Опора утримує прогонову будову в сейсмічній розрахунковій ситуації}
    clause: 6.6.1(3)P
    all:
      - fixed_bearings
      - movable_bearings
      - elastomer_verified
      - overlap_provided
      - joint_linked
      - links
      - links_inactive
      - no_holding_down_needed
      - holding_down_designed
      - no_uplift
      - replaceable

  force_limiting:
    title: {en: The shock transmission unit limits its force, uk: Шок-трансмітер обмежує силу}
    clause: 6.6.3.3(1)
    type: boolean

  F_Rd:
    title: {en: Design resistance of the shock transmission units, uk: Розрахункова несуча здатність шок-трансмітерів}
    clause: 6.6.3.3(3)P
    unit: kN
    valid: F_Rd >= 0

  stroke:
    title: {en: Displacement capacity of the shock transmission units, uk: Хід шок-трансмітерів}
    clause: 6.6.3.3(4)P
    unit: mm
    valid: stroke >= 0

  shock_transmission:
    title: {en: The shock transmission units have the strength and the stroke needed, uk: Шок-трансмітери мають потрібну міцність і хід}
    clause: 6.6.3.3(3)P
    check:
      - when: force_limiting
        then: d_Ed <= stroke
      - otherwise: H_brittle <= F_Rd and abs(d_G) + abs(d_T) <= stroke
