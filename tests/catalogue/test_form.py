"""The form of a case: which fields it has, and in what order."""

RULES = """
kind: {choices: [plain, flanged]}
b: {unit: mm, valid: b > 0}
h_f: {unit: mm}
k: {default: 1}
d: {unit: mm, fallback: {from: h, formula: 0.9 * h}}
h: {unit: mm}
width:
  unit: mm
  formula:
    - {when: kind == "flanged", then: b + 2 * h_f}
    - otherwise: b
A: {unit: mm2, formula: k * width * d}
"""


def needs(book, **inputs):
    return {field["symbol"]: field["need"] for group in book.form("t.A", inputs)["groups"] for field in group["fields"]}


def test_a_form_has_every_input_in_an_order_that_values_do_not_change(toy):
    book = toy(RULES)
    empty = {"kind": "required", "b": "required", "h_f": "conditional", "k": "optional", "d": "required"}
    assert needs(book) == empty | {"h": "optional"}
    assert list(needs(book, d=1, k=2, b=3)) == list(needs(book))


def test_a_conditional_field_comes_and_goes_even_beside_a_wrong_value(toy):
    book = toy(RULES)
    assert needs(book, kind="flanged", b="wide")["h_f"] == "required"
    assert "h_f" not in needs(book, kind="plain", b=-1)
    assert needs(book, kind="plain", h_f=100)["h_f"] == "given"


def test_an_input_that_is_derived_keeps_its_field(toy):
    assert needs(toy(RULES), h=500)["d"] == "optional"


def test_a_computed_value_gets_a_field_when_it_is_named(toy):
    book = toy(RULES)
    assert [own["id"] for own in book.form("t.A")["computed"]] == ["t.width"]
    assert needs(book, **{"t.width": ""})["width"] == "optional"
    assert "b" not in needs(book, width=300)
