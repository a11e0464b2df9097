"""A table's messages and its summary follow the language. What programs read does not."""

import openpyxl
import polars as pl
import pytest

import clausewise

CASE = {"standard": "TOY", "targets": "t.shear", "inputs": {"b": 100}}


def test_a_refused_row_is_worded_in_the_language_under_the_same_columns(check):
    table = "V_Ed,b\n10,100\n,100\n"
    _, english = check(table)
    _, ukrainian = check(table, options={"lang": "uk"})
    assert ukrainian.pop("problem") == [None, 'missing: потрібно задати V_Ed, але клітинка в стовпці "V_Ed" порожня.']
    assert english.pop("problem") == [None, 'missing: V_Ed is needed, but its cell in the column "V_Ed" is empty.']
    assert ukrainian == english


def test_a_frame_is_named_in_the_language_of_the_message(check):
    result, _ = check(pl.DataFrame({"id": [7], "V_Ed": [1]}), join=pl.DataFrame({"id": [1], "b": [9]}), on="id")
    assert result.row_problems[0][1].text == (
        'the joined table has no row for id "7".',
        'приєднана таблиця не має рядка для id "7".',
    )


def test_a_limit_has_no_comma_in_ukrainian_where_it_would_be_a_decimal_mark():
    with pytest.raises(clausewise.InputError) as refused:
        clausewise.TableLimits(rows=250_000).hold("rows", 250_001, "a.csv")
    assert refused.value.problems[0].text == (
        "a.csv is past the limit of 250,000 rows.",
        "a.csv перевищує межу в 250 000 рядків.",
    )


@pytest.mark.parametrize(
    ("lang", "heading", "status"),
    [
        ("en", ("check", "status", "utilisation", "row"), "pass"),
        ("uk", ("перевірка", "стан", "коефіцієнт використання", "рядок"), "виконано"),
    ],
)
def test_only_the_summary_of_a_workbook_is_translated(rules, tmp_path, lang, heading, status):
    output = tmp_path / "out.xlsx"
    clausewise.run_table(CASE, clausewise.TableFile("a.csv", b"V_Ed\n50\n"), output, rules=rules, lang=lang)
    workbook = openpyxl.load_workbook(output)
    summary = list(workbook["summary"].values)
    assert summary[summary.index(heading) + 1] == ("t.shear", status, 0.5, 1)
    assert {"en": "input", "uk": "вихідна величина"}[lang] in [row[0] for row in summary]
    assert list(workbook["rows"].values) == [
        ("V_Ed", "t.shear", "t.shear utilisation", "problem"),
        (50, "pass", 0.5, None),
    ]
