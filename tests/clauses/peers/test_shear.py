"""Compare the shear rules of EN 1992-1-1 with structuralcodes on seeded random members."""

import math
import random
from dataclasses import dataclass

import pytest
from structuralcodes.codes.ec2_2004 import shear as peer

import clausewise

KILO = 1000.0


@dataclass(frozen=True)
class Member:
    """A web in mm, MPa, kN and degrees."""

    f_ck: float
    b_w: float
    d: float
    steel: float
    axial: float
    links: float
    s: float
    f_ywk: float
    cot_theta: float
    alpha: float

    @property
    def area(self) -> float:
        return 1.2 * self.b_w * self.d

    @property
    def force(self) -> float:
        return self.axial * self.f_cd * self.area / KILO

    @property
    def f_cd(self) -> float:
        return self.f_ck / 1.5

    @property
    def z(self) -> float:
        return 0.9 * self.d

    @property
    def theta(self) -> float:
        return math.degrees(math.atan(1 / self.cot_theta))


@pytest.fixture(params=range(40))
def member(request: pytest.FixtureRequest) -> Member:
    draw = random.Random(request.param)
    b_w, d = draw.uniform(150, 1200), draw.uniform(120, 2500)
    return Member(
        f_ck=draw.uniform(12, 90),
        b_w=b_w,
        d=d,
        steel=10 ** draw.uniform(-3.3, -1.4) * b_w * d,
        axial=draw.uniform(-0.2, 0.9),
        links=draw.uniform(50, 900),
        s=draw.uniform(75, 400),
        f_ywk=draw.uniform(400, 600),
        cot_theta=draw.uniform(1, 2.5),
        alpha=draw.choice([90, draw.uniform(45, 90)]),
    )


@pytest.fixture(scope="module")
def book() -> clausewise.Rulebook:
    return clausewise.load("EN1992-1-1")


def ours(book: clausewise.Rulebook, symbol: str, member: Member, **more: object) -> float:
    inputs = {
        "f_ck": member.f_ck,
        "b_w": member.b_w,
        "d": member.d,
        "A_sl": member.steel,
        "A_c": member.area,
        "N_Ed": member.force,
        "A_sw": member.links,
        "s": member.s,
        "f_ywk": member.f_ywk,
        "cot_theta": member.cot_theta,
        "alpha": member.alpha,
    }
    target = f"shear.{symbol}"
    given = {f"shear.{key}" if key in ("alpha", "s", "A_sw") else key: value for key, value in inputs.items()}
    return float(book.evaluate([target], given | more).to_dict()["results"][target]["value"])


def peer_struts(m: Member, *, low_link_stress: bool = False) -> float:
    force = m.force * KILO
    newtons = peer.VRdmax(m.b_w, m.z, m.f_ck, m.theta, force, m.area, m.f_cd, m.alpha, low_link_stress)
    return float(newtons) / KILO


def test_resistance_without_links(book: clausewise.Rulebook, member: Member) -> None:
    m = member
    expected = peer.VRdc(m.f_ck, m.d, m.steel, m.b_w, m.force * KILO, m.area, m.f_cd) / KILO
    assert ours(book, "V_Rd_c", m) == pytest.approx(expected)
    assert ours(book, "v_min", m) == pytest.approx(peer.vmin(m.f_ck, m.d))


def test_crushing_without_links(book: clausewise.Rulebook, member: Member) -> None:
    m = member
    assert ours(book, "nu", m) == pytest.approx(peer.v(m.f_ck))
    assert ours(book, "V_Ed_max", m) == pytest.approx(peer.VEdmax_unreinf(m.b_w, m.d, m.f_ck, m.f_cd) / KILO)


@pytest.mark.parametrize("l_x", [300.0, 1500.0])
def test_uncracked_web(book: clausewise.Rulebook, member: Member, l_x: float) -> None:
    m = member
    inertia, moment, force = m.b_w * m.d**3 / 12, m.b_w * m.d**2 / 8, abs(m.force)
    expected = peer.VRdc_prin_stress(inertia, m.b_w, moment, 1.7, force * KILO, m.area, l_x, 900) / KILO
    section = {"I_c": inertia, "S_c": moment, "f_ctd": 1.7, "N_Ed": force}
    value = ours(book, "V_Rd_c_uncracked", m, **section, tensioning="pre-tensioned", l_x=l_x, l_pt2=900)
    assert value == pytest.approx(expected)


def test_links(book: clausewise.Rulebook, member: Member) -> None:
    m = member
    resistance = peer.VRds(m.links, m.s, m.z, m.theta, m.f_ywk, m.alpha) / KILO
    needed = peer.Asw_s_required(500 * KILO, m.z, m.theta, m.f_ywk / 1.15, m.alpha) * KILO
    assert ours(book, "V_Rd_s", m) == pytest.approx(resistance)
    assert ours(book, "A_sw_s_req", m, V_Ed=-500) == pytest.approx(needed)


@pytest.mark.parametrize("low", [False, True])
def test_struts_of_a_prestressed_member(book: clausewise.Rulebook, member: Member, low: bool) -> None:
    value = ours(book, "V_Rd_max", member, prestressed=True, low_link_stress=low)
    assert value == pytest.approx(peer_struts(member, low_link_stress=low))


def test_greatest_effective_links(book: clausewise.Rulebook, member: Member) -> None:
    m = member
    expected = peer.Asw_max(m.f_cd, m.f_ck, m.b_w, m.s, m.f_ywk / 1.15, m.force * KILO, m.area, m.alpha)
    assert ours(book, "A_sw_max", m, prestressed=True) == pytest.approx(expected)


def test_axial_force_without_prestress_leaves_alpha_cw_at_one(book: clausewise.Rulebook, member: Member) -> None:
    """The peer applies (6.11N) to any compression; 6.2.3(3) keeps it for prestressed members."""
    factor = peer.alpha_cw(member.force * KILO, member.area, member.f_cd)
    assert ours(book, "V_Rd_max", member) == pytest.approx(peer_struts(member) / factor)
