"""Derivatives along the branch taken agree with the formulas and with finite differences."""

import math

import pytest

import clausewise
from clausewise.explore.variation import vary
from clausewise.session import session_for


def elasticities(found, target):
    return {influence.id: influence.elasticity for influence in found.influences[target]}


def test_the_exponents_of_the_shear_formula_come_back_ranked(slab):
    found = elasticities(clausewise.sensitivity(slab), "shear.without_links")
    expected = {"actions.V_Ed": 1, "concrete.gamma_c": 1, "shear.C_Rd_c": -1, "section.b_w": -2 / 3}
    expected |= {"concrete.f_ck": -1 / 3, "shear.A_sl": -1 / 3}
    assert {name: found[name] for name in expected} == pytest.approx(expected)
    sizes = [round(abs(value), 9) for value in found.values()]
    assert sizes == sorted(sizes, reverse=True)


def test_the_side_of_a_max_that_does_not_govern_has_no_influence(slab):
    slab["inputs"]["A_sl"] = 100
    found = elasticities(clausewise.sensitivity(slab), "shear.without_links")
    assert "shear.A_sl" not in found
    assert found["shear.v_min"] == pytest.approx(-1)


def test_a_derivative_is_in_the_units_of_target_and_input(slab):
    slab |= {"targets": ["shear.V_Rd_c"], "inputs": slab["inputs"] | {"N_Ed": 100, "A_c": 500e3}}
    force = next(own for own in clausewise.sensitivity(slab).influences["shear.V_Rd_c"] if own.id == "actions.N_Ed")
    assert (force.derivative, force.unit) == (pytest.approx(0.15 * 450e3 / 500e3), "kN")


def test_an_iteration_is_differentiated_at_its_solution(toy_case):
    rules = """
        a: {title: a, clause: '1'}
        root: {title: r, clause: '1', iterate: {start: a, next: 0.9 * root + 0.1 * a / root}}
    """
    case, where = toy_case(rules, ["root"], a=9)
    assert elasticities(clausewise.sensitivity(case, **where), "t.root") == pytest.approx({"t.a": 0.5})


def test_a_slope_that_does_not_exist_is_none(toy_case):
    case, where = toy_case("a: {title: a, clause: '1'}\nb: {title: b, clause: '1', formula: 1 + sqrt(a)}", ["b"], a=0)
    (influence,) = clausewise.sensitivity(case, **where).influences["t.b"]
    assert (influence.derivative, influence.elasticity) == (None, None)


@pytest.mark.parametrize("example", ["t-beam", "isolated-bridge", "prestressed-web", "tank-wall", "shear-connection"])
def test_derivatives_equal_finite_differences_across_kernels_lists_and_tables(root, example):
    case = clausewise.read_case(root / f"examples/{example}.yaml")
    found = clausewise.sensitivity(case)
    given = {step.id: step.value for step in found.result.trace if step.origin == "input" and "[" not in step.id}
    values = {name: value for name, value in given.items() if isinstance(value, float) and value}
    values |= {own.id: own.value for listed in found.influences.values() for own in listed if "[" in own.id}
    assert len(values) > 5
    for name, value in values.items():
        variation, step = vary(session_for(case), case, name), (value or 1) * 1e-6
        results = [found.result]
        for side in (step, -step):
            try:
                results.append(variation.result(value + side))
            except clausewise.InputError:
                results.append(None)
        for target, influences in found.influences.items():
            steps = [result and result.results[target] for result in results]
            at, above, below = (own and (own.value if own.utilisation is None else own.utilisation) for own in steps)
            sides = [(other - at) / by for other, by in ((above, step), (below, -step)) if other is not None]
            derivative = next((own.derivative for own in influences if own.id == name), 0)
            close = pytest.approx(derivative, rel=1e-3, abs=1e-5 * abs(at / (value or 1)))
            # On a corner, the branch taken is that of one side.
            assert name == target or not sides or any(side == close for side in sides), (target, name)


def test_the_command_names_the_check_that_governs_and_marks_national_parameters(cli, root):
    status, out, _ = cli("sensitivity", root / "examples/deck-slab.yaml")
    assert status == 0
    assert "governs bending.section" in out
    assert any("rebar.gamma_s" in line and "NDP" in line for line in out.splitlines())


def test_the_gamma_function_has_its_derivative():
    case = {"standard": "EN1998-2", "targets": ["isolator.lambda_alpha"], "inputs": {"alpha_b": 2}}
    found = elasticities(clausewise.sensitivity(case), "isolator.lambda_alpha")
    # d ln(lambda) / d alpha = ln 2 + digamma(2) - digamma(4), and the digammas differ by 1/2 + 1/3.
    assert found["isolator.alpha_b"] == pytest.approx(2 * (math.log(2) - 5 / 6))
