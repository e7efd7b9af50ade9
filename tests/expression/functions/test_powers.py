import math

import pytest

from calcreport.expression import evaluate, parse_expression
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.functions import FUNCTIONS, entry_of
from calcreport.expression.sympy_form import sympy_form
from calcreport.expression.tree import Number
from calcreport.units import read_unit
from tests.expression.functions.routes import dimension, in_sympy, refusal_of, rewritten, slopes, value

VALUES = [
    ("sqrt(x)", 6.25, 2.5), ("cbrt(x)", 27, 3), ("cbrt(x)", -0.125, -0.5), ("cbrt(x)", 0.125, 0.5),
    ("root(x, 4)", 81, 3), ("root(x, 5)", -243, -3), ("root(x, 3)", -0.125, -0.5), ("root(x, 3)", 0.125, 0.5),
    ("root(x, 1)", -7, -7), ("root(x, -3)", -8, -0.5), ("root(x, 1.5)", 8, 4), ("root(x, 3)", 0, 0),
    ("root(x, 7)", -128, -2), ("exp(x)", 2, math.e**2), ("ln(x)", math.e**3, 3), ("log10(x)", 0.001, -3),
    ("log(x, 3)", 243, 5),
]  # fmt: skip


@pytest.mark.parametrize(
    ("text", "x", "expected"), [*VALUES, ("hypot(x, 12)", -5, 13), ("hypot(x, 3, 6)", 2, 7)]
)
def test_values_worked_by_hand(text, x, expected):
    assert (value(text, x=x), in_sympy(text, x=x)) == pytest.approx((expected, expected), rel=1e-14)


@pytest.mark.parametrize(("text", "x", "result"), VALUES)
def test_the_inverse_gives_the_argument_back(text, x, result):
    call = parse_expression(text)
    assert evaluate(entry_of(call).inverse(Number(repr(result)), *call.arguments[1:]), {}) == pytest.approx(x)


@pytest.mark.parametrize("degree", [2, 4, 1.5, 2.5, 0.4, -2])
def test_only_an_odd_root_of_a_negative_number_is_real(degree):
    with pytest.raises(Undefined, match="even or fractional root"):
        value("root(-8, n)", n=degree)
    assert not sympy_form(parse_expression("root(x, n)")).subs({"x": -8, "n": degree}).is_real


@pytest.mark.parametrize(
    ("text", "point", "expected"),
    [
        ("cbrt(5*x)", {"x": 25}, [5 / 75]),
        ("cbrt(5*x)", {"x": -25}, [5 / 75]),
        ("root(7*x, 5)", {"x": -243 / 7}, [7 / (5 * 81)]),
        # The power 1/(2 n) of 7 x, where that is the fifth root of 243.
        ("root(7*x, 2*n)", {"x": 243 / 7, "n": 2.5}, [7 / (5 * 81), -3 * math.log(243) * 2 / 25]),
        ("log10(x)", {"x": 5}, [math.log10(math.e) / 5]),
    ],
)
def test_slopes_worked_by_hand(text, point, expected):
    assert slopes(text, **point) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "expected"), [("hypot(3, 4)", 5), ("hypot(2, 3, 6)", 7), ("hypot(1, 1, 3, 5)", 6)]
)
def test_a_spreadsheet_is_given_the_root_of_the_squares(text, expected):
    assert evaluate(rewritten(text), {}) == expected


@pytest.mark.parametrize(
    ("text", "unit"),
    [("sqrt(4 m2/s2)", "m/s"), ("cbrt(8 m3)", "m"), ("root(16 m4, 4)", "m"), ("hypot(3 kg, 4 kg)", "kg")],
)
def test_the_dimension_of_a_root(text, unit):
    assert dimension(text) == read_unit(unit).dimension


def test_a_degree_is_a_plain_number():
    assert refusal_of("root(8, 3 m)")[0].startswith("The degree of a root must be a plain number")


@pytest.mark.parametrize(("name", "power"), [("sqrt", 2), ("cbrt", 3)])
def test_a_root_is_shown_in_that_root_of_its_arguments_unit(name, power):
    assert 64 ** FUNCTIONS[name].inherits.power == pytest.approx(FUNCTIONS[name].value(64))
    assert FUNCTIONS[name].inherits.power * power == 1


def test_a_square_root_halves_whole_pairs_of_angles():
    halves = {0: 0, 1: 0, -1: 0, 2: 1, -2: -1, 3: 1, 6: 3}
    assert {power: FUNCTIONS["sqrt"].angle([power]) for power in halves} == halves
