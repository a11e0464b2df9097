"""Writes expressions and numbers in the rule language, so that what is printed can be read back."""

from collections.abc import Callable
from functools import lru_cache
from typing import assert_never

from clausewise.language.expression import OPERANDS, Expr, Op

Substitute = Callable[[Expr], str | None]

_OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(9)
_INFIX = {Op.ADD: (" + ", _SUM), Op.SUB: (" - ", _SUM), Op.MUL: (" * ", _PRODUCT), Op.DIV: (" / ", _PRODUCT)}
_SIGNS = {"is": "==", "isnot": "!="}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "is": "isnot", "isnot": "is"}


@lru_cache(maxsize=4096)  # a trace prints most values several times
def figures(value: float, digits: int = 4) -> str:
    """A number to significant figures; whole numbers up to ten million keep all their digits."""
    if 10**digits <= abs(value) + 0.5 < 1e7:
        return f"{value:.0f}"
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def negated(condition: Expr) -> Expr:
    if condition.op is Op.CMP:
        return condition._replace(data=_OPPOSITES[condition.data])
    if condition.op is Op.IN:
        return condition._replace(data=not condition.data)
    return condition.args[0] if condition.op is Op.NOT else Expr(Op.NOT, (condition,))


def write(expr: Expr, substitute: Substitute | None = None) -> str:
    """`substitute` may give the text that stands for any node."""
    return _Writer(substitute).at(expr, _OR)


def fitted(text: str, needed: int) -> str:
    """A substituted value, in brackets where its place needs them: 450[mm]^2 would read as 450 mm2."""
    unclear = needed > _SUM and (text.startswith("-") or (needed == _ATOM and text.endswith("]")))
    return f"({text})" if unclear else text


@lru_cache(maxsize=4096)
def blanks(expr: Expr) -> tuple[tuple[tuple[str, Expr, int], ...], str]:
    """The written formula, cut at its operands: (the text before, the operand, its place's level); then the rest."""
    found: list[tuple[Expr, int]] = []
    mark = "\0" * (write(expr).count("\0") + 1) + "#"  # which no text in the formula can hold

    class Cutter(_Writer):
        def at(self, expr: Expr, needed: int) -> str:
            if expr.op not in OPERANDS:
                return super().at(expr, needed)
            found.append((expr, needed))
            return f"{mark}{len(found) - 1}{mark}"

    *parts, rest = Cutter(None).at(expr, _OR).split(mark)
    return tuple((text, *found[int(index)]) for text, index in zip(parts[::2], parts[1::2], strict=True)), rest


class _Writer:
    def __init__(self, substitute: Substitute | None) -> None:
        self.substitute = substitute

    def at(self, expr: Expr, needed: int) -> str:
        replaced = self.substitute(expr) if self.substitute else None
        if replaced is not None:
            return fitted(replaced, needed)
        text, level = self.node(expr)
        return f"({text})" if level < needed else text

    def listed(self, args: tuple[Expr, ...]) -> str:
        return ", ".join(self.at(arg, _OR) for arg in args)

    def node(self, expr: Expr) -> tuple[str, int]:
        op, args, data = expr.op, expr.args, expr.data
        match op:
            case Op.ADD | Op.SUB | Op.MUL | Op.DIV:
                sign, level = _INFIX[op]
                if op is Op.DIV and all(arg.op is Op.NUM and arg.label.isdigit() for arg in args):
                    sign = "/"
                return self.at(args[0], level) + sign + self.at(args[1], level + 1), level
            case Op.NUM:
                return expr.label, _SIGN if expr.label[0] == "-" else _POWER if expr.label[-1] == "]" else _ATOM
            case Op.REF:
                return expr.label, _ATOM
            case Op.POW:
                return f"{self.at(args[0], _ATOM)}^{self.at(args[1], _ATOM)}", _POWER
            case Op.NEG:
                return "-" + self.at(args[0], _POWER), _SIGN
            case Op.CMP:
                return f"{self.at(args[0], _SUM)} {_SIGNS.get(data, data)} {self.at(args[1], _SUM)}", _COMPARE
            case Op.IN:
                return f"{self.at(args[0], _SUM)} {'not in' if data else 'in'} ({self.listed(args[1:])})", _COMPARE
            case Op.AND if data == "chain":
                links = "".join(f" {_SIGNS.get(arg.data, arg.data)} {self.at(arg.args[1], _SUM)}" for arg in args)
                return self.at(args[0].args[0], _SUM) + links, _COMPARE
            case Op.AND | Op.OR:
                level = _AND if op is Op.AND else _OR
                return f" {op} ".join(self.at(arg, level + 1) for arg in args), level
            case Op.NOT:
                return "not " + self.at(args[0], _SUM), _NOT
            case Op.CHECK:
                return self.at(args[0], _OR), _OR
            case Op.STR:
                return f'"{data}"', _ATOM
            case Op.BOOL:
                return "true" if data else "false", _ATOM
            case Op.PI | Op.BLANK:
                return op.value, _ATOM
            case Op.FN | Op.GIVEN | Op.COUNT | Op.ALL:
                return f"{data if op is Op.FN else op}({self.listed(args)})", _ATOM
            case Op.BIND:
                return f"{expr.label} = {self.at(args[0], _OR)}", _ATOM
            case Op.CALL:
                return f"{expr.label}({self.listed(args)})", _ATOM
            case Op.KERNEL:
                return f"@{data}({self.listed(args)})", _ATOM
            case Op.ITEM:
                return f"{data}.{self.at(args[0], _OR)}", _ATOM
            case Op.INDEX:
                return f"index({data})", _ATOM
            case Op.FOR:
                return f"for {data} in {self.at(args[0], _OR)}", _ATOM
            case Op.IF:
                return f"if {self.at(args[0], _OR)}", _ATOM
            case Op.FOLD:
                return f"{data}({' '.join(self.at(arg, _OR) for arg in args)})", _ATOM
            case Op.LOOKUP:
                knots = (f"{knot:g}: {self.at(cell, _OR)}" for knot, cell in zip(data[3], args[1:], strict=True))
                unit = f" in {data[4]}" if data[4] else ""
                return f"table({self.at(args[0], _OR)}; {data[0]}{unit}; {', '.join(knots)})", _ATOM
            case Op.ITERATE:
                return f"iterate(start = {self.at(args[0], _OR)}, next = {self.at(args[1], _OR)})", _ATOM
        assert_never(op)
