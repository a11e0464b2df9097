"""Bracketed searches in one variable, for a root or a maximum. A root that does not converge is refused."""

from collections.abc import Callable

from clausewise.kernels.signature import KernelRefusal
from clausewise.words.text import phrase

_STEPS = 200
_GOLDEN = (5**0.5 - 1) / 2

Function = Callable[[float], float]


def root(f: Function, a: float, b: float, f_a: float, f_b: float, tolerance: float) -> float:
    """Chandrupatla's method: a point between a and b where |f| <= tolerance."""
    if abs(f_a) <= tolerance:
        return a
    if abs(f_b) <= tolerance:
        return b
    if (f_a > 0) == (f_b > 0):
        raise KernelRefusal("no-convergence", phrase("the section has no state of equilibrium here"))
    share = min(max(f_a / (f_a - f_b), 0.05), 0.95)
    for _ in range(_STEPS):
        x = a + share * (b - a)
        f_x = f(x)
        if abs(f_x) <= tolerance:
            return x
        if (f_x > 0) == (f_a > 0):
            c, f_c = a, f_a
        else:
            c, f_c, b, f_b = b, f_b, a, f_a
        a, f_a = x, f_x
        if abs(b - a) <= 4e-16 * abs(a):
            break
        xi, phi = (a - b) / (c - b), (f_a - f_b) / (f_c - f_b)
        share = 0.5
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            share = f_a / (f_b - f_a) * f_c / (f_b - f_c)
            share += (c - a) / (b - a) * f_a / (f_c - f_a) * f_b / (f_c - f_b)
    # A small miss is rounding error, and is accepted. A large one means that f jumps across zero.
    if min(abs(f_a), abs(f_b)) <= 1e4 * tolerance:
        return a if abs(f_a) < abs(f_b) else b
    raise KernelRefusal("no-convergence", phrase("the search for the section's equilibrium did not settle"))


def summit(f: Function, a: float, b: float, samples: int) -> tuple[float, float]:
    """The place and value of the greatest f on [a, b], found by sampling and then refining each local maximum."""
    places = [a + (b - a) * i / samples for i in range(samples)] + [b]
    values = [f(x) for x in places]
    best = max(zip(values, places, strict=True))
    for i, value in enumerate(values):
        left, right = max(i - 1, 0), min(i + 1, samples)
        if (i == 0 or value > values[left]) and value >= values[right]:
            best = max(best, _golden(f, places[left], places[right]))
    return best[1], best[0]


def _golden(f: Function, a: float, b: float) -> tuple[float, float]:
    x, y = b - _GOLDEN * (b - a), a + _GOLDEN * (b - a)
    f_x, f_y = f(x), f(y)
    for _ in range(32):
        if f_x >= f_y:
            b, y, f_y = y, x, f_x
            x = b - _GOLDEN * (b - a)
            f_x = f(x)
        else:
            a, x, f_x = x, y, f_y
            y = a + _GOLDEN * (b - a)
            f_y = f(y)
    return max((f_x, x), (f_y, y))
