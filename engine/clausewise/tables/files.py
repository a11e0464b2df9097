"""What a caller hands over as a table, and the limits that it may set."""

import math
import os
import time
from dataclasses import dataclass
from typing import Any

from clausewise.language.problems import refusal


@dataclass(frozen=True)
class TableFile:
    """A file's content in place of its path. The name serves messages alone."""

    name: str
    content: bytes


TableLike = TableFile | str | os.PathLike[str] | Any  # or a pandas or Polars frame


@dataclass(frozen=True)
class TableLimits:
    """Past one of these a table is refused with `limit`. The last two count for workbooks and Parquet."""

    rows: float = math.inf
    columns: int = 2_000
    seconds: float = math.inf
    cells: int = 50_000_000
    unpacked_bytes: int = 2_000_000_000

    def hold(self, what: str, size: float, name: str) -> None:
        most = getattr(self, what)
        if size > most:
            noun = what.replace("_", " ")
            raise refusal("limit", name, f"{name} is past the limit of {most:,.0f} {noun}.")

    def hold_time(self, started: float) -> None:
        self.hold("seconds", time.monotonic() - started, "the table")
