"""The functions that generated scalar code calls.

A check's value is a pair: the rank of its status, and its utilisation. That is NaN where the check has
no ratio, and infinite where it fails without one.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from typing import Any, NamedTuple

from clausewise.answers.calculation import Status
from clausewise.language.functions import FUNCTIONS, TOLERANCE

PRECISION = 1e-10  # of an iteration
LONGEST_STEP = 20.0  # of an iteration, in plain steps; a longer jump could land on another solution
STATUSES: tuple[Status, ...] = ("not-applicable", "pass", "to-confirm", "fail")
NOT_APPLICABLE, PASS, TO_CONFIRM, FAIL = range(4)
Outcome = tuple[int, float]


class Verdict(NamedTuple):
    """A check's result from a compiled function; for arrays, both parts are arrays."""

    status: Any
    utilisation: Any


def verdict_of(outcome: Outcome) -> Verdict:
    return Verdict(STATUSES[outcome[0]], outcome[1] if math.isfinite(outcome[1]) else None)


def at_most(a: Any, b: Any) -> Any:
    return a <= b + TOLERANCE * abs(b)


def at_least(a: Any, b: Any) -> Any:
    return a >= b - TOLERANCE * abs(b)


def less(a: Any, b: Any) -> Any:
    return a < b - TOLERANCE * abs(b)


def greater(a: Any, b: Any) -> Any:
    return a > b + TOLERANCE * abs(b)


def equal(a: Any, b: Any) -> Any:
    return abs(a - b) <= TOLERANCE * abs(b)


def unequal(a: Any, b: Any) -> Any:
    return abs(a - b) > TOLERANCE * abs(b)


def condition(holds: bool) -> Outcome:
    return (PASS, math.nan) if holds else (FAIL, math.inf)


def compared(holds: bool, smaller: float, larger: float) -> Outcome:
    if larger <= 0:
        return condition(holds)
    return PASS if holds else FAIL, max(smaller / larger, 0.0)


def measured(outcome: Outcome, utilisation: float) -> Outcome:
    return outcome[0], utilisation


def worst(*parts: Outcome) -> Outcome:
    ratios = [ratio for _, ratio in parts if not math.isnan(ratio)]
    return max((rank for rank, _ in parts), default=NOT_APPLICABLE), max(ratios, default=math.nan)


def best(*parts: Outcome) -> Outcome:
    rank = min(rank for rank, _ in parts)
    return rank, min((ratio for own, ratio in parts if own == rank and not math.isnan(ratio)), default=math.nan)


def lookup(key: float, knots: Sequence[float], cells: Sequence[float], between: str, below: str, above: str) -> float:
    """A table's value, or NaN where it has none."""
    upper = bisect_left(knots, key)
    for near in (upper - 1, upper):
        if 0 <= near < len(knots) and equal(key, knots[near]):
            return cells[near]
    if upper == 0:
        return cells[0] if below == "hold" else math.nan
    if upper == len(knots):
        return cells[-1] if above == "hold" else math.nan
    if between == "linear":
        share = (key - knots[upper - 1]) / (knots[upper] - knots[upper - 1])
        return cells[upper - 1] + share * (cells[upper] - cells[upper - 1])
    return {"lower": cells[upper - 1], "upper": cells[upper]}.get(between, math.nan)


def code_name(function: str) -> str:
    """What generated code calls a function of the language. The prefix keeps it apart from a parameter's name."""
    return f"_f_{function}"


def packed(*, items: Sequence[dict[str, Any]], **fields: Any) -> tuple[dict[str, Any], ...]:
    """A list whose items take the fields that are named `position key` as well."""
    whole = tuple(map(dict, items))
    for name, value in fields.items():
        position, key = name.split()
        whole[int(position)][key] = value
    return whole


NAMESPACE: dict[str, Any] = {
    **{code_name(name): function.scalar for name, function in FUNCTIONS.items()},
    **{name: getattr(math, name) for name in ("pow", "nan", "inf")},
    **{function.__name__: function for function in (at_most, at_least, less, greater, equal, unequal, lookup)},
    **{function.__name__: function for function in (condition, compared, measured, worst, best)},
    "__builtins__": {},
}
