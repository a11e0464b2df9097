"""Draws a section at failure, its N-M diagram and its moment-curvature curve, with Matplotlib."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from math import cos, pi, sin
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from clausewise.kernels.sections.curvature import moment_curvature
from clausewise.kernels.sections.model import Model, State
from clausewise.kernels.sections.reinforcement import Layout
from clausewise.kernels.sections.ultimate import failure, interaction
from clausewise.kernels.signature import KernelRefusal
from clausewise.words.text import marked, word

# Colours that stay apart for colour-blind readers, and dashes that stay apart in print.
_STYLES: dict[str, dict[str, Any]] = {
    "parabola-rectangle": {"color": "#0072B2", "linestyle": "-"},
    "nonlinear": {"color": "#D55E00", "linestyle": "--"},
    "bilinear": {"color": "#009E73", "linestyle": "-."},
    "stress-block": {"color": "#CC79A7", "linestyle": ":"},
}
_STEEL, _TENDON = "#222222", "#B8860B"
_SENSES = {"sagging": marked("sagging"), "hogging": marked("hogging")}


def section_figure(
    models: Mapping[str, Model],
    curves: Mapping[str, Model],
    N: float,
    sense: str,
    loads: Sequence[tuple[float, float, bool]],
    title: str,
    lang: str = "en",
) -> Figure:
    """The whole picture.

    `models` has the section for each method to draw, and `curves` likewise for the moment-curvature curves. Each of
    the `loads` is (N, M, whether it passes), in newtons and millimetres.
    """
    figure = Figure(figsize=(11.5, 8.5), layout="constrained")
    grid = figure.add_gridspec(2, 1)
    upper, lower = figure.add_subfigure(grid[0]), figure.add_subfigure(grid[1])
    drawing, strains, stresses = upper.subplots(1, 3, sharey=True)
    diagram, bending = lower.subplots(1, 2)
    figure.suptitle(title, parse_math=False)
    _draw_section(drawing, next(iter(models.values())).layout, lang)
    for method, model in models.items():
        _draw_diagram(diagram, method, model)
        with suppress(KernelRefusal):
            state = failure(model=model, N=N, sense=sense)
            _draw_state(strains, stresses, method, model, state, alone=len(models) == 1)
            diagram.plot(state.view.frame.cos * state.M / 1e6, N / 1e3, "o", ms=4, color=_STYLES[method]["color"])
    for method, model in curves.items():
        with suppress(KernelRefusal):
            _draw_curve(bending, method, model, N, sense, lang)
    _draw_loads(diagram, loads, lang)
    at = f"N = {N / 1e3:.5g} kN, {word(_SENSES[sense], lang)}"
    strains.set_title(word("Strain at failure, {load}", lang, load=at), size=10)
    strains.set_xlabel(word("strain, ‰ (compression positive)", lang))
    stresses.set_title(word("Concrete stress at failure", lang), size=10)
    stresses.set_xlabel(word("stress, MPa", lang))
    diagram.set_title(word("Interaction diagram", lang), size=10)
    diagram.set(xlabel=word("M, kNm (sagging positive)", lang), ylabel=word("N, kN (compression positive)", lang))
    bending.set_title(word("Moment and curvature, {load}", lang, load=at), size=10)
    bending.set(xlabel=word("curvature, 1/m", lang), ylabel="M, kNm")
    for axes in (strains, stresses, diagram, bending):
        _finish(axes, lang)
    diagram.legend(fontsize=8, loc="upper left", bbox_to_anchor=(1, 1))  # inside, it could hide a load
    return figure


def _draw_section(axes: Axes, layout: Layout, lang: str) -> None:
    shape = layout.shape
    turns = [2 * pi * i / 180 for i in range(180)]
    circles = [[(r * sin(a), shape.z_g + r * cos(a)) for a in turns] for r in shape.radii]
    for index, loop in enumerate([*shape.loops, *circles]):
        axes.fill(*zip(*loop, strict=True), facecolor="white" if index else "#DDDDDD", edgecolor="#555555")
    for bars, colour in ((layout.bars, _STEEL), (layout.tendons, _TENDON)):
        for bar in bars:
            if bar.y is None:  # a layer of bars has a depth but no positions across, so it is drawn as a line
                axes.plot(shape.y_g, bar.depth, "_", ms=40, mew=3, color=colour)
                label = f"{bar.area:.0f} mm²"
                rise = 5 if bar.depth > shape.z_g else -12
                axes.annotate(label, (shape.y_g, bar.depth), (0, rise), textcoords="offset points", ha="center", size=8)
            else:
                axes.add_patch(Circle((bar.y, bar.depth), max((bar.area / pi) ** 0.5, shape.h / 150), color=colour))
    axes.plot(shape.y_g, shape.z_g, "+", color="#555555")
    axes.set(xlabel="y, mm", ylabel=word("depth, mm", lang))
    axes.set_ylim(shape.top + 1.08 * shape.h, shape.top - 0.08 * shape.h)
    axes.set_title(shape.label.say(lang), size=10)
    left, right = axes.get_xlim()
    # A wide deck is squeezed, so that its depths still line up with the strains beside it.
    if right - left < 1.16 * shape.h:
        axes.set_xlim((left + right) / 2 - 0.58 * shape.h, (left + right) / 2 + 0.58 * shape.h)
        axes.set_box_aspect(1)
    else:
        axes.set_title(word("{shape} (widths not to scale)", lang, shape=shape.label.say(lang)), size=10)


def _draw_state(strains: Axes, stresses: Axes, method: str, model: Model, state: State, *, alone: bool) -> None:
    view, shape, style = state.view, model.layout.shape, _STYLES[method]

    def level(depth: float) -> float:
        return shape.top + (depth if view.frame.cos > 0 else view.h - depth)

    axis = f", x = {state.x:.4g} mm" if state.kappa > 0 else ""
    label = f"{state.eps_c * 1e3:.3g} ‰{axis}"
    strains.plot([state.eps_c * 1e3, state.eps_far * 1e3], [level(0), level(view.h)], label=label, **style)
    depths = [view.h * i / 600 for i in range(601)]
    factor = view.regions[0].factor
    values = [factor * view.law.stress(state.eps_c - state.kappa * z, state.eps_c) for z in depths]
    levels = [level(z) for z in depths]
    stresses.plot([0, *values, 0], [levels[0], *levels, levels[-1]], label=f"$F_c$ = {state.F_c / 1e3:.5g} kN", **style)
    if alone:
        stresses.fill_betweenx(levels, values, color=style["color"], alpha=0.15)
        layers = view.layers if len(view.layers) <= 6 else (view.layers[0], view.layers[-1])
        for layer in layers:
            strain = state.eps_c - state.kappa * layer.depth
            place, stress = (strain * 1e3, level(layer.depth)), layer.law.stress(strain - layer.prestrain)
            strains.plot(*place, "o", color=_TENDON if layer.tendon else _STEEL, ms=4)
            side: dict[str, Any] = (
                {"xytext": (-8, 0), "ha": "right"} if strain > state.eps_far / 2 else {"xytext": (12, -3)}
            )
            strains.annotate(f"{stress:.0f} MPa", place, textcoords="offset points", size=8, **side)


def _draw_diagram(axes: Axes, method: str, model: Model) -> None:
    count = 40 if model.concrete.softens else 160
    points = interaction(model, "sagging", count) + interaction(model, "hogging", count)[::-1]
    axes.plot([M / 1e6 for _, M in points], [N / 1e3 for N, _ in points], label=method, **_STYLES[method])


def _draw_loads(axes: Axes, loads: Sequence[tuple[float, float, bool]], lang: str) -> None:
    kinds = ((True, "s", "black", word("load, passes", lang)), (False, "X", "red", word("load, fails", lang)))
    for passes, marker, colour, label in kinds:
        chosen = [(M / 1e6, N / 1e3) for N, M, verdict in loads if verdict == passes]
        if chosen:
            axes.plot(*zip(*chosen, strict=True), marker, color=colour, label=label)


def _draw_curve(axes: Axes, method: str, model: Model, N: float, sense: str, lang: str) -> None:
    curve, style = moment_curvature(model=model, N=N, sense=sense), _STYLES[method]
    points = curve.points(120)
    label = word("{method}, top {moment:.5g} kNm", lang, method=method, moment=curve.M_max / 1e6)
    axes.plot([kappa * 1e3 for kappa, _ in points], [M / 1e6 for _, M in points], label=label, **style)
    marks = [(word("failure", lang), "s", curve.phi_u, curve.M_u)]
    marks += [(word("first yield", lang), "o", curve.phi_y1, curve.M_y1)] if curve.yields else []
    for name, marker, kappa, M in marks:
        named = name in axes.get_legend_handles_labels()[1]
        axes.plot(kappa * 1e3, M / 1e6, marker, ms=5, color=style["color"], label=None if named else name)


def _finish(axes: Axes, lang: str) -> None:
    """Adds the grid and the legend, or says that there was nothing to draw."""
    if not axes.lines:
        note = word("none for this method and axial force", lang)
        axes.text(0.5, 0.5, note, ha="center", transform=axes.transAxes)
        return
    axes.axvline(0, color="#999999", linewidth=0.8, zorder=0)
    axes.locator_params(axis="x", nbins=6)  # curvatures have long labels
    axes.grid(alpha=0.25)
    axes.legend(fontsize=8)
