"""The points of a plot, its gaps, and its greatest and least values."""

import math
from itertools import pairwise

import pytest

from calcreport.engine.display import spelt
from calcreport.engine.working.plots import _is_at_pole, _points


@pytest.fixture
def plot(calc):
    def plot(formula, start, end, more="", inputs="a: 2"):
        step = f"{{plot: '{formula}', from: {start}, to: {end}, {more}}}"
        return calc(f"inputs: {{{inputs}}}\nsteps: ['g(u) = 3*u', b = 2*a, {step}]").working[-1]

    return plot


def extremes(curve):
    return [(each.word, spelt(each.place), spelt(each.value)) for each in curve.extremes]


@pytest.mark.parametrize("size", [1e-4, -3e3])
@pytest.mark.parametrize(("end", "span"), [(0, (0, 600)), (0, (-0.002, 0)), (7, (7, 10)), (10, (7, 10))])
def test_an_end_is_at_a_pole_where_the_curve_keeps_growing_towards_it(end, span, size):
    def is_at_pole(shape):
        def curve(x):
            assert span[0] <= x <= span[1]
            return size * shape(abs(x - end) / (span[1] - span[0]) * 2)

        return _is_at_pole(curve, end, span)

    assert is_at_pole(lambda d: 1 / (d + 1e-15))
    assert is_at_pole(lambda d: (d + 1e-15) ** -0.06)
    # Too weak, steep but finite, a jump, level, and falling.
    assert not is_at_pole(lambda d: (d + 1e-15) ** -0.04)
    assert not is_at_pole(lambda d: 1 / (d + 1.2e-9))
    assert not is_at_pole(lambda d: 1 / (1 + 800 * d) if d else 100)
    assert not is_at_pole(lambda d: 1)
    assert not is_at_pole(lambda d: d)


def test_only_an_end_is_taken_for_a_pole():
    assert not _is_at_pole(lambda x: 1 / (abs(x - 1) + 1e-15), 1, (0, 5))


@pytest.mark.parametrize(("span", "count"), [((3, 11), 200), ((5, 7), 50), ((5, 5.05), 2), ((5, 5), 1)])
def test_a_piece_has_its_share_of_the_points(span, count):
    xs = [span[0] + (span[1] - span[0]) * n / count for n in range(count + 1)]
    assert list(_points(lambda x: 2 * x, span, 8)) == [pytest.approx((x, 2 * x)) for x in xs]


@pytest.mark.parametrize("size", [0.01, -50])
@pytest.mark.parametrize(
    ("shape", "is_broken"),
    [
        (lambda x: 1 / (x - 5.3), True),
        (lambda x: 1 / (x - 5.9), True),
        (lambda x: x - 5.3, False),
        (lambda x: math.copysign(1, x - 5.3), False),
        (lambda x: 1 / (x - 5.3) ** 2, False),
        (lambda x: (x - 5) * (x - 6.1), False),
    ],
)
def test_a_curve_is_broken_only_where_it_changes_sign_through_a_pole(shape, is_broken, size):
    points = list(_points(lambda x: size * shape(x), (3, 8), 200))
    assert [x for x, y in points if y is None] == [5.5] * is_broken
    assert [x for x, y in points if y is not None] == [3, 4, 5, 6, 7, 8]


def test_a_plot_runs_evenly_between_its_limits_and_marks_its_extremes(plot):
    curve = plot("x*(a - x)", "200 mm", "1500 mm", inputs="a: 2 m")
    xs = sorted({round(x, 6) for x, _ in curve.points} - {1})
    assert xs == pytest.approx([0.2 + 0.0065 * n for n in range(201)])
    assert all(y == pytest.approx(x * (2 - x)) for x, y in curve.points)
    assert all(left <= right for (left, _), (right, _) in pairwise(curve.points))
    assert extremes(curve) == [("Greatest", "1000 mm", "1.000 m²"), ("Least", "200.0 mm", "0.3600 m²")]
    assert (curve.caption, curve.x.name, curve.y.description) == ("x*(a - x) against x", "x", "x*(a - x)")


def test_a_function_names_its_axis_and_a_caption_is_kept(plot):
    curve = plot("g(x)", 0, 1, "caption: Rise")
    assert (curve.caption, curve.y.printed_name, curve.y.description) == ("Rise", "g", "")
    assert extremes(curve) == [("Greatest", "1.000", "3.000"), ("Least", "0", "0")]


def test_a_plot_in_pieces_spans_them_all(plot):
    curve = plot("if(x < 2, -x, if(x < 3, 7, x))", 1, 5)
    assert (curve.points[0], curve.points[-1]) == ((1, -1), (5, 5))
    assert 200 < len(curve.points) < 210
    assert [(each.place.si, each.value.si) for each in curve.extremes] == [(2, 7), (2, -2)]


@pytest.mark.parametrize(("start", "end"), [(-3, 12), (4, 9)])
def test_where_the_formula_has_no_value_there_is_a_gap(plot, start, end):
    curve = plot("sqrt(1 - (x - 6)^2)", start, end)
    assert all((y is None) == (abs(x - 6) > 1) for x, y in curve.points if abs(abs(x - 6) - 1) > 1e-6)
    assert extremes(curve)[0] == ("Greatest", "6.000", "1.000")


def test_a_pole_is_no_extreme_and_does_not_flatten_the_rest(plot):
    curve = plot("1/x", 0, 2)
    assert extremes(curve) == [("Least", "2.000", "0.5000")]
    assert max(y for _, y in curve.points if y is not None) == pytest.approx(100)


@pytest.mark.parametrize(
    ("formula", "inputs", "more", "greatest"),
    [
        ("a*x", "a: 3 kN", "", "6.000 kN"),
        ("a*x", "a: 3 kN", "unit: N", "6000 N"),
        ("a*x", "a: 30 deg", "", "60.00°"),
        ("sin(a)*x", "a: 30 deg", "", "1.000"),
        ("(T - U)*x", "a: 2, T: 50 °C, U: 20 °C", "unit: °F", "108.0"),
        ("T + x*(10 K)", "a: 2, T: 50 °C", "unit: °F", "158.0 °F"),
    ],
)
def test_its_unit_is_that_of_a_step_or_the_one_asked_for(plot, formula, inputs, more, greatest):
    shown = spelt(plot(formula, 1, 2, more, inputs).extremes[0].value)
    assert shown == greatest or shown.startswith(f"{greatest} ")


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ("plot: a*x, from: 1, to: 1", "starts where it ends"),
        ("plot: a*sqrt(x), from: -2, to: -1", "a*sqrt(x) cannot be drawn: "),
        ("plot: a*x, from: 1, to: 2, unit: kg", "is a mass"),
    ],
)
def test_a_plot_that_cannot_be_drawn_is_refused_at_its_line(refused, step, words):
    message = refused(f"inputs: {{a: 2 m}}\nsteps:\n  - b = 2*a\n  - {{{step}}}")
    assert words in message and "calc.yaml:4" in message


def test_a_methods_plot_that_lacks_a_value_says_so(calc):
    method = "title: M\nfind: [b]\nsteps: [b = 2*a, c = 2*t, d = 2*u, {plot: c*d*x, from: 0, to: 1}]"
    said = calc("method: m.yaml\ninputs: {a: 1}", {"m.yaml": method}).working[-1]
    assert said.markdown == "`c*d*x` is not drawn: it needs `c`, which has no value."


def test_within_each_the_first_row_is_drawn_and_named(calc):
    record = calc("""
        tables: {t: {columns: [name, k], rows: [[Low, 2], [High, 5]]}}
        steps: [{each: t, steps: [m = 2*k, {plot: m*x, from: 0, to: 1}]}]
    """)
    (curve,) = [each for each in record.working if hasattr(each, "points")]
    assert (curve.caption, curve.points[-1]) == ("Low: m*x against x", (1, 4))


def test_an_input_that_only_a_plot_reads_is_used(calc):
    record = calc("inputs: {a: 2, c: 3}\nsteps: [b = 2*a, {plot: c*x, from: 0, to: 1}]")
    assert record.flags == ()


def test_a_plot_may_be_asked_for_in_any_unit_of_its_dimension(plot):
    assert spelt(plot("a*x/(2 s)", 1, 2, "unit: km/h", "a: 5 m").extremes[0].value) == "18.00 km/h"


def test_a_curve_that_has_values_only_within_one_whole_number_has_its_extremes(plot):
    assert extremes(plot("sqrt(0.01 - (x - 0.5)^2)", 0, 1))[0] == ("Greatest", "0.5000", "0.1000")
