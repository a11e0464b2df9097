"""The state of failure at a given axial force, and the N-M diagram that such states trace."""

from dataclasses import replace
from functools import lru_cache
from math import inf

from clausewise.kernels.sections.curvature import beyond_limits, curve_of, straight_limits
from clausewise.kernels.sections.model import ACCURACY, Model, State, View, state_of
from clausewise.kernels.sections.roots import root, summit

THINNEST = 1e-13  # a share of h, used for a compression zone of zero depth where the steel has no strain limit


def balanced_depth(view: View) -> float:
    """The depth of the neutral axis at which steel and concrete fail together."""
    eps_cu = view.law.eps_cu
    depths = (eps_cu * depth / (eps_cu + limit) for depth, limit in view.tearing)
    return max(depths, default=THINNEST * view.h)


def plane(view: View, t: float) -> tuple[float, float]:
    """The top strain and the curvature of a strain plane at failure. `t` runs from 0 (tension) to 3 (compression).

    The plane turns about the steel's strain limit (pivot A) up to t = 1, then about the ultimate strain of the
    compressed face (pivot B) up to t = 2, and then about the limit for uniform compression (pivot C).
    """
    eps_cu = view.law.eps_cu
    if t < 1:
        start = -min(limit for _, limit in view.tearing)
        top = start + t * (eps_cu - start)
        return top, min((top + limit) / depth for depth, limit in view.tearing)
    if t < 2:
        least = balanced_depth(view)
        return eps_cu, eps_cu / (least + (t - 1) * (view.h - least))
    depth, strain = view.crushing[-1]
    kappa = (3 - t) * eps_cu / view.h
    return strain + kappa * depth, kappa


def path_start(view: View) -> float:
    return 0.0 if view.tearing else 1.0


def failure(*, model: Model, N: float, sense: str) -> State:
    """The state with the greatest moment in this sense."""
    view = model.facing(sense)
    if state := failure_of(view, N):
        return state
    if not view.softens and model.sagging.widening == model.hogging.widening == inf:
        # With unequal steel at the two faces, a slightly bent section carries more N than a straight one.
        # At such an N, the least and the greatest moment both come from planes that are bent that same way.
        for side in (model.sagging, model.hogging):
            t_peak, most = _crest(side)
            if t_peak < 3 and side.forces(*plane(side, 3))[0] < N <= most:
                if side is view:
                    return _between(view, N, 2, t_peak)
                return _mirrored(_between(side, N, t_peak, 3), view)
    raise beyond_limits(N, tension_limit(model=model), compression_limit(model=model))


def failure_of(view: View, N: float) -> State | None:
    """The state of failure under N. None if N is outside the range that the section carries without curvature."""
    slack = ACCURACY * view.strength
    if view.softens:
        least, most = straight_limits(view)
        return curve_of(view, N).peak if least - slack <= N <= most + slack else None
    low, high, at_low, at_high = path_start(view), 2.0, None, _axial(view, 2.0) - N
    if at_high < 0:
        low, high, at_low, at_high = 2.0, 3.0, at_high, _axial(view, 3.0) - N
        if abs(at_high) <= slack:  # if N peaks before t = 3, an earlier plane has this N and a greater moment
            high, most = _crest(view)
            at_high = most - N
    elif low < 1:
        at_corner = _axial(view, 1.0) - N
        if at_corner < 0:
            low, at_low = 1.0, at_corner
        else:
            high, at_high = 1.0, at_corner
    if at_low is None:
        at_low = _axial(view, low) - N
    if at_low > slack or at_high < -slack:
        return None
    top, kappa = plane(view, root(lambda t: _axial(view, t) - N, low, high, at_low, at_high, slack))
    if view.widening < inf and top > kappa * view.widening:
        return failure_of(view.reduced, N)
    return state_of(view, top, kappa)


def tension_limit(*, model: Model) -> float:
    return straight_limits(model.sagging)[0]


def compression_limit(*, model: Model) -> float:
    sides = (model.sagging, model.hogging)
    if sides[0].softens:
        return straight_limits(sides[0])[1]
    if any(side.widening < inf for side in sides):
        return min(_axial(side.reduced, 3.0) for side in sides)
    return max(_crest(side)[1] for side in sides)


def interaction(model: Model, sense: str, count: int) -> list[tuple[float, float]]:
    """`count` points (N, M) of one side of the diagram, from tension to compression."""
    view = model.facing(sense)
    sign = view.frame.cos
    if view.softens:
        least, most = straight_limits(view)
        forces = [least + (most - least) * i / (count - 1) for i in range(count)]
        return [(N, sign * curve_of(view, N).peak.M) for N in forces]
    start, points = path_start(view), []
    for i in range(count):
        top, kappa = plane(view, _spread(start, i / (count - 1)))
        narrows = view.widening < inf and top > kappa * view.widening
        N, M = (view.reduced if narrows else view).forces(top, kappa)
        points.append((N, sign * M))
    return points


def _spread(start: float, share: float) -> float:
    """Most points go to pivot B, where the diagram bends most."""
    if share > 0.8:
        return 3 - (1 - share) / 0.2
    if start == 1:
        return 1 + share / 0.8
    return share / 0.3 if share < 0.3 else 1 + (share - 0.3) / 0.5


def _axial(view: View, t: float) -> float:
    return view.forces(*plane(view, t))[0]


@lru_cache(maxsize=8)
def _crest(view: View) -> tuple[float, float]:
    """The `t` at which the axial force is greatest, and that force."""
    straight = _axial(view, 3.0)
    if view.widening < inf or _axial(view, 3 - 1e-6) <= straight + ACCURACY * view.strength:
        return 3.0, straight
    return summit(lambda t: _axial(view, t), 2.0, 3.0, 8)


def _between(view: View, N: float, low: float, high: float) -> State:
    def excess(t: float) -> float:
        return _axial(view, t) - N

    t = root(excess, low, high, excess(low), excess(high), ACCURACY * view.strength)
    return state_of(view, *plane(view, t))


def _mirrored(state: State, view: View) -> State:
    """The same state, measured from the opposite face."""
    h = view.h
    return replace(
        state,
        view=view,
        eps_c=state.eps_far,
        kappa=-state.kappa,
        a_c=h - state.a_c,
        a_sc=h - state.a_sc,
        a_st=h - state.a_st,
        a_p=h - state.a_p,
        M=-state.M,
    )
