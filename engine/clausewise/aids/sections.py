"""Design aids for concrete sections: the table of the closed forms, and the pictures of a case."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Protocol

from clausewise.evaluate.inputs.needs import Inputs
from clausewise.language.problems import refusal
from clausewise.read.case import CaseLike, read_case
from clausewise.render.drafts import draft_of
from clausewise.render.result import Result
from clausewise.session import Folders, Targets, session_for

_COLUMNS = ("xi", "zone", "eps_c", "eps_s1", "k_s1", "omega", "zeta", "alpha_m")
_LIMITS = ("xi_lim_1a", "xi_lim_1b", "xi_lim")
_FORMATS = (".svg", ".png", ".pdf")


class Evaluates(Protocol):
    """A `Rulebook` or a `Session`."""

    def evaluate(self, targets: Targets, inputs: Mapping[str, Any] | None = None) -> Result: ...

    def inputs(self, targets: Targets, known: Mapping[str, Any] | None = None) -> Inputs: ...


def design_table(book: Evaluates, inputs: Mapping[str, Any], step: float = 0.05) -> list[dict[str, Any]]:
    """Rows of the `rectangle` rules by xi, with the zones' limits. Zones 3b and 4 need `h_rel`, or h and d."""
    if not 0.001 <= step <= 1:
        raise refusal("out-of-range", "step", f"the step is {step:g}, but must lie between 0.001 and 1.")
    limits = book.evaluate([f"rectangle.{name}" for name in _LIMITS], inputs).results
    depths, last = [limit.value for limit in limits.values()], 1.0
    if not book.inputs("rectangle.h_rel", inputs).required:
        h_rel = book.evaluate("rectangle.h_rel", inputs)["rectangle.h_rel"].value
        depths += [h_rel * times for times in (1, 1.25, 1.5, 2, 3, 5, 10)]
        last = min(h_rel, 2)
    depths += [round(step * i, 10) for i in range(1, int(last / step + 1e-9) + 1)]
    targets = [f"rectangle.{name}" for name in _COLUMNS]
    results = (book.evaluate(targets, _with(inputs, {"rectangle.xi": xi})) for xi in sorted({*depths, 1.0}))
    return [{name: result.results[f"rectangle.{name}"].value for name in _COLUMNS} for result in results]


def plot_section(
    case: CaseLike,
    path: str | os.PathLike[str],
    all_methods: bool = False,
    loads: Iterable[tuple[Any, Any]] = (),
    rules: Folders = None,
    lang: str = "en",
) -> None:
    """Draw a case's section to an SVG, PNG or PDF file. `loads` are further (N_Ed, M_Ed) for the diagram."""
    if Path(path).suffix.lower() not in _FORMATS:
        raise refusal("value", "output", f"the picture's name must end in {', '.join(_FORMATS)}.")
    if find_spec("matplotlib") is None:
        raise refusal("missing", "matplotlib", 'pictures need Matplotlib: pip install "clausewise[plots]".')
    from clausewise.aids.section_plot import section_figure  # noqa: PLC0415

    own = read_case(case)
    session = session_for(replace(own, strict=False), rules)

    def values(targets: list[str], changes: Mapping[str, Any]) -> list[Any]:
        result = session.evaluate(targets, _with(own.inputs, changes))
        return [result.results[target].record.value for target in targets]

    def load(changes: Mapping[str, Any]) -> tuple[float, float, bool]:
        result = session.evaluate(["bending.section", "actions.N_Ed", "actions.M_Ed"], _with(own.inputs, changes))
        return result["actions.N_Ed"].record.value, result["actions.M_Ed"].record.value, result.status == "pass"

    method, sense, N, _ = values(["bending.method", "bending.sense", "actions.N_Ed", "bending.model"], {})
    methods = [choice for choice, _ in session.rules["bending.method"].choices] if all_methods else [method]
    models, curves = {}, {}
    for name in methods:
        models[name], curve = values(["bending.model", "curvature.curve_model"], {"bending.method": name})
        if curve.core:
            curves = {"nonlinear": curve}
        else:
            curves[name] = curve
    points = [load({"actions.N_Ed": N_Ed, "actions.M_Ed": M_Ed}) for N_Ed, M_Ed in loads]
    if any(str(key).rpartition(".")[2] == "M_Ed" and value is not None for key, value in own.inputs.items()):
        points.append(load({}))
    heading = session.evaluate("actions.N_Ed").heading(lang)
    title = f"{own.title} ({heading})" if own.title else heading
    with draft_of(path) as draft:
        section_figure(models, curves, N, sense, points, title, lang).savefig(draft, dpi=130)


def _with(inputs: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """The changes go by id, and displace the same inputs under their bare symbols."""
    symbols = {key.partition(".")[2] for key in changes}
    return {key: value for key, value in inputs.items() if key not in symbols} | dict(changes)
