"""Scopes. A rule is evaluated in a scope, which binds some rules to other values.

A call such as `beta_cc(t = t_0)`, an item of a list and a guess of an iteration each open one.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from clausewise.language import bounds
from clausewise.language.expression import Expr
from clausewise.language.notation import write
from clausewise.language.problems import refusal
from clausewise.language.rule import Rule
from clausewise.words.text import phrase


class Thunk(NamedTuple):
    """A call's binding. It is evaluated where it was written, and only if it is needed."""

    expr: Expr
    scope: "Scope"
    items: Mapping[str, "Scope"]
    caller: Rule


class Fixed(NamedTuple):
    """An item's field, or an iteration's guess."""

    value: Any


class Omitted:
    """A field that an item leaves out."""


class Unknown:
    """A field or a guess whose value is not known yet."""


Binding = Thunk | Fixed | Omitted | Unknown
Point = frozenset[tuple[str, object]]  # rules, each with the expression or the item that it is bound to


class Scope:
    __slots__ = (
        "bound",
        "children",
        "depth",
        "hidden",
        "index",
        "is_guess",
        "label",
        "memo",
        "parent",
        "trial",
        "weight",
    )

    def __init__(
        self, parent: "Scope | None" = None, bound: Mapping[str, Binding] | None = None, label: str = ""
    ) -> None:
        self.parent = parent
        self.bound = bound or {}
        self.label = label
        self.memo: dict[str, Any] = {}
        self.children: dict[Any, Any] = {}
        self.index = 0
        self.depth: int = parent.depth + 1 if parent else 0
        if self.depth > bounds.BINDING_DEPTH:
            raise refusal(
                "limit", "rules", phrase("bindings may be nested at most {most} deep.", most=bounds.BINDING_DEPTH)
            )
        self.is_guess = False  # it binds an iteration's variable
        self.trial: bool = parent.trial if parent else False  # within a guess, where limits are not checked
        self.hidden: bool = parent.hidden if parent else False  # its steps stay out of the trace
        self.weight: int = parent.weight if parent else 1  # the product of the lengths of the lists around it

    @property
    def suffix(self) -> str:
        return f"{self.parent.suffix}[{self.label}]" if self.parent else ""

    def call(self, expr: Expr, items: Mapping[str, "Scope"], caller: Rule) -> "Scope":
        """The scope of a call's bindings. Calls with the same bindings share it, and so their steps."""
        several = len(items) > 1
        key = (expr.data[1], *map(id, items.values()))
        scope: Scope | None = None if several else self.children.get(key)
        if scope is None:
            scope = Scope(self, {bind.data: Thunk(bind.args[0], self, items, caller) for bind in expr.args})
            scope.hidden = self.hidden or several
            if not scope.hidden:
                scope.label = self._fresh_label(expr, items)
            for item in items.values():
                scope.weight = max(scope.weight, item.weight)
            if not several:
                self.children[key] = scope
        return scope

    def _fresh_label(self, expr: Expr, items: Mapping[str, "Scope"]) -> str:
        parts = [item.label for item in items.values() if item is not self]
        parts += [f"{bind.label}={write(bind.args[0]).replace(' ', '')}" for bind in expr.args]
        label = ",".join(parts)
        label = label if len(label) <= 60 else ",".join(bind.label for bind in expr.args)[:60] + "=..."
        count = self.children[label] = self.children.get(label, 0) + 1
        return label if count == 1 else f"{label}#{count}"

    def item(self, source: Rule, index: int, values: Mapping[str, Any] | None, length: int = 1) -> "Scope":
        """The scope of one item of a list; without values, of an item that is not known yet."""
        bound: dict[str, Binding] = {
            field: Unknown() if values is None else Fixed(values[key]) if key in values else Omitted()
            for key, field in source.fields
        }
        scope = Scope(self, bound, f"{source.symbol} {index}")
        scope.index, scope.weight = index, self.weight * length
        return scope

    def items(self, source: Rule, values: Sequence[Mapping[str, Any]]) -> list["Scope"]:
        if source.id not in self.children:
            self.children[source.id] = [
                self.item(source, index, item, len(values)) for index, item in enumerate(values, 1)
            ]
        scopes: list[Scope] = self.children[source.id]
        return scopes

    def guess(self, rule_id: str, binding: Binding) -> "Scope":
        scope = Scope(self, {rule_id: binding}, "guess")
        scope.is_guess = scope.trial = scope.hidden = True
        return scope

    def has_solved(self, rule_id: str) -> bool:
        scope: Scope | None = self
        while scope is not None and rule_id not in scope.memo:
            scope = scope.parent
        return scope is not None and bool(getattr(scope.memo[rule_id], "iterations", 0))

    def has_read(self, rule_id: str) -> bool:
        """Whether anything has used the binding that a rule has here."""
        if self.parent is None or rule_id in self.bound:
            return rule_id in self.memo
        return self.parent.has_read(rule_id)

    def point(self, reach: frozenset[str]) -> Point:
        """What these rules are bound to here. An iteration's guess is left out: it stands for the case's own value."""
        bound: dict[str, object] = {}
        scope = self
        while scope.parent is not None:
            for rule_id in () if scope.is_guess else reach.intersection(scope.bound):
                binding = scope.bound[rule_id]
                bound.setdefault(rule_id, binding.expr if isinstance(binding, Thunk) else scope.label)
            scope = scope.parent
        return frozenset(bound.items())
