"""The plots that belong to a case: its concrete section, and the spectra that it reads."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from clausewise.aids.sections import plot_section
from clausewise.explore.sweep import plot
from clausewise.language.problems import InputError
from clausewise.read.case import Case
from clausewise.render.result import Result
from clausewise.session import Folders
from clausewise.sheets.document import Picture, Span, span
from clausewise.sheets.words import say

_SPECTRA = tuple(f"spectrum.{symbol}" for symbol in ("S_e", "S_d", "S_ve", "S_vd", "S_De"))
_PERIODS = ("0 s", "4 s")


def plots_of(case: Case, result: Result, lang: str, rules: Folders) -> Iterator[Picture | Span]:
    """One that cannot be drawn is named with the reason, and does not stop the sheet."""
    used = {step.record.rule.id for step in result.trace if step.origin != "input"}
    # A bound section, such as a pier's at overstrength, is not the one that the case's inputs describe.
    has_section = any(step.id == "bending.model" for step in result.trace)
    spectra = [name for name in _SPECTRA if name in used]
    plain = replace(case, strict=False, title="")
    drawings = [partial(_section, plain, lang, rules)] if has_section else []
    drawings += [partial(_spectra, plain, spectra, lang, rules)] if spectra else []
    for draw in drawings:
        try:
            yield draw()
        except InputError as error:
            yield span(say("A plot is left out: {}", lang).format(error.problems[0].say(lang)))


def _section(case: Case, lang: str, rules: Folders) -> Picture:
    with TemporaryDirectory() as folder:
        plot_section(case, path := Path(folder, "section.png"), rules=rules, lang=lang)
        caption = say("The section at failure, its N-M diagram and its moment-curvature curve", lang)
        return Picture(path.read_bytes(), caption)


def _spectra(case: Case, spectra: list[str], lang: str, rules: Folders) -> Picture:
    curves = plot(case, "spectrum.T", _PERIODS, y=spectra, rules=rules)
    shown = (step for step in curves.sample.trace if step.symbol in ("a_g", "xi", "q"))
    values = "; ".join(f"{step.symbol} = {step.shown}" for step in shown)
    picture = replace(curves, warnings=(), assumptions={}).picture("png", lang)  # the sheet has its own list
    return Picture(picture, span(f"{say('Response spectra', lang)}: {values}").text)
