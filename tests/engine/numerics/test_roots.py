import math
import random

import pytest
from scipy import optimize, special

from calcreport.engine.numerics.roots import (
    close_in,
    find_crossings,
    find_roots,
    find_roots_coarsely,
    sample_points,
)

INF = math.inf


def roots_of(function, low=-INF, high=INF, level=0.0, **options):
    search = find_roots(lambda x: (function(x), level), low, high, **options)
    return [root.point[0] for root in search.roots]


def close(expected, rel=1e-12):
    return pytest.approx(expected, rel=rel, abs=0)


@pytest.mark.parametrize("seed", range(10))
def test_colebrook_agrees_with_scipy(seed):
    chance = random.Random(seed)
    reynolds, roughness = 10 ** chance.uniform(3.5, 8), 10 ** chance.uniform(-6, -2)

    def colebrook(f):
        return 1 / math.sqrt(f) + 2 * math.log10(roughness / 3.7 + 2.51 / (reynolds * math.sqrt(f)))

    assert roots_of(colebrook) == close([optimize.brentq(colebrook, 1e-3, 1, xtol=1e-18)])


@pytest.mark.parametrize("gap", [0.3, 1e-2, 1e-5, 1e-9])
def test_both_branches_of_lambert_w_however_near_they_come(gap):
    level = -1 / math.e + gap
    both = [optimize.brentq(lambda x: x * math.exp(x) - level, -1, far) for far in (-50, 0)]
    assert roots_of(lambda x: x * math.exp(x), level=level) == close(both, 1e-10)


def test_every_zero_of_a_bessel_function():
    assert roots_of(lambda x: float(special.j0(x)), 0, 60) == close(list(special.jn_zeros(0, 19)))


@pytest.mark.parametrize("size", [1e-25, 1e-12, 1e-3, 1, 1e7, 1e22])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_root_of_any_size(size, sign):
    assert roots_of(math.cbrt, level=math.cbrt(sign * 1.7 * size)) == close([sign * 1.7 * size])


@pytest.mark.parametrize("seed", range(25))
def test_planted_roots_with_a_close_pair(seed):
    chance = random.Random(seed)
    planted = [chance.uniform(start, start + 1.5) for start in (0.5, 3, 5.5, 8)]
    planted = sorted([*planted, chance.choice(planted) * (1 + 10 ** chance.uniform(-6, -2))])
    found = roots_of(lambda x: math.exp(-x / 3) * math.prod(math.tanh(x - r) for r in planted), 0, 10)
    assert found == close(planted)


@pytest.mark.parametrize("seed", range(8))
def test_three_roots_between_two_samples(seed):
    first = random.Random(seed).uniform(4, 5)
    planted = [first, first * 1.001, first * 1.002]
    assert roots_of(lambda x: math.prod(x - r for r in planted), 0, 100) == close(planted)


@pytest.mark.parametrize("seed", range(8))
def test_a_double_root_is_one_and_a_near_miss_is_none(seed):
    place = random.Random(seed).uniform(1, 9)
    assert roots_of(lambda x: math.cosh(x - place), 0, 10, level=1) == close([place], 1e-6)
    assert roots_of(lambda x: (x - place) ** 2 * math.exp(x), 0, 10) == close([place], 1e-6)
    assert roots_of(lambda x: math.cosh(x - place), 0, 10, level=1 - 1e-9) == []


@pytest.mark.parametrize("root", [2, 2 + 1e-10, 7 - 1e-10, 7])
def test_a_root_at_an_end_of_the_range(root):
    assert roots_of(math.log, 2, 7, level=math.log(root)) == close([root])


@pytest.mark.parametrize("root", [2 - 1e-9, 7 + 1e-9])
def test_nothing_outside_the_range_is_tried(root):
    assert roots_of(math.log, 2, 7, level=math.log(root)) == []


@pytest.mark.parametrize("side", [1, -1])
def test_a_root_at_the_edge_of_where_there_is_a_value(side):
    assert roots_of(lambda x: math.sqrt(side * (x - 3.3)), level=1e-4) == close([3.3 + side * 1e-8])


@pytest.mark.parametrize("bad", [math.nan, INF, -INF])
def test_a_side_that_is_not_finite_has_no_value(bad):
    search = find_roots(lambda x: (bad if x < 1 else x, 2.5), -10, 10)
    assert ([root.point for root in search.roots], search.jumps, search.plateau) == ([(2.5,)], [], None)


@pytest.mark.parametrize("function", [lambda x: 1 / (x - 3.3), lambda x: 1.0 if x > 3.3 else -1.0])
def test_a_pole_or_a_jump_is_no_root(function):
    search = find_roots(lambda x: (function(x), 0.0), 0, 10)
    assert (search.roots, search.jumps) == ([], close([3.3]))
    assert find_crossings(lambda x: (function(x), 0.0), 0, 10) == close([3.3])


@pytest.mark.parametrize("strength", [1e-4, 1e-7, 1e-10, -1e-7])
def test_a_root_beside_a_pole(strength):
    def function(x):
        return x + strength / (x - 3.31)

    ends = sorted((3.31 + strength * 1e-2, 3.31 + strength * 10))
    beside, far = (optimize.brentq(lambda x: function(x) - 8, *each, xtol=1e-16) for each in (ends, (7, 9)))
    assert roots_of(function, 0, 10, level=8, breaks=[3.31]) == close([beside, far])


def test_a_stretch_of_roots_is_reported_as_one():
    search = find_roots(lambda x: (max(x, 4.0), 4.0), 1, 11)
    assert (search.roots, search.plateau) == ([], pytest.approx((1, 4)))


def test_sides_that_agree_only_by_rounding_make_no_root():
    assert roots_of(lambda x: x + 1 - x) == []
    assert roots_of(lambda x: math.exp(-x), 0) == []
    search = find_roots(lambda x: (math.exp(x * x), 1.0), -1, 1)
    assert ([root.point for root in search.roots], search.plateau) == ([(0,)], None)


def test_endless_roots_cut_the_search_short():
    assert find_roots(lambda x: (math.sin(x), 0.5), 0, 200).cut_short
    assert not find_roots(lambda x: (math.sin(x), 0.5), 0, 100).cut_short


def test_the_effort_that_is_reported_is_the_effort_spent():
    calls, reported = [], []
    find_roots(lambda x: (calls.append(x) or math.log(x), 1.0), -INF, INF, spend=reported.append)
    assert sum(reported) == len(calls) > 500


def test_the_coarse_scan_is_kept_as_it_was():
    def cubic(x):
        return x**3 - 12 * x**2 + 45 * x, 52.0

    assert len(find_roots_coarsely(cubic, 0, 100).roots) == 1
    assert len(find_roots(cubic, 0, 100).roots) == 3
    assert len(find_roots_coarsely(cubic, 0, 10).roots) == 3


@pytest.mark.parametrize(("low", "high"), [(0, 1), (-3, 5), (2, INF), (-INF, -2), (-INF, INF)])
def test_samples_lie_in_order_within_the_range_and_reach_its_ends(low, high):
    points = sample_points(low, high, True)
    assert list(points) == sorted(set(points))
    assert (points[0], points[-1]) == (max(low, -1e30), min(high, 1e30))


@pytest.mark.parametrize(
    ("function", "a", "b"),
    [(math.cos, 0, 3), (lambda x: x**3 - 2 * x - 5, 2, 3), (lambda x: math.exp(x) - 1e3, 0, 20)],
)
def test_closing_in_is_as_exact_as_scipy_and_about_as_quick(function, a, b):
    root, result = optimize.brentq(function, a, b, xtol=1e-300, full_output=True)
    trials = close_in(function, a, function(a), b, function(b))
    assert trials[:2] == [a, b]
    assert trials[-1] == close(root, 1e-15)
    assert len(trials) <= result.function_calls + 4
