"""Geometric properties of a shape and its bars that the design rules ask for."""

from dataclasses import dataclass
from math import hypot, isclose, nan, pi

from clausewise.kernels.sections.profile import (
    Profile,
    frame_of,
    moments_of_area,
    profile_of,
    side_at,
    width_at,
)
from clausewise.kernels.sections.reinforcement import Layout, areas_by_depth
from clausewise.kernels.sections.shapes import Shape
from clausewise.kernels.signature import Described, KernelRefusal
from clausewise.words.text import phrase, word


@dataclass(frozen=True)
class Chords(Described):
    """The bars in the two halves of the depth, measured from the compressed face."""

    A_tension: float
    d_tension: float
    A_compression: float
    d_compression: float
    b_tension: float

    def describe(self, lang: str) -> str:
        return word(
            "{tension:.5g} mm2 in the tension half, {other:.5g} in the other",
            lang,
            tension=self.A_tension,
            other=self.A_compression,
        )


def direction(sense: str) -> float:
    return 1.0 if sense == "sagging" else -1.0


def second_moment(*, shape: Shape, axis: str) -> float:
    profile = _profile(shape, 1.0, 0.0) if axis == "y" else _profile(shape, 0.0, 1.0)
    area, first, second = moments_of_area(profile)
    return second - first * first / area


def overall_width(*, shape: Shape) -> float:
    return _profile(shape, 0.0, 1.0).bottom


def perimeter(*, shape: Shape) -> float:
    """The length of the outer face, without any holes."""
    if shape.radii:
        return 2 * pi * shape.radii[0]
    loop = shape.loops[0]
    return sum(hypot(a[0] - b[0], a[1] - b[1]) for a, b in zip(loop, (*loop[1:], loop[0]), strict=True))


def chords(*, layout: Layout, sense: str) -> Chords:
    shape = layout.shape
    frame = frame_of(shape, direction(sense), 0.0)
    layers = [(bar.area, frame.place(0.0, bar.depth)[1]) for bar in layout.bars]
    middle, slack = shape.h / 2, 1e-9 * shape.h
    # Bars at mid-depth count only when they are all there is, as in a wall with one mesh.
    lower = [(a, z) for a, z in layers if z > middle + slack]
    lower = lower or [(a, z) for a, z in layers if z > middle - slack]
    upper = [(a, z) for a, z in layers if z < middle - slack]
    (A_t, d_t), (A_c, d_c) = _lumped(lower), _lumped(upper)
    return Chords(A_t, d_t, A_c, d_c, width_at(profile_of(shape, frame), d_t if lower else shape.h))


def effective_depth(*, chords: Chords) -> float:
    if not chords.A_tension:
        raise KernelRefusal("out-of-range", lambda: phrase("no bar lies in the tension half, so d must be given"))
    return chords.d_tension


def steel_area(*, layout: Layout, kind: str) -> float:
    return sum(bar.area for bar in (layout.bars if kind == "bars" else layout.tendons))


def symmetric_steel(*, layout: Layout) -> bool:
    """Whether the steel mirrors itself about mid-depth or the centroid, to drawing accuracy."""
    shape, steel = layout.shape, layout.bars + layout.tendons
    layers = list(areas_by_depth(steel).items())
    pairs = list(zip(layers, reversed(layers), strict=True))
    # An odd number of bars on a circle is symmetric too, though it has no mirror image.
    total = sum(bar.area for bar in steel)
    if abs(sum(bar.area * (bar.depth - shape.z_g) for bar in steel)) <= 1e-6 * total * shape.h:
        return True
    return all(isclose(a[1], b[1], rel_tol=1e-3) for a, b in pairs) and any(
        all(abs((a[0] + b[0]) / 2 - axis) <= 1e-3 * shape.h for a, b in pairs)
        for axis in (shape.top + shape.h / 2, shape.z_g)
    )


def upright(*, layout: Layout) -> bool:
    """Whether a level neutral axis gives no moment about the vertical axis."""
    shape = layout.shape
    moments: dict[float, float] = {}
    for bar in layout.bars + layout.tendons:
        if bar.y is not None:
            depth = round(bar.depth, 3)
            moments[depth] = moments.get(depth, 0.0) + bar.area * (bar.y - shape.y_g)
    steel = sum(bar.area for bar in layout.bars + layout.tendons)
    return all(abs(moment) <= 1e-4 * steel * shape.h for moment in moments.values()) and all(
        abs(side_at(band, z)) <= 1e-4 * shape.area
        for band in _profile(shape, 1.0, 0.0).bands
        for z in (band.top, (band.top + band.bottom) / 2, band.bottom)
    )


def _lumped(layers: list[tuple[float, float]]) -> tuple[float, float]:
    area = sum(a for a, _ in layers)
    return area, sum(a * z for a, z in layers) / area if layers else nan


def _profile(shape: Shape, cosine: float, sine: float) -> Profile:
    return profile_of(shape, frame_of(shape, cosine, sine))
