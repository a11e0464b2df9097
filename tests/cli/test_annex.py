"""The compare and annex commands."""

import json

import pytest


@pytest.fixture
def slab(root):
    return root / "examples/jrc-slab.yaml"


def test_compare_prints_the_columns_their_causes_and_who_needs_more(cli, slab):
    status, out, _ = cli("compare", slab, "--annex", "EN,DE", "--annex", "dk")
    assert status == 0
    assert [line.split() for line in out.splitlines() if line.startswith("shear.without")] == [
        ["shear.without_links", "PASS", "0.76", "PASS", "0.87", "needs", "input"]
    ]
    assert "shear.C_Rd_c = 0.1 (EN: 0.12)" in out
    assert "gamma_3" in out


def test_compare_exits_with_1_if_a_check_fails_under_any_annex(cli, slab):
    status, out, _ = cli("compare", slab, "--annex", "EN,DE", "--set", "V_Ed=180", "--json")
    assert (status, [column["status"] for column in json.loads(out)["annexes"].values()]) == (1, ["pass", "fail"])


def test_compare_exits_with_2_if_no_annex_has_a_result(cli, slab):
    status, out, _ = cli("compare", slab, "--annex", "DK,RO", "--strict", "--lang", "uk")
    assert (status, "відхилено" in out) == (2, True)


def test_many_columns_go_on_below_and_fit_the_page(cli, slab):
    _, out, _ = cli("compare", slab, "--annex", "all")
    assert out.count("\nshear.V_Rd_c") > 1
    assert max(map(len, out.splitlines())) <= 80


def test_list_counts_the_settled_ndps(cli):
    listed = {annex["code"]: annex for annex in json.loads(cli("annex", "list", "--json")[1])["annexes"]}
    (bridges,) = listed["CZ"]["coverage"]
    assert bridges["settled"] == 1
    assert f"EN1992-2 1/{bridges['ndps']}" in cli("annex", "list")[1]


def test_show_gives_the_value_its_confidence_and_its_source(cli):
    out = cli("annex", "show", "pt")[1]
    assert "changed, one-source [1]" in out
    assert "[1] pcachim/eurocodepy" in out
    assert "not-known: " in out


def test_diff_gives_both_formulas_and_the_checks(cli):
    out = cli("annex", "diff", "EN", "DE", "--standard", "EN1992-2")[1]
    assert "  EN: 0.18 / gamma_c\n  DE: 0.15 / gamma_c\n" in out
    assert "  DE: unsettled. The sources disagree" in out
    assert "checks: " in out


def test_new_writes_an_annex_that_the_other_commands_take(cli, tmp_path):
    status, out, _ = cli("annex", "new", "UA", "--rules", tmp_path, "--standard", "EN1992-3", "--json")
    assert (status, json.loads(out)) == (0, {"files": [str(tmp_path / "nda/UA/EN1992-3.yaml")]})
    status, out, _ = cli("eval", "EN1992-3", "tank.t_1", "--annex", "UA", "--rules", tmp_path)
    assert (status, "annex-fallback" in out) == (0, True)


def test_an_unknown_annex_is_bad_input(cli):
    status, _, errors = cli("annex", "show", "ZZ")
    assert (status, "The known ones are EN, AT" in errors) == (2, True)
