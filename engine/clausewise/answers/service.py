"""The answers that only the HTTP service gives: its refusals, its health, and the objects around its lists."""

from typing import Annotated, Literal

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.annexes import AnnexDict
from clausewise.answers.calculation import CaseDict, ProblemDict
from clausewise.answers.catalogue import CheckDict, CoverageStatus, HitDict, StandardDict


class ProblemDetailsDict(TypedDict):
    """A refusal, as RFC 9457 defines it. `detail` joins the messages of the first five problems."""

    type: str
    title: str
    status: int
    detail: str
    problems: list[ProblemDict]


class HealthDict(TypedDict):
    """The service is up."""

    status: Literal["ok"]
    version: str


class StandardsDict(TypedDict):
    """The standards of the library."""

    standards: list[StandardDict]


class AnnexesDict(TypedDict):
    """The annexes of the library."""

    annexes: list[AnnexDict]


class ChecksDict(TypedDict):
    """The checks of a standard, groups first."""

    checks: list[CheckDict]


class HitsDict(TypedDict):
    """What a search found, best first."""

    hits: list[HitDict]


class ContentsHeadingDict(TypedDict):
    """One subclause in a table of contents, with the number of its rules."""

    clause: str
    title: str
    status: Annotated[CoverageStatus, About("implemented, text or left-out.")]
    rules: int


class ContentsDict(TypedDict):
    """A standard's table of contents."""

    contents: list[ContentsHeadingDict]


class ExampleDict(TypedDict):
    """A worked case that comes with clausewise."""

    name: str
    case: CaseDict


class ExamplesDict(TypedDict):
    """The worked cases that come with clausewise."""

    examples: list[ExampleDict]
