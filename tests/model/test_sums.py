"""A sum is shown to the last place of its typed terms, as one would add them on paper."""

import math
import random
from dataclasses import replace
from decimal import Decimal

import pytest

from calcreport.model.lineages import Lineages
from calcreport.model.sums import Sums
from calcreport.units import read_quantity, read_unit
from calcreport.units.model import Conventions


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


@pytest.fixture
def needed(model_of):
    """The digits that y needs at a value, in a unit. `changed` holds other fields for the given b."""

    def needed(inputs, steps, value, unit="m", **changed):
        model, unit = model_of(f"inputs: {{{inputs}}}\nsteps: [{steps}]"), read_unit(unit)
        givens = {name: replace(g, **changed) if name == "b" else g for name, g in model.givens.items()}
        return Sums(Lineages(model)).digits("y", unit.to_si(value), unit, givens)

    return needed


@pytest.mark.parametrize(
    ("inputs", "steps", "value", "unit", "digits"),
    [
        ("a: 999.5 m, b: 0.5 m", "y = a + b", 1000, "m", 5),
        ("a: 999.5 m, b: 0.4 m", "y = a + b", 999.9, "m", 4),
        ("a: 999.5 m, b: 0.5 m", "y = a + b", 1000 - 1e-10, "m", 5),
        ("a: 0.00123 m, b: 0.0002 m", "y = b - a", -0.00103, "m", 3),
        ("a: 12.5 in, b: 2 in", "y = a + b", 14.5, "in", 3),
        ("a: 12.5 in, b: 2 in", "y = a + b", 368.3, "mm", 3),
        ("a: 5 m, b: 5 m", "y = a - b", 0, "m", 0),
        ("a: 5 m, b: 5 m", "y = a - b", math.inf, "m", 0),
        ("a: 5.55 m, b: 2", "y = a*b", 11.1, "m", 0),
        ("a: 5.55 m, b: 2", "y = a*b + a/b", 13.875, "m", 0),
        ("a: 5 m, b: 2.0000000000001 m", "y = a + b", 7, "m", 10),
        # Sixteen characters are a float's own digits, which nobody chose.
        ("a: 5 m, b: 2.00000000000001 m", "y = a + b", 7, "m", 1),
        ("a: 5 m, b: 2.0000000000000004 m", "y = a + b", 7, "m", 1),
        ("a: 5.25 m, b: 2 m", "y = c + d, c = 2*a, d = 3*b", 16.5, "m", 0),
        ("a: 5 km, b: 4e-7", "y = a + a*b", 5000002, "mm", 7),
        ("a: 5 km, b: 4e-8", "y = a + a*b", 5000000.2, "mm", 1),
        ("a: 5 km, b: 0", "y = a + a*b", 5, "km", 1),
        ("a: 5.25 m, b: 2 m", "y = c + b, c = d + e, d = a + b, e = -(d - 1.125 m)", 3.125, "m", 4),
        ("a: 5.25 m, b: 2 m", "y = c + b, c = 2*a", 12.5, "m", 2),
        ("a: 5.25 m, b: 2 m", "y = c + b, c = a - y", 3.625, "m", 3),
    ],
)
def test_the_digits_that_reach_the_last_place(needed, inputs, steps, value, unit, digits):
    assert needed(inputs, steps, value, unit) == digits


@pytest.mark.parametrize(
    ("origin", "si", "digits"), [("linked", 2.125, 5), ("linked", 2.1250001, 2), ("input", 2.1250001, 5)]
)
def test_a_linked_value_that_is_shown_rounded_has_no_last_place(needed, origin, si, digits):
    quantity = replace(read_quantity("2.125 m", Conventions()), si=si)
    assert needed("a: 50 m, b: 2 m", "y = a + b", 52.125, origin=origin, quantity=quantity) == digits


@pytest.mark.parametrize("origin", ["property", "fixed"])
def test_nor_has_a_value_that_nobody_typed(model_of, origin):
    model = model_of("inputs: {a: 50 m, b: 2.125 m}\nsteps: [y = a + b]")
    givens = {**model.givens, "b": replace(model.givens["b"], origin=origin)}
    sums = Sums(Lineages(replace(model, givens=givens)))
    assert sums.digits("y", 52.125, read_unit("m"), givens) == 2
