"""What rules depend on: the networkx plan of some targets, and the reach of a binding."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from clausewise.language.expression import Expr, Op, rule_of
from clausewise.language.problems import refusal
from clausewise.language.rule import Ask, Branches, Rule, expressions

if TYPE_CHECKING:
    import networkx as nx

_NOTHING: frozenset[str] = frozenset()
_MOST_STATES = 200_000


class Edge(NamedTuple):
    """A rule needs `to`, with `bound` set on the way. `role` is value, limit, source or field.

    `fallback` holds the sources that must be given for the edge to count.
    """

    to: str
    bound: frozenset[str] = _NOTHING
    role: str = "value"
    fallback: tuple[str, ...] = ()


class Dependencies:
    def __init__(self, rules: Mapping[str, Rule]) -> None:
        self.rules = rules
        self._edges: dict[str, tuple[Edge, ...]] = {}
        self._reach: dict[str, frozenset[str]] = {}

    def edges(self, rule_id: str) -> tuple[Edge, ...]:
        if rule_id not in self._edges:
            self._edges[rule_id] = tuple(dict.fromkeys(self._edges_of(self.rules[rule_id])))
        return self._edges[rule_id]

    def _edges_of(self, rule: Rule) -> Iterator[Edge]:
        if rule.applies is not None:
            yield from self._within(rule.applies)
        body = rule.body
        if rule.sources and isinstance(body, Branches):
            for sources, branch in zip(rule.sources, body.branches, strict=False):
                yield from (Edge(source, role="source") for source in sources)
                for expr in expressions(branch.then):
                    yield from (edge._replace(fallback=sources) for edge in self._within(expr))
            body = body.branches[-1].then
        for expr in expressions(body):
            yield from self._within(expr)
        for limit in rule.limits:
            for condition in limit.conditions:
                for edge in self._within(condition):
                    if edge.to != rule.id:
                        yield edge._replace(role="range" if limit.of_formula else "limit")
        fields = frozenset(field for _, field in rule.fields)
        for _, field in rule.fields:
            yield Edge(field, role="field")
            # What a field's default or limit needs comes from outside the list.
            yield from (edge._replace(bound=edge.bound | fields) for edge in self.edges(field) if field != rule.id)

    def _within(
        self, expr: Expr, bound: frozenset[str] = _NOTHING, lists: Mapping[str, str] | None = None
    ) -> Iterator[Edge]:
        lists = lists or {}
        if expr.op is Op.GIVEN:
            yield Edge(expr.args[0].data, bound, "source")
            return
        if expr.op in (Op.REF, Op.CALL):
            yield Edge(rule_of(expr), bound | {bind.data for bind in expr.args})
        elif expr.op is Op.ITEM:
            bound |= {field for _, field in self.rules[lists[expr.data]].fields}
        elif expr.op is Op.FOLD:
            lists = {**lists, **{loop.data: loop.args[0].data for loop in expr.args if loop.op is Op.FOR}}
        for position, arg in enumerate(expr.args):
            yield from self._within(
                arg, bound | {expr.data} if (expr.op, position) == (Op.ITERATE, 1) else bound, lists
            )

    def _visit(self, roots: Iterable[str], follows: Callable[[str, Edge], bool]) -> Iterator[tuple[str, Edge, bool]]:
        """Each edge met from the roots, and whether its end is free of bindings there."""
        waiting = [(root, _NOTHING) for root in roots]
        seen: dict[str, list[frozenset[str]]] = {root: [_NOTHING] for root, _ in waiting}
        for count, (rule_id, bound) in enumerate(waiting):
            if count > _MOST_STATES:
                raise refusal("limit", rule_id, "the rules bind each other in too many ways.")
            for edge in self.edges(rule_id):
                if follows(rule_id, edge):
                    inner = bound | edge.bound if edge.bound else bound
                    free = edge.to not in inner
                    yield rule_id, edge, free
                    # Fewer bindings reach all that more would, so a superset need not be visited.
                    earlier = seen.setdefault(edge.to, [])
                    if free and not any(other <= inner for other in earlier):
                        earlier.append(inner)
                        waiting.append((edge.to, inner))

    def reach(self, rule_id: str) -> frozenset[str]:
        """Every rule whose binding could change this one's value."""
        if rule_id not in self._reach:
            met = self._visit([rule_id], lambda _, edge: edge.role not in ("limit", "field"))
            self._reach[rule_id] = frozenset(edge.to for _, edge, free in met if free)
        return self._reach[rule_id]

    def nameable(self, targets: Iterable[str], offered: Callable[[str], bool] | None = None) -> set[str]:
        """The rules of the uncut plan that a case could give.

        With `offered`, only those that the values need, following a fallback only if its sources are offered.
        """

        def follows(_: str, edge: Edge) -> bool:
            if edge.role == "field":
                return offered is None and not isinstance(self.rules[edge.to].body, Ask)
            if offered is None:
                return True
            if edge.role == "source":
                return self.available(edge.to, offered)
            return edge.role == "value" and all(self.available(source, offered) for source in edge.fallback)

        roots = list(targets)
        return {*roots, *(edge.to for _, edge, free in self._visit(roots, follows) if free)}

    def available(self, rule_id: str, given: Callable[[str], bool]) -> bool:
        return given(rule_id) or self.derivable(rule_id, given)

    def derivable(self, rule_id: str, given: Callable[[str], bool]) -> bool:
        """Whether one of an input's fallbacks has its sources."""
        return any(all(self.available(source, given) for source in sources) for sources in self.rules[rule_id].sources)

    def displaces(self, rule_id: str, given: Callable[[str], bool]) -> bool:
        """Whether a fallback may derive a given input again. One with a condition never does, as it may not hold."""
        rule = self.rules[rule_id]
        branches = rule.body.branches if isinstance(rule.body, Branches) else ()
        return any(
            all(self.available(source, given) for source in sources)
            for sources, branch in zip(rule.sources, branches, strict=False)
            if not (isinstance(branch.then, Branches) and branch.then.branches[-1].then == branches[-1].then)
        )

    def plan(self, targets: Iterable[str], given: Collection[str] = ()) -> "nx.DiGraph[str]":
        """The graph that the targets need, cut where a value is given. An edge runs from a rule to its user."""

        def follows(user: str, edge: Edge) -> bool:
            active = all(self.available(source, given.__contains__) for source in edge.fallback)
            return user not in given and edge.role in ("value", "field") and active

        graph = _empty_graph()
        graph.add_nodes_from(targets)
        graph.add_edges_from([(edge.to, user) for user, edge, _ in self._visit(list(graph), follows)])
        return graph

    def whole_graph(self) -> "nx.DiGraph[str]":
        """Every rule of the book, with an edge to each rule whose formula, fallback or limit uses it."""
        graph = _empty_graph()
        graph.add_nodes_from(self.rules)
        graph.add_edges_from((edge.to, user) for user in self.rules for edge in self.edges(user))
        return graph


def _empty_graph() -> "nx.DiGraph[str]":
    from networkx import DiGraph  # noqa: PLC0415 - its import would be a third of a warm run

    return DiGraph()
