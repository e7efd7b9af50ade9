from fractions import Fraction

import pytest

from calcreport.expression import parse_expression
from calcreport.expression.generic import constant_power, generic_power, is_generic
from calcreport.units.model import DIMENSIONLESS, LENGTH


def power(text):
    return generic_power(parse_expression(text))


@pytest.mark.parametrize(
    ("text", "fraction"),
    [("0.3333333", Fraction(1, 3)), ("0.0001", Fraction(1, 10_000)), ("-2/7", Fraction(-2, 7)), ("k", None)],
)
def test_a_constant_power_is_a_simple_fraction(text, fraction):
    assert constant_power(parse_expression(text)) == fraction


def test_a_power_that_holds_symbols_keeps_to_algebra():
    k, n = power("k"), power("n")
    assert power("-(k - 1)/k*3 + n") == 3 / k - 3 + n
    assert power("k*0") == power("sin(k) - sin(k)") == 0
    assert len({k, n, power("sin(k)"), power("k^2"), power("k/(n - n)")}) == 5


def test_only_such_a_power_makes_a_dimension_generic():
    assert all(is_generic(LENGTH ** power(text)) for text in ("k", "1/n", "k - 1", "exp(k)"))
    assert not any(map(is_generic, [DIMENSIONLESS, LENGTH ** power("k/k"), LENGTH ** Fraction(1, 9973) ** 5]))
