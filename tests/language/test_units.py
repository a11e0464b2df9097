import pint
import pytest

from clausewise.language.units import UnitError, parse_unit

PINT = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("kNm", "kN*m"),
        ("kNm2", "kN*m**2"),
        ("MN/m", "MN/m"),
        ("N/mm2", "N/mm**2"),
        ("GPa", "GPa"),
        ("kg/m3", "kg/m**3"),
        ("t/m", "tonne/m"),
        ("kN*s/m", "kN*s/m"),
        ("1/m", "1/m"),
        ("m-1", "1/m"),
        ("years", "year"),
        ("hours", "hour"),
        ("Hz", "Hz"),
        ("deg", "degree"),
        ("g", "standard_gravity"),
        ("тс·м", "force_metric_ton*m"),
        ("J/(kg*K)", "J/(kg*K)"),
        ("W/m/K", "W/m/K"),
    ],
)
def test_units_agree_with_pint(ours, theirs):
    unit = parse_unit(ours)
    length, force, time, temperature, _ = unit.dimension
    base = PINT.mm**length * PINT.N**force * PINT.s**time * PINT.K**temperature
    assert unit.factor == pytest.approx(PINT.Quantity(1, theirs).to(base).magnitude, rel=1e-12)


@pytest.mark.parametrize("text", ["kN/m*s", "mm22", "m/", "2**9 mm", "km9*km9*km9*km9"])
def test_what_is_no_clear_unit_is_refused(text):
    with pytest.raises(UnitError):
        parse_unit(text)
