import pytest
import yaml

import clausewise

RULES = """
V: {unit: kN, title: Force, clause: 1.1, valid: V >= 0}
N: {unit: kN, default: 0}
b: {unit: mm}
h: {unit: mm}
kind: {choices: [thin, thick]}
extra: {}
rigid: {type: boolean, default: true, assumption: The pier is rigid}
A: {unit: mm2, fallback: {from: [b, h], formula: b * h}}
area: {alias: A}
sigma:
  unit: MPa
  formula: [{when: N == 0, then: 0}, {otherwise: N / A}]
v:
  unit: MPa
  formula:
    - {when: kind == "thin" and rigid, then: V / b^2 + sigma}
    - otherwise: V / b^2 * extra + sigma
"""


def keys(needs):
    return [need.key for need in needs]


def test_the_answer_has_three_parts(toy):
    needs = toy(RULES).inputs("v")
    assert sorted(keys(needs.required)) == ["V", "b", "kind"]
    assert {need.key: need.condition for need in needs.conditional}["A"].endswith("N != 0")
    assert "extra" in keys(needs.conditional)
    assert sorted(keys(needs.optional)) == ["N", "rigid"]


def test_the_answer_shrinks_as_values_become_known(toy):
    book = toy(RULES)
    needs = book.inputs("v", {"kind": "thick", "N": 0, "V": 1})
    assert (keys(needs.required), needs.conditional, needs.optional) == (["b", "extra"], (), ())
    assert keys(book.inputs("sigma", {"N": 5}).required) == ["A"]
    assert book.inputs("v", {"v": 1}).required == ()


def test_an_input_is_described(toy):
    described = {need["symbol"]: need for part in toy(RULES).inputs("v").to_dict().values() for need in part}
    assert (
        described["V"].items()
        >= {"id": "t.V", "title": "Force", "unit": "kN", "clause": "1.1", "range": ["V >= 0"]}.items()
    )
    assert (described["kind"]["choices"], described["N"]["default"]) == (["thin", "thick"], 0)
    assert described["A"]["derived_from"] == [["t.b", "t.h"]]


def test_a_fallback_is_used_only_when_its_sources_are_given(toy, refused):
    book = toy(RULES)
    assert book.evaluate("A", {"b": 2, "h": 3})["t.A"].value == 6
    assert book.evaluate("A", {"b": 2, "h": 3, "A": 5})["t.A"].value == 5
    assert [problem.name for problem in refused(book.evaluate, "A", {"b": 2})["missing"]] == ["t.A"]


def test_an_input_whose_default_is_outside_a_formulas_range_is_required(toy, refused):
    book = toy("N: {default: 0}\ne: {formula: 1 / N, valid: N > 0}")
    assert keys(book.inputs("e").required) == ["N"]
    assert set(refused(book.evaluate, "e")) == {"missing"}
    assert set(refused(book.evaluate, "e", {"N": 0})) == {"out-of-range"}


def test_an_alias_is_the_same_quantity(toy, refused):
    book = toy(RULES)
    assert book.evaluate("sigma", {"N": 1, "area": 500})["t.sigma"].value == 2
    assert "ambiguous" in refused(book.evaluate, "sigma", {"N": 1, "area": 500, "A": 400})


def test_inputs_beyond_an_undecided_condition_are_reported_missing_too(toy, refused):
    assert {problem.name for problem in refused(toy(RULES).evaluate, "v")["missing"]} == {"t.kind", "t.V", "t.b"}


def test_an_unsafe_default_is_an_assumption_and_an_idle_input_a_warning(toy, refused):
    inputs = {"kind": "thin", "V": 1, "b": 10, "extra": 2}
    result = toy(RULES).evaluate("v", inputs)
    assert result.notes() == ["unused-input: extra is given but not used.", "assumed: The pier is rigid (t.rigid)"]
    assert set(refused(toy(RULES, strict=True).evaluate, "v", inputs)) == {"unused-input"}


def test_two_quantities_with_one_symbol_are_ambiguous(folder, refused):
    rules = folder(
        {
            "clauses/TOY/standard.yaml": "",
            "clauses/TOY/bar.yaml": "rules: {phi: {}}",
            "clauses/TOY/creep.yaml": "rules: {phi: {}, both: {formula: phi * bar.phi}}",
        }
    )
    book = clausewise.load("TOY", rules=rules)
    assert set(refused(book.evaluate, "both", {"phi": 2})) == {"ambiguous"}
    assert book.evaluate("both", {"phi": 2, "bar.phi": 3})["creep.both"].value == 6
    assert book.evaluate("bar.phi", {"phi": 2})["bar.phi"].value == 2
    assert sorted(keys(book.inputs("both").required)) == ["bar.phi", "creep.phi"]


def test_a_template_asks_only_for_the_fields_that_an_item_needs():
    case = yaml.safe_load(clausewise.load("EN1998-2").template("isolation.d_cd"))
    assert set(case["inputs"]["isolation.isolators"][0]) == {"F_0", "K_e", "K_p"}


def test_a_template_runs_once_its_blanks_are_filled(tmp_path, refused):
    path = tmp_path / "case.yaml"
    path.write_text(clausewise.load("EN1992-2", "GB").template("shear.without_links", {"f_ck": "C35/45"}), "utf-8")
    case = yaml.safe_load(path.read_text("utf-8"))
    blanks = {key for key, value in case["inputs"].items() if value is None}
    assert {problem.name for problem in refused(clausewise.run, path)["missing"]} == blanks
    assert (case["edition"], case["inputs"]["concrete.f_ck"], len(blanks)) == ("2005", "C35/45", 4)
    case["inputs"] |= dict.fromkeys(blanks, 500)
    assert clausewise.run(case).status == "fail"


def test_a_condition_leaves_out_the_tests_that_do_not_matter():
    needs = clausewise.load("EN1992-2").inputs("shear.without_links")
    assert {need.key: need.condition for need in needs.conditional}["A_c"] == "N_Ed != 0"


@pytest.mark.parametrize("lists", ["S: {list: [x, S]}", "S: {list: [x, T]}\nT: {list: [S]}", "S: {list: []}"])
def test_a_list_that_holds_itself_or_nothing_is_described_and_counted(toy, lists):
    book = toy(f"x: {{}}\n{lists}\nn: {{formula: count(S)}}")
    assert [need["id"] for need in book.inputs("n").to_dict()["required"]] == ["t.S"]
    assert [field["id"] for group in book.form("n")["groups"] for field in group["fields"]] == ["t.S"]
    assert "S:" in book.template("n") and book.rule("S")["kind"] == "list"
    assert book.evaluate("n", {"S": [{}, {}]})["t.n"].value == 2
