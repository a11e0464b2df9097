"""Targets as a function of some inputs. Generated code answers what it can, and the evaluator the rest."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, Protocol

from clausewise.compile.nodes import Nodes, NotCompilableError
from clausewise.compile.runtime import verdict_of
from clausewise.compile.scalar_code import ScalarWriter, parameter_names
from clausewise.compile.specialise import Specialised, Specialiser
from clausewise.evaluate import messages
from clausewise.evaluate.evaluation import Engine, Evaluation, Given
from clausewise.evaluate.evaluator import BLANK, UNREADABLE
from clausewise.language.problems import InputError, Problem, refusal
from clausewise.language.rule import RECOMMENDED_ANNEX
from clausewise.read.values import ValueReader
from clausewise.words.text import phrase

if TYPE_CHECKING:
    from clausewise.evaluate.rows import Rows


class Compiled(Protocol):
    """Takes floats, choices, booleans and lists in the rules' own units, or arrays of them.

    It gives a value, a `Verdict` for a check, or a tuple for several targets, and raises `InputError` as
    `evaluate` would. `rows` takes the same arguments, and reports the rows that it refuses instead.
    """

    def __call__(self, *args: Any, **kwargs: Any) -> Any: ...

    def rows(self, *args: Any) -> "Rows": ...


class Function:
    def __init__(
        self,
        engine: Engine,
        targets: tuple[str, ...],
        parameters: Mapping[str, str],
        constants: Given,
        strict: bool,
        single: bool,
    ) -> None:
        """`parameters` has the id of each key, or "" for one that no target depends on."""
        self.engine, self.targets, self.constants, self.single = engine, targets, constants, single
        self.keys, self.ids = list(parameters), list(parameters.values())
        self.rules = [
            engine.rules[rule_id or engine.resolver.candidates(key)[0]] for key, rule_id in parameters.items()
        ]
        self.target_rules = [engine.rules[target] for target in targets]
        self.strict = strict
        # Whether a row uses a parameter depends on its branch, and is no fault of that row.
        self.refused = ("annex-fallback", "limit-unchecked") if strict else ()
        self.lists = [position for position, rule in enumerate(self.rules) if rule.kind == "list"]
        self.last_lists = ""
        self.with_lists = lru_cache(maxsize=16)(self._with_lists)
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

    @cached_property
    def scalar(self) -> Any:
        names = parameter_names(self.keys)
        try:
            roots = None if self.lists or self.plan is None else self.plan.roots
            function: Any = ScalarWriter(names, self.rules, self.declined).write(roots, self.target_rules, self.single)
        except NotCompilableError:
            function = ScalarWriter(names, self.rules, self.declined).write(None, self.target_rules, self.single)
        function.rows = self.rows
        function.__doc__ = f"{', '.join(self.targets)} of {', '.join(self.keys)}."
        return function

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

    def without_lists(self, args: Sequence[Any]) -> tuple["Function", list[Any]]:
        """The function that remains when the lists among the arguments are constants, and its arguments."""
        given = self.given(args, self.lists)
        if given.problems:
            raise InputError(given.problems)
        return self.with_lists(_ByContent(given)), [
            arg for position, arg in enumerate(args) if position not in self.lists
        ]

    def _with_lists(self, lists: "_ByContent") -> "Function":
        rest = {
            key: rule_id
            for key, rule_id, rule in zip(self.keys, self.ids, self.rules, strict=True)
            if rule.kind != "list"
        }
        return Function(self.engine, self.targets, rest, lists.given, self.strict, self.single)

    def declined(self, *args: Any) -> Any:
        if any(_is_column(arg) for position, arg in enumerate(args) if position not in self.lists):
            values = self.rows(*args).checked()
            return values[0] if self.single else values
        if self.lists:
            # Code for a list pays off only when the list comes again.
            seen, self.last_lists = self.last_lists, repr([args[position] for position in self.lists])
            if seen == self.last_lists:
                function, rest = self.without_lists(args)
                return function.scalar(*rest)
        evaluation = self.evaluation(args)
        values = tuple(
            verdict_of(record.value) if record.rule.is_verdict else evaluation.display.plain(record.rule, record.value)
            for record in evaluation.targets.values()
        )
        return values[0] if self.single else values

    def rows(self, *args: Any) -> "Rows":
        from clausewise.evaluate.rows import evaluate_rows  # noqa: PLC0415 - scalars need no NumPy

        if len(args) != len(self.keys):
            raise TypeError(f"rows() takes {len(self.keys)} arguments, not {len(args)}")
        return evaluate_rows(*(self.without_lists(args) if self.lists else (self, args)))


class _ByContent:
    def __init__(self, given: Given) -> None:
        self.given, self.text = given, repr(given.values)

    def __hash__(self) -> int:
        return hash(self.text)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _ByContent) and other.text == self.text


def _is_column(value: Any) -> bool:
    return isinstance(value, list | tuple | range) or (hasattr(value, "__array__") and getattr(value, "ndim", 1) > 0)


def compile_function(
    engine: Engine,
    targets: tuple[str, ...],
    keys: Sequence[str],
    constants: Mapping[str, Any],
    strict: bool,
    single: bool,
) -> Compiled:
    if len({*keys, *constants}) < len(keys) + len(constants):
        raise refusal("ambiguous", "parameters", phrase("a name stands twice among the parameters and constants."))
    given = engine.read(targets, {**constants, **dict.fromkeys(keys, UNREADABLE)})
    problems: list[Problem] = [messages.unused_input(key) for key in given.idle if strict]
    problems += (
        messages.missing(engine.rules[rule_id], place)
        for rule_id, place in engine.wants(targets, given, required_only=True).required
    )
    if problems:
        raise InputError(problems)
    by_key = {key: rule_id for rule_id, key in given.keys.items()}
    fixed = {rule_id: value for rule_id, value in given.values.items() if value is not UNREADABLE}
    parameters = {key: by_key.get(key, "") for key in keys}
    function: Compiled = Function(
        engine, targets, parameters, replace(given, values=fixed, keys={}, idle=()), strict, single
    ).scalar
    return function
