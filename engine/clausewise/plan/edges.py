"""Reads from one rule which other rules it depends on, and how."""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from typing import NamedTuple

from clausewise.language.expression import REF, Expr, Op, rule_of
from clausewise.language.rule import Branches, Rule, expressions

UNBOUND: frozenset[str] = frozenset()


class Role(StrEnum):
    """Why one rule depends on another."""

    VALUE = "value"  # a formula or a condition uses its value
    RANGE = "range"  # a limit on the formula's range of validity uses it
    LIMIT = "limit"  # a limit on the rule's own value uses it
    SOURCE = "source"  # all that matters is whether it is given: to a fallback, or to given()
    FIELD = "field"  # it is a field of this list


class Edge(NamedTuple):
    """A dependency on the rule `to`."""

    to: str
    bound: frozenset[str] = UNBOUND  # the rules that are bound to other values on the way there
    role: Role = Role.VALUE
    fallback: tuple[str, ...] = ()  # for an edge of a fallback: the sources that must be given for it to count
    may_return: bool = False  # it may lead back to the rule, as an iteration does, and that is no cycle


def edges_of(rule: Rule, rules: Mapping[str, Rule], outer_lists: tuple[str, ...] = ()) -> Iterator[Edge]:
    """In the order in which the rule is written. An edge may come more than once."""
    if rule.applies is not None:
        yield from _within(rule.applies, rules)
    body = rule.body
    if rule.sources and isinstance(body, Branches):
        for sources, branch in zip(rule.sources, body.branches, strict=False):
            yield from (Edge(source, role=Role.SOURCE) for source in sources)
            for expr in expressions(branch.then):
                yield from (edge._replace(fallback=sources) for edge in _within(expr, rules))
        body = body.branches[-1].then
    for expr in expressions(body):
        yield from _within(expr, rules)
    for limit in rule.limits:
        for edge in (edge for condition in limit.conditions for edge in _within(condition, rules)):
            if edge.to != rule.id:
                yield (
                    edge._replace(role=Role.RANGE)
                    if limit.of_formula
                    else edge._replace(role=Role.LIMIT, may_return=True)
                )
    fields, lists = _fields(rule), (*outer_lists, rule.id)
    for _, field in rule.fields:
        yield Edge(field, role=Role.FIELD, may_return=True)
        # What a field's default or limit needs, apart from other fields, comes from outside the list.
        for edge in edges_of(rules[field], rules, lists) if field not in lists else ():
            yield edge._replace(bound=edge.bound | fields, may_return=True)


def _fields(rule: Rule) -> frozenset[str]:
    return frozenset(field for _, field in rule.fields)


def _within(
    expr: Expr, rules: Mapping[str, Rule], bound: frozenset[str] = UNBOUND, loops: Mapping[str, str] | None = None
) -> Iterator[Edge]:
    """`loops` has the id of the list of each loop variable."""
    op = expr.op
    if op is REF:
        yield Edge(expr.data, bound)
        return
    if op is Op.GIVEN:
        yield from (
            edge._replace(role=Role.SOURCE, may_return=True) for edge in _within(expr.args[0], rules, bound, loops)
        )
        return
    if op is Op.ITERATE:
        start, following = expr.args
        yield from _within(start, rules, bound, loops)
        yield from (edge._replace(may_return=True) for edge in _within(following, rules, bound | {expr.data}, loops))
        return
    if op is Op.CALL:
        yield Edge(rule_of(expr), bound | {bind.data for bind in expr.args})
    elif op is Op.ITEM:
        bound |= _fields(rules[(loops or {})[expr.data]])
    elif op is Op.FOLD:
        loops = {**(loops or {}), **{loop.data: loop.args[0].data for loop in expr.args if loop.op is Op.FOR}}
    for arg in expr.args:
        if arg.args or arg.op is REF:
            yield from _within(arg, rules, bound, loops)
