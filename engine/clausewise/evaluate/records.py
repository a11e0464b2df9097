"""What the evaluator keeps of each rule that it evaluates."""

from collections.abc import Iterable, Mapping
from operator import attrgetter
from typing import Any

from clausewise.language.expression import Expr
from clausewise.language.problems import Problem
from clausewise.language.rule import Formula, Limit, Rule, formulas
from clausewise.plan.scope import Scope

NO_ITEMS: Mapping[str, Scope] = {}


class Refused(Exception):  # noqa: N818
    """A value cannot be had. Without problems, the cause is reported elsewhere or is only not known yet."""

    def __init__(self, problems: Iterable[Problem] = ()) -> None:
        self.problems = tuple(dict.fromkeys(problems))


class Frame:
    """The evaluation of one rule's expressions, or of one term of a loop."""

    __slots__ = ("items", "operands", "rule", "scope", "terms", "tested", "uses")

    def __init__(self, rule: Rule, scope: Scope, items: Mapping[str, Scope] = NO_ITEMS) -> None:
        self.rule = rule
        self.scope = scope
        self.items = items
        self.uses: dict[Record, None] = {}
        self.operands: dict[Expr, Any] = {}
        self.terms: dict[Expr, list[Frame]] = {}  # of short loops, for the substitution
        self.tested: dict[str, bool] = {}  # by given()


class Record(Frame):
    """One rule in one scope. `value` is None where it does not apply."""

    __slots__ = ("formula", "iterations", "limits", "order", "origin", "path", "value", "warnings")

    def __init__(self, rule: Rule, scope: Scope) -> None:
        super().__init__(rule, scope)
        self.value: Any = None
        self.origin = "standard"
        self.formula: Formula | None = None
        self.path: list[tuple[Expr, bool]] = []  # the conditions tried, with how each came out
        # The limits that were checked. None stands for checking a list's items or an iteration's solution.
        self.limits: list[tuple[Limit | None, Frame]] = []
        self.warnings: list[Problem] = []
        self.iterations = 0
        self.order = 0

    @property
    def id(self) -> str:
        return self.rule.id + self.scope.suffix if self.scope.parent else self.rule.id

    @property
    def is_default(self) -> bool:
        """Whether an input took its default, whichever layer wrote that."""
        if self.origin in ("default", "input", "standard"):
            return self.origin == "default"
        default = self.rule.default
        return default is not None and self.formula is not None and self.formula in formulas(default)

    def needs(self) -> Iterable["Record"]:
        yield from self.uses
        for _, frame in self.limits:
            yield from frame.uses


def lone_default(frame: Frame) -> Record | None:
    """The number that a frame rests on alone, if that is a default: where it breaks a limit, it must be given."""
    used = list(frame.uses)
    is_lone = len(used) == 1 and used[0].origin == "default" and not used[0].uses
    return used[0] if is_lone and used[0].rule.kind == "number" and used[0].scope.parent is None else None


def reachable(roots: Iterable[Record]) -> list[Record]:
    """The records that the roots rest on, in the order of their evaluation."""
    found = dict.fromkeys(roots)
    waiting = list(found)
    while waiting:
        user = waiting.pop()
        for record in user.needs() if user.limits else user.uses:
            if record not in found:
                found[record] = None
                waiting.append(record)
    return sorted(found, key=attrgetter("order"))


def visible_uses(frame: Frame) -> list[Record]:
    """What a frame uses, looking through the records that the trace leaves out."""
    waiting = list(frame.uses)
    for record in waiting:
        if record.scope.hidden:
            break
    else:
        return waiting
    found: dict[Record, None] = {}
    for record in waiting:
        if record not in found:
            found[record] = None
            if record.scope.hidden:
                waiting += record.needs()
    return [record for record in found if not record.scope.hidden]
