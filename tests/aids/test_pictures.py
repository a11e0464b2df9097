"""Which pictures belong to a result."""

import pytest
from typed import conforming

import clausewise
from clausewise.answers.aids import PictureDict

SITE = {"a_g": 2, "ground_type": "B", "spectrum_type": 1}


def seismic(*targets, **inputs):
    return {"standard": "EN1998-1", "targets": [f"spectrum.{name}" for name in targets], "inputs": inputs}


def drawn(case):
    """The pictures of a case, as "section" and the ids of the curves."""
    pictures = [conforming(PictureDict, picture) for picture in clausewise.pictures_of(clausewise.run(case))]
    return [name for picture in pictures for name in picture.get("y", [picture["kind"]])]


@pytest.mark.parametrize(
    ("example", "names"),
    [
        ("jrc-slab", []),
        ("t-beam", ["section"]),
        ("ductile-bridge", ["section", "spectrum.S_d"]),
        ("isolated-bridge", ["spectrum.S_e"]),
    ],
)
def test_an_example_has_the_pictures_of_what_it_uses(root, example, names):
    assert drawn(root / "examples" / f"{example}.yaml") == names


def test_a_section_under_bindings_is_not_the_case_s_own(root):
    case = clausewise.read_case(root / "examples" / "t-beam.yaml").to_dict()
    overlay = {"adds": {"own.M": {"unit": "kNm", "formula": "bending.M_Rd(concrete.f_ck = 50[MPa])"}}}
    case |= {"targets": ["own.M"], "overlay": overlay}
    assert any(step.id.startswith("bending.model[") for step in clausewise.run(case).trace)
    assert drawn(case) == []


def test_the_vertical_design_spectrum_is_drawn():
    assert "spectrum.S_vd" in drawn(seismic("S_vd", T=0.3, q=1.5, q_v=1.5, **SITE))


def test_a_spectral_value_that_the_case_gives_is_not_drawn():
    assert drawn(seismic("S_De", S_e=5, T=1)) == ["spectrum.S_De"]
    assert drawn(seismic("S_e", "S", "T_C", "a_g", S_e=5, **SITE)) == []


def test_the_site_s_spectrum_needs_the_ground_acceleration():
    assert drawn(seismic("S", "T_C", ground_type="B", spectrum_type=1)) == []
    assert drawn(seismic("S", "T_C", "a_g", **SITE)) == ["spectrum.S_e"]


def test_a_sheet_draws_what_was_chosen(root):
    page = clausewise.report(root / "examples" / "isolated-bridge.yaml").content.decode()
    assert page.count("<figure>") == 1
    assert 'alt="Response spectra: a_g = ' in page
