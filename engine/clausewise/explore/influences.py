"""Ranks the inputs and national parameters of a case by how far they move each target."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from clausewise.answers.calculation import Origin, QuantityDict, VerdictDict
from clausewise.answers.exploration import InfluencedDict, InfluenceDict, SensitivityDict
from clausewise.evaluate.evaluation import bounded_depth
from clausewise.evaluate.trace.governing import governing, single_checks
from clausewise.evaluate.trace.steps import Step
from clausewise.language.problems import refusal
from clausewise.language.rule import Rule
from clausewise.read.case import CaseLike, read_case
from clausewise.render.result import Result
from clausewise.session import Folders, session_for
from clausewise.words.text import phrase

if TYPE_CHECKING:
    from clausewise.explore.derivatives import Seed

_NEGLIGIBLE = 1e-9  # a smaller elasticity is rounding error, left when terms cancel


@dataclass(frozen=True)
class Influence:
    """How far one input or national parameter moves a target.

    `id` and `rule` name the quantity, and `origin` says where its `value` (in `unit`) comes from. `value` is None if
    the case uses the quantity with several values. `derivative` is in the target's unit per `unit`. `elasticity` is
    the change of the target in per cent, for a change of 1 % in the quantity. Either is None where it is not defined,
    as at a jump.
    """

    id: str
    rule: Rule
    origin: Origin
    value: float | None
    unit: str
    derivative: float | None
    elasticity: float | None

    def to_dict(self, lang: str = "en") -> InfluenceDict:
        """The influence as plain data for JSON, with its title in `lang`."""
        return {
            "id": self.id,
            "title": self.rule.title.say(lang),
            "standard": self.rule.citation.standard,
            "clause": self.rule.citation.clause,
            "national": self.rule.national,
            "origin": self.origin,
            "value": self.value,
            "unit": self.unit,
            "derivative": self.derivative,
            "elasticity": self.elasticity,
        }


@dataclass(frozen=True, repr=False)
class Sensitivity:
    """What moves the targets of a case, as `sensitivity` gives it.

    `result` is the case's ordinary result. `influences` has, by the id of each target with a number or a utilisation,
    an `Influence` for each quantity that moves it, the strongest first.
    """

    result: Result
    influences: Mapping[str, tuple[Influence, ...]]

    def to_dict(self, lang: str = "en") -> SensitivityDict:
        """The result as plain data for JSON, without its trace and with each target's `influences`."""
        whole = self.result.to_dict(lang)
        return {
            "title": whole["title"],
            "standard": whole["standard"],
            "annex": whole["annex"],
            "edition": whole["edition"],
            "layers": whole["layers"],
            "rulebook": whole["rulebook"],
            "status": whole["status"],
            "results": {target: self._influenced(target, own, lang) for target, own in whole["results"].items()},
            "warnings": whole["warnings"],
            "assumptions": whole["assumptions"],
            "to_confirm": whole["to_confirm"],
        }

    def _influenced(self, target: str, outcome: VerdictDict | QuantityDict, lang: str) -> InfluencedDict:
        influenced = cast(InfluencedDict, outcome.copy())  # it declares every key of both kinds of outcome
        if target in self.influences:
            step = self.result.results[target]
            if step.record.rule.is_verdict:
                worst = governing(part for part in single_checks([step]) if part.utilisation == step.utilisation)
                influenced["governs"] = worst.id if worst else None
            influenced["influences"] = [influence.to_dict(lang) for influence in self.influences[target]]
        return influenced

    def __repr__(self) -> str:
        firsts = (f"{target}: {', '.join(own.id for own in found[:3])}" for target, found in self.influences.items())
        return f"<Sensitivity {'; '.join(firsts)}>"


def sensitivity(case: CaseLike, rules: Folders = None) -> Sensitivity:
    """Differentiate a case's targets by its inputs, defaults and national parameters.

    The derivatives hold along the branches that the case takes. For a check, its utilisation is differentiated.
    `rules` are folders with your own rules.
    """
    own = read_case(case)
    session = session_for(own, rules)
    plain = session.run(own)
    steps = {target: step for target, step in plain.results.items() if _has_number(step)}
    if not steps:
        message = phrase("no target of the case has a number or a utilisation to differentiate.")
        raise refusal("value", "targets", message)
    from clausewise.explore.derivatives import Differentiator  # noqa: PLC0415 - it needs SymPy
    from clausewise.explore.slopes import slopes_of  # noqa: PLC0415

    evaluator = Differentiator(session.engine, session.engine.read(tuple(plain.results), own.inputs))
    with bounded_depth():
        records = evaluator.records(tuple(steps))
    influences = {}
    for (target, step), record in zip(steps.items(), records, strict=True):
        number = record.value[1] if record.rule.is_verdict else record.value
        found = [
            (math.inf if math.isnan(slope) else abs(slope) * bool(seed.value), _influence(name, seed, slope, step))
            for name, seed in evaluator.seeds.items()
            if not abs(slope := slopes_of(number).get(name, 0.0)) <= _NEGLIGIBLE * abs(number) and name != target
        ]
        # Rounded, so that equal influences keep the order of the case.
        found.sort(key=lambda pair: (pair[0] == math.inf, -float(f"{pair[0]:.6g}")))
        influences[target] = tuple(influence for _, influence in found)
    return Sensitivity(plain, influences)


def _has_number(step: Step) -> bool:
    return step.utilisation is not None or isinstance(step.record.value, float)


def _influence(name: str, seed: "Seed", slope: float, target: Step) -> Influence:
    number = target.record.value if target.utilisation is None else target.utilisation
    rule, is_known = seed.rule, math.isfinite(slope)
    derivative = slope / seed.scale * rule.factor / target.record.rule.factor
    return Influence(
        id=name,
        rule=rule,
        origin=seed.origin,
        value=target.display.plain(rule, seed.value) if seed.is_uniform else None,
        unit=target.display.unit(rule),
        derivative=derivative if is_known and seed.is_uniform else None,
        elasticity=(slope / number if seed.value else 0.0) if is_known and number else None,
    )
