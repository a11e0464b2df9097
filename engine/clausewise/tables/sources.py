"""Opens a table of any kind, known by its content, and gives its rows without the empty ones."""

import io
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, BinaryIO

import polars as pl

from clausewise.language.problems import quoted, refusal
from clausewise.read.documents import system_reason
from clausewise.tables.files import MAIN_TABLE, TableFile, TableLike, called
from clausewise.tables.headers import SAMPLE_ROWS, Heading, distinct, heading_of, with_marks
from clausewise.tables.sheet import CHUNK_ROWS, Reading, Sheet, sliced
from clausewise.tables.text_files import open_text
from clausewise.words.text import phrase


def is_pandas(table: Any) -> bool:
    return hasattr(table, "iloc") and hasattr(table, "columns")


def _from_pandas(table: Any) -> tuple[list[str], pl.DataFrame]:
    """Column by column, as Polars' own conversion needs PyArrow."""
    columns = []
    for position in range(table.shape[1]):
        column, name = table.iloc[:, position], str(position)
        if column.dtype.kind in "fiub" and not column.hasnans:
            columns.append(pl.Series(name, column.to_numpy()))
        elif column.dtype.kind in "fiu":
            columns.append(pl.Series(name, column.to_numpy(float, na_value=float("nan")), nan_to_null=True))
        else:
            cells = zip(column.tolist(), column.isna().tolist(), strict=True)
            columns.append(pl.Series(name, [None if absent else str(cell) for cell, absent in cells], pl.String))
    return [str(name) for name in table.columns], pl.DataFrame(columns)


def _typed_headings(names: Sequence[str], top: pl.DataFrame, reading: Reading) -> list[Heading]:
    texts = [
        column.str.strip_chars().fill_null("") if column.dtype == pl.String else [""] * top.height for column in top
    ]
    headings = distinct([replace(heading_of(name), label=name) for name in names])
    marked = with_marks(headings, list(zip(*texts, strict=True)), reading.mapping.decimal, ".")
    return [
        replace(heading, numeric=heading.numeric or column.dtype != pl.String, plain=True)
        for heading, column in zip(marked, top, strict=True)
    ]


def _open_frame(table: Any, name: str, reading: Reading) -> Sheet:
    if is_pandas(table):
        names, frame = _from_pandas(table)
    else:
        frame = table.collect() if isinstance(table, pl.LazyFrame) else table.clone()
        names = frame.columns
    headings = _typed_headings(names, frame.head(SAMPLE_ROWS), reading)
    frame.columns = [heading.label for heading in headings]
    return Sheet(name, headings, sliced(frame), keeps_empty_rows=True)


def _open_parquet(source: Path | bytes, name: str, reading: Reading) -> Sheet:
    def read(part: Callable[[pl.LazyFrame], pl.LazyFrame]) -> pl.DataFrame:
        try:
            return part(pl.scan_parquet(source, glob=False, hive_partitioning=False)).collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
            message = phrase("{name} cannot be read as Parquet: {reason}.", name=name, reason=quoted(error, 120))
            raise refusal("syntax", name, message) from None

    height, names = read(lambda scan: scan.select(pl.len())).item(), read(lambda scan: scan.head(0)).columns
    reading.limits.hold("rows", height, name)
    reading.limits.hold("columns", len(names), name)
    if isinstance(source, bytes):  # a file on disk is read in chunks, so it needs no such limit
        reading.limits.hold("cells", height * len(names), name)
    headings = _typed_headings(names, read(lambda scan: scan.head(SAMPLE_ROWS)), reading)

    def chunks() -> Iterator[tuple[pl.DataFrame, float]]:
        for start in range(0, height, CHUNK_ROWS):
            frame = read(lambda scan, start=start: scan.slice(start, CHUNK_ROWS))  # type: ignore[misc]
            frame.columns = [heading.label for heading in headings]
            reading.limits.hold("unpacked_bytes", frame.estimated_size(), name)
            yield frame, min((start + CHUNK_ROWS) / height, 1)

    return Sheet(name, headings, chunks)


def _content(table: TableFile | str | os.PathLike[str]) -> tuple[Path | bytes, str]:
    if isinstance(table, TableFile):
        return table.content, quoted(table.name)[1:-1]
    path, name = Path(table), quoted(os.fspath(table), 300)[1:-1]
    try:
        if path.is_fifo():
            return path.read_bytes(), name
        path.open("rb").close()
    except OSError as error:
        raise refusal(
            "value", name, phrase("{name} cannot be read: {reason}.", name=name, reason=system_reason(error))
        ) from None
    return path.absolute(), name


def open_table(table: TableLike, reading: Reading, name: str = MAIN_TABLE) -> Sheet:
    if isinstance(table, pl.DataFrame | pl.LazyFrame) or is_pandas(table):
        return _open_frame(table, name, reading)
    if not isinstance(table, TableFile | str | os.PathLike):
        message = phrase("{table} must be a path, a TableFile, or a pandas or Polars frame.", table=called(name))
        raise refusal("value", name, message)
    source, name = _content(table)

    def opened() -> BinaryIO:
        return io.BytesIO(source) if isinstance(source, bytes) else source.open("rb")

    with opened() as stream:
        start = stream.read(4)
        size = stream.seek(0, os.SEEK_END)
    if start == b"PAR1":
        return _open_parquet(source, name, reading)
    if start in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        from clausewise.tables.workbooks import open_workbook  # noqa: PLC0415 - text needs no calamine

        return open_workbook(source if isinstance(source, bytes) else source.read_bytes(), name, reading)
    return open_text(opened, size, name, reading)


def is_blank(column: pl.Series) -> pl.Series:
    if column.dtype == pl.String:
        return (column.str.strip_chars() == "").fill_null(True)
    return column.is_nan().fill_null(True) if column.dtype.is_float() else column.is_null()


def filled_rows(sheet: Sheet, fill: Sequence[str] = ()) -> Iterator[tuple[pl.DataFrame, float]]:
    """The chunks without wholly empty rows. An empty cell of a `fill` column takes the one above it."""
    above: dict[str, Any] = {}
    for frame, done in sheet.chunks():
        if not sheet.keeps_empty_rows:
            empty = pl.repeat(True, frame.height, eager=True)
            for column in frame:
                if not (empty := empty & is_blank(column)).any():
                    break
            else:
                frame = frame.filter(~empty)
        for label in fill if frame.height else ():
            column = frame[label].set(is_blank(frame[label]), None).forward_fill()
            column = column if above.get(label) is None else column.fill_null(above[label])
            frame, above[label] = frame.with_columns(column), column[-1]
        if frame.height:
            yield frame, done
