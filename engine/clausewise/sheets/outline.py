"""Orders a trace as a hand calculation: each check after the steps that it is the first to need."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from clausewise.evaluate.records import Record, reachable, visible_uses
from clausewise.evaluate.trace.steps import Step
from clausewise.language.expression import OPERANDS, walk
from clausewise.render.result import Result


@dataclass(frozen=True)
class Outline:
    """The order of a sheet.

    Each of the `sections` is a target with the steps that lead up to it. The section without a target holds the
    checks that do not apply.
    """

    verdicts: tuple[tuple[Step, int], ...]  # each check, with how deep it is nested in groups
    sections: tuple[tuple[Step | None, tuple[Step, ...]], ...]
    numbers: Mapping[str, int]  # the number printed beside each step, by the step's id


def is_constant(step: Step) -> bool:
    """Whether the step is listed among the inputs or the national values, and so needs no working."""
    if step.origin == "input" or step.record.rule.kind == "requirement":
        return True
    formula = step.record.formula
    is_listed = step.origin == "default" or is_national(step)
    return is_listed and formula is not None and not step.record.uses and _is_literal(step)


def _is_literal(step: Step) -> bool:
    formula = step.record.formula
    return formula is not None and not any(node.op in OPERANDS for node in walk(formula.expr))


def is_national(step: Step) -> bool:
    return step.origin in ("recommended", "annex") or (step.record.rule.national and step.origin != "standard")


def outline_of(result: Result) -> Outline:
    steps = {step.record: step for step in result.trace}
    verdicts = list(_verdicts([step.record for step in result.results.values()], steps, 0, set()))
    seen: set[Record] = set()

    def working(*roots: Record) -> tuple[Step, ...]:
        fresh = [record for record in reachable(roots) if record not in seen and record in steps]
        seen.update(fresh)
        own = (steps[record] for record in _iterations_first(fresh))
        return tuple(step for step in own if not is_constant(step) and not step.is_group)

    sections: list[tuple[Step | None, tuple[Step, ...]]] = []
    for step, _ in verdicts:
        needs = [used for used in step.record.needs() if not used.rule.is_verdict]
        if step.status != "not-applicable":
            sections.append((step, working(*needs) if step.is_group else working(step.record)))
    sections += [(step, working(step.record)) for step in result.results.values() if not step.record.rule.is_verdict]
    sections.append((None, working(*steps)))
    kept = tuple(section for section in sections if section[1])
    ordered = (step for _, own in kept for step in own)
    return Outline(
        tuple((step, depth) for step, depth in verdicts if depth == 0 or step.status != "not-applicable"),
        kept,
        {step.id: number for number, step in enumerate(ordered, 1)},
    )


def _verdicts(
    records: list[Record], steps: Mapping[Record, Step], depth: int, opened: set[Record]
) -> Iterator[tuple[Step, int]]:
    for record in records:
        if record.rule.is_verdict and record in steps:
            yield steps[record], depth
            if steps[record].is_group and record not in opened:
                opened.add(record)
                yield from _verdicts(visible_uses(record), steps, depth + 1, opened)


def _iterations_first(records: list[Record]) -> list[Record]:
    """An iterated value is evaluated last, but a reader needs it before the steps that use it."""
    waiting = {record for record in records if record.iterations}
    ordered: dict[Record, None] = {}
    for record in records:
        ordered |= dict.fromkeys([*(used for used in record.uses if used in waiting), record])
    return list(ordered)
