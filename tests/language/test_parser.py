import pytest
from hypothesis import given
from hypothesis import strategies as st

from clausewise.compile.programs import program_of
from clausewise.language.notation import figures, write
from clausewise.language.parser import FormulaError, parse_formula


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 + 3 * 4", 14),
        ("2 - 3 - 4", -5),
        ("24 / 4 / 2", 3),
        ("-2^2", -4),
        ("(-2)^2", 4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("2 ** 3", 8),
        ("1[m] / 4[mm]", 250),
        ("2[m]^2 / 1[m2]", 4),
        ("sin(30[deg])", 0.5),
        ("cot(45[deg]) + ln(exp(2)) + log10(100)", 5),
        ("floor(0.3 / 0.1) + ceil(1.1) + sign(-4)", 4),
        ("min(3, 2, 4) + max(1, min(5, 6))", 7),
    ],
)
def test_arithmetic_has_its_usual_meaning(text, value):
    assert program_of(parse_formula(text)).function() == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    [
        "(1).__class__(1)",
        "__import__('os')",
        "a[0]",
        "lambda: 1",
        "2 x",
        "1 +",
        "a if b else c",
        "open(1)",
        "1; 2",
        "f'{a}'",
        "٣",
    ],
)
def test_python_is_not_a_formula(text):
    with pytest.raises(FormulaError):
        parse_formula(text)


FORMULAS = st.recursive(
    st.sampled_from(["a", "lambda", "2", "0.5", "-3", "4[mm]", "t.b"]),
    lambda part: (
        st.tuples(part, st.sampled_from("+-*/^"), part).map(lambda parts: "({}) {} ({})".format(*parts))
        | part.map("-({})".format)
        | st.tuples(part, part).map(lambda parts: "min({}, {})".format(*parts))
    ),
    max_leaves=12,
)


@given(FORMULAS)
def test_a_printed_formula_reads_back_as_the_same_tree(text):
    expr = parse_formula(text)
    assert parse_formula(write(expr)) == expr


@pytest.mark.parametrize(
    ("value", "text"), [(0.000308, "0.000308"), (240.52, "240.5"), (37277.9, "37278"), (3.2e-7, "3.2e-7"), (-0.0, "0")]
)
def test_numbers_print_to_significant_figures(value, text):
    assert figures(value) == text
