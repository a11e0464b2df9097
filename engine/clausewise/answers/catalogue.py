"""Look-up as plain data: standards, rules, clauses, checks, search, coverage and lint."""

from typing import Annotated, Literal, NotRequired

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.calculation import LimitDict, Origin, ProblemDict
from clausewise.answers.inputs import DescribedDict, InputDict  # noqa: F401 - `fields` is inherited, and names InputDict

EvidenceKind = Literal["published", "peer", "model-labelled"]
CoverageKind = Literal["clause", "equation", "table", "ndp"]
CoverageStatus = Literal["implemented", "text", "left-out"]


class StandardDict(TypedDict):
    """One standard of the library."""

    id: str
    name: str
    title: str
    editions: Annotated[list[str], About("Oldest first. The last is the default.")]
    extends: Annotated[list[str], About("The standards whose clauses count as its own.")]
    borrows: Annotated[list[str], About("Further standards whose rules it uses.")]
    partial: bool


class RowMathDict(TypedDict):
    """A branch's condition and formula, as `<math>` elements."""

    when: str | None
    formula: str | None


class FormulaRowDict(TypedDict):
    """One branch of a rule. It has either `refuse`, or a `formula` with the keys that say where that comes from."""

    when: Annotated[str | None, About("The first row whose condition holds decides; null always holds.")]
    formula: NotRequired[str]
    refuse: NotRequired[Annotated[str, About("Why the rule gives no value here.")]]
    latex: NotRequired[str]
    origin: NotRequired[Origin]
    layer: NotRequired[str]
    source: NotRequired[list[str]]
    confidence: NotRequired[str]
    note: NotRequired[str]
    complementary: NotRequired[bool]
    keeps_recommended: NotRequired[bool]
    mathml: NotRequired[Annotated[RowMathDict, About("Present only if MathML is asked for.")]]


class EvidenceDict(TypedDict):
    """How many examples of one kind and source hold a rule to its value."""

    kind: EvidenceKind
    source: str | None
    examples: int


class AnnexChangeDict(TypedDict):
    """What one annex writes in a rule."""

    annex: str
    formulas: list[FormulaRowDict]
    limits: list[str]
    unsettled: Annotated[str | None, About("Why the annex leaves the value open, if it does.")]


class RuleMathDict(TypedDict):
    """A rule's symbol, the condition under which it applies, and its limits, as `<math>` elements."""

    symbol: str
    applies: str | None
    limits: list[str]


class RuleDict(DescribedDict):
    """All about one rule: its formulas, limits and evidence, its neighbours, and what the annexes change."""

    equation: str | None
    table: str | None
    layer: str
    reading: str
    national: bool
    is_input: bool
    unsettled: str | None
    applies: str | None
    formulas: list[FormulaRowDict]
    standard_formulas: Annotated[list[FormulaRowDict] | None, About("The standard's own, if the annex replaces them.")]
    limits: list[LimitDict]
    uses: list[str]
    used_by: list[str]
    evidence: list[EvidenceDict]
    annexes: list[AnnexChangeDict]
    mathml: NotRequired[Annotated[RuleMathDict, About("Present only if MathML is asked for.")]]


class SubclauseDict(TypedDict):
    """A clause's number, title and summary."""

    clause: str
    title: str
    summary: str


class BaseClauseDict(TypedDict):
    """What the clause of the same number says in a standard that this one extends."""

    standard: str
    summary: str


class ClauseDict(SubclauseDict):
    """A clause with its subclauses and rules. A long section lists only its subclauses."""

    standard: str
    annex: str
    edition: str
    left_out: Annotated[str | None, About("Why the clause is not implemented, if it is not.")]
    based_on: list[BaseClauseDict]
    subclauses: list[SubclauseDict]
    rules: list[RuleDict]


class CheckDict(TypedDict):
    """One check of a standard. A group passes if all its `parts` do."""

    id: str
    title: str
    standard: str
    clause: str
    group: bool
    parts: list[str]
    part_of: list[str]


class HitDict(TypedDict):
    """A rule, a check or a clause that a search found. A clause has no `id`."""

    kind: Literal["rule", "check", "clause"]
    standard: str
    id: str | None
    clause: str | None
    title: str


class CoverageItemDict(TypedDict):
    """One subclause, equation, table or nationally determined parameter, and whether it is implemented."""

    standard: str
    kind: CoverageKind
    number: str
    status: Annotated[CoverageStatus, About("It is text if there is a summary, but nothing to compute.")]
    rules: list[str]
    reason: Annotated[str | None, About("Why it is left out.")]
    title: str
    summary: str


class LintReportDict(TypedDict):
    """How many rules and examples were checked, and what is wrong with them."""

    rules: int
    examples: int
    problems: list[ProblemDict]
