"""Reads a case's `mapping`: how the columns of a table feed its inputs."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from clausewise.language.problems import quoted, refusal
from clausewise.language.spelling import suggestion
from clausewise.read.entries import as_text
from clausewise.words.text import joined, phrase


@dataclass(frozen=True)
class TableMapping:
    columns: Mapping[str, str] = field(default_factory=dict)  # input -> column, with a minus to flip its sign
    units: Mapping[str, str] = field(default_factory=dict)  # column -> unit
    ignore: tuple[str, ...] = ()
    fill: tuple[str, ...] = ()
    on: tuple[str, ...] = ()
    by: tuple[str, ...] = ()
    combination: str = ""
    checks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # combination type -> targets
    sheets: tuple[str, ...] = ()
    decimal: str = ""
    encoding: str = ""


MAPPING_KEYS = tuple(part.name for part in fields(TableMapping))
_MOST_ENTRIES = 200


def _text(value: Any, name: str) -> str:
    text = as_text(value)
    if text is None:
        raise refusal("value", name, phrase("{key} must be text.", key=name))
    return text.encode("utf-8", "replace").decode().strip()


def _texts(value: Any, name: str) -> tuple[str, ...]:
    listed = [] if value is None else value if isinstance(value, list | tuple) else [value]
    return tuple(dict.fromkeys(text for item in listed if (text := _text(item, name))))


def mapping_from(data: Mapping[Any, Any] | None) -> TableMapping:
    parts: dict[str, Any] = {}
    for key, value in (data or {}).items():
        key = "on" if key is True else key  # YAML 1.1 readers turn the key `on` into True
        name = f"mapping.{key}"
        if key not in MAPPING_KEYS:
            text = phrase("a mapping has no key {key}.", key=quoted(key))
            listed = phrase("It has {keys}; inputs go under columns.", keys=", ".join(MAPPING_KEYS))
            raise refusal("unknown", "mapping", joined([text, suggestion(str(key), MAPPING_KEYS, listed)]))
        if value is None:
            continue
        if isinstance(value, Mapping | list | tuple) and len(value) > _MOST_ENTRIES:
            raise refusal("limit", name, phrase("{key} may have at most {most} entries.", key=name, most=_MOST_ENTRIES))
        if key in ("columns", "units", "checks"):
            if not isinstance(value, Mapping):
                raise refusal("value", name, phrase("{key} must be a mapping of names to values.", key=name))
            read = _texts if key == "checks" else _text
            parts[key] = {_text(own, name): read(item, f"{name}.{own}") for own, item in value.items()}
        else:
            parts[key] = (_text if key in ("combination", "decimal", "encoding") else _texts)(value, name)
    if parts.get("decimal", "") not in ("", ".", ","):
        raise refusal("value", "mapping.decimal", phrase('the decimal mark must be "." or ",".'))
    return TableMapping(**parts)
