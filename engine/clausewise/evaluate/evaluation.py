"""One case on one rule set: reads its inputs, evaluates its targets and gathers every problem."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from clausewise.compile.programs import Programs
from clausewise.evaluate import messages
from clausewise.evaluate.display import Display
from clausewise.evaluate.evaluator import UNREADABLE, Evaluator
from clausewise.evaluate.inputs.survey import Survey, Wants
from clausewise.evaluate.records import Record, Refused, reachable
from clausewise.language.problems import InputError, Problem, refusal
from clausewise.language.ruleset import RuleSet
from clausewise.plan.dependencies import Dependencies
from clausewise.plan.keys import KeyResolver, Keys
from clausewise.read.values import ValueReader
from clausewise.words.text import phrase

STRICT_CODES = ("annex-fallback", "limit-unchecked", "unused-input")


@dataclass(frozen=True)
class Evaluation:
    targets: Mapping[str, Record]
    records: Sequence[Record]  # all that the targets rest on, in order
    warnings: tuple[Problem, ...]
    display: Display


@dataclass(frozen=True)
class Given:
    values: Mapping[str, Any]  # by id, in base units
    keys: Mapping[str, str]  # id -> the key that the case used
    idle: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()
    any_unit: str = ""


@contextmanager
def bounded_depth() -> Iterator[None]:
    try:
        yield
    except RecursionError:
        raise refusal("limit", "rules", phrase("the rules rest on each other too many levels deep.")) from None


class Engine:
    """What is worked out once for a rule set and shared by all its cases."""

    def __init__(self, rule_set: RuleSet, below: "Engine | None" = None) -> None:
        """`below` is the engine of the same rule set without its overlay."""
        self.rule_set = rule_set
        self.rules = rule_set.rules
        self.dependencies: Dependencies = Dependencies(self.rules, below.dependencies if below else None)
        self.programs = Programs()
        self.resolver = KeyResolver(rule_set, self.dependencies)
        self.keys = lru_cache(maxsize=256)(self._keys)

    def _keys(self, targets: tuple[str, ...], keys: tuple[str, ...]) -> Keys:
        with bounded_depth():
            return self.resolver.keys(targets, keys)

    def read(self, targets: tuple[str, ...], inputs: Mapping[str, Any]) -> Given:
        """An empty value is one that is not given, as in a template that is half filled in."""
        if not isinstance(inputs, Mapping):
            raise refusal("value", "inputs", phrase("inputs must be a mapping of names to values."))
        raw = {str(key).strip(): value for key, value in inputs.items()}
        if len(raw) < len(inputs):
            raise refusal(
                "ambiguous", "inputs", phrase("a name stands twice among the inputs, with and without spaces.")
            )
        filled = {
            key: value
            for key, value in raw.items()
            if value is not None and not (isinstance(value, str) and not value.strip())
        }
        keys = self.keys(targets, tuple(key for key in raw if key in filled or not self.resolver.candidates(key)))
        reader, problems = ValueReader(self.rules), list(keys.problems)
        values: dict[str, Any] = dict.fromkeys(keys.doubtful, UNREADABLE)
        for key, rule_id in keys.ids.items():
            try:
                is_open = filled[key] is UNREADABLE  # a parameter of a compiled function
                values[rule_id] = UNREADABLE if is_open else reader.read(self.rules[rule_id], filled[key], key)
            except InputError as error:
                values[rule_id] = UNREADABLE
                problems += error.problems
        used_keys = {rule_id: key for key, rule_id in keys.ids.items()}
        return Given(values, used_keys, keys.idle, tuple(problems), reader.any_unit or "")

    def evaluator(self, given: Given) -> Evaluator:
        display = Display(self.rules, given.any_unit)
        return Evaluator(self.dependencies, self.programs, given.values, display, self.rule_set.annex)

    def wants(self, targets: tuple[str, ...], given: Given, required_only: bool = False) -> Wants:
        if given.problems:
            raise InputError(given.problems)
        evaluator = self.evaluator(given)
        with bounded_depth():
            wants = Survey(evaluator, required_only).of_targets(targets)
            if problems := _faults_of(evaluator, wants):
                raise InputError(problems)
        return wants

    def evaluate(
        self, targets: tuple[str, ...], given: Given, refused_warnings: Sequence[str] = (), thorough: bool = True
    ) -> Evaluation:
        """If not `thorough`, a refusal has only the problems met on the way, which is many times as quick."""
        evaluator = self.evaluator(given)
        with bounded_depth():
            try:
                found = evaluator.records(targets)
            except Refused as refused:
                if refused.problems and not thorough:
                    raise InputError(refused.problems) from None
                raise InputError(self.all_problems(targets, given, evaluator, refused)) from None
        records = reachable(found)
        used = {record.rule.id for record in records if record.origin == "input"}
        used.update(source for record in records for source, is_given in record.tested.items() if is_given)
        used.update(record.rule.id for record in records if record.rule.kind == "requirement")
        unused = [*given.idle, *(key for rule_id, key in given.keys.items() if rule_id not in used)]
        warnings = [
            *(warning for record in records for warning in record.warnings),
            *evaluator.shared(),
            *map(messages.unused_input, unused),
        ]
        problems = [*given.problems, *(warning for warning in warnings if warning.code in refused_warnings)]
        if problems:
            raise InputError(problems)
        return Evaluation(
            dict(zip(targets, found, strict=True)), records, tuple(dict.fromkeys(warnings)), evaluator.display
        )

    def all_problems(
        self, targets: tuple[str, ...], given: Given, evaluator: Evaluator, refused: Refused
    ) -> list[Problem]:
        """Evaluation stops at a condition that it cannot decide; the survey sees what lies beyond."""
        wants = Survey(evaluator, required_only=True).of_targets(targets)
        missing = [messages.missing(self.rules[rule_id], place, given.values) for rule_id, place in wants.required]
        return [*given.problems, *refused.problems, *_faults_of(evaluator, wants), *missing]


def _faults_of(evaluator: Evaluator, wants: Wants) -> list[Problem]:
    """The given values that are outside their limits."""
    problems: list[Problem] = []
    for rule_id in sorted(wants.met):
        try:
            evaluator.record(rule_id, evaluator.root)
        except Refused as refused:
            problems += refused.problems
    return problems
