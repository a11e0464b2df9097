"""Real answers have exactly the keys and values that their types declare."""

import pytest
from pydantic import ValidationError
from typed import conforming

import clausewise
from clausewise.answers.annexes import AnnexDict, AnnexDiffDict, AnnexPageDict
from clausewise.answers.calculation import CaseDict, RemarkDict, ResultDict
from clausewise.answers.catalogue import (
    CheckDict,
    ClauseDict,
    CoverageItemDict,
    HitDict,
    LintReportDict,
    RuleDict,
    StandardDict,
)
from clausewise.answers.formula import ClosedFormDict
from clausewise.answers.inputs import FormFieldsDict, GraphDict, InputsDict


@pytest.mark.parametrize(
    "wrong", [{"id": "a"}, {"id": "a", "message": 1}, {"id": "a", "message": "b", "further": "c"}], ids=str
)
def test_a_missing_key_a_wrong_value_and_an_extra_key_are_all_noticed(wrong):
    with pytest.raises(ValidationError):
        conforming(list[RemarkDict], [wrong])


def test_each_example_case_with_its_result_inputs_form_and_plan(root):
    documents = [clausewise.read_document(path) for path in sorted((root / "examples").glob("*.yaml"))]
    cases = [clausewise.read_case(each) for each in documents if not clausewise.is_project(each)]
    assert cases
    for case in cases:
        book = clausewise.load_case(case)
        assert conforming(CaseDict, case.to_dict())["targets"]
        assert conforming(InputsDict, book.inputs(case.targets).to_dict())["required"]
        assert conforming(FormFieldsDict, book.form(case.targets, case.inputs))["groups"]
        assert conforming(GraphDict, book.plan(case.targets).to_dict())["edges"]
        if not case.mapping:
            assert conforming(ResultDict, clausewise.run_case(case).to_dict(mathml=True))["trace"]


def test_the_look_ups_of_a_rulebook():
    book = clausewise.load("EN1992-2", "DE")
    assert conforming(list[CheckDict], book.checks())
    assert conforming(ClauseDict, book.clause("6.2.2"))["rules"]
    for name in ("shear.v_min", "concrete.f_ck", "section.bars", "shear.without_links"):
        assert "mathml" in conforming(RuleDict, book.rule(name, mathml=True))
    assert conforming(ClosedFormDict, book.closed_form("shear.k").to_dict())["symbols"]


def test_the_look_ups_of_the_library():
    assert conforming(list[StandardDict], clausewise.standards())
    assert conforming(list[AnnexDict], clausewise.annexes())
    assert conforming(list[CoverageItemDict], clausewise.coverage("EN1992-2"))
    assert conforming(list[HitDict], clausewise.search("crack control", limit=200))
    assert conforming(AnnexPageDict, clausewise.describe_annex("DE", "EN1992-2"))["standards"]
    assert conforming(AnnexDiffDict, clausewise.diff_annexes("GB", "DE", "EN1992-2"))["standards"]


def test_a_lint_report(folder):
    rules = folder({"clauses/TOY/standard.yaml": "", "clauses/TOY/t.yaml": "rules: {x: {formula: y}}"})
    assert conforming(LintReportDict, clausewise.lint(rules).to_dict())["problems"]
