"""The wording of doubts, in English and Ukrainian."""

from collections.abc import Iterable, Sequence

from clausewise.evaluate.display import Display
from clausewise.evaluate.messages import bracketed, problem_of, sentence
from clausewise.evaluate.records import Frame, Record
from clausewise.language.notation import figures
from clausewise.language.problems import Problem
from clausewise.language.rule import Rule
from clausewise.language.safeguards import (
    CONTRADICTION,
    DOUBTFUL_DEFAULT,
    GIVEN_SHARED,
    IGNORED_ACTION,
    IMPLAUSIBLE,
    Doubt,
)
from clausewise.language.units import convertible, parse_unit
from clausewise.words.text import Text, joined, marked, phrase

_OPENINGS = {
    CONTRADICTION: marked("{subject} disagrees with the other inputs{values}."),
    DOUBTFUL_DEFAULT: marked("{subject} is assumed, but the other inputs put that in doubt{values}."),
    IGNORED_ACTION: marked("{subject} is given, but it is not taken into account{values}."),
    GIVEN_SHARED: marked("{subject} is given once, but stands for different things{values}."),
    IMPLAUSIBLE: marked("{subject} is not plausible beside the other inputs{values}."),
}
# The units in which a bare number may have been meant, the likeliest first.
_LIKELY_UNITS = (
    *("m", "mm", "cm", "km", "m2", "mm2", "cm2", "m3", "mm3", "cm3", "m4", "mm4", "cm4"),
    *("kN", "MN", "N", "kNm", "MNm", "Nm", "Nmm", "MPa", "GPa", "kPa", "Pa", "t", "kg", "t/m3", "kg/m3"),
    *("kN/m", "MN/m", "N/m", "kNm/m", "Nm/m", "mm2/m", "cm2/m", "mm2/mm", "m/s2", "mm/s2"),
    *("days", "years", "hours", "%", "‰", "microstrain", "deg", "rad", "mrad"),
)


def _subject(display: Display, rule: Rule, value: object, name: str = "") -> str:
    """A name with its value, as in `d = 450 mm`. A list or a check has its name alone."""
    name = name or rule.symbol
    return f"{name} = {display.quantity(rule, value)}" if isinstance(value, float | bool | str) else name


def declared(display: Display, record: Record, doubt: Doubt, frame: Frame, place: str) -> Problem:
    """A doubt that a rule declares. `frame` has evaluated its condition."""
    rule = display.rules[doubt.about]
    met = (used for used in (record, *frame.uses, *record.uses) if used.rule is rule)
    subject = _subject(display, rule, next((used.value for used in met), None), place)
    others = [value for value in display.values_in(doubt.when, frame) if value.en != subject]
    opening = phrase(_OPENINGS[doubt.code], subject=subject, values=bracketed(others))
    return problem_of(doubt.code, rule, joined([opening, sentence(doubt.note)]), place)


def likely_unit(rule: Rule, value: float) -> str:
    """A unit in which the number, as it was typed, would be plausible."""
    own = parse_unit(rule.unit)
    for name in _LIKELY_UNITS:
        unit = parse_unit(name)
        is_akin = convertible(unit, own) and ("/" in name) == ("/" in rule.unit)
        is_akin = is_akin and (unit.family == "angle") == (own.family == "angle")
        if is_akin and rule.safeguards.is_plausible(value / own.factor * unit.factor):
            return name
    return ""


def implausible(display: Display, rule: Rule, value: float, place: str = "") -> Problem:
    least, greatest = (display.quantity(rule, end) for end in rule.safeguards.plausible)
    text = phrase(
        "{subject} lies outside the range of real structures, {least} to {greatest}.",
        subject=_subject(display, rule, value, place),
        least=least,
        greatest=greatest,
    )
    if unit := likely_unit(rule, value):
        text = joined([text, phrase("Did you mean {names}?", names=f"{figures(value / rule.factor)} {unit}")])
    return problem_of(IMPLAUSIBLE, rule, text, place)


def ignored_action(display: Display, action: Rule, value: object, target: str) -> Problem:
    text = phrase(
        "{subject} is given, but {check} does not use it.", subject=_subject(display, action, value), check=target
    )
    return problem_of(IGNORED_ACTION, action, text)


def taken_twice(rule: Rule, takers: Iterable[tuple[str, str]]) -> Problem:
    """`takers` has each meaning, with a rule that takes the input so."""
    meanings = ", ".join(f"{taker} ({meaning})" for meaning, taker in takers)
    text = phrase(
        "{name} is given once, but these take it for different things: {rules}. Verify them in separate cases.",
        name=rule.symbol,
        rules=meanings,
    )
    return problem_of(GIVEN_SHARED, rule, text)


def half_given(part: Rule, given: Sequence[str], lacking: Sequence[str]) -> Problem:
    text = phrase(
        "{check} is not verified, since it has {given} but lacks {lacking}.",
        check=part.id,
        given=", ".join(given),
        lacking=", ".join(lacking),
    )
    return problem_of(DOUBTFUL_DEFAULT, part, text)


def without_inputs(check: Rule) -> Problem:
    text = phrase("{check} rests on defaults alone: none of its inputs is given.", check=check.id)
    return problem_of(DOUBTFUL_DEFAULT, check, text)


def given_national(display: Display, record: Record) -> Problem:
    text = phrase(
        "{subject} is a national choice, and the case gives it in place of the annex.",
        subject=_subject(display, record.rule, record.value),
    )
    return problem_of("given-national", record.rule, text)


def unused_accept(name: str) -> Problem:
    text: Text = phrase("{name} is accepted, but no doubt and no part that is not covered has that name.", name=name)
    return Problem.of("unused-accept", name, text)
