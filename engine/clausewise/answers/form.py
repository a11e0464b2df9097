"""What a live form gets for a case: its fields, with the result or the problems."""

from typing import Annotated

from clausewise.answers.about import About
from clausewise.answers.aids import PictureDict
from clausewise.answers.calculation import ProblemDict, ResultDict
from clausewise.answers.inputs import FormFieldsDict


class FormDict(FormFieldsDict):
    """Every input of a case, given or not, with its result or the problems that prevent one."""

    problems: list[ProblemDict]
    result: Annotated[ResultDict | None, About("With MathML; null if there are problems.")]
    pictures: Annotated[list[PictureDict], About("Those that can be drawn of this result.")]
