"""Every shipped annex loads everywhere, and each of its entries is reached and does what it claims."""

import pytest

import clausewise
from clausewise.catalogue.examples import disagreements
from clausewise.read.examples import examples_in
from clausewise.session import library_of, open_session

CODES = [annex["code"] for annex in clausewise.annexes()][1:]
# Values for the user's own analysis and classification, which no check here takes.
FOR_ANALYSIS = {
    *("actions.gamma_P_fav", "actions.gamma_P_unfav", "prestress.r_sup", "prestress.r_inf", "detailing.beta_1"),
    *("cover.x_salt", "cover.y_salt", "steel.gamma_M2", "spectrum.azores"),
}


def entries_of(code):
    return [
        (part["standard"], entry) for part in clausewise.describe_annex(code)["standards"] for entry in part["entries"]
    ]


def examples_of(code):
    return [example for source in library_of().under("nda", code) for example in examples_in(source)]


def outcome(book, example, rule_id):
    """A rule's value in an example, or why it is refused."""
    names = {*book.rules, *(name.partition(".")[2] for name in book.rules)}
    try:
        step = book.evaluate(rule_id, {key: value for key, value in example.inputs.items() if key in names})[rule_id]
    except clausewise.InputError as error:
        return error.problems
    return step.value, step.status


@pytest.mark.parametrize("code", CODES)
def test_an_annex_loads_with_every_standard_and_edition(code):
    for standard in clausewise.standards():
        for edition in standard["editions"]:
            book = clausewise.load(standard["id"], code, edition)
            assert (book.annex, book.edition) == (code, edition)


@pytest.mark.parametrize("code", CODES)
def test_each_change_has_an_example_that_the_recommended_values_do_not_meet(code):
    examples = examples_of(code)
    for standard, entry in entries_of(code):
        if entry["state"] == "changed":
            own, plain = clausewise.load(standard, code), clausewise.load(standard)
            naming = [e for e in examples if e.standard == standard and entry["id"] in (*e.expect, *e.targets)]
            assert not [
                fault for example in naming for fault in disagreements(open_session(standard, code).engine, example)
            ]
            differs = any(outcome(own, e, entry["id"]) != outcome(plain, e, entry["id"]) for e in naming)
            assert differs, f"add an example of {entry['id']} to nda/{code} that the recommended values would fail"


@pytest.mark.parametrize("code", CODES)
def test_each_entry_is_reached_by_a_check(code):
    unreached = {entry["id"] for _, entry in entries_of(code) if entry["state"] != "not-known"}
    for standard in ("EN1992-1-1", "EN1998-2", "EN1994-2", "EN1992-3"):
        if unreached - FOR_ANALYSIS:
            engine = open_session(standard, code).engine
            unreached -= engine.rules.keys() - engine.dependencies.unused()
    assert unreached <= FOR_ANALYSIS


@pytest.mark.parametrize("code", CODES)
def test_each_value_names_its_sources_and_as_many_as_it_claims(code):
    for _, entry in entries_of(code):
        if entry["state"] in ("changed", "kept"):
            assert len(entry["source"]) >= {"official": 1, "one-source": 1, "two-sources": 2}[entry["confidence"]]


def test_a_kept_value_differs_from_an_unknown_one():
    kept = clausewise.load("EN1992-1-1", "GB").evaluate("shear.k_1")
    unknown = clausewise.load("EN1992-1-1", "SE").evaluate("shear.k_1")
    assert kept["shear.k_1"].value == unknown["shear.k_1"].value == 0.15
    assert (kept["shear.k_1"].to_dict()["keeps_recommended"], kept.warnings) == (True, ())
    assert [warning.code for warning in unknown.warnings] == ["annex-fallback"]


def test_a_national_formula_does_not_bear_the_number_of_the_equation_that_it_replaces():
    steps = (
        clausewise.load("EN1992-1-1", code).evaluate("shear.v_min", {"f_ck": 35, "d": 400}) for code in ("GB", "DE")
    )
    assert [result["shear.v_min"].to_dict()["equation"] for result in steps] == ["6.3N", None]


def test_the_german_bridge_strut_warns_of_the_cap_that_is_in_dispute():
    inputs = {"f_ck": 35, "b_w": 300, "z": 900, "V_Ed": 380, "cot_theta": 2.2}
    result = clausewise.load("EN1992-2", "DE").evaluate("shear.cot_theta", inputs)
    (warning,) = (warning for warning in result.warnings if warning.name == "shear.cot_theta_max")
    assert "1.75" in warning.say("en")
    assert "1,75" in warning.say("uk")


def test_a_belgian_choice_for_buildings_does_not_reach_a_bridge_by_a_side_door():
    strengths = [
        clausewise.load(standard, "BE").evaluate("shear.f_cwd", {"f_ck": 30})["shear.f_cwd"].value
        for standard in ("EN1992-1-1", "EN1992-2")
    ]
    assert strengths == pytest.approx([20, 17])


def test_a_complete_national_table_asks_for_nothing_of_the_recommended_one():
    needs = clausewise.load("EN1998-2", "FR").inputs("spectrum.S").to_dict()
    assert {need["symbol"] for part in needs.values() for need in part} == {"zone", "ground_type"}


@pytest.mark.parametrize("name", ["UK", "gb", " uk "])
def test_uk_means_gb(name):
    assert clausewise.load("EN1992-2", name).annex == "GB"


def test_an_unknown_annex_lists_the_known_ones(refused):
    assert "DE, DK" in refused(clausewise.load, "EN1992-2", "UA")["unknown"][0].message
