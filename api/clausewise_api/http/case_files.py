"""The routes that write a case as a file, read one back, and list the shipped examples."""

from functools import cache
from pathlib import Path

import yaml
from fastapi import APIRouter, Request, Response

import clausewise
from clausewise.answers.calculation import CaseDict
from clausewise.answers.service import ExampleDict, ExamplesDict
from clausewise_api.http import models
from clausewise_api.http.evaluate import SLAB
from clausewise_api.http.problems import SafeJSONResponse, documented
from clausewise_api.http.requests import read_case, request_body

router = APIRouter(prefix="/v1", tags=["case files"])

_YAML = "application/yaml"
_BODY = request_body(models.Case, {"Slab": SLAB})


class _Dumper(yaml.SafeDumper):
    """Writes the text "360" without quotes, since the reader of cases treats it and the number alike."""


def _text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    tag = dumper.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    is_number = tag.endswith((":int", ":float")) and text.lstrip("-").replace(".", "", 1).isdecimal()
    return dumper.represent_scalar(tag if is_number else "tag:yaml.org,2002:str", text)


_Dumper.add_representer(str, _text)


@router.post(
    "/case/yaml",
    response_class=Response,
    responses={200: {"content": {_YAML: {}}}} | documented(413, 422),
    openapi_extra=_BODY,
)
async def as_yaml(request: Request) -> Response:
    """The case as a file for `clausewise run`."""
    case = (await read_case(request)).to_dict()
    ordered = dict(sorted(case.items(), key=lambda item: (item[0] != "title", item[0] in ("inputs", "overlay"))))
    return Response(yaml.dump(ordered, Dumper=_Dumper, allow_unicode=True, sort_keys=False), media_type=_YAML)


@router.post("/case/json", response_model=CaseDict, responses=documented(413, 422), openapi_extra=_BODY)
async def as_json(request: Request) -> Response:
    """The case as JSON. Send a case file as application/yaml."""
    case = (await read_case(request)).to_dict()
    try:
        return SafeJSONResponse(case)
    except ValueError:
        problem = clausewise.Problem.of("value", "body", clausewise.phrase("a number must be finite."))
        raise clausewise.InputError([problem]) from None


@router.get("/examples", response_model=ExamplesDict)
def examples() -> Response:
    """The worked cases that come with clausewise."""
    return SafeJSONResponse(ExamplesDict(examples=_examples()))


@cache
def _examples() -> list[ExampleDict]:
    package = Path(__file__).parents[1]
    folder = package / "examples" if (package / "examples").is_dir() else package.parents[1] / "examples"
    found: list[ExampleDict] = []
    for path in sorted(folder.glob("*.yaml")):
        document = clausewise.read_document(path)
        if not clausewise.is_project(document):
            found.append({"name": path.stem, "case": clausewise.case_from(document, path.name).to_dict()})
    return found
