"""Bending about both axes: turns the neutral axis until the moment points the way of the load."""

from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from math import atan2, cos, degrees, nan, pi, sin

from clausewise.kernels.sections.curvature import beyond_limits, straight_limits
from clausewise.kernels.sections.model import Model, State, View
from clausewise.kernels.sections.roots import root, summit
from clausewise.kernels.sections.ultimate import failure_of
from clausewise.kernels.signature import Described, KernelRefusal
from clausewise.words.text import phrase, word

_TURNS = 16


@dataclass(frozen=True)
class Reach(Described):
    """The range of moments, `M_least` to `M`, that the section resists at N in the direction of the load's moment."""

    meets: bool
    M_least: float = nan
    M: float = nan
    angle: float = nan
    x: float = nan

    def describe(self, lang: str) -> str:
        if not self.meets:
            return word("no moment in this direction is resisted", lang)
        return word(
            "{least:.5g} to {most:.5g} kNm, neutral axis at {angle:.4g} deg",
            lang,
            least=self.M_least / 1e6,
            most=self.M / 1e6,
            angle=degrees(self.angle),
        )


def skew_failure(*, model: Model, N: float, M_y: float, M_z: float) -> Reach:
    _require_places(model)
    if failure_of(_view(model, 0.0), N) is None:
        return Reach(meets=False)
    load = atan2(M_z, M_y)

    @cache
    def moments(turn: float) -> tuple[float, float, State]:
        """The moments along and across the load's direction, with the neutral axis turned from it by `turn`."""
        state = _failure(model, load + turn, N)
        side = state.view.side_moment(state.eps_c, state.kappa)
        return state.M * cos(turn) - side * sin(turn), state.M * sin(turn) + side * cos(turn), state

    def across(turn: float) -> float:
        return moments(turn)[1]

    view = model.sagging
    # The top of a softening curve is flat, so its place is known to fewer digits than its height.
    tolerance = (1e-8 if view.softens else 1e-11) * view.strength * view.h
    turns = [2 * pi * (i + 0.5) / _TURNS for i in range(_TURNS + 1)]
    if len({across(turn) > 0 for turn in turns}) == 1:
        sign = -1 if across(turns[0]) > 0 else 1
        turns = sorted([*turns, summit(lambda t: sign * across(t), turns[0], turns[-1], _TURNS)[0]])
    cuts = [
        root(across, a, b, across(a), across(b), tolerance)
        for a, b in pairwise(turns)
        if (across(a) > 0) != (across(b) > 0)
    ]
    if not cuts:
        return Reach(meets=False)
    cuts.sort(key=lambda turn: moments(turn)[0])
    along, _, state = moments(cuts[-1])
    angle = (load + cuts[-1] + pi) % (2 * pi) - pi
    return Reach(True, moments(cuts[0])[0], along, angle, state.x)


def axis_resistance(*, model: Model, N: float, angle: float) -> float:
    """The moment about a neutral axis that is held at this angle, for an interaction formula."""
    if abs(sin(angle)) > 1e-9:
        _require_places(model)
    moments = []
    for sign in (1, -1):
        view = model.view(sign * cos(angle), sign * sin(angle))
        if (state := failure_of(view, N)) is None:
            raise beyond_limits(N, *straight_limits(view.reduced))
        moments.append(state.M)
    if min(moments) <= 0:
        raise KernelRefusal(
            "out-of-range",
            phrase(
                "at this axial force the section fails even without a moment, so resistances about the two axes "
                "cannot be combined; use the exact check"
            ),
        )
    return moments[0]


def _view(model: Model, angle: float) -> View:
    view = model.view(cos(angle), sin(angle))
    # Under an inclined neutral axis the compression zone narrows to a corner, so the stress block is reduced.
    # It is reduced at every angle, or the resistance would jump where the axis is parallel to a face.
    return view if view.law.narrowing is None else replace(view, widening=0.0).reduced


def _failure(model: Model, angle: float, N: float) -> State:
    view = _view(model, angle)
    if state := failure_of(view, N):
        return state
    raise beyond_limits(N, *straight_limits(view))


def _require_places(model: Model) -> None:
    if any(bar.y is None for bar in model.layout.bars + model.layout.tendons):
        raise KernelRefusal(
            "value",
            phrase("bending about both axes needs the place of every bar: give y, or a count with a width or a circle"),
        )
