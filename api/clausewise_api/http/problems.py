"""Answers every refusal as RFC 9457 problem details, with the engine's list of problems."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic_core import to_json
from starlette.datastructures import QueryParams
from starlette.exceptions import HTTPException
from starlette.types import Scope

import clausewise
from clausewise import Text, joined, phrase
from clausewise.answers.service import ProblemDetailsDict
from clausewise_api.http.components import REFERENCE

MEDIA_TYPE = "application/problem+json"
_CODES = {404: "unknown", 413: "limit"}


class HttpProblem(Exception):  # noqa: N818
    """A refusal whose status is not 422."""

    def __init__(self, status: int, problems: Iterable[clausewise.Problem]) -> None:
        self.status = status
        self.problems = list(problems)


def problem_response(
    scope: Scope, status: int, problems: Iterable[clausewise.Problem], headers: Mapping[str, str] | None = None
) -> JSONResponse:
    """A refusal in the language that the request asks for with `?lang=`."""
    lang = QueryParams(scope.get("query_string", b"")).get("lang", "en")
    listed = [problem.to_dict(lang) for problem in problems]
    body: ProblemDetailsDict = {
        "type": "about:blank",
        "title": HTTPStatus(status).phrase,
        "status": status,
        "detail": " ".join(problem["message"] for problem in listed[:5]),
        "problems": listed,
    }
    return SafeJSONResponse(body, status, headers, MEDIA_TYPE)


def refused(
    scope: Scope, status: int, code: str, message: Text, headers: Mapping[str, str] | None = None
) -> JSONResponse:
    """A refusal of the request as a whole."""
    return problem_response(scope, status, [clausewise.Problem.of(code, "request", message)], headers)


class SafeJSONResponse(JSONResponse):
    """A JSON response that refuses NaN and infinity, and escapes a lone surrogate, which UTF-8 cannot encode."""

    def render(self, content: Any) -> bytes:
        with suppress(ValueError):
            quick = to_json(content)  # several times as fast as the standard library, but it lets NaN through
            if b"NaN" not in quick and b"Infinity" not in quick:
                return quick
        return json.dumps(content, allow_nan=False, separators=(",", ":")).encode()


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """The `responses` of a route that may refuse with these statuses."""
    schema = {"$ref": REFERENCE + ProblemDetailsDict.__name__}
    return {
        status: {"description": HTTPStatus(status).phrase, "content": {MEDIA_TYPE: {"schema": schema}}}
        for status in statuses
    }


def answer_problems(app: FastAPI) -> None:
    """Make the app answer the refusals of the engine, of its routes and of FastAPI in one format."""

    async def answer(request: Request, error: Exception) -> JSONResponse:
        if isinstance(error, clausewise.InputError | HttpProblem):
            return problem_response(request.scope, getattr(error, "status", 422), error.problems)
        if isinstance(error, RequestValidationError):
            return problem_response(request.scope, 422, map(_parameter_problem, error.errors()))
        assert isinstance(error, HTTPException)
        status = error.status_code
        return refused(request.scope, status, _CODES.get(status, "value"), _http_message(error), error.headers)

    for kind in (clausewise.InputError, HttpProblem, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, answer)


def _http_message(error: HTTPException) -> Text:
    if error.status_code == HTTPStatus.NOT_FOUND:
        return phrase("Not Found.")
    if error.status_code == HTTPStatus.METHOD_NOT_ALLOWED:
        return phrase("Method Not Allowed.")
    return phrase("{detail}.", detail=error.detail)


def _parameter_problem(error: Mapping[str, Any]) -> clausewise.Problem:
    name = str(error["loc"][-1])
    code = "missing" if error["type"] == "missing" else "value"
    return clausewise.Problem.of(code, name, joined([name, _complaint(error)], ": "))


def _complaint(error: Mapping[str, Any]) -> Text:
    """Pydantic's complaint about a parameter. It speaks only English, so the common ones are worded again here."""
    context = error.get("ctx", {})
    match error["type"]:
        case "missing":
            return phrase("Field required.")
        case "literal_error" | "enum":
            choices = joined(context["expected"].split(" or "), phrase(" or "))
            return phrase("Input should be {choices}.", choices=choices)
        case "int_parsing":
            return phrase("Input should be a valid integer, unable to parse string as an integer.")
        case "bool_parsing":
            return phrase("Input should be a valid boolean, unable to interpret input.")
        case "greater_than_equal":
            return phrase("Input should be greater than or equal to {least}.", least=context["ge"])
        case "less_than_equal":
            return phrase("Input should be less than or equal to {most}.", most=context["le"])
    return phrase("{detail}.", detail=error["msg"])
