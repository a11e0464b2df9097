"""A closed form as plain data: `ClosedForm.to_dict()`."""

from typing import Annotated

from typing_extensions import TypedDict

from clausewise.answers.about import About


class ClosedFormDict(TypedDict):
    """A target as one expression of its inputs."""

    target: str
    formula: str
    latex: str
    units: Annotated[str, About("The units of every symbol and of the result.")]
    symbols: Annotated[dict[str, str], About("The id of the rule that each symbol stands for.")]
    opaque: Annotated[list[str], About("The symbols that have no closed form of their own, such as a kernel's result.")]
