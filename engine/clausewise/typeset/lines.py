"""Breaks a long formula into lines. Browsers and word processors do not, so every format breaks here."""

from collections.abc import Iterator, Sequence

from clausewise.typeset.boxes import COMMA, WIDE, Box, fence, leaf, row, sign

INDENT = leaf("space", "\u2003")
_WIDTHS = {
    "term": 0.5,
    "name": 0.68,
    "upright": 0.58,
    "words": 0.54,
    "number": 0.5,
    "sign": 1.25,
    "mark": 0.5,
    "space": 0.28,
}


def width(box: Box) -> float:
    """An estimate of the printed width, in ems."""
    if not box.parts:
        return 1.0 if box == INDENT else 0.75 if box.text == "·" else _WIDTHS.get(box.kind, 0) * len(box.text)
    inner = [width(part) for part in box.parts]
    if box.kind in ("sub", "sup"):
        return inner[0] + 0.75 * inner[1]
    if box.kind == "fraction":
        return max(inner) + 0.3
    return sum(inner) + {"root": 1.0, "fence": 1.1}.get(box.kind, 0)


def _bracketed(box: Box) -> Box:
    return box if box.kind == "fence" or not box.parts else fence(box)


def _pieces(box: Box, room: float) -> Iterator[Box]:
    """The box itself if it fits, or else its parts. A fraction then becomes `(a) / (b)`, and a root `(a)^0.5`."""
    if width(box) <= room or box.kind in ("sub", "bar"):
        yield box
    elif box.kind in ("words", "term"):
        for position, word in enumerate(box.text.split(" ")):
            yield from (WIDE, leaf(box.kind, word))[0 if position else 1 :]
    elif box.kind == "fence":
        yield leaf("mark", box.text[0])
        yield from _pieces(box.parts[0], room)
        yield leaf("mark", box.text[1:])
    elif box.kind == "fraction":
        yield from _pieces(_bracketed(box.parts[0]), room)
        yield sign("/")
        yield from _pieces(_bracketed(box.parts[1]), room)
    elif box.kind == "root":
        yield from _pieces(Box("sup", (fence(box.parts[0]), leaf("number", "0.5"))), room)
    elif box.kind == "sup" and width(box.parts[1]) > room / 2:
        yield from _pieces(row(box.parts[0], sign("^"), fence(box.parts[1])), room)
    elif box.kind == "sup":
        base = box.parts[0]
        *head, last = _pieces(base if base.kind == "fence" else fence(base), min(room, width(base) - 0.1))
        yield from (*head, Box("sup", (last, box.parts[1])))
    elif box.parts:
        for part in box.parts:
            yield from _pieces(part, room)
    else:
        yield box


def broken(box: Box, room: float) -> list[Box]:
    """The box as lines at most `room` ems wide. They break after a comma or a space, or before a sign."""
    if width(box) <= room:
        return [box]
    runs: list[list[Box]] = [[]]
    for piece in _pieces(box, room - 5):
        if runs[-1] and piece != WIDE and ((piece.kind == "sign" and piece.text != "=") or runs[-1][-1] == WIDE):
            runs.append([])
        runs[-1].append(piece)
    lines = [runs[0]]
    for run in runs[1:]:
        if sum(map(width, lines[-1] + run)) > room and run[0] != COMMA:
            lines.append([INDENT, INDENT, INDENT])
        lines[-1] += run
    return [row(*line) for line in lines]


def chained(parts: Sequence[Box], link: Box, room: float) -> list[Box]:
    """`a = b = c`, with a new line for a part that does not fit on the last."""
    lines = broken(parts[0], room)
    for position, part in enumerate(parts[1:]):
        longer = row(lines[-1], link, part)
        if width(longer) <= room or (position == 0 and width(lines[-1]) < 6):
            lines[-1:] = broken(longer, room)
        else:
            lines += broken(row(INDENT, link, part), room)
    return lines
