"""The finders must reach hard roots, and at the rate that their methods promise."""

import itertools
import math
import random

import pytest
from scipy import optimize

from calcreport.engine.numerics.newton import find_joint_roots
from calcreport.engine.numerics.roots import close_in, find_roots, sample_points

OPEN = (-math.inf, math.inf)


@pytest.mark.parametrize("seed", range(12))
def test_each_trial_bisects_or_is_where_the_inverse_parabola_meets_zero(seed):
    level = random.Random(seed).uniform(0.5, 400)

    def f(x):
        return x * math.exp(x) - level

    trials = close_in(f, 0, f(0), 6, f(6))
    assert trials[2] == pytest.approx(6 * f(0) / (f(0) - f(6)))
    bracket, interpolated = trials[:2], 0
    for last, following in itertools.pairwise(trials[2:]):
        three = [*bracket, last]
        bracket = [next(x for x in bracket if (f(x) < 0) != (f(last) < 0)), last]
        if abs(f(last)) < 1e-9 * level:
            break
        # Lagrange's formula, for x as a function of f.
        parabola = sum(x * math.prod(f(o) / (f(o) - f(x)) for o in three if o != x) for x in three)
        assert following in (pytest.approx(parabola, rel=1e-10), pytest.approx(sum(bracket) / 2, rel=1e-10))
        interpolated += following == pytest.approx(parabola, rel=1e-10)
    assert interpolated >= 3


@pytest.mark.parametrize(
    "f", [lambda x: (x - 0.7) ** 9, lambda x: math.cbrt(x - 0.7), lambda x: math.atan(1e9 * (x - 0.7))]
)
def test_where_a_parabola_misleads_closing_in_is_no_slower_than_bisection(f):
    trials = close_in(f, 0, f(0), 5, f(5))
    assert trials[-1] == pytest.approx(0.7, rel=2e-15, abs=0)
    assert len(trials) <= math.log2(5 / 1e-16) + 10


@pytest.mark.parametrize(("low", "high"), [(0, 1), (-3, 5), (400, 401), (-7e5, -2e5)])
def test_a_closed_range_is_sampled_evenly_and_ever_closer_to_each_end(low, high):
    points = sample_points(low, high, True)
    assert max(b - a for a, b in itertools.pairwise(points)) <= (high - low) / 239.9
    for end in (low, high):
        distances = sorted(d for x in points if (d := abs(x - end) / (high - low)) > 1e-11)
        assert distances[0] < 2e-11
        assert max(b / a for a, b in itertools.pairwise(distances)) < 1.8


@pytest.mark.parametrize(("low", "high", "end"), [(300, math.inf, 300), (-math.inf, -0.02, -0.02)])
def test_an_open_range_is_sampled_in_every_decade_from_its_end(low, high, end):
    distances = sorted(d for x in sample_points(low, high, True) if 1e-9 < (d := abs(x / end - 1)) < 1e9)
    assert distances[0] < 2e-9
    assert max(b / a for a, b in itertools.pairwise(distances)) < 1.25


@pytest.mark.parametrize("scale", [1e-20, 1e-6, 1e6, 1e20])
@pytest.mark.parametrize("place", [-4.4e5, 3.3e-4, 7.7])
def test_the_size_of_the_sides_and_of_the_root_makes_no_difference(scale, place):
    def found(left, right):
        search = find_roots(lambda x: (scale * left(x / place), scale * right), *OPEN)
        return [root.point[0] / place for root in search.roots], [x / place for x in search.jumps]

    assert found(lambda u: (u - 1) ** 2, 0) == (pytest.approx([1], rel=1e-6), [])
    assert found(lambda u: (u - 1) ** 2 + 1e-6, 0) == ([], [])
    assert found(lambda u: (u - 1) ** 2, 1e-8) == (
        pytest.approx(sorted([0.9999, 1.0001])[:: 1 if place > 0 else -1]),
        [],
    )
    assert found(lambda u: u * u * u - 2, 0) == (pytest.approx([2 ** (1 / 3)]), [])
    assert found(lambda u: u + math.copysign(1e-4, u - 1), 1) == ([], pytest.approx([1]))


def test_newton_doubles_its_digits_with_each_step():
    def system(x, y):
        return x**3 + y, 9.0, x + y**3, 3.0

    (root,) = find_joint_roots(system, [(1.5, 9), (0, 9)], [[3.0]] * 2).roots
    errors = [error for trial in root.trials if 1e-6 < (error := math.dist(trial, (2, 1))) < 0.3]
    assert len(errors) >= 2
    assert all(later < 2 * earlier**2 for earlier, later in itertools.pairwise(errors))


def test_damping_brings_newton_in_where_whole_steps_fly_off():
    def system(x, y):
        return math.atan(x - 50), math.atan(y + 30), math.atan(x - 50), -2 * math.atan(y + 30)

    (root,) = find_joint_roots(system, [OPEN] * 2, [[1.0]] * 2).roots
    assert root.point == pytest.approx((50, -30))


@pytest.mark.parametrize("size", [1e-9, 1e-3, 1e4, 1e12])
def test_joint_roots_do_not_depend_on_the_units(size):
    def points(system):
        search = find_joint_roots(lambda x, y: system(x / size, y * size), [OPEN] * 2, [[size], [1 / size]])
        found = sorted((round(x / size, 9), round(y * size, 9)) for x, y in (r.point for r in search.roots))
        return found, search.dependent

    assert points(lambda x, y: (x * x + y * y, 25.0, x * y, 12.0)) == (
        [(-4, -3), (-3, -4), (3, 4), (4, 3)],
        False,
    )
    assert points(lambda x, y: (x + y**3 + y, 2.0, x**3 + x - y, -1.0)) == ([(0, 1)], False)
    assert points(lambda x, y: (x * y, 6.0, 3 * x * y, 18.0)) == ([], True)


@pytest.mark.parametrize("factor", [1e-3, 1e3, -1e-3, -1e3])
def test_a_joint_root_far_from_the_known_sizes(factor):
    """Each side is all but flat a decade away from the root."""

    def system(x, y):
        u, v = (math.tanh(3 * math.log(each / factor)) if each / factor > 0 else -1.0 for each in (x, y))
        return u + v, 0.0, u - 2 * v, 0.0

    box = [(0, math.inf) if factor > 0 else (-math.inf, 0)] * 2
    search = find_joint_roots(system, box, [[1.0]] * 2, persist=False)
    assert [root.point for root in search.roots] == [pytest.approx((factor, factor))]


@pytest.mark.parametrize("seed", range(4))
def test_dependent_equations_are_told_however_far_the_starts_are_from_them(seed):
    a, b, c = (random.Random(seed + n).uniform(1, 9) for n in range(3))

    def system(x, y, z):
        return a * x + b * y, 1e6, y - c * z, 7.0, a * x + (b + 1) * y - c * z, 1e6 + 7

    assert find_joint_roots(system, [OPEN] * 3, [[1.0]] * 3).dependent


def test_temperatures_through_a_wall_are_found_between_the_known_ones():
    """The equations have a value only where the temperatures fall in order."""

    def flows(inside):
        return [n * math.sqrt(a - b) for n, (a, b) in enumerate(itertools.pairwise((900, *inside, 300)), 3)]

    def system(*inside):
        if all(a > b for a, b in itertools.pairwise((900, *inside, 300))):
            return tuple(side for pair in itertools.pairwise(flows(inside)) for side in pair)
        return None

    flow = optimize.brentq(lambda q: sum((q / n) ** 2 for n in range(3, 11)) - 600, 0, 1e3)
    expected = [900 - sum((flow / n) ** 2 for n in range(3, last + 1)) for last in range(3, 10)]
    (root,) = find_joint_roots(system, [(0, math.inf)] * 7, [[300.0, 900.0]] * 7, persist=False).roots
    assert root.point == pytest.approx(expected)


@pytest.mark.parametrize("gap", [1e-4, 1e-5])
def test_a_line_of_roots_is_reached_where_one_equation_has_a_shallow_slope(gap):
    def system(x, y, z):
        return x + y, 1e3, x + (1 + gap) * y + z * gap, 1e3 + 5, 2 * x + 2 * y, 2e3

    assert find_joint_roots(system, [OPEN] * 3, [[1e3]] * 3).dependent


def test_sides_that_both_vanish_far_out_make_no_root_and_no_plateau():
    search = find_roots(lambda x: (math.exp(-x), 2 * math.exp(-2 * x)), 0, math.inf)
    assert ([root.point for root in search.roots], search.plateau) == ([pytest.approx((math.log(2),))], None)
