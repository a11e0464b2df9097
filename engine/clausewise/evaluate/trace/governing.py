"""Finds the single checks within grouped ones, and the one that governs."""

import math
from collections.abc import Iterable

from clausewise.evaluate.trace.steps import Step


def single_checks(steps: Iterable[Step]) -> list[Step]:
    """The checks among the steps, with each group replaced by its parts."""
    found: dict[str, Step] = {}
    for step in steps:
        record = step.record
        if record.rule.is_verdict:
            is_group = record.formula is not None and record.rule.is_group
            parts = single_checks(Step(used, step.display) for used in record.uses) if is_group else []
            # A group whose status none of its parts has, as when a condition of its own fails, is listed too.
            explained = any(part.status == step.status for part in parts)
            found |= {part.id: part for part in (parts if explained else [*parts, step])}
    return list(found.values())


def governing(checks: Iterable[Step]) -> Step | None:
    """The check that fails worst; if none fails, the one with the highest utilisation."""

    def severity(step: Step) -> tuple[bool, float]:
        ratio = step.record.value[1]
        return step.status == "fail", -math.inf if math.isnan(ratio) else ratio

    return max((step for step in checks if step.status in ("pass", "fail")), key=severity, default=None)
