"""Concrete outlines, as loops of (y, depth) or as concentric circles."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import hypot, pi
from typing import Any, NamedTuple

from clausewise.kernels.signature import Described, KernelRefusal
from clausewise.words.text import Text, joined, marked, phrase, word

Loop = tuple[tuple[float, float], ...]
Items = Sequence[Mapping[str, Any]]

_POLYGON_FAULTS = (  # as Shapely words them
    marked("Self-intersection"),
    marked("Ring Self-intersection"),
    marked("Hole lies outside shell"),
    marked("Holes are nested"),
    marked("Interior is disconnected"),
)


class Label(NamedTuple):
    """What a shape is called: a marked message, and the sizes to put into it. It is worded only when it is shown."""

    message: str
    first: float = 0
    second: float = 0

    def say(self, lang: str) -> str:
        return word(self.message, lang, first=self.first, second=self.second)

    @property
    def text(self) -> Text:
        return phrase(self.message, first=self.first, second=self.second)


_CORE = Label(marked("core"))


@dataclass(frozen=True)
class Shape(Described):
    """A concrete outline. A hole is a loop with a negative signed area, or a circle with a negative radius."""

    label: Label
    loops: tuple[Loop, ...]
    radii: tuple[float, ...]
    area: float
    y_g: float
    z_g: float
    top: float
    h: float

    @property
    def z_top(self) -> float:
        return self.z_g - self.top

    @property
    def name(self) -> str:
        return self.label.say("en")

    def describe(self, lang: str) -> str:
        return word(
            "{shape}, {area:.6g} mm2, centroid {depth:.5g} mm below the top",
            lang,
            shape=self.label.say(lang),
            area=self.area,
            depth=self.z_top,
        )


def rectangle(*, b: float, h: float) -> Shape:
    _positive(b=b, h=h)
    loop = ((-b / 2, 0.0), (b / 2, 0.0), (b / 2, h), (-b / 2, h))
    label = Label(marked("rectangle {first:g} x {second:g}"), b, h)
    return Shape(label, (loop,), (), b * h, 0.0, h / 2, 0.0, h)


def tee(*, b: float, h: float, b_w: float, h_f: float) -> Shape:
    _positive(b=b, h=h, b_w=b_w, h_f=h_f)
    _require(b_w <= b, marked("the web (b_w = {b_w:g} mm) is wider than the flange (b = {b:g} mm)"), b_w=b_w, b=b)
    _require(h_f < h, marked("the flange (h_f = {h_f:g} mm) leaves no web in h = {h:g} mm"), h_f=h_f, h=h)
    return _from_loops(Label(marked("T {first:g} x {second:g}"), b, h), [_stack([(b, 0, h_f), (b_w, h_f, h)])])


def double_tee(*, b: float, h: float, b_w: float, h_f: float, b_bot: float, h_bot: float) -> Shape:
    _check_flanges(b, h, b_w, h_f, b_bot, h_bot)
    steps = [(b, 0, h_f), (b_w, h_f, h - h_bot), (b_bot, h - h_bot, h)]
    return _from_loops(Label(marked("I {first:g} x {second:g}"), b, h), [_stack(steps)])


def box(*, b: float, h: float, b_w: float, h_f: float, b_bot: float, h_bot: float) -> Shape:
    """The webs stand at the edges of the narrower flange."""
    _check_flanges(b, h, b_w, h_f, b_bot, h_bot)
    cell = min(b, b_bot)
    _require(b_w < cell, marked("the webs (b_w = {b_w:g} mm in all) leave no void in {cell:g} mm"), b_w=b_w, cell=cell)
    outer = _stack([(b, 0, h_f), (cell, h_f, h - h_bot), (b_bot, h - h_bot, h)])
    label = Label(marked("box {first:g} x {second:g}"), b, h)
    return _from_loops(label, [outer, _stack([(cell - b_w, h_f, h - h_bot)])[::-1]])


def annulus(*, outer: float, inner: float) -> Shape:
    fault = marked("a diameter of {outer:g} mm has no room for a void of {inner:g} mm")
    _require(0 <= inner < outer, fault, outer=outer, inner=inner)
    label = Label(marked("ring Ø{first:g}/{second:g}") if inner else marked("circle Ø{first:g}"), outer, inner)
    radii = (outer / 2, -inner / 2) if inner else (outer / 2,)
    return Shape(label, (), radii, pi * (outer**2 - inner**2) / 4, 0.0, outer / 2, 0.0, outer)


def polygon(*, outline: Items, holes: Items = ()) -> Shape:
    import shapely  # noqa: PLC0415

    voids: dict[float, list[tuple[float, float]]] = {}
    for corner in holes:
        voids.setdefault(corner.get("hole", 1), []).append(_corner(corner))
    loops = [[_corner(corner) for corner in outline], *voids.values()]
    _require(all(len(set(loop)) >= 3 for loop in loops), marked("an outline or a hole needs 3 corners"))
    figure = shapely.Polygon(loops[0], loops[1:])
    if not figure.is_valid:
        fault, bracket, point = shapely.is_valid_reason(figure).partition("[")
        reason = joined([phrase(fault) if fault in _POLYGON_FAULTS else fault, bracket, point], "")
        raise KernelRefusal("out-of-range", phrase("the outline is no valid polygon: {reason}", reason=reason))
    return _from_figure(Label(marked("polygon of {first} corners"), len(loops[0])), figure)


def inset(shape: Shape, cover: float) -> Shape:
    """The core: the part that is further than `cover` from every face. It keeps the coordinates of the shape."""
    fault = marked("a cover of {cover:g} mm leaves no core")
    if shape.radii:
        radii = tuple(radius - cover for radius in shape.radii)
        _require(sum(radii) > 0, fault, cover=cover)
        area = pi * sum(radius * abs(radius) for radius in radii)
        return Shape(_CORE, (), radii, area, shape.y_g, shape.z_g, cover, 2 * radii[0])
    core = _figure(shape).buffer(-cover, join_style="mitre")
    _require(not core.is_empty, fault, cover=cover)
    return _from_figure(_CORE, core)


def clearances(shape: Shape, points: Sequence[tuple[float, float]]) -> list[float]:
    """The distance of each point from the nearest face, negative outside the concrete."""
    if shape.radii:
        distances = [hypot(y, z - shape.z_g) for y, z in points]
        return [min(r - d if r > 0 else d + r for r in shape.radii) for d in distances]
    import shapely  # noqa: PLC0415

    figure, places = _figure(shape), shapely.points(points)
    gaps, inside = shapely.distance(figure.boundary, places), shapely.contains(figure, places)
    return [float(gap if held else -gap) for gap, held in zip(gaps, inside, strict=True)]


def _figure(shape: Shape) -> Any:
    import shapely  # noqa: PLC0415

    return shapely.Polygon(shape.loops[0], shape.loops[1:])


def _from_figure(label: Label, figure: Any) -> Shape:
    from shapely.geometry.polygon import orient  # noqa: PLC0415

    parts = [orient(part) for part in getattr(figure, "geoms", [figure])]
    rings = [ring for part in parts for ring in (part.exterior, *part.interiors)]
    return _from_loops(label, [tuple((y, z) for y, z in ring.coords[:-1]) for ring in rings])


def _from_loops(label: Label, loops: Sequence[Loop]) -> Shape:
    # Measure from a corner, to avoid cancellation when the outline is far from the origin.
    y_0, z_0 = loops[0][0]
    area = first_y = first_z = 0.0
    for loop in loops:
        for (y_a, z_a), (y_b, z_b) in zip(loop, (*loop[1:], loop[0]), strict=True):
            triangle = ((y_a - y_0) * (z_b - z_0) - (y_b - y_0) * (z_a - z_0)) / 2
            area += triangle
            first_y += triangle * (y_a + y_b - 2 * y_0) / 3
            first_z += triangle * (z_a + z_b - 2 * z_0) / 3
    depths = [z for loop in loops for _, z in loop]
    y_g, z_g = y_0 + first_y / area, z_0 + first_z / area
    return Shape(label, tuple(loops), (), area, y_g, z_g, min(depths), max(depths) - min(depths))


def _stack(steps: Sequence[tuple[float, float, float]]) -> Loop:
    right = [(width / 2, float(z)) for width, top, bottom in steps for z in (top, bottom)]
    return tuple(dict.fromkeys([*right, *((-y, z) for y, z in reversed(right))]))


def _check_flanges(b: float, h: float, b_w: float, h_f: float, b_bot: float, h_bot: float) -> None:
    _positive(b=b, h=h, b_w=b_w, h_f=h_f, b_bot=b_bot, h_bot=h_bot)
    _require(b_w <= min(b, b_bot), marked("the web (b_w = {b_w:g} mm) is wider than a flange"), b_w=b_w)
    fault = marked("flanges of {h_f:g} and {h_bot:g} mm leave no web in h = {h:g} mm")
    _require(h_f + h_bot < h, fault, h_f=h_f, h_bot=h_bot, h=h)


def _corner(item: Mapping[str, Any]) -> tuple[float, float]:
    if "y" not in item or "depth" not in item:
        raise KernelRefusal("value", phrase("each corner of a polygon needs y and depth"))
    return item["y"], item["depth"]


def _positive(**sizes: float) -> None:
    for name, size in sizes.items():
        if not size > 0:
            text = phrase("{name} is {size:g} mm, but a size must be positive", name=name, size=size)
            raise KernelRefusal("out-of-range", text)


def _require(holds: bool, fault: str, **sizes: float) -> None:
    if not holds:
        raise KernelRefusal("out-of-range", phrase(fault, **sizes))
