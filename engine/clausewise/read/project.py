"""Reads a project: what its verifications share, and each of them by name."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from clausewise.language.problems import InputError, Problem, quoted, refusal
from clausewise.language.spelling import folded, suggestion
from clausewise.read.case import CASE_KEYS, Case, CaseLike, case_from, is_project, read_case
from clausewise.read.documents import check_size, document_fault, document_name, read_document
from clausewise.read.entries import as_text
from clausewise.words.text import joined, marked, phrase

PROJECT_KEYS = (*CASE_KEYS, "cases", "tables")
FILE_KEYS = ("file", "forces", "join")
MOST_ENTRIES = 500
_LONGEST_NAME = 200


@dataclass(frozen=True)
class Entry:
    """One verification of a project.

    `case` holds the entry's own inputs, without the shared ones. It is None if `problems` kept it from being read.
    """

    name: str
    case: Case | None
    problems: tuple[Problem, ...] = ()
    files: tuple[Path, ...] = ()  # all the files that the entry names
    forces: Path | None = None  # the file of forces, if the entry is a table
    join: Path | None = None


@dataclass(frozen=True)
class Project:
    """Several verifications that share inputs and settings, as `read_project` gives them.

    `entries` holds the cases and then the tables, each with its `name` and its `case`. `inputs` are the values that
    they share. `strict` turns the warnings about the shared inputs into refusals.
    `title` is a heading for reports.
    """

    entries: tuple[Entry, ...]
    inputs: Mapping[str, Any] = field(default_factory=dict)
    strict: bool = False
    title: str = ""


ProjectLike = Project | Mapping[str, Any] | str | os.PathLike[str]


def read_project(project: ProjectLike) -> Project:
    """Reads a project from a mapping, or from the path of a YAML or JSON file. A `Project` is returned as it is.

    The files that it names are relative to the project's file, or to the working directory for a mapping.
    Raises `InputError` if the project as a whole is malformed. A faulty entry only records its own problems.
    """
    if isinstance(project, Project):
        return project
    if isinstance(project, str | os.PathLike):
        return project_from(read_document(Path(project)), os.fspath(project), Path(project).parent)
    check_size(project, "the project")
    return project_from(project, "the project", Path())


def project_from(data: Any, name: str, folder: Path | None = None) -> Project:
    """Makes a project from a parsed document, such as `parse_document` gives.

    `name` is what messages call the document. The files that the project names are relative to `folder`. Without a
    `folder` no file is opened, and a project that names one is refused.
    """
    if not is_project(data):
        raise document_fault(
            "syntax", name, marked("{name} is not a project: it must be a mapping with cases or tables.")
        )
    if unknown := [key for key in list(data)[:50] if key not in (*PROJECT_KEYS, "$schema")]:
        raise InputError(map(_unknown_key, unknown))
    shared = {key: data[key] for key in CASE_KEYS if data.get(key) is not None}
    head = case_from({**shared, **{key: shared.get(key) or "-" for key in ("standard", "targets")}}, name)
    cases, tables = _named(data, "cases"), _named(data, "tables")
    for label in cases.keys() & tables.keys():
        raise refusal("ambiguous", label, phrase("a case and a table are both named {name}.", name=quoted(label)))
    named = cases | tables
    if not named:
        raise refusal("missing", "cases", phrase("{name} has no cases.", name=document_name(name)))
    if len(named) > MOST_ENTRIES:
        raise refusal("limit", "cases", phrase("a project may have at most {most} verifications.", most=MOST_ENTRIES))
    for label, written in named.items():
        if folder is None and any(key in written for key in FILE_KEYS):
            text = phrase("{name} names a file, which is not possible here. Write the case itself.", name=label)
            raise refusal("value", label, text)
    entries = (_entry(label, written, shared, folder or Path(), label in tables) for label, written in named.items())
    return Project(tuple(entries), head.inputs, head.strict, head.title)


def _unknown_key(key: object) -> Problem:
    text = phrase("a project has no key {key}.", key=quoted(key))
    hint = suggestion(str(key), PROJECT_KEYS, phrase("Shared values belong under inputs, and cases under cases."))
    return Problem.of("unknown", quoted(key)[1:-1], joined([text, hint]))


def _named(data: Mapping[str, Any], part: str) -> dict[str, Mapping[str, Any]]:
    """The `cases` or the `tables` by name. Where they are a list, each is named by its name, title or file."""
    written = data.get(part) or {}
    if not isinstance(written, Mapping | list | tuple):
        raise refusal("value", part, phrase("{key} must be a mapping of names to cases.", key=part))
    named: dict[str, Mapping[str, Any]] = {}
    pairs = written.items() if isinstance(written, Mapping) else ((None, item) for item in written)
    for position, (key, item) in enumerate(pairs, 1):
        item = {"file": os.fspath(item)} if isinstance(item, str | os.PathLike) else {} if item is None else item
        if not isinstance(item, Mapping):
            place = f"{part}[{position}]" if key is None else quoted(key)
            raise refusal("value", part, phrase("{name} must be a case, or the name of its file.", name=place))
        if key is None:
            key = item.get("name") or item.get("title") or item.get("file")
            item = {own: value for own, value in item.items() if own != "name"}
        label = "" if key is None else (as_text(key) or "").strip()
        if not label or len(label) > _LONGEST_NAME or not label.replace("\u00a0", " ").isprintable():
            place = f"{part}[{position}]"
            message = phrase(
                "{place} needs a name: one line of at most {most} characters.",
                place=place,
                most=_LONGEST_NAME,
            )
            raise refusal("value", part, message)
        if label in named:
            raise refusal("ambiguous", label, phrase("two verifications are named {name}.", name=quoted(label)))
        named[label] = item
    return named


def _entry(name: str, written: Mapping[str, Any], shared: Mapping[str, Any], folder: Path, is_table: bool) -> Entry:
    """Reads one entry. Its own keys override those of its file, which override the project's."""
    own, files = dict(written), dict[str, Path]()
    try:
        for key in (key for key in FILE_KEYS if key in own):
            files[key] = _path(own.pop(key), key, folder)
        if is_table and "forces" not in files:
            raise refusal(
                "missing", "forces", phrase("{name} is a table, and needs forces: the name of its file.", name=name)
            )
        if not is_table and files.keys() - {"file"}:
            raise refusal("value", "forces", phrase("{name} names a table, so it belongs under tables.", name=name))
        if "file" in files:
            own = _over(_case_file(files["file"]), own)
        inherited = {key: value for key, value in shared.items() if key not in ("title", "inputs")}
        if "standard" in shared and folded(str(own.get("standard") or shared["standard"])) != folded(
            str(shared["standard"])
        ):
            inherited.pop("edition", None)  # it is the edition of another standard
        return Entry(
            name,
            case_from(_over(inherited, own), name),
            (),
            tuple(files.values()),
            files.get("forces"),
            files.get("join"),
        )
    except InputError as error:
        return Entry(name, None, tuple(error.problems), tuple(files.values()))


def _path(written: Any, key: str, folder: Path) -> Path:
    if not isinstance(written, str | os.PathLike) or not written:
        raise refusal("value", key, phrase("{key} must be the name of a file.", key=key))
    return folder / os.fspath(written).replace("\\", "/")


def _case_file(path: Path) -> Mapping[str, Any]:
    data = read_document(path)
    if not isinstance(data, Mapping) or is_project(data):
        raise refusal("syntax", str(path), phrase("{file} must hold one case.", file=path))
    return data


def _over(below: Mapping[str, Any], above: Mapping[str, Any], depth: int = 2) -> dict[str, Any]:
    """Merges two cases, with `above` taking precedence. Inputs are merged key by key, and overlays rule by rule."""
    merged = {**below, **above}
    for key, value in above.items():
        if depth and isinstance(value, Mapping) and isinstance(below.get(key), Mapping):
            merged[key] = _over(below[key], value, 0 if key == "inputs" else depth - 1)
    return merged


def read_case_or_project(source: CaseLike | Project) -> Case | Project:
    if isinstance(source, str | os.PathLike):
        data, name = read_document(Path(source)), os.fspath(source)
        return project_from(data, name, Path(source).parent) if is_project(data) else case_from(data, name)
    if isinstance(source, Case | Project):
        return source
    return read_project(source) if is_project(source) else read_case(source)
