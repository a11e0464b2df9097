"""The result of a table: its summary, and the way from a row to its case and its trace."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from clausewise.answers.calculation import Status
from clausewise.answers.tables import (
    Cell,
    EnvelopeDict,
    EnvelopeRangeDict,
    EnvelopeVerdictDict,
    RowRemarkDict,
    TableExtremeDict,
    TableRangeDict,
    TableResultDict,
    TableVerdictDict,
)
from clausewise.compile.runtime import NOT_APPLICABLE, STATUSES
from clausewise.language.problems import Problem
from clausewise.language.rule import Rule, printed_name
from clausewise.read.case import Case
from clausewise.render.result import Result
from clausewise.session import Session
from clausewise.words.text import word

if TYPE_CHECKING:
    from clausewise.tables.checking import Job
    from clausewise.tables.tally import Tally


def plain_cells(cells: Mapping[str, Any]) -> dict[str, Cell]:
    """A row as JSON can hold it: a date becomes text, and a number that is not finite becomes None."""

    def plain(cell: object) -> Cell:
        if isinstance(cell, float):
            return cell if math.isfinite(cell) else None
        return cell if cell is None or isinstance(cell, int | str) else str(cell)

    return {label: plain(cell) for label, cell in cells.items()}


@dataclass(frozen=True, repr=False)
class TableResult:
    """The summary of a checked table, as `run_table` gives it.

    `title` is the case's title, and `table` the table's name. Rows are numbered from 1, starting below the header and
    not counting the empty rows of a file. `explain` gives the full result of any row.
    """

    _session: Session
    _job: "Job"
    _tally: "Tally"
    _notes: tuple[Problem, ...]
    _case_of: Callable[[int], Case]
    title: str = ""
    table: str = ""

    @property
    def rows(self) -> int:
        """The number of rows, including those that are refused."""
        return self._tally.counts["", "rows"]

    @property
    def refused(self) -> int:
        """The number of rows that are refused, and so not verified."""
        return self._tally.counts["", "refused"]

    @property
    def status(self) -> Status | None:
        """The worst status among the rows that were computed. See `refused` for the others."""
        return self._status("")

    @property
    def exit_status(self) -> int:
        """The exit status of the command line: 2 if any row is refused, else 1 if any fails, else 0."""
        return 2 if self.refused else int(self.status == "fail")

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """The warnings about the table and its columns, then those of its rows, each once."""
        return (*self._notes, *(note for note, _ in self._noted("warnings")))

    @property
    def row_problems(self) -> tuple[tuple[int, Problem], ...]:
        """The first problems of the refused rows, each with its row."""
        return tuple(self._tally.problems)

    @property
    def governing_row(self) -> int | None:
        """The row with the greatest utilisation of all the checks; one that fails comes first."""
        return self._tally.worst[0].row if self._tally.worst else None

    @property
    def results(self) -> dict[str, TableVerdictDict | TableRangeDict]:
        """By target: a check's counts and governing row, or a number's least and greatest value."""
        rules = (self._session.rules[target] for target in self._job.targets)
        return {rule.id: self._verdict(rule) if rule.is_verdict else self._range(rule) for rule in rules}

    @property
    def envelopes(self) -> list[EnvelopeDict]:
        """The governing results of each group of rows, such as a member. The mapping's `by` names the groups."""
        frame = self._tally.envelopes
        return [] if frame is None else [self._envelope(group) for group in frame.iter_rows(named=True)]

    def case_of(self, row: int) -> Case:
        """One row as a case of its own, with the targets that apply to it."""
        return self._case_of(row)

    def explain(self, row: int) -> Result:
        """The traced result of one row. It raises `InputError` for a row that is refused."""
        case = self.case_of(row)
        return replace(self._session.lenient.evaluate(case.targets, case.inputs), title=case.title)

    def heading(self, lang: str = "en") -> str:
        """The standard, edition and annex, as in "EN 1992-2:2005, annex DE"."""
        rule_set = self._session.engine.rule_set
        return f"{printed_name(rule_set.standard)}:{rule_set.edition}, {word('annex', lang)} {rule_set.annex}"

    def notes(self, lang: str = "en") -> list[str]:
        """What belongs beside the verdict: warnings, assumptions, and what is still to confirm."""
        heads = {"assumptions": word("assumed", lang), "to_confirm": word("to-confirm", lang)}
        return [
            *(f"{warning.code}: {warning.say(lang)}" for warning in self.warnings),
            *(f"{head}: {own.say(lang)} ({own.name})" for kind, head in heads.items() for own, _ in self._noted(kind)),
        ]

    def to_dict(self, lang: str = "en") -> TableResultDict:
        """The summary as plain data for JSON, with messages in `lang`."""

        def said(kind: str) -> list[RowRemarkDict]:
            return [{"id": note.name, "message": note.say(lang), "row": row} for note, row in self._noted(kind)]

        rows = dict(self._noted("warnings"))
        return {
            "title": self.title,
            "table": self.table,
            "standard": self._session.engine.rule_set.standard,
            "annex": self._session.engine.rule_set.annex,
            "edition": self._session.engine.rule_set.edition,
            "rulebook": self._session.fingerprint,
            "status": self.status,
            "rows": self.rows,
            "counts": self._counts("") | {"refused": self.refused},
            "columns": [heading.to_dict() for heading in self._job.headings],
            "bindings": [feed.to_dict() for feed in self._job.feeds],
            "results": self.results,
            "worst": [{"row": pick.row, "cells": plain_cells(pick.shown)} for pick in self._tally.worst],
            "envelopes": self.envelopes,
            "problems": [{**problem.to_dict(lang), "row": row} for row, problem in self._tally.problems],
            "warnings": [{**warning.to_dict(lang), "row": rows.get(warning)} for warning in self.warnings],
            "assumptions": said("assumptions"),
            "to_confirm": said("to_confirm"),
        }

    def __repr__(self) -> str:
        return f"<TableResult {self.heading()}; {self.rows} rows, {self.refused} refused; {self.status}>"

    def _noted(self, kind: str) -> list[tuple[Problem, int]]:
        noted = ((note, row) for (own, note), row in self._tally.notes.items() if own == kind)
        return sorted(noted, key=lambda pair: (pair[0].code, pair[0].name, pair[0].message))

    def _counts(self, target: str) -> dict[str, int]:
        return {status: self._tally.counts[target, status] for status in (*STATUSES[1:], STATUSES[0])}

    def _status(self, target: str) -> Status | None:
        return next((status for status in STATUSES[::-1] if self._tally.counts[target, status]), None)

    def _verdict(self, rule: Rule) -> TableVerdictDict:
        pick = self._tally.picks.get((rule.id, "max"))
        return {
            "status": self._status(rule.id),
            "utilisation": pick.shown[f"{rule.id} utilisation"] if pick else None,
            "counts": self._counts(rule.id),
            "row": pick.row if pick else None,
            "cells": plain_cells(pick.shown) if pick else {},
        }

    def _range(self, rule: Rule) -> TableRangeDict:
        def extreme(end: str, sign: int) -> TableExtremeDict | None:
            pick = self._tally.picks.get((rule.id, end))
            return {"value": sign * pick.score + 0.0, "row": pick.row} if pick else None

        unit = self._job.constants.any_unit if rule.unit == "any" else rule.unit
        return {"unit": unit, "min": extreme("min", -1), "max": extreme("max", 1)}

    def _envelope(self, group: Mapping[str, Any]) -> EnvelopeDict:
        results: dict[str, EnvelopeVerdictDict | EnvelopeRangeDict] = {}
        for target in self._job.targets:
            if (rank := group.get(f"rank:{target}")) is not None:
                ratio, applies = group[f"ratio:{target}"], rank != NOT_APPLICABLE
                results[target] = {
                    "status": STATUSES[rank] if applies or not group["sum:refused"] else None,
                    "utilisation": ratio if applies and math.isfinite(ratio) else None,
                    "row": group[f"row:{target}"] if applies else None,
                }
            elif f"min:{target}" in group:
                results[target] = {"min": group[f"min:{target}"], "max": group[f"max:{target}"]}
        key = {label: group[f"key:{label}"] for label, _ in self._job.by}
        return {"key": key, "rows": group["sum:rows"], "refused": group["sum:refused"], "results": results}
