"""Publishes the library's answer types as the components of the OpenAPI document.

A route names a `TypedDict` as its `response_model` and returns a `Response`, so nothing is validated at run time.
A type called `ResultDict` is published as `Result`, and admits no key that it does not declare.
"""

from collections.abc import Mapping
from typing import Any

REFERENCE = "#/components/schemas/"

# A case that comes back may be sent again, so it shares the request's component, which also states the defaults.
_SHARED_WITH_REQUESTS = ("CaseDict",)
# Generated clients name their classes after the components, so a released name stays even where it is clumsy.
_RELEASED_NAMES = {
    "ContentsHeadingDict": "clausewise_api__http__contents__Heading",
    "HeadingDict": "clausewise_api__http__calculations__Heading",
}


def publish(document: dict[str, Any]) -> None:
    """Rename and close the answer types in a generated document. One whose name is taken keeps its suffix."""
    schemas = document["components"]["schemas"]
    renamed = {}
    for name in [name for name in schemas if name.endswith("Dict")]:
        short, schema = _RELEASED_NAMES.get(name, name.removesuffix("Dict")), schemas.pop(name)
        renamed[name] = name if short in schemas and name not in _SHARED_WITH_REQUESTS else short
        schemas.setdefault(renamed[name], schema | {"title": name.removesuffix("Dict"), "additionalProperties": False})
    document["components"]["schemas"] = dict(sorted(schemas.items()))
    _redirect(document, {REFERENCE + old: REFERENCE + new for old, new in renamed.items()})


def _redirect(part: object, references: Mapping[str, str]) -> None:
    if isinstance(part, dict) and part.get("$ref") in references:
        part["$ref"] = references[part["$ref"]]
    for inner in part.values() if isinstance(part, dict) else part if isinstance(part, list) else ():
        _redirect(inner, references)
