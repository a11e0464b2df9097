clauses:
  6.1.1:
    title: {en: Beams in bridges, uk: Балки мостів}
    summary: {en: "A beam is verified for its sections, lateral stability, web buckling, longitudinal shear and fatigue.", uk: "Балку перевіряють на міцність перерізів, бічну стійкість, стійкість стінки, поздовжній зсув і витривалість."}
  6.1.2:
    title: {en: Effective width for cross-sections, uk: Ефективна ширина для перерізів}
    summary: {en: Sections use the width of 5.4.1.2 at their place along the span., uk: Для перерізів беруть ширину за 5.4.1.2 у відповідному місці прольоту.}
    rules: [width.b_eff, width.b_eff_x]
  6.2.1.1:
    title: {en: Bending resistance, uk: Несуча здатність при згині}
    summary: {en: Plastic resistance is for classes 1 and 2 without tendons; elastic resistance is for any class. Concrete carries no tension., uk: "Пластична несуча здатність стосується класів 1 і 2 без напружуваної арматури, пружна будь-якого класу. Бетон не сприймає розтягу."}
  6.2.1.2:
    title: {en: Plastic resistance moment, uk: Пластичний граничний момент}
    summary: {en: Steel and bars yield and concrete carries 0.85 f_cd. A deep neutral axis reduces the moment in S420 and S460., uk: "Сталь і арматура течуть, а бетон сприймає 0,85 f_cd. Глибока нейтральна вісь знижує момент для S420 і S460."}
  6.2.1.3:
    title: {en: Additional rules for bending, uk: Додаткові правила для згину}
    summary: {en: Combined effects use the yield criterion. A span next to a slender support between very unequal spans uses 90 % of its plastic moment at most., uk: Сумісні ефекти перевіряють за критерієм текучості. Проліт біля гнучкого опорного перерізу між дуже нерівними прольотами використовує щонайбільше 90 % пластичного моменту.}
  6.2.1.4:
    title: {en: Non-linear resistance to bending, uk: Нелінійна несуча здатність при згині}
    summary: {en: In classes 1 and 2 the moment follows two straight lines in the slab force. The general method from stress-strain curves has no rule here., uk: Для класів 1 і 2 момент залежить від зусилля в плиті за двома прямими. Загальний метод за діаграмами деформування тут правил не має.}
  6.2.1.5:
    title: {en: Elastic resistance to bending, uk: Пружна несуча здатність при згині}
    summary: {en: "The stresses of all stages add and stay within the design strengths, on effective plates in class 4. Tendons and the reduced stress method have no rules here.", uk: "Напруження всіх стадій підсумовують і обмежують розрахунковими міцностями, для класу 4 на ефективних пластинах. Напружувана арматура і метод знижених напружень тут правил не мають."}
  6.2.2.1:
    title: {en: Scope of the shear rules, uk: Сфера застосування правил для зсуву}
    summary: {en: They cover rolled and welded beams with solid webs., uk: Вони стосуються прокатних і зварних балок із суцільною стінкою.}
  6.2.2.2:
    title: {en: Plastic resistance to vertical shear, uk: Пластична несуча здатність за поперечною силою}
    summary: {en: The steel section carries the shear unless a share for the concrete is shown., uk: "Поперечну силу сприймає сталевий переріз, якщо внесок бетону не обґрунтовано."}
  6.2.2.3:
    title: {en: Shear buckling resistance, uk: Стійкість стінки при зсуві}
    summary: {en: "The web follows EN 1993-1-5, with no help from the slab.", uk: Стінку перевіряють за EN 1993-1-5 без урахування плити.}
  6.2.2.4:
    title: {en: Bending and vertical shear, uk: Згин і поперечна сила}
    summary: {en: Shear above half the resistance weakens the web in classes 1 and 2. Classes 3 and 4 use the interaction of EN 1993-1-5., uk: Поперечна сила понад половину несучої здатності послаблює стінку для класів 1 і 2. Для класів 3 і 4 застосовують взаємодію за EN 1993-1-5.}
  6.2.2.5:
    title: {en: Additional rules for shear, uk: Додаткові правила для зсуву}
    summary: {en: "Adapts the flange terms of EN 1993-1-5 to a composite section, and lowers the shear factors of EN 1992 for a slab in tension.", uk: Пристосовує члени для полиць з EN 1993-1-5 до сталезалізобетонного перерізу і знижує коефіцієнти зрізу з EN 1992 для розтягнутої плити.}
  6.3.1:
    title: {en: Scope of filler beam decks, uk: Сфера застосування будов з обетонованими балками}
    summary: {en: "Limits the skew, the depth and spacing of the beams, the covers and the transverse bars.", uk: "Обмежує косину, висоту і крок балок, захисні шари та поперечну арматуру."}
  6.3.2:
    title: {en: Design of filler beam decks, uk: Проєктування будов з обетонованими балками}
    summary: {en: They need no connectors. Welded or bolted beams are verified for fatigue., uk: Упори їм не потрібні. Балки зі зварними швами або болтами перевіряють на витривалість.}
  6.3.3:
    title: {en: Bending of filler beam decks, uk: Згин будов з обетонованими балками}
    summary: {en: "Longitudinal bending follows 6.2.1 with the effect of shear, and transverse bending EN 1992-2. The rules here are for classes 1 and 2.", uk: "Поздовжній згин перевіряють за 6.2.1 з урахуванням зсуву, а поперечний за EN 1992-2. Правила тут охоплюють класи 1 і 2."}
  6.3.4:
    title: {en: Vertical shear in filler beam decks, uk: Поперечна сила в будовах з обетонованими балками}
    summary: {en: "The steel carries the shear, or shares it with the concrete as they share the moment. The figure for the lever arm is lost, so it is an input.", uk: "Поперечну силу сприймає сталь або ділить її з бетоном пропорційно моментам. Рисунок із плечем втрачено, тому плече є вхідною величиною."}
  6.3.5:
    title: {en: Steel beams during execution, uk: Сталеві балки під час зведення}
    summary: {en: Until the concrete hardens the beams are verified to EN 1993., uk: До тверднення бетону балки перевіряють за EN 1993.}
  6.4.1:
    title: {en: Lateral-torsional buckling, uk: Згинально-крутильна втрата стійкості}
    summary: {en: A flange connected to the slab is stable. Any other compressed flange is verified., uk: Об'єднана з плитою полиця стійка. Кожну іншу стиснуту полицю перевіряють.}
  6.4.2:
    title: {en: "Uniform beams in class 1, 2 or 3", uk: "Балки сталого перерізу класів 1, 2 або 3"}
    summary: {en: "A buckling curve reduces the resistance. The slab and web form an inverted U-frame; the clause has no formula for the critical moment, which is given or solved from that model for a uniform moment.", uk: "Несучу здатність знижують за кривою стійкості. Плита і стінка утворюють П-подібну раму; формули критичного моменту пункт не містить, тому його задають або знаходять із цієї моделі для сталого моменту."}
  6.4.3.1:
    title: {en: General method, uk: Загальний метод}
    summary: {en: Other members and frames use the load factors of EN 1993-2., uk: Інші елементи та рами перевіряють за коефіцієнтами навантаження з EN 1993-2.}
  6.4.3.2:
    title: {en: Simplified method, uk: Спрощений метод}
    summary: {en: The compressed flange is a strut on the springs of its cross-frames., uk: Стиснуту полицю розглядають як стрижень на пружних опорах поперечних рам.}
  6.5.1:
    title: {en: Transverse forces on webs, uk: Місцеве навантаження на стінку}
    summary: {en: "A force through the bare flange follows EN 1993-1-5, together with bending.", uk: "Силу, прикладену через необ'єднану полицю, перевіряють за EN 1993-1-5 разом зі згином."}
  6.5.2:
    title: {en: Flange-induced buckling, uk: "Втрата стійкості стінки, спричинена полицею"}
    summary: {en: The limit of EN 1993-1-5 takes the smaller of the bare flange and the composite flange in steel units., uk: "У межі за EN 1993-1-5 беруть меншу з площ: необ'єднаної полиці або зведеної до сталі об'єднаної."}
equations:
  6.2: implemented
  6.3: implemented
  6.4: implemented
  6.5: implemented
  6.6: implemented
  6.7: implemented
  6.8: implemented
  6.9: implemented
  6.10: implemented
ndps:
  6.2.1.5(9): implemented
  6.2.2.5(3): implemented
  6.3.1(1):
    left_out: {en: "Has no value: an annex may refer to rules for transverse filler beams", uk: "Значення немає: додаток може посилатися на правила для поперечних обетонованих балок"}
