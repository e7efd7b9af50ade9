"""A table gives the very bits of the plain loop, and works again only what a case changes."""

import math
import random

import pytest

from calcreport.expression import parse_expression
from calcreport.expression.compiler import NO_VALUE, Compiler
from calcreport.expression.hoisting import hoisted, tabulated
from calcreport.expression.scan_table import SCANS_WITHOUT, ScanTable

POINTS = (-2.0, -0.5, 0.0, 0.3, 1.0, 1.7, 2.9)


def plain(sides, x):
    try:
        return sides(x)
    except NO_VALUE:
        return math.nan, math.nan


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("x^2*a - sqrt(y)/b", "c*z"),
        ("c", "ln(x)*a + 1/(1 - x) - z"),
        ("x", "y"),
        ("a", "b"),
        ("sqrt(a) + x", "ln(c) - y"),
        ("if(x > a, (x - a)^0.5, y) - z^2", "if(c > 0 and x > 1, sqrt(x - 1), b)"),
        ("atan2(a, -1 - x^2)", "max(x, b, z) - min(y, c)"),
    ],
)
@pytest.mark.parametrize("order", ["abc", "cab", "bca"])
def test_it_gives_the_bits_of_the_plain_loop_as_more_values_come_to_change(left, right, order):
    y, z, *sides = map(parse_expression, ("x*b + 0.1", "y - c*x^3", left, right))
    loop, chance = Compiler([y, z, *sides]).loop(["x"], [("y", y), ("z", z)], sides), random.Random(0)
    values = {"a": 0.0, "b": 1.3, "c": 2.1}
    for count in range(4):
        for _ in range(SCANS_WITHOUT + 4):
            values |= {name: chance.choice([0.0, -0.0, chance.uniform(-2, 3)]) for name in order[:count]}
            if pairs := loop.table.sides(values, POINTS):
                assert repr(list(pairs)) == repr([plain(loop(values), x) for x in POINTS])
        assert pairs


@pytest.fixture
def calls():
    return []


@pytest.fixture
def table(calls):
    """For y = f(x, a), and the sides g(y, b) and h(b). Each call is noted."""

    def define(source):
        names = {name: lambda *v, name=name: calls.append(name) or math.prod(v) for name in "fgh"}
        exec(source, names := names | {"NO_VALUE": NO_VALUE})
        return names["factory"]

    return ScanTable("x", {"a": "A", "b": "B"}, ["y = f(x, a)", "return g(y, b), h(b)"], define)


def scans_before_a_table(table, a, points=(1.0, 2.0)):
    return next(b for b in range(100) if table.sides({"A": a, "B": float(b)}, points))


def test_what_the_cases_share_is_worked_once_for_each_point(table, calls):
    assert (scans_before_a_table(table, 3.0), calls) == (20, ["f", "f"])
    for b in (5.0, 7.0):
        calls.clear()
        assert list(table.sides({"A": 3.0, "B": b}, (1.0, 2.0))) == [(3 * b, b), (6 * b, b)]
        assert calls == ["h", "g", "g"]


@pytest.mark.parametrize(
    ("a", "points"), [(4.0, (1.0, 2.0)), (-0.0, (1.0, 2.0)), (0.0, (1.0, 5.0)), (0.0, (0.5, 2.0))]
)
def test_a_table_is_dropped_where_a_shared_value_or_a_point_moves(table, a, points):
    scans_before_a_table(table, 0.0)
    assert scans_before_a_table(table, a, points) == SCANS_WITHOUT
    pairs = table.sides({"A": a, "B": 2.0}, points)
    assert repr(list(pairs)) == repr([(x * a * 2, 2.0) for x in points])


def test_a_dropped_table_is_not_taken_up_again(table):
    scans_before_a_table(table, -0.0)
    assert [table.sides({"A": a, "B": 1.0}, (1.0, 2.0)) for a in (0.0, -0.0)] == [None, None]


def test_no_table_is_made_while_the_points_keep_moving(table):
    assert not any(table.sides({"A": 1.0, "B": 1.0}, (float(x),)) for x in range(2 * SCANS_WITHOUT))


def test_the_parts_of_a_loop():
    lines = "u = f(x)", "v = 2 * u", "w = g(x, a) * b", "return w + v * h(b), w * h(a) + x"
    parts = tabulated("x", frozenset("b"), lines)
    assert parts.kept == ["u = f(x)", "v = 2 * u", "kept2 = g(x, a)"]
    assert parts.columns == ["x", "v", "kept2"]
    assert parts.once == ["once0 = h(b)", "once1 = h(a)"]
    assert parts.rest == ["w = kept2 * b", "return (w + v * once0, w * once1 + x)"]


def test_adding_minus_one_times_a_term_is_subtracting_it():
    line = "return x + -1.0 * (x * a), x + -2.0 * x, x * (-1.0 * x), x + -1.0 / x, x + 1.0 * x"
    assert hoisted(("x",), (line,)) == (
        ["once0 = -2.0", "once1 = -1.0", "once2 = -1.0"],
        ["return (x - x * a, x + once0 * x, x * (once1 * x), x + once2 / x, x + 1.0 * x)"],
    )
