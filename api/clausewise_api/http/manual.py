"""The OpenAPI document, and the page at /docs that shows it without a network."""

import base64
import hashlib
import re
from collections.abc import Iterable
from typing import Any

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.openapi.docs import get_swagger_ui_html
from pydantic import TypeAdapter

from clausewise_api.http.components import REFERENCE, publish
from clausewise_api.http.guard import GUARDED, POLICY
from clausewise_api.http.problems import documented

ASSETS = "/static-offline-docs"

router = APIRouter(include_in_schema=False)


@router.get("/docs")
async def docs(request: Request) -> Response:
    root = request.scope.get("root_path", "")
    page = get_swagger_ui_html(
        openapi_url=f"{root}/openapi.json",
        title="clausewise API",
        swagger_js_url=f"{root}{ASSETS}/swagger-ui-bundle.js",
        swagger_css_url=f"{root}{ASSETS}/swagger-ui.css",
        swagger_favicon_url=f"{root}{ASSETS}/favicon.png",
        swagger_ui_parameters={"validatorUrl": None},
    )
    # The policy admits the one inline script by its digest.
    (script,) = re.findall(rb"<script>(.*?)</script>", page.body, re.DOTALL)
    digest = base64.b64encode(hashlib.sha256(script).digest()).decode()
    page.headers["Content-Security-Policy"] = POLICY.replace("script-src", f"script-src 'sha256-{digest}'")
    return page


def complete_openapi(app: FastAPI, bodies: Iterable[type], has_token: bool) -> None:
    """Add what no route declares: the bodies that routes read themselves, and the guard's answers."""
    generate = app.openapi

    def openapi() -> dict[str, Any]:
        if app.openapi_schema:
            return app.openapi_schema
        document = generate()
        _, schemas = TypeAdapter.json_schemas(
            [(body, "validation", TypeAdapter(body)) for body in bodies], ref_template=REFERENCE + "{model}"
        )
        document["components"]["schemas"] = schemas["$defs"] | document["components"]["schemas"]
        if has_token:
            document["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
        for path, operations in document["paths"].items():
            for method, operation in operations.items():
                statuses = [403, 503] if method == "post" else [403]
                if has_token and path.startswith(GUARDED):
                    operation["security"] = [{"token": []}]
                    statuses.append(401)
                operation["responses"] |= {str(status): answer for status, answer in documented(*statuses).items()}
        publish(document)
        return document

    app.openapi = openapi  # type: ignore[method-assign]
