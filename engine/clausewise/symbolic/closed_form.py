"""A target as one SymPy expression of its inputs, from which its derivatives come too."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sympy as sp

from clausewise.answers.formula import ClosedFormDict
from clausewise.language.expression import Expr, Op
from clausewise.language.notation import write
from clausewise.language.problems import refusal
from clausewise.language.rule import Ask, Body, Branches, Formula, Rule
from clausewise.plan.dependencies import Dependencies
from clausewise.plan.resolve import GIVEN, Resolver
from clausewise.plan.scope import Scope, Thunk
from clausewise.symbolic.expressions import Symbolic, choice, exact, piecewise
from clausewise.symbolic.symbols import symbol_latex, text_latex
from clausewise.words.text import phrase

_LARGEST = 400  # nodes; a larger part stays a symbol, since nobody could read it written out


@dataclass(frozen=True)
class ClosedForm:
    """A target as one formula of its inputs; `Rulebook.closed_form` gives one.

    `expression` is a SymPy expression in N, mm, s and rad, and `latex` is the same typeset. `symbols` has the id of
    each free symbol that is a rule. A loop, a kernel or a very large part stands as a symbol named in `opaque`.
    """

    target: str
    expression: Any
    symbols: Mapping[Any, str]
    opaque: tuple[str, ...]
    latex: str

    @property
    def text(self) -> str:
        """The expression as SymPy prints it."""
        return str(sp.sstr(self.expression, full_prec=False))

    def derivative(self, name: str) -> Any:
        """The derivative with respect to an input, named by its id or symbol, as a SymPy expression."""
        for symbol, rule_id in self.symbols.items():
            if name in (rule_id, symbol.name):
                return sp.diff(self.expression, symbol)
        raise refusal(
            "unknown", name, phrase("the closed form of {target} does not hold {name}.", target=self.target, name=name)
        )

    def to_dict(self) -> ClosedFormDict:
        """The closed form as plain data."""
        return {
            "target": self.target,
            "formula": self.text,
            "latex": self.latex,
            "units": "N, mm, s, rad",
            "symbols": {symbol.name: rule_id for symbol, rule_id in self.symbols.items()},
            "opaque": list(self.opaque),
        }

    def _repr_latex_(self) -> str:
        return f"${self.latex}$"


class _Expansion:
    def __init__(self, dependencies: Dependencies, given: Mapping[str, Any]) -> None:
        self.resolver, self.rules, self.given = Resolver(dependencies, given), dependencies.rules, given
        self.symbols: dict[Any, str] = {}
        self.opaque: set[Any] = set()
        self.depth = 0
        self.latex: dict[Any, str] = {}

    def symbol(self, rule: Rule, suffix: str = "", is_input: bool = True) -> Any:
        clash = any(symbol.name == rule.symbol and other != rule.id for symbol, other in self.symbols.items())
        name = (rule.id if clash else rule.symbol) + suffix
        symbol = sp.Symbol(name, real=True) if rule.kind in ("number", "integer") else sp.Symbol(name)
        self.latex[symbol] = symbol_latex(rule) + (text_latex(suffix) if suffix else "")
        if not suffix:
            self.symbols[symbol] = rule.id
        if not is_input:
            self.opaque.add(symbol)
        return symbol

    def rule(self, rule_id: str, scope: Scope) -> Any:
        rule = self.rules[rule_id]
        home = self.resolver.home(rule, scope)
        if rule_id not in home.memo:
            try:
                expression = self.expanded(rule, home)
            except _NoFormError:
                expression = None
            too_large = expression is not None and _size(expression) > _LARGEST and bool(self.depth)
            home.memo[rule_id] = (
                self.symbol(rule, home.suffix, False) if expression is None or too_large else expression
            )
        return home.memo[rule_id]

    def expanded(self, rule: Rule, scope: Scope) -> Any:
        found = self.resolver.resolve(rule, scope)
        self.depth += 1
        try:
            if isinstance(found, Thunk):
                return self.expression(found.expr, found.scope)
            if found is GIVEN:
                return self.known(rule)
            body = self.body(rule, rule.body, scope)
            if rule.applies is None:
                return body
            return self.pieces(
                rule, [(body, self.expression(rule.applies, scope)), (sp.true if rule.is_verdict else sp.nan, sp.true)]
            )
        finally:
            self.depth -= 1

    def known(self, rule: Rule) -> Any:
        value = self.given[rule.id]
        if isinstance(value, bool):
            return sp.true if value else sp.false
        return (
            exact(value) if isinstance(value, float) else choice(value) if isinstance(value, str) else self.symbol(rule)
        )

    def body(self, rule: Rule, body: Body, scope: Scope) -> Any:
        if isinstance(body, Formula):
            return self.expression(body.expr, scope)
        if isinstance(body, Ask):
            return self.symbol(rule)
        pieces = []
        for branch in body.branches if isinstance(body, Branches) else ():
            when = sp.true if branch.when is None else self.expression(branch.when, scope)
            if when is not sp.false and isinstance(branch.then, Formula | Branches | Ask):
                pieces.append((self.body(rule, branch.then, scope), when))
            elif when is not sp.false and when is not sp.true:
                pieces.append((sp.false if rule.is_verdict or rule.kind == "boolean" else sp.nan, when))
            if when is sp.true:
                break
        return self.pieces(rule, pieces)

    def pieces(self, rule: Rule, pieces: list[tuple[Any, Any]]) -> Any:
        pieces = [piece for piece in pieces if piece[1] is not sp.false]
        if pieces and pieces[0][1] is sp.true:
            return pieces[0][0]
        if not pieces or rule.kind not in ("number", "integer", "boolean", "check", "requirement"):
            raise _NoFormError
        if rule.kind in ("number", "integer"):
            return piecewise(pieces)
        result = sp.false
        for then, when in reversed(pieces):
            result = then if when is sp.true else sp.ITE(when, then, result, evaluate=False)
        return result

    def expression(self, expr: Expr, scope: Scope) -> Any:
        def operand(node: Expr) -> Any:
            if node.op is Op.REF:
                return self.rule(node.data, scope)
            if node.op is Op.CALL:
                return self.rule(node.data[0], scope.call(node, {}, self.rules[node.data[0]]))
            if node.op is Op.GIVEN:
                return sp.true if self.resolver.is_available(node.args[0].data, scope) else sp.false
            if node.op is not Op.FOLD or node.data == "all":
                raise _NoFormError
            symbol = sp.Symbol(write(node) + scope.suffix, real=True)
            self.opaque.add(symbol)
            self.latex[symbol] = text_latex(symbol.name)
            return symbol

        try:
            return Symbolic(operand).of(expr)
        except (TypeError, ValueError):  # SymPy compares no NaN, which stands for a refusal
            raise _NoFormError from None


class _NoFormError(Exception):
    """The rule has no closed form, and stands as its symbol."""


def _size(expression: Any) -> int:
    return sum(1 for _ in zip(sp.preorder_traversal(expression), range(_LARGEST + 1), strict=False))


def closed_form(dependencies: Dependencies, target: str, given: Mapping[str, Any]) -> ClosedForm:
    """A given number, choice or boolean is put in; any other given value stays a symbol, and cuts the plan."""
    expansion = _Expansion(dependencies, given)
    expression = expansion.rule(target, Scope())
    free = expression.free_symbols
    names = {symbol: expansion.latex.get(symbol) or text_latex(symbol.name.strip('"')) for symbol in free}
    right, rule = sp.latex(expression, symbol_names=names, mul_symbol="dot"), dependencies.rules[target]
    return ClosedForm(
        target=target,
        expression=expression,
        symbols={symbol: rule_id for symbol, rule_id in expansion.symbols.items() if symbol in free},
        opaque=tuple(sorted(symbol.name for symbol in expansion.opaque & free)),
        latex=right if rule.is_verdict else f"{symbol_latex(rule)} = {right}",
    )
