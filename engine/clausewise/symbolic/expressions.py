"""Builds SymPy expressions from expression trees, node by node: `sympify` would run text as code."""

import math
from collections.abc import Callable, Iterable
from typing import Any, Literal, assert_never

import sympy as sp
from sympy.functions.elementary.piecewise import ExprCondPair

from clausewise.language.expression import Expr, Op
from clausewise.language.functions import FUNCTIONS, Function
from clausewise.language.units import parse_unit

Logic = Literal[Op.CMP, Op.IN, Op.AND, Op.ALL, Op.OR, Op.NOT]
_RELATIONS = {"<": sp.Lt, "<=": sp.Le, ">": sp.Gt, ">=": sp.Ge, "==": sp.Eq, "!=": sp.Ne, "is": sp.Eq, "isnot": sp.Ne}


def exact(value: float) -> Any:
    if not math.isfinite(value):
        return sp.nan
    return sp.Integer(int(value)) if float(value).is_integer() and abs(value) < 1e15 else sp.Float(value, 15)


def _overflows(function: Function, args: list[Any]) -> bool:
    """Whether a constant has no value as a float. SymPy would work it out exactly, without end."""
    if not function.is_steep or not all(arg.is_number for arg in args):
        return False
    try:
        function.scalar(*map(float, args))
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
        match op:
            case Op.REF | Op.CALL | Op.ITEM | Op.INDEX | Op.FOLD | Op.KERNEL | Op.GIVEN | Op.COUNT | Op.ITERATE:
                return self.operand(expr)
            case Op.NUM:
                return self.number(expr)
            case Op.STR:
                return choice(expr.data)
            case Op.BOOL:
                return sp.true if expr.data else sp.false
            case Op.PI:
                return sp.pi
            case Op.BLANK:
                return sp.nan
            case Op.CHECK:
                return self.of(expr.args[0])
            case Op.ADD | Op.SUB | Op.MUL | Op.DIV | Op.NEG | Op.POW | Op.FN:
                return self.arithmetic(op, expr.data, [self.of(arg) for arg in expr.args])
            case Op.CMP | Op.IN | Op.AND | Op.ALL | Op.OR | Op.NOT:
                return self.logic(op, expr.data, [self.of(arg) for arg in expr.args])
            case Op.LOOKUP:
                key, *cells = map(self.of, expr.args)
                return _table(expr, key, cells)
            case Op.BIND | Op.FOR | Op.IF:
                raise ValueError(f"{op} is a part of another node")
        assert_never(op)

    def arithmetic(self, op: Op, name: Any, args: list[Any]) -> Any:
        evaluate = self.evaluate
        match op:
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
            case Op.FN:
                return self.function(FUNCTIONS[name], args)
        raise ValueError(f"{op} is no arithmetic")

    def function(self, function: Function, args: list[Any]) -> Any:
        if self.evaluate and _overflows(function, args):
            return sp.nan
        if not isinstance(function.sympy, str):
            return function.sympy(sp, *args)
        waits = function.is_lazy and not all(arg.is_Number for arg in args)
        return getattr(sp, function.sympy)(*args, evaluate=self.evaluate and not waits)

    def logic(self, op: Logic, data: Any, args: list[Any]) -> Any:
        is_settled = all(arg in (sp.true, sp.false) for arg in args)
        match op:
            case Op.CMP:
                return self.relation(data, *args)
            case Op.IN:
                tests = [self.relation("isnot" if data else "is", args[0], other) for other in args[1:]]
                return sp.And(*tests) if data else sp.Or(*tests)
            case Op.AND | Op.ALL:
                return sp.And(*args, evaluate=is_settled)
            case Op.OR:
                return sp.Or(*args, evaluate=is_settled)
            case Op.NOT:
                return sp.Not(args[0], evaluate=is_settled)
        assert_never(op)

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
