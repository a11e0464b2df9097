"""Typed access to a mapping of a rule file, with errors that give the file and the line."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from clausewise.language.problems import InputError, quoted, refusal
from clausewise.language.spelling import did_you_mean
from clausewise.read.documents import Located
from clausewise.words.text import Text, joined


def as_text(value: Any) -> str | None:
    """A scalar as it would be written, whether it came from YAML, JSON or Python."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int) and value.bit_length() > 200:
        return "1e999"
    return str(value).strip() if isinstance(value, str | int | float) else None


@dataclass(frozen=True)
class Entry:
    data: Mapping[Any, Any]
    file: str
    name: str = ""
    line: int = 0

    def __contains__(self, key: str) -> bool:
        return self.data.get(key) is not None

    def line_of(self, key: str) -> int:
        return self.data.lines.get(key, self.line) if isinstance(self.data, Located) else self.line

    def place(self, key: str = "") -> str:
        line = self.line_of(key)
        return f"{self.file}:{line}" if line else self.file

    def fault(self, message: Text | str, key: str = "", code: str = "syntax") -> InputError:
        """A refusal that starts with the file, the line of `key` and the entry's name."""
        return refusal(code, self.name or self.file, joined([self.place(key), self.name, message], ": "))

    def only(self, known: Collection[str]) -> None:
        for key, value in self.data.items():
            if key not in known:
                split = " Inside {...}, quote text that has a comma." if value is None else ""
                hint = did_you_mean(str(key), known) or split
                raise self.fault(f"there is no key {quoted(key)} here.{hint}", str(key), "unknown")

    def text(self, key: str, default: str = "") -> str:
        if key not in self:
            return default
        text = as_text(self.data[key])
        if text is None:
            raise self.fault(f"{key} must be text.", key)
        return text

    def one_of(self, key: str, allowed: Collection[str], default: str = "") -> str:
        text = self.text(key, default)
        if text != default and text not in allowed:
            raise self.fault(f"{key} must be one of {', '.join(allowed)}, not {quoted(text)}.", key, "value")
        return text

    def flag(self, key: str) -> bool:
        return self.one_of(key, ("true", "false"), "false") == "true"

    def values(self, key: str) -> list[Any]:
        """A list, where one item may stand without brackets."""
        value = self.data.get(key)
        return [] if value is None else list(value) if isinstance(value, list | tuple) else [value]

    def texts(self, key: str) -> tuple[str, ...]:
        texts = [as_text(value) for value in self.values(key)]
        if None in texts:
            raise self.fault(f"{key} must be text, or a list of texts.", key)
        return tuple(text for text in texts if text is not None)

    def words(self, key: str) -> Text:
        """Text in both languages, or in English alone."""
        if not isinstance(self.data.get(key), Mapping):
            return Text(self.text(key))
        both = self.child(key)
        both.only(("en", "uk"))
        return Text(both.text("en") or both.text("uk"), both.text("uk"))

    def wrap(self, value: Any, key: str, name: str | None = None) -> "Entry":
        if not isinstance(value, Mapping):
            raise self.fault(f"{key} must be a mapping of keys to values.", key)
        own_line = isinstance(value, Located) and value is not self.data.get(key)
        line = value.line if own_line and isinstance(value, Located) else self.line_of(key)
        return Entry(value, self.file, self.name if name is None else name, line)

    def child(self, key: str, name: str | None = None) -> "Entry":
        return self.wrap(self.data[key] if key in self else {}, key, name)

    def children(self, key: str) -> Iterator["Entry"]:
        return (self.wrap(value, key) for value in self.values(key))


def top_entry(document: Any, file: str) -> Entry:
    if document is not None and not isinstance(document, Mapping):
        raise refusal("syntax", file, f"{file} must be a mapping of keys to values.")
    return Entry(document or {}, file, line=document.line if isinstance(document, Located) else 0)
