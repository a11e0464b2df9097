"""Finds fixed points for all rows of a block at once, by the very steps that the evaluator takes for one."""

from collections.abc import Callable
from typing import Any

import numpy as np

from clausewise.compile.runtime import LONGEST_STEP, PRECISION
from clausewise.language import bounds

Array = Any


def fixed_points(step: Callable[[Array], tuple[Array, Array]], start: Array, skipped: Array) -> tuple[Array, Array]:
    """The solutions, and the mask of the rows that have none. `step` gives the next values and their mask."""
    guess = np.asarray(start, float)[()]
    failed = np.asarray(skipped)
    active = ~failed
    # NaN stands for a point that is not known yet: the one before, and one on the other side of the solution.
    unknown: Array = np.float64(np.nan)
    before = gap_before = opposite = gap_opposite = unknown
    for _ in range(bounds.ITERATIONS):
        result, mask = step(guess)
        with np.errstate(all="ignore"):
            gap = result - guess
            failed = failed | (active & (mask | ~np.isfinite(gap)))
            settled = abs(gap) <= PRECISION * np.maximum(abs(guess), abs(result))
            active = active & ~failed & ~settled & ~(abs(guess) + abs(result) < 1e-14 * abs(start))
            if not active.any():
                break
            crossed = ~np.isnan(gap_before) & ((gap > 0) != (gap_before > 0))
            opposite, gap_opposite = (
                np.where(crossed, before, opposite),
                np.where(crossed, gap_before, gap_opposite / 2),
            )
            hastened = guess + gap * np.minimum((guess - before) / (gap_before - gap), LONGEST_STEP)
            following = np.where((abs(gap) < abs(gap_before)) & (hastened * result > 0), hastened, result)
            following = np.where(np.isnan(opposite), following, guess - gap * (guess - opposite) / (gap - gap_opposite))
            failed = failed | (active & (~(abs(following) < bounds.MAGNITUDE) | (following == guess)))
            active = active & ~failed
            before, gap_before, guess = guess, gap, np.where(active, following, guess)[()]
    failed = failed | active
    return guess, failed if failed.any() else False
