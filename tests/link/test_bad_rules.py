from pathlib import Path

import pytest

import clausewise

BAD_RULES = sorted((Path(__file__).parent / "bad_rules").glob("*.yaml"))


@pytest.mark.parametrize("path", BAD_RULES, ids=lambda path: path.stem)
def test_a_wrong_rule_file_gets_the_message_on_its_first_line(folder, path):
    text = path.read_text("utf-8")
    rules = folder({"clauses/TOY/standard.yaml": "", "clauses/TOY/t.yaml": text})
    found = [
        str(problem).replace(f"{rules.as_posix()}/clauses/TOY/", "") for problem in clausewise.lint(rules).problems
    ]
    assert found == [text.splitlines()[0].removeprefix("# ")]


def test_two_candidates_for_a_name_and_two_definitions_are_errors(folder, refused):
    files = {f"clauses/TOY/{topic}.yaml": "rules: {x: {}}" for topic in "ab"} | {"clauses/TOY/standard.yaml": ""}
    rules = folder(files | {"clauses/TOY/c.yaml": "uses: [a, b]\nrules: {y: {formula: x}}"})
    assert "may be a.x or b.x" in refused(clausewise.load, "TOY", rules=rules)["ambiguous"][0].message
    rules = folder({"clauses/TOY/c.yaml": "topic: a\nrules: {x: {}}"})
    assert "stands twice" in refused(clausewise.load, "TOY", rules=rules)["ambiguous"][0].message
