"""Flattens a rule's nested branches into one list, without those that no choice can reach.

An annex that settles some branches keeps the layer below in all the others. That leaves dead ones, such as
`situation == "accidental"` inside `situation == "persistent"`.
"""

from collections.abc import Iterator, Mapping

from clausewise.language.expression import Expr, Op
from clausewise.language.notation import write
from clausewise.language.rule import Body, Branches, Refusal, Rule
from clausewise.words.text import Text

Possible = Mapping[str, frozenset[str]]  # the choices that each rule may still have


def flat_branches(body: Body, rules: Mapping[str, Rule]) -> Iterator[tuple[str, Body]]:
    """Each branch with the conditions that lead to it. The first whose conditions hold decides."""

    def within(part: Body, when: tuple[Expr, ...], possible: Possible) -> Iterator[tuple[str, Body]]:
        if not isinstance(part, Branches):
            yield _written(when), part
            return
        for branch in part.branches:
            if branch.when is None:
                yield from within(branch.then, when, possible)
                return
            holding, failing = _split(branch.when, possible, rules)
            if all(holding.values()):
                is_implied = bool(when) and not all(failing.values())
                yield from within(branch.then, when if is_implied else (*when, branch.when), holding)
            if not all(failing.values()):
                return
            possible = failing
        if when:  # no inner branch holds, so the rule refuses; a later outer branch must not seem to apply
            yield _written(when), Refusal(Text())

    return within(body, (), {})


def _split(test: Expr, possible: Possible, rules: Mapping[str, Rule]) -> tuple[Possible, Possible]:
    """What is possible where a test holds, and where it fails. Only a plain test of a choice tells anything."""
    if (
        test.op not in (Op.CMP, Op.IN)
        or test.args[0].op is not Op.REF
        or any(own.op is not Op.STR for own in test.args[1:])
    ):
        return possible, possible
    name, named = test.args[0].data, {own.data for own in test.args[1:]}
    before = possible.get(name, frozenset(choice for choice, _ in rules[name].choices))
    if not before:  # a formula that gives a choice need not list them
        return possible, possible
    inside, outside = {**possible, name: before & named}, {**possible, name: before - named}
    return (outside, inside) if test.data in ("isnot", True) else (inside, outside)


def _written(when: tuple[Expr, ...]) -> str:
    return write(Expr(Op.AND, when) if when[1:] else when[0]) if when else ""
