"""Reduces a rule to what it computes, without its sources and spelling, so that two rules can be compared."""

from typing import Any

from clausewise.language.expression import Expr
from clausewise.language.rule import Body, Branches, Formula, Rule


def meaning(rule: Rule, body: Body | None = None) -> tuple[Any, ...]:
    """A value that is equal for two rules that compute the same. A `body` is used in place of the rule's own."""
    return _of_expression(rule.applies), _of_body(body or rule.body), tuple(choice for choice, _ in rule.choices)


def limits_meaning(rule: Rule) -> frozenset[Any]:
    """A value that is equal for two rules with the same limits, in any order."""
    return frozenset((_of_expression(limit.when), _of_expression(limit.require)) for limit in rule.limits)


def _of_body(body: Body) -> Any:
    if isinstance(body, Formula):
        return _of_expression(body.expr)
    if isinstance(body, Branches):
        return tuple((_of_expression(branch.when), _of_body(branch.then)) for branch in body.branches)
    return type(body).__name__


def _of_expression(expr: Expr | None) -> Any:
    return None if expr is None else (expr.op, expr.data, *map(_of_expression, expr.args))
