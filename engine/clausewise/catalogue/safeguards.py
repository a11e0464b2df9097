"""Finds the shipped rules that lack a safeguard, or that serve no declared purpose."""

from collections.abc import Iterable, Iterator

from clausewise.language.rule import Ask, Rule
from clausewise.plan.dependencies import Dependencies
from clausewise.words.text import Text, phrase


def lacking_safeguards(rule: Rule, name: str) -> Iterator[Text]:
    guards = rule.safeguards
    if rule.is_input and rule.kind in ("number", "integer") and rule.unit != "any" and not guards.plausible:
        yield phrase("{rule} needs a plausible range.", rule=name)
    if rule.default is not None and not rule.national and not (guards.default_is or rule.assumption.en):
        yield phrase("the default of {rule} needs an assumption, or default_is: standard or safe.", rule=name)
    if guards.no_bearing and guards.purpose != "whole":
        yield phrase("{rule} has no_bearing, which is for whole checks.", rule=name)
    texts = (*(doubt.note for doubt in guards.doubts), *(omission.title for omission in guards.omissions))
    if not all(text.en and text.uk for text in texts):
        yield phrase(
            "each doubt of {rule} needs a note, and all that is not covered a title, in both languages.", rule=name
        )
    if (rule.reading == "corroborated") > bool(rule.corroborated_by):
        yield phrase("{rule} needs its second source, under corroborated_by.", rule=name)


def accounted_for(books: Iterable[Dependencies]) -> set[str]:
    """The rules that declare a purpose, and those that another rule uses, in any of the rulebooks.

    Every chain of uses then ends at a declared purpose, or at the one rule that is reported. An alias is no user, and
    nor is a limit or a doubt that looks back at a rule which rests on its own.
    """
    found: set[str] = set()
    for book in books:
        declared = book.reached_from(rule.id for rule in book.rules.values() if rule.safeguards.purpose)
        aimless = [rule for rule in book.rules.values() if rule.id not in declared and not rule.alias]
        found |= declared | {edge.to for rule in aimless for edge in book.edges(rule.id) if not edge.may_return}
    return found


def without_purpose(rule: Rule, name: str) -> Text | None:
    """What to say of a rule that `accounted_for` does not find."""
    if rule.alias:
        return None
    if rule.is_verdict:
        return phrase("{rule} is in no whole check. Add it to one, or declare purpose: whole or alone.", rule=name)
    if rule.is_input and isinstance(rule.body, Ask) and not rule.national:
        return phrase("{rule} is an input that feeds no check and no result.", rule=name)
    return phrase("{rule} reaches no check. Use it in one, or declare purpose: result.", rule=name)
