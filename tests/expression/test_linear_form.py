import pytest

from calcreport.expression import parse_expression
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.linear_form import CONSTANT, linear_form


def form(text):
    return linear_form(parse_expression(text), {"x", "y"}, {"a": 3.0, "b": 8.0})


@pytest.mark.parametrize(
    ("text", "coefficients"),
    [
        ("x", {"x": 1}),
        ("a*5/b", {CONSTANT: 1.875}),
        ("-(x - 5*y + a)", {"x": -1, "y": 5, CONSTANT: -3}),
        ("a*(2*x + 7)/b*5 - x", {"x": 2.75, CONSTANT: 13.125}),
        ("if(a > b, x, y) + a^2", {"y": 1, CONSTANT: 9}),
        ("0.1*x + 0.2*x - 0.3*x", {"x": 0}),
    ],
)
def test_the_coefficients(text, coefficients):
    assert form(text) == coefficients


def test_a_coefficient_with_no_value():
    with pytest.raises(Undefined, match="divides by zero"):
        form("x/(a - 3)")
