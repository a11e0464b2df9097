"""Reads what a rule is (title, clause, unit, kind), apart from how it is computed."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from clausewise.kernels import KERNELS
from clausewise.language.problems import quoted
from clausewise.language.rule import Citation, Rule
from clausewise.language.units import UnitError, parse_unit
from clausewise.read.bodies import read_citation
from clausewise.read.entries import Entry
from clausewise.words.text import Text, phrase

READINGS = ("legible", "restored", "unseen")
TYPES = ("boolean", "integer", "object")
CITATION_KEYS = ("clause", "equation", "from_table", "reading", "title", "note", "national")
COMPUTED_BY = ("formula", "table", "iterate", "check", "all")
DEFINED_BY = (*COMPUTED_BY, "confirm", "alias", "list")
RULE_KEYS = (
    *CITATION_KEYS,
    *DEFINED_BY,
    *("unit", "type", "choices", "names", "latex", "notation"),
    *("default", "assumption", "fallback", "utilisation", "applies", "valid"),
)
REPLACEMENT_KEYS = (*RULE_KEYS, "also_valid", "input")
ANNEX_KEYS = (*REPLACEMENT_KEYS, "source", "confidence", "recommended", "unsettled")


def read_header(entry: Entry, below: Rule, standard: str) -> Rule:
    """A copy of `below`, the rule as the lower layers left it, with the entry's title, clause, unit and kind."""
    if len(ways := [key for key in DEFINED_BY if key in entry]) > 1:
        text = phrase("a rule cannot have both {first} and {second}.", first=ways[0], second=ways[1])
        raise entry.fault(text, ways[1])
    changes: dict[str, Any] = {key: entry.words(key) for key in ("title", "assumption") if key in entry}
    changes |= {key: entry.text(key) for key in ("latex", "notation") if key in entry}
    if "notation" in entry and entry.text("notation") not in KERNELS:
        text = phrase("there is no kernel {name}.", name=quoted(entry.text("notation")))
        raise entry.fault(text, "notation", "unknown")
    if "reading" in entry:
        changes["reading"] = entry.one_of("reading", READINGS)
    if "unit" in entry:
        changes["unit"] = _unit(entry)
        if below.names and "names" not in entry:
            scale = below.factor / parse_unit(changes["unit"]).factor
            changes["names"] = tuple((name, value * scale) for name, value in below.names)
    if "choices" in entry:
        changes["choices"] = _choices(entry)
    if "names" in entry:
        changes["names"] = _names(entry.child("names"))
    national = entry.flag("national") if "national" in entry else below.national
    citation = below.citation._replace(national=national)
    if any(key in entry for key in ("clause", "equation", "from_table")) or not citation.standard:
        own = citation._replace(standard=standard) if "clause" in entry else citation
        citation = read_citation(entry, own if own.standard else Citation(standard, national=national))
    return replace(below, kind=_kind(entry, below.kind), national=national, citation=citation, **changes)


def _kind(entry: Entry, below: str) -> str:
    if "check" in entry or "all" in entry:
        return "check"
    if entry.flag("confirm"):
        return "requirement"
    if "list" in entry:
        return "list"
    if "choices" in entry:
        return "choice"
    return entry.one_of("type", TYPES) or below


def _unit(entry: Entry) -> str:
    unit = entry.text("unit")
    try:
        parse_unit(unit)
    except UnitError:
        raise entry.fault(phrase("{unit} is not a unit.", unit=quoted(unit)), "unit", "unit") from None
    return "" if unit == "-" else unit


def _choices(entry: Entry) -> tuple[tuple[str, Text], ...]:
    if isinstance(entry.data["choices"], Mapping):
        titled = entry.child("choices")
        return tuple((str(choice), titled.words(choice)) for choice in titled.data)
    return tuple((choice, Text()) for choice in entry.texts("choices"))


def _names(names: Entry) -> tuple[tuple[str, float], ...]:
    try:
        values = tuple((str(name), float(names.text(name))) for name in names.data)
    except ValueError:
        values = (("", math.nan),)
    if not all(math.isfinite(value) for _, value in values):
        raise names.fault(phrase("each named value must be a number in the rule's unit."))
    return values
