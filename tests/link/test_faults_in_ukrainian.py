"""A fault in a user's rules is reported in Ukrainian too, with the same values and places."""

from pathlib import Path

import pytest
from bilingual import assert_refused_in_both_languages, assert_translated

import clausewise

BAD_RULES = sorted((Path(__file__).parent / "bad_rules").glob("*.yaml"))
RULES = """
    d: {unit: mm}
    theta: {unit: deg}
    RH: {unit: "%"}
    kind: {choices: [A, B]}
    depth: {alias: d}
    y: {formula: "d / 1[mm]"}
    ok: {check: y <= 2}
"""
AXIS = {"key": "y", "between": "linear"}


@pytest.mark.parametrize("path", BAD_RULES, ids=lambda path: path.stem)
def test_a_wrong_rule_file(folder, path):
    rules = folder({"clauses/TOY/standard.yaml": "", "clauses/TOY/t.yaml": path.read_text("utf-8")})
    (problem,) = clausewise.lint(rules).problems
    assert_translated(problem.message, problem.message_uk)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("1 +", 'unexpected end after "+" in "1 +"; expected a name.'),
        ("0,5 * y", 'unexpected "," after "0" in "0,5 * y". Write decimals with a point.'),
        ("(y", "expected )."),
        ("y + " * 600 + "y", "2000 characters"),
        ("(" * 70 + "y" + ")" * 70, "60 operations deep"),
        ("2[furlong]", "is not a unit"),
        ("1e40", "smaller than 1e+30"),
        ("sqr(y)", "Did you mean sqrt?"),
        ("zzz(y)", "A rule is called with bindings"),
        ("sqrt(y, y)", "sqrt takes 1 argument."),
        ("atan2(y)", "atan2 takes 2 arguments."),
        ("min(y)", "min takes two or more arguments."),
        ("y^(1 / 0)", "has no value"),
        ("y^200", "at most 100"),
        ("index(i)", "cannot stand here"),
        ("y(d = 1[mm], d = 2[mm])", "bound twice"),
        ("y(kind = 1)", "Put a choice in quotes"),
        ("d", "declared as a plain number, but its formula gives a length"),
        ("d^3", "a quantity in mm3"),
        ("sin(theta + 5)", "Write 5[deg] or 5[rad]."),
        ("RH + 40", "Write 40[%]."),
        ("kind < 2", "cannot be compared"),
        ("@rectangel(b = d, h = d)", "Did you mean rectangle?"),
        ("@rectangle(b = d)", "takes exactly b, h"),
        ("u.y", "Did you mean t.y?"),
    ],
    ids=lambda value: value[:20],
)
def test_a_wrong_formula(toy, refused, formula, words):
    assert_refused_in_both_languages(refused(toy, RULES, overlay={"adds": {"t.x": {"formula": formula}}}), words)


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        (0.9, "needs its keys, as in {formula: 0.9}."),
        ([], "mapping of keys to values"),
        ({"zzz": None}, "Inside {...}, quote text"),
        ({"formula": None}, "its formula is empty"),
        ({"formula": "1", "check": "y < 1"}, "cannot have both formula and check"),
        ({"formula": "1", "default": 1}, "default is for inputs"),
        ({"confirm": True, "default": 1}, "a check is defined by"),
        ({"utilisation": "y"}, "no effect without its check"),
        ({"all": []}, "at least one check"),
        ({"applies": []}, "must be a formula"),
        ({"fallback": {"from": "d"}}, "needs from and formula"),
        ({"formula": "recommended"}, "no recommended value"),
        ({"alias": "x"}, "alias of itself"),
        ({"unit": []}, "unit must be text"),
        ({"equation": [[]]}, "or a list of texts"),
        ({"type": "real"}, "must be one of boolean"),
        ({"notation": "zzz"}, "there is no kernel"),
        ({"names": {"C30": "high"}}, "each named value"),
        ({"formula": [{"when": "y < 1"}]}, "a branch is when with then"),
        ({"table": {"by": "kind"}}, "needs by and rows"),
        ({"table": {"by": [AXIS, "kind"], "rows": {1: {"A": 1}}}}, "axes of choices must come before"),
        ({"table": {"by": AXIS, "rows": {"low": 1}}}, "must be numbers"),
        ({"table": {"by": AXIS, "rows": {"1": 1, "1.0": 2}}}, "a knot stands twice"),
    ],
)
def test_a_wrong_new_rule(toy, refused, entry, words):
    assert_refused_in_both_languages(refused(toy, RULES, overlay={"adds": {"t.x": entry}}), words)


@pytest.mark.parametrize(
    ("overlay", "words"),
    [
        ({"adds": {"x": {}}}, "is not an id"),
        ({"adds": {"t.y": {}}}, "Put it under replaces"),
        ({"adds": {"t.x": {}}, "replaces": {"t.x": {"default": 1}}}, "stands twice in one layer"),
        ({"adds": {"u.d": {}, "v.x": {"formula": "d"}}}, "d may be t.d or u.d"),
        ({"adds": {f"t.x{n}": {} for n in range(201)}}, "200 rules"),
        ({"title": "x" * 40_001}, "40000 characters"),
        ({"title": 10**5000}, "too many digits"),
        ({"replaces": {"t.y": {}}}, "it changes nothing"),
        ({"replaces": {"t.y": {"unit": "mm"}}}, "it is a plain number, and a replacement"),
        ({"replaces": {"t.depth": {"default": 1}}}, "another name for t.d"),
        ({"replaces": {"t.y": {"unsettled": True, "formula": 1}}}, "unsettled and have a value"),
        ({"replaces": {"t.y": {"input": True, "formula": 1}}}, "both input and formula"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_wrong_overlay(toy, refused, overlay, words):
    assert_refused_in_both_languages(refused(toy, RULES, overlay=overlay), words)


def test_a_removed_rule_is_named_with_its_clause(folder, refused):
    rules = folder(
        {
            "clauses/LOW/standard.yaml": "",
            "clauses/LOW/t.yaml": "rules: {x: {}, y: {}}",
            "clauses/TOP/standard.yaml": "extends: LOW",
            "clauses/TOP/t.yaml": "removes: {x: {clause: 6.1}}",
        }
    )
    problems = refused(clausewise.load("TOP", rules=rules).evaluate, "t.x")
    assert_refused_in_both_languages(problems, "t.x does not apply under TOP 6.1.")
    folder({"clauses/LOW/t.yaml": "rules: {x: {}, y: {formula: x}}"})
    problems = refused(clausewise.load, "TOP", rules=rules)
    assert_refused_in_both_languages(problems, "t.y uses t.x, but t.x does not apply under TOP 6.1.")
