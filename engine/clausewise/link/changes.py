"""Lists what the files of one layer do: define, replace, cite again or remove rules."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from clausewise.language.parser import KEYWORDS, NAME
from clausewise.language.problems import quoted
from clausewise.read.entries import Entry
from clausewise.read.headers import ANNEX_KEYS, CITATION_KEYS, READINGS, REPLACEMENT_KEYS, RULE_KEYS
from clausewise.words.text import phrase

TOPIC_KEYS = ("title", "topic", "uses", "reading", "rules", "replaces", "cites", "removes", "examples")
ANNEX_FILE_KEYS = ("title", "uses", "replaces", "adds", "examples")
KEYS_OF_TOPIC_SECTION = {
    "rules": RULE_KEYS,
    "replaces": REPLACEMENT_KEYS,
    "cites": CITATION_KEYS,
    "removes": ("clause", "note"),
}
KEYS_OF_ANNEX_SECTION = {"adds": (*RULE_KEYS, "source", "confidence"), "replaces": ANNEX_KEYS}
_ID = re.compile(rf"{NAME}\.{NAME}")


@dataclass(frozen=True)
class Change:
    """What a file does to one rule. `action` is the section that holds it, and `keys` are the keys allowed there."""

    action: str
    id: str
    section: Entry
    key: str
    topic: str
    uses: tuple[str, ...]
    reading: str
    keys: tuple[str, ...]

    @property
    def is_new(self) -> bool:
        return self.action in ("rules", "adds")

    def entry(self) -> Entry:
        if not _ID.fullmatch(self.id) or self.id.partition(".")[2] in KEYWORDS or len(self.id) > 100:
            text = phrase("{name} is not an id, as in shear.V_Rd_c.", name=quoted(self.id))
            raise self.section.fault(text, self.key, "unknown")
        if isinstance(self.section.data[self.key], str | float | int):
            text = phrase("{rule} needs its keys, as in {example}.", rule=self.id, example="{formula: 0.9}")
            raise self.section.fault(text, self.key)
        entry = self.section.child(self.key, name=self.id)
        entry.only(self.keys)
        if "formula" in entry.data and "formula" not in entry:
            raise entry.fault(phrase("its formula is empty."), "formula", "missing")
        says = (key in entry or key == "valid" for key in entry.data if key not in ("source", "confidence"))
        if self.keys == ANNEX_KEYS and not any(says):
            raise entry.fault(phrase("it changes nothing. Give a formula, or recommended: true."), code="missing")
        return entry


def topic_changes(file: Entry, stem: str) -> Iterator[Change]:
    file.only(TOPIC_KEYS)
    topic, uses, reading = file.text("topic", stem), file.texts("uses"), file.one_of("reading", READINGS)
    for action, keys in KEYS_OF_TOPIC_SECTION.items():
        section = file.child(action)
        for key in section.data:
            rule_id = key if "." in key else f"{topic}.{key}"
            yield Change(action, rule_id, section, key, topic, uses, reading, keys)


def annex_changes(file: Entry) -> Iterator[Change]:
    file.only(ANNEX_FILE_KEYS)
    for action, keys in KEYS_OF_ANNEX_SECTION.items():
        section = file.child(action)
        for key in section.data:
            yield Change(action, str(key), section, key, str(key).partition(".")[0], file.texts("uses"), "", keys)
