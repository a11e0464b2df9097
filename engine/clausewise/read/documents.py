"""Reads YAML and JSON in any common encoding. YAML scalars stay text, and mappings record their line numbers."""

import codecs
import errno
import json
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml

from clausewise.language import bounds
from clausewise.language.problems import InputError, quoted, refusal
from clausewise.read.syntax_faults import parser_reason
from clausewise.words.text import Text, joined, marked, phrase

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_PASTED_SPACES = re.compile(r"(?m)(?:^|(?<=[:,-]))[ \u00a0]+")  # pasted text may have non-breaking spaces
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_CYRILLIC_IN_1251 = re.compile(rb"[\xc0-\xff]{3}|[\d \t][\xc0-\xff]{1,2}(?![A-Za-z\xc0-\xff])(?<![\xd7\xd8\xe0])")

_SYSTEM_REASONS = {
    errno.ENOENT: marked("No such file or directory"),
    errno.EACCES: marked("Permission denied"),
    errno.EISDIR: marked("Is a directory"),
    errno.ENOTDIR: marked("Not a directory"),
}
_UNNAMED = (
    marked("the case"),
    marked("the saved case"),
    marked("the project"),
    marked("the overlay"),
    marked("the body"),
    marked("standard input"),
)


def document_name(name: str) -> Text:
    """A document's name for a message. One that is not in a file has a description instead, which is translated."""
    return phrase(name) if name in _UNNAMED else Text(name)


def system_reason(error: Exception) -> Text:
    """Why the operating system refused a file. The common reasons are translated."""
    if isinstance(error, OSError) and error.errno in _SYSTEM_REASONS:
        return phrase(_SYSTEM_REASONS[error.errno])
    return Text(str(getattr(error, "strerror", None) or error))


def document_fault(code: str, name: str, message: str, **values: object) -> InputError:
    """Refuses a whole document. `message` is a marked one, in which `{name}` stands for the document."""
    return refusal(code, name, phrase(message, name=document_name(name), **values))


def _line_fault(code: str, name: str, line: int, text: Text) -> InputError:
    return refusal(code, name, joined([document_name(name), f":{line}: ", text], ""))


class Located(dict[str, Any]):
    """A mapping that knows the line of each key."""

    def __init__(self, line: int = 0) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[str, int] = {}


def decode(data: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32, Windows-1251 or Windows-1252."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    legacy = "cp1251" if _CYRILLIC_IN_1251.search(data) else "cp1252"
    for attempt in [encoding] if encoding else ["utf-8", legacy]:
        try:
            return data.decode(attempt)
        except UnicodeDecodeError:
            continue
    raise document_fault("syntax", name, marked("{name} is not text in UTF-8, UTF-16, Windows-1251 or Windows-1252."))


def read_bytes(path: Path, name: str, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except (OSError, ValueError) as error:
        message = marked("{name} cannot be read: {reason}.")
        raise document_fault("value", name, message, reason=system_reason(error)) from None
    if len(data) > most:
        raise _too_large(name, most)
    return data


def _too_large(name: str, most: int) -> InputError:
    return document_fault("limit", name, marked("{name} is larger than the limit of {most} bytes."), most=most)


def read_document(path: str | os.PathLike[str], name: str | None = None, most: int = bounds.CASE_BYTES) -> Any:
    """Reads a YAML or JSON file into mappings and lists, as `parse_document` does.

    `name` is what messages call the file; it is the path by default. `most` is the greatest size, in bytes.
    Raises `InputError` if the file cannot be read.
    """
    name = name or str(path)
    return parse_document(read_bytes(Path(path), name, most), name, most)


def parse_document(data: bytes, name: str, most: int = bounds.CASE_BYTES) -> Any:
    """Parses the bytes of a YAML or JSON document into mappings and lists. An empty document gives None.

    It is read as JSON if `name` ends in `.json` or the text starts with `{"`. YAML scalars stay text, so `NO` and
    `6.10` are kept as written. The encoding is detected. `name` is what messages call the document, and `most` is
    the greatest size, in bytes. Raises `InputError` if the document is malformed, too large or too deeply nested.
    """
    if len(data) > most:
        raise _too_large(name, most)
    text = decode(data, name).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if name.lower().endswith(".json") or re.match(r'\s*\{\s*"', text):
        return parse_json(text, name)
    return parse_yaml(_PASTED_SPACES.sub(lambda spaces: " " * len(spaces[0]), text), name)


def parse_json(text: str, name: str) -> Any:
    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        result: dict[str, Any] = {}
        for key, value in pairs:
            if key in result:
                message = marked("{name}: the key {key} stands twice in one object.")
                raise document_fault("syntax", name, message, key=quoted(key))
            result[key] = value
        return result

    try:
        document = json.loads(text, object_pairs_hook=mapping)
    except json.JSONDecodeError as error:
        reason = phrase("not valid JSON: {reason}.", reason=parser_reason(error.msg))
        raise _line_fault("syntax", name, error.lineno, reason) from None
    except RecursionError:
        raise _too_deep(name) from None
    except InputError:
        raise
    except ValueError:
        raise document_fault("limit", name, marked("{name} holds a number with too many digits.")) from None
    check_size(document, name)
    return document


def check_size(document: Any, name: str) -> None:
    """Refuses data that is nested too deeply or holds too many values, whether it was parsed or built in Python."""
    level, count = [document], 0
    for _ in range(bounds.NESTING + 1):
        below: list[Any] = []
        for node in level:
            if isinstance(node, str | float | int):
                continue
            if isinstance(node, Mapping | list | tuple):
                count += len(node)
                if count > bounds.VALUES:
                    message = marked("{name} holds more than the limit of {most} values.")
                    raise document_fault("limit", name, message, most=bounds.VALUES)
                below.extend(node.values() if isinstance(node, Mapping) else node)
        if not below:
            return
        level = below
    raise _too_deep(name)


def _too_deep(name: str) -> InputError:
    message = marked("{name} is nested deeper than the limit of {most} levels.")
    return document_fault("limit", name, message, most=bounds.NESTING)


def parse_yaml(text: str, name: str) -> Any:
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), name).document()
    except yaml.MarkedYAMLError as error:
        if "nesting" in str(error.problem):  # libyaml may reach its own limit on nesting before ours
            raise _too_deep(name) from None
        line = error.problem_mark.line if error.problem_mark else 0
        lines = text.split("\n")
        reason = phrase("not valid YAML: {reason}.", reason=parser_reason(str(error.problem)))
        if line < len(lines) and lines[line].startswith("\t"):
            reason = joined([reason, phrase("Indent with spaces, not tabs.")])
        raise _line_fault("syntax", name, line + 1, reason) from None
    except (yaml.YAMLError, UnicodeError):
        raise document_fault("syntax", name, marked("{name} holds characters that are not text.")) from None


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    """Builds a document from the YAML parser's events, and enforces the limits on its size as it goes."""

    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events = events
        self.name = name
        self.anchors: dict[str, Any] = {}
        self.aliases = 0
        self.values = 0

    def document(self) -> Any:
        found = [self.node(next(self.events), 0) for event in self.events if type(event) is yaml.DocumentStartEvent]
        documents = [document for document in found if document is not None]
        if len(documents) > 1:
            raise document_fault("syntax", self.name, marked("{name} holds several YAML documents; it must hold one."))
        if documents and self.aliases:
            check_size(documents[0], self.name)
        return documents[0] if documents else None

    def fault(self, event: Any, text: Text, code: str = "syntax") -> InputError:
        return _line_fault(code, self.name, _line(event), text)

    def node(self, event: Any, depth: int) -> Any:
        kind = type(event)
        self.values += 1
        if self.values > 2 * bounds.VALUES:
            raise self.fault(event, phrase("more than the limit of {most} values.", most=bounds.VALUES), "limit")
        if kind is yaml.AliasEvent:
            return self.alias(event)
        if event.tag and event.tag.rpartition(":")[2] not in ("str", "int", "float", "bool", "map", "seq"):
            raise self.fault(event, phrase("the tag {tag} is not supported.", tag=quoted(event.tag)))
        value: Any
        if kind is yaml.ScalarEvent:
            value = None if not event.style and event.value in _NULLS else event.value
        elif depth >= bounds.NESTING:
            raise _too_deep(self.name)
        elif kind is yaml.MappingStartEvent:
            value = self.mapping(event, depth)
        else:
            value = []
            while type(item := next(self.events)) is not yaml.SequenceEndEvent:
                value.append(self.node(item, depth + 1))
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def alias(self, event: Any) -> Any:
        self.aliases += 1
        if self.aliases > bounds.ALIASES:
            raise self.fault(event, phrase("more than the limit of {most} aliases.", most=bounds.ALIASES), "limit")
        if event.anchor not in self.anchors:
            raise self.fault(
                event, phrase("the alias {alias} has no finished anchor above it.", alias=quoted(event.anchor))
            )
        return self.anchors[event.anchor]

    def mapping(self, start: Any, depth: int) -> Located:
        result = Located(_line(start))
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self.fault(event, phrase("a key must be plain text."))
            key = event.value.strip()
            if key in result:
                text = phrase(
                    "the key {key} stands twice (first on line {line}).", key=quoted(key), line=result.lines[key]
                )
                raise self.fault(event, text)
            result[key] = self.node(next(self.events), depth + 1)
            result.lines[key] = _line(event)
        merged = result.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, Located):
                raise self.fault(start, phrase("<< must merge a mapping."))
            for key, value in other.items():
                result.setdefault(key, value)
                result.lines.setdefault(key, other.lines[key])
        return result
