"""Solves a case for the least or the greatest value of an input at which its checks pass."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Context, Decimal
from typing import Any

from clausewise.answers.exploration import SolutionDict
from clausewise.evaluate.trace.governing import governing, single_checks
from clausewise.explore.search import PROBES, Probe, Search
from clausewise.explore.variation import Variation, branches_of, vary
from clausewise.language.problems import InputError, Problem, refusal
from clausewise.read.case import CaseLike, read_case
from clausewise.render.calculation import utilisation_text
from clausewise.render.result import Result
from clausewise.session import Folders, session_for
from clausewise.words.text import Text, joined, phrase

MOST_CANDIDATES = 500
MOST_STEPS = 1e12
_FIGURES = Context(prec=8, rounding=ROUND_FLOOR)
_NOTHING_APPLIES = "not-applicable"
# A refusal with one of these codes does not show that the value fails, so the user is told of it.
_UNDECIDED = ("missing", "no-convergence", "limit", "annex-fallback", "limit-unchecked", "unused-input")


@dataclass(frozen=True, repr=False)
class Solution:
    """The answer of `solve`.

    `value` (in `unit`) is the least or greatest value of the input `name` that passes, and `result` is the case's
    result there. `governs` is the id of the check that fails just beyond it. `summary` says this in words, and `notes`
    are refusals met on the way, which may hide a better value.

    If no value passes, `value` is None, `closest` is the value that came nearest, and `result` is the result there.
    """

    name: str
    value: Any
    unit: str
    result: Result
    governs: str | None
    summary: Text
    notes: tuple[Problem, ...] = ()
    closest: Any = None

    def to_dict(self, lang: str = "en") -> SolutionDict:
        """The solution as plain data for JSON, with titles and messages in `lang`."""
        whole: SolutionDict = {
            "for": self.name,
            "value": self.value,
            "unit": self.unit,
            "governs": self.governs,
            "message": self.summary.say(lang),
            "notes": [note.to_dict(lang) for note in self.notes],
            "result": self.result.to_dict(lang),
        }
        if self.value is None:
            whole["closest"] = self.closest
        return whole

    def __repr__(self) -> str:
        return f"<Solution {self.summary.en}>"


@dataclass(frozen=True)
class _Trial:
    value: Any
    probe: Probe
    check: str | None = None  # the worst of those that fail
    problems: Sequence[Problem] = ()


class _Trials:
    """The values tried, by their place on the axis of the search."""

    def __init__(self, variation: Variation) -> None:
        self.variation = variation
        self.tried: dict[float, _Trial] = {}

    def probe(self, at: float, value: Any) -> Probe:
        try:
            result = self.variation.result(value)
        except InputError as error:
            causes = frozenset(_cause(problem) for problem in error.problems)
            trial = _Trial(value, Probe(at, causes), None, error.problems)
        else:
            failing = [step for step in single_checks(result.results.values()) if step.status == "fail"]
            against = [step.id for step in failing] + [_NOTHING_APPLIES] * (result.status == _NOTHING_APPLIES)
            ratios = (step.utilisation for step in failing if step.utilisation is not None)
            worst = governing(failing)
            probe = Probe(at, frozenset(against), max(ratios, default=math.inf), branches_of(result))
            trial = _Trial(value, probe, worst.id if worst else None)
        self.tried[at] = trial
        return trial.probe

    def shown(self, value: Any, digits: int = 6) -> str:
        text = f"{value:.{digits}g}" if isinstance(value, float) else str(value)
        text = text.lower() if isinstance(value, bool) else text
        return f"{self.variation.symbol} = {text} {self.variation.unit}".rstrip()

    def notes(self, end: float, neighbour: _Trial | None = None) -> list[Problem]:
        """The refusals before `end` that a user should know of, once each."""
        found: dict[tuple[str, str], Problem] = {}
        for trial in (self.tried[at] for at in sorted(self.tried) if at < end):
            for problem in trial.problems:
                if problem.code in _UNDECIDED or trial is neighbour:
                    message = phrase("at {value}: {problem}", value=self.shown(trial.value), problem=problem.text)
                    note = Problem.of(problem.code, problem.name, message, problem.clause)
                    found.setdefault((problem.code, problem.name), note)
        return list(found.values())

    def solved(self, before: Probe | None, found: Probe, largest: bool) -> Solution:
        own, value = self.variation, self.tried[found.at].value
        neighbour = None if before is None else self.tried[before.at]
        if neighbour is None:
            why = phrase("The range ends there.")
        elif neighbour.check:
            why = phrase("{check} governs.", check=neighbour.check)
        elif neighbour.problems:
            why = phrase("Beyond it, the case is refused.")
        else:
            why = phrase("Beyond it, no check applies.")
        shown = self.shown(value, 15)
        if largest:
            answer = phrase("{value} is the greatest value that passes.", value=shown)
        else:
            answer = phrase("{value} is the least value that passes.", value=shown)
        summary = joined([answer, why])
        notes = tuple(self.notes(found.at, neighbour))
        check = neighbour.check if neighbour else None
        return Solution(own.name, value, own.unit, own.result(value), check, summary, notes)

    def unsolved(self, cut_short: bool = False) -> Solution:
        own, trials = self.variation, [self.tried[at] for at in sorted(self.tried)]
        evaluated = [trial for trial in trials if not trial.problems]
        if not evaluated:
            raise own.refusal({trial.value: trial.problems for trial in trials})
        # Name a check that fails at every value, even if another one is worse at the closest value.
        always = frozenset.intersection(*(trial.probe.against for trial in evaluated))
        best = min(evaluated, key=lambda trial: (not trial.check, trial.probe.excess, len(trial.probe.against)))
        result, at = own.result(best.value), self.shown(best.value)
        failing = [step for step in single_checks(result.results.values()) if step.status == "fail"]
        worst = governing([step for step in failing if step.id in always] or failing)
        if worst is None:
            why = phrase("No check applies.")
        else:
            check = f"{worst.id} ({utilisation_text(worst)})".removesuffix(" ()")
            why = phrase("The closest is {value}, where {check} governs.", value=at, check=check)
        summary = joined([phrase("No value of {name} that was tried passes.", name=own.symbol), why])
        notes = self.notes(math.inf) + ([_cut_short()] if cut_short else [])
        check_id = worst.id if worst else None
        return Solution(own.name, None, own.unit, result, check_id, summary, tuple(notes), best.value)


def _cause(problem: Problem) -> str:
    """A key that is the same for refusals that differ only in their numbers.

    The two ends of one rule's range get different keys, so the search looks for passing values between them.
    """
    words = "".join(char for char in problem.message if not char.isdigit() and char not in ".-+e ")
    return f"{problem.code} {problem.name} {words}"


def _cut_short() -> Problem:
    message = phrase(
        "the search stopped looking between its samples after {most} values. Narrow the range.", most=PROBES
    )
    return Problem.of("limit", "between", message)


def solve(
    case: CaseLike,
    name: str,
    between: Sequence[Any] | None = None,
    *,
    among: Iterable[Any] | None = None,
    step: Any = None,
    largest: bool = False,
    rules: Folders = None,
) -> Solution:
    """Find the least value of an input at which no check of the case fails, or the greatest if `largest` is set.

    `name` is an id, a symbol, or a field of a list item such as `bars[2].area`. Give either `between`, the two ends of
    a range, or `among`, a list of values to try. With `step`, only its multiples in the range are tried. A value may
    have a unit, as in "200 cm2". `rules` are folders with your own rules.

    If no value passes, the solution's `value` is None. A case that is refused at every value raises `InputError`.
    """
    own = read_case(case)
    variation = vary(session_for(own, rules), own, name)
    if not any(variation.session.rules[target].is_verdict for target in variation.targets):
        message = phrase("no target of the case is a check, so there is nothing to pass.")
        raise refusal("value", "targets", message)
    if between is None and among is None:
        raise refusal("missing", "between", phrase("give a range (between) or a list of values (among)."))
    if among is None:
        return _in_range(_Trials(variation), variation.interval(between), step, largest)
    if between is not None or step is not None:
        raise refusal("value", "among", phrase("among is a list of values, and takes neither between nor step."))
    return _from_list(_Trials(variation), among, largest)


def _from_list(trials: _Trials, among: Any, largest: bool) -> Solution:
    listed = list(among) if isinstance(among, Iterable) and not isinstance(among, str | dict) else []
    if not listed:
        raise refusal("value", "among", phrase("among must be a list of at least one value."))
    if len(listed) > MOST_CANDIDATES:
        raise refusal("limit", "among", phrase("among may have at most {most} values.", most=MOST_CANDIDATES))
    values = [trials.variation.read(value, "among") for value in listed]
    ordered = sorted(values) if trials.variation.is_number else values
    before = None
    for position, value in enumerate(reversed(ordered) if largest else ordered):
        probe = trials.probe(position, value)
        if probe.passes:
            return trials.solved(before, probe, largest)
        before = probe
    return trials.unsolved()


def _in_range(trials: _Trials, ends: tuple[float, float], step: Any, largest: bool) -> Solution:
    """The search finds the least position, so the axis is negated for `largest`. With a step, it counts steps."""
    variation, sign = trials.variation, -1 if largest else 1
    is_integer = variation.rule.kind == "integer"
    size = variation.read(step, "step") if step is not None else 1 if is_integer else None
    low, high = sorted(sign * end for end in ends)
    if size is not None:
        if size <= 0:
            raise refusal("value", "step", phrase("step must be greater than 0, not {step}.", step=format(size, "g")))
        if max(abs(low), abs(high)) / size > MOST_STEPS:
            message = phrase("the range may reach at most {most} steps from zero.", most=format(MOST_STEPS, "g"))
            raise refusal("limit", "step", message)
        low, high = math.ceil(_decimal(low) / _decimal(size)), math.floor(_decimal(high) / _decimal(size))
        if low > high:
            message = phrase(
                "no multiple of {step} lies between {low} and {high}.",
                step=format(size, "g"),
                low=format(ends[0], "g"),
                high=format(ends[1], "g"),
            )
            raise refusal("value", "step", message)

    def probe(at: float) -> Probe:
        value = sign * (at if size is None else float(_decimal(at) * _decimal(size))) + 0.0
        return trials.probe(at, round(value) if is_integer else value)

    search = Search(probe, float(low), float(high), whole=size is not None)
    boundary = search.first()
    if boundary is None:
        return trials.unsolved(search.cut_short)
    before, found = boundary
    if before is not None and size is None:
        # Round to eight figures, so that the answer is easy to copy, and verify that the rounded value passes.
        last = before.at if before.at * found.at > 0 else found.at  # next to zero, all digits are significant
        first = _FIGURES.next_plus(_FIGURES.plus(_decimal(last)))
        rounder = (float(at) for at in (first, _FIGURES.next_plus(first)))
        short = (search.probe(at) for at in rounder if last != 0 and at <= high)
        found = next((candidate for candidate in short if candidate.passes), found)
    solution = trials.solved(before, found, largest)
    return replace(solution, notes=(*solution.notes, _cut_short())) if search.cut_short else solution


def _decimal(number: float) -> Decimal:
    return Decimal(repr(number))
