"""Runs an example against the rules, and says where they disagree."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from clausewise.compile.runtime import STATUSES
from clausewise.evaluate.evaluation import Engine, Evaluation
from clausewise.evaluate.records import Record
from clausewise.language.problems import InputError, Problem
from clausewise.read.examples import Example
from clausewise.read.values import ValueReader
from clausewise.words.text import Text, joined, phrase


def example_targets(engine: Engine, example: Example) -> dict[str, str]:
    """The rule id of each name that an example asks for. The example's own topic is searched first."""
    found = {}
    for name in (*example.expect, *example.targets):
        topics = (example.topic, *example.uses, *engine.rule_set.uses.get(example.topic, ()))
        near = (f"{topic}.{name}" for topic in topics)
        found[name] = (
            next((rule_id for rule_id in near if rule_id in engine.rules), "") or engine.resolver.targets([name])[0]
        )
    return found


def disagreements(engine: Engine, example: Example) -> Iterator[Text]:
    """Each way in which the rules fail to give what the example expects."""
    try:
        names = example_targets(engine, example)
    except InputError as error:
        yield _listed(error.problems, "\n")
        return
    targets = tuple(dict.fromkeys(names.values()))
    try:
        given = engine.read(targets, example.inputs)
        if example.required is not None:
            required = sorted(engine.rules[rule_id].symbol for rule_id, _ in engine.wants(targets, given).required)
            if required != sorted(example.required):
                yield phrase(
                    "it requires {found}, not {expected}.",
                    found=", ".join(required),
                    expected=", ".join(sorted(example.required)),
                )
            return
        evaluation = engine.evaluate(targets, given)
    except InputError as error:
        codes = {problem.code for problem in error.problems}
        if (
            not example.refuse
            or not codes >= set(example.refuse)
            or codes & {"unknown", "ambiguous"} - set(example.refuse)
        ):
            yield phrase("it is refused: {problems}", problems=_listed(error.problems[:4], " "))
        return
    if example.refuse:
        yield phrase("it gives a result, and should be refused with {codes}.", codes=", ".join(example.refuse))
    yield from (phrase("{key} is given, but no target depends on it.", key=key) for key in given.idle)
    for name, expected in example.expect.items():
        yield from _differences(engine, evaluation, evaluation.targets[names[name]], expected, example.tolerance)


def _listed(problems: Iterable[Problem], separator: str) -> Text:
    return joined((joined([problem.code, problem.text], ": ") for problem in problems), separator)


def _mismatch(rule_id: str, found: object, expected: object) -> Text:
    return phrase("{rule} is {found}, not {expected}.", rule=rule_id, found=found, expected=expected)


def _differences(
    engine: Engine, evaluation: Evaluation, record: Record, expected: Any, tolerance: float
) -> Iterator[Text]:
    rule, value = record.rule, record.value
    if rule.is_verdict:
        wanted = expected if isinstance(expected, Mapping) else {"status": expected}
        if STATUSES[value[0]] != wanted.get("status", STATUSES[value[0]]):
            yield _mismatch(rule.id, f"{STATUSES[value[0]]} ({value[1]:.6g})", wanted["status"])
        elif "utilisation" in wanted and not _same_ratio(value[1], wanted["utilisation"], tolerance):
            yield phrase(
                "{rule} has the utilisation {found:.6g}, not {expected}.",
                rule=rule.id,
                found=value[1],
                expected=wanted["utilisation"],
            )
        return
    if value is None or expected == "not-applicable":
        if value is not None:
            yield phrase("{rule} is applicable, against the example.", rule=rule.id)
        elif expected != "not-applicable":
            yield phrase("{rule} is not-applicable, against the example.", rule=rule.id)
        return
    reader = ValueReader(engine.rules)
    reader.any_unit = evaluation.display.any_unit
    try:
        wanted = reader.read(rule, expected, rule.id)
    except InputError as error:
        yield _listed(error.problems, "\n")
        return
    is_number = isinstance(wanted, float)
    slack = 1e-9 * rule.factor if is_number and wanted == 0 else 0
    if not (math.isclose(value, wanted, rel_tol=tolerance, abs_tol=slack) if is_number else value == wanted):
        yield _mismatch(rule.id, evaluation.display.quantity(rule, value, 6), expected)


def _same_ratio(ratio: float, expected: Any, tolerance: float) -> bool:
    if expected is None:
        return not math.isfinite(ratio)
    try:
        return math.isclose(ratio, float(expected), rel_tol=tolerance, abs_tol=1e-12)
    except (TypeError, ValueError):
        return False
