"""The bodies of the requests that vary a case, for OpenAPI."""

from pydantic import BaseModel, Field

from clausewise_api.http.models import Case

_INPUT = "An id, a symbol, or a field of a list's item such as bars[1].area."
Amount = float | str


class SolveRequest(Case):
    name: str = Field(alias="for", description=_INPUT)
    between: tuple[Amount, Amount] | None = None
    among: list[Amount | bool] | None = None
    step: Amount | None = Field(None, description="Take only multiples of this.")
    largest: bool = False


class PlotRequest(Case):
    x: str = Field(description=_INPUT)
    between: tuple[Amount, Amount]
    y: list[str] | None = Field(None, description="What to draw instead of the targets.")
    points: int = 101


DOCUMENTED: list[type[BaseModel]] = [SolveRequest, PlotRequest]
