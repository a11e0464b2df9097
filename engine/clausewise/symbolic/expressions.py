"""Builds SymPy expressions from expression trees, node by node: `sympify` would run text as code."""

import math
from collections.abc import Callable, Iterable
from typing import Any

import sympy as sp
from sympy.functions.elementary.piecewise import ExprCondPair

from clausewise.language.expression import OPERANDS, Expr, Op
from clausewise.language.units import parse_unit

_FUNCTIONS: dict[str, Any] = {
    **{name: getattr(sp, name) for name in ("exp", "sign", "floor", "sin", "cos", "tan", "cot", "asin", "acos")},
    **{name: getattr(sp, name) for name in ("atan", "atan2", "sinh", "cosh", "tanh", "sqrt")},
    "ln": sp.log,
    "Gamma": sp.gamma,
    "abs": sp.Abs,
    "ceil": sp.ceiling,
    "min": sp.Min,
    "max": sp.Max,
    "sum": sp.Add,
}
_STEEP = {"exp": math.exp, "sinh": math.sinh, "cosh": math.cosh, "Gamma": math.gamma}
_RELATIONS = {"<": sp.Lt, "<=": sp.Le, ">": sp.Gt, ">=": sp.Ge, "==": sp.Eq, "!=": sp.Ne, "is": sp.Eq, "isnot": sp.Ne}


def exact(value: float) -> Any:
    if not math.isfinite(value):
        return sp.nan
    return sp.Integer(int(value)) if float(value).is_integer() and abs(value) < 1e15 else sp.Float(value, 15)


def _overflows(function: str, argument: Any) -> bool:
    """Whether a constant has no value as a float. SymPy would work it out exactly, without end."""
    if function not in _STEEP or not argument.is_number:
        return False
    try:
        _STEEP[function](float(argument))
    except (OverflowError, TypeError, ValueError):
        return True
    return False


def choice(label: str) -> Any:
    """A choice is a symbol named by its text in quotes."""
    return sp.Symbol(f'"{label}"')


def piecewise(pieces: Iterable[tuple[Any, Any]]) -> Any:
    """As written. The constructor would unfold a Piecewise inside a condition, at exponential cost."""
    return sp.Basic.__new__(sp.Piecewise, *(sp.Tuple.__new__(ExprCondPair, *piece) for piece in pieces))


class Symbolic:
    """Expressions in base units. `operand` gives what stands for another rule, a loop or a kernel."""

    evaluate = True

    def __init__(self, operand: Callable[[Expr], Any]) -> None:
        self.operand = operand

    def number(self, expr: Expr) -> Any:
        return exact(expr.data)

    def of(self, expr: Expr) -> Any:
        op = expr.op
        if op in OPERANDS:
            return self.operand(expr)
        if op is Op.NUM:
            return self.number(expr)
        if op in (Op.STR, Op.BOOL):
            return choice(expr.data) if op is Op.STR else sp.true if expr.data else sp.false
        if op in (Op.PI, Op.BLANK):
            return sp.pi if op is Op.PI else sp.nan
        if op is Op.CHECK:
            return self.of(expr.args[0])
        return self.combined(expr, [self.of(arg) for arg in expr.args])

    def combined(self, expr: Expr, args: list[Any]) -> Any:
        evaluate = self.evaluate
        match expr.op:
            case Op.ADD:
                return sp.Add(*args, evaluate=evaluate)
            case Op.SUB:
                return sp.Add(args[0], sp.Mul(-1, args[1], evaluate=evaluate), evaluate=evaluate)
            case Op.MUL:
                return sp.Mul(*args, evaluate=evaluate)
            case Op.DIV:
                return sp.Mul(args[0], sp.Pow(args[1], -1, evaluate=evaluate), evaluate=evaluate)
            case Op.NEG:
                return sp.Mul(-1, args[0], evaluate=evaluate)
            case Op.POW:
                return sp.Pow(*args, evaluate=evaluate and not args[0].is_Integer)
            case Op.FN if expr.data == "log10":
                return sp.log(args[0]) / sp.log(10)
            case Op.FN if evaluate and _overflows(expr.data, args[0]):
                return sp.nan
            case Op.FN:
                # Evaluating Min, Max or Abs of symbols costs a hundred times as much as building them.
                lazy = expr.data in ("min", "max", "abs") and not all(arg.is_Number for arg in args)
                return _FUNCTIONS[expr.data](*args, evaluate=evaluate and not lazy)
            case Op.CMP:
                return self.relation(expr.data, *args)
            case Op.IN:
                tests = [self.relation("isnot" if expr.data else "is", args[0], other) for other in args[1:]]
                return sp.And(*tests) if expr.data else sp.Or(*tests)
            case Op.AND | Op.ALL:
                return sp.And(*args, evaluate=all(arg in (sp.true, sp.false) for arg in args))
            case Op.OR:
                return sp.Or(*args, evaluate=all(arg in (sp.true, sp.false) for arg in args))
            case Op.NOT:
                return sp.Not(args[0], evaluate=args[0] in (sp.true, sp.false))
        return _table(expr, args[0], args[1:])

    def relation(self, sign: str, left: Any, right: Any) -> Any:
        if sign in ("is", "isnot") and right in (sp.true, sp.false):
            return left if (right == sp.true) == (sign == "is") else sp.Not(left)
        if sign in ("is", "isnot") and all(side.is_Symbol and side.name.startswith('"') for side in (left, right)):
            return sp.true if (left == right) == (sign == "is") else sp.false
        return _RELATIONS[sign](left, right, evaluate=bool(left.is_Number and right.is_Number))


def _table(expr: Expr, key: Any, cells: list[Any]) -> Any:
    between, below, above, written, unit = expr.data
    knots = [exact(knot * parse_unit(unit).factor) for knot in written]
    pieces = [(cells[0] if below == "hold" else sp.nan, sp.Lt(key, knots[0], evaluate=False))]
    for index, knot in enumerate(knots):
        if index:
            low, share = cells[index - 1], (key - knots[index - 1]) / (knot - knots[index - 1])
            inside = {"linear": low + share * (cells[index] - low), "lower": low, "upper": cells[index]}
            pieces.append((inside.get(between, sp.nan), sp.Lt(key, knot, evaluate=False)))
        if between != "linear" or index == len(knots) - 1:
            pieces.append((cells[index], sp.Le(key, knot, evaluate=False)))
    table = piecewise([*pieces, (cells[-1] if above == "hold" else sp.nan, sp.true)])
    return table.doit() if key.is_Number else table
