"""The shapes of requests and answers, for OpenAPI. The library makes the answers; tests hold them to these."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from clausewise.answers import calculation

Status = calculation.Status
Origin = calculation.Origin
Value = calculation.Value
Problem = calculation.ProblemDict
Layer = calculation.LayerDict
Verdict = calculation.VerdictDict
Remark = calculation.RemarkDict
Result = calculation.ResultDict


class Shape(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Case(Shape):
    standard: str
    targets: list[str]
    inputs: dict[str, Any] = Field({}, description="By id or symbol; a number, or text with a unit.")
    annex: str = "EN"
    edition: str | None = None
    strict: bool = False
    overlay: dict[str, Any] | None = Field(None, description="Your own rules, in an annex's format.")
    title: str = ""
    mapping: dict[str, Any] | None = Field(None, description="How the columns of a table feed the inputs.")


class Quantity(Shape):
    value: Value
    unit: str
    status: Status | None = None


class ComparedCase(Case):
    annexes: list[str] | str | None = Field(None, description="Codes, or all; the first is the baseline.")
    editions: list[str] | str | None = Field(None, description="Editions, or all.")


class RefusedColumn(Shape):
    annex: str
    edition: str
    status: Literal["refused"]
    problems: list[Problem]


class Choice(Shape):
    value: Value
    unit: str
    formula: str | None
    origin: Origin
    layer: str
    status: Status | None = None
    utilisation: float | None = None
    source: list[str] | None = None
    confidence: str | None = None


class Cause(Choice):
    id: str
    title: str
    standard: str
    clause: str
    baseline: Choice
    targets: list[str] = Field(description="The targets, and checks in them, that it changes.")


class Comparison(Shape):
    title: str
    standard: str
    baseline: str | None = Field(description="The first column that has a result.")
    annexes: dict[str, Result | RefusedColumn] | None = None
    editions: dict[str, Result | RefusedColumn] | None = Field(None, description="If only the edition varies.")
    causes: dict[str, list[Cause]]
    ignored_inputs: dict[str, list[str]] = Field(description="Those that only another annex or edition knows.")
    pinned: list[str] = Field(description="National choices that the case gives, so that no annex changes them.")


class Input(BaseModel):
    id: str
    symbol: str
    title: str
    kind: str
    unit: str
    standard: str
    clause: str
    key: str | None = Field(None, description="Its shortest name in a case.")
    note: str | None = None
    range: list[str] = []
    choices: list[str] = []
    choice_titles: dict[str, str] = {}
    names: dict[str, float] = {}
    fields: list["Input"] = []
    derived_from: list[list[str]] = []
    default: Value = None
    assumption: str | None = None
    condition: str | None = None
    checks: str | None = Field(None, description="The limit that it lets the engine check.")
    place: str | None = Field(None, description="The item of a list that lacks it.")


# Models that no route names as its answer, but that the OpenAPI document refers to.
DOCUMENTED: list[type[BaseModel]] = [Case, ComparedCase]
