"""The evaluator refuses and warns in Ukrainian too, with the same values and clauses."""

import pytest
from bilingual import assert_refused_in_both_languages

RULES = """
    a: {unit: mm, clause: 1.1, valid: a > 0}
    most: {national: true, formula: 5}
    b: {valid: {require: b <= most, clause: 2.1, note: {en: It is so., uk: Так треба.}}}
    kind: {choices: [A, B], fallback: {from: b, formula: A}}
    inverse: {formula: 1 / b}
    root: {formula: sqrt(b)}
    huge: {formula: exp(200 * b)}
    branch: {formula: [{when: b > 1, then: 1}]}
    cell: {table: {by: kind, rows: {A: 1, B: null}}}
    line: {table: {by: {key: b, between: linear}, rows: {1: 1, 2: 4}}}
    rare: {formula: 1, applies: b > 1}
    user: {formula: rare + 1}
    swing: {iterate: {start: 1, next: swing + 1}}
    shape: {type: object, formula: "@annulus(outer = a, inner = 2 * a)"}
    parts: {list: [b]}
    few: {formula: count(parts), valid: count(parts) < 2}
    c: {valid: {require: c <= b, clause: 3.1}}
"""


@pytest.mark.parametrize(
    ("target", "inputs", "words"),
    [
        ("a", {}, "a is needed: t.a (mm, TOY 1.1)."),
        ("kind", {}, "It is one of A, B. Or give b, from which it is derived."),
        ("a", {"a": -1}, "a = -1 mm, but it must be that a > 0."),
        ("b", {"b": 6}, "but TOY 2.1 needs b <= most. It is so. A national annex may set t.most."),
        ("inverse", {"b": 0}, "divides by zero (b = 0)."),
        ("root", {"b": -1}, "has no real value (b = -1)."),
        ("huge", {"b": 5}, "leaves the range of numbers (b = 5)."),
        ("branch", {"b": 0}, "it does not cover this case (b = 0)."),
        ("cell", {"kind": "B"}, "the table has no value there (kind = B)."),
        ("line", {"b": 3}, "the table has no value here (b = 3). It lists b = 1 ... 2."),
        ("user", {"b": 0}, "applies only if b > 1."),
        ("swing", {}, "does not settle"),
        ("shape", {"a": 5}, "no room for a void of 10 mm"),
        ("few", {"parts": [1, 2]}, "parts = 2 items"),
        ("c", {"c": 1}, "This was not checked: give b."),
        ("a", {"a": 1, "b": 1}, "b is given but not used."),
        ("a", {"a": 1, "t.a": 1}, "are one quantity"),
        ("a", {"a": 1, "5": None}, "Inside {...} a comma ends a value"),
        ("a", {"a": 1, "zzz": 1}, 'there is no input "zzz".'),
        ("invers", {}, 'there is no rule "invers". Did you mean inverse'),
    ],
)
def test_a_refusal_or_a_warning(toy, refused, target, inputs, words):
    assert_refused_in_both_languages(refused(toy(RULES, strict=True).evaluate, target, inputs), words)
