"""A step as the cells of a sheet: its title, reference, value, verdict and working."""

from clausewise.evaluate.trace.steps import Step
from clausewise.language.rule import printed_name
from clausewise.render.calculation import utilisation_text
from clausewise.sheets.document import ASIDE, Cell, Span, span, title_span
from clausewise.sheets.words import say
from clausewise.typeset.boxes import WIDE, Box, plain_text, row, sign, words
from clausewise.typeset.lines import broken, chained

ROOM = 36  # ems of the column that holds the working
DOUBTFUL = ("restored", "unseen")


def tag(step: Step, within: Step | None = None) -> str:
    """Its bindings and its item, but for those that the group around it already states."""
    suffix = step.record.scope.suffix.removeprefix(within.record.scope.suffix if within else "")
    return span(suffix[1:-1].replace('"', "").replace("][", "; ").replace(",", ", ").replace("=", " = ")).text


def titled(step: Step, lang: str, within: Step | None = None) -> Span:
    rule = step.record.rule
    return title_span(rule.title.say(lang) or rule.id)._replace(tag=tag(step, within))


def reading(step: Step) -> str:
    """Of the formula that was used, if it is the standard's."""
    is_own = step.record.formula is not None and step.credit.origin not in ("annex", "overlay")
    return step.record.rule.reading if is_own or step.record.rule.kind == "check" else ""


def clause(step: Step, lang: str) -> str:
    """Within its standard, as in `6.2.2(101) (6.2.a)`."""
    citation = step.citation
    numbers = [*(f"({own})" for own in citation.equations), *(f"{say('table', lang)} {own}" for own in citation.tables)]
    return " ".join([citation.clause, *numbers]).strip()


def cited(step: Step, standard: str, lang: str) -> str:
    other = step.citation.standard if step.citation.standard != standard else ""
    return ", ".join(filter(None, [printed_name(other), clause(step, lang)]))


def origin(step: Step, lang: str) -> str:
    credit = step.credit
    if step.origin == "annex":
        notes = [f"{say('annex', lang)} {credit.layer.partition('/')[0]}", say(credit.confidence, lang)]
        return ", ".join(filter(None, [*notes, say("complementary", lang) if credit.complementary else ""]))
    amendment = credit.layer.partition("/")[2] if step.origin in ("standard", "recommended", "default") else ""
    name = {"input": "given", "default": "by default", "standard": ""}.get(step.origin, step.origin)
    return ", ".join(filter(None, [say(name, lang), amendment]))


def reference(step: Step, standard: str, lang: str) -> Cell:
    notes = [origin(step, lang), say(reading(step), lang) if reading(step) in DOUBTFUL else ""]
    return tuple(span(text, "small") for text in (cited(step, standard, lang), ", ".join(filter(None, notes))) if text)


def status(step: Step, lang: str) -> Span:
    return span(say(step.status or "", lang).upper(), step.status or "plain", live=("status", step.id))


def value(step: Step, lang: str, style: str = "plain") -> tuple[Span, ...]:
    """As text, with the title of a choice."""
    rule, box = step.record.rule, step.equation(lang).value
    if rule.kind == "requirement" and step.origin == "input":
        return (span(say("confirmed" if step.status == "pass" else "denied", lang), style),)
    if step.status or box is None:
        return (span(say(step.status or "", lang), style),)
    title = next((title.say(lang) for choice, title in rule.choices if choice == step.value), "")
    text = plain_text(box)
    return (
        (span(text, style), title_span(title, "small"))
        if title and title.lower() != text.lower()
        else (span(text, style),)
    )


def working(step: Step, lang: str, with_title: bool) -> Cell:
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
            Box(ASIDE, (line,)) for line in broken(row(words(say("since", lang)), WIDE, equation.condition), ROOM)
        )
    if record.iterations:
        note = say("By iteration, in {} steps. The steps that follow give this value back.", lang)
        lines += (span(note.format(record.iterations), "small"),)
    if record.rule.kind == "object" and record.value is not None:
        lines += (span(step.shown, "small"),)
    if step.status:
        ratio = f", {say('utilisation', lang)} {utilisation_text(step)}" if step.utilisation is not None else ""
        lines += (span(say(step.status, lang).upper() + ratio, step.status),)
    return lines
