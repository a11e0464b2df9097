"""Linear elastic stresses under service forces, in the uncracked and in the cracked section."""

from dataclasses import dataclass
from functools import cached_property
from math import atan2, cos, hypot, inf, nan, pi, sin

from clausewise.kernels.sections.profile import Profile, frame_of, moments_of_area, profile_of
from clausewise.kernels.sections.properties import direction
from clausewise.kernels.sections.reinforcement import Layout
from clausewise.kernels.sections.roots import root
from clausewise.kernels.signature import Described, KernelRefusal
from clausewise.words.text import phrase, word

Moments = tuple[float, float, float]  # area, first and second moment


@dataclass(frozen=True)
class Transformed(Described):
    """The section transformed to concrete.

    `z` is the depth of its centroid below the compressed face, and `S` the bars' first moment about that centroid.
    """

    A: float
    z: float
    I_c: float
    S: float

    def describe(self, lang: str) -> str:
        return word("A = {A:.5g} mm2, axis at {z:.5g} mm, I = {I:.5g} mm4", lang, A=self.A, z=self.z, I=self.I_c)


@dataclass(frozen=True)
class Elastic(Described):
    layout: Layout
    E_c: float
    E_s: float
    E_p: float

    @cached_property
    def profiles(self) -> dict[float, Profile]:
        shape = self.layout.shape
        return {sign: profile_of(shape, frame_of(shape, sign, 0.0)) for sign in (1.0, -1.0)}

    @cached_property
    def steel(self) -> Moments:
        """The steel's transformed area and its moments about the gross centroid, with the arm positive upwards."""
        layout = self.layout
        parts = [
            (bar.area * modulus / self.E_c, layout.shape.z_g - bar.depth)
            for bars, modulus in ((layout.bars, self.E_s), (layout.tendons, self.E_p))
            for bar in bars
        ]
        return (
            sum(area for area, _ in parts),
            sum(area * arm for area, arm in parts),
            sum(area * arm * arm for area, arm in parts),
        )

    @property
    def P(self) -> float:
        return sum(bar.area * bar.prestress for bar in self.layout.tendons)

    @property
    def M_P(self) -> float:
        z_g = self.layout.shape.z_g
        return sum(bar.area * bar.prestress * (z_g - bar.depth) for bar in self.layout.tendons)

    def stiffness(self, sign: float, depth: float) -> Moments:
        """The area and its moments for the steel, plus the concrete within `depth` of the top (sign 1) or bottom."""
        profile = self.profiles[sign]
        area, first, second = moments_of_area(profile, depth)
        g, steel = profile.centre, self.steel
        return (
            area + steel[0],
            sign * (area * g - first) + steel[1],
            second - 2 * g * first + area * g * g + steel[2],
        )

    def cracked_stiffness(self, mean: float, slope: float) -> Moments:
        sign = 1.0 if slope >= 0 else -1.0
        centre = self.profiles[sign].centre
        depth = centre + mean / abs(slope) if slope else inf if mean > 0 else 0.0
        return self.stiffness(sign, depth)

    def describe(self, lang: str) -> str:
        shape = self.layout.shape.label.say(lang)
        return word("{shape}, modular ratio {ratio:.4g}", lang, shape=shape, ratio=self.E_s / self.E_c)


@dataclass(frozen=True)
class Stresses(Described):
    """The stress of concrete if it took tension: `mean` at the gross centroid, rising upwards by `slope`."""

    section: Elastic
    mean: float
    slope: float

    def concrete(self, depth: float) -> float:
        return self.mean + self.slope * (self.section.layout.shape.z_g - depth)

    @property
    def sigma_top(self) -> float:
        return self.concrete(self.section.layout.shape.top)

    @property
    def sigma_bottom(self) -> float:
        shape = self.section.layout.shape
        return self.concrete(shape.top + shape.h)

    @property
    def sigma_c(self) -> float:
        return max(self.sigma_top, self.sigma_bottom, 0.0)

    @property
    def x(self) -> float:
        h = self.section.layout.shape.h
        if not self.slope and not self.mean:  # the limit of a small moment
            return cracked_properties(section=self.section, sense="sagging").z
        return min(self.sigma_c / abs(self.slope), h) if self.slope else h * (self.mean > 0)

    @property
    def kappa(self) -> float:
        return self.slope / self.section.E_c

    @property
    def sigma_s_top(self) -> float:
        return self._bar(min((bar.depth for bar in self.section.layout.bars), default=nan))

    @property
    def sigma_s_bottom(self) -> float:
        return self._bar(max((bar.depth for bar in self.section.layout.bars), default=nan))

    @property
    def sigma_s(self) -> float:
        return max(self.sigma_s_top, self.sigma_s_bottom, 0.0) if self.section.layout.bars else 0.0

    @property
    def sigma_p(self) -> float:
        tendons = self.section.layout.tendons
        return max((bar.prestress + self._gain(bar.depth) for bar in tendons), default=nan)

    @property
    def Delta_sigma_p(self) -> float:
        return max((self._gain(bar.depth) for bar in self.section.layout.tendons), default=nan)

    def _bar(self, depth: float) -> float:
        return -self.concrete(depth) * self.section.E_s / self.section.E_c

    def _gain(self, depth: float) -> float:
        return -self.concrete(depth) * self.section.E_p / self.section.E_c

    def describe(self, lang: str) -> str:
        top, bottom = (1e3 * stress / self.section.E_c for stress in (self.sigma_top, self.sigma_bottom))
        return word("strain {top:.4g} ‰ at the top, {bottom:.4g} ‰ at the bottom", lang, top=top, bottom=bottom)


def elastic_section(*, layout: Layout, E_c: float, E_s: float, E_p: float) -> Elastic:
    return Elastic(layout, E_c, E_s, E_p)


def uncracked_stresses(*, section: Elastic, N: float, M: float) -> Stresses:
    area, first, second = section.stiffness(1.0, inf)
    N, M, determinant = N + section.P, M + section.M_P, area * second - first * first
    return Stresses(section, (N * second - M * first) / determinant, (M * area - N * first) / determinant)


def cracked_stresses(*, section: Elastic, N: float, M: float) -> Stresses:
    """The stresses with no tension in concrete.

    Doubling (mean, slope) doubles (N, M), so the search is for one angle: the direction of (mean, slope). It lies
    within 90° of the direction of (N, M). The result is then scaled to the load.
    """
    h = section.layout.shape.h
    N, M = N + section.P, (M + section.M_P) / h
    if not N and not M:
        return Stresses(section, 0.0, 0.0)
    if not _holds(section, N, M * h):
        raise KernelRefusal("out-of-range", phrase("without bars a cracked section cannot carry these forces"))
    load = atan2(M, N)

    def forces(angle: float) -> tuple[float, float]:
        mean, slope = cos(angle), sin(angle) / h
        area, first, second = section.cracked_stiffness(mean, slope)
        return area * mean + first * slope, (first * mean + second * slope) / h

    def miss(angle: float) -> float:
        force, moment = forces(angle)
        if not force and not moment:  # plain concrete, all in tension
            return angle - load
        return atan2(moment * N - force * M, force * N + moment * M)

    low, high = load - pi / 2, load + pi / 2
    angle = root(miss, low, high, miss(low), miss(high), 1e-12)
    scale = hypot(N, M) / hypot(*forces(angle))
    return Stresses(section, scale * cos(angle), scale * sin(angle) / h)


def uncracked_properties(*, section: Elastic, sense: str) -> Transformed:
    return _transformed(section, direction(sense), inf)


def cracked_properties(*, section: Elastic, sense: str) -> Transformed:
    """In pure bending, the neutral axis is at the centroid of the steel and the compressed concrete."""
    if not section.steel[0]:
        raise KernelRefusal("out-of-range", phrase("without bars a cracked section has no stiffness"))
    sign, h = direction(sense), section.layout.shape.h

    def gap(depth: float) -> float:
        return _transformed(section, sign, depth).z - depth

    return _transformed(section, sign, root(gap, 0.0, h, gap(0.0), gap(h), 1e-12 * h))


def _transformed(section: Elastic, sign: float, depth: float) -> Transformed:
    area, first, second = section.stiffness(sign, depth)
    arm, z_g = first / area, section.layout.shape.z_g
    steel = sum(bar.area * sign * (bar.depth - z_g + arm) for bar in section.layout.bars)
    return Transformed(area, section.profiles[sign].centre - sign * arm, second - first * arm, steel)


def _holds(section: Elastic, N: float, M: float) -> bool:
    """Whether equilibrium is possible. Without steel, the resultant must be a compression inside the section."""
    shape = section.layout.shape
    return bool(section.steel[0]) or (N > 0 and 0 < shape.z_top - M / N < shape.h)
