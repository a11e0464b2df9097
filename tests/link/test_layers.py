import pytest

import clausewise
from clausewise.language import bounds

FILES = {
    "clauses/BASE/standard.yaml": "edition: 2004",
    "clauses/BASE/m.yaml": """
        rules:
          f: {unit: MPa, clause: 3.1}
          situation: {choices: [usual, accidental], default: usual}
          alpha: {national: true, clause: 3.2, formula: 1}
          gamma:
            national: true
            clause: 2.4
            table: {by: situation, rows: {usual: 1.5, accidental: 1.2}}
          slope: {national: true, clause: 6.2, formula: 2.5}
          k: {national: true, clause: 6.3, formula: 3}
          old: {clause: 7.4, formula: 1}
          f_d: {unit: MPa, clause: 3.3, formula: alpha * f / gamma}
    """,
    "clauses/BRIDGE/standard.yaml": """
        edition: 2005
        extends: BASE
        amendments: [{name: A1}, {name: AC, always: true}]
    """,
    "clauses/BRIDGE/m.yaml": """
        rules:
          g: {formula: 1}
          h: {formula: 1}
        replaces:
          alpha: {clause: 3.2(101), formula: 0.85}
        cites:
          f_d: {clause: 3.3(101)}
          k: {clause: 6.3(101)}
        removes:
          old: {clause: 7.4}
    """,
    "clauses/BRIDGE/amendments/A1/m.yaml": "replaces: {g: {formula: 2}}\nrules: {new: {national: true, formula: 5}}",
    "clauses/BRIDGE/amendments/AC/m.yaml": "replaces: {h: {formula: 3}}",
    "clauses/MIXED/standard.yaml": "borrows: [BRIDGE]",
    "clauses/MIXED/m.yaml": "replaces: {f_d: {clause: 2.4, formula: f / gamma}}",
    "clauses/MIXED/own.yaml": "uses: [m]\nrules: {g_d: {unit: MPa, formula: f_d(gamma = 1) * g}}",
    "nda/XX/BASE.yaml": """
        replaces:
          m.alpha: {formula: 0.9}
          m.gamma: {formula: 1.4 * helper, source: A book, confidence: one-source}
          m.slope: {formula: 3}
          m.k: {formula: 4}
          m.old: {formula: 2}
        adds:
          m.helper: {default: 1}
    """,
    "nda/XX/BRIDGE.yaml": """
        replaces:
          m.slope: {unsettled: The sources disagree}
          m.new: {recommended: true}
    """,
    "nda/YY/BASE.yaml": """
        replaces:
          m.gamma:
            formula: [{when: situation == "accidental", then: 1.3}]
    """,
}


@pytest.fixture
def step(folder):
    rules = folder(FILES)

    def evaluate(standard, target, inputs=None, **options):
        result = clausewise.load(standard, rules=rules, **options).evaluate(target, inputs)
        (own,) = result.results.values()
        return own.value, own.origin, [warning.name for warning in result.warnings]

    return evaluate


def test_a_later_layer_replaces_a_rule_and_its_users_follow(step):
    assert step("BASE", "f_d", {"f": 30})[0] == 20
    assert step("BRIDGE", "f_d", {"f": 30})[0] == pytest.approx(17)


def test_a_rule_that_is_cited_again_keeps_its_formula_under_the_new_number(folder):
    own = clausewise.load("BRIDGE", rules=folder(FILES)).evaluate("f_d", {"f": 30})["m.f_d"]
    assert (str(own.citation), own.formula) == ("BRIDGE 3.3(101)", "alpha * f / gamma")


def test_a_removed_rule_is_gone_with_its_reason(step, refused):
    assert "does not apply under BRIDGE 7.4" in refused(step, "BRIDGE", "m.old", annex="XX")["unknown"][0].message


def test_an_annex_carries_over_until_the_ndp_is_opened_again(step):
    assert step("BASE", "alpha", annex="XX") == (0.9, "annex", [])
    assert step("BRIDGE", "m.gamma", annex="XX") == (1.4, "annex", [])
    assert step("BRIDGE", "m.alpha", annex="XX") == (0.85, "recommended", ["m.alpha"])
    assert step("BRIDGE", "m.k", annex="XX") == (3, "recommended", ["m.k"])


def test_unsettled_hides_the_annex_below_and_keeping_is_a_choice(step):
    assert step("BRIDGE", "slope", annex="XX") == (2.5, "recommended", ["m.slope"])
    assert step("BRIDGE", "new", annex="XX") == (5, "annex", [])


def test_origin_and_fallback_follow_the_branch_that_is_used(step, refused):
    assert step("BASE", "gamma", {"situation": "accidental"}, annex="YY") == (1.3, "annex", [])
    assert step("BASE", "gamma", annex="YY") == (1.5, "recommended", ["m.gamma"])
    assert set(refused(step, "BASE", "gamma", annex="YY", strict=True)) == {"annex-fallback"}


def test_editions_pin_amendments_and_corrigenda_always_apply(step, refused):
    assert [step("BRIDGE", "g", edition=edition)[0] for edition in (2005, "2005+A1", None)] == [1, 2, 2]
    assert step("BRIDGE", "h", edition="2005", annex="XX")[0] == 3
    assert "2005, 2005+A1" in refused(step, "BRIDGE", "g", edition="2009")["unknown"][0].message


def test_a_borrower_rebinds_what_it_borrows_under_the_same_annex(step):
    assert step("MIXED", "f_d", {"f": 28}, annex="XX")[0] == pytest.approx(20)
    assert step("MIXED", "g_d", {"f": 28})[0] == 56


def test_the_result_lists_every_layer_and_the_fingerprint_follows_the_overlay(folder):
    book = clausewise.load("BRIDGE", "xx", "2005", rules=folder(FILES))
    other = clausewise.load("BRIDGE", "xx", "2005", {"replaces": {"m.g": {"formula": 7}}}, rules=folder(FILES))
    result = other.evaluate("g").to_dict()
    assert [layer["name"] for layer in result["layers"]] == [
        "BASE",
        "XX/BASE",
        "BRIDGE",
        "BRIDGE/AC",
        "XX/BRIDGE",
        "overlay",
    ]
    assert result["trace"][0].items() >= {"value": 7, "origin": "overlay", "complementary": True}.items()
    assert result["rulebook"] != book.fingerprint
    assert book.evaluate("g")["m.g"].value == 1


def test_a_helper_of_a_later_layer_cannot_capture_a_name(step):
    assert step("MIXED", "g_d", {"f": 28}, overlay={"adds": {"own.g": {"formula": 100}}})[0] == 56


def test_an_overlay_may_change_the_inputs(step, refused):
    overlay = {"adds": {"m.site": {"title": "Site", "unit": ""}}, "replaces": {"m.alpha": {"formula": "0.5 * site"}}}
    assert refused(step, "BASE", "alpha", overlay=overlay)["missing"][0].name == "m.site"
    assert step("BASE", "alpha", {"site": 3}, overlay=overlay) == (1.5, "overlay", [])


def doubling(depth):
    return {
        f"m.r{n}": {"formula": f"r{n + 1}(k = k + 1) + r{n + 1}(k = k * 2)" if n < depth else "k"}
        for n in range(depth + 1)
    }


@pytest.mark.parametrize(
    ("overlay", "code"),
    [
        ({"replaces": {"m.alfa": {"formula": 1}}}, "unknown"),
        ({"replace": {}}, "unknown"),
        ({"adds": {"m.k": {"formula": 1}}}, "ambiguous"),
        ({"replaces": {"m.alpha": {"formula": "f"}}}, "unit"),
        ({"replaces": {"m.alpha": {"unit": "mm", "formula": 1}}}, "unit"),
        ({"replaces": {"m.alpha": {"formula": "f_d / f"}}}, "cycle"),
        ({"replaces": {"m.alpha": {"formula": "().__class__"}}}, "syntax"),
        ({"replaces": {"m.alpha": 0.9}}, "syntax"),
        ({"replaces": {"m.alpha": {"formula": "9^9^9"}}}, "limit"),
        ({"replaces": {"m.alpha": {"formula": "1+" * 2000 + "1"}}}, "limit"),
        ({"replaces": {"m.alpha": {"formula": "(" * 500 + "1" + ")" * 500}}}, "limit"),
        ({"adds": {f"m.x{n}": {} for n in range(bounds.OVERLAY_RULES + 1)}}, "limit"),
        ({"adds": doubling(40), "replaces": {"m.alpha": {"formula": "r0"}}}, "limit"),
    ],
)
def test_a_wrong_overlay_is_refused(step, refused, overlay, code):
    assert set(refused(step, "BASE", "m.alpha", overlay=overlay)) == {code}
