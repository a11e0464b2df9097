"""Serves the workbench: its page at /, and its modules, styles and words under /workbench/. None needs the token."""

import hashlib
import json
from functools import cache
from html import escape
from pathlib import Path

from fastapi import APIRouter, HTTPException, Request, Response

import clausewise

router = APIRouter(include_in_schema=False)

_FOLDER = Path(__file__).parents[1] / "workbench"
# Windows may have .js registered as plain text, which a browser refuses as a module.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_FILES = {path.relative_to(_FOLDER).as_posix(): path for path in _FOLDER.rglob("*") if path.suffix in _TYPES}


@router.get("/")
def page(request: Request) -> Response:
    """Without JavaScript the language cannot be chosen, so the page says in both that it is needed."""
    notice = escape(" ".join(clausewise.phrase("The workbench needs JavaScript.")))
    html = _FILES["index.html"].read_text("utf-8").replace("<noscript>", f"<noscript>{notice}")
    return _tagged(request, html.encode(), _TYPES[".html"])


@router.get("/workbench/words/uk.json")
def words(request: Request) -> Response:
    return _tagged(request, _ukrainian(), "application/json")


@router.get("/workbench/{name:path}")
def file(request: Request, name: str) -> Response:
    if name not in _FILES:
        raise HTTPException(404)
    path = _FILES[name]
    return _tagged(request, path.read_bytes(), _TYPES[path.suffix])


@cache
def _ukrainian() -> bytes:
    return json.dumps(clausewise.translations("uk"), ensure_ascii=False).encode()


def _tagged(request: Request, content: bytes, media_type: str) -> Response:
    """The content with its ETag, or 304 if the browser already has it."""
    headers = {"ETag": f'"{hashlib.sha256(content).hexdigest()[:32]}"', "Cache-Control": "no-cache"}
    if headers["ETag"] in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers=headers)
    return Response(content, media_type=media_type, headers=headers)
