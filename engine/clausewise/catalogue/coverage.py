"""Compares a standard's coverage ledger, the list of what is implemented, with what its rules cite."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import cast

from clausewise.answers.catalogue import CoverageItemDict, CoverageKind, CoverageStatus
from clausewise.language.problems import Problem
from clausewise.language.rule import RECOMMENDED_ANNEX, Rule
from clausewise.link.build import Binder
from clausewise.read.ledger import KINDS, LedgerEntry, clause_order, paragraph, read_ledger, subclause
from clausewise.words.text import Text, joined, marked, phrase

_KIND_WORDS = {
    "clause": marked("clause"),
    "equation": marked("equation"),
    "table": marked("table"),
    "ndp": marked("ndp"),
}


@dataclass(frozen=True)
class CoverageItem:
    standard: str
    kind: str
    number: str
    status: CoverageStatus
    rules: tuple[str, ...]
    reason: Text
    title: Text
    summary: Text

    def to_dict(self, lang: str = "en") -> CoverageItemDict:
        return {
            "standard": self.standard,
            "kind": cast(CoverageKind, self.kind),
            "number": self.number,
            "status": self.status,
            "rules": list(self.rules),
            "reason": self.reason.say(lang) or None,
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
    """A standard's ledger entries, and the rules that cite each, in any edition."""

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
            # Two files of a ledger may list the same number: merge their rules.
            first = self.entries.setdefault(_key(entry.kind, entry.number), entry)
            merged = replace(
                first if first.summary.en else entry, rules=tuple(dict.fromkeys(first.rules + entry.rules))
            )
            self.entries[_key(entry.kind, entry.number)] = merged

    def items(self) -> list[CoverageItem]:
        items = []
        for key, entry in self.entries.items():
            rules = tuple(dict.fromkeys([*self.citing.get(key, ()), *entry.rules]))
            status: CoverageStatus = "left-out" if entry.left_out.en else "implemented" if rules else "text"
            items.append(
                CoverageItem(
                    self.standard, entry.kind, entry.number, status, rules, entry.left_out, entry.title, entry.summary
                )
            )
        kinds = list(KINDS.values())
        return sorted(items, key=lambda item: (kinds.index(item.kind), clause_order(item.number)))

    def disagreements(self, topics: Collection[str] = ()) -> Iterator[Problem]:
        """Entries that the rules contradict, then citations that have no entry. `topics` limits only the citations."""
        for key, entry in self.entries.items():
            for fault in self._faults(entry, self.citing.get(key, {})):
                yield Problem.of("ledger", entry.number, joined([entry.place, fault], ": "))
        for (kind, number), citing in self.citing.items():
            rule_id, place = next(iter(citing.items()))
            if (kind, number) not in self.entries and (not topics or rule_id.partition(".")[0] in topics):
                fault = phrase(
                    "{rule} cites {entry}, which the ledger lacks.", rule=rule_id, entry=_named(kind, number)
                )
                yield Problem.of("ledger", rule_id, joined([place, fault], ": "))

    def _faults(self, entry: LedgerEntry, citing: Collection[str]) -> Iterator[Text]:
        name = _named(entry.kind, entry.number)
        for rule_id in entry.rules:
            if rule_id not in self.known:
                yield phrase("{entry} lists {rule}, which is no rule.", entry=name, rule=rule_id)
        if entry.left_out.en and citing:
            yield phrase("{entry} is left out, but {rules} cites it.", entry=name, rules=", ".join(citing))
        is_text = entry.summary.en or (entry.kind == "clause" and entry.title.en)
        if not (entry.left_out.en or citing or entry.rules or is_text):
            yield phrase("{entry} is listed as implemented, but no rule cites it.", entry=name)


def _named(kind: str, number: str) -> Text:
    return joined([phrase(_KIND_WORDS[kind]), number])
