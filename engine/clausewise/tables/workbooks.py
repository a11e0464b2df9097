"""Reads xlsx, xls and ods. Sheets with the same columns are one table."""

import datetime
import io
import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import polars as pl
from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from clausewise.language.problems import InputError, Problem, quoted, refusal
from clausewise.tables.headers import HEADER_ROWS, SAMPLE_ROWS, Heading, distinct, find_header, matches, with_marks
from clausewise.tables.numbers import reads_two_ways
from clausewise.tables.sheet import Reading, Sheet, sliced
from clausewise.tables.unpacking import hold_unpacked
from clausewise.words.text import phrase

_Part = tuple[list[Heading], list[list[Any]]]


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        text = repr(cell).removesuffix(".0")
        return f"{text}0" if reads_two_ways(text) else text  # 1.2340 cannot be mistaken for 1234
    if isinstance(cell, datetime.date | datetime.time):
        return cell.isoformat()
    return str(cell).lower() if isinstance(cell, bool) else str(cell)


def _series(label: str, cells: Sequence[Any]) -> pl.Series:
    values = [None if cell == "" else cell for cell in cells]
    kinds = set(map(type, values)) - {type(None)}
    if kinds and kinds <= {float, int}:
        numbers = pl.Series(label, values, pl.Float64)
        return numbers.cast(pl.Int64) if ((numbers == numbers.round()) & (numbers.abs() < 2**53)).all() else numbers
    if kinds in ({bool}, {datetime.date}, {datetime.datetime}):
        return pl.Series(label, values)
    return pl.Series(label, [None if value is None else _text(value) for value in values], pl.String)


def _parts(content: bytes, name: str, reading: Reading) -> tuple[dict[str, _Part], list[str]]:
    """The sheets that have a header, and the names of the others that are not empty."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = [own for own in book.sheets_metadata if own.typ == SheetTypeEnum.WorkSheet]
    names = [own.name for own in sheets if own.visible == SheetVisibleEnum.Visible]
    if reading.mapping.sheets:
        known = {own.name.strip().casefold(): own.name for own in sheets}
        for wanted in reading.mapping.sheets:
            if wanted.casefold() not in known:
                listed = ", ".join(quoted(own.name) for own in sheets[:30])
                message = phrase(
                    "{name} has no sheet {sheet}. It has {sheets}.", name=name, sheet=quoted(wanted), sheets=listed
                )
                raise refusal("unknown", wanted, message)
        names = [known[wanted.casefold()] for wanted in reading.mapping.sheets]
    parts, others, cells = {}, [], 0
    for own in names:
        sheet = book.get_sheet_by_name(own)
        cells += sheet.height * sheet.width
        reading.limits.hold("cells", cells, name)
        reading.limits.hold("columns", sheet.width, name)
        rows = sheet.to_python()
        top = [[_text(cell).strip() for cell in row] for row in rows[: HEADER_ROWS + SAMPLE_ROWS]]
        place = phrase("sheet {sheet} of {name}", sheet=quoted(own), name=name)
        try:
            headings, first = find_header(top, reading.wanted, place)
        except InputError:
            if reading.mapping.sheets:
                raise
            others += [own] if rows else []
        else:
            parts[own] = headings, rows[first:]
    return parts, others


def _alike(parts: dict[str, _Part], name: str, reading: Reading) -> list[str]:
    """The sheets to read: those that name most of the wanted columns. They must agree, in their units too."""
    scores = {own: matches([heading.label for heading in part[0]], reading.wanted) for own, part in parts.items()}
    chosen = [own for own in parts if reading.mapping.sheets or scores[own] == max(scores.values())]
    chosen = [own for own in chosen if parts[own][1]] or chosen
    labels = {own: {heading.label for heading in parts[own][0]} for own in chosen}
    for own in chosen:
        if odd := sorted(labels[own] ^ labels[chosen[0]]):
            message = phrase(
                "the sheets {first} and {second} of {name} differ in the columns {columns}. Choose with --sheet.",
                first=quoted(chosen[0]),
                second=quoted(own),
                name=name,
                columns=", ".join(map(quoted, odd[:6])),
            )
            raise refusal("ambiguous", name, message)
    return chosen


def open_workbook(content: bytes, name: str, reading: Reading) -> Sheet:
    try:
        if content.startswith(b"PK"):
            hold_unpacked(content, name, reading.limits)
        parts, others = _parts(content, name, reading)
    except PasswordError:
        message = phrase("{name} is protected by a password. Save it without one.", name=name)
        raise refusal("syntax", name, message) from None
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        message = phrase("{name} cannot be read as a workbook: {reason}.", name=name, reason=quoted(error, 120))
        raise refusal("syntax", name, message) from None
    if not parts:
        raise refusal("syntax", name, phrase("{name} has no sheet with a row of column names.", name=name))
    chosen = _alike(parts, name, reading)
    headings = parts[chosen[0]][0]
    columns: list[list[Any]] = [[] for _ in headings]
    for own, rows in (parts[sheet] for sheet in chosen):
        positions = {heading.label: position for position, heading in enumerate(own)}
        for heading, cells in zip(headings, columns, strict=True):
            position = positions[heading.label]
            cells += [row[position] for row in rows]
    if len(chosen) > 1:
        headings = distinct([*headings, Heading("sheet", "sheet")])
        columns.append([own if any(cell != "" for cell in row) else "" for own in chosen for row in parts[own][1]])
    frame = pl.DataFrame([_series(heading.label, cells) for heading, cells in zip(headings, columns, strict=True)])
    typed = zip(*(cells[:SAMPLE_ROWS] for cells in columns), strict=True)
    texts = [[cell.strip() if isinstance(cell, str) else "" for cell in row] for row in typed]
    headings = [
        heading if frame[heading.label].dtype == pl.String else replace(heading, numeric=True)
        for heading in with_marks(headings, texts, reading.mapping.decimal, ".")
    ]
    left_out = ", ".join(quoted(own) for own in (*others, *parts) if own not in chosen)
    message = phrase(
        "these sheets of {name} lack the columns, and were not read: {sheets}.", name=name, sheets=left_out
    )
    note = Problem.of("sheet-skipped", name, message)
    return Sheet(name, headings, sliced(frame), (note,) if left_out else ())
