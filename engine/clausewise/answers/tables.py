"""Tables as plain data: `TableResult.to_dict()` and what `describe_table` gives. Rows are numbered from 1."""

from typing import Annotated, Literal, final

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.calculation import ProblemDict, RemarkDict, Status

Cell = bool | int | float | str | None


class TableColumnDict(TypedDict):
    """One column of a table."""

    label: Annotated[str, About("Its whole heading, such as V_Ed [kN].")]
    name: Annotated[str, About("Its heading without the unit.")]
    unit: str


class TableBindingDict(TypedDict):
    """Which column feeds an input, and how its cells are read."""

    input: str
    column: str
    table: str
    unit: str
    unit_stated: Annotated[bool, About("False if the column has no unit, so that the rule's own is assumed.")]
    sign: Annotated[int, About("-1 if the mapping flips the column's sign, else 1.")]
    by: Literal["mapping", "name"]


class TableDescriptionDict(TypedDict):
    """A table before it is checked: its columns, its first rows, and how the columns would feed the inputs."""

    table: str
    columns: list[TableColumnDict]
    joined_columns: list[TableColumnDict]
    first_rows: list[dict[str, Cell]]
    bindings: list[TableBindingDict]
    problems: Annotated[list[ProblemDict], About("What would stop a run.")]
    warnings: list[ProblemDict]


# The pairs below are final, so that a type checker tells them apart by a test such as `"status" in outcome`.
@final
class TableVerdictDict(TypedDict):
    """One check over all rows, with its governing row."""

    status: Annotated[Status | None, About("The worst status; null if every row is refused.")]
    utilisation: float | None
    counts: Annotated[dict[str, int], About("The number of rows with each status.")]
    row: int | None
    cells: Annotated[dict[str, Cell], About("The governing row of the output.")]


class TableExtremeDict(TypedDict):
    """The least or the greatest value of a target, and its row."""

    value: float
    row: int


@final
class TableRangeDict(TypedDict):
    """A target that is not a check, over all rows. `min` and `max` are null if no row gives a number."""

    unit: str
    min: TableExtremeDict | None
    max: TableExtremeDict | None


@final
class EnvelopeVerdictDict(TypedDict):
    """One check over a group of rows, with its governing row."""

    status: Status | None
    utilisation: float | None
    row: int | None


@final
class EnvelopeRangeDict(TypedDict):
    """The least and the greatest value of a target in a group of rows."""

    min: float | None
    max: float | None


class EnvelopeDict(TypedDict):
    """The rows that have the same cells in the columns of the mapping's `by`, such as those of one member."""

    key: Annotated[dict[str, str], About("Those cells, by column.")]
    rows: int
    refused: int
    results: dict[str, EnvelopeVerdictDict | EnvelopeRangeDict]


class TableRowDict(TypedDict):
    """One row of the output."""

    row: int
    cells: dict[str, Cell]


class RowProblemDict(ProblemDict):
    """A problem, and the row that it was first found in."""

    row: Annotated[int | None, About("Null for a warning about the table as a whole.")]


class RowRemarkDict(RemarkDict):
    """An assumption or a requirement to confirm, and the row that it was first found in."""

    row: int


class TableResultDict(TypedDict):
    """The summary of a checked table."""

    title: str
    table: str
    standard: str
    annex: str
    edition: str
    rulebook: str
    status: Annotated[Status | None, About("The worst status of the rows that are not refused.")]
    rows: int
    counts: Annotated[dict[str, int], About("The number of rows with each status, and of those that are refused.")]
    columns: list[TableColumnDict]
    bindings: list[TableBindingDict]
    results: dict[str, TableVerdictDict | TableRangeDict]
    worst: Annotated[list[TableRowDict], About("Up to 50 rows, the governing one first.")]
    envelopes: list[EnvelopeDict]
    problems: Annotated[list[RowProblemDict], About("The first 20 reasons for which rows are refused.")]
    warnings: list[RowProblemDict]
    assumptions: list[RowRemarkDict]
    to_confirm: list[RowRemarkDict]
