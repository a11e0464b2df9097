"""Draws the pictures of a case for its sheet."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from clausewise.aids.pictures import pictures_of, spectrum_parameters
from clausewise.aids.section_plot import plot_section
from clausewise.answers.aids import PictureDict
from clausewise.explore.sweep import plot
from clausewise.language.problems import InputError
from clausewise.read.case import Case
from clausewise.render.result import Result
from clausewise.session import Folders
from clausewise.sheets.document import Picture, Span, span
from clausewise.words.text import word


def plots_of(case: Case, result: Result, lang: str, rules: Folders) -> Iterator[Picture | Span]:
    """A picture that cannot be drawn gives a line with the reason, and does not stop the sheet."""
    plain = replace(case, strict=False, title="")
    for wanted in pictures_of(result):
        try:
            yield _section(plain, lang, rules) if wanted["kind"] == "section" else _spectra(plain, wanted, lang, rules)
        except InputError as error:
            yield span(word("A plot is left out: {reason}", lang, reason=error.problems[0].text))


def _section(case: Case, lang: str, rules: Folders) -> Picture:
    with TemporaryDirectory() as folder:
        plot_section(case, path := Path(folder, "section.png"), rules=rules, lang=lang)
        caption = word("The section at failure, its N-M diagram and its moment-curvature curve", lang)
        return Picture(path.read_bytes(), caption)


def _spectra(case: Case, wanted: PictureDict, lang: str, rules: Folders) -> Picture:
    curves = plot(case, wanted["x"], wanted["between"], y=wanted["y"], rules=rules)
    picture = replace(curves, warnings=(), assumptions={}).picture("png", lang)  # the sheet has its own list
    caption = word("Response spectra: {values}", lang, values=spectrum_parameters(curves.sample))
    return Picture(picture, span(caption).text)
