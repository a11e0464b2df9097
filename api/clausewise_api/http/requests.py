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
    """The folders of rules that the server was started with. A request cannot name a folder."""
    folders: list[Path] = request.app.state.rules
    return folders


async def read_body(request: Request, most: int = clausewise.CASE_BYTES) -> bytes:
    def too_large() -> HttpProblem:
        message = clausewise.phrase("a body may have at most {most} bytes.", most=most)
        return HttpProblem(413, [clausewise.Problem.of("limit", "body", message)])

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
    """The body as JSON if its content type says so, or else as YAML. As in a file, a repeated key is refused."""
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
    """Turns "unknown" into 404 if it concerns a name in the path. An unknown annex or edition stays 422."""
    try:
        yield
    except clausewise.InputError as error:
        if all(problem.code == "unknown" and problem.name not in ("annex", "edition") for problem in error.problems):
            raise HttpProblem(404, error.problems) from None
        raise
