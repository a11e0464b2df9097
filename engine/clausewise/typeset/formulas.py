"""Lays an expression out as boxes, with only the brackets that it needs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal, assert_never

from clausewise.language.expression import Expr, Op, loops_of, rule_of
from clausewise.language.functions import FUNCTIONS
from clausewise.language.rule import Rule
from clausewise.typeset.boxes import THIN, WIDE, Box, fence, joined, leaf, listed, quantity, row, sign, words
from clausewise.typeset.symbols import symbol_box
from clausewise.words.text import marked, word

OR, AND, NOT, COMPARE, SUM, PRODUCT, POWER, ATOM = range(8)
Laid = tuple[Box, int]  # a box, and how tightly it binds
_Atom = Literal[
    Op.STR, Op.BOOL, Op.PI, Op.INDEX, Op.CALL, Op.ITEM, Op.KERNEL, Op.COUNT, Op.ALL, Op.ITERATE, Op.LOOKUP, Op.BLANK
]

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "is": "=", "isnot": "≠"}
_WORDS = {
    "and": marked("and"),
    "or": marked("or"),
    "not": marked("not"),
    "if": marked("if"),
    "true": marked("yes"),
    "false": marked("no"),
    "given": marked("is given"),
    "all": marked("all of"),
    "count": marked("count"),
    "table": marked("table"),
    "iterate": marked("fixed point of"),
    "linear": marked("linear between"),
    "lower": marked("between: the lower knot"),
    "upper": marked("between: the upper knot"),
    "exact": marked("no value between"),
}


def truth(value: bool, lang: str) -> str:
    return word(_WORDS["true" if value else "false"], lang)


def number(digits: str, unit: str = "") -> Laid:
    box = quantity(digits, unit)
    return box, SUM if digits.startswith("-") else PRODUCT if box.kind == "row" or (unit and not digits) else ATOM


def is_bare_unit(expr: Expr) -> bool:
    return expr.op is Op.NUM and expr.label.startswith("[")


def unit_of(expr: Expr) -> str:
    """The unit that a number was written in."""
    return expr.label.partition("[")[2].rstrip("]")


@dataclass(frozen=True)
class Layout:
    """`substitute` may give what stands for any node."""

    rules: Mapping[str, Rule]
    lang: str = "en"
    substitute: Callable[[Expr], Laid | None] | None = None

    def of(self, expr: Expr, needed: int = OR) -> Box:
        box, level = self.laid(expr)
        return fence(box) if level < needed else box

    def laid(self, expr: Expr) -> Laid:
        return (self.substitute(expr) if self.substitute else None) or self.node(expr)

    def word(self, key: str) -> Box:
        return words(word(_WORDS[key], self.lang))

    def chain(self, first: Expr, level: int) -> tuple[Box, ...]:
        """The left side of an operator. A run of one level is one row, so that it may break anywhere."""
        box, own = self.laid(first)
        return (fence(box),) if own < level else box.parts if own == level and box.kind == "row" else (box,)

    def node(self, expr: Expr) -> Laid:
        op, args, data = expr.op, expr.args, expr.data
        match op:
            case Op.NUM:
                return number(expr.label.partition("[")[0], unit_of(expr))
            case Op.ADD | Op.SUB:
                return row(
                    *self.chain(args[0], SUM), sign("+" if op is Op.ADD else "−"), self.of(args[1], PRODUCT)
                ), SUM
            case Op.MUL:
                return row(*self.chain(args[0], PRODUCT), sign("·"), self.of(args[1], PRODUCT)), PRODUCT
            case Op.DIV:
                return Box("fraction", (self.of(args[0]), self.of(args[1]))), POWER
            case Op.POW:
                base = self.of(args[0], ATOM)
                is_compound = base.kind in ("sup", "row") and args[0].op is not Op.FN
                return Box("sup", (fence(base) if is_compound else base, self.exponent(args[1]))), POWER
            case Op.NEG:
                return row(leaf("mark", "−"), self.of(args[0], PRODUCT)), SUM
            case Op.REF:
                return self.symbol(data)
            case Op.FN:
                return self.function(data, args)
            case Op.FOLD:
                return self.fold(expr)
            case Op.CMP | Op.IN | Op.AND | Op.OR | Op.NOT | Op.GIVEN:
                return self.condition(expr)
            case Op.CHECK:
                return self.laid(args[0])
            case Op.BIND | Op.FOR | Op.IF:
                raise ValueError(f"{op} is a part of another node")
        return self.atom(op, expr), ATOM

    def symbol(self, rule_id: str) -> Laid:
        """A symbol may itself be a difference or a ratio."""
        box = symbol_box(self.rules[rule_id])
        is_compound = any(part.kind == "sign" or part.text.startswith("/") for part in box.parts if box.kind == "row")
        return box, SUM if is_compound else ATOM

    def exponent(self, expr: Expr) -> Box:
        if expr.op is Op.DIV and all(arg.op is Op.NUM and arg.label.lstrip("-").isdigit() for arg in expr.args):
            return row(self.of(expr.args[0]), leaf("upright", "/"), self.of(expr.args[1]))
        return self.of(expr)

    def function(self, name: str, args: tuple[Expr, ...]) -> Laid:
        if name == "sqrt":
            return Box("root", (self.of(args[0]),)), POWER
        if FUNCTIONS[name].brackets:
            return fence(self.of(args[0]), FUNCTIONS[name].brackets), ATOM
        if name == "sum":
            return joined((self.of(arg, PRODUCT) for arg in args), sign("+")), SUM
        return row(leaf("upright", FUNCTIONS[name].printed or name), fence(listed(map(self.of, args)))), POWER

    def fold(self, expr: Expr) -> Laid:
        loops, test = loops_of(expr)
        ranges = listed(row(leaf("name", loop.data), sign("∈"), self.of(loop.args[0])) for loop in loops)
        head = leaf("upright", {"sum": "Σ", "all": "∀"}.get(expr.data, expr.data))
        term = self.of(expr.args[0])
        if test is not None:
            term = row(term, WIDE, self.word("if"), WIDE, self.of(test))
        return row(Box("sub", (head, ranges)), fence(term)), POWER

    def condition(self, expr: Expr) -> Laid:
        op, args, data = expr.op, expr.args, expr.data
        if op is Op.CMP:
            return row(self.of(args[0], SUM), sign(RELATIONS[data]), self.of(args[1], SUM)), COMPARE
        if op is Op.IN:
            choices = fence(listed(map(self.of, args[1:])), "{}")
            return row(self.of(args[0], SUM), sign("∉" if data else "∈"), choices), COMPARE
        if op is Op.AND and data == "chain":
            links = (box for link in args for box in (sign(RELATIONS[link.data]), self.of(link.args[1], SUM)))
            return row(self.of(args[0].args[0], SUM), *links), COMPARE
        if op is Op.NOT and args[0].op is Op.REF and self.substitute is None:
            return row(self.of(args[0]), sign("="), words(truth(False, self.lang))), COMPARE
        if op is Op.NOT:
            return row(self.word("not"), WIDE, self.of(args[0], SUM)), NOT
        if op is Op.GIVEN:
            return row(self.symbol(rule_of(args[0]))[0], WIDE, self.word("given")), COMPARE
        level = AND if op is Op.AND else OR
        return joined((self.of(arg, NOT) for arg in args), WIDE, self.word(op), WIDE), level

    def bindings(self, expr: Expr) -> Box:
        def bound(bind: Expr) -> Box:
            if expr.op is Op.CALL:
                return row(self.symbol(bind.data)[0], sign("="), self.of(bind.args[0]))
            value = bind.args[0]
            is_namesake = value.op is Op.REF and self.rules[value.data].symbol == bind.data
            is_evident = is_namesake and (self.substitute is None or self.substitute(value) is None)
            is_evident |= value.op is Op.REF and self.rules[value.data].kind in ("object", "list")
            if is_evident or bind.data in ("of", "name"):
                return self.of(value)
            return row(words(bind.data), leaf("mark", ":"), WIDE, self.of(value))

        return fence(listed(map(bound, expr.args)))

    def atom(self, op: _Atom, expr: Expr) -> Box:
        args, data = expr.args, expr.data
        match op:
            case Op.STR:
                return words(word("“{text}”", self.lang, text=data))
            case Op.BOOL:
                return words(truth(data, self.lang))
            case Op.PI | Op.INDEX:
                return leaf("name", "π" if op is Op.PI else data)
            case Op.CALL:
                return row(self.symbol(rule_of(expr))[0], self.bindings(expr))
            case Op.ITEM:
                named = Layout(self.rules, self.lang).of(args[0], ATOM)
                return row(named, fence(leaf("name", data), "[]"))
            case Op.KERNEL:
                return row(words(f"@{data}"), self.bindings(expr))
            case Op.COUNT | Op.ALL:
                return row(self.word(op), THIN, fence(listed(map(self.of, args))))
            case Op.ITERATE:
                return row(self.word(op), WIDE, self.of(args[1], ATOM))
            case Op.LOOKUP:
                return row(self.word("table"), fence(listed(map(self.of, lookup_keys(expr)))))
            case Op.BLANK:
                return words("—")
        assert_never(op)

    def whole(self, expr: Expr) -> Box:
        """As `of`, but a table with all its cells."""
        if expr.op is not Op.LOOKUP:
            return self.of(expr)
        between, below, above, knots, unit = expr.data
        signs = ["="] * len(knots)
        signs[0], signs[-1] = "≤" if below == "hold" else "=", "≥" if above == "hold" else "="
        rows = [
            Box("row", (self.whole(cell), row(self.of(expr.args[0]), sign(own), quantity(f"{knot:g}", unit))))
            for knot, own, cell in zip(knots, signs, expr.args[1:], strict=True)
        ]
        return fence(Box("grid", (*rows, Box("row", (words(""), self.word(between))))), "{")


def lookup_keys(expr: Expr) -> list[Expr]:
    inner = (key for cell in expr.args[1:] if cell.op is Op.LOOKUP for key in lookup_keys(cell))
    return list(dict.fromkeys([expr.args[0], *inner]))
