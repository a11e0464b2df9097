"""The routes that draw a case: its dependency graph and its section."""

from pathlib import Path
from tempfile import TemporaryDirectory

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

import clausewise
from clausewise.answers.inputs import GraphDict
from clausewise_api.http import models
from clausewise_api.http.evaluate import SLAB
from clausewise_api.http.problems import SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, read_case, request_body, rule_folders

router = APIRouter(prefix="/v1", tags=["explore"], responses=documented(413, 422))

_SVG = "image/svg+xml"
_BEAM = {
    "standard": "EN1992-2",
    "targets": ["bending.section"],
    "inputs": {"f_ck": 35, "f_yk": 500, "shape": "rectangle", "b": 300, "h": 600, "bars": [[1885, 550]], "M_Ed": 350},
}


@router.post("/plan", response_model=GraphDict, openapi_extra=request_body(models.Case, {"Slab": SLAB}))
async def plan(request: Request, lang: Lang = "en") -> Response:
    """The dependency graph of the targets, cut at the inputs that the case names."""
    case = await read_case(request)

    def answer() -> Response:
        book = clausewise.load_case(case, rule_folders(request))
        return SafeJSONResponse(book.plan(case.targets, case.inputs).to_dict(lang))

    return await run_in_threadpool(answer)


@router.post(
    "/section-plot",
    response_class=Response,
    responses={200: {"content": {_SVG: {}}}},
    openapi_extra=request_body(models.Case, {"A beam": _BEAM}),
)
async def section_plot(request: Request, lang: Lang = "en") -> Response:
    """A concrete section at failure, its N-M diagram and its moment-curvature curve."""
    case = await read_case(request)
    return Response(await run_in_threadpool(_section_svg, case, rule_folders(request), lang), media_type=_SVG)


def _section_svg(case: clausewise.Case, rules: list[Path], lang: str) -> bytes:
    with TemporaryDirectory() as folder:
        path = Path(folder, "section.svg")
        clausewise.plot_section(case, path, rules=rules, lang=lang)
        return path.read_bytes()
