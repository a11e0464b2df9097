"""The parts of a plot: its horizontal axis, its curves and their gaps."""

from dataclasses import dataclass
from typing import Any

from clausewise.answers.calculation import Status
from clausewise.answers.exploration import AxisDict, SeriesDict
from clausewise.language.problems import Problem
from clausewise.language.rule import Rule


@dataclass(frozen=True)
class Axis:
    """A quantity and its value at each point of the plot, in `unit`."""

    id: str
    rule: Rule
    unit: str
    values: tuple[Any, ...]

    def to_dict(self, lang: str = "en") -> AxisDict:
        return {
            "id": self.id,
            "title": self.rule.title.say(lang),
            "unit": self.unit,
            "standard": self.rule.citation.standard,
            "clause": self.rule.citation.clause,
            "values": list(self.values),
        }


@dataclass(frozen=True)
class Gap:
    """A run of points at which the case is refused: its first and last x, and the problems at its middle point."""

    start: float
    end: float
    problems: tuple[Problem, ...]


@dataclass(frozen=True)
class Series:
    """One curve. A value is None where the target is refused, does not apply, or is a check without a utilisation."""

    axis: Axis
    statuses: tuple[Status | None, ...]
    gaps: tuple[Gap, ...]

    def to_dict(self, lang: str = "en") -> SeriesDict:
        return {
            **self.axis.to_dict(lang),
            "kind": "utilisation" if self.axis.rule.is_verdict else "value",
            "statuses": list(self.statuses),
            "gaps": [
                {"from": gap.start, "to": gap.end, "problems": [problem.to_dict(lang) for problem in gap.problems]}
                for gap in self.gaps
            ],
        }
