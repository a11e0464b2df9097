"""Tells which way each row of a block took through a specialised plan.

The evaluator treats rows alike if they take the same branches and break the same limits. So one row can speak for
the many that are refused alike, and a few rows that cover every branch taken raise every warning of a table.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from clausewise.compile.nodes import Node, in_order

Array = Any
# For a select, its condition in each row. For any other node, the rows that it declines, apart from its operands'.
Seen = Mapping[Node, Array]
Turn = tuple[int, bool]  # a node's index, and how it came out


def _both(first: Array, second: Array) -> Array:
    if np.ndim(second) == 0:
        return first if second else False
    return second if first is True else first & second


class Ways:
    def __init__(self, roots: Sequence[Node]) -> None:
        self.roots = roots
        self.backwards = in_order(roots)[::-1]

    def turns(self, seen: Seen) -> Iterator[tuple[Turn, Array]]:
        """Each branch and each refusal, with the rows that reach it."""
        reached: dict[Node, Array] = dict.fromkeys(self.roots, True)
        for node in self.backwards:
            rows = reached.pop(node, False)
            if rows is False or node.has_no_value:
                continue
            shares = [rows] * len(node.operands)
            if node in seen and (holds := _both(rows, seen[node])) is not False:
                yield (node.index, True), holds
            if node.kind == "select":
                shares[1:] = _both(rows, seen[node]), _both(rows, np.logical_not(seen[node]))
                yield (node.index, False), shares[2]
            for operand, share in zip(node.operands, shares, strict=True):
                known = reached.get(operand, False)
                if share is not False and known is not True and known is not share:
                    reached[operand] = share if known is False or share is True else known | share


def signatures(turns: Sequence[tuple[Turn, Array]], rows: Array) -> Array:
    """For each of the rows a number, never 0, that is the same for those that took the same turns."""
    total = np.zeros(len(rows), np.uint64)
    for (index, side), taken in turns:
        if side:
            total += (taken[rows] if np.ndim(taken) else bool(taken)) * np.uint64(hash((index, index)) % 2**64)
    return total | np.uint64(1)
