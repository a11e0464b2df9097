"""Reads requests: a body of bounded size, the case in it, and the parameters that routes share."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import Query, Request

import clausewise
from clausewise_api.http.components import REFERENCE
from clausewise_api.http.problems import HttpProblem

Lang = Annotated[Literal["en", "uk"], Query(description="The language of titles and messages.")]


def rule_folders(request: Request) -> list[Path]:
    """Those that the server was started with. No request can name one."""
    folders: list[Path] = request.app.state.rules
    return folders


async def read_body(request: Request, most: int = clausewise.CASE_BYTES) -> bytes:
    def too_large() -> HttpProblem:
        return HttpProblem(413, [clausewise.Problem("limit", "body", f"a body may have at most {most} bytes.")])

    declared = request.headers.get("content-length", "0")
    if declared.isascii() and declared.isdigit() and (len(declared) > 18 or int(declared) > most):
        raise too_large()
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > most:
            raise too_large()
    return bytes(body)


async def read_document(request: Request) -> Any:
    """JSON, or YAML unless the request says JSON. It is read as a file is, so a key that stands twice is refused."""
    is_json = "json" in request.headers.get("content-type", "")
    return clausewise.parse_document(await read_body(request), "body.json" if is_json else "body")


async def read_case(request: Request) -> clausewise.Case:
    return clausewise.case_from(await read_document(request), "the body")


def request_body(model: type, examples: Mapping[str, Any]) -> dict[str, Any]:
    """The `openapi_extra` of a route that reads its own body. The model must be among `app._BODIES`."""
    content = {
        "schema": {"$ref": REFERENCE + model.__name__},
        "examples": {name: {"value": value} for name, value in examples.items()},
    }
    return {"requestBody": {"required": True, "content": {"application/json": content}}}


@contextmanager
def addressed() -> Iterator[None]:
    """What the path names and the library lacks is a 404."""
    try:
        yield
    except clausewise.InputError as error:
        if all(problem.code == "unknown" and problem.name not in ("annex", "edition") for problem in error.problems):
            raise HttpProblem(404, error.problems) from None
        raise
