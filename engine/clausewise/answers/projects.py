"""A project's result as plain data: `Register.to_dict()` and `ProjectComparison.to_dict()`."""

from typing import Annotated, Literal

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.calculation import ProblemDict, ResultDict, Status
from clausewise.answers.comparison import ComparisonDict
from clausewise.answers.tables import TableResultDict

RegisterStatus = Status | Literal["refused"]


class VerificationDict(TypedDict):
    """One line of a register, with the id and the clause of its governing check."""

    name: str
    title: str
    standard: str | None
    annex: str | None
    edition: str | None
    status: RegisterStatus | None
    utilisation: float | None
    governs: str | None
    clause: str | None
    row: Annotated[int | None, About("A table's governing row.")]
    problems: list[ProblemDict]


class RegisterDict(TypedDict):
    """A project's verifications, with the full result of each that is not refused."""

    title: str
    status: RegisterStatus | None
    register: list[VerificationDict]
    warnings: list[ProblemDict]
    cases: dict[str, ResultDict]
    tables: Annotated[
        dict[str, TableResultDict],
        About("The summary of each table of forces. Empty over HTTP, as a request cannot name a table's file."),
    ]


class ProjectComparisonDict(TypedDict):
    """A register for each annex or edition, and the comparison of each case."""

    title: str
    registers: dict[str, list[VerificationDict]]
    warnings: list[ProblemDict]
    cases: dict[str, ComparisonDict]
