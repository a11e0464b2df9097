"""A shape's width along one direction, and the integral of a stress law over it, with no mesh."""

from collections.abc import Iterator
from itertools import pairwise
from math import acos, cos, inf, sin, sqrt
from typing import NamedTuple

from clausewise.kernels.sections.laws import ConcreteLaw
from clausewise.kernels.sections.quadrature import gauss
from clausewise.kernels.sections.shapes import Shape

FLAT = 1e-30  # replaces a curvature of zero, so that a uniform strain needs no special case


class Frame(NamedTuple):
    """Turns (y, depth) so that depth runs from the compressed face and y from the centroid."""

    cos: float
    sin: float
    y_g: float
    z_g: float
    centroid: float

    def place(self, y: float, z: float) -> tuple[float, float]:
        y, z = y - self.y_g, z - self.z_g
        return self.cos * y - self.sin * z, self.cos * z + self.sin * y + self.centroid


class Band(NamedTuple):
    """A strip between two depths. At a distance s below `top`, its width is `width + taper * s`.

    The first moment of that width about y = 0 is a quadratic in s, whose coefficients are `side`.
    """

    top: float
    bottom: float
    width: float
    taper: float
    side: tuple[float, float, float]


class Profile(NamedTuple):
    bands: tuple[Band, ...]
    radii: tuple[float, ...]
    centre: float
    top: float
    bottom: float


def frame_of(shape: Shape, cosine: float, sine: float) -> Frame:
    heights = (cosine * (shape.z_g - z) + sine * (shape.y_g - y) for loop in shape.loops for y, z in loop)
    return Frame(cosine, sine, shape.y_g, shape.z_g, max(heights, default=shape.h / 2))


def profile_of(shape: Shape, frame: Frame) -> Profile:
    if shape.radii:
        centre, radius = frame.centroid, shape.radii[0]
        return Profile((), shape.radii, centre, centre - radius, centre + radius)
    edges = []
    for loop in shape.loops:
        corners = [frame.place(y, z) for y, z in loop]
        for (y_a, z_a), (y_b, z_b) in pairwise([*corners, corners[0]]):
            if abs(z_b - z_a) > 1e-11 * shape.h:
                slope = (y_b - y_a) / (z_b - z_a)
                edges.append((z_a, z_b, y_a, slope, 1) if z_a < z_b else (z_b, z_a, y_b, slope, -1))
    levels = sorted({z for edge in edges for z in edge[:2]})
    bands = []
    for top, bottom in pairwise(levels):
        if bottom - top <= 1e-10 * shape.h:
            continue
        width = taper = side_0 = side_1 = side_2 = 0.0
        for start, end, y_start, slope, sign in edges:
            if start <= top and bottom <= end:
                y = y_start + slope * (top - start)
                width += sign * y
                taper += sign * slope
                side_0 += sign * y * y / 2
                side_1 += sign * y * slope
                side_2 += sign * slope * slope / 2
        bands.append(Band(top, bottom, width, taper, (side_0, side_1, side_2)))
    return Profile(tuple(bands), (), frame.centroid, levels[0], levels[-1])


def resultant(profile: Profile, law: ConcreteLaw, top: float, kappa: float) -> tuple[float, float]:
    """Force, and its moment about depth 0, of the strains top - kappa depth (kappa >= 0)."""
    force = moment = 0.0
    kappa = kappa or FLAT
    for low, high, stress, points, round_points in law.pieces:
        start, end = (top - high) / kappa, (top - low - law.idle * top) / kappa
        for band_top, band_bottom, width, taper, _ in profile.bands:
            a = start if start > band_top else band_top
            length = (end if end < band_bottom else band_bottom) - a
            if length > 0:
                for s, weight in points:
                    z = a + s * length
                    part = stress(top - kappa * z) * (width + taper * (z - band_top)) * weight * length
                    force += part
                    moment += part * z
        for signed in profile.radii:
            # Integrate over the angle from the crown: a circle's width is a smooth function of that, but not of depth.
            radius = abs(signed)
            a = acos(max(-1.0, min(1.0, (profile.centre - start) / radius)))
            length = acos(max(-1.0, min(1.0, (profile.centre - end) / radius))) - a
            if length > 0:
                for s, weight in round_points:
                    angle = a + s * length
                    z = profile.centre - radius * cos(angle)
                    part = stress(top - kappa * z) * sin(angle) ** 2 * weight
                    part *= 2 * radius * signed * length
                    force += part
                    moment += part * z
    return force, moment


def side_moment(profile: Profile, law: ConcreteLaw, top: float, kappa: float) -> float:
    """The moment of the same stresses about y = 0. Concentric circles have none."""
    moment = 0.0
    kappa = kappa or FLAT
    for piece in law.pieces:
        start, end = (top - piece.high) / kappa, (top - piece.low - law.idle * top) / kappa
        for band in profile.bands:
            a = max(start, band.top)
            length = min(end, band.bottom) - a
            if length > 0:
                for s, weight in piece.points:
                    z = a + s * length
                    moment += piece.stress(top - kappa * z) * side_at(band, z) * weight * length
    return moment


def side_at(band: Band, depth: float) -> float:
    s = depth - band.top
    return band.side[0] + s * (band.side[1] + s * band.side[2])


def width_at(profile: Profile, depth: float) -> float:
    """The width at a depth. Where it changes in a step, as under a flange, the smaller width."""
    if profile.radii:
        offset = depth - profile.centre
        return sum(2 * r / abs(r) * sqrt(max(r * r - offset * offset, 0)) for r in profile.radii)
    slack = 1e-9 * profile.bottom
    near = (band for band in profile.bands if band.top - slack <= depth <= band.bottom + slack)
    return min((band.width + band.taper * (depth - band.top) for band in near), default=0.0)


def widening_depth(profile: Profile) -> float:
    """The first depth at which the section is wider than at its compressed face."""
    if profile.radii:
        return 0.0
    face = profile.bands[0].width + 1e-9 * profile.bottom
    for band in profile.bands:
        if band.width > face:
            return band.top
        if band.width + band.taper * (band.bottom - band.top) > face:
            return band.top + (face - band.width) / band.taper
    return inf


def moments_of_area(profile: Profile, depth: float = inf) -> tuple[float, float, float]:
    """Area, first and second moment about depth 0, of what lies above `depth`."""
    area = first = second = 0.0
    for z, part in _patches(profile, depth):
        area += part
        first += part * z
        second += part * z * z
    return area, first, second


def _patches(profile: Profile, depth: float) -> Iterator[tuple[float, float]]:
    for band in profile.bands:
        length = min(depth, band.bottom) - band.top
        if length > 0:
            for s, weight in gauss(2):
                yield band.top + s * length, (band.width + band.taper * s * length) * weight * length
    for signed in profile.radii:
        radius = abs(signed)
        length = acos(max(-1.0, min(1.0, (profile.centre - depth) / radius)))
        for s, weight in gauss(16):
            part = 2 * radius * signed * sin(s * length) ** 2 * weight * length
            yield profile.centre - radius * cos(s * length), part
