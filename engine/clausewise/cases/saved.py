"""Saves a calculation as plain data, and later compares it with what the current rules give."""

import json
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from clausewise.answers.calculation import CaseDict, ProblemDict, ResultDict
from clausewise.answers.saved import (
    ChangedResultDict,
    ChangedRuleDict,
    HeadingDict,
    RecheckDict,
    SnapshotDict,
    WorkingDict,
)
from clausewise.language.problems import InputError, refusal
from clausewise.read.case import Case, CaseLike, case_from, read_case
from clausewise.session import Folders, Session, session_for
from clausewise.version import __version__
from clausewise.words.text import phrase

# Within a format, keys may be added but never changed or removed, and every release reads all earlier formats.
FORMAT = 1

Document = Mapping[str, Any]
_OUTCOME = ("value", "unit", "status", "utilisation")


def snapshot(case: CaseLike, rules: Folders = None, lang: str = "en") -> SnapshotDict:
    """Evaluate a case, and give the case and its result as data that JSON can hold, for `recheck` to read later.

    The saved case names its edition and the full id of each input, so that later rules cannot change what it means.
    `rules` are folders with your own rules. A case that is refused raises `InputError`.
    """
    own = read_case(case)
    session = session_for(own, rules)
    result = session.run(own)
    return {
        "format": FORMAT,
        "version": __version__,
        "case": _plain(_written_out(session, own).to_dict()),
        "result": result.to_dict(lang),
    }


def recheck(saved: Document, rules: Folders = None, lang: str = "en", edition: str | None = None) -> RecheckDict:
    """Evaluate the case of a `snapshot` under today's rules, and report what differs and which rules cause it.

    `edition` takes another edition of the standard than the saved one. If today's rules refuse the case, the reasons
    are in the report's `problems`, and nothing is raised.
    """
    if saved.get("format") != FORMAT:
        message = phrase(
            "clausewise {version} reads saved calculations of format {format}.", version=__version__, format=FORMAT
        )
        raise refusal("value", "format", message)
    before: ResultDict = saved["result"]
    try:
        case = case_from(saved["case"], "the saved case")
        case = replace(case, edition=edition or case.edition)
        session = session_for(case, rules)
        after = session.run(case).to_dict(lang)
    except InputError as error:
        return {
            "changed": True,
            "saved": _heading(before),
            "today": None,
            "results": {},
            "causes": [],
            "problems": [problem.to_dict(lang) for problem in error.problems],
            "new_warnings": [],
            "dropped_warnings": [],
            "result": None,
        }
    results: dict[str, ChangedResultDict] = {
        target: {"saved": outcome, "today": after["results"].get(target)}
        for target, outcome in before["results"].items()
        if not _same_outcome(outcome, after["results"].get(target, {}))
    }
    causes = list(_causes(session.lenient, case, before, after))
    new, dropped = _warnings_beyond(after, before), _warnings_beyond(before, after)
    return {
        "changed": bool(results or causes or new or dropped),
        "saved": _heading(before),
        "today": _heading(after),
        "results": results,
        "causes": causes,
        "problems": [],
        "new_warnings": new,
        "dropped_warnings": dropped,
        "result": after,
    }


def _written_out(session: Session, case: Case) -> Case:
    """The case with its edition and full ids, so that rules added later cannot change what it means."""
    targets = session.targets(case.targets)
    ids = {key: rule_id for rule_id, key in session.engine.read(targets, case.inputs).keys.items()}
    inputs: dict[str, Any] = {}
    for typed, value in case.inputs.items():
        key = str(typed).strip()
        meant = [ids[key]] if key in ids else session.engine.resolver.candidates(key)
        if value is not None and value != "":
            is_sure = key in ids or (len(meant) == 1 and meant[0] not in (*inputs, *ids.values()))
            inputs[meant[0] if is_sure else key] = value
    rule_set = session.engine.rule_set
    return Case(
        rule_set.standard, targets, inputs, rule_set.annex, rule_set.edition, case.strict, case.overlay, case.title
    )


def _plain(case: CaseDict) -> CaseDict:
    """A copy that JSON can hold. An unused input was never validated, so it may be of any type."""

    def simpler(value: Any) -> Any:
        return dict(value) if isinstance(value, Mapping) else value.tolist() if hasattr(value, "tolist") else str(value)

    try:
        copy: CaseDict = json.loads(json.dumps(case, allow_nan=False, default=simpler))
    except (TypeError, ValueError):
        raise refusal("value", "inputs", phrase("a saved case may hold only text and finite numbers.")) from None
    return copy


def _heading(result: ResultDict) -> HeadingDict:
    return {"rulebook": result["rulebook"], "edition": result["edition"], "status": result["status"]}


def _working(step: Document) -> WorkingDict:
    """An imported step need have only the keys that the import verifies, so the others may be absent."""
    known = defaultdict(lambda: None, step)
    return {
        "value": known["value"],
        "unit": known["unit"],
        "status": known["status"],
        "utilisation": known["utilisation"],
        "formula": known["formula"],
        "origin": known["origin"],
        "layer": known["layer"],
        "governs": known["governs"],
    }


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other))
    if isinstance(one, dict) and isinstance(other, dict):
        return all(_same(one[key], other[key]) for key in one.keys() & other.keys())
    if isinstance(one, float | int) and isinstance(other, float | int):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return bool(one == other)


def _same_outcome(one: Document, other: Document) -> bool:
    return all(_same(one.get(key), other.get(key)) for key in _OUTCOME)


def _warnings_beyond(result: ResultDict, other: ResultDict) -> list[ProblemDict]:
    """The warnings of `result` that `other` does not have."""

    def identity(warning: ProblemDict) -> tuple[str, str]:
        """An unused input is matched by its symbol: the first run names it as typed, and a recheck by its id."""
        name = warning["name"]
        return warning["code"], name.rpartition(".")[2] if warning["code"] == "unused-input" else name

    known = set(map(identity, other["warnings"]))
    return [warning for warning in result["warnings"] if identity(warning) not in known]


def _causes(session: Session, case: Case, before: ResultDict, after: ResultDict) -> Iterator[ChangedRuleDict]:
    old, new = ({step["id"]: step for step in result["trace"]} for result in (before, after))
    moved = {name for name in old.keys() & new.keys() if not _same_outcome(old[name], new[name])}

    def moved_below(name: str, deep: bool) -> set[str]:
        """The changed steps that `name` uses, directly or through steps that only one trace has.

        With `deep`, also the changed steps that those use in turn.
        """
        met, waiting = set(), [name]
        for current in waiting:
            for used in (used for steps in (old, new) if current in steps for used in steps[current]["uses"]):
                if used not in met:
                    met.add(used)
                    if (used in old) != (used in new) or (deep and used in moved):
                        waiting.append(used)
        return met & moved

    def is_cause(name: str) -> bool:
        """Whether today's rule, fed with the saved values, still gives another value than was saved."""
        below = moved_below(name, deep=False)
        if not below:
            return True
        if name in session.rules and all(used in session.rules and old[used]["value"] is not None for used in below):
            used_then = (used for used in old[name]["uses"] if used in session.rules and used not in new)
            fed = {used: old[used]["value"] for used in (*below, *used_then)}
            try:
                trial = session.evaluate(name, {**fed, **case.inputs})[name]
                return not _same_outcome(trial.to_dict(), old[name])
            except InputError:
                pass
        same_branch = old[name]["governs"] == new[name]["governs"]
        return bool(same_branch and old[name]["formula"] != new[name]["formula"])

    reach = {target: {target, *moved_below(target, deep=True)} for target in after["results"] if target in moved}
    for name, step in new.items():
        if name in moved and is_cause(name):
            yield {
                "id": name,
                "title": step["title"],
                "standard": step["standard"],
                "clause": step["clause"],
                "saved": _working(old[name]),
                "today": _working(step),
                "targets": [target for target, names in reach.items() if name in names],
            }
