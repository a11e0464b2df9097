"""Holds an answer against its type in `clausewise.answers`."""

import json
from functools import cache

from pydantic import TypeAdapter

_adapter = cache(TypeAdapter)


def conforming(kind, answer):
    """The answer itself, once it is known to have every required key of the type, no other, and the right values."""
    _adapter(kind).validate_json(json.dumps(answer, allow_nan=False), strict=True, extra="forbid")
    return answer
