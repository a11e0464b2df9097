"""Reads what defines a rule's value: a formula, branches or a table."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from clausewise.language.expression import Expr, Op
from clausewise.language.parser import FormulaError, number, parse_formula
from clausewise.language.problems import quoted
from clausewise.language.rule import Body, Branch, Branches, Citation, Credit, Formula, Refusal, Rule, map_formulas
from clausewise.language.units import UnitError, parse_unit
from clausewise.read.entries import Entry, as_text
from clausewise.words.text import phrase

CONFIDENCES = ("official", "two-sources", "one-source")
BRANCH_KEYS = (
    "when",
    "then",
    "otherwise",
    "refuse",
    "clause",
    "equation",
    "from_table",
    "source",
    "confidence",
    "note",
)
AXIS_KEYS = ("key", "unit", "between", "below", "above")
BETWEEN = ("linear", "lower", "upper", "exact")
KEEPS_RECOMMENDED = Expr(Op.BLANK, (), "recommended")  # stands for the standard's formula until it is linked
_BARE_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)


def read_expression(entry: Entry, key: str, value: Any = None) -> Expr:
    text = as_text(entry.data.get(key) if value is None else value)
    if not text:
        raise entry.fault(phrase("{key} must be a formula. Quote one that starts with a bracket.", key=key), key)
    try:
        return parse_formula(text)
    except FormulaError as error:
        raise entry.fault(error.text, key, error.code) from None
    except RecursionError:
        raise entry.fault(phrase("the formula is nested too deeply."), key, "limit") from None


def read_citation(entry: Entry, below: Citation) -> Citation:
    equations, tables = entry.texts("equation"), entry.texts("from_table")
    return Citation(below.standard, entry.text("clause", below.clause), equations, tables, below.national)


def read_credit(entry: Entry, below: Credit) -> Credit:
    return below._replace(
        source=entry.texts("source") or below.source,
        confidence=entry.one_of("confidence", CONFIDENCES) or below.confidence,
        note=entry.words("note") if "note" in entry else below.note,
    )


@dataclass(frozen=True)
class BodyReader:
    """Reads the body of one rule. A bare number is in the rule's unit; a bare word may be a choice or a named value."""

    rule: Rule
    credit: Credit
    standard: str

    def value(self, entry: Entry, key: str) -> Expr:
        text = as_text(entry.data.get(key)) or ""
        named = dict(self.rule.names).get(text)
        if text in dict(self.rule.choices):
            return Expr(Op.STR, (), text)
        if text == "recommended" and self.credit.origin in ("annex", "overlay"):
            return KEEPS_RECOMMENDED
        if named is None and not _BARE_NUMBER.fullmatch(text):
            return read_expression(entry, key)
        try:
            return number(text.lstrip("+") if named is None else f"{named:.15g}", self.rule.unit)
        except FormulaError as error:
            raise entry.fault(error.text, key, error.code) from None

    def body(self, entry: Entry, key: str) -> Body:
        value = entry.data.get(key)
        if isinstance(value, Mapping):
            holder = entry.child(key)
            holder.only(("table",))
            return self.table(holder.child("table"))
        if isinstance(value, list | tuple):
            branches = tuple(self.branch(child) for child in entry.children(key))
            if not branches or any(branch.when is None for branch in branches[:-1]):
                raise entry.fault(phrase("every branch but the last needs a when."), key)
            return Branches(branches)
        return Formula(self.value(entry, key), self.credit, place=entry.place(key))

    def branch(self, entry: Entry) -> Branch:
        entry.only(BRANCH_KEYS)
        outcomes = [key for key in ("then", "otherwise", "refuse") if key in entry]
        if len(outcomes) != 1 or (outcomes != ["refuse"] and ("when" in entry) != ("then" in entry)):
            raise entry.fault(phrase("a branch is when with then, otherwise alone, or refuse."))
        when = read_expression(entry, "when") if "when" in entry else None
        if "refuse" in entry:
            return Branch(when, Refusal(entry.words("refuse")))
        body = replace(self, credit=read_credit(entry, self.credit)).body(entry, outcomes[0])
        if any(key in entry for key in ("clause", "equation", "from_table")):
            own = self.rule.citation
            cited = read_citation(entry, own._replace(standard=self.standard) if "clause" in entry else own)
            body = map_formulas(body, lambda formula: replace(formula, citation=formula.citation or cited))
        return Branch(when, body)

    def table(self, entry: Entry) -> Body:
        entry.only(("by", "rows"))
        axes = entry.values("by")
        if not axes or "rows" not in entry:
            raise entry.fault(phrase("a table needs by and rows."))
        return self.rows(
            entry, "rows", [entry.wrap(axis if isinstance(axis, Mapping) else {"key": axis}, "by") for axis in axes]
        )

    def rows(self, holder: Entry, key: str, axes: Sequence[Entry]) -> Body:
        """Reads a table from its first axis on. An axis of choices becomes branches, and a numeric one a lookup."""
        value = holder.data.get(key)
        if value is None:
            return Refusal(phrase("the table has no value there"))
        if not axes or not isinstance(value, Mapping):
            return self.body(holder, key)
        if "between" in axes[0]:
            return Formula(self.lookup(holder, key, axes), self.credit, place=holder.place(key))
        axes[0].only(("key",))
        chooser, rows = read_expression(axes[0], "key"), _keyed_by_text(holder.child(key))
        branches = []
        for row in rows.data:
            labels = tuple(Expr(Op.STR, (), label.strip()) for label in row.split(","))
            when = Expr(Op.IN, (chooser, *labels), False) if labels[1:] else Expr(Op.CMP, (chooser, *labels), "==")
            branches.append(Branch(when, self.rows(rows, row, axes[1:])))
        return Branches(tuple(branches))

    def lookup(self, holder: Entry, key: str, axes: Sequence[Entry]) -> Expr:
        value = holder.data.get(key)
        if value is None:
            return Expr(Op.BLANK)
        if not axes or not isinstance(value, Mapping):
            return self.value(holder, key)
        axis, rows = axes[0], _keyed_by_text(holder.child(key))
        axis.only(AXIS_KEYS)
        if "between" not in axis:
            raise axis.fault(phrase("the axes of choices must come before the numeric ones, which need between."))
        try:
            parse_unit(axis.text("unit"))
        except UnitError:
            raise axis.fault(phrase("{unit} is not a unit.", unit=quoted(axis.text("unit"))), "unit", "unit") from None
        if not rows.data or not all(_BARE_NUMBER.fullmatch(row) and abs(float(row)) < 1e30 for row in rows.data):
            raise rows.fault(phrase("the knots of a numeric axis must be numbers."))
        order = sorted(rows.data, key=float)
        if len({float(row) for row in order}) < len(order):
            raise rows.fault(phrase("a knot stands twice."))
        ends = (axis.one_of(end, ("hold", "refuse"), "refuse") for end in ("below", "above"))
        data = (axis.one_of("between", BETWEEN), *ends, tuple(map(float, order)), axis.text("unit"))
        cells = (self.lookup(rows, row, axes[1:]) for row in order)
        return Expr(Op.LOOKUP, (read_expression(axis, "key"), *cells), data)


def _keyed_by_text(rows: Entry) -> Entry:
    """Rows from Python or JSON may have numbers and booleans for keys."""
    if all(isinstance(key, str) for key in rows.data):
        return rows
    return replace(rows, data={as_text(key) or "": value for key, value in rows.data.items()})
