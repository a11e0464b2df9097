"""Finds the doubts of an evaluated case. A doubt never asks for an input, and never refuses one."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from clausewise.compile.runtime import PASS
from clausewise.evaluate import messages
from clausewise.evaluate.doubts import wording
from clausewise.evaluate.evaluator import BLANK, Evaluator
from clausewise.evaluate.records import Frame, Record, Refused, reachable
from clausewise.language.expression import Expr
from clausewise.language.problems import Problem
from clausewise.language.safeguards import DOUBTFUL_DEFAULT
from clausewise.plan.wholes import actions_to_use, whole_checks


class Raised(NamedTuple):
    """A doubt. It reaches every check that rests on one of `records`. `accept` may name any of its `subjects`."""

    problem: Problem
    records: tuple[Record, ...]
    subjects: tuple[str, ...]


def tested(evaluator: Evaluator, condition: Expr, record: Record) -> tuple[bool | None, Frame]:
    """Whether a condition holds where a record was evaluated; None if that cannot be told."""
    frame = Frame(record.rule, record.scope)
    try:
        return bool(evaluator.value(condition, frame)), frame
    except Refused:
        return None, frame


class DoubtFinder:
    """`records` are all that the targets rest on. `bare` are the targets to which the case gives no input."""

    def __init__(
        self, evaluator: Evaluator, targets: Mapping[str, Record], records: Sequence[Record], bare: Collection[str]
    ) -> None:
        self.evaluator, self.display, self.rules = evaluator, evaluator.display, evaluator.rules
        self.targets, self.bare = targets, bare
        self.records = [record for record in records if not record.scope.trial]

    def raised(self) -> list[Raised]:
        found = [*self.shared_by_bindings()]  # first, since a doubt's condition may use the same inputs elsewhere
        for record in self.records:
            guards = record.rule.safeguards
            if guards.plausible or guards.doubts or record.rule.fields:
                found += self.of_value(record)
            if record.lacking:
                found += self.of_unmade_part(record)
        for target, record in self.targets.items():
            found += self.of_target(target, record)
        return [*found, *self.taken_twice()]

    def shared_by_bindings(self) -> Iterator[Raised]:
        for problem in self.evaluator.shared():
            if own := tuple(record for record in self.records if record.rule.id == problem.name):
                yield Raised(problem, own, (problem.name,))

    def of_value(self, record: Record) -> Iterator[Raised]:
        rule, value = record.rule, record.value
        is_given = record.origin == "input"
        owner = record.scope.source if rule.id in record.scope.bound else ""
        if owner and is_given and rule.id not in self.evaluator.given:
            return  # a field that an item gives is examined with its list, since a kernel reads it without a record
        if is_given and rule.fields:
            yield from self.of_items(record)
        if is_given and isinstance(value, float) and not rule.safeguards.is_plausible(value):
            yield Raised(wording.implausible(self.display, rule, value), (record,), (rule.id,))
        yield from self.declared(record, record, owner)

    def of_items(self, source: Record) -> Iterator[Raised]:
        fields = {key: self.rules[field] for key, field in source.rule.fields}
        for scope in source.scope.items(source.rule, source.value):
            for key, value in source.value[scope.index - 1].items():
                field = fields[key]
                if isinstance(value, float) and not field.safeguards.is_plausible(value):
                    place = messages.field_name(field, scope)
                    problem = wording.implausible(self.display, field, value, place)
                    yield Raised(problem, (source,), (place, field.id, source.rule.id))
                if field.safeguards.doubts and isinstance(own := scope.memo.get(field.id), Record):
                    yield from self.declared(own, source, source.rule.id)

    def declared(self, record: Record, reached: Record, owner: str) -> Iterator[Raised]:
        """An input is doubted only where it is given, and its default only where that is taken."""
        rule = record.rule
        for doubt in rule.safeguards.doubts:
            if rule.is_input and not (
                record.is_default if doubt.code == DOUBTFUL_DEFAULT else record.origin == "input"
            ):
                continue
            holds, frame = tested(self.evaluator, doubt.when, record)
            if holds:
                place = messages.field_name(rule, record.scope) if owner and doubt.about == rule.id else ""
                problem = wording.declared(self.display, record, doubt, frame, place)
                yield Raised(problem, (reached,), (problem.name, doubt.about, owner))

    def of_unmade_part(self, record: Record) -> Iterator[Raised]:
        part = record.rule
        given = [own for own in part.safeguards.own_inputs if self.evaluator.resolver.is_set(own, record.scope)]
        if given:
            symbols = [self.rules[own].symbol for own in given]
            lacking = [self.rules[own].symbol if own in self.rules else own for own in record.lacking]
            yield Raised(wording.half_given(part, symbols, lacking), (record,), (part.id, *given))

    def of_target(self, target: str, record: Record) -> Iterator[Raised]:
        if not record.rule.is_verdict:
            return
        if target in self.bare and record.value[0] == PASS:
            yield Raised(wording.without_inputs(record.rule), (record,), (target,))
        given = self.evaluator.given
        actions = actions_to_use(self.rules, whole_checks(self.rules, target), given)
        if actions := [action for action in actions if given[action] != 0 and given[action] is not BLANK]:
            beneath = self.records if len(self.targets) == 1 else reachable([record])
            used = {own.rule.id for own in beneath if own.origin == "input" and own.scope.parent is None}
            for action in actions:
                if action not in used:
                    problem = wording.ignored_action(self.display, self.rules[action], given[action], target)
                    yield Raised(problem, (record,), (action,))

    def taken_twice(self) -> Iterator[Raised]:
        takers = [record for record in self.records if record.rule.safeguards.takes]
        if len({taken for record in takers for taken in record.rule.safeguards.takes}) < 2:
            return
        meanings: dict[Record, dict[str, str]] = {}
        for taker in takers:
            takes = dict(taker.rule.safeguards.takes)
            for used in reachable([taker]):
                if used.rule.id in takes and used.origin == "input" and used.scope.parent is None:
                    meanings.setdefault(used, {}).setdefault(takes[used.rule.id], taker.rule.id)
        for used, own in meanings.items():
            if len(own) > 1:
                yield Raised(wording.taken_twice(used.rule, own.items()), (used,), (used.rule.id,))
