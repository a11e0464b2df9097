"""Flattens a rule's nested branches into one list, without those that contradict an earlier condition.

An annex that settles some branches keeps the layer below in all the others. That leaves dead ones, such as
`situation == "accidental"` inside `situation == "persistent"`.
"""

from collections.abc import Iterator, Mapping

from clausewise.language.expression import Expr, Op
from clausewise.language.notation import write
from clausewise.language.rule import Body, Branches, Refusal, Rule
from clausewise.words.text import Text

# What earlier conditions leave open: the choices of a rule, by its id, or the truth values of any other test.
Possible = Mapping[str | Expr, frozenset[str | bool]]
_EITHER: frozenset[str | bool] = frozenset({True, False})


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
    """What is possible where a test holds, and where it fails. An empty set in it means that this cannot be."""
    if test.op is Op.NOT:
        failing, holding = _split(test.args[0], possible, rules)
        return holding, failing
    if test.op in (Op.CMP, Op.IN) and test.args[0].op is Op.REF and all(own.op is Op.STR for own in test.args[1:]):
        name = test.args[0].data
        if rules[name].choices:  # a formula that gives a choice need not list them
            before = possible.get(name, frozenset(choice for choice, _ in rules[name].choices))
            inside, outside = _divided(possible, name, before, {own.data for own in test.args[1:]})
            return (outside, inside) if test.data in ("isnot", True) else (inside, outside)
    key = test.data if test.op is Op.REF else test
    holding, failing = _divided(possible, key, possible.get(key, _EITHER), {True})
    for part in test.args if test.op is Op.AND else ():
        holding = _split(part, holding, rules)[0] if all(holding.values()) else holding
    for part in test.args if test.op is Op.OR else ():
        failing = _split(part, failing, rules)[1] if all(failing.values()) else failing
    return holding, failing


def _divided(
    possible: Possible, key: str | Expr, before: frozenset[str | bool], named: set[str | bool]
) -> tuple[Possible, Possible]:
    return {**possible, key: before & named}, {**possible, key: before - named}


def _written(when: tuple[Expr, ...]) -> str:
    return write(Expr(Op.AND, when) if when[1:] else when[0]) if when else ""
