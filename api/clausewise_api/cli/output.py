"""Prints text and JSON to a terminal or a pipe. Users' text is never read as markup."""

import json
import re
import sys
import textwrap
from collections.abc import Sequence
from typing import Any

from rich.console import Console
from rich.text import Text

STATUS_STYLES = {"pass": "bold green", "fail": "bold red", "to-confirm": "bold yellow", "not-applicable": "dim"}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def print_json(data: Any) -> None:
    is_unicode = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    print(json.dumps(data, indent=2, ensure_ascii=not is_unicode, allow_nan=False))


class Page:
    """Prints lines wrapped to the terminal's width. A pipe counts as 80 columns, unless COLUMNS says otherwise."""

    def __init__(self, errors: bool = False) -> None:
        self.console = Console(stderr=errors, highlight=False, soft_wrap=True)
        self.width = max(self.console.width, 40)

    def parts(self, *parts: tuple[str, str]) -> None:
        """Prints one line from (text, style) pieces, without wrapping it."""
        if self.console.is_terminal:
            self.console.print(Text.assemble(*((_CONTROL.sub(" ", text), style) for text, style in parts)))
        else:
            print(_CONTROL.sub(" ", "".join(text for text, _ in parts)).rstrip(), file=self.console.file)

    def wrapped(self, text: str, indent: int = 0, hang: int = 2) -> list[str]:
        first, later = " " * indent, " " * (indent + hang)
        return textwrap.wrap(text, self.width, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)

    def line(self, text: str = "", style: str = "", indent: int = 0, hang: int = 2) -> None:
        for line in self.wrapped(text, indent, hang) or [""]:
            self.parts((line, style))

    def annotated(self, lines: list[str], note: str, style: str = "") -> None:
        """Prints lines with a note at the right margin: beside the last line if it fits, else below it."""
        *above, last = lines if len(lines[-1]) + len(note) + 2 <= self.width else [*lines, ""]
        for line in above:
            self.parts((line, style))
        if len(note) > self.width:
            self.line(note, "dim", 4)
        else:
            self.parts((last, style), (note.rjust(self.width - len(last)), "dim"))

    def columns(self, rows: Sequence[Sequence[str]], indent: int = 0) -> None:
        """Prints rows in aligned columns. Only the last column wraps."""
        widths = [min(max(map(len, column)), self.width // 3) for column in zip(*rows, strict=True)][:-1]
        hang = min(sum(widths) + 2 * len(widths), self.width // 2)
        for *cells, last in rows:
            head = "".join(cell.ljust(width) + "  " for cell, width in zip(cells, widths, strict=True))
            self.line(head + last, indent=indent, hang=hang)
