title: {en: Diaphragms, uk: Діафрагми}
uses: [rebar, actions]
reading: legible

rules:
  t_diaphragm:
    title: {en: Thickness of the diaphragm, uk: Товщина діафрагми}
    clause: OO.1(103)
    unit: mm
    valid: t_diaphragm > 0

  l_bearing:
    title: {en: Size of the bearing area along the bridge, uk: Розмір опорної площі вздовж моста}
    clause: OO.1(103)
    unit: mm
    valid: l_bearing > 0

  support_nodes_only:
    title: {en: "With bearings under the webs, only the support nodes need a concrete check", uk: За опорних частин під стінками бетон треба перевіряти лише в опорних вузлах}
    clause: OO.1(103)
    type: boolean
    formula: t_diaphragm >= l_bearing

  s_bearings:
    title: {en: Distance between the two bearings, uk: Відстань між двома опорними частинами}
    clause: OO.1(101)
    unit: m
    valid: s_bearings > 0

  R_torsion:
    title: {en: Each force of the couple that resists the torsion of the deck, uk: "Кожна сила пари, що сприймає кручення прогонової будови"}
    clause: OO.1(101)
    reading: restored
    unit: kN
    formula: abs(T_Ed) / s_bearings

  V_hung:
    title: {en: Shear force of a web that the diaphragm supports indirectly, uk: "Поперечна сила стінки, яку діафрагма підтримує непрямо"}
    clause: OO.2(102)
    unit: kN

  A_s_suspension:
    title: {en: Vertical suspension reinforcement for that web, uk: Вертикальна підвісна арматура для цієї стінки}
    clause: OO.2(102)
    unit: mm2
    valid: A_s_suspension >= 0

  suspension:
    title: {en: Suspension reinforcement, uk: Підвісна арматура}
    clause: OO.2(102)
    reading: restored
    all:
      - strut.tie(F_tie = V_hung, A_s_tie = A_s_suspension)

  suspension_anchored:
    title: {en: "Suspension links enclose the top reinforcement, and inclined bars are anchored", uk: "Підвісні хомути охоплюють верхню арматуру, а похилі стрижні заанкерено"}
    clause: OO.2(103)
    confirm: true

  indirect_support:
    title: {en: Suspension and bearing node of a diaphragm with indirect support, uk: Підвіска та опорний вузол діафрагми з непрямим обпиранням}
    clause: OO.2(101)
    all: [suspension, suspension_anchored, strut.node, local_load.crushing]
