"""Writes an expression as spreadsheet code that means what the engine's own code means."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import assert_never

from clausewise.compile.runtime import FAIL, NOT_APPLICABLE, PASS
from clausewise.language.expression import Expr, Op, rule_of
from clausewise.language.functions import FUNCTIONS, TOLERANCE
from clausewise.language.rule import Rule
from clausewise.language.units import parse_unit
from clausewise.sheets.workbook.grid import (
    ATOM,
    COMPARE,
    ENDLESS,
    FALSE,
    FAULT,
    NO_RATIO,
    POWER,
    PRODUCT,
    SUM,
    TOKEN,
    TRUE,
    Code,
    Joiner,
    literal,
)
from clausewise.words.text import phrase

IDLE = Code(str(NOT_APPLICABLE), ratio=NO_RATIO)
_SLACK = literal(TOLERANCE).text
_INFIX = {Op.ADD: ("+", SUM), Op.SUB: ("-", SUM), Op.MUL: ("*", PRODUCT), Op.DIV: ("/", PRODUCT)}


def in_unit(code: Code, factor: float) -> Code:
    """Code in base units, divided by a unit's factor."""
    if factor == 1 or code.is_void:
        return code
    cell = code.text.removesuffix(f"*{literal(factor).text}")
    if cell != code.text and TOKEN.fullmatch(cell):
        return code._replace(text=cell, level=ATOM)
    if (size := _number(code)) is not None:
        return literal(float(f"{size / factor:.15g}"))._replace(causes=code.causes)
    return code._replace(text=f"{code.at(PRODUCT)}/{literal(factor).text}", level=PRODUCT)


def _number(code: Code) -> float | None:
    try:
        return float(code.text)
    except ValueError:
        return None


@dataclass(frozen=True)
class Arithmetic(Joiner):
    """`operand` supplies what only the walk over the rules can."""

    rules: Mapping[str, Rule]
    operand: Callable[[Expr], Code]

    @property
    def name(self) -> str:
        return self.rule.id + self.scope.suffix

    def all_of(self, exprs: Sequence[Expr]) -> list[Code]:
        """Past a void part there is nothing to learn."""
        codes: list[Code] = []
        for expr in exprs:
            codes.append(codes[-1] if codes and codes[-1].is_void else self.of(expr))
        return codes

    def of(self, expr: Expr) -> Code:
        op, args = expr.op, expr.args
        match op:
            case Op.REF | Op.CALL | Op.ITEM | Op.INDEX | Op.FOLD | Op.KERNEL | Op.GIVEN | Op.COUNT | Op.ITERATE:
                return self.operand(expr)
            case Op.DIV if args[1].op is Op.NUM and args[1].label.startswith("["):
                return in_unit(self.of(args[0]), args[1].data)
            case Op.MUL if args[1].op is Op.NUM and args[1].data == 1:
                return self.of(args[0])
            case Op.ADD | Op.SUB | Op.MUL | Op.DIV:
                sign, level = _INFIX[op]
                return self.join(lambda a, b: f"{a.at(level)}{sign}{b.at(level + 1)}", self.all_of(args), level)
            case Op.NUM | Op.STR | Op.BOOL:
                return literal(expr.data)
            case Op.PI:
                return Code("PI()")
            case Op.NEG:
                return self.join(lambda a: f"-{a.at(ATOM)}", self.all_of(args), SUM)  # Excel reads -a^2 as (-a)^2
            case Op.POW:
                return self.power(*self.all_of(args))
            case Op.FN:
                return self.function(expr.data, self.all_of(args))
            case Op.CMP:
                return self.comparison(expr, *self.all_of(args))
            case Op.IN:
                chooser = self.short(self.of(args[0]))
                found = self.call("OR", [self.same(chooser, self.of(arg), self.is_text(arg)) for arg in args[1:]])
                return self.call("NOT", [found]) if expr.data else found
            case Op.NOT:
                inner = self.of(args[0])
                return {TRUE: FALSE, FALSE: TRUE}.get(inner) or self.call("NOT", [inner])
            case Op.AND | Op.OR:
                rest = partial(self.of, Expr(op, args[1:]) if args[2:] else args[1])
                ways = (rest, lambda: FALSE) if op is Op.AND else (lambda: TRUE, rest)
                return self.either(self.of(args[0]), *ways)
            case Op.LOOKUP:
                return self.lookup(expr)
            case Op.BLANK:
                return self.grid.void(FAULT, phrase("{name} is outside its table.", name=self.name))
            case Op.CHECK:
                outcome = self.outcome(args[0])
                return self.measured(outcome, self.of(args[1])) if args[1:] else outcome
            case Op.ALL:
                return self.worst(self.all_of(args))
            case Op.BIND | Op.FOR | Op.IF:
                raise ValueError(f"{op} is a part of another node")
        assert_never(op)

    def power(self, base: Code, exponent: Code) -> Code:
        size = _number(exponent)
        if not (base.is_void or exponent.is_void or (size is not None and size.is_integer())):
            # A spreadsheet takes an odd root of a negative number; the engine does not.
            base, exponent = self.short(base, 200), self.short(exponent, 200)
            fault = self.grid.cause(FAULT, phrase("{name} has no value for these inputs.", name=self.name))
            test = f"AND({base.text}<0,{exponent.text}<>INT({exponent.text}))"
            base = base._replace(causes=(*base.causes, f"IFERROR(IF({test},{fault},0),0)"))
        return self.join(lambda a, b: f"{a.at(ATOM)}^{b.at(ATOM)}", [base, exponent], POWER)

    def function(self, name: str, parts: list[Code]) -> Code:
        written = FUNCTIONS[name].spreadsheet
        if "{" not in written:
            return self.call(written, parts)
        # A long argument that the formula repeats gets a cell of its own.
        parts = [self.short(part) if written.count(f"{{{at}}}") > 1 else part for at, part in enumerate(parts)]
        return self.join(lambda *own: written.format(*(part.text for part in own)), parts)

    def is_text(self, expr: Expr) -> bool:
        names_rule = expr.op in (Op.REF, Op.CALL, Op.ITEM)
        return expr.op is Op.STR or (names_rule and self.rules[rule_of(expr)].kind == "choice")

    def same(self, left: Code, right: Code, is_text: bool) -> Code:
        """A spreadsheet's `=` ignores case, and tells 1 from "1"."""
        if is_text:
            return self.call("EXACT", [left, right])
        return self.join(lambda a, b: f"{a.at(SUM)}={b.at(SUM)}", [left, right], COMPARE)

    def comparison(self, expr: Expr, left: Code, right: Code) -> Code:
        if expr.data not in ("is", "isnot"):
            return self.compared(expr.data, left, right)
        found = self.same(left, right, any(map(self.is_text, expr.args)))
        return found if expr.data == "is" else self.call("NOT", [found])

    def compared(self, sign: str, left: Code, right: Code) -> Code:
        """With the engine's tolerance, so that a limit is met at its boundary."""

        def write(a: Code, b: Code) -> str:
            size = _number(b)
            slack = f"{_SLACK}*ABS({b.text})" if size is None else f"{TOLERANCE * abs(size):.6G}"
            if sign in ("==", "!="):
                return f"ABS({a.at(SUM)}-{b.at(PRODUCT)}){'<=' if sign == '==' else '>'}{slack}"
            margin = "" if size == 0 else ("+" if sign in ("<=", ">") else "-") + slack
            return f"{a.at(SUM)}{sign}{b.at(SUM)}{margin}"

        return self.join(write, [left, self.short(right)], COMPARE)

    def lookup(self, expr: Expr) -> Code:
        between, below, above, knots, unit = expr.data
        key = self.short(in_unit(self.of(expr.args[0]), parse_unit(unit).factor), 30)
        cells = [self.short(self.of(cell), 30) for cell in expr.args[1:]]
        outside = self.of(Expr(Op.BLANK))

        def before(at: int) -> Code:
            if at == 0:
                return cells[0] if below == "hold" else outside
            if between != "linear":
                return {"lower": cells[at - 1], "upper": cells[at]}.get(between, outside)
            low, high = (literal(knot).at(ATOM) for knot in knots[at - 1 : at + 1])
            return self.join(
                lambda x, a, b: f"{a.at(SUM)}+({x.at(SUM)}-{low})/({high}-{low})*({b.at(SUM)}-{a.at(PRODUCT)})",
                [key, cells[at - 1], cells[at]],
                SUM,
            )

        def choice(sign: str, at: int, then: Code, otherwise: Code) -> Code:
            return self.either(self.compared(sign, key, literal(knots[at])), lambda: then, lambda: otherwise)

        code = cells[-1] if above == "hold" else outside
        for at in reversed(range(len(knots))):
            if at and (between == "upper" or (between == "linear" and not cells[at - 1].is_void)):
                code = choice("<=", at, before(at), code)
            else:
                code = choice("<", at, before(at), choice("<=", at, cells[at], code))
        return code

    def outcome(self, expr: Expr) -> Code:
        """A check evaluates all its parts, since each may govern the utilisation."""
        if expr.op in (Op.AND, Op.OR):
            parts = [self.outcome(arg) for arg in expr.args]
            return self.worst(parts) if expr.op is Op.AND else self.many(self.best, parts)
        if expr.op is not Op.CMP or expr.data not in ("<", "<=", ">", ">="):
            return self.condition(self.of(expr))
        left, right = (self.short(side) for side in self.all_of(expr.args))
        plain = self.condition(self.compared(expr.data, left, right))
        small, large = (left, right) if expr.data in ("<", "<=") else (right, left)
        ratio = f"IF({large.at(SUM)}>0,MAX({small.at(PRODUCT)}/{large.at(POWER)},0),{plain.ratio})"
        return plain if plain.is_void else plain._replace(ratio=ratio)

    def condition(self, holds: Code) -> Code:
        if holds.is_void:
            return holds
        holds = self.short(holds, 250)
        ratio = f"IF({holds.text},{NO_RATIO},{ENDLESS})"
        return Code(f"IF({holds.text},{PASS},{FAIL})", holds.causes, ATOM, ratio, holds.depth + 2)

    def measured(self, outcome: Code, utilisation: Code) -> Code:
        whole = self.join(lambda rank, _: rank.text, parts := self.fitted([outcome, utilisation]))
        return whole if whole.is_void else whole._replace(ratio=parts[1].text)

    def worst(self, parts: Sequence[Code]) -> Code:
        def combine(some: Sequence[Code]) -> Code:
            if void := next((part for part in some if part.is_void), None):
                return void
            some = self.fitted(some)
            ranks = self.call("MAX", [part._replace(ratio="") for part in some])
            return ranks._replace(ratio=f"MAX({','.join(part.ratio for part in some)})")

        return self.many(combine, parts) if parts else IDLE

    def best(self, parts: Sequence[Code]) -> Code:
        """The least rank, and the least ratio among the parts that have it."""
        if void := next((part for part in parts if part.is_void), None):
            return void
        parts = [self.short(part, 20) for part in parts]
        rank = self.short(self.call("MIN", parts), 20)
        ratios = [f"IF(AND({own.text}={rank.text},{own.ratio}>{NO_RATIO}),{own.ratio},2*{ENDLESS})" for own in parts]
        least = self.apart(Code(f"MIN({','.join(ratios)})", rank.causes)).text
        return rank._replace(ratio=f"IF({least}>{ENDLESS},{NO_RATIO},{least})")
