import pytest

import clausewise


def test_the_shipped_rules_hold_their_examples_and_agree_with_their_ledgers():
    report = clausewise.lint()
    assert [str(problem) for problem in report.problems] == []
    assert report.examples > 1000


@pytest.mark.parametrize(
    ("ledger", "words"),
    [
        (
            "equations: {1.1: implemented, 1.2: implemented}",
            "equation 1.2 is listed as implemented, but no rule cites it",
        ),
        ("equations: {1.1: {left_out: lost}}", "equation 1.1 is left out, but t.x cites it"),
        ("equations: {}", "t.x cites equation 1.1, which the ledger lacks"),
        ("equations: {1.1: {rules: [t.y]}}", "lists t.y, which is no rule"),
    ],
)
def test_a_ledger_that_disagrees_with_the_rules_is_found_out(folder, ledger, words):
    files = {"standard.yaml": "", "t.yaml": "rules: {x: {equation: 1.1, formula: 1}}", "coverage/all.yaml": ledger}
    (problem,) = clausewise.lint(folder({f"clauses/TOY/{name}": text for name, text in files.items()})).problems
    assert words in problem.message


@pytest.mark.parametrize("standard", ["EN1992-2", "EN1992-3", "EN1994-2", "EN1998-2"])
@pytest.mark.parametrize(("kind", "share"), [("equation", 0.95), ("ndp", 0.85)])
def test_nearly_all_that_can_be_computed_is(standard, kind, share):
    items = [item for item in clausewise.coverage(standard) if item["kind"] == kind]
    counted = [item for item in items if not (item["reason"] or "").startswith(("lost", "model-only"))]
    assert sum(item["status"] == "implemented" for item in counted) >= share * len(counted) > 0
    assert all(item["reason"] for item in items if item["status"] != "implemented")


def test_a_clause_gives_its_summary_its_rules_and_what_the_annexes_change():
    page = clausewise.load("EN1992-2").clause("6.2.2")
    v_min = next(rule for rule in page["rules"] if rule["id"] == "shear.v_min")
    assert page["summary"]
    assert (v_min["equation"], v_min["national"]) == ("6.3N", True)
    assert "shear.k" in v_min["uses"]
    assert "shear.v_Rd_c" in v_min["used_by"]
    german = next(change for change in v_min["annexes"] if change["annex"] == "DE")
    assert german["formulas"][0]["source"]


def test_a_rule_shows_its_published_evidence_and_speaks_ukrainian():
    rule = clausewise.load("EN1992-2").rule("shear.V_Rd_c", "uk")
    assert any(item["kind"] == "published" and "JRC" in item["source"] for item in rule["evidence"])
    assert not rule["title"].isascii()


@pytest.mark.parametrize("number", ["6.3N", "(6.3N)"])
def test_an_equation_is_found_by_its_number(number):
    assert [rule["id"] for rule in clausewise.load("EN1992-2").clause(number)["rules"]] == ["shear.v_min"]


@pytest.mark.parametrize(
    ("standard", "number", "rule_id"),
    [
        ("EN1992-2", "(6.2a)", "shear.V_Rd_c"),
        ("EN1992-2", "(6.3)", "shear.v_min"),
        ("EN1998-2", "(7.26)", "isolation.rho_d"),
    ],
)
def test_an_equation_is_found_however_its_letter_is_typed(standard, number, rule_id):
    assert rule_id in [rule["id"] for rule in clausewise.load(standard).clause(number)["rules"]]


def test_an_unknown_clause_is_refused(refused):
    assert "unknown" in refused(clausewise.load("EN1992-2").clause, "66.1")


@pytest.mark.parametrize(
    ("words", "wanted"),
    [
        ("crack widths", "crack.w_k"),
        ("ширини тріщин", "crack.w_k"),
        ("V_Rd,c", "shear.V_Rd_c"),
        ("fctm", "concrete.f_ctm"),
    ],
)
def test_search_finds_inflected_words_and_symbols(words, wanted):
    assert wanted in [hit["id"] for hit in clausewise.search(words, "EN1992-2")]


@pytest.mark.parametrize(
    ("words", "key", "start"),
    [("6.2.2", "clause", "6.2.2"), ("V_Rd_c", "id", "shear.V_Rd_c"), ("Shear", "id", "shear.")],
)
def test_what_a_query_names_comes_first(words, key, start):
    assert clausewise.search(words, "EN1992-2")[0][key].startswith(start)


@pytest.mark.parametrize("words", ['"', "a OR", "title:x NEAR(", "'; DROP TABLE search; --", "*", "\0"])
def test_a_query_is_only_words(words):
    assert isinstance(clausewise.search(words), list)
    assert clausewise.search("shear")


def test_topics_narrow_the_citations_that_the_ledger_lacks_but_not_its_own_entries(folder):
    files = {
        "standard.yaml": "",
        "a.yaml": "rules: {x: {equation: 1.1, formula: 1}}",
        "b.yaml": "rules: {y: {equation: 1.2, formula: 1}}",
        "coverage/all.yaml": "equations: {1.3: implemented}",
    }
    rules = folder({f"clauses/TOY/{name}": text for name, text in files.items()})
    assert [problem.name for problem in clausewise.lint(rules).problems] == ["1.3", "a.x", "b.y"]
    narrowed = clausewise.lint(rules, topics=["b"]).to_dict("uk")["problems"]
    assert [problem["name"] for problem in narrowed] == ["1.3", "b.y"]
    assert narrowed[1]["message"].endswith("b.y посилається на те, чого немає в реєстрі пунктів: формула 1.2.")


def test_a_reason_keeps_its_code_in_ukrainian():
    pairs = zip(clausewise.coverage(), clausewise.coverage(lang="uk"), strict=True)
    coded = [
        (en["reason"], uk["reason"]) for en, uk in pairs if (en["reason"] or "").startswith(("lost", "model-only"))
    ]
    assert coded
    assert all(en != uk and en.partition(":")[0] == uk.partition(":")[0] for en, uk in coded)
