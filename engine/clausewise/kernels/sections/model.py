"""A section with its materials, seen from its compressed face, and its forces under a strain plane."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import inf, nan
from typing import NamedTuple

from clausewise.kernels.sections.laws import ConcreteLaw, SteelLaw
from clausewise.kernels.sections.profile import (
    Frame,
    Profile,
    frame_of,
    profile_of,
    resultant,
    side_moment,
    widening_depth,
)
from clausewise.kernels.sections.reinforcement import Layout
from clausewise.kernels.sections.shapes import Shape, inset
from clausewise.kernels.signature import Described, KernelRefusal
from clausewise.words.text import phrase, word

ACCURACY = 1e-12  # of equilibrium, as a share of the section's whole strength


class Region(NamedTuple):
    profile: Profile
    law: ConcreteLaw
    factor: float  # on the stress; -1 subtracts unconfined concrete where a confined core replaces it


class Layer(NamedTuple):
    """All steel of one kind at one depth. Its own strain is the plane's less the prestrain."""

    depth: float
    area: float
    y: float
    law: SteelLaw
    prestrain: float
    tendon: bool


@dataclass(frozen=True, eq=False)
class View:
    """A section in coordinates whose depth runs from the compressed face."""

    frame: Frame
    h: float
    regions: tuple[Region, ...]
    layers: tuple[Layer, ...]
    crushing: tuple[tuple[float, float], ...]  # depth and the greatest compressive strain there
    tearing: tuple[tuple[float, float], ...]  # depth and the greatest tensile strain there
    strength: float
    widening: float  # the depth of compression beyond which a stress block is reduced

    @property
    def law(self) -> ConcreteLaw:
        return self.regions[0].law

    @property
    def softens(self) -> bool:
        return self.law.softens or len(self.regions) > 1

    @cached_property
    def reduced(self) -> "View":
        """This view with the reduced stress block, if there is one."""
        if self.law.narrowing is None or self.widening == inf:
            return self
        region = self.regions[0]._replace(factor=self.law.narrowing)
        return replace(self, regions=(region,), widening=inf)

    def concrete(self, top: float, kappa: float) -> tuple[float, float]:
        force = moment = 0.0
        for profile, law, factor in self.regions:
            part, lever = resultant(profile, law, top, kappa)
            force += factor * part
            moment += factor * lever
        return force, moment

    def forces(self, top: float, kappa: float) -> tuple[float, float]:
        """N, and M about the gross centroid."""
        force, moment = self.concrete(top, kappa)
        for depth, area, _, law, prestrain, _ in self.layers:
            part = area * law.stress(top - kappa * depth - prestrain)
            force += part
            moment += part * depth
        return force, force * self.frame.centroid - moment

    def side_moment(self, top: float, kappa: float) -> float:
        """Positive where it compresses the side of negative y."""
        moment = sum(r.factor * side_moment(r.profile, r.law, top, kappa) for r in self.regions)
        for layer in self.layers:
            strain = top - kappa * layer.depth - layer.prestrain
            moment += layer.area * layer.y * layer.law.stress(strain)
        return -moment


@dataclass(frozen=True)
class Model(Described):
    layout: Layout
    concrete: ConcreteLaw
    steel: SteelLaw
    tendon_steel: SteelLaw | None = None
    core: tuple[Shape, ConcreteLaw] | None = None

    @cached_property
    def sagging(self) -> View:
        return self.view(1.0, 0.0)

    @cached_property
    def hogging(self) -> View:
        return self.view(-1.0, 0.0)

    def facing(self, sense: str) -> View:
        return self.sagging if sense == "sagging" else self.hogging

    def view(self, cosine: float, sine: float) -> View:
        """Depth runs along (sine, cosine) in the section's (y, depth)."""
        shape, law = self.layout.shape, self.concrete
        frame = frame_of(shape, cosine, sine)
        profile = profile_of(shape, frame)
        regions = [Region(profile, law, 1.0)]
        crushing = [(0.0, law.eps_cu)]
        if self.core:
            inner, confined = profile_of(self.core[0], frame), self.core[1]
            regions += [Region(inner, law, -1.0), Region(inner, confined, 1.0)]
            crushing = [(inner.top, confined.eps_cu)]
        elif not law.softens and law.eps_peak < law.eps_cu:
            crushing.append(((1 - law.eps_peak / law.eps_cu) * profile.bottom, law.eps_peak))
        layers = self._layers(frame)
        tearing = [(s.depth, s.law.eps_limit - s.prestrain) for s in layers if s.law.eps_limit < inf]
        strength = shape.area * law.strength + sum(s.area * s.law.f_y for s in layers)
        widening = inf if law.narrowing is None else widening_depth(profile)
        limits = tuple(crushing), tuple(tearing)
        return View(frame, profile.bottom, tuple(regions), layers, *limits, strength, widening)

    def _layers(self, frame: Frame) -> tuple[Layer, ...]:
        merged: dict[tuple[float, bool, float], Layer] = {}
        kinds = (self.layout.bars, self.steel, False), (self.layout.tendons, self.tendon_steel, True)
        for bars, law, tendon in kinds:
            for bar in bars:
                if law is None:
                    raise KernelRefusal("value", phrase("the tendons have no stress-strain law"))
                y, depth = frame.place(frame.y_g if bar.y is None else bar.y, bar.depth)
                key, area = (round(depth, 8), tendon, bar.prestress), bar.area
                if other := merged.get(key):
                    area += other.area
                    y = (y * bar.area + other.y * other.area) / area
                merged[key] = Layer(depth, area, y, law, bar.prestress / law.E, tendon)
        return tuple(merged[key] for key in sorted(merged))

    def describe(self, lang: str) -> str:
        core = "; " + word("core {law}", lang, law=self.core[1].describe(lang)) if self.core else ""
        return f"{self.layout.shape.label.say(lang)}; {self.concrete.describe(lang)}{core}"


@dataclass(frozen=True)
class State(Described):
    """A strain plane and its forces. Depths run from the compressed face.

    F_st, F_p and eps_s are positive in tension.
    """

    view: View
    eps_c: float
    kappa: float
    F_c: float
    a_c: float
    F_sc: float
    a_sc: float
    F_st: float
    a_st: float
    F_p: float
    a_p: float
    M: float

    @property
    def z_g(self) -> float:
        return self.view.frame.centroid

    @property
    def x(self) -> float:
        return self.eps_c / self.kappa if self.kappa > 0 else nan

    @property
    def eps_far(self) -> float:
        return self.eps_c - self.kappa * self.view.h

    @property
    def eps_s(self) -> float:
        layers = self.view.layers
        return self.kappa * layers[-1].depth - self.eps_c if layers else nan

    @property
    def tearing(self) -> float:
        """The greatest share of its strain limit that any steel has reached."""
        shares = ((self.kappa * depth - self.eps_c) / limit for depth, limit in self.view.tearing)
        return max(shares, default=0.0)

    def describe(self, lang: str) -> str:
        parts = [f"x = {self.x:.5g} mm"] if self.kappa > 0 else []
        parts.append(
            word("concrete {strain:.4g} ‰, {force:.5g} kN", lang, strain=self.eps_c * 1e3, force=self.F_c / 1e3)
        )
        layers = self.view.layers
        for layer in layers if len(layers) <= 6 else (layers[0], layers[-1]):
            strain = self.eps_c - self.kappa * layer.depth - layer.prestrain
            force = layer.area * layer.law.stress(strain)
            parts.append(
                word(
                    "steel at {depth:.5g} mm {strain:.4g} ‰, {force:.5g} kN",
                    lang,
                    depth=layer.depth,
                    strain=strain * 1e3,
                    force=force / 1e3,
                )
            )
        return "; ".join(parts)


def state_of(view: View, top: float, kappa: float) -> State:
    # Force and moment about the face of: concrete, compressed bars, stretched bars, tendons.
    sums = [list(view.concrete(top, kappa)), [0.0, 0.0], [0.0, 0.0], [0.0, 0.0]]
    for layer in view.layers:
        force = layer.area * layer.law.stress(top - kappa * layer.depth - layer.prestrain)
        group = sums[3 if layer.tendon else 1 if force > 0 else 2]
        group[0] += force
        group[1] += force * layer.depth
    F_c, F_sc, F_st, F_p = (force for force, _ in sums)
    a_c, a_sc, a_st, a_p = (lever / force if force else 0.0 for force, lever in sums)
    moment = sum(force * view.frame.centroid - lever for force, lever in sums)
    return State(view, top, kappa, F_c, a_c, F_sc, a_sc, 0 - F_st, a_st, 0 - F_p, a_p, moment)


def reinforced(*, layout: Layout, concrete: ConcreteLaw, steel: SteelLaw) -> Model:
    return Model(layout, concrete, steel)


def prestressed(*, layout: Layout, concrete: ConcreteLaw, steel: SteelLaw, tendon: SteelLaw) -> Model:
    for bar in layout.tendons:
        if bar.prestress / tendon.E >= tendon.eps_limit:
            raise KernelRefusal("out-of-range", phrase("a tendon's prestrain exceeds its strain limit"))
    return Model(layout, concrete, steel, tendon)


def with_core(*, model: Model, cover: float, concrete: ConcreteLaw) -> Model:
    if not model.concrete.softens:
        raise KernelRefusal("out-of-range", phrase("a cover can spall only under the non-linear law"))
    return replace(model, core=(inset(model.layout.shape, cover), concrete))
