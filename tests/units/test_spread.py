import math

import pytest

from calcreport.errors import InputError
from calcreport.units import read_quantity, read_spread


@pytest.mark.parametrize(
    ("text", "of", "si"),
    [
        ("1 %", "40 barg", 0.4e5),
        ("±0,5%", "-200 kN", 1000),
        ("+/- 0.15 mm", "3 in", 0.00015),
        ("0.1 bar", "40 barg", 1e4),
        ("0.5 °C", "25 °C", 0.5),
        ("9 F", "300 K", 5),
        ("1 %", "300 K", 3),
        ("2 points", "72 %", 0.02),
        ("2 % of value", "72 %", 0.0144),
        ("0.01", "0.61", 0.01),
        ("1°", "45 deg", math.pi / 180),
    ],
)
def test_a_spread_is_a_difference_in_si(text, of, si):
    assert read_spread(text, read_quantity(of)) == pytest.approx(si)


@pytest.mark.parametrize(
    ("text", "of", "says"),
    [
        ("1 %", "25 °C", "0.5 °C"),
        ("2 %", "72 %", "2 points"),
        ("2", "72 %", "2 points"),
        ("-1 %", "5 m", "negative"),
        ("1 barg", "40 barg", "difference"),
        ("1 kg", "5 m", "a length"),
        ("1", "45 deg", "deg or rad"),
    ],
)
def test_a_doubtful_spread_is_refused(text, of, says):
    with pytest.raises(InputError, match=says):
        read_spread(text, read_quantity(of))
