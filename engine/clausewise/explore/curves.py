"""The points of a plot, with what a reader must know beside them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from clausewise.language.problems import Problem, refusal
from clausewise.language.rule import Rule
from clausewise.render.drafts import draft_of
from clausewise.render.result import Result
from clausewise.words.text import Text, word

FORMATS = ("svg", "png", "pdf")


@dataclass(frozen=True)
class Axis:
    id: str
    rule: Rule
    unit: str
    values: tuple[Any, ...]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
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
    """The first and the last of a run of refused points, and the problems in its middle."""

    start: float
    end: float
    problems: tuple[Problem, ...]


@dataclass(frozen=True)
class Series:
    """A value is None where the target is refused, does not apply, or is a check without a ratio."""

    axis: Axis
    statuses: tuple[str | None, ...]
    gaps: tuple[Gap, ...]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return self.axis.to_dict(lang) | {
            "kind": "utilisation" if self.axis.rule.is_verdict else "value",
            "statuses": list(self.statuses),
            "gaps": [
                {"from": gap.start, "to": gap.end, "problems": [problem.to_dict(lang) for problem in gap.problems]}
                for gap in self.gaps
            ],
        }


@dataclass(frozen=True, repr=False)
class Curves:
    x: Axis
    series: tuple[Series, ...]
    sample: Result  # at one of the points; it names the rules
    warnings: tuple[Problem, ...]
    assumptions: Mapping[str, Text]

    def notes(self, lang: str = "en") -> list[str]:
        """Why each gap is there, then the warnings and assumptions of all points."""
        gaps = (
            f"{self.x.id.partition('.')[2]} = {self._span(gap)}: {gap.problems[0].say(lang)}"
            for series in self.series
            for gap in series.gaps
            if gap.problems
        )
        return [
            *dict.fromkeys(gaps),
            *(f"{warning.code}: {warning.say(lang)}" for warning in self.warnings),
            *(f"{word('assumed', lang)}: {text.say(lang)} ({name})" for name, text in self.assumptions.items()),
        ]

    def _span(self, gap: Gap) -> str:
        return f"{' ... '.join(dict.fromkeys(f'{end:.4g}' for end in (gap.start, gap.end)))} {self.x.unit}".rstrip()

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            **{key: getattr(self.sample, key) for key in ("title", "standard", "annex", "edition", "rulebook")},
            "x": self.x.to_dict(lang),
            "series": [series.to_dict(lang) for series in self.series],
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
            "assumptions": [{"id": name, "message": text.say(lang)} for name, text in self.assumptions.items()],
        }

    def picture(self, kind: str = "svg", lang: str = "en") -> bytes:
        """The contents of an svg, png or pdf file."""
        if kind not in FORMATS:
            raise refusal("value", "output", f"a picture's name must end in .{', .'.join(FORMATS)}.")
        if find_spec("matplotlib") is None:
            raise refusal("missing", "matplotlib", 'pictures need Matplotlib: pip install "clausewise[plots]".')
        from clausewise.explore.picture import draw  # noqa: PLC0415 - the points need no Matplotlib

        return draw(self, kind, lang)

    def save(self, path: str | os.PathLike[str], lang: str = "en") -> None:
        """Write the picture, in the format that the name ends in. A failure leaves an older file as it was."""
        target = Path(path)
        contents = self.picture(target.suffix.lower().removeprefix("."), lang)
        with draft_of(target) as draft:
            draft.write_bytes(contents)

    def __repr__(self) -> str:
        return f"<Curves of {', '.join(series.axis.id for series in self.series)} against {self.x.id}>"

    def _repr_svg_(self) -> str | None:
        return self.picture().decode() if find_spec("matplotlib") else None
