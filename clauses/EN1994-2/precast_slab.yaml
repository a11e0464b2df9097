title: {en: Precast slabs, uk: Збірні плити}
reading: legible

rules:
  tolerances:
    title:
      en: The design allows for the tolerances of the flange and the precast units
      uk: У проєкті враховано допуски полиці та збірних елементів
    clause: 8.1(3)
    confirm: true

  joints:
    title:
      en: The joints carry the in-plane forces, moments and shears of a continuous slab
      uk: Стики сприймають сили у площині, моменти й поперечні сили нерозрізної плити
    clause: 8.3(1)
    confirm: true

  bedded:
    title: {en: The units are laid on bedding, uk: Елементи вкладають на підливку}
    clause: 8.4.1(1)
    type: boolean

  steelwork:
    title:
      en: The flange under the units has specified tolerances and full corrosion protection
      uk: Для полиці під елементами задано допуски й повний захист від корозії
    clause: 8.4.2(1)
    confirm: true
    applies: not bedded

  infill:
    title:
      en: The concrete in pockets and joints can be compacted around the studs
      uk: Бетон у вікнах і стиках можна ущільнити навколо упорів
    clause: 8.4.3(2)
    confirm: true

  grouped:
    title: {en: The studs stand in groups, uk: Упори розташовані групами}
    clause: 8.3(2)
    type: boolean

  groups:
    title:
      en: Each group is reinforced locally, and uneven shear, slip, uplift and flange buckling are allowed for
      uk: Біля кожної групи є місцеве армування; нерівномірний зсув, проковзування, відрив і стійкість полиці враховано
    clause: 8.4.3(3)
    confirm: true
    applies: grouped

  check:
    title: {en: Precast slab on a steel girder, uk: Збірна плита на сталевій балці}
    clause: 8.4.3(1)
    all: [connection.ultimate, connection.service, tolerances, joints, steelwork, infill, groups]
