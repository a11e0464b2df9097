"""Reads columns of numbers as spreadsheets and analysis programs print them."""

import re
from collections.abc import Iterable

import polars as pl

_GAP = "[ \u00a0\u202f\u2009'’]"
_SPACED = rf"^[-+]?[0-9]{{1,3}}({_GAP}[0-9]{{3}})+([.,][0-9]+)?$"
_OTHER = {".": ",", ",": "."}
_NUMBER = re.compile(rf"[-+−–]?(?:[0-9.,]|{_GAP})*[0-9][.,]?(?:[eE][-+]?[0-9]+)?")
_TWO_WAYS = r"^[-+]?[1-9][0-9]{0,2}[%s][0-9]{3}$"
_GROUPED = r"^[-+]?[1-9][0-9]{0,2}([%s][0-9]{3})+([%s][0-9]+)?$"


def is_number(text: str) -> bool:
    return len(text) < 60 and _NUMBER.fullmatch(text) is not None


def reads_two_ways(text: str) -> bool:
    """Whether the mark could be a decimal mark or a thousands separator, as in 1,234 and 1.234."""
    return re.match(_TWO_WAYS % ".,", text.replace("−", "-")) is not None


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The marks that these cells prove to be decimal ones."""
    marks = set()
    for cell in cells:
        mark = "." if cell.rfind(".") > cell.rfind(",") else ","
        if mark not in marks and cell.count(mark) == 1 and is_number(cell) and not reads_two_ways(cell):
            marks.add(mark)
    return marks


def has_both_marks(cell: str) -> bool:
    """Whether a cell is like 1,234.5, which proves that its table uses a thousands separator."""
    return "," in cell and "." in cell and any(re.match(_GROUPED % marks, cell) for marks in _OTHER.items())


def _plain(cells: pl.Series, mark: str, stated: bool) -> pl.Series:
    text = pl.col("cell").str.strip_chars().str.replace("^[−–]", "-")
    text = pl.when(text.str.contains(_SPACED)).then(text.str.replace_all(_GAP, "")).otherwise(text)
    frame, cell = cells.to_frame("cell").select(text), pl.col("cell")
    plain = cell.str.replace(",", ".", literal=True)
    for group, decimal in _OTHER.items():
        joined = cell.str.replace_all(group, "", literal=True).str.replace(",", ".", literal=True)
        if group == mark:
            two_ways = cell.str.replace(",", ".", literal=True)
        else:
            two_ways = joined if stated else pl.lit(None, pl.String)
        plain = (
            pl.when(cell.str.contains(_TWO_WAYS % group))
            .then(two_ways)
            .when(cell.str.contains(_GROUPED % (group, decimal)))
            .then(joined)
            .otherwise(plain)
        )
    return frame.select(plain.alias("cell")).to_series()


def parse_numbers(cells: pl.Series, mark: str, stated: bool) -> tuple[pl.Series, pl.Series]:
    """The numbers, and the same as text with a decimal point; null where a cell is no number or reads two ways.

    `mark` is the column's decimal mark, if known. With the mark ".", 1,234 is read as 1234 only if `stated` is set.
    """
    text = cells
    if mark != ".":
        cell = pl.col("cell")
        doubtful = cell.str.contains(".", literal=True) if mark else cell.str.contains("[.,]")
        quick = pl.when(~doubtful).then(cell.str.replace(",", ".", literal=True))
        text = cells.to_frame("cell").select(quick).to_series()
    numbers = text.cast(pl.Float64, strict=False)
    if numbers.null_count() > cells.null_count():
        rest = (numbers.is_null() & cells.is_not_null()).arg_true()
        plain = _plain(cells.gather(rest), mark, stated)
        numbers = numbers.scatter(rest, plain.cast(pl.Float64, strict=False))
        text = text.clone().scatter(rest, plain).zip_with(numbers.is_not_null(), cells.clear(len(cells)))
    return numbers, text
