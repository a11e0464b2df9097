"""Units as engineers write them. Inside the engine every value is in N, mm, s, K and rad."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from clausewise.words.text import Text, marked, phrase

Dimension = tuple[float, ...]  # exponents of length, force, time, temperature and `any`

PLAIN: Dimension = (0, 0, 0, 0, 0)
LENGTH: Dimension = (1, 0, 0, 0, 0)
FORCE: Dimension = (0, 1, 0, 0, 0)
TIME: Dimension = (0, 0, 1, 0, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1, 0)
ANY: Dimension = (0, 0, 0, 0, 1)
STRESS: Dimension = (-2, 1, 0, 0, 0)
MOMENT: Dimension = (1, 1, 0, 0, 0)
MASS: Dimension = (-1, 1, 2, 0, 0)
ACCELERATION: Dimension = (1, 0, -2, 0, 0)
STANDARD_GRAVITY = 9.80665  # m/s2, exact by definition; it defines g, kgf and tf


class Unit(NamedTuple):
    factor: float
    dimension: Dimension
    family: str = ""  # angle, ratio or kelvin: separates units of one dimension, such as deg and %


class UnitError(ValueError):
    """The text is not a unit."""


_SPELLINGS: list[tuple[str, Unit]] = [
    ("mm мм", Unit(1, LENGTH)),
    ("cm см", Unit(10, LENGTH)),
    ("dm дм", Unit(100, LENGTH)),
    ("m м", Unit(1e3, LENGTH)),
    ("km км", Unit(1e6, LENGTH)),
    ("n н", Unit(1, FORCE)),
    ("kn кн", Unit(1e3, FORCE)),
    ("mn мн", Unit(1e6, FORCE)),
    ("kgf кгс", Unit(STANDARD_GRAVITY, FORCE)),
    ("tf tonf тс", Unit(1e3 * STANDARD_GRAVITY, FORCE)),
    ("pa па", Unit(1e-6, STRESS)),
    ("kpa кпа", Unit(1e-3, STRESS)),
    ("mpa мпа", Unit(1, STRESS)),
    ("gpa гпа", Unit(1e3, STRESS)),
    ("kg кг", Unit(1e-3, MASS)),
    ("t т tonne tonnes", Unit(1, MASS)),
    ("s sec с", Unit(1, TIME)),
    ("min хв", Unit(60, TIME)),
    ("h hour hours год", Unit(3600, TIME)),
    ("d day days доба доби діб день дні днів", Unit(86400, TIME)),
    ("yr year years рік роки років", Unit(365.25 * 86400, TIME)),
    ("hz гц", Unit(1, (0, 0, -1, 0, 0))),
    ("g", Unit(1e3 * STANDARD_GRAVITY, ACCELERATION)),
    ("j дж", Unit(1e3, MOMENT)),
    ("kj кдж", Unit(1e6, MOMENT)),
    ("w вт", Unit(1e3, (1, 1, -1, 0, 0))),
    ("°c °с degc", Unit(1, TEMPERATURE)),
    ("k к", Unit(1, TEMPERATURE, "kelvin")),
    ("deg degree degrees ° град", Unit(math.pi / 180, PLAIN, "angle")),
    ("rad рад", Unit(1, PLAIN, "angle")),
    ("mrad мрад", Unit(1e-3, PLAIN, "angle")),
    ("%", Unit(1e-2, PLAIN, "ratio")),
    ("‰ permille", Unit(1e-3, PLAIN, "ratio")),
    ("microstrain με", Unit(1e-6, PLAIN, "ratio")),
]
_UNITS = {spelling: unit for spellings, unit in _SPELLINGS for spelling in spellings.split()}
_LEVERS = {  # units of moment written as one word, such as kNm
    force + length: (force, length)
    for force, first in _UNITS.items()
    for length, second in _UNITS.items()
    if (first.dimension, second.dimension) == (FORCE, LENGTH)
}
_TERM = re.compile(r"([^\W\d_]+|°[cс]?|%|‰)(?:\^?(-?\d))?")
_SEPARATOR = re.compile(r"[*·⋅×.\s]+|-(?!\d)")
_KINDS = {
    PLAIN: marked("a plain number"),
    LENGTH: marked("a length"),
    (2, 0, 0, 0, 0): marked("an area"),
    FORCE: marked("a force"),
    STRESS: marked("a stress"),
    MOMENT: marked("a moment"),
    (-1, 1, 0, 0, 0): marked("a force per length"),
    TIME: marked("a time"),
    MASS: marked("a mass"),
    ACCELERATION: marked("an acceleration"),
    TEMPERATURE: marked("a temperature"),
    ANY: marked("a quantity of any unit"),
}


def combine(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of first * second^power."""
    return tuple(round(a + b * power, 9) for a, b in zip(first, second, strict=True))


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Reads a unit such as `kN/m2`, in any letter case. Raises `UnitError` if the text is not one."""
    if text == "any":
        return Unit(1, ANY)
    spelled = unicodedata.normalize("NFKC", text.replace("º", "°")).replace("−", "-").replace("**", "^")
    spelled = spelled.strip().lower()
    if spelled in ("", "-"):
        return Unit(1, PLAIN)
    if spelled in _UNITS:
        return _UNITS[spelled]
    if len(spelled) > 40:
        raise UnitError(text)
    factor, dimension = 1.0, PLAIN
    for position, part in enumerate(piece.strip() for piece in spelled.split("/")):
        if position == 0 and part in ("", "1"):
            continue
        bracketed = part.startswith("(") and part.endswith(")")
        terms = _SEPARATOR.split(part[1:-1] if bracketed else part)
        if position and len(terms) > 1 and not bracketed:
            raise UnitError(text)  # kN/m*s is ambiguous
        for term in terms:
            for unit, power in _factors(term, text):
                signed = -power if position else power
                factor *= unit.factor**signed
                dimension = combine(dimension, unit.dimension, signed)
    if not 1e-60 < factor < 1e60:
        raise UnitError(text)
    return Unit(factor, dimension)


def _factors(term: str, text: str) -> list[tuple[Unit, int]]:
    match = _TERM.fullmatch(term)
    if match:
        name, power = match[1], int(match[2] or 1)
        if name in _UNITS:
            return [(_UNITS[name], power)]
        if name in _LEVERS:  # in kNm2 the power belongs to the length
            force, length = _LEVERS[name]
            return [(_UNITS[force], 1), (_UNITS[length], power)]
    raise UnitError(text)


def convertible(given: Unit, declared: Unit) -> bool:
    """Whether a value in one unit may stand for a quantity declared in the other."""
    if given.dimension != declared.dimension:
        return False
    if given.family == "kelvin":  # 293 K is not 293 °C
        return declared.family == "kelvin"
    if given.family == "angle" and given.factor not in (1, 1e-3):
        return declared.family == "angle"
    return not (given.family == "ratio" and declared.family == "angle")


def base_unit(dimension: Dimension) -> str:
    """The engine's own unit of a dimension, such as N*mm2."""
    if dimension == STRESS:
        return "MPa"
    length, force, time, temperature, anything = dimension
    powers = [("N", force), ("mm", length), ("s", time), ("K", temperature), ("any", anything)]
    above = [name + (f"{power:g}" if power != 1 else "") for name, power in powers if power > 0]
    below = [name + (f"{-power:g}" if power != -1 else "") for name, power in powers if power < 0]
    return "/".join(["*".join(above) or "1", *below]) if above or below else ""


def describe(dimension: Dimension) -> Text:
    """The kind of quantity that has a dimension, such as "a length". The Ukrainian is in the nominative case."""
    if dimension in _KINDS:
        return phrase(_KINDS[dimension])
    return phrase("a quantity in {unit}", unit=base_unit(dimension))
