"""A step as the cells of a sheet: its title, reference, value, verdict and working."""

from clausewise.evaluate.trace.steps import Step
from clausewise.language.rule import printed_name
from clausewise.render.calculation import utilisation_text
from clausewise.sheets.document import ASIDE, Cell, Span, span, title_span
from clausewise.sheets.terms import term
from clausewise.typeset.boxes import WIDE, Box, plain_text, row, sign, words
from clausewise.typeset.lines import broken, chained
from clausewise.words.text import counted, word

ROOM = 36  # the width of the column that holds the working, in ems
DOUBTFUL = ("restored", "unseen")


def tag(step: Step, within: Step | None = None) -> str:
    """The step's bindings and list item, as in `bars 2; x = x_qp`, without those that the group `within` states."""
    suffix = step.record.scope.suffix.removeprefix(within.record.scope.suffix if within else "")
    return span(suffix[1:-1].replace('"', "").replace("][", "; ").replace(",", ", ").replace("=", " = ")).text


def titled(step: Step, lang: str, within: Step | None = None) -> Span:
    """The title of the step's rule, tagged with its bindings."""
    rule = step.record.rule
    return title_span(rule.title.say(lang) or rule.id)._replace(tag=tag(step, within))


def reading(step: Step) -> str:
    """How the step's formula was read from the standard. Empty if an annex or an overlay supplied the formula."""
    is_own = step.record.formula is not None and step.credit.origin not in ("annex", "overlay")
    return step.record.rule.reading if is_own or step.record.rule.kind == "check" else ""


def clause(step: Step, lang: str) -> str:
    """The clause and equation, without the standard's name, as in `6.2.2(101) (6.2.a)`."""
    citation = step.citation
    numbers = [
        *(f"({own})" for own in citation.equations),
        *(word("table {number}", lang, number=own) for own in citation.tables),
    ]
    return " ".join([citation.clause, *numbers]).strip()


def cited(step: Step, standard: str, lang: str) -> str:
    """The clause, with the name of its standard if that is not the sheet's own."""
    other = step.citation.standard if step.citation.standard != standard else ""
    return ", ".join(filter(None, [printed_name(other), clause(step, lang)]))


def origin(step: Step, lang: str) -> str:
    credit = step.credit
    if step.origin == "annex":
        notes = [word("annex {code}", lang, code=credit.layer.partition("/")[0]), term(credit.confidence, lang)]
        return ", ".join(filter(None, [*notes, word("complementary", lang) if credit.complementary else ""]))
    amendment = credit.layer.partition("/")[2] if step.origin in ("standard", "recommended", "default") else ""
    name = "" if step.origin == "standard" else term(step.origin, lang)
    return ", ".join(filter(None, [name, amendment]))


def reference(step: Step, standard: str, lang: str) -> Cell:
    notes = [origin(step, lang), term(reading(step), lang) if reading(step) in DOUBTFUL else ""]
    return tuple(span(text, "small") for text in (cited(step, standard, lang), ", ".join(filter(None, notes))) if text)


def status(step: Step, lang: str) -> Span:
    return span(term(step.status, lang).upper(), step.status or "plain", live=("status", step.id))


def value(step: Step, lang: str, style: str = "plain") -> tuple[Span, ...]:
    """The value as text. A choice is followed by its title."""
    rule, box = step.record.rule, step.equation(lang).value
    if rule.kind == "requirement" and step.origin == "input":
        return (span(word("confirmed", lang) if step.status == "pass" else word("denied", lang), style),)
    if step.status or box is None:
        return (span(term(step.status, lang), style),)
    title = next((title.say(lang) for choice, title in rule.choices if choice == step.value), "")
    text = plain_text(box)
    return (
        (span(text, style), title_span(title, "small"))
        if title and title.lower() != text.lower()
        else (span(text, style),)
    )


def working(step: Step, lang: str, with_title: bool) -> Cell:
    """The lines of the hand calculation: formula, substitution and result, then the branch taken and the verdict."""
    equation, record = step.equation(lang), step.record
    lines: Cell = (titled(step, lang),) if with_title else ()
    parts = [part for part in (equation.formula, equation.substituted, equation.value) if part]
    if record.rule.kind == "object":
        parts = parts[:-1]
    if step.status is None:
        lines += tuple(chained([equation.symbol, *parts], sign("="), ROOM))
    elif parts:
        lines += tuple(chained(parts, row(WIDE, sign("⇒"), WIDE), ROOM))
    if equation.condition:
        lines += tuple(
            Box(ASIDE, (line,)) for line in broken(row(words(word("since", lang)), WIDE, equation.condition), ROOM)
        )
    if record.iterations:
        note = counted(
            "By iteration, in {count} step. The steps that follow give this value back.",
            "By iteration, in {count} steps. The steps that follow give this value back.",
            record.iterations,
        )
        lines += (span(note.say(lang), "small"),)
    if record.rule.kind == "object" and record.value is not None:
        lines += (span(step.display.quantity(record.rule, record.value, lang=lang), "small"),)
    if step.status:
        ratio = word("utilisation {ratio}", lang, ratio=utilisation_text(step)) if step.utilisation is not None else ""
        lines += (span(", ".join(filter(None, [term(step.status, lang).upper(), ratio])), step.status),)
    return lines
