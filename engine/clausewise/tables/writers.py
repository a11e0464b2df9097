"""Writes the output as CSV, Parquet or xlsx."""

import codecs
import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from clausewise.language.problems import quoted, refusal
from clausewise.render.drafts import draft_of
from clausewise.tables.cells import as_keys
from clausewise.tables.files import with_thousands
from clausewise.tables.headers import Heading, distinct
from clausewise.tables.result import TableResult
from clausewise.words.text import phrase

SUFFIXES = (".csv", ".tsv", ".txt", ".parquet", ".xlsx")
XLSX_ROWS = 1_048_575
_FORMULA = r"^[=+\-@\t\r]"
_PLAIN_NUMBER = r"^[-+]?(0|[1-9][0-9]{0,14})?(\.[0-9]+)?([eE][-+]?[0-9]+)?$"  # 007 is a label, and stays text


@dataclass(frozen=True)
class Dialect:
    separator: str = ","
    decimal: str = "."
    encoding: str = "utf-8"


def dialect_of(suffix: str, options: dict[str, str]) -> Dialect:
    for key in options.keys() - {"separator", "decimal", "encoding"}:
        message = phrase("a CSV dialect has separator, decimal and encoding, but no {key}.", key=quoted(key))
        raise refusal("unknown", key, message)
    decimal, encoding = options.get("decimal") or ".", options.get("encoding") or "utf-8"
    separator = options.get("separator") or ("\t" if suffix != ".csv" else ";" if decimal == "," else ",")
    separator = "\t" if separator in ("tab", "\\t") else separator
    if separator not in (",", ";", "\t", "|") or decimal not in (".", ","):
        message = phrase("the output's separator is one of , ; | tab, and its decimal mark . or ,")
        raise refusal("value", "output", message)
    try:
        "0".encode(encoding)
    except (LookupError, ValueError):
        raise refusal("unknown", "encoding", phrase("there is no encoding {name}.", name=quoted(encoding))) from None
    return Dialect(separator, decimal, encoding)


def _inert(column: pl.Series) -> pl.Series:
    """An apostrophe keeps a spreadsheet from running text as a formula. Signed numbers need none."""
    signed = column.str.contains(_FORMULA).arg_true()
    if signed.is_empty():
        return column
    cells = column.gather(signed)
    is_text = ~cells.cast(pl.Float64, strict=False).is_finite().fill_null(False) & (cells != "-")
    return column.clone().scatter(signed.filter(is_text), "'" + cells.filter(is_text)) if is_text.any() else column


class Writer:
    """Takes the chunks in order. `from_text` says that columns of numbers are still text."""

    def __init__(self, path: Path, from_text: bool, dialect: Dialect) -> None:
        self.path, self.from_text, self.dialect = path, from_text, dialect
        self.rows = 0
        self.kinds: dict[str, Any] = {}  # for each text column, the narrowest type that fits its cells so far

    def write(self, frame: pl.DataFrame, harmless: Collection[str]) -> None:
        for column in frame if self.from_text else ():
            kind = self.kinds.get(column.name)
            if column.dtype == pl.String and kind != pl.String and column.null_count() < len(column):
                if not (column.str.contains(_PLAIN_NUMBER) & column.cast(pl.Float64, strict=False).is_not_null()).all():
                    self.kinds[column.name] = pl.String
                elif kind != pl.Float64:
                    is_whole = column.cast(pl.Int64, strict=False).null_count() == column.null_count()
                    self.kinds[column.name] = pl.Int64 if is_whole else pl.Float64
        frame.write_parquet(self.path.with_name(f"{self.rows:015}.part"), compression="lz4", statistics=False)
        self.rows += frame.height

    def parts(self) -> list[Path]:
        return sorted(self.path.parent.glob("*.part"))

    def typed(self, frame: pl.LazyFrame) -> pl.LazyFrame:
        return frame.cast(self.kinds)  # type: ignore[arg-type]

    def finish(self, result: TableResult, lang: str) -> None:
        self.typed(pl.scan_parquet(self.parts(), glob=False, hive_partitioning=False)).sink_parquet(self.path)


class _XlsxWriter(Writer):
    def write(self, frame: pl.DataFrame, harmless: Collection[str]) -> None:
        if self.rows + frame.height > XLSX_ROWS:
            message = phrase("xlsx holds at most {most} rows. Write CSV or Parquet.", most=with_thousands(XLSX_ROWS))
            raise refusal("limit", "output", message)
        super().write(frame, harmless)

    def finish(self, result: TableResult, lang: str) -> None:
        from clausewise.tables.xlsx import write_xlsx  # noqa: PLC0415 - only xlsx needs XlsxWriter

        frames = (self.typed(pl.scan_parquet(part, glob=False)).collect() for part in self.parts())
        write_xlsx(self.path, frames, result, lang)


class _CsvWriter(Writer):
    def __init__(self, path: Path, from_text: bool, dialect: Dialect) -> None:
        super().__init__(path, from_text, dialect)
        is_utf8 = codecs.lookup(dialect.encoding).name == "utf-8"
        self.encoder = None if is_utf8 else codecs.getincrementalencoder(dialect.encoding)()

    def spelled(self, column: pl.Series, is_harmless: bool) -> pl.Series:
        if column.dtype.is_numeric() or column.dtype == pl.Boolean:
            return column
        column = column if is_harmless else _inert(column if column.dtype == pl.String else as_keys(column))
        if self.dialect.decimal == "," and self.from_text:
            is_text = column.cast(pl.Float64, strict=False).is_null()
            return column.zip_with(is_text, column.str.replace(".", ",", literal=True))
        return column

    def write(self, frame: pl.DataFrame, harmless: Collection[str]) -> None:
        labels = [
            heading.label for heading in distinct([Heading(own, own) for own in _inert(pl.Series(frame.columns))])
        ]
        columns = (self.spelled(column, column.name in harmless) for column in frame)
        frame = pl.DataFrame([column.alias(label) for label, column in zip(labels, columns, strict=True)])
        options: dict[str, Any] = {"separator": self.dialect.separator, "decimal_comma": self.dialect.decimal == ","}
        with self.path.open("ab") as stream:
            if self.encoder is None:
                frame.write_csv(stream, include_header=not self.rows, **options)
            else:
                try:
                    stream.write(self.encoder.encode(frame.write_csv(include_header=not self.rows, **options)))
                except UnicodeEncodeError as error:
                    letter = quoted(error.object[error.start])
                    message = phrase("{encoding} cannot hold {letter}.", encoding=self.dialect.encoding, letter=letter)
                    raise refusal("value", "encoding", message) from None
        self.rows += frame.height

    def finish(self, result: TableResult, lang: str) -> None:
        """Each chunk is in the file already."""


@contextmanager
def writer_for(
    output: str | os.PathLike[str], inputs: Iterable[Any], from_text: bool, options: dict[str, str]
) -> Iterator[Writer]:
    path, name = Path(output).resolve(), quoted(os.fspath(output), 300)[1:-1]
    suffix = Path(output).suffix.lower()
    if suffix not in SUFFIXES:
        message = phrase(
            "{name}: the output's name must end in one of {endings}.", name=name, endings=", ".join(SUFFIXES)
        )
        raise refusal("value", name, message)
    for source in inputs:
        if isinstance(source, str | os.PathLike) and path.exists() and Path(source).exists() and path.samefile(source):
            message = phrase("{name} is an input. Write the output to another file.", name=name)
            raise refusal("value", name, message)
    kind = {".parquet": Writer, ".xlsx": _XlsxWriter}.get(suffix, _CsvWriter)
    dialect = dialect_of(suffix, options)
    with draft_of(output) as draft:
        yield kind(draft, from_text, dialect)
