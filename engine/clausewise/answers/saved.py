"""Saved calculations as plain data: what `snapshot` and `recheck` give, and what the archive stores and lists."""

from typing import Annotated

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.calculation import (
    CaseDict,
    Origin,
    ProblemDict,
    QuantityDict,
    ResultDict,
    Status,
    Value,
    VerdictDict,
)


class SnapshotDict(TypedDict):
    """A case with its result, in a format that lasts."""

    format: Annotated[int, About("Every later release reads it.")]
    version: Annotated[str, About("The release that saved it.")]
    case: Annotated[CaseDict, About("With the edition and full ids written out.")]
    result: ResultDict


class CalculationDict(SnapshotDict):
    """A snapshot as the archive stores and exports it."""

    id: str
    created: Annotated[str, About("In UTC.")]
    checksum: Annotated[str, About("SHA-256 of the rest, by which an import notices an edit.")]


class SummaryDict(TypedDict):
    """One line of the list of saved calculations."""

    id: str
    created: str
    title: str
    standard: str
    annex: str
    edition: str
    rulebook: str
    status: Status | None
    targets: list[str]


class CalculationsDict(TypedDict):
    """One page of the saved calculations, the newest first."""

    calculations: list[SummaryDict]
    total: int
    limit: int
    offset: int


class HeadingDict(TypedDict):
    """The rules that a case was evaluated under, and its verdict."""

    rulebook: str
    edition: str
    status: Status | None


class ChangedResultDict(TypedDict):
    """A target's outcome as it was saved, and as it is today."""

    saved: VerdictDict | QuantityDict
    today: VerdictDict | QuantityDict | None


class WorkingDict(TypedDict):
    """How one step was worked out."""

    value: Value
    unit: str
    status: Status | None
    utilisation: float | None
    formula: str | None
    origin: Origin
    layer: str
    governs: str | None


class ChangedRuleDict(TypedDict):
    """A rule that today gives another value from the same inputs."""

    id: str
    title: str
    standard: str
    clause: str
    saved: WorkingDict
    today: WorkingDict
    targets: Annotated[list[str], About("Those that differ through it.")]


class RecheckDict(TypedDict):
    """What today's rules change in a saved calculation."""

    changed: bool
    saved: HeadingDict
    today: Annotated[HeadingDict | None, About("Null if today's rules refuse the case.")]
    results: Annotated[dict[str, ChangedResultDict], About("The targets that differ.")]
    causes: list[ChangedRuleDict]
    problems: Annotated[list[ProblemDict], About("Why today's rules refuse the case.")]
    new_warnings: list[ProblemDict]
    dropped_warnings: list[ProblemDict]
    result: Annotated[ResultDict | None, About("Today's.")]
