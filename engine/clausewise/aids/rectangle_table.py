"""The design table of a rectangular concrete section, from the closed forms of the `rectangle` rules."""

from collections.abc import Mapping
from typing import Any, Protocol

from clausewise.aids.overrides import overridden
from clausewise.answers.aids import DesignRowDict
from clausewise.evaluate.inputs.needs import Inputs
from clausewise.language.problems import refusal
from clausewise.render.result import Result
from clausewise.session import Targets
from clausewise.words.text import phrase

_COLUMNS = [f"rectangle.{name}" for name in DesignRowDict.__annotations__]
_LIMITS = ("xi_lim_1a", "xi_lim_1b", "xi_lim")


class Evaluates(Protocol):
    """A `Rulebook` or a `Session`."""

    def evaluate(self, targets: Targets, inputs: Mapping[str, Any] | None = None) -> Result: ...

    def inputs(self, targets: Targets, known: Mapping[str, Any] | None = None) -> Inputs: ...


def design_table(book: Evaluates, inputs: Mapping[str, Any], step: float = 0.05) -> list[DesignRowDict]:
    """The design table of a rectangular section: strains, omega, zeta and alpha_m against xi = x / d.

    Args:
        book: A rulebook of EN 1992, from `load`.
        inputs: The materials, such as `f_ck` and `f_yk`. With `h_rel`, or with `h` and `d`, the table goes on beyond
            xi = 1 into zones 3b and 4.
        step: The step of xi, from 0.001 to 1. The limits between the zones get rows of their own.
    """
    if not 0.001 <= step <= 1:
        message = phrase("the step is {step:g}, but must lie between 0.001 and 1.", step=step)
        raise refusal("out-of-range", "step", message)
    limits = book.evaluate([f"rectangle.{name}" for name in _LIMITS], inputs).results
    depths, last = [limit.value for limit in limits.values()], 1.0
    if not book.inputs("rectangle.h_rel", inputs).required:
        h_rel = book.evaluate("rectangle.h_rel", inputs)["rectangle.h_rel"].value
        depths += [h_rel * times for times in (1, 1.25, 1.5, 2, 3, 5, 10)]
        last = min(h_rel, 2)
    depths += [round(step * i, 10) for i in range(1, int(last / step + 1e-9) + 1)]
    results = (book.evaluate(_COLUMNS, overridden(inputs, {"rectangle.xi": xi})) for xi in sorted({*depths, 1.0}))
    return [_row(result) for result in results]


def design_table_basis(book: Evaluates, inputs: Mapping[str, Any], xi: float) -> tuple[Result, float]:
    """What to print above a `design_table`: the result of one row, and the limit of the bars' strain.

    Give the `xi` of the last row. That row needs every input, so its heading, notes and warnings are the table's.
    """
    targets = ["rectangle.zone", "rectangle.alpha_m", "rectangle.k_s1"]
    result = book.evaluate(targets, {**inputs, "xi": xi})
    return result, result["rectangle.eps_su"].value


def _row(result: Result) -> DesignRowDict:
    values = {step.record.rule.symbol: step.value for step in result.results.values()}
    return {
        "xi": values["xi"],
        "zone": values["zone"],
        "eps_c": values["eps_c"],
        "eps_s1": values["eps_s1"],
        "k_s1": values["k_s1"],
        "omega": values["omega"],
        "zeta": values["zeta"],
        "alpha_m": values["alpha_m"],
    }
