"""Checks every row of a table against a case. Polars is imported only when a table is checked."""

import logging
import os
from collections.abc import Callable, Mapping
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausewise.answers.tables import TableDescriptionDict
from clausewise.language.problems import refusal
from clausewise.read.case import Case, CaseLike, read_case
from clausewise.session import Folders, Session, session_for
from clausewise.tables.files import TableLike, TableLimits
from clausewise.tables.result import TableResult
from clausewise.words.text import phrase

if TYPE_CHECKING:
    from clausewise.tables.preparing import Prepared

_EXTRAS = {"tables": ("polars", "python_calamine", "xlsxwriter"), "dask": ("distributed",)}


def _need(extra: str) -> None:
    for module in _EXTRAS[extra]:
        if find_spec(module) is None:
            message = phrase("this needs {module}: pip install 'clausewise[{extra}]'.", module=module, extra=extra)
            raise refusal("missing", module, message)


def _prepared(
    session: Session, case: Case, table: TableLike, join: TableLike | None, limits: TableLimits | None, lang: str
) -> "Prepared":
    _need("tables")
    from clausewise.tables.preparing import prepare  # noqa: PLC0415

    return prepare(session, case, table, join, limits or TableLimits(), lang)


def run_table(
    case: CaseLike,
    table: TableLike,
    output: str | os.PathLike[str] | None = None,
    *,
    join: TableLike | None = None,
    rules: Folders = None,
    lang: str = "en",
    dialect: Mapping[str, str] | None = None,
    limits: TableLimits | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, float], None] | None = None,
) -> TableResult:
    """Check each row of `table`, and give the summary. The case gives the constant inputs and the column mapping.

    `table` is a path, a `TableFile`, or a pandas or Polars frame. `join` is a second table, of properties per member,
    which is joined by the mapping's `on`. A row that is refused does not stop the others.

    `output` is a .csv, .tsv, .parquet or .xlsx file, which gets the rows with their results, and messages in `lang`.
    `dialect` may hold a CSV output's `separator`, `decimal` and `encoding`.

    `rules` are folders with your own rules. `scheduler` is the address of a Dask cluster to run on. `progress` is
    called after each chunk with the number of rows that are done, and their share of the table.
    """
    own = read_case(case)
    folders = [Path(rules)] if isinstance(rules, str | os.PathLike) else [Path(folder) for folder in rules or ()]
    prepared = _prepared(session_for(own, folders), own, table, join, limits, lang)
    from clausewise.tables.running import run_prepared  # noqa: PLC0415
    from clausewise.tables.writers import writer_for  # noqa: PLC0415

    elsewhere = None
    if scheduler:
        _need("dask")
        from clausewise.tables.cluster import on_cluster  # noqa: PLC0415

        elsewhere = partial(on_cluster, scheduler, [folder.resolve() for folder in folders])
    if output is None:
        return run_prepared(prepared, lambda *_: None, progress, elsewhere)
    with writer_for(output, (case, table, join), prepared.sheets[0].from_text, dict(dialect or {})) as writer:
        result = run_prepared(prepared, writer.write, progress, elsewhere)
        writer.finish(result, lang)
    return result


def describe_table(
    case: CaseLike,
    table: TableLike,
    *,
    join: TableLike | None = None,
    rules: Folders = None,
    lang: str = "en",
    limits: TableLimits | None = None,
) -> TableDescriptionDict:
    """Show a table's columns and first rows, which input each column would feed, and what would stop a run.

    It checks no row. The arguments are those of `run_table`.
    """
    own = read_case(case)
    prepared = _prepared(session_for(own, rules), own, table, join, limits, lang)
    from clausewise.tables.running import described  # noqa: PLC0415

    return described(prepared, lang)


def frame_with_results(session: Session, case: Case, table: TableLike, join: TableLike | None, lang: str) -> Any:
    prepared = _prepared(session, case, table, join, None, lang)
    from clausewise.tables.running import with_results  # noqa: PLC0415

    frame, result = with_results(prepared, table)
    for note in result.notes(lang):  # a frame has no place for them
        logging.getLogger("clausewise").warning("%s", note)
    return frame
