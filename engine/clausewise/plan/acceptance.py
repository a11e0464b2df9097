"""The doubts, and the parts that are not covered, which a case settles under `accept`."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from clausewise.language.rule import Rule
from clausewise.language.ruleset import canonical


@dataclass(frozen=True)
class Acceptance:
    """`reasons` has the case's reason for each name that it accepts."""

    rules: Mapping[str, Rule]
    reasons: Mapping[str, str] = field(default_factory=dict)

    def name_for(self, *subjects: str) -> str | None:
        """The accepted name that means one of these: an id, its symbol or an alias, or a place such as `bars[2].y`."""
        for name in self.reasons:
            meant = canonical(self.rules, name) if name in self.rules else name
            if any(meant == own or ("[" not in own and name == own.partition(".")[2]) for own in subjects if own):
                return name
        return None
