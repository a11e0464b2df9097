"""Draws curves with Matplotlib: one panel for each unit, and one for utilisations."""

import io
import math
import textwrap
import threading
import warnings
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from clausewise.explore.series import Axis, Series
from clausewise.render.result import Result
from clausewise.words.text import word

# Colours that stay apart for colour-blind readers, and dashes that stay apart in print.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
_DASHES = ("-", "--", "-.", ":", (0, (6, 1, 1, 1, 1, 1)))
_HIGHEST_UTILISATION = 3.0  # the axis ends here, or a resistance near zero would flatten the other curves
_MOST_NOTES = 8
_SETTINGS: Any = {"svg.fonttype": "none", "svg.hashsalt": "clausewise", "text.parse_math": False, "font.size": 9}
_UNDATED: dict[str, Any] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
_DRAWING = threading.Lock()  # Matplotlib's settings are global


def draw(x: Axis, curves: Sequence[Series], sample: Result, notes: Sequence[str], kind: str, lang: str) -> bytes:
    """The bytes of an svg, png or pdf file. `sample` gives the title, and `notes` are printed underneath."""
    with _DRAWING, rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        contents = io.BytesIO()
        _figure(x, curves, sample, notes, lang).savefig(contents, format=kind, dpi=150, metadata=_UNDATED.get(kind))
    return contents.getvalue()


def _figure(x: Axis, curves: Sequence[Series], sample: Result, notes: Sequence[str], lang: str) -> Figure:
    panels: dict[str | None, list[Series]] = {}
    for series in curves:
        panels.setdefault(None if series.axis.rule.is_verdict else series.axis.unit, []).append(series)
    if len(notes) > _MOST_NOTES:
        notes = [*notes[:_MOST_NOTES], f"... +{len(notes) - _MOST_NOTES}"]
    lines = [line for note in notes for line in _wrapped(note, 135, 3)]
    figure = Figure(figsize=(8, 2.2 + 2.6 * len(panels) + 0.13 * len(lines)), layout="constrained")
    figure.suptitle("\n".join([*_wrapped(sample.title, 85, 2), sample.heading(lang)]))
    axes = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
    for panel, drawn in zip(axes, panels.values(), strict=True):
        _draw_panel(panel, x.values, drawn, lang)
    title = " ".join(_wrapped(x.rule.title.say(lang), 100, 1))
    axes[-1].set_xlabel(f"{_quantity(x)}, {x.rule.citation}\n{title}")
    if lines:
        figure.supxlabel("\n".join(lines), x=0.01, ha="left", fontsize=7, color="#555555")
    return figure


def _wrapped(text: str, width: int, most: int) -> list[str]:
    printable = "".join(char if char.isprintable() else " " for char in text[: width * (most + 1)])
    return textwrap.wrap(printable, width, max_lines=most, placeholder=" ...")


def _quantity(axis: Axis) -> str:
    return axis.id.partition(".")[2] + (f" [{axis.unit}]" if axis.unit else "")


def _draw_panel(panel: Axes, xs: Sequence[float], drawn: Sequence[Series], lang: str) -> None:
    for index, series in enumerate(drawn):
        axis, colour = series.axis, _COLOURS[index % len(_COLOURS)]
        ys = [math.nan if value is None else value for value in axis.values]
        label = f"{axis.id}: {' '.join(_wrapped(axis.rule.title.say(lang), 70, 1))}, {axis.rule.citation}"
        panel.plot(xs, ys, color=colour, linestyle=_DASHES[index % len(_DASHES)], label=label)
        around = [None, *axis.values, None]
        alone = [at for at in range(len(xs)) if around[at] is None and around[at + 2] is None]
        panel.plot([xs[at] for at in alone], [ys[at] for at in alone], "o", color=colour, ms=3)
    _shade(panel, xs, drawn, lang)
    first = drawn[0].axis
    values = [value for series in drawn for value in series.axis.values if value is not None]
    if first.rule.is_verdict:
        panel.axhline(1, color="#B00020", linewidth=0.9)
        is_cut = max(values, default=0) > _HIGHEST_UTILISATION > 2 * min(values, default=0)
        panel.set_ylim(0, _HIGHEST_UTILISATION if is_cut else 1.08 * max([1, *values]))
        name = word("utilisation", lang)
    else:
        if values and 0 <= min(values) < max(values) / 2:
            panel.set_ylim(bottom=0)
        symbols = ", ".join(series.axis.rule.symbol for series in drawn[:4]) + ", ..." * (len(drawn) > 4)
        name = symbols + (f" [{first.unit}]" if first.unit else "")
    panel.set_ylabel(name if drawn[1:] else f"{name}, {first.rule.citation}")
    if xs[0] < xs[-1]:
        panel.set_xlim(xs[0], xs[-1])
    panel.ticklabel_format(useOffset=False)
    panel.grid(color="#DDDDDD", linewidth=0.6)
    panel.legend(loc="lower left", bbox_to_anchor=(0, 1), frameon=False, fontsize=8, borderaxespad=0.2)


def _shade(panel: Axes, xs: Sequence[float], drawn: Sequence[Series], lang: str) -> None:
    """Shades grey where the case is refused, and red where a check fails, even one that has no utilisation."""
    refused = [any(gap.start <= x <= gap.end for series in drawn for gap in series.gaps) for x in xs]
    failing = [any(series.statuses[at] == "fail" for series in drawn) for at in range(len(xs))]
    for marks, colour, name in (
        (refused, "#777777", word("refused by the rules", lang)),
        (failing, "#D1495B", word("a check fails", lang)),
    ):
        runs = [[x for x, _ in run] for marked, run in groupby(zip(xs, marks, strict=True), _second) if marked]
        for index, run in enumerate(runs):
            panel.axvspan(run[0], run[-1], color=colour, alpha=0.14, linewidth=0, label="" if index else name)


def _second(pair: tuple[float, bool]) -> bool:
    return pair[1]
