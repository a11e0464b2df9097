"""Reads a standard's coverage ledger: the list of its clauses, with what is implemented and what is left out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from clausewise.read.library import Library
from clausewise.words.text import Text

KINDS = {"clauses": "clause", "equations": "equation", "tables": "table", "ndps": "ndp"}
LEDGER_KEYS = ("title", "summary", "rules", "left_out")


@dataclass(frozen=True)
class LedgerEntry:
    kind: str
    number: str
    place: str
    title: Text = Text()
    summary: Text = Text()
    rules: tuple[str, ...] = ()
    left_out: Text = Text()


def subclause(clause: str) -> str:
    """The subclause that holds a paragraph: `6.2.2(101)P` gives `6.2.2`."""
    return re.split(r"[(,;]", clause)[0].strip()


def paragraph(clause: str) -> str:
    """A paragraph's number without spaces or the P that marks a principle: `6.1 (2)P` gives `6.1(2)`."""
    return re.sub(r"\)P", ")", clause.replace(" ", ""))


def clause_order(number: str) -> list[tuple[int, int, str]]:
    """A sort key that puts 6.2 before 6.10, and the annexes after the numbered sections."""
    parts = re.findall(r"\d+|[^\W\d]+", number)
    return [(0, int(part), "") if part.isdigit() else (1, len(part), part) for part in parts]


def read_ledger(library: Library, standard_id: str) -> Iterator[LedgerEntry]:
    for source in library.under("clauses", standard_id, "coverage"):
        file = source.read()
        file.only(KINDS)
        for key, kind in KINDS.items():
            section = file.child(key)
            for number, value in section.data.items():
                if value == "implemented":
                    yield LedgerEntry(kind, number, section.place(number))
                    continue
                entry = section.child(number)
                entry.only(LEDGER_KEYS)
                title, summary = entry.words("title"), entry.words("summary")
                yield LedgerEntry(
                    kind, number, entry.place(), title, summary, entry.texts("rules"), entry.words("left_out")
                )
