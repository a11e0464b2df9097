"""Writes a case file to fill in."""

import json
from collections.abc import Collection, Iterator, Mapping
from typing import Any

import yaml

from clausewise.answers.inputs import InputDict, InputsDict
from clausewise.words.text import word


def _yaml(value: Any) -> str:
    plain = json.loads(json.dumps(value, default=lambda own: own.tolist() if hasattr(own, "tolist") else str(own)))
    listed = yaml.safe_dump([plain], default_flow_style=True, allow_unicode=True, width=10**6, sort_keys=False)
    return listed.strip()[1:-1]


def _comment(need: InputDict, lang: str) -> str:
    parts = [need["title"], need["unit"], " | ".join(need.get("choices", ())), need["clause"]]
    if "default" in need:
        parts.append(word("default {value}", lang, value=need["default"]))
    if "checks" in need:
        parts.append(word("checks {limit}", lang, limit=need["checks"]))
    parts += [f"{word('or give', lang)} {' + '.join(sources)}" for sources in need.get("derived_from", ())]
    if "condition" in need:
        parts.append(f"{word('if', lang)} {need['condition']}")
    return " ".join("; ".join(part for part in parts if part).split())


def _lines(need: InputDict, mark: str, wanted_fields: Collection[str], lang: str) -> Iterator[str]:
    yield f"  {mark}{need['id']}:".ljust(30) + f" # {_comment(need, lang)}"
    fields = sorted(need.get("fields", ()), key=lambda field: field["id"] not in wanted_fields)
    for position, field in enumerate(fields):
        off = "# " if position and field["id"] not in wanted_fields else ""
        yield f"  {mark}  {'  ' if position else '- '}{off}{field['key']}:".ljust(30) + f" # {_comment(field, lang)}"


def case_template(
    head: Mapping[str, Any], known: Mapping[str, Any], needs: InputsDict, wanted_fields: Collection[str], lang: str
) -> str:
    """A case file in which required inputs stand empty and the others are comments.

    `wanted_fields` are the ids that each item of a list must have. Ids are written in full, because a later rule may
    make a bare symbol ambiguous.
    """
    lines = [f"{key}: {_yaml(value)}" for key, value in head.items()] + ["inputs:"]
    lines += [f"  {key}: {_yaml(value)}" for key, value in known.items()]
    for part, heading in (
        (needs["required"], ""),
        (needs["conditional"], word("Needed under a condition", lang)),
        (needs["optional"], word("Optional", lang)),
    ):
        whole = [need for need in part if "place" not in need]
        lines += ["", f"  # {heading}"] if heading and whole else []
        lines += [line for need in whole for line in _lines(need, "# " if heading else "", wanted_fields, lang)]
    return "\n".join(lines) + "\n"
