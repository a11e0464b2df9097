"""The facts that the OpenAPI document and the schemas of users' files state."""

from collections.abc import Iterator, Mapping
from typing import Any

import clausewise
from release.facts import NEEDS, Facts

Schema = Mapping[str, Any]


def routes(openapi: Schema) -> Facts:
    """Each route with its query parameters, the keys of its body, and the media types and keys of its answers."""
    found: Facts = {}
    for path, operations in sorted(openapi["paths"].items()):
        for method, operation in sorted(operations.items()):
            route = f"{method.upper()} {path}"
            query = [each for each in operation.get("parameters", ()) if each["in"] == "query"]
            found[route] = [NEEDS + each["name"] for each in query if each.get("required")]
            for each in query:
                found[f"{route}?{each['name']}"] = _query_facts(each["schema"], openapi)
            for content in operation.get("requestBody", {}).get("content", {}).values():
                found |= keys(f"{route} body", content.get("schema", {}), openapi, is_input=True)
            for status, answer in sorted(operation["responses"].items()):
                found[route] += [] if "content" in answer else [status]
                for media_type, content in answer.get("content", {}).items():
                    found[route].append(f"{status} {media_type}")
                    if status < "300":  # all refusals have one form, which the real answers hold
                        found |= keys(f"{route} answer", content.get("schema", {}), openapi, is_input=False)
    return found


def file_formats() -> Facts:
    """The keys that a case, a project, a rule file and an annex may have."""
    found: Facts = {}
    for name in ("case", "project", "rules", "annex"):
        schema = clausewise.json_schema(name)
        places = keys(f"{name} file", schema, schema, is_input=True)
        # Deeper places only repeat these: a branch within a branch, or an annex as a case's overlay.
        depth = 2 if name in ("case", "project") else 4
        found |= {place: facts for place, facts in places.items() if place.count(".") <= depth}
    return found


def keys(name: str, schema: Schema, document: Schema, is_input: bool) -> Facts:
    """The keys at each place of a schema, such as `NAME.trace[]`. The values that a key may take count as well.

    Places are named by the way to them, so it makes no difference how the schema is divided into components.
    """
    found: Facts = {}

    def visit(place: str, part: Schema, within: tuple[str, ...]) -> None:
        options = list(_alternatives(part, document, within))
        objects = [option for option, _ in options if option.get("properties")]
        facts = sorted({key for option in objects for key in option["properties"]})
        if is_input and objects:
            always = set.intersection(*(set(option.get("required", ())) for option in objects))
            facts += [NEEDS + key for key in sorted(always)]
        if facts:
            found[place] = list(dict.fromkeys([*found.get(place, ()), *facts]))
        for option, inside in options:
            for key, below in option.get("properties", {}).items():
                found[place] += [
                    fact for value in _values(below, document) if (fact := f"{key}={value}") not in found[place]
                ]
                visit(f"{place}.{key}", below, inside)
            for step, keyword in (("[]", "items"), (".*", "additionalProperties")):
                if isinstance(option.get(keyword), Mapping):
                    visit(place + step, option[keyword], inside)

    visit(name, schema, ())
    return found


def _alternatives(
    schema: Schema, document: Schema, within: tuple[str, ...]
) -> Iterator[tuple[Schema, tuple[str, ...]]]:
    """The branches of a schema, each with the references that led to it. A recursive reference is left out."""
    if reference := schema.get("$ref"):
        if reference not in within:
            target = document
            for step in reference.split("/")[1:]:
                target = target[step]
            yield from _alternatives(target, document, (*within, reference))
        return
    yield schema, within
    for option in (*schema.get("anyOf", ()), *schema.get("oneOf", ()), *schema.get("allOf", ())):
        yield from _alternatives(option, document, within)


def _values(schema: Schema, document: Schema) -> list[Any]:
    options = [option for option, _ in _alternatives(schema, document, ())]
    return [value for option in options for value in option.get("enum", [option.get("const")]) if value is not None]


def _query_facts(schema: Schema, openapi: Schema) -> list[str]:
    default = [] if schema.get("default") is None else [f"default {schema['default']}"]
    return [*(f"may be {value}" for value in _values(schema, openapi)), *default]
