"""The routes that run and compare a project. No request can name a file."""

from collections.abc import Mapping
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

import clausewise
from clausewise.answers.projects import ProjectComparisonDict, RegisterDict
from clausewise_api.http import models
from clausewise_api.http.problems import SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, read_document, request_body, rule_folders

router = APIRouter(prefix="/v1/project", tags=["projects"], responses=documented(413, 422))


class PartialCase(models.Shape):
    standard: str | None = None
    targets: list[str] | None = None
    inputs: dict[str, Any] = Field({})
    annex: str | None = None
    edition: str | None = None
    strict: bool = False
    overlay: dict[str, Any] | None = None
    title: str = ""


class Project(PartialCase):
    cases: dict[str, PartialCase] = Field(description="By name. Each adds to what the project gives.")


class ComparedProject(Project):
    annexes: list[str] | str | None = Field(None, description="Codes, or all; the first is the baseline.")
    editions: list[str] | str | None = Field(None, description="Editions, or all.")


DOCUMENTED: list[type[BaseModel]] = [Project, ComparedProject]
_DECK = {
    "standard": "EN1992-2",
    "targets": ["shear.without_links"],
    "inputs": {"f_ck": "C35/45", "b_w": "1 m"},
    "cases": {
        "over a girder": {"inputs": {"d": 360, "A_sl": 1848, "V_Ed": 150}},
        "cantilever": {"inputs": {"d": 250, "A_sl": 1340, "V_Ed": 120}},
    },
}
_COMPARED = _DECK | {"annexes": ["EN", "DE"]}


@router.post("", response_model=RegisterDict, openapi_extra=request_body(Project, {"A deck": _DECK}))
async def run_project(request: Request, lang: Lang = "en") -> Response:
    """Evaluate the cases of a project. One that is refused does not stop the others."""
    project, rules = clausewise.project_from(await read_document(request), "the body"), rule_folders(request)
    return await run_in_threadpool(lambda: SafeJSONResponse(clausewise.run(project, rules).to_dict(lang)))


@router.post(
    "/compare", response_model=ProjectComparisonDict, openapi_extra=request_body(ComparedProject, {"A deck": _COMPARED})
)
async def compare_project(request: Request, lang: Lang = "en") -> Response:
    """Evaluate the cases of a project under several annexes or editions."""
    body = await read_document(request)
    annexes = editions = None
    if isinstance(body, Mapping):
        body = dict(body)
        annexes, editions = body.pop("annexes", None), body.pop("editions", None)
    project = clausewise.project_from(body, "the body")

    def answer() -> Response:
        return SafeJSONResponse(clausewise.compare(project, annexes, editions, rule_folders(request)).to_dict(lang))

    return await run_in_threadpool(answer)
