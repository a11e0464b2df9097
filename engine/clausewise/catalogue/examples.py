"""Runs an example against the rules, and says where they disagree."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from clausewise.compile.runtime import STATUSES
from clausewise.evaluate.evaluation import Engine, Evaluation
from clausewise.evaluate.records import Record
from clausewise.language.problems import InputError
from clausewise.read.examples import Example
from clausewise.read.values import ValueReader


def example_targets(engine: Engine, example: Example) -> dict[str, str]:
    """The id of each name that an example asks for: in its own topic if it is there."""
    found = {}
    for name in (*example.expect, *example.targets):
        topics = (example.topic, *example.uses, *engine.rule_set.uses.get(example.topic, ()))
        near = (f"{topic}.{name}" for topic in topics)
        found[name] = (
            next((rule_id for rule_id in near if rule_id in engine.rules), "") or engine.resolver.targets([name])[0]
        )
    return found


def disagreements(engine: Engine, example: Example) -> Iterator[str]:
    try:
        names = example_targets(engine, example)
    except InputError as error:
        yield str(error)
        return
    targets = tuple(dict.fromkeys(names.values()))
    try:
        given = engine.read(targets, example.inputs)
        if example.required is not None:
            required = sorted(engine.rules[rule_id].symbol for rule_id, _ in engine.wants(targets, given).required)
            if required != sorted(example.required):
                yield f"it requires {', '.join(required)}, not {', '.join(sorted(example.required))}."
            return
        evaluation = engine.evaluate(targets, given)
    except InputError as error:
        codes = {problem.code for problem in error.problems}
        if (
            not example.refuse
            or not codes >= set(example.refuse)
            or codes & {"unknown", "ambiguous"} - set(example.refuse)
        ):
            yield "it is refused: " + " ".join(map(str, error.problems[:4]))
        return
    if example.refuse:
        yield f"it gives a result, and should be refused with {', '.join(example.refuse)}."
    yield from (f"{key} is given, but no target depends on it." for key in given.idle)
    for name, expected in example.expect.items():
        yield from _differences(engine, evaluation, evaluation.targets[names[name]], expected, example.tolerance)


def _differences(
    engine: Engine, evaluation: Evaluation, record: Record, expected: Any, tolerance: float
) -> Iterator[str]:
    rule, value = record.rule, record.value
    if rule.is_verdict:
        wanted = expected if isinstance(expected, Mapping) else {"status": expected}
        if STATUSES[value[0]] != wanted.get("status", STATUSES[value[0]]):
            yield f"{rule.id} is {STATUSES[value[0]]} ({value[1]:.6g}), not {wanted['status']}."
        elif "utilisation" in wanted and not _same_ratio(value[1], wanted["utilisation"], tolerance):
            yield f"{rule.id} has the utilisation {value[1]:.6g}, not {wanted['utilisation']}."
        return
    if value is None or expected == "not-applicable":
        if value is not None or expected != "not-applicable":
            yield f"{rule.id} is {'not-applicable' if value is None else 'applicable'}, against the example."
        return
    reader = ValueReader(engine.rules)
    reader.any_unit = evaluation.display.any_unit
    try:
        wanted = reader.read(rule, expected, rule.id)
    except InputError as error:
        yield str(error)
        return
    is_number = isinstance(wanted, float)
    slack = 1e-9 * rule.factor if is_number and wanted == 0 else 0
    if not (math.isclose(value, wanted, rel_tol=tolerance, abs_tol=slack) if is_number else value == wanted):
        yield f"{rule.id} is {evaluation.display.quantity(rule, value, 6)}, not {expected}."


def _same_ratio(ratio: float, expected: Any, tolerance: float) -> bool:
    if expected is None:
        return not math.isfinite(ratio)
    try:
        return math.isclose(ratio, float(expected), rel_tol=tolerance, abs_tol=1e-12)
    except (TypeError, ValueError):
        return False
