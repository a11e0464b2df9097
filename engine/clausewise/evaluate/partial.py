"""Partial evaluation: what remains of some targets when all inputs but a few parameters are known."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

from clausewise.compile.nodes import Nodes, NotCompilableError
from clausewise.compile.specialise import Specialised, Specialiser
from clausewise.evaluate.evaluation import Engine, Evaluation, Given
from clausewise.evaluate.evaluator import BLANK, UNREADABLE
from clausewise.language.problems import InputError
from clausewise.language.rule import RECOMMENDED_ANNEX
from clausewise.read.values import ValueReader


class PartialTargets:
    """The plan from which scalar and array code are generated, and the evaluator for what that code declines."""

    def __init__(
        self,
        engine: Engine,
        targets: tuple[str, ...],
        parameters: Mapping[str, str],
        constants: Given,
        strict: bool,
    ) -> None:
        """`parameters` has the id of each key, or "" for one that no target depends on."""
        self.engine, self.targets, self.constants = engine, targets, constants
        self.keys, self.ids = list(parameters), list(parameters.values())
        self.rules = [
            engine.rules[rule_id or engine.resolver.candidates(key)[0]] for key, rule_id in parameters.items()
        ]
        self.target_rules = [engine.rules[target] for target in targets]
        self.strict = strict
        # Whether a row uses a parameter depends on its branch, and is no fault of that row.
        self.refused = ("annex-fallback", "limit-unchecked") if strict else ()
        self.array_code: dict[tuple[bool, bool], Callable[..., Any]] = {}

    @cached_property
    def plan(self) -> Specialised | None:
        nodes = Nodes()
        given = {
            rule_id: nodes.new("missing") if value is BLANK else nodes.constant(value)
            for rule_id, value in self.constants.values.items()
        }
        given |= {rule_id: nodes.new("parameter", (), position) for position, rule_id in enumerate(self.ids) if rule_id}
        refused = [
            code for code in self.refused if code != "annex-fallback" or self.engine.rule_set.annex != RECOMMENDED_ANNEX
        ]
        try:
            return Specialiser(self.engine.dependencies, nodes, given, refused, self.iterated).plan(self.targets)
        except (NotCompilableError, RecursionError):
            return None

    def iterated(self, rule_id: str) -> Any:
        if not self.engine.dependencies.nameable([rule_id]).isdisjoint(self.ids):
            raise NotCompilableError
        try:
            return self.engine.evaluate((rule_id,), self.constants, self.refused).targets[rule_id].value
        except InputError:
            raise NotCompilableError from None

    def given(self, args: Sequence[Any], positions: Sequence[int]) -> Given:
        reader, values, problems = ValueReader(self.engine.rules), dict(self.constants.values), []
        reader.any_unit = self.constants.any_unit or None
        for position in positions:
            if self.ids[position] and args[position] is not None:
                rule, arg = self.rules[position], args[position]
                if rule.unit == "any" and self.constants.any_unit and type(arg) in (int, float):
                    arg = f"{arg!r} {self.constants.any_unit}"  # a bare number is in the constants' unit
                try:
                    values[self.ids[position]] = reader.read(rule, arg, self.keys[position])
                except InputError as error:
                    values[self.ids[position]] = UNREADABLE
                    problems += error.problems
        return Given(values, {}, (), tuple(problems), reader.any_unit or "")

    def evaluation(self, args: Sequence[Any], targets: tuple[str, ...] | None = None) -> Evaluation:
        return self.engine.evaluate(targets or self.targets, self.given(args, range(len(args))), self.refused)
