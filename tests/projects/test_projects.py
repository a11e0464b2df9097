"""A project shares inputs among named verifications, and registers the verdict of each."""

import json

import jsonschema
import pytest
from fastapi.testclient import TestClient
from typed import conforming

import clausewise
from clausewise.answers.projects import ProjectComparisonDict, RegisterDict
from clausewise_api.http.app import create_app

V_RD_C = 0.12 * (1 + (200 / 450) ** 0.5) * (3500 * 2454 / 450e3) ** (1 / 3) * 450  # expression (6.2.a)


@pytest.fixture
def deck():
    return {
        "standard": "EN1992-2",
        "targets": ["shear.without_links"],
        "inputs": {"f_ck": "C35/45", "b_w": 1000, "d": 450, "A_sl": 2454},
        "cases": {"span": {"inputs": {"V_Ed": 200}}, "pier": {"inputs": {"V_Ed": 300}}},
    }


def statuses(register):
    return {line.name: line.status for line in register.verifications}


def test_the_register_has_each_verdict_and_governing_utilisation(deck):
    register = clausewise.run(deck)
    assert (statuses(register), register.status) == ({"span": "pass", "pier": "fail"}, "fail")
    assert register["pier"].utilisation == pytest.approx(300 / V_RD_C)
    assert clausewise.run(register["pier"].case).to_dict() == register.to_dict()["cases"]["pier"]


def test_a_case_overrides_a_shared_input_under_any_name_and_may_unset_it(deck):
    deck["cases"]["span"]["inputs"]["concrete.f_ck"] = 50
    deck["cases"]["pier"]["inputs"]["d"] = None
    register = clausewise.run(deck)
    assert register["span"].result["concrete.f_ck"].value == 50
    assert [problem.code for problem in register["pier"].problems] == ["missing"]


def test_a_shared_input_that_one_case_uses_troubles_no_other_even_if_strict(deck):
    deck["inputs"] |= {"f_yk": 500, "A_c": 5e5, "ground_type": "C"}
    deck["cases"] |= {
        "bars": {"targets": ["rebar.f_yd"]},
        "axial": {"inputs": {"V_Ed": 100, "N_Ed": 50}},
        "site": {"standard": "EN1998-2", "targets": ["spectrum.S"], "inputs": {"spectrum_type": 1}},
    }
    register = clausewise.run(deck | {"strict": True, "edition": 2005})
    assert not register.warnings
    assert [line.result.warnings for line in register.verifications] == [()] * 5
    assert register["site"].result.edition == clausewise.load("EN1998-2").edition


def test_a_shared_input_that_none_uses_is_a_warning_and_a_misspelt_one_an_error(deck, refused):
    deck["inputs"]["RH"] = 80
    assert [(warning.code, warning.name) for warning in clausewise.run(deck).warnings] == [("unused-input", "RH")]
    assert "unused-input" in refused(clausewise.run, deck | {"strict": True})
    deck["inputs"]["N_ed"] = -500
    assert "N_Ed" in refused(clausewise.run, deck)["unknown"][0].message


def test_a_shared_symbol_that_means_two_quantities_is_told(deck):
    deck["cases"]["stud"] = {"standard": "EN1994-2", "targets": ["stud.P_Rd"], "inputs": {"h_sc": 150, "f_u": 450}}
    (warning,) = clausewise.run(deck).warnings
    assert (warning.code, warning.name) == ("ambiguous", "d")


@pytest.mark.parametrize("bad", [{"inputs": {"V_Ed": "3 m"}}, {"standard": "EN0"}, {"input": {}}, "nowhere.yaml"])
def test_one_refused_case_does_not_stop_the_others(deck, bad):
    deck["cases"]["pier"] = bad
    register = clausewise.run(deck)
    assert (statuses(register), register.status) == ({"span": "pass", "pier": "refused"}, "refused")
    assert statuses(clausewise.compare(deck, ["EN", "GB"]).registers["GB"]) == statuses(register)


def test_overlays_add_up(deck):
    deck["overlay"] = {"replaces": {"concrete.gamma_c": {"formula": 1.2}}}
    deck["cases"]["pier"]["overlay"] = {"replaces": {"shear.C_Rd_c": {"formula": "0.15 / gamma_c"}}}
    assert clausewise.run(deck)["pier"].result["shear.C_Rd_c"].value == pytest.approx(0.125)


def test_cases_may_be_a_list_with_names(deck, refused):
    deck["cases"] = [{"name": name, **case} for name, case in deck["cases"].items()]
    assert statuses(clausewise.run(deck)) == {"span": "pass", "pier": "fail"}
    assert "ambiguous" in refused(clausewise.read_project, deck | {"cases": deck["cases"] * 2})


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"cases": {}}, "missing"),
        ({"cases": "x"}, "value"),
        ({"cases": [{}]}, "value"),
        ({"cases": {"a": 1}}, "value"),
        ({"cases": {str(number): {} for number in range(501)}}, "limit"),
        ({"f_ck": 35}, "unknown"),
        ({"inputs": [1]}, "value"),
    ],
)
def test_a_malformed_project_is_refused(deck, refused, change, code):
    assert code in refused(clausewise.read_project, deck | change)


def test_a_comparison_has_a_register_for_each_annex(deck):
    whole = clausewise.compare(deck, ["EN", "DE"])
    for annex, register in whole.registers.items():
        assert register["pier"].utilisation == clausewise.run(deck | {"annex": annex})["pier"].utilisation
    assert "shear.C_Rd_c" in [cause.step.id for cause in whole.comparisons["pier"]["DE"].causes]


def test_the_commands_begin_with_the_register_and_exit_by_the_worst(deck, cli, tmp_path):
    path = tmp_path / "deck.json"
    path.write_text(json.dumps(deck))
    status, out, _ = cli("run", path)
    assert (status, out.split()[:4]) == (1, ["span", "PASS", f"{200 / V_RD_C:.2f}", "shear.without_links"])
    assert cli("run", path, "--set", "actions.V_Ed=100")[0] == 0
    assert cli("run", path, "--set", "d=-1")[0] == 2
    assert json.loads(cli("run", path, "--only", "span", "--json")[1])["status"] == "pass"
    status, out, _ = cli("compare", path, "--annex", "EN,GB")
    assert (status, out.split()[:4]) == (1, ["EN", "GB", "span", "PASS"])


def test_the_example_fits_the_schema_and_finds_its_files_from_any_folder(root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = root / "examples/projects/road-bridge.yaml"
    jsonschema.validate(clausewise.read_document(path), clausewise.json_schema("project"))
    register = clausewise.run(path)
    assert (register.status, register.warnings) == ("pass", ())


def test_over_http_a_project_runs_but_names_no_file(deck, root):
    client = TestClient(create_app())
    assert conforming(RegisterDict, client.post("/v1/project", json=deck).json())["status"] == "fail"
    compared = client.post("/v1/project/compare", json=deck | {"annexes": ["EN", "GB"]}).json()
    assert list(conforming(ProjectComparisonDict, compared)["registers"]) == ["EN", "GB"]
    path = str(root / "examples/deck-slab.yaml")
    named = [{"cases": cases} for cases in ({"a": path}, {"a": {"file": path}}, [path])]
    for change in [*named, {"tables": {"a": {"forces": path}}}, {"tables": {"a": {"join": path}}}]:
        answer = client.post("/v1/project", json=deck | change)
        assert (answer.status_code, "names a file" in answer.text) == (422, True)


@pytest.fixture
def with_table(deck, tmp_path):
    def write(rows):
        (tmp_path / "forces.csv").write_text(f"Frame,V2 [kN],d\n{rows}")
        deck["inputs"] |= {"d": 900, "A_c": 5e5}
        deck["tables"] = {"strips": {"forces": "forces.csv", "mapping": {"columns": {"V_Ed": "V2"}}}}
        (tmp_path / "deck.json").write_text(json.dumps(deck))
        return tmp_path / "deck.json"

    return write


def test_a_table_is_registered_by_its_governing_row_and_its_columns_go_before_shared_inputs(with_table, cli):
    path = with_table("1,100,450\n2,-280,450\n3,200,450\n")
    line = clausewise.run(path)["strips"]
    assert (line.status, line.to_dict()["row"], line.result.warnings) == ("fail", 2, ())
    assert line.utilisation == pytest.approx(280 / V_RD_C)
    assert clausewise.run(line.case).to_dict() == line.result.to_dict()
    registers = clausewise.compare(path, ["EN", "DE"]).registers
    assert registers["DE"]["strips"].utilisation > registers["EN"]["strips"].utilisation == line.utilisation
    assert [cli(*words, path)[0] for words in (["run"], ["compare", "--annex", "EN,DE"])] == [1, 1]


def test_a_table_with_a_refused_row_never_passes(with_table, cli):
    path = with_table("1,100,450\n2,,450\n")
    line = clausewise.run(path)["strips"]
    assert (line.status, line.problems[0].message[:6]) == ("refused", "row 2:")
    assert cli("run", path, "--only", "strips")[0] == 2
    assert b"1 of the table" in clausewise.report(path, plots=False).content
