"""What a caller hands over as a table, and the limits that it may set."""

import math
import os
import time
from dataclasses import dataclass
from typing import Any

from clausewise.language.problems import refusal
from clausewise.words.text import Text, marked, phrase

# The names of tables that come as frames, and so have no file name.
MAIN_TABLE, JOINED_TABLE = marked("the table"), marked("the joined table")
_PAST_LIMIT = {
    "rows": marked("{name} is past the limit of {most} rows."),
    "columns": marked("{name} is past the limit of {most} columns."),
    "seconds": marked("{name} is past the limit of {most} seconds."),
    "cells": marked("{name} is past the limit of {most} cells."),
    "unpacked_bytes": marked("{name} is past the limit of {most} unpacked bytes."),
}


def called(name: str) -> Text:
    """A table's name for a message. A file's name is the same in both languages."""
    return phrase(name) if name in (MAIN_TABLE, JOINED_TABLE) else Text(name)


def with_thousands(number: float) -> Text:
    """Writes 250,000 in English and 250 000 in Ukrainian, where a comma would be read as the decimal mark."""
    english = f"{number:,.0f}"
    return Text(english, english.replace(",", " "))


@dataclass(frozen=True)
class TableFile:
    """A table file in memory, such as an upload. Its format is told from `content`; `name` is only for messages."""

    name: str
    content: bytes


TableLike = TableFile | str | os.PathLike[str] | Any  # or a pandas or Polars frame


@dataclass(frozen=True)
class TableLimits:
    """Limits on a table from a source that you do not trust. A table past one is refused with the code `limit`.

    `rows` and `columns` limit its size, and `seconds` the time that checking may take. `cells` and `unpacked_bytes`
    apply to workbooks and Parquet, which can unpack to far more than the file's size.
    """

    rows: float = math.inf
    columns: int = 2_000
    seconds: float = math.inf
    cells: int = 50_000_000
    unpacked_bytes: int = 2_000_000_000

    def hold(self, what: str, size: float, name: str) -> None:
        """Raise `InputError` if `size` is past the limit `what`, such as "rows". `name` is the table's."""
        most = getattr(self, what)
        if size > most:
            raise refusal("limit", name, phrase(_PAST_LIMIT[what], name=called(name), most=with_thousands(most)))

    def hold_time(self, started: float) -> None:
        """Raise `InputError` if more than `seconds` have passed since `started`, a reading of `time.monotonic`."""
        self.hold("seconds", time.monotonic() - started, MAIN_TABLE)
