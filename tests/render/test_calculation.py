"""The lines of a hand calculation: their rounding, in which a failing ratio never reads as 1, and their language."""

import pytest

from clausewise import Verdict, utilisation_text, working


@pytest.mark.parametrize(
    ("ratio", "decimals", "text"),
    [
        (None, 2, ""),
        (0.8749, 2, "0.87"),
        (0.8749, 3, "0.875"),
        (0.9999, 2, "1.00"),
        (1.0, 3, "1.000"),
        (1 + 2e-16, 3, "1.000"),
        (1.004, 2, "1.004"),
        (1.005, 2, "1.005"),
        (1.0004, 3, "1.0004"),
        (1.006, 2, "1.01"),
        (1234.56, 3, "1235"),
    ],
)
def test_a_bare_ratio_is_rounded_without_hiding_a_failure(ratio, decimals, text):
    assert utilisation_text(ratio, decimals) == text


def test_a_compiled_verdict_is_rounded_as_its_ratio_is():
    verdicts = [Verdict("pass", 0.761), Verdict("fail", 1.0004), Verdict("pass", None)]
    assert [utilisation_text(verdict) for verdict in verdicts] == ["0.76", "1.0004", ""]


def test_a_step_is_rounded_as_its_ratio_is(toy):
    book = toy("x: {}\nok: {check: x <= 1}")
    steps = [book.evaluate("ok", {"x": x})["t.ok"] for x in (0.5, 1, 1.0004)]
    assert [utilisation_text(step) for step in steps] == ["0.50", "1.00", "1.0004"]
    assert [utilisation_text(step, decimals=3) for step in steps] == ["0.500", "1.000", "1.0004"]


def test_the_working_of_a_list_and_of_a_check_is_in_the_language_asked_for(toy):
    book = toy("x: {}\nitems: {list: [x]}\nok: {check: sum(i.x for i in items) <= 4}")
    result = book.evaluate("ok", {"items": [[1], [2]]})
    assert [working(result[name], "uk")[-1] for name in ("t.items", "t.ok")] == ["2 елементи", "виконано 0.75"]
    assert [result[name].shown for name in ("t.items", "t.ok")] == ["2 items", "pass"]
