"""A case side by side under annexes and editions."""

import pytest

import clausewise

SLAB = {
    "standard": "EN1992-1-1",
    "targets": ["shear.without_links", "shear.V_Rd_c"],
    "inputs": {"f_ck": 35, "b_w": 1000, "d": 450, "A_sl": 4000, "V_Ed": 250},
}
TOY = {
    "clauses/TOY/standard.yaml": "{edition: 2000, amendments: [{name: A1}]}",
    "clauses/TOY/t.yaml": "rules: {x: {}, k: {national: true, formula: 2}, y: {formula: k * x}}",
    "clauses/TOY/amendments/A1/t.yaml": "replaces: {y: {formula: k * x + 1}}",
    "nda/XX/TOY.yaml": "replaces: {t.k: {formula: 3}}",
}
TOY_CASE = {"standard": "TOY", "targets": ["t.y"], "inputs": {"x": 10}}


def slab(**inputs):
    return SLAB | {"inputs": SLAB["inputs"] | inputs}


def causes(column):
    return {cause.step.id: cause.targets for cause in column.causes}


def test_each_column_is_the_result_of_the_case_under_that_annex():
    columns = clausewise.compare(SLAB, "EN,uk,DE").to_dict()["annexes"]
    assert columns == {code: clausewise.run(SLAB | {"annex": code}).to_dict() for code in ("EN", "GB", "DE")}
    assert [column["status"] for column in columns.values()] == ["pass", "pass", "fail"]


def test_a_choice_that_differs_but_does_not_govern_is_no_cause():
    heavy, light = (clausewise.compare(slab(A_sl=area, d=900), ["EN", "DE"])["DE"] for area in (9000, 100))
    assert causes(heavy) == {"shear.C_Rd_c": ("shear.without_links", "shear.V_Rd_c")}
    assert list(causes(light)) == ["shear.v_min"]


def test_a_check_in_a_group_has_its_cause_though_another_governs(folder):
    checks = "rules: {a: {check: y <= 100}, b: {check: x <= 11}, both: {all: [a, b]}}"
    rules = folder(TOY | {"clauses/TOY/checks.yaml": f"topic: t\n{checks}"})
    column = clausewise.compare(TOY_CASE | {"targets": ["t.both"]}, "EN,XX", rules=rules)["XX"]
    assert causes(column) == {"t.k": ("t.a",)}


def test_a_formula_that_only_passes_a_difference_on_is_no_cause():
    column = clausewise.compare(slab(gamma_0=1, gamma_3=1), ["EN", "DK"])["DK"]
    assert list(causes(column)) == ["concrete.gamma_c"]


def test_an_annex_that_needs_one_more_input_does_not_stop_the_others():
    comparison = clausewise.compare(SLAB, ["FR", "EN", "DE"])
    assert [(problem.code, problem.name) for problem in comparison["FR"].problems] == [("missing", "shear.member_type")]
    assert comparison.baseline == "EN"
    assert comparison.to_dict()["annexes"]["FR"]["status"] == "refused"
    assert comparison["DE"].result.status == "fail"


@pytest.mark.parametrize("annexes", ["EN,FR", "EN,DE"])
def test_an_input_of_one_annex_is_left_out_of_the_others(annexes):
    comparison = clausewise.compare(slab(member_type="beam") | {"annex": "FR", "strict": False}, annexes)
    assert comparison["EN"].ignored == ("member_type",)
    assert all(column.result for column in comparison.columns.values())


def test_a_seismic_zone_is_not_taken_for_another_rule_of_that_name():
    inputs = {"zone": 3, "spectrum_type": 1, "ground_type": "C"}
    comparison = clausewise.compare({"standard": "EN1998-2", "targets": ["spectrum.S"], "inputs": inputs}, "EN,FR")
    assert [column.result["spectrum.S"].value for column in comparison.columns.values()] == [1.15, 1.5]
    assert (comparison["EN"].ignored, comparison["EN"].result.warnings) == (("zone",), ())


def test_a_national_choice_that_the_case_gives_is_reported_as_pinned():
    comparison = clausewise.compare(slab(C_Rd_c=0.12), "EN,DE")
    assert (comparison.pinned, comparison["DE"].causes) == (("shear.C_Rd_c",), ())


def test_all_annexes_are_compared_by_default():
    assert list(clausewise.compare(SLAB).columns) == [annex["code"] for annex in clausewise.annexes()]


def test_editions_are_compared_in_the_same_way(folder):
    found = clausewise.compare(TOY_CASE, editions="all", rules=folder(TOY)).to_dict()
    assert {name: own["results"]["t.y"]["value"] for name, own in found["editions"].items()} == {
        "2000": 20,
        "2000+A1": 21,
    }
    assert [cause["id"] for cause in found["causes"]["2000+A1"]] == ["t.y"]


def test_annexes_and_editions_may_both_vary(folder):
    columns = clausewise.compare(TOY_CASE, "EN,XX", [2000, "2000+A1"], folder(TOY)).columns
    values = {label: column.result["t.y"].value for label, column in columns.items()}
    assert values == {"EN:2000": 20, "EN:2000+A1": 21, "XX:2000": 30, "XX:2000+A1": 31}


def test_a_case_that_every_column_refuses_alike_is_bad_input(refused):
    assert refused(clausewise.compare, slab(V_ed=1), "EN,DE")["unknown"][0].name == "V_ed"


@pytest.mark.parametrize(
    ("annexes", "code"),
    [("EN,ZZ", "unknown"), (",", "missing"), ([False], "value"), ({"DE": 1}, "value"), (["DE"] * 101, "limit")],
)
def test_a_bad_list_of_annexes_is_refused(refused, annexes, code):
    assert code in refused(clausewise.compare, SLAB, annexes)
