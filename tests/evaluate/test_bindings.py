import math

import pytest

from clausewise.evaluate.iteration import NoConvergenceError, fixed_point
from clausewise.language import bounds

CALLS = """
t: {unit: days, valid: t > 0}
t_0: {unit: days}
f: {unit: MPa}
beta:
  formula: sqrt(t / 28[days])
f_t: {unit: MPa, formula: beta * f}
gain: {formula: f_t / f_t(t = t_0)}
"""
LISTS = """
E: {unit: any}
T: {unit: s, valid: T > 0}
weight: {default: 1}
modes: {list: [E, T, weight]}
scale: {default: 1}
part: {unit: any, formula: weight * scale * E}
total: {unit: any, formula: sum(i.part for i in modes)}
slow:
  unit: s
  formula: max(i.T for i in modes if index(i) > 1)
pairs: {formula: sum(ratio(top = i.T) / ratio(top = j.T) for i in modes for j in modes) / count(modes)}
top: {unit: s}
ratio:
  formula: top / 1[s]
short:
  check: T <= 2[s]
all_short: {all: [i.short for i in modes]}
"""
LOOP = """
load: {unit: kN}
guess:
  unit: mm
  iterate: {start: 1000, next: d}
  valid: guess > 0
K:
  unit: kN/mm
  formula: 1[kN/mm] + 6[kN] / guess
  valid: K > 1.5[kN/mm]
d: {unit: mm, formula: load / K}
"""
MODES = [{"E": "3 kN", "T": 1}, {"E": "4000 N", "T": 3, "weight": 2}]


def test_a_rule_is_evaluated_again_under_bindings_and_the_rest_is_shared(toy):
    result = toy(CALLS).evaluate("gain", {"t": 112, "t_0": 7, "f": 30})
    assert result["t.gain"].value == pytest.approx(4)
    ids = [step.id for step in result.trace]
    assert {"t.beta", "t.beta[t=t_0]", "t.f_t[t=t_0]"} <= set(ids)
    assert sum(name.startswith("t.f[") for name in ids) == 0


def test_a_bound_value_keeps_its_limits(toy, refused):
    assert "t.t[t=t_0]" in refused(toy(CALLS).evaluate, "gain", {"t": 1, "t_0": -7, "f": 30})["out-of-range"][0].message


def test_a_given_intermediate_does_not_stand_for_another_point(toy):
    result = toy(CALLS).evaluate("gain", {"beta": 1, "t_0": 7, "f": 30})
    assert result["t.gain"].value == pytest.approx(2)
    assert [warning.code for warning in result.warnings] == ["given-recomputed"]


def test_a_sum_carries_the_unit_of_its_items_and_traces_each(toy):
    result = toy(LISTS).evaluate("total", {"modes": MODES, "scale": 10})
    assert (result["t.total"].value, result["t.total"].unit) == (110, "kN")
    assert result["t.part[modes 2]"].value == 80
    assert result["t.total"].substituted() == "sum(30, 80)"


def test_items_may_be_filtered_checked_and_written_short(toy):
    book = toy(LISTS)
    assert book.evaluate("slow", {"modes": [[1, 9], [1, 2], [1, 3]]})["t.slow"].value == 3
    assert book.evaluate("all_short", {"modes": MODES})["t.all_short"].utilisation == 1.5
    assert book.evaluate("total", {"modes": [1, 2], "weight": 3})["t.total"].value == 9


def test_a_fault_in_an_item_names_the_item(toy, refused):
    book = toy(LISTS)
    assert refused(book.evaluate, "all_short", {"modes": [[1, 1], {"E": 1}], "T": 1})["missing"][0].name == "modes[2].T"
    assert refused(book.evaluate, "total", {"modes": [{"E": 1, "t": 1}]})["unknown"][0].name == "modes[1]"
    assert "modes 2" in refused(book.evaluate, "total", {"modes": [[1, 1], [1, -1]]})["out-of-range"][0].message
    assert "unit" in refused(book.evaluate, "total", {"modes": ["1 kN", "1 m"]})
    assert "value" in refused(book.evaluate, "total", {"modes": []})


def test_a_double_sum_does_not_make_a_step_for_each_pair(toy):
    periods = range(1, 61)
    result = toy(LISTS).evaluate("pairs", {"modes": [[1, period] for period in periods]})
    assert result["t.pairs"].value == pytest.approx(sum(periods) * sum(1 / period for period in periods) / 60)
    assert len(result.trace) < 3 * 60


def test_a_fault_in_a_late_pair_is_still_refused(toy, refused):
    book = toy(
        "T: {}\nmodes: {list: [T]}\nz:\n  formula: sum(1 / (i.T + j.T) for i in modes for j in modes if i.T > 1)"
    )
    sizes = list(range(1, 41))
    assert book.evaluate("z", {"modes": sizes})["t.z"].value == pytest.approx(
        sum(1 / (i + j) for i in sizes[1:] for j in sizes)
    )
    assert set(refused(book.evaluate, "z", {"modes": [*sizes, -39]})) == {"undefined"}


def test_lists_past_their_limits_are_refused(toy, refused):
    book = toy(LISTS)
    assert "limit" in refused(book.evaluate, "total", {"modes": [1] * (bounds.LIST_ITEMS + 1)})
    assert "limit" in refused(book.evaluate, "pairs", {"modes": [[1, 1]] * 501})


def test_an_iteration_settles_although_its_first_guess_breaks_a_limit(toy):
    result = toy(LOOP).evaluate("d", {"load": 10})  # d + 6 = 10
    assert (result["t.d"].value, result["t.K"].value) == pytest.approx((4, 2.5))
    assert "iterations" in result["t.guess"].governs


def test_limits_hold_at_the_solution(toy, refused):
    assert "out-of-range" in refused(toy(LOOP).evaluate, "guess", {"load": 100})


def test_giving_the_variables_of_a_loop_removes_it(toy):
    assert [step.id for step in toy(LOOP).evaluate("d", {"load": 10, "K": 2}).trace] == ["t.load", "t.K", "t.d"]


def test_an_iteration_that_does_not_settle_gives_its_last_values(toy, refused):
    book = toy("x: {iterate: {start: 1, next: y}}\ny: {formula: x + 1}")
    assert "Its last values were" in refused(book.evaluate, "x")["no-convergence"][0].message


@pytest.mark.parametrize(
    ("step", "solution"),
    [(math.cos, 0.7390851332), (lambda x: 0.99 * x + 1, 100), (lambda x: 4 / x, 2), (lambda x: 30 - 5 * x, 5)],
)
def test_slow_and_oscillating_iterations_settle(step, solution):
    assert fixed_point(step, 1.0)[0] == pytest.approx(solution)


def test_a_jump_is_not_taken_for_a_solution():
    with pytest.raises(NoConvergenceError):
        fixed_point(lambda x: 3.0 if x < 2 else 1.0, 1.0)
