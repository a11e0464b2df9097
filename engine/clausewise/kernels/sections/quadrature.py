"""Gauss-Legendre points on [0, 1]."""

from functools import cache
from math import cos, pi

Points = tuple[tuple[float, float], ...]


@cache
def gauss(count: int) -> Points:
    """Places and weights, exact for polynomials of degree 2 count - 1."""
    points = []
    for i in range(count):
        x, slope = cos(pi * (i + 0.75) / (count + 0.5)), 1.0
        for _ in range(7):
            before, value = 1.0, x
            for k in range(2, count + 1):
                before, value = value, ((2 * k - 1) * x * value - (k - 1) * before) / k
            slope = count * (x * value - before) / (x * x - 1)
            x -= value / slope
        points.append(((1 - x) / 2, 1 / ((1 - x * x) * slope * slope)))
    return tuple(points)


@cache
def crowded(count: int) -> Points:
    """Points clustered near 0, for an integrand such as s^1.4, which is not smooth there."""
    return tuple((s**3, 3 * s * s * weight) for s, weight in gauss(count))
