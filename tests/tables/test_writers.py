"""The output is whole or untouched, and users' text stays text in it."""

import openpyxl
import polars as pl
import pytest

import clausewise

CASE = {"standard": "TOY", "targets": ["t.shear"], "inputs": {"b": 100}, "mapping": {"by": "=Note"}}
TABLE = "=Note;V_Ed\n=1+1;-12,5\n@SUM(A1);150\n-2+3;1\nhttp://example.org;1\n"


@pytest.fixture
def write(rules, tmp_path):
    def run(name, table=TABLE, **options):
        (tmp_path / "forces.csv").write_text(table, "utf-8")
        clausewise.run_table(CASE, tmp_path / "forces.csv", tmp_path / name, rules=rules, **options)
        return tmp_path / name

    return run


def test_csv_has_commas_decimal_points_and_no_formula(write):
    assert write("out.csv").read_text().splitlines()[:4] == [
        "'=Note,V_Ed,t.shear,t.shear utilisation,problem",
        "'=1+1,-12.5,pass,0.125,",
        "'@SUM(A1),150,fail,1.5,",
        "'-2+3,1,pass,0.01,",
    ]


def test_a_formula_in_a_column_of_numbers_is_no_formula_either(write):
    assert write("out.csv", "=Note,V_Ed\na,=2*3\n").read_text().splitlines()[1].startswith("a,'=2*3,,,")


def test_csv_takes_another_dialect(write):
    path = write("out.csv", dialect={"decimal": ",", "encoding": "utf-16"})
    assert path.read_text("utf-16").splitlines()[1] == "'=1+1;-12,5;pass;0,125;"


def test_xlsx_has_filters_a_frozen_header_colours_and_no_formula(write):
    book = openpyxl.load_workbook(write("out.xlsx"))
    sheet = book["rows"]
    assert book.sheetnames == ["rows", "envelopes", "summary"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", "A1:E5")
    assert "D2:D5" in [str(own.sqref) for own in sheet.conditional_formatting]
    assert [cell.value for cell in sheet[2]] == ["=1+1", -12.5, "pass", 0.125, None]
    assert not any(cell.data_type == "f" or cell.hyperlink for own in book for row in own for cell in row)


def test_xlsx_shows_the_decimals_by_which_a_ratio_fails(write):
    sheet = openpyxl.load_workbook(write("out.xlsx", "=Note,V_Ed\na,99.96\nb,100.04\nc,100.5\n"))["rows"]
    assert [cell.number_format for cell in sheet["D"][1:]] == ["0.000", "0.0000", "0.000"]


def test_an_output_can_be_checked_again(write):
    first = write("first.csv", "=Note,V_Ed\na,50\n").read_text().replace("'", "")
    again = pl.read_csv(write("second.csv", first))
    assert again["t.shear (input)"].to_list() == again["t.shear"].to_list() == ["pass"]


@pytest.mark.parametrize("name", ["forces.csv", "link.csv", "out.xls", "nowhere/out.csv"])
def test_an_output_that_cannot_be_written_leaves_the_input_whole(write, refused, tmp_path, name):
    (tmp_path / "link.csv").symlink_to("forces.csv")
    assert name in refused(write, name)["value"][0].message
    assert (tmp_path / "forces.csv").read_text() == TABLE


def test_a_run_that_stops_leaves_the_older_output_and_nothing_else(write, tmp_path):
    before = write("out.csv").read_bytes()

    def interrupt(*_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write("out.csv", "=Note,V_Ed\na,1\n", progress=interrupt)
    assert (tmp_path / "out.csv").read_bytes() == before
    assert sorted(path.name for path in tmp_path.iterdir()) == ["forces.csv", "out.csv"]
