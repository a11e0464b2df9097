"""The result of `plot`: curves with their warnings, as data or as a picture."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from clausewise.answers.exploration import CurvesDict
from clausewise.explore.series import Axis, Gap, Series
from clausewise.language.problems import Problem, refusal
from clausewise.render.drafts import draft_of
from clausewise.render.result import Result
from clausewise.words.text import Text, phrase, word

FORMATS = ("svg", "png", "pdf")


@dataclass(frozen=True, repr=False)
class Curves:
    """Targets against one input, as `plot` gives them. A notebook shows the picture.

    `x.values` are the values of the input. Each of `series` is one curve, with its `axis.values` and `statuses` at
    those points, and the `gaps` where the case is refused. `sample` is the result at one point, which names the
    standard, annex and edition. `warnings` and `assumptions` are gathered from all points.
    """

    x: Axis
    series: tuple[Series, ...]
    sample: Result
    warnings: tuple[Problem, ...]
    assumptions: Mapping[str, Text]

    def notes(self, lang: str = "en") -> list[str]:
        """Lines to print under the plot: the reason for each gap, then the warnings and the assumptions."""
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

    def to_dict(self, lang: str = "en") -> CurvesDict:
        """The points as plain data for JSON, with titles and messages in `lang`."""
        return {
            "title": self.sample.title,
            "standard": self.sample.standard,
            "annex": self.sample.annex,
            "edition": self.sample.edition,
            "rulebook": self.sample.rulebook,
            "x": self.x.to_dict(lang),
            "series": [series.to_dict(lang) for series in self.series],
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
            "assumptions": [{"id": name, "message": text.say(lang)} for name, text in self.assumptions.items()],
        }

    def picture(self, kind: str = "svg", lang: str = "en") -> bytes:
        """The picture as the bytes of a file. `kind` is "svg", "png" or "pdf". It needs `clausewise[plots]`."""
        if kind not in FORMATS:
            message = phrase("a picture's name must end in {endings}.", endings=", ".join(f".{own}" for own in FORMATS))
            raise refusal("value", "output", message)
        if find_spec("matplotlib") is None:
            message = phrase('pictures need Matplotlib: pip install "clausewise[plots]".')
            raise refusal("missing", "matplotlib", message)
        from clausewise.explore.picture import draw  # noqa: PLC0415 - the points need no Matplotlib

        return draw(self.x, self.series, self.sample, self.notes(lang), kind, lang)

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
