"""A step as mathematics: its symbol, formula, substitution, value and conditions."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from clausewise.compile.programs import program_of
from clausewise.compile.runtime import equal
from clausewise.evaluate.display import Display
from clausewise.evaluate.records import Frame, Record
from clausewise.language.expression import OPERANDS, Expr, Op, rule_of, walk
from clausewise.language.notation import figures
from clausewise.language.rule import Rule
from clausewise.language.units import parse_unit
from clausewise.typeset.boxes import WIDE, Box, fence, joined, leaf, listed, plain_text, row, sign, words
from clausewise.typeset.formulas import (
    AND,
    ATOM,
    OR,
    POWER,
    PRODUCT,
    RELATIONS,
    SUM,
    Laid,
    Layout,
    is_bare_unit,
    number,
    truth,
    unit_of,
)
from clausewise.typeset.symbols import symbol_box

DIGITS = 4
_MOST_DIGITS = 13
_AGREEMENT = 2e-3  # the printed substitution, worked out by hand, must give the result to this relative tolerance
_program = lru_cache(maxsize=1024)(program_of)


class Equation(NamedTuple):
    """A part is None where it would only repeat another. For a check, `value` is the comparison of its two sides."""

    symbol: Box
    formula: Box | None
    substituted: Box | None
    value: Box | None
    condition: Box | None


def value_box(display: Display, rule: Rule, value: Any, lang: str, digits: int = DIGITS) -> Box:
    if isinstance(value, float):
        return number(figures(value / rule.factor, digits), display.unit(rule))[0]
    return words(truth(value, lang) if isinstance(value, bool) else display.quantity(rule, value, lang=lang))


def equation_of(record: Record, display: Display, conditions: Sequence[Expr], lang: str) -> Equation:
    rule, layout = record.rule, Layout(display.rules, lang)
    plain = (Expr(Op.CMP, (test, Expr(Op.BOOL, (), True)), "is") if test.op is Op.REF else test for test in conditions)
    tests = [layout.of(test, AND if conditions[1:] else OR) for test in plain]
    condition = joined(tests, WIDE, layout.word("and"), WIDE) if tests else None
    has_value = record.value is not None and not rule.is_verdict
    value = (
        value_box(display, rule, record.value, lang, 10 if record.origin == "input" else DIGITS) if has_value else None
    )
    if record.formula is None:
        return Equation(symbol_box(rule), None, None, value, condition)
    expr = record.formula.expr
    values = _Values(display, record, lang, DIGITS).precise_enough(expr)
    formula = None if expr.op in (Op.STR, Op.BOOL) else layout.of(expr)
    substituted = None if record.iterations or expr.op in (Op.ALL, Op.STR, Op.BOOL) else values.whole(expr)
    if expr.op in (Op.CMP, Op.IN, Op.AND, Op.OR, Op.NOT, Op.GIVEN):
        # Brackets keep the = of a condition apart from those of the line: x = [a = b] = [1 = 2].
        formula, substituted = (part and fence(part, "[]") for part in (formula, substituted))
    if substituted and value and plain_text(substituted) == plain_text(value):
        substituted = None
    if expr.op is Op.CHECK:
        value = values.sides(expr.args[0])
        value = None if value == substituted else value
    return Equation(
        symbol_box(rule),
        None if formula == value else formula,
        None if substituted in (formula, value) or expr.op in (Op.REF, Op.CALL, Op.ITEM) else substituted,
        value,
        condition,
    )


@dataclass(frozen=True)
class _Values:
    """Lays out expressions with the values that their operands had in one evaluation."""

    display: Display
    frame: Frame
    lang: str
    digits: int

    @property
    def layout(self) -> Layout:
        return Layout(self.display.rules, self.lang, self.substitute)

    def unit(self, operand: Expr) -> str:
        if operand.op in (Op.REF, Op.CALL, Op.ITEM):
            return self.display.unit(self.display.rules[rule_of(operand)])
        return "" if "any" in operand.label else operand.label

    def factor(self, operand: Expr) -> float:
        is_any = operand.op in (Op.REF, Op.CALL, Op.ITEM) and self.display.rules[rule_of(operand)].unit == "any"
        return 1.0 if is_any else parse_unit(self.unit(operand)).factor

    def substitute(self, node: Expr) -> Laid | None:
        met = self.frame.operands
        if node.op is Op.DIV and is_bare_unit(node.args[1]) and isinstance(met.get(node.args[0]), float):
            return number(figures(met[node.args[0]] / node.args[1].data, self.digits))
        if node.op is Op.LOOKUP:
            return self.lookup(node)
        if node.op not in OPERANDS or node not in met:
            return None
        if node in self.frame.terms and node.data != "all":
            terms = [replace(self, frame=term).layout for term in self.frame.terms[node]]
            if node.data == "sum":
                return joined((term.of(node.args[0], PRODUCT) for term in terms), sign("+")), SUM
            return row(leaf("upright", node.data), fence(listed(term.of(node.args[0]) for term in terms))), POWER
        value = met[node]
        if isinstance(value, bool | str):
            return Layout(self.display.rules, self.lang).node(
                Expr(Op.BOOL if isinstance(value, bool) else Op.STR, (), value)
            )
        return (
            number(figures(value / self.factor(node), self.digits), self.unit(node))
            if isinstance(value, float)
            else None
        )

    def whole(self, expr: Expr) -> Box:
        """A kernel that is the whole formula shows its arguments, since its value is the result."""
        return self.layout.node(expr)[0] if expr.op is Op.KERNEL else self.layout.of(expr)

    def value(self, expr: Expr, rounded: bool = False) -> Any:
        def operand(node: Expr) -> Any:
            if node.op in (Op.AND, Op.OR):
                return (all if node.op is Op.AND else any)(self.value(part, rounded) for part in node.args)
            value = self.frame.operands[node]
            if not (rounded and isinstance(value, float)):
                return value
            return float(figures(value / self.factor(node), self.digits)) * self.factor(node)

        program = _program(expr)
        return program.function(*map(operand, program.operands))

    def precise_enough(self, expr: Expr) -> "_Values":
        """The same values with enough figures for the substitution to give the result.

        Four are too few for a small difference, such as 1000.4 - 1000.1, or for a check at its limit.
        """
        if expr.op in OPERANDS or expr.op is Op.ALL or any(node.op is Op.BLANK for node in walk(expr)):
            return self
        tested = expr.args[0] if expr.op is Op.CHECK else expr
        exact = self.value(tested)
        for digits in range(DIGITS, _MOST_DIGITS):
            values = replace(self, digits=digits)
            try:
                found = values.value(tested, rounded=True)
            except (ArithmeticError, ValueError):
                continue
            if abs(found - exact) <= _AGREEMENT * abs(exact) if isinstance(exact, float) else found == exact:
                return values
        return replace(self, digits=6)  # no precision helps if the result is only rounding noise

    def sides(self, test: Expr) -> Box | None:
        """A comparison with each side worked out, in the unit of the last side that is a single quantity."""
        if test.op is not Op.CMP or test.data in ("is", "isnot"):
            return None
        bare = [side.args[0] if side.op is Op.FN and side.data == "abs" else side for side in test.args]
        units = [
            unit_of(side) if side.op is Op.NUM else self.unit(side)
            for side in bare
            if side.op in (*OPERANDS, Op.NUM) and side.data != 0
        ]
        if not units or all(side.op in (*OPERANDS, Op.NUM) for side in bare) or self.display.any_unit:
            return None
        sizes = [self.value(side) / parse_unit(units[-1]).factor for side in test.args]
        apart = (n for n in range(DIGITS, _MOST_DIGITS) if figures(sizes[0], n) != figures(sizes[1], n))
        digits = next(apart, DIGITS)
        return joined((number(figures(size, digits), units[-1])[0] for size in sizes), sign(RELATIONS[test.data]))

    def lookup(self, node: Expr) -> Laid | None:
        """The interpolation written out, or the one cell that was read."""
        between, _, _, knots, unit = node.data
        key, cells = self.value(node.args[0]) / parse_unit(unit).factor, node.args[1:]
        upper = next((at for at, knot in enumerate(knots) if knot > key or equal(key, knot)), len(knots))
        if not 0 < upper < len(knots) or equal(key, knots[upper]) or between != "linear":
            is_lower = upper == len(knots) or (upper > 0 and between == "lower" and not equal(key, knots[upper]))
            cell = cells[upper - 1 if is_lower else upper]
            return None if cell.op is Op.NUM else self.layout.laid(cell)
        low, high = (number(f"{knot:g}") for knot in knots[upper - 1 : upper + 1])
        start = low[0] if low[1] == ATOM else fence(low[0])
        share = (row(top, sign("−"), start) for top in (number(figures(key, self.digits))[0], high[0]))
        first, second = (self.cell(cell) for cell in cells[upper - 1 : upper + 1])
        rise = fence(row(second, sign("−"), first))
        return row(first, sign("+"), Box("fraction", tuple(share)), sign("·"), rise), SUM

    def cell(self, cell: Expr) -> Box:
        return self.layout.of(cell, PRODUCT)
