"""A table once it is open: its headings, and its rows in chunks."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

import polars as pl

from clausewise.language.problems import Problem
from clausewise.read.mapping import TableMapping
from clausewise.tables.files import TableLimits
from clausewise.tables.headers import Heading

OVERFLOW = "(past the header)"  # an extra column, which catches a row that has more cells than the header
CHUNK_ROWS = 125_000


@dataclass(frozen=True)
class Reading:
    """How to read a table. `wanted` holds names that its header may have, in lower case."""

    mapping: TableMapping
    wanted: Collection[str]
    limits: TableLimits


@dataclass(frozen=True)
class Sheet:
    """`chunks` gives each frame with the share of the table that is read by then. It may be called again."""

    name: str
    headings: Sequence[Heading]
    chunks: Callable[[], Iterator[tuple[pl.DataFrame, float]]]
    notes: tuple[Problem, ...] = ()
    from_text: bool = False  # its numbers are still text
    keeps_empty_rows: bool = False


def sliced(frame: pl.DataFrame) -> Callable[[], Iterator[tuple[pl.DataFrame, float]]]:
    def chunks() -> Iterator[tuple[pl.DataFrame, float]]:
        for start in range(0, frame.height, CHUNK_ROWS):
            yield frame.slice(start, CHUNK_ROWS), min((start + CHUNK_ROWS) / frame.height, 1)

    return chunks
