"""Bounds the values of nodes, so that generated code need not test a limit that cannot be broken.

A bound holds for the rows that the node does not decline. Only operations that stay monotonic when they are
rounded are followed, and of all the others no more than the sign.
"""

import math
from collections.abc import Iterator

from clausewise.compile.nodes import Node
from clausewise.language.expression import Expr, Op
from clausewise.language.functions import TOLERANCE

Range = tuple[float, float]
_MIRROR = str.maketrans("<>", "><")
_ANYTHING: Range = (-math.inf, math.inf)


def _sides(condition: Node, value: Node) -> Iterator[tuple[str, float] | None]:
    """A condition as comparisons of the value with numbers, all of which must hold; None for any other part."""
    if condition.kind == "select" and condition.operands[2].kind == "constant" and not condition.operands[2].data:
        yield from (side for part in condition.operands[:2] for side in _sides(part, value))
        return
    expr = condition.data
    if condition.kind == "compute" and expr.op is Op.CMP and expr.data in ("<", "<=", ">", ">="):
        for (own, other), sign in ((expr.args, expr.data), (expr.args[::-1], expr.data.translate(_MIRROR))):
            if own.op is Op.REF and own.data is value and other.op is Op.NUM:
                yield sign, other.data
                return
    yield None


class Ranges:
    def __init__(self) -> None:
        self.known: dict[Node, Range] = {}

    def proves(self, condition: Node, value: Node) -> bool:
        """Whether a condition on the value alone holds for every row."""
        low, high = self.of(value)
        return all(
            side is not None and {">=": low >= side[1], "<=": high <= side[1]}.get(side[0], False)
            for side in _sides(condition, value)
        )

    def of(self, node: Node) -> Range:
        if node not in self.known:
            self.known[node] = self.found(node)
        return self.known[node]

    def found(self, node: Node) -> Range:
        if node.kind == "constant" and isinstance(node.data, float):
            return node.data, node.data
        if node.kind == "compute":
            return self.computed(node.data)
        if node.kind == "select":
            ways = [self.of(way) for way in node.operands[1:] if not way.has_no_value] or [_ANYTHING]
            return min(low for low, _ in ways), max(high for _, high in ways)
        if node.kind != "guard":
            return _ANYTHING
        low, high = self.of(value := node.operands[0])
        for sign, number in filter(None, (side for own in node.operands[1:] for side in _sides(own, value))):
            slack = TOLERANCE * abs(number)
            low, high = (max(low, number - slack), high) if ">" in sign else (low, min(high, number + slack))
        return low, high

    def computed(self, expr: Expr) -> Range:
        if expr.op is Op.REF:
            return self.of(expr.data)
        if expr.op is Op.NUM:
            return expr.data, expr.data
        name = expr.data if expr.op is Op.FN else expr.op
        if name == "abs":
            return 0.0, math.inf
        if name not in ("min", "max", "add", "mul", "div", "sqrt", "pow"):
            return _ANYTHING
        lows, highs = zip(*map(self.computed, expr.args), strict=True)
        if name in ("min", "max"):
            return (min(lows), min(highs)) if name == "min" else (max(lows), max(highs))
        if name == "add":
            return lows[0] + lows[1], highs[0] + highs[1]
        return (0.0, math.inf) if min(lows) >= 0 else _ANYTHING
