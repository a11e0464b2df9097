"""National annexes as plain data: `annexes()`, `describe_annex()` and `diff_annexes()`."""

from typing import Annotated, Literal

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.catalogue import FormulaRowDict

State = Literal["changed", "kept", "added", "unsettled", "not-known", "standard"]


class AnnexDict(TypedDict):
    """One annex of the library. The code EN stands for the recommended values."""

    code: str
    title: str
    standards: Annotated[list[str], About("The standards for which it has a file.")]


class RuleHeadingDict(TypedDict):
    """What names a rule, whatever the annex."""

    id: str
    title: str
    standard: str
    clause: str
    unit: str
    national: bool


class NationalChoiceDict(TypedDict):
    """What one annex says of one rule, and from which source."""

    state: State
    partial: Annotated[bool, About("Some branches still take the recommended value.")]
    complementary: Annotated[bool, About("The annex writes a rule that the standard does not open to national choice.")]
    is_input: bool
    layer: str
    formulas: list[FormulaRowDict]
    limits: Annotated[list[str], About("Those that the annex adds.")]
    choices: list[str]
    source: list[str]
    confidence: str
    note: str
    unsettled: Annotated[str | None, About("Why the annex leaves the value open, if it does.")]


class AnnexEntryDict(RuleHeadingDict, NationalChoiceDict):
    """One rule under one annex."""


class AnnexPartDict(TypedDict):
    """An annex to one standard."""

    standard: str
    edition: str
    ndps: Annotated[int, About("The number of nationally determined parameters.")]
    settled: Annotated[int, About("How many of them have a known value.")]
    in_part: Annotated[int, About("How many of those are known for only some branches.")]
    entries: list[AnnexEntryDict]


class AnnexPageDict(TypedDict):
    """What is known of an annex, and what is not, by standard."""

    code: str
    title: str
    standards: list[AnnexPartDict]


class DifferenceDict(RuleHeadingDict):
    """A rule on which two annexes differ."""

    annexes: Annotated[dict[str, NationalChoiceDict | None], About("By code; null where the rule does not exist.")]
    checks: Annotated[list[str], About("The checks that depend on the rule.")]


class DiffPartDict(TypedDict):
    """Where two annexes to one standard differ."""

    standard: str
    edition: str
    differences: list[DifferenceDict]
    not_known: Annotated[dict[str, list[str]], About("By code, the parameters that are not known, and may differ.")]


class AnnexDiffDict(TypedDict):
    """Where two annexes differ, by standard."""

    annexes: list[str]
    standards: list[DiffPartDict]
