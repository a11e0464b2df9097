"""A case under several annexes or editions as plain data: `Comparison.to_dict()` and its parts."""

from typing import Annotated, Literal, NotRequired

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.calculation import Origin, ProblemDict, ResultDict, Status, Value


class RefusedColumnDict(TypedDict):
    """An annex and edition under which the case is refused."""

    annex: str
    edition: str
    status: Literal["refused"]
    problems: list[ProblemDict]


class ChoiceDict(TypedDict):
    """What one column makes of a rule: its formula, its value and where they come from."""

    value: Value
    unit: str
    formula: str | None
    origin: Origin
    layer: str
    status: NotRequired[Status]
    utilisation: NotRequired[float | None]
    source: NotRequired[list[str]]
    confidence: NotRequired[str]


class CauseDict(ChoiceDict):
    """A rule that differs from the baseline's, and so changes a result."""

    id: str
    title: str
    standard: str
    clause: str
    baseline: ChoiceDict
    targets: Annotated[list[str], About("The targets, and checks in them, that it changes.")]


class ComparisonDict(TypedDict):
    """One case in several columns. It has either `annexes` or `editions`, whose keys are also those of `causes`."""

    title: str
    standard: str
    baseline: Annotated[str | None, About("The first column that has a result.")]
    annexes: NotRequired[dict[str, ResultDict | RefusedColumnDict]]
    editions: NotRequired[Annotated[dict[str, ResultDict | RefusedColumnDict], About("If only the edition varies.")]]
    causes: dict[str, list[CauseDict]]
    ignored_inputs: Annotated[dict[str, list[str]], About("Those that only another annex or edition knows.")]
    pinned: Annotated[list[str], About("National choices that the case gives, so that no annex changes them.")]
