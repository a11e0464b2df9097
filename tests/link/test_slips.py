"""A slip in a user's own rules is refused or shown, and never becomes a number that looks right."""

import pytest

RULES = """
    theta: {unit: deg}
    RH: {unit: "%"}
    f: {unit: MPa, names: {C30: 30, odd: 1.23456789}, default: odd}
    a: {default: 1, assumption: It is one}
    b: {}
    y: {formula: sin(theta) + a + b}
    ok: {check: a <= 2}
"""


@pytest.mark.parametrize(
    "entry",
    [
        {"check": "theta <= 45"},
        {"check": "abs(theta) >= -1"},
        {"check": "40 <= RH <= 100"},
        {"formula": "sin(min(theta, 45))"},
        {"formula": "sin(theta + 5)"},
        {"formula": "y(theta = 45)"},
        {"table": {"by": {"key": "RH", "between": "linear", "below": "hold"}, "rows": {50: 1, 80: 2}}},
    ],
)
def test_a_bare_number_beside_degrees_or_per_cent_is_refused(toy, refused, entry):
    assert "unit" in refused(toy, RULES, overlay={"adds": {"t.new": entry}})


def test_zero_fractions_and_pi_may_stand_beside_them(toy):
    book = toy(RULES, overlay={"adds": {"t.new": {"check": "0 <= theta <= pi / 2 and 1 - RH <= 0.5"}}})
    assert book.evaluate("new", {"theta": 45, "RH": 80}).status == "pass"


@pytest.mark.parametrize(
    "replaces",
    [
        {"t.ok": {"utilisation": "a"}},
        {"t.y": {"input": True, "formula": 1}},
        {"t.y": {"recommended": True, "formula": 1}},
        {"t.a": {"recommended": True, "default": 2}},
    ],
)
def test_a_key_that_would_have_no_effect_is_refused(toy, refused, replaces):
    assert "syntax" in refused(toy, RULES, overlay={"replaces": replaces})


def test_an_assumption_is_printed_whichever_layer_gives_the_default(toy):
    replaces = {"t.a": {"default": 2, "title": "Factor"}, "t.b": {"default": 0, "assumption": "It is nil"}}
    result = toy(RULES, overlay={"replaces": replaces}).evaluate("y", {"theta": 0})
    assert {name: text.en for name, text in result.assumptions.items()} == {"t.a": "Factor", "t.b": "It is nil"}


def test_a_named_value_keeps_its_size_and_its_figures(toy):
    assert toy(RULES).evaluate("f")["t.f"].value == 1.23456789
    book = toy(RULES, overlay={"replaces": {"t.f": {"unit": "kPa"}}})
    assert book.evaluate("f", {"f": "C30"})["t.f"].value == pytest.approx(30_000)


def test_an_integer_that_is_not_whole_is_shown_as_it_is_used(toy):
    assert toy("a: {}\nn: {type: integer, formula: a / 2}").evaluate("n", {"a": 5})["t.n"].value == 2.5
