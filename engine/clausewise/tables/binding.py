"""Decides which column feeds which input, in which unit and with which sign."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from clausewise.answers.tables import TableBindingDict
from clausewise.evaluate import messages
from clausewise.evaluate.evaluation import Engine, Given
from clausewise.evaluate.evaluator import UNREADABLE
from clausewise.language.problems import InputError, Problem, quoted, refusal
from clausewise.language.rule import Rule
from clausewise.language.spelling import folded
from clausewise.language.units import UnitError, describe, parse_unit
from clausewise.read.mapping import TableMapping
from clausewise.read.values import ValueReader
from clausewise.tables.files import called
from clausewise.tables.headers import Heading, as_force, find_column
from clausewise.tables.sheet import Sheet
from clausewise.words.text import joined, phrase

_COORDINATES = ("x", "y", "z")
_AXIAL = {folded(name) for name in ("P", "N", "Nx", "Fx", "Axial", "Axial force", "Normal force", "Н")}


@dataclass(frozen=True)
class Feed:
    """One column feeding one input. A cell times `sign` and `scale` is the value in the rule's own unit."""

    key: str
    heading: Heading
    table: str
    joined: bool
    mapped: bool
    sign: int = 1
    id: str = ""
    unit: str = ""
    unit_stated: bool = False
    scale: float = 1.0

    def to_dict(self) -> TableBindingDict:
        return {
            "input": self.id,
            "column": self.heading.label,
            "table": self.table,
            "unit": self.unit,
            "unit_stated": self.unit_stated,
            "sign": self.sign,
            "by": "mapping" if self.mapped else "name",
        }


@dataclass(frozen=True)
class Bindings:
    feeds: tuple[Feed, ...]
    constants: Given
    notes: tuple[Problem, ...]
    problems: tuple[Problem, ...]


def wanted_names(engine: Engine, targets: Sequence[str], mapping: TableMapping) -> set[str]:
    """The column names, in lower case, by which the header row can be recognised."""
    inputs = [engine.rules[rule_id] for rule_id in engine.dependencies.nameable(targets)]
    names = [name for rule in inputs if rule.is_input for name in (rule.id, rule.symbol) if len(name) > 1]
    names += (column.lstrip("+-− ") for column in mapping.columns.values())
    return {name.casefold() for name in (*names, *mapping.on, *mapping.by, mapping.combination) if name}


def column_among(sheets: Sequence[Sheet], name: str) -> tuple[Heading, int]:
    """The column of the forces or of the joined table, and which of the two has it."""
    found, errors = [], []
    for position, sheet in enumerate(sheets):
        try:
            found.append((find_column(sheet.headings, name, sheet.name), position))
        except InputError as error:
            if error.problems[0].code != "unknown":
                raise
            errors.append(error)
    if not found:
        raise InputError(problem for error in errors for problem in error.problems)
    exact = [own for own in found if name in (own[0].name, own[0].label)] or found
    if exact[1:]:
        message = phrase(
            "both {first} and {second} have a column {column}. Rename one.",
            first=called(sheets[0].name),
            second=called(sheets[1].name),
            column=quoted(name),
        )
        raise refusal("ambiguous", name, message)
    return exact[0]


def _mapped(sheets: Sequence[Sheet], key: str, text: str) -> Feed:
    heading, position = column_among(sheets, text.lstrip("+-−").strip() if text[:1] in "+-−" else text)
    flips = len(re.findall("[-−]", text[: len(text) - len(text.lstrip("+-−"))])) % 2
    return Feed(key, heading, sheets[position].name, bool(position), True, -1 if flips else 1)


class _Names:
    """The quantities that a column may mean by its name alone."""

    def __init__(self, engine: Engine, targets: Sequence[str]) -> None:
        self.engine = engine
        self.in_plan = engine.dependencies.nameable(targets)
        self.by_case: dict[str, set[str]] = {}
        for rule in (engine.rules[rule_id] for rule_id in self.in_plan):
            for name in (rule.id, rule.symbol):
                if len(name) > 1:
                    self.by_case.setdefault(folded(name), set()).add(name)

    def rules(self, key: str) -> list[Rule]:
        return [self.engine.rules[own] for own in self.engine.resolver.candidates(key) if own in self.in_plan]

    def key_of(self, name: str) -> str:
        """The input that a column's name means, or "". Letter case is ignored only if no rule has the exact name."""
        if self.engine.resolver.candidates(name):
            return name if self.rules(name) else ""
        alike = self.by_case.get(folded(name.replace(",", "_")), set())
        return next(iter(alike)) if len(alike) == 1 else ""


def _named(names: _Names, sheets: Sequence[Sheet], taken: Sequence[Feed], left: set[str]) -> Iterator[Feed | Problem]:
    mapped = {rule.id for feed in taken for rule in names.rules(feed.key)}
    used = {(feed.heading.label, feed.joined) for feed in taken}
    for position, sheet in enumerate(sheets):
        for heading in sheet.headings:
            key = names.key_of(heading.name)
            if not key or heading.label in left or (heading.label, bool(position)) in used:
                continue
            rules, label = names.rules(key), quoted(heading.label)
            is_coordinate = key in _COORDINATES and heading.unit not in ("", rules[0].unit)
            if all(rule.id in mapped for rule in rules):
                message = phrase(
                    "the column {column} is not used, as the mapping gives {name}.", column=label, name=key
                )
                yield Problem.of("column-unused", key, message)
            elif is_coordinate or not any(rule.is_input for rule in rules):
                if "." not in key:  # a column named by a full id is the output of an earlier run
                    message = phrase(
                        "the column {column} is not taken for {name}. If it is that, give --map.",
                        column=label,
                        name=rules[0].id,
                    )
                    yield Problem.of("column-unused", key, message)
            else:
                yield Feed(key, heading, sheet.name, bool(position), False)


def _scaled(feed: Feed, rule: Rule, stated: str, reader: ValueReader) -> Feed:
    label, own = quoted(feed.heading.label), feed.heading.unit
    if rule.kind in ("check", "object"):
        message = phrase("{name} is computed; the column {column} cannot give it.", name=feed.key, column=label)
        raise refusal("value", feed.key, message)
    if rule.kind not in ("number", "integer"):
        if feed.sign < 0:
            message = phrase("{name} is no number, so its sign cannot be flipped.", name=feed.key)
            raise refusal("value", feed.key, message)
        return feed

    def scale(unit: str) -> float | None:
        for spelling in (unit, as_force(unit)):
            with suppress(InputError):
                return reader.quantity(rule, f"1.0 {spelling}", feed.key) / rule.factor
        return None

    unit = stated or own
    if not unit:
        return replace(feed, unit=(reader.any_unit or "") if rule.unit == "any" else rule.unit)
    if (factor := scale(unit)) is None:
        try:
            found = phrase("{unit} is {kind}", unit=quoted(unit), kind=describe(parse_unit(unit).dimension))
        except UnitError:
            found = phrase("{unit} is no known unit", unit=quoted(unit))
        kind = describe(parse_unit(rule.unit).dimension)
        message = phrase(
            "the column {column} feeds {name}, which is {kind}, but {found}. --unit states a column's unit.",
            column=label,
            name=feed.key,
            kind=kind,
            found=found,
        )
        raise refusal("unit", feed.key, message)
    if stated and own and abs((scale(own) or factor) / factor - 1) > 1e-9:
        message = phrase(
            "the column {column} is in {unit}, but the mapping says {stated}.",
            column=label,
            unit=own,
            stated=quoted(stated),
        )
        raise refusal("unit", feed.key, message)
    return replace(feed, unit=unit, unit_stated=True, scale=factor)


def _ignored_axial(names: _Names, sheets: Sequence[Sheet], feeds: Sequence[Feed], given: Given) -> Iterator[Problem]:
    """Warns of a column such as P or Fx. It is never bound by name, which does not say which sign is compression."""
    rules = [names.engine.rules[rule_id] for rule_id in sorted(names.in_plan)]
    axial = [rule for rule in rules if rule.is_input and rule.symbol.startswith("N_") and rule.unit == "kN"]
    axial = [rule for rule in axial if rule.id not in given.values and rule.default is not None]
    used = {feed.heading.label for feed in feeds}
    for heading in sheets[0].headings if axial else ():
        name = folded(heading.name)
        if (
            name in _AXIAL or any(name.startswith(folded(rule.symbol)) for rule in axial)
        ) and heading.label not in used:
            label, symbol = quoted(heading.label), axial[0].symbol
            plain, flipped = f"--map {symbol}={heading.name}", f"--map {symbol}=-{heading.name}"
            message = phrase(
                "the column {column} looks like an axial force, but feeds nothing, so {name} takes its default. "
                "Give {plain} if compression is positive in it, or {flipped} if tension is.",
                column=label,
                name=symbol,
                plain=plain,
                flipped=flipped,
            )
            yield Problem.of("axial-ignored", symbol, message)


def _missing(rule: Rule, place: str, sheets: Sequence[Sheet]) -> Problem:
    problem = messages.missing(rule, place)
    if len(rule.symbol) > 1 or all(own.name != rule.symbol.swapcase() for sheet in sheets for own in sheet.headings):
        return problem
    option = f"--map {rule.symbol}={rule.symbol.swapcase()}"
    hint = phrase("A one-letter name must match in case; {option} binds the other.", option=option)
    return Problem.of(problem.code, problem.name, joined([problem.text, hint]), problem.clause)


def _given_twice(feed: Feed, other: Feed | None) -> Problem:
    """`other` is the column that also gives the input, or None if the case does."""
    values = {"name": feed.key, "column": quoted(feed.heading.label), "table": called(feed.table)}
    if other is None:
        message = phrase("{name} is given by the column {column} of {table} and by the case. Give it once.", **values)
    else:
        message = phrase(
            "{name} is given by the column {column} of {table} and by the column {other} of {other_table}. "
            "Give it once.",
            other=quoted(other.heading.label),
            other_table=called(other.table),
            **values,
        )
    return Problem.of("ambiguous", feed.key, message)


def _how_to_bind(sheets: Sequence[Sheet], any_bound: bool) -> Problem:
    listed = ", ".join(quoted(heading.label, 30) for sheet in sheets for heading in sheet.headings[:30])
    advice = phrase(
        "a column feeds an input by its name, or by --map INPUT=COLUMN. The columns are {columns}.", columns=listed
    )
    return Problem.of(
        "missing", "columns", advice if any_bound else phrase("no column is used: {advice}", advice=advice)
    )


def bind(
    engine: Engine,
    targets: tuple[str, ...],
    constants: Mapping[str, Any],
    sheets: Sequence[Sheet],
    mapping: TableMapping,
) -> Bindings:
    """`sheets` are the forces and, if there is one, the joined table. All problems are gathered."""
    problems: list[Problem] = []
    feeds: list[Feed] = []
    left, units = set(), {}
    for part, entries in (("columns", mapping.columns), ("units", mapping.units), ("ignore", mapping.ignore)):
        for name in entries:
            try:
                if part == "columns":
                    feeds.append(_mapped(sheets, name, mapping.columns[name]))
                elif part == "units":
                    units[column_among(sheets, name)[0].label] = mapping.units[name]
                else:
                    left.add(column_among(sheets, name)[0].label)
            except InputError as error:
                problems += error.problems
    names = _Names(engine, targets)
    found = list(_named(names, sheets, feeds, left))
    notes = [own for own in found if isinstance(own, Problem)]
    filled = {str(key).strip() for key, value in constants.items() if value is not None and str(value).strip()}
    by_key: dict[str, Feed] = {}
    for feed in (*feeds, *(own for own in found if isinstance(own, Feed))):
        if feed.key in filled:
            problems.append(_given_twice(feed, None))
        elif (first := by_key.setdefault(feed.key, feed)) is not feed:
            joined_on = any(folded(name) == folded(feed.heading.name) for name in mapping.on)
            problems += [] if joined_on else [_given_twice(feed, first)]
    given = engine.read(targets, {**constants, **dict.fromkeys(by_key, UNREADABLE)})
    problems += given.problems
    reader, feeds = ValueReader(engine.rules), []
    reader.any_unit = given.any_unit or None
    for rule_id, key in given.keys.items():
        try:
            if key in by_key and (by_key[key].mapped or engine.rules[rule_id].is_input):
                feed = replace(by_key[key], id=rule_id)
                feeds.append(_scaled(feed, engine.rules[rule_id], units.get(feed.heading.label, ""), reader))
        except InputError as error:
            problems += error.problems
    if not problems:
        try:
            required = engine.wants(targets, given).required
            problems += (_missing(engine.rules[rule_id], place, sheets) for rule_id, place in required)
        except InputError as error:
            problems += error.problems
    if not (by_key or problems) or any(problem.code == "missing" for problem in problems):
        problems.append(_how_to_bind(sheets, bool(by_key)))
    notes += (*map(messages.unused_input, given.idle), *_ignored_axial(names, sheets, feeds, given))
    fixed = {rule_id: value for rule_id, value in given.values.items() if value is not UNREADABLE}
    return Bindings(tuple(feeds), Given(fixed, {}, any_unit=reader.any_unit or ""), tuple(notes), tuple(problems))
