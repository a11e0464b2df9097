"""Finds the rows for which a node lacks an input. A limit is skipped for those, but a refusal on its way stands."""

from collections.abc import Sequence
from typing import NamedTuple

from clausewise.compile.nodes import Node, Nodes
from clausewise.language.expression import Op


class Lack(NamedTuple):
    """`rows` is true where an input is lacking. `rest` declines where the node does for any other reason."""

    rows: Node
    rest: Node


class Lacks:
    def __init__(self, nodes: Nodes) -> None:
        self.nodes = nodes
        self.true, self.false = nodes.constant(True), nodes.constant(False)
        self.known: dict[Node, Lack | None] = {}

    def excused(self, node: Node, instead: Node) -> Node:
        """The node; or `instead`, for the rows where it lacks an input."""
        if (lack := self.of(node)) is None:
            return node
        result = self.either(lack.rows, self.nodes.after([lack.rest], instead), node)
        self.known.setdefault(result, None)
        return result

    def either(self, condition: Node, then: Node, otherwise: Node) -> Node:
        if condition.kind == "constant":
            return then if condition.data else otherwise
        return condition if condition.has_no_value else self.nodes.select(condition, then, otherwise)

    def whole(self, node: Node) -> Lack:
        return self.of(node) or Lack(self.false, self.nodes.after([node], self.true))

    def of(self, node: Node) -> Lack | None:
        """None if no row lacks an input, or if that cannot be told; such rows are then declined."""
        if node not in self.known:
            self.known[node] = self.found(node)
        return self.known[node]

    def found(self, node: Node) -> Lack | None:
        operands = node.operands
        if node.kind == "missing":
            return Lack(self.true, self.rests(operands))
        # Kernels, loops and `after` may do without what their operands lack.
        if node.kind not in ("select", "guard") and not (node.kind == "compute" and node.data.op is not Op.BOOL):
            return None
        lacks = [lack for operand in operands[: 1 if node.kind == "guard" else None] if (lack := self.of(operand))]
        if not lacks:
            return None
        if node.kind == "select":
            test, then, otherwise = map(self.whole, operands)
            rows = self.either(test.rows, self.true, self.either(operands[0], then.rows, otherwise.rows))
            return Lack(rows, self.either(test.rows, test.rest, self.either(operands[0], then.rest, otherwise.rest)))
        rows = self.false
        for lack in lacks:
            rows = self.either(lack.rows, self.true, rows)
        rest = self.nodes.guard(lacks[0].rest, operands[1:]) if node.kind == "guard" else self.rests(operands)
        return Lack(rows, self.either(rows, rest, self.nodes.after([node], self.true)))

    def rests(self, nodes: Sequence[Node]) -> Node:
        return self.nodes.after([self.whole(node).rest for node in nodes], self.true)
