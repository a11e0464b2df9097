"""The routes that vary a case: solve, sensitivity and plot."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response
from starlette.concurrency import run_in_threadpool

import clausewise
from clausewise.answers.exploration import CurvesDict, SensitivityDict, SolutionDict
from clausewise_api.http import explore_models, models
from clausewise_api.http.evaluate import SLAB
from clausewise_api.http.problems import SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, read_case, read_document, request_body, rule_folders

router = APIRouter(prefix="/v1", tags=["explore"], responses=documented(413, 422))

_SOLVED = {"The least reinforcement": SLAB | {"for": "A_sl", "between": [0, "200 cm2"]}}
_PLOTTED = {"Resistance against depth": SLAB | {"x": "d", "between": [150, 800]}}
_PICTURES = {"svg": "image/svg+xml", "png": "image/png"}


async def _case_and_options(request: Request, *keys: str) -> tuple[clausewise.Case, dict[str, Any]]:
    body, options = await read_document(request), {}
    if isinstance(body, Mapping):
        options = {key: body[key] for key in keys if body.get(key) is not None}
        body = {key: value for key, value in body.items() if key not in keys}
    return clausewise.case_from(body, "the body"), options


def _bad(name: str, message: clausewise.Text) -> clausewise.InputError:
    return clausewise.InputError([clausewise.Problem.of("value", name, message)])


@router.post("/solve", response_model=SolutionDict, openapi_extra=request_body(explore_models.SolveRequest, _SOLVED))
async def solve(request: Request, lang: Lang = "en") -> Response:
    """The least value of an input at which the checks pass. If there is none, it is still 200, with a null value."""
    case, options = await _case_and_options(request, "for", "between", "among", "step", "largest")
    name, largest = options.pop("for", ""), str(options.pop("largest", False)).lower()
    if largest not in ("true", "false"):
        raise _bad("largest", clausewise.phrase("largest must be true or false."))

    def answer() -> Response:
        solution = clausewise.solve(case, name, **options, largest=largest == "true", rules=rule_folders(request))
        return SafeJSONResponse(solution.to_dict(lang))

    return await run_in_threadpool(answer)


@router.post("/sensitivity", response_model=SensitivityDict, openapi_extra=request_body(models.Case, {"Slab": SLAB}))
async def sensitivity(request: Request, lang: Lang = "en") -> Response:
    """The inputs and national parameters that move each target, the strongest first."""
    case, rules = await read_case(request), rule_folders(request)
    return SafeJSONResponse(await run_in_threadpool(lambda: clausewise.sensitivity(case, rules).to_dict(lang)))


@router.post(
    "/plot",
    response_model=CurvesDict,
    responses={200: {"content": {media_type: {} for media_type in _PICTURES.values()}}},
    openapi_extra=request_body(explore_models.PlotRequest, _PLOTTED),
)
async def plot(
    request: Request,
    kind: Annotated[Literal["json", "svg", "png"], Query(alias="format", description="Points, or a picture.")] = "json",
    lang: Lang = "en",
) -> Response:
    """The targets against one input, with gaps where the rules refuse. A check is drawn as its utilisation."""
    case, options = await _case_and_options(request, "x", "between", "y", "points")
    x, between = options.pop("x", ""), options.pop("between", ())
    if not isinstance(options.get("y", ""), str | list):
        raise _bad("y", clausewise.phrase("y must be a list of rule ids."))
    if str(options.get("points")).isdecimal() and len(str(options["points"])) < 10:
        options["points"] = int(options["points"])

    def answer() -> Response:
        curves = clausewise.plot(case, x, between, **options, rules=rule_folders(request))
        if kind == "json":
            return SafeJSONResponse(curves.to_dict(lang))
        return Response(curves.picture(kind, lang), media_type=_PICTURES[kind])

    return await run_in_threadpool(answer)
