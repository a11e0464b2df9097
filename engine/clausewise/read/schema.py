"""JSON Schemas of rule files, annexes and cases, so that editors can complete and check them."""

from collections.abc import Iterable
from typing import Any

from clausewise.language.problems import quoted, refusal
from clausewise.read.bodies import AXIS_KEYS, BETWEEN, BRANCH_KEYS, CONFIDENCES
from clausewise.read.case import CASE_KEYS
from clausewise.read.examples import EVIDENCE, EXAMPLE_KEYS
from clausewise.read.headers import ANNEX_KEYS, CITATION_KEYS, READINGS, REPLACEMENT_KEYS, RULE_KEYS, TYPES
from clausewise.read.project import FILE_KEYS
from clausewise.words.text import phrase

Schema = dict[str, Any]
SCHEMAS = ("case", "project", "rules", "annex")
_SCALAR: Schema = {"type": ["string", "number", "boolean"]}
_FLAG: Schema = {"type": "boolean"}
_MAPPING: Schema = {"type": ["object", "null"]}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _one_or_more(item: Schema) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}]}


def _closed(properties: Schema, required: Iterable[str] = ()) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False, "required": list(required)}


def _each(value: Schema) -> Schema:
    return {**_MAPPING, "additionalProperties": value}


_WORDS = {"anyOf": [_SCALAR, _closed({"en": _SCALAR, "uk": _SCALAR})]}
_TEXTS = _one_or_more(_SCALAR)
_LIMITS = {"anyOf": [{"type": "null"}, _one_or_more({"anyOf": [_SCALAR, _ref("limit")]})]}
_TABLE_MAPPING = {
    **dict.fromkeys(("columns", "units"), _each(_SCALAR)),
    **dict.fromkeys(("ignore", "fill", "on", "by", "sheets"), _TEXTS),
    **dict.fromkeys(("combination", "encoding"), _SCALAR),
    "checks": _each({"anyOf": [_TEXTS, {"type": "null"}]}),
    "decimal": {"enum": [".", ","]},
}
_KEYS: dict[str, tuple[Schema, str]] = {
    "title": (_WORDS, "What it is, as {en, uk}"),
    "note": (_WORDS, "A remark in our own words"),
    "clause": (_SCALAR, "The paragraph, such as 6.2.2(101)"),
    "equation": (_TEXTS, "The equation's number, without brackets"),
    "from_table": (_TEXTS, "The number of the table that it comes from"),
    "reading": ({"enum": list(READINGS)}, "How the formula was read"),
    "national": (_FLAG, "A nationally determined parameter"),
    "unit": (_SCALAR, "Such as mm2, MPa, kNm or any"),
    "type": ({"enum": list(TYPES)}, "If it is no plain number"),
    "choices": ({"anyOf": [{"type": "array", "items": _SCALAR}, _each(_WORDS)]}, "The values that it may take"),
    "names": (_each({"type": "number"}), "Named values, such as strength classes"),
    "latex": (_SCALAR, "The symbol in LaTeX"),
    "notation": (_SCALAR, "The kernel that reads an item written as text"),
    "formula": (_ref("body"), "A formula, or branches"),
    "check": (_ref("body"), "The condition that must hold"),
    "default": (_ref("body"), "The value of an input that is not given"),
    "then": (_ref("body"), "The value in this branch"),
    "otherwise": (_ref("body"), "The value if no branch above holds"),
    "table": (_ref("table"), "A table"),
    "iterate": (_closed({"start": _SCALAR, "next": _SCALAR}, ("start", "next")), "A fixed-point iteration"),
    "all": (_TEXTS, "The checks of a group"),
    "confirm": (_FLAG, "A requirement that only a person can confirm"),
    "alias": (_SCALAR, "The rule that this is another name for"),
    "list": (_TEXTS, "The rules that are the fields of each item"),
    "assumption": (_WORDS, "What the default assumes, if that could be unsafe"),
    "fallback": (
        _one_or_more(_closed({"from": _TEXTS, "when": _SCALAR, "formula": _ref("body")}, ("from", "formula"))),
        "How to derive an input",
    ),
    "utilisation": (_SCALAR, "The measure of a check, if it is not the ratio of its sides"),
    "applies": (_SCALAR, "The condition under which it applies"),
    "valid": (_LIMITS, "Limits of validity"),
    "also_valid": (_LIMITS, "Limits besides those of the layer below"),
    "input": (_FLAG, "Take the formula away, and ask for the value"),
    "source": (_TEXTS, "Where the value was read"),
    "confidence": ({"enum": list(CONFIDENCES)}, "How well the sources back it"),
    "recommended": (_FLAG, "The annex keeps the recommended value"),
    "unsettled": ({"anyOf": [_WORDS, _SCALAR]}, "Why the country's value is not known"),
    "when": (_SCALAR, "A condition"),
    "require": (_SCALAR, "The condition that must hold"),
    "refuse": ({"anyOf": [_WORDS, _TEXTS]}, "Why this is refused; in an example, the code"),
    "key": (_SCALAR, "What the axis is entered with"),
    "between": ({"enum": list(BETWEEN)}, "How to read between the knots"),
    "below": ({"enum": ["hold", "refuse"]}, "Below the first knot"),
    "above": ({"enum": ["hold", "refuse"]}, "Above the last knot"),
    "name": (_SCALAR, "What the example shows"),
    "inputs": (_MAPPING, "Values by id or symbol, with or without units"),
    "expect": (_MAPPING, "The expected results"),
    "tolerance": ({"type": ["number", "string"]}, "Relative"),
    "targets": (_TEXTS, "The ids of the checks and values wanted"),
    "required": (_TEXTS, "The symbols that are still required"),
    "evidence": ({"enum": list(EVIDENCE)}, "What backs the expected values"),
    "independent": (_FLAG, "The expected values were derived without seeing the rule"),
    "standard": ({"type": "string"}, "Such as EN1992-2"),
    "annex": (_SCALAR, "A country's code; EN is the recommended values"),
    "edition": (_SCALAR, "Such as 2005 or 2005+A1"),
    "strict": (_FLAG, "Refuse annex fallbacks, unchecked limits and unused inputs"),
    "overlay": (_ref("annex"), "Your own rules, in an annex's format"),
    "mapping": (_closed(_TABLE_MAPPING), "How the columns of a table feed the inputs"),
    "topic": (_SCALAR, "The first part of the ids; the file's name by default"),
    "uses": (_TEXTS, "The topics in which a bare name is looked up"),
    "examples": ({"type": ["array", "null"], "items": _ref("example")}, "Tests of the rules"),
}


def _entry(keys: Iterable[str], required: Iterable[str] = (), **more: Schema) -> Schema:
    return _closed({key: {**_KEYS[key][0], "description": _KEYS[key][1]} for key in keys} | more, required)


def _named(*file_keys: str) -> Schema:
    """A project's verifications: by name, or as a list."""
    path = {"type": "string", "description": "A file, from the project's folder"}
    files, required = dict.fromkeys(file_keys, path), {"forces"}.intersection(file_keys)
    by_name = _each({"anyOf": [path, {"type": "null"}, _entry(CASE_KEYS, required, **files)]})
    listed = {"type": "array", "items": {"anyOf": [path, _entry(CASE_KEYS, required, **files, name=_SCALAR)]}}
    return {"anyOf": [by_name, listed]}


def json_schema(name: str) -> Schema:
    """The JSON Schema (draft 2020-12) of one kind of file, with which an editor can complete and check it.

    `name` is `case`, `project`, `rules` (a topic file of a standard) or `annex`.
    """
    if name not in SCHEMAS:
        text = phrase("there is no schema {name}. There are {known}.", name=quoted(name), known=", ".join(SCHEMAS))
        raise refusal("unknown", "schema", text)
    added = _each(_entry((*RULE_KEYS, "source", "confidence")))
    parts = {
        "case": _entry(CASE_KEYS, ("standard", "targets"), **{"$schema": _SCALAR}),
        "project": _entry(CASE_KEYS, cases=_named("file"), tables=_named(*FILE_KEYS), **{"$schema": _SCALAR})
        | {"anyOf": [{"required": ["cases"]}, {"required": ["tables"]}]},
        "rules": _entry(
            ("title", "topic", "uses", "reading", "examples"),
            rules=_each(_entry(RULE_KEYS)),
            replaces=_each(_entry(REPLACEMENT_KEYS)),
            cites=_each(_entry(CITATION_KEYS)),
            removes=_each(_entry(("clause", "note"))),
        ),
        "annex": _entry(("title", "uses", "examples"), replaces=_each(_entry(ANNEX_KEYS)), adds=added),
    }
    shared = {
        "body": {"anyOf": [_SCALAR, {"type": "array", "items": _entry(BRANCH_KEYS)}, _entry(["table"], ["table"])]},
        "table": _closed(
            {"by": _one_or_more({"anyOf": [_SCALAR, _entry(AXIS_KEYS, ["key"])]}), "rows": _MAPPING}, ("by", "rows")
        ),
        "limit": _entry(("require", "when", "clause", "note"), ["require"]),
        "example": _entry(EXAMPLE_KEYS, ["evidence"]),
        "annex": parts["annex"],
    }
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"clausewise {name}"}
    return head | parts[name] | {"$defs": shared}
