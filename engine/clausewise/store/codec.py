"""Turns a rule into JSON and back. Unlike a pickle, a damaged or planted row cannot run code."""

import json
from dataclasses import fields, is_dataclass
from functools import lru_cache
from typing import Any

from clausewise.language.expression import Expr, Op
from clausewise.language.rule import Ask, Branch, Branches, Citation, Credit, Formula, Limit, Refusal, Rule
from clausewise.words.text import Text

_KINDS: dict[str, Any] = {
    kind.__name__: kind for kind in (Ask, Branch, Branches, Citation, Credit, Expr, Formula, Limit, Refusal, Rule, Text)
}
_OPS = {op.value: op for op in Op}
_FIELDS = {kind: [field.name for field in fields(kind)] for kind in _KINDS.values() if is_dataclass(kind)}


def _plain(value: Any) -> Any:
    kind = type(value)
    if kind is tuple:
        return {"": [_plain(part) for part in value]} if value else {}
    if kind in _FIELDS:
        return {kind.__name__: [_plain(getattr(value, name)) for name in _FIELDS[kind]]}
    return {kind.__name__: [_plain(part) for part in value]} if isinstance(value, tuple) else value


def _built(node: dict[str, list[Any]]) -> Any:
    for name, parts in node.items():
        if name == "Expr":
            parts[0] = _OPS[parts[0]]
        return _KINDS[name](*parts) if name else tuple(parts)
    return ()


_DECODER = json.JSONDecoder(object_hook=_built)


def encode(rule: Rule) -> str:
    return json.dumps(_plain(rule), separators=(",", ":"))


@lru_cache(maxsize=8192)
def decode(text: str) -> Rule:
    """Cached, since the rulebooks of different annexes share nearly all their rules."""
    rule: Rule = _DECODER.decode(text)
    return rule
