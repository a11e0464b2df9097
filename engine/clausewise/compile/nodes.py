"""The graph that remains of a plan once all that does not depend on the parameters is worked out.

Code generated from it either gives the value or declines, and the evaluator then says why. So it may
decline too often, but it must never give a value where the evaluator would refuse.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from clausewise.compile.programs import program_of
from clausewise.kernels.signature import Kernel, KernelRefusal
from clausewise.language.expression import Expr, Op

_MOST_NODES = 20_000
PACK = Kernel("clausewise.compile.runtime", "packed", {}, "list")


class NotCompilableError(Exception):
    """The plan is left to the evaluator."""


@dataclass(frozen=True, eq=False)
class Node:
    """By `kind`, with its operands and data:

    constant: data is the value. parameter: data is its position. compute: data is an expression whose refs hold
    nodes. select: condition, then, else. guard: a value, and conditions that it needs. kernel: data is the kernel
    and the names of its operands. missing: lacks an input; its operands were evaluated all the same. decline.
    loop: its start, and what its body needs from outside; data is the body, from its guess to its next value.
    """

    index: int
    kind: str
    operands: tuple["Node", ...] = ()
    data: Any = None

    @property
    def has_no_value(self) -> bool:
        return self.kind in ("missing", "decline")


class Nodes:
    """Makes nodes, folding what is constant."""

    def __init__(self) -> None:
        self.count = 0
        self.decline = self.new("decline")

    def new(self, kind: str, operands: Sequence[Node] = (), data: Any = None) -> Node:
        self.count += 1
        if self.count > _MOST_NODES:
            raise NotCompilableError
        return Node(self.count, kind, tuple(operands), data)

    def constant(self, value: Any) -> Node:
        return (
            self.decline if isinstance(value, float) and not math.isfinite(value) else self.new("constant", (), value)
        )

    def blocked(self, operands: Sequence[Node]) -> Node | None:
        if any(operand.kind == "decline" for operand in operands):
            return self.decline
        if any(operand.kind == "missing" for operand in operands):
            touched = [part for node in operands for part in (node.operands if node.kind == "missing" else [node])]
            return self.new("missing", list(dict.fromkeys(node for node in touched if node.kind != "constant")))
        return None

    def compute(self, expr: Expr, operands: Mapping[Expr, Node]) -> Node:
        nodes = list(operands.values())
        if blocked := self.blocked(nodes):
            return blocked
        if all(node.kind == "constant" for node in nodes):
            program = program_of(expr)
            try:
                return self.constant(program.function(*(operands[operand].data for operand in program.operands)))
            except (ArithmeticError, ValueError):
                return self.decline
        result = self.new("compute", [node for node in nodes if node.kind != "constant"], _filled(expr, operands))
        if expr.op is not Op.LOOKUP:
            return result
        own = Expr(Op.REF, (), result)  # a table gives NaN where it has no value
        return self.guard(result, [self.new("compute", [result], Expr(Op.CMP, (own, own), "is"))])

    def select(self, condition: Node, then: Node, otherwise: Node) -> Node:
        if then.has_no_value and otherwise.has_no_value and then.kind == otherwise.kind:
            return self.blocked([condition, then, otherwise]) or self.decline
        return self.new("select", [condition, then, otherwise])

    def guard(self, value: Node, conditions: Sequence[Node]) -> Node:
        open_ones = [node for node in conditions if not (node.kind == "constant" and node.data)]
        if any(node.has_no_value or node.kind == "constant" for node in open_ones):
            return self.decline
        if value.has_no_value:
            return self.blocked([value, *(self.guard(self.constant(True), [node]) for node in open_ones)]) or value
        return self.new("guard", [value, *open_ones]) if open_ones else value

    def after(self, needed: Sequence[Node], value: Node) -> Node:
        """The value, provided that the needed ones can be evaluated."""
        needed = [node for node in needed if node.kind != "constant"]
        if not needed:
            return value
        return self.blocked([*needed, value]) or self.guard(
            value, [self.new("compute", needed, Expr(Op.BOOL, (), True))]
        )

    def kernel(self, kernel: Kernel, arguments: Mapping[str, Node]) -> Node:
        nodes = list(arguments.values())
        if blocked := self.blocked(nodes):
            return blocked
        if any(node.kind != "constant" for node in nodes):
            return self.new("kernel", nodes, (kernel, tuple(arguments)))
        try:
            return self.constant(kernel.call({key: node.data for key, node in arguments.items()}))
        except (KernelRefusal, ArithmeticError, ValueError):
            return self.decline

    def loop(self, start: Node, guess: Node, following: Node) -> Node:
        if blocked := self.blocked([start, self.new("missing") if following.kind == "missing" else following]):
            return blocked
        body = {guess: None}
        for node in in_order([following]):
            if any(operand in body for operand in node.operands):
                body[node] = None
        outside = {own: None for node in body for own in node.operands if own not in body and not node.has_no_value}
        outside |= {} if following in body else {following: None}
        return self.new("loop", [start, *outside], (tuple(body), following))


def _filled(expr: Expr, operands: Mapping[Expr, Node]) -> Expr:
    if expr not in operands:
        return expr._replace(args=tuple(_filled(arg, operands) for arg in expr.args))
    node = operands[expr]
    return (
        Expr(Op.NUM, (), node.data)
        if node.kind == "constant" and isinstance(node.data, float)
        else Expr(Op.REF, (), node)
    )


def in_order(roots: Sequence[Node]) -> list[Node]:
    """The nodes under the roots, each after its operands."""
    found = set(roots)
    waiting = list(found)
    while waiting:
        node = waiting.pop()
        fresh = [] if node.has_no_value else [operand for operand in node.operands if operand not in found]
        found.update(fresh)
        waiting += fresh
    return sorted(found, key=lambda node: node.index)
