"""Places bars and tendons in a shape, from layers, rings, points and drawing notation."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import cos, dist, pi, sin
from typing import Any, NamedTuple

from clausewise.kernels.sections.profile import frame_of, profile_of, width_at
from clausewise.kernels.sections.shapes import Items, Shape, clearances
from clausewise.kernels.signature import Described, KernelRefusal
from clausewise.words.text import marked, phrase, word

_MOST_BARS = 2000
_ROUNDING = 0.03  # the share by which a given area may differ from the area of its bars
_NUMBER = r"\d+(?:[.,]\d+)?"
_NOTATION = re.compile(
    rf"(?:(?P<count>\d+)\s*(?:x?\s*[ØøΦφϕ⌀∅]|[xTHd×])\s*|[ØøΦφϕ⌀∅THd]\s*)?(?P<diameter>{_NUMBER})"
    rf"(?:\s*[@/]\s*(?P<spacing>{_NUMBER}))?"
    rf"(?:\s+at\s+(?P<depth>-?{_NUMBER})|\s+on\s+(?P<circle>{_NUMBER}))?"
)


class Bar(NamedTuple):
    """One bar, or a whole layer whose bars have no stated place across the width (y is None)."""

    area: float
    depth: float
    y: float | None
    diameter: float  # 0 if unknown
    prestress: float
    spacing: float = 0.0  # of a layer; 0 if unknown


@dataclass(frozen=True)
class Layout(Described):
    shape: Shape
    bars: tuple[Bar, ...]
    tendons: tuple[Bar, ...]

    def describe(self, lang: str) -> str:
        parts = [self.shape.label.say(lang)]
        for message, group in ((marked("bars {areas}"), self.bars), (marked("tendons {areas}"), self.tendons)):
            if areas := areas_by_depth(group):
                parts.append(word(message, lang, areas=_listed(areas, lang)))
        return "; ".join(parts)


def _listed(areas: Mapping[float, float], lang: str) -> str:
    if len(areas) > 6:
        return word("{area:.5g} mm2 at {count} depths", lang, area=sum(areas.values()), count=len(areas))
    return ", ".join(
        word("{area:.5g} mm2 at {depth:.5g}", lang, area=area, depth=depth) for depth, area in areas.items()
    )


class _Place(NamedTuple):
    """Which item of `bars` or `tendons` is being placed."""

    name: str
    number: int

    def refusal(self, code: str, message: str, **values: object) -> KernelRefusal:
        """`message` is a marked one, in which `{item}` stands for the item."""
        item = phrase("item {number} of {name}", number=self.number, name=self.name)
        return KernelRefusal(code, phrase(message, item=item, **values))


def areas_by_depth(bars: Sequence[Bar]) -> dict[float, float]:
    areas: dict[float, float] = {}
    for bar in bars:
        depth = round(bar.depth, 6)
        areas[depth] = areas.get(depth, 0.0) + bar.area
    return dict(sorted(areas.items()))


def bar_notation(*, text: str) -> list[dict[str, str]]:
    """Reads `4Ø20`, `20@150` or `2Ø25+2Ø20`, optionally followed by `at DEPTH` or `on DIAMETER`, all in mm."""
    matches = [_NOTATION.fullmatch(part.strip()) for part in text.split("+")]
    items = [{k: v.replace(",", ".") for k, v in m.groupdict().items() if v} for m in matches if m]
    bare = any(m and m.start("diameter") == 0 and not m["spacing"] for m in matches)
    if bare or len(items) < len(matches):
        raise KernelRefusal(
            "value",
            lambda: phrase('"{text}" is no bar notation; write 4Ø20 at 450, 20@150 at 450 or 12Ø25 on 800', text=text),
        )
    place = {key: items[-1][key] for key in ("depth", "circle") if key in items[-1]}
    return [item if "depth" in item or "circle" in item else item | place for item in items]


def layout(*, shape: Shape, bars: Items = (), tendons: Items = ()) -> Layout:
    return Layout(shape, _placed(shape, bars, "bars"), _placed(shape, tendons, "tendons"))


def with_tendon_share(*, layout: Layout, share: float) -> Layout:
    """The same section with every tendon's area scaled."""
    tendons = tuple(tendon._replace(area=tendon.area * share) for tendon in layout.tendons)
    return Layout(layout.shape, layout.bars, tendons if share > 0 else ())


def _placed(shape: Shape, items: Items, name: str) -> tuple[Bar, ...]:
    placed: list[Bar] = []
    for number, item in enumerate(items, 1):
        place = _Place(name, number)
        if name == "tendons" and "prestress" not in item:
            raise place.refusal("value", marked("{item} needs its prestress"))
        bars = _expand(shape, item, place)
        _check_inside(shape, bars, place)
        placed += bars
    if sum(bar.area for bar in placed) >= shape.area:
        raise KernelRefusal("out-of-range", phrase("the {name} have more area than the whole section", name=name))
    return tuple(placed)


def _expand(shape: Shape, item: Mapping[str, Any], place: _Place) -> list[Bar]:
    if ("depth" in item) == ("circle" in item):
        raise place.refusal("value", marked("{item} needs either a depth or the diameter of its circle"))
    count = _count(shape, item, place)
    diameter, prestress = item.get("diameter", 0.0), item.get("prestress", 0.0)
    if "area" not in item and not diameter:
        raise place.refusal("value", marked("{item} needs an area or a diameter"))
    drawn = count * pi * diameter**2 / 4
    area = item.get("area", drawn)
    if "count" in item and diameter and abs(area - drawn) > _ROUNDING * drawn:
        message = marked("{item} has an area of {area:.5g} mm2, but its bars make {drawn:.5g} mm2")
        raise place.refusal("value", message, area=area, drawn=drawn)
    if "circle" in item:
        if count < 3 or "y" in item or "width" in item:
            raise place.refusal("value", marked("{item} is a circle: give 3 or more bars, no y or width"))
        radius, whole = item["circle"] / 2, int(count)
        angles = [2 * pi * i / whole for i in range(whole)]
        places = [(shape.y_g + radius * sin(a), shape.z_g - radius * cos(a)) for a in angles]
    elif "width" in item and "spacing" not in item:
        if count < 2:
            raise place.refusal("value", marked("{item} is spread over a width, so it needs a count"))
        left, step = item.get("y", shape.y_g) - item["width"] / 2, item["width"] / (count - 1)
        places = [(left + i * step, item["depth"]) for i in range(int(count))]
    else:
        return [Bar(area, item["depth"], item.get("y"), diameter, prestress, item.get("spacing", 0.0))]
    if dist(places[0], places[1]) < diameter * (1 - 1e-9):
        raise place.refusal("out-of-range", marked("{item} has bars that overlap"))
    return [Bar(area / len(places), z, y, diameter, prestress) for y, z in places]


def _count(shape: Shape, item: Mapping[str, Any], place: _Place) -> float:
    if "spacing" not in item:
        count = float(item.get("count", 1))
    elif "count" in item or "area" in item:
        raise place.refusal("value", marked("{item} has a spacing, so it takes no count and no area"))
    elif item["spacing"] < item.get("diameter", 0):
        raise place.refusal("out-of-range", marked("{item} has bars that overlap"))
    elif "circle" in item:
        count = pi * item["circle"] // item["spacing"]
    else:
        profile = profile_of(shape, frame_of(shape, 1.0, 0.0))
        count = item.get("width", width_at(profile, item["depth"] - shape.top)) / item["spacing"]
    if count > _MOST_BARS:
        raise place.refusal("out-of-range", marked("{item} has more than {most} bars"), most=_MOST_BARS)
    return count


def _check_inside(shape: Shape, bars: Sequence[Bar], place: _Place) -> None:
    points = [(bar.y, bar.depth) for bar in bars if bar.y is not None]
    if points:
        gaps = clearances(shape, points)
    else:
        gaps = [min(bar.depth - shape.top, shape.top + shape.h - bar.depth) for bar in bars]
    for bar, gap in zip(bars, gaps, strict=True):
        if gap <= 1e-6 * shape.h or gap < bar.diameter / 2:
            across = "" if bar.y is None else f"y = {bar.y:.5g} mm, "
            message = marked("{item} ({position}) is not inside the {shape}")
            position = f"{across}depth = {bar.depth:.5g} mm"
            raise place.refusal("out-of-range", message, position=position, shape=shape.label.text)
