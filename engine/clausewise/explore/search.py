"""Finds the first value on an axis that passes, without assuming that the values after it do."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

PRECISION = 1e-9
EVEN_SAMPLES = 48
EVERY_STEP = 200  # a range with at most this many steps is tried at every step
PROBES = 1500  # after this many values, the search only narrows a boundary that it has already bracketed
_STEEPEST = 20  # the greatest elasticity of utilisation that is assumed within one branch
_GOLDEN = (3 - math.sqrt(5)) / 2


@dataclass(frozen=True)
class Probe:
    """The outcome at one value. It passes if `against` is empty."""

    at: float
    against: frozenset[str]  # the checks that fail, or the causes of a refusal
    excess: float = math.inf  # the highest utilisation among those checks
    branches: int | None = None  # None where the value is refused

    @property
    def passes(self) -> bool:
        return not self.against


Boundary = tuple[Probe | None, Probe]  # the last that does not pass, and the first that does


class Search:
    """Samples the axis, and looks closer wherever a passing stretch could hide between two samples.

    That is where the two fail for wholly different reasons, where a branch changes, and where utilisation dips.
    """

    def __init__(self, probe: Callable[[float], Probe], low: float, high: float, whole: bool) -> None:
        self.evaluate, self.low, self.high, self.whole = probe, low, high, whole
        self.probes: dict[float, Probe] = {}
        self.cut_short = False

    def probe(self, at: float) -> Probe:
        if at not in self.probes:
            self.probes[at] = self.evaluate(at)
        return self.probes[at]

    def samples(self) -> list[float]:
        """Evenly spaced values, and more near zero, since the answer in a very wide range is usually small."""
        low, high = self.low, self.high
        if self.whole and high - low <= EVERY_STEP:
            return [low + step for step in range(int(high - low) + 1)]
        even = [low + (high - low) * step / EVEN_SAMPLES for step in range(1, EVEN_SAMPLES)]
        reach = max(abs(low), abs(high))
        small = [sign * reach * 10 ** (-step / 4) for step in range(5, 29) for sign in (1, -1)]
        inner = (float(round(at)) if self.whole else at for at in (*even, *small, 0.0))
        return sorted({low, high, *(at for at in inner if low < at < high)})

    def first(self) -> Boundary | None:
        before = last = self.probe(self.low)
        if last.passes:
            return None, last
        for at in self.samples()[1:]:
            following = self.probe(at)
            if not following.passes and _dips(before, last, following) and (found := self.dip(before, following)):
                return found
            if found := self.between(last, following):
                return found
            before, last = last, following
        return self.dip(before, last) if _dips(before, last, last) else None

    def split(self, left: float, right: float, share: float = 0.5, precision: float = PRECISION) -> float | None:
        """A value between two others, or None if they are already within the precision."""
        at = left + (right - left) * share
        if self.whole:
            at = min(max(float(round(at)), left + 1), right - 1)
        elif right - left <= precision * (
            max(abs(left), abs(right)) if left * right > 0 else min(self.high - self.low, 1)
        ):
            return None
        return at if left < at < right else None

    def affordable(self) -> bool:
        self.cut_short |= len(self.probes) >= PROBES
        return not self.cut_short

    def between(self, left: Probe, right: Probe) -> Boundary | None:
        """Bisects for the first passing value between two probes, of which `left` does not pass."""
        if not right.passes and not (_may_hide(left, right) and self.affordable()):
            return None
        at = self.split(left.at, right.at, precision=PRECISION if right.passes else 1e-6)
        if at is None:
            return (left, right) if right.passes else None
        middle = self.probe(at)
        return self.between(left, middle) or self.between(middle, right)

    def dip(self, left: Probe, right: Probe) -> Boundary | None:
        """Golden-section search for the lowest utilisation, until a value passes."""
        start, end = left.at, right.at
        inside = [probe for probe in self.probes.values() if start <= probe.at <= end]
        best = min(inside, key=lambda probe: probe.excess)
        while self.affordable() and not best.passes and end - start > 1e-6 * (right.at - left.at):
            rise = max(self.probes[start].excess, self.probes[end].excess) - best.excess
            if best.excess - 1 > 5 * rise:
                break  # too shallow to come down to 1
            upwards = end - best.at > best.at - start
            at = self.split(best.at, end, _GOLDEN) if upwards else self.split(start, best.at, 1 - _GOLDEN)
            if at is None:
                break
            trial = self.probe(at)
            if trial.passes or trial.excess < best.excess:
                start, end = (best.at, end) if upwards else (start, best.at)
                best = trial
            else:
                start, end = (start, at) if upwards else (at, end)
        if not best.passes:
            return None
        known = [self.probes[at] for at in sorted(self.probes) if left.at <= at <= best.at]
        return next(found for pair in pairwise(known) if (found := self.between(*pair)))


def _may_hide(left: Probe, right: Probe) -> bool:
    """Whether a value may pass between two that do not."""
    evaluated = [probe for probe in (left, right) if probe.branches is not None]
    if len(evaluated) != 1 and left.against.isdisjoint(right.against):
        return True
    if left.branches == right.branches:
        return False
    width = (right.at - left.at) / max(abs(left.at), abs(right.at))
    return any(probe.excess == math.inf or 1 - _STEEPEST * width < 1 / max(probe.excess, 1) for probe in evaluated)


def _dips(before: Probe, middle: Probe, after: Probe) -> bool:
    """Whether utilisation has a local minimum at `middle`. At an end of the range, `middle` is also a neighbour."""
    lowest, highest = sorted((before.excess, after.excess))
    return middle.excess <= lowest and middle.excess < highest * (1 - 1e-9)
