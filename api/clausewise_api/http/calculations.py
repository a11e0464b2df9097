"""The routes of saved calculations."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

from fastapi import APIRouter, Path, Query, Request, Response
from starlette.concurrency import run_in_threadpool

import clausewise
from clausewise.answers.saved import CalculationDict, CalculationsDict, RecheckDict
from clausewise_api.archive.calculations import Archive
from clausewise_api.archive.connection import Unavailable
from clausewise_api.http import models
from clausewise_api.http.evaluate import SLAB
from clausewise_api.http.problems import HttpProblem, SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, addressed, read_case, request_body, rule_folders
from clausewise_api.http.workers import hand_over, hand_over_if_heavy

router = APIRouter(prefix="/v1/calculations", tags=["saved calculations"], responses=documented(422, 503))

Id = Annotated[str, Path(alias="id")]


@contextmanager
def _archive(request: Request) -> Iterator[Archive]:
    try:
        with addressed():
            yield request.app.state.archive
    except Unavailable as error:
        raise HttpProblem(503, error.problems) from None


@router.post(
    "",
    status_code=201,
    response_model=CalculationDict,
    responses=documented(413),
    openapi_extra=request_body(models.Case, {"A deck slab in shear": SLAB | {"title": "Deck slab at the girder"}}),
)
async def save_calculation(request: Request, lang: Lang = "en") -> Response:
    """Evaluate a case, and save it with its result. A case that is refused is not saved."""
    case = await read_case(request)
    hand_over_if_heavy(request, case)

    def save() -> tuple[str, str]:
        snapshot = clausewise.snapshot(case, rule_folders(request), lang)
        with _archive(request) as archive:
            return archive.save(snapshot)

    calculation_id, document = await run_in_threadpool(save)
    return Response(document, 201, {"Location": f"{request.scope['path']}/{calculation_id}"}, "application/json")


@router.get("", response_model=CalculationsDict)
def list_calculations(
    request: Request,
    limit: Annotated[int, Query(ge=1, le=1000)] = 50,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> Response:
    """A page of the saved calculations, the newest first."""
    with _archive(request) as archive:
        return SafeJSONResponse(archive.page(limit, offset))


@router.get("/{id}", response_model=CalculationDict, responses=documented(404))
def open_calculation(request: Request, calculation_id: Id) -> Response:
    """The case and its result, as they were saved."""
    with _archive(request) as archive:
        return Response(archive.document(calculation_id), media_type="application/json")


@router.delete("/{id}", status_code=204, responses=documented(404))
def delete_calculation(request: Request, calculation_id: Id) -> Response:
    """Delete a calculation."""
    with _archive(request) as archive:
        archive.delete(calculation_id)
    return Response(status_code=204)


@router.get("/{id}/recheck", response_model=RecheckDict, responses=documented(404))
def recheck_calculation(
    request: Request,
    calculation_id: Id,
    edition: Annotated[str | None, Query(description="Another edition than the saved one.")] = None,
    lang: Lang = "en",
) -> Response:
    """What differs under today's rules, and which rules cause it. The saved calculation stays as it is."""
    hand_over(request)
    with _archive(request) as archive:
        saved: CalculationDict = json.loads(archive.document(calculation_id))
    return SafeJSONResponse(clausewise.recheck(saved, rule_folders(request), lang, edition))
