"""The layout tree that every output format prints, and the boxes of numbers and units."""

import re
from collections.abc import Iterable
from typing import NamedTuple

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Box(NamedTuple):
    """A node of a laid-out formula. Its `kind` says whether it holds `text` or `parts`.

    Kinds with text: name (an italic letter), term (a name in words), upright, words, number, sign (an operator with
    space around it), mark (one without) and space.

    Kinds with parts: row, fraction, sub, sup, root, bar, fence (its text is the two brackets) and grid (of rows).
    """

    kind: str
    parts: tuple["Box", ...] = ()
    text: str = ""


def printable(text: str) -> str:
    """Replaces by spaces the characters that XML forbids, and those that reverse the direction of text."""
    return _UNPRINTABLE.sub(" ", text)


def leaf(kind: str, text: str) -> Box:
    return Box(kind, (), printable(text))


THIN, WIDE, COMMA = leaf("space", "\u2009"), leaf("space", " "), leaf("mark", ",")


def row(*parts: Box) -> Box:
    return parts[0] if len(parts) == 1 else Box("row", parts)


def sign(text: str) -> Box:
    return leaf("sign", text)


def words(text: str) -> Box:
    return leaf("words", text)


def fence(inner: Box, brackets: str = "()") -> Box:
    return Box("fence", (inner,), brackets)


def joined(parts: Iterable[Box], *between: Box) -> Box:
    return row(*[box for part in parts for box in (*between, part)][len(between) :])


def listed(parts: Iterable[Box]) -> Box:
    return joined(parts, COMMA, WIDE)


def unit_text(unit: str) -> str:
    """A unit as it is printed: `mm2` as mm², and `deg` as °."""
    raised = re.sub(r"(?<=[^\W\d])\^?(-?\d)", lambda match: match[1].translate(_RAISED), unit)
    return "°" if unit == "deg" else raised.replace("*", "·")


def quantity(digits: str, unit: str = "") -> Box:
    """A number as `figures` or a formula writes it, with its unit."""
    mantissa, _, power = digits.lower().replace("-", "−").partition("e")
    parts = [leaf("number", mantissa)] if mantissa else []
    if power:
        exponent = leaf("number", str(int(power.replace("−", "-"))).replace("-", "−"))
        parts += [leaf("mark", "×"), Box("sup", (leaf("number", "10"), exponent))]
    if unit:
        parts += [THIN] if parts and unit != "deg" else []
        parts.append(words(unit_text(unit)))
    return row(*parts)


def plain_text(box: Box) -> str:
    """A box as one line of plain text, as for a spreadsheet cell."""
    parts = [plain_text(part) for part in box.parts]
    match box.kind:
        case "sub" | "sup":
            mark = "_" if box.kind == "sub" else "^"
            return parts[0] + mark + (f"({parts[1]})" if box.kind == "sup" and box.parts[1].parts else parts[1])
        case "fraction":
            return "/".join(f"({text})" if part.parts else text for part, text in zip(box.parts, parts, strict=True))
        case "root":
            return f"√({parts[0]})"
        case "bar":
            return f"{parts[0]}\u0304"
        case "fence":
            return box.text[0] + parts[0] + box.text[1:]
        case "sign":
            return f" {box.text} "
    return box.text + "".join(parts)
