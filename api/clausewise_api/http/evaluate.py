"""The routes that evaluate a case and ask for its inputs."""

from fastapi import APIRouter, Request, Response

import clausewise
from clausewise.answers.calculation import ResultDict
from clausewise.answers.inputs import InputsDict
from clausewise_api.http import models
from clausewise_api.http.pace import paced
from clausewise_api.http.problems import documented
from clausewise_api.http.requests import Lang, read_case, request_body, rule_folders

router = APIRouter(prefix="/v1", tags=["evaluate"], responses=documented(413, 422))

SLAB = {
    "standard": "EN1992-2",
    "targets": ["shear.without_links", "shear.V_Rd_c"],
    "inputs": {"f_ck": "C35/45", "b_w": "1 m", "d": 360, "A_sl": "18.48 cm2", "V_Ed": "150 kN"},
}
_CASES = {
    "A deck slab in shear": SLAB,
    "Under the German annex": SLAB | {"annex": "DE"},
    "With your own rule": SLAB | {"overlay": {"replaces": {"shear.C_Rd_c": {"formula": "0.15 / gamma_c"}}}},
}
_QUESTIONS = {"Some inputs known": SLAB | {"inputs": {"f_ck": 35}}}


@router.post("/evaluate", response_model=ResultDict, openapi_extra=request_body(models.Case, _CASES))
async def evaluate(request: Request, lang: Lang = "en") -> Response:
    """Evaluate a case. A check that fails is still 200."""
    case = await read_case(request)
    return await paced(request, case, lambda: clausewise.run_case(case, rule_folders(request)).to_dict(lang))


@router.post("/inputs", response_model=InputsDict, openapi_extra=request_body(models.Case, _QUESTIONS))
async def inputs(request: Request, lang: Lang = "en") -> Response:
    """Which inputs a case still needs."""
    case = await read_case(request)

    def ask() -> InputsDict:
        book = clausewise.load_case(case, rule_folders(request))
        return book.inputs(case.targets, case.inputs).to_dict(lang)

    return await paced(request, case, ask)
