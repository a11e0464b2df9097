"""The results of a release's cases and files, and their comparison with today's."""

import json
import math
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import yaml

import clausewise
from release.facts import read

# For each case, the outcome of each target: a value, or a check's status and utilisation.
Results = dict[str, dict[str, Any]]
REFUSED = "refused"  # stands in place of the targets, with the problems' codes
# A correction may put a case out of range. A refusal with any other code means that it is no longer understood.
CORRECTABLE = {"out-of-range"}
_TABLES = (
    ("examples/tables/girder.yaml", "examples/tables/girder-forces.csv", "examples/tables/girder-sections.csv"),
    ("own/slab.json", "own/forces.csv", None),
)


def results(folder: Path) -> Results:
    """What today's code gives for the cases, files and saved calculations of a release."""
    found = {name: outcome(partial(clausewise.run, case)) for name, case in read(folder / "cases.json").items()}
    for pattern, rules in (("examples/*.yaml", None), ("examples/projects/*.yaml", None), ("own/*.yaml", "own/rules")):
        for path in sorted(folder.glob(pattern)):
            name = path.relative_to(folder).as_posix()
            found[name] = outcome(partial(clausewise.run, path, rules and folder / rules))
    for case, table, join in _TABLES:
        found[table] = outcome(
            partial(clausewise.run_table, folder / case, folder / table, join=join and folder / join)
        )
    for line in (folder / "export.jsonl").read_text("utf-8").splitlines():
        saved = json.loads(line)
        found[f"saved {saved['id'][:8]}"] = outcome(partial(clausewise.run, saved["case"]))
    return found


def outcome(run: Callable[[], Any]) -> dict[str, Any]:
    """The outcome of each target of a case or table, or of each verification of a project."""
    try:
        answer = run().to_dict()
    except clausewise.InputError as error:
        return {REFUSED: sorted({problem.code for problem in error.problems})}
    rows = {row["name"]: row for row in answer["register"]} if "register" in answer else answer["results"]
    # A table and a project do not raise for a refused row.
    problems = [problem for part in (answer, *rows.values()) for problem in part.get("problems", ())]
    refused = {REFUSED: sorted({problem["code"] for problem in problems})} if problems else {}
    return refused | {
        name: _rounded([row["status"], row.get("utilisation")] if "status" in row else row.get("value"))
        for name, row in rows.items()
    }


def _rounded(value: Any) -> Any:
    """Nine significant figures, which is well within the tolerance of `same`."""
    return json.loads(json.dumps(value), parse_float=lambda text: float(f"{float(text):.9g}"))


def same(before: Any, now: Any) -> bool:
    """Whether a value is as it was, to a relative 1e-6. A mapping may have gained keys."""
    if isinstance(before, dict):
        return isinstance(now, dict) and all(key in now and same(value, now[key]) for key, value in before.items())
    if isinstance(before, list):
        return isinstance(now, list) and len(before) == len(now) and all(map(same, before, now))
    if type(before) in (int, float) and type(now) in (int, float):
        return math.isclose(before, now, rel_tol=1e-6, abs_tol=1e-12)
    return type(before) is type(now) and bool(before == now)


def not_understood(released: Results, today: Results) -> Iterator[str]:
    """The cases that today's code cannot read. No correction excuses that."""
    for name, before in released.items():
        if codes := set(today[name].get(REFUSED, ())) - set(before.get(REFUSED, ())) - CORRECTABLE:
            yield f"{name} is refused as {', '.join(sorted(codes))}"


def differences(expected: Results, today: Results) -> Results:
    """Today's outcomes where they are not as expected, in the form in which a correction declares them."""
    found: Results = {}
    for name, before in expected.items():
        now = today[name]
        if REFUSED in before or REFUSED in now:
            if not same(before, now) or (REFUSED in before) != (REFUSED in now):
                found[name] = now
        elif changed := {key: now.get(key) for key in before if key not in now or not same(before[key], now[key])}:
            found[name] = changed
    return found


def declaration(version: str, found: Results) -> str:
    """The entry of corrections.yaml that declares these differences, but for the words of the changelog."""
    entry = {"changelog": "", "results": {version: found}}
    return yaml.safe_dump([entry], default_flow_style=None, sort_keys=False, allow_unicode=True, width=120)


def corrected(released: Results, version: str, corrections: list[Mapping[str, Any]]) -> Results:
    """A release's results with the corrections put in, from the first to the last."""
    expected = dict(released)
    for correction in corrections:
        for name, now in correction["results"].get(version, {}).items():
            if name not in expected:
                raise ValueError(f"A correction names {name}, which is no case of release {version}.")
            expected[name] = now if REFUSED in now or REFUSED in expected[name] else expected[name] | now
    return expected


def unannounced(corrections: list[Mapping[str, Any]], changelog: str) -> list[str]:
    """The corrections whose words the changelog lacks. Line breaks do not count."""
    text = " ".join(changelog.split())
    words = [" ".join(correction["changelog"].split()) for correction in corrections]
    return [each for each in words if not each or each not in text]
