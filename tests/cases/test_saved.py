"""A snapshot means the same for ever, and a recheck blames the rule that changed."""

import json

import numpy as np
import pytest

import clausewise

RULES = """
rules:
  a: {title: A, clause: "1", unit: mm}
  spare: {title: Spare, clause: "1"}
  factor: {title: Factor, clause: "2", formula: 2}
  floor: {title: Floor, clause: "2", unit: mm, formula: 1}
  size: {title: Size, clause: "3", unit: mm, formula: "max(factor * a, floor)"}
  allowed:
    title: Allowed
    clause: "4"
    unit: mm
    formula: [{when: "size > 25[mm]", then: 28}, {otherwise: 24}]
  fits: {title: Fits, clause: "5", check: size <= allowed}
"""
CASE = {"standard": "TOY", "targets": ["fits", "size"], "inputs": {"a": "1 cm"}}


@pytest.fixture
def rechecked(folder):
    """Saves the case, edits the rules, and rechecks."""

    def run(*edits, case=CASE):
        rules = folder({"clauses/TOY/standard.yaml": "edition: 2000", "clauses/TOY/t.yaml": RULES})
        saved, text = json.loads(json.dumps(clausewise.snapshot(case, rules))), RULES
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        return clausewise.recheck(saved, folder({"clauses/TOY/t.yaml": text}))

    return run


def causes(report):
    return {cause["id"]: cause["targets"] for cause in report["causes"]}


def test_the_edition_and_full_ids_are_written_out_and_values_stay_as_typed(folder):
    rules = folder({"clauses/TOY/standard.yaml": "edition: 2000", "clauses/TOY/t.yaml": RULES})
    saved = clausewise.snapshot(CASE | {"inputs": {"a": "1 cm", "spare": np.int64(3), "factor": None}}, rules)
    assert saved["format"] == 1
    assert saved["case"] == {
        "standard": "TOY",
        "annex": "EN",
        "edition": "2000",
        "targets": ["t.fits", "t.size"],
        "inputs": {"t.a": "1 cm", "t.spare": 3},
    }


def test_every_example_rechecks_as_unchanged(root):
    documents = [clausewise.read_document(path) for path in sorted((root / "examples").glob("*.yaml"))]
    cases = [case for case in documents if not clausewise.is_project(case) and "mapping" not in case]
    assert len(cases) > 5
    for case in cases:
        saved = json.loads(json.dumps(clausewise.snapshot(case)))
        report = clausewise.recheck(saved, lang="uk")
        assert (report["changed"], report["problems"]) == (False, []), case.get("title")
        assert report["result"]["results"] == saved["result"]["results"]


def test_a_reworded_formula_or_an_unused_input_is_no_change(rechecked):
    report = rechecked(("factor * a", "a * factor"), case=CASE | {"inputs": {"a": 10, "spare": 1}})
    assert not report["changed"]
    assert report["saved"]["rulebook"] != report["today"]["rulebook"]


def test_the_changed_rule_is_blamed_and_not_the_branch_that_it_tips(rechecked):
    report = rechecked(("formula: 2}", "formula: 3}"))
    assert causes(report) == {"t.factor": ["t.fits", "t.size"]}
    assert [side["value"] for side in report["results"]["t.size"].values()] == [20, 30]
    assert (report["saved"]["status"], report["today"]["status"]) == ("pass", "fail")


def test_a_changed_rule_above_another_is_blamed_too(rechecked):
    report = rechecked(("formula: 2}", "formula: 3}"), ("25[mm]", "15[mm]"))
    assert causes(report) == {"t.factor": ["t.fits", "t.size"], "t.allowed": ["t.fits"]}


def test_a_change_that_does_not_govern_moves_no_target(rechecked):
    report = rechecked(("formula: 1}", "formula: 5}"))
    assert (report["changed"], report["results"], causes(report)) == (True, {}, {"t.floor": []})


def test_a_new_limit_refuses_the_case_and_says_why(rechecked):
    report = rechecked(('"1", unit: mm}', '"1", unit: mm, valid: "a > 50[mm]"}'))
    assert (report["changed"], report["today"], report["result"]) == (True, None, None)
    assert [problem["code"] for problem in report["problems"]] == ["out-of-range"]


def test_an_input_that_is_no_longer_used_is_a_new_warning(rechecked):
    report = rechecked(("factor * a", "factor * 10[mm]"))
    assert [warning["code"] for warning in report["new_warnings"]] == ["unused-input"]


def test_a_format_of_a_later_release_is_refused(refused):
    assert refused(clausewise.recheck, {"format": 2})["value"][0].name == "format"
