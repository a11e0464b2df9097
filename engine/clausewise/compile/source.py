"""Prints an expression as Python. Only numbers, quoted choices and fixed names reach the source."""

import math
from collections.abc import Callable
from typing import assert_never

from clausewise.compile.runtime import code_name
from clausewise.language.expression import Expr, Op
from clausewise.language.functions import TOLERANCE
from clausewise.language.parser import FormulaError
from clausewise.language.units import parse_unit
from clausewise.link.types import constant

_SIGNS = {Op.ADD: "+", Op.SUB: "-", Op.MUL: "*", Op.DIV: "/"}
_COMPARERS = {"<=": "at_most", ">=": "at_least", "<": "less", ">": "greater", "==": "equal", "!=": "unequal"}
_MIRRORED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "==", "!=": "!="}


def literal(value: object) -> str:
    return f"({value!r})" if isinstance(value, float) and math.copysign(1, value) < 0 else repr(value)


def _fixed(expr: Expr) -> float | None:
    try:
        return constant(expr)
    except FormulaError:
        return None


class ScalarSource:
    """`operand` names what the evaluator supplies: other rules, loops, kernels, and conditions that stop early."""

    def __init__(self, operand: Callable[[Expr], str]) -> None:
        self.operand = operand
        self.temporaries = 0

    def of(self, expr: Expr) -> str:
        op, args = expr.op, expr.args
        match op:
            case Op.REF | Op.CALL | Op.ITEM | Op.INDEX | Op.FOLD | Op.KERNEL | Op.GIVEN | Op.COUNT | Op.ITERATE:
                return self.operand(expr)
            case Op.AND | Op.OR:
                return self.operand(expr)
            case Op.ADD | Op.SUB | Op.MUL | Op.DIV:
                return self.arithmetic(op, self.of(args[0]), self.of(args[1]))
            case Op.NUM | Op.STR | Op.BOOL:
                return literal(expr.data)
            case Op.PI | Op.BLANK:
                return repr(math.pi) if op is Op.PI else "nan"
            case Op.NEG:
                return f"(-{self.of(args[0])})"
            case Op.POW:
                size = _fixed(args[1])
                return self.power(self.of(args[0]), self.of(args[1]) if size is None else literal(size), size)
            case Op.FN:
                return self.function(expr.data, [self.of(arg) for arg in args])
            case Op.CMP:
                return self.comparison(expr, self.of(args[0]), self.of(args[1]))
            case Op.IN:
                return self.membership(self.of(args[0]), [self.of(arg) for arg in args[1:]], expr.data)
            case Op.NOT:
                return self.negation(self.of(args[0]))
            case Op.LOOKUP:
                between, below, above, knots, unit = expr.data
                scaled = tuple(knot * parse_unit(unit).factor for knot in knots)
                cells = "".join(f"{self.of(cell)}, " for cell in args[1:])
                return f"lookup({self.of(args[0])}, {scaled!r}, ({cells}), {between!r}, {below!r}, {above!r})"
            case Op.CHECK:
                outcome = self.outcome(args[0])
                return f"measured({outcome}, {self.of(args[1])})" if args[1:] else outcome
            case Op.ALL:
                return f"worst({', '.join(map(self.of, args))})"
            case Op.BIND | Op.FOR | Op.IF:
                raise ValueError(f"{op} is a part of another node")
        assert_never(op)

    def named(self, source: str) -> tuple[str, str]:
        """The source for a value's first use, and for its later ones."""
        if source.isidentifier() or source.replace(".", "").isdigit():
            return source, source
        self.temporaries += 1
        return f"(_t{self.temporaries} := {source})", f"_t{self.temporaries}"

    def arithmetic(self, op: Op, left: str, right: str) -> str:
        return f"({left} {_SIGNS[op]} {right})"

    def power(self, base: str, exponent: str, size: float | None) -> str:
        # math.pow refuses a negative base where ** would give a complex number.
        return f"({base} ** {int(size)})" if size is not None and size.is_integer() else f"pow({base}, {exponent})"

    def function(self, name: str, args: list[str]) -> str:
        if name == "sum":
            return f"({' + '.join(args)})"
        if name in ("min", "max") and len(args) == 2:  # three times as fast as the built-in
            (first, left), (second, right) = self.named(args[0]), self.named(args[1])
            return f"({left} if {first} {'<' if name == 'min' else '>'} {second} else {right})"
        return f"{code_name(name)}({', '.join(args)})"

    def comparison(self, expr: Expr, left: str, right: str) -> str:
        sign, (first, second) = expr.data, expr.args
        if sign in ("is", "isnot"):
            return f"({left} {'==' if sign == 'is' else '!='} {right})"
        if first.op is Op.NUM and second.op is not Op.NUM:
            sign, left, right, second = _MIRRORED[sign], right, left, first
        if second.op is not Op.NUM or (sign in ("==", "!=") and second.data):
            return f"{_COMPARERS[sign]}({left}, {right})"
        slack = TOLERANCE * abs(second.data)
        return f"({left} {sign} {literal(second.data + slack if sign in ('<=', '>') else second.data - slack)})"

    def membership(self, value: str, choices: list[str], negate: bool) -> str:
        return f"({value} {'not in' if negate else 'in'} ({', '.join(choices)},))"

    def negation(self, condition: str) -> str:
        return f"(not {condition})"

    def outcome(self, expr: Expr) -> str:
        """A check evaluates all its parts, since each may govern the utilisation."""
        if expr.op in (Op.AND, Op.OR):
            return f"{'worst' if expr.op is Op.AND else 'best'}({', '.join(map(self.outcome, expr.args))})"
        if expr.op is not Op.CMP or expr.data not in ("<", "<=", ">", ">="):
            return f"condition({self.of(expr)})"
        left, right = self.of(expr.args[0]), self.of(expr.args[1])
        ordered = f"{left}, {right}" if expr.data in ("<", "<=") else f"{right}, {left}"
        return f"compared({self.comparison(expr, left, right)}, {ordered})"
