"""Runs and compares a case or a whole project. One verification that is refused does not stop the others."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import overload

from clausewise.cases import comparison as comparisons
from clausewise.cases.comparison import Choices, Comparison
from clausewise.cases.sharing import with_shared
from clausewise.language.problems import InputError, Problem
from clausewise.projects.audit import Audit
from clausewise.projects.forces import verified_table
from clausewise.projects.register import ProjectComparison, Register, Verification
from clausewise.read.case import Case, CaseLike
from clausewise.read.project import Entry, Project, read_case_or_project
from clausewise.session import Folders, library_of, session_for
from clausewise.words.text import joined


def verify_project(own: Project, rules: Folders) -> Register:
    audit = Audit(own)
    lines = tuple(_verified(entry, audit, rules) for entry in own.entries)
    return Register(own.title, lines, audit.warnings())


def _verified(entry: Entry, audit: Audit, rules: Folders) -> Verification:
    case = entry.case
    if case is None:
        return Verification(entry.name, None, None, entry.problems)
    try:
        session = session_for(case, rules)
    except InputError as error:
        audit.is_complete = False
        return Verification(entry.name, case, None, tuple(error.problems))
    if entry.forces:
        return verified_table(entry, case, session, audit, rules)
    whole = with_shared(session, case, audit.project.inputs)
    audit.note(entry.name, session, case.targets, whole.inputs, case.inputs)
    try:
        return Verification(entry.name, whole, replace(session.evaluate(whole.targets, whole.inputs), title=case.title))
    except InputError as error:
        return Verification(entry.name, whole, None, tuple(error.problems))


@overload
def compare(
    case: Project, annexes: Choices = None, editions: Choices = None, rules: Folders = None
) -> ProjectComparison: ...
@overload
def compare(case: Case, annexes: Choices = None, editions: Choices = None, rules: Folders = None) -> Comparison: ...
@overload
def compare(
    case: CaseLike | Project, annexes: Choices = None, editions: Choices = None, rules: Folders = None
) -> Comparison | ProjectComparison: ...
def compare(
    case: CaseLike | Project, annexes: Choices = None, editions: Choices = None, rules: Folders = None
) -> Comparison | ProjectComparison:
    """Evaluate a case or a project under several annexes, several editions, or both.

    `annexes` and `editions` are lists, or text such as "EN,DE"; "all" means every one that is known. With neither, all
    annexes are compared. The first that gives a result is the baseline. `rules` are folders with your own rules.

    A case gives a `Comparison`, and a project a `ProjectComparison`. A file or a mapping may hold either; for the exact
    type, pass it through `read_case` or `read_project`. A column that is refused does not stop the
    others, but if all are refused for the same reasons, it raises `InputError`.
    """
    own = read_case_or_project(case)
    if isinstance(own, Case):
        return comparisons.compare(own, annexes, editions, rules)
    annexes, editions = (list(each) if isinstance(each, Iterator) else each for each in (annexes, editions))
    audit = Audit(own)
    compared: dict[str, Comparison] = {}
    rows: dict[str, dict[str, Verification]] = {}
    refused: dict[str, tuple[Problem, ...]] = {}
    for entry in own.entries:
        try:
            if entry.case is None:
                raise InputError(entry.problems)
            if entry.forces:
                _, variants = comparisons.variants_of(library_of(rules), entry.case, annexes, editions)
                rows[entry.name] = {
                    label: _verified(replace(entry, case=variant), audit, rules) for label, variant in variants.items()
                }
            else:
                compared[entry.name] = comparisons.compare(entry.case, annexes, editions, rules, own.inputs)
                rows[entry.name] = dict(_columns(entry.name, entry.case, compared[entry.name], audit, rules))
        except InputError as error:
            refused[entry.name], audit.is_complete = tuple(error.problems), False
    if not rows and len(set(refused.values())) == 1:
        raise InputError(refused.popitem()[1])
    if not rows:
        raise InputError(_placed(name, problem) for name, problems in refused.items() for problem in problems)
    labels = dict.fromkeys(label for row in rows.values() for label in row)
    for entry in (entry for entry in own.entries if entry.name in refused):
        rows[entry.name] = dict.fromkeys(labels, Verification(entry.name, entry.case, None, refused[entry.name]))
    ordered = [rows[entry.name] for entry in own.entries]
    registers = {label: Register(own.title, tuple(row[label] for row in ordered if label in row)) for label in labels}
    return ProjectComparison(own.title, registers, compared, audit.warnings())


def _columns(
    name: str, case: Case, comparison: Comparison, audit: Audit, rules: Folders
) -> Iterator[tuple[str, Verification]]:
    for label, column in comparison.columns.items():
        inputs = {key: value for key, value in case.inputs.items() if key not in column.ignored}
        variant = replace(case, annex=column.annex, edition=column.edition, inputs=inputs)
        with suppress(InputError):  # the column holds the reason
            session = session_for(variant, rules)
            variant = with_shared(session, variant, audit.project.inputs)
            audit.note(name, session, variant.targets, variant.inputs, inputs)
            audit.see(session_for(case, rules))  # a shared input may belong to the project's own annex
        yield label, Verification(name, variant, column.result, column.problems)


def _placed(name: str, problem: Problem) -> Problem:
    return Problem.of(problem.code, problem.name, joined([name, problem.text], ": "), problem.clause)
