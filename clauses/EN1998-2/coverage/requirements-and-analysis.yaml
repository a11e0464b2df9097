clauses:
  1.1.1:
    title: {en: Scope, uk: Сфера застосування}
    summary: {en: "Covers bridges whose piers or abutments resist the earthquake, and in part arch and cable-stayed ones. Suspension, timber, masonry, movable and floating bridges are outside it.", uk: "Охоплює мости, в яких землетрус сприймають опори чи стояни, і частково аркові та вантові. Висячі, дерев'яні, кам'яні, розвідні й наплавні мости не розглядаються."}
  1.1.2:
    title: {en: Further parts of EN 1998, uk: Інші частини EN 1998}
    summary: {en: Points to the list of parts in EN 1998-1., uk: Відсилає до переліку частин в EN 1998-1.}
  1.2:
    title: {en: Normative references, uk: Нормативні посилання}
    summary: {en: Lists the standards that this part relies on., uk: "Перелічує стандарти, на які спирається ця частина."}
  1.2.1:
    title: {en: "Use of references", uk: "Застосування посилань"}
    summary: {en: "The documents referred to are part of the provisions.", uk: "Документи, на які є посилання, є частиною положень."}
  1.2.2:
    title: {en: "General reference standards", uk: "Загальні нормативні посилання"}
    summary: {en: "Those of EN 1998-1 1.2.1.", uk: "Ті самі, що в 1.2.1 EN 1998-1."}
  1.2.3:
    title: {en: "Reference codes and standards", uk: "Норми і стандарти, на які є посилання"}
    summary: {en: "Those of EN 1998-1 1.2.2.", uk: "Ті самі, що в 1.2.2 EN 1998-1."}
  1.2.4:
    title: {en: "Reference standards for bridges", uk: "Нормативні посилання для мостів"}
    summary: {en: "Adds the standards that bridges need, beginning with Annex A2 of EN 1990.", uk: "Додає стандарти, потрібні для мостів, починаючи з додатка A2 до EN 1990."}
  1.3:
    title: {en: Assumptions, uk: Припущення}
    summary: {en: "Any later change of the structure, even a strengthening, needs a new seismic justification.", uk: "Будь-яка подальша зміна споруди, навіть підсилення, потребує нового сейсмічного обґрунтування."}
  1.4:
    title: {en: Principles and application rules, uk: Принципи та правила застосування}
    summary: {en: The distinction is that of EN 1990., uk: "Розмежування таке саме, як в EN 1990."}
  1.5:
    title: {en: Definitions, uk: Визначення}
    summary: {en: "Explains the terms of seismic bridge design, such as capacity design, ductile members and seismic links.", uk: "Пояснює терміни сейсмостійкості мостів: проєктування за несучою здатністю, пластичні елементи, антисейсмічні в'язі тощо."}
  1.5.1:
    title: {en: "Definitions in general", uk: "Загальне про визначення"}
    summary: {en: "Introduces the terms that follow.", uk: "Вступ до наведених далі термінів."}
  1.5.2:
    title: {en: "Common terms", uk: "Спільні терміни"}
    summary: {en: "They mean what they do in EN 1990.", uk: "Мають ті самі значення, що в EN 1990."}
  1.5.3:
    title: {en: "Terms of this part", uk: "Терміни цієї частини"}
    summary: {en: "The vocabulary of seismic bridge design, beginning with capacity design.", uk: "Терміни сейсмостійкості мостів, починаючи з проєктування за несучою здатністю."}
  1.6:
    title: {en: Symbols, uk: Позначення}
    summary: {en: Lists the symbols section by section., uk: Перелічує позначення за розділами.}
  1.6.1:
    title: {en: "Symbols in general", uk: "Загальне про позначення"}
    summary: {en: "Common symbols come from EN 1990 and the other Eurocodes.", uk: "Загальні позначення взято з EN 1990 та інших Єврокодів."}
  1.6.2:
    title: {en: "Symbols of Sections 2 and 3", uk: "Позначення розділів 2 і 3"}
    summary: {en: "The notation for requirements and the seismic action.", uk: "Позначення для вимог і сейсмічного впливу."}
  1.6.3:
    title: {en: "Symbols of Section 4", uk: "Позначення розділу 4"}
    summary: {en: "The notation for analysis.", uk: "Позначення для розрахунку."}
  1.6.4:
    title: {en: "Symbols of Section 5", uk: "Позначення розділу 5"}
    summary: {en: "The notation for the verification of strength.", uk: "Позначення для перевірки міцності."}
  1.6.5:
    title: {en: "Symbols of Section 6", uk: "Позначення розділу 6"}
    summary: {en: "The notation for detailing.", uk: "Позначення для конструювання."}
  1.6.6:
    title: {en: "Symbols of Section 7 and Annexes J, JJ and K", uk: "Позначення розділу 7 і додатків J, JJ та K"}
    summary: {en: "The notation for seismic isolation.", uk: "Позначення для сейсмоізоляції."}
  2.1:
    title: {en: Design seismic action, uk: Розрахункова сейсмічна дія}
    summary: {en: "The reference action, with a return period of 475 years, is scaled by the factor of one of three importance classes.", uk: Референтну дію з періодом повторюваності 475 років множать на коефіцієнт одного з трьох класів відповідальності.}
  2.2.1:
    title: {en: Basic requirements, uk: Основні вимоги}
    summary: {en: "A design has two aims: no collapse and little damage.", uk: "Проєкт має дві мети: неруйнування та малі пошкодження."}
  2.2.2:
    title: {en: No collapse, uk: Неруйнування}
    summary: {en: After the design earthquake the bridge still stands and carries emergency traffic. Piers may yield; the deck should stay undamaged., uk: Після розрахункового землетрусу міст стоїть і пропускає аварійний транспорт. В опорах допускається текучість; прогонова будова має залишатися цілою.}
  2.2.3:
    title: {en: Minimisation of damage, uk: Мінімізація пошкоджень}
    summary: {en: A frequent earthquake may only slightly damage secondary and dissipating parts., uk: "Частий землетрус може лише незначно пошкодити другорядні частини та ті, що розсіюють енергію."}
  2.3.1:
    title: {en: Compliance criteria, uk: Критерії відповідності}
    summary: {en: Meeting the criteria for no collapse is taken to limit damage too., uk: Виконання критеріїв неруйнування вважається достатнім і для обмеження пошкоджень.}
  2.3.2.1:
    title: {en: Intended seismic behaviour, uk: Запланована сейсмічна поведінка}
    summary: {en: The designer chooses ductile or limited ductile behaviour., uk: Проєктувальник обирає пластичну або обмежено пластичну поведінку.}
  2.3.2.2:
    title: {en: Ductile behaviour, uk: Пластична поведінка}
    summary: {en: "Energy is dissipated in flexural hinges of the piers. They may not form in the deck, in prestressed members or under a very high axial force.", uk: "Енергія розсіюється в згинальних шарнірах опор. Вони не допускаються в прогоновій будові, попередньо напружених елементах і за дуже великої поздовжньої сили."}
  2.3.2.3:
    title: {en: Limited ductile behaviour, uk: Обмежено пластична поведінка}
    summary: {en: "The behaviour factor is at most 1.5, and 1 where higher modes dominate or hinges are unreliable.", uk: "Коефіцієнт поведінки не перевищує 1.5, а за переважання вищих форм чи ненадійних шарнірів дорівнює 1."}
  2.3.3:
    title: {en: Resistance verifications, uk: Перевірки несучої здатності}
    summary: {en: In a ductile bridge only the bending of hinges is verified for the analysed effects; all else takes capacity design effects., uk: У пластичному мосту за зусиллями з розрахунку перевіряють лише згин шарнірів; решту перевіряють на зусилля за несучою здатністю.}
    rules: [pier.ductile, pier.limited_ductile]
  2.3.4:
    title: {en: Capacity design, uk: Проєктування за несучою здатністю}
    summary: {en: Members meant to stay elastic resist the forces that arise when all hinges reach their overstrength., uk: "Елементи, що мають залишатися пружними, сприймають зусилля, які виникають за надміцності всіх шарнірів."}
    rules: [capacity.V_C, capacity.M_C]
  2.3.5.1:
    title: {en: Provisions for ductility, uk: Забезпечення пластичності}
    summary: {en: Hinges need enough local ductility for the ductility of the whole structure., uk: Місцевої пластичності шарнірів має вистачати для пластичності всієї споруди.}
  2.3.5.2:
    title: {en: Global ductility, uk: Загальна пластичність}
    summary: {en: It is the ultimate displacement over the yield displacement. The ultimate one must be sustained for five cycles with little loss of force., uk: Це відношення граничного переміщення до переміщення текучості. Граничне має витримуватися п'ять циклів із малою втратою сили.}
  2.3.5.3:
    title: {en: Local ductility at the plastic hinges, uk: Місцева пластичність у шарнірах}
    summary: {en: "It is measured by curvature or by chord rotation, ultimate over yield.", uk: Її вимірюють відношенням граничної кривизни або повороту хорди до значення за текучості.}
  2.3.5.4:
    title: {en: Ductility verification, uk: Перевірка пластичності}
    summary: {en: "The detailing rules stand in for a ductility check, unless the analysis is non-linear.", uk: "Правила конструювання замінюють перевірку пластичності, якщо розрахунок лінійний."}
    rules: [confinement.detailed]
  2.3.6.1:
    title: {en: Effective stiffness and design seismic displacement, uk: Ефективна жорсткість і розрахункове сейсмічне переміщення}
    summary: {en: Piers take their secant stiffness at yield and decks a reduced torsional stiffness. Displacements from the design spectrum are scaled up for ductility and corrected for damping., uk: "Для опор беруть січну жорсткість за текучості, для прогонових будов знижену крутильну. Переміщення за розрахунковим спектром збільшують на пластичність і коригують на демпфування."}
  2.3.6.2:
    title: {en: Connections, uk: З'єднання}
    summary: {en: "Bearings and links are capacity designed, and movable supports have overlap lengths.", uk: "Опорні частини та в'язі проєктують за несучою здатністю, а рухомі опори мають запас довжини обпирання."}
    rules: [support.verified]
  2.3.6.3:
    title: {en: Control of displacements, uk: Контроль переміщень}
    summary: {en: "Clearances of major members take the seismic, long-term and part of the thermal movement. Joints and back walls take only a share of the seismic one.", uk: "Зазори основних елементів вміщують сейсмічне, тривале й частину температурного переміщення. Шви та шафові стінки вміщують лише частку сейсмічного."}
  2.3.7:
    title: {en: Simplified criteria, uk: Спрощені критерії}
    summary: {en: A country may ease the design where seismicity is low., uk: Країна може спростити проєктування за низької сейсмічності.}
  2.4:
    title: {en: Conceptual design, uk: Концептуальне проєктування}
    summary: {en: "Advice on choosing the behaviour, the resisting supports and the joints, and on faults and liquefaction.", uk: "Поради щодо вибору поведінки, опор, які сприймають дію, і швів, а також щодо розломів і розрідження ґрунту."}
  3.1.1:
    title: {en: Definition of the seismic action, uk: Визначення сейсмічної дії}
    summary: {en: Only ground shaking is quantified. Ground failure and fault rupture need their own studies., uk: Кількісно визначають лише коливання ґрунту. Руйнування ґрунту та розриви по розломах потребують окремих досліджень.}
  3.1.2:
    title: {en: Components of the motion, uk: Складові руху}
    summary: {en: "Three translations are analysed one by one and combined, or together in a non-linear time history.", uk: "Три поступальні складові розраховують окремо й сполучають, а в нелінійному розрахунку в часі прикладають разом."}
    rules: [components.E_srss, components.E_30]
  3.2.1:
    title: {en: Quantification of the components, uk: Кількісне визначення складових}
    summary: {en: Each component is a response spectrum or a matching time history., uk: Кожну складову задають спектром реакції або узгодженою з ним акселерограмою.}
  3.2.2.1:
    title: {en: Horizontal component, uk: Горизонтальна складова}
    summary: {en: The spectrum is that of EN 1998-1 for the ground under the supports., uk: Спектр приймають за EN 1998-1 для ґрунту під опорами.}
    rules: [spectrum.S_e]
  3.2.2.2:
    title: {en: Vertical component, uk: Вертикальна складова}
    summary: {en: The vertical spectrum is that of EN 1998-1., uk: Вертикальний спектр приймають за EN 1998-1.}
    rules: [spectrum.S_ve]
  3.2.2.3:
    title: {en: Near-source effects, uk: Вплив близькості осередку}
    summary: {en: "Within 10 km of an active fault that can exceed magnitude 6.5, the site needs its own spectrum.", uk: У межах 10 км від активного розлому з можливою магнітудою понад 6.5 потрібен власний спектр майданчика.}
  3.2.3:
    title: {en: Time-history representation, uk: Подання акселерограмами}
    summary: {en: At least three pairs of records are scaled so that their mean spectrum covers the elastic one around the fundamental period., uk: "Щонайменше три пари записів масштабують так, щоб їхній середній спектр перекривав пружний поблизу основного періоду."}
  3.2.4:
    title: {en: Design spectrum for linear analysis, uk: Розрахунковий спектр для лінійного аналізу}
    summary: {en: Linear analysis uses the reduced spectrum of EN 1998-1., uk: У лінійному розрахунку застосовують знижений спектр EN 1998-1.}
    rules: [spectrum.S_d]
  4.1.1:
    title: {en: Dynamic degrees of freedom, uk: Динамічні ступені вільності}
    summary: {en: The model must capture all significant modes. Separate longitudinal and transverse models may do., uk: Модель має відтворювати всі суттєві форми. Може вистачити окремих поздовжньої та поперечної моделей.}
  4.1.2:
    title: {en: Masses, uk: Маси}
    summary: {en: "The mass is that of the permanent loads, a share of heavy traffic and the water that moves with immersed piers.", uk: "Маса складається з постійних навантажень, частки інтенсивного руху та води, що рухається із зануреними опорами."}
  4.1.3:
    title: {en: Damping and stiffness of members, uk: Демпфування та жорсткість елементів}
    summary: {en: "Damping follows the material that dissipates the energy, or is weighted by deformation energy.", uk: "Демпфування залежить від матеріалу, що розсіює енергію, або зважується за енергією деформації."}
  4.1.4:
    title: {en: Modelling of the soil, uk: Моделювання ґрунту}
    summary: {en: Supports may be fixed unless the soil gives more than a fifth of the pier's displacement. Uncertain soil is bracketed., uk: "Опори можна вважати защемленими, якщо ґрунт дає не більше п'ятої частини їх переміщення. Невизначені властивості ґрунту задають верхньою й нижньою оцінками."}
  4.1.5:
    title: {en: Torsional effects, uk: Ефекти кручення}
    summary: {en: Skew or very wide decks turn about the vertical axis. A static moment with two eccentricities represents this., uk: Косі або дуже широкі прогонові будови повертаються навколо вертикальної осі. Це враховують статичним моментом із двома ексцентриситетами.}
  4.1.6:
    title: {en: Behaviour factors for linear analysis, uk: Коефіцієнти поведінки для лінійного аналізу}
    summary: {en: "The factor depends on the dissipating members. Squat piers, high axial force and inaccessible hinges reduce it.", uk: "Коефіцієнт залежить від елементів, що розсіюють енергію. Його знижують короткі опори, велика поздовжня сила та недоступні шарніри."}
  4.1.7:
    title: {en: Vertical component of the seismic action, uk: Вертикальна складова сейсмічної дії}
    summary: {en: "It always counts for prestressed decks, bearings and links, and for piers only in some cases of high seismicity.", uk: "Її завжди враховують для попередньо напружених прогонових будов, опорних частин і в'язей, а для опор лише в окремих випадках високої сейсмічності."}
  4.1.8:
    title: {en: Regular and irregular behaviour, uk: Регулярна та нерегулярна поведінка}
    summary: {en: A bridge is regular when its hinges are used to a similar degree. Otherwise the behaviour factor falls or the analysis is non-linear., uk: "Міст регулярний, коли його шарніри використано приблизно однаково. Інакше коефіцієнт поведінки знижують або виконують нелінійний розрахунок."}
  4.1.9:
    title: {en: Non-linear analysis of irregular bridges, uk: Нелінійний розрахунок нерегулярних мостів}
    summary: {en: "Hinges that form one after another concentrate demand, which a time history or a pushover can follow.", uk: "Послідовне утворення шарнірів концентрує деформації, що відстежує розрахунок у часі або статичний нелінійний розрахунок."}
  4.2.1.1:
    title: {en: Response spectrum method, uk: Спектральний метод}
    summary: {en: Peak modal responses of a linear model are read from the design spectrum and combined statistically., uk: Пікові модальні реакції лінійної моделі визначають за розрахунковим спектром і сполучають статистично.}
  4.2.1.2:
    title: {en: Significant modes, uk: Суттєві форми}
    summary: {en: "The modes should hold 90 % of the mass. With all but very stiff modes included, 70 % will do if the effects are scaled up.", uk: "Форми мають охоплювати 90 % маси. Якщо пропущено лише дуже жорсткі форми, досить 70 % зі збільшенням ефектів."}
  4.2.1.3:
    title: {en: Combination of modal responses, uk: Сполучення модальних реакцій}
    summary: {en: "Well separated modes combine by SRSS, closely spaced ones by CQC.", uk: "Віддалені форми сполучають за правилом SRSS, близькі за правилом CQC."}
  4.2.1.4:
    title: {en: Combination of the components, uk: Сполучення складових}
    summary: {en: The three directions combine by SRSS or by the 30 % rule., uk: Три напрямки сполучають за правилом SRSS або правилом 30 %.}
  4.2.2.1:
    title: {en: Fundamental mode method, uk: Метод основної форми}
    summary: {en: "Static forces stand for the first mode, in a rigid deck, flexible deck or single pier model.", uk: Першу форму замінюють статичними силами в моделі жорсткої чи гнучкої прогонової будови або окремої опори.}
  4.2.2.2:
    title: {en: Field of application, uk: Область застосування}
    summary: {en: "The piers must be light, and for transverse action the system nearly symmetric.", uk: "Опори мають бути легкими, а за поперечної дії система майже симетричною."}
  4.2.2.3:
    title: {en: Rigid deck model, uk: Модель жорсткої прогонової будови}
    summary: {en: One mass on the summed stiffness of the supports gives the period and the force., uk: Одна маса на сумарній жорсткості опор дає період і силу.}
  4.2.2.4:
    title: {en: Flexible deck model, uk: Модель гнучкої прогонової будови}
    summary: {en: The deflection under horizontal self-weight gives the period and the nodal forces., uk: Прогин від горизонтально прикладеної ваги дає період і вузлові сили.}
  4.2.2.5:
    title: {en: Torsion in the transverse direction, uk: Кручення за поперечної дії}
    summary: {en: The transverse force acts at its theoretical eccentricity plus 5 % of the length., uk: "Поперечну силу прикладають із теоретичним ексцентриситетом, збільшеним на 5 % довжини."}
  4.2.2.6:
    title: {en: Individual pier model, uk: Модель окремої опори}
    summary: {en: "Each pier vibrates alone with its share of the mass, if its neighbours have similar periods.", uk: "Кожна опора коливається окремо зі своєю часткою маси, якщо періоди сусідніх опор близькі."}
  4.2.3.1:
    title: {en: Time series analysis, uk: Лінійний розрахунок у часі}
    summary: {en: The design effect is the mean of the peaks over the records., uk: Розрахунковий ефект дорівнює середньому з пікових значень за всіма записами.}
  4.2.4.1:
    title: {en: Non-linear time-history analysis, uk: Нелінійний розрахунок у часі}
    summary: {en: "It accompanies a spectrum analysis, and may lower its results only for isolated or irregular bridges.", uk: Він доповнює спектральний розрахунок і може знижувати його результати лише для ізольованих або нерегулярних мостів.}
  4.2.4.2:
    title: {en: Ground motions and design combination, uk: Рух ґрунту та розрахункове сполучення}
    summary: {en: "The records, masses and combination are those of the other clauses.", uk: "Записи, маси та сполучення приймають за іншими пунктами."}
    rules: [ground_motion.time_histories]
  4.2.4.3:
    title: {en: Design action effects, uk: Розрахункові ефекти дій}
    summary: {en: Seven or more analyses allow the mean response; with fewer the largest counts., uk: "За семи й більше розрахунків беруть середню реакцію, за меншої кількості найбільшу."}
  4.2.4.4:
    title: {en: Ductile structures, uk: Пластичні споруди}
    summary: {en: Hinge rotations are compared with their design capacity. Shear and foundation effects are raised by the factor against brittle failure., uk: Повороти шарнірів порівнюють із розрахунковою здатністю. Поперечні сили та зусилля на фундаменти збільшують на коефіцієнт щодо крихкого руйнування.}
  4.2.4.5:
    title: {en: Bridges with seismic isolation, uk: Мости із сейсмоізоляцією}
    summary: {en: The analysis finds displacements and forces with the variability of the isolators., uk: Розрахунок визначає переміщення й зусилля з урахуванням мінливості ізоляторів.}
  4.2.5:
    title: {en: Static non-linear analysis, uk: Статичний нелінійний розрахунок}
    summary: {en: "Horizontal loads grow to a target displacement, showing the order of hinges and their demands. It suits bridges that move mainly in one mode.", uk: "Горизонтальні навантаження зростають до цільового переміщення, показуючи черговість шарнірів і їхні деформації. Метод придатний для мостів, що коливаються переважно за однією формою."}

equations:
  2.1: implemented
  2.2: implemented
  2.3: implemented
  2.4: implemented
  2.5: implemented
  2.6: implemented
  2.7: implemented
  4.1: implemented
  4.2: implemented
  4.3: implemented
  4.4: implemented
  4.5: implemented
  4.6: implemented
  4.7: implemented
  4.8: implemented
  4.9: implemented
  4.10: implemented
  4.11: implemented
  4.12: implemented
  4.13: implemented
  4.14: implemented
  4.15: implemented
  4.16: implemented
  4.17: implemented
  4.18: implemented
  4.19: implemented
  4.20: implemented
  4.21: implemented
  4.22: implemented

tables:
  4.1: implemented

ndps:
  1.1.1(8):
    left_out: {en: A country chooses which informative annexes it adopts; there is no value to compute, uk: "Країна обирає, які довідкові додатки прийняти; значення для обчислення немає"}
  2.1(3)P: implemented
  2.1(4)P: implemented
  2.1(6): implemented
  2.2.2(5): implemented
  2.3.5.3(1): implemented
  2.3.6.3(5): implemented
  2.3.7(1): {rules: [spectrum.low_seismicity]}
  3.2.2.3(1)P: implemented
  4.1.2(4)P: implemented
  4.1.8(2)P: implemented
