"""The linked rules of one standard, annex and edition, and the pieces that they are put together from."""

from collections.abc import Callable, Iterator, Mapping, MutableMapping
from dataclasses import dataclass

from clausewise.language.rule import Rule


class RuleMap(MutableMapping[str, Rule]):
    """Rules by id. One that came from the database is decoded when it is first used."""

    def __init__(self, held: Mapping[str, Rule | Callable[[], Rule]] | None = None) -> None:
        self.held = dict(held or {})

    def __getitem__(self, rule_id: str) -> Rule:
        rule = self.held[rule_id]
        if not isinstance(rule, Rule):
            rule = self.held[rule_id] = rule()
        return rule

    def __setitem__(self, rule_id: str, rule: Rule) -> None:
        self.held[rule_id] = rule

    def __delitem__(self, rule_id: str) -> None:
        del self.held[rule_id]

    def __contains__(self, rule_id: object) -> bool:
        return rule_id in self.held

    def __iter__(self) -> Iterator[str]:
        return iter(self.held)

    def __len__(self) -> int:
        return len(self.held)


def canonical(rules: Mapping[str, Rule], rule_id: str) -> str:
    """The id that an alias stands for."""
    for _ in range(10):
        if not rules[rule_id].alias or rules[rule_id].alias not in rules:
            break
        rule_id = rules[rule_id].alias
    return rule_id


@dataclass(frozen=True, eq=False)
class LinkedLayer:
    """What one standard, or one annex to it, writes over the layers below."""

    rules: RuleMap
    new: tuple[str, ...]
    uses: Mapping[str, list[str]]
    removed: Mapping[str, str]  # id -> the clause that removed the rule


@dataclass(frozen=True, eq=False)
class RuleSet:
    standard: str
    annex: str
    edition: str
    fingerprint: str
    layers: tuple[Mapping[str, str], ...]
    rules: RuleMap
    plain: RuleMap  # without the annex and the overlay
    changed: tuple[str, ...]  # the ids that an annex or overlay wrote
    uses: Mapping[str, list[str]]
    removed: Mapping[str, str]  # id -> the clause that removed the rule
