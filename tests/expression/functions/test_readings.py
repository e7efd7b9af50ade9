import math

import pytest

from calcreport.expression import evaluate, parse_expression
from calcreport.expression.functions import FUNCTIONS, entry_of
from calcreport.expression.parser import Context
from calcreport.expression.tree import Number
from calcreport.units import read_unit
from calcreport.units.model import Conventions
from tests.expression.functions.routes import dimension, in_sympy, refusal_of, value


@pytest.mark.parametrize(
    ("name", "x", "expected"),
    [
        ("gauge", 3e5, 198675), ("celsius", 300, 26.85), ("fahrenheit", 373.15, 212 / 1.8),
        ("absolute", 300, 300), ("turns", 7 * math.pi, 3.5), ("angular", 7, 7),
    ],
)  # fmt: skip
def test_every_form_of_a_reading_has_its_value(name, x, expected):
    call = parse_expression(f"{name}(x)")
    entry, point = entry_of(call), {"x": x}
    written_out = evaluate(entry.reading.written_out(*call.arguments), point)
    assert (evaluate(call, point), in_sympy(f"{name}(x)", x=x), written_out) == pytest.approx([expected] * 3)
    assert evaluate(entry.inverse(Number(repr(expected)), *call.arguments[1:]), {}) == pytest.approx(x)
    assert entry.angle([1]) == (name == "angular")


def test_the_zero_of_a_scale_reads_as_exactly_zero():
    assert value("celsius(32 °F)") == value("fahrenheit(0 °F)") == value("gauge(1.01325 bara)") == 0


@pytest.mark.parametrize(
    ("digits", "unit"),
    [
        ("101.325", "kPa"), ("90", "kPa"), ("99.1", "kPa"), ("14.7", "psi"), ("14.696", "psi"),
        ("750", "mmHg"),
        ("29.92", "inHg"), ("30", "inHg"), ("98.76543210987", "kPa"),
    ],
)  # fmt: skip
def test_the_atmosphere_is_shown_as_it_was_typed(digits, unit):
    context = Context(Conventions(atmosphere=read_unit(unit).to_si(float(digits))))
    zero = parse_expression("gauge(P)", context).arguments[1]
    assert (zero.digits, zero.unit.text, zero.is_zero_point) == (digits, unit, True)


def test_any_other_atmosphere_keeps_its_value():
    for step in range(1, 40):
        pressure = 101325 * (1 - step / 1234.5) ** 5.256
        zero = FUNCTIONS["gauge"].implied(Conventions(atmosphere=pressure))
        assert zero.si == pytest.approx(pressure, rel=5e-16)


@pytest.mark.parametrize(
    ("name", "shown", "result"),
    [
        ("gauge", "barg", "bar"), ("celsius", "°F", "K"), ("fahrenheit", "K", "delta_degF"),
        ("absolute", "barg", "bara"), ("turns", "rpm", "1/min"), ("turns", "rad/s", "1/s"),
        ("turns", "deg/min", "1/s"), ("turns", "deg", ""), ("turns", "rad/s2", "1/s2"),
        ("angular", "rpm", "rad/s"), ("angular", "deg", "rad"),
    ],
)  # fmt: skip
def test_the_unit_that_a_reading_is_shown_in(name, shown, result):
    found, expected = FUNCTIONS[name].reading.unit(read_unit(shown)), read_unit(result)
    assert (found.dimension, found.angle, found.offset) == (expected.dimension, expected.angle, 0)
    assert found.factor == pytest.approx(expected.factor)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("gauge(2 bara)", "Pa"), ("celsius(300 K)", "K"), ("absolute(2 barg)", "Pa"), ("absolute(5 °C)", "K"),
        ("turns(90 deg)", ""), ("turns(5 rpm)", "1/s"), ("angular(5 rad/s2)", "1/s2"),
    ],
)  # fmt: skip
def test_a_reading_keeps_its_dimension(text, unit):
    assert dimension(text) == read_unit(unit).dimension


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("gauge(300 K)", "gauge needs a pressure, but"),
        ("celsius(2 bara)", "celsius needs a temperature, but"),
        ("fahrenheit(2)", "fahrenheit needs a temperature, but"),
        ("absolute(2 m)", "absolute needs a pressure or a temperature, but"),
        ("turns(5 rad/s3)", "turns needs an angle, or an angular speed or acceleration, but"),
    ],
)
def test_another_dimension_is_refused(text, cause):
    assert refusal_of(text)[0].startswith(cause)
