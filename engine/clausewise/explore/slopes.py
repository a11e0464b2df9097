"""The chain rule within one formula. SymPy differentiates each operation; min, max and tables follow their branch."""

import math
from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from functools import cache
from typing import Any, Self

import sympy as sp

from clausewise.compile.programs import Programs
from clausewise.compile.runtime import equal
from clausewise.language.expression import OPERANDS, Expr, Op
from clausewise.language.functions import FUNCTIONS, Slope
from clausewise.language.units import parse_unit
from clausewise.symbolic.expressions import Symbolic

Slopes = Mapping[Hashable, float]  # by what is varied
FLAT: Slopes = {}


class Sloped(float):
    """A number that carries its derivatives."""

    __slots__ = ("slopes",)
    slopes: Slopes

    def __new__(cls, value: float, slopes: Slopes) -> Self:
        number = super().__new__(cls, value)
        number.slopes = slopes
        return number


def slopes_of(value: Any) -> Slopes:
    return value.slopes if isinstance(value, Sloped) else FLAT


def weighted(terms: Iterable[tuple[float, Slopes]]) -> Slopes:
    total: dict[Hashable, float] = {}
    for weight, slopes in terms:
        if weight:
            for seed, slope in slopes.items():
                total[seed] = total.get(seed, 0.0) + weight * slope
    return total


@cache
def _partial(op: Op, name: str | None, count: int, position: int) -> Callable[..., float]:
    symbols = list(sp.symbols(f"x:{count}", real=True))
    whole = Symbolic(lambda _: None).arithmetic(op, name, symbols)
    derivative = sp.powsimp(sp.diff(whole, symbols[position]))  # y*x**y/x would fail at x = 0
    special = {call.func.__name__: call.func for call in derivative.atoms(sp.Function)}
    beyond_math = {name: own for name, own in special.items() if not hasattr(math, name)}  # such as polygamma
    function: Callable[..., float] = sp.lambdify(symbols, derivative, [beyond_math, "math"])
    return function


def _weight(expr: Expr, values: list[float], position: int) -> float:
    """NaN where there is no derivative, as for a root at zero."""
    if expr.op is Op.POW and position == 1 and values[0] == 0:
        return 0.0
    try:
        weight = _partial(expr.op, expr.data, len(values), position)(*values)
    except (ArithmeticError, ValueError):
        return math.nan
    return math.nan if isinstance(weight, complex) else float(weight)


class ChainRule:
    """Differentiates the expressions of one frame, whose operands are known."""

    def __init__(self, programs: Programs, operands: Mapping[Expr, Any]) -> None:
        self.programs, self.operands = programs, operands

    def value(self, expr: Expr) -> float:
        if expr.op is Op.NUM:
            return float(expr.data)
        if expr.op in OPERANDS:
            return float(self.operands[expr])
        program = self.programs.of(expr)
        return float(program.function(*(self.operands[operand] for operand in program.operands)))

    def slopes(self, expr: Expr) -> Slopes:
        if expr.op in OPERANDS:
            return slopes_of(self.operands[expr])
        slope = FUNCTIONS[expr.data].slope if expr.op is Op.FN else Slope.SMOOTH
        if not expr.args or slope is Slope.STEPS:
            return FLAT
        if slope is Slope.PICKS:
            values = [self.value(arg) for arg in expr.args]
            return self.slopes(expr.args[values.index(FUNCTIONS[expr.data].scalar(*values))])
        parts = [self.slopes(arg) for arg in expr.args]
        if not any(parts):
            return FLAT
        values = [self.value(arg) for arg in expr.args]
        if expr.op is Op.LOOKUP:
            return _table(expr, values, parts)
        return weighted((_weight(expr, values, position), part) for position, part in enumerate(parts) if part)

    def utilisation(self, check: Expr, ratio: float) -> Slopes:
        """The slopes of the comparison that gave a check its utilisation."""
        if check.args[1:]:
            return self.slopes(check.args[1])
        for smaller, larger in _comparisons(check.args[0]):
            above, below = self.value(smaller), self.value(larger)
            if below > 0 and above / below == ratio:
                return weighted([(1 / below, self.slopes(smaller)), (-ratio / below, self.slopes(larger))])
        return FLAT


def _comparisons(expr: Expr) -> Iterator[tuple[Expr, ...]]:
    if expr.op in (Op.AND, Op.OR):
        for part in expr.args:
            yield from _comparisons(part)
    elif expr.op is Op.CMP and expr.data in ("<", "<=", ">", ">="):
        yield expr.args if expr.data in ("<", "<=") else expr.args[::-1]


def _table(expr: Expr, values: list[float], parts: list[Slopes]) -> Slopes:
    """On a knot, the slope is that of the span above it, or of the last span."""
    between, _, _, written, unit = expr.data
    knots = [knot * parse_unit(unit).factor for knot in written]
    cells, cell_slopes = values[1:], parts[1:]
    key = next((knot for knot in knots if equal(values[0], knot)), values[0])
    if not knots[0] <= key <= knots[-1] or len(knots) == 1:
        return cell_slopes[0 if key < knots[0] else -1]
    upper = min(bisect_right(knots, key), len(knots) - 1)
    if between != "linear":
        return cell_slopes[knots.index(key) if key in knots else upper - (between == "lower")]
    if math.isnan(cells[upper]) and upper > 1:
        upper -= 1
    span = knots[upper] - knots[upper - 1]
    share, rise = (key - knots[upper - 1]) / span, (cells[upper] - cells[upper - 1]) / span
    return weighted([(rise, parts[0]), (1 - share, cell_slopes[upper - 1]), (share, cell_slopes[upper])])
