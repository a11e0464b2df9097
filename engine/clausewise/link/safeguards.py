"""Links the safeguards of one rule. Doubts, omissions and actions without bearing add to those of the layer below."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from clausewise.language.expression import Expr
from clausewise.language.parser import FormulaError
from clausewise.language.problems import quoted
from clausewise.language.rule import Citation, Rule
from clausewise.language.safeguards import (
    DEFAULT_CLASSES,
    DOUBT_CODES,
    DOUBTFUL_DEFAULT,
    PURPOSES,
    Doubt,
    Omission,
    Safeguards,
)
from clausewise.link.names import Names
from clausewise.read.entries import Entry
from clausewise.read.headers import DOUBT_KEYS, OMISSION_KEYS, SAFEGUARD_KEYS
from clausewise.words.text import phrase

_FOR_CHECKS = ("detailing", "optional", "not_covered", "no_bearing")


@dataclass(frozen=True)
class SafeguardLinker:
    """`rule` has its new body already. `condition` links the condition that an entry has under a key."""

    entry: Entry
    rule: Rule
    names: Names
    standard: str
    condition: Callable[[Entry, str], Expr]

    def linked(self) -> Safeguards:
        entry, below = self.entry, self.rule.safeguards
        if not any(key in entry for key in SAFEGUARD_KEYS):
            return below
        if not self.rule.is_verdict and (misplaced := [key for key in _FOR_CHECKS if key in entry]):
            raise entry.fault(phrase("{key} is for checks.", key=misplaced[0]), misplaced[0])
        changes: dict[str, Any] = {key: entry.flag(key) for key in ("detailing", "action") if key in entry}
        if "plausible" in entry:
            changes["plausible"] = self.plausible()
        if "optional" in entry:
            changes |= self.optional()
        takes, omitted = entry.child("takes"), entry.child("not_covered")
        omissions = [*below.omissions, *(self.omission(omitted, str(name)) for name in omitted.data)]
        return below._replace(
            purpose=self.purpose(),
            default_is=entry.one_of("default_is", DEFAULT_CLASSES, below.default_is),
            doubts=(*below.doubts, *map(self.doubt, entry.children("doubts"))),
            takes=(*below.takes, *((self.found(entry, "takes", str(own)), takes.text(own)) for own in takes.data)),
            omissions=tuple({omission.id: omission for omission in omissions}.values()),
            no_bearing=(*below.no_bearing, *self.no_bearing()),
            **changes,
        )

    def found(self, entry: Entry, key: str, name: str) -> str:
        try:
            return self.names.find(name).id
        except FormulaError as error:
            raise entry.fault(error.text, key, error.code) from None

    def purpose(self) -> str:
        purpose = self.entry.one_of("purpose", PURPOSES, self.rule.safeguards.purpose)
        if purpose and (purpose == "result") == self.rule.is_verdict:
            text = phrase("the purpose of a check is whole or alone, and that of any other rule is result.")
            raise self.entry.fault(text, "purpose", "value")
        return purpose

    def plausible(self) -> tuple[float, ...]:
        try:
            ends = tuple(float(text) * self.rule.factor for text in self.entry.texts("plausible"))
        except ValueError:
            ends = ()
        if (
            self.rule.kind not in ("number", "integer")
            or len(ends) != 2
            or not -math.inf < ends[0] < ends[1] < math.inf
        ):
            text = phrase("plausible is for a number, and gives the least and the greatest value in its unit.")
            raise self.entry.fault(text, "plausible", "value")
        return ends

    def optional(self) -> dict[str, Any]:
        names = self.entry.texts("optional")
        if names in (("true",), ("false",)):
            return {"optional": names == ("true",), "own_inputs": ()}
        return {"optional": True, "own_inputs": tuple(self.found(self.entry, "optional", name) for name in names)}

    def doubt(self, entry: Entry) -> Doubt:
        entry.only(DOUBT_KEYS)
        codes = [code for code in DOUBT_CODES if code in entry]
        if len(codes) != 1:
            raise entry.fault(phrase("a doubt has one of {codes}, with its condition.", codes=", ".join(DOUBT_CODES)))
        if codes == [DOUBTFUL_DEFAULT] and self.rule.is_input and self.rule.default is None:
            raise entry.fault(phrase("it has no default to doubt."), DOUBTFUL_DEFAULT, "value")
        about = self.found(entry, "about", entry.text("about")) if "about" in entry else self.rule.id
        return Doubt(codes[0], self.condition(entry, codes[0]), about, entry.words("note"))

    def omission(self, section: Entry, name: str) -> Omission:
        entry = section.child(name)
        entry.only(OMISSION_KEYS)
        if "title" not in entry or "clause" not in entry:
            raise entry.fault(phrase("what is not covered needs a title and a clause."))
        target = self.found(entry, "target", entry.text("target")) if "target" in entry else ""
        clause = entry.text("clause")
        return Omission(
            f"{self.rule.topic}.{name}",
            entry.words("title"),
            clause if clause.startswith("EN ") else str(Citation(self.standard, clause)),
            target,
            self.condition(entry, "when") if "when" in entry else None,
        )

    def no_bearing(self) -> Iterator[str]:
        for name in self.entry.texts("no_bearing"):
            if not name.endswith(".*"):
                yield self.found(self.entry, "no_bearing", name)
            elif name[:-2] in self.names.uses_by_topic:
                yield name
            else:
                text = phrase("there is no topic {name}.", name=quoted(name[:-2]))
                raise self.entry.fault(text, "no_bearing", "unknown")
