"""The plain data of the design aids: a design table, and the pictures of a result."""

from typing import Annotated, Literal, NotRequired

from typing_extensions import TypedDict

from clausewise.answers.about import About


class DesignRowDict(TypedDict):
    """A rectangle at failure, for one depth of the neutral axis. Each key is the value of the rule `rectangle.KEY`."""

    xi: float
    zone: str
    eps_c: float
    eps_s1: float
    k_s1: float
    omega: float
    zeta: float
    alpha_m: float


class PictureDict(TypedDict):
    """A picture that can be drawn of a result. Only a spectrum has `x`, `between` and `y`."""

    kind: Literal["section", "spectrum"]
    x: NotRequired[Annotated[str, About("With `between` and `y`, what to ask of /v1/plot.")]]
    between: NotRequired[tuple[float, float]]
    y: NotRequired[list[str]]
