"""Evaluates a compiled function over arrays, in blocks that fit the processor's cache."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.compile.array_code import ArrayWriter
from clausewise.compile.array_runtime import among, failing, not_finite, union
from clausewise.compile.nodes import Node, NotCompilableError
from clausewise.compile.runtime import NOT_APPLICABLE, STATUSES, Verdict
from clausewise.compile.ways import Seen, Turn, Ways, signatures
from clausewise.evaluate.evaluation import Evaluation
from clausewise.evaluate.partial import PartialTargets
from clausewise.kernels.signature import KernelRefusal
from clausewise.language import bounds
from clausewise.language.problems import InputError, Problem, refusal
from clausewise.language.rule import Rule
from clausewise.read.values import ValueReader
from clausewise.words.text import phrase

BLOCK = 10_000  # rows; the arrays of a block fit the cache, and BLAS starts no threads for them
_REPORTED_ROWS = 20
_NUMERIC = ("number", "integer")
Array = Any


class Output:
    """One target's column. `absent` marks the rows that have no value; a check has ranks and ratios."""

    def __init__(self, rule: Rule, count: int) -> None:
        self.rule = rule
        kind = float if rule.kind in _NUMERIC or rule.is_verdict else bool if rule.kind == "boolean" else object
        self.values = np.empty(count, kind)
        self.ranks = np.zeros(count if rule.is_verdict else 0, np.int8)
        self.absent = np.zeros(count, bool)

    def put(self, rows: Array, value: Array, applies: Array = True) -> None:
        """`rows` is a slice, unless the value is None."""
        if value is None or applies is not True:
            self.absent[rows] = value is None or np.logical_not(applies)
        if value is None:
            self.values[rows] = 0
            self.ranks[rows if self.rule.is_verdict else slice(0)] = NOT_APPLICABLE
        elif self.rule.is_verdict:
            self.ranks[rows], self.values[rows] = value if isinstance(value, tuple) else (NOT_APPLICABLE, np.nan)
        elif self.rule.kind in _NUMERIC:
            np.divide(value, self.rule.factor, out=self.values[rows])
        else:
            self.values[rows] = value

    def take(self, rows: Array, part: "Output") -> None:
        self.values[rows], self.absent[rows] = part.values, part.absent
        self.ranks[rows if self.rule.is_verdict else slice(0)] = part.ranks

    def result(self, shape: tuple[int, ...]) -> Any:
        values, absent = self.values.reshape(shape), self.absent.reshape(shape)
        if not self.rule.is_verdict:
            return _masked(values, absent)
        statuses = np.array(STATUSES)[self.ranks].reshape(shape)
        return Verdict(_masked(statuses, absent), _masked(values, absent | ~np.isfinite(values)))


def _masked(values: Array, absent: Array) -> Array:
    """No NaN leaves the engine: where a row has no value, the array is a masked one."""
    if not absent.any():
        return values
    return np.ma.masked_array(np.where(absent, 0.0, values) if values.dtype == float else values, absent)


@dataclass(frozen=True)
class Rows:
    """The results of all rows. A row is named by its index in the flattened arrays.

    Generated code left the `declined` rows to the evaluator, which treats alike those with the same signature,
    unless that is 0. The `witnesses` are other rows, which between them take every branch that any of those takes.
    """

    function: PartialTargets
    columns: Sequence["Column"]
    outputs: Sequence[Output]
    shape: tuple[int, ...]
    declined: Array
    signatures: Array
    witnesses: Sequence[int]

    def traced(self, row: int) -> Evaluation | list[Problem]:
        try:
            return self.function.evaluation([column.cell(row) for column in self.columns])
        except InputError as error:
            return error.problems

    def settled(self, row: int) -> Evaluation | list[Problem]:
        """Put a row to the evaluator, and its answer into the outputs."""
        outcome = self.traced(row)
        for output, target in zip(self.outputs, self.function.targets, strict=True):
            output.absent[row] = False
            output.put(slice(row, row + 1), None if isinstance(outcome, list) else outcome.targets[target].value)
        return outcome

    def refusals(self) -> Iterator[tuple[int, list[Problem]]]:
        return ((row, own) for row in self.declined.tolist() if isinstance(own := self.settled(row), list))

    def resolved(self) -> tuple[tuple[Any, ...], Mapping[int, list[Problem]]]:
        """The targets' arrays, masked where a row is refused, and the problems of those rows."""
        problems = dict(self.refusals())
        return tuple(output.result(self.shape) for output in self.outputs), problems

    def checked(self) -> tuple[Any, ...]:
        """The targets' arrays; or `InputError` for the first rows that are refused."""
        refused = zip(range(_REPORTED_ROWS), self.refusals(), strict=False)
        problems = [
            Problem.of(
                problem.code,
                problem.name,
                phrase("row {row}: {message}", row=row, message=problem.text),
                problem.clause,
            )
            for _, (row, own) in refused
            for problem in own
        ]
        if problems:
            raise InputError(problems)
        return tuple(output.result(self.shape) for output in self.outputs)


def _fits(rule: Rule, raw: Array) -> bool:
    """Whether an array of booleans or choices needs no reading."""
    if rule.kind == "choice":
        return raw.dtype.kind == "U" and bool(np.all(among(raw, [choice for choice, _ in rule.choices])))
    return rule.kind not in _NUMERIC and raw.dtype == bool


class Column:
    """One argument: as the caller gave it, and as the generated code takes it."""

    def __init__(self, rule: Rule, raw: Array, absent: Array, reader: ValueReader) -> None:
        self.rule, self.raw, self.absent = rule, raw, absent
        self.unreadable: Array = absent
        self.factor = 1.0
        if rule.kind in _NUMERIC and raw.dtype.kind in "fiu":
            self.values, self.factor = raw, float(rule.factor)
        elif _fits(rule, raw):
            self.values = raw
        else:
            self.values = self.read_each(reader)

    def read_each(self, reader: ValueReader) -> Array:
        """Text and choices repeat, so each distinct one is read once."""
        codes: dict[tuple[type, Any], int] = {}
        try:
            positions = np.array([codes.setdefault((type(cell), cell), len(codes)) for cell in self.raw.tolist()], int)
        except TypeError:
            raise refusal(
                "value", self.rule.id, phrase("{name} must be one value for each row.", name=self.rule.symbol)
            ) from None
        blank = 0.0 if self.rule.kind in _NUMERIC else "" if self.rule.kind == "choice" else False
        values, readable = [], []
        for _, cell in codes:
            try:
                values.append(reader.read(self.rule, cell, self.rule.symbol))
                readable.append(True)
            except InputError:
                values.append(blank)
                readable.append(False)
        self.unreadable = union(self.absent, failing(np.array(readable, bool)[positions]))
        return np.array(values)[positions]

    def block(self, rows: slice) -> tuple[Array, Array]:
        """The values in base units, and the mask of those that cannot be taken as they are."""
        shared = len(self.raw) == 1
        values = self.values[0] if shared else self.values[rows]
        mask = self.unreadable if self.unreadable is False else self.unreadable[0 if shared else rows]
        if self.rule.kind not in _NUMERIC:
            return values, mask
        values = values.astype(float, copy=False)
        if not np.dot(values, values) < bounds.MAGNITUDE**2 / 2:  # one pass finds NaN, infinity and huge values
            mask = union(mask, failing(abs(values) < bounds.MAGNITUDE))
        if self.rule.kind == "integer":
            mask = union(mask, failing(values == np.round(values)))
        return values * self.factor if self.factor != 1 else values, mask

    def cell(self, row: int) -> Any:
        row = 0 if len(self.raw) == 1 else row
        return None if self.absent is not False and self.absent[row] else self.raw[row : row + 1].tolist()[0]


def _columns(function: PartialTargets, args: Sequence[Any]) -> tuple[list[Column], tuple[int, ...]]:
    try:
        arrays = [
            np.array(arg, object) if isinstance(arg, list | tuple) and not _all_floats(arg) else np.asarray(arg)
            for arg in args
        ]
        shape = np.broadcast_shapes(*(array.shape for array in arrays))
    except ValueError:
        raise refusal(
            "value", "arguments", phrase("the arrays must have one length, or shapes that broadcast.")
        ) from None

    def flat(array: Array) -> Array:
        return array.reshape(1) if array.size == 1 else np.broadcast_to(array, shape).reshape(-1)

    reader = ValueReader(function.engine.rules)
    reader.any_unit = function.constants.any_unit or None
    masks = (flat(np.ma.getmaskarray(arg)) if np.ma.is_masked(arg) else False for arg in args)
    return [
        Column(rule, flat(array), mask, reader) for rule, array, mask in zip(function.rules, arrays, masks, strict=True)
    ], shape


def _all_floats(values: Sequence[Any]) -> bool:
    return all(type(value) is float for value in values)


def _block_results(
    function: PartialTargets, parameters: list[Array], seen: dict[Node, Array] | None
) -> list[tuple[Array, Array]] | None:
    """Quick code first; if a floating-point error is flagged, the code that finds the rows concerned."""
    if function.plan is None:
        return None
    flagged: list[str] = []
    for careful in (False, True):
        kind = (careful, seen is not None)
        try:
            if kind not in function.array_code:
                function.array_code[kind] = ArrayWriter(*kind).write(function.plan.columns)
            with np.errstate(all="call", under="ignore", call=lambda fault, _: flagged.append(fault)):
                results: list[tuple[Array, Array]] = function.array_code[kind](parameters, seen)
        except (NotCompilableError, KernelRefusal, ArithmeticError, ValueError):
            return None
        if not flagged:
            return results
    return [(value, union(mask, not_finite(value)) if _is_number(value) else mask) for value, mask in results]


def _is_number(value: Array) -> bool:
    return isinstance(value, float) or (isinstance(value, np.ndarray) and value.dtype == float)


class _Survey:
    """Gathers, block by block, what lets a few traced rows speak for the rest."""

    def __init__(self, columns: Sequence[Node]) -> None:
        self.ways = Ways(columns)
        self.covered: set[Turn] = set()
        self.witnesses: list[int] = []

    def block(self, seen: Seen, start: int, declined: Array) -> Array:
        """Takes witnesses among the rows that are not declined, and gives the signatures of those that are."""
        turns, accepted = [((0, False), True), *self.ways.turns(seen)], ~declined
        chosen: list[int] = []
        for turn, taken in turns:
            if turn not in self.covered and taken is not False and (rows := accepted & taken).any():
                self.covered.add(turn)
                chosen += [] if rows[chosen].any() else [int(rows.argmax())]
        self.witnesses += (start + row for row in chosen)
        return signatures(turns, np.flatnonzero(declined)) if not accepted.all() else np.zeros(0, np.uint64)


def evaluate_rows(
    function: PartialTargets,
    args: Sequence[Any],
    table_rows: int | None = None,
    watch: Callable[[], None] = lambda: None,
) -> Rows:
    """For a table, which states its number of rows, `signatures` and `witnesses` are found too."""
    columns, shape = _columns(function, args)
    shape = shape if table_rows is None else (table_rows,)
    count = int(np.prod(shape))
    outputs = [Output(rule, count) for rule in function.target_rules]
    survey = _Survey(function.plan.columns) if table_rows and function.plan else None
    declined, signed = [np.zeros(0, np.intp)], [np.zeros(0, np.uint64)]
    for start in range(0, count, BLOCK):
        watch()
        rows, seen = slice(start, min(start + BLOCK, count)), dict[Node, Array]()
        with np.errstate(all="ignore"):
            blocks = [column.block(rows) for column in columns]
            results = _block_results(function, [values for values, _ in blocks], seen if survey else None) or []
            for output, (value, mask), (applies, _) in zip(outputs, results[::2], results[1::2], strict=False):
                if mask is False or not np.all(mask):
                    output.put(rows, value, applies)
        unread = union(*(mask for _, mask in blocks))
        mask = union(unread, *(mask for _, mask in results)) if results else True
        if mask is not False or survey:
            mask = np.broadcast_to(mask, rows.stop - start)
            declined.append(start + np.flatnonzero(mask))
            own = survey.block(seen, start, mask) if survey and results else np.zeros(len(declined[-1]), np.uint64)
            signed.append(own if unread is False else own * ~np.broadcast_to(unread, len(mask))[mask])
    witnesses = survey.witnesses if survey else []
    return Rows(function, columns, outputs, shape, np.concatenate(declined), np.concatenate(signed), witnesses)
