"""Reads a case: what to verify, under which rules, with which values."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from clausewise.language.problems import InputError, Problem, quoted, refusal
from clausewise.language.rule import RECOMMENDED_ANNEX
from clausewise.language.spelling import did_you_mean
from clausewise.read.documents import check_size, read_document
from clausewise.read.entries import as_text
from clausewise.read.mapping import mapping_from

CASE_KEYS = ("standard", "targets", "inputs", "annex", "edition", "strict", "overlay", "title", "mapping")
_IGNORED_KEYS = ("$schema",)


@dataclass(frozen=True)
class Case:
    standard: str
    targets: tuple[str, ...]
    inputs: Mapping[str, Any] = field(default_factory=dict)
    annex: str = RECOMMENDED_ANNEX
    edition: str | None = None
    strict: bool = False
    overlay: Mapping[str, Any] | None = None
    title: str = ""
    mapping: Mapping[str, Any] | None = None  # how the columns of a table feed the inputs

    def to_dict(self) -> dict[str, Any]:
        whole = {key: getattr(self, key) for key in CASE_KEYS} | {"targets": list(self.targets)}
        return {key: value for key, value in whole.items() if value}


CaseLike = Case | Mapping[str, Any] | str | os.PathLike[str]


def read_case(case: CaseLike) -> Case:
    """A case from a mapping, or from the path of a YAML or JSON file."""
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
    if is_project(data):
        raise refusal("syntax", name, f"{name} is a project, but one case is needed here.")
    if not isinstance(data, Mapping):
        state = "is empty; it must be" if data is None else "must be"
        raise refusal("syntax", name, f"{name} {state} a mapping with standard, targets and inputs.")
    problems = [
        Problem("unknown", quoted(key)[1:-1], f"a case has no key {quoted(key)}.{_key_hint(str(key))}")
        for key in list(data)[:50]
        if key not in CASE_KEYS and key not in _IGNORED_KEYS
    ]

    def text(key: str) -> str:
        value = "" if data.get(key) is None else as_text(data[key])
        if value is None or (key == "annex" and data.get(key) is False):
            hint = ' Write "NO" in quotes: some YAML readers take it for false.' if data[key] is False else ""
            problems.append(Problem("value", key, f"{key} must be text.{hint}"))
        return value or ""

    def mapping(key: str) -> Mapping[str, Any]:
        value = data.get(key)
        if value is not None and not isinstance(value, Mapping):
            problems.append(Problem("value", key, f"{key} must be a mapping of names to values."))
        return value if isinstance(value, Mapping) else {}

    for key in ("standard", "targets"):
        if not data.get(key):
            problems.append(Problem("missing", key, f"{name} has no {key}.", f"{name}: немає ключа {key}."))
    targets = data.get("targets") or []
    if isinstance(targets, str):
        targets = re.findall(r"[^\s,]+", targets)
    if not isinstance(targets, list | tuple) or not all(isinstance(target, str) for target in targets):
        problems.append(Problem("value", "targets", "targets must be a list of rule ids."))
        targets = []
    if (strict := text("strict").lower()) not in ("", "true", "false", "yes", "no"):
        problems.append(Problem("value", "strict", "strict must be true or false."))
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


def _key_hint(key: str) -> str:
    return did_you_mean(key, CASE_KEYS) or " Values belong under inputs, indented."
