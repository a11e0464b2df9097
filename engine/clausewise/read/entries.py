"""Typed access to a mapping of a rule file, with errors that give the file and the line."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from clausewise.language.problems import InputError, quoted, refusal
from clausewise.language.spelling import suggestion
from clausewise.read.documents import Located, document_fault
from clausewise.words.text import Text, joined, marked, phrase


def as_text(value: Any) -> str | None:
    """A scalar as it would be written, whether it came from YAML, JSON or Python."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int) and value.bit_length() > 200:
        return "1e999"
    return str(value).strip() if isinstance(value, str | int | float) else None


@dataclass(frozen=True)
class Entry:
    """One mapping in a rule file. `name` is the id of the rule that it belongs to, if there is one."""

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

    def fault(self, message: Text, key: str = "", code: str = "syntax") -> InputError:
        """A refusal that starts with the file, the line of `key` and the entry's name."""
        return refusal(code, self.name or self.file, joined([self.place(key), self.name, message], ": "))

    def only(self, known: Collection[str]) -> None:
        """Refuses any key that is not one of `known`."""
        for key, value in self.data.items():
            if key not in known:
                hint = suggestion(str(key), known)
                if value is None and not hint.en:  # {title: a, b} has the keys `title` and `b`
                    hint = phrase("Inside {braces}, quote text that has a comma.", braces="{...}")
                text = phrase("there is no key {key} here.", key=quoted(key))
                raise self.fault(joined([text, hint]), str(key), "unknown")

    def text(self, key: str, default: str = "") -> str:
        if key not in self:
            return default
        text = as_text(self.data[key])
        if text is None:
            raise self.fault(phrase("{key} must be text.", key=key), key)
        return text

    def one_of(self, key: str, allowed: Collection[str], default: str = "") -> str:
        text = self.text(key, default)
        if text != default and text not in allowed:
            fault = phrase(
                "{name} must be one of {choices}, not {value}.",
                name=key,
                choices=", ".join(allowed),
                value=quoted(text),
            )
            raise self.fault(fault, key, "value")
        return text

    def flag(self, key: str) -> bool:
        return self.one_of(key, ("true", "false"), "false") == "true"

    def values(self, key: str) -> list[Any]:
        """The value as a list. A single item may be written without brackets."""
        value = self.data.get(key)
        return [] if value is None else list(value) if isinstance(value, list | tuple) else [value]

    def texts(self, key: str) -> tuple[str, ...]:
        texts = [as_text(value) for value in self.values(key)]
        if None in texts:
            raise self.fault(phrase("{key} must be text, or a list of texts.", key=key), key)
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
            raise self.fault(phrase("{name} must be a mapping of keys to values.", name=key), key)
        own_line = isinstance(value, Located) and value is not self.data.get(key)
        line = value.line if own_line and isinstance(value, Located) else self.line_of(key)
        return Entry(value, self.file, self.name if name is None else name, line)

    def child(self, key: str, name: str | None = None) -> "Entry":
        return self.wrap(self.data[key] if key in self else {}, key, name)

    def children(self, key: str) -> Iterator["Entry"]:
        return (self.wrap(value, key) for value in self.values(key))


def top_entry(document: Any, file: str) -> Entry:
    if document is not None and not isinstance(document, Mapping):
        raise document_fault("syntax", file, marked("{name} must be a mapping of keys to values."))
    return Entry(document or {}, file, line=document.line if isinstance(document, Located) else 0)
