"""What a sheet is made of, whatever its format."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from clausewise.typeset.boxes import Box, plain_text, printable
from clausewise.typeset.symbols import name_box

_SYMBOL = re.compile(r"(?<![\w.\[=])([A-Za-z]+_\w+(?:,[A-Za-z]+\b)*)(?![\w=])", re.ASCII)
COLOURS = {
    "pass": "1a6b32",
    "fail": "c01820",
    "to-confirm": "8a5a00",
    "not-applicable": "5f6670",
    "small": "5f6670",
    "plain": "000000",
    "strong": "000000",
}
BOLD = ("pass", "fail", "to-confirm", "strong")
ASIDE = "aside"  # the kind of a line of mathematics that is printed small and grey
ACCENT, SHADE, RULE = "1f3a5f", "eef1f5", "c9ced6"


class Span(NamedTuple):
    """A line of text in one of the styles of `COLOURS`.

    A workbook replaces a `live` span by a formula. `live` says what to recalculate and for which step, as in
    `("utilisation", "shear.without_links")`. With `has_symbols`, a name such as M_Ed is set with a subscript.
    """

    text: str
    style: str = "plain"
    indent: int = 0
    live: tuple[str, str] | None = None
    has_symbols: bool = False
    tag: str = ""  # the bindings and the item that a step belongs to


def title_span(text: str, style: str = "plain", indent: int = 0) -> Span:
    """A span for a rule's title, in which symbols are set with subscripts."""
    return span(text, style, indent)._replace(has_symbols=True)


def span(text: str, style: str = "plain", indent: int = 0, live: tuple[str, str] | None = None) -> Span:
    return Span(" ".join(printable(text).split()), style, indent, live)


Cell = tuple[Span | Box, ...]  # the lines of one table cell, each of text or of mathematics


@dataclass(frozen=True)
class Table:
    """`widths` are percentages of the page."""

    widths: tuple[int, ...]
    head: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]


@dataclass(frozen=True)
class Heading:
    """Level 0 is a title, and starts a page."""

    level: int
    text: str
    has_symbols: bool = False
    tag: str = ""


@dataclass(frozen=True)
class Picture:
    png: bytes
    caption: str

    @property
    def size(self) -> tuple[int, int]:
        """The width and the height in pixels, from the PNG header."""
        return int.from_bytes(self.png[16:20]), int.from_bytes(self.png[20:24])


Block = Heading | Span | Table | Picture


def runs(line: Span | Heading) -> Iterator[tuple[str, str]]:
    """Splits a line into (text, kind) pieces. The kind is `letter`, `subscript`, `tag`, or empty for plain text.

    For example, "Moment M_Ed" gives ("Moment ", ""), ("M", "letter") and ("Ed", "subscript").
    """
    for at, piece in enumerate(_SYMBOL.split(line.text) if line.has_symbols else [line.text]):
        box = name_box(piece.replace(",", "_")) if at % 2 else None
        if box is not None and box.kind == "sub":
            yield from zip(map(plain_text, box.parts), ("letter", "subscript"), strict=True)
        elif piece:
            yield piece, ""
    if line.tag:
        yield f" [{line.tag}]", "tag"


@dataclass(frozen=True)
class Document:
    title: str
    footer: str
    lang: str
    blocks: tuple[Block, ...]
