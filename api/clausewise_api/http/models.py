"""The bodies of requests, for OpenAPI only: the library reads and checks them. `clausewise.answers` has the answers."""

from typing import Any

from pydantic import BaseModel, ConfigDict, Field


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


class ComparedCase(Case):
    annexes: list[str] | str | None = Field(None, description="Codes, or all; the first is the baseline.")
    editions: list[str] | str | None = Field(None, description="Editions, or all.")


# Routes read these bodies themselves, so FastAPI does not know that the OpenAPI document needs them.
DOCUMENTED: list[type[BaseModel]] = [Case, ComparedCase]
