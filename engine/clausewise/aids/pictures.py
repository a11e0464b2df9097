"""Chooses the pictures of a result, for sheets and for the workbench alike."""

from clausewise.answers.aids import PictureDict
from clausewise.render.result import Result

_SPECTRA = ("spectrum.S_e", "spectrum.S_d", "spectrum.S_De", "spectrum.S_ve", "spectrum.S_vd")
_SITE = {"spectrum.a_g", "spectrum.S", "spectrum.T_C"}
_PERIODS = (0, 4)  # s; the elastic spectrum is defined up to 4 s
_SPECTRUM_PARAMETERS = ("a_g", "xi", "q")


def pictures_of(result: Result) -> list[PictureDict]:
    """The pictures that belong to a result, as a sheet and the workbench show them.

    A `section` is there if the case bends the concrete section that its inputs describe. `plot_section` draws it.

    A `spectrum` is there if the case calculates response spectra, and `y` names them. A case that only uses the
    site's parameters, as an isolated bridge does, gets the site's elastic spectrum. A spectral value that the case
    gives is not a curve, and is not drawn. `plot(case, picture["x"], picture["between"], y=picture["y"])` draws it.
    """
    # Only a step without bindings has a bare id. A bound section, such as a pier's at overstrength, is another section.
    steps = {step.id for step in result.trace}
    pictures: list[PictureDict] = [{"kind": "section"}] if "bending.model" in steps else []
    calculated = {step.record.rule.id for step in result.trace if step.origin != "input"}
    spectra = [name for name in _SPECTRA if name in calculated]
    if not spectra and steps >= _SITE and _SPECTRA[0] not in steps:
        spectra = [_SPECTRA[0]]
    if spectra:
        pictures.append({"kind": "spectrum", "x": "spectrum.T", "between": _PERIODS, "y": spectra})
    return pictures


def spectrum_parameters(sample: Result) -> str:
    """The values that a spectrum's caption states, as in `a_g = 2 m/s2; xi = 0.05`, from any point of the curve."""
    return "; ".join(f"{step.symbol} = {step.shown}" for step in sample.trace if step.symbol in _SPECTRUM_PARAMETERS)
