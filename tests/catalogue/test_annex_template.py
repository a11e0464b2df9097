"""A user's own annex: starting it, completing a shipped one, and what is said of its mistakes."""

import re

import pytest

import clausewise


def alpha_cc(annex, rules=None):
    return clausewise.load("EN1992-2", annex, rules=rules).evaluate("concrete.alpha_cc")["concrete.alpha_cc"]


def entry(formula, rule_id="concrete.alpha_cc"):
    return f"replaces:\n  {rule_id}:\n    formula: {formula}\n"


def test_a_new_annex_is_valid_and_settles_nothing(tmp_path):
    (path,) = clausewise.new_annex("ua", tmp_path / "own", ["EN 1992-3"], "uk")
    assert path == tmp_path / "own/nda/UA/EN1992-3.yaml"
    assert "## рекомендовано: 120[mm]\n  #tank.t_1:\n  #  formula: 120\n" in path.read_text("utf-8")
    (part,) = clausewise.describe_annex("UA", rules=tmp_path / "own")["standards"]
    assert part["settled"] == 0 < part["ndps"]


def test_a_new_annex_with_every_entry_uncommented_says_what_the_standards_say(tmp_path):
    for path in clausewise.new_annex("XX", tmp_path):
        path.write_text(re.sub(r"(?m)^  #(?!#)", "  ", path.read_text("utf-8")), "utf-8")
    assert clausewise.lint(tmp_path).problems == []
    parts = clausewise.diff_annexes("EN", "XX", rules=tmp_path)["standards"]
    assert len(parts) == len(clausewise.standards())
    assert [part for part in parts if part["differences"] or part["not_known"]["XX"]] == []


def test_a_new_annex_overwrites_nothing(folder, refused):
    rules = folder({"nda/xx/EN1992-3.yml": "title: Mine"})
    assert "exists already" in refused(clausewise.new_annex, "XX", rules)["value"][0].message
    assert [path.name for path in rules.rglob("*.y*ml")] == ["EN1992-3.yml"]


@pytest.mark.parametrize("code", ["EN", "all", "../x", "", "Україна", "A" * 33])
def test_a_new_annex_needs_a_usable_code(tmp_path, refused, code):
    assert "value" in refused(clausewise.new_annex, code, tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_an_edit_takes_effect_at_the_next_run_and_counts_in_the_fingerprint(folder):
    seen = []
    for value in (0.9, 0.95):
        rules = folder({"nda/XX/EN1992-2.yaml": entry(value)})
        seen.append((alpha_cc("XX", rules).value, clausewise.load("EN1992-2", rules=rules).fingerprint))
    assert [value for value, _ in seen] == [0.9, 0.95]
    assert len({clausewise.load("EN1992-2").fingerprint, *(fingerprint for _, fingerprint in seen)}) == 3


def test_the_environment_names_a_folder_too(folder, monkeypatch):
    monkeypatch.setenv("CLAUSEWISE_RULES", str(folder({"nda/XX/EN1992-2.yaml": entry(0.9)})))
    assert alpha_cc("xx").value == 0.9


def test_a_users_entry_settles_what_a_shipped_annex_leaves_open(folder):
    rules = folder({"nda/DE/EN1992-2.yaml": entry(1.6, "shear.cot_theta_max")})
    result = clausewise.load("EN1992-2", "DE", strict=True, rules=rules).evaluate(["shear.cot_theta_max", "shear.k_1"])
    assert [step.value for step in result.results.values()] == [1.6, 0.12]


def test_a_folder_named_uk_completes_gb(folder):
    rules = folder({"nda/uk/EN1992-2.yaml": entry(0.9)})
    assert alpha_cc("GB", rules).value == alpha_cc("UK", rules).value == 0.9


def test_a_file_under_en_is_refused_and_not_ignored(folder, refused):
    rules = folder({"nda/EN/EN1992-2.yaml": entry(0.9)})
    assert "nda/EN/EN1992-2.yaml" in refused(alpha_cc, "EN", rules)["value"][0].message


@pytest.mark.parametrize(
    ("text", "code", "place"),
    [
        (entry(0.9, "concrete.alfa_cc"), "unknown", ":2: "),
        (entry("0.9[mm]"), "unit", ":3: alpha_cc (EN 1992-2 3.1.6(101)P)"),
        (entry("f_cd / f_ck"), "cycle", ":2: a rule (EN 1992-2 3.1.6(101)P)"),
        (entry("0,9"), "syntax", ':3: concrete.alpha_cc: unexpected "," after "0" in "0,9". Write decimals'),
        (entry(""), "missing", ":3: "),
        ("replaces:\n  concrete.alpha_cc: {source: NA.2}", "missing", ":2: "),
        (entry(0.9) + "examples:\n- {expect: {concrete.alpha_cc: 1}, evidence: model-labelled}", "example", ":5: "),
    ],
)
def test_lint_gives_the_file_and_line_of_a_mistake(folder, text, code, place):
    problem = clausewise.lint(folder({"nda/XX/EN1992-2.yaml": text}), ["EN1992-2"]).problems[0]
    assert problem.code == code
    assert f"nda/XX/EN1992-2.yaml{place}" in problem.message


def test_a_companys_rules_hold_under_any_annex(folder):
    files = {
        "clauses/ACME/standard.yaml": "extends: EN1992-2",
        "clauses/ACME/cover.yaml": "replaces: {Delta_c_dev: {formula: 15}}",
    }
    result = clausewise.load("ACME", "DK", rules=folder(files)).evaluate(["cover.Delta_c_dev", "concrete.alpha_cc"])
    assert [step.value for step in result.results.values()] == [15, 1]
