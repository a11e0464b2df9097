"""Typesets a formula with SymPy, unevaluated, so that its terms stand as the standard prints them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter

from clausewise.language.expression import Expr, Op, rule_of
from clausewise.language.functions import FOLDS, FUNCTIONS
from clausewise.language.rule import Formula, Rule, map_formulas
from clausewise.symbolic.expressions import Symbolic
from clausewise.symbolic.symbols import name_latex, symbol_latex, text_latex, unit_latex

_SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "is": "=", "!=": r"\ne", "isnot": r"\ne"}


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)"


class _Printer(LatexPrinter):  # type: ignore[misc]
    """Symbols are named by their LaTeX. Sums and products have two parts each, in the order written."""

    def _print_Symbol(self, expr: Any, style: str = "plain") -> str:
        return str(expr.name)

    def factor(self, expr: Any) -> str:
        text = self._print(expr)
        return _bracketed(text) if expr.is_Add or text.startswith(("-", r"\sum_")) else str(text)

    def _print_Add(self, expr: Any, order: Any = None) -> str:
        first, second = expr.args
        if second.is_Mul and second.args[0] is sp.S.NegativeOne:
            return f"{self._print(first)} - {self.factor(second.args[1])}"
        return f"{self._print(first)} + {self.factor(second)}"

    def _print_Mul(self, expr: Any) -> str:
        first, second = expr.args
        if first is sp.S.NegativeOne:
            return f"-{self.factor(second)}"
        if second.is_Pow and second.exp is sp.S.NegativeOne:
            return rf"\frac{{{self._print(first)}}}{{{self._print(second.base)}}}"
        return rf"{self.factor(first)} \cdot {self.factor(second)}"

    def _print_Pow(self, expr: Any) -> str:
        base = self._print(expr.base)
        if expr.exp is sp.S.Half:
            return rf"\sqrt{{{base}}}"
        bare = expr.base.is_Symbol and not any(mark in base for mark in ("\\,", "^", "-", " "))
        return f"{base if bare else _bracketed(base)}^{{{self._print(expr.exp)}}}"


_PRINTER = _Printer()


class _Typesetter(Symbolic):
    evaluate = False

    def __init__(self, rules: Mapping[str, Rule]) -> None:
        super().__init__(lambda expr: sp.Symbol(self.operand_latex(expr)))
        self.rules = rules

    def text(self, expr: Expr) -> str:
        return str(_PRINTER.doprint(self.of(expr)))

    def listed(self, exprs: tuple[Expr, ...]) -> str:
        return r",\ ".join(map(self.text, exprs))

    def number(self, expr: Expr) -> Any:
        digits, _, unit = expr.label.rstrip("]").partition("[")
        mantissa, _, power = digits.lower().partition("e")
        if power:
            digits = ("" if mantissa == "1" else rf"{mantissa} \cdot ") + f"10^{{{int(power)}}}"
        return sp.Symbol(r"\,".join(part for part in (digits, unit and unit_latex(unit)) if part))

    def of(self, expr: Expr) -> Any:
        text = self.composed(expr)
        return super().of(expr) if text is None else sp.Symbol(text)

    def composed(self, expr: Expr) -> str | None:
        """What SymPy would reorder, or has no form for."""
        op, args, data = expr.op, expr.args, expr.data
        match op:
            case Op.STR | Op.BOOL | Op.BLANK:
                return text_latex("-" if op is Op.BLANK else str(data).lower() if op is Op.BOOL else data)
            case Op.FN if FUNCTIONS[data].latex:
                return FUNCTIONS[data].latex + _bracketed(self.listed(args))
            case Op.CMP:
                return f"{self.text(args[0])} {_SIGNS.get(data, data)} {self.text(args[1])}"
            case Op.IN:
                sign = r"\notin" if data else r"\in"
                return rf"{self.text(args[0])} {sign} \left\{{{self.listed(args[1:])}\right\}}"
            case Op.AND if data == "chain":
                links = (f" {_SIGNS.get(arg.data, arg.data)} {self.text(arg.args[1])}" for arg in args)
                return self.text(args[0].args[0]) + "".join(links)
            case Op.AND | Op.OR | Op.ALL:
                parts = (_bracketed(self.text(arg)) if arg.op in (Op.AND, Op.OR) else self.text(arg) for arg in args)
                return (r" \;\lor\; " if op is Op.OR else r" \;\land\; ").join(parts)
            case Op.NOT:
                return r"\lnot " + (self.text(args[0]) if args[0].op is Op.REF else _bracketed(self.text(args[0])))
            case Op.LOOKUP:
                return r"\operatorname{table}" + _bracketed(self.text(args[0]))
        return None

    def operand_latex(self, expr: Expr) -> str:
        op, args, data = expr.op, expr.args, expr.data
        if op in (Op.REF, Op.CALL):
            rule = self.rules[rule_of(expr)]
            symbol = symbol_latex(rule) if expr.label.endswith(rule.symbol) else name_latex(expr.label)
            binds = r",\ ".join(f"{name_latex(bind.label)} = {self.text(bind.args[0])}" for bind in args)
            return symbol + _bracketed(binds) if binds else symbol
        if op is Op.ITEM:
            return rf"{self.text(args[0])}\left[{name_latex(data)}\right]"
        if op is Op.INDEX:
            return name_latex(data)
        if op is Op.FOLD:
            under = r",\ ".join(
                rf"{name_latex(arg.data)} \in {self.text(arg.args[0])}" if arg.op is Op.FOR else self.text(arg.args[0])
                for arg in args[1:]
            )
            sign = FUNCTIONS[data].latex if data in FOLDS else r"\bigwedge"
            return f"{sign}_{{{under}}} {_PRINTER.factor(self.of(args[0]))}"
        if op is Op.KERNEL:
            return text_latex(data) + _bracketed(self.listed(tuple(bind.args[0] for bind in args)))
        if op is Op.ITERATE:
            return self.text(args[1]) + r"\quad\text{(iterated)}"
        return rf"\operatorname{{{op}}}" + _bracketed(self.listed(args))


def expression_latex(expr: Expr, rules: Mapping[str, Rule]) -> str:
    return _Typesetter(rules).text(expr)


def formula_latex(rule: Rule, expr: Expr, rules: Mapping[str, Rule]) -> str:
    right = expression_latex(expr, rules)
    return right if rule.is_verdict else f"{symbol_latex(rule)} = {right}"


def typeset(rule: Rule, rules: Mapping[str, Rule]) -> Rule:
    def with_latex(formula: Formula) -> Formula:
        return formula if formula.latex else replace(formula, latex=formula_latex(rule, formula.expr, rules))

    return replace(rule, body=map_formulas(rule.body, with_latex))
