"""The route behind a live form: the fields of a case, with its result or its problems."""

from dataclasses import replace

from fastapi import APIRouter, Request, Response

import clausewise
from clausewise.answers.form import FormDict
from clausewise_api.http import models
from clausewise_api.http.evaluate import SLAB
from clausewise_api.http.pace import paced
from clausewise_api.http.problems import documented
from clausewise_api.http.requests import Lang, read_case, request_body, rule_folders

router = APIRouter(prefix="/v1", tags=["evaluate"], responses=documented(413, 422))


@router.post(
    "/form",
    response_model=FormDict,
    openapi_extra=request_body(models.Case, {"Half filled in": SLAB | {"inputs": {"f_ck": 35, "d": "deep"}}}),
)
async def form(request: Request, lang: Lang = "en") -> Response:
    """Every input of a case, filled or not, with the result. A missing or wrong value is still 200."""
    case = await read_case(request)

    def answer() -> FormDict:
        book = clausewise.load_case(case, rule_folders(request))
        fields = book.form(case.targets, case.inputs, lang)
        try:
            result = replace(book.evaluate(case.targets, case.inputs), title=case.title)
        except clausewise.InputError as error:
            problems = [problem.to_dict(lang) for problem in error.problems]
            return {**fields, "problems": problems, "result": None, "pictures": []}
        pictures = clausewise.pictures_of(result)
        return {**fields, "problems": [], "result": result.to_dict(lang, mathml=True), "pictures": pictures}

    return await paced(request, case, answer)
