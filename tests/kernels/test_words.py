"""Kernels refuse, and describe their objects, in Ukrainian too."""

import pytest
from bilingual import assert_translated

from clausewise.kernels.sections import biaxial, curvature, elastic, face, laws, model, properties, shapes, ultimate
from clausewise.kernels.sections.readings import quantity
from clausewise.kernels.sections.reinforcement import layout
from clausewise.kernels.signature import KernelRefusal

FLANGES = {"b": 900, "h": 800, "b_w": 200, "h_f": 150, "b_bot": 500, "h_bot": 200}
CONCRETE = {"f_c": 20, "eps_c": 0.002, "eps_cu": 0.0035}
SHAPE = shapes.rectangle(b=300, h=500)
LAYOUT = layout(shape=SHAPE, bars=[{"count": 3, "diameter": 20, "depth": 450, "width": 200}])
STEEL = laws.plastic_steel(E=2e5, f_y=435)
MODEL = model.reinforced(layout=LAYOUT, concrete=laws.parabola_rectangle(**CONCRETE, n=2), steel=STEEL)
SOFTENING = model.reinforced(layout=LAYOUT, concrete=laws.sargin(**CONCRETE, k=2), steel=STEEL)
CONFINED = laws.mander(**CONCRETE, E_c=3e4)
ELASTIC = elastic.elastic_section(layout=LAYOUT, E_c=3e4, E_s=2e5, E_p=2e5)
PLAIN = elastic.elastic_section(layout=layout(shape=SHAPE), E_c=3e4, E_s=2e5, E_p=2e5)


def polygon(*corners):
    return shapes.polygon(outline=[{"y": y, "depth": depth} for y, depth in corners])


def placed(**bar):
    return layout(shape=SHAPE, bars=[bar])


OBJECTS = {
    "rectangle 300 x 500, 150000 mm2, centroid 250 mm below the top": lambda: SHAPE,
    "T 900 x 800": lambda: shapes.tee(b=900, h=800, b_w=200, h_f=150),
    "I 900 x 800": lambda: shapes.double_tee(**FLANGES),
    "box 900 x 800": lambda: shapes.box(**FLANGES),
    "ring Ø800/500": lambda: shapes.annulus(outer=800, inner=500),
    "circle Ø800,": lambda: shapes.annulus(outer=800, inner=0),
    "polygon of 3 corners": lambda: polygon((0, 0), (90, 0), (0, 90)),
    "rectangle 300 x 500; bars 942.48 mm2 at 450": lambda: LAYOUT,
    "bars 3769.9 mm2 at 7 depths": lambda: placed(count=12, diameter=20, circle=200),
    "tendons 100 mm2 at 400": lambda: layout(shape=SHAPE, tendons=[{"area": 100, "depth": 400, "prestress": 900}]),
    "parabola-rectangle, 20 MPa, up to 3.5 ‰": lambda: MODEL,
    "non-linear, 20 MPa, up to 3.5 ‰; core confined": lambda: model.with_core(
        model=SOFTENING, cover=40, concrete=CONFINED
    ),
    "yields at 435 MPa, horizontal, no strain limit": lambda: STEEL,
    "rising by": lambda: laws.hardening_steel(E=2e5, f_y=435, f_t=470, eps_t=0.05, eps_limit=0.045),
    "steel at 450 mm": lambda: ultimate.failure(model=MODEL, N=0, sense="sagging"),
    "at N = 0 kN, up to": lambda: curvature.moment_curvature(model=MODEL, N=0, sense="sagging"),
    "neutral axis at": lambda: biaxial.skew_failure(model=MODEL, N=0, M_y=2, M_z=1),
    "no moment in this direction": lambda: biaxial.skew_failure(model=MODEL, N=1e9, M_y=2, M_z=1),
    "modular ratio 6.667": lambda: ELASTIC,
    "at the top": lambda: elastic.cracked_stresses(section=ELASTIC, N=0, M=1e8),
    "mm2, axis at": lambda: elastic.cracked_properties(section=ELASTIC, sense="sagging"),
    "942.48 mm2 in the tension half, 0 in the other": lambda: properties.chords(layout=LAYOUT, sense="sagging"),
    "diameter 20 mm, spacing 100 mm, cover 40 mm": lambda: face.face(layout=LAYOUT, sense="sagging"),
    "no single diameter": lambda: face.face(layout=LAYOUT, sense="hogging"),
}
REFUSALS = {
    "h is 0 mm": lambda: shapes.rectangle(b=300, h=0),
    "wider than the flange": lambda: shapes.tee(b=100, h=800, b_w=200, h_f=150),
    "(h_f = 900 mm) leaves no web": lambda: shapes.tee(b=900, h=800, b_w=200, h_f=900),
    "wider than a flange": lambda: shapes.box(**FLANGES | {"b_w": 600}),
    "leave no void in 500 mm": lambda: shapes.box(**FLANGES | {"b_w": 500}),
    "flanges of 700 and 200 mm": lambda: shapes.box(**FLANGES | {"h_f": 700}),
    "needs 3 corners": lambda: polygon((0, 0), (90, 0)),
    "Self-intersection[50 50]": lambda: polygon((0, 0), (100, 100), (100, 0), (0, 100)),
    "needs y and depth": lambda: shapes.polygon(outline=[{"y": 0}]),
    "a cover of 200 mm": lambda: shapes.inset(SHAPE, 200),
    "item 1 of bars (y = 0 mm, depth = 600 mm) is not inside the rectangle": lambda: placed(area=9, depth=600, y=0),
    "needs either a depth": lambda: placed(area=100),
    "needs an area": lambda: placed(depth=50),
    "but its bars make 314.16 mm2": lambda: placed(count=1, diameter=20, area=100, depth=50),
    "is a circle": lambda: placed(diameter=20, circle=200),
    "needs a count": lambda: placed(diameter=20, depth=50, width=200),
    "no count and no area": lambda: placed(area=100, depth=50, spacing=100),
    "overlap": lambda: placed(diameter=20, depth=50, spacing=10),
    "more than 2000 bars": lambda: placed(count=2001, diameter=2, depth=50),
    "more area than the whole": lambda: placed(area=1e7, depth=50),
    "item 1 of tendons needs its prestress": lambda: layout(shape=SHAPE, tendons=[{"area": 100, "depth": 400}]),
    "with k = 1.2": lambda: laws.sargin(**CONCRETE, k=1.2),
    "above the secant": lambda: laws.mander(**CONCRETE, E_c=100),
    "exceed its yield strain": lambda: laws.limited_steel(E=2e5, f_y=435, eps_limit=0.001),
    "an inclined branch": lambda: laws.hardening_steel(E=2e5, f_y=435, f_t=400, eps_t=0.05, eps_limit=0.045),
    "a cover can spall": lambda: model.with_core(model=MODEL, cover=40, concrete=CONFINED),
    "N is 9000 kN, but the section carries only": lambda: ultimate.failure(model=MODEL, N=9e6, sense="sagging"),
    "under N = 2500 kN": lambda: curvature.moment_curvature(model=MODEL, N=2.5e6, sense="sagging").phi_y1,
    "cannot carry these forces": lambda: elastic.cracked_stresses(section=PLAIN, N=0, M=1e8),
    "has no stiffness": lambda: elastic.cracked_properties(section=PLAIN, sense="sagging"),
    "so d must be given": lambda: properties.effective_depth(chords=properties.chords(layout=LAYOUT, sense="hogging")),
    "compressed half": lambda: quantity(of=properties.chords(layout=LAYOUT, sense="sagging"), name="d_compression"),
    "this section has no cover": lambda: quantity(of=face.face(layout=LAYOUT, sense="hogging"), name="cover"),
    'no result "nothing"': lambda: quantity(of=SHAPE, name="nothing"),
}


@pytest.mark.parametrize("words", OBJECTS)
def test_an_object_describes_itself_in_both_languages(words):
    made = OBJECTS[words]()
    assert words in str(made)
    assert_translated(str(made), made.describe("uk"))


@pytest.mark.parametrize("words", REFUSALS)
def test_a_kernel_refuses_in_both_languages(words):
    with pytest.raises(KernelRefusal) as refused:
        REFUSALS[words]()
    assert words in str(refused.value)
    assert_translated(*refused.value.text)
