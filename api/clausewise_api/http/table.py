"""The route that checks every row of an uploaded table."""

import tempfile
from collections.abc import AsyncGenerator
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

import clausewise
from clausewise import phrase
from clausewise.answers.calculation import CaseDict
from clausewise.answers.tables import TableDescriptionDict, TableResultDict
from clausewise_api.http.problems import HttpProblem, SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, read_body, rule_folders

router = APIRouter(prefix="/v1", tags=["evaluate"], responses=documented(413, 422))

BODY_BYTES = 25_000_000
LIMITS = clausewise.TableLimits(rows=250_000, columns=500, seconds=60, cells=5_000_000, unpacked_bytes=200_000_000)
_MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "parquet": "application/vnd.apache.parquet",
}
_FILE = {"type": "string", "format": "binary"}
_PARTS = {
    "case": {"type": "string", "description": "The case with its `mapping`, as JSON or YAML."},
    "table": _FILE | {"description": "CSV, TSV, xlsx, xls, ods or Parquet."},
    "join": _FILE | {"description": "Properties per member, joined by the mapping's `on`."},
}
_FORM = {"type": "object", "properties": _PARTS, "required": ["case", "table"], "additionalProperties": False}
Answer = Annotated[
    Literal["summary", "columns", "case", "csv", "xlsx", "parquet"],
    Query(description="As JSON the `summary`, the `columns` and how they bind, or the `case` of `row`; or a file."),
]
Row = Annotated[int | None, Query(ge=1, description="For `answer=case`: the row's number; by default the worst.")]


def _refused(code: str, name: str, message: clausewise.Text) -> clausewise.InputError:
    return clausewise.InputError([clausewise.Problem.of(code, name, message)])


async def _read_parts(request: Request) -> dict[str, clausewise.TableFile]:
    body = await read_body(request, BODY_BYTES)
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        raise _refused("syntax", "body", phrase("send multipart/form-data with the parts case and table."))

    async def stream() -> AsyncGenerator[bytes, None]:
        yield body

    try:
        form = await MultiPartParser(request.headers, stream(), max_files=4, max_fields=4).parse()
    except (MultiPartException, ValueError, LookupError) as error:
        raise _refused("syntax", "body", phrase("the form cannot be read: {reason}", reason=error)) from None
    parts: dict[str, clausewise.TableFile] = {}
    try:
        for name, part in form.multi_items():
            if name not in _PARTS or name in parts:
                message = phrase("the form has the parts case, table and join, each at most once.")
                raise _refused("unknown", "body", message)
            if isinstance(part, UploadFile):
                parts[name] = clausewise.TableFile(part.filename or name, await part.read())
            else:
                parts[name] = clausewise.TableFile(name, part.encode("utf-8", "replace"))
    finally:
        await form.close()
    for name in ("case", "table"):
        if name not in parts:
            raise _refused("missing", name, phrase("the form has no part {name}.", name=name))
    if "join" in parts and not parts["join"].content:  # a file field that was left empty
        del parts["join"]
    return parts


def _answer(parts: dict[str, clausewise.TableFile], answer: str, row: int | None, options: dict[str, Any]) -> Response:
    case, table = clausewise.case_from(clausewise.parse_document(parts["case"].content, "case"), "case"), parts["table"]
    if answer == "columns":
        return SafeJSONResponse(clausewise.describe_table(case, table, **options))
    if answer in ("summary", "case"):
        result = clausewise.run_table(case, table, **options)
        if answer == "summary":
            return SafeJSONResponse(result.to_dict(options["lang"]))
        return SafeJSONResponse(result.case_of(row or result.governing_row or 1).to_dict())
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / f"checked.{answer}"
        result = clausewise.run_table(case, table, output, **options)
        headers = {
            "Content-Disposition": f'attachment; filename="{output.name}"',
            "Clausewise-Status": result.status or "none",
            "Clausewise-Refused-Rows": str(result.refused),
        }
        return Response(output.read_bytes(), headers=headers, media_type=_MEDIA_TYPES[answer])


@router.post(
    "/table",
    response_model=TableResultDict | TableDescriptionDict | CaseDict,
    responses={200: {"content": {media_type: {} for media_type in _MEDIA_TYPES.values()}}},
    openapi_extra={"requestBody": {"required": True, "content": {"multipart/form-data": {"schema": _FORM}}}},
)
async def table(request: Request, answer: Answer = "summary", row: Row = None, lang: Lang = "en") -> Response:
    """Check every row of a table. Rows that fail or are refused are still 200.

    Limits: a body of 25 MB, 200 MB unpacked, 250,000 rows, 500 columns, 5 million cells and 60 seconds.
    """
    parts = await _read_parts(request)
    options = {"join": parts.get("join"), "rules": rule_folders(request), "lang": lang, "limits": LIMITS}
    try:
        return await run_in_threadpool(_answer, parts, answer, row, options)
    except clausewise.InputError as error:
        if any(problem.code == "limit" for problem in error.problems):
            raise HttpProblem(413, error.problems) from None
        raise
