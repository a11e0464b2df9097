"""Crack control against structuralcodes, on seeded random inputs."""

import math
import random
from functools import cache
from typing import Any

import pytest

import clausewise

peer = pytest.importorskip("structuralcodes.codes.ec2_2004")

DRAWS = 40
E_S = 200_000.0
STRESS_KNOTS = (160, 200, 240)


@cache
def book(standard: str) -> Any:
    return clausewise.load(standard)


def ours(target: str, inputs: dict[str, Any], standard: str = "EN1992-1-1") -> float:
    result = book(standard).evaluate([target], inputs).to_dict()
    return float(result["results"][target]["value"])


def close(value: float) -> Any:
    return pytest.approx(float(value), rel=1e-9)


def random_slab(rng: random.Random) -> dict[str, Any]:
    h, c, phi = rng.uniform(200, 1200), rng.uniform(25, 60), rng.choice([10, 12, 16, 20, 25, 32])
    spacing = rng.uniform(80, 400)
    return {
        "b": 1000.0,
        "h": h,
        "c": c,
        "phi": phi,
        "d": h - c - phi / 2,
        "x": h * rng.uniform(0.1, 0.4),
        "bar_spacing": spacing,
        "A_s": 250 * math.pi * phi**2 / spacing,
        "sigma_s": rng.uniform(80, 400),
        "f_ct_eff": rng.uniform(2, 4.5),
        "E_cm": rng.uniform(30_000, 42_000),
        "load_duration": rng.choice(["short", "long"]),
        "bar_surface": rng.choice(["high-bond", "plain"]),
    }


def test_crack_width_with_close_and_distant_bars() -> None:
    rng = random.Random(1)
    branches = set()
    for _ in range(DRAWS):
        slab = random_slab(rng)
        area = slab["b"] * peer.hc_eff(slab["h"], slab["d"], slab["x"])
        rho = peer.rho_p_eff(slab["A_s"], 0, 0, area)
        strain = peer.eps_sm_eps_cm(
            slab["sigma_s"],
            peer.alpha_e(E_S, slab["E_cm"]),
            rho,
            peer.kt(slab["load_duration"]),
            slab["f_ct_eff"],
            E_S,
        )
        near = slab["bar_spacing"] <= peer.w_spacing(slab["c"], slab["phi"])
        branches.add(near)
        k_1 = peer.k1("plain" if slab["bar_surface"] == "plain" else "bond")
        spacing = (
            peer.sr_max_close(slab["c"], slab["phi"], rho, k_1, peer.k2(0))
            if near
            else peer.sr_max_far(slab["h"], slab["x"])
        )
        assert ours("crack.w_k", slab) == close(peer.wk(spacing, strain))
    assert branches == {True, False}


def test_effective_depth_in_tension_leaves_out_the_term_for_bending() -> None:
    # Figure 7.1(c) has no (h - x) / 3 for a member in tension; the peer applies it with x = 0.
    assert ours("crack.h_c_ef", {"h": 300, "d": 240, "x": 0}) == close(150)
    assert peer.hc_eff(300, 240, 0) == close(100)


def test_factors_of_the_crack_spacing() -> None:
    rng = random.Random(2)
    for _ in range(DRAWS):
        ratio = rng.random()
        assert ours("crack.k_2", {"loading": "tension", "eps_ratio": ratio}) == close(peer.k2(ratio))
        mixed = {
            "n_1": rng.randint(1, 6),
            "n_2": rng.randint(1, 6),
            "phi_1": rng.uniform(8, 32),
            "phi_2": rng.uniform(8, 32),
        }
        assert ours("crack.phi_eq", mixed) == close(peer.phi_eq(*mixed.values()))
        y, z, angle = rng.uniform(100, 500), rng.uniform(100, 500), rng.uniform(15, 75)
        skew = ours("crack.s_r_max_skew", {"s_r_max_y": y, "s_r_max_z": z, "theta_y": angle})
        assert skew == close(peer.sr_max_theta(y, z, math.radians(angle)))


def test_minimum_reinforcement_of_webs() -> None:
    rng = random.Random(3)
    for _ in range(DRAWS):
        b, h, f_ct = rng.uniform(200, 1000), rng.uniform(200, 1600), rng.uniform(2, 4.5)
        force, stress = rng.uniform(-4, 3) * b * h / 1000, rng.uniform(200, 500)
        inputs = {"b": b, "h": h, "f_ct_eff": f_ct, "N_ser": force}
        k_c = peer.kc_rect_area(h, b, f_ct, force)
        assert ours("crack.k_c", inputs) == close(k_c)
        area = ours("crack.A_s_min", inputs | {"A_ct": b * h / 2, "sigma_s_lim": stress})
        assert area == close(peer.As_min(b * h / 2, stress, f_ct, float(peer.k(h)), k_c))


def test_stress_distribution_in_flanges_and_ties() -> None:
    rng = random.Random(4)
    assert ours("crack.k_c", {"loading": "tension"}) == peer.kc_tension()
    for _ in range(DRAWS):
        area, f_ct = rng.uniform(1e5, 1e6), rng.uniform(2, 4.5)
        force = rng.uniform(0.3, 1) * area * f_ct / 1000
        inputs = {"section_part": "flange", "F_cr": force, "A_ct": area, "f_ct_eff": f_ct}
        assert ours("crack.k_c", inputs) == close(peer.kc_flanges_area(force, area, f_ct))


def test_bonded_tendons_share_the_work() -> None:
    rng = random.Random(5)
    for _ in range(DRAWS):
        xi, phi, phi_p = rng.uniform(0.3, 0.8), rng.uniform(10, 25), rng.uniform(20, 60)
        a_s, a_p, rise = rng.uniform(500, 3000), rng.uniform(100, 600), rng.uniform(50, 200)
        steel = {"xi": xi, "phi": phi, "phi_p": phi_p, "A_s": a_s, "A_p_eff": a_p}
        rho = ours("crack.rho_p_eff", steel | {"A_s_eff": a_s, "A_c_eff": 1e5})
        assert rho == close(peer.rho_p_eff(a_s, peer.xi1(xi, phi_p, phi), a_p, 1e5))
        zone = {"A_ct": 4e5, "sigma_s_lim": 400, "f_ct_eff": 3.2, "k": 0.8, "k_c": 0.4}
        area = ours("crack.A_s_min", steel | zone | {"Delta_sigma_p": rise})
        assert area == close(peer.As_min_p(4e5, 400, 3.2, 0.8, 0.4, a_p, phi, phi_p, xi, rise))


@pytest.mark.parametrize("width", [0.2, 0.3, 0.4])
def test_tables_of_bar_size_and_spacing(width: float) -> None:
    # The peer interpolates on triangles and we on rectangles, so they meet on the tabulated widths.
    rng = random.Random(6)
    for stress in [*STRESS_KNOTS, *(rng.uniform(160, 240) for _ in range(10))]:
        h, f_ct = rng.uniform(300, 900), rng.uniform(2, 4.5)
        entry = {"w_max": width, "sigma_s_table": stress}
        inputs = entry | {"f_ct_eff": f_ct, "h": h, "d": h - 50, "h_cr": h / 2}
        size, spacing = peer.As_min_2(width, stress, f_ct, h / 2, h, h - 50, kc=0.4)
        assert ours("crack.phi_s", inputs | {"k_c": 0.4}) == close(size)
        assert ours("crack.s_max", entry) == close(spacing)
        size, _ = peer.As_min_2(width, stress, f_ct, h / 2, h, h - 50)
        assert ours("crack.phi_s", inputs | {"loading": "tension"}) == close(size)


@pytest.mark.parametrize("exposure", ["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XS1", "XS3"])
def test_limit_of_the_crack_width(exposure: str) -> None:
    assert ours("crack.w_max", {"exposure": exposure}) == close(peer.w_max(exposure, "qp"))
    if exposure.startswith(("X0", "XC")):
        assert ours("crack.w_max", {"bonded_tendons": True}) == close(peer.w_max(exposure, "f"))


def test_strain_under_end_restraint() -> None:
    # The peer names its ratio rho_p_eff; (M.1) takes A_s / A_ct, which is what both are given here.
    rng = random.Random(7)
    for _ in range(DRAWS):
        inputs = {
            "alpha_e": rng.uniform(5, 8),
            "rho": rng.uniform(0.003, 0.02),
            "k_c": rng.uniform(0.4, 1),
            "k": rng.uniform(0.65, 1),
            "f_ct_eff": rng.uniform(1.2, 4),
        }
        expected = peer.eps_sm_eps_cm_restraint_end(*inputs.values(), E_S)
        assert ours("restraint.eps_end", inputs, "EN1992-3") == close(expected)
