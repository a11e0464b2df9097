title: {en: Design situation and action effects, uk: Розрахункова ситуація та зусилля}
reading: unseen

rules:
  situation:
    title: {en: Design situation, uk: Розрахункова ситуація}
    clause: 2.4.2.4(1)
    choices:
      persistent: {en: Persistent, uk: Усталена}
      transient: {en: Transient, uk: Перехідна}
      accidental: {en: Accidental, uk: Аварійна}
      seismic: {en: Seismic, uk: Сейсмічна}
    default: persistent

  prestressed:
    title: {en: The member is prestressed, uk: Елемент попередньо напружений}
    clause: 5.10.1(1)P
    type: boolean
    default: false

  N_Ed:
    title: {en: "Design axial force, compression positive", uk: "Розрахункова поздовжня сила, стиск додатний"}
    clause: 1.6
    unit: kN
    default: 0

  V_Ed:
    title: {en: Design shear force, uk: Розрахункова поперечна сила}
    clause: 1.6
    unit: kN

  M_Ed:
    title: {en: "Design bending moment, sagging positive", uk: "Розрахунковий згинальний момент, додатний при розтягу низу"}
    clause: 1.6
    unit: kNm

  T_Ed:
    title: {en: Design torsional moment, uk: Розрахунковий крутний момент}
    clause: 1.6
    unit: kNm

  M_ser:
    title: {en: "Service moment of the combination considered, sagging positive", uk: "Експлуатаційний момент від розглядуваного сполучення, додатний при розтягу низу"}
    clause: 2.4.3(1)
    unit: kNm

  N_ser:
    title: {en: "Service axial force of the combination considered, compression positive", uk: "Експлуатаційна поздовжня сила від розглядуваного сполучення, стиск додатний"}
    clause: 2.4.3(1)
    unit: kN
    default: 0

  M_char:
    title: {en: "Moment under the characteristic combination, sagging positive", uk: "Момент від характеристичного сполучення, додатний при розтягу низу"}
    clause: 2.4.3(1)
    unit: kNm

  M_freq:
    title: {en: "Moment under the frequent combination, sagging positive", uk: "Момент від частого сполучення, додатний при розтягу низу"}
    clause: 2.4.3(1)
    unit: kNm

  M_qp:
    title: {en: "Moment under the quasi-permanent combination, sagging positive", uk: "Момент від квазіпостійного сполучення, додатний при розтягу низу"}
    clause: 2.4.3(1)
    unit: kNm

  N_char:
    title: {en: "Axial force under the characteristic combination, compression positive", uk: "Поздовжня сила від характеристичного сполучення, стиск додатний"}
    clause: 2.4.3(1)
    unit: kN
    default: 0

  N_freq:
    title: {en: "Axial force under the frequent combination, compression positive", uk: "Поздовжня сила від частого сполучення, стиск додатний"}
    clause: 2.4.3(1)
    unit: kN
    default: 0

  N_qp:
    title: {en: "Axial force under the quasi-permanent combination, compression positive", uk: "Поздовжня сила від квазіпостійного сполучення, стиск додатний"}
    clause: 2.4.3(1)
    unit: kN
    default: 0

  gamma_SH:
    title: {en: Partial factor for shrinkage, uk: Частковий коефіцієнт для усадки}
    clause: 2.4.2.1(1)
    national: true
    formula: 1.0

  gamma_P_fav:
    title: {en: Partial factor for favourable prestress, uk: Частковий коефіцієнт для сприятливого попереднього напруження}
    clause: 2.4.2.2(1)
    national: true
    formula: 1.0

  gamma_P_unfav:
    title: {en: Partial factor for unfavourable external prestress in a stability check, uk: Частковий коефіцієнт для несприятливого зовнішнього напруження при перевірці стійкості}
    clause: 2.4.2.2(2)
    national: true
    formula: 1.3

  gamma_P_unfav_local:
    title: {en: Partial factor for prestress in local effects, uk: Частковий коефіцієнт для місцевої дії попереднього напруження}
    clause: 2.4.2.2(3)
    national: true
    formula: 1.2

  gamma_F_fat:
    title: {en: Partial factor for fatigue loads, uk: Частковий коефіцієнт для втомних навантажень}
    clause: 2.4.2.3(1)
    national: true
    formula: 1.0
    valid: gamma_F_fat > 0
