"""Every row of the table of functions, through every back end. A new row is tested by itself."""

import math
import re
import subprocess
import sys
from itertools import product

import numpy as np
import pytest
import sympy as sp
from sheets.recalculation import changed, differences, needs_libreoffice, recalculated

import clausewise
from clausewise.language.functions import FUNCTIONS, Slope, Units

POINTS = (-2.5, -1.0, -0.4, 0.0, 0.3, 1.0, 3.0, 800.0)
INSIDE = {"x": 0.3, "y": 0.7, "z": 0.5}  # within the domain of every function
# Identities, which tell a row that has the same wrong function in every back end.
KNOWN = {
    "sqrt(6.25)": 2.5,
    "exp(2)": math.e * math.e,
    "ln(exp(3))": 3,
    "log10(1000)": 3,
    "abs(-2) + sign(-5)": 1,
    "floor(-1.5) * ceil(2.1)": -6,
    "floor(0.3 / 0.1) + ceil(0.1 * 3 / 0.3)": 4,
    "sin(pi / 6) + cos(pi / 3)": 1,
    "tan(pi / 3) / cot(pi / 3)": 3,
    "asin(0.5) + 2 * acos(0.5) + atan(1)": 13 * math.pi / 12,
    "atan2(1, -1)": 3 * math.pi / 4,
    "sinh(ln(2)) + 10 * cosh(ln(2)) + 100 * tanh(ln(2))": 0.75 + 12.5 + 60,
    "Gamma(5) * Gamma(0.5)^2": 24 * math.pi,
    "min(3, 1, 2) + 10 * max(3, 1, 2) + 100 * sum(3, 1, 2)": 631,
}
every_function = pytest.mark.parametrize("name", FUNCTIONS)


def arguments_of(name):
    return ["x", "y", "z"][: FUNCTIONS[name].arguments or 3]


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    standard = tmp_path_factory.mktemp("rules") / "clauses" / "TOY"
    standard.mkdir(parents=True)
    (standard / "standard.yaml").write_text("edition: 2000")
    formulas = "".join(f"  of_{name}:\n    formula: {name}({', '.join(arguments_of(name))})\n" for name in FUNCTIONS)
    (standard / "t.yaml").write_text("rules:\n  x: {}\n  y: {}\n  z: {}\n" + formulas)
    return standard.parents[1]


@pytest.fixture(scope="module")
def book(rules):
    return clausewise.load("TOY", rules=rules)


def case_of(*names, **inputs):
    return {"standard": "TOY", "targets": [f"t.of_{name}" for name in names], "inputs": inputs}


def traced(book, name, inputs):
    return book.evaluate(f"of_{name}", inputs)[f"t.of_{name}"].value


def value_or_none(function, *args):
    try:
        return function(*args)
    except clausewise.InputError as error:
        assert [problem.code for problem in error.problems] == ["undefined"]
        return None


def test_each_function_has_a_known_value_and_stands_in_the_manual(root):
    (listed,) = re.findall(r"^\| Functions .*", (root / "docs" / "rule-language.md").read_text("utf-8"), re.MULTILINE)
    assert FUNCTIONS.keys() - set(re.findall(r"\w+", " ".join(KNOWN))) == set(), "add an identity to KNOWN"
    assert FUNCTIONS.keys() - set(re.findall(r"\w+", listed)) == set(), "add it to docs/rule-language.md"


@pytest.mark.parametrize(("formula", "value"), KNOWN.items())
def test_known_values(toy, formula, value):
    assert toy(f"r:\n  formula: {formula}").evaluate("r")["t.r"].value == pytest.approx(value, rel=1e-12)


@every_function
def test_traced_scalar_and_array_code_give_the_same_values_and_refusals(book, name):
    names = arguments_of(name)
    points = list(product(POINTS, repeat=len(names)))
    expected = [value_or_none(traced, book, name, dict(zip(names, point, strict=True))) for point in points]
    function = book.compile(f"of_{name}", names)
    close = [value and pytest.approx(value, rel=1e-12) for value in expected]
    assert [value_or_none(function, *point) for point in points] == close
    rows = function.rows(*np.array(points).T)
    refused = [row for row, value in enumerate(expected) if value is None]
    assert rows.declined.tolist() == refused  # the array code itself gave all the others
    assert rows.resolved()[0][0].tolist() == close
    assert not (FUNCTIONS[name].is_total and refused)


@every_function
def test_the_closed_form_has_the_same_values(book, name):
    form, names = book.closed_form(f"of_{name}"), arguments_of(name)
    for shift in (0, -0.9, 2.2):
        inputs = {own: INSIDE[own] + shift for own in names}
        if (expected := value_or_none(traced, book, name, inputs)) is not None:
            values = {symbol: sp.Float(inputs[symbol.name]) for symbol in form.symbols}
            assert float(form.expression.subs(values)) == pytest.approx(expected, rel=1e-12)
            assert float(book.closed_form(f"of_{name}", inputs).expression) == pytest.approx(expected, rel=1e-12)


@every_function
def test_the_sensitivity_equals_a_finite_difference(book, rules, name):
    inputs = {own: INSIDE[own] for own in arguments_of(name)}
    influences = clausewise.sensitivity(case_of(name, **inputs), rules=rules).influences[f"t.of_{name}"]
    slopes = {influence.id: influence.derivative for influence in influences}
    for own, value in inputs.items():
        above, below = (traced(book, name, inputs | {own: value + step}) for step in (1e-6, -1e-6))
        assert slopes.get(f"t.{own}", 0) == pytest.approx((above - below) / 2e-6, rel=1e-6)
    assert any(slopes.values()) == (FUNCTIONS[name].slope is not Slope.STEPS)


@every_function
def test_it_is_printed_as_text_latex_and_mathml(book, name):
    function, names = FUNCTIONS[name], arguments_of(name)
    step = book.evaluate(f"of_{name}", {own: INSIDE[own] for own in names})[f"t.of_{name}"]
    assert step.formula == f"{name}({', '.join(names)})"
    right = step.to_dict()["latex"].partition(" = ")[2]
    assert all(own in right for own in names) and function.latex in right and "\\" in right
    mark = {"sqrt": "<msqrt>", "sum": "+"}.get(name) or function.brackets[:1] or function.printed or name
    assert mark in step.mathml()["formula"]


@every_function
def test_units_follow_its_row(toy, refused, name):
    units = FUNCTIONS[name].units
    result = {Units.KEPT: "mm2", Units.ROOT: "mm"}.get(units, '""')
    inputs = "".join(f"{own}: {{unit: mm2}}\n" for own in arguments_of(name))
    formula = f"  formula: {name}({', '.join(arguments_of(name))})"
    assert "unit" in refused(toy, f"{inputs}r:\n  unit: kN\n{formula}")
    if units is Units.PLAIN:
        assert "unit" in refused(toy, f"{inputs}r:\n{formula}")
    else:
        assert "t.r" in toy(f"{inputs}r:\n  unit: {result}\n{formula}").rules


@pytest.mark.parametrize(("format", "start"), [("pdf", b"%PDF"), ("docx", b"PK")])
def test_a_sheet_prints_them_all(rules, format, start):
    assert clausewise.report(case_of(*FUNCTIONS, **INSIDE), format=format, rules=rules).content.startswith(start)


@needs_libreoffice
def test_a_spreadsheet_gives_the_same_values(rules, tmp_path):
    content = clausewise.report(case_of(*FUNCTIONS, **INSIDE), format="xlsx", rules=rules).content
    other = {"x": 0.85, "y": -2.5, "z": 4}
    found = recalculated({"other": changed(content, {f"t.{own}": value for own, value in other.items()})}, tmp_path)
    assert {f"t.of_{name}" for name in FUNCTIONS} <= found["other"].steps().keys()
    assert differences(found["other"], clausewise.run(case_of(*FUNCTIONS, **other), rules)) == []


NEW_ROW = """
import math, sys
from clausewise.language.functions import FUNCTIONS, Function
FUNCTIONS["trial_row"] = Function("trial_row", math.erf, None, "erf", "ERF")
import pytest
sys.exit(pytest.main([sys.argv[1], "-q", "-p", "no:cacheprovider", "-k", "trial_row"]))
"""


def test_one_row_is_all_that_a_new_function_needs():
    run = subprocess.run([sys.executable, "-c", NEW_ROW, __file__], capture_output=True, text=True, check=False)
    assert run.returncode == 0 and "5 passed" in run.stdout, run.stdout
