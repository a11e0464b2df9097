"""The targets of a case against one of its inputs, as points and as a picture."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import Any

from clausewise.answers.calculation import Status
from clausewise.explore.curves import Curves
from clausewise.explore.series import Axis, Gap, Series
from clausewise.explore.variation import Variation, branches_of, vary
from clausewise.language.problems import InputError, Problem, refusal
from clausewise.language.rule import Rule
from clausewise.read.case import CaseLike, read_case
from clausewise.render.result import Result
from clausewise.session import Folders, session_for
from clausewise.words.text import phrase

POINTS = 101
MOST_POINTS = 2001
MOST_CURVES = 12
_HALVINGS = 10  # bisections of an interval in which a branch changes or a gap begins
_FURTHER_POINTS = 300


@dataclass(frozen=True)
class _Point:
    values: Mapping[str, float | None]
    statuses: Mapping[str, Status | None]
    problems: Mapping[str, Sequence[Problem]]
    branches: tuple[int, ...]

    @property
    def kind(self) -> tuple[Any, ...]:
        return (*self.branches, *self.statuses.values(), *(value is None for value in self.values.values()))


class _Sweep:
    def __init__(self, variation: Variation, drawn: Sequence[str]) -> None:
        self.variation, self.drawn = variation, drawn
        self.points: dict[float, _Point] = {}
        self.results: dict[str, Result] = {}  # one of each target, for its unit
        self.warnings: dict[tuple[str, str], Problem] = {}
        self.assumptions: dict[str, Any] = {}

    def evaluate(self, x: float, targets: Sequence[str]) -> list[tuple[Sequence[str], Result | InputError]]:
        """If the targets are refused together, evaluates each alone, so that the others still get their points."""
        try:
            return [(targets, self.variation.result(x, tuple(targets)))]
        except InputError as error:
            return [part for one in targets for part in self.evaluate(x, [one])] if targets[1:] else [(targets, error)]

    def add(self, x: float) -> None:
        values: dict[str, float | None] = dict.fromkeys(self.drawn)
        statuses: dict[str, Status | None] = dict.fromkeys(self.drawn)
        problems: dict[str, Sequence[Problem]] = {}
        branches = []
        for targets, result in self.evaluate(x, self.drawn):
            if isinstance(result, InputError):
                problems[targets[0]] = result.problems
                continue
            branches.append(branches_of(result))
            for target, step in result.results.items():
                values[target] = step.utilisation if step.record.rule.is_verdict else step.value
                statuses[target] = step.status
                self.results.setdefault(target, result)
            for warning in result.warnings:
                if warning.code != "unused-input":
                    self.warnings.setdefault((warning.code, warning.name), warning)
            self.assumptions |= result.assumptions
        self.points[x] = _Point(values, statuses, problems, tuple(branches))

    def sharpen(self) -> None:
        """Adds points by bisection, so that corners, jumps and the edges of gaps are drawn where they really are."""
        most = len(self.points) + _FURTHER_POINTS
        for _ in range(_HALVINGS):
            for left, right in pairwise(sorted(self.points)):
                middle = (left + right) / 2
                middle = math.floor(middle) if self.variation.rule.kind == "integer" else middle
                differs = self.points[left].kind != self.points[right].kind
                if differs and middle not in self.points and len(self.points) < most:
                    self.add(middle)

    def series(self, target: str, rule: Rule) -> Series:
        xs = sorted(self.points)
        gaps = []
        for is_refused, run in groupby(xs, key=lambda x: target in self.points[x].problems):
            if is_refused:
                refused = list(run)
                problems = self.points[refused[len(refused) // 2]].problems[target]
                gaps.append(Gap(refused[0], refused[-1], tuple(problems)))
        unit = self.results[target].results[target].unit if target in self.results else rule.unit
        values = tuple(self.points[x].values[target] for x in xs)
        return Series(Axis(target, rule, unit, values), tuple(self.points[x].statuses[target] for x in xs), tuple(gaps))


def plot(
    case: CaseLike,
    x: str,
    between: Sequence[Any],
    *,
    y: str | Iterable[str] | None = None,
    points: int = POINTS,
    rules: Folders = None,
) -> Curves:
    """Evaluate the case's targets, or the rules `y`, against the input `x`. A check is drawn as its utilisation.

    `x` is an id, a symbol, or a field of a list item such as `bars[2].area`. `between` holds the two ends of its range.
    `points` evenly spaced values are evaluated, and more are added at corners and jumps. A value at which the case is
    refused leaves a gap. `rules` are folders with your own rules.
    """
    if not isinstance(points, int) or not 2 <= points <= MOST_POINTS:
        message = phrase("points must be a whole number from 2 to {most}.", most=MOST_POINTS)
        raise refusal("limit", "points", message)
    own = read_case(case)
    session = session_for(own, rules)
    wanted = session.targets(y or own.targets)
    drawn = [target for target in wanted if session.rules[target].kind in ("number", "integer", "check")]
    if not drawn or (y and len(drawn) < len(wanted)):
        other = next(target for target in wanted if target not in drawn)
        message = phrase("{name} is neither a number nor a check, so it cannot be drawn.", name=other)
        raise refusal("value", other, message)
    if len(drawn) > MOST_CURVES:
        message = phrase("a picture has at most {most} curves. Choose some with y.", most=MOST_CURVES)
        raise refusal("limit", "targets", message)
    # The case's own targets stay in the plan, so that its bare symbols keep their meaning.
    variation = vary(session, replace(own, targets=(*own.targets, *wanted)), x)
    if variation.item is None and variation.name not in session.engine.dependencies.nameable(drawn):
        raise refusal("unused-input", x, phrase("nothing that is drawn depends on {name}.", name=variation.symbol))
    low, high = variation.interval(between)
    even = [float(f"{low + (high - low) * step / (points - 1):.14g}") for step in range(points)]
    if variation.rule.kind == "integer":
        even = [min(max(round(at), math.ceil(low)), math.floor(high)) for at in even]
    sweep = _Sweep(variation, drawn)
    for at in dict.fromkeys(even):
        sweep.add(at)
    if not sweep.results:
        raise variation.refusal({at: point.problems[drawn[0]] for at, point in sweep.points.items()}, tuple(drawn))
    sweep.sharpen()
    return Curves(
        Axis(variation.name, variation.rule, variation.unit, tuple(sorted(sweep.points))),
        tuple(sweep.series(target, session.rules[target]) for target in drawn),
        next(iter(sweep.results.values())),
        tuple(sweep.warnings.values()),
        sweep.assumptions,
    )
