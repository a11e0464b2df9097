"""Parses a formula into an expression tree. Nothing in a formula is ever run as Python."""

import re
from functools import lru_cache

from clausewise.language import bounds
from clausewise.language.expression import Expr, Op
from clausewise.language.functions import FOLDS, FUNCTIONS
from clausewise.language.problems import quoted
from clausewise.language.spelling import suggestion
from clausewise.language.units import UnitError, parse_unit
from clausewise.words.text import Text, counted, joined, phrase

NAME = r"[A-Za-z][A-Za-z0-9_]*"
KEYWORDS = frozenset({"and", "or", "not", "in", "for", "if", "true", "false", "pi"})
_TOKEN = re.compile(
    rf"""\s*(?:(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|(?P<name>{NAME}(?:\.{NAME})*)
    |(?P<unit>\[[^\[\]]*\])|(?P<text>"[^"]*"|'[^']*')|(?P<sign><=|>=|==|!=|\*\*|[-+*/^<>=(),@])|(?P<other>\S))""",
    re.VERBOSE | re.ASCII,
)
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_ARITHMETIC = {"+": (Op.ADD, 1), "-": (Op.SUB, 1), "*": (Op.MUL, 2), "/": (Op.DIV, 2)}


class FormulaError(ValueError):
    """A formula cannot be parsed or linked. The caller adds the file and the line to `text`."""

    def __init__(self, text: Text, code: str = "syntax") -> None:
        super().__init__(text.en)
        self.text = text
        self.code = code


@lru_cache(maxsize=16384)
def parse_formula(text: str) -> Expr:
    if len(text) > bounds.FORMULA_CHARACTERS:
        most = bounds.FORMULA_CHARACTERS
        raise FormulaError(phrase("a formula may have at most {most} characters.", most=most), "limit")
    parser = _Parser(text)
    expr = parser.condition()
    if parser.peek() == "for":  # a group may hold a loop with no function around it: i.check for i in items
        expr = parser.fold("all", expr)
    if parser.peek():
        raise parser.unexpected()
    if _depth(expr, bounds.FORMULA_DEPTH) > bounds.FORMULA_DEPTH:
        raise _too_deep()
    return expr


def number(digits: str, unit: str = "") -> Expr:
    try:
        factor = parse_unit(unit).factor
    except UnitError:
        raise FormulaError(phrase("{unit} is not a unit.", unit=quoted(unit)), "unit") from None
    if not abs(float(digits or 1)) < bounds.MAGNITUDE:
        raise FormulaError(phrase("a number must be smaller than {most:g}.", most=bounds.MAGNITUDE), "limit")
    return Expr(Op.NUM, (), float(digits or 1) * factor, f"{digits}[{unit}]" if unit else digits or "1")


def _depth(expr: Expr, room: int) -> int:
    return 1 + max((_depth(arg, room - 1) for arg in expr.args), default=0) if room >= 0 else 1


def _too_deep() -> FormulaError:
    text = phrase("a formula may be nested at most {most} operations deep.", most=bounds.FORMULA_DEPTH)
    return FormulaError(text, "limit")


def _wrong_count(name: str, wanted: int | None) -> FormulaError:
    if not wanted:
        return FormulaError(phrase("{name} takes two or more arguments.", name=name))
    return FormulaError(counted("{name} takes {count} argument.", "{name} takes {count} arguments.", wanted, name=name))


class _Parser:
    """A recursive-descent parser. Its methods run from the loosest binding, `or`, to the tightest, an atom."""

    def __init__(self, text: str) -> None:
        self.text = text
        matches = list(_TOKEN.finditer(text))
        self.kinds = [match.lastgroup or "" for match in matches] + ["", ""]
        self.tokens = [match[0].strip() or match[0] for match in matches] + ["", ""]
        self.position = 0
        self.nesting = 0

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[self.position + ahead]

    def take(self, wanted: str | None = None) -> str:
        if not self.peek() or wanted not in (None, self.peek()):
            raise self.unexpected(wanted)
        self.position += 1
        return self.peek(-1)

    def accept(self, token: str) -> bool:
        return self.peek() == token and bool(self.take())

    def name(self) -> str:
        if self.kinds[self.position] != "name" or self.peek() in KEYWORDS:
            raise self.unexpected(phrase("a name"))
        return self.take()

    def unexpected(self, wanted: Text | str | None = None) -> FormulaError:
        token = self.peek()
        found = phrase("unexpected {token}", token=quoted(token)) if token else phrase("unexpected end")
        if self.position:
            found = phrase("{fault} after {token}", fault=found, token=quoted(self.peek(-1)))
        values = {"fault": found, "formula": quoted(self.text, 120)}
        if wanted:
            text = phrase("{fault} in {formula}; expected {wanted}.", wanted=wanted, **values)
        else:
            text = phrase("{fault} in {formula}.", **values)
        if token == "," and self.peek(-1).isdigit():
            text = joined([text, phrase("Write decimals with a point.")])
        return FormulaError(text)

    def condition(self, word: Op = Op.OR) -> Expr:
        parts: list[Expr] = []
        while not parts or self.accept(word):
            parts.append(self.condition(Op.AND) if word is Op.OR else self.comparison())
        return parts[0] if len(parts) == 1 else Expr(word, tuple(parts))

    def comparison(self) -> Expr:
        if self.accept("not"):
            return Expr(Op.NOT, (self.comparison(),))
        left = self.arithmetic()
        if self.peek() == "in" or (self.peek(), self.peek(1)) == ("not", "in"):
            negate = self.accept("not")
            self.take("in")
            self.take("(")
            return Expr(Op.IN, (left, *self.arguments(self.condition())), negate)
        links = []
        while self.peek() in _COMPARISONS:
            sign, right = self.take(), self.arithmetic()
            links.append(Expr(Op.CMP, (left, right), sign))
            left = right
        return Expr(Op.AND, tuple(links), "chain") if len(links) > 1 else links[0] if links else left

    def arithmetic(self, level: int = 1) -> Expr:
        left = self.signed()
        while self.peek() in _ARITHMETIC and _ARITHMETIC[self.peek()][1] >= level:
            op, own = _ARITHMETIC[self.take()]
            left = Expr(op, (left, self.arithmetic(own + 1)))
        return left

    def signed(self) -> Expr:
        self.nesting += 1
        if self.nesting > bounds.FORMULA_DEPTH:
            raise _too_deep()
        if self.accept("-"):
            inner = self.signed()
            literal = inner.op is Op.NUM and inner.label[0] not in "-["
            expr = Expr(Op.NUM, (), -inner.data, "-" + inner.label) if literal else Expr(Op.NEG, (inner,))
        elif self.accept("+"):
            expr = self.signed()
        else:
            expr = self.atom()
            if self.accept("^") or self.accept("**"):
                expr = Expr(Op.POW, (expr, self.signed()))
        self.nesting -= 1
        return expr

    def atom(self) -> Expr:
        kind, token = self.kinds[self.position], self.peek()
        if kind == "number":
            self.take()
            return number(token, self.take()[1:-1].strip() if self.kinds[self.position] == "unit" else "")
        if kind == "unit":
            return number("", self.take()[1:-1].strip())
        if kind == "text":
            return Expr(Op.STR, (), self.take()[1:-1])
        if token in ("true", "false"):
            return Expr(Op.BOOL, (), self.take() == "true")
        if self.accept("pi"):
            return Expr(Op.PI)
        if self.accept("("):
            inner = self.condition()
            self.take(")")
            return inner
        if self.accept("@"):
            name = self.name()
            self.take("(")
            return Expr(Op.KERNEL, self.bindings(), name)
        name = self.name()
        return self.application(name) if self.accept("(") else Expr(Op.REF, (), name, name)

    def application(self, name: str) -> Expr:
        if self.peek(1) == "=":
            return Expr(Op.CALL, self.bindings(), (name, ""), name)
        if name in ("given", "count", "index"):
            inner = self.name()
            self.take(")")
            return Expr(Op.INDEX, (), inner) if name == "index" else Expr(Op(name), (Expr(Op.REF, (), inner, inner),))
        if name not in FUNCTIONS:
            text = phrase("there is no function {name}.", name=quoted(name))
            hint = suggestion(name, FUNCTIONS, phrase("A rule is called with bindings, as in rule(x = 1)."))
            raise FormulaError(joined([text, hint]), "unknown")
        first = self.condition()
        if self.peek() == "for" and name in FOLDS:
            fold = self.fold(name, first)
            self.take(")")
            return fold
        args, wanted = self.arguments(first), FUNCTIONS[name].arguments
        if len(args) != wanted if wanted else len(args) < 2:
            raise _wrong_count(name, wanted)
        return Expr(Op.FN, args, name)

    def arguments(self, first: Expr) -> tuple[Expr, ...]:
        args = [first]
        while self.accept(",") and self.peek() != ")":
            args.append(self.condition())
        self.take(")")
        return tuple(args)

    def bindings(self) -> tuple[Expr, ...]:
        binds: list[Expr] = []
        while not self.accept(")"):
            name = self.name()
            self.take("=")
            binds.append(Expr(Op.BIND, (self.condition(),), name, name))
            if self.peek() != ")":
                self.take(",")
        return tuple(binds)

    def fold(self, name: str, term: Expr) -> Expr:
        parts = [term]
        while self.accept("for"):
            variable = self.name()
            self.take("in")
            source = self.name()
            parts.append(Expr(Op.FOR, (Expr(Op.REF, (), source, source),), variable))
        if self.accept("if"):
            parts.append(Expr(Op.IF, (self.condition(),)))
        return Expr(Op.FOLD, tuple(parts), name)
