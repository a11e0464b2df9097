"""Binds a name in a formula to the id of a rule."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from clausewise.language.parser import FormulaError
from clausewise.language.problems import quoted
from clausewise.language.rule import Rule
from clausewise.language.ruleset import canonical
from clausewise.language.spelling import did_you_mean


@dataclass(frozen=True)
class Names:
    """What one file can see: its topic, then the topics that it uses, then (for an annex) the whole book."""

    rules: Mapping[str, Rule]
    topic: str
    uses: Sequence[str]
    uses_by_topic: Mapping[str, Sequence[str]]
    whole_book: bool = False

    def among(self, name: str, topics: Iterable[str]) -> list[str]:
        ids = (f"{topic}.{name}" for topic in topics)
        return list(dict.fromkeys(canonical(self.rules, rule_id) for rule_id in ids if rule_id in self.rules))

    def find(self, name: str) -> Rule:
        if "." in name:
            found = [canonical(self.rules, name)] if name in self.rules else []
        else:
            found = self.among(name, [self.topic]) or self.among(name, self.uses)
            if not found and self.whole_book:
                found = self.among(name, self.uses_by_topic)
        if len(found) > 1:
            raise FormulaError(f"{name} may be {' or '.join(found)}. Write its id.", "ambiguous")
        if not found:
            raise FormulaError(f"there is no rule {quoted(name)} here.{self.hint(name)}", "unknown")
        return self.rules[found[0]]

    def find_bound(self, name: str, called: Rule) -> Rule:
        """A bound name means what the called rule means by it."""
        if "." not in name:
            found = self.among(name, [called.topic]) or self.among(name, self.uses_by_topic.get(called.topic, ()))
            if len(found) == 1:
                return self.rules[found[0]]
        return self.find(name)

    def hint(self, name: str) -> str:
        elsewhere = self.among(name.rpartition(".")[2], self.uses_by_topic)
        if elsewhere:
            return f" Did you mean {' or '.join(elsewhere[:4])}?"
        near = {self.topic, *self.uses, name.partition(".")[0]}
        nearby = [rule for rule in self.rules.values() if rule.topic in near]
        return did_you_mean(name, (rule.id if "." in name else rule.symbol for rule in nearby))
