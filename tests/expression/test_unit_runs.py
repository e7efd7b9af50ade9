import re

import pytest

from calcreport import CalcError
from calcreport.expression import evaluate, parse_expression
from calcreport.expression.parser import Context
from calcreport.expression.tokens import names_in

VALUES = {"f_y": 355e6, "r": 0.5, "b_w": 6.0, "C": 2.0, "T": 323.15, "h": 10.0, "K": 3.0, "d": 0.02, "L": 4.0}


def value(text, **more):
    values = VALUES | more
    return evaluate(parse_expression(text, Context(symbols=frozenset(values))), values)


@pytest.mark.parametrize(
    ("text", "si"),
    {
        "235 MPa/f_y": 235 / 355,
        "16 mm/2": 0.008,
        "398 MPa/(1 - r^2)": 398e6 / 0.75,
        "4700 MPa*sqrt(f_y/(1 MPa))": 4700e6 * 355**0.5,
        "25 kN/m3*0.2 m*b_w": 30e3,
        "C*(T - 20 °C)": 60,
        "4.18 kJ/(kg*K)": 4180,
        "2 mm**2*b_w": 12e-6,
        "2 mm^-1*b_w": 12e3,
        "2 mm×b_w": 0.012,
        "7000 mm-b_w": 1,
        "2 mm*min(b_w,h)": 0.012,
        "50 %*b_w": 3,
        "0.013 s/m^(1/3)*b_w": 0.078,
    }.items(),
)
def test_a_formula_goes_on_after_a_unit(text, si):
    assert value(text) == pytest.approx(si)


def test_a_prime_after_a_unit_is_part_of_a_name():
    assert value("240 MPa/f'c + 60 MPa/(2*f′c)", **{"f'c": 30e6}) == pytest.approx(9)


def test_a_usual_unit_is_read_beside_a_symbol_of_its_name():
    assert value("m*9.81 m/s2 + 2 kN/m2*3 m2", m=2.0) == pytest.approx(19.62 + 6000)


@pytest.mark.parametrize(
    ("text", "as_unit", "as_symbol"),
    [
        ("9.81 m/s2*h", 9.81 / 3600, 98.1),
        ("2 kN/L", 2e6, 500),
        ("3d", 3 * 86400, 0.06),
        ("2 kN/(L*h)", 2e6 / 3600, 50),
        ("2 kN*L^2", 2e-3, 32e3),
    ],
)
def test_a_unit_that_could_be_a_symbol_is_refused_with_both_spellings(text, as_unit, as_symbol):
    with pytest.raises(CalcError) as raised:
        value(text)
    spellings = re.search("Write (.*) for the unit, or (.*) for the symbol", str(raised.value)).groups()
    assert list(map(value, spellings)) == pytest.approx([as_unit, as_symbol])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("2 b_w", "Write 2*b_w"),
        ("2pi", "Write 2*pi"),
        ("10 kg/cm2*b_w", "ambiguous"),
        ("5 kN*L*t", "also a symbol"),
        ("3 L2", "also a symbol"),
    ],
)
def test_what_is_refused(text, said):
    with pytest.raises(CalcError, match=re.escape(said)):
        value(text)


def test_the_names_after_a_unit_are_found():
    assert list(names_in("235 MPa/f_y + $5/kg*x + 4 kJ/(kg*K)")) == ["f_y", "x"]
