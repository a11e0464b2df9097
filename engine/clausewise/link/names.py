"""Binds a name in a formula to the id of a rule."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from clausewise.language.parser import FormulaError
from clausewise.language.problems import quoted
from clausewise.language.rule import Rule
from clausewise.language.ruleset import canonical
from clausewise.language.spelling import alternatives, ambiguity, suggestion
from clausewise.words.text import Text, joined, phrase


@dataclass(frozen=True)
class Names:
    """Looks up the names in one file: in its own topic, then in the topics that it uses.

    An annex or overlay sets `whole_book`, and then all other topics are searched last.
    """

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
            raise FormulaError(ambiguity(name, found), "ambiguous")
        if not found:
            text = phrase("there is no rule {name} here.", name=quoted(name))
            raise FormulaError(joined([text, self.hint(name)]), "unknown")
        return self.rules[found[0]]

    def find_bound(self, name: str, called: Rule) -> Rule:
        """Finds the `x` of a call `rule(x = 1)`, looking first in the topics that the called rule sees."""
        if "." not in name:
            found = self.among(name, [called.topic]) or self.among(name, self.uses_by_topic.get(called.topic, ()))
            if len(found) == 1:
                return self.rules[found[0]]
        return self.find(name)

    def hint(self, name: str) -> Text:
        elsewhere = self.among(name.rpartition(".")[2], self.uses_by_topic)
        if elsewhere:
            return phrase("Did you mean {names}?", names=alternatives(elsewhere[:4]))
        near = {self.topic, *self.uses, name.partition(".")[0]}
        nearby = [rule for rule in self.rules.values() if rule.topic in near]
        return suggestion(name, (rule.id if "." in name else rule.symbol for rule in nearby))
