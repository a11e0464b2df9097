"""Runs a prepared table, chunk by chunk, and hands each chunk of the output on."""

import time
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

import polars as pl

from clausewise.answers.tables import TableColumnDict, TableDescriptionDict
from clausewise.language.problems import InputError, refusal
from clausewise.read.case import Case
from clausewise.tables.checking import Checker
from clausewise.tables.files import called
from clausewise.tables.preparing import Prepared
from clausewise.tables.result import TableResult, plain_cells
from clausewise.tables.sheet import OVERFLOW
from clausewise.tables.sources import filled_rows, is_pandas
from clausewise.tables.tally import Tally, check_chunk
from clausewise.words.text import phrase

Progress = Callable[[int, float], None]
Parts = Iterator[tuple[pl.DataFrame, Tally, float]]
_SHOWN_ROWS = 10


def run_prepared(
    prepared: Prepared,
    write: Callable[[pl.DataFrame, Collection[str]], None],
    progress: Progress | None = None,
    elsewhere: Callable[[Prepared], Parts] | None = None,
) -> TableResult:
    if prepared.problems:
        raise InputError(prepared.problems)
    engine, sheet, total = prepared.session.engine, prepared.sheets[0], Tally()
    checker = Checker(engine, prepared.job, partial(prepared.limits.hold_time, time.monotonic()))
    here = ((*check_chunk(checker, frame, first), done) for frame, first, done in prepared.chunks())
    with ThreadPoolExecutor(1) as behind:  # one chunk is written while the next is read and checked
        writing = behind.submit(lambda: None)
        for shown, tally, done in elsewhere(prepared) if elsewhere else here:
            writing.result()
            writing = behind.submit(write, shown, tally.harmless)
            total.add(tally)
            if progress:
                progress(total.counts["", "rows"], done)
        writing.result()
    if not total.counts["", "rows"]:
        raise refusal("value", sheet.name, phrase("{table} has no rows below its header.", table=called(sheet.name)))
    named = {pick.row: pick.cells for pick in (*total.picks.values(), *total.worst)}

    def case_of(row: int) -> Case:
        """The rows that the summary names are kept in memory. For any other row the table is read again."""
        frame = pl.DataFrame([named[row]]) if row in named else prepared.row_at(row)
        return prepared.case_of(Checker(engine, prepared.job), frame, row)

    return TableResult(prepared.session, prepared.job, total, prepared.notes, case_of, prepared.case.title, sheet.name)


def with_results(prepared: Prepared, table: Any) -> tuple[Any, TableResult]:
    """The table with the added columns, as the kind of frame that it is; a file gives a Polars frame."""
    chunks: list[pl.DataFrame] = []
    result = run_prepared(prepared, lambda frame, _: chunks.append(frame))
    whole = pl.concat(chunks)
    if not is_pandas(table):
        return whole, result
    own = table.shape[1]
    added = {column.name: column.to_numpy() for column in whole[:, own:]}
    renamed = {name: label for name, label in zip(table.columns, whole.columns, strict=False) if name in added}
    return table.rename(columns=renamed).assign(**added), result


def described(prepared: Prepared, lang: str) -> TableDescriptionDict:
    def columns(position: int) -> list[TableColumnDict]:
        headings = prepared.sheets[position].headings if position < len(prepared.sheets) else ()
        return [heading.to_dict() for heading in headings]

    top = next(filled_rows(prepared.sheets[0], prepared.fill), (pl.DataFrame(), 0))[0]
    rows = top.head(_SHOWN_ROWS).drop(OVERFLOW, strict=False).iter_rows(named=True)
    return {
        "table": prepared.sheets[0].name,
        "columns": columns(0),
        "joined_columns": columns(1),
        "first_rows": [plain_cells(row) for row in rows],
        "bindings": [feed.to_dict() for feed in prepared.job.feeds],
        "problems": [problem.to_dict(lang) for problem in prepared.problems],
        "warnings": [note.to_dict(lang) for note in prepared.notes],
    }
