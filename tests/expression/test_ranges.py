import math

import pytest

from calcreport.expression import parse_expression, ranges
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.parser import Context
from calcreport.expression.ranges import RangeWorker, free_names, take_effort
from calcreport.expression.tree import Number, Table


def numbers(*values):
    return tuple(Number(str(value)) for value in values)


TABLES = {
    "t": Table("t", ("k", "v"), (numbers(0, 1), numbers(2, 5), numbers(3, 4), numbers(7, 6))),
    "g": Table("g", ("k", "a", "b", "c"), (numbers(0, 1, 5, 2), numbers(9, 1, 5, 2)), heads=numbers(0, 2, 7)),
}


def worker(text):
    return RangeWorker(parse_expression(text, Context(tables=TABLES)))


def spans_of(text):
    with worker(text).along({}) as (_, spans):
        return [x for span in spans for x in span]


def effort_of(worked, **values):
    take_effort()
    worked.value(values)
    return take_effort()


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("integral(x^2, x, 2, 5)", 39), ("integral(x^2, x, 5, 2)", -39), ("integral(3, x, 2, 7)", 15),
        ("integral(x^20, x, 0, 1)", 1 / 21), ("integral(x^21, x, 0, 1)", 1 / 22),
        ("integral(1/x, x, 2, 6)", math.log(3)), ("integral(1/x, x, 6, 2)", -math.log(3)),
        ("integral(1/x, x, 0, 0)", 0), ("integral(1/(x - 0.3), x, 0.3, 0.1 + 0.2)", 0),
        ("integral(x^3, x, -0.7, 0.7)", 0), ("integral(1e-20*x, x, 0, 4)", 8e-20),
        ("integral(-x - 2 + 3*x/4*5, x, 0, 2)", 1.5), ("integral(sin(x), x, 0, pi)", 2),
        ("integral(integral(x*y, y, 0, x), x, 0, 2)", 2),
        ("integral(if(x > 1 and x < 2, 5, 0), x, 0, 7)", 5),
        ("integral(if(x < 1 or x > 3, 5, 0), x, 0, 7)", 25),
        ("integral(if(not 1 < x < 3, 1, 0), x, 0, 7)", 5),
        ("integral(if(x < 1, 2, x < 4, 3, 7), x, 0, 5)", 18),
        ("integral(floor(x), x, 0, 4)", 6), ("integral(interpolate(t.v, x), x, 0, 7)", 30.5),
        ("series(n, n, 3, 6)", 18), ("series(n, n, 6, 1, -2)", 12), ("series(n, n, 3, 2)", 0),
        ("series(1, n, 1, 10000)", 10000), ("series(n, n, 0, 0.3, 0.1)", 0.6),
        ("maximum(x*(4 - x), x, 3, 0)", 4), ("minimum(x + 9/x, x, 1, 5)", 6), ("minimum(x, x, -3, 5)", -3),
    ],
)  # fmt: skip
def test_values_worked_by_hand(text, value):
    assert worker(text).value({}) == pytest.approx(value, rel=1e-9, abs=0)


@pytest.mark.parametrize("size", ["1e-15", "1e15"])
@pytest.mark.parametrize(("lift", "area"), [("1e-11", 6e-11), ("3e-13", 0)])
def test_a_polynomials_area_is_zero_only_where_it_is_lost_in_rounding(size, lift, area):
    found = worker(f"integral({size}*(x^3/9 + {lift}), x, -3, 3)").value({})
    assert found == pytest.approx(float(size) * area, rel=1e-3, abs=0)


def test_an_extreme_has_its_place_and_no_negative_zero():
    assert worker("minimum((x - a)^2 + 3, x, 0, 5)").extreme({"a": 2}) == pytest.approx((2, 3))
    assert str(worker("minimum(x, x, 0, 5)").value({})) == "0.0"


@pytest.mark.parametrize(
    ("limits", "steps"),
    [
        ("2, 5", [2, 3, 4, 5]), ("2, 4.999999", [2, 3, 4]), ("7, 2, -2", [7, 5, 3]), ("3, 3", [3]),
        ("3, 2", []), ("1e200, 2e200, 1e200", [1e200, 2e200]),
        ("3, 2.5", []), ("-0.3, 0.05, 0.1", [-0.3, -0.2, -0.1, 0]),
    ],
)  # fmt: skip
def test_the_steps_of_a_series(limits, steps):
    assert worker(f"series(n, n, {limits})").steps({}) == pytest.approx(steps, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("series(n, n, 1, 5, 0)", "the step of its series is zero"),
        ("series(n, n, 1, 10001)", "more than 10000 terms"),
        ("series(n, n, 3, 1.5)", "leads away from its last value"),
        ("series(1/(n - 2), n, 1, 3)", "divides by zero, at n = 2$"),
        ("series(1/(n - 2 mm), n, 1 mm, 3 mm, 1 mm)", "at n = 2 mm$"),
        ("series(1/(n - 2), n, 1, a)", "at n = 2 in SI units$"),
        ("series(1/n, n, 0, a)", "at n = 0$"),
        ("series(ln(n - 2), n, 1, 3)", "logarithm.*, at n = 1$"),
        ("series(1e308*n, n, 1, 2)", "too large.*, at n = 2$"),
        ("series(1e308, n, 1, 2)", "^its value is too large to hold$"),
        ("series(interpolate(t.v, n), n, 7, 8)", "runs only from 0 to 7, at n = 8$"),
        ("integral(x, x, -1e308, 1e308)", "^its limits are too large to hold$"),
        ("integral(x, x, 0, 1/(a - 3))", "^it divides by zero$"),
        ("integral(x, x, 0, sqrt(-a))", "square root"),
        ("integral(1/x, x, 0, 1)", "^its integral does not converge, near x = 0$"),
        ("maximum(tan(x), x, 0, 3)", "^its maximum grows without limit, near x = 1.5708$"),
        ("integral(floor(x), x, 0, 2000)", "^it switches more than 1000 times along its range$"),
    ],
)
def test_why_there_is_no_value(text, words):
    with pytest.raises(Undefined, match=words):
        worker(text).value({"a": 3.0})


def test_the_names_that_a_range_depends_on():
    outer = parse_expression("integral(a*x*integral(y*x*b, y, 0, c), x, a, d)")
    inner = outer.body.operands[-1]
    assert free_names(outer) == ("a", "b", "c", "d")
    assert free_names(inner) == (outer.variable.key, "b", "c")
    assert RangeWorker(outer)(1, 3, 2, 4) == pytest.approx(6 * (4**3 - 1) / 3)
    assert RangeWorker(outer).limits({"a": 1, "d": 4}) == [1, 4]
    with pytest.raises(Undefined, match="it changes along its range"):
        RangeWorker(inner).value({"b": 3, "c": 2})
    assert RangeWorker(inner).value({outer.variable.key: 5, "b": 3, "c": 2}) == pytest.approx(30)


@pytest.mark.parametrize(
    ("text", "index", "point", "slope"),
    [
        ("integral(a*x^2, x, 0, b)", 0, (5, 3), 9),
        ("integral(a*x^2, x, 0, b)", 1, (5, 3), 45),
        ("integral(x^2, x, 0, b)", 0, (-3e-9,), 9e-18),
        ("integral(x^2, x, 0, b)", 0, (3e9,), 9e18),
        ("integral(exp(1000*a*x), x, 0, 1)", 0, (0,), 500),
        # A series keeps its terms, though a little less would drop the last.
        ("series(n*b, n, 1, b)", 0, (3,), 6),
        # At either end of the table, only one side has a value.
        ("integral(interpolate(t.v, a), x, 0, 3)", 0, (7,), 1.5),
        ("integral(interpolate(t.v, a), x, 0, 3)", 0, (0,), 6),
    ],
)
def test_slopes_worked_by_hand(text, index, point, slope):
    assert worker(text).slope(float(index), *point) == pytest.approx(slope, rel=1e-7, abs=0)


def test_a_value_at_one_point_alone_has_no_slope():
    with pytest.raises(Undefined, match="it has no slope"):
        worker("integral(lookup(t.v, a), x, 0, 3)").slope(0, 2)


@pytest.mark.parametrize(
    ("body", "cuts"),
    [
        ("x^2", []), ("if(1 < 2, x, 0)", []), ("abs(x - 3)", [3]), ("if(x >= 2.5, 1, 0)", [2.5]),
        ("max(x, 3) + min(x, 5)", [3, 5]), ("if(x == 3.5, 1, 0)", [3.5]), ("interpolate(t.v, x)", [2, 3]),
        ("interpolate(g, 4, x)", [2]), ("interpolate(g, x, 1)", []),
        ("if(x > 4, ln(x - 4), sqrt(2 - x))", [4]),
    ],
)  # fmt: skip
def test_a_curve_is_cut_where_its_formula_switches(body, cuts):
    ends = [1, *(x for cut in cuts for x in (cut, cut)), 6]
    assert spans_of(f"integral({body}, x, 6, 1)") == pytest.approx(ends)


@pytest.mark.parametrize(
    ("start", "width", "end", "is_kept"),
    [
        (5, 2e-10, 9, True), (5, 1e-10, 9, False), (-5, 2e-10, 9, True), (-5, 1e-10, 9, False),
        # Near zero, and far from it, the whole range sets the measure.
        (0, 4e-13, 3, True), (0, 2e-13, 3, False), (1e5, 2e-7, 1e5 + 3, True), (1e5, 0.5e-7, 1e5 + 3, False),
    ],
)  # fmt: skip
def test_a_sliver_that_rounding_leaves_is_dropped(start, width, end, is_kept):
    first, sliver, last = (start - 7, start), (start, start + width), (start + width, end)
    assert ranges._wide([first, sliver, last]) == ([first, sliver, last] if is_kept else [first, last])


def test_a_range_of_no_width_is_still_one_span():
    assert spans_of("integral(abs(x), x, 2, 2)") == [2, 2]


def test_effort_counts_each_part_of_each_ordinate_and_a_known_value_costs_none():
    series = worker("series(a, n, 1, 7)")
    assert [effort_of(series, a=a) for a in (2, 3, 2)] == [7, 7, 0]
    assert effort_of(worker("series(a + 2, n, 1, 7)"), a=1) == 3 * 7
    series.value({"a": 4}), series.value({"a": 5})
    assert (take_effort(), take_effort()) == (14, 0)


@pytest.mark.parametrize(("degree", "ordinates"), [(1, 1), (2, 2), (5, 3), (6, 4), (20, 11)])
def test_a_polynomial_takes_the_fewest_ordinates_that_are_exact(degree, ordinates):
    each = effort_of(worker(f"series(x^{degree}, x, 1, 1)"))
    assert effort_of(worker(f"integral(x^{degree}, x, 1, 2)")) == ordinates * each


def test_old_values_are_forgotten():
    series = worker("series(a, n, 1, 1)")
    assert sum(effort_of(series, a=a % 200) for a in range(400)) == 200
    assert sum(effort_of(series, a=a) for a in range(200, 300)) == 100
    assert effort_of(series, a=0) == 1


def test_the_limit_of_effort_takes_in_the_ranges_within(monkeypatch):
    monkeypatch.setattr(ranges, "MAX_EFFORT", 100)
    assert worker("series(3, n, 1, 100)").value({}) == 300
    for text in ("series(3, n, 1, 101)", "series(series(3, m, 1, 50*n), n, 1, 2)"):
        with pytest.raises(Undefined, match="its series is beyond the limit of effort"):
            worker(text).value({})
