"""The route that sets one case side by side under several annexes or editions."""

from collections.abc import Mapping

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

import clausewise
from clausewise.answers.comparison import ComparisonDict
from clausewise_api.http import models
from clausewise_api.http.evaluate import SLAB
from clausewise_api.http.problems import SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, read_document, request_body, rule_folders

router = APIRouter(prefix="/v1", tags=["evaluate"], responses=documented(413, 422))

_CASES = {"A deck slab under three annexes": SLAB | {"annexes": ["EN", "GB", "DE"]}}


@router.post("/compare", response_model=ComparisonDict, openapi_extra=request_body(models.ComparedCase, _CASES))
async def compare(request: Request, lang: Lang = "en") -> Response:
    """Evaluate a case under several annexes or editions. A column that is refused does not stop the others."""
    body = await read_document(request)
    annexes = editions = None
    if isinstance(body, Mapping):
        body = dict(body)
        annexes, editions = body.pop("annexes", None), body.pop("editions", None)
    case = clausewise.case_from(body, "the body")

    def answer() -> Response:
        return SafeJSONResponse(clausewise.compare(case, annexes, editions, rule_folders(request)).to_dict(lang))

    return await run_in_threadpool(answer)
