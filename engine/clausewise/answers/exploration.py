"""The answers of `solve`, `sensitivity` and `plot` as plain data."""

from typing import Annotated, Literal, NotRequired

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.calculation import LayerDict, Origin, ProblemDict, RemarkDict, ResultDict, Status, Value

# `for` and `from` are keywords of Python, so a class body cannot declare them.
_For = TypedDict("_For", {"for": Annotated[str, About("The input that was varied.")]})
_From = TypedDict("_From", {"from": float})


class SolutionDict(_For):
    """The least or the greatest value of an input at which the checks pass, and the result there."""

    value: Annotated[Value, About("Null if no value passes.")]
    unit: str
    governs: Annotated[str | None, About("The check that keeps the value from being better.")]
    message: str
    notes: Annotated[list[ProblemDict], About("Refusals among the values that were passed over.")]
    closest: NotRequired[Annotated[Value, About("If no value passes, the one whose result is given.")]]
    result: ResultDict


class InfluenceDict(TypedDict):
    """How far one input or national parameter moves a target."""

    id: str
    title: str
    standard: str
    clause: str
    national: bool
    origin: Origin
    value: float | None
    unit: str
    derivative: Annotated[float | None, About("In the target's unit per `unit`.")]
    elasticity: Annotated[float | None, About("Per cent of the target per cent of this.")]


class InfluencedDict(TypedDict, total=False):
    """A target's outcome, as in a result. One with a number or a utilisation has `influences`, the strongest first."""

    value: Value
    unit: str
    status: Status
    utilisation: float | None
    governs: Annotated[str | None, About("For a check, the single check whose utilisation is differentiated.")]
    influences: list[InfluenceDict]


class SensitivityDict(TypedDict):
    """A result without its trace, and with what moves each target."""

    title: str
    standard: str
    annex: str
    edition: str
    layers: list[LayerDict]
    rulebook: str
    status: Status | None
    results: dict[str, InfluencedDict]
    warnings: list[ProblemDict]
    assumptions: list[RemarkDict]
    to_confirm: list[RemarkDict]


class AxisDict(TypedDict):
    """A quantity and its value at each point of a plot."""

    id: str
    title: str
    unit: str
    standard: str
    clause: str
    values: list[float | None]


class GapDict(_From):
    """A range of the input in which the case is refused, and the problems at its middle point."""

    to: float
    problems: list[ProblemDict]


class SeriesDict(AxisDict):
    """One curve. A value is null where the target is refused, does not apply, or is a check without a utilisation."""

    kind: Literal["value", "utilisation"]
    statuses: list[Status | None]
    gaps: list[GapDict]


class CurvesDict(TypedDict):
    """Targets against one input, with the warnings and assumptions of all points."""

    title: str
    standard: str
    annex: str
    edition: str
    rulebook: str
    x: AxisDict
    series: list[SeriesDict]
    warnings: list[ProblemDict]
    assumptions: list[RemarkDict]
