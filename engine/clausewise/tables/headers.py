"""Finds a table's header among its first rows, and the name and the unit of each column."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from clausewise.answers.tables import TableColumnDict
from clausewise.language.problems import quoted, refusal
from clausewise.language.spelling import folded, suggestion
from clausewise.language.units import UnitError, parse_unit
from clausewise.tables.files import called
from clausewise.tables.numbers import decimal_marks, has_both_marks, is_number
from clausewise.words.text import Text, joined, phrase

Row = Sequence[str]
HEADER_ROWS = 60  # the header stands within these
SAMPLE_ROWS = 1_000

_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))", re.DOTALL)
_TONNE = re.compile(r"^(?:tonnes?|t|т)(?=$|[^\w]|[cс]?[mм])", re.IGNORECASE)
_NO_UNIT = ("", "-", "–", "text", "unitless", "yes/no")
_FOREIGN_UNIT = re.compile(r"(?:kips?|lbf?|ft|in|ksi|psi|ton|radians)\d?(?:[-*/·].*)?", re.IGNORECASE)
_NUMBERING = ("no.", "no", "nr.", "nr", "№")


@dataclass(frozen=True)
class Heading:
    """`label` names the column in the output. `mark` is its decimal mark, or "" if its cells leave that open."""

    label: str
    name: str
    unit: str = ""
    mark: str = "."
    numeric: bool = False  # judged by the first rows
    grouped: bool = False  # the table is known to use the other mark as a thousands separator
    plain: bool = True  # its numbers are written as the output writes them

    def to_dict(self) -> TableColumnDict:
        return {"label": self.label, "name": self.name, "unit": self.unit}


def as_force(unit: str) -> str:
    """Reads tonnes as tonnes-force, as analysis programs mean them: t/m2 becomes tf/m2. Cyrillic is read too."""
    return _TONNE.sub("tf*", unit).replace("**", "*").replace("*/", "/").rstrip("*") if _TONNE.match(unit) else unit


def _is_unit(text: str) -> bool:
    for spelling in (text, as_force(text)):
        try:
            parse_unit(spelling)
        except UnitError:
            continue
        return text not in ("", "-", "any")
    return _FOREIGN_UNIT.fullmatch(text) is not None


def _bare(unit: str) -> str:
    unit = unit.strip()
    return unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit


def heading_of(cell: str) -> Heading:
    label = " ".join(cell.split())
    if len(cell) < 200:
        if (match := _BRACKETED.fullmatch(label)) and match[1]:
            return Heading(label, match[1].rstrip(" ,"), (match[2] or match[3] or "").strip())
        for separator in ("\n", ",", " "):
            name, _, unit = (" ".join(part.split()) for part in cell.strip().rpartition(separator))
            # After a mere space one letter is more often an index than a unit, as in "Node J".
            if name and (_is_unit(unit) and (separator != " " or len(unit) > 1)):
                return Heading(f"{name} [{unit}]" if separator == "\n" else label, name, unit)
    return Heading(label, label)


def _filled(row: Row) -> int:
    return sum(map(bool, row))


def _is_words(row: Row) -> bool:
    return any(row) and not any(map(is_number, row))


def _is_units(row: Row) -> bool:
    units = [_bare(cell) for cell in row if _bare(cell).lower() not in _NO_UNIT]
    return _is_words(row) and 2 * sum(map(_is_unit, units)) > len(units)


def _stands_over_numbers(units: Row, below: Sequence[Row]) -> bool:
    """Whether a row really holds units. One-letter choices such as N, S and T count only above numbers."""
    is_unit = [_is_unit(_bare(unit)) for unit in units]
    if any(len(unit) > 1 for unit, own in zip(units, is_unit, strict=True) if own):
        return True
    return any(is_number(cell) for row in below for own, cell in zip(is_unit, row, strict=False) if own)


def matches(row: Row, wanted: Collection[str]) -> int:
    """How many cells name a wanted column; `wanted` is in lower case."""
    return len(
        {name for cell in row if cell for name in (cell.casefold(), heading_of(cell).name.casefold())} & {*wanted}
    )


def _header_row(rows: Sequence[Row], wanted: Collection[str]) -> int | None:
    width = max(map(_filled, rows), default=0)
    worded = [at for at, row in enumerate(rows[:HEADER_ROWS]) if 2 * sum(map(is_number, row)) < _filled(row)]
    wide = [at for at in worded if _filled(rows[at]) > 0.6 * width]
    named = {at: matches(rows[at], wanted) for at in worded if at in wide or 1 < _filled(rows[at]) >= width / 3}
    if any(named.values()):
        return max(named, key=lambda at: (named[at], _filled(rows[at])))
    for at in wide[:1]:
        below = rows[at + 1] if at + 1 < len(rows) else ()
        is_upper_tier = _is_words(below) and not _is_units(below) and _filled(below) > _filled(rows[at])
        return at + is_upper_tier
    return None


def _under_groups(headings: list[Heading], upper: Row) -> list[Heading]:
    """Merges a header of two rows, such as `Forces [kN]` over N, Vy and Vz, or `Member` over `No.`."""
    counts, group = Counter(heading.name for heading in headings), ""
    merged = []
    for heading, above in zip(headings, [*upper, *[""] * len(headings)], strict=False):
        group = heading_of(above).unit if above else group
        if above and (not heading.name or counts[heading.name] > 1 or heading.name.lower() in _NUMBERING):
            heading = heading_of(f"{above} {heading.label}")
        elif heading.name and not heading.unit and _is_unit(group):
            heading = Heading(f"{heading.label} [{group}]", heading.name, group)
        merged.append(heading)
    return merged


def find_header(rows: Sequence[Row], wanted: Collection[str], name: Text) -> tuple[list[Heading], int]:
    """The headings, and the position of the first row of data. The cells must already be stripped."""
    at = _header_row(rows, wanted)
    if at is None:
        if not any(map(any, rows)):
            raise refusal("syntax", name.en, phrase("{table} is empty.", table=name))
        message = phrase("{table} has no row of column names in its first {rows} rows.", table=name, rows=HEADER_ROWS)
        raise refusal("syntax", name.en, message)
    headings, first = [heading_of(cell) for cell in rows[at]], at + 1
    upper = rows[at - 1] if at else ()
    is_numbered = any(cell.lower() in _NUMBERING for cell in rows[at])
    has_units = any(_is_unit(heading_of(cell).unit) for cell in upper)
    if _is_words(upper) and _filled(upper) > 1 and (is_numbered or has_units):
        headings = _under_groups(headings, upper)
    if first < len(rows) and _is_units(rows[first]) and _stands_over_numbers(rows[first], rows[first + 1 :]):
        for position, cell in enumerate(rows[first][: len(headings)]):
            own, unit = headings[position], _bare(cell)
            if unit.lower() not in _NO_UNIT and unit != own.unit:
                headings[position] = Heading(f"{own.label} [{unit}]", own.label, unit)
        first += 1
    while not headings[-1].label and not any(any(row[len(headings) - 1 : len(headings)]) for row in rows[first:]):
        headings.pop()
    return distinct(headings), first


def distinct(headings: Sequence[Heading]) -> list[Heading]:
    labels: dict[str, Heading] = {}
    for position, heading in enumerate(headings, 1):
        label = heading.label or f"column {position}"
        while label in labels:
            label = f"{label} #{position}"
        labels[label] = replace(heading, label=label, name=heading.name or label)
    return list(labels.values())


def with_marks(headings: Sequence[Heading], sample: Sequence[Row], stated: str, usual: str) -> list[Heading]:
    """A column's decimal mark is the stated one, or what its cells prove, or what the table's do, or the usual one."""
    columns = [[row[at] for row in sample if at < len(row) and row[at]] for at in range(len(headings))]
    numbers = [[cell for cell in cells if is_number(cell)] for cells in columns]
    proved = [decimal_marks({*cells}) for cells in numbers]
    overall = set().union(*proved)
    grouped = len(overall) == 1 and any(has_both_marks(cell) for cells in numbers for cell in cells)
    result = []
    for heading, cells, own, marks in zip(headings, columns, numbers, proved, strict=True):
        marks = marks or overall or {usual}
        mark = stated or (min(marks) if len(marks) == 1 else "")
        plain = mark == "." and not any(re.search("[^-+0-9.eE]", cell) for cell in own)
        result.append(replace(heading, mark=mark, grouped=grouped, numeric=2 * len(own) > len(cells), plain=plain))
    return result


def find_column(headings: Sequence[Heading], name: str, table: str) -> Heading:
    """The column with this label or name. Letter case is ignored if that leaves exactly one match."""
    wanted = " ".join(name.split())
    for key in (str, str.casefold, folded):
        labelled = [own for own in headings if key(own.label) == key(wanted)]
        found = [own for own in headings if key(own.name) == key(wanted)]
        found = found if len(found) > 1 else labelled or found
        if len(found) == 1:
            return found[0]
        if found:
            labels = joined((quoted(own.label) for own in found[:4]), phrase(" and "))
            message = phrase(
                "{name} fits the columns {columns} of {table}. Rename one.",
                name=quoted(name),
                columns=labels,
                table=called(table),
            )
            raise refusal("ambiguous", name, message)
    listed = ", ".join(quoted(own.label, 30) for own in headings[:30])
    sentences = (
        phrase("{table} has no column {name}.", table=called(table), name=quoted(name)),
        suggestion(wanted, (own.name for own in headings if own.name.isprintable())),
        phrase("Its columns are {columns}.", columns=listed),
    )
    raise refusal("unknown", name, joined(sentences))
