"""The JSON keys of real answers, from the service and from the command line.

These hold what no schema does: the keys of `--json`, of refusals, and of objects that OpenAPI leaves open.
"""

import io
import json
from collections.abc import Iterator
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any

from fastapi.testclient import TestClient

from clausewise_api.cli.main import main
from clausewise_api.http.app import create_app
from release.facts import Facts

# A release's record names each question below, so add new ones, and neither change nor remove any.
_SLAB = "examples/jrc-slab.yaml"
COMMANDS = (
    f"run {_SLAB}",
    f"run {_SLAB} --set d=deep",
    f"run {_SLAB} --annex XX --rules own/rules",
    "run own/project.yaml",
    "eval EN1992-2 concrete.f_cd f_ck=35",
    "inputs EN1992-2 shear.without_links f_ck=35",
    f"compare {_SLAB} --annex EN,DE",
    f"solve {_SLAB} --for d --between 200 600",
    f"sensitivity {_SLAB}",
    f"plot {_SLAB} --x d --between 200 600 --points 3",
    f"report {_SLAB} -o sheet.html",
    "table own/slab.json own/forces.csv",
    "formula EN1992-2 shear.v_min",
    "graph EN1992-2 shear.v_min",
    "checks EN1992-3",
    "clause EN1992-2 6.2.2",
    "search stud",
    "standards",
    "coverage EN1992-3",
    "section table f_ck=35 --step 0.2",
    "annex list",
    "annex show DE --standard EN1992-2",
    "annex diff EN DE --standard EN1992-2",
    "annex new ZZ --rules new --standard EN1992-3",
    "lint own/rules --standard OFFICE",
    f"calculations save {_SLAB} --database asked.sqlite",
    "calculations list --database asked.sqlite",
    "calculations import export.jsonl --database asked.sqlite",
)
_CASE = {
    "standard": "EN1992-2",
    "targets": ["shear.without_links", "shear.V_Rd_c"],
    "inputs": {"f_ck": "C35/45", "b_w": "1 m", "d": 360, "A_sl": 1848, "V_Ed": 150},
}
_PROJECT = {"standard": "EN1992-2", "cases": {"slab": _CASE}}
POSTS: dict[str, dict[str, Any]] = {
    "/v1/evaluate": _CASE,
    "/v1/evaluate?lang=uk": _CASE | {"inputs": {}},  # refused
    "/v1/inputs": _CASE | {"inputs": {}},
    "/v1/form": _CASE,
    "/v1/plan": _CASE,
    "/v1/compare": _CASE | {"annexes": ["EN", "DE"]},
    "/v1/solve": _CASE | {"for": "d", "between": [200, 600]},
    "/v1/sensitivity": _CASE,
    "/v1/plot?format=json": _CASE | {"x": "d", "between": [200, 600], "points": 3},
    "/v1/project": _PROJECT,
    "/v1/project/compare": _PROJECT | {"annexes": ["EN", "DE"]},
    "/v1/case/json": _CASE,
}
GETS = (
    "/healthz",
    "/v1/examples",
    "/v1/standards",
    "/v1/standards/EN1992-3/checks",
    "/v1/standards/EN1992-3/contents",
    "/v1/standards/EN1992-2/rules/shear.v_min?mathml=true",
    "/v1/standards/EN1992-2/rules/no.such",
    "/v1/standards/EN1992-2/clauses/6.2.2",
    "/v1/search?q=stud",
    "/v1/annexes",
    "/v1/annexes/DE?standard=EN1992-2",
    "/v1/annexes/DE/diff?standard=EN1992-2",
    "/v1/calculations",
)
# Objects whose keys are the user's own names or the rules' ids, and no part of the interface.
_OPEN = ("inputs", "cells")


def answers(folder: Path) -> Facts:
    """Asks every question in a copy of a release's files, to which it adds files of its own."""
    found: Facts = {}
    with chdir(folder):
        for question, outcome, answer in (*_from_commands(), *_from_service()):
            found[question] = [outcome]
            for place, key in _keys(answer, question + " -> "):
                if key not in found.setdefault(place, []):
                    found[place].append(key)
        found["clausewise --version"] = [f"exit {run_command('--version')[0]}"]
    return found


def run_command(line: str) -> tuple[object, str]:
    """The exit status and the output of a command line."""
    with redirect_stdout(io.StringIO()) as output, redirect_stderr(io.StringIO()):
        try:
            main(line.split())
        except SystemExit as stopped:
            return int(stopped.code or 0), output.getvalue()
    return 0, output.getvalue()


def _from_commands() -> Iterator[tuple[str, str, Any]]:
    for line in COMMANDS:
        status, output = run_command(f"{line} --json")
        yield line, f"exit {status}", json.loads(output or "null")


def _from_service() -> Iterator[tuple[str, str, Any]]:
    with TestClient(create_app(database="served.sqlite"), base_url="http://localhost") as http:
        replies = {f"POST {path}": http.post(path, json=body) for path, body in POSTS.items()}
        saved = replies["POST /v1/calculations"] = http.post("/v1/calculations", json=_CASE)
        for path in (*GETS, "/v1/calculations/{id}", "/v1/calculations/{id}/recheck"):
            replies[f"GET {path}"] = http.get(path.format(id=saved.json().get("id")))
        parts = {"case": Path("own/slab.json").read_bytes(), "table": Path("own/forces.csv").read_bytes()}
        for path in (f"/v1/table?answer={answer}" for answer in ("summary", "columns", "case")):
            replies[f"POST {path}"] = http.post(path, files=parts)
    for question, reply in replies.items():
        yield question, f"status {reply.status_code}", reply.json()


def _keys(value: Any, place: str) -> Iterator[tuple[str, str]]:
    """Each key with its place. The items of a list share one place, and so do the entries under rule ids."""
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, f"{place}[]")
    elif isinstance(value, dict) and place.rpartition(".")[2] not in _OPEN:
        for key, below in value.items():
            name = "*" if "." in key else key
            yield place, name
            yield from _keys(below, f"{place}.{name}")
