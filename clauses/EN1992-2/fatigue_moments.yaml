topic: fatigue
uses: [section]
reading: legible

rules:
  M_perm:
    title: {en: Moment from the non-cyclic actions of 6.8.3 (sagging positive), uk: Момент від нециклічних дій за 6.8.3 (додатний розтягує низ)}
    clause: NN.2.1(102)
    unit: kNm

  M_FLM3_max:
    title:
      en: Greatest moment from fatigue load model 3, without k_axle (sagging positive)
      uk: Найбільший момент від моделі втомного навантаження 3 без k_axle (додатний розтягує низ)
    clause: NN.2.1(102)
    unit: kNm

  M_FLM3_min:
    title: {en: "Least moment from that model, without k_axle", uk: Найменший момент від цієї моделі без k_axle}
    clause: NN.2.1(102)
    unit: kNm
    valid: M_FLM3_min <= M_FLM3_max

  M_71_max:
    title:
      en: Greatest moment from load model 71, without alpha and the dynamic factor (sagging positive)
      uk: Найбільший момент від моделі 71 без alpha і динамічного коефіцієнта (додатний розтягує низ)
    clause: NN.3.1(101)
    unit: kNm

  M_71_min:
    title:
      en: Least moment from that model, without alpha and the dynamic factor
      uk: Найменший момент від цієї моделі без alpha і динамічного коефіцієнта
    clause: NN.3.1(101)
    unit: kNm
    valid: M_71_min <= M_71_max

  range_FLM3:
    title:
      en: Stress range in the listed bars under the raised axle loads
      uk: Розмах напружень у перелічених стрижнях від збільшених осьових навантажень
    clause: NN.2.1(102)
    unit: MPa
    formula: service.Delta_sigma_s_cycle(M_cycle_max = M_perm + k_axle * M_FLM3_max, M_cycle_min = M_perm + k_axle * M_FLM3_min)

  peak_FLM3:
    title:
      en: Greatest stress in those bars under the raised axle loads
      uk: Найбільше напруження в цих стрижнях від збільшених осьових навантажень
    clause: NN.2.1(102)
    unit: MPa
    formula: service.sigma_s_cycle(M_cycle_max = M_perm + k_axle * M_FLM3_max, M_cycle_min = M_perm + k_axle * M_FLM3_min)

  range_71:
    title: {en: Stress range in the listed bars under load model 71, uk: Розмах напружень у перелічених стрижнях від моделі 71}
    clause: NN.3.1(101)
    unit: MPa
    formula: service.Delta_sigma_s_cycle(M_cycle_max = M_perm + M_71_max, M_cycle_min = M_perm + M_71_min)

  peak_71:
    title:
      en: Greatest stress in those bars under load model 71 with its dynamic factor
      uk: Найбільше напруження в цих стрижнях від моделі 71 з динамічним коефіцієнтом
    clause: NN.3.1(101)
    unit: MPa
    formula: service.sigma_s_cycle(M_cycle_max = M_perm + Phi_dyn * M_71_max, M_cycle_min = M_perm + Phi_dyn * M_71_min)

replaces:
  sigma_s_fat:
    fallback:
      - {from: [bars, M_FLM3_max], when: is_bar, formula: peak_FLM3}
      - {from: [bars, M_71_max], when: is_bar, formula: peak_71}
      - {from: [bars, service.M_cycle_max], when: is_bar, formula: service.sigma_s_cycle}
