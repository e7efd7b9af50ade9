import pytest

from calcreport.fluids.names import USUAL_FLUIDS
from calcreport.server.lists import fluid_list, units_for, units_like
from calcreport.units import PRESSURE, TEMPERATURE, Expectation, read_quantity
from calcreport.units.dimensions import _named


def texts(units):
    return [text for text, _ in units]


def test_a_pressure_is_offered_as_its_kind_allows():
    point, drop = (texts(units_for(Expectation(PRESSURE, kind))) for kind in ("absolute", "difference"))
    assert {"barg", "bara", "psig", "kPa(g)"} <= set(point) and "bar" not in point
    assert {"bar", "psi"} <= set(drop) and not set(drop) & set(point)
    assert texts(units_for(Expectation(PRESSURE, "absolute"), "us"))[:2] == ["psig", "psia"]
    assert "degC" not in texts(units_for(Expectation(TEMPERATURE, "difference")))


def test_every_unit_that_is_offered_is_read_with_its_dimension():
    for dimension, angle in _named():
        for kind in (None, "absolute", "difference") if dimension in (PRESSURE, TEMPERATURE) else (None,):
            expect = Expectation(dimension, kind, angle == 1)
            assert units_for(expect)
            for text in texts(units_for(expect)):
                assert read_quantity(f"2 {text}", expect=expect).unit.dimension == dimension


@pytest.mark.parametrize(
    ("typed", "offered", "left_out"),
    [("5 barg", "psig", "psi"), ("3 rpm", "rad/s", "Hz"), ("50 Hz", "kHz", "rpm"), ("45°", "rad", "%")],
)
def test_the_units_of_a_value_follow_from_its_text(typed, offered, left_out):
    assert offered in texts(units_like(typed)) and left_out not in texts(units_like(typed))


def test_a_text_that_is_no_quantity_has_no_units():
    assert units_like("steel") == []


def test_every_fluid_in_the_list_is_known():
    pytest.importorskip("CoolProp")
    from calcreport.fluids.coolprop import components_of

    names = [name.removeprefix("saturated ") for group in USUAL_FLUIDS.values() for name in group]
    # Steam is water, and each is also listed as saturated.
    assert len({components_of(((name, 1.0),))[0].fluid for name in names}) == len(names) - 3
    assert fluid_list()["missing"] == ""
