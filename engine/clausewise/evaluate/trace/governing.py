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


def strength_checks(step: Step) -> list[Step]:
    """The single checks of strength or serviceability within a check: all but detailing and conditions of use."""
    record = step.record
    if not record.rule.is_verdict or record.rule.safeguards.detailing or record.rule.kind == "requirement":
        return []
    if not step.is_group:
        return [step]
    return [part for used in record.uses for part in strength_checks(Step(used, step.display))]


def governing(checks: Iterable[Step]) -> Step | None:
    """The check that fails worst; if none fails, the one with the highest utilisation."""

    def severity(step: Step) -> tuple[bool, float]:
        ratio = step.record.value[1]
        return step.status == "fail", -math.inf if math.isnan(ratio) else ratio

    return max((step for step in checks if _is_decided(step)), key=severity, default=None)


def _is_decided(step: Step) -> bool:
    """Whether a comparison was made. A doubt may have withheld its pass since."""
    if step.status == "to-confirm":
        return step.record.rule.kind == "check" and not step.is_group
    return step.status in ("pass", "fail")
