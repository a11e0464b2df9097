"""Stress-strain laws of concrete and steel. Every parameter comes from the rulebook."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple

from clausewise.kernels.sections.quadrature import Points, crowded, gauss
from clausewise.kernels.signature import Described, KernelRefusal
from clausewise.words.text import marked, phrase, word

Stress = Callable[[Any], Any]  # plain arithmetic, so that it serves floats and arrays alike


class Piece(NamedTuple):
    """A range of strain with a smooth stress, and the points that integrate it."""

    low: float
    high: float
    stress: Stress
    points: Points
    round_points: Points


@dataclass(frozen=True)
class ConcreteLaw(Described):
    name: str
    pieces: tuple[Piece, ...]
    strength: float
    eps_peak: float
    eps_cu: float
    softens: bool = False
    idle: float = 0.0  # the share of the compression zone that a stress block leaves unstressed
    narrowing: float | None = None  # a stress block's factor where the zone narrows upwards

    def stress(self, strain: float, top: float) -> float:
        for piece in self.pieces:
            if max(piece.low + self.idle * top, 0) < strain <= piece.high:
                return float(piece.stress(strain))
        return 0.0

    def describe(self, lang: str) -> str:
        return f"{word(self.name, lang)}, {self.strength:.4g} MPa, {_up_to(self.eps_cu, lang)}"


@dataclass(frozen=True)
class SteelLaw(Described):
    E: float
    f_y: float
    hardening: float = 0.0
    eps_limit: float = inf

    def stress(self, strain: float) -> float:
        stress = self.E * strain
        if stress > self.f_y:
            return self.f_y + self.hardening * (strain - self.f_y / self.E)
        if stress < -self.f_y:
            return -self.f_y + self.hardening * (strain + self.f_y / self.E)
        return stress

    def describe(self, lang: str) -> str:
        start = word("yields at {stress:.4g} MPa", lang, stress=self.f_y)
        if self.hardening:
            branch = word("rising by {modulus:.4g} MPa", lang, modulus=self.hardening)
        else:
            branch = word("horizontal", lang)
        limit = _up_to(self.eps_limit, lang) if self.eps_limit < inf else word("no strain limit", lang)
        return f"{start}, {branch}, {limit}"


def _up_to(strain: float, lang: str) -> str:
    return word("up to {strain:.4g} ‰", lang, strain=strain * 1e3)


def polynomial(low: float, high: float, stress: Stress) -> Piece:
    """A piece of degree 2 at most, which three points integrate exactly."""
    return Piece(low, high, stress, gauss(3), gauss(16))


def parabola_rectangle(*, f_c: float, eps_c: float, eps_cu: float, n: float) -> ConcreteLaw:
    def rising(strain: Any) -> Any:
        return f_c * (1 - abs(1 - strain / eps_c) ** n)

    first = polynomial(0, eps_c, rising) if n == 2 else Piece(0, eps_c, rising, crowded(12), crowded(32))
    pieces = (first, polynomial(eps_c, inf, lambda _: f_c))
    return ConcreteLaw(marked("parabola-rectangle"), pieces, f_c, eps_c, eps_cu)


def bilinear(*, f_c: float, eps_c: float, eps_cu: float) -> ConcreteLaw:
    pieces = (polynomial(0, eps_c, lambda e: f_c / eps_c * e), polynomial(eps_c, inf, lambda _: f_c))
    return ConcreteLaw(marked("bilinear"), pieces, f_c, eps_c, eps_cu)


def stress_block(*, f_c: float, depth: float, narrowing: float, eps_c: float, eps_cu: float) -> ConcreteLaw:
    pieces = (polynomial(0, inf, lambda _: f_c),)
    return ConcreteLaw(marked("stress block"), pieces, f_c, eps_c, eps_cu, False, 1 - depth, narrowing)


def sargin(*, f_c: float, eps_c: float, eps_cu: float, k: float) -> ConcreteLaw:
    if k * (1 + 1e-9) < max(eps_cu / eps_c, 1):
        raise KernelRefusal(
            "out-of-range",
            phrase("with k = {k:.4g} the non-linear law loses all stress before the ultimate strain", k=k),
        )

    def stress(strain: Any) -> Any:
        eta = strain / eps_c
        return f_c * (k - eta) * eta / (1 + (k - 2) * eta)

    # As k nears 1 the formula's pole closes in on the peak, and shorter pieces keep the accuracy.
    return _softening(marked("non-linear"), stress, f_c, eps_c, eps_cu, (0.25, 1) if k > 1.5 else (0.6, 0.9, 1))


def mander(*, f_c: float, eps_c: float, eps_cu: float, E_c: float) -> ConcreteLaw:
    if E_c <= f_c / eps_c:
        raise KernelRefusal("out-of-range", phrase("the confined law needs a modulus above the secant to its peak"))
    r = E_c / (E_c - f_c / eps_c)

    def stress(strain: Any) -> Any:
        x = abs(strain / eps_c)
        return f_c * x * r / (r - 1 + x**r)

    return _softening(marked("confined"), stress, f_c, eps_c, eps_cu, (0.25, 1, 3))


def _softening(
    name: str, stress: Stress, f_c: float, eps_c: float, eps_cu: float, cuts: tuple[float, ...]
) -> ConcreteLaw:
    """A law with a falling branch. Beyond eps_cu the stress is zero, which models the spalling of the cover."""
    knots = [0.0, *(cut * eps_c for cut in cuts if cut * eps_c < eps_cu), eps_cu]
    pieces = tuple(Piece(a, b, stress, gauss(8), gauss(20)) for a, b in pairwise(knots))
    return ConcreteLaw(name, pieces, f_c, eps_c, eps_cu, softens=True)


def plastic_steel(*, E: float, f_y: float) -> SteelLaw:
    return SteelLaw(E, f_y)


def limited_steel(*, E: float, f_y: float, eps_limit: float) -> SteelLaw:
    if eps_limit <= f_y / E:
        raise KernelRefusal("out-of-range", phrase("the steel's strain limit must exceed its yield strain"))
    return SteelLaw(E, f_y, 0.0, eps_limit)


def hardening_steel(*, E: float, f_y: float, f_t: float, eps_t: float, eps_limit: float) -> SteelLaw:
    if f_t < f_y or not f_y / E < eps_limit <= eps_t:
        raise KernelRefusal(
            "out-of-range",
            phrase(
                "an inclined branch needs a tensile strength of at least the yield strength, and a strain limit "
                "between the yield strain and the strain at that strength"
            ),
        )
    return SteelLaw(E, f_y, (f_t - f_y) / (eps_t - f_y / E), eps_limit)
