"""Opens the tables of a case and works out the job that each chunk of rows gets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl

from clausewise.language.problems import InputError, Problem, quoted, refusal
from clausewise.read.case import Case
from clausewise.read.mapping import TableMapping, mapping_from
from clausewise.session import Session
from clausewise.tables.binding import bind, column_among, wanted_names
from clausewise.tables.cells import as_keys
from clausewise.tables.checking import Checker, Job, Joined, key_of
from clausewise.tables.files import JOINED_TABLE, TableLike, TableLimits, called
from clausewise.tables.headers import find_column
from clausewise.tables.sheet import OVERFLOW, Reading, Sheet
from clausewise.tables.sources import filled_rows, is_blank, open_table
from clausewise.words.text import marked, phrase, word

_STRICT_NOTES = ("unused-input", "axial-ignored")


@dataclass(frozen=True)
class Prepared:
    """A table that is open and bound to a case. If there are `problems`, the job is incomplete and must not be run."""

    session: Session
    case: Case
    sheets: Sequence[Sheet]
    job: Job
    fill: tuple[str, ...]
    limits: TableLimits
    notes: tuple[Problem, ...]
    problems: tuple[Problem, ...]

    def chunks(self) -> Iterator[tuple[pl.DataFrame, int, float]]:
        """Each frame, the number of its first row, and the share of the table that is read."""
        first = 1
        for frame, done in filled_rows(self.sheets[0], self.fill):
            self.limits.hold("rows", first - 1 + frame.height, self.sheets[0].name)
            yield frame, first, done
            first += frame.height

    def row_at(self, row: int) -> pl.DataFrame:
        last = 0
        for frame, first, _ in self.chunks():
            last = first + frame.height - 1
            if first <= row <= last:
                return frame.slice(row - first, 1)
        message = phrase("there is no row {row}: the rows are 1 to {last}.", row=row, last=last)
        raise refusal("out-of-range", "row", message)

    def case_of(self, checker: Checker, frame: pl.DataFrame, row: int) -> Case:
        checked, columns, sets, positions = checker.gather(frame)
        blank = [cells.blank is not None and cells.blank[0] for cells in columns]
        if checked.faults[0] < 0 and (any(blank) or self.job.strict):  # a case would take a default for an empty cell
            checked = checker.check(frame, row)
        if checked.faults[0] >= 0:
            raise InputError(checked.reasons[checked.faults[0]])
        targets = sets[0 if positions is None else positions[0]]
        if not targets:
            raise refusal("value", "row", phrase("no check applies to the combination type of row {row}.", row=row))
        inputs: dict[str, Any] = dict(self.case.inputs)
        for feed, rule, cells, is_empty in zip(self.job.feeds, checker.rules, columns, blank, strict=True):
            if not is_empty:
                value = cells.lists[cells.values[0]] if cells.lists else np.asarray(cells.values[0]).item()
                unit = self.job.constants.any_unit if rule.unit == "any" else ""
                inputs[feed.key] = f"{value!r} {unit}" if unit else value + 0.0 if isinstance(value, float) else value
        if targets != self.job.targets:  # drop the inputs of other combinations, which would be reported as unused
            engine = self.session.engine
            in_plan = engine.dependencies.nameable(targets)
            ids = {key: rule_id for rule_id, key in engine.read(self.job.targets, inputs).keys.items()}
            inputs = {ids[key]: value for key, value in inputs.items() if ids.get(key) in in_plan}
        title = word("{title}, row {row}", self.job.lang, title=self.case.title or called(self.sheets[0].name), row=row)
        return replace(self.case, targets=targets, inputs=inputs, title=title, mapping=None, strict=False)


def _joined(forces: Sheet, members: Sheet, on: Sequence[str], limits: TableLimits) -> Joined:
    table = called(members.name)
    if not on:
        message = phrase("name the column that {table} is joined by, with --on.", table=table)
        raise refusal("missing", "on", message)
    frames = [frame for frame, _ in filled_rows(members)]
    if not frames:
        raise refusal("value", members.name, phrase("{table} has no rows.", table=table))
    frame = pl.concat(frames)
    limits.hold("rows", frame.height, members.name)
    keys = key_of(frame, [find_column(members.headings, name, members.name).label for name in on])
    too_long = ~is_blank(frame[OVERFLOW]) if OVERFLOW in frame.columns else keys.is_null()
    faults = {
        marked("row {row} of {table} ({value}) has more cells than the header."): too_long,
        marked("row {row} of {table} ({value}) has no {key}."): keys == "",
        marked("row {row} of {table} ({value}) repeats the {key} of an earlier one."): ~keys.is_first_distinct(),
    }
    for fault, rows in faults.items():
        for row in rows.arg_true().head(1):
            message = phrase(fault, row=row + 1, table=table, value=quoted(keys[row]), key=" / ".join(on))
            raise refusal("value", members.name, message)
    return Joined(
        members.name, frame, keys, tuple(find_column(forces.headings, name, forces.name).label for name in on)
    )


def _stands_once(sheet: Sheet, labels: Sequence[str]) -> list[str]:
    """The key columns in which a member's number stands only on the first of its rows."""
    found = []
    for frame, _ in filled_rows(sheet) if labels else ():
        for label in labels:
            keys = as_keys(frame[label].head(2000))
            given = keys.filter(keys != "")
            if keys[0] and 3 * len(given) <= 2 * len(keys) and not (given == given.shift()).any():
                found.append(label)
        break
    return found


def _by_combination(session: Session, targets: tuple[str, ...], mapping: TableMapping) -> dict[str, tuple[str, ...]]:
    if bool(mapping.combination) != bool(mapping.checks):
        message = phrase(
            "give both the column of combination types (--combination) and the checks of each type (--checks)."
        )
        raise refusal("missing", "combination", message)
    checks = {name: session.targets(own) if own else () for name, own in mapping.checks.items()}
    for name, own in checks.items():
        for target in set(own) - set(targets):
            message = phrase(
                "{check}, a check of {type}, is not among the case's targets.", check=target, type=quoted(name)
            )
            raise refusal("unknown", target, message)
    return checks


def prepare(
    session: Session, case: Case, table: TableLike, join: TableLike | None, limits: TableLimits, lang: str
) -> Prepared:
    engine, targets, mapping = session.engine, session.targets(case.targets), mapping_from(case.mapping)
    for target in targets:
        if session.rules[target].kind in ("list", "object"):
            message = phrase("{name} is no single value, so it cannot be a column.", name=target)
            raise refusal("value", target, message)
    reading = Reading(mapping, wanted_names(engine, targets, mapping), limits)
    sheets = [open_table(table, reading)]
    if join is not None:
        sheets.append(open_table(join, replace(reading, mapping=replace(mapping, sheets=())), JOINED_TABLE))
    forces, bindings = sheets[0], bind(engine, targets, case.inputs, sheets, mapping)
    job = Job(
        targets, bindings.constants, session.strict, bindings.feeds, (*forces.headings,), bool(mapping.decimal), lang
    )
    notes, problems = [*(note for sheet in sheets for note in sheet.notes), *bindings.notes], list(bindings.problems)
    problems += (note for note in notes if session.strict and note.code in _STRICT_NOTES)
    fill: list[str] = []

    def label_of(name: str) -> str:
        return find_column(forces.headings, name, forces.name).label

    try:
        joined = _joined(forces, sheets[1], mapping.on, limits) if sheets[1:] else None
        by = [column_among(sheets[:1] if name in mapping.on else sheets, name) for name in mapping.by]
        job = replace(
            job,
            joined=joined,
            combination=mapping.combination and label_of(mapping.combination),
            checks=_by_combination(session, targets, mapping),
            by=tuple(dict.fromkeys((heading.label, bool(position)) for heading, position in by)),
        )
        fill = [label_of(name) for name in mapping.fill]
        keys = {*(joined.on if joined else ()), *(label for label, is_joined in job.by if not is_joined)}
        for label in _stands_once(forces, sorted(keys - {*fill, *(feed.heading.label for feed in job.feeds)})):
            message = phrase(
                "{column} stands only on the first row of each member, and is filled down.", column=quoted(label)
            )
            notes.append(Problem.of("filled-down", label, message))
            fill.append(label)
    except InputError as error:
        problems += error.problems
    return Prepared(session, case, sheets, job, tuple(fill), limits, tuple(notes), tuple(problems))
