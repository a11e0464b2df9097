"""The route that gives a standard's table of contents."""

from typing import Annotated

from fastapi import APIRouter, Path, Request, Response

import clausewise
from clausewise.answers.service import ContentsDict, ContentsHeadingDict
from clausewise_api.http.problems import SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, addressed, rule_folders

router = APIRouter(prefix="/v1", tags=["look up"], responses=documented(404, 422))


@router.get("/standards/{standard}/contents", response_model=ContentsDict)
def contents(request: Request, standard: Annotated[str, Path(examples=["EN1992-2"])], lang: Lang = "en") -> Response:
    """A standard's own subclauses in order, each with the number of its rules."""
    with addressed():
        ledger = clausewise.coverage(standard, lang, rule_folders(request))
    headings: list[ContentsHeadingDict] = [
        {"clause": item["number"], "title": item["title"], "status": item["status"], "rules": len(item["rules"])}
        for item in ledger
        if item["kind"] == "clause"
    ]
    return SafeJSONResponse(ContentsDict(contents=headings))
