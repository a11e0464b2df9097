"""The design table of a rectangle. Expected values are model-labelled, from the parabola-rectangle law."""

import pytest
from typed import conforming

import clausewise
from clausewise.answers.aids import DesignRowDict

MATERIALS = {"f_ck": 30, "f_yk": 500}


@pytest.fixture(scope="module")
def book():
    return clausewise.load("EN1992-1-1")


def test_rows_have_their_type_and_rise_through_every_zone(book):
    rows = conforming(list[DesignRowDict], clausewise.design_table(book, MATERIALS | {"h_rel": 1.1}, 0.25))
    assert list(dict.fromkeys(row["zone"] for row in rows)) == ["1a", "1b", "2", "3a", "3b", "4"]
    assert next(row for row in rows if row["xi"] == 0.5)["omega"] == pytest.approx(17 / 21 * 0.5)


def test_without_a_height_the_table_ends_at_the_bars(book):
    assert clausewise.design_table(book, MATERIALS, 0.3)[-1]["xi"] == 1


def test_the_basis_of_a_table_gives_its_heading_and_the_limit_of_strain(book):
    result, eps_su = clausewise.design_table_basis(book, MATERIALS | {"eps_su": 0.01}, 1)
    assert "EN 1992-1-1" in result.heading("en")
    assert eps_su == 0.01


def test_a_step_out_of_range_is_refused_in_both_languages(book, refused):
    (problem,) = refused(clausewise.design_table, book, MATERIALS, 2)["out-of-range"]
    assert problem.say("en").startswith("the step is 2,")
    assert problem.say("uk").startswith("крок дорівнює 2,")
