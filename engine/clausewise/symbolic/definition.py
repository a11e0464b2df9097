"""One rule with all its branches, as a SymPy expression and as LaTeX. The rules that it uses stay symbols."""

from collections.abc import Mapping
from typing import Any

import sympy as sp

from clausewise.language.expression import Expr, Op
from clausewise.language.notation import write
from clausewise.language.rule import Ask, Body, Branches, Formula, Rule
from clausewise.symbolic.expressions import Symbolic, piecewise
from clausewise.symbolic.latex import expression_latex
from clausewise.symbolic.symbols import symbol_latex


def rule_sympy(rule: Rule) -> Any:
    """In N, mm, s and rad. A symbol is named by a rule's id; a call, loop or kernel by its text. NaN is a refusal."""
    symbolic = Symbolic(lambda operand: sp.Symbol(write(operand, _by_id)))
    is_condition = rule.is_verdict or rule.kind == "boolean"

    def of(body: Body) -> Any:
        if isinstance(body, Formula):
            return symbolic.of(body.expr)
        if isinstance(body, Branches):
            return piecewise((of(own.then), symbolic.of(own.when) if own.when else sp.true) for own in body.branches)
        if isinstance(body, Ask):
            return sp.Symbol(rule.id)
        return sp.false if is_condition else sp.nan

    return of(rule.body)


def _by_id(expr: Expr) -> str | None:
    if expr.op is Op.CALL:
        return f"{expr.data[0]}({', '.join(f'{bind.data} = {write(bind.args[0], _by_id)}' for bind in expr.args)})"
    return str(expr.data) if expr.op is Op.REF else None


def rule_latex(rule: Rule, rules: Mapping[str, Rule]) -> str:
    def of(body: Body) -> str:
        if isinstance(body, Formula):
            return expression_latex(body.expr, rules)
        if isinstance(body, Branches):
            rows = (
                f"{of(own.then)} & {expression_latex(own.when, rules) if own.when else ''}" for own in body.branches
            )
            return r"\begin{cases}" + r" \\ ".join(rows) + r"\end{cases}"
        return symbol_latex(rule) if isinstance(body, Ask) else r"\text{--}"

    if isinstance(rule.body, Formula) and rule.body.latex:
        return rule.body.latex
    if isinstance(rule.body, Ask):
        return symbol_latex(rule)
    return of(rule.body) if rule.is_verdict else f"{symbol_latex(rule)} = {of(rule.body)}"
