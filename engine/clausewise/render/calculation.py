"""A trace as the lines of a hand calculation, and as HTML for a notebook."""

from collections.abc import Iterable
from html import escape
from typing import Protocol, cast

from clausewise.compile.runtime import equal
from clausewise.evaluate.trace.steps import Step
from clausewise.language.notation import figures
from clausewise.language.rule import printed_name
from clausewise.words.text import word

_MOST_DECIMALS = 12
_COLOURS = {"pass": "#1a7f37", "fail": "#cf222e", "to-confirm": "#9a6700"}


class Checked(Protocol):
    """A `Step`, a `Verdict` or a `Verification`."""

    @property
    def status(self) -> str | None: ...

    @property
    def utilisation(self) -> float | None: ...


def utilisation_text(step: Checked | float | None, decimals: int = 2) -> str:
    """The utilisation of a check, or a bare ratio, rounded for display. It is empty if there is no ratio.

    The check is a `Step`, the `Verdict` of one case or a `Verification`.
    A failing ratio gets more than `decimals` where it would otherwise read as 1: 1.0004 is "1.0004", not "1.00".
    A ratio of 1000 or more is given to four significant figures.
    """
    check = cast(Checked, step) if hasattr(step, "utilisation") else None
    ratio = cast(float | None, step) if check is None else check.utilisation
    if ratio is None:
        return ""
    if ratio >= 1000:
        return figures(ratio)
    may_fail = not equal(ratio, 1.0) if check is None else check.status == "fail"
    rounded = f"{ratio:.{decimals}f}"
    if may_fail and ratio > 1:
        longer = (f"{ratio:.{places}f}" for places in range(decimals, _MOST_DECIMALS + 1))
        return next((text for text in longer if float(text) > 1), rounded)
    return rounded


def working(step: Step, lang: str = "en") -> list[str]:
    """A step as the parts of a line of calculation: the formula, its substitution and the value.

    A part that would only repeat another is left out. For a check, the last part is its status and utilisation.
    """
    shown = f"{step.say(lang)} {utilisation_text(step)}".rstrip()
    parts = dict.fromkeys(part for part in (step.formula, step.substituted(4)) if part)
    return [*(part for part in parts if not _reads_as(part, shown)), shown]


def _reads_as(formula: str, shown: str) -> bool:
    """Whether a formula is only the value that is shown, as `35[MPa]` is `35 MPa`."""
    number, _, unit = formula.strip('"').rstrip("]").partition("[")
    value, _, own_unit = shown.partition(" ")
    try:
        return unit == own_unit and float(number) == float(value)
    except ValueError:
        return number == shown


def reference(step: Step, standard: str, lang: str = "en") -> str:
    """Where a step comes from, as in `6.2.2(101) (6.2.a), recommended`.

    `standard` is that of the calculation: a step names its own standard only if it is another.
    """
    citation, credit = step.citation, step.credit
    parts = [printed_name(citation.standard) if citation.standard != standard else "", citation.clause]
    parts += [f"({equation})" for equation in citation.equations]
    parts += [f"{word('table', lang)} {table}" for table in citation.tables]
    notes = [" ".join(part for part in parts if part)]
    if step.origin == "annex":
        notes += [f"{word('annex', lang)} {credit.layer.partition('/')[0]}", word(credit.confidence, lang)]
        notes += [word("as recommended", lang)] if credit.kept else []
    elif step.origin != "standard":
        notes.append(word(step.origin, lang))
    if step.origin in ("standard", "recommended", "default") and "/" in credit.layer:
        notes.append(credit.layer.partition("/")[2])
    if credit.complementary:
        notes.append(word("complementary", lang))
    return ", ".join(note for note in notes if note)


def calculation_html(
    heading: str, standard: str, targets: Iterable[Step], notes: Iterable[str], trace: Iterable[Step]
) -> str:
    def row(*cells: str, colour: str = "inherit") -> str:
        shown = "".join(f'<td style="text-align:left;color:{colour}">{escape(cell)}</td>' for cell in cells)
        return f"<tr>{shown}</tr>"

    verdicts = "".join(
        row(step.id, step.record.rule.title.en, working(step)[-1], colour=_COLOURS.get(step.status or "", "inherit"))
        for step in targets
    )
    steps = "".join(
        row(step.record.rule.title.en, " = ".join([step.symbol, *working(step)]), reference(step, standard))
        for step in trace
    )
    listed = "".join(f"<li>{escape(note)}</li>" for note in notes)
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><h4>{escape(heading)}</h4>'
        f'<table style="font-weight:bold">{verdicts}</table><ul>{listed}</ul><table>{steps}</table></div>'
    )
