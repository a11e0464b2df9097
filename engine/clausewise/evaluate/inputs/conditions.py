"""The conditions under which an input is needed, in disjunctive normal form.

A `Way` is some tests that must all hold, and an input is needed if any of its ways holds.
"""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from clausewise.language.expression import Expr, Op
from clausewise.language.notation import negated, write
from clausewise.words.text import Text, joined, phrase

_MOST_KEPT = 8
_MOST_SHOWN = 3


class Test(NamedTuple):
    """One condition as it is written, and its negation."""

    text: str | Text
    opposite: str | Text = ""


Way = tuple[Test, ...]


@lru_cache(maxsize=4096)
def tests_of(condition: Expr, holds: bool = True) -> Way:
    if condition.op == (Op.AND if holds else Op.OR) and condition.data != "chain":
        return tuple(test for part in condition.args for test in tests_of(part, holds))
    sides = [f"({write(side)})" if side.op is Op.OR else write(side) for side in (condition, negated(condition))]
    return (Test(*sides) if holds else Test(*sides[::-1]),)


def both(first: Way, second: Way) -> Way:
    return tuple(dict.fromkeys(first + second)) if first else second


def any_of(known: tuple[Way, ...], more: Iterable[Way]) -> tuple[Way, ...]:
    """Joins ways by `or`, and simplifies: `a or (a and b)` is `a`, and `a or (not a and b)` is `a or b`."""
    ways, waiting = list(known), [way for way in more if way not in known]
    while waiting:
        way = waiting.pop(0)
        own = set(way)
        if any(own.issuperset(other) for other in ways):
            continue
        for other in ways:
            extra = [test for test in other if test not in own]
            if len(extra) == 1 and (idle := Test(*extra[0][::-1])) in own and len(way) > 1:
                waiting.append(tuple(test for test in way if test != idle))
                break
        else:
            covered = [other for other in ways if own.issubset(other)]
            ways = [other for other in ways if other not in covered] + [way]
    return tuple(sorted(ways, key=len)[:_MOST_KEPT])


def phrased(ways: tuple[Way, ...]) -> Text:
    shown = [joined((test.text for test in way), " and ") for way in ways[:_MOST_SHOWN]]
    return joined([*shown, phrase("others")] if ways[_MOST_SHOWN:] else shown, phrase("; or "))
