"""Decides where a rule gets its value: from a binding, from the case, from its formula, or from nowhere.

Five interpreters walk the rules: the evaluator, the survey of inputs, the code generator, the closed form and the
workbook. Each asks `Resolver`, and then does its own work with the answer.
"""

from collections.abc import Collection, Mapping
from enum import Enum, auto
from typing import Final

from clausewise.language.expression import Expr, Op, rule_of
from clausewise.language.rule import Ask, Rule
from clausewise.plan.dependencies import Dependencies
from clausewise.plan.scope import Fixed, Omitted, Scope, Thunk, Unknown


class Unbound(Enum):
    """The ways for a rule to which no binding gives a value."""

    COMPUTED = auto()  # its body decides: a formula, a default or a fallback; with none, the case is asked for it
    GIVEN = auto()  # the case's value stands
    RECOMPUTED = auto()  # the case gives it, but bindings have changed what it depends on, so its body decides
    MISSING = auto()  # it is a field that the item leaves out, and it has no body


COMPUTED: Final = Unbound.COMPUTED
GIVEN: Final = Unbound.GIVEN
RECOMPUTED: Final = Unbound.RECOMPUTED
MISSING: Final = Unbound.MISSING
Resolution = Thunk | Fixed | Unknown | Unbound


class Resolver:
    """Resolves the rules of one case. `given` holds the ids of the rules whose values the case gives."""

    def __init__(self, dependencies: Dependencies, given: Collection[str]) -> None:
        self.dependencies = dependencies
        self.given = given

    def home(self, rule: Rule, scope: Scope) -> Scope:
        """The outermost scope in which a rule has the same value as in this one. It is evaluated there, once."""
        root = scope
        while root.parent is not None:
            if rule.id in root.bound:
                return root
            root = root.parent
        if root is scope:
            return root
        is_given = rule.id in self.given
        if is_given and rule.is_input and not self.dependencies.displaces(rule.id, lambda own: self.is_set(own, scope)):
            return root
        reach = self.dependencies.reach(rule.id)
        if is_given and not scope.point(reach):
            return root
        home = scope
        while home.parent is not None:
            # The guess of an inner iteration does not unsettle an outer one that has its solution already.
            if not reach.isdisjoint(home.bound) and not (home.is_guess and home.has_solved(rule.id)):
                return home
            home = home.parent
        return root

    def resolve(self, rule: Rule, home: Scope) -> Resolution:
        """Where a rule gets its value in its home scope."""
        binding = home.bound.get(rule.id)
        if binding is not None:
            if not isinstance(binding, Omitted):
                return binding
            if isinstance(rule.body, Ask) and not rule.is_verdict:
                return MISSING
        if rule.id not in self.given:
            return COMPUTED
        # The case's value also stands for an input that an item leaves out.
        return GIVEN if home.parent is None or (binding is not None and rule.is_input) else RECOMPUTED

    def is_set(self, rule_id: str, scope: Scope) -> bool:
        """Whether a binding or the case gives a rule its value."""
        current: Scope | None = scope
        while current is not None:
            if rule_id in current.bound:
                return not isinstance(current.bound[rule_id], Omitted)
            current = current.parent
        return rule_id in self.given

    def is_available(self, rule_id: str, scope: Scope) -> bool:
        """What `given(name)` says: that the input is set, or that a fallback can derive it from others that are."""
        return self.dependencies.available(rule_id, lambda own: self.is_set(own, scope))


def named_in(name: Expr, scope: Scope, items: Mapping[str, Scope]) -> tuple[str, Scope]:
    """The rule that `x` or `i.x` names, and the scope in which it does."""
    return rule_of(name), items[name.data] if name.op is Op.ITEM else scope
