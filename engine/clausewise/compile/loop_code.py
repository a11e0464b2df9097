"""Computes all the terms of a large double loop at once, with NumPy code generated from its body."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from clausewise.compile.array_code import ArrayWriter
from clausewise.compile.nodes import Node, Nodes, NotCompilableError
from clausewise.compile.specialise import Items, Specialiser
from clausewise.kernels.signature import KernelRefusal
from clausewise.language.expression import Expr, Op, loops_of
from clausewise.plan.dependencies import Dependencies
from clausewise.plan.scope import Scope


class _BodySpecialiser(Specialiser):
    """Takes what the body reads from its own items as parameters."""

    own: Items
    parameters: Mapping[Expr, Node]

    def operand(self, expr: Expr, scope: Scope, written_in: Scope, items: Items) -> Node:
        if expr.op in (Op.ITEM, Op.INDEX) and items[expr.data] is self.own.get(expr.data):
            return self.parameters[expr]
        return super().operand(expr, scope, written_in, items)


def _no_iteration(rule_id: str) -> Any:
    raise NotCompilableError(rule_id)


def loop_terms(
    dependencies: Dependencies,
    given: Mapping[str, Any],
    fold: Expr,
    columns: Mapping[Expr, Sequence[Any]],
    lengths: Mapping[str, int],
    evaluated: Collection[str],
    warnings: Sequence[str],
) -> list[float] | None:
    """The terms that count; or None if any would be refused, would warn, or uses a rule that is not `evaluated`.

    `columns` has the value of each `i.X` for each item, and `lengths` the number of items of each variable.
    """
    nodes = Nodes()
    constants = {rule_id: nodes.constant(value) for rule_id, value in given.items()}
    body = _BodySpecialiser(dependencies, nodes, constants, warnings, _no_iteration)
    body.own = {variable: Scope() for variable in lengths}
    body.parameters = {expr: nodes.new("parameter", (), position) for position, expr in enumerate(columns)}
    positions = dict(zip(lengths, np.indices(list(lengths.values())).reshape(len(lengths), -1), strict=True))
    try:
        roots = [
            body.value(expr, body.root, body.own)
            for expr in (fold.args[0], loops_of(fold)[1] or Expr(Op.BOOL, (), True))
        ]
        if body.postponed or not body.root.memo.keys() <= set(evaluated):
            return None
        code = ArrayWriter(careful=False, surveyed=False).write([nodes.guard(root, body.everywhere) for root in roots])
        with np.errstate(all="raise", under="ignore"):
            (terms, declined), (counts, unsure) = code(
                [np.array(column)[positions[expr.data]] for expr, column in columns.items()], {}
            )
    except (NotCompilableError, KernelRefusal, ArithmeticError, ValueError):
        return None
    if np.any(declined) or np.any(unsure):
        return None
    shape = next(iter(positions.values())).shape
    result: list[float] = np.broadcast_to(terms, shape)[np.broadcast_to(counts, shape)].tolist()
    return result
