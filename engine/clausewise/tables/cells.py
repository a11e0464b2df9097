"""Turns the cells of a column into the values of the input that it feeds."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from clausewise.language import bounds
from clausewise.language.problems import InputError, Problem, quoted, refusal
from clausewise.language.rule import Rule
from clausewise.read.documents import parse_document
from clausewise.read.values import ValueReader, split_quantity
from clausewise.tables.binding import Feed
from clausewise.tables.numbers import parse_numbers, reads_two_ways
from clausewise.words.text import Text, phrase

Array = Any


@dataclass(frozen=True)
class Cells:
    """One column, read for one input.

    `values` are in the rule's own unit. For a list input they are indices into `lists`, which holds what was typed.
    `blank` marks the empty cells, and `faults` has for each row an index into `problems`, or -1. Each of these two is
    None if it would mark no row.
    """

    values: Array
    blank: Array = None
    faults: Array = None
    problems: tuple[Problem, ...] = ()
    lists: tuple[Any, ...] = ()
    all_numbers: bool = False

    def at(self, rows: Array) -> "Cells":
        blank, faults = (None if part is None else part[rows] for part in (self.blank, self.faults))
        return Cells(self.values[rows], blank, faults, self.problems, self.lists)


def as_keys(column: pl.Series) -> pl.Series:
    """As stripped text, in which 12 and 12.0 are the same, and an empty cell is ""."""
    if column.dtype.is_nested() or column.dtype in (pl.Object, pl.Binary, pl.Duration):
        column = pl.Series(column.name, [None if cell is None else str(cell) for cell in column.to_list()], pl.String)
    if column.dtype.is_float():
        return column.fill_nan(None).cast(pl.String).str.strip_suffix(".0").fill_null("")
    return column.cast(pl.String).str.strip_chars().fill_null("")


def coded(column: pl.Series) -> tuple[list[str], Array]:
    """The distinct texts, and each row's position among them."""
    keys = as_keys(column)
    texts = keys.unique(maintain_order=True)
    return texts.to_list(), keys.cast(pl.Enum(texts)).to_physical().to_numpy().astype(np.intp)


def _value(text: str, feed: Feed, rule: Rule, reader: ValueReader) -> Any:
    if rule.kind == "list":
        items = parse_document(text.encode(), feed.key) if text.startswith("[") else text
        reader.read(rule, items, feed.key)
        return items
    if rule.kind not in ("number", "integer"):
        return reader.read(rule, text, feed.key)
    if reads_two_ways(text):
        whole, part = text.replace(",", "").replace(".", ""), text.replace(",", ".")
        message = phrase(
            "{name} is {text}, which may mean {whole} or {fraction}. State the mark with --decimal.",
            name=feed.key,
            text=quoted(text),
            whole=whole,
            fraction=part,
        )
        raise refusal("value", feed.key, message)
    try:
        size, unit = split_quantity(text)
    except ValueError:
        size, unit = 0, "named"
    if not unit and abs(size * feed.scale) < bounds.MAGNITUDE:
        return feed.sign * size * feed.scale
    return feed.sign * reader.quantity(rule, text if unit else size * feed.scale, feed.key) / rule.factor


def _read_each(column: pl.Series, feed: Feed, rule: Rule, reader: ValueReader) -> Cells:
    """Text repeats, so each distinct one is read once."""
    texts, codes = coded(column)
    filler = {"choice": rule.choices[0][0] if rule.choices else "", "boolean": False, "requirement": False}
    values, faults = [filler.get(rule.kind, 1.0)] * len(texts), np.full(len(texts), -1)
    problems: list[Problem] = []
    place = phrase("column {column}", column=quoted(feed.heading.label))  # once, as every cell may be faulty
    for position, text in enumerate(texts):
        try:
            values[position] = _value(text, feed, rule, reader) if text else values[position]
        except InputError as error:
            own = error.problems[0]
            faults[position] = len(problems)
            message = Text(f"{place.en}: {own.message}", f"{place.uk}: {own.say('uk')}")
            problems.append(Problem.of(own.code, own.name, message, own.clause))
    return Cells(
        codes if rule.kind == "list" else np.array(values)[codes],
        codes == texts.index("") if "" in texts else None,
        faults[codes] if problems else None,
        tuple(problems),
        tuple(values) if rule.kind == "list" else (),
    )


def read_cells(column: pl.Series, feed: Feed, rule: Rule, reader: ValueReader, mark_stated: bool) -> Cells:
    if rule.kind not in ("number", "integer") or not (column.dtype == pl.String or column.dtype.is_numeric()):
        return _read_each(column, feed, rule, reader)
    if column.dtype == pl.String:
        numbers = parse_numbers(column, feed.heading.mark, mark_stated or feed.heading.grouped)[0]
    else:  # Float32 goes through text, so that 0.1 does not become 0.10000000149
        numbers = (column.cast(pl.String) if column.dtype == pl.Float32 else column).cast(pl.Float64)
    values = numbers.to_numpy()
    with np.errstate(all="ignore"):
        values = values if feed.sign * feed.scale == 1 else values * (feed.sign * feed.scale)
    if len(values) and values.min() > -bounds.MAGNITUDE and values.max() < bounds.MAGNITUDE:
        return Cells(values, all_numbers=True)
    rest = np.flatnonzero(~(abs(values) < bounds.MAGNITUDE))
    others = _read_each(column.gather(rest), feed, rule, reader)

    def spread(part: Array, whole: Array) -> Array:
        whole[rest] = part
        return whole

    return Cells(
        spread(others.values, values.copy()),
        None if others.blank is None else spread(others.blank, np.zeros(len(values), bool)),
        None if others.faults is None else spread(others.faults, np.full(len(values), -1)),
        others.problems,
    )
