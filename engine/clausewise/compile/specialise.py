"""Walks a plan as the evaluator would, with some inputs left open, and gives the graph that remains."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from clausewise.compile.lacking import Lacks
from clausewise.compile.nodes import PACK, Node, Nodes, NotCompilableError
from clausewise.compile.programs import Programs
from clausewise.compile.ranges import Ranges
from clausewise.compile.runtime import NOT_APPLICABLE, TO_CONFIRM
from clausewise.kernels import KERNELS
from clausewise.language.expression import OPERANDS, Expr, Op, loops_of
from clausewise.language.rule import Ask, Body, Branch, Branches, Formula, Limit, Rule
from clausewise.plan.dependencies import Dependencies
from clausewise.plan.resolve import GIVEN, MISSING, Resolver, named_in
from clausewise.plan.scope import Fixed, Scope, Thunk

Items = Mapping[str, Scope]
_IN_PROGRESS = object()
_SLOT = Expr(Op.REF, (), 0)
_NEUTRAL = {"sum": 0.0, "all": (NOT_APPLICABLE, math.nan), "min": 1e308, "max": -1e308}


class _BusyError(Exception):
    """A limit needs a rule that is still being walked."""


class Specialised(NamedTuple):
    """`roots` decline where a target is a value that does not apply. For arrays that is no refusal, so `columns`
    has two nodes for each target: its value where it applies, and whether it does."""

    roots: list[Node]
    columns: list[Node]
    size: int


class Specialiser:
    """`given` holds a node for each given rule. `iterated` supplies an iteration that no parameter reaches."""

    def __init__(
        self,
        dependencies: Dependencies,
        nodes: Nodes,
        given: Mapping[str, Node],
        refused_warnings: Sequence[str],
        iterated: Callable[[str], Any],
    ) -> None:
        self.resolver, self.rules = Resolver(dependencies, given), dependencies.rules
        self.nodes, self.given, self.iterated = nodes, given, iterated
        self.refused_warnings = refused_warnings
        self.programs, self.ranges, self.lacks = Programs(), Ranges(), Lacks(nodes)
        self.root = Scope()
        self.walking: list[Rule] = []
        self.being_checked: dict[tuple[str, Scope], int] = {}
        self.leaked: set[tuple[str, Scope]] = set()
        self.postponed: list[Callable[[], Node]] = []
        self.everywhere: list[Node] = []  # limits that are checked whichever branches are taken
        self.looping: dict[tuple[str, Scope], Expr] = {}  # the bodies of the loops, to check at their solutions
        self.applying: dict[str, Node] = {}  # the conditions of the values that may not apply

    def plan(self, targets: Sequence[str]) -> Specialised:
        values = [self.rule(target, self.root) for target in targets]
        while self.postponed:
            self.everywhere.append(self.postponed.pop()())
        columns = []
        for target, value in zip(targets, values, strict=True):
            applies = self.applying.get(target, self.nodes.constant(True))
            idle = self.nodes.constant({"choice": "", "boolean": False}.get(self.rules[target].kind, 0.0))
            columns += [self.either(applies, lambda: value, lambda: idle), applies]  # noqa: B023 - called at once
        roots, columns = ([self.nodes.guard(node, self.everywhere) for node in own] for own in (values, columns))
        return Specialised(roots, columns, self.nodes.count)

    def rule(self, rule_id: str, scope: Scope) -> Node:
        rule = self.rules[rule_id]
        home = self.resolver.home(rule, scope)
        known = home.memo.get(rule_id)
        if known is _IN_PROGRESS:
            raise _BusyError
        if self.being_checked.get((rule_id, home), math.inf) < len(self.walking):
            self.leaked.add((rule_id, home))
        if isinstance(known, Node):
            return known
        home.memo[rule_id] = _IN_PROGRESS
        self.walking.append(rule)
        try:
            home.memo[rule_id] = self.unchecked(rule, home)
            node = home.memo[rule_id] = self.checked(rule, home, home.memo[rule_id])
        except _BusyError:
            del home.memo[rule_id]
            raise
        finally:
            self.walking.pop()
        return node

    def unchecked(self, rule: Rule, scope: Scope) -> Node:
        found, nodes = self.resolver.resolve(rule, scope), self.nodes
        if isinstance(found, Thunk):
            return self.value(found.expr, found.scope, found.items)
        if found is MISSING:
            return nodes.new("missing")
        given = self.given[rule.id] if found is GIVEN else None
        if isinstance(found, Fixed):
            given = found.value if isinstance(found.value, Node) else nodes.constant(found.value)
        if given is not None and rule.kind != "requirement":
            return given

        def computed() -> Node:
            if given is not None:
                return nodes.compute(Expr(Op.CHECK, (_SLOT,)), {_SLOT: given})
            ranges = [self.limit(limit, scope) for limit in rule.limits if limit.of_formula and not scope.trial]
            return nodes.guard(self.body(rule, rule.body, scope), ranges)

        if rule.applies is None:
            return computed()
        idle = nodes.constant((NOT_APPLICABLE, math.nan)) if rule.is_verdict else nodes.decline
        applies = self.value(rule.applies, scope, {})
        if scope is self.root and not rule.is_verdict:
            self.applying[rule.id] = applies
        return self.either(applies, computed, lambda: idle)

    def either(self, condition: Node, then: Callable[[], Node], otherwise: Callable[[], Node]) -> Node:
        if condition.has_no_value:
            return condition
        if condition.kind == "constant":
            return then() if condition.data else otherwise()
        return self.nodes.select(condition, then(), otherwise())

    def body(self, rule: Rule, body: Body, scope: Scope) -> Node:
        if isinstance(body, Branches):
            return self.branches(rule, body.branches, scope)
        if isinstance(body, Ask):
            return self.nodes.constant((TO_CONFIRM, math.nan)) if rule.is_verdict else self.nodes.new("missing")
        if not isinstance(body, Formula) or (
            body.credit.origin == "recommended" and "annex-fallback" in self.refused_warnings
        ):
            return self.nodes.decline
        if body.expr.op is not Op.ITERATE:
            return self.value(body.expr, scope, {})
        if scope is self.root:
            with suppress(NotCompilableError):
                return self.nodes.constant(self.iterated(rule.id))
        start, guess = self.value(body.expr.args[0], scope, {}), self.nodes.new("guess")
        following = self.looping[rule.id, scope] = body.expr.args[1]
        return self.nodes.loop(start, guess, self.value(following, scope.guess(rule.id, Fixed(guess)), {}))

    def branches(self, rule: Rule, branches: Sequence[Branch], scope: Scope) -> Node:
        if not branches:
            return self.nodes.decline
        first = branches[0]
        condition = self.nodes.constant(True) if first.when is None else self.value(first.when, scope, {})
        return self.either(
            condition, lambda: self.body(rule, first.then, scope), lambda: self.branches(rule, branches[1:], scope)
        )

    def checked(self, rule: Rule, scope: Scope, value: Node) -> Node:
        following = self.looping.get((rule.id, scope))
        if value.has_no_value or scope.trial or not (rule.limits or rule.fields or following):
            return value
        self.being_checked[rule.id, scope] = len(self.walking)
        conditions = [self.limit(limit, scope) for limit in rule.limits if not limit.of_formula]
        conditions = [own for own in conditions if not self.ranges.proves(own, value)]
        if rule.fields:
            conditions.append(self.deferrable(lambda: self.valid_items(rule, value, scope)))
        if following:  # once more outside the guess, where limits count
            true = self.nodes.constant(True)
            conditions.append(self.deferrable(lambda: self.nodes.after([self.value(following, scope, {})], true)))
        del self.being_checked[rule.id, scope]
        # A rule that one of these limits uses took this value unchecked, so the limits must hold on every branch.
        if (rule.id, scope) in self.leaked:
            self.everywhere += conditions
        if value.kind == "constant":  # it stays a constant, so that branches and kernels on it fold away
            self.everywhere += [own for own in conditions if own.kind != "constant"]
            conditions = [own for own in conditions if own.kind == "constant"]
        return self.nodes.guard(value, conditions)

    def deferrable(self, condition: Callable[[], Node]) -> Node:
        try:
            return condition()
        except _BusyError:
            self.postponed.append(condition)
            return self.nodes.constant(True)

    def limit(self, limit: Limit, scope: Scope) -> Node:
        def excused(expr: Expr, lacking: bool) -> Node:
            node = self.value(expr, scope, {})
            refused = limit.citation is not None and "limit-unchecked" in self.refused_warnings
            return self.lacks.excused(node, self.nodes.decline if refused else self.nodes.constant(lacking))

        def condition() -> Node:
            relevant = self.nodes.constant(True) if limit.when is None else excused(limit.when, False)
            return self.either(relevant, lambda: excused(limit.require, True), lambda: self.nodes.constant(True))

        return self.deferrable(condition)

    def item_scopes(self, source: Rule, items: Node, scope: Scope) -> list[Scope]:
        if items.kind != "constant":
            raise NotCompilableError
        return scope.items(source, items.data)

    def valid_items(self, rule: Rule, items: Node, scope: Scope) -> Node:
        fields = dict(rule.fields)
        scopes = self.item_scopes(rule, items, scope)
        values = [self.rule(fields[key], item) for item in scopes for key in items.data[item.index - 1]]
        return self.nodes.after(values, self.nodes.constant(True))

    def value(self, expr: Expr, scope: Scope, items: Items) -> Node:
        if expr.op in OPERANDS:
            return self.operand(expr, scope, scope, items)
        if expr.op in (Op.AND, Op.OR):
            rest = Expr(expr.op, expr.args[1:]) if expr.args[2:] else expr.args[1]
            ways = (lambda: self.value(rest, scope, items), lambda: self.nodes.constant(expr.op is Op.OR))
            return self.either(self.value(expr.args[0], scope, items), *(ways if expr.op is Op.AND else ways[::-1]))
        operands = self.programs.of(expr).operands
        return self.nodes.compute(expr, {operand: self.value(operand, scope, items) for operand in operands})

    def operand(self, expr: Expr, scope: Scope, written_in: Scope, items: Items) -> Node:
        nodes, args = self.nodes, expr.args
        match expr.op:
            case Op.REF:
                return self.rule(expr.data, scope)
            case Op.CALL:
                return self.rule(expr.data[0], scope.call(expr, items, self.rules[expr.data[0]]))
            case Op.ITEM:
                return self.operand(args[0], items[expr.data], written_in, items)
            case Op.INDEX:
                return nodes.constant(float(items[expr.data].index))
            case Op.GIVEN:
                return nodes.constant(self.resolver.is_available(*named_in(args[0], scope, items)))
            case Op.COUNT:
                source = self.value(args[0], scope, items)
                if source.kind != "constant" and not source.has_no_value:
                    raise NotCompilableError
                return source if source.has_no_value else nodes.constant(float(len(source.data)))
            case Op.FOLD:
                return self.fold(expr, scope, items)
        parameters = KERNELS[expr.data].parameters
        arguments = {bind.data: self.value(bind.args[0], scope, items) for bind in args}
        for bind in args:
            if parameters[bind.data] == "list" and bind.args[0].op is Op.REF and not arguments[bind.data].has_no_value:
                arguments[bind.data] = self.completed(self.rules[bind.args[0].data], arguments[bind.data], scope)
        return nodes.kernel(KERNELS[expr.data], arguments)

    def completed(self, source: Rule, items: Node, scope: Scope) -> Node:
        """A list for a kernel, with the defaults of the fields that its items leave out."""
        whole: list[dict[str, Any]] = []
        needed: list[Node] = []
        open_ones = {}
        for item in self.item_scopes(source, items, scope):
            fields = {key: self.rule(field, item) for key, field in source.fields}
            for key, node in fields.items():
                if node.kind == "missing":  # it is left out, unless something on the way to it is refused
                    needed += node.operands
                elif node.kind != "constant":
                    open_ones[f"{len(whole)} {key}"] = node
            whole.append({key: node.data for key, node in fields.items() if node.kind == "constant"})
        return self.nodes.after(
            needed, self.nodes.kernel(PACK, {"items": self.nodes.constant(tuple(whole)), **open_ones})
        )

    def fold(self, expr: Expr, scope: Scope, items: Items) -> Node:
        loops, condition = loops_of(expr)
        lists = [self.value(loop.args[0], scope, items) for loop in loops]
        if blocked := self.nodes.blocked(lists):
            return blocked

        def combinations(depth: int, chosen: Items) -> Iterator[Items]:
            if depth == len(loops):
                yield chosen
                return
            for item in self.item_scopes(self.rules[loops[depth].args[0].data], lists[depth], scope):
                yield from combinations(depth + 1, {**chosen, loops[depth].data: item})

        neutral = self.nodes.constant(_NEUTRAL[expr.data])
        terms = []
        for chosen in combinations(0, items):
            counts = self.nodes.constant(True) if condition is None else self.value(condition, scope, chosen)
            if counts.kind != "constant" or counts.data:
                terms.append(self.either(counts, partial(self.value, expr.args[0], scope, chosen), lambda: neutral))
        while len(terms) > 1:  # in short runs, since Python's parser limits the depth of a sum
            runs = [terms[start : start + 16] for start in range(0, len(terms), 16)]
            terms = [self.combined(expr.data, run) for run in runs]
        whole = terms[0] if terms else neutral
        if expr.data not in ("min", "max"):
            return whole
        some = Expr(Op.CMP, (_SLOT, Expr(Op.NUM, (), neutral.data)), "isnot")  # of no terms there is no extreme
        return self.nodes.guard(whole, [self.nodes.compute(some, {_SLOT: whole})])

    def combined(self, name: str, terms: list[Node]) -> Node:
        slots = {Expr(Op.REF, (), position): term for position, term in enumerate(terms)}
        whole = Expr(Op.ALL, tuple(slots)) if name == "all" else Expr(Op.FN, tuple(slots), name)
        return self.nodes.compute(whole, slots) if terms[1:] else terms[0]
