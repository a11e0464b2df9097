"""The clause database as people query it."""

import re
import shutil
import sqlite3
import textwrap
from contextlib import closing

import pytest
import sympy as sp

import clausewise
from clausewise.session import open_session

BASE = "standard = 'EN1992-2' AND annex = 'EN'"
OWN = {
    "clauses/TOY/standard.yaml": "edition: 1",
    "clauses/TOY/t.yaml": """
        rules:
          lambda: {title: {en: "Robert'); DROP TABLE rules;--"}}
          k:
            national: true
            unit: kN
            formula:
              - when: lambda > 1
                then: [{when: lambda > 5, then: 3}]
              - otherwise: 2
        """,
    "nda/XX/TOY.yaml": "replaces: {t.k: {formula: 7}}",
}


def rows_of(path, sql, *values):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql, values).fetchall()


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    rules = tmp_path_factory.mktemp("rules")
    for name, text in OWN.items():
        (rules / name).parent.mkdir(parents=True, exist_ok=True)
        (rules / name).write_text(textwrap.dedent(text))
    path = rules / "правила #1.sqlite"
    return path, clausewise.export_database(path, rules)


@pytest.fixture
def query(exported):
    return lambda sql, *values: rows_of(exported[0], sql, *values)


def test_it_holds_every_standard_edition_annex_and_rule(exported, query):
    assert exported[1] == {name: query(f"SELECT count(*) FROM {name}")[0][0] for name in exported[1]}
    assert query("PRAGMA foreign_key_check") == []
    for standard in clausewise.standards():
        for edition in standard["editions"]:
            found = query(
                "SELECT id FROM rules WHERE standard = ? AND edition = ? AND annex = 'EN'", standard["id"], edition
            )
            assert {name for (name,) in found} == set(clausewise.load(standard["id"], edition=edition).rules)
    codes = {annex["code"] for annex in clausewise.annexes()}
    assert {code for (code,) in query("SELECT annex FROM national_values")} == codes | {"XX"}


def test_a_rule_has_its_clause_formula_sympy_expression_and_latex(query):
    ((title, clause, formula, expression, latex),) = query(
        "SELECT c.title, r.clause, formula, sympy, latex FROM rules r JOIN clauses c"
        " ON (c.standard, c.clause) = (r.cited_standard, r.subclause)"
        " WHERE r.standard = 'EN1992-2' AND annex = 'EN' AND id = 'shear.k'"
    )
    assert "shear" in title.lower() and clause.startswith("6.2.2") and r"\sqrt" in latex
    assert formula == "min(1 + sqrt(200[mm] / d), 2)"
    assert float(sp.sympify(expression).subs(sp.Symbol("section.d"), 800)) == 1.5


def test_every_sympy_expression_can_be_read_back(query):
    for (text,) in query("SELECT DISTINCT sympy FROM rules WHERE sympy IS NOT NULL"):
        assert isinstance(sp.sympify(text), sp.Basic)


def test_a_recursive_query_finds_what_the_graph_does(query):
    found = query(
        "WITH RECURSIVE above(id) AS (SELECT 'concrete.gamma_c' UNION"
        f" SELECT rule FROM dependencies JOIN above ON uses = id WHERE {BASE}) SELECT id FROM above"
    )
    resting = open_session("EN1992-2").engine.dependencies.resting_on("concrete.gamma_c")
    assert {name for (name,) in found} == {"concrete.gamma_c", *resting} >= {"shear.without_links", "deck.slab"}


def test_a_national_value_has_its_source_and_a_stand_in_is_not_stored_as_one(query):
    alpha_cc = "SELECT value, state, source FROM national_values WHERE rule = 'concrete.alpha_cc'"
    assert query(f"{alpha_cc} AND standard = 'EN1992-1-1' AND annex = 'EN'") == [(1.0, "recommended", None)]
    ((value, state, source),) = query(f"{alpha_cc} AND standard = 'EN1992-1-1' AND annex = 'DE'")
    assert (value, state) == (0.85, "changed") and source
    assert query("SELECT DISTINCT formula, value FROM national_values WHERE state = 'not-known'") == [(None, None)]


def test_each_entry_of_an_annex_has_the_evidence_that_look_up_shows(query):
    for annex in clausewise.annexes()[1:]:
        (part,) = clausewise.describe_annex(annex["code"], "EN1992-2")["standards"]
        for entry in (entry for entry in part["entries"] if entry["state"] in ("changed", "kept") and entry["source"]):
            sql = "SELECT source FROM national_values WHERE standard = 'EN1992-2' AND annex = ? AND rule = ?"
            assert ("; ".join(entry["source"]),) in query(sql, annex["code"], entry["id"]), (annex["code"], entry["id"])


def test_an_input_or_a_limit_that_an_annex_writes_is_told_from_the_standard_s_own(query):
    sql = "SELECT formula, origin, limits FROM national_values WHERE standard = 'EN1992-1-1' AND annex = ? AND rule = ?"
    assert query(sql, "GB", "cover.c_min_dur") == [("input", "annex", None)]
    assert query(sql, "DK", "bending.steel_law") == [('"horizontal"', "standard", 'steel_law != "inclined"')]


def test_a_branch_that_no_choice_reaches_is_left_out(query):
    assert query(
        "SELECT condition, value FROM national_values WHERE standard = 'EN1992-2' AND annex = 'DE'"
        " AND rule = 'concrete.gamma_c' AND condition LIKE '%accidental%'"
    ) == [('situation == "accidental"', 1.3)]


def test_a_branch_that_contradicts_a_boolean_is_left_out(query):
    assert (
        query("SELECT rule FROM national_values WHERE condition LIKE '%not bonded_tendons and bonded_tendons%'") == []
    )
    sql = (
        "SELECT origin FROM national_values WHERE standard = 'EN1992-1-1' AND annex = 'DE' AND rule = ? AND formula = ?"
    )
    assert query(sql, "crack.combination", '"frequent"') == [("recommended",)]


def test_an_unsettled_entry_is_no_rule_of_its_country(query):
    unsettled = "SELECT standard, edition, annex, rule FROM national_values WHERE state = 'unsettled'"
    assert ("EN1992-2", "2005", "DE", "shear.cot_theta_max") in query(unsettled)
    assert query(f"{unsettled} INTERSECT SELECT standard, edition, annex, id FROM rules") == []


def test_users_rules_are_exported_with_their_branches_and_their_text_as_text(query):
    assert query("SELECT title FROM rules WHERE id = 't.lambda'") == [("Robert'); DROP TABLE rules;--",)]
    assert query(
        "SELECT annex, condition, formula, value, unit FROM national_values"
        " WHERE rule = 't.k' AND annex IN ('EN', 'XX') ORDER BY annex, position"
    ) == [
        ("EN", "lambda > 1 and lambda > 5", "3[kN]", 3, "kN"),
        ("EN", "lambda > 1", "refuse", None, "kN"),
        ("EN", None, "2[kN]", 2, "kN"),
        ("XX", None, "7[kN]", 7, "kN"),
    ]


def test_the_manual_s_queries_give_the_rows_that_it_prints(root, query):
    page = (root / "docs" / "database.md").read_text("utf-8")
    shown = re.findall(r"```sql\n(.*?)```\s+```text\n(.*?)```", page, re.DOTALL)
    assert len(shown) >= 3
    for sql, printed in shown:
        lines = [" | ".join("" if cell is None else str(cell) for cell in row).strip() for row in query(sql)]
        expected = printed.splitlines()
        assert (lines[: len(expected) - 1] if expected[-1] == "..." else lines) == [
            line for line in expected if line != "..."
        ]


def test_the_manual_names_every_column(root, exported, query):
    page = (root / "docs" / "database.md").read_text("utf-8")
    columns = {row[1] for table in exported[1] for row in query(f"PRAGMA table_info({table})")}
    assert {name for name in columns if f"`{name}`" not in page} == set()


def test_only_an_earlier_export_is_replaced(exported, tmp_path, refused, monkeypatch):
    saved = tmp_path / "calculations.sqlite"
    rows_of(saved, "CREATE TABLE calculations (id)")
    before = saved.read_bytes()
    assert "is left as it is" in refused(clausewise.export_database, saved)["value"][0].message
    assert saved.read_bytes() == before
    assert (
        "cannot be written" in refused(clausewise.export_database, tmp_path / "no" / "such.sqlite")["value"][0].message
    )
    again = shutil.copy(exported[0], tmp_path / "again.sqlite")
    monkeypatch.setattr("clausewise.catalogue.export._batches", lambda _: ())
    assert clausewise.export_database(again)["rules"] == 0 == rows_of(again, "SELECT count(*) FROM rules")[0][0]
