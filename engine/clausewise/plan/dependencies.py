"""The dependency graph of one rulebook, and every question that is asked of it."""

import threading
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

import networkx as nx

from clausewise.language.problems import refusal
from clausewise.language.rule import Ask, Branches, Rule
from clausewise.plan.edges import UNBOUND, Edge, Role, edges_of
from clausewise.words.text import phrase

IsGiven = Callable[[str], bool]
_MOST_STATES = 200_000
_growing = threading.Lock()  # one for all graphs, since a rulebook that held a lock could not be copied


class Dependencies:
    """`graph` has an edge from each rule to each rule that it uses. Its attribute `use` is the `Edge` that says how.

    A rule's edges are added when a question first reaches it, so that one case decodes only the rules that it needs.
    """

    def __init__(self, rules: Mapping[str, Rule], below: "Dependencies | None" = None) -> None:
        """`below` is the graph of the same rulebook without an overlay, which has read most of these rules already."""
        self.rules = rules
        self._below = below
        self.graph: nx.MultiDiGraph[str] = nx.MultiDiGraph()
        self._complete: set[str] = set()  # the rules whose edges are all in the graph
        self._reach: dict[str, frozenset[str]] = {}

    def edges(self, rule_id: str) -> list[Edge]:
        """The edges that leave a rule, in the order in which it is written, which is also that of their keys."""
        self._add(rule_id)
        graph = self.graph  # asked directly, as `out_edges` would make every search three times as slow
        by_key: dict[Any, Edge] = {
            key: attributes["use"]
            for used in graph.successors(rule_id)
            for key, attributes in graph.get_edge_data(rule_id, used).items()
        }
        return [by_key[key] for key in sorted(by_key)]

    @cached_property
    def whole(self) -> "nx.MultiDiGraph[str]":
        """The graph with all rules in it."""
        for rule_id in self.rules:
            self._add(rule_id)
        return self.graph

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {rule_id: position for position, rule_id in enumerate(self.rules)}

    def uses(self, rule_id: str) -> list[str]:
        """The rules that a rule's formulas, fallbacks and limits name."""
        self._add(rule_id)
        return list(self.graph.successors(rule_id))

    def used_by(self, rule_id: str) -> list[str]:
        """The rules that name this one, in the order of the rulebook."""
        return sorted(self.whole.predecessors(rule_id), key=self._positions.__getitem__)

    def resting_on(self, rule_id: str) -> set[str]:
        """Every rule that depends on this one, however far away: all that an annex's value for it can reach."""
        return nx.ancestors(self.whole, rule_id)

    def beneath(self, roots: Iterable[str]) -> list[str]:
        """The roots and all that they depend on, depth first."""
        starts = list(roots)
        self._grow(starts, lambda _: True)
        return list(dict.fromkeys(met for root in starts for met in nx.dfs_preorder_nodes(self.graph, root)))

    def unused(self) -> set[str]:
        """The rules on which no check depends."""
        checks = [rule.id for rule in self.rules.values() if rule.kind == "check"]
        return self.rules.keys() - {rule_id for layer in nx.bfs_layers(self.whole, checks) for rule_id in layer}

    def cycles(self, roots: Iterable[str]) -> Iterator[tuple[str, list[str]]]:
        """For each group of rules that need each other: the earliest root among them, and one of their cycles."""
        order = {rule_id: position for position, rule_id in enumerate(roots)}
        reached = self._grow(order, lambda edge: not edge.may_return)
        edges: Iterable[tuple[str, str, Edge]] = self.graph.edges(reached, data="use")
        needs: nx.DiGraph[str] = nx.DiGraph(sorted((user, used) for user, used, how in edges if not how.may_return))
        for group in nx.strongly_connected_components(needs):
            first = min(group, key=lambda rule_id: (order.get(rule_id, len(order)), rule_id))
            if len(group) > 1 or needs.has_edge(first, first):
                path = [edge[0] for edge in nx.find_cycle(needs.subgraph(group), first)]
                yield first, [*path, path[0]]

    def plan(self, targets: Iterable[str], given: Collection[str] = ()) -> "nx.DiGraph[str]":
        """The part of the graph that the targets need, cut where a value is given. Its edges point at the user."""

        def follows(user: str, edge: Edge) -> bool:
            active = all(self.available(source, given.__contains__) for source in edge.fallback)
            return user not in given and edge.role in (Role.VALUE, Role.FIELD) and active

        plan: nx.DiGraph[str] = nx.DiGraph()
        plan.add_nodes_from(targets)
        plan.add_edges_from([(edge.to, user) for user, edge, _ in self._unbound_search(list(plan), follows)])
        return plan

    def reach(self, rule_id: str) -> frozenset[str]:
        """Every rule that could change this one's value if it were bound."""
        if rule_id not in self._reach:
            ignored = (Role.LIMIT, Role.FIELD)
            met = self._unbound_search([rule_id], lambda _, edge: edge.role not in ignored)
            self._reach[rule_id] = frozenset(edge.to for _, edge, is_free in met if is_free)
        return self._reach[rule_id]

    def nameable(self, targets: Iterable[str], offered: IsGiven | None = None) -> set[str]:
        """The rules whose values a case could give for these targets.

        With `offered`, only those that the targets' values need: limits are left out, and so is a fallback whose
        sources are not offered.
        """
        field, source, value = Role.FIELD, Role.SOURCE, Role.VALUE

        def follows(_: str, edge: Edge) -> bool:
            if edge.role is field:
                return offered is None and not isinstance(self.rules[edge.to].body, Ask)
            if offered is None:
                return True
            if edge.role is source:
                return self.available(edge.to, offered)
            return edge.role is value and all(self.available(own, offered) for own in edge.fallback)

        roots = list(targets)
        return {*roots, *(edge.to for _, edge, is_free in self._unbound_search(roots, follows) if is_free)}

    def available(self, rule_id: str, is_given: IsGiven) -> bool:
        """Whether an input is given, or one of its fallbacks has all its sources."""
        return is_given(rule_id) or any(
            all(self.available(source, is_given) for source in sources) for sources in self.rules[rule_id].sources
        )

    def displaces(self, rule_id: str, is_given: IsGiven) -> bool:
        """Whether a fallback may derive a given input again. One with a condition never does, as it may not hold."""
        rule = self.rules[rule_id]
        branches = rule.body.branches if isinstance(rule.body, Branches) else ()
        return any(
            all(self.available(source, is_given) for source in sources)
            for sources, branch in zip(rule.sources, branches, strict=False)
            if not (isinstance(branch.then, Branches) and branch.then.branches[-1].then == branches[-1].then)
        )

    def _add(self, rule_id: str) -> None:
        if rule_id not in self._complete:
            edges = self._read(self.rules[rule_id])
            with _growing:
                if rule_id not in self._complete:
                    self.graph.add_node(rule_id)
                    for key, edge in enumerate(edges):
                        self.graph.add_edge(rule_id, edge.to, key, use=edge)
                    self._complete.add(rule_id)

    def _read(self, rule: Rule) -> list[Edge]:
        if self._below is not None and self._below.rules.get(rule.id) is rule and not rule.fields:
            edges = self._below.edges(rule.id)
            if not any(edge.bound for edge in edges):  # a loop binds its list's fields, which an overlay may change
                return edges
        return list(dict.fromkeys(edges_of(rule, self.rules)))

    def _grow(self, roots: Iterable[str], follows: Callable[[Edge], bool]) -> list[str]:
        """Add the roots to the graph, and all that such edges lead to."""
        reached = list(dict.fromkeys(roots))
        seen = set(reached)
        for rule_id in reached:
            for edge in self.edges(rule_id):
                if edge.to not in seen and edge.to in self.rules and follows(edge):
                    seen.add(edge.to)
                    reached.append(edge.to)
        return reached

    def _unbound_search(
        self, roots: Iterable[str], follows: Callable[[str, Edge], bool]
    ) -> Iterator[tuple[str, Edge, bool]]:
        """A breadth-first search that stops at a rule which the path to it has bound.

        Through `beta_cc(t = t_0)` a target reaches `t_0`, but neither `t` nor what `t` rests on. What is reachable
        thus depends on the path, which no search of networkx allows for. Gives each edge with the rule that it leaves,
        and whether its end is free of bindings.
        """
        waiting = [(root, UNBOUND) for root in roots]
        seen: dict[str, list[frozenset[str]]] = {root: [UNBOUND] for root, _ in waiting}
        for count, (rule_id, bound) in enumerate(waiting):
            if count > _MOST_STATES:
                raise refusal("limit", rule_id, phrase("the rules bind each other in too many ways."))
            for edge in self.edges(rule_id):
                if follows(rule_id, edge):
                    inner = bound | edge.bound if edge.bound else bound
                    is_free = edge.to not in inner
                    yield rule_id, edge, is_free
                    # A visit with fewer bindings reaches all that one with more would, so that one is skipped.
                    earlier = seen.setdefault(edge.to, [])
                    if is_free and not any(other <= inner for other in earlier):
                        earlier.append(inner)
                        waiting.append((edge.to, inner))
