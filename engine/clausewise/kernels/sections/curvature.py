"""The moment-curvature curve at a constant axial force, up to the first strain limit."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product
from math import inf, sqrt

from clausewise.kernels.sections.model import ACCURACY, Model, State, View, state_of
from clausewise.kernels.sections.quadrature import gauss
from clausewise.kernels.sections.roots import root, summit
from clausewise.kernels.signature import Described, KernelRefusal
from clausewise.words.text import phrase, word


@dataclass(frozen=True)
class Curve(Described):
    view: View
    N: float
    phi_u: float

    def top_strain(self, kappa: float) -> float:
        """The least strain of the compressed face that balances N: the one reached by loading."""
        view, tolerance = self.view, ACCURACY * self.view.strength

        def excess(top: float) -> float:
            return view.forces(top, kappa)[0] - self.N

        low = _least_top(view, kappa)
        high, at_high = strongest(view, kappa, self.N)
        at_low, at_high = excess(low), at_high - self.N
        if -1e4 * tolerance <= at_high <= 0:
            return high
        if 0 <= at_low <= 1e4 * tolerance:
            return low
        if view.softens and low < view.law.eps_peak < high:
            for step in range(4):
                top = view.law.eps_peak + (high - view.law.eps_peak) * step / 4
                if (value := excess(top)) >= 0:
                    high, at_high = top, value
                    break
                low, at_low = top, value
        return root(excess, low, high, at_low, at_high, tolerance)

    def moment(self, kappa: float) -> float:
        return self.view.forces(self.top_strain(kappa), kappa)[1]

    def points(self, count: int) -> list[tuple[float, float]]:
        """Curvatures and moments; half of them lie before first yield, if steel yields."""
        knee = self._first_yield or self.phi_u / 2
        before, after = count // 2, count - count // 2 - 1
        kappas = [knee * i / before for i in range(before)]
        kappas += [self.phi_u - (self.phi_u - knee) * i / after for i in range(after, -1, -1)]
        return [(kappa, self.moment(kappa)) for kappa in kappas]

    @cached_property
    def peak(self) -> State:
        # The search runs over the square root of the curvature, since a long curve may peak near its start.
        share = summit(lambda s: self.moment(s * s * self.phi_u), 0.0, 1.0, 12)[0]
        kappa = share * share * self.phi_u
        return state_of(self.view, self.top_strain(kappa), kappa)

    @property
    def M_max(self) -> float:
        return self.peak.M

    @property
    def M_u(self) -> float:
        return self.moment(self.phi_u)

    @property
    def eps_c_u(self) -> float:
        return self.top_strain(self.phi_u)

    @property
    def eps_s_u(self) -> float:
        return state_of(self.view, self.eps_c_u, self.phi_u).eps_s

    @property
    def steel_limited(self) -> bool:
        return len(self.view.tearing) == len(self.view.layers)

    @property
    def yields(self) -> bool:
        return self._first_yield is not None

    @property
    def phi_y1(self) -> float:
        if self._first_yield is None:
            raise KernelRefusal(
                "out-of-range",
                lambda: phrase(
                    "under N = {N:.5g} kN the curve has no point at which steel starts to yield in tension",
                    N=self.N / 1e3,
                ),
            )
        return self._first_yield

    @property
    def M_y1(self) -> float:
        return self.moment(self.phi_y1)

    @cached_property
    def area(self) -> float:
        """The area under the curve, from first yield to its end."""
        knots = [self.phi_y1 + (self.phi_u - self.phi_y1) * (i / 32) ** 2 for i in range(33)]
        return sum(
            self.moment(a + s * (b - a)) * weight * (b - a) for a, b in pairwise(knots) for s, weight in gauss(3)
        )

    @property
    def phi_y(self) -> float:
        """The corner of the elastic-plastic line through first yield that has the same area."""
        first, last = self.phi_y1, self.phi_u
        stiffness = self.M_y1 / first
        room = last**2 - first**2 - 2 * self.area / stiffness if stiffness > 0 else -1.0
        if room < 0 or sqrt(room) >= last:
            raise KernelRefusal("out-of-range", phrase("no elastic-plastic line fits this curve"))
        return last - sqrt(room)

    @cached_property
    def _first_yield(self) -> float | None:
        layers = self.view.layers

        def beyond(kappa: float) -> float:
            top = self.top_strain(kappa)
            return max((kappa * s.depth - top + s.prestrain) * s.law.E / s.law.f_y for s in layers) - 1

        if not layers or (first := beyond(0.0)) >= 0 or (last := beyond(self.phi_u)) <= 0:
            return None
        return root(beyond, 0.0, self.phi_u, first, last, 1e-9)

    def describe(self, lang: str) -> str:
        return word("at N = {N:.5g} kN, up to {curvature:.4g} 1/m", lang, N=self.N / 1e3, curvature=self.phi_u * 1e3)


def moment_curvature(*, model: Model, N: float, sense: str) -> Curve:
    if model.concrete.narrowing is not None:
        raise KernelRefusal(
            "out-of-range", phrase("the stress block describes failure only; a curve needs another method")
        )
    return curve_of(model.facing(sense), N)


def curve_of(view: View, N: float) -> Curve:
    least, most = straight_limits(view)
    tolerance = ACCURACY * view.strength
    if not least - tolerance <= N <= most + tolerance:
        raise beyond_limits(N, least, most)

    def margin(kappa: float) -> float:
        spare = strongest(view, kappa, N)[1] - N
        if view.tearing:
            return min(spare, N - view.forces(_least_top(view, kappa), kappa)[0])
        return spare

    low, at_low, high = 0.0, min(most - N, N - least), view.law.eps_cu / view.h
    balanced = _balanced_curvature(view)
    # When N is the limit in tension, the margin is zero over a range of curvatures. Go on until it is negative.
    for _ in range(24):
        high = min(high, balanced)
        if (at_high := margin(high)) < -tolerance:
            return Curve(view, N, root(margin, low, high, at_low, at_high, tolerance))
        low, at_low, high = high, at_high, 4 * high
    return Curve(view, N, low)


def straight_limits(view: View) -> tuple[float, float]:
    """The least and the greatest N that the section carries without curvature."""
    return view.forces(_least_top(view, 0.0), 0.0)[0], strongest(view, 0.0, view.strength * 1e3)[1]


def strongest(view: View, kappa: float, enough: float) -> tuple[float, float]:
    """A top strain within the limits, and its axial force: one of at least `enough`, or else the greatest."""
    high = min(strain + kappa * depth for depth, strain in view.crushing)
    force = view.forces(high, kappa)[0]
    if force >= enough or not view.softens:
        return high, force
    cracked = high < kappa * view.h and len(view.regions) == 1
    if cracked and force >= view.forces(high * (1 - 1e-6), kappa)[0]:
        return high, force
    low = min(max(view.law.eps_peak, _least_top(view, kappa)), high)
    # A cover that starts to spall makes a sharp peak, which a scan of the whole range could miss.
    knots = [low, view.law.eps_cu, high] if low < view.law.eps_cu < high else [low, high]
    tops = [summit(lambda top: view.forces(top, kappa)[0], a, b, 8) for a, b in pairwise(knots)]
    return max(tops, key=lambda top: top[1])


def beyond_limits(N: float, least: float, most: float) -> KernelRefusal:
    return KernelRefusal(
        "out-of-range",
        lambda: phrase(
            "N is {N:.6g} kN, but the section carries only {least:.6g} to {most:.6g} kN (compression "
            "positive), so it has no bending resistance",
            N=N / 1e3,
            least=least / 1e3,
            most=most / 1e3,
        ),
    )


def _balanced_curvature(view: View) -> float:
    """The curvature at which concrete and steel reach their limits together. Beyond it, one of them is exceeded."""
    pairs = product(view.crushing, view.tearing)
    return min(((strain + limit) / (z - depth) for (depth, strain), (z, limit) in pairs if z > depth), default=inf)


def _least_top(view: View, kappa: float) -> float:
    if view.tearing:
        return max(kappa * depth - limit for depth, limit in view.tearing)
    return -max((layer.law.f_y / layer.law.E for layer in view.layers), default=0.0)
