"""Evaluates the concrete section of a case, and writes its picture to a file."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from clausewise.aids.overrides import overridden
from clausewise.language.problems import refusal
from clausewise.read.case import CaseLike, read_case
from clausewise.render.drafts import draft_of
from clausewise.session import Folders, session_for
from clausewise.words.text import phrase

_FORMATS = (".svg", ".png", ".pdf")


def plot_section(
    case: CaseLike,
    path: str | os.PathLike[str],
    all_methods: bool = False,
    loads: Iterable[tuple[Any, Any]] = (),
    rules: Folders = None,
    lang: str = "en",
) -> None:
    """Draws a case's concrete section at failure, its N-M diagram and its moment-curvature curve.

    Args:
        case: A `Case`, a mapping, or the path of a case file. Its inputs describe the section.
        path: The file to write: .svg, .png or .pdf. Drawing needs the extra `plots`.
        all_methods: Whether to lay all methods of `bending.method` over each other, and not only the case's own.
        loads: Further points (N_Ed, M_Ed) for the diagram, in kN and kNm or with their units.
        rules: Further folders of annexes and standards.
        lang: The language of the labels, `en` or `uk`.
    """
    if Path(path).suffix.lower() not in _FORMATS:
        message = phrase("the picture's name must end in {endings}.", endings=", ".join(_FORMATS))
        raise refusal("value", "output", message)
    if find_spec("matplotlib") is None:
        raise refusal("missing", "matplotlib", phrase('pictures need Matplotlib: pip install "clausewise[plots]".'))
    from clausewise.aids.section_figure import section_figure  # noqa: PLC0415 - it needs Matplotlib

    own = read_case(case)
    session = session_for(replace(own, strict=False), rules)

    def values(targets: list[str], changes: Mapping[str, Any]) -> list[Any]:
        result = session.evaluate(targets, overridden(own.inputs, changes))
        return [result.results[target].record.value for target in targets]

    def load(changes: Mapping[str, Any]) -> tuple[float, float, bool]:
        result = session.evaluate(["bending.section", "actions.N_Ed", "actions.M_Ed"], overridden(own.inputs, changes))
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
