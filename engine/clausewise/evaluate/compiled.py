"""Targets as a function of some inputs. Generated code answers what it can, and the evaluator the rest."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, Protocol

from clausewise.compile.nodes import NotCompilableError
from clausewise.compile.runtime import verdict_of
from clausewise.compile.scalar_code import ScalarWriter, parameter_names
from clausewise.evaluate import messages
from clausewise.evaluate.evaluation import Engine, Given
from clausewise.evaluate.evaluator import UNREADABLE
from clausewise.evaluate.partial import PartialTargets
from clausewise.language.problems import InputError, Problem, refusal
from clausewise.words.text import phrase

if TYPE_CHECKING:
    from clausewise.evaluate.rows import Rows


class Compiled(Protocol):
    """Takes floats, choices, booleans and lists in the rules' own units, or arrays of them.

    It gives a value, a `Verdict` for a check, or a tuple for several targets, and raises `InputError` as
    `evaluate` would. `rows` takes the same arguments, and reports the rows that it refuses instead.
    """

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """The targets for these values of the parameters."""

    def rows(self, *args: Any) -> "Rows":
        """The same for arrays. Its `resolved()` gives the targets' arrays, and the problems of each refused row."""


class Function(PartialTargets):
    """What `Rulebook.compile` builds. With `single`, it gives one value and not a tuple."""

    def __init__(
        self,
        engine: Engine,
        targets: tuple[str, ...],
        parameters: Mapping[str, str],
        constants: Given,
        strict: bool,
        single: bool,
    ) -> None:
        super().__init__(engine, targets, parameters, constants, strict)
        self.single = single
        self.lists = [position for position, rule in enumerate(self.rules) if rule.kind == "list"]
        self.last_lists = ""
        self.with_lists = lru_cache(maxsize=16)(self._with_lists)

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
