"""The size, spacing and cover of the bars at the tension face, where the layout determines them."""

from dataclasses import dataclass
from itertools import pairwise
from math import isclose, isfinite, nan

from clausewise.kernels.sections.profile import frame_of, profile_of, width_at
from clausewise.kernels.sections.properties import direction
from clausewise.kernels.sections.reinforcement import Bar, Layout
from clausewise.kernels.signature import Described
from clausewise.words.text import marked, word

_SLACK = 1e-6  # mm


@dataclass(frozen=True)
class Face(Described):
    """A value is NaN if the bars do not determine it, as when they have different diameters."""

    diameter: float
    spacing: float
    cover: float

    @property
    def has_diameter(self) -> bool:
        return isfinite(self.diameter)

    @property
    def has_spacing(self) -> bool:
        return isfinite(self.spacing)

    @property
    def has_cover(self) -> bool:
        return isfinite(self.cover)

    def describe(self, lang: str) -> str:
        sizes = (
            (marked("diameter {size:.5g} mm"), self.diameter),
            (marked("spacing {size:.5g} mm"), self.spacing),
            (marked("cover {size:.5g} mm"), self.cover),
        )
        known = [word(message, lang, size=size) for message, size in sizes if isfinite(size)]
        return ", ".join(known) or word("no single diameter, spacing or cover", lang)


def face(*, layout: Layout, sense: str) -> Face:
    shape = layout.shape
    bars = [(bar, gap) for bar, gap in _from_face(layout, sense) if gap <= shape.h / 2 + _SLACK]
    if not bars:
        return Face(nan, nan, nan)
    nearest = min(gap for _, gap in bars)
    outer = [bar for bar, gap in bars if gap <= nearest + _SLACK]
    # A round or pointed face has no cover that a depth alone could give.
    flat = width_at(profile_of(shape, frame_of(shape, direction(sense), 0.0)), shape.h) > 1e-3 * shape.h
    sized = flat and all(bar.diameter for bar, _ in bars)
    cover = min(gap - bar.diameter / 2 for bar, gap in bars) if sized else nan
    return Face(_common([bar.diameter for bar, _ in bars]), _spacing(outer), cover)


def area_near_face(*, layout: Layout, sense: str, depth: float) -> float:
    """The area of the bars within `depth` of the tension face. A bar at mid-depth counts half for each face."""
    middle = layout.shape.h / 2
    return sum(
        bar.area / 2 if abs(gap - middle) <= _SLACK else bar.area
        for bar, gap in _from_face(layout, sense)
        if gap <= depth + _SLACK
    )


def _from_face(layout: Layout, sense: str) -> list[tuple[Bar, float]]:
    frame = frame_of(layout.shape, direction(sense), 0.0)
    return [(bar, layout.shape.h - frame.place(0.0, bar.depth)[1]) for bar in layout.bars]


def _spacing(layer: list[Bar]) -> float:
    places = sorted(bar.y for bar in layer if bar.y is not None)
    if len(layer) == 1:
        return _common([layer[0].spacing])
    if len(places) < len(layer) or any(bar.spacing for bar in layer):
        return nan
    return _common([right - left for left, right in pairwise(places)])


def _common(values: list[float]) -> float:
    return values[0] if values[0] and all(isclose(value, values[0], rel_tol=1e-3) for value in values) else nan
