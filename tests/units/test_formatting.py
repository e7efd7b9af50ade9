import random

import pytest

from calcreport.units import format_number, last_place, pretty_quantity, read_unit


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (0.5, 4, "0.5000"),
        (155012, 4, "155000"),
        (1.2344e-6, 4, "1.234e-6"),
        (0.0001, 2, "0.00010"),
        (0.000099996, 4, "0.0001000"),
        (9999999, 4, "1.000e7"),
        (-9.9996, 4, "-10.00"),
        (-0.0, 4, "0"),
        (3e8, 1, "3e8"),
        (0.1, 17, "0.10000000000000001"),
    ],
)
def test_significant_digits(value, digits, text):
    assert format_number(value, digits) == text


def test_a_printed_number_is_within_half_its_last_place():
    rng = random.Random(1)
    for _ in range(3000):
        value, digits = rng.uniform(-10, 10) * 10 ** rng.randint(-12, 12), rng.randint(1, 12)
        text = format_number(value, digits)
        assert abs(float(text) - value) <= 0.501 * last_place(text, digits)
        assert float(format_number(value, 17)) == value


def test_last_place():
    assert [last_place(text) for text in ("70.30", "-5", "1.2e-6", "155000", "0")] == [0.01, 1, 1e-7, 1, 1]
    assert (last_place("155000", 4), last_place("0.5000", 4)) == (100, 0.0001)


@pytest.mark.parametrize(
    ("digits", "unit", "text"),
    [
        ("-1.234e-6", "m2/s", "−1.234 × 10⁻⁶ m²/s"),
        ("30", "deg", "30°"),
        ("25", "degC", "25 °C"),
        ("2", "kN m", "2 kN·m"),
        ("0.61", "", "0.61"),
    ],
)
def test_typeset_quantities(digits, unit, text):
    assert pretty_quantity(digits, read_unit(unit)) == text
