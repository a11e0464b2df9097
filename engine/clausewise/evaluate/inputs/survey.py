"""Answers "which inputs?": those required, those needed only under a condition, and the optional ones."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from clausewise.evaluate import messages
from clausewise.evaluate.evaluator import Evaluator
from clausewise.evaluate.inputs.conditions import Test, Way, any_of, both, tests_of
from clausewise.evaluate.records import Frame, Refused, lone_default, reachable
from clausewise.language.expression import REF, Expr, Op, loops_of, rule_of
from clausewise.language.notation import write
from clausewise.language.problems import refusal
from clausewise.language.rule import Ask, Body, Branch, Branches, Formula, Rule
from clausewise.plan.resolve import GIVEN, MISSING
from clausewise.plan.scope import Fixed, Scope, Thunk, Unknown
from clausewise.words.text import phrase

Key = tuple[str, str]  # an id, and for a field that an item lacks, its place
_NOTHING = Formula(Expr(Op.PI))  # a body that wants no input
# Any other node simply wants what its arguments want.
_WALKED_APART = frozenset({Op.CALL, Op.ITEM, Op.GIVEN, Op.AND, Op.OR, Op.CHECK, Op.FOLD, Op.ITERATE})


@dataclass
class Wants:
    required: dict[Key, None] = field(default_factory=dict)
    conditional: dict[Key, tuple[Way, ...]] = field(default_factory=dict)  # any of these conditions may call for it
    optional: dict[Key, str] = field(default_factory=dict)  # with the limit that it lets us check, if that is all
    met: set[str] = field(default_factory=set)  # given values that were reached

    def add(self, other: "Wants", condition: Way = ()) -> "Wants":
        """Take in what another part wants; with a condition, as wanted only then."""
        if not condition:
            self.required |= other.required
        for key in other.required if condition else ():
            self.allow(key, (condition,))
        for key, ways in other.conditional.items():
            self.allow(key, tuple(both(condition, way) for way in ways) if condition else ways)
        for key, limit in other.optional.items():
            self.optional[key] = limit if self.optional.get(key, limit) else ""
        self.met |= other.met
        return self

    def allow(self, key: Key, ways: tuple[Way, ...]) -> None:
        known = self.conditional.get(key)
        if key not in self.required and known is not ways:
            self.conditional[key] = ways if known is None else any_of(known, ways)


def _merged(parts: Iterable[Wants]) -> Wants:
    total = Wants()
    for part in parts:
        total.add(part)
    return total


class Survey:
    """Walks the rules as the evaluator would, but down every branch that the known values leave open."""

    def __init__(self, evaluator: Evaluator, required_only: bool = False) -> None:
        """For the required inputs alone, a branch that the defaults rule out need not be walked."""
        self.evaluator = evaluator
        self.required_only = required_only
        self.rules = evaluator.rules
        self.known: dict[tuple[str, Scope], Wants] = {}
        self.limits: list[tuple[Rule, Scope]] = []

    def of_targets(self, targets: Iterable[str]) -> Wants:
        wants = _merged(self.rule(target, self.evaluator.root) for target in targets)
        for rule, scope in () if self.required_only else list(self.limits):
            for limit in rule.limits:
                if limit.citation:
                    lacking = _merged(self.expression(test, Frame(rule, scope)) for test in limit.conditions)
                    for key in lacking.required:
                        wants.optional.setdefault(key, write(limit.require))
        wants.conditional = {key: value for key, value in wants.conditional.items() if key not in wants.required}
        wants.optional = {
            key: value
            for key, value in wants.optional.items()
            if key not in wants.required and key not in wants.conditional
        }
        return wants

    def rule(self, rule_id: str, scope: Scope) -> Wants:
        rule = self.rules[rule_id]
        home = self.evaluator.resolver.home(rule, scope)
        if (rule_id, home) not in self.known:
            if len(self.known) > self.evaluator.budget // 2:
                raise refusal("limit", rule_id, phrase("the rules bind each other in too many ways."))
            self.known[rule_id, home] = Wants()
            self.known[rule_id, home] = self.wants_of(rule, home)
            if rule.limits and not home.trial:
                self.limits.append((rule, home))
        return self.known[rule_id, home]

    def wants_of(self, rule: Rule, scope: Scope) -> Wants:
        found, frame = self.evaluator.resolver.resolve(rule, scope), Frame(rule, scope)
        if isinstance(found, Thunk):
            return self.expression(found.expr, Frame(found.caller, found.scope, found.items))
        if isinstance(found, Unknown) and rule.default is not None and not scope.is_guess:
            inner = Wants(optional={(rule.id, ""): ""})
            return inner.add(
                self.body(rule.body, frame), (Test(phrase("an item leaves out {name}", name=rule.symbol)),)
            )
        if isinstance(found, Fixed | Unknown):
            return Wants()
        if found is MISSING:
            return Wants(required={(rule.id, messages.field_name(rule, scope)): None})
        if found is GIVEN and not rule.is_verdict:
            return Wants(met={rule.id})
        body = _NOTHING if found is GIVEN else rule.body
        if rule.applies is None:
            return self.body(body, frame).add(self.unfit_defaults(rule, scope))
        return self.branches([Branch(rule.applies, body), Branch(None, _NOTHING)], frame)

    def unfit_defaults(self, rule: Rule, scope: Scope) -> Wants:
        """The inputs whose defaults break the formula's range, and so are required, as N_Ed of a column is."""
        wants = Wants()
        for limit in rule.limits:
            if limit.of_formula and limit.when is None and not scope.trial:
                frame = Frame(rule, scope)
                with suppress(Refused):
                    if not self.evaluator.value(limit.require, frame) and (unfit := lone_default(frame)):
                        wants.required[unfit.rule.id, ""] = None
        return wants

    def body(self, body: Body, frame: Frame) -> Wants:
        rule = frame.rule
        key = (rule.id, messages.field_name(rule, frame.scope) if rule.id in frame.scope.bound else "")
        if isinstance(body, Ask):
            return Wants(optional={key: ""}) if rule.is_verdict else Wants(required={key: None})
        if isinstance(body, Branches) and body is rule.body and rule.sources:
            taken = next(
                branch for branch in body.branches if branch.when is None or self.decide(branch.when, frame)[0]
            )
            return self.body(taken.then, frame)
        wants = Wants(optional={(rule.id, ""): ""} if body is rule.default else {})
        if isinstance(body, Branches):
            return wants.add(self.branches(body.branches, frame))
        return wants.add(self.expression(body.expr, frame)) if isinstance(body, Formula) else wants

    def decide(self, condition: Expr, frame: Frame) -> tuple[bool | None, bool]:
        """Whether a condition holds, and whether that rests on given values alone."""
        trial = Frame(frame.rule, frame.scope, frame.items)
        try:
            holds = self.evaluator.value(condition, trial)
        except Refused:
            return None, False
        if self.required_only:
            return bool(holds), True
        used = dict.fromkeys(trial.uses)
        for record in reachable(trial.uses)[::-1]:
            if record in used:
                used |= record.uses
        firm = all(trial.tested.values()) and not any(record.is_default for record in used)
        return bool(holds), firm

    def required_by_all(self, branches: Sequence[Branch], frame: Frame) -> Wants:
        """A quicker `branches` for the required inputs alone. It stops once the open branches share no more."""
        common: dict[Key, None] | None = None
        asked, met = Wants(), set()
        for branch in branches:
            state = True if branch.when is None else self.decide(branch.when, frame)[0]
            if branch.when is not None:
                asked.add(self.expression(branch.when, frame))
            if state is not False and isinstance(branch.then, Formula | Branches | Ask):
                taken = self.body(branch.then, frame)
                met |= taken.met
                way = asked.required | taken.required
                common = way if common is None else {key: None for key in common if key in way}
            if state or (common is not None and common.keys() <= asked.required.keys()):
                break
        return Wants(asked.required if common is None else common, met=met | asked.met)

    def branches(self, branches: Sequence[Branch], frame: Frame) -> Wants:
        if self.required_only:
            return self.required_by_all(branches, frame)
        wants = Wants()
        ways: list[dict[Key, None]] = []  # what each way that the present values allow requires
        asked: dict[Key, None] = {}
        before: Way = ()  # that no earlier branch holds
        settled = False  # the defaults pick an earlier branch
        for branch in branches:
            state, firm = (True, True) if branch.when is None else self.decide(branch.when, frame)
            if branch.when is not None:
                test = self.expression(branch.when, frame)
                wants.add(test, before)
                asked |= test.required if not settled else {}
            if state is False and firm:
                continue
            taken = self.body(branch.then, frame)
            wants.add(taken, before if branch.when is None or firm else tests_of(branch.when))
            if not settled and state is not False and isinstance(branch.then, Formula | Branches | Ask):
                ways.append(asked | taken.required)
            if state and firm:
                break
            settled = settled or bool(state)
            before = both(before, tests_of(branch.when or _NOTHING.expr, holds=False))
        # An input is required if every open branch needs it. If all branches refuse, their conditions' inputs are.
        wants.required |= {key: None for key in (ways[0] if ways else asked) if all(key in way for way in ways)}
        return wants

    def expression(self, expr: Expr, frame: Frame, scope: Scope | None = None) -> Wants:
        scope, args = scope or frame.scope, expr.args
        if expr.op is REF:
            return self.rule(expr.data, scope)
        if expr.op not in _WALKED_APART:
            return _merged(self.expression(arg, frame) for arg in args if arg.args or arg.op is REF)
        match expr.op:
            case Op.CALL:
                return self.rule(expr.data[0], scope.call(expr, frame.items, frame.rule))
            case Op.ITEM:
                return self.expression(args[0], frame, frame.items[expr.data])
            case Op.GIVEN:
                is_given = self.decide(expr, frame)[0]
                return Wants() if is_given else Wants(optional={(rule_of(args[0]), ""): ""})
            case Op.AND | Op.OR:
                rest, done = Formula(Expr(expr.op, args[1:]) if args[2:] else args[1]), _NOTHING
                first, second = (rest, done) if expr.op is Op.AND else (done, rest)
                return self.branches([Branch(args[0], first), Branch(None, second)], frame)
            case Op.CHECK:
                return _merged(self.expression(part, frame) for arg in args for part in _parts(arg))
            case Op.FOLD:
                return self.fold(expr, frame)
        guess = Frame(frame.rule, scope.guess(expr.data, Unknown()))  # an iteration
        return _merged([self.expression(args[0], frame), self.expression(args[1], guess)])

    def fold(self, expr: Expr, frame: Frame) -> Wants:
        loops, condition = loops_of(expr)
        wants = _merged(self.expression(loop.args[0], frame) for loop in loops)
        scopes = {loop.data: self.items(loop.args[0], frame) for loop in loops}
        term = Formula(expr.args[0])
        body = term if condition is None else Branches((Branch(condition, term), Branch(None, _NOTHING)))
        # To see what a double loop needs, each variable need only visit each item once; all pairs would add nothing.
        for position in range(max(map(len, scopes.values()))):
            items = {variable: own[position % len(own)] for variable, own in scopes.items()}
            wants.add(self.body(body, Frame(frame.rule, frame.scope, {**frame.items, **items})))
        return wants

    def items(self, source: Expr, frame: Frame) -> list[Scope]:
        rule = self.rules[source.data]
        try:
            values = self.evaluator.value(source, Frame(frame.rule, frame.scope))
        except Refused:
            return [frame.scope.item(rule, 1, None)]
        return frame.scope.items(rule, values)


def _parts(condition: Expr) -> Iterable[Expr]:
    return [part for arg in condition.args for part in _parts(arg)] if condition.op in (Op.AND, Op.OR) else [condition]
