"""A sum is shown to the last place of its typed terms, as one would add them on paper."""

import random
from decimal import Decimal

import pytest


def shown(calc, inputs, *steps, **symbol):
    return (
        calc(f"inputs: {{{inputs}}}\nsteps: {list(steps)}\nsymbols: {{y: {symbol}}}").values["y"].shown.digits
    )


@pytest.mark.parametrize("seed", range(6))
def test_random_sums_agree_with_decimal_arithmetic(calc, seed):
    chance = random.Random(seed)
    a = Decimal(chance.randrange(100_000, 900_000) * 10 + 7).scaleb(-chance.randrange(1, 4))
    b = Decimal(chance.randrange(10, 90) * 10 + 3).scaleb(-chance.randrange(1, 4))
    assert shown(calc, f"a: {a} m, b: {b} m", "y = a - b", unit="m") == str(a - b)
    assert shown(calc, f"a: {a} m, b: {b} mm", "y = a + b", unit="m") == str(
        round(a + b / 1000, places(a, b))
    )


def places(metres, millimetres):
    """Of ten digits at most."""
    finest = max(-metres.as_tuple().exponent, 3 - millimetres.as_tuple().exponent)
    return min(finest, 10 - len(str(int(metres))))


@pytest.mark.parametrize(
    ("steps", "unit", "digits"),
    [
        (["y = a - b"], "m", "1234.267"),
        (["y = a - b"], "km", "1.234267"),
        (["y = -(a - b)"], "m", "-1234.267"),
        (["y = a - 0.0001 m + b"], "m", "1234.8669"),
        (["c = a - b", "d = c + 1 m", "y = d + 2 m"], "m", "1237.267"),
        (["y = 2*a + 3*b"], "m", "2470"),
        (["y = 2*(a - b)"], "m", "2469"),
    ],
)
def test_the_last_place_is_carried_through_sums_and_no_further(calc, steps, unit, digits):
    assert shown(calc, "a: 1234.567 m, b: 300 mm", *steps, unit=unit) == digits


@pytest.mark.parametrize(
    ("strain", "digits"), [("2e-3", "5010"), ("4e-5", "5000.2"), ("4e-7", "5000.002"), ("4e-8", "5000")]
)
def test_a_small_change_shows_unless_it_is_of_no_account(calc, strain, digits):
    assert shown(calc, f"L: 5000 mm, e: {strain}", "y = L + e*L", unit="mm") == digits


def test_stated_digits_win(calc):
    assert shown(calc, "a: 1234.567 m, b: 300 mm", "y = a - b", unit="m", digits=4) == "1234"
