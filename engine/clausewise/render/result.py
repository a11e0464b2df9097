"""The result of a case: verdicts, values, warnings and the trace."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import cast

from clausewise.answers.calculation import LayerDict, QuantityDict, ResultDict, Status, StepDict, VerdictDict
from clausewise.compile.runtime import STATUSES
from clausewise.evaluate.evaluation import Evaluation
from clausewise.evaluate.trace.steps import Step
from clausewise.language.problems import Problem
from clausewise.language.rule import printed_name
from clausewise.language.ruleset import RuleSet
from clausewise.render.calculation import calculation_html
from clausewise.words.text import Text, word


@dataclass(frozen=True, repr=False)
class Result:
    """An evaluated case: its `status`, the `results` of its targets, its warnings and its `trace`.

    `result["shear.V_Rd_c"]` is the `Step` of a target, or of anything else in the trace. `title` is the case's.
    In a notebook a result shows itself as a calculation.
    """

    _rule_set: RuleSet
    _evaluation: Evaluation
    title: str = ""

    @property
    def standard(self) -> str:
        """The id of the standard, such as `EN1992-2`."""
        return self._rule_set.standard

    @property
    def annex(self) -> str:
        """The code of the national annex; `EN` for the recommended values."""
        return self._rule_set.annex

    @property
    def edition(self) -> str:
        """The edition of the standard that was used."""
        return self._rule_set.edition

    @property
    def rulebook(self) -> str:
        """The fingerprint of the rules and of the engine's version."""
        return self._rule_set.fingerprint

    @property
    def layers(self) -> tuple[Mapping[str, str], ...]:
        """The standards, amendments, annexes and overlay that the rules come from, lowest first."""
        return self._rule_set.layers

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """What the engine accepted but the user should know, such as an input that is not used."""
        return self._evaluation.warnings

    @cached_property
    def results(self) -> Mapping[str, Step]:
        """The step of each target, by id."""
        return {target: Step(record, self._evaluation.display) for target, record in self._evaluation.targets.items()}

    @cached_property
    def trace(self) -> tuple[Step, ...]:
        """Every step, each after the steps that it uses."""
        display = self._evaluation.display
        return tuple([Step(record, display) for record in self._evaluation.records if not record.scope.hidden])

    @property
    def status(self) -> Status | None:
        """The worst status among the targets that are checks; None if no target is a check."""
        ranks = [record.value[0] for record in self._evaluation.targets.values() if record.rule.is_verdict]
        return STATUSES[max(ranks)] if ranks else None

    @property
    def assumptions(self) -> dict[str, Text]:
        """The defaults in use that could be unsafe, by id."""
        defaulted = (record.rule for record in self._evaluation.records if record.is_default)
        return {
            rule.id: rule.title if rule.assumption.en == "true" else rule.assumption
            for rule in defaulted
            if rule.assumption.en
        }

    @property
    def to_confirm(self) -> tuple[Step, ...]:
        """The requirements that a person has still to confirm."""
        requirements = [step for step in self.trace if step.record.rule.kind == "requirement"]
        return tuple(step for step in requirements if step.status == "to-confirm")

    def __getitem__(self, step_id: str) -> Step:
        """The step of the trace with this id. Raises `KeyError` if there is none."""
        for step in self.trace:
            if step.id == step_id:
                return step
        raise KeyError(step_id)

    def heading(self, lang: str = "en") -> str:
        """The standard, edition and annex in one line, as in `EN 1992-2:2005, annex DE`."""
        return f"{printed_name(self.standard)}:{self.edition}, {word('annex', lang)} {self.annex}"

    def notes(self, lang: str = "en") -> list[str]:
        """What belongs beside the verdict: warnings, assumptions, and what is still to confirm."""
        return [
            *(f"{warning.code}: {warning.say(lang)}" for warning in self.warnings),
            *(f"{word('assumed', lang)}: {text.say(lang)} ({name})" for name, text in self.assumptions.items()),
            *(
                f"{word('to-confirm', lang)}: {step.record.rule.title.say(lang)} ({step.id})"
                for step in self.to_confirm
            ),
        ]

    def to_dict(self, lang: str = "en", mathml: bool = False) -> ResultDict:
        """The result as plain data that JSON can hold, worded in `lang`. `mathml` adds MathML to each step."""
        return {
            "title": self.title,
            "standard": self.standard,
            "annex": self.annex,
            "edition": self.edition,
            "layers": cast("list[LayerDict]", list(map(dict, self._rule_set.layers))),
            "rulebook": self.rulebook,
            "status": self.status,
            "results": {target: _outcome(step) for target, step in self.results.items()},
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
            "assumptions": [{"id": name, "message": text.say(lang)} for name, text in self.assumptions.items()],
            "to_confirm": [{"id": step.id, "message": step.record.rule.title.say(lang)} for step in self.to_confirm],
            "trace": [_typeset(step, lang) if mathml else step.to_dict(lang) for step in self.trace],
        }

    def __repr__(self) -> str:
        outcomes = ", ".join(f"{target}: {step.shown}" for target, step in self.results.items())
        return f"<Result {self.heading()}; {outcomes}>"

    def _repr_html_(self) -> str:
        heading = f"{self.title} ({self.heading()})" if self.title else self.heading()
        return calculation_html(heading, self.standard, self.results.values(), self.notes(), self.trace)


def _typeset(step: Step, lang: str) -> StepDict:
    return {**step.to_dict(lang), "mathml": step.mathml(lang)}


def _outcome(step: Step) -> VerdictDict | QuantityDict:
    status = step.status
    if status is None:
        return {"value": step.value, "unit": step.unit}
    if step.record.rule.is_verdict:
        return {"status": status, "utilisation": step.utilisation}
    return {"value": step.value, "unit": step.unit, "status": status}
