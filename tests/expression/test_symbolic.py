"""The source that sympy writes gives a formula's value and its slopes."""

import math

import pytest

from calcreport.expression import parse_expression
from calcreport.expression.compiler import Compiler
from calcreport.expression.parser import Context
from calcreport.expression.skeleton import dissect
from calcreport.expression.symbolic import derivative_sources, value_source
from calcreport.expression.tree import Number, Table


def numbers(*values):
    return tuple(Number(str(value)) for value in values)


def source(text):
    return value_source(dissect(parse_expression(text)).skeleton).format(*"abcdefgh", open="(", plus=" + ")


@pytest.mark.parametrize(
    ("text", "python"),
    [
        ("b + a + b", "(a + b + a)"),
        ("a - b", "(a + (-1.0*b))"),
        ("a/b*c/a", "(a/b*c/a)"),
        ("a*(b*c)", "(a*(b*c))"),
        ("a/(b/c)", "(a/(b/c))"),
        ("-a", "(-1.0*a)"),
        ("a^b", "power(a, b)"),
        ("hypot(a, b)", "call_hypot(a, b)"),
    ],
)
def test_nothing_is_simplified_or_put_in_another_order(text, python):
    assert source(text) == python


def test_a_slope_by_a_slot_that_does_not_matter_is_zero():
    assert derivative_sources(("+", 0, ("compare", 1, 2, 0)), (0, 1, 3)) == ["1.0", "0.0", "0.0"]


ROWS = numbers(0, 0, 0), numbers(10, 0, 200)
# The first is 2*x*y, and the second is 20*x.
TABLES = {
    "g": Table("g", ("k", "a", "b"), ROWS, heads=numbers(0, 10)),
    "t": Table("t", ("k", "a", "b"), ROWS),
}
X, Y = 1.3, 2.9


@pytest.mark.parametrize(
    ("text", "by_x", "by_y"),
    [
        ("x/y - x*x", 1 / Y - 2 * X, -X / Y**2),
        ("(3*x)^(2*y)", 6 * Y * (3 * X) ** (2 * Y - 1), 2 * math.log(3 * X) * (3 * X) ** (2 * Y)),
        ("sin(x*y)", Y * math.cos(X * Y), X * math.cos(X * Y)),
        ("hypot(3*x, -y)", 9 * X / math.hypot(3 * X, Y), Y / math.hypot(3 * X, Y)),
        ("log(x, y)", 1 / (X * math.log(Y)), -math.log(X) / (Y * math.log(Y) ** 2)),
        ("exp(x - y)", math.exp(X - Y), -math.exp(X - Y)),
        ("max(3*x, y)", 3, 0),
        ("if(x > y or not x > 0, x, x < y and y < 2, 2*x, x*y)", Y, X),
        ("interpolate(g, 3*x, 2*y)", 12 * Y, 12 * X),
        ("interpolate(t.b, x*y)", 20 * Y, 20 * X),
        ("integral(x*t, t, 0, y)", Y**2 / 2, X * Y),
    ],
)
def test_slopes_worked_by_hand(text, by_x, by_y):
    formula = parse_expression(text, Context(tables=TABLES))
    [gradient] = Compiler([formula]).gradients([formula])
    assert [gradient[name]({"x": X, "y": Y}) for name in "xy"] == pytest.approx([by_x, by_y])
