"""The fixed words of sheets, in English and Ukrainian."""

from clausewise.words.text import word

_UKRAINIAN = {
    "Calculation sheet": "Розрахунковий лист",
    "Project": "Проєкт",
    "Standard": "Стандарт",
    "Edition": "Редакція",
    "National annex": "Національний додаток",
    "none: the recommended values": "немає: рекомендовані значення",
    "with the case's own rules": "із власними правилами розрахунку",
    "Rules taken from": "Джерела правил",
    "Fingerprint": "Відбиток правил",
    "Verdict": "Висновок",
    "Prepared by": "Розрахував",
    "Checked by": "Перевірив",
    "Name": "Прізвище",
    "Signature": "Підпис",
    "Date": "Дата",
    "Page": "Сторінка",
    "of": "з",
    "Summary": "Підсумок",
    "Register": "Реєстр",
    "Register of verifications": "Реєстр перевірок",
    "Verification": "Перевірка",
    "Governing check": "Визначальна перевірка",
    "refused": "відхилено",
    "Check": "Перевірка",
    "Clause": "Пункт",
    "Step": "Крок",
    "Steps": "Кроки",
    "Utilisation": "Використання",
    "Quantity": "Величина",
    "Symbol": "Позначення",
    "Value": "Значення",
    "Unit": "Одиниця",
    "Origin": "Походження",
    "Source": "Джерело",
    "given": "задано",
    "by default": "типове значення",
    "confirmed": "підтверджено",
    "denied": "заперечено",
    "Warnings and assumptions": "Попередження та припущення",
    "Warning": "Попередження",
    "Assumed": "Припущення",
    "None.": "Немає.",
    "To be confirmed": "Потребує підтвердження",
    "No calculation can settle these requirements. A person must confirm each.": (
        "Ці вимоги неможливо перевірити розрахунком. Кожну має підтвердити фахівець."
    ),
    "Requirement": "Вимога",
    "Confirmed by": "Підтвердив",
    "Inputs": "Вихідні дані",
    "National values": "Національні параметри",
    "Calculation": "Розрахунок",
    "Checks that do not apply": "Перевірки, що не застосовуються",
    "Numbers are shown rounded; the calculation keeps all their figures.": (
        "Числа показано округленими; розрахунок виконано без округлення."
    ),
    "By iteration, in {} steps. The steps that follow give this value back.": (
        "Знайдено ітерацією, кроків: {}. Наступні кроки повертають це саме значення."
    ),
    "By a numerical routine.": "Обчислено числовою процедурою.",
    "utilisation": "використання",
    "Formulas to compare with the printed standard": "Формули, які слід звірити з друкованим стандартом",
    "Reading": "Прочитання",
    "restored": "відновлено",
    "unseen": "без тексту",
    "Restored: the text at hand was damaged, and the formula was reconstructed.": (
        "Відновлено: наявний текст був пошкоджений, і формулу реконструйовано."
    ),
    "Unseen: the standard's text was not at hand, and the formula comes from other sources.": (
        "Без тексту: тексту стандарту не було, і формулу записано за іншими джерелами."
    ),
    "official": "офіційний текст",
    "two-sources": "два джерела",
    "one-source": "одне джерело",
    "Response spectra": "Спектри відгуку",
    "since": "оскільки",
    "Table of {} rows, {} refused. The sheet shows row {}.": "Рядків у таблиці: {}, відхилено: {}. Показано рядок {}.",
    "stated in the case, not calculated": "зазначено у вихідних даних, не розраховано",
    "Plots": "Графіки",
    "The section at failure, its N-M diagram and its moment-curvature curve": (
        "Переріз у граничному стані, діаграма N-M і залежність момент-кривина"
    ),
    "A plot is left out: {}": "Графік пропущено: {}",
    "Limits": "Межі",
    "Other branches": "Інші гілки",
    "Messages": "Повідомлення",
    "Rule": "Правило",
    "Formula": "Формула",
    "Remark": "Зауваження",
    "As issued": "У виданому листі",
    "Rank": "Ранг",
    "Ratio": "Відношення",
    "Causes": "Причини",
    "part of the formula": "частина формули",
    "trial value": "пробне значення",
    "next value": "наступне значення",
    "cannot be calculated here": "тут не обчислюється",
    "All values are those of the case as issued.": "Усі значення відповідають виданому розрахунку.",
    "Inputs were changed. Verdicts and results follow them; notes, national values and plots are as issued.": (
        "Вихідні дані змінено. Висновки й результати перераховано; примітки, національні параметри та графіки "
        "лишилися як у виданому листі."
    ),
    "This workbook cannot give the result: ": "Ця книга не може дати результат: ",
    "Change a yellow cell and the workbook recalculates. Values are in the unit beside them.": (
        "Змініть жовту клітинку, і книгу буде перераховано. Одиниці вказано поруч зі значеннями."
    ),
    "Each value is a live formula. A blue one comes from a numerical routine, and holds only for the issued inputs.": (
        "Кожне значення є робочою формулою. Блакитні дає числова процедура; вони чинні лише для виданих даних."
    ),
    "The conditions under which the formulas hold. One counts only while its quantity is in use.": (
        "Умови чинності формул. Умова діє лише тоді, коли її величину використано."
    ),
    "Values that other branches need, and parts of long formulas. An error here counts only once it is used.": (
        "Значення для інших гілок і частини довгих формул. Помилка тут має значення, лише коли її використано."
    ),
    "{} is needed. Add it to the case and run clausewise again.": (
        "потрібно задати {}. Додайте це до вихідних даних і запустіть clausewise знову."
    ),
    "{} comes from a numerical routine, whose inputs have changed. Run clausewise again.": (
        "{} дає числова процедура, вихідні дані якої змінилися. Запустіть clausewise знову."
    ),
    "{} was not worked out for this branch. Run clausewise again.": (
        "{} не обчислено для цієї гілки. Запустіть clausewise знову."
    ),
    "{} has not settled. Among the inputs, copy its next value over its trial value until they agree.": (
        "ітерація {} не зійшлася. У вихідних даних копіюйте наступне значення в пробне, доки вони не збіжаться."
    ),
    "giving {} changes which formulas apply. Put it in the case and run clausewise again.": (
        "задання {} змінює набір формул. Додайте це до вихідних даних і запустіть clausewise знову."
    ),
    "{} is not a valid entry.": "{} має неприпустиме значення.",
    "{} is outside its limit: {}.": "{} поза межами: {}.",
    "{} is outside its table.": "{} поза межами таблиці.",
    "{} does not apply.": "{} не застосовується.",
    "{} does not cover this case.": "{} не охоплює цього випадку.",
    "{} has no value for these inputs.": "{} не має значення за цих даних.",
}
_ENGLISH = {"to-confirm": "to confirm", "not-applicable": "does not apply", "two-sources": "two sources"}
_ENGLISH["one-source"] = "one source"


def say(english: str, lang: str) -> str:
    return _UKRAINIAN.get(english) or word(english, lang) if lang == "uk" else _ENGLISH.get(english, english)
