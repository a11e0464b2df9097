"""Writes the workbook of a table: its rows with filters and colours, its envelopes and its summary."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

import polars as pl
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from clausewise.answers.tables import EnvelopeDict
from clausewise.render.calculation import utilisation_text
from clausewise.tables.files import called
from clausewise.tables.result import TableResult
from clausewise.words.text import word

_GREEN, _AMBER, _RED = "#C6EFCE", "#FFEB9C", "#FFC7CE"
_NEAR_LIMIT = 0.9


def _fill(sheet: Any, rows: Iterable[Sequence[Any]], start: int, formats: Mapping[int, Callable[[float], Any]]) -> int:
    """Text is always written as text, so none is taken for a formula or a link. Gives the last row.

    `formats` gives, for some columns, the format of each number.
    """
    position = start - 1
    for position, row in enumerate(rows, start):
        for column, cell in enumerate(row):
            if isinstance(cell, bool):
                sheet.write_boolean(position, column, cell)
            elif (
                isinstance(cell, int | float) and math.isfinite(cell) and (isinstance(cell, float) or abs(cell) < 1e15)
            ):
                sheet.write_number(position, column, cell, formats[column](cell) if column in formats else None)
            elif isinstance(cell, str) and cell.startswith("<r>") and cell.endswith("</r>"):
                sheet.write_string(position, column, f"{cell} ")  # XlsxWriter would pass it on as markup
            elif cell is not None and cell == cell:
                sheet.write_string(position, column, str(cell))
    return position


def _list_sheet(book: Any, name: str, labels: list[str], rows: Iterable[Sequence[Any]], checks: Sequence[str]) -> None:
    sheet = book.add_worksheet(name)
    with_decimals = cache(lambda decimals: book.add_format({"num_format": "0." + "0" * decimals}))

    def ratio_format(ratio: float) -> Any:
        """A ratio that only just fails gets the decimals that show it."""
        return with_decimals(len(utilisation_text(ratio, 3).partition(".")[2]) if 1 < ratio < 2 else 3)

    ratios = [labels.index(f"{check} utilisation") for check in checks]
    for column, label in enumerate(labels):
        width = 60 if label == "problem" else min(max(len(label) + 4, 11), 24)
        sheet.set_column(column, column, width)
    sheet.set_row(0, 32, book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1}))
    last = _fill(sheet, chain([labels], rows), 0, dict.fromkeys(ratios, ratio_format))
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, last, len(labels) - 1)

    def colour(column: int, criteria: str, low: Any, high: Any, shade: str) -> None:
        rule = {"type": "cell", "criteria": criteria, "format": book.add_format({"bg_color": shade})}
        limits = {"value": low} if high is None else {"minimum": low, "maximum": high}
        sheet.conditional_format(1, column, last, column, rule | limits)

    for column in ratios:
        colour(column, ">", 1, None, _RED)
        colour(column, "between", _NEAR_LIMIT, 1, _AMBER)
        colour(column, "between", 1e-300, _NEAR_LIMIT, _GREEN)  # an empty cell counts as 0, and stays white
        colour(column - 1, "==", '"fail"', None, _RED)
        colour(column - 1, "==", '"to-confirm"', None, _AMBER)


def _flat(envelope: EnvelopeDict) -> dict[str, object]:
    """An envelope as one row of cells, by the names of their columns."""
    row: dict[str, object] = {
        f"{key} (input)" if key in envelope else key: value for key, value in envelope["key"].items()
    }
    row |= {"rows": envelope["rows"], "refused": envelope["refused"]}
    for target, parts in envelope["results"].items():
        row |= {target if part == "status" else f"{target} {part}": value for part, value in parts.items()}
    return row


def _summary(result: TableResult, lang: str) -> Iterator[Sequence[Any]]:
    """The worksheet for people to read, and so the only one that is translated."""
    data = result.to_dict(lang)
    yield from ([data["title"] or called(data["table"]).say(lang)], [result.heading(lang)])
    yield from ([word("rulebook", lang), data["rulebook"]], [], [word("rows", lang), data["rows"]])
    yield from ([word(status, lang), count] for status, count in data["counts"].items())
    yield from ([], [word("check", lang), word("status", lang), word("utilisation", lang), word("row", lang)])
    for target, own in data["results"].items():
        if "status" in own:
            yield target, own["status"] and word(own["status"], lang), own["utilisation"], own["row"]
    quantity = word("Input", lang).lower()  # "input" is the origin of a value, which is another word in Ukrainian
    yield from ([], [quantity, word("column", lang), word("unit", lang), word("sign", lang)])
    yield from ([own["input"], own["column"], own["unit"], own["sign"]] for own in data["bindings"])
    yield from ([], *([note] for note in result.notes(lang)))


def write_xlsx(path: Path, frames: Iterator[pl.DataFrame], result: TableResult, lang: str) -> None:
    checks = [target for target, own in result.results.items() if "status" in own]
    book, first = Workbook(path, {"constant_memory": True, "tmpdir": str(path.parent)}), next(frames)
    book.use_zip64() if result.rows * first.width > 20_000_000 else None
    rows = (row for frame in chain([first], frames) for row in frame.iter_rows())
    _list_sheet(book, "rows", first.columns, rows, checks)
    if envelopes := [_flat(envelope) for envelope in result.envelopes]:
        _list_sheet(book, "envelopes", list(envelopes[0]), (list(own.values()) for own in envelopes), checks)
    summary = book.add_worksheet("summary")
    summary.set_column(0, 1, 30)
    _fill(summary, _summary(result, lang), 0, {})
    try:
        book.close()
    except FileCreateError as error:
        raise OSError(str(error)) from None
