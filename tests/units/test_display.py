import pytest

from calcreport.units import (
    as_difference,
    coherent_unit,
    describe_dimension,
    display_unit,
    in_system,
    read_quantity,
    read_unit,
    without_offset,
)


@pytest.mark.parametrize(
    ("typed", "si", "us"),
    [
        ("75 mm", "mm", "in"),
        ("0 m", "mm", "in"),
        ("-120 m", "m", "ft"),
        ("6454 Pa", "kPa", "psi"),
        ("355 N/mm2", "MPa", "ksi"),
        ("40 barg", "kPa(a)", "psia"),
        ("25 °C", "°C", "°F"),
        ("60 K", "K", "°R"),
        ("10 L/s", "m³/h", "gpm"),
        ("10 kg/s", "kg/h", "lb/h"),
        ("1 rad", "°", "°"),
        ("300 rad/s", "rpm", "rpm"),
        ("1 cP", "mPa·s", "cP"),
        ("400 V", "V", "V"),
        ("1 kg m/s4", "kg·m/s⁴", "lbm·ft/s⁴"),
    ],
)
def test_results_are_shown_as_engineers_expect(typed, si, us):
    value = read_quantity(typed)
    unit = value.unit
    shown = [
        display_unit(unit.dimension, system, value.si, unit.angle, value.kind) for system in ("si", "us")
    ]
    assert [unit.pretty for unit in shown] == [si, us]


@pytest.mark.parametrize(
    ("typed", "coherent"),
    [("psi", "Pa"), ("kWh", "N·m"), ("cP", "Pa·s"), ("°F", "K"), ("deg", "rad"), ("rpm", "rad/s"), ("%", "")],
)
def test_coherent_units(typed, coherent):
    unit = read_unit(typed)
    assert coherent_unit(unit.dimension, unit.angle).pretty == coherent


def test_systems():
    homes = {"kPa(g)": (1, 0), "lb/h": (0, 1), "%": (1, 1), "s": (1, 1), "": (1, 1), "kg/ft3": (0, 0)}
    for text, home in homes.items():
        assert (in_system(read_unit(text), "si"), in_system(read_unit(text), "us")) == home


@pytest.mark.parametrize(
    ("text", "difference", "absolute"),
    [
        ("°C", "delta_degC", "K"),
        ("°F", "delta_degF", "°R"),
        ("barg", "bar", "bara"),
        ("psia", "psi", "psia"),
        ("kgf/cm2 g", "kgf/cm2", "kgf/cm2 abs"),
        ("mm", "mm", "mm"),
    ],
)
def test_units_with_no_offset(text, difference, absolute):
    assert as_difference(read_unit(text)) == read_unit(difference)
    assert without_offset(read_unit(text)) == read_unit(absolute)


def test_dimensions_in_words():
    described = [describe_dimension(read_unit(text).dimension) for text in ("ft", "%", "kg/s4")]
    assert described == ["a length (m)", "a plain number", "a quantity in kg/s⁴"]
