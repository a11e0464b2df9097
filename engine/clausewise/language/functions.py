"""The functions of the rule language. Each is one row, which says what it is in every back end.

To add a function, add its row to `FUNCTIONS`. The tests run every row through every back end.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

TOLERANCE = 1e-12  # relative; in comparisons and in rounding, a value this close to a boundary is on it

# A function of NumPy or SymPy: its name there, or a function that takes the module and then the arguments.
# So this table imports neither.
InLibrary = str | Callable[..., Any]


class Units(Enum):
    """The dimension of a function's result. Its arguments always share one dimension."""

    PLAIN = auto()  # plain numbers in, a plain number out
    KEPT = auto()  # that of the arguments
    ROOT = auto()  # the square root of the argument's
    DROPPED = auto()  # any dimension in, a plain number out


class Slope(Enum):
    """How a sensitivity passes through a function."""

    SMOOTH = auto()  # SymPy differentiates it
    STEPS = auto()  # it is constant between jumps
    PICKS = auto()  # it gives one of its arguments, and has that one's slope


@dataclass(frozen=True)
class Function:
    name: str
    scalar: Callable[..., float]  # raises ValueError or an ArithmeticError where it has no value
    numpy: InLibrary | None  # gives NaN or infinity there. With None, `scalar` is called for each row
    sympy: InLibrary
    spreadsheet: str  # a function's name, or a formula with {0} and {1} for the arguments
    arguments: int | None = 1  # None is two or more
    units: Units = Units.PLAIN
    slope: Slope = Slope.SMOOTH
    printed: str = ""  # its name on a sheet, if that is not `name`
    brackets: str = ""  # the two marks that stand for it on a sheet, as in |x|
    latex: str = ""  # its name in LaTeX. Without one, SymPy prints it
    is_total: bool = False  # it has a finite value for every finite argument, so array code need not check that
    is_steep: bool = False  # it overflows quickly, and SymPy would work out such a constant without end
    is_lazy: bool = False  # SymPy is slow to simplify it, so that is done only if all its arguments are numbers


def _sign(value: float) -> float:
    return float((value > 0) - (value < 0))


def _floor(value: float) -> float:
    return float(math.floor(value + TOLERANCE * abs(value)))


def _ceil(value: float) -> float:
    return float(math.ceil(value - TOLERANCE * abs(value)))


def _gamma(value: float) -> float:
    """Of a positive number only, as in a spreadsheet."""
    if value <= 0:
        raise ValueError(value)
    return math.gamma(value)


_ROWS = (
    Function("sqrt", math.sqrt, "sqrt", "sqrt", "SQRT", units=Units.ROOT),
    Function("exp", math.exp, "exp", "exp", "EXP", latex=r"\exp", is_steep=True),
    Function("ln", math.log, "log", "log", "LN", latex=r"\ln"),
    Function(
        "log10", math.log10, "log10", lambda sp, x: sp.log(x) / sp.log(10), "LOG10", printed="lg", latex=r"\log_{10}"
    ),
    Function("abs", abs, "abs", "Abs", "ABS", units=Units.KEPT, brackets="||", is_total=True, is_lazy=True),
    Function("sign", _sign, "sign", "sign", "SIGN", units=Units.DROPPED, slope=Slope.STEPS, is_total=True),
    Function(
        "floor",
        _floor,
        lambda np, x: np.floor(x + TOLERANCE * abs(x)),
        "floor",
        f"INT({{0}}+{TOLERANCE:G}*ABS({{0}}))",
        slope=Slope.STEPS,
        brackets="⌊⌋",
        is_total=True,
    ),
    Function(
        "ceil",
        _ceil,
        lambda np, x: np.ceil(x - TOLERANCE * abs(x)),
        "ceiling",
        f"(-INT({TOLERANCE:G}*ABS({{0}})-({{0}})))",
        slope=Slope.STEPS,
        brackets="⌈⌉",
        is_total=True,
    ),
    Function("sin", math.sin, "sin", "sin", "SIN", is_total=True),
    Function("cos", math.cos, "cos", "cos", "COS", is_total=True),
    Function("tan", math.tan, "tan", "tan", "TAN", is_total=True),
    Function("cot", lambda x: 1 / math.tan(x), lambda np, x: 1 / np.tan(x), "cot", "(1/TAN({0}))"),
    Function("asin", math.asin, "arcsin", "asin", "ASIN", printed="arcsin"),
    Function("acos", math.acos, "arccos", "acos", "ACOS", printed="arccos"),
    Function("atan", math.atan, "arctan", "atan", "ATAN", printed="arctan", is_total=True),
    Function("atan2", math.atan2, "arctan2", "atan2", "ATAN2({1},{0})", 2, Units.DROPPED, is_total=True),
    Function("sinh", math.sinh, "sinh", "sinh", "SINH", is_steep=True),
    Function("cosh", math.cosh, "cosh", "cosh", "COSH", is_steep=True),
    Function("tanh", math.tanh, "tanh", "tanh", "TANH", is_total=True),
    Function("Gamma", _gamma, None, "gamma", "EXP(GAMMALN({0}))", printed="Γ", is_steep=True),
    Function(
        "min", min, "minimum", "Min", "MIN", None, Units.KEPT, Slope.PICKS, latex=r"\min", is_total=True, is_lazy=True
    ),
    Function(
        "max", max, "maximum", "Max", "MAX", None, Units.KEPT, Slope.PICKS, latex=r"\max", is_total=True, is_lazy=True
    ),
    Function("sum", lambda *terms: sum(terms), "add", "Add", "SUM", None, Units.KEPT, latex=r"\sum", is_total=True),
)
FUNCTIONS = {function.name: function for function in _ROWS}

# The functions that may also run over a list, as in sum(i.E for i in modes).
FOLDS = ("sum", "min", "max")
