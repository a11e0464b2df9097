"""Reads a case: what to verify, under which rules, with which values."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from clausewise.answers.calculation import CaseDict
from clausewise.language.problems import InputError, Problem, quoted
from clausewise.language.rule import RECOMMENDED_ANNEX
from clausewise.language.spelling import suggestion
from clausewise.read.documents import check_size, document_fault, document_name, read_document
from clausewise.read.entries import as_text
from clausewise.read.mapping import mapping_from
from clausewise.words.text import joined, marked, phrase

CASE_KEYS = ("standard", "targets", "inputs", "annex", "edition", "strict", "overlay", "title", "mapping")
_IGNORED_KEYS = ("$schema",)


@dataclass(frozen=True)
class Case:
    """What to calculate, under which rules, and with which values. The fields are the keys of a case file.

    - `standard`: the id of a standard, such as `EN1992-2`.
    - `targets`: the ids or symbols of the checks and values wanted.
    - `inputs`: values by id or symbol. Each is a number in its rule's unit, or text such as `"1.5 m"`.
    - `annex`: a country's code. The default, `EN`, means the recommended values.
    - `edition`: such as `2005+A1`. None means the latest.
    - `strict`: whether an annex fallback, an unchecked limit or an unused input is a refusal instead of a warning.
    - `overlay`: the user's own rules, in the format of an annex.
    - `title`: a heading for reports.
    - `mapping`: how the columns of a table feed the inputs.
    """

    standard: str
    targets: tuple[str, ...]
    inputs: Mapping[str, Any] = field(default_factory=dict)
    annex: str = RECOMMENDED_ANNEX
    edition: str | None = None
    strict: bool = False
    overlay: Mapping[str, Any] | None = None
    title: str = ""
    mapping: Mapping[str, Any] | None = None

    def to_dict(self) -> CaseDict:
        """The case as plain data, which `read_case` reads back. Fields that are empty or false are left out."""
        data: CaseDict = {"standard": self.standard, "targets": list(self.targets)}
        if self.inputs:
            data["inputs"] = _plain(dict(self.inputs))
        if self.annex:
            data["annex"] = self.annex
        if self.edition:
            data["edition"] = self.edition
        if self.strict:
            data["strict"] = self.strict
        if self.overlay:
            data["overlay"] = _plain(dict(self.overlay))
        if self.title:
            data["title"] = self.title
        if self.mapping:
            data["mapping"] = _plain(dict(self.mapping))
        return data


def _plain(value: Any, outer: tuple[int, ...] = ()) -> Any:
    """A copy of ordinary dicts and lists. A mapping that was read from a file also knows its lines."""
    if id(value) in outer or not isinstance(value, Mapping | list):  # a value built in Python may hold itself
        return value
    if isinstance(value, list):
        return [_plain(own, (*outer, id(value))) for own in value]
    return {key: _plain(own, (*outer, id(value))) for key, own in value.items()}


CaseLike = Case | Mapping[str, Any] | str | os.PathLike[str]


def read_case(case: CaseLike) -> Case:
    """Reads a case from a mapping, or from the path of a YAML or JSON file. A `Case` is returned as it is.

    Raises `InputError` if the case is malformed. Its targets and inputs are checked later, when it is run.
    """
    if isinstance(case, Case):
        return case
    if isinstance(case, str | os.PathLike):
        return case_from(read_document(Path(case)), os.fspath(case))
    check_size(case, "the case")
    return case_from(case, "the case")


def is_project(data: Any) -> bool:
    """Whether a document holds a project, rather than one case."""
    return isinstance(data, Mapping) and ("cases" in data or "tables" in data)


def case_from(data: Any, name: str) -> Case:
    """Makes a case from a parsed document, such as `parse_document` gives. It never opens a file.

    `name` is what messages call the document. Raises `InputError` with each malformed or unknown key.
    """
    if is_project(data):
        raise document_fault("syntax", name, marked("{name} is a project, but one case is needed here."))
    if data is None:
        raise document_fault(
            "syntax", name, marked("{name} is empty; it must be a mapping with standard, targets and inputs.")
        )
    if not isinstance(data, Mapping):
        raise document_fault("syntax", name, marked("{name} must be a mapping with standard, targets and inputs."))
    problems = [_unknown_key(key) for key in list(data)[:50] if key not in CASE_KEYS and key not in _IGNORED_KEYS]

    def text(key: str) -> str:
        value = "" if data.get(key) is None else as_text(data[key])
        if value is None or (key == "annex" and data.get(key) is False):
            fault = phrase("{key} must be text.", key=key)
            if data[key] is False:
                fault = joined([fault, phrase('Write "NO" in quotes: some YAML readers take it for false.')])
            problems.append(Problem.of("value", key, fault))
        return value or ""

    def mapping(key: str) -> Mapping[str, Any]:
        value = data.get(key)
        if value is not None and not isinstance(value, Mapping):
            problems.append(Problem.of("value", key, phrase("{key} must be a mapping of names to values.", key=key)))
        return value if isinstance(value, Mapping) else {}

    for key in ("standard", "targets"):
        if not data.get(key):
            lacking = phrase("{name} has no {key}.", name=document_name(name), key=key)
            problems.append(Problem.of("missing", key, lacking))
    targets = data.get("targets") or []
    if isinstance(targets, str):
        targets = re.findall(r"[^\s,]+", targets)
    if not isinstance(targets, list | tuple) or not all(isinstance(target, str) for target in targets):
        problems.append(Problem.of("value", "targets", phrase("targets must be a list of rule ids.")))
        targets = []
    if (strict := text("strict").lower()) not in ("", "true", "false", "yes", "no"):
        problems.append(Problem.of("value", "strict", phrase("strict must be true or false.")))
    result = Case(
        standard=text("standard"),
        targets=tuple(targets),
        inputs=mapping("inputs"),
        annex=text("annex") or RECOMMENDED_ANNEX,
        edition=text("edition") or None,
        strict=strict in ("true", "yes"),
        overlay=mapping("overlay") or None,
        title=text("title").encode("utf-8", "replace").decode(),
        mapping=mapping("mapping") or None,
    )
    if problems:
        raise InputError(problems)
    mapping_from(result.mapping)
    return result


def _unknown_key(key: object) -> Problem:
    text = phrase("a case has no key {key}.", key=quoted(key))
    hint = suggestion(str(key), CASE_KEYS, phrase("Values belong under inputs, indented."))
    return Problem.of("unknown", quoted(key)[1:-1], joined([text, hint]))
