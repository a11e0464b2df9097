"""The guard of test_contract.py sees each kind of break, and lets additions pass."""

import copy
import dataclasses
from pathlib import Path

import pytest
import yaml

import clausewise
from clausewise_api.cli import serve
from clausewise_api.http.app import create_app
from release import answers, facts, names, results, rules, schemas, stored

FIRST = Path(__file__).with_name("0.1.0")


def breaks(file, today):
    return list(facts.breaks(facts.read(FIRST / file), today))


def test_a_removed_name_or_member_is_a_break(monkeypatch):
    monkeypatch.setattr(clausewise, "__all__", [name for name in clausewise.__all__ if name != "solve"])
    monkeypatch.delattr(clausewise.Rulebook, "evaluate")
    assert breaks("python.json", names.python_names()) == [
        "clausewise.Rulebook.evaluate is gone",
        "clausewise.solve is gone",
    ]


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        (lambda standard, annex="EN", new=None, *, other=1: None, []),
        (lambda standard="EN1992-2", annex="EN": None, []),
        (lambda annex, standard: None, ["lost: 1: standard", "lost: 2: annex", "lost: annex='EN'", "needs annex"]),
        (lambda name, annex="EN": None, ["lost: 1: standard", "lost: standard=", "needs name"]),
        (lambda standard, *, annex="EN": None, ["lost: 2: annex"]),
        (lambda standard, annex="DE": None, ["lost: annex='EN'"]),
        (lambda standard, annex="EN", *, new: None, ["needs new"]),
    ],
)
def test_arguments_may_only_be_added_at_the_end_with_a_default(changed, expected):
    released = names.signature(lambda standard, annex="EN": None)
    found = facts.breaks({"load": released}, {"load": names.signature(changed)})
    assert [line.removeprefix("load has ").removeprefix("load now ") for line in found] == expected


def test_a_changed_argument_of_a_public_function_is_a_break(monkeypatch):
    monkeypatch.setattr(clausewise, "run", lambda case, folders=None: None)
    assert breaks("python.json", names.python_names()) == [
        "clausewise.run has lost: 2: rules",
        "clausewise.run has lost: rules=",
    ]


def test_a_lost_or_changed_flag_is_a_break(monkeypatch):
    def changed(database: str, port: int = 80): ...

    monkeypatch.setattr(serve.commands.registered_commands[0], "callback", changed)
    monkeypatch.setattr(serve.commands.registered_commands[0], "name", "serve")
    assert {
        "clausewise serve --host is gone",
        "clausewise serve --port has lost: default 8000",
        "clausewise serve now needs argument 1",
    } <= set(breaks("commands.json", names.commands()))


def test_a_lost_route_parameter_or_documented_key_is_a_break():
    document = copy.deepcopy(create_app().openapi())
    del document["paths"]["/metrics"]
    del document["components"]["schemas"]["Result"]["properties"]["edition"]
    document["paths"]["/v1/examples"]["get"]["parameters"] = [{"in": "query", "name": "new", "schema": {}}]
    document["paths"]["/v1/plan"]["post"]["parameters"] = []
    document["components"]["schemas"]["SolveRequest"]["required"].append("title")
    found = breaks("routes.json", schemas.routes(document))
    assert {line for line in found if not line.endswith("has lost: edition")} == {
        "GET /metrics is gone",
        "POST /v1/plan?lang is gone",
        "POST /v1/solve body now needs title",
    }
    assert "POST /v1/evaluate answer has lost: edition" in found


def test_a_key_lost_from_a_real_answer_is_a_break(monkeypatch, tmp_path):
    whole = clausewise.Problem.to_dict

    def without_clause(*arguments):
        return {key: value for key, value in whole(*arguments).items() if key != "clause"} | {"new": 1}

    refused = "run examples/jrc-slab.yaml --set d=deep"
    monkeypatch.setattr(clausewise.Problem, "to_dict", without_clause)
    monkeypatch.setattr(answers, "COMMANDS", [refused])
    monkeypatch.setattr(answers, "POSTS", {})
    monkeypatch.setattr(answers, "GETS", [])
    found = breaks("answers.json", answers.answers(stored.unpacked_copy(FIRST, tmp_path)))
    assert [line for line in found if line.startswith(refused)] == [f"{refused} -> .problems[] has lost: clause"]


RELEASED_RULES = """
    d: {unit: mm}
    bond: {choices: [good, poor]}
    n: {type: integer}
    bars: {list: [n, d]}
"""


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("good, poor", "good, fair, poor", []),
        ("bond: {", "bond: {alias: grip}\n    grip: {", []),
        ("bars: {", "bars: {alias: layers}\n    layers: {", []),
        ("bond: {", "grip: {", ["t.bond is gone"]),
        ("good, poor", "good, bad", ["t.bond has lost: =poor"]),
        ("type: integer", "type: boolean", ["t.n has lost: integer"]),
        ("unit: mm", "unit: m", ["t.bars has lost: field 2: d mm", "t.d has lost: number mm"]),
        ("[n, d]", "[d, n]", ["t.bars has lost: field 1: n", "t.bars has lost: field 2: d mm"]),
    ],
)
def test_a_rule_keeps_its_meaning_if_need_be_as_an_alias(toy, old, new, expected):
    released = rules.rules_of(toy(RELEASED_RULES))
    assert list(facts.breaks(released, rules.rules_of(toy(RELEASED_RULES.replace(old, new))))) == expected


def test_shared_rules_are_recorded_once_and_read_back_for_each_book():
    books = {"A:1": {"t.a": ["number"], "t.b": ["check"]}, "B:1": {"t.a": ["number"], "t.b": ["boolean"]}}
    assert rules.packed(books)["A:1 B:1"] == {"t.a": ["number"]}
    assert rules.unpacked(rules.packed(books)) == books


@pytest.fixture
def slab():
    """The released results of the example, and a function that gives today's for a changed example."""
    name = "examples/jrc-slab.yaml"
    case = clausewise.read_case(FIRST / name)

    def changed(**inputs):
        return {name: results.outcome(lambda: clausewise.run(dataclasses.replace(case, inputs=case.inputs | inputs)))}

    return {name: facts.read(FIRST / "results.json")[name]}, changed


@pytest.mark.parametrize("inputs", [{"d": 361}, {"V_Ed": 300}, {"f_ck": 200}])
def test_a_changed_result_passes_only_with_the_declaration_that_is_printed(slab, inputs):
    released, changed = slab
    found = results.differences(released, changed(**inputs))
    assert found
    assert list(results.not_understood(released, changed(**inputs))) == []
    expected = results.corrected(released, "0.1.0", yaml.safe_load(results.declaration("0.1.0", found)))
    assert results.differences(expected, changed(**inputs)) == {}
    assert results.differences(expected, changed(d=400)) != {}


def test_a_case_that_is_no_longer_understood_is_a_break(slab):
    released, changed = slab
    assert list(results.not_understood(released, changed(d=None))) == ["examples/jrc-slab.yaml is refused as missing"]


def test_a_case_that_was_refused_and_now_has_a_result_differs():
    assert results.differences({"a": {"refused": ["out-of-range"]}}, {"a": {"t.x": 1.0}}) == {"a": {"t.x": 1.0}}


def test_a_correction_names_a_released_case_and_stands_in_the_changelog():
    with pytest.raises(ValueError, match="no case of release"):
        results.corrected({}, "1", [{"results": {"1": {"typo": {}}}}])
    corrections = [{"changelog": "V_Rd_c was too high"}, {"changelog": "k was too low"}, {"changelog": ""}]
    assert results.unannounced(corrections, "- V_Rd_c was\n  too high.") == ["k was too low", ""]
