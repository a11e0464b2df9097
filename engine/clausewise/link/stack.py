"""Applies layers to a set of rules, one after another. Each rule is linked when its layer is applied."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from clausewise.language.parser import FormulaError
from clausewise.language.problems import InputError, Problem, removal
from clausewise.language.rule import Citation, Credit, Rule
from clausewise.language.ruleset import RuleMap
from clausewise.language.spelling import suggestion
from clausewise.link.changes import Change
from clausewise.link.definitions import Definition
from clausewise.link.names import Names
from clausewise.link.order import Layer
from clausewise.link.types import Linker, type_of
from clausewise.read.bodies import read_credit
from clausewise.read.entries import Entry
from clausewise.read.headers import DEFINED_BY, read_header
from clausewise.words.text import joined, phrase

_MOST_PROBLEMS = 100


@dataclass
class Stack:
    """The rules of the layers applied so far. `plain` holds them as they are without any annex or overlay."""

    rules: RuleMap
    plain: Mapping[str, Rule]
    uses: dict[str, list[str]]
    removed: dict[str, str]  # id -> the clause that removed the rule
    written: dict[str, bool] = field(default_factory=dict)  # id -> whether it is new
    problems: list[Problem] = field(default_factory=list)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.problems += error.problems
            if len(self.problems) >= _MOST_PROBLEMS:
                raise InputError(self.problems) from None

    def apply(self, layer: Layer, changes: Iterable[Change], of_other_editions: Collection[str] = ()) -> None:
        """Headers come first, so that a formula may name a rule that stands later in its layer."""
        national = layer.kind in ("annex", "overlay")
        accepted: dict[str, tuple[Change, Entry]] = {}
        for change in sorted(changes, key=lambda change: not change.is_new):
            with self.collecting():
                entry = change.entry()
                if change.id in accepted:
                    first = accepted[change.id][1].place()
                    raise entry.fault(
                        phrase("it stands twice in one layer; also at {place}.", place=first), code="ambiguous"
                    )
                if change.is_new or change.id in self.rules or change.id not in of_other_editions:
                    self.declare(layer, change, entry)
                    accepted[change.id] = (change, entry)
        kept = [(change, entry) for change, entry in accepted.values() if change.action != "removes"]
        for step in (self.link_alias, self.link_fields, self.link_body):
            for change, entry in kept:
                uses = (*change.uses, *self.uses.get(change.topic, ())) if national else change.uses
                with self.collecting():
                    step(layer, entry, Names(self.rules, change.topic, uses, self.uses, national), change.id)

    def declare(self, layer: Layer, change: Change, entry: Entry) -> None:
        uses = self.uses.setdefault(change.id.partition(".")[0], [])
        if layer.kind in ("standard", "amendment") and change.id.startswith(change.topic + "."):
            uses += [topic for topic in change.uses if topic not in uses]
        if change.is_new:
            if change.id in self.rules:
                place = self.rules[change.id].place
                text = phrase("it is defined already, at {place}. Put it under replaces.", place=place)
                raise entry.fault(text, code="ambiguous")
            below = Rule(change.id, reading=change.reading, note=entry.words("note"))
            self.removed.pop(change.id, None)
        elif change.id not in self.rules:
            hint = removal(change.id, self.removed) if change.id in self.removed else suggestion(change.id, self.rules)
            raise entry.fault(joined([phrase("there is no such rule to change."), hint]), code="unknown")
        elif change.action == "removes":
            self.removed[change.id] = str(Citation(layer.standard, entry.text("clause")))
            del self.rules[change.id]
            return
        else:
            below = self.below(layer, change, entry, self.rules[change.id])
        rule = read_header(entry, below, layer.standard)
        if not change.is_new and not type_of(below).accepts(type_of(rule)):
            text = phrase("it is {kind}, and a replacement must be one too.", kind=type_of(below).text)
            raise entry.fault(text, code="unit")
        # Citing a rule under a new paragraph number does not cancel what a lower standard's annex did to it,
        # unless the rule is a nationally determined parameter.
        opens = layer.kind in ("standard", "amendment") and (change.action != "cites" or rule.national)
        opened_by = layer.standard if opens else rule.opened_by
        self.rules[change.id] = replace(rule, layer=layer.name, place=entry.place(), opened_by=opened_by)
        self.written.setdefault(change.id, change.is_new)

    def below(self, layer: Layer, change: Change, entry: Entry, rule: Rule) -> Rule:
        """The existing rule, prepared as the base that an entry changes."""
        if rule.alias and change.action == "replaces" and layer.kind in ("annex", "overlay"):
            text = phrase("it is another name for {rule}; replace that.", rule=rule.alias)
            raise entry.fault(text, code="value")
        if "unsettled" in entry:
            if any(key in entry for key in (*DEFINED_BY, "recommended")):
                raise entry.fault(phrase("it cannot be unsettled and have a value."))
            reason = entry.words("unsettled")
            reason = phrase("Not established") if reason.en in ("", "true") else reason
            return replace(self.plain.get(rule.id, rule), unsettled=reason.en, unsettled_uk=reason.uk)
        if layer.kind in ("annex", "overlay"):
            return replace(rule, unsettled="", unsettled_uk="")
        rewritten = change.action == "cites" or any(key in entry for key in DEFINED_BY)
        reading = (change.reading if rewritten else "") or rule.reading
        return replace(rule, reading=reading, note=entry.words("note") if "note" in entry else rule.note)

    def link_alias(self, layer: Layer, entry: Entry, names: Names, rule_id: str) -> None:
        if "alias" in entry:
            rule, target = names.rules[rule_id], _found(entry, "alias", names, entry.text("alias"))
            if target.id == rule_id:
                raise entry.fault(phrase("it is an alias of itself."), "alias", "cycle")
            own = replace(rule, alias=target.id, kind=target.kind, unit=target.unit, choices=target.choices)
            self.put(replace(own, title=rule.title if rule.title.en else target.title))

    def link_fields(self, layer: Layer, entry: Entry, names: Names, rule_id: str) -> None:
        if "list" in entry:
            fields = {name.rpartition(".")[2]: _found(entry, "list", names, name).id for name in entry.texts("list")}
            self.put(replace(names.rules[rule_id], fields=tuple(fields.items())))

    def link_body(self, layer: Layer, entry: Entry, names: Names, rule_id: str) -> None:
        rule, credit, recommended = names.rules[rule_id], Credit("standard", layer.name), None
        if layer.kind in ("annex", "overlay"):
            own = self.plain.get(rule_id)
            credit = Credit(layer.kind, layer.name, complementary=own is not None and not own.national)
            credit, recommended = read_credit(entry, credit), own.body if own else None
            rule = replace(rule, credit=credit)
        self.put(Definition(entry, rule, Linker(names), credit, layer.standard, recommended).linked())

    def put(self, rule: Rule) -> None:
        self.rules[rule.id] = rule


def _found(entry: Entry, key: str, names: Names, name: str) -> Rule:
    try:
        return names.find(name)
    except FormulaError as error:
        raise entry.fault(error.text, key, error.code) from None
