topic: shell
uses: [concrete]
# The expressions are lost in the text at hand, and are restored from the French text, NBN EN 1992-2:2005.
reading: restored

rules:
  sigma_1:
    title: {en: "First principal stress at the level checked, tension positive", uk: "Перше головне напруження на рівні, який перевіряють, розтяг додатний"}
    clause: LL(107)
    unit: MPa

  sigma_2:
    title: {en: "Second principal stress, tension positive", uk: "Друге головне напруження, розтяг додатний"}
    clause: LL(107)
    unit: MPa

  sigma_3:
    title: {en: "Third principal stress, tension positive", uk: "Третє головне напруження, розтяг додатний"}
    clause: LL(107)
    unit: MPa

  I_1:
    title: {en: First invariant of the stresses, uk: Перший інваріант напружень}
    clause: LL(107)
    equation: LL.104
    unit: MPa
    formula: sigma_1 + sigma_2 + sigma_3

  J_2:
    title: {en: Second invariant of the stress deviator, uk: Другий інваріант девіатора напружень}
    clause: LL(107)
    equation: LL.102
    unit: MPa^2
    formula: ((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + (sigma_3 - sigma_1)^2) / 6

  J_3:
    title: {en: Third invariant of the stress deviator, uk: Третій інваріант девіатора напружень}
    clause: LL(107)
    equation: [LL.103, LL.105]
    unit: MPa^3
    formula: (sigma_1 - I_1 / 3) * (sigma_2 - I_1 / 3) * (sigma_3 - I_1 / 3)

  cos_3theta:
    title: {en: Cosine of three times the angle of similarity, uk: Косинус потроєного кута подібності}
    clause: LL(107)
    equation: LL.109
    latex: \cos 3\theta
    formula:
      - when: J_2 == 0
        then: 0
      - otherwise: 3 * sqrt(3) / 2 * J_3 / J_2^(3/2)

  k_ct:
    title: {en: Ratio of the mean tensile strength to the compressive, uk: Відношення середньої міцності на розтяг до міцності на стиск}
    clause: LL(107)
    equation: LL.112
    formula: f_ctm / f_cm

  lambda_c:
    title: {en: Factor for the shape of the deviatoric section, uk: Коефіцієнт форми девіаторного перерізу}
    clause: LL(107)
    equation: [LL.107, LL.110, LL.111]
    formula: cos(acos(max(min((1 - 6.8 * (k_ct - 0.07)^2) * cos_3theta, 1), -1)) / 3) / (0.7 * k_ct^0.9)

  Phi:
    title: {en: "Cracking function, positive if the concrete cracks", uk: "Функція тріщиноутворення, додатна, якщо бетон тріскається"}
    clause: LL(107)
    equation: [LL.101, LL.106, LL.108]
    formula: J_2 / (9 * k_ct^1.4 * f_cm^2) + lambda_c * sqrt(J_2) / f_cm + I_1 / (3.7 * k_ct^1.1 * f_cm) - 1

  uncracked:
    title: {en: The shell is uncracked at this level, uk: Оболонка не має тріщин на цьому рівні}
    clause: LL(107)
    equation: LL.101
    check: Phi + 1 <= 1

  principal_compression:
    title: {en: Principal compression in an uncracked shell, uk: Головне напруження стиску в оболонці без тріщин}
    clause: LL(103)
    reading: legible
    check: max(-sigma_1, -sigma_2, -sigma_3, 0) <= f_cd

  uncracked_element:
    title: {en: Uncracked shell element at one level, uk: Елемент оболонки без тріщин на одному рівні}
    clause: LL(103)
    reading: legible
    all: [uncracked, principal_compression]
