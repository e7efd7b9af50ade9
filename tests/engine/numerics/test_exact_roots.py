import math
import random

import numpy
import pytest

from calcreport.engine.numerics import exact_roots, root_cache
from calcreport.engine.numerics.exact_roots import MAX_DEGREE, real_roots
from calcreport.engine.numerics.root_cache import RootCache
from calcreport.expression import parse_relation
from calcreport.expression.polynomial import polynomial_lines


def lines(text, **values):
    return polynomial_lines("x", [], parse_relation(text), values)


def roots(text, **values):
    return [trials[-1] for trials in real_roots(lines(text, **values))[1]]


def exactly(expected, rel=2e-15):
    return pytest.approx(expected, rel=rel, abs=0)


@pytest.mark.parametrize("seed", range(20))
def test_random_polynomials_agree_with_the_eigenvalue_method(seed):
    chance = random.Random(seed)
    coefficients = [chance.uniform(-9, 9) for _ in range(3 + seed)]
    text = " + ".join(f"({c!r})*x^{power}" for power, c in enumerate(coefficients))
    theirs = sorted(root.real for root in numpy.roots(coefficients[::-1]) if not root.imag)
    degree, found = real_roots(lines(f"{text} = 0"))
    assert degree == len(coefficients) - 1
    assert [trials[-1] for trials in found] == exactly(theirs, 1e-9)


@pytest.mark.parametrize("seed", range(20))
def test_planted_roots_of_any_size_however_close(seed):
    chance = random.Random(seed)
    planted = [chance.choice((1, -1)) * 10 ** chance.uniform(-12, 12) for _ in range(1 + seed % 5)]
    planted.append(planted[0] * (1 + 10 ** chance.uniform(-13, -3)))
    factors = "*".join(f"(x - ({root!r}))^{chance.randint(1, 3)}" for root in planted)
    assert roots(f"{factors} = 0") == exactly(sorted(planted))


def test_typed_digits_are_taken_as_exact():
    assert roots("x^2 - 2.000000001*x + 1.000000001 = 0") == exactly([1, 1.000000001])
    assert roots("x^2 - 0.2*x + 0.01 = 0") == [0.1]
    assert roots("x^2 - 0.2*x + 0.010000000001 = 0") == []
    assert roots("x^3 - 3*a*x^2 + 3*a^2*x = a^3", a=0.1 + 0.2) == exactly([0.3], 1e-5)


@pytest.mark.parametrize("seed", range(12))
def test_rounding_neither_splits_nor_loses_a_double_root(seed):
    a = random.Random(seed).uniform(1, 9)
    text = "(x^2 - 2*a*x + b)*(x + 3)*(x - 20) = 0"
    assert roots(text, a=a, b=a * a) == exactly([-3, a, 20], 1e-12)
    assert roots(text, a=a, b=a * a * (1 + 1e-13)) == [-3, 20]
    assert len(roots(text, a=a, b=a * a * (1 - 1e-13))) == 4


def test_a_coefficient_that_is_only_rounding_makes_no_far_root():
    assert roots("a*x^2 + x = b*x^2 + 2", a=math.pi, b=math.nextafter(math.pi, 4)) == [2]
    assert len(roots("a*x^2 + x = b*x^2 + 2", a=math.pi, b=math.pi * (1 + 1e-13))) == 2


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x*(x - 1)*(x^2 - 2)*(3*x - 4) = 0", [-math.sqrt(2), 0, 1, 4 / 3, math.sqrt(2)]),
        ("x + 6/x = 5", [2, 3]),
        ("x^-2 + x^0 = 5", [-0.5, 0.5]),
        ("-x/4 + 1/(1 + 1/x) = 0", [3]),
        ("(x^2 - 1)/(x - 1) = 2", []),
        ("x*(x^2 - 2)/(x^2 - 2)*x = 2", []),
        ("x + 1e-9/(x - 3)^2 = 3 + 1e-9/(x - 3)^2 + 1", [4]),
        ("x*x - x^2 = 1", []),
        ("sum(x^2, x, -6) = if(2 > 1, 0, x)", [-3, 2]),
        ("x^5 = 1e-200", [1e-40]),
    ],
)
def test_forms_of_equation(text, expected):
    assert roots(text) == exactly(expected)


def test_the_trials_start_on_either_side_of_the_root():
    ((a, b, *_, root),) = real_roots(lines("x^3 = 2"))[1]
    assert a < root < b


@pytest.mark.parametrize(
    "text",
    [
        f"x^{MAX_DEGREE + 1} = 2",
        f"x^{MAX_DEGREE}*x = 2",
        f"1/x^{MAX_DEGREE}/(x + 1) = 2",
        "(x + 1)^1000000000 = 2",
        "(x + 1.234567e-300)^7 = 2",
        "(x + 1.234567)^40 = 2",
        "x*(x + 1) = x^2 + x",
        "x/(x - x) = 1",
    ],
)
def test_what_is_beyond_the_limits_or_has_no_single_roots_is_left_to_the_scan(text):
    assert real_roots(lines(text)) is None


def test_the_highest_degree_is_solved():
    assert roots(f"x^{MAX_DEGREE} = 2") == exactly([-(2 ** (1 / MAX_DEGREE)), 2 ** (1 / MAX_DEGREE)])


def test_the_cache_keeps_the_latest_roots_apart_by_their_values(tmp_path, monkeypatch):
    monkeypatch.setattr(root_cache, "_MOST_KEPT", 2)
    first = RootCache(str(tmp_path))
    for square in (4.0, 9.0, 4.0, 16.0):
        first.search(lines("x^2 = c", c=square))
    first.save()
    monkeypatch.setattr(exact_roots, "real_roots", lambda lines: None)
    second = RootCache(str(tmp_path))
    assert [root.point for root in second.search(lines("x^2 = c", c=4.0)).roots] == [(-2,), (2,)]
    assert [root.point for root in second.search(lines("x^2 = c", c=16.0)).roots] == [(-4,), (4,)]
    assert second.search(lines("x^2 = c", c=9.0)) is None


@pytest.mark.parametrize("level", [2.0, 0.3, 700.0])
def test_the_first_new_trial_is_where_the_chord_crosses(level):
    ((a, b, first, second, *rest),) = real_roots(lines("3*x^3 + x = c", c=level))[1]

    def f(x):
        return 3 * x**3 + x - level

    assert first == pytest.approx((a * f(b) - b * f(a)) / (f(b) - f(a)), rel=1e-12)
    parabola = sum(x * math.prod(f(o) / (f(o) - f(x)) for o in {a, b, first} - {x}) for x in (a, b, first))
    assert second in [pytest.approx(x, rel=1e-12) for x in (parabola, (first + a) / 2, (first + b) / 2)]
    assert len(rest) < 15


def test_a_root_that_is_found_exactly_has_no_trials_and_is_no_trial_of_the_next():
    zero, other = real_roots(lines("x*(x^3 - 0.1) = 0"))[1]
    assert zero == [0]
    assert min(other) > 1e-300 and other[-1] == exactly(0.1 ** (1 / 3))


@pytest.mark.parametrize("sign", [1, -1])
def test_a_root_is_found_where_the_values_beside_it_are_too_small_to_hold(sign):
    assert roots("(x/a)^3 = b", a=1e-120, b=2.0 * sign) == exactly([sign * 2 ** (1 / 3) * 1e-120])


def test_roots_that_floats_cannot_tell_apart_are_one():
    assert roots("(x - 1)^2 = 2e-40") == exactly([1])


@pytest.mark.parametrize(
    ("text", "within", "beyond"),
    [
        # 50² × 397 bits is within a million, and 50² × 403 is not.
        ("x^50 = a", 1e119, 1e121),
        ("a*x^50 = 1", 1e-119, 1e-121),
        # 6 × 998 bits is within 6000, and 6 × 1005 is not.
        ("(a*x)^6 + 1 = 0", 1e300, 1e302),
    ],
)
def test_the_work_is_bounded_by_the_digits_and_the_degree(text, within, beyond):
    assert real_roots(lines(text, a=within)) is not None
    assert real_roots(lines(text, a=beyond)) is None


def test_and_by_the_number_of_operations():
    assert [real_roots([("+", "+" * n, *[0] * n)]) for n in (3000, 3001)] == [(1, [[0]]), None]


@pytest.mark.parametrize("size", [3e-7, -3.0, 3e7])
@pytest.mark.parametrize(("gap", "count"), [(2e-13, 1), (-2e-13, 1), (5e-14, 0), (-5e-14, 0)])
def test_a_root_within_thirteen_digits_of_a_pole_is_the_pole(size, gap, count):
    assert roots("(x - a)/(x - b) = 0", a=size, b=size * (1 + gap)) == exactly([size] * count)


@pytest.mark.parametrize("a", [math.pi * 1e-9, -math.e * 1e-3, math.sqrt(0.5), -math.pi * 1e9])
@pytest.mark.parametrize("way", [0, math.inf])
def test_a_double_root_of_any_size_survives_a_last_digit_either_way(a, way):
    b = math.nextafter(a * a, way)
    assert roots("x^2 + b = 2*a*x", a=a, b=b) == exactly([a])
    assert roots("x^4*(x^2 + b - 2*a*x) = 0", a=a, b=b) == exactly(sorted([0, a]))


@pytest.mark.parametrize(
    ("text", "degree"), [("x^0 = 2", 0), ("x^1 = 2", 1), ("x^-3 = 2", 3), ("x + 1/x = 1", 2)]
)
def test_the_degree_is_that_of_the_numerator(text, degree):
    assert real_roots(lines(text))[0] == degree


def test_each_line_may_use_those_before_it_and_the_last_is_the_equation():
    # u = x + 1, v = u², v − 4u = 0
    found = real_roots([("+", "++", 0, 1.0), ("^", 2, 1), ("+", "+-", 2, ("*", "**", 4.0, 1))])
    assert (found[0], [trials[-1] for trials in found[1]]) == (2, [-1, 3])


@pytest.mark.parametrize(("text", "expected"), [("x^0 + x = 1", [0]), ("x^-1 = 4", [0.25]), ("x^1 = 4", [4])])
def test_the_smallest_powers(text, expected):
    assert roots(text) == expected


@pytest.mark.parametrize(
    ("base", "power", "is_worked"),
    [
        # Counting the denominator, these have 1000, 353 and 41 bits.
        (4e300, 6, True),
        (5e105, 17, False),
        (1.234567, 146, True),
        (1.234567, 147, False),
        # 100 has 8, and 50² × 400 is a million.
        (("*", "**", 100.0, 0), 50, True),
        (("*", "**", 200.0, 0), 50, False),
        (("^", 2, 0), 30, True),
        (("^", 2, 0), 31, False),
    ],
)
def test_a_power_is_judged_by_its_size_before_it_is_worked(base, power, is_worked):
    assert (real_roots([("^", power, base)]) is not None) is is_worked


def test_a_turning_point_at_a_pole_is_no_double_root():
    assert roots("x^3*(x - b)/x = 0", b=math.pi) == exactly([math.pi])


@pytest.mark.parametrize("a", [math.pi / 2, -math.pi / 2, math.pi / 3, -math.pi / 3])
def test_a_double_root_takes_its_place_in_order_among_roots_that_were_closed_in_on(a):
    found = roots("(x^2 + b - 2*a*x)*(x^2 - 2) = 0", a=a, b=math.nextafter(a * a, 9))
    assert found == exactly(sorted([a, -math.sqrt(2), math.sqrt(2)]), 1e-12)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("size", [1e-120, 1.0])
def test_closing_in_stops_at_a_trial_that_is_the_root(sign, size):
    *_, trials = real_roots(lines("(x/a)^3 = b", a=size, b=sign * 1.953125))[1]
    assert trials[-1] == exactly(sign * 1.25 * size)
    assert size < 1 or trials.count(sign * 1.25) == 1
