"""The functions that generated NumPy code calls. A mask marks declined rows, and is False if there are none."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial, reduce
from typing import Any

import numpy as np

from clausewise.compile import runtime
from clausewise.compile.array_iteration import fixed_points
from clausewise.compile.runtime import FAIL, PASS
from clausewise.kernels.signature import Kernel, KernelRefusal
from clausewise.language.functions import FUNCTIONS, Function

Array = Any  # an array over the rows of a block, or one value that stands for them all


def failing(holds: Array) -> Array:
    if isinstance(holds, np.ndarray):  # counting is quicker than all()
        return False if np.count_nonzero(holds) == holds.size else np.logical_not(holds)
    return False if holds else np.True_


@lru_cache(maxsize=64)
def _filled(value: float, shape: tuple[int, ...]) -> Array:
    return np.full(shape, value)


def spread(value: float, like: Array) -> Array:
    """NumPy's minimum and maximum are three times as quick with two arrays as with an array and a number."""
    return _filled(value, like.shape) if isinstance(like, np.ndarray) and like.ndim else value


def union(*masks: Array) -> Array:
    present = [mask for mask in masks if mask is not False]
    return reduce(np.logical_or, present) if present else False


def not_finite(*values: Array) -> Array:
    return union(*(failing(np.isfinite(value)) for value in values))


def taken(condition: Array, then: Array, otherwise: Array) -> Array:
    """The mask of the branch that each row takes."""
    if then is False and otherwise is False:
        return False
    return failing(np.logical_not((condition & then) | (np.logical_not(condition) & otherwise)))


def choose(condition: Array, then: Array, otherwise: Array, is_check: bool) -> Array:
    count = np.count_nonzero(condition)
    if count in (0, getattr(condition, "size", 1)):
        way = then if count else otherwise
        return np.float64(way) if type(way) is float else way  # Python's own would raise at a division by zero
    if is_check:
        return np.where(condition, then[0], otherwise[0]), np.where(condition, then[1], otherwise[1])
    if otherwise is False or then is True:  # `and` and `or`
        return condition & then if otherwise is False else condition | otherwise
    return np.where(condition, _mixable(then), _mixable(otherwise))


def _mixable(way: Array) -> Array:
    if isinstance(way, float | str | bool | np.ndarray | np.generic):
        return way
    if hasattr(way, "column"):
        raise ValueError("an object that holds all rows cannot be mixed with another")
    held = np.empty((), object)
    held[()] = way
    return held


def cube_root(base: Array) -> Array:
    return np.cbrt(base) if np.min(base) >= 0 else np.power(base, 1 / 3)


def among(value: Array, choices: Sequence[Any]) -> Array:
    return reduce(np.logical_or, (value == choice for choice in choices))


def condition(holds: Array) -> Array:
    return np.where(holds, PASS, FAIL), np.where(holds, np.nan, np.inf)


def compared(holds: Array, smaller: Array, larger: Array) -> Array:
    usable = larger > 0
    if failing(usable) is False:
        return FAIL - (FAIL - PASS) * np.asarray(holds, np.int8), np.maximum(smaller / larger, 0.0)
    rank, without = condition(holds)
    return rank, np.where(usable, np.maximum(smaller / np.where(usable, larger, 1.0), 0.0), without)


def worst(*parts: Array) -> Array:
    return reduce(np.maximum, (part[0] for part in parts)), reduce(np.fmax, (part[1] for part in parts))


def best(*parts: Array) -> Array:
    rank = reduce(np.minimum, (part[0] for part in parts))
    return rank, reduce(np.fmin, (np.where(own == rank, ratio, np.nan) for own, ratio in parts))


def lookup(key: Array, knots: Sequence[float], cells: Sequence[Array], between: str, below: str, above: str) -> Array:
    result = np.where(
        key > knots[-1], cells[-1] if above == "hold" else np.nan, cells[0] if below == "hold" else np.nan
    )
    for low, high, first, second in zip(knots, knots[1:], cells, cells[1:], strict=False):
        inside = first + (key - low) / (high - low) * (second - first) if between == "linear" else np.nan
        result = np.where((key > low) & (key <= high), {"lower": first, "upper": second}.get(between, inside), result)
    for knot, cell in zip(knots, cells, strict=True):
        result = np.where(runtime.equal(key, knot), cell, result)
    return result


def _distinct(columns: Sequence[Array]) -> tuple[Array, Array]:
    """The first row of each distinct set of values, and each row's position among those. Objects go by identity."""
    firsts = positions = np.zeros(len(columns[0]), np.intp)
    for column in columns:
        keys = np.fromiter(map(id, column), np.uintp, len(column)) if column.dtype == object else column
        values, codes = np.unique(keys, return_inverse=True)
        _, firsts, positions = np.unique(positions * len(values) + codes, return_index=True, return_inverse=True)
    return firsts, positions


def run_kernel(kernel: Kernel, arguments: Mapping[str, Array], skipped: Array) -> tuple[Array, Array]:
    """A kernel's values and its mask: at once if it has a variant for arrays, else once for each distinct row."""
    arguments = {key: value.item() if getattr(value, "ndim", None) == 0 else value for key, value in arguments.items()}
    columns = {key: value for key, value in arguments.items() if isinstance(value, np.ndarray)}
    blank = np.nan if kernel.gives_number else {"boolean": False, "choice": ""}.get(kernel.result)
    if np.all(skipped):
        return blank, True
    if kernel.arrays and not (columns and all(column.dtype == object for column in columns.values())):
        result = kernel.load(kernel.arrays)(**arguments)
        return result, not_finite(result) if kernel.gives_number else False

    def call(own: Mapping[str, Any]) -> tuple[Any, bool]:
        try:
            result = kernel.call(own)
        except (KernelRefusal, ArithmeticError, ValueError):
            return blank, True
        return result, kernel.gives_number and not math.isfinite(result)

    if not columns:
        return call(arguments)
    count = len(next(iter(columns.values())))
    rows = np.flatnonzero(~np.broadcast_to(skipped, count))
    firsts, positions = _distinct([column[rows] for column in columns.values()])
    kind = float if kernel.gives_number else bool if kernel.result == "boolean" else object
    values, refusals = np.empty(len(firsts), kind), np.empty(len(firsts), bool)
    for position, own in enumerate(zip(*(column[rows[firsts]].tolist() for column in columns.values()), strict=True)):
        values[position], refusals[position] = call(arguments | dict(zip(columns, own, strict=True)))
    results, refused = np.full(count, blank, kind), np.ones(count, bool)
    results[rows], refused[rows] = values[positions], refusals[positions]
    return results, failing(~refused)


def _array_function(function: Function) -> Callable[..., Array]:
    def scalar_or_nan(*values: float) -> float:
        try:
            return function.scalar(*values)
        except (ArithmeticError, ValueError):
            return float(np.multiply(0.0, np.inf))  # NaN, with the floating-point flag that NumPy's own would raise

    if function.numpy is None:
        return np.vectorize(scalar_or_nan, otypes=[float])
    found: Callable[..., Array] = (
        getattr(np, function.numpy) if isinstance(function.numpy, str) else partial(function.numpy, np)
    )
    return found


NAMESPACE: dict[str, Any] = {
    **runtime.NAMESPACE,
    **{runtime.code_name(name): _array_function(function) for name, function in FUNCTIONS.items()},
    **{name: getattr(np, name) for name in ("sqrt", "power", "logical_not")},
    **{
        function.__name__: function
        for function in (failing, union, not_finite, taken, choose, cube_root, among, spread)
    },
    **{
        function.__name__: function for function in (condition, compared, worst, best, lookup, run_kernel, fixed_points)
    },
}
