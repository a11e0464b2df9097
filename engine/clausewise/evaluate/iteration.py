"""Finds the value that a function gives back unchanged."""

from collections.abc import Callable

from clausewise.compile.runtime import LONGEST_STEP, PRECISION
from clausewise.language import bounds


class NoConvergenceError(ArithmeticError):
    def __init__(self, last: list[float]) -> None:
        self.last = last


def fixed_point(step: Callable[[float], float], start: float) -> tuple[float, int]:
    """The solution and the number of steps.

    Plain substitution, hastened by secants; once two guesses enclose the solution, false position
    (Illinois) keeps it enclosed, so an oscillating iteration settles too.
    """
    guess, tried = start, []
    before: tuple[float, float] | None = None
    opposite: tuple[float, float] | None = None
    for count in range(1, bounds.ITERATIONS + 1):
        result = step(guess)
        gap = result - guess
        tried += [guess]
        if abs(gap) <= PRECISION * max(abs(guess), abs(result)) or abs(guess) + abs(result) < 1e-14 * abs(start):
            return guess, count
        if before is not None and (gap > 0) != (before[1] > 0):
            opposite = before
        elif opposite is not None:
            opposite = (opposite[0], opposite[1] / 2)
        following = result
        if opposite is not None:
            following = guess - gap * (guess - opposite[0]) / (gap - opposite[1])
        elif before is not None and abs(gap) < abs(before[1]):
            hastened = guess + gap * min((guess - before[0]) / (before[1] - gap), LONGEST_STEP)
            following = hastened if hastened * result > 0 else result
        if not abs(following) < bounds.MAGNITUDE or following == guess:
            break
        before, guess = (guess, gap), following
    raise NoConvergenceError([*tried[-2:], result])
