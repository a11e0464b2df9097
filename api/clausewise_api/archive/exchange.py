"""Reads an export of saved calculations: JSON documents, one after another."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

import clausewise
from clausewise import Text, joined, phrase
from clausewise.answers.saved import CalculationDict
from clausewise_api.archive.calculations import ID_PATTERN, checksum_of

EXPORT_BYTES = 1_000_000_000
_BETWEEN = re.compile(r"[\s\x1a]*")


class _Part(BaseModel):
    """What listing and rechecking rely on. Other keys are kept as they are."""

    model_config = ConfigDict(strict=True)


class _Step(_Part):
    id: str
    value: Any
    formula: str | None
    governs: str | None
    uses: list[str]


class _Warning(_Part):
    code: str
    name: str
    message: str


class _Result(_Part):
    title: str
    standard: str
    annex: str
    edition: str
    rulebook: str
    status: str | None
    results: dict[str, dict[str, float | bool | str | list[Any] | None]]
    warnings: list[_Warning]
    trace: list[_Step]


class _Saved(_Part):
    format: Literal[1]
    id: str = Field(pattern=ID_PATTERN)
    created: str = Field(pattern=r"^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:.]{8,15}Z$")
    checksum: str
    case: dict[str, Any]
    result: _Result


class _DamagedError(ValueError):
    """A fault that we find ourselves, and so can word in both languages."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason


def _refusal(code: str, path: Path, message: Text) -> clausewise.InputError:
    whole = joined([message, phrase("Nothing was imported.")])
    return clausewise.InputError([clausewise.Problem.of(code, str(path), whole)])


def _no_constant(name: str) -> None:
    raise _DamagedError(phrase("{name} is no number", name=name))


def exported(path: Path) -> Iterator[CalculationDict]:
    """Each document of an export, once its shape and its checksum are verified."""
    if path.stat().st_size > EXPORT_BYTES:
        message = phrase(
            "{path} is larger than the limit of {most} bytes; split it between lines.", path=path, most=EXPORT_BYTES
        )
        raise _refusal("limit", path, message)
    data = path.read_bytes()
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        raise _refusal("syntax", path, phrase("{path} is not text in UTF-8 or UTF-16.", path=path)) from None
    if not text.strip():
        raise _refusal("syntax", path, phrase("{path} is empty.", path=path))
    decoder, end = json.JSONDecoder(parse_constant=_no_constant), 0
    while (gap := _BETWEEN.match(text, end)) and (start := gap.end()) < len(text):
        try:
            document, end = decoder.raw_decode(text, start)
            if _Saved.model_validate(document).checksum != checksum_of(document):
                raise _DamagedError(phrase("it was edited or damaged after it was saved"))
        except (ValueError, RecursionError) as error:
            line = text.count("\n", 0, start) + 1
            message = phrase(
                "{path}:{line}: not a saved calculation: {reason}.", path=path, line=line, reason=_reason(error)
            )
            raise _refusal("syntax", path, message) from None
        yield document


def _reason(error: Exception) -> Text | str:
    if isinstance(error, _DamagedError):
        return error.reason
    if not isinstance(error, ValidationError):
        return str(getattr(error, "msg", error))
    first = error.errors()[0]
    if first["loc"] == ("format",) and first["type"] != "missing":
        return phrase("its format is not one that this release of clausewise knows")
    return f"{'.'.join(map(str, first['loc']))}: {first['msg']}" if first["loc"] else phrase("it is not a JSON object")
