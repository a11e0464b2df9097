"""Holds a standard's ledger against its rules."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from clausewise.language.problems import Problem
from clausewise.language.rule import RECOMMENDED_ANNEX, Rule
from clausewise.link.build import Binder
from clausewise.read.ledger import KINDS, LedgerEntry, clause_order, paragraph, read_ledger, subclause
from clausewise.words.text import Text


@dataclass(frozen=True)
class CoverageItem:
    standard: str
    kind: str
    number: str
    status: str
    rules: tuple[str, ...]
    reason: str
    title: Text
    summary: Text

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "standard": self.standard,
            "kind": self.kind,
            "number": self.number,
            "status": self.status,
            "rules": list(self.rules),
            "reason": self.reason or None,
            "title": self.title.say(lang),
            "summary": self.summary.say(lang),
        }


def _key(kind: str, number: str) -> tuple[str, str]:
    return kind, paragraph(number) if kind == "ndp" else number


def _numbers(rule: Rule, standard_id: str) -> Iterator[tuple[str, str]]:
    for citation in rule.cited:
        if citation.standard == standard_id:
            yield from (("equation", number) for number in citation.equations)
            yield from (("table", number) for number in citation.tables)
            if citation.clause:
                yield "clause", subclause(citation.clause)
            if citation.national:
                yield _key("ndp", citation.clause)


class Ledger:
    def __init__(self, binder: Binder, standard_id: str) -> None:
        self.standard = standard_id
        self.known: set[str] = set()
        self.citing: dict[tuple[str, str], dict[str, str]] = {}  # (kind, number) -> {id: place}
        for edition in binder.library.standard(standard_id).editions:
            self.known.update(binder.rule_set(standard_id, RECOMMENDED_ANNEX, edition).rules)
            for rule in binder.linked(binder.library.standard(standard_id), RECOMMENDED_ANNEX, edition).rules.values():
                for key in _numbers(rule, standard_id):
                    self.citing.setdefault(key, {})[rule.id] = rule.place
        self.entries: dict[tuple[str, str], LedgerEntry] = {}
        for entry in read_ledger(binder.library, standard_id):
            # Two parts of a ledger may both speak of one number.
            first = self.entries.setdefault(_key(entry.kind, entry.number), entry)
            merged = replace(
                first if first.summary.en else entry, rules=tuple(dict.fromkeys(first.rules + entry.rules))
            )
            self.entries[_key(entry.kind, entry.number)] = merged

    def items(self) -> list[CoverageItem]:
        items = []
        for key, entry in self.entries.items():
            rules = tuple(dict.fromkeys([*self.citing.get(key, ()), *entry.rules]))
            status = "left-out" if entry.left_out else "implemented" if rules else "text"
            items.append(
                CoverageItem(
                    self.standard, entry.kind, entry.number, status, rules, entry.left_out, entry.title, entry.summary
                )
            )
        kinds = list(KINDS.values())
        return sorted(items, key=lambda item: (kinds.index(item.kind), clause_order(item.number)))

    def disagreements(self) -> Iterator[Problem]:
        for key, entry in self.entries.items():
            citing, head = self.citing.get(key, {}), f"{entry.place}: {entry.kind} {entry.number}"
            for rule_id in entry.rules:
                if rule_id not in self.known:
                    yield Problem("ledger", entry.number, f"{head} lists {rule_id}, which is no rule.")
            if entry.left_out and citing:
                yield Problem("ledger", entry.number, f"{head} is left out, but {', '.join(citing)} cites it.")
            if not (
                entry.left_out
                or citing
                or entry.rules
                or entry.summary.en
                or (entry.kind == "clause" and entry.title.en)
            ):
                yield Problem("ledger", entry.number, f"{head} is listed as implemented, but no rule cites it.")
        for (kind, number), citing in self.citing.items():
            if (kind, number) not in self.entries:
                rule_id, place = next(iter(citing.items()))
                yield Problem("ledger", rule_id, f"{place}: {rule_id} cites {kind} {number}, which the ledger lacks.")
