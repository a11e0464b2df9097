"""Evaluates rules on demand: given values, bindings, branches, limits and iteration."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any, assert_never

from clausewise.compile.programs import Programs
from clausewise.compile.runtime import NOT_APPLICABLE, TO_CONFIRM, condition
from clausewise.evaluate import messages
from clausewise.evaluate.display import Display
from clausewise.evaluate.expressions import ExpressionEvaluator, each
from clausewise.evaluate.iteration import NoConvergenceError, fixed_point
from clausewise.evaluate.records import Frame, Record, Refused, lone_default
from clausewise.language import bounds
from clausewise.language.expression import ITERATE, Expr, Op
from clausewise.language.problems import Problem, refusal
from clausewise.language.rule import RECOMMENDED_ANNEX, Ask, Body, Branches, Credit, Formula, Limit, Refusal, Rule
from clausewise.plan.dependencies import Dependencies
from clausewise.plan.resolve import COMPUTED, GIVEN, MISSING, RECOMPUTED
from clausewise.plan.scope import Fixed, Point, Scope, Thunk, Unknown
from clausewise.words.text import phrase

UNREADABLE = object()  # a given value that was refused when it was read
BLANK = object()  # an empty cell: the value is missing, and no default or formula stands in
_IN_PROGRESS = object()
_NOTHING_USED = Frame(Rule(""), Scope())


class _BusyError(Exception):
    """A limit needs a rule that is still being evaluated, so it must wait."""


class Evaluator(ExpressionEvaluator):
    def __init__(
        self, dependencies: Dependencies, programs: Programs, given: Mapping[str, Any], display: Display, annex: str
    ) -> None:
        super().__init__(dependencies, programs, given, display)
        self.annex = annex
        self.root = Scope()
        self.postponed: list[Callable[[], None]] = []
        self.count = 0
        # For each given input that has a fallback, the bindings that would have changed it where it is used.
        self.points: dict[str, dict[Point, Scope]] = {name: {} for name in given if self.rules[name].sources}
        self.verifying: Record | None = None
        longest = max((len(value) for value in given.values() if isinstance(value, tuple)), default=0)
        self.budget = bounds.EVALUATIONS + 5000 * longest + 20 * min(longest**2, bounds.LOOP_TERMS)

    def records(self, targets: tuple[str, ...]) -> list[Record]:
        """The targets' records, once every limit has been checked."""
        work: list[Callable[[], Any]] = [partial(self.record, target, self.root) for target in targets]
        return each(operator.call, [*work, self.catch_up])[:-1]

    def catch_up(self) -> None:
        each(operator.call, iter(lambda: self.postponed.pop(0) if self.postponed else None, None))

    def shared(self) -> Iterator[Problem]:
        """The given inputs that stood for several points, and so left a binding without any effect."""
        for rule_id, points in self.points.items():
            common = frozenset.intersection(*points) if points else frozenset()
            idle = {name for point, scope in points.items() for name, _ in point - common if not scope.has_read(name)}
            if idle:
                yield messages.given_shared(self.rules[rule_id], sorted(self.rules[name].symbol for name in idle))

    def record(self, rule_id: str, scope: Scope) -> Record:
        known = scope.memo.get(rule_id)
        if known is None:
            rule = self.rules[rule_id]
            home = scope if scope.parent is None else self.resolver.home(rule, scope)
            known = home.memo.get(rule_id) or self.evaluate(rule, home)
        if isinstance(known, Record):
            if rule_id in self.points and known.scope is self.root and (scope.parent or self.verifying is not known):
                self.points[rule_id].setdefault(scope.point(self.dependencies.reach(rule_id)), scope)
            return known
        raise _BusyError if known is _IN_PROGRESS else Refused(known.problems)

    def evaluate(self, rule: Rule, scope: Scope) -> Record | Refused:
        self.count += 1
        if self.count > self.budget:
            raise refusal(
                "limit", rule.id, phrase("the case needs more than the limit of {most} evaluations.", most=self.budget)
            )
        record = Record(rule, scope)
        scope.memo[rule.id] = _IN_PROGRESS
        try:
            self.fill(record)
            for used in record.uses:
                if not used.order:
                    self.place(used)
            scope.memo[rule.id] = record
            if record.value is not None and not scope.trial and (rule.limits or rule.fields or record.iterations):
                self.verify(record)
        except Refused as refused:
            # A traceback would tie the callers' frames, with a table's chunk in them, into a cycle.
            kept = scope.memo[rule.id] = Refused(refused.problems)
            return kept
        except _BusyError:
            del scope.memo[rule.id]
            raise
        if not record.order:
            self.place(record)
        return record

    def place(self, record: Record) -> None:
        """Give it its place in the trace: after its limits, unless one of those works with its value."""
        self.count += 1
        record.order = self.count

    def fill(self, record: Record) -> None:
        rule, scope = record.rule, record.scope
        found = self.resolver.resolve(rule, scope)
        if found is COMPUTED or found is RECOMPUTED:
            if found is RECOMPUTED:
                record.warnings.append(messages.given_recomputed(record))
            if rule.applies is None or self.applies(record):
                self.compute(record)
        elif found is GIVEN:
            self.take(record, self.given[rule.id])
        elif found is MISSING:
            raise Refused([messages.missing(rule, messages.field_name(rule, scope))])
        elif isinstance(found, Thunk):
            self.bind(record, found)
        elif isinstance(found, Fixed):
            self.take(record, found.value)
        elif isinstance(found, Unknown):
            raise Refused
        else:
            assert_never(found)

    def bind(self, record: Record, thunk: Thunk) -> None:
        frame = Frame(thunk.caller, thunk.scope, thunk.items)
        record.value = self.value(thunk.expr, frame)
        record.uses, record.operands, record.terms = frame.uses, frame.operands, frame.terms
        record.formula = Formula(thunk.expr, Credit("standard", thunk.caller.layer), thunk.caller.citation)

    def take(self, record: Record, value: Any) -> None:
        if value is UNREADABLE:
            raise Refused
        if value is BLANK:
            raise Refused([messages.missing(record.rule)])
        if record.rule.kind != "requirement":
            record.value, record.origin = value, "input"
        elif self.applies(record):
            record.value, record.origin = condition(value), "input"

    def applies(self, record: Record) -> bool:
        test = record.rule.applies
        if test is None or self.value(test, record):
            return True
        record.path.append((test, False))
        record.value = (NOT_APPLICABLE, math.nan) if record.rule.is_verdict else None
        return False

    def choose(self, record: Record) -> Body | None:
        body = record.rule.body
        while isinstance(body, Branches):
            for branch in body.branches:
                if branch.when is not None:
                    record.path.append((branch.when, self.value(branch.when, record)))
                if branch.when is None or record.path[-1][1]:
                    body = branch.then
                    break
            else:
                return None
        return body

    def compute(self, record: Record) -> None:
        rule = record.rule
        if rule.formula_limits and not record.scope.trial:
            each(self.check_limit, rule.formula_limits, record)
        body = rule.body if isinstance(rule.body, Formula) else self.choose(record)
        if isinstance(body, Formula):
            record.formula, record.origin = body, body.credit.origin
            record.value = self.result_of(body.expr, record)
            if record.origin == "recommended" and self.annex != RECOMMENDED_ANNEX:
                record.warnings.append(messages.annex_fallback(rule, self.annex))
        elif not isinstance(body, Ask):
            raise Refused(
                [messages.no_branch(self.display, record, body.reason if isinstance(body, Refusal) else None)]
            )
        elif rule.kind == "requirement":
            record.value = (TO_CONFIRM, math.nan)
        else:
            in_item = rule.id in record.scope.bound
            raise Refused(
                [messages.missing(rule, messages.field_name(rule, record.scope) if in_item else "", self.given)]
            )

    def result_of(self, expr: Expr, record: Record) -> Any:
        value = self.iterate(expr, record) if expr.op is ITERATE else self.value(expr, record)
        if isinstance(value, float) and not math.isfinite(value):
            if expr.op is Op.LOOKUP:
                raise Refused([messages.outside_table(self.display, record, expr)])
            raise Refused([messages.undefined(self.display, record, expr, None)])
        return value

    def iterate(self, expr: Expr, record: Record) -> float:
        start, following = expr.args
        last = Frame(record.rule, record.scope)

        def step(guess: float) -> float:
            nonlocal last
            last = Frame(record.rule, record.scope.guess(record.rule.id, Fixed(guess)))
            return float(self.value(following, last))

        try:
            solution, record.iterations = fixed_point(step, self.value(start, record))
        except NoConvergenceError as error:
            raise Refused([messages.no_convergence(self.display, record.rule, error.last)]) from None
        record.uses |= last.uses
        return solution

    def verify(self, record: Record) -> None:
        rule = record.rule
        limits = rule.value_limits
        for bound in rule.plain_bounds:
            if not self.programs.of(bound.require).function(record.value):
                break
            record.limits.append((bound, _NOTHING_USED))
            limits = limits[1:]
        if not rule.fields and not record.iterations:
            if limits:
                each(self.check_limit, limits, record)
            return
        work = [partial(self.check_limit, limit, record) for limit in limits]
        if rule.fields:
            work.append(partial(self.check_items, record))
        if record.iterations:
            work.append(partial(self.check_solution, record))
        outer, self.verifying = self.verifying, record
        try:
            each(operator.call, work)
        finally:
            self.verifying = outer

    def check_items(self, record: Record) -> None:
        fields, frame = dict(record.rule.fields), Frame(record.rule, record.scope)

        def check(scope: Scope) -> None:
            for item in each(lambda key: self.record(fields[key], scope), record.value[scope.index - 1]):
                record.warnings += item.warnings
                for _, limit_frame in item.limits:
                    frame.uses |= {used: None for used in limit_frame.uses if used.scope is not scope}

        try:
            each(check, record.scope.items(record.rule, record.value))
        except _BusyError:
            self.postponed.append(partial(self.check_items, record))
        record.limits.append((None, frame))

    def check_solution(self, record: Record) -> None:
        """Run the loop's body once more outside the guess, so that its limits are checked and its steps traced."""
        frame = Frame(record.rule, record.scope)
        try:
            self.value(record.formula.expr.args[1] if record.formula else Expr(Op.NUM), frame)
        except _BusyError:
            self.postponed.append(partial(self.check_solution, record))
        else:
            record.limits.append((None, frame))

    def check_limit(self, limit: Limit, record: Record) -> None:
        frame = Frame(record.rule, record.scope)
        try:
            relevant = limit.when is None or self.value(limit.when, frame)
            holds = not relevant or self.value(limit.require, frame)
        except _BusyError:
            self.postponed.append(partial(self.check_limit, limit, record))
        except Refused as refused:
            self.excuse(record, limit, refused.problems)
        else:
            if (
                not holds
                and limit.of_formula
                and limit.when is None
                and record.rule.applies is None
                and (unfit := lone_default(frame))
            ):
                raise Refused([messages.missing(unfit.rule, "", self.given)])
            if not holds:
                raise Refused([messages.out_of_range(self.display, record, limit, frame)])
            record.limits.append((limit if relevant else None, frame))

    def excuse(self, record: Record, limit: Limit, problems: tuple[Problem, ...]) -> None:
        """A limit never asks for inputs, but any other refusal on its way stands."""
        if faults := [problem for problem in problems if problem.code != "missing"]:
            raise Refused(faults)
        if limit.citation and problems:
            lacking = [problem.name.rpartition(".")[2] for problem in problems]
            record.warnings.append(messages.limit_unchecked(record.rule, limit, lacking))
