"""Vectorised kernels for tables: the states of failure of `ultimate.py`, for many axial forces at once."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.kernels.sections.laws import SteelLaw
from clausewise.kernels.sections.model import ACCURACY, Model, State, View
from clausewise.kernels.sections.profile import FLAT
from clausewise.kernels.sections.readings import no_result, quantity
from clausewise.kernels.sections.ultimate import (
    balanced_depth,
    compression_limit,
    failure,
    path_start,
    tension_limit,
)
from clausewise.kernels.signature import KernelRefusal

Array = NDArray[np.float64]

_NAMES = (
    *("eps_c", "kappa", "F_c", "a_c", "F_sc", "a_sc", "F_st", "a_st", "F_p", "a_p", "M"),
    *("z_g", "x", "eps_far", "eps_s", "tearing"),
)
_CHUNK = 8192  # rows whose working arrays stay in the processor's cache
_FEW = 30  # fewer rows of one section are quicker one at a time
_KNOTS = 256  # per pivot, to bracket each row closely


@dataclass(frozen=True)
class States:
    """The results of `State`, one row of `table` for each name; NaN where refused."""

    table: Array

    def column(self, name: str) -> Array:
        if name not in _NAMES:
            raise no_result(name)
        values: Array = self.table[_NAMES.index(name)]
        return values


def quantities(*, of: Any, name: str) -> Any:
    """One result for each row. `of` is a `States`, an array of objects, or one object that all rows share."""
    if isinstance(of, States):
        return of.column(name)
    if isinstance(of, np.ndarray):
        return np.array([_or_nan(row, name) for row in of.flat]).reshape(of.shape)
    return _or_nan(of, name)


def _or_nan(of: object, name: str) -> float:
    try:
        return quantity(of=of, name=name)
    except KernelRefusal:
        return np.nan


def failures(model: Any, N: Any, sense: Any) -> States:
    """The state of failure of each row. Each argument is one value, or an array with one for each row."""
    shape = np.broadcast_shapes(np.shape(model), np.shape(N), np.shape(sense))
    forces = np.broadcast_to(np.asarray(N, dtype=float), shape).ravel()
    sagging = np.broadcast_to(np.asarray(sense) == "sagging", shape).ravel()
    table = np.full((len(_NAMES), forces.size), np.nan)
    alone = np.isfinite(forces)
    if isinstance(model, np.ndarray) and model.shape == shape and model.ndim == 1:  # group the rows by their section
        identities = np.fromiter(map(id, model), np.uintp, model.size)
        for identity, count in zip(*np.unique(identities, return_counts=True), strict=True):
            if count >= _FEW:
                rows = np.flatnonzero(identities == identity)
                senses = np.where(sagging[rows], "sagging", "hogging")
                table[:, rows], alone[rows] = failures(model[rows[0]], forces[rows], senses).table, False
    if isinstance(model, Model) and not model.sagging.softens:
        for view, chosen in ((model.sagging, sagging), (model.hogging, ~sagging)):
            rows = np.flatnonzero(chosen & alone)
            for start in range(0, rows.size, _CHUNK):
                part = rows[start : start + _CHUNK]
                table[:, part] = _solve(view, forces[part])
        # Rows near the squash load, and rows that did not converge, are solved one at a time below.
        least = tension_limit(model=model) - ACCURACY * model.sagging.strength
        most = compression_limit(model=model) + ACCURACY * model.sagging.strength
        alone &= np.isnan(table[0]) & (forces >= least) & (forces <= most)
    models = np.broadcast_to(np.asarray(model, dtype=object), shape).ravel()
    solved: dict[tuple[int, float, bool], list[float]] = {}
    for row in np.flatnonzero(alone):
        key = (id(models[row]), float(forces[row]), bool(sagging[row]))
        if key not in solved:
            solved[key] = _one(models[row], key[1], key[2])
        table[:, row] = solved[key]
    return States(table.reshape(len(_NAMES), *shape))


def _one(model: object, N: float, sagging: bool) -> list[float]:
    state: State | None = None
    if isinstance(model, Model):
        try:
            state = failure(model=model, N=N, sense="sagging" if sagging else "hogging")
        except KernelRefusal:
            state = None
    return [getattr(state, name) if state else np.nan for name in _NAMES]


def _solve(view: View, N: Array) -> Array:
    def axial(t: Array) -> Array:
        top, kappa = _planes(view, t)
        force = _concrete(view, top, kappa)[0]
        for layer in view.layers:
            force += layer.area * _steel(layer.law, top - kappa * layer.depth - layer.prestrain)
        return force

    start = path_start(view)
    knots = np.linspace(start, 3, int(3 - start) * _KNOTS + 1)
    forces = axial(knots)
    after = np.searchsorted(np.maximum.accumulate(forces), N)
    rows = np.flatnonzero((after > 0) & (forces[-1] >= N))
    after, wanted = after[rows], N[rows]
    bracket = knots[after - 1], knots[after], forces[after - 1] - wanted, forces[after] - wanted
    t = _roots(axial, wanted, *bracket, ACCURACY * view.strength)
    rows, t = rows[np.isfinite(t)], t[np.isfinite(t)]
    top, kappa = _planes(view, t)
    table = np.full((len(_NAMES), N.size), np.nan)
    table[:, rows] = _results(view, top, kappa)
    if view.widening < inf:
        narrowing = rows[top > kappa * view.widening]
        table[:, narrowing] = _solve(view.reduced, N[narrowing])
    return table


def _roots(
    f: Callable[[Array], Array], wanted: Array, a: Array, b: Array, f_a: Array, f_b: Array, tolerance: float
) -> Array:
    """Regula falsi with the Anderson-Björck weight; NaN for a row that does not settle."""
    found = np.full(wanted.size, np.nan)
    rows: NDArray[np.intp] = np.arange(wanted.size)
    for _ in range(40):
        if not rows.size:
            break
        x = b - f_b * (b - a) / (f_b - f_a)
        f_x = f(x) - wanted[rows]
        done = np.abs(f_x) <= tolerance
        found[rows[done]] = x[done]
        rows = rows[~done]
        a, b, f_a, f_b, x, f_x = (v[~done] for v in (a, b, f_a, f_b, x, f_x))
        same, weight = (f_x > 0) == (f_b > 0), 1 - f_x / f_b
        a, f_a = np.where(same, a, b), np.where(same, f_a * np.where(weight > 0, weight, 0.5), f_b)
        b, f_b = x, f_x
    return found


def _planes(view: View, t: Array) -> tuple[Array, Array]:
    eps_cu, least, (depth, strain) = view.law.eps_cu, balanced_depth(view), view.crushing[-1]
    x = least + np.maximum(t - 1, 0) * (view.h - least)
    kappa = np.where(t < 2, eps_cu / x, (3 - t) * eps_cu / view.h)
    top = np.where(t < 2, eps_cu, strain + kappa * depth)
    if view.tearing:
        start = -min(limit for _, limit in view.tearing)
        top = np.where(t < 1, start + t * (eps_cu - start), top)
        kappa = np.where(t < 1, np.min([(top + limit) / z for z, limit in view.tearing], axis=0), kappa)
    return top, kappa


def _concrete(view: View, top: Array, kappa: Array) -> tuple[Array, Array]:
    profile, law, factor = view.regions[0]
    force, moment, kappa = np.zeros_like(top), np.zeros_like(top), np.maximum(kappa, FLAT)
    for piece in law.pieces:
        start, end = (top - piece.high) / kappa, (top - piece.low - law.idle * top) / kappa
        for band in profile.bands:
            a = np.clip(start, band.top, band.bottom)
            length = np.clip(end, band.top, band.bottom) - a
            for s, weight in piece.points if length.any() else ():
                z = a + s * length
                width = band.width + band.taper * (z - band.top) if band.taper else band.width
                part = piece.stress(top - kappa * z) * (width * weight) * length
                force += part
                moment += part * z
        for signed in profile.radii:
            radius = abs(signed)
            a = np.arccos(np.clip((profile.centre - start) / radius, -1, 1))
            length = np.arccos(np.clip((profile.centre - end) / radius, -1, 1)) - a
            for s, weight in piece.round_points:
                cosine = np.cos(a + s * length)
                z = profile.centre - radius * cosine
                part = piece.stress(top - kappa * z) * (1 - cosine * cosine) * length
                part *= 2 * radius * signed * weight
                force += part
                moment += part * z
    return factor * force, factor * moment


def _steel(law: SteelLaw, strain: Array) -> Array:
    stress: Array = np.clip(law.E * strain, -law.f_y, law.f_y)
    return stress + law.hardening * (strain - stress / law.E) if law.hardening else stress


def _results(view: View, top: Array, kappa: Array) -> Array:
    forces, levers = np.zeros((2, 4, top.size))
    forces[0], levers[0] = _concrete(view, top, kappa)
    for layer in view.layers:
        force = layer.area * _steel(layer.law, top - kappa * layer.depth - layer.prestrain)
        shares = {3: force} if layer.tendon else {1: np.maximum(force, 0), 2: np.minimum(force, 0)}
        for group, share in shares.items():
            forces[group] += share
            levers[group] += share * layer.depth
    depths = np.divide(levers, forces, out=np.zeros_like(levers), where=forces != 0)
    z_g, nothing = view.frame.centroid, np.full(top.size, np.nan)
    tearing = [(kappa * depth - top) / limit for depth, limit in view.tearing]
    return np.array(
        [
            *(top, kappa, forces[0], depths[0], forces[1], depths[1]),
            *(0 - forces[2], depths[2], 0 - forces[3], depths[3]),
            forces.sum(axis=0) * z_g - levers.sum(axis=0),
            np.full(top.size, z_g),
            np.divide(top, kappa, out=nothing.copy(), where=kappa > 0),
            top - kappa * view.h,
            kappa * view.layers[-1].depth - top if view.layers else nothing,
            np.max(tearing, axis=0) if tearing else np.zeros(top.size),
        ]
    )
