"""Evaluates the rows of one chunk. Rows that give the same inputs to the same targets share generated code."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Any

import numpy as np
import polars as pl

from clausewise.evaluate.compiled import Function
from clausewise.evaluate.evaluation import Engine, Evaluation, Given
from clausewise.evaluate.evaluator import BLANK
from clausewise.evaluate.rows import Output, evaluate_rows
from clausewise.language.problems import Problem, quoted
from clausewise.read.values import ValueReader
from clausewise.render.result import Result
from clausewise.tables.binding import Feed
from clausewise.tables.cells import Array, Cells, as_keys, coded, read_cells
from clausewise.tables.files import called
from clausewise.tables.headers import Heading
from clausewise.tables.sheet import OVERFLOW
from clausewise.tables.sources import is_blank
from clausewise.words.text import Text, phrase

# Up to this many refused rows at the top of a table are evaluated one by one, so that each message has its own
# values. Fewer are, if the plan is large. The other rows refer to the first row that was refused in the same way.
_OWN_MESSAGES, _OWN_NODES = 200, 40_000
_Reasons = tuple[Problem, ...]


@dataclass(frozen=True)
class Joined:
    name: str
    frame: pl.DataFrame
    keys: pl.Series
    on: tuple[str, ...]  # the labels of the key columns in the table of forces


@dataclass(frozen=True)
class Job:
    """All that a chunk needs besides the rules. It travels to the workers of a cluster."""

    targets: tuple[str, ...]
    constants: Given
    strict: bool
    feeds: tuple[Feed, ...]
    headings: tuple[Heading, ...]
    mark_stated: bool
    lang: str
    joined: Joined | None = None
    combination: str = ""
    checks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    by: tuple[tuple[str, bool], ...] = ()  # labels, and whether the joined table has each


@dataclass
class Checked:
    """The outcome of one chunk.

    `faults` has for each row an index into `reasons`, or -1. `notes` maps each note to the first row that raised it.
    """

    outputs: list[Output]
    faults: Array
    members: Array = None  # each row's row in the joined table, or -1
    all_numbers: set[str] = field(default_factory=set)  # the columns in which every cell is a number
    reasons: list[_Reasons] = field(default_factory=list)
    notes: dict[tuple[str, Problem], int] = field(default_factory=dict)

    def refuse(self, rows: Array, problems: Sequence[Problem]) -> None:
        self.faults[rows] = len(self.reasons)
        self.reasons.append(tuple(problems))

    def refuse_each(self, faults: Array, problems: Sequence[Problem]) -> None:
        """A row keeps its first fault."""
        fresh = (faults >= 0) & (self.faults < 0)
        self.faults[fresh] = faults[fresh] + len(self.reasons)
        self.reasons += ((problem,) for problem in problems)


def key_of(frame: pl.DataFrame, labels: Sequence[str]) -> pl.Series:
    parts = pl.DataFrame({str(position): as_keys(frame[label]) for position, label in enumerate(labels)})
    return parts.select(pl.concat_str(pl.all(), separator=" / ")).to_series() if labels[1:] else parts.to_series()


def _groups(keys: Array, rows: Array) -> Iterator[Array]:
    """The rows that have the same key, each group in order."""
    order = np.argsort(keys, kind="stable")
    yield from np.split(rows[order], np.flatnonzero(np.diff(keys[order])) + 1) if len(rows) else ()


class Checker:
    def __init__(self, engine: Engine, job: Job, watch: Callable[[], None] = lambda: None) -> None:
        """`watch` is called now and then, and may stop the work."""
        self.engine, self.job, self.watch = engine, job, watch
        self.rules = [engine.rules[feed.id] for feed in job.feeds]
        self.reader = ValueReader(engine.rules)
        self.reader.any_unit = job.constants.any_unit
        self.function = lru_cache(maxsize=256)(self._function)
        self.lists: dict[str, Any] = {}
        self.per_member = {
            feed.id: self.read(job.joined.frame, feed) for feed in job.feeds if job.joined and feed.joined
        }

    def read(self, frame: pl.DataFrame, feed: Feed) -> Cells:
        rule = self.engine.rules[feed.id]
        return read_cells(frame[feed.heading.label], feed, rule, self.reader, self.job.mark_stated)

    def _function(
        self, targets: tuple[str, ...], blank: tuple[str, ...], lists: tuple[tuple[str, str], ...]
    ) -> Function:
        """An empty cell is an input that is not given, and no default stands in for it."""
        values = dict(self.job.constants.values)
        for rule in self.rules:
            if rule.id in blank and not rule.is_verdict and (rule.default is not None or not rule.is_input):
                values[rule.id] = BLANK
        values |= {own: self.reader.read(self.engine.rules[own], self.lists[text], own) for own, text in lists}
        open_ones = {rule.id: rule.id for rule in self.rules if rule.id not in blank and rule.kind != "list"}
        constants = replace(self.job.constants, values=values)
        return Function(self.engine, targets, open_ones, constants, self.job.strict, False)

    def members(self, frame: pl.DataFrame, joined: Joined, checked: Checked) -> Array:
        keys = key_of(frame, joined.on)
        members = keys.cast(pl.Enum(joined.keys), strict=False).to_physical().cast(pl.Int64).fill_null(-1).to_numpy()
        if members.min() < 0:
            texts, codes = coded(keys.filter(members < 0))
            faults, key = np.full(frame.height, -1), " / ".join(joined.on)
            faults[members < 0] = codes
            # The sentence is translated once, since every row may have a key of its own.
            start = phrase("{table} has no row for {key}", table=called(joined.name), key=key)
            ends = (f" {quoted(text)}." for text in texts)
            problems = [Problem.of("missing", key, Text(start.en + end, start.uk + end)) for end in ends]
            checked.refuse_each(faults, problems)
        return members

    def targets_of(self, frame: pl.DataFrame, checked: Checked) -> tuple[list[tuple[str, ...]], Array]:
        """The distinct sets of targets, and each row's position among them."""
        job = self.job
        if not job.combination:
            return [job.targets], None
        texts, codes = coded(frame[job.combination])
        sets: dict[tuple[str, ...], int] = {}
        positions, faults = np.zeros(len(texts), np.intp), np.full(len(texts), -1)
        problems: list[Problem] = []
        listed = ", ".join(job.checks)
        bound = {target for targets in job.checks.values() for target in targets}
        for position, text in enumerate(texts):
            fitting = [own for own in job.checks if own.casefold() == text.casefold()] or [
                own for own in job.checks if text and fnmatchcase(text.casefold(), own.casefold())
            ]
            if not fitting:
                message = phrase("the combination type {type} is none of {known}.", type=quoted(text), known=listed)
                faults[position] = len(problems)
                problems.append(Problem.of("value", job.combination, message))
            chosen = {target for own in fitting for target in job.checks[own]}
            targets = tuple(own for own in job.targets if own in chosen or (chosen and own not in bound))
            positions[position] = sets.setdefault(targets, len(sets))
        checked.refuse_each(faults[codes], problems)
        return list(sets), positions[codes]

    def gather(self, frame: pl.DataFrame) -> tuple[Checked, list[Cells], list[tuple[str, ...]], Array]:
        """Read the cells, and refuse the rows in which that fails."""
        outputs = [Output(self.engine.rules[target], frame.height) for target in self.job.targets]
        checked = Checked(outputs, np.full(frame.height, -1))
        if OVERFLOW in frame.columns and frame[OVERFLOW].null_count() < frame.height:
            message = phrase(
                "the row has more cells than the header. A separator within a cell needs quotes around it."
            )
            checked.refuse(~is_blank(frame[OVERFLOW]).to_numpy(), [Problem.of("syntax", "row", message)])
        if self.job.joined:
            checked.members = self.members(frame, self.job.joined, checked)
        sets, positions = self.targets_of(frame, checked)
        columns = [
            self.per_member[feed.id].at(checked.members) if feed.joined else self.read(frame, feed)
            for feed in self.job.feeds
        ]
        for feed, cells in zip(self.job.feeds, columns, strict=True):
            if cells.all_numbers:
                checked.all_numbers.add(feed.heading.label)
            if cells.faults is not None:
                checked.refuse_each(cells.faults, cells.problems)
        return checked, columns, sets, positions

    def check(self, frame: pl.DataFrame, first: int) -> Checked:
        """`first` is the number of the chunk's first row."""
        checked, columns, sets, positions = self.gather(frame)
        parts = [positions, *(cells.blank for cells in columns), *(cells.values for cells in columns if cells.lists)]
        parts = [part for part in parts if part is not None]
        groups: Any = [slice(0, frame.height)]
        if parts or checked.reasons:
            for output in checked.outputs:
                output.put(groups[0], None)
            keys, rows = np.zeros(frame.height, np.int64), np.flatnonzero(checked.faults < 0)
            for part in parts:
                keys = (keys if keys.max() < 2**31 else np.unique(keys, return_inverse=True)[1]) * (
                    part.max() + 1
                ) + part
            groups = _groups(keys[rows], rows)
        for rows in groups:
            self.watch()
            if targets := sets[0 if positions is None else positions[rows][0]]:
                self.check_group(checked, targets, [cells.at(rows) for cells in columns], rows, first)
        if checked.reasons:
            for output in checked.outputs:
                output.put(np.flatnonzero(checked.faults >= 0), None)
        return checked

    def check_group(
        self, checked: Checked, targets: tuple[str, ...], columns: list[Cells], rows: Any, first: int
    ) -> None:
        places = np.arange(len(checked.faults))[rows]
        blank, lists, arrays = {}, [], []
        for feed, cells in zip(self.job.feeds, columns, strict=True):
            if cells.blank is not None and cells.blank[0]:
                blank[feed.id] = feed
            elif cells.lists:
                items = cells.lists[cells.values[0]]
                self.lists[repr(items)] = items
                lists.append((feed.id, repr(items)))
            else:
                arrays.append(cells.values)
        result = evaluate_rows(self.function(targets, tuple(blank), tuple(lists)), arrays, len(places), self.watch)

        def settle(row: int, is_witness: bool = False) -> list[Problem]:
            self.watch()
            outcome = result.traced(row) if is_witness else result.settled(row)
            if isinstance(outcome, Evaluation):
                self.note(checked, outcome, first + int(places[row]))
                return []
            problems = [
                _of_blank(problem, blank[problem.name]) if problem.name in blank else problem for problem in outcome
            ]
            checked.refuse(places[row], problems)
            return problems

        for row in result.witnesses:
            settle(row, True)
        for alike in _groups(result.signatures.view(np.int64), np.arange(len(result.declined))):
            declined = result.declined[alike]
            problems = settle(declined[0])
            rest = declined[1:]
            if problems and result.signatures[alike[0]]:
                if any(problem.code != "missing" for problem in problems):
                    size = result.function.plan.size if result.function.plan else 1
                    own = max(min(_OWN_MESSAGES, _OWN_NODES // size) - len(checked.reasons), 0) if first == 1 else 0
                    problems = [_as_in(problem, first + int(places[declined[0]])) for problem in problems]
                    checked.refuse(places[rest[own:]], problems)
                    rest = rest[:own]
                else:
                    checked.refuse(places[rest], problems)
                    rest = rest[:0]
            for row in rest:
                settle(row)
        for target, output in zip(targets, result.outputs, strict=True):
            checked.outputs[self.job.targets.index(target)].take(rows, output)

    def note(self, checked: Checked, evaluation: Evaluation, row: int) -> None:
        result = Result(self.engine.rule_set, evaluation)
        asked = (own.rule for own in evaluation.records if own.rule.kind == "requirement" and own.origin != "input")
        titles = {step.id: step.record.rule.title for step in result.to_confirm} if any(asked) else {}
        said: dict[str, Mapping[str, Text]] = {"assumptions": result.assumptions, "to_confirm": titles}
        notes = [(kind, Problem.of(kind, name, text)) for kind, texts in said.items() for name, text in texts.items()]
        for note in (*(("warnings", warning) for warning in result.warnings), *notes):
            checked.notes[note] = min(checked.notes.get(note, row), row)


def _of_blank(problem: Problem, feed: Feed) -> Problem:
    if problem.code != "missing":
        return problem
    message = phrase(
        "{name} is needed, but its cell in the column {column} is empty.",
        name=feed.key,
        column=quoted(feed.heading.label),
    )
    return Problem.of(problem.code, problem.name, message, problem.clause)


def _as_in(problem: Problem, row: int) -> Problem:
    message = phrase("as in row {row}, where {problem}", row=row, problem=problem.text)
    return Problem.of(problem.code, problem.name, message, problem.clause)
