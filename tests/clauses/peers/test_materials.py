"""Holds the material rules against structuralcodes on seeded random inputs."""

import functools
import random
from typing import Any

import pytest

import clausewise

ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004")

SEEDS = range(25)


@functools.cache
def book() -> Any:
    return clausewise.load("EN1992-1-1")


def ours(topic: str, names: list[str], inputs: dict[str, Any]) -> dict[str, float]:
    results = book().evaluate([f"{topic}.{name}" for name in names], inputs).to_dict()["results"]
    return {name: results[f"{topic}.{name}"]["value"] for name in names}


def assert_agrees(topic: str, inputs: dict[str, Any], theirs: dict[str, Any]) -> None:
    expected = {name: float(value) for name, value in theirs.items()}
    assert ours(topic, list(theirs), inputs) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_strength_and_strain(seed: int) -> None:
    draw = random.Random(seed)
    f_ck, alpha, gamma = draw.uniform(12, 90), draw.uniform(0.8, 1), draw.uniform(1.2, 1.6)
    f_cm, f_ctm = ec2.fcm(f_ck), ec2.fctm(f_ck)
    theirs = {
        "f_cm": f_cm,
        "f_ctm": f_ctm,
        "f_ctk_005": ec2.fctk_5(f_ctm),
        "f_ctk_095": ec2.fctk_95(f_ctm),
        "E_cm": ec2.Ecm(f_cm),
        "eps_c1": ec2.eps_c1(f_cm),
        "eps_cu1": ec2.eps_cu1(f_ck),
        "eps_c2": ec2.eps_c2(f_ck),
        "eps_cu2": ec2.eps_cu2(f_ck),
        "n": ec2.n_parabolic_rectangular(f_ck),
        "eps_c3": ec2.eps_c3(f_ck),
        "eps_cu3": ec2.eps_cu3(f_ck),
        "f_cd": ec2.fcd(f_ck, alpha, gamma),
        "f_ctd": ec2.fctd(ec2.fctk_5(f_ctm), alpha, gamma),
    }
    inputs = {"f_ck": f_ck, "alpha_cc": alpha, "alpha_ct": alpha, "gamma_c": gamma}
    assert_agrees("concrete", inputs, theirs)


@pytest.mark.parametrize("seed", SEEDS)
def test_tensile_strength_and_stiffness_with_age(seed: int) -> None:
    draw = random.Random(seed)
    f_ck, t, s = draw.uniform(12, 90), draw.uniform(3, 60), draw.choice([0.2, 0.25, 0.38])
    theirs = {
        "f_ctm_t": ec2.fctm_time(ec2.fctm(f_ck), ec2.beta_cc(t, s), 1 if t < 28 else 2 / 3),
        "E_cm_t": ec2.beta_E(t, s) * ec2.Ecm(ec2.fcm(f_ck)),
    }
    assert_agrees("age", {"f_ck": f_ck, "t": t, "s_cement": s}, theirs)


@pytest.mark.parametrize("seed", SEEDS)
def test_shape_factor_of_the_nonlinear_law_with_design_values(seed: int) -> None:
    f_ck = random.Random(seed).uniform(12, 90)
    f_cm = ec2.fcm(f_ck)
    theirs = ec2.k_sargin(ec2.Ecm(f_cm) / 1.2, ec2.fcd(f_ck, 1, 1.5), ec2.eps_c1(f_cm))
    assert_agrees("bending", {"f_ck": f_ck}, {"k_sargin": theirs})


def test_c50_keeps_the_tabulated_ultimate_strain() -> None:
    """Table 3.1 prints 3.5 per mille for C50/60; the peer takes the high-strength fit there."""
    assert ours("concrete", ["eps_cu1"], {"f_ck": 50}) == {"eps_cu1": pytest.approx(0.0035)}
    assert ec2.eps_cu1(50) == pytest.approx(0.0034912)


@pytest.mark.parametrize("seed", SEEDS)
def test_reinforcement(seed: int) -> None:
    draw = random.Random(seed)
    f_yk, gamma, ductility = draw.uniform(400, 600), draw.uniform(1, 1.3), draw.choice("ABC")
    properties = ec2.reinforcement_duct_props(f_yk, ductility)
    theirs = {
        "f_yd": ec2.fyd(f_yk, gamma),
        "eps_uk": properties["epsuk"],
        "f_tk": properties["ftk"],
        "eps_ud": ec2.epsud(properties["epsuk"], 0.9),
    }
    assert_agrees("rebar", {"f_yk": f_yk, "gamma_s": gamma, "ductility_class": ductility}, theirs)


@pytest.mark.parametrize("seed", SEEDS)
def test_age(seed: int) -> None:
    draw = random.Random(seed)
    f_ck, t, cement = draw.uniform(12, 90), 10 ** draw.uniform(0, 3), draw.choice("SNR")
    f_cm = ec2.fcm(f_ck)
    beta = ec2.beta_cc(t, ec2.s_time_development(cement))
    f_cm_t = ec2.fcm_time(f_cm, beta)
    theirs = {
        "beta_cc": beta,
        "f_cm_t": f_cm_t,
        "f_ctm_t": ec2.fctm(f_ck) * ec2.beta_ct(t, ec2.s_time_development(cement)),
        "E_cm_t": ec2.Ecm_time(f_cm, f_cm_t, ec2.Ecm(f_cm)),
    }
    assert_agrees("age", {"f_ck": f_ck, "t": t, "cement": cement}, theirs)


@pytest.mark.parametrize("seed", SEEDS)
def test_creep(seed: int) -> None:
    draw = random.Random(seed)
    f_ck, humidity, cement = draw.uniform(12, 90), draw.uniform(40, 100), draw.choice("SNR")
    area, perimeter = draw.uniform(1e5, 2e6), draw.uniform(2e3, 6e3)
    t_0 = 10 ** draw.uniform(0, 2)
    t = t_0 + 10 ** draw.uniform(0, 4.5)
    f_cm, h_0 = ec2.fcm(f_ck), ec2.h_0(area, perimeter)
    phi_0 = ec2.phi_0(
        ec2.phi_RH(h_0, f_cm, humidity, ec2.alpha_1(f_cm), ec2.alpha_2(f_cm)),
        ec2.beta_fcm(f_cm),
        ec2.beta_t0(ec2.t0_adj(t_0, ec2.alpha_cement(cement))),
    )
    beta_h = ec2.beta_H(h_0, f_cm, humidity, ec2.alpha_3(f_cm))
    phi = ec2.phi(phi_0, ec2.beta_c(t_0, t, beta_h))
    inputs = {"f_ck": f_ck, "RH": humidity, "cement": cement, "t_0": t_0, "t": t}
    theirs = {"h_0": h_0, "phi_0": phi_0, "beta_H": beta_h, "phi": phi}
    assert_agrees("creep", {**inputs, "A_c": area, "u": perimeter}, theirs)


@pytest.mark.parametrize("seed", SEEDS)
def test_temperature_adjusted_age(seed: int) -> None:
    draw = random.Random(seed)
    days = [draw.uniform(0.5, 10) for _ in range(4)]
    temperatures = [draw.uniform(0, 80) for _ in days]
    curing = [list(period) for period in zip(days, temperatures, strict=True)]
    assert_agrees("creep", {"curing": curing}, {"t_T": ec2.t_T(temperatures, days)})


@pytest.mark.parametrize("seed", SEEDS)
def test_shrinkage(seed: int) -> None:
    draw = random.Random(seed)
    f_ck, humidity, cement = draw.uniform(12, 90), draw.uniform(20, 100), draw.choice("SNR")
    h_0, t_s, t = draw.uniform(100, 800), draw.uniform(1, 14), 10 ** draw.uniform(0, 4.5)
    basic = ec2.eps_cd_0(ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), ec2.fcm(f_ck), ec2.beta_RH(humidity))
    drying = ec2.eps_cd(ec2.beta_ds(t, t_s, h_0), ec2.k_h(h_0), basic)
    autogenous = ec2.eps_ca(ec2.beta_as(t), ec2.eps_ca_inf(f_ck))
    inputs = {"f_ck": f_ck, "RH": humidity, "cement": cement, "h_0": h_0, "t_s": t_s, "t": t}
    theirs = {"eps_cd": drying, "eps_ca": autogenous, "eps_cs": ec2.eps_cs(drying, autogenous)}
    assert_agrees("shrinkage", inputs, theirs)


def test_thin_members_are_outside_the_size_table() -> None:
    """Table 3.3 starts at 100 mm. The peer holds its first value below that; the rule refuses."""
    assert ec2.k_h(80) == 1
    with pytest.raises(clausewise.InputError) as refusal:
        ours("shrinkage", ["k_h"], {"h_0": 80})
    assert [problem.code for problem in refusal.value.problems] == ["out-of-range"]
