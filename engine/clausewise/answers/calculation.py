"""A case and its result as plain data: `Case.to_dict()`, `Result.to_dict()` and their parts."""

from typing import Annotated, Any, Literal, NotRequired, final

from typing_extensions import TypedDict

from clausewise.answers.about import About

Status = Literal["pass", "fail", "to-confirm", "not-applicable"]
Origin = Literal["input", "default", "standard", "recommended", "annex", "overlay"]
# A number is in its rule's unit. The items of a list have the fields that the list's rule declares.
Value = bool | float | str | list[dict[str, Any]] | None


class CaseDict(TypedDict):
    """A case, as a case file holds it. A key whose value would be empty or false is left out."""

    standard: str
    targets: list[str]
    inputs: NotRequired[dict[str, Any]]
    annex: NotRequired[str]
    edition: NotRequired[str]
    strict: NotRequired[bool]
    overlay: NotRequired[dict[str, Any]]
    title: NotRequired[str]
    mapping: NotRequired[dict[str, Any]]


class ProblemDict(TypedDict):
    """One reason for a refusal, or one warning."""

    code: Annotated[str, About("The kind of problem, such as missing or out-of-range. It is never translated.")]
    name: Annotated[str, About("The input, rule or file concerned.")]
    message: str
    clause: str


class LayerDict(TypedDict):
    """One source of rules: a standard, an amendment, an annex or the case's overlay."""

    kind: Literal["standard", "amendment", "annex", "overlay"]
    name: str
    standard: str
    edition: str


# These two are final, so that a type checker tells them apart by a test such as `"value" in outcome`.
@final
class QuantityDict(TypedDict):
    """The outcome of a target that is not a check."""

    value: Value
    unit: str
    status: NotRequired[Annotated[Status, About("Present only if the quantity is not-applicable.")]]


@final
class VerdictDict(TypedDict):
    """The outcome of a check."""

    status: Status
    utilisation: Annotated[float | None, About("Null if the check has no finite ratio.")]


class LimitDict(TypedDict):
    """A condition within which a rule is valid."""

    condition: str
    clause: Annotated[str | None, About("Null for a physical limit, which no clause states.")]


class StepMathDict(TypedDict):
    """The parts of a step as `<math>` elements. A part that would only repeat another is null."""

    symbol: str
    formula: str | None
    substituted: str | None
    value: str | None
    condition: str | None


class StepDict(TypedDict):
    """One line of a hand calculation.

    A check, and a quantity that does not apply, have `status` and `utilisation`. A step that an annex or an overlay
    wrote has `source`, `confidence`, `note`, `complementary` and `keeps_recommended`.
    """

    id: str
    title: str
    standard: str
    clause: str
    equation: str | None
    table: str | None
    origin: Origin
    layer: str
    reading: Annotated[str, About("How the formula was read from the standard: legible, restored or unseen.")]
    formula: str | None
    substituted: Annotated[str | None, About("The formula with the case's numbers in it.")]
    latex: str
    value: Value
    unit: str
    uses: Annotated[list[str], About("The ids of the steps that it is computed from.")]
    governs: Annotated[str | None, About("The branch taken, the deciding side of a min or max, or the worst check.")]
    limits: list[LimitDict]
    status: NotRequired[Status]
    utilisation: NotRequired[float | None]
    source: NotRequired[list[str]]
    confidence: NotRequired[str]
    note: NotRequired[str]
    complementary: NotRequired[bool]
    keeps_recommended: NotRequired[bool]
    mathml: NotRequired[Annotated[StepMathDict, About("Present only if MathML is asked for.")]]


class RemarkDict(TypedDict):
    """A note on one rule: an assumption that was made, or a requirement to confirm."""

    id: str
    message: str


class ResultDict(TypedDict):
    """An evaluated case: the outcome of each target, what belongs beside the verdict, and every step."""

    title: str
    standard: str
    annex: str
    edition: str
    layers: list[LayerDict]
    rulebook: Annotated[str, About("The fingerprint of the rules.")]
    status: Annotated[Status | None, About("The worst status of the targets; null if none is a check.")]
    results: dict[str, VerdictDict | QuantityDict]
    warnings: list[ProblemDict]
    assumptions: list[RemarkDict]
    to_confirm: list[RemarkDict]
    trace: list[StepDict]
