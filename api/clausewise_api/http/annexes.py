"""The routes that show one national annex, and where it differs from another."""

from typing import Annotated

from fastapi import APIRouter, Depends, Path, Query, Request, Response

import clausewise
from clausewise.answers.annexes import AnnexDiffDict, AnnexPageDict
from clausewise_api.http.problems import HttpProblem, SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, rule_folders

router = APIRouter(prefix="/v1/annexes", tags=["look up"], responses=documented(404, 422))


def _code(request: Request, code: Annotated[str, Path(examples=["DE"])]) -> str:
    try:
        return clausewise.annex_code(code, rule_folders(request))
    except clausewise.InputError as error:
        if all(problem.name == "annex" for problem in error.problems):
            raise HttpProblem(404, error.problems) from None
        raise


Code = Annotated[str, Depends(_code)]
Under = Annotated[str | None, Query(description="All that holds under this standard.", examples=["EN1992-2"])]


@router.get("/{code}", response_model=AnnexPageDict)
def annex(
    request: Request, code: Code, standard: Under = None, edition: str | None = None, lang: Lang = "en"
) -> Response:
    """What is known of an annex, from where, and what is not."""
    return SafeJSONResponse(clausewise.describe_annex(code, standard, edition, lang, rule_folders(request)))


@router.get("/{code}/diff", response_model=AnnexDiffDict)
def annex_diff(
    request: Request,
    code: Code,
    against: Annotated[str, Query(description="The other annex.")] = "EN",
    standard: Under = None,
    edition: str | None = None,
    lang: Lang = "en",
) -> Response:
    """Where an annex differs from the recommended values, or from another, and which checks that reaches."""
    return SafeJSONResponse(clausewise.diff_annexes(against, code, standard, edition, lang, rule_folders(request)))
