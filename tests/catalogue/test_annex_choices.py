"""What is shown of one annex, and of the differences between two."""

import pytest

import clausewise

FILES = {
    "clauses/TOY/standard.yaml": "edition: 2000",
    "clauses/TOY/t.yaml": """
        rules:
          wet: {type: boolean}
          changed: {national: true, formula: 1}
          kept: {national: true, formula: 2}
          same: {national: true, formula: 3}
          half: {national: true, formula: 4}
          open: {national: true, formula: 5}
          unknown: {national: true, formula: 6}
          reached: {check: changed <= 2}
          apart: {check: kept <= 2}
          both: {all: [reached, apart]}
    """,
    "nda/XX/TOY.yaml": """
        replaces:
          t.changed: {formula: 2 * extra, source: NA.1, confidence: official}
          t.kept: {recommended: true}
          t.same: {formula: 3.0}
          t.half: {formula: [{when: wet, then: recommended}]}
          t.open: {unsettled: {en: Disputed, uk: Спірно}}
        adds:
          t.extra: {}
    """,
}


@pytest.fixture
def rules(folder):
    return folder(FILES)


def test_each_entry_has_its_state_and_the_settled_ones_are_counted(rules):
    (part,) = clausewise.describe_annex("XX", lang="uk", rules=rules)["standards"]
    entries = {entry["id"][2:]: entry for entry in part["entries"]}
    assert {name: entry["state"] for name, entry in entries.items()} == {
        **dict.fromkeys(("kept", "same", "half"), "kept"),
        "changed": "changed",
        "open": "unsettled",
        "unknown": "not-known",
        "extra": "added",
    }
    assert (part["settled"], part["in_part"], part["ndps"]) == (4, 1, 6)
    assert (entries["changed"]["source"], entries["open"]["unsettled"]) == (["NA.1"], "Спірно")


def test_a_diff_has_what_differs_or_is_in_doubt_with_the_checks_that_it_reaches(rules):
    (part,) = clausewise.diff_annexes("EN", "XX", "TOY", rules=rules)["standards"]
    checks = {difference["id"]: difference["checks"] for difference in part["differences"]}
    assert checks == {"t.changed": ["t.both", "t.reached"], "t.extra": ["t.both", "t.reached"], "t.open": []}
    assert part["not_known"] == {"EN": [], "XX": ["t.unknown"]}


def test_an_annex_does_not_differ_from_itself(rules):
    assert clausewise.diff_annexes("XX", "xx", rules=rules)["standards"][0]["differences"] == []


def test_under_a_standard_the_choices_for_the_parts_below_count_unless_it_opens_them_again():
    (part,) = clausewise.describe_annex("DK", "EN1992-2")["standards"]
    states = {entry["id"]: entry["state"] for entry in part["entries"]}
    assert (states["concrete.gamma_c"], states["shear.v_min"]) == ("changed", "not-known")


def test_an_edition_needs_its_standard(refused):
    assert "missing" in refused(clausewise.describe_annex, "FR", edition="2005")
