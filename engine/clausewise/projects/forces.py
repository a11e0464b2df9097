"""Verifies a project's table of forces. Its governing row stands for it in the register."""

from contextlib import suppress
from dataclasses import replace

from clausewise.cases.sharing import on_offer
from clausewise.language.problems import InputError, Problem
from clausewise.projects.audit import Audit
from clausewise.projects.register import Verification
from clausewise.read.case import Case
from clausewise.read.project import Entry
from clausewise.render.result import Result
from clausewise.session import Folders, Session
from clausewise.tables.result import TableResult
from clausewise.tables.table import describe_table, run_table
from clausewise.words.text import phrase


def verified_table(entry: Entry, case: Case, session: Session, audit: Audit, rules: Folders) -> Verification:
    """Checks every row. A column overrides a shared input, just as a case's own input does."""
    try:
        bindings = describe_table(case, entry.forces, join=entry.join, rules=rules)["bindings"]
        fed = replace(case, inputs={**case.inputs, **{binding["input"]: None for binding in bindings}})
        shared = on_offer(session, fed, audit.project.inputs)
        audit.note(entry.name, session, case.targets, {**shared, **fed.inputs}, fed.inputs)
        whole = replace(case, inputs={**shared, **case.inputs}, title=case.title or entry.name)
        table = run_table(whole, entry.forces, join=entry.join, rules=rules)
    except InputError as error:
        audit.is_complete = False
        return Verification(entry.name, case, None, tuple(error.problems))
    problems = tuple(_in_row(row, problem) for row, problem in table.row_problems)
    with suppress(InputError):  # if the row is refused, the verification has only the table's summary
        row, result = _traced(session, table)
        return Verification(entry.name, row, result, problems, table)
    return Verification(entry.name, whole, None, problems, table)


def _traced(session: Session, table: TableResult) -> tuple[Case, Result]:
    """The governing row as a case. It carries the table's warnings, so that a sheet of it shows them."""
    row, lenient = table.case_of(table.governing_row or 1), session.lenient
    unused = {own.name for own in lenient.evaluate(row.targets, row.inputs).warnings if own.code == "unused-input"}
    row = replace(row, inputs={key: value for key, value in row.inputs.items() if key not in unused})
    evaluation = lenient.evaluation(row.targets, row.inputs)
    warnings = [*table.warnings, *evaluation.warnings]
    if table.refused:
        message = phrase(
            "{refused} of the table's {rows} rows are refused, and so not verified.",
            refused=table.refused,
            rows=table.rows,
        )
        warnings.insert(0, Problem.of("rows-refused", "rows", message))
    return row, Result(session.engine.rule_set, replace(evaluation, warnings=tuple(dict.fromkeys(warnings))), row.title)


def _in_row(row: int, problem: Problem) -> Problem:
    message = phrase("row {row}: {problem}", row=row, problem=problem.text)
    return Problem.of(problem.code, problem.name, message, problem.clause)
