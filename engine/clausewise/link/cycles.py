"""Proves that linked rules name only rules that exist, and that none needs itself."""

from collections.abc import Iterable, Iterator, Mapping

import networkx as nx

from clausewise.language.expression import Expr, Op, rule_of, walk
from clausewise.language.problems import Problem
from clausewise.language.rule import Rule, value_expressions


def _needed(expr: Expr) -> Iterator[str]:
    if expr.op in (Op.REF, Op.CALL):
        yield rule_of(expr)
    # An iteration's `next` is meant to come back to it, and given() evaluates nothing.
    for arg in expr.args[:1] if expr.op is Op.ITERATE else () if expr.op is Op.GIVEN else expr.args:
        yield from _needed(arg)


def _named(rule: Rule) -> Iterator[str]:
    yield from (field for _, field in rule.fields)
    for expr in (*value_expressions(rule), *(condition for limit in rule.limits for condition in limit.conditions)):
        yield from (rule_of(node) for node in walk(expr) if node.op in (Op.REF, Op.CALL))


def dangling(rules: Mapping[str, Rule], among: Iterable[str], removed: Mapping[str, str]) -> Iterator[Problem]:
    for rule in (rules[rule_id] for rule_id in among if removed):
        for gone in dict.fromkeys(name for name in _named(rule) if name not in rules):
            yield Problem("unknown", rule.id, f"{rule.place}: {rule.id} uses {gone}, but {removed[gone]}")


def cycles(rules: Mapping[str, Rule], roots: Iterable[str]) -> Iterator[Problem]:
    """The cycles that can be reached from `roots`."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    order = {rule_id: position for position, rule_id in enumerate(roots)}
    waiting, seen = list(order), set(order)
    while waiting:
        rule = rules[waiting.pop()]
        needed = {name for expr in value_expressions(rule) for name in _needed(expr)}
        needed = (needed | {source for sources in rule.sources for source in sources}) & rules.keys()
        graph.add_edges_from((rule.id, name) for name in sorted(needed))
        waiting += needed - seen
        seen |= needed
    for group in nx.strongly_connected_components(graph):
        first = min(group, key=lambda rule_id: (order.get(rule_id, len(order)), rule_id))
        if len(group) > 1 or graph.has_edge(first, first):
            edges = nx.find_cycle(graph.subgraph(group), first)
            path = " -> ".join([*(edge[0] for edge in edges), edges[0][0]])
            clause = f" ({rules[first].citation})" if rules[first].citation.clause else ""
            yield Problem("cycle", first, f"{rules[first].place}: a rule{clause} needs itself: {path}.")
