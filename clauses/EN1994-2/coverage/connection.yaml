clauses:
  6.6:
    title: {en: Shear connection, uk: Зсувне з'єднання}
    summary:
      en: The forces between slab and steel, the studs that carry them and the slab around the studs.
      uk: Зусилля між плитою та сталлю, упори, що їх сприймають, і плита навколо упорів.
  6.6.1.1:
    title: {en: Basis of design of the connection, uk: Основи проєктування з'єднання}
    summary:
      en: Connectors and transverse bars carry all the longitudinal shear, with no help from bond, and hold the slab down. A slip capacity of 6 mm makes a connector ductile.
      uk: Увесь поздовжній зсув сприймають упори й поперечна арматура без участі зчеплення; вони ж утримують плиту від відриву. Граничне проковзування 6 мм робить упор пластичним.
  6.6.1.2:
    title: {en: Ultimate limit states other than fatigue, uk: "Граничні стани несучої здатності, крім втоми"}
    summary:
      en: Over a length of equal spacing the peak shear may pass the resistance by 10 %, but the total may not pass it.
      uk: На ділянці зі сталим кроком найбільший зсув може перевищувати опір на 10 %, а сумарний не може.
  6.6.2.1:
    title: {en: Longitudinal shear by elastic or non-linear theory, uk: Поздовжній зсув за пружною або нелінійною теорією}
    summary:
      en: The shear follows the change of force in the slab, found as a rule from the uncracked section. Boxes add torsion and distortion.
      uk: Зсув відповідає зміні сили у плиті; зазвичай його визначають для перерізу без тріщин. У коробках додають кручення та деформацію контуру.
  6.6.2.2:
    title: {en: Inelastic lengths of class 1 and 2 beams, uk: Непружні ділянки балок класів 1 і 2}
    summary:
      en: Beyond the elastic moment, the studs take the whole rise of the slab force up to the section of greatest moment. A slab in tension is normally treated as uncracked.
      uk: За межею пружного моменту упори сприймають увесь приріст сили у плиті до перерізу з найбільшим моментом. Розтягнуту плиту зазвичай розглядають без тріщин.
  6.6.2.3:
    title: {en: Concentrated longitudinal forces, uk: Зосереджені поздовжні сили}
    summary:
      en: The shear from an anchorage spreads over a length set by the effective width and the distance of the force from the interface.
      uk: Зсув від анкера розподіляється на довжині, що залежить від ефективної ширини та відстані сили до контакту.
  6.6.2.4:
    title: {en: Slab ends and sudden changes of section, uk: Кінці плити та різкі зміни перерізу}
    summary:
      en: End shear from shrinkage or temperature spreads over the effective width, as a triangle or, for studs at failure, evenly.
      uk: Кінцевий зсув від усадки чи температури розподіляється на довжині ефективної ширини за трикутником або, для упорів у граничному стані, рівномірно.
  6.6.3.1:
    title: {en: Design resistance of a headed stud, uk: Розрахунковий опір упора з головкою}
    summary:
      en: The lesser of shearing of the shank and crushing of the concrete, for studs of 16 to 25 mm that are at least three diameters high.
      uk: Менший з опорів зрізу стержня та зминання бетону для упорів діаметром від 16 до 25 мм заввишки щонайменше три діаметри.
  6.6.3.2:
    title: {en: Tension in studs, uk: Розтяг упорів}
    summary:
      en: Tension up to a tenth of the shear resistance is ignored; more lies outside the standard.
      uk: Розтягом до десятої частини опору зсуву нехтують; більший розтяг стандарт не охоплює.
  6.6.4:
    title: {en: Studs that split the slab through its thickness, uk: "Упори, що розколюють плиту по товщині"}
    summary:
      en: A lying stud keeps its full resistance if it is far enough from the bars, well anchored and enclosed by stirrups.
      uk: Горизонтальний упор зберігає повний опір, якщо він достатньо віддалений від арматури, добре заанкерений і охоплений хомутами.
  6.6.5:
    title: {en: Detailing of the shear connection, uk: Конструювання зсувного з'єднання}
    summary:
      en: Limits on the size, spacing, cover and edge distances of connectors.
      uk: Обмеження розмірів, кроку, захисного шару та крайових відстаней упорів.
  6.6.5.1:
    title: {en: Resistance to separation, uk: Опір відриву}
    summary:
      en: The head lies at least 30 mm clear above the bottom bars.
      uk: Головка розташована щонайменше на 30 мм вище нижньої арматури.
  6.6.5.2:
    title: {en: Cover and concreting, uk: Захисний шар і бетонування}
    summary:
      en: Studs need the same cover as bars. Young concrete should reach 20 MPa before later pours deform the connection.
      uk: Упорам потрібен такий самий захисний шар, як арматурі. Молодий бетон має набрати 20 МПа до деформування з'єднання наступним бетонуванням.
  6.6.5.3:
    title: {en: Local reinforcement in the slab, uk: Місцеве армування плити}
    summary:
      en: Studs within 300 mm of a slab edge need U-bars and an edge distance of six diameters.
      uk: Упори ближче ніж 300 мм до краю плити потребують U-подібних стрижнів і відстані до краю в шість діаметрів.
  6.6.5.4:
    title: {en: Haunches, uk: Вути}
    summary:
      en: A haunch contains a 45 degree spread from the stud, gives it 50 mm of side cover and has bars 40 mm below the head.
      uk: Вут уміщує розподіл під кутом 45 градусів від упора, дає бічний захисний шар 50 мм і має стрижні на 40 мм нижче головки.
  6.6.5.5:
    title: {en: Spacing of connectors, uk: Крок упорів}
    summary:
      en: Greatest spacings, in general and where the studs restrain a compression flange. Groups need further thought.
      uk: Найбільші кроки загалом і для розкріплення стиснутої полиці. Групи упорів потребують окремого розгляду.
  6.6.5.6:
    title: {en: Size of the steel flange, uk: Розміри сталевої полиці}
    summary:
      en: The flange must be weldable and reach 25 mm past the stud.
      uk: Полиця має допускати зварювання й виступати за упор на 25 мм.
  6.6.5.7:
    title: {en: Headed studs, uk: Упори з головками}
    summary:
      en: Proportions of the stud, its least spacings and its greatest diameter for a given flange.
      uk: Пропорції упора, найменші кроки та найбільший діаметр для заданої полиці.
  6.6.6.1:
    title: {en: Longitudinal shear in the slab, uk: Поздовжній зсув у плиті}
    summary:
      en: Each possible failure surface, through the slab or around the studs, is checked for the shear that crosses it.
      uk: Кожну можливу поверхню руйнування, крізь плиту чи навколо упорів, перевіряють на зсув, що її перетинає.
  6.6.6.2:
    title: {en: Resistance of the slab to longitudinal shear, uk: Опір плити поздовжньому зсуву}
    summary:
      en: The truss model of EN 1992 for flanges applies to each surface. Joints with precast concrete follow its interface rule.
      uk: До кожної поверхні застосовують фермову модель EN 1992 для полиць. Стики зі збірним бетоном перевіряють за його правилом для контакту.
  6.6.6.3:
    title: {en: Minimum transverse reinforcement, uk: Мінімальне поперечне армування}
    summary:
      en: The least ratio is that of links in beams.
      uk: Найменший коефіцієнт армування такий, як для хомутів у балках.
  6.9:
    title: {en: Tension members, uk: Розтягнуті елементи}
    summary:
      en: Concrete ties follow EN 1992-2. The ends of composite ties have a group of connectors that transfers the force over a limited length.
      uk: Бетонні затяжки проєктують за EN 1992-2. На кінцях сталезалізобетонних затяжок група упорів передає силу на обмеженій довжині.
  C.1:
    title: {en: "Lying studs: resistance and detailing", uk: "Горизонтальні упори: опір і конструювання"}
    summary:
      en: Resistance to splitting from the edge distance and the stirrups, with limits against pull-out and for vertical shear.
      uk: Опір розколюванню залежно від відстані до краю та хомутів, з обмеженнями щодо висмикування й вертикального зсуву.
  C.2:
    title: {en: "Lying studs: fatigue", uk: "Горизонтальні упори: витривалість"}
    summary:
      en: A second fatigue curve, in force per stud, depends on the edge distance.
      uk: Друга крива втоми, виражена через силу на упор, залежить від відстані до краю.
equations:
  6.12: implemented
  6.13: implemented
  6.14: implemented
  6.15: implemented
  6.16: implemented
  6.18: implemented
  6.19: implemented
  6.20: implemented
  6.21: implemented
  C.1: implemented
  C.2: implemented
  C.5: implemented
  C.3:
    left_out: {en: "lost: no source restores the interaction, so splitting.vertical_shear asks for confirmation", uk: "lost: жодне джерело не відновлює умову взаємодії, тому splitting.vertical_shear вимагає підтвердження"}
  C.4:
    left_out: {en: "lost: no source restores the resistance to vertical shear", uk: "lost: жодне джерело не відновлює опір вертикальному зсуву"}
tables:
  C.1: implemented
ndps:
  6.6.3.1(1): implemented
  6.6.1.1(13): {rules: [connection.transverse_moments]}
