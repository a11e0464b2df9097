"""The kernels of section analysis, by the names that rules call them."""

from clausewise.kernels.signature import Kernel

_PACKAGE = "clausewise.kernels.sections"


def _kernel(place: str, result: str = "object", arrays: str | None = None, /, **parameters: str) -> Kernel:
    module, function = place.split(".")
    return Kernel(f"{_PACKAGE}.{module}", function, parameters, result, arrays and f"{_PACKAGE}.{arrays}")


def _reading(unit: str) -> Kernel:
    return _kernel("readings.quantity", unit, "rows.quantities", of="object", name="choice")


_FLANGES = dict.fromkeys(["b", "h", "b_w", "h_f", "b_bot", "h_bot"], "mm")
_CONCRETE = {"f_c": "MPa", "eps_c": "", "eps_cu": ""}
_STEEL = {"E": "MPa", "f_y": "MPa"}
_MODEL = dict.fromkeys(["layout", "concrete", "steel"], "object")
_SERVICE = {"section": "object", "N": "kN", "M": "kNm"}

SECTION_KERNELS: dict[str, Kernel] = {
    "rectangle": _kernel("shapes.rectangle", b="mm", h="mm"),
    "tee": _kernel("shapes.tee", b="mm", h="mm", b_w="mm", h_f="mm"),
    "double_tee": _kernel("shapes.double_tee", **_FLANGES),
    "box": _kernel("shapes.box", **_FLANGES),
    "annulus": _kernel("shapes.annulus", outer="mm", inner="mm"),
    "polygon": _kernel("shapes.polygon", outline="list"),
    "hollow_polygon": _kernel("shapes.polygon", outline="list", holes="list"),
    "bar_notation": _kernel("reinforcement.bar_notation", "list", text="choice"),
    "place_bars": _kernel("reinforcement.layout", shape="object", bars="list"),
    "place_tendons": _kernel("reinforcement.layout", shape="object", tendons="list"),
    "place_steel": _kernel("reinforcement.layout", shape="object", bars="list", tendons="list"),
    "second_moment": _kernel("properties.second_moment", "mm4", shape="object", axis="choice"),
    "overall_width": _kernel("properties.overall_width", "mm", shape="object"),
    "perimeter": _kernel("properties.perimeter", "mm", shape="object"),
    "chords": _kernel("properties.chords", layout="object", sense="choice"),
    "effective_depth": _kernel("properties.effective_depth", "mm", chords="object"),
    "face": _kernel("face.face", layout="object", sense="choice"),
    "area_near_face": _kernel("face.area_near_face", "mm2", layout="object", sense="choice", depth="mm"),
    "with_tendon_share": _kernel("reinforcement.with_tendon_share", layout="object", share=""),
    "steel_area": _kernel("properties.steel_area", "mm2", layout="object", kind="choice"),
    "symmetric_steel": _kernel("properties.symmetric_steel", "boolean", layout="object"),
    "upright": _kernel("properties.upright", "boolean", layout="object"),
    "parabola_rectangle": _kernel("laws.parabola_rectangle", **_CONCRETE, n=""),
    "bilinear": _kernel("laws.bilinear", **_CONCRETE),
    "stress_block": _kernel("laws.stress_block", **_CONCRETE, depth="", narrowing=""),
    "sargin": _kernel("laws.sargin", **_CONCRETE, k=""),
    "mander": _kernel("laws.mander", **_CONCRETE, E_c="MPa"),
    "plastic_steel": _kernel("laws.plastic_steel", **_STEEL),
    "limited_steel": _kernel("laws.limited_steel", **_STEEL, eps_limit=""),
    "hardening_steel": _kernel("laws.hardening_steel", **_STEEL, f_t="MPa", eps_t="", eps_limit=""),
    "reinforced": _kernel("model.reinforced", **_MODEL),
    "prestressed": _kernel("model.prestressed", **_MODEL, tendon="object"),
    "with_core": _kernel("model.with_core", model="object", cover="mm", concrete="object"),
    "failure": _kernel("ultimate.failure", "object", "rows.failures", model="object", N="kN", sense="choice"),
    "tension_limit": _kernel("ultimate.tension_limit", "kN", model="object"),
    "compression_limit": _kernel("ultimate.compression_limit", "kN", model="object"),
    "moment_curvature": _kernel("curvature.moment_curvature", model="object", N="kN", sense="choice"),
    "skew_failure": _kernel("biaxial.skew_failure", model="object", N="kN", M_y="kNm", M_z="kNm"),
    "axis_resistance": _kernel("biaxial.axis_resistance", "kNm", model="object", N="kN", angle="deg"),
    "elastic_section": _kernel("elastic.elastic_section", layout="object", E_c="MPa", E_s="MPa", E_p="MPa"),
    "cracked_stresses": _kernel("elastic.cracked_stresses", **_SERVICE),
    "uncracked_stresses": _kernel("elastic.uncracked_stresses", **_SERVICE),
    "cracked_properties": _kernel("elastic.cracked_properties", section="object", sense="choice"),
    "uncracked_properties": _kernel("elastic.uncracked_properties", section="object", sense="choice"),
    "truth_of": _kernel("readings.truth", "boolean", of="object", name="choice"),
    "number_of": _reading(""),
    "angle_of": _reading("deg"),
    "length_of": _reading("mm"),
    "area_of": _reading("mm2"),
    "first_moment_of": _reading("mm3"),
    "second_moment_of": _reading("mm4"),
    "curvature_of": _reading("1/m"),
    "stress_of": _reading("MPa"),
    "force_of": _reading("kN"),
    "moment_of": _reading("kNm"),
}
